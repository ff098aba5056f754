import { useMutation, useQuery, type UseMutationResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { createProject, projectsQuery } from '../api/projects.ts';
import { queryClient } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { TextField } from '../ui/fields.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { LocaleField } from '../ui/locale-field.tsx';
import { slugFor } from './slug.ts';

interface NewProject {
  name: string;
  slug?: string;
  sourceLocale: string;
  files: File[];
}

/** Creates a project, and opens its overview with the outcome of the import. */
export function useCreateProject(): UseMutationResult<void, Error, NewProject> {
  const navigate = useNavigate();
  return useMutation({
    async mutationFn({ files, name, slug = slugFor(name), sourceLocale }: NewProject) {
      const imported = await createProject({ name, slug, sourceLocale }, files);
      await navigate(`/projects/${slug}`, { state: { imported } });
      await queryClient.invalidateQueries({ queryKey: projectsQuery.queryKey });
    },
  });
}

export function NewProjectDialog({
  files,
  onClose,
}: {
  files: File[];
  onClose: () => void;
}): ReactNode {
  const taken = useQuery(projectsQuery).data?.map(({ slug }) => slug);
  const [name, setName] = useState('');
  const [typedSlug, setTypedSlug] = useState<string>();
  const [sourceLocale, setSourceLocale] = useState('en');
  const slug = typedSlug ?? (name && slugFor(name, taken));
  const create = useCreateProject();

  return (
    <FormDialog
      title={t('New project')}
      submitLabel={
        files.length > 0
          ? t('Create and import {count, plural, one {# file} other {# files}}', {
              count: files.length,
            })
          : t('Create project')
      }
      status={create}
      onSubmit={() => create.mutate({ name, slug, sourceLocale: sourceLocale.trim(), files })}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        value={name}
        onChange={setName}
        isRequired
        autoFocus
        autoComplete="off"
      />
      <TextField
        label={t('Slug')}
        value={slug}
        onChange={setTypedSlug}
        description={t('Names the project in addresses and in localoom.config.json.')}
        isRequired
      />
      <LocaleField label={t('Source locale')} value={sourceLocale} onChange={setSourceLocale} />
    </FormDialog>
  );
}
