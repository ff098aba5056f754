import { planChanges, type TextEntry } from '../changes.ts';
import { loseInto } from '../convert/index.ts';
import type {
  FileContext,
  Loss,
  ReadEntry,
  ReadResult,
  Section,
  WriteContext,
  WriteResult,
} from '../format.ts';
import { applySplices, lineEndOf, removal, type Splice } from '../splice.ts';
import { dataOf, readMessage, writePlain } from './message.ts';
import { inQuotes, type Pair, parsePairs } from './pairs.ts';

function entryOf({ key, value, comment, line, column }: Pair, context: FileContext): ReadEntry {
  const description =
    comment?.text === 'No comment provided by engineer.' ? undefined : comment?.text;
  return {
    name: key,
    ...readMessage(key, { format: value, variables: new Map() }, context),
    description,
    line,
    column,
  };
}

/** Apple looks in the `.stringsdict` first, so a line for such a key is never shown. */
function shownPairs(pairs: Pair[], context: FileContext): Pair[] {
  return pairs.filter(({ key }) => key !== '' && !dataOf(context.sourceEntry(key)).inStringsdict);
}

export function readStrings(content: string, context: FileContext): ReadResult {
  const entries = shownPairs(parsePairs(content), context).map((pair) => entryOf(pair, context));
  return { sections: [{ entries }] };
}

export function writeStrings(
  [section]: Section[],
  context: WriteContext<string>,
): WriteResult<string> {
  const text = context.layout ?? '';
  const pairs = parsePairs(text);
  const held = shownPairs(pairs, context).map((pair) => ({ ...entryOf(pair, context), pair }));
  const entries = (section?.entries ?? []).filter(
    (entry) => !dataOf(context.sourceEntry(entry.name) ?? entry).inStringsdict,
  );
  const { changed, cleared, removed, added } = planChanges(held, entries);
  const losses: Loss[] = [];
  const valueOf = (entry: TextEntry) =>
    inQuotes(writePlain(entry, context, loseInto(losses, section!.locale, entry.name)));

  const splices: Splice[] = [...cleared, ...removed].map(({ pair }) => {
    return removal(text, pair.comment?.start ? pair.comment.start : pair.start, pair.end);
  });
  for (const [{ pair }, entry] of changed) {
    const { valueStart: start, valueEnd: end } = pair;
    splices.push({ start, end, text: (start === end ? ' = ' : '') + valueOf(entry) });
  }
  const lineEnd = lineEndOf(text);
  const hasComments = pairs.length === 0 || pairs.at(-1)!.comment !== undefined;
  let isOpen = text !== '' && !/[\r\n]$/.test(text);
  for (const { entry, after } of added) {
    const comment =
      hasComments && entry.description
        ? [`/* ${entry.description.replaceAll('*/', '* /')} */`]
        : [];
    const lines = [...comment, `${inQuotes(entry.name)} = ${valueOf(entry)};`].join(lineEnd);
    if (after) {
      const trailing = /[ \t]*(?:\/\/[^\r\n]*|\/\*.{0,1000}?\*\/)|/y;
      trailing.lastIndex = after.pair.end;
      trailing.test(text);
      splices.push({
        start: trailing.lastIndex,
        end: trailing.lastIndex,
        text: lineEnd.repeat(comment.length + 1) + lines,
      });
      continue;
    }
    const first = pairs[0];
    const start = first ? (first.comment?.start ?? first.start) : text.length;
    splices.push({
      start,
      end: start,
      text: (!first && isOpen ? lineEnd : '') + lines + lineEnd.repeat(comment.length + 1),
    });
    isOpen = false;
  }
  return { content: applySplices(text, splices), losses };
}
