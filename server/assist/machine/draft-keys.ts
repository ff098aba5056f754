import { limits } from '../../../core/limits.ts';
import {
  type KeyContext,
  loadKeyContexts,
  messageSettings,
  problemsOf,
} from '../../catalog/index.ts';
import type { Db, Key, Project } from '../../platform/index.ts';
import { listTerms } from '../glossary/terms.ts';
import { type MessagePlan, planMessage } from './plan-message.ts';
import { UnusableAnswer } from './protect-sentence.ts';
import { ProviderFault } from './providers/provider.ts';
import { type Answers, countFitting, type Engine, translateTexts } from './translate-texts.ts';

const NOTE_LENGTH = 500;

export type KeyToDraft = Pick<Key, 'id' | 'number' | 'name' | 'description' | 'sourceVersion'>;

/** A sound text, or the reason why there is none. */
export type Draft = { key: KeyToDraft } & (
  { text: string; reason?: undefined } | { text?: undefined; reason: string }
);

export interface Drafting {
  /** For the first keys, in their order. */
  drafts: Draft[];
  /** What ended it early. */
  fault?: ProviderFault;
}

interface DraftRequest {
  project: Project;
  locale: string;
  engine: Engine;
  keys: KeyToDraft[];
}

function orReason<Result>(work: () => Result): Result | UnusableAnswer {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnusableAnswer) return error;
    throw error;
  }
}

function noteOn({ name, description }: KeyToDraft, source: string): string {
  const note = name === source ? description : `Key: ${name}. ${description}`;
  return [...note.trim()].slice(0, NOTE_LENGTH).join('');
}

/** Drafts as many of the first keys as one request to the provider holds, and at least one. */
export async function draftKeys(db: Db, request: DraftRequest): Promise<Drafting> {
  const { project, locale, engine, keys } = request;
  const languages = { source: project.sourceLocale, target: locale };
  const { markup } = engine.provider;
  const terms = await listTerms(db, project);
  const settings = { languages, syntax: messageSettings(project), markup, terms };
  const contexts = await loadKeyContexts(
    db,
    project,
    keys.map(({ id }) => id),
  );

  const plans: (MessagePlan | UnusableAnswer)[] = [];
  const texts: MessagePlan['texts'] = [];
  for (const key of keys) {
    const source = contexts.get(key.id)?.source;
    const plan = source
      ? orReason(() => planMessage(source, noteOn(key, source), settings))
      : new UnusableAnswer('The key has no sound source text.');
    const own = 'texts' in plan ? plan.texts : [];
    const fitting = countFitting([...texts, ...own], engine.provider);
    if (plans.length > 0 && fitting < texts.length + own.length) break;
    plans.push(plan);
    texts.push(...own);
  }

  const answers: Answers = new Map();
  const fault = await translateTexts(engine, texts, languages, answers).catch((error: unknown) => {
    if (error instanceof ProviderFault) return error;
    throw error;
  });

  function finish({ texts, assemble }: MessagePlan, context?: KeyContext): string {
    const given = texts.map((text) => answers.get(text)!);
    const refusal = given.find((answer) => answer instanceof ProviderFault);
    if (refusal) throw new UnusableAnswer(refusal.message);
    const text = assemble(given as string[]);
    if (Buffer.byteLength(text) > limits.messageBytes) {
      throw new UnusableAnswer('The translation is longer than a message may be.');
    }
    const error = problemsOf(project, locale, text, context).find(
      ({ severity }) => severity === 'error',
    );
    if (error) throw new UnusableAnswer(`The translation failed a check: ${error.message}`);
    return text;
  }

  const drafts: Draft[] = [];
  for (const [index, plan] of plans.entries()) {
    if ('texts' in plan && !plan.texts.every((text) => answers.has(text))) break;
    const key = keys[index]!;
    const result = 'texts' in plan ? orReason(() => finish(plan, contexts.get(key.id))) : plan;
    drafts.push(
      typeof result === 'string' ? { key, text: result } : { key, reason: result.message },
    );
  }
  return { drafts, fault: fault ?? undefined };
}
