import {
  FileWarning,
  FolderOpen,
  KeyRound,
  Languages,
  LayoutDashboard,
  Rocket,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentType } from 'react';
import type { Permission } from './api/membership.ts';

export interface Screen {
  path: string;
  load: () => Promise<{ default: ComponentType }>;
  /** Hides the screen from those who lack it. */
  needs?: Permission | 'admin';
  /** Without it, the screen has no entry in the sidebar. */
  nav?: { label: string; icon: LucideIcon };
}

/** For visitors who are not signed in. */
export const publicScreens: Screen[] = [
  { path: 'setup', load: () => import('./account/setup-screen.tsx') },
  { path: 'sign-in', load: () => import('./account/sign-in-screen.tsx') },
];

/** Under `/`. */
export const installationScreens: Screen[] = [
  {
    path: '',
    load: () => import('./projects/projects-screen.tsx'),
    nav: { label: 'Projects', icon: FolderOpen },
  },
  {
    path: 'tokens',
    load: () => import('./tokens/tokens-screen.tsx'),
    nav: { label: 'API tokens', icon: KeyRound },
  },
];

/** Under `/projects/:slug`, where `useProject()` gives the project. */
export const projectScreens: Screen[] = [
  {
    path: '',
    load: () => import('./overview/overview-screen.tsx'),
    nav: { label: 'Overview', icon: LayoutDashboard },
  },
  {
    path: 'translate',
    load: () => import('./translate/translate-screen.tsx'),
    nav: { label: 'Translate', icon: Languages },
  },
  {
    path: 'reports',
    load: () => import('./reports/reports-screen.tsx'),
    nav: { label: 'Missing keys', icon: FileWarning },
  },
  {
    path: 'publish',
    load: () => import('./publish/publish-screen.tsx'),
    nav: { label: 'Publish', icon: Rocket },
  },
];
