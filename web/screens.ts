import {
  BookA,
  Bot,
  Code,
  Download,
  FileWarning,
  FolderOpen,
  FolderTree,
  Globe,
  History,
  KeyRound,
  Languages,
  Layers,
  LayoutDashboard,
  Library,
  Package,
  Rocket,
  Settings,
  Tags,
  Upload,
  UserCog,
  Users,
  Webhook,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentType } from 'react';
import type { Permission } from './api/membership.ts';
import { t } from './i18n/index.ts';

export interface Screen {
  path: string;
  load: () => Promise<{ default: ComponentType }>;
  /** Hides the screen from those who lack it. */
  needs?: Permission | 'admin';
  /** Without it, the screen has no entry in the sidebar. */
  nav?: { label: string; icon: LucideIcon; group?: 'catalog' | 'project' };
}

/** For visitors who are not signed in. */
export const publicScreens: Screen[] = [
  { path: 'setup', load: () => import('./account/setup-screen.tsx') },
  { path: 'sign-in', load: () => import('./account/sign-in-screen.tsx') },
  { path: 'invitation', load: () => import('./account/invitation-screen.tsx') },
  { path: 'reset-password', load: () => import('./account/reset-password-screen.tsx') },
];

/** Under `/`. */
export const installationScreens: Screen[] = [
  {
    path: '',
    load: () => import('./projects/projects-screen.tsx'),
    nav: { label: t('Projects'), icon: FolderOpen },
  },
  {
    path: 'tokens',
    load: () => import('./tokens/tokens-screen.tsx'),
    nav: { label: t('API tokens'), icon: KeyRound },
  },
  {
    path: 'users',
    load: () => import('./users/users-screen.tsx'),
    needs: 'admin',
    nav: { label: t('Users'), icon: UserCog },
  },
  {
    path: 'activity',
    load: () => import('./activity/activity-screen.tsx'),
    needs: 'admin',
    nav: { label: t('All activity'), icon: History },
  },
  { path: 'account', load: () => import('./account/account-screen.tsx') },
];

/** Under `/projects/:slug`, where `useProject()` gives the project. */
export const projectScreens: Screen[] = [
  {
    path: '',
    load: () => import('./overview/overview-screen.tsx'),
    nav: { label: t('Overview'), icon: LayoutDashboard },
  },
  {
    path: 'translate',
    load: () => import('./translate/translate-screen.tsx'),
    nav: { label: t('Translate'), icon: Languages },
  },
  { path: 'in-place', load: () => import('./in-place/in-place-screen.tsx') },
  {
    path: 'reports',
    load: () => import('./reports/reports-screen.tsx'),
    nav: { label: t('Missing keys'), icon: FileWarning },
  },
  {
    path: 'publish',
    load: () => import('./publish/publish-screen.tsx'),
    nav: { label: t('Publish'), icon: Rocket },
  },
  {
    path: 'releases',
    load: () => import('./releases/releases-screen.tsx'),
    nav: { label: t('Releases'), icon: Layers },
  },
  { path: 'releases/:number', load: () => import('./releases/release-screen.tsx') },
  {
    path: 'keys',
    load: () => import('./keys/keys-screen.tsx'),
    needs: 'develop',
    nav: { label: t('Keys'), icon: Tags, group: 'catalog' },
  },
  {
    path: 'locales',
    load: () => import('./locales/locales-screen.tsx'),
    needs: 'develop',
    nav: { label: t('Locales'), icon: Globe, group: 'catalog' },
  },
  {
    path: 'namespaces',
    load: () => import('./namespaces/namespaces-screen.tsx'),
    needs: 'develop',
    nav: { label: t('Namespaces'), icon: FolderTree, group: 'catalog' },
  },
  {
    path: 'glossary',
    load: () => import('./glossary/glossary-screen.tsx'),
    nav: { label: t('Glossary'), icon: BookA, group: 'catalog' },
  },
  {
    path: 'memory',
    load: () => import('./memory/memory-screen.tsx'),
    nav: { label: t('Memory'), icon: Library, group: 'catalog' },
  },
  {
    path: 'machine-drafts',
    load: () => import('./machine/machine-screen.tsx'),
    needs: 'translate',
    nav: { label: t('Machine drafts'), icon: Bot, group: 'catalog' },
  },
  {
    path: 'import',
    load: () => import('./import/import-screen.tsx'),
    needs: 'develop',
    nav: { label: t('Import'), icon: Upload, group: 'catalog' },
  },
  {
    path: 'export',
    load: () => import('./export/export-screen.tsx'),
    nav: { label: t('Export'), icon: Download, group: 'catalog' },
  },
  {
    path: 'members',
    load: () => import('./members/members-screen.tsx'),
    nav: { label: t('Members'), icon: Users, group: 'project' },
  },
  {
    path: 'activity',
    load: () => import('./activity/activity-screen.tsx'),
    nav: { label: t('Activity'), icon: History, group: 'project' },
  },
  {
    path: 'app-setup',
    load: () => import('./app-setup/app-setup-screen.tsx'),
    needs: 'develop',
    nav: { label: t('App set-up'), icon: Code, group: 'project' },
  },
  {
    path: 'builds',
    load: () => import('./releases/builds-screen.tsx'),
    needs: 'develop',
    nav: { label: t('Builds'), icon: Package, group: 'project' },
  },
  {
    path: 'webhooks',
    load: () => import('./webhooks/webhooks-screen.tsx'),
    needs: 'manage',
    nav: { label: t('Webhooks'), icon: Webhook, group: 'project' },
  },
  {
    path: 'settings',
    load: () => import('./settings/settings-screen.tsx'),
    needs: 'manage',
    nav: { label: t('Settings'), icon: Settings, group: 'project' },
  },
];
