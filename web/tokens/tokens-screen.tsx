import { useQuery } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../ui/button.tsx';
import { CodeBlock } from '../ui/code-block.tsx';
import { formatWhen } from '../ui/format.ts';
import { Notice } from '../ui/notice.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { PushSetup } from './push-setup.tsx';
import { tokensQuery, type NewToken, type Token } from './queries.ts';
import { NewTokenDialog, RevokeDialog } from './token-dialogs.tsx';

export default function TokensScreen(): ReactNode {
  const tokens = useQuery(tokensQuery);
  const [creating, setCreating] = useState(false);
  const [created, setCreated] = useState<NewToken>();
  const [revoking, setRevoking] = useState<Token>();
  const fresh = tokens.data?.some(({ id }) => id === created?.id) ? created : undefined;

  return (
    <Page
      title="API tokens"
      description="A token lets the command line, a build or a script act as you."
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setCreating(true)}>
          New token
        </Button>
      }
    >
      {fresh && (
        <Notice tone="success" role="status">
          <p>
            <strong>Copy “{fresh.name}” now.</strong> It will not be shown again.
          </p>
          <CodeBlock label="New token">{fresh.token}</CodeBlock>
        </Notice>
      )}
      <Card title="Your tokens">
        <Loaded query={tokens}>
          {(loaded) =>
            loaded.length > 0 ? (
              <TokenTable tokens={loaded} onRevoke={setRevoking} />
            ) : (
              <Empty icon={KeyRound} title="No tokens yet">
                Create one, and the commands below are ready to paste.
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

function TokenTable({
  tokens,
  onRevoke,
}: {
  tokens: Token[];
  onRevoke: (token: Token) => void;
}): ReactNode {
  return (
    <table className="table">
      <thead>
        <tr>
          <th>Name</th>
          <th className="wide-only">Project</th>
          <th>Last used</th>
          <th className="wide-only">Expires</th>
          <th>
            <span className="visually-hidden">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {tokens.map((token) => (
          <tr key={token.id}>
            <th scope="row" className="message-text">
              <strong>{token.name}</strong>
            </th>
            <td className="wide-only">{token.project ?? 'All projects'}</td>
            <td className="muted">{token.lastUsedAt ? formatWhen(token.lastUsedAt) : 'Never'}</td>
            <td className="muted wide-only">
              {token.expiresAt ? formatWhen(token.expiresAt) : 'Never'}
            </td>
            <td className="end">
              <Button compact aria-label={`Revoke ${token.name}`} onPress={() => onRevoke(token)}>
                Revoke
              </Button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
