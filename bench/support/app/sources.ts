/**
 * The app's code: React in TypeScript, with lazy routes. It is lean, at some six lines a key, since
 * code without messages would make the plugin's share of a build look smaller.
 */
import type { Component, Message, Outline, Route } from './outline.ts';
import type { Files, SetUp } from './set-up.ts';

const UI = `import { type PropsWithChildren, useEffect, useId, useState } from 'react';

export interface Item {
  id: number;
  owner: string;
  count: number;
  status: 'new' | 'open' | 'paid' | 'closed';
  fields: Record<string, string>;
}

export function useItem(path: string): [Item, (fields: Item['fields']) => void] {
  const [item, setItem] = useState<Item>({ id: 7, owner: 'Ada', count: 3, status: 'open', fields: {} });
  useEffect(() => sessionStorage.setItem(path, JSON.stringify(item)), [path, item]);
  return [item, (fields) => setItem({ ...item, fields })];
}

export function Field(props: { label: string; value?: string; onChange(value: string): void }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{props.label}</label>
      <input id={id} value={props.value ?? ''} onChange={(event) => props.onChange(event.target.value)} />
    </div>
  );
}

export function Card({ isBusy, children }: PropsWithChildren<{ isBusy: boolean }>) {
  return <section className="card" aria-busy={isBusy}>{children}</section>;
}
`;

/** The markup around one text, in turns. */
const BLOCKS: ((text: string, field: string) => string)[] = [
  (text) => `<h2 className="card-title">{${text}}</h2>`,
  (text, field) => `<Field
          label={${text}}
          value={draft.${field}}
          onChange={(value) => change('${field}', value)}
        />`,
  (text) => `<p className="hint">{${text}}</p>`,
  (text, field) => `<button type="button" disabled={isBusy} onClick={() => change('${field}', '')}>
          {${text}}
        </button>`,
  (text, field) => `{!draft.${field} && <p role="alert">{${text}}</p>}`,
];

const pascalCase = (name: string): string =>
  name.replace(/(?:^|_)(\w)/g, (_, letter: string) => letter.toUpperCase());

const hasTag = ({ source }: Message): boolean => source.includes('<link>');

function valuesOf({ source }: Message): string | undefined {
  if (source.includes('{count')) return 'count: item.count';
  return source.includes('{name}') ? 'name: item.owner' : undefined;
}

function componentCode(component: Component, setUp: SetUp): string {
  const { name, messages, statuses } = component;
  const blocks = messages.map((message, index) =>
    hasTag(message)
      ? `<p>${setUp.linked(message, '{`/help/${item.id}`}')}</p>`
      : BLOCKS[index % BLOCKS.length]!(setUp.text(message, valuesOf(message)), `${name}${index}`),
  );
  if (statuses.length > 0) blocks.push(`<p className="badge">{${setUp.status(component)}}</p>`);

  return `import { type FormEvent, useState } from 'react';
${setUp.imports[messages.some(hasTag) ? 1 : 0]}
import { Card, Field, type Item } from '../ui.tsx';

interface Props {
  item: Item;
  onSave(fields: Item['fields']): void | Promise<void>;
}

export function ${pascalCase(name)}({ item, onSave }: Props) {
  ${setUp.hook(component)}
  const [draft, setDraft] = useState(item.fields);
  const [isBusy, setBusy] = useState(false);
  const change = (field: string, value: string) => setDraft({ ...draft, [field]: value });

  async function submit(event: FormEvent) {
    event.preventDefault();
    setBusy(true);
    await onSave(draft);
    setBusy(false);
  }

  return (
    <Card isBusy={isBusy}>
      <form onSubmit={submit}>
        ${blocks.join('\n        ')}
      </form>
    </Card>
  );
}
`;
}

function pageCode(name: string, components: Component[], tag: string): string {
  const imports = components.map(
    ({ name, folder }) => `import { ${pascalCase(name)} } from '../${folder}/${name}.tsx';`,
  );
  const elements = components.map(
    ({ name }) => `<${pascalCase(name)} item={item} onSave={save} />`,
  );
  return `import { useItem } from '../ui.tsx';
${imports.join('\n')}

export default function Page() {
  const [item, save] = useItem('${name}');
  return (
    <${tag}>
      ${elements.join('\n      ')}
    </${tag}>
  );
}
`;
}

function mainCode(routes: Route[], { hasRouteCatalogs }: SetUp): string {
  const pages = routes.map(({ name }) => `  page('${name}', () => import('./${name}/index.tsx')),`);
  const load = hasRouteCatalogs
    ? 'async () => (await Promise.all([load(), i18n.loadRoute(path)]))[0]'
    : 'load';
  return `import { type ComponentType, lazy, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, useRoutes } from 'react-router';
import * as i18n from './i18n.tsx';
import Shell from './shell/index.tsx';

const page = (path: string, load: () => Promise<{ default: ComponentType }>) => ({
  path,
  Component: lazy(${load}),
});

const routes = [
${pages.join('\n')}
];

const Routes = () => useRoutes(routes);

i18n.ready.then(() =>
  createRoot(document.getElementById('root')!).render(
    <i18n.Provider>
      <BrowserRouter>
        <Suspense>
          <Shell />
          <Routes />
        </Suspense>
      </BrowserRouter>
    </i18n.Provider>,
  ),
);
`;
}

export function viteConfig({ imports = '', plugins = '', alias = {} }: SetUp['vite'] = {}): string {
  return `import react from '@vitejs/plugin-react';
${imports}

export default { plugins: [react(), ${plugins}], resolve: { alias: ${JSON.stringify(alias)} } };
`;
}

export function sourcesOf({ shell, routes, components }: Outline, setUp: SetUp): Files {
  const files: Files = {
    'package.json': JSON.stringify({ name: 'app', type: 'module' }),
    'vite.config.js': viteConfig(setUp.vite),
    'index.html':
      '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">' +
      '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
    'src/main.tsx': mainCode(routes, setUp),
    'src/i18n.tsx': setUp.module,
    'src/ui.tsx': UI,
    'src/shell/index.tsx': pageCode('shell', shell, 'header'),
  };
  for (const { name, own, shared } of routes) {
    files[`src/${name}/index.tsx`] = pageCode(name, [...own, ...shared], 'main');
  }
  for (const component of components) {
    files[`src/${component.folder}/${component.name}.tsx`] = componentCode(component, setUp);
  }
  return files;
}
