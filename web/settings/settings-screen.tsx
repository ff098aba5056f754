import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client.ts';
import { refreshProjectList, useProject, type Project } from '../api/projects.ts';
import { projectKey, queryClient, refreshProject } from '../api/query-client.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { Checkbox, CheckboxGroup } from '../ui/checkbox.tsx';
import { commaList } from '../ui/comma-list.ts';
import { ConfirmDialog } from '../ui/confirm-dialog.tsx';
import { TextField } from '../ui/fields.tsx';
import { localeName } from '../ui/format.ts';
import { Card, Page } from '../ui/page.tsx';
import { Select } from '../ui/select.tsx';
import { SettingsCard } from './settings-card.tsx';
import { warningLabels, warningsSwitchedOn } from './warnings.ts';

type Change = Partial<
  Pick<
    Project,
    'name' | 'markup' | 'extensions' | 'formatters' | 'checks' | 'lowestState' | 'publishOnSave'
  >
>;

function useSave(): UseMutationResult<unknown, Error, Change> {
  const { slug } = useProject();
  return useMutation({
    mutationFn: (body: Change) =>
      bodyOf(api.PATCH('/projects/{slug}', { params: { path: { slug } }, body })),
    onSuccess: () => Promise.all([refreshProject(slug), refreshProjectList()]),
  });
}

export default function SettingsScreen(): ReactNode {
  return (
    <Page title={t('Settings')}>
      <General />
      <Messages />
      <Warnings />
      <Deletion />
    </Page>
  );
}

function General(): ReactNode {
  const project = useProject();
  const [name, setName] = useState(project.name);
  const [lowestState, setLowestState] = useState(project.lowestState);
  const [publishOnSave, setPublishOnSave] = useState(project.publishOnSave);
  const save = useSave();
  return (
    <SettingsCard
      title={t('General')}
      status={save}
      onSubmit={() => save.mutate({ name, lowestState, publishOnSave })}
    >
      <TextField
        label={t('Name')}
        value={name}
        onChange={setName}
        description={t('The slug ({slug}) and the source locale ({locale}) are fixed.', {
          slug: project.slug,
          locale: localeName(project.sourceLocale),
        })}
        isRequired
      />
      <Select
        label={t('Translations that ship')}
        showLabel
        options={[
          { id: 'reviewed', label: t('Only reviewed ones') },
          { id: 'translated', label: t('Translated and reviewed ones') },
          { id: 'draft', label: t('All, even drafts') },
        ]}
        value={lowestState}
        onChange={(state) => {
          setLowestState(state);
          save.reset();
        }}
      />
      <Checkbox
        isSelected={publishOnSave}
        onChange={setPublishOnSave}
        description={t(
          'A saved text goes live without anyone pressing Publish. A broken one never does.',
        )}
      >
        {t('Publish on save')}
      </Checkbox>
    </SettingsCard>
  );
}

function Messages(): ReactNode {
  const project = useProject();
  const [hasTags, setHasTags] = useState(project.markup === 'tags');
  const [extensions, setExtensions] = useState(project.extensions);
  const [formatters, setFormatters] = useState(project.formatters.join(', '));
  const save = useSave();
  const change: Change = {
    markup: hasTags ? 'tags' : 'text',
    extensions,
    formatters: commaList(formatters),
  };
  return (
    <SettingsCard
      title={t('Message syntax')}
      doneLabel={t('Saved. Every text was checked again.')}
      status={save}
      onSubmit={() => save.mutate(change)}
    >
      <Checkbox
        isSelected={hasTags}
        onChange={setHasTags}
        description={t(
          'The app supplies tags such as {example}. Without this, they are plain text.',
          { example: '<b>' },
        )}
      >
        {t('Tags')}
      </Checkbox>
      <Checkbox
        isSelected={extensions}
        onChange={setExtensions}
        description={t(
          'Formatter pipes, lists and tag attributes. Only Localoom’s runtime renders them.',
        )}
      >
        {t('Extensions')}
      </Checkbox>
      {extensions && (
        <TextField
          label={t('Formatters')}
          value={formatters}
          onChange={setFormatters}
          description={t('Those that the app registers, separated by commas.')}
        />
      )}
    </SettingsCard>
  );
}

function Warnings(): ReactNode {
  const { checks } = useProject();
  const labels = warningLabels();
  const codes = Object.keys(labels);
  const [chosen, setChosen] = useState(warningsSwitchedOn(checks));
  const save = useSave();
  const switches = Object.fromEntries(codes.map((code) => [code, chosen.includes(code)]));
  return (
    <SettingsCard
      title={t('Checks')}
      status={save}
      onSubmit={() => save.mutate({ checks: { ...checks, ...switches } })}
    >
      <CheckboxGroup
        label={t('Warn when')}
        description={t('A warning never blocks a text. Errors cannot be switched off.')}
        value={chosen}
        onChange={setChosen}
      >
        {codes.map((code) => (
          <Checkbox key={code} value={code}>
            {labels[code]}
          </Checkbox>
        ))}
      </CheckboxGroup>
    </SettingsCard>
  );
}

function Deletion(): ReactNode {
  const { slug, name } = useProject();
  const navigate = useNavigate();
  const [asking, setAsking] = useState(false);
  const consequence = t(
    'Its keys, texts, releases and CDN files are deleted for good. Apps then run on their built-in copies.',
  );

  async function remove(): Promise<void> {
    await bodyOf(api.DELETE('/projects/{slug}', { params: { path: { slug } } }));
    await refreshProjectList();
    await navigate('/');
    queryClient.removeQueries({ queryKey: projectKey(slug) });
  }

  return (
    <Card title={t('Delete this project')}>
      <div className="card-body stack settings-form">
        <p className="muted">{consequence}</p>
        <Button variant="danger" onPress={() => setAsking(true)}>
          {t('Delete project…')}
        </Button>
      </div>
      {asking && (
        <ConfirmDialog
          title={t('Delete “{name}”?', { name })}
          submitLabel={t('Delete project')}
          typed={slug}
          onConfirm={remove}
          onClose={() => setAsking(false)}
        >
          {consequence}
        </ConfirmDialog>
      )}
    </Card>
  );
}
