import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Snapshot } from '../../../../core/wire/snapshot.ts';
import { writeAtomically } from '../../cli/write-atomically.ts';
import type { Config } from '../../config/index.ts';
import { connect, dataOf, type Service, ServiceError } from '../../service/index.ts';
import type { LocaloomOptions } from '../options.ts';

const TIMEOUT_MS = 120_000;
/** A small request goes first, so that a stuck server does not hold up a build for long. */
const FIRST_TIMEOUT_MS = 10_000;

export interface ServiceState {
  cdnUrl: string;
  /** Absent until the first publish. */
  snapshot?: Snapshot;
}

export function serviceOf(config: Config, timeoutMs = TIMEOUT_MS): Service {
  return connect(config, { timeoutMs });
}

/** A build can go on without the service after these. A refusal needs a person. */
export function isOutage(error: unknown): error is ServiceError {
  if (!(error instanceof ServiceError)) return false;
  const { code, status = 0 } = error;
  const isAway = ['unreachable', 'not-localoom', 'no-token'].includes(code);
  return isAway || status === 429 || status >= 500;
}

export async function fetchState(config: Config, locales?: string[]): Promise<ServiceState> {
  const quick = serviceOf(config, FIRST_TIMEOUT_MS);
  const path = { slug: quick.slug };
  const { cdnUrl } = await dataOf(quick, quick.api.GET('/projects/{slug}', { params: { path } }));

  const service = serviceOf(config);
  const call = service.api.GET('/projects/{slug}/releases/{number}/snapshot', {
    params: { path: { ...path, number: 'latest' }, query: { locales: locales?.join() } as never },
  });
  try {
    return { cdnUrl, snapshot: (await dataOf(service, call)) as Snapshot };
  } catch (error) {
    if (error instanceof ServiceError && error.code === 'release-not-found') return { cdnUrl };
    throw error;
  }
}

export async function fetchPreviewUrl(config: Config): Promise<string> {
  const service = serviceOf(config, FIRST_TIMEOUT_MS);
  const params = { path: { slug: service.slug } };
  return (await dataOf(service, service.api.GET('/projects/{slug}/delivery', { params })))
    .previewUrl;
}

export function snapshotPath(config: Config, options: LocaloomOptions): string {
  return resolve(config.root, options.snapshot ?? '.localoom/snapshot.json');
}

export function keepSnapshot(path: string, { project }: Config, snapshot: Snapshot): Promise<void> {
  return writeAtomically(path, JSON.stringify({ project, ...snapshot }));
}

/** Undefined where there is none, or it is damaged or another project's. */
export async function keptSnapshot(path: string, config: Config): Promise<Snapshot | undefined> {
  try {
    const kept = JSON.parse(await readFile(path, 'utf8'));
    const isUsable = kept.format === 1 && kept.project === config.project;
    return isUsable && kept.keys && kept.messages ? kept : undefined;
  } catch {
    return undefined;
  }
}
