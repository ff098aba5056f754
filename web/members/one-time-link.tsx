import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { CodeBlock } from '../ui/code-block.tsx';
import { formatWhen } from '../ui/format.ts';
import { Notice } from '../ui/notice.tsx';

interface OneTimeLinkProps {
  label: string;
  link: { email: string; url: string; expiresAt: string };
}

export function OneTimeLink({
  label,
  link: { email, url, expiresAt },
}: OneTimeLinkProps): ReactNode {
  return (
    <div ref={(element) => element?.scrollIntoView({ block: 'nearest' })} key={url}>
      <Notice tone="success" role="status">
        <p>
          <strong>{t('Send this link to {email}.', { email })}</strong>{' '}
          {t('It works once and is not shown again. Expires: {when}.', {
            when: formatWhen(expiresAt),
          })}
        </p>
        <CodeBlock label={label}>{url}</CodeBlock>
      </Notice>
    </div>
  );
}
