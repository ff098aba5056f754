import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import type { ListedKey } from '../api/keys.ts';
import { useProject } from '../api/projects.ts';
import { refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { commaList } from '../ui/comma-list.ts';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { TextArea } from '../ui/text-area.tsx';
import { parseDeclared, printDeclared } from './declared-arguments.ts';

interface KeyDialogProps {
  /** Without it, the dialog creates a key. */
  existing?: ListedKey;
  namespace?: string;
  onSaved: (key: ListedKey) => void;
  onClose: () => void;
}

export function KeyDialog({
  existing,
  namespace = 'default',
  onSaved,
  onClose,
}: KeyDialogProps): ReactNode {
  const { slug } = useProject();
  const initial = {
    name: existing?.name ?? '',
    namespace: existing?.namespace ?? namespace,
    source: '',
    description: existing?.description ?? '',
    maxLength: existing?.maxLength?.toString() ?? '',
    tags: existing?.tags.join(', ') ?? '',
    declared: printDeclared(existing?.declaredArguments ?? {}),
  };
  const [form, setForm] = useState(initial);
  const field = (
    name: keyof typeof form,
  ): { value: string; onChange: (value: string) => void } => ({
    value: form[name],
    onChange: (value) => setForm({ ...form, [name]: value }),
  });

  function send(): Promise<ListedKey> {
    // Only what was typed is sent: an imported value may not survive its trip through a field.
    const changed = (name: keyof typeof form): boolean => form[name] !== initial[name];
    const details = {
      ...(changed('name') && { name: form.name }),
      ...(changed('namespace') && { namespace: form.namespace }),
      ...(changed('description') && { description: form.description }),
      ...(changed('maxLength') && { maxLength: Number(form.maxLength) || null }),
      ...(changed('tags') && { tags: commaList(form.tags) }),
      ...(changed('declared') && { declaredArguments: parseDeclared(form.declared) }),
    };
    if (existing) {
      const params = { path: { slug, id: existing.id } };
      return bodyOf(api.PATCH('/projects/{slug}/keys/{id}', { params, body: details }));
    }
    const body = {
      ...details,
      name: form.name,
      namespace: form.namespace,
      source: form.source || undefined,
    };
    return bodyOf(api.POST('/projects/{slug}/keys', { params: { path: { slug } }, body }));
  }

  const save = useMutation({
    mutationFn: send,
    async onSuccess(key) {
      await refreshProject(slug);
      onSaved(key);
      onClose();
    },
  });

  return (
    <FormDialog
      title={existing ? t('Edit the key') : t('New key')}
      submitLabel={existing ? t('Save') : t('Create key')}
      status={save}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        {...field('name')}
        description={
          existing && t('Deployed builds keep working. Rename it in the app’s code too.')
        }
        autoComplete="off"
        spellCheck="false"
        isRequired
        autoFocus
      />
      <TextField label={t('Namespace')} {...field('namespace')} autoComplete="off" isRequired />
      {!existing && (
        <TextArea
          label={t('Source text')}
          {...field('source')}
          description={t('In ICU, such as {example}', { example: 'Hello {name}' })}
        />
      )}
      <TextArea
        label={t('Description')}
        {...field('description')}
        description={t('Tells translators where the text appears and what it means.')}
      />
      <div className="key-fields">
        <TextField label={t('Tags')} {...field('tags')} description={t('Separated by commas.')} />
        <TextField
          label={t('Length limit')}
          {...field('maxLength')}
          inputMode="numeric"
          description={t('In characters.')}
          validate={(text) => (/^\s*\d*\s*$/.test(text) ? null : t('Give a whole number.'))}
        />
      </div>
      <TextField
        label={t('Further arguments')}
        {...field('declared')}
        description={t('What the app supplies beyond the source text, such as {example}', {
          example: 'gender: select, count: number',
        })}
        validate={(text) =>
          parseDeclared(text)
            ? null
            : t('After a colon comes one of these: {kinds}.', {
                kinds: 'text, number, date, select, tag, list, any',
              })
        }
        autoComplete="off"
      />
    </FormDialog>
  );
}
