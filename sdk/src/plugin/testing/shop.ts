import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type AppFolder, appFolder } from '../../cli/testing/app-folder.ts';

const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${prefix}.n${index}`);
const calls = (names: string[]): string => names.map((name) => `t('${name}')`).join(', ');

const widgets = { big: numbered('big', 30), mid: numbered('mid', 25), low: numbered('low', 21) };

/** Keys that the shop names only as literal arguments. */
export const literalKeys = [
  'app.title',
  'cart.top',
  'cart.full',
  'cart.empty',
  "Don't go yet!",
  'unused.function',
  'unused.constant',
  'tiny.one',
  ...Object.values(widgets).flat(),
];
const otherKeys = ['errors.404', 'errors.500', 'menu.home', 'red', 'from.server', '__proto__', 'a'];

export const textOf = (locale: string, name: string): string => `${locale}«${[...name].join('·')}»`;

export function localeFile(locale: string): Record<string, string> {
  return Object.fromEntries(
    [...literalKeys, ...otherKeys].map((name) => [name, textOf(locale, name)]),
  );
}

/** The keys that each route shows. A name such as `pay:cart.top` is from another namespace. */
export const routes = {
  cart: ['cart.top', 'cart.full', "Don't go yet!", 'tiny.one', ...Object.values(widgets).flat()],
  pay: ['pay:cart.top', 'cart.empty', ...widgets.big, ...widgets.mid],
  help: [
    'errors.404',
    'menu.home',
    'red',
    '__proto__',
    'a',
    'tiny.one',
    ...widgets.big,
    ...widgets.low,
  ],
};

const sources = {
  'src/i18n.js': `
    import { createI18n } from 'localoom';
    export const i18n = createI18n({ locale: new URLSearchParams(location.search).get('locale') });
    export const { t } = i18n;`,
  'src/main.js': `
    import { i18n, t as translate } from './i18n.js';
    const routes = {
      cart: () => import('./cart.js'),
      pay: () => import('./pay.js'),
      help: () => import('./help.js'),
    };
    let view = () => [];
    globalThis.frames_ = [];
    function draw() {
      const texts = [translate('app.title'), ...view()];
      frames_.push(texts);
      document.body.textContent = texts.join('|');
    }
    i18n.ready.then(() => {
      i18n.subscribe(draw);
      draw();
      globalThis.i18n = i18n;
      globalThis.show = (name) => { view = () => [translate(name)]; draw(); };
      globalThis.go = async (name) => { view = (await routes[name]()).view; draw(); };
    });`,
  'src/cart.js': `
    import { t } from './i18n.js';
    import { tiny } from './tiny.js';
    import { big } from './big.js';
    import { mid } from './mid.js';
    import { low } from './low.js';
    const top = t('cart.top');
    export function view() { return [
      top, t(globalThis.isEmpty ? 'cart.empty' : \`cart.full\`), t("Don't go yet!"),
      tiny(), ...big(), ...mid(), ...low(),
    ]; }`,
  'src/pay.js': `
    import { i18n } from './i18n.js';
    import { big } from './big.js';
    import { mid } from './mid.js';
    const t = i18n.scope(['pay', 'default']);
    export function view() { return [t('cart.top'), t('cart.empty'), ...big(), ...mid()]; }`,
  'src/help.js': `
    import { t } from './i18n.js';
    import { tiny } from './tiny.js';
    import { big } from './big.js';
    import { low } from './low.js';
    const menu = [{ label: 'menu.home' }];
    const colors = { red: 1 };
    export function view() { return [
      t(\`errors.\${globalThis.code ?? 404}\`),
      ...menu.map((item) => t(item.label)),
      ...Object.keys(colors).map((color) => t(color)),
      ...['__proto__', 'a'].map((name) => t(name)),
      tiny(), ...big(), ...low(),
    ]; }`,
  'src/tiny.js': `
    import { t } from './i18n.js';
    export const tiny = () => t('tiny.one');
    export const unused = () => t('unused.function');
    export const alsoUnused = t('unused.constant');`,
  ...Object.fromEntries(
    Object.entries(widgets).map(([name, keys]) => [
      `src/${name}.js`,
      `import { t } from './i18n.js';\nexport const ${name} = () => [${calls(keys)}];`,
    ]),
  ),
};

export const config = {
  project: 'shop',
  sourceLocale: 'en',
  files: [{ path: 'locales/{locale}/{namespace}.json' }],
};

/** An app's folder in which the repository's packages are installed. */
export function installedApp(
  files: Record<string, unknown>,
  env?: Record<string, string>,
): AppFolder {
  const app = appFolder({ 'localoom.config.json': config, ...files }, env);
  const packages = resolve(import.meta.dirname, '../../../../node_modules');
  symlinkSync(packages, join(app.root, 'node_modules'), 'junction');
  return app;
}

/** Three lazy routes in three locales, in JavaScript that every bundler reads as it is. */
export function shop(files: Record<string, unknown> = {}, env?: Record<string, string>): AppFolder {
  const locales = ['en', 'de', 'ar'].flatMap((locale) => [
    [`locales/${locale}/default.json`, localeFile(locale)],
    [`locales/${locale}/pay.json`, { 'cart.top': textOf(locale, 'pay:cart.top') }],
  ]);
  const page =
    '<!doctype html><meta charset="utf-8"><script type="module" src="/src/main.js"></script>';
  return installedApp(
    { ...Object.fromEntries(locales), ...sources, 'index.html': page, ...files },
    env,
  );
}
