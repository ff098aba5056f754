import type { CdnIndex } from '../../../core/wire/cdn.ts';
import { ApiError, type Tx } from '../../platform/index.ts';

export type PublishedLocale = {
  /** The release that last changed it. */
  changedIn: number;
  beta: boolean;
  /** The namespaces that have files in it. */
  namespaces: string[];
};

export type Outline = {
  sourceLocale: string;
  markup: 'tags' | 'text';
  extensions: boolean;
  locales: Record<string, PublishedLocale>;
};

export interface Release {
  projectId: number;
  number: number;
  author: string;
  rollbackTo: number | null;
  outline: Outline;
  changes: Record<string, number>;
  createdAt: Date;
}

export async function latestRelease(tx: Tx, projectId: number): Promise<Release | undefined> {
  const [latest] = await listReleases(tx, projectId, { take: 1 });
  return latest;
}

/** Newest first. */
export async function listReleases(
  tx: Tx,
  projectId: number,
  { take, below }: { take: number; below?: number },
): Promise<Release[]> {
  const rows = await tx.release.findMany({
    where: { projectId, number: { lt: below } },
    orderBy: { number: 'desc' },
    take,
  });
  return rows as Release[];
}

export async function findRelease(
  tx: Tx,
  projectId: number,
  number: number | 'latest',
): Promise<Release> {
  const latest = await latestRelease(tx, projectId);
  if (!latest) throw new ApiError(404, 'release-not-found', 'Nothing has been published yet.');
  if (number === 'latest') return latest;

  const release = await tx.release.findUnique({
    where: { projectId_number: { projectId, number } },
  });
  if (release) return release as Release;
  const detail = `There is no release ${number}. The latest is ${latest.number}.`;
  throw new ApiError(404, 'release-not-found', detail);
}

export function localesOf(outline: Outline | undefined): string[] {
  return Object.keys(outline?.locales ?? {}).sort();
}

export function indexOf({ number, outline }: Pick<Release, 'number' | 'outline'>): CdnIndex {
  const locales = localesOf(outline);
  const namespaces = Object.values(outline.locales).flatMap((locale) => locale.namespaces);
  return {
    release: number,
    sourceLocale: outline.sourceLocale,
    locales,
    betaLocales: locales.filter((code) => outline.locales[code]?.beta),
    namespaces: [...new Set(namespaces)].sort(),
  };
}
