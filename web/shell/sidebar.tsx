import { useMutation, useQuery } from '@tanstack/react-query';
import { BookOpen, LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, NavLink, useNavigate, useParams } from 'react-router';
import { signOut, type Account } from '../api/account.ts';
import { projectsQuery } from '../api/projects.ts';
import { installationScreens, projectScreens, type Screen } from '../screens.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Select } from '../ui/select.tsx';

export function Brand(): ReactNode {
  return (
    <Link to="/" className="brand">
      <img src="/logo.svg" alt="" width={22} height={22} />
      Localoom
    </Link>
  );
}

function ScreenLinks({ base, screens }: { base: string; screens: Screen[] }): ReactNode {
  return screens.map(
    ({ path, nav }) =>
      nav && (
        <NavLink key={path} to={path ? `${base}/${path}` : base || '/'} end={!path}>
          <nav.icon />
          {nav.label}
        </NavLink>
      ),
  );
}

export function Sidebar({ account }: { account: Account }): ReactNode {
  const { slug } = useParams();
  const navigate = useNavigate();
  const projects = useQuery(projectsQuery).data ?? [];
  const leave = useMutation({ mutationFn: signOut });

  return (
    <aside className="sidebar" aria-label="Sidebar">
      <Brand />
      {slug && (
        <>
          <Select
            label="Project"
            options={projects.map((project) => ({ id: project.slug, label: project.name }))}
            value={slug}
            onChange={(chosen) => navigate(`/projects/${chosen}`)}
          />
          <nav aria-label="Project">
            <ScreenLinks base={`/projects/${slug}`} screens={projectScreens} />
          </nav>
        </>
      )}
      <nav aria-label="Installation">
        <ScreenLinks base="" screens={installationScreens} />
        <a href="/docs" target="_blank" rel="noreferrer">
          <BookOpen />
          API reference
        </a>
      </nav>
      <div className="sidebar-account row">
        <span className="avatar" aria-hidden>
          {[...account.name][0]?.toUpperCase()}
        </span>
        <span className="truncate" style={{ flex: 1 }}>
          {account.name}
        </span>
        <Button
          variant="quiet"
          compact
          icon={LogOut}
          isPending={leave.isPending}
          onPress={() => leave.mutate()}
        >
          Sign out
        </Button>
      </div>
      <ErrorNotice error={leave.error} />
    </aside>
  );
}
