import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appFolder } from '../cli/testing/app-folder.ts';
import { createFinder, type KeyUse } from './index.ts';

const CORE = `import { createI18n } from 'localoom'; const i18n = createI18n({}); const { t } = i18n;`;
const REACT = `import { T, useT } from 'localoom/react';`;

const usesIn = async (code: string, path = 'a.tsx') =>
  (await createFinder({ globals: ['__t'] })(path, code)).uses;

function shown(use: KeyUse): string {
  const scope = use.namespaces?.join() ?? '?';
  return (scope === 'default' ? '' : `${scope}:`) + (use.name ?? `${use.prefix}*${use.suffix}`);
}

test.each([
  ['a member', `${CORE} i18n.t('a'); i18n.rich('b'); t.rich('c'); i18n?.['t']('d')`, 'a b c d'],
  [
    'aliases',
    `${CORE} const { t: tr } = i18n, say = tr.bind(null); let late; late = say; late('a')`,
    'a',
  ],
  [
    'a namespace import',
    `import * as L from 'localoom'; L.createI18n({}).forLocale(x).t('a')`,
    'a',
  ],
  ['require', `const i18n = require('localoom').createI18n({}); i18n.t('a')`, 'a'],
  ['ternaries', `${CORE} t(x ? 'a' : y ? 'b' : z); t(x ?? 'c')`, 'a b * * c'],
  ['constants', `${CORE} const P = 'a'; t(\`\${P}.b\`); t((P + '.c') as Key)`, 'a.b a.c'],
  ['a variable', `${CORE} let key = 'a'; const table = { key: 'b' }; t(key); t(table.key)`, '* *'],
  ['patterns', `${CORE} t(\`a.\${x}.b\`); t('c.' + x); t(x + '.d')`, 'a.*.b c.* *.d'],
  ['scopes', `${CORE} const N = ['x', 'y']; i18n.scope(N)('a'); i18n.scope(n).t('b')`, 'x,y:a ?:b'],
  [
    'hooks',
    `${REACT} () => { const t = useT('x'); return <p title={t('a')}>{useT()('b')}</p> }`,
    'x:a b',
  ],
  [
    'components',
    `${REACT} <><T id="a" /><T id={'b'} namespaces="x" /><T {...p} id="c" /></>`,
    'a x:b ?:c',
  ],
  ['compiled JSX', `${REACT} _jsx(T, { id: 'a' }); React.createElement(T, { id })`, 'a *'],
  ['globals', `declare const __t: any; __t('a'); window.__t('b'); ((__t) => __t('c'))()`, 'a b'],
  [
    'a hook of its own',
    `${REACT} const use = (n = 'x') => ({ t: useT(n) }); use().t('a'); use('y').t('b')`,
    'x:a y:b',
  ],
  [
    'a wrapper',
    `${CORE} const a = (k, v) => t(k, v), b = (...all) => t(...all); a('a'); b('b')`,
    '* a b',
  ],
  [
    'HTML',
    `${CORE} import { createHtml } from 'localoom/html'; createHtml(i18n.scope('x'))('a')`,
    'x:a',
  ],
])('keys are found through %s', async (_name, code, expected) => {
  expect((await usesIn(code)).map(shown).join(' ')).toBe(expected);
});

test.each([
  ['a parameter', `${CORE} function f(t) { t('a') } (({ t = i18n.t }) => t('b'))`],
  ['a hoisted variable', `${CORE} function f() { t('a'); if (x) { var t = g } }`],
  [
    'a loop, a catch and a function',
    `${CORE} for (const t of x) t('a'); try {} catch (t) { t('b') } { t('c'); function t() {} }`,
  ],
  ['a name that is set twice', `${CORE} let say = t; say = other; say('a')`],
  ['another library', `import { t } from 'i18next'; import { T } from 'x'; t('a'); <T id="b" />`],
  ['a field that a spread may replace', `${CORE} ({ t, ...other }).t('a')`],
  [
    'endless recursion',
    `import 'x'; const a = b, b = a; const f = (k) => f(k); a('a'); f('b')('c')`,
  ],
])('%s is left alone', async (_name, code) => {
  expect(await usesIn(code)).toEqual([]);
});

test('a wrapper that does more with its key keeps getting names', async () => {
  const uses = await usesIn(`${CORE} const say = (key) => { log(key); return t(key) }; say('a')`);
  expect(uses.map(shown)).toEqual(['*']);
});

test('a use has its place, and the names of its values where the code shows them', async () => {
  const code = `${CORE} // 😀\r\n  t('a', { n, 'x-y': 1 }); t('b'); t('c', { ...v }); t('d', v)`;
  const uses = await usesIn(code);
  expect(uses.map(({ values }) => values)).toEqual([['n', 'x-y'], [], undefined, undefined]);
  expect(uses[0]).toMatchObject({ line: 2, column: 5 });
  expect(code.slice(uses[0].start, uses[0].end)).toBe("'a'");
});

test('a syntax error is reported with its place', async () => {
  const found = await createFinder()('a.ts', `${CORE}\nconst = ;`);
  expect(found).toMatchObject({ uses: [], error: { line: 2 } });
});

test('a `t` is followed through the modules of the app, also after they change', async () => {
  const app = appFolder({
    'i18n.ts': `${CORE} export default i18n; export const pay = i18n.scope('pay'), KEY = 'k';`,
    'index.ts': `export * from './index.ts'; export * from './named.ts';`,
    'named.ts': `export { default as i18n } from './i18n.ts';`,
    'all.ts': `export * from './i18n.ts';`,
  });
  const resolve = async (specifier, importer) =>
    [join(dirname(importer), specifier)].find((path) => existsSync(path));
  const find = createFinder();
  const code = `import { i18n, none } from './index.ts'; import * as all from './all.ts';
    i18n.t('a'); all.pay(all.KEY); none('b')`;

  const found = await find(join(app.root, 'page.ts'), code, resolve);
  expect(found.uses.map(shown)).toEqual(['a', 'pay:k']);
  expect(found.dependencies).toContain(join(app.root, 'i18n.ts'));

  app.write({ 'i18n.ts': `export { default } from 'i18next';` });
  expect((await find(join(app.root, 'page.ts'), code, resolve)).uses).toEqual([]);
});

describe('Svelte', () => {
  const SCRIPT = `<script lang="ts" generics="A extends B<C>">
    import { _, t as tr, json, unwrapFunctionStore } from 'localoom/svelte';
    import { get } from 'svelte/store';
    const plain = unwrapFunctionStore(_);`;

  test('stores are read in scripts, text, attributes and blocks', async () => {
    const code = `${SCRIPT} $: title = $_('a'); get(tr)('b'); </script>
      <!-- {$_('no')} --><svelte:head><script on:load={() => go()}></script><script>a b</script></svelte:head>
      <p title="it's {$_({ id: 'c' })}" {...{ x: $tr('d') }}>Don't {@html $_(\`e\`)}</p>
      {#if /}/.test($_('f'))}{:else if x}{plain('g')}{/if}<br/>
      {#each [$_('h')] as { x }, i (x)}{@const y = $_('i')}{/each}
      {#await load($_('j')) then value}{$json('k')}{/await}
      <style lang="scss">p { content: "{$_('no')}"; }</style>{$_('}')}`;
    const uses = await usesIn(code, 'a.svelte');
    expect(uses.map(shown).join(' ')).toBe('a b c d e f g h i j k }');
    expect(uses.map(({ start, end }) => code.slice(start + 1, end - 1))).toEqual(uses.map(shown));
  });

  test('a name that the markup binds is left alone, and a faulty tag hides no other', async () => {
    const code = `${SCRIPT}</script>{#each x as plain}{plain('no')}{/each}{a b}
      {$_('a', { values: { n }, default: 'A' })}`;
    expect(await usesIn(code, 'a.svelte')).toMatchObject([
      { name: 'a', values: ['n'], defaultText: 'A' },
    ]);
  });
});
