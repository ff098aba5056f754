import { randomBytes } from 'node:crypto';
import { addOwner, type Actor } from '../access/index.ts';
import {
  ApiError,
  inTransaction,
  lockProject,
  type Db,
  type Project,
  type Tx,
} from '../platform/index.ts';
import { unlessTaken } from './conflicts.ts';
import { applySettings, ensureLocales, localeCode } from './locales.ts';
import { markPending } from './pending.ts';
import { recheckTranslations } from './recheck.ts';
import type { ProjectChange, ProjectInput } from './schemas/project.ts';

export function createProject(db: Db, actor: Actor, input: ProjectInput): Promise<Project> {
  const { fallbacks = {}, ...settings } = input;
  const data = {
    ...settings,
    sourceLocale: localeCode(input.sourceLocale, 'sourceLocale'),
    cdnKey: unguessable(),
    previewKey: unguessable(),
  };

  return inTransaction(db, async (tx) => {
    const taken = `slug: there already is a project ${input.slug}.`;
    const project = await unlessTaken(tx.project.create({ data }), 'project-exists', taken);
    await addOwner(tx, project.id, actor);
    await createLocales(tx, project, fallbacks);
    return project;
  });
}

function unguessable(): string {
  return randomBytes(16).toString('hex');
}

/** The source locale, and every locale that the fallbacks name. */
async function createLocales(
  tx: Tx,
  project: Project,
  bySpelling: Record<string, string[]>,
): Promise<void> {
  const byCode = new Map<string, string[]>();
  for (const [spelling, others] of Object.entries(bySpelling)) {
    const code = localeCode(spelling, 'fallbacks');
    if (byCode.has(code)) {
      throw new ApiError(422, 'invalid-fallback', `fallbacks: ${code} is given in two spellings.`);
    }
    byCode.set(
      code,
      others.map((other) => localeCode(other, `fallbacks.${spelling}`)),
    );
  }

  const locales = await ensureLocales(tx, project, [project.sourceLocale, ...[...byCode].flat(2)]);
  for (const [code, fallbacks] of byCode) {
    await applySettings(tx, project, locales.get(code)!, { fallbacks });
  }
}

export function updateProject(db: Db, { id }: Project, change: ProjectChange): Promise<Project> {
  return inTransaction(db, async (tx) => {
    await lockProject(tx, id);
    const before = await tx.project.findUniqueOrThrow({ where: { id } });
    const project = await tx.project.update({ where: { id }, data: change });

    const syntaxChanged = syntaxOf(before) !== syntaxOf(project);
    if (syntaxChanged) await recheckTranslations(tx, project);
    if (syntaxChanged || before.lowestState !== project.lowestState) await markPending(tx, project);
    return project;
  });
}

/** The settings that decide which texts have errors. */
function syntaxOf({ markup, extensions, formatters }: Project): string {
  return JSON.stringify([markup, extensions, formatters]);
}

export function deleteProject(db: Db, { id }: Project): Promise<void> {
  return inTransaction(db, async (tx) => {
    await lockProject(tx, id);
    await tx.project.deleteMany({ where: { id } });
  });
}
