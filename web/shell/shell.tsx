import { useQuery } from '@tanstack/react-query';
import { Menu, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Navigate, Outlet, useLocation, useParams } from 'react-router';
import { accountQuery } from '../api/account.ts';
import { hasStatus } from '../api/client.ts';
import { membershipQuery } from '../api/membership.ts';
import { projectQuery } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { Loaded } from '../ui/placeholders.tsx';
import { searchWith } from '../ui/url-state.ts';
import { NotFound } from './dead-ends.tsx';
import { Brand, Sidebar } from './sidebar.tsx';
import './shell.css';

/** The frame around every screen that needs an account. */
export function Shell(): ReactNode {
  const location = useLocation();
  const account = useQuery(accountQuery);
  // On a narrow screen the sidebar is a menu, which any navigation closes.
  const [menuOpenAt, setMenuOpenAt] = useState<string>();
  const menuOpen = menuOpenAt === location.key;

  const here = location.pathname + location.search;
  const signIn = `/sign-in${searchWith({ next: here === '/' ? undefined : here })}`;

  return (
    <Loaded query={account}>
      {(user) =>
        user === null ? (
          <Navigate to={signIn} replace />
        ) : (
          <div className={menuOpen ? 'shell menu-open' : 'shell'}>
            <a className="button skip-link" href="#main">
              {t('Skip to content')}
            </a>
            <header className="top-bar">
              <Brand />
              <Button
                variant="quiet"
                icon={menuOpen ? X : Menu}
                aria-label={t('Menu')}
                aria-expanded={menuOpen}
                onPress={() => setMenuOpenAt(menuOpen ? undefined : location.key)}
              />
            </header>
            <Sidebar account={user} />
            <main id="main" key={location.pathname} tabIndex={-1}>
              <Outlet />
            </main>
          </div>
        )
      }
    </Loaded>
  );
}

export function ProjectOutlet(): ReactNode {
  const { slug = '' } = useParams();
  const project = useQuery(projectQuery(slug));
  // Awaited, so that no screen first shows what the role cannot do, or hides what it can.
  const membership = useQuery(membershipQuery(slug));
  if (hasStatus(project.error, 404)) return <NotFound />;
  return (
    <Loaded query={project}>
      {(loaded) => <Loaded query={membership}>{() => <Outlet context={loaded} />}</Loaded>}
    </Loaded>
  );
}
