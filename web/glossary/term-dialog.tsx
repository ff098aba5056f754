import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { glossaryLimits } from '../../core/glossary/index.ts';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { projectKey, queryClient } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Checkbox } from '../ui/checkbox.tsx';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { localeName } from '../ui/format.ts';
import { TextArea } from '../ui/text-area.tsx';
import type { Term } from './queries.ts';

interface TermDialogProps {
  /** Absent for a new one. */
  term?: Term;
  /** The locale whose translation is edited; absent in a project with only its source locale. */
  locale: string | undefined;
  onClose: () => void;
}

/** The editor's list of keys stays as it is while it is shown. */
function refreshTerms(slug: string): Promise<void> {
  return queryClient.invalidateQueries({
    queryKey: projectKey(slug),
    predicate: ({ queryKey }) => ['glossary', 'context'].includes(String(queryKey.at(-1))),
  });
}

/** A reviewer changes the whole term, a translator its translation. */
export function TermDialog({ term, locale, onClose }: TermDialogProps): ReactNode {
  const { slug, sourceLocale } = useProject();
  const can = useCan();
  const mayDefine = can('review');
  const translatedInto = locale && can('translate', locale) ? locale : undefined;
  const [name, setName] = useState(term?.term ?? '');
  const [note, setNote] = useState(term?.note ?? '');
  const [doNotTranslate, setDoNotTranslate] = useState(term?.doNotTranslate ?? false);
  const [text, setText] = useState((locale && term?.translations[locale]) ?? '');

  function send(): Promise<Term> {
    const translations = translatedInto ? { [translatedInto]: text } : {};
    const body = { term: name, note, doNotTranslate, translations };
    if (!term) {
      return bodyOf(api.POST('/projects/{slug}/glossary', { params: { path: { slug } }, body }));
    }
    const path = { slug, id: term.id };
    return bodyOf(
      mayDefine
        ? api.PATCH('/projects/{slug}/glossary/{id}', { params: { path }, body })
        : api.PUT('/projects/{slug}/glossary/{id}/translations/{locale}', {
            params: { path: { ...path, locale: locale! } },
            body: { text },
          }),
    );
  }
  const save = useMutation({ mutationFn: send, onSuccess: () => refreshTerms(slug).then(onClose) });

  return (
    <FormDialog
      title={term ? t('Edit the term “{name}”', { name: term.term }) : t('Add a term')}
      submitLabel={term ? t('Save') : t('Add term')}
      status={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      {mayDefine && (
        <TextField
          label={t('Term')}
          description={t('In {language}, in its basic form.', {
            language: localeName(sourceLocale),
          })}
          value={name}
          onChange={setName}
          maxLength={glossaryLimits.term}
          autoComplete="off"
          autoFocus={!term}
          isRequired
        />
      )}
      {translatedInto && (
        <TextField
          label={localeName(translatedInto)}
          description={t('Put | between translations that are equally right.')}
          value={text}
          onChange={setText}
          maxLength={glossaryLimits.translation}
          autoComplete="off"
          autoFocus={Boolean(term)}
          isDisabled={doNotTranslate}
        />
      )}
      {mayDefine ? (
        <>
          <Checkbox
            isSelected={doNotTranslate}
            onChange={setDoNotTranslate}
            description={t('For a name, which stays the same in every language.')}
          >
            {t('Do not translate')}
          </Checkbox>
          <TextArea
            label={t('Note')}
            value={note}
            onChange={setNote}
            maxLength={glossaryLimits.note}
          />
        </>
      ) : (
        note && <p className="muted">{note}</p>
      )}
    </FormDialog>
  );
}
