import { cdnPath, removeFiles, writeFiles } from '../../delivery/index.ts';
import type { Project, Tx } from '../../platform/index.ts';
import { emit } from '../../webhooks/index.ts';
import { type LiveBuilds, liveBuilds } from '../builds/live-builds.ts';
import { updateManifests } from '../builds/manifests.ts';
import { byNamespace, namespaceFiles, namespacePaths } from '../content/namespace-files.ts';
import { type ReleaseRef, writeKeys, writeMessages } from '../content/pages.ts';
import { indexOf, type Outline, type PublishedLocale, type Release } from '../content/release.ts';
import { withChanges } from '../content/shipped.ts';
import { clearPending } from './pending.ts';
import type { LocalePlan, ReleasePlan } from './plan.ts';
import { eventsOf } from './release-events.ts';

export interface NewRelease {
  project: Project;
  previous: Release | undefined;
  plan: ReleasePlan;
  author: string;
  rollbackTo?: number;
}

/** Stores a planned release and the CDN files that it changes. Needs the project's lock. */
export async function writeRelease(tx: Tx, input: NewRelease): Promise<Release> {
  const { project, previous, plan, author, rollbackTo } = input;
  const { sourceLocale, markup, extensions } = project;
  const locales = { ...previous?.outline.locales };
  const outline: Outline = { sourceLocale, markup, extensions, locales };
  const changes: Record<string, number> = {};

  const release = { projectId: project.id, number: (previous?.number ?? 0) + 1 };
  await tx.release.create({ data: { ...release, author, rollbackTo, outline: {}, changes: {} } });
  await writeKeys(tx, release, plan.keys);

  const builds = await liveBuilds(tx, project);
  const pendingRowIds: bigint[][] = [];
  for await (const locale of plan.locales) {
    if (locale.withheld) continue;
    pendingRowIds.push(locale.pendingRowIds ?? []);

    const published = locales[locale.code];
    if (published && locale.changed.length === 0) {
      locales[locale.code] = { ...published, beta: locale.beta };
    } else {
      locales[locale.code] = await writeLocale(tx, release, builds, locale, published);
      changes[locale.code] = locale.changed.length;
    }
  }
  await clearPending(tx, pendingRowIds.flat());

  // Their manifests stay, since deployed builds may still offer them.
  for (const code of plan.removedLocales) {
    await removeNamespaces(tx, release, code, locales[code]?.namespaces ?? []);
    delete locales[code];
  }

  const index = indexOf({ ...release, outline });
  await writeFiles(tx, project.id, [{ path: cdnPath.index, json: JSON.stringify(index) }]);
  const stored = await tx.release.update({
    where: { projectId_number: release },
    data: { outline, changes },
  });
  await emit(tx, project.id, eventsOf(stored as Release));
  return stored as Release;
}

async function writeLocale(
  tx: Tx,
  release: ReleaseRef,
  builds: LiveBuilds,
  { code, beta, before, changed }: LocalePlan,
  published: PublishedLocale | undefined,
): Promise<PublishedLocale> {
  const after = withChanges(before, changed);
  const namespaces = byNamespace(after.values());
  const touched = new Set(changed.map((message) => message.namespace));
  for (const { number, namespace } of changed)
    touched.add(before.get(number)?.namespace ?? namespace);

  const files = [...namespaces]
    .filter(([namespace]) => !published || touched.has(namespace))
    .flatMap(([namespace, messages]) => namespaceFiles(code, namespace, messages));
  const emptied = published?.namespaces.filter((namespace) => !namespaces.has(namespace));
  await removeNamespaces(tx, release, code, emptied ?? []);

  async function writePagesAndBundles(): Promise<void> {
    await writeMessages(tx, release, code, { changed, after });
    await updateManifests(tx, builds, {
      release,
      locale: code,
      messages: after,
      changed: published && new Set(changed.map((message) => message.number)),
    });
  }
  // The namespaces' files take long to compress, which other threads can do meanwhile.
  await Promise.all([writeFiles(tx, release.projectId, files), writePagesAndBundles()]);
  return { changedIn: release.number, beta, namespaces: [...namespaces.keys()] };
}

function removeNamespaces(
  tx: Tx,
  release: ReleaseRef,
  locale: string,
  namespaces: string[],
): Promise<void> {
  const paths = namespaces.flatMap((namespace) => namespacePaths(locale, namespace));
  return removeFiles(tx, release.projectId, paths);
}
