import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { compileMessages } from '../compiler/index.ts';
import { addMessages, createI18n } from '../runtime/index.ts';
import { I18nProvider, T, useLocale, useT } from './index.ts';

function html(text, element) {
  const messages = compileMessages({ m: text }, { extensions: true });
  const i18n = createI18n({ locale: 'de', messages });
  addMessages(i18n, 'de', { m: 'Kasse' }, 'checkout');
  return renderToStaticMarkup(<I18nProvider i18n={i18n}>{element}</I18nProvider>);
}

test('a tag takes an element or a function, with no warning about keys', () => {
  const warn = vi.spyOn(console, 'error');
  const values = { a: (children) => <a href="/">{children}</a>, b: <strong />, icon: <hr /> };

  expect(html('<a>Go <b>now</b> {icon}</a>!', <T id="m" values={values} />)).toBe(
    '<a href="/">Go <strong>now</strong> <hr/></a>!',
  );
  expect(warn).not.toHaveBeenCalled();
});

test("an element takes a message's attributes, and keeps its own", () => {
  const values = { a: <a href="/own" />, tip: 'Hilfe' };

  expect(html('<a title={tip} href="/other">x</a>', <T id="m" values={values} />)).toBe(
    '<a href="/own" title="Hilfe">x</a>',
  );
});

test('a value stays text', () => {
  expect(html('{v}', <T id="m" values={{ v: '<img onerror=x>' }} />)).toBe('&lt;img onerror=x&gt;');
});

test('the hooks give the locale and a scope', () => {
  const Title = () => `${useLocale().locale} ${useT()('m')} ${useT(['checkout', 'default'])('m')}`;

  expect(html('Start', <Title />)).toBe('de Start Kasse');
});

test('a missing provider is named', () => {
  expect(() => renderToStaticMarkup(<T id="m" />)).toThrow('I18nProvider');
});
