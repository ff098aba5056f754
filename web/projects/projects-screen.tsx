import { useQuery } from '@tanstack/react-query';
import { BookOpen, FolderOpen, Plus, Terminal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { accountQuery } from '../api/account.ts';
import { localesQuery, projectsQuery, type Project } from '../api/projects.ts';
import { totalsOf } from '../overview/totals.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { countOf, localeName } from '../ui/format.ts';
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
      title="Projects"
      actions={
        mayCreate && (
          <Button icon={Plus} onPress={() => setFiles([])}>
            New project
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
            <Empty icon={FolderOpen} title="No projects yet">
              Ask a project’s owner to invite you.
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
        {localeName(sourceLocale)}
        {totals && ` · ${countOf(totals.keys, 'key')} · ${countOf(locales.length, 'locale')}`}
      </p>
      <Progress
        label={`Translated in ${name}`}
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
          <h2>Just looking around?</h2>
          <p className="muted">
            A small bookshop in four locales, with something to fix and something missing. Its
            translations are model-translated.
          </p>
          <Button
            icon={BookOpen}
            isPending={create.isPending}
            onPress={() => create.mutate({ ...sampleProject, files: sampleFiles() })}
          >
            Open the sample project
          </Button>
        </section>
        <section className="card tile">
          <h2>Prefer the terminal?</h2>
          <p className="muted">
            With a token, <code>localoom push</code> creates the project from the files in your
            repository.
          </p>
          <LinkButton icon={Terminal} to="/tokens">
            Set up the command line
          </LinkButton>
        </section>
      </div>
    </>
  );
}
