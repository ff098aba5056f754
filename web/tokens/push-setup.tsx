import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { projectsQuery } from '../api/projects.ts';
import { configFile } from '../app-setup/snippets.ts';
import { Step } from '../app-setup/step.tsx';
import { T, t } from '../i18n/index.ts';
import { Card } from '../ui/page.tsx';
import { Select } from '../ui/select.tsx';
import { useUrlState } from '../ui/url-state.ts';
import type { NewToken } from './queries.ts';

export function PushSetup({ token }: { token: NewToken | undefined }): ReactNode {
  const projects = useQuery(projectsQuery).data ?? [];
  const [params, update] = useUrlState();
  const project = projects.find(({ slug }) => slug === (params.get('project') ?? token?.project));
  const config = configFile(project ?? { slug: 'my-app', sourceLocale: 'en' });
  const code = <code />;
  const options = [
    { id: '', label: t('A new project') },
    ...projects.map(({ slug, name }) => ({ id: slug, label: name })),
  ];

  return (
    <Card
      title={t('Push files from your repository')}
      actions={
        projects.length > 0 && (
          <Select
            label={t('Push to')}
            options={options}
            value={project?.slug ?? ''}
            onChange={(slug) => update({ project: slug })}
          />
        )
      }
    >
      <ol className="card-body stack steps">
        <Step label={t('Config file')} code={config}>
          <T
            id="Save this as <code>localoom.config.json</code>, with the path of your files. It may also hold <code>{part}</code>."
            values={{ code, part: '{namespace}' }}
          />
        </Step>
        <Step
          label={t('Commands')}
          code={`export LOCALOOM_TOKEN=${token?.token ?? 'your-token'}\nnpx --no localoom push`}
        >
          <T
            id="In an app that has the <code>localoom</code> package installed, run this. It creates the project and locales that are missing."
            values={{ code }}
          />
        </Step>
      </ol>
    </Card>
  );
}
