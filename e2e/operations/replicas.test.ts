import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { contentHash } from '../../core/ids/hashes.ts';
import { startEmbeddedPostgres } from '../../server/platform/index.ts';
import { afterFile, startServerProcess, temporaryFolder } from '../../server/testing/index.ts';
import { startNginx, withoutNginx } from '../../server/testing/nginx.ts';

const WRITERS = 3;
const MOST_ROUNDS = 3000;

async function startReplicas() {
  const folder = await temporaryFolder();
  const postgres = await startEmbeddedPostgres(folder);
  afterFile(() => postgres.stop());
  const env = { DATABASE_URL: postgres.url, LOCALOOM_ADMIN_TOKEN: 'token' };
  const replicas = await Promise.all([1, 2].map(() => startServerProcess(env, { built: true })));
  const url = await startNginx(replicas.map((replica) => replica.url));

  /** Gives the body, or undefined unless the service acknowledged the request. */
  async function send(method, path, body) {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization: 'Bearer token', 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const text = await response.text().catch(() => '');
    return response.ok && text ? JSON.parse(text) : undefined;
  }

  /** Ends Postgres without a checkpoint. Its launcher starts it again. */
  async function crashPostgres() {
    const lockFile = await readFile(join(folder, 'postgres', 'postmaster.pid'), 'utf8');
    process.kill(Number.parseInt(lockFile), 'SIGQUIT');
  }
  return { url, replicas, send, crashPostgres };
}

test.skipIf(withoutNginx())(
  'a killed replica and a restarted Postgres lose no save and break no release',
  async () => {
    const { url, replicas, send, crashPostgres } = await startReplicas();
    const project = await send('POST', '/projects', { slug: 'p', name: 'P', sourceLocale: 'en' });
    await send('POST', '/projects/p/locales', { code: 'de' });
    const ids = [];
    for (let index = 0; index < WRITERS; index++) {
      ids.push((await send('POST', '/projects/p/keys', { name: `k${index}`, source: 'Text' })).id);
    }
    await send('POST', '/projects/p/releases', {});
    const chunks = Object.fromEntries(ids.map((id) => [id, { ids: [id] }]));
    const build = await send('POST', '/projects/p/builds', { chunks });
    const cdnUrl = url + new URL(project.cdnUrl).pathname;

    const saved = new Map(ids.map((id) => [id, []]));
    const done = { saves: 0, publishes: 0, reads: 0 };
    const broken = [];
    let isOver = false;

    async function repeat(step) {
      for (let round = 0; round < MOST_ROUNDS && !isOver; round++) {
        await step(round);
        await sleep(40);
      }
    }
    const save = (id) => async (round) => {
      const text = `Text ${round}`;
      if (!(await send('PUT', `/projects/p/keys/${id}/translations/de`, { text }))) return;
      saved.get(id).push(text);
      done.saves++;
    };
    async function publish() {
      if (await send('POST', '/projects/p/releases', {})) done.publishes++;
    }
    async function read(round) {
      // The query gets past the cache, so that each round may meet a new release.
      const manifest = await fetch(`${cdnUrl}/builds/${build.id}/de.json?release=${round}`);
      if (manifest.status >= 500) return;
      if (!manifest.ok) return broken.push(`manifest: ${manifest.status}`);
      const hashes = Object.values((await manifest.json()).chunks);
      if (hashes.length !== ids.length) broken.push(`${hashes.length} chunks`);
      for (const hash of hashes) {
        const bundle = await fetch(`${cdnUrl}/bundles/${hash}.json`);
        // In an outage an app keeps the messages that it has.
        if (bundle.status >= 500) return;
        if (contentHash(await bundle.text()) !== hash) broken.push(`${hash}: ${bundle.status}`);
      }
      done.reads++;
    }
    async function allGoOn() {
      const before = { ...done };
      const least = () => Math.min(...Object.keys(done).map((kind) => done[kind] - before[kind]));
      await expect.poll(least, { timeout: 60_000 }).toBeGreaterThan(8);
    }

    const traffic = Promise.all([...ids.map(save), publish, read].map(repeat));
    try {
      await allGoOn();
      await replicas[0].kill('SIGKILL');
      await allGoOn();
      await crashPostgres();
      await expect
        .poll(() => replicas[1].output(), { timeout: 30_000 })
        .toContain('Request failed');
      await allGoOn();
    } finally {
      isOver = true;
      await traffic;
    }

    expect(broken).toEqual([]);
    for (const [id, texts] of saved) {
      const path = `/projects/p/keys/${id}/translations/de/history?limit=1000`;
      const history = (await send('GET', path)).items.map(({ text }) => text);
      expect(history).toEqual(expect.arrayContaining(texts));
    }
  },
  240_000,
);
