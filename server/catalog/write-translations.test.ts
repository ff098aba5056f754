import { expect, test } from 'vitest';
import { inTransaction, lockProject, type Tx } from '../platform/index.ts';
import { startService } from '../testing/index.ts';
import { createProject } from '../testing/project.ts';
import { BATCH_ROWS } from './batches.ts';
import { ensureKeys, ensureLocales, ensureNamespaces, writeTranslations } from './index.ts';

const service = await startService();

type Texts = [name: string, locale: string, text: string][];

async function importer() {
  const shop = await createProject(service, { locales: ['de', 'fr'] });
  const project = await shop.row();

  async function write(tx: Tx, texts: Texts, restate = false) {
    await lockProject(tx, project.id);
    const locales = await ensureLocales(tx, project, []);
    const namespaceId = (await ensureNamespaces(tx, project, ['default'])).get('default')!;
    const keys = await ensureKeys(
      tx,
      project,
      texts.map(([name]) => ({ namespaceId, name })),
    );
    const changes = texts.map(([, locale, text], index) => ({
      keyId: keys[index]!.id,
      localeId: locales.get(locale)!.id,
      text,
      restate,
    }));
    return writeTranslations(tx, project, changes, { author: 'CI', origin: 'import' });
  }
  const push = (texts: Texts, restate?: boolean) =>
    inTransaction(service.db, (tx) => write(tx, texts, restate));
  return { shop, project, write, push };
}

test('targets are checked against sources that come later in the same write', async () => {
  const { shop, push } = await importer();

  await push([
    ['hello', 'de', 'Hallo {Name}'],
    ['hello', 'fr', 'Salut {name}'],
    ['hello', 'en', 'Hello {name}'],
  ]);

  expect(await shop.translation('a', 'de')).toMatchObject({ broken: true, outdated: false });
  expect(await shop.translation('a', 'fr')).toMatchObject({ broken: false, outdated: false });
});

test('texts that look like other values stay text', async () => {
  const { shop, push } = await importer();
  const texts = ['2026-01-02T03:04:05.000Z', 'NULL', '007', 'true', '"a",\\', '', '\uFEFFa', '😀'];

  await push(texts.map((text) => [`${text}!`, 'en', text]));

  expect(await shop.list('/keys')).toMatchObject(
    texts.map((text) => ({ name: `${text}!`, source: text })),
  );
});

test('a write of several batches stores all, and a second one only what differs', async () => {
  const { shop, push } = await importer();
  const texts: Texts = Array.from({ length: BATCH_ROWS + 1 }, (_, n) => [
    `key.${n}`,
    'de',
    `Text ${n}`,
  ]);

  expect(await push(texts)).toBe(texts.length);
  await shop.takePending();

  expect(await push([['key.0', 'de', 'Neu'], ...texts.slice(1), ['key.1', 'fr', 'Un']])).toBe(2);
  expect(await shop.takePending()).toEqual({ de: ['a'], fr: ['b'] });
});

test('an import of the same text keeps its state unless it restates it', async () => {
  const { shop, push } = await importer();
  await shop.addKey('cart', 'Cart');
  await shop.translate('a', 'de', 'Korb', 'draft');

  expect(await push([['cart', 'de', 'Korb']])).toBe(0);
  expect(await push([['cart', 'de', 'Korb']], true)).toBe(1);
  expect((await shop.translation('a', 'de')).state).toBe('translated');
});

test('a held-back text is released by a person, not by an import that repeats it', async () => {
  const { shop, project, push } = await importer();
  await push([['cart', 'de', 'Korb']]);
  await service.db.translation.updateMany({
    where: { key: { projectId: project.id } },
    data: { heldBack: true },
  });

  expect(await push([['cart', 'de', 'Korb']])).toBe(0);
  expect(await shop.translate('a', 'de', 'Korb')).toMatchObject({ version: 2, heldBack: false });
});

test('a save does not wait for a running import that touches other rows', async () => {
  const { shop, write } = await importer();
  await shop.addKey('cart', 'Cart');
  await shop.addKey('total', 'Total');
  await shop.translate('a', 'de', 'Korb');

  await inTransaction(service.db, async (tx) => {
    await write(tx, [
      ['cart', 'en', 'Basket'],
      ['cart', 'de', 'Korb'],
      ['total', 'fr', 'Somme'],
      ['tax', 'en', 'Tax'],
    ]);
    expect((await shop.translate('a', 'de', 'Warenkorb')).version).toBe(2);
    expect((await shop.translate('b', 'de', 'Summe')).version).toBe(1);
  });

  expect(await shop.translation('a', 'de')).toMatchObject({ text: 'Warenkorb', outdated: true });
});

test('a first save that meets an import’s first text gets 412', async () => {
  const { shop, write } = await importer();
  await shop.addKey('cart', 'Cart');

  const { save } = await inTransaction(service.db, async (tx) => {
    await write(tx, [['cart', 'de', 'Korb']]);
    const save = shop.request(
      'PUT',
      '/keys/a/translations/de',
      { text: 'Wagen' },
      { 'if-match': '"0"' },
    );
    const waiting = () => service.db.$queryRaw`
      SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await expect.poll(waiting, { timeout: 10_000 }).toHaveLength(1);
    return { save };
  });

  expect((await save).status).toBe(412);
  expect(await shop.translation('a', 'de')).toMatchObject({ text: 'Korb', version: 1 });
});
