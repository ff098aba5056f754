import { isPseudoLocale, PSEUDO_LOCALES } from '../../../core/message/index.ts';
import type { CdnIndex, Manifest } from '../../../core/wire/cdn.ts';
import type { Locale, Project, Tx } from '../../platform/index.ts';
import { type BundleFile, currentBundle } from '../builds/bundle.ts';
import { type Chunk, keyNumbersOf, readChunks } from '../builds/chunk.ts';
import { isLive } from '../builds/live-builds.ts';
import { bindLocalKeys } from '../builds/local-keys.ts';
import type { BundleHashes } from '../builds/manifests.ts';
import { namespaceFiles } from '../content/namespace-files.ts';
import { readMessages } from '../content/pages.ts';
import { latestRelease } from '../content/release.ts';
import type { Entries, ShippedMessage } from '../content/shipped.ts';
import { catalogKeys } from '../publish/catalog-keys.ts';
import { createResolver } from '../publish/resolver.ts';
import { pseudoMessages } from './pseudo-messages.ts';

interface Drafts {
  db: Tx;
  project: Project;
  locales: Locale[];
  release: number;
}

const NAMESPACE_FILE = /^(?:compiled|messages)\/(?<code>[^/]+)\/(?<name>.+)\.json$/;
const MANIFEST = /^builds\/(?<name>\w+)\/(?<code>[^/]+)\.json$/;
/** The name says how to make the bundle, so that any replica can, and nothing is stored. */
const BUNDLE = /^bundles\/(?<code>[^./]+)\.(?<name>\w+)\.\w+\.json$/;

/** The JSON that a CDN path would have if every sound text, drafts too, were published now. */
export async function draftFile(
  db: Tx,
  project: Project,
  path: string,
): Promise<string | undefined> {
  const where = { projectId: project.id };
  const locales = await db.locale.findMany({ where, orderBy: { code: 'asc' } });
  const release = (await latestRelease(db, project.id))?.number ?? 0;
  const drafts = { db, project, locales, release };
  if (path === 'index.json') return JSON.stringify(await draftIndex(drafts));

  const match = NAMESPACE_FILE.exec(path) ?? MANIFEST.exec(path) ?? BUNDLE.exec(path);
  const { code: locale = '', name = '' } = match?.groups ?? {};
  if (!isPseudoLocale(locale) && !locales.some(({ code }) => code === locale)) return undefined;
  if (MANIFEST.test(path)) return draftManifest(drafts, locale, name);
  if (BUNDLE.test(path)) return [...(await draftBundles(drafts, locale, [name])).values()][0]?.json;
  return draftNamespace(drafts, locale, name, path);
}

async function draftIndex({ db, project, locales, release }: Drafts): Promise<CdnIndex> {
  const namespaces = await db.namespace.findMany({ where: { projectId: project.id } });
  const pseudo = PSEUDO_LOCALES.filter((code) => !locales.some((locale) => locale.code === code));
  return {
    release,
    sourceLocale: project.sourceLocale,
    locales: [...locales.map(({ code }) => code), ...pseudo],
    betaLocales: [...locales.filter(({ beta }) => beta).map(({ code }) => code), ...pseudo],
    namespaces: namespaces.map((namespace) => namespace.name).sort(),
  };
}

async function draftMessages(
  { db, project, locales }: Drafts,
  code: string,
  keyNumbers: number[],
): Promise<Entries<ShippedMessage>> {
  const keys = await catalogKeys(db, project, keyNumbers);
  const locale = locales.find((candidate) => candidate.code === code);
  if (!locale) return isPseudoLocale(code) ? pseudoMessages(project, code, keys) : new Map();
  return createResolver(db, { project, locales, keys, lowestState: 'draft' })(locale, keyNumbers);
}

async function draftNamespace(
  drafts: Drafts,
  locale: string,
  name: string,
  path: string,
): Promise<string | undefined> {
  const namespace = await drafts.db.namespace.findUnique({
    where: { projectId_name: { projectId: drafts.project.id, name } },
    select: { keys: { select: { number: true }, where: { deletedAt: null } } },
  });
  if (!namespace) return undefined;
  const keyNumbers = namespace.keys.map((key) => key.number);
  const messages = [...(await draftMessages(drafts, locale, keyNumbers)).values()];
  messages.sort((a, b) => a.number - b.number);
  return namespaceFiles(locale, name, messages).find((file) => file.path === path)?.json;
}

async function draftBundles(
  drafts: Drafts,
  locale: string,
  chunkHashes: string[],
): Promise<Map<Chunk, BundleFile>> {
  const { db, project } = drafts;
  const chunks = await readChunks(db, project.id, chunkHashes);
  const keys = chunks.flatMap((chunk) => chunk.keys);
  await bindLocalKeys(db, project.id, keys);

  // The published messages lie underneath, for the keys that were deleted since.
  const keyNumbers = [...new Set(chunks.flatMap(keyNumbersOf))];
  const release = { projectId: project.id, number: drafts.release };
  const messages = new Map([
    ...(await readMessages(db, release, locale, keyNumbers)),
    ...(await draftMessages(drafts, locale, keyNumbers)),
  ]);

  const content = { release, locale, messages };
  const bundles = new Map<Chunk, BundleFile>();
  for (const chunk of chunks) bundles.set(chunk, await currentBundle(db, chunk, content));
  return bundles;
}

async function draftManifest(
  drafts: Drafts,
  locale: string,
  buildId: string,
): Promise<string | undefined> {
  const build = await drafts.db.build.findFirst({
    where: { projectId: drafts.project.id, id: buildId, ...isLive() },
    select: { chunkHashes: true, locales: { where: { locale } } },
  });
  if (!build) return undefined;

  const builtIn = (build.locales[0]?.builtIn ?? {}) as BundleHashes;
  const manifest: Manifest = { release: drafts.release, chunks: {} };
  for (const [chunk, { hash }] of await draftBundles(drafts, locale, build.chunkHashes)) {
    if (hash === builtIn[chunk.chunkId]) continue;
    manifest.chunks[chunk.chunkId] = `${locale}.${chunk.hash}.${hash}`;
  }
  return JSON.stringify(manifest);
}
