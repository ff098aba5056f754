import { glossaryLimits } from '../../../core/glossary/index.ts';
import { findLocale } from '../../catalog/index.ts';
import {
  ApiError,
  inTransaction,
  type Db,
  type GlossaryTerm,
  type Project,
  type Tx,
} from '../../platform/index.ts';
import type { TermChange, TermInput, TermView } from './schemas.ts';

/** The first half of the advisory lock's ID: "term" in ASCII. */
const GLOSSARY_LOCKS = 0x7465726d;

/** Changes to one glossary take turns, so that none undoes another's translations. */
export function changeGlossary<Result>(
  db: Db,
  project: Project,
  work: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  return inTransaction(db, async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${GLOSSARY_LOCKS}::int, ${project.id}::int)`;
    return work(tx);
  });
}

function toView({ id, term, note, doNotTranslate, translations }: GlossaryTerm): TermView {
  return { id, term, note, doNotTranslate, translations: translations as TermView['translations'] };
}

/** In the order of their creation. */
export async function listTerms(
  db: Tx,
  project: Project,
  { after = 0, take }: { after?: number; take?: number } = {},
): Promise<TermView[]> {
  const where = { projectId: project.id, id: { gt: after } };
  return (await db.glossaryTerm.findMany({ where, orderBy: { id: 'asc' }, take })).map(toView);
}

export function refuseOverLimit(count: number): void {
  if (count <= glossaryLimits.terms) return;
  const detail = `A glossary holds at most ${glossaryLimits.terms} terms.`;
  throw new ApiError(422, 'too-many-terms', detail);
}

async function refuseTaken(tx: Tx, project: Project, term: string): Promise<void> {
  if (!(await tx.glossaryTerm.findFirst({ where: { projectId: project.id, term } }))) return;
  throw new ApiError(409, 'term-exists', `The glossary already has the term “${term}”.`);
}

async function findTerm(tx: Tx, project: Project, id: number): Promise<TermView> {
  const row = await tx.glossaryTerm.findFirst({ where: { projectId: project.id, id } });
  if (row) return toView(row);
  throw new ApiError(404, 'term-not-found', `The glossary has no term with the ID ${id}.`);
}

async function mergeTranslations(
  tx: Tx,
  project: Project,
  before: TermView['translations'],
  given: TermChange['translations'] = {},
): Promise<TermView['translations']> {
  const merged = { ...before };
  for (const [spelling, text] of Object.entries(given)) {
    merged[(await findLocale(tx, project, spelling)).code] = text;
  }
  return Object.fromEntries(Object.entries(merged).filter(([, text]) => text !== ''));
}

export function createTerm(db: Db, project: Project, input: TermInput): Promise<TermView> {
  return changeGlossary(db, project, async (tx) => {
    await refuseTaken(tx, project, input.term);
    refuseOverLimit((await tx.glossaryTerm.count({ where: { projectId: project.id } })) + 1);
    const translations = await mergeTranslations(tx, project, {}, input.translations);
    const data = { ...input, projectId: project.id, translations };
    return toView(await tx.glossaryTerm.create({ data }));
  });
}

export function updateTerm(
  db: Db,
  project: Project,
  id: number,
  change: TermChange,
): Promise<TermView> {
  return changeGlossary(db, project, async (tx) => {
    const before = await findTerm(tx, project, id);
    if (change.term && change.term !== before.term) await refuseTaken(tx, project, change.term);
    const translations = await mergeTranslations(
      tx,
      project,
      before.translations,
      change.translations,
    );
    return toView(
      await tx.glossaryTerm.update({ where: { id }, data: { ...change, translations } }),
    );
  });
}

export function deleteTerm(db: Db, project: Project, id: number): Promise<void> {
  return changeGlossary(db, project, async (tx) => {
    await findTerm(tx, project, id);
    await tx.glossaryTerm.delete({ where: { id } });
  });
}
