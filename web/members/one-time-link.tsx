import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { CodeBlock } from '../ui/code-block.tsx';
import { formatWhen } from '../ui/format.ts';
import { Notice } from '../ui/notice.tsx';

interface OneTimeLinkProps {
  label: string;
  link: { email: string; url: string; expiresAt: string };
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** Without LOCALOOM_PUBLIC_URL the server names itself by loopback, which nobody else can open. */
function reachable(url: string): string {
  const { hostname, pathname, hash } = new URL(url);
  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(hostname);
  return isLoopback ? location.origin + pathname + hash : url;
}

export function OneTimeLink({
  label,
  link: { email, url, expiresAt },
}: OneTimeLinkProps): ReactNode {
  return (
    <div ref={reveal} key={url}>
      <Notice tone="success" role="status">
        <p>
          <strong>{t('Send this link to {email}.', { email })}</strong>{' '}
          {t('It works once and is not shown again. Expires: {when}.', {
            when: formatWhen(expiresAt),
          })}
        </p>
        <CodeBlock label={label}>{reachable(url)}</CodeBlock>
      </Notice>
    </div>
  );
}
