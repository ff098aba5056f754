import { expect, onTestFinished, test, vi } from 'vitest';
import { startService } from '../../../server/testing/index.ts';
import type { LocaloomOptions } from './options.ts';
import { bundlers } from './testing/bundlers.ts';
import { config, shop } from './testing/shop.ts';

const service = await startService();
const env = { LOCALOOM_URL: await service.listen(), LOCALOOM_TOKEN: service.token };
const TRACES = ['altKey', 'localoom-editor', 'localoom-outline', '/in-place'];

test.each(bundlers)(
  '%s puts editing in place only into a build on the preview channel',
  async (name, bundle) => {
    const app = shop({ 'localoom.config.json': { ...config, project: name.toLowerCase() } }, env);
    expect(await app.run('push')).toMatchObject({ code: 0 });
    await app.run('publish');
    for (const [variable, value] of Object.entries(env)) vi.stubEnv(variable, value);
    onTestFinished(() => void vi.unstubAllEnvs());

    async function tracesWith(options: LocaloomOptions): Promise<string[]> {
      const output = Object.values((await bundle(app, options)).files).join();
      expect(output).not.toContain(service.token);
      return TRACES.filter((trace) => output.includes(trace));
    }
    expect(await tracesWith({ channel: 'preview' })).toEqual(TRACES);
    expect(await tracesWith({})).toEqual([]);
    expect(await tracesWith({ channel: 'preview', editInPlace: false })).toEqual([]);
  },
);
