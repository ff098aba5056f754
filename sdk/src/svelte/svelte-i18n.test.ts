import { derived, get } from 'svelte/store';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

type Library = typeof import('./index.ts');

let copies = 0;

/** Both keep their state in the module, so each test takes a fresh copy. */
const LIBRARIES: Record<string, () => Promise<Library>> = {
  'svelte-i18n': () => import(`${import.meta.resolve('svelte-i18n')}?copy=${copies++}`),
  'localoom/svelte': () => (vi.resetModules(), import('./index.ts')),
};

const MOMENT = new Date(2024, 2, 5, 15, 4, 9);

const EN = {
  plain: 'Plain',
  hello: 'Hello {name}',
  boxes: '{n, plural, =0 {No boxes} one {# box} other {# boxes}}',
  onlyEnglish: 'Only English',
  untranslated: 'Not yet',
  tagged: 'Go <a href="/x">{name}</a>',
  broken: 'Hello {name',
  'flat.name': 'Flat',
  page: { title: 'Title', 'two.parts': 'Two', steps: ['One', { text: 'Second' }] },
};
const DE = { plain: 'Schlicht', hello: 'Hallo {name}', untranslated: '' };

function stubBrowser(address = 'https://example.org/'): Record<string, string> {
  const html: Record<string, string> = {};
  const setAttribute = (name: string, value: string): void => void (html[name] = value);
  const documentElement = Object.defineProperty(html, 'setAttribute', { value: setAttribute });
  const navigator = { language: 'pt-BR', languages: ['pt-BR'] };
  vi.stubGlobal('document', { documentElement, getElementById: () => null });
  vi.stubGlobal('window', { location: new URL(address), navigator, setTimeout });
  return html;
}

function deferred(): { load: () => Promise<unknown>; arrive(texts: object): void } {
  let arrive!: (texts: object) => void;
  const promise = new Promise((resolve) => (arrive = resolve));
  return { load: () => promise, arrive };
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

async function started(name: string, options = {}): Promise<Library> {
  const library = await LIBRARIES[name]!();
  library.addMessages('en', EN);
  library.addMessages('de', DE);
  library.init({ fallbackLocale: 'en', ...options });
  return library;
}

test('every export of svelte-i18n is there', async () => {
  const [theirs, ours] = await Promise.all(Object.values(LIBRARIES).map((load) => load()));
  expect(Object.keys(ours!).sort()).toEqual([...Object.keys(theirs!), 'getI18n'].sort());
});

describe.each(Object.keys(LIBRARIES))('%s', (name) => {
  const load = LIBRARIES[name]!;

  test.each(['_', 't', 'format'] as const)('%s formats by ID or by one object', async (store) => {
    const $t = get((await started(name))[store]);

    expect($t('plain')).toBe('Plain');
    expect($t('boxes', { values: { n: 1200 } })).toBe('1,200 boxes');
    expect($t({ id: 'hello', values: { name: 'Ada' }, locale: 'de' })).toBe('Hallo Ada');
    expect($t('hello')).toBe('Hello {name}');
  });

  test('names may be flat, nested or both', async () => {
    const $t = get((await started(name))._);
    const names = ['flat.name', 'page.title', 'page.two.parts', 'page.steps.1.text'];
    expect(names.map((id) => $t(id))).toEqual(['Flat', 'Title', 'Two', 'Second']);
  });

  test('a region falls back to its language, and that to the fallback locale', async () => {
    const { _, locale } = await started(name, { initialLocale: 'de-AT' });
    const names = ['plain', 'onlyEnglish', 'untranslated'];

    expect(get(locale)).toBe('de-AT');
    expect(names.map((id) => get(_)(id))).toEqual(['Schlicht', 'Only English', 'Not yet']);
  });

  test('a missing message shows what the handler gives, its default, or its ID', async () => {
    const handleMissingMessage = vi.fn(({ id }) => (id === 'handled' ? 'Handled' : undefined));
    const $t = get((await started(name, { handleMissingMessage }))._);

    expect($t('handled', { default: 'No' })).toBe('Handled');
    expect(handleMissingMessage).toHaveBeenCalledWith({
      locale: 'en',
      id: 'handled',
      defaultValue: 'No',
    });
    expect($t('other', { default: 'Hi {name}', values: { name: 'Ada' } })).toBe('Hi Ada');
    expect($t('other')).toBe('other');
  });

  test('a missing message warns only when asked to', async () => {
    get((await started(name))._)('other');
    expect(console.warn).not.toHaveBeenCalled();
    get((await started(name, { warnOnMissingMessages: true }))._)('other');
    expect(console.warn).toHaveBeenCalledOnce();
  });

  test('a broken message is shown as it is, with a warning', async () => {
    expect(get((await started(name))._)('broken', { values: {} })).toBe('Hello {name');
    expect(console.warn).toHaveBeenCalledOnce();
  });

  test('tags are text, unless ignoreTag is off', async () => {
    const values = { name: 'Ada', b: (parts: unknown[]) => `*${parts}*` };
    expect(get((await started(name))._)('tagged', { values })).toBe('Go <a href="/x">Ada</a>');

    const $t = get((await started(name, { ignoreTag: false }))._);
    expect($t('other', { default: '<b>{name}</b>', values })).toBe('*Ada*');
  });

  test('formatting before a locale is set throws', async () => {
    const { _, number, locale } = await load();
    expect(get(locale)).toBeNull();
    expect(() => get(_)('plain')).toThrow(/locale/);
    expect(() => get(number)(1)).toThrow(/locale/);
  });

  test('an initial locale that is none gives way to the fallback locale', async () => {
    expect(get((await started(name, { initialLocale: 'not a locale' })).locale)).toBe('en');
  });

  test('json gives a text or a subtree', async () => {
    const $json = get((await started(name)).json);
    expect($json('page.steps')).toEqual(EN.page.steps);
    expect($json('hello', 'de')).toBe('Hallo {name}');
    expect($json('other')).toBeUndefined();
  });

  test('addMessages merges deeply into dictionary and locales', async () => {
    const { addMessages, dictionary, locales, _ } = await load();
    addMessages('en', { a: { b: '1', list: ['x'] } }, { a: { c: '2', list: ['y'] } });
    addMessages('fr', { a: '3' });

    expect(get(dictionary).en).toEqual({ a: { b: '1', c: '2', list: ['x', 'y'] } });
    expect(get(locales)).toEqual(['en', 'fr']);
    dictionary.set({ it: { a: 'Ciao' } });
    expect(get(_)('a', { locale: 'it' })).toBe('Ciao');
  });

  test('subscribers hear of a new locale and of new messages', async () => {
    const { _, locale, addMessages } = await started(name);
    const seen: string[] = [];
    derived(_, ($t) => $t('plain')).subscribe((text) => seen.push(text));

    locale.set('de');
    addMessages('de', { plain: 'Einfach' });
    locale.update(() => 'en');

    expect(seen).toEqual(['Plain', 'Schlicht', 'Einfach', 'Plain']);
  });

  test('register loads a locale and its fallback once, before the switch', async () => {
    const { register, init, locale, locales, isLoading, waitLocale, _ } = await load();
    const french = vi.fn(async () => ({}));
    const german = vi.fn(async () => ({ default: DE }));
    register('en', async () => EN);
    register('de', german);
    register('de', german);
    register('fr', french);
    expect(get(locales)).toEqual(['en', 'de', 'fr']);

    const starting = init({ fallbackLocale: 'en', initialLocale: 'de' });
    expect([get(locale), get(isLoading)]).toEqual([null, true]);
    await Promise.all([waitLocale(), starting]);

    expect([get(locale), get(isLoading)]).toEqual(['de', false]);
    expect([get(_)('plain'), get(_)('onlyEnglish')]).toEqual(['Schlicht', 'Only English']);
    expect(german).toHaveBeenCalledOnce();
    expect(french).not.toHaveBeenCalled();
  });

  test('waitLocale runs a later loader, or those of another locale', async () => {
    const { register, waitLocale, locale, _ } = await started(name);
    register('en', async () => ({ later: 'Later' }));
    register('fr', async () => ({ plain: 'Simple' }));
    await waitLocale();
    await waitLocale('fr');

    expect([get(_)('later'), get(_)('plain', { locale: 'fr' })]).toEqual(['Later', 'Simple']);
    expect(get(locale)).toBe('en');
  });

  test('a failed loader rejects the switch, and the locale stays', async () => {
    const { register, locale, isLoading } = await started(name);
    register('fr', () => Promise.reject(new Error('offline')));

    await expect(locale.set('fr')).rejects.toThrow('offline');
    expect([get(locale), get(isLoading)]).toEqual(['en', false]);
  });

  test('in a browser, isLoading waits for loadingDelay, and <html lang> follows', async () => {
    const { register, locale, isLoading } = await started(name, { loadingDelay: 50 });
    vi.useFakeTimers();
    const html = stubBrowser();
    const french = deferred();
    register('fr', french.load);

    const switching = locale.set('fr');
    expect(get(isLoading)).toBe(false);
    vi.advanceTimersByTime(50);
    expect(get(isLoading)).toBe(true);
    french.arrive({});
    await switching;

    expect([get(isLoading), html.lang]).toEqual([false, 'fr']);
  });

  test('number, date and time take options, named formats and a locale', async () => {
    const formats = { number: { euro: { style: 'currency', currency: 'EUR' } } };
    const { number, date, time, _ } = await started(name, { formats });

    expect([
      get(number)(1234.5),
      get(number)(1234.5, { locale: 'de', maximumFractionDigits: 0 }),
      get(number)(5, { format: 'euro' }),
      get(number)(2e6, { format: 'compactLong' }),
      get(_)('other', { default: '{n, number, euro}', values: { n: 5 } }),
      get(date)(MOMENT),
      get(date)(MOMENT, { format: 'full', locale: 'de' }),
      get(date)(MOMENT, { month: 'long' }),
      get(time)(MOMENT, { locale: 'de' }),
      get(time)(MOMENT, { locale: 'de', format: 'medium' }),
    ]).toEqual([
      '1,234.5',
      '1.235',
      '€5.00',
      '2 million',
      '€5.00',
      '3/5/24',
      'Dienstag, 5. März 2024',
      'March',
      '15:04',
      '15:04:09',
    ]);
    expect(() => get(number)(1, { format: 'nothing' })).toThrow(/nothing/);
  });

  test('the formatter getters give cached Intl objects for the locale', async () => {
    const library = await started(name, { initialLocale: 'de' });

    expect(library.getNumberFormatter().format(1234.5)).toBe('1.234,5');
    expect(library.getDateFormatter().format(MOMENT)).toBe('5.3.24');
    expect(library.getTimeFormatter().format(MOMENT)).toBe('15:04');
    expect(library.getNumberFormatter()).toBe(library.getNumberFormatter());
    expect(library.getMessageFormatter('{n, number}').format({ n: 1000 })).toBe('1.000');
    expect(() => library.getMessageFormatter('{')).toThrow();
  });

  test('unwrapFunctionStore follows the store, and defineMessages gives its input', async () => {
    const { unwrapFunctionStore, defineMessages, _, locale } = await started(name);
    const { plain } = defineMessages({ plain: { id: 'plain' } });
    const $t = unwrapFunctionStore(_);
    locale.set('de');

    expect($t(plain)).toBe('Schlicht');
    $t.freeze();
    expect($t(plain)).toBe('Schlicht');
  });

  test('the getLocaleFrom… family reads the browser, and gives null without one', async () => {
    const library = await load();
    const readAll = (): unknown[] => [
      library.getLocaleFromNavigator(),
      library.getLocaleFromHostname(/^(.*?)\./),
      library.getLocaleFromPathname(/^\/(.*?)\//),
      library.getLocaleFromQueryString('lang'),
      library.getLocaleFromHash('lang'),
      library.getLocaleFromHash('other'),
    ];

    expect(readAll()).toEqual([null, null, null, null, null, null]);
    stubBrowser('https://fr.example.org/it/page?a=1&lang=es#lang=nl');
    expect(readAll()).toEqual(['pt-BR', 'fr', 'it', 'es', 'nl', null]);
  });
});

/** docs/guides/svelte.md lists these. */
test.each<[string, (library: Library) => unknown, unknown, unknown]>([
  [
    'a message without values is ICU too',
    ({ _ }) => get(_)('other', { default: "It''s '{'open'}'" }),
    "It''s '{'open'}'",
    "It's {open}",
  ],
  ['a missing value', ({ _ }) => get(_)('boxes', { values: {} }), EN.boxes, '{n}'],
  [
    'a text that fell back keeps its plural rules',
    ({ _, locale }) => (locale.set('ru'), get(_)('boxes', { values: { n: 21 } })),
    '21 box',
    '21 boxes',
  ],
  [
    "a call's own locale also formats its numbers",
    ({ _ }) => get(_)('boxes', { values: { n: 1200 }, locale: 'de' }),
    '1,200 boxes',
    '1.200 boxes',
  ],
  [
    'the last of two switches wins',
    async ({ register, locale }) => {
      const french = deferred();
      register('fr', french.load);
      const first = locale.set('fr');
      locale.set('de');
      french.arrive({});
      await first;
      return get(locale);
    },
    'fr',
    'de',
  ],
  [
    'a failed loader is tried again',
    async ({ register, locale, _ }) => {
      const loader = vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue({ plain: 'Oui' });
      register('fr', loader);
      await Promise.allSettled([locale.set('fr')]);
      await locale.set('fr');
      return get(_)('plain');
    },
    'Plain',
    'Oui',
  ],
  [
    '<html dir>',
    ({ locale }) => [stubBrowser(), locale.set('ar')][0],
    { lang: 'ar' },
    { lang: 'ar', dir: 'rtl' },
  ],
])('differs on purpose: %s', async (_, observe, theirs, ours) => {
  expect(await observe(await started('svelte-i18n'))).toEqual(theirs);
  expect(await observe(await started('localoom/svelte'))).toEqual(ours);
});
