import { afterEach, expect, test, vi } from 'vitest';
import { eventually } from '../../../server/testing/eventually.ts';
import { createProject, startService } from '../../../server/testing/index.ts';
import { createI18n } from './index.ts';
import { reportMissingKeys } from './missing-keys.ts';

const service = await startService();
await service.listen();
afterEach(() => vi.restoreAllMocks());

async function appWith(options) {
  const shop = await createProject(service, { locales: ['de'] });
  const url = (await shop.request('GET', '/delivery')).body.missingKeysUrl;
  const onError = reportMissingKeys({ url, delay: 0, ...options });
  return { shop, i18n: createI18n({ locale: 'de', messages: {}, onError }) };
}

test('misses reach the report in batches, each once however often it renders', async () => {
  const { shop, i18n } = await appWith({});
  const requests = vi.spyOn(globalThis, 'fetch');

  for (let render = 0; render < 600; render++) i18n.t(`lost.${render % 150}`);

  await eventually(async () => {
    const items = await shop.list('/reports/missing', { kind: 'unknown', locale: 'de' });
    expect(items.map(({ count }) => count)).toEqual(Array(150).fill(1));
  });
  expect(requests).toHaveBeenCalledTimes(2);
});

test('a page load outside the sample sends nothing', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
  const outside = await appWith({ sampleRate: 0.4 });
  const inside = await appWith({ sampleRate: 0.6 });
  const requests = vi.spyOn(globalThis, 'fetch');

  outside.i18n.t('outside');
  inside.i18n.t('inside');

  await eventually(() => expect(requests).toHaveBeenCalled());
  expect(requests.mock.calls.map(([, { body }]) => JSON.parse(body).keys[0].name)).toEqual([
    'inside',
  ]);
});
