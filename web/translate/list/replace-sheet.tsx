import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { replaceText, type MessageSyntax, type Replacement } from '../../../core/message/index.ts';
import { allItems } from '../../api/client.ts';
import { loadKeys, type ListedKey } from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/checkbox.tsx';
import { TextField } from '../../ui/fields.tsx';
import { localeName } from '../../ui/format.ts';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Loaded } from '../../ui/placeholders.tsx';
import { Sheet } from '../../ui/sheet.tsx';
import { TextDiff } from '../message/text-diff.tsx';
import { StateBadges } from '../state-badges.tsx';
import { BulkOutcome, saveTranslations } from './bulk.tsx';
import { KeyName } from './key-row.tsx';
import type { View } from './view.ts';

interface Change {
  key: ListedKey;
  version: number;
  before: string;
  text: string;
  state: 'draft' | 'translated';
}

const SHOWN_AT_ONCE = 100;

function changesIn(keys: ListedKey[], replacement: Replacement, syntax: MessageSyntax): Change[] {
  return keys.flatMap((key) => {
    if (!key.translation?.text) return [];
    const { text: before, version, state } = key.translation;
    const text = replaceText(before, replacement, syntax);
    return text === before
      ? []
      : { key, version, before, text, state: state === 'draft' ? state : 'translated' };
  });
}

/** Find and replace in one locale, within the list's filters other than its search. */
export function ReplaceSheet({ view, onClose }: { view: View; onClose: () => void }): ReactNode {
  const project = useProject();
  const { locale } = view;
  const [typed, setTyped] = useState<Replacement>({
    find: view.filter.q ?? '',
    replace: '',
    matchCase: true,
  });
  const [asked, setAsked] = useState<Replacement & { at: number }>();

  const preview = useQuery({
    queryKey: ['replacements', project.slug, locale, asked],
    enabled: asked !== undefined,
    gcTime: 0,
    refetchOnWindowFocus: false,
    async queryFn() {
      // The stored text may have quotes around these characters, so a search could miss it.
      const q = /[{}<>#]/.test(asked!.find) ? undefined : asked!.find;
      const filter = { ...view.filter, q, locale, locales: undefined };
      return changesIn(
        await allItems((page) => loadKeys(project.slug, { ...filter, ...page })),
        asked!,
        project,
      );
    },
  });
  const saving = useMutation({
    mutationFn: (changes: Change[]) =>
      saveTranslations(
        project.slug,
        locale,
        changes.map(({ key, version, text, state }) => ({ id: key.id, version, text, state })),
      ),
    onSuccess: () => setAsked(undefined),
  });

  function type(changes: Partial<Replacement>): void {
    setTyped({ ...typed, ...changes });
    setAsked(undefined);
  }

  return (
    <Sheet
      title={t('Find and replace in {language}', { language: localeName(locale) })}
      onClose={onClose}
    >
      <form
        className="replace-form"
        onSubmit={(event) => {
          event.preventDefault();
          saving.reset();
          setAsked({ ...typed, at: event.timeStamp });
        }}
      >
        <TextField
          label={t('Find')}
          value={typed.find}
          onChange={(find) => type({ find })}
          isRequired
          autoFocus
        />
        <TextField
          label={t('Replace with')}
          value={typed.replace}
          onChange={(replace) => type({ replace })}
        />
        <div className="row wrap">
          <Checkbox isSelected={typed.matchCase} onChange={(matchCase) => type({ matchCase })}>
            {t('Match case')}
          </Checkbox>
          <Checkbox
            isSelected={typed.wholeWords ?? false}
            onChange={(wholeWords) => type({ wholeWords })}
          >
            {t('Whole words')}
          </Checkbox>
          <span className="push" />
          <Button type="submit" variant={asked ? undefined : 'primary'}>
            {t('Preview')}
          </Button>
        </div>
      </form>
      <p className="muted small">
        {t('Only visible text changes, never a value or a tag. The list’s filters apply.')}
      </p>
      {asked && (
        <Loaded query={preview}>
          {(changes) => (
            <Changes
              key={asked.at}
              changes={changes}
              locale={locale}
              isPending={saving.isPending}
              onApply={saving.mutate}
            />
          )}
        </Loaded>
      )}
      <ErrorNotice error={saving.error} />
      {saving.data && <BulkOutcome result={saving.data} />}
    </Sheet>
  );
}

interface ChangesProps {
  changes: Change[];
  locale: string;
  isPending: boolean;
  onApply: (changes: Change[]) => void;
}

function Changes({ changes, locale, isPending, onApply }: ChangesProps): ReactNode {
  // Saving an outdated or held-back text vouches for it, which a replacement must not do unasked.
  const [left, setLeft] = useState(() =>
    changes.filter(({ key }) => key.translation?.outdated || key.translation?.heldBack),
  );
  const [shown, setShown] = useState(SHOWN_AT_ONCE);
  const chosen = changes.filter((change) => !left.includes(change));
  if (changes.length === 0) return <p role="status">{t('No text would change.')}</p>;

  return (
    <>
      <ul className="replacements" aria-label={t('Changes')}>
        {changes.slice(0, shown).map((change) => (
          <li key={change.key.id}>
            <div className="row">
              <Checkbox
                isSelected={!left.includes(change)}
                onChange={(isChosen) =>
                  setLeft(isChosen ? left.filter((other) => other !== change) : [...left, change])
                }
              >
                <KeyName listed={change.key} />
              </Checkbox>
              <StateBadges translation={change.key.translation!} quiet />
            </div>
            <TextDiff locale={locale} before={change.before} after={change.text} />
          </li>
        ))}
      </ul>
      <div className="row">
        {shown < changes.length && (
          <Button variant="quiet" onPress={() => setShown(shown + SHOWN_AT_ONCE)}>
            {t('Show more')}
          </Button>
        )}
        <span className="push" />
        <Button
          variant="primary"
          isDisabled={chosen.length === 0}
          isPending={isPending}
          onPress={() => onApply(chosen)}
        >
          {t('Replace in {count, plural, one {# text} other {# texts}}', { count: chosen.length })}
        </Button>
      </div>
    </>
  );
}
