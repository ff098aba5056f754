import { useQuery } from '@tanstack/react-query';
import { BookOpen, FolderOpen, Plus, Terminal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { accountQuery } from '../api/account.ts';
import { localesQuery, projectsQuery, type Project } from '../api/projects.ts';
import { T, t } from '../i18n/index.ts';
import { totalsOf } from '../overview/totals.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { localeName } from '../ui/format.ts';
import { ErrorNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { Progress } from '../ui/progress.tsx';
import { FileDrop } from './file-drop.tsx';
import { NewProjectDialog, useCreateProject } from './new-project-dialog.tsx';
import { sampleFiles, sampleProject } from './sample-project.ts';
import './projects.css';

export default function ProjectsScreen(): ReactNode {
  const projects = useQuery(projectsQuery);
  const mayCreate = useQuery(accountQuery).data?.admin;
  // Set while the dialog is open: the files that the new project starts with.
  const [files, setFiles] = useState<File[]>();

  return (
    <Page
      title={t('Projects')}
      actions={
        mayCreate && (
          <Button icon={Plus} onPress={() => setFiles([])}>
            {t('New project')}
          </Button>
        )
      }
    >
      <Loaded query={projects}>
        {(loaded) => {
          if (loaded.length > 0) {
            return (
              <ul className="tiles">
                {loaded.map((project) => (
                  <ProjectTile key={project.slug} project={project} />
                ))}
              </ul>
            );
          }
          if (mayCreate) return <FirstProject onFiles={setFiles} />;
          return (
            <Empty icon={FolderOpen} title={t('No projects yet')}>
              {t('Ask a project’s owner to invite you.')}
            </Empty>
          );
        }}
      </Loaded>
      {files && <NewProjectDialog files={files} onClose={() => setFiles(undefined)} />}
    </Page>
  );
}

function ProjectTile({ project: { slug, name, sourceLocale } }: { project: Project }): ReactNode {
  const locales = useQuery(localesQuery(slug)).data;
  const totals = locales && totalsOf(locales, sourceLocale);
  return (
    <li className="card tile">
      <h2 className="truncate">
        <Link className="row-link" to={`/projects/${slug}`}>
          {name}
        </Link>
      </h2>
      <p className="muted">
        {totals
          ? t(
              '{language} · {keys, plural, one {# key} other {# keys}} · {locales, plural, one {# locale} other {# locales}}',
              { language: localeName(sourceLocale), keys: totals.keys, locales: locales.length },
            )
          : localeName(sourceLocale)}
      </p>
      <Progress
        label={t('Translated in {name}', { name })}
        done={totals?.translated ?? 0}
        total={totals?.total ?? 0}
      />
    </li>
  );
}

function FirstProject({ onFiles }: { onFiles: (files: File[]) => void }): ReactNode {
  const create = useCreateProject();
  return (
    <>
      <FileDrop onFiles={onFiles} />
      <ErrorNotice error={create.error} />
      <div className="tiles two">
        <section className="card tile">
          <h2>{t('Just looking around?')}</h2>
          <p className="muted">
            {t(
              'A small bookshop in four locales, with something to fix and something missing. Its translations are model-translated.',
            )}
          </p>
          <Button
            icon={BookOpen}
            isPending={create.isPending}
            onPress={() => create.mutate({ ...sampleProject, files: sampleFiles() })}
          >
            {t('Open the sample project')}
          </Button>
        </section>
        <section className="card tile">
          <h2>{t('Prefer the terminal?')}</h2>
          <p className="muted">
            <T
              id="With a token, <code>localoom push</code> creates the project from the files in your repository."
              values={{ code: <code /> }}
            />
          </p>
          <LinkButton icon={Terminal} to="/tokens">
            {t('Set up the command line')}
          </LinkButton>
        </section>
      </div>
    </>
  );
}
