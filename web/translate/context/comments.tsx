import { useMutation, useQuery } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { accountQuery } from '../../api/account.ts';
import { allItems, api, bodyOf } from '../../api/client.ts';
import { useCan } from '../../api/membership.ts';
import { useProject } from '../../api/projects.ts';
import { projectKey } from '../../api/query-client.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { ConfirmDialog } from '../../ui/confirm-dialog.tsx';
import { formatWhen, localeName } from '../../ui/format.ts';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Loaded } from '../../ui/placeholders.tsx';
import { recall, remember } from '../stored.ts';
import { Panel, type PanelProps } from './panel.tsx';

const route = '/projects/{slug}/keys/{id}/comments';

export function Comments({ listed, translation }: PanelProps): ReactNode {
  const can = useCan();
  const path = { slug: useProject().slug, id: listed.id };
  const [deleting, setDeleting] = useState<number>();
  const comments = useQuery({
    queryKey: projectKey(path.slug, 'key', path.id, 'comments'),
    queryFn: () => allItems((query) => bodyOf(api.GET(route, { params: { path, query } }))),
  });
  const email = useQuery(accountQuery).data?.email;

  async function add(text: string): Promise<void> {
    await bodyOf(api.POST(route, { params: { path }, body: { text, locale: translation.locale } }));
    await comments.refetch();
  }

  async function remove(commentId: number): Promise<void> {
    await bodyOf(api.DELETE(`${route}/{commentId}`, { params: { path: { ...path, commentId } } }));
    await comments.refetch();
  }

  if (!can('translate') && !comments.data?.length) return null;
  return (
    <Panel title={t('Comments')}>
      <Loaded query={comments}>
        {(items) =>
          items.length > 0 && (
            <ul>
              {items.map(({ id, text, author, locale, own, createdAt }) => (
                <li key={id} className="version">
                  <div className="row">
                    <span className="muted small">
                      {[author, locale && localeName(locale), formatWhen(createdAt)]
                        .filter(Boolean)
                        .join(' · ')}
                    </span>
                    <span className="push" />
                    {((own && can('translate')) || can('manage')) && (
                      <Button
                        variant="quiet"
                        compact
                        icon={Trash2}
                        aria-label={t('Delete the comment')}
                        onPress={() => setDeleting(id)}
                      />
                    )}
                  </div>
                  <p className="message-text" dir="auto">
                    {text}
                  </p>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      {can('translate') && (
        <CommentForm slot={['comment', email, path.slug, path.id].join(' ')} onAdd={add} />
      )}
      {deleting !== undefined && (
        <ConfirmDialog
          title={t('Delete the comment')}
          submitLabel={t('Delete')}
          onConfirm={() => remove(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          {t('This cannot be undone.')}
        </ConfirmDialog>
      )}
    </Panel>
  );
}

function CommentForm({
  slot,
  onAdd,
}: {
  slot: string;
  onAdd: (text: string) => Promise<void>;
}): ReactNode {
  const [text, setText] = useState(() => recall<string>(slot) ?? '');
  const adding = useMutation({ mutationFn: onAdd, onSuccess: () => type('') });

  function type(typed: string): void {
    setText(typed);
    remember(slot, typed || undefined);
  }

  function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey))
      event.currentTarget.form?.requestSubmit();
  }

  return (
    <form
      className="comment-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim() && !adding.isPending) adding.mutate(text);
      }}
    >
      <textarea
        className="input"
        dir="auto"
        rows={text ? 3 : 1}
        aria-label={t('Comment')}
        placeholder={t('Ask or explain something')}
        value={text}
        onChange={({ target }) => type(target.value)}
        onKeyDown={submitOnEnter}
      />
      <ErrorNotice error={adding.error} />
      {text.trim() && (
        <Button type="submit" compact isPending={adding.isPending}>
          {t('Add the comment')}
        </Button>
      )}
    </form>
  );
}
