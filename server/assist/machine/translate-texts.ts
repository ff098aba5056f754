import {
  type Connection,
  isFault,
  type Languages,
  type Provider,
  ProviderFault,
  type SourceText,
} from './providers/provider.ts';

/** A project's provider, ready to be asked. */
export interface Engine {
  provider: Provider;
  connection: Connection;
}

/** For each text its translation, or why the provider will not translate just this one. */
export type Answers = Map<SourceText, string | ProviderFault>;

const TRIAL_TEXT: SourceText = { text: 'Hello', note: '' };

async function ask(
  { provider, connection }: Engine,
  texts: SourceText[],
  languages: Languages,
): Promise<string[]> {
  const answers = await provider.translate(texts, languages, connection);
  const isComplete =
    Array.isArray(answers) &&
    answers.length === texts.length &&
    answers.every((answer) => typeof answer === 'string');
  if (isComplete) return answers;
  throw new ProviderFault(
    'refused',
    `${provider.name} did not answer with one translation for each text.`,
  );
}

/** Tells a fault of the provider, its settings or the languages from one of a text. */
export async function tryEngine(engine: Engine, languages: Languages): Promise<string> {
  try {
    return (await ask(engine, [TRIAL_TEXT], languages))[0]!;
  } catch (error) {
    throw isFault(error, 'refused') ? new ProviderFault('settings', error.message) : error;
  }
}

/** How many of the first texts fit into one request. Never none. */
export function countFitting(texts: SourceText[], { limits }: Provider): number {
  let characters = 0;
  const over = texts.findIndex(({ text }, index) => {
    characters += text.length;
    return index > 0 && (index >= limits.texts || characters > limits.characters);
  });
  return over === -1 ? texts.length : over;
}

/** Adds to `answers` as they arrive, so that a fault loses none of them. */
export async function translateTexts(
  engine: Engine,
  texts: SourceText[],
  languages: Languages,
  answers: Answers,
): Promise<void> {
  let trial: Promise<string> | undefined;

  async function send(batch: SourceText[]): Promise<void> {
    try {
      const translated = await ask(engine, batch, languages);
      batch.forEach((text, index) => answers.set(text, translated[index]!));
    } catch (error) {
      if (!isFault(error, 'refused')) throw error;
      await (trial ??= tryEngine(engine, languages));
      if (batch.length === 1) return void answers.set(batch[0]!, error);
      const half = Math.ceil(batch.length / 2);
      await send(batch.slice(0, half));
      await send(batch.slice(half));
    }
  }

  for (const open = [...texts]; open.length > 0;) {
    await send(open.splice(0, countFitting(open, engine.provider)));
  }
}
