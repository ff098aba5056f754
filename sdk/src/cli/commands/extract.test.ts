import { describe, expect, test } from 'vitest';
import type { ExtractResult } from '../extract-report.ts';
import { type AppFolder, appFolder } from '../testing/app-folder.ts';

const ONE_FILE = { files: [{ path: 'locales/{locale}.json' }] };
const I18NEXT = { files: [{ path: 'locales/{locale}/{namespace}.json', format: 'i18next' }] };
const USE_T = `import { useT, T } from 'localoom/react'; const t = useT();`;
const INTL = `import { defineMessages, FormattedMessage } from 'react-intl';`;

function app(files: Record<string, unknown>, config: object = ONE_FILE): AppFolder {
  return appFolder({ 'localoom.config.json': { sourceLocale: 'en', ...config }, ...files });
}

async function extract(folder: AppFolder, flags = ''): Promise<ExtractResult> {
  return JSON.parse((await folder.run(`extract --json ${flags}`)).stdout);
}

/** Default texts by full name. */
async function textsIn(folder: AppFolder): Promise<Record<string, string | null>> {
  const { keys } = await extract(folder);
  return Object.fromEntries(keys.map((key) => [`${key.namespace}:${key.name}`, key.text]));
}

const withDefault = (id: string, text: string): string =>
  `intl.formatMessage({ id: ${JSON.stringify(id)}, defaultMessage: ${JSON.stringify(text)} });\n`;

describe('call styles', () => {
  test('lists keys with descriptions and locations, and changes nothing', async () => {
    const folder = app({
      'locales/en.json': { total: 'Total' },
      'src/cart.tsx': [
        USE_T,
        '// translators: On the button',
        '// that ends the order.',
        `t('pay'); t(\`errors.\${code}\`);`,
        `<T id="total" />; /* Translators: A noun. */`,
        `[].map((t) => t('shadowed')); t('pay');`,
      ].join('\r\n'),
    });
    const before = folder.contents();
    const { keys, dynamic } = await extract(folder);

    expect(keys).toEqual([
      {
        namespace: 'default',
        name: 'pay',
        text: null,
        description: 'On the button that ends the order.',
        status: 'new',
        locations: [
          { file: 'src/cart.tsx', line: 4, column: 3 },
          { file: 'src/cart.tsx', line: 6, column: 33 },
        ],
      },
      expect.objectContaining({ name: 'total', description: 'A noun.', status: 'present' }),
    ]);
    expect(dynamic).toMatchObject([{ prefix: 'errors.', suffix: '', line: 4 }]);
    expect((await folder.run('extract')).stdout).toContain('+ pay  src/cart.tsx:4:3 and 1 more');
    expect(folder.contents()).toEqual(before);
  });

  test("takes sentences from the app's own t, a path alias and a global, but not from a package's t", async () => {
    const folder = app(
      {
        'tsconfig.json': { compilerOptions: { paths: { '#app/*': ['./src/*'] } } },
        'src/i18n.ts': `
          export function t(text) { remember(text); return render(text); }
          export function T({ id }) { return t(id); }`,
        'src/a.tsx': `
          import { t, T } from '#app/i18n';
          t('Due: today. Pay {sum}.'); <T id="Don&rsquo;t <b>go</b>" />; __t('Save');`,
        'src/b.ts': `import { t } from 'tar'; t('archive.tar');`,
        'locales/en.json': { cart: { total: 'Total' } },
      },
      { ...ONE_FILE, globals: ['__t'] },
    );
    expect((await extract(folder, '--write')).problems).toEqual([]);
    expect(JSON.parse(folder.read('locales/en.json'))).toEqual({
      cart: { total: 'Total' },
      'Due: today. Pay {sum}.': 'Due: today. Pay {sum}.',
      'Don’t <b>go</b>': 'Don’t <b>go</b>',
      Save: 'Save',
    });
  });

  test('reads react-intl as FormatJS does', async () => {
    const folder = app({
      'src/a.jsx': `${INTL}
        const messages = defineMessages({ a: { id: 'a', defaultMessage: 'One ' + 'two', description: 'Why' } });
        this.props.intl.formatMessage({ id: 'b', defaultMessage: \` Two
          lines \` });
        intl.formatMessage(messages.a);
        <FormattedMessage id="c" defaultMessage="Fish &amp; chips" {...rest} />;
        <FormattedMessage defaultMessage="Hello" />;`,
    });
    expect(await textsIn(folder)).toEqual({
      'default:a': 'One two',
      'default:b': 'Two lines',
      'default:c': 'Fish & chips',
      'default:NhX4DJ': 'Hello',
    });
    expect((await extract(folder)).keys[0]!.description).toBe('Why');
  });

  test('reads svelte-i18n in markup and scripts', async () => {
    const folder = app({
      'src/lib/i18n.js': `export { _ } from 'svelte-i18n';`,
      'src/a.svelte': `<script>import { _ } from '$lib/i18n'; $: title = $_('title');</script>
        <!-- translators: A greeting. -->
        <p>{$_('hi', { default: 'Hi {name}' })} {$_({ id: 'bye', default: 'Bye' })}</p>`,
    });
    expect(await textsIn(folder)).toEqual({
      'default:title': null,
      'default:hi': 'Hi {name}',
      'default:bye': 'Bye',
    });
    expect((await extract(folder)).keys[1]!.description).toBe('A greeting.');
  });

  test("follows i18next's namespaces, prefixes and contexts", async () => {
    const folder = app(
      {
        'locales/en/shop.json': { passed: 'P', friend: 'F', friend_male: 'M', size_big: 'B' },
        'locales/en/common.json': {},
        'src/i18n.ts': `import i18n from 'i18next'; export default i18n.use(x); i18n.init({ defaultNS: 'common' });`,
        'src/a.tsx': `
          import { useTranslation } from 'react-i18next'; import i18n from './i18n';
          const { t } = useTranslation(['shop', 'common']);
          const [form] = useTranslation('shop', { keyPrefix: 'form' });
          t('a', 'Hi {{name}}'); t('common:b'); t('c', { ns: 'mail', defaultValue: 'C' }); form('d');
          t('Due: today'); t('friend', { context: 'male' }); t('size', { context: 'big' }); i18n.t('e');
          function label(t) { return t('passed') + t('nowhere'); }`,
      },
      I18NEXT,
    );
    expect(await textsIn(folder)).toEqual({
      'shop:a': 'Hi {name}',
      'common:b': null,
      'mail:c': 'C',
      'shop:form.d': null,
      'shop:Due: today': null,
      'shop:friend': null,
      'shop:size_big': null,
      'common:e': null,
      'shop:passed': null,
    });
    expect((await extract(folder)).problems).toMatchObject([
      { code: 'unknown-namespace', key: 'nowhere' },
    ]);
  });

  test("writes i18next's plurals and <Trans> in its own spelling", async () => {
    const folder = app(
      {
        'src/a.jsx': `
          import { t } from 'i18next'; import { Trans } from 'react-i18next';
          t('item', { count, defaultValue_one: 'One item', defaultValue_other: '{{count}} items' });
          t('row', { count });
          <Trans i18nKey="hi">
            Hi <strong>{{ name }}</strong>,{' '}
            <Link to="/">go
              home</Link><br />
          </Trans>;
          <Trans>Just words</Trans>;`,
      },
      I18NEXT,
    );
    await extract(folder, '--write');
    expect(JSON.parse(folder.read('locales/en/translation.json'))).toEqual({
      item_one: 'One item',
      item_other: '{{count}} items',
      row_one: 'row',
      row_other: 'row',
      hi: 'Hi <strong>{{name}}</strong>, <4>go home</4><br/>',
      'Just words': 'Just words',
    });
    expect((await extract(folder)).keys.filter(({ status }) => status !== 'present')).toEqual([]);
  });
});

describe('--write', () => {
  const source = withDefault('cart.total', 'Sum') + withDefault('cart.pay', 'Pay');

  test('keeps layout, texts and unused keys; --overwrite takes the defaults', async () => {
    const file = (...lines: string[]) =>
      ['{', '\t// Kept', '\t"old": "Old",', '\t"cart": {', ...lines, '\t}', '}'].join('\r\n');
    const folder = app({ 'src/a.js': source, 'locales/en.json': file('\t\t"total": "Total"') });

    await extract(folder, '--write --dry-run');
    expect(folder.read('locales/en.json')).toBe(file('\t\t"total": "Total"'));
    await extract(folder, '--write');
    expect(folder.read('locales/en.json')).toBe(file('\t\t"total": "Total",', '\t\t"pay": "Pay"'));
    const { files } = await extract(folder, '--write --overwrite');
    expect(folder.read('locales/en.json')).toBe(file('\t\t"total": "Sum",', '\t\t"pay": "Pay"'));
    expect(files).toEqual([{ path: 'locales/en.json', created: false, added: 0, changed: 1 }]);
  });

  test('keeps a sorted file sorted', async () => {
    const folder = app({ 'src/a.js': source, 'locales/en.json': { 'a.a': 'A', 'z.z': 'Z' } });
    await extract(folder, '--write');
    const names = Object.keys(JSON.parse(folder.read('locales/en.json')));
    expect(names).toEqual(['a.a', 'cart.pay', 'cart.total', 'z.z']);
  });

  test.each([
    ['flat', { 'cart.pay': 'Pay', 'cart.total': 'Sum' }],
    ['nested', { cart: { pay: 'Pay', total: 'Sum' } }],
  ])('creates a %s file', async (structure, expected) => {
    const folder = app({ 'src/a.js': source });
    await extract(folder, `--write --structure ${structure}`);
    expect(JSON.parse(folder.read('locales/en.json'))).toEqual(expected);
  });

  test('writes descriptions where the format has them', async () => {
    const folder = app(
      { 'src/a.js': `${USE_T}\nt('Pay now'); // translators: A button` },
      { files: [{ path: 'po/{locale}.po' }] },
    );
    await extract(folder, '--write');
    expect(folder.read('po/en.po')).toMatch(/#\. A button\n(.*\n)?msgid "Pay now"/);
  });

  test('names each fault with its place, and writes the rest', async () => {
    const folder = app({
      'src/a.js': withDefault('bad', 'Hi {name') + source + withDefault('cart.pay', 'Buy'),
      'src/b.js': 'const = ;',
      'src/b2.js': `${INTL}\n\x1b ${source}`,
      'src/c.js': `${USE_T} t('cart.bare'); useT('../../out')('x');`,
    });
    const run = await folder.run('extract --write --json');
    const { problems } = JSON.parse(run.stdout) as ExtractResult;

    expect(run.code).toBe(1);
    expect(problems.map(({ severity, file, line, key }) => [severity, file, line, key])).toEqual([
      ['error', 'src/b.js', 1, undefined],
      ['error', 'src/b2.js', 2, undefined],
      ['error', 'src/a.js', 1, 'bad'],
      ['warning', 'src/a.js', 4, 'cart.pay'],
      ['error', 'src/c.js', 1, 'x'],
      ['warning', 'src/c.js', 1, 'cart.bare'],
    ]);
    expect(JSON.parse(folder.read('locales/en.json'))).toEqual({
      'cart.bare': 'cart.bare',
      'cart.pay': 'Pay',
      'cart.total': 'Sum',
    });
  });

  test.each([
    [
      'a damaged source file',
      { 'src/a.js': source, 'locales/en.json': '{"a": ' },
      '--write',
      'unusable-files',
    ],
    ['no sources', {}, '--write', 'no-sources'],
    ['an unknown structure', { 'src/a.js': source }, '--write --structure deep', 'usage'],
  ])('changes nothing with %s', async (_, files, flags, code) => {
    const folder = app(files);
    const before = folder.contents();
    expect(await extract(folder, flags)).toMatchObject({ error: { code } });
    expect(folder.contents()).toEqual(before);
  });
});
