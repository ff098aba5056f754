import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeProblem, FileError } from '../../../core/formats/problems.ts';
import { contentHash } from '../../../core/ids/hashes.ts';
import { type Config, loadConfig } from '../config/index.ts';
import type { LocaloomOptions, Logger } from './options.ts';
import type { Plan } from './plan/plan-build.ts';
import { sizeReport, warningsOf } from './plan/report.ts';
import { registerBuild } from './register.ts';

/** One app, as every bundler's plugin sees it. */
export interface Project {
  config: Config;
  options: LocaloomOptions;
  /** The expression for the global in which its output files meet. */
  page: string;
}

export async function openProject(root: string, options: LocaloomOptions): Promise<Project> {
  const config = await loadConfig({ cwd: root, path: options.config }).catch((error: unknown) => {
    throw error instanceof FileError ? new Error(describeProblem(error.problem)) : error;
  });
  // Two apps may share a page.
  const name = contentHash(`${config.project} ${packageName(root)}`).slice(0, 4);
  return { config, options, page: `globalThis.__l${name}` };
}

function packageName(root: string): string | undefined {
  try {
    return JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).name;
  } catch {
    return undefined;
  }
}

/** Warns, reports and registers. */
export async function finishBuild(
  { config, options }: Project,
  plan: Plan,
  { log, isWatching }: { log: Logger; isWatching: boolean },
): Promise<void> {
  for (const warning of warningsOf(plan)) log.warn(warning);
  if (options.report !== false && plan.folder) log.info(sizeReport(plan));
  const preview = options.preview ?? (isWatching || undefined);
  await registerBuild(plan, { config, options: { ...options, preview }, log });
}
