import type { Project } from '../api/projects.ts';

export type Stack = 'react' | 'plain' | 'no-plugin';

export function configFile(
  project: Pick<Project, 'slug' | 'sourceLocale'> & Partial<Project>,
  namespaced = false,
): string {
  const config = {
    url: location.origin,
    project: project.slug,
    sourceLocale: project.sourceLocale,
    markup: project.markup === 'text' ? 'text' : undefined,
    extensions: project.extensions || undefined,
    files: [{ path: namespaced ? 'locales/{locale}/{namespace}.json' : 'locales/{locale}.json' }],
    sources: ['src/**/*.{js,jsx,ts,tsx,svelte}'],
  };
  return JSON.stringify(config, null, 2);
}

export const viteConfig = `import localoom from 'localoom/vite';

export default {
  plugins: [localoom()], // beside those that you have
};`;

/** A first message on the page, with one of the project's own keys where it has any. */
export function appCode(
  stack: Stack,
  { cdnUrl }: Project,
  key = { name: 'greeting', namespace: 'default' },
): string {
  const name = JSON.stringify(key.name);
  const namespace = JSON.stringify(key.namespace);
  const scope = key.namespace === 'default' ? '' : namespace;
  const call = scope ? `i18n.scope(${scope})(${name})` : `i18n.t(${name})`;

  const snippets: Record<Stack, string> = {
    react: `import { createRoot } from 'react-dom/client';
import { createI18n } from 'localoom';
import { I18nProvider, useT } from 'localoom/react';

function App() {
  const t = useT(${scope});
  return <h1>{t(${name})}</h1>;
}

const i18n = createI18n({ locale: navigator.language });
await i18n.ready;

createRoot(document.getElementById('root')).render(
  <I18nProvider i18n={i18n}>
    <App />
  </I18nProvider>,
);`,
    plain: `import { createI18n } from 'localoom';

const i18n = createI18n({ locale: navigator.language });
await i18n.ready;

document.title = ${call};`,
    'no-plugin': `import { createI18n } from 'localoom';

const i18n = createI18n({
  cdnUrl: ${JSON.stringify(cdnUrl)},
  locale: navigator.language,
});
await i18n.loadNamespace(${namespace});

document.title = ${call};`,
  };
  return snippets[stack];
}
