import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markPending } from '../catalog/index.ts';
import { startService } from '../testing/index.ts';
import { createPublishedProject } from '../testing/published.ts';

const service = await startService();
const LOCALES = ['en', 'de', 'de-CH'];

const key = fc.nat(1);
const locale = fc.constantFrom(...LOCALES);
const save = fc.record({
  type: fc.constant('save'),
  key,
  locale,
  suffix: fc.constantFrom('', '', ' {name}', ' {count}', ' {'),
  state: fc.constantFrom('translated', 'translated', 'draft'),
});
const step = fc.oneof(
  { weight: 8, arbitrary: save },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constant('clear'),
      key,
      locale: fc.constantFrom('de', 'de-CH'),
    }),
  },
  { weight: 3, arbitrary: fc.record({ type: fc.constant('publish') }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('publish'), locale }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('deploy') }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('rollback'), release: fc.nat() }) },
);

test('after any history, every build renders, and nothing that is pending was missed', async () => {
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 30 }), play), {
    seed: 7,
    numRuns: 8,
  });
}, 120_000);

async function play(steps) {
  const shop = await createPublishedProject(service, { locales: LOCALES.slice(1) });
  const ids = [(await shop.addKey('one', 'One')).id, (await shop.addKey('two', 'Two {name}')).id];
  const allTexts = () => Promise.all(LOCALES.map(shop.texts));
  const apps = [];
  let latest = await shop.publish();

  for (const [index, { type, key, locale, suffix, state, release }] of steps.entries()) {
    const path = `/keys/${ids[key]}/translations/${locale}`;
    if (type === 'save') await shop.request('PUT', path, { text: `#${index}${suffix}`, state });
    if (type === 'clear') await shop.request('DELETE', path);
    if (type === 'deploy') apps.push(await deployWithSourceValues(shop, ids));
    if (type === 'publish') latest = await shop.publish(locale && [locale]);
    if (type === 'rollback') latest = await shop.rollBack(1 + (release % latest));
    if (type === 'publish' || type === 'rollback')
      await Promise.all(apps.map((render) => render()));
  }

  await shop.publish();
  const incremental = await allTexts();
  await markPending(service.db, await shop.row());
  await shop.publish();
  expect(await allTexts()).toEqual(incremental);
}

/** An app that passes just what the source texts use today. Gives a way to render all of it. */
async function deployWithSourceValues(shop, ids) {
  const app = await shop.deploy(ids);
  const { keys } = (await shop.request('GET', '/releases/latest/snapshot')).body;
  return async () => {
    for (const { id, source } of keys) {
      const values = Object.fromEntries(
        [...source.matchAll(/{(\w+)}/g)].map(([, name]) => [name, 1]),
      );
      for (const locale of LOCALES) await app.render(locale, id, values);
    }
  };
}
