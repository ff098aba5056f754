import type { Project } from '../api/projects.ts';

export type Stack = 'react' | 'svelte' | 'plain' | 'webpack' | 'no-plugin';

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
  plugins: [localoom()], // before those that you have
};`;

export const webpackConfig = `import localoom from 'localoom/webpack';

export default {
  plugins: [localoom()], // beside those that you have
  optimization: { runtimeChunk: 'single' }, // a changed text then leaves your entry as it is
};`;

type ExampleKey = { name: string; namespace: string };

const GREETING: ExampleKey = { name: 'greeting', namespace: 'default' };

/** The stores read the namespace `default`, so a key of another goes through the instance. */
export function svelteComponent({ name, namespace }: ExampleKey = GREETING): string {
  const key = JSON.stringify(name);
  const [imported, call] =
    namespace === 'default'
      ? ['t', `$t(${key})`]
      : ['getI18n', `getI18n().scope(${JSON.stringify(namespace)})(${key})`];
  return `<script>
  import { ${imported} } from 'localoom/svelte';
</script>

<h1>{${call}}</h1>`;
}

/** A first message on the page, with one of the project's own keys where it has any. */
export function appCode(stack: Stack, { cdnUrl, sourceLocale }: Project, key = GREETING): string {
  const name = JSON.stringify(key.name);
  const namespace = JSON.stringify(key.namespace);
  const scope = key.namespace === 'default' ? '' : namespace;
  const call = scope ? `i18n.scope(${scope})(${name})` : `i18n.t(${name})`;

  const plain = `import { createI18n } from 'localoom';

const i18n = createI18n({ locale: navigator.language });
await i18n.ready;

document.title = ${call};`;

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
    svelte: `import { registerAll } from '$locales';
import { getLocaleFromNavigator, init, waitLocale } from 'localoom/svelte';
import { mount } from 'svelte';
import App from './App.svelte';

registerAll();
init({ fallbackLocale: ${JSON.stringify(sourceLocale)}, initialLocale: getLocaleFromNavigator() });
await waitLocale();

mount(App, { target: document.body });`,
    plain,
    webpack: plain,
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
