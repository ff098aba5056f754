import { useMutation, useQuery } from '@tanstack/react-query';
import { BookOpen, LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, NavLink, useNavigate, useParams } from 'react-router';
import { signOut, type Account } from '../api/account.ts';
import { projectsQuery } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { installationScreens, projectScreens, type Screen } from '../screens.ts';
import { Button } from '../ui/button.tsx';
import { LanguageMenu } from '../ui/language-menu.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Select } from '../ui/select.tsx';
import { useMayOpen } from './access.tsx';

/** A project's own screens fill the sidebar, so the admin's wait under Projects. */
const besideProject = installationScreens.filter(({ needs }) => needs !== 'admin');

export function Brand(): ReactNode {
  return (
    <Link to="/" className="brand">
      <img src="/logo.svg" alt="" width={22} height={22} />
      Localoom
    </Link>
  );
}

function ScreenLinks({ base, screens }: { base: string; screens: Screen[] }): ReactNode {
  return screens.filter(useMayOpen()).map(
    ({ path, nav }) =>
      nav && (
        <NavLink key={path} to={path ? `${base}/${path}` : base || '/'} end={!path}>
          <nav.icon />
          {nav.label}
        </NavLink>
      ),
  );
}

function ProjectLinks({ slug }: { slug: string }): ReactNode {
  const navigate = useNavigate();
  const projects = useQuery(projectsQuery).data ?? [];
  const groups = [
    { group: undefined, label: t('Daily work') },
    { group: 'catalog', label: t('Catalog') },
    { group: 'project', label: t('Project') },
  ];
  return (
    <>
      <Select
        label={t('Project')}
        options={projects.map((project) => ({ id: project.slug, label: project.name }))}
        value={slug}
        onChange={(chosen) => navigate(`/projects/${chosen}`)}
      />
      {groups.map(({ group, label }) => (
        <nav key={label} aria-label={label}>
          <ScreenLinks
            base={`/projects/${slug}`}
            screens={projectScreens.filter(({ nav }) => nav?.group === group)}
          />
        </nav>
      ))}
    </>
  );
}

export function Sidebar({ account }: { account: Account }): ReactNode {
  const { slug } = useParams();
  const leave = useMutation({ mutationFn: signOut });

  return (
    <aside className="sidebar" aria-label={t('Sidebar')}>
      <div className="sidebar-head row">
        <Brand />
        <LanguageMenu />
      </div>
      <div className="sidebar-links">
        {slug && <ProjectLinks slug={slug} />}
        <nav aria-label={t('Installation')}>
          <ScreenLinks base="" screens={slug ? besideProject : installationScreens} />
          <a href="/docs" target="_blank" rel="noreferrer">
            <BookOpen />
            {t('API reference')}
          </a>
        </nav>
      </div>
      <div className="sidebar-account row">
        <Link
          to="/account"
          className="row"
          aria-label={t('Account of {name}', { name: account.name })}
        >
          <span className="avatar" aria-hidden data-initial={[...account.name][0]?.toUpperCase()} />
          <span className="truncate">{account.name}</span>
        </Link>
        <Button
          variant="quiet"
          compact
          icon={LogOut}
          isPending={leave.isPending}
          aria-label={t('Sign out')}
          onPress={() => leave.mutate()}
        />
      </div>
      <ErrorNotice error={leave.error} />
    </aside>
  );
}
