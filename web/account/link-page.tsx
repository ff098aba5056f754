import { Unlink } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { hasStatus } from '../api/client.ts';
import { t } from '../i18n/index.ts';
import { LinkButton } from '../ui/button.tsx';
import { PageTitle } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import './account.css';

/** The page behind a link that works once: its form, or why there is none. */
export function LinkPage<Data>({
  query,
  children,
}: ComponentProps<typeof Loaded<Data>>): ReactNode {
  if (!hasStatus(query.error, 403)) return <Loaded query={query}>{children}</Loaded>;
  return (
    <main className="account-screen">
      <PageTitle>{t('This link does not work')}</PageTitle>
      <div className="card">
        <Empty
          icon={Unlink}
          title={t('This link does not work')}
          action={<LinkButton to="/">{t('Go to Localoom')}</LinkButton>}
        >
          {t('It is incomplete, has expired or was used already. Ask its sender for a new one.')}
        </Empty>
      </div>
    </main>
  );
}
