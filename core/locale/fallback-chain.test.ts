import { expect, test } from 'vitest';
import cases from './fixtures/locales.json';
import { fallbackChain } from './index.ts';

test.each(cases.fallback)('$from falls back along $chain', ({ locales, from, chain }) => {
  expect(fallbackChain(from, { locales, sourceLocale: 'en' })).toEqual(chain);
});

const locales =
  'en en-GB de de-AT de-CH es es-419 es-MX gl pt pt-BR sr sr-Latn zh zh-CN zh-Hant zh-HK zh-TW';
const chainOf = (code, fallbacks?, sourceLocale = 'en') =>
  fallbackChain(code, { locales: locales.split(' '), sourceLocale, fallbacks }).join(' ');

test.each([
  'en',
  'en-GB en',
  'de-AT de en',
  'es-MX es-419 es en',
  'sr-Latn en',
  'sr-Latn-RS sr-Latn en',
  'zh-CN zh en',
  'zh-TW zh-Hant en',
  'zh-Hant en',
  'zh-Hant-HK zh-HK zh-Hant en',
])('by default a chain stays in one language and script: %s', (chain) => {
  expect(chainOf(chain.split(' ')[0])).toBe(chain);
});

test('chosen fallbacks replace the default and bring their own', () => {
  expect(chainOf('gl', { gl: ['pt-BR', 'es'] })).toBe('gl pt-BR es pt en');
  expect(chainOf('zh-TW', { 'zh-TW': ['zh'] })).toBe('zh-TW zh en');
  expect(chainOf('de-CH', { 'de-CH': ['en', 'de'] })).toBe('de-CH en');
  expect(chainOf('de-CH', { 'de-CH': [] })).toBe('de-CH de en');
});

test('a cycle or a deleted locale does no harm', () => {
  expect(chainOf('gl', { gl: ['fr', 'es'], es: ['gl'] })).toBe('gl es en');
});

test('a regional source locale still comes last', () => {
  expect(chainOf('de-AT', {}, 'de-CH')).toBe('de-AT de de-CH');
});
