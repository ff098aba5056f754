import { expect, test } from 'vitest';
import { canonicalLocale } from '../locale/index.ts';
import { detectFormat, detectPlace } from './index.ts';

test.each([
  ['res/values/strings.xml', 'en', 'default'],
  ['res/values-b+sr+Latn/arrays.xml', 'sr-Latn', 'arrays'],
  ['res/values-pt-rBR/strings.xml', 'pt-BR', 'default'],
  ['res/values-de-land/strings.xml', 'de', 'strings-land'],
  ['res/values-night/strings.xml', 'en', 'strings-night'],
  ['de.lproj/InfoPlist.strings', 'de', 'InfoPlist'],
  ['Base.lproj/Localizable.stringsdict', 'en', 'default'],
  ['locale/sr@latin/LC_MESSAGES/shop.po', 'sr-Latn', 'shop'],
  ['locales/de/messages.po', 'de', 'default'],
  ['po/pt_BR.po', 'pt-BR', 'default'],
  ['locale/shop.pot', 'en', 'shop'],
  ['messages_pt_BR.properties', 'pt-BR', 'default'],
  ['i18n/sign_in_de.properties', 'de', 'sign_in'],
  ['src/errors.properties', 'en', 'errors'],
  ['web_app.properties', 'en', 'web_app'],
  ['messages.de-CH.xlf', 'de-CH', 'default'],
])('%s is %s, in the namespace %s', (path, locale, namespace) => {
  const place = detectPlace({ path }, detectFormat({ path, content: new Uint8Array() }), {
    sourceLocale: 'en',
  });
  expect([canonicalLocale(place.locale!), place.namespace]).toEqual([locale, namespace]);
});
