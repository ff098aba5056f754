import { useQuery } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { CodeBlock } from '../ui/code-block.tsx';
import { DataTable, Named, type Column } from '../ui/data-table.tsx';
import { formatWhen } from '../ui/format.ts';
import { Badge, Notice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { PushSetup } from './push-setup.tsx';
import { tokensQuery, type NewToken, type Token } from './queries.ts';
import { scopeDescriptions } from './scopes.ts';
import { NewTokenDialog, RevokeDialog } from './token-dialogs.tsx';

export default function TokensScreen(): ReactNode {
  const tokens = useQuery(tokensQuery);
  const [creating, setCreating] = useState(false);
  const [created, setCreated] = useState<NewToken>();
  const [revoking, setRevoking] = useState<Token>();
  const fresh = tokens.data?.some(({ id }) => id === created?.id) ? created : undefined;

  return (
    <Page
      title={t('API tokens')}
      description={t('A token lets the command line, a build or a script act as you.')}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setCreating(true)}>
          {t('New token')}
        </Button>
      }
    >
      {fresh && (
        <Notice tone="success" role="status">
          <p>
            <strong>{t('Copy “{name}” now.', { name: fresh.name })}</strong>{' '}
            {t('It will not be shown again.')}
          </p>
          <CodeBlock label={t('New token')}>{fresh.token}</CodeBlock>
        </Notice>
      )}
      <Card title={t('Your tokens')}>
        <Loaded query={tokens}>
          {(loaded) =>
            loaded.length > 0 ? (
              <DataTable
                rows={loaded}
                rowKey={({ id }) => id}
                columns={columns()}
                actions={(token) => (
                  <Button
                    compact
                    aria-label={t('Revoke {name}', { name: token.name })}
                    onPress={() => setRevoking(token)}
                  >
                    {t('Revoke')}
                  </Button>
                )}
              />
            ) : (
              <Empty icon={KeyRound} title={t('No tokens yet')}>
                {t('Create one, and the commands below are ready to paste.')}
              </Empty>
            )
          }
        </Loaded>
      </Card>
      <PushSetup token={fresh} />
      {creating && <NewTokenDialog onCreated={setCreated} onClose={() => setCreating(false)} />}
      {revoking && <RevokeDialog token={revoking} onClose={() => setRevoking(undefined)} />}
    </Page>
  );
}

function columns(): Column<Token>[] {
  const everyScope = Object.keys(scopeDescriptions()).length;
  const when = (time: string | null): string => (time ? formatWhen(time) : t('Never'));
  return [
    {
      label: t('Name'),
      cell: ({ name, scopes, expiresAt }) => (
        <Named
          name={name}
          note={scopes.length === everyScope ? t('All your rights') : scopes.join(', ')}
        >
          {expiresAt && new Date(expiresAt) < new Date() && (
            <Badge tone="warning">{t('Expired')}</Badge>
          )}
        </Named>
      ),
    },
    {
      label: t('Project'),
      cell: ({ project }) => project ?? t('All projects'),
      className: 'wide-only',
    },
    { label: t('Last used'), cell: ({ lastUsedAt }) => when(lastUsedAt), className: 'muted whole' },
    { label: t('Expires'), cell: ({ expiresAt }) => when(expiresAt), className: 'muted wide-only' },
  ];
}
