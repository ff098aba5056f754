/** Tells a server which chunks the browser's build has, so that it can hand them over with a page. */
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import type { Plugin, Rollup } from 'vite';
import type { ClientManifest } from '../runtime/hydration.ts';
import type { Plan } from './plan/plan-build.ts';

const MANIFEST_FILE = '.vite/localoom-manifest.json';

/** As in sveltekit/server.ts. */
const PLACEHOLDER = '__LOCALOOM_CLIENT_MANIFEST__';

function manifestOf({ routes, chunks }: Plan, bundle: Rollup.OutputBundle): ClientManifest {
  const files = Object.values(bundle).filter((file) => file.type === 'chunk');
  const finalNames = new Map(files.map((file) => [file.preliminaryFileName, file.fileName]));
  const ids = [...chunks.values()].flat().map(({ id, keys }) => [id, keys.map((key) => key.id)]);
  return {
    chunks: Object.fromEntries(ids),
    routes: routes.map(({ key, label, files: [file = ''], parents }) => ({
      module: label,
      file: finalNames.get(file) ?? file,
      isEntry: parents.length === 0,
      chunks: chunks.get(key)!.map(({ id }) => id),
    })),
  };
}

/** SvelteKit builds its server first, so the manifest goes into files that are written already. */
async function writeIntoServer(folder: string, manifest: ClientManifest): Promise<void> {
  for (const path of await glob('**/*.js', { cwd: folder, absolute: true })) {
    const code = await readFile(path, 'utf8');
    // At the end, so that a source map stays right. It is read only when a request comes.
    if (code.includes(PLACEHOLDER)) {
      await writeFile(path, `${code}\nvar ${PLACEHOLDER} = ${JSON.stringify(manifest)};\n`);
    }
  }
}

/** `planOf` gives the plan of the browser's build. */
export function clientManifestPlugin(planOf: () => Plan | undefined): Plugin {
  let manifest: ClientManifest | undefined;
  return {
    name: 'localoom:client-manifest',
    apply: 'build',
    // As with Vite's own manifests, only a build that asks for one tells its source paths.
    applyToEnvironment: ({ config: { consumer, build } }) =>
      consumer === 'client' && !!(build.manifest || build.ssrManifest),

    generateBundle(_, bundle) {
      const plan = planOf();
      manifest = plan && manifestOf(plan, bundle);
      if (manifest) {
        this.emitFile({ type: 'asset', fileName: MANIFEST_FILE, source: JSON.stringify(manifest) });
      }
    },

    async writeBundle({ dir }) {
      const { plugins } = this.environment.getTopLevelConfig();
      const isKit = plugins.some(({ name }) => name.startsWith('vite-plugin-sveltekit'));
      if (manifest && dir && isKit) await writeIntoServer(join(dir, '../server'), manifest);
    },
  };
}
