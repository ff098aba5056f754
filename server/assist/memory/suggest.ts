import { adaptPair, closeness, differences, type Wanted } from '../../../core/memory/index.ts';
import { locateIfParses, wordingOf, type MessageElement } from '../../../core/message/index.ts';
import {
  findKey,
  findLocale,
  loadKeyContexts,
  messageSettings,
  type CatchUpSoon,
  type KeyContext,
} from '../../catalog/index.ts';
import type { Db, Prisma, Project } from '../../platform/index.ts';
import { byTrust, findCandidates } from './candidates.ts';
import { findLenders } from './lenders.ts';
import type { Suggestion } from './schemas.ts';

interface SuggestionRequest {
  project: Project;
  readable: Prisma.ProjectWhereInput;
  id: string;
  locale: string;
  limit: number;
}

/** Below this, mending a suggestion takes longer than translating afresh. */
const LOWEST_SCORE = 0.5;

const shownWording = (ast: MessageElement[]): string =>
  wordingOf(ast, { between: ' | ', blank: (name) => `‹${name}›` });

/** Undefined for a key without a source text, and in the source locale. */
export function wantedFor(
  project: Project,
  locale: string,
  context?: KeyContext,
): Wanted | undefined {
  if (!context?.source || locale === project.sourceLocale) return undefined;
  const { source, supplied } = context;
  const ast = locateIfParses(source, project);
  return ast && { source, ast, supplied, locale, settings: messageSettings(project) };
}

/** The best first, and each text once. */
export async function suggest(
  db: Db,
  { project, readable, limit, ...address }: SuggestionRequest,
  catchUpSoon: CatchUpSoon,
): Promise<Suggestion[]> {
  const { id: keyId } = await findKey(db, project, address.id);
  const { code: locale } = await findLocale(db, project, address.locale);
  const wanted = wantedFor(
    project,
    locale,
    (await loadKeyContexts(db, project, [keyId])).get(keyId),
  );
  if (!wanted) return [];

  const lenders = await findLenders(db, readable, project, locale);
  const projects = new Map(lenders.map((lender) => [lender.project.id, lender.project]));
  const search = { lenders, keyId, source: wanted.source, locale };
  const ranked = (await findCandidates(db, search, catchUpSoon))
    .sort(byTrust(project.id))
    .map((candidate) => {
      const ast = locateIfParses(candidate.source, projects.get(candidate.projectId)!);
      return { ...candidate, score: ast ? closeness(ast, wanted.ast) : 0 };
    })
    .filter(({ score }) => score >= LOWEST_SCORE)
    .sort((a, b) => b.score - a.score);

  const suggestions: Suggestion[] = [];
  for (const { projectId, keyName, source, text, score } of ranked) {
    const { slug, markup, extensions } = projects.get(projectId)!;
    const adapted = adaptPair({ source, text, markup, extensions }, wanted);
    if (!adapted || suggestions.some((better) => better.text === adapted.text)) continue;
    suggestions.push({
      text: adapted.text,
      score: Math.round(score * 1000) / 1000,
      source,
      differences: differences(shownWording(adapted.source), shownWording(wanted.ast)),
      project: slug,
      keyName,
    });
    if (suggestions.length === limit) break;
  }
  return suggestions;
}
