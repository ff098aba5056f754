import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { appFolder } from '../cli/testing/app-folder.ts';

const FILES = {
  'localoom.config.json': JSON.stringify({
    sourceLocale: 'en',
    files: [{ path: 'locales/{locale}/{namespace}.json' }],
  }),
  'locales/en/default.json': JSON.stringify({
    title: 'Shop',
    hello: 'Hello {name}',
    items: '{count, plural, one {# item} other {# items}}',
    due: 'Due {day, date}',
    terms: 'Read the <link>terms</link>',
    'Say "*/"\n': 'Any name will do',
    broken: 'Hello {name',
  }),
  'locales/en/checkout.json': JSON.stringify({ title: 'Pay {total, number}', pay: 'Pay' }),
};

/** Each line that ends in `// wrong` must not compile, and every other must. */
const CODE = `
import { createI18n, type MessageKey } from 'localoom';
import { createHtml } from 'localoom/html';
import { T, useT } from 'localoom/react';
import { _, unwrapFunctionStore } from 'localoom/svelte';
const i18n = createI18n({ locale: 'en' });
const { t } = i18n;
t('title');
t('Say "*/"\\n');
t('broken', { name: 'Ada' });
t('hello', { name: 'Ada', gender: 'female' });
t('items', { count: 3 });
t('due', { day: new Date() });
t('terms', { link: (children) => children.join('') });
t(Math.random() > 0.5 ? 'title' : 'broken');
t(String(1) as MessageKey);
t('titel'); // wrong
t('pay'); // wrong
t('hello'); // wrong
t('hello', { nmae: 'Ada' }); // wrong
t('items', { count: '3' }); // wrong
t('due', { day: 'today' }); // wrong
t('terms', { link: 'a' }); // wrong
i18n.scope(['checkout', 'default'])('title', { total: 5 });
i18n.scope(['checkout', 'default'])('hello', { name: 'Ada' });
i18n.scope(['default', 'checkout'])('title');
i18n.scope(['checkout', 'default'])('title'); // wrong
i18n.scope('chekout'); // wrong
useT('checkout')('pay');
useT()('pay'); // wrong
<T id="title" />;
<T id="terms" values={{ link: <a href="/terms" /> }} />;
<T id="terms" values={{ link: (children) => <b>{children}</b> }} />;
<T id="hello" values={{ name: <b>Ada</b> }} />;
<T id="title" namespaces={['checkout', 'default']} values={{ total: 5 }} />;
<T id="titel" />; // wrong
<T id="items" />; // wrong
<T id="items" values={{ count: '3' }} />; // wrong
createHtml(i18n)('terms', { link: { tag: 'a' } });
createHtml(i18n.scope('checkout'))('pay');
createHtml(i18n)('terms'); // wrong
const $_ = unwrapFunctionStore(_);
$_('title');
$_('items', { values: { count: 3 } });
$_('new', { default: 'New' });
$_('titel'); // wrong
$_('items'); // wrong
$_('items', { values: { count: '3' } }); // wrong
`;

test('a wrong key or argument does not compile, and an editor shows keys and texts', async () => {
  const app = appFolder({ ...FILES, 'src/app.tsx': CODE });
  symlinkSync(
    resolve(import.meta.dirname, '../../../node_modules'),
    join(app.root, 'node_modules'),
  );
  expect(await app.run('types')).toMatchObject({ code: 0 });

  const file = join(app.root, 'src/app.tsx');
  const declarations = join(app.root, 'src/localoom-messages.d.ts');
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      jsx: ts.JsxEmit.ReactJSX,
    }),
    getScriptFileNames: () => [file, declarations],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  const lines = CODE.split('\n');
  const refused = editor
    .getSemanticDiagnostics(file)
    .map(({ start }) => lines[CODE.slice(0, start).split('\n').length - 1]);
  expect([...new Set(refused)]).toEqual(lines.filter((line) => line.endsWith('// wrong')));
  expect(editor.getSemanticDiagnostics(declarations)).toEqual([]);

  const call = CODE.indexOf("t('hello'");
  const offered = editor.getCompletionsAtPosition(file, call + 3, {})!.entries;
  expect(offered.map(({ name }) => name)).toEqual(expect.arrayContaining(['items', 'terms']));
  const tooltip = editor.getQuickInfoAtPosition(file, call)!.displayParts;
  expect(ts.displayPartsToString(tooltip)).toContain('Hello {name}');
});

test('--check fails on declarations that are out of date, and writes nothing', async () => {
  const app = appFolder(FILES);
  expect(await app.run('types --check')).toMatchObject({ code: 1 });
  expect(JSON.parse((await app.run('types --json')).stdout)).toEqual({
    file: 'localoom-messages.d.ts',
    keys: 9,
    changed: true,
  });
  expect(await app.run('types --check')).toMatchObject({ code: 0 });
});
