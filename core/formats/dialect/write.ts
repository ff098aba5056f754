import { type MessageElement, TYPE } from '../../message/index.ts';
import { elementsOf, ignoreLoss, type Lose, loseInto } from '../convert/index.ts';
import type { Entry, FileContext, Loss, ReadEntry } from '../format.ts';
import type { Dialect, Link } from './dialect.ts';
import {
  lenientSyntax,
  renamed,
  rewrite,
  shapeOf,
  sourceElements,
  sourceShape,
} from './elements.ts';
import { type ReadMessage, readMessages } from './read.ts';
import { type Habits, spellSentence } from './spell.ts';

interface Writer {
  dialect: Dialect;
  context: FileContext;
  locale: string;
  /** The layout's messages. */
  existing: Map<string, ReadMessage>;
  texts: Map<string, string | null>;
  legacy: boolean;
}

type Strings = Map<string, string | null>;

/** Converts ICU entries into the strings of a file. What has not changed keeps the layout's. */
export function writeStrings(
  dialect: Dialect,
  entries: Entry[],
  { layout, model }: { layout: ReadMessage[]; model: () => ReadMessage[] },
  context: FileContext,
): { strings: Entry[]; losses: Loss[] } {
  const writer: Writer = {
    dialect,
    context,
    locale: context.locale ?? context.sourceLocale,
    existing: new Map(layout.map((message) => [message.name, message])),
    texts: new Map(entries.map(({ name, text }) => [name, text])),
    legacy: hasLegacyPlurals(layout) ?? hasLegacyPlurals(model()) ?? false,
  };
  const strings = new Map<string, Entry>();
  const losses: Loss[] = [];
  for (const entry of entries) {
    const lose = loseInto(losses, writer.locale, entry.name);
    for (const [name, text] of stringsOf(writer, entry, lose)) {
      const rival = strings.get(name)?.text ?? null;
      if (rival === null) strings.set(name, { name, text, description: entry.description });
      else if (text !== null && text !== rival) {
        lose('unsupported', `Another key is also written as ${name}, so this text is left out.`);
      }
    }
  }
  return { strings: [...strings.values()], losses };
}

/** Undefined where there is no plural to tell. */
function hasLegacyPlurals(messages: ReadMessage[]): boolean | undefined {
  const forms = messages.flatMap(({ parts }) => parts.filter(({ selector }) => selector));
  if (forms.length === 0) return undefined;
  return forms.filter(({ legacy }) => legacy).length * 2 > forms.length;
}

function stringsOf(writer: Writer, entry: Entry, lose: Lose): Strings {
  const previous = writer.existing.get(entry.name);
  const old: Strings = new Map(previous?.parts.map(({ string }) => [string.name, string.text]));
  if (entry.text === null) return previous?.entry.text ? new Map() : old;

  const losesTarget = previous?.links?.some(({ target, namespace }) => {
    return !namespace && writer.existing.get(target)?.entry.text && !writer.texts.get(target);
  });
  if (previous?.entry.text === entry.text && !losesTarget) return old;

  const after = print(writer, entry, entry.text, lose);
  if (!previous?.entry.text || losesTarget) return after;

  // Only the forms that the edit has touched are spelled anew.
  const before = print(writer, entry, previous.entry.text, ignoreLoss);
  const strings: Strings = new Map();
  for (const [name, text] of after) {
    strings.set(name, (before.get(name) === text ? old.get(name) : undefined) ?? text);
  }
  const isSameKind = [...after.keys()].some((name) => before.has(name));
  for (const [name, text] of old) {
    if (isSameKind && !before.has(name) && !after.has(name)) strings.set(name, text);
  }
  // A file that did without a form, such as the Russian `_other`, goes on without it if it can.
  const fewer = new Map([...strings].filter(([name]) => old.has(name) || !before.has(name)));
  if (fewer.size === strings.size) return strings;
  const again = readBack(writer, entry.name, fewer);
  const printed = again ? print(writer, entry, again, ignoreLoss) : undefined;
  return [...after].every(([name, text]) => printed?.get(name) === text) ? fewer : strings;
}

function readBack(
  { dialect, context }: Writer,
  name: string,
  strings: Strings,
): string | undefined {
  const entries = [...strings].map(([name, text]): ReadEntry => ({
    name,
    text,
    line: 1,
    column: 1,
  }));
  const [message, ...more] = readMessages(dialect, { sections: [{ entries }] }, context).messages;
  return message?.name === name && more.length === 0
    ? (message.entry.text ?? undefined)
    : undefined;
}

function print(writer: Writer, entry: Entry, text: string, lose: Lose): Map<string, string> {
  const { dialect, context, locale } = writer;
  const previous = writer.existing.get(entry.name);
  const links = previous?.links ?? [];
  const habits = habitsOf(writer, entry, links);
  const elements =
    text === '' ? emptyForms(entry.name, context) : elementsOf(text, lenientSyntax(context), lose);

  const strings = dialect.print(entry.name, withKnownCount(writer, entry.name, elements, lose), {
    locale,
    lose,
    previous,
    legacy: (previous && hasLegacyPlurals([previous])) ?? writer.legacy,
    spell: (sentence, spelling) => spellSentence(sentence, spelling, habits),
  });
  for (const { spelling } of links.filter((link) => !habits.restored.has(link))) {
    lose('unsupported', `The text no longer links to another with ${spelling}.`);
  }
  return text === '' ? new Map([...strings.keys()].map((name) => [name, ''])) : strings;
}

function habitsOf({ dialect, existing, texts }: Writer, entry: Entry, links: Link[]): Habits {
  const own = existing.get(entry.name)?.spellings;
  const stored = (entry.formatData?.[dialect.name] ?? {}) as Record<string, string[]>;
  const isUnchanged = ({ target, namespace }: Link) =>
    namespace !== undefined ||
    (existing.get(target)?.entry.text || null) === (texts.get(target) || null);
  return {
    spellingsOf: (placeholder) => own?.get(placeholder) ?? stored[placeholder],
    links: links.filter(isUnchanged),
    restored: new Set(),
  };
}

/** An untranslated plural has an empty string for each form. */
function emptyForms(name: string, context: FileContext): MessageElement[] {
  return rewrite(sourceElements(name, context) ?? [], (element) =>
    element.type === TYPE.plural || element.type === TYPE.select ? [element] : [],
  );
}

function withKnownCount(
  { dialect, context }: Writer,
  name: string,
  elements: MessageElement[],
  lose: Lose,
): MessageElement[] {
  const shape = shapeOf(elements);
  if (shape.arguments.size === 0) return elements;
  const count = shape.count ?? sourceShape(name, context)?.count;
  if (count === undefined || dialect.countNames.includes(count)) return elements;

  const [usual] = dialect.countNames;
  const clash = shape.arguments.has(usual) ? `, and the other {${usual}} as ${usual}_` : '';
  lose(
    'unsupported',
    `The format picks a plural by "${usual}", so the app has to pass {${count}} under that name${clash}.`,
  );
  return renamed(renamed(elements, usual, `${usual}_`), count, usual);
}
