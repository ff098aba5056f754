import { useMutation } from '@tanstack/react-query';
import { ArchiveRestore, CheckCheck, FolderInput, Tag, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { translationIn, type ListedKey } from '../../api/keys.ts';
import { useCan } from '../../api/membership.ts';
import { useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/checkbox.tsx';
import { TextField } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { localeName } from '../../ui/format.ts';
import { ErrorNotice } from '../../ui/notice.tsx';
import {
  BulkOutcome,
  changeKeys,
  saveTranslations,
  type BulkResult,
  type KeyAction,
} from './bulk.tsx';
import type { Checked } from './use-checked.ts';
import type { View } from './view.ts';

interface BulkBarProps {
  view: View;
  keys: ListedKey[];
  checked: Checked;
}

interface Job {
  keys: ListedKey[];
  action: KeyAction | { action: 'review' };
}

type Question = 'tag' | 'move' | 'delete';

/** What can be done with the checked keys, and what came of it. */
export function BulkBar({
  view: { locale, filter, columns },
  keys,
  checked,
}: BulkBarProps): ReactNode {
  const { slug } = useProject();
  const can = useCan();
  const [question, setQuestion] = useState<Question>();
  const chosen = keys.filter(({ id }) => checked.ids.has(id));

  function review(key: ListedKey) {
    return {
      id: key.id,
      version: translationIn(key, locale)?.version ?? 0,
      state: 'reviewed' as const,
    };
  }
  const job = useMutation({
    mutationFn: ({ keys, action }: Job): Promise<BulkResult> =>
      action.action === 'review'
        ? saveTranslations(slug, locale, keys.map(review))
        : changeKeys(slug, keys, action),
    onSuccess({ skipped }, { keys }) {
      const left = new Set(skipped.map(({ id }) => id));
      checked.set(keys.filter(({ id }) => left.has(id)));
      setQuestion(undefined);
    },
  });
  const run = (action: Job['action']): void => job.mutate({ keys: chosen, action });

  if (chosen.length === 0 && !job.data) return null;
  return (
    <div className="bulk-bar" role="group" aria-label={t('Selected keys')}>
      {job.data && (
        <BulkOutcome result={job.data}>
          <div className="row">
            {job.variables.action.action === 'delete' && (
              <Button
                compact
                onPress={() =>
                  job.mutate({ keys: job.variables.keys, action: { action: 'restore' } })
                }
              >
                {t('Undo')}
              </Button>
            )}
            <Button compact variant="quiet" onPress={job.reset}>
              {t('Close')}
            </Button>
          </div>
        </BulkOutcome>
      )}
      {!question && <ErrorNotice error={job.error} />}
      {chosen.length > 0 && (
        <div className="row wrap">
          {!filter.deleted && can('review', locale) && columns?.includes(locale) !== false && (
            <Button
              compact
              icon={CheckCheck}
              isPending={job.isPending}
              onPress={() => run({ action: 'review' })}
            >
              {t('Mark {language} reviewed', { language: localeName(locale) })}
            </Button>
          )}
          {!filter.deleted && can('develop') && (
            <>
              <Button compact icon={Tag} onPress={() => setQuestion('tag')}>
                {t('Tag…')}
              </Button>
              <Button compact icon={FolderInput} onPress={() => setQuestion('move')}>
                {t('Move…')}
              </Button>
              <Button compact icon={Trash2} variant="danger" onPress={() => setQuestion('delete')}>
                {t('Delete…')}
              </Button>
            </>
          )}
          {filter.deleted && can('develop') && (
            <Button
              compact
              icon={ArchiveRestore}
              isPending={job.isPending}
              onPress={() => run({ action: 'restore' })}
            >
              {t('Restore')}
            </Button>
          )}
        </div>
      )}
      {question && (
        <BulkDialog
          question={question}
          count={chosen.length}
          status={job}
          onRun={run}
          onClose={() => setQuestion(undefined)}
        />
      )}
    </div>
  );
}

interface BulkDialogProps {
  question: Question;
  count: number;
  status: { isPending: boolean; error: Error | null };
  onRun: (action: KeyAction) => void;
  onClose: () => void;
}

function BulkDialog({ question, count, onRun, ...dialog }: BulkDialogProps): ReactNode {
  const [name, setName] = useState('');
  const [removes, setRemoves] = useState(false);
  const field = { value: name, onChange: setName, isRequired: true, autoFocus: true };

  if (question === 'tag') {
    return (
      <FormDialog
        {...dialog}
        title={t('Tag {count, plural, one {# key} other {# keys}}', { count })}
        submitLabel={removes ? t('Remove the tag') : t('Add the tag')}
        onSubmit={() => onRun({ action: removes ? 'untag' : 'tag', tag: name.trim() })}
      >
        <TextField {...field} label={t('Tag')} maxLength={100} />
        <Checkbox isSelected={removes} onChange={setRemoves}>
          {t('Remove it instead')}
        </Checkbox>
      </FormDialog>
    );
  }
  if (question === 'move') {
    return (
      <FormDialog
        {...dialog}
        title={t('Move {count, plural, one {# key} other {# keys}}', { count })}
        submitLabel={t('Move')}
        onSubmit={() => onRun({ action: 'move', namespace: name.trim() })}
      >
        <TextField
          {...field}
          label={t('Namespace')}
          description={t('A new one is created. The app’s code must ask for the keys there.')}
        />
      </FormDialog>
    );
  }
  return (
    <FormDialog
      {...dialog}
      destructive
      title={t('Delete {count, plural, one {# key} other {# keys}}', { count })}
      submitLabel={t('Delete')}
      onSubmit={() => onRun({ action: 'delete' })}
    >
      <p>
        {t(
          'Deployed builds keep their texts. You can restore the keys under the state “Deleted keys”.',
        )}
      </p>
    </FormDialog>
  );
}
