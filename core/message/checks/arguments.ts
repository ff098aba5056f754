import { serves, type ArgumentKind } from '../argument-kinds.ts';
import type { Use } from '../arguments.ts';
import { listWords, shorten, write, type Edit, type Finding } from '../problem.ts';
import type { Check, Subject } from './check.ts';
import { likelyMeant, only, placeholder, wordIn } from './spelling.ts';

const isTag = (kind: ArgumentKind): boolean => kind === 'tag';

function rename(text: string, { name, kind, at }: Use, meant: string): Edit | undefined {
  if (!at) return undefined;
  const rest = text.slice(at.start, at.end).replace(name, () => meant);
  const closing = rest.endsWith('/>') ? -1 : rest.lastIndexOf('</');
  return {
    label: `Write ${placeholder(meant, kind)}`,
    insert: isTag(kind) && closing !== -1 ? `${rest.slice(0, closing)}</${meant}>` : rest,
    at,
  };
}

/** A tag is pointed at by its opening, so that its content does not look wrong too. */
function placeOf(text: string, use: Use): Finding['at'] {
  if (!use.at) return undefined;
  const opening = isTag(use.kind) ? '>' : text.charAt(use.at.end - 2) === '}' ? use.name : '';
  return opening ? { ...use.at, end: wordIn(text, use, opening)!.end } : use.at;
}

function* findUnknown(subject: Subject, tags: boolean): Iterable<Finding> {
  const { text, uses, supplied } = subject;
  if (!supplied) return;
  const unknown = uses.filter(({ name, kind }) => isTag(kind) === tags && !supplied.has(name));
  if (unknown.length === 0) return;

  const available = [...supplied]
    .filter(([, kind]) => isTag(kind) === tags || kind === 'any')
    .map(([name]) => name);
  const used = new Set(uses.map(({ name }) => name));
  const unused = available.filter((name) => !used.has(name));
  const isOneName = new Set(unknown.map(({ name }) => name)).size === 1;

  for (const use of unknown) {
    const meant = likelyMeant(use.name, available) ?? (isOneName ? only(unused) : undefined);
    const choices = listWords(available.map((name) => placeholder(name, use.kind)));
    const advice = choices
      ? `Names are not translated. Available: ${choices}.`
      : `This message has no ${tags ? 'tags' : 'placeholders'}.`;
    const fits = meant !== undefined && serves(supplied.get(meant)!, use.kind);
    yield {
      at: placeOf(text, use),
      message: `The app supplies no ${placeholder(use.name, use.kind)}. ${advice}`,
      fix: fits ? rename(text, use, meant) : undefined,
    };
  }
}

/** The app would throw on an argument that it never passes. */
export const unknownArgument: Check = {
  code: 'unknown-argument',
  severity: 'error',
  find: (subject) => findUnknown(subject, false),
};

export const unknownTag: Check = {
  code: 'unknown-tag',
  severity: 'error',
  find: (subject) => findUnknown(subject, true),
};

const kindNames: Record<ArgumentKind, string> = {
  any: 'a value',
  text: 'text',
  number: 'a number',
  date: 'a date',
  select: 'one of a few words',
  list: 'a list',
  tag: 'a tag',
};

/** How the source text writes an argument, where that has no words to translate. */
function sourceSpelling({ source }: Subject, name: string): string | undefined {
  const parsed = source();
  const at = only(parsed?.uses.filter((use) => use.name === name) ?? [])?.at;
  const spelling = at && parsed?.text.slice(at.start, at.end);
  return spelling && /^\{[^{]*$/.test(spelling) ? spelling : undefined;
}

/** Text formatted as a date throws, and so does a value used as a tag. */
export const wrongArgumentKind: Check = {
  code: 'wrong-argument-kind',
  severity: 'error',
  *find(subject) {
    const { text, uses, supplied } = subject;
    const firstKinds = new Map<string, ArgumentKind>();
    for (const use of uses) {
      const { name, kind, at } = use;
      const given = supplied?.get(name);
      if (!firstKinds.has(name)) firstKinds.set(name, kind);

      if (given && !serves(given, kind)) {
        const hasNoWords = at && /^\{[^{]*$/.test(text.slice(at.start, at.end));
        const spelling = hasNoWords ? sourceSpelling(subject, name) : undefined;
        yield {
          at: placeOf(text, use),
          message: `The app passes ${placeholder(name, given)} as ${kindNames[given]}, so it cannot be used as ${kindNames[kind]}.`,
          fix: spelling ? write(spelling, at) : undefined,
        };
      } else if ((given ?? 'any') === 'any' && isTag(firstKinds.get(name)!) !== isTag(kind)) {
        yield {
          at: placeOf(text, use),
          message: `“${shorten(name)}” is used both as a tag and as a placeholder, but the app can pass only one of them.`,
        };
      }
    }
  },
};

function* findOmitted({ uses, source }: Subject, tags: boolean): Iterable<Finding> {
  const mentioned = new Set(uses.map(({ name }) => name));
  for (const { name, kind } of source()?.uses ?? []) {
    if (isTag(kind) !== tags || mentioned.has(name)) continue;
    mentioned.add(name);
    yield {
      message: `The source text has ${placeholder(name, kind)}, which this text leaves out.`,
    };
  }
}

export const omittedArgument: Check = {
  code: 'omitted-argument',
  severity: 'warning',
  find: (subject) => findOmitted(subject, false),
};

export const omittedTag: Check = {
  code: 'omitted-tag',
  severity: 'warning',
  find: (subject) => findOmitted(subject, true),
};
