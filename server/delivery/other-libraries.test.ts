import i18next from 'i18next';
import HttpBackend from 'i18next-http-backend';
import ICU from 'i18next-icu';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { FormattedMessage, IntlProvider } from 'react-intl';
import { expect, test } from 'vitest';
import { eventually } from '../testing/eventually.ts';
import { createPublishedProject, startService } from '../testing/index.ts';

const service = await startService();
await service.listen();
const shop = await createPublishedProject(service, { locales: ['pl'] });
const items = await shop.addKey('cart.items', '{n, plural, one {# item} other {# items}}');
const terms = await shop.addKey('terms', 'Read <b>this</b>, {name}');
await shop.addKey('Due: today', "It''s due");
await shop.translate(
  items.id,
  'pl',
  '{n, plural, one {# rzecz} few {# rzeczy} many {# rzeczy!} other {# rzeczy}}',
);
await shop.translate(terms.id, 'pl', '{name}, przeczytaj <b>to</b>');
await shop.publish();

test('i18next renders the plain JSON, and its missing key reaches the report', async () => {
  const { missingKeysUrl } = (await shop.request('GET', '/delivery')).body;
  const i18n = i18next.createInstance().use(HttpBackend).use(ICU);
  await i18n.init({
    lng: 'pl',
    fallbackLng: 'en',
    ns: 'default',
    defaultNS: 'default',
    keySeparator: false,
    nsSeparator: false,
    saveMissing: true,
    backend: {
      loadPath: `${shop.cdnUrl}/messages/{{lng}}/{{ns}}.json`,
      addPath: `${missingKeysUrl}/{{lng}}/{{ns}}`,
    },
  });

  expect(i18n.t('cart.items', { n: 5 })).toBe('5 rzeczy!');
  expect(i18n.t('Due: today')).toBe("It's due");
  i18n.t('cart.coupon');

  await eventually(async () =>
    expect(await shop.list('/reports/missing', { kind: 'unknown', locale: 'pl' })).toMatchObject([
      { namespace: 'default', name: 'cart.coupon', count: 1 },
    ]),
  );
  expect(await shop.findKey('cart.coupon')).toBeUndefined();
});

test('react-intl renders the plain JSON', async () => {
  const messages = await (await fetch(`${shop.cdnUrl}/messages/pl/default.json`)).json();
  const render = (id, values) =>
    renderToStaticMarkup(
      createElement(
        IntlProvider,
        { locale: 'pl', messages },
        createElement(FormattedMessage, { id, values }),
      ),
    );

  expect(render('cart.items', { n: 3 })).toBe('3 rzeczy');
  expect(render('terms', { name: 'Ada', b: (parts) => createElement('b', null, ...parts) })).toBe(
    'Ada, przeczytaj <b>to</b>',
  );
});
