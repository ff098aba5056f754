import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { projectsQuery } from '../api/projects.ts';
import { CodeBlock } from '../ui/code-block.tsx';
import { Card } from '../ui/page.tsx';
import { Select } from '../ui/select.tsx';
import { useUrlState } from '../ui/url-state.ts';
import type { NewToken } from './queries.ts';

export function PushSetup({ token }: { token: NewToken | undefined }): ReactNode {
  const projects = useQuery(projectsQuery).data ?? [];
  const [params, update] = useUrlState();
  const project = projects.find(({ slug }) => slug === (params.get('project') ?? token?.project));
  const config = {
    url: location.origin,
    project: project?.slug ?? 'my-app',
    sourceLocale: project?.sourceLocale ?? 'en',
    files: [{ path: 'locales/{locale}.json' }],
  };
  const options = [
    { id: '', label: 'A new project' },
    ...projects.map(({ slug, name }) => ({ id: slug, label: name })),
  ];

  return (
    <Card
      title="Push files from your repository"
      actions={
        projects.length > 0 && (
          <Select
            label="Push to"
            options={options}
            value={project?.slug ?? ''}
            onChange={(slug) => update({ project: slug })}
          />
        )
      }
    >
      <ol className="card-body stack">
        <li className="field">
          <p>
            <strong>1.</strong> Save this as <code>localoom.config.json</code>, with the path of
            your files. It may also hold <code>{'{namespace}'}</code>.
          </p>
          <CodeBlock label="Config file">{JSON.stringify(config, null, 2)}</CodeBlock>
        </li>
        <li className="field">
          <p>
            <strong>2.</strong> In an app that has the <code>localoom</code> package installed, run
            this. It creates the project and locales that are missing.
          </p>
          <CodeBlock label="Commands">{`export LOCALOOM_TOKEN=${token?.token ?? 'your-token'}\nnpx --no localoom push`}</CodeBlock>
        </li>
      </ol>
    </Card>
  );
}
