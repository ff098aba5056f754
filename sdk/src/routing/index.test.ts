import { afterEach, describe, expect, test, vi } from 'vitest';
import { compileMessages } from '../compiler/index.ts';
import { addMessages, createI18n } from '../runtime/index.ts';
import {
  createRouting,
  detectLocale,
  fromCookie,
  fromHash,
  fromHost,
  fromNavigator,
  fromPath,
  fromQuery,
  loadSlugs,
  negotiateLocale,
  persistLocale,
} from './index.ts';

afterEach(() => void vi.unstubAllGlobals());

test.each<[string | null, string[], string]>([
  ['en-GB,en;q=0.9,es-ES;q=0.8', ['fr', 'es', 'de'], 'es'],
  ['pl;q=0.2, DE ; Q=0.7', ['pl', 'de'], 'de'],
  ['de;q=0, pl;q=0.2', ['fr', 'de', 'pl'], 'pl'],
  ['de-AT, de;q=0', ['de', 'fr'], 'fr'],
  ['de-AT, de;q=0', ['de', 'de-AT'], 'de-AT'],
  ['*', ['de', 'fr'], 'fr'],
  ['fr;q=0, *', ['fr', 'de'], 'de'],
  ['*, fr;q=0.1', ['fr', 'de'], 'de'],
  ['de, *;q=0', ['fr', 'de'], 'de'],
  ['zh-TW', ['zh', 'zh-Hant'], 'zh-Hant'],
  ['zh-TW, de;q=0.5', ['zh', 'de'], 'de'],
  ['pt-br', ['pt-PT', 'pt_BR'], 'pt_BR'],
  ['no header at all;;', ['de'], 'fr'],
  ['de;q=1.2.3, x, pl;q=0.1', ['de', 'pl'], 'pl'],
  [null, ['de'], 'fr'],
])('Accept-Language %s among %j is %s', (header, available, result) => {
  expect(negotiateLocale(header, available, 'fr')).toBe(result);
});

describe('detectors', () => {
  const available = ['en', 'de', 'fr', 'it', 'pl', 'nl', 'pt-BR'];
  const url = 'https://it.example.org/pt-br/page?lang=pl&locale=xx#/page?locale=nl';
  const headers = { cookie: 'mylocale=pl; locale=fr-CA', 'accept-language': 'ja, de;q=0.5' };
  const request = { url, headers: new Headers(headers) };
  const all = [
    fromNavigator(),
    fromCookie(),
    fromQuery('lang'),
    fromHash(),
    fromPath(),
    fromHost(),
  ];
  const found = ['de', 'fr', 'pl', 'nl', 'pt-BR', 'it'];

  test('each reads its part of a request', () => {
    const options = { available, fallback: 'en', request };
    expect(all.map((detector) => detectLocale([detector], options))).toEqual(found);
    expect(detectLocale([fromHost({ 'it.example.org': 'de' })], options)).toBe('de');
  });

  test('each reads its part of the browser', () => {
    vi.stubGlobal('document', { cookie: headers.cookie });
    vi.stubGlobal('location', { href: url });
    vi.stubGlobal('navigator', { languages: ['ja', 'de-CH'] });
    const options = { available, fallback: 'en' };
    expect(all.map((detector) => detectLocale([detector], options))).toEqual(found);
  });

  test('the first that finds an available locale wins', () => {
    const options = { available, fallback: 'en', request };
    expect(detectLocale([fromQuery(), fromCookie(), fromPath()], options)).toBe('fr');
    expect(detectLocale([fromQuery(), fromPath(1)], options)).toBe('en');
  });

  test('persistLocale saves a switch, but not the locale that was detected', async () => {
    vi.stubGlobal('document', { cookie: '' });
    const i18n = createI18n({ locale: 'de', messages: {} });
    persistLocale(i18n);
    await i18n.ready;
    expect(document.cookie).toBe('');

    await i18n.setLocale('fr');
    expect(document.cookie).toMatch(/^locale=fr; path=\//);
  });
});

describe('routing', () => {
  const slugs = {
    en: { '/team': '/meet-the-team' },
    de: {
      '/team': '/triff-das-team',
      '/team/{member}/posts': '/beiträge-von-{member}',
      '/team/new/posts': '/neue-beiträge',
    },
  };
  const options = { locales: ['en', 'de', 'pt-BR'], defaultLocale: 'en', slugs };
  const routing = createRouting(options);

  test.each([
    ['/', 'de', '/de'],
    ['/team', 'en', '/en/meet-the-team'],
    ['/team/', 'de', '/de/triff-das-team/'],
    ['/team', 'pt-BR', '/pt-BR/team'],
    ['/teams', 'de', '/de/teams'],
    ['/team/a%2Fb%2525', 'de', '/de/triff-das-team/a%2Fb%2525'],
    ['/team/zo%C3%AB/posts', 'de', '/de/beitr%C3%A4ge-von-zo%C3%AB'],
    ['/team/new/posts', 'de', '/de/neue-beitr%C3%A4ge'],
  ])('%s in %s is %s, and back', (path, locale, address) => {
    expect(routing.localize(path, locale)).toBe(address);
    expect(routing.resolve(address)).toEqual({ locale, path });
  });

  test('a query and a hash are kept', () => {
    expect(routing.localize('/team?a=/team#b', 'de')).toBe('/de/triff-das-team?a=/team#b');
  });

  test.each([
    ['/', '/de'],
    ['/meet-the-team', '/de/triff-das-team'],
    ['/en/team', '/en/meet-the-team'],
    ['/de/meet-the-team', '/de/triff-das-team'],
    ['/pt-br', '/pt-BR'],
    ['/en/meet-the-team', undefined],
    ['/de/', undefined],
    ['/de/beitr%c3%a4ge-von-ada', undefined],
    ['/de/100%', undefined],
  ])('a visitor who prefers German goes from %s to %s', (from, to) => {
    expect(routing.redirect(from, 'de')).toBe(to);
  });

  test('without a prefix for the default locale, only / follows the preference', () => {
    const plain = createRouting({ ...options, prefixDefault: false, base: '/shop' });

    expect(plain.resolve('/shop/meet-the-team')).toEqual({ locale: 'en', path: '/team' });
    expect(plain.redirect('/shop/meet-the-team', 'de')).toBeUndefined();
    expect(plain.redirect('/shop/en/meet-the-team', 'de')).toBe('/shop/meet-the-team');
    expect(plain.redirect('/shop', 'de')).toBe('/shop/de');
    expect(plain.redirect('/shop/', 'en')).toBeUndefined();
  });

  test.each(['/en//example.org', '/en/\\example.org'])('%s never leads off the site', (from) => {
    const plain = createRouting({ ...options, prefixDefault: false });
    expect(plain.redirect(from, 'en')).toBe('/example.org');
  });

  test('alternates name the page in every locale', () => {
    expect(routing.alternates(new URL('https://example.org/de/triff-das-team?a'))).toEqual([
      { hreflang: 'en', href: 'https://example.org/en/meet-the-team' },
      { hreflang: 'de', href: 'https://example.org/de/triff-das-team' },
      { hreflang: 'pt-BR', href: 'https://example.org/pt-BR/team' },
      { hreflang: 'x-default', href: 'https://example.org/team' },
    ]);
  });

  test('slugs come from the catalog, and one that would break a page is left out', async () => {
    const texts = {
      '/team': ' das-team/ ',
      '/team/{member}': '/das-team/{member}',
      '/posts/{id}': '/beitrag',
      '/about': '/das-team',
      '/help': '/',
    };
    const i18n = createI18n({ locale: 'en', messages: {}, onError() {} });
    addMessages(i18n, 'de', compileMessages(texts), 'routes');

    expect(await loadSlugs(i18n, { locales: ['en', 'de'], paths: Object.keys(texts) })).toEqual({
      en: {},
      de: { '/team': '/das-team', '/team/{member}': '/das-team/{member}' },
    });
  });
});
