import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { backUp, restore } from '../../../backup/index.ts';
import { eventually } from '../../../testing/eventually.ts';
import { createDatabase, startService } from '../../../testing/index.ts';
import { inCapitals } from '../testing/mock-providers.ts';
import { createMachineProject } from '../testing/project.ts';
import { MOST_FAILURES, runStep } from './step.ts';

const LOCALOOM_SECRET_KEY = 'a secret key that is long enough';
const service = await startService({ LOCALOOM_SECRET_KEY });
const JOB = '/machine-jobs/de';

async function shopWith(kind, count, options = {}) {
  const shop = await createMachineProject(service, kind, options);
  const entries = Array.from({ length: count }, (_, n) => [`k${n}`, `Text ${n} for {name}`]);
  await shop.importSources(Object.fromEntries(entries));
  const drafts = async () =>
    (await shop.list('/keys', { locale: 'de', state: 'draft' })).map((key) => key.translation.text);
  return { ...shop, drafts, expected: entries.map((_, n) => `TEXT ${n} FOR {name}`) };
}

/** Holds the next request until the test lets it through. */
function holdNext(mock) {
  return new Promise((arrived) => {
    mock.intercept = () => {
      mock.intercept = undefined;
      return new Promise((release) => arrived(release));
    };
  });
}

test.each(['deepl', 'libretranslate', 'openai'])(
  '%s: mangled placeholders are dropped, and the rest is kept',
  async (kind) => {
    const shop = await shopWith(kind, 30);
    const manglers = [
      (text) => text.replace(/<x.*x>|\[X0X\]/, 'Name'),
      (text) => text.replace(/<x.*x>|\[X0X\]/, '{Name}'),
      (text) => text.replace(/<\/x>|X\]/, ''),
      (text) => text + text,
      () => '',
    ];
    shop.mock.translate = (text) => (manglers[/\d+/.exec(text)?.[0]] ?? inCapitals)(text);

    expect((await shop.request('POST', JOB)).body).toMatchObject({ status: 'running', total: 30 });
    const job = await shop.jobLike({ status: 'done', drafted: 25, dropped: 5 });

    expect(job.drops.map(({ name }) => name)).toEqual(['k0', 'k1', 'k2', 'k3', 'k4']);
    expect(await shop.drafts()).toEqual(shop.expected.slice(5));
  },
);

test.each(['deepl', 'openai'])(
  '%s: the end of the quota stops the job, and a resume pays for nothing twice',
  async (kind) => {
    const shop = await shopWith(kind, 70);
    shop.mock.quota = 55;

    await shop.request('POST', JOB);
    const { drafted, problem } = await shop.jobLike({ status: 'stopped' });
    expect(problem).toContain('quota is used up');
    expect(drafted).toBe(shop.mock.translated.length);
    expect(await shop.drafts()).toEqual(shop.expected.slice(0, drafted));

    shop.mock.quota = Infinity;
    await shop.request('POST', `${JOB}/resume`);
    await shop.jobLike({ status: 'done', drafted: 70, total: 70, problem: null });
    expect(shop.mock.translated).toHaveLength(70);
  },
);

test('a rate limit in the middle of a split request loses nothing, and is waited out', async () => {
  const shop = await shopWith('libretranslate', 20);
  shop.mock.quota = 12;

  await shop.request('POST', JOB);
  await shop.jobLike({
    status: 'running',
    drafted: 10,
    problem: 'LibreTranslate asks for fewer requests.',
  });
  shop.mock.quota = Infinity;

  await shop.jobLike({ status: 'done', drafted: 20 });
  expect(shop.mock.translated.filter((text) => text !== 'Hello')).toHaveLength(20);
});

test('a request that times out is repeated with fewer texts', async () => {
  const shop = await shopWith('deepl', 80, { timeoutSeconds: 2 });
  shop.mock.intercept = () => (shop.mock.requests.length === 2 ? new Promise(() => {}) : undefined);

  await shop.request('POST', JOB);
  await shop.jobLike({ status: 'done', drafted: 80 });

  expect(shop.mock.requests.slice(0, 3).map(({ text }) => text.length)).toEqual([50, 30, 13]);
  expect(await shop.drafts()).toEqual(shop.expected);
});

test('a provider that stays down stops the job, but one text that it fails on does not', async () => {
  const shop = await shopWith('deepl', 3);
  const failure = [503, { message: 'Try later' }, { 'retry-after': '600' }];
  async function lastAttempt() {
    await shop.jobLike({ status: 'running', problem: 'DeepL answered with status 503: Try later' });
    const { id: projectId } = await shop.row();
    const { localeId, turn } = await service.db.machineJob.findFirstOrThrow({
      where: { locale: { projectId } },
    });
    await runStep(service.app, { projectId, localeId, turn, size: 1, failures: MOST_FAILURES });
  }

  shop.mock.intercept = () => failure;
  await shop.request('POST', JOB);
  await lastAttempt();
  await shop.jobLike({ status: 'stopped', dropped: 0 });

  shop.mock.intercept = ({ text }) => (text[0].includes('Text 0') ? failure : undefined);
  await shop.request('POST', `${JOB}/resume`);
  await lastAttempt();
  await shop.jobLike({ status: 'done', drafted: 2, dropped: 1 });
});

test('a language that the provider lacks stops the job at once', async () => {
  const shop = await shopWith('deepl', 60, { locales: ['cy'] });

  await shop.request('POST', '/machine-jobs/cy');
  const { problem } = await shop.jobLike({ status: 'stopped', dropped: 0 });

  expect(problem).toContain("'target_lang' not supported");
  expect(shop.mock.requests).toHaveLength(2);
});

test('a cancel keeps the request that is under way, and a resume does the rest', async () => {
  const shop = await shopWith('deepl', 60);
  const held = holdNext(shop.mock);
  await shop.request('POST', JOB);
  const release = await held;

  expect((await shop.request('POST', JOB)).status).toBe(409);
  await shop.request('POST', `${JOB}/cancel`);
  release();
  await shop.jobLike({ status: 'cancelled', drafted: 50, total: 60 });

  await shop.request('POST', `${JOB}/resume`);
  await shop.jobLike({ status: 'done', drafted: 60 });
  expect(shop.mock.translated).toHaveLength(60);
});

test('a stopped job and its provider’s key outlast a backup and a restore', async () => {
  const shop = await shopWith('deepl', 60);
  shop.mock.quota = 50;
  await shop.request('POST', JOB);
  await shop.jobLike({ status: 'stopped', drafted: 50 });

  const output = new PassThrough();
  const [backup] = await Promise.all([
    buffer(output),
    backUp(service.app.config.databaseUrl!, output),
  ]);
  const DATABASE_URL = await createDatabase();
  await restore(DATABASE_URL, Readable.from([backup]));
  const restored = await startService({ DATABASE_URL, LOCALOOM_SECRET_KEY });
  shop.mock.quota = Infinity;
  await restored.request('POST', `/projects/${shop.slug}${JOB}/resume`);

  await eventually(async () => {
    const { body } = await restored.request('GET', `/projects/${shop.slug}/machine-jobs`);
    expect(body.items).toMatchObject([{ status: 'done', drafted: 60 }]);
  });
  expect(shop.mock.translated).toHaveLength(60);
});

test('what people change while the provider works wins', async () => {
  const shop = await shopWith('deepl', 3);
  const [first, second] = await shop.list('/keys');
  const held = holdNext(shop.mock);
  await shop.request('POST', JOB);
  const release = await held;

  await shop.translate(first.id, 'de', 'Von Hand');
  await shop.translate(second.id, 'en', 'Another source');
  release();

  await shop.jobLike({ status: 'done', drafted: 1, skipped: 2 });
  expect((await shop.translation(first.id, 'de')).text).toBe('Von Hand');
  expect((await shop.translation(second.id, 'de')).text).toBeNull();
});

test('a new job renews outdated machine drafts, and no outdated text of a person', async () => {
  const shop = await shopWith('deepl', 2);
  const [byMachine, byHand] = await shop.list('/keys');
  await shop.draft(byMachine.id);
  await shop.translate(byHand.id, 'de', 'Von Hand', 'draft');
  for (const { id } of [byMachine, byHand]) await shop.translate(id, 'en', 'New');

  await shop.request('POST', JOB);

  await eventually(async () => expect(await shop.drafts()).toEqual(['NEW', 'Von Hand']));
});
