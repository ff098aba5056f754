import {
  type Entry,
  type FileProblem,
  type FormatData,
  quoted,
} from '../../../../core/formats/index.ts';
import {
  agreedOn,
  type Base,
  type BaseText,
  entriesIn,
  isPruned,
  namePrint,
  newerSide,
  type Side,
  textPrint,
} from '../../../../core/sync/index.ts';
import { entriesOf, type LocalCatalog, type LocalEntry } from '../../config/index.ts';
import type { RemoteText } from '../../service/index.ts';
import type { Remote, RemoteSection } from './fetch-texts.ts';

export interface Pull {
  catalog: LocalCatalog;
  remote: Remote;
  /** Paths of files that stand in for absent ones. Nothing in them is the user's change. */
  absent: Set<string>;
  prune?: boolean;
  prefer?: Side;
}

/** What a pull does with one locale and namespace. */
export interface MergedSection extends RemoteSection {
  /** By name. A null text clears a translation. They enter `next` once they are written. */
  writes: Map<string, Entry>;
  /** Names of keys to take out of the files. */
  removals: Set<string>;
  next: Base;
  conflicts: FileProblem[];
  /** Texts that only the files have changed. */
  ahead: number;
  /** Names of keys that one side has removed and the other still has. */
  onlyInFiles: string[];
  onlyInService: string[];
}

interface Merge extends Pull {
  merged: MergedSection;
}

/** One key, as the files, the service and their base see it. */
interface Sides {
  name: string;
  local?: LocalEntry;
  stored: RemoteText;
  known: BaseText[];
}

export function mergeTexts(pull: Pull, section: RemoteSection): MergedSection {
  const { locale, namespace, texts, bases } = section;
  const merged: MergedSection = {
    ...section,
    writes: new Map(),
    removals: new Set(),
    next: new Map(),
    conflicts: [],
    ahead: 0,
    onlyInFiles: [],
    onlyInService: [],
  };
  const merge = { ...pull, merged };
  const locals = entriesOf(pull.catalog, locale, namespace);
  const keys = pull.remote.sources.get(namespace)?.texts;
  for (const base of bases) {
    for (const [print, text] of base) if (isPruned(text)) merged.next.set(print, text);
  }

  for (const name of new Set([...texts.keys(), ...locals.keys()])) {
    const stored = texts.get(name) ?? { name, text: null };
    const sides = { name, local: locals.get(name), stored, known: entriesIn(bases, name) };
    const base = sides.known.at(-1);
    if (base) merged.next.set(namePrint(name), base);

    if (!keys?.has(name)) mergeWithoutKey(merge, sides);
    else if (sides.local?.entry.text || sides.local?.entry.text === stored.text)
      mergeText(merge, sides);
    else mergeWithoutText(merge, sides);
  }
  return merged;
}

function mergeText(merge: Merge, sides: Sides): void {
  const { merged, prefer, catalog } = merge;
  const { name, stored, known } = sides;
  const { entry, file } = sides.local!;
  const print = namePrint(name);
  if (entry.text === null) return void merged.next.delete(print);

  let verdict = newerSide(entry.text, stored, known);
  const isProtected = stored.state === 'reviewed' && merged.locale !== catalog.context.sourceLocale;
  if (verdict === 'files' && isProtected && stored.text !== null) verdict = 'conflict';
  if (verdict !== 'same' && merge.absent.has(file.path)) verdict = 'service';

  if (verdict === 'same') {
    mergeState(merge, sides);
  } else if (verdict === 'service' || (verdict === 'conflict' && prefer === 'service')) {
    write(merge, sides);
  } else if (verdict === 'files' || prefer === 'files') {
    merged.ahead++;
    if (verdict === 'conflict') yieldToFiles(merge, sides);
    else if (stored.text === null) merged.next.delete(print);
  } else {
    const kind = isProtected ? 'the reviewed ' : '';
    const theirs = stored.text === null ? 'cleared the text' : kind + quoted(stored.text);
    reportConflict(
      merge,
      sides,
      `The file has ${quoted(entry.text)}, but the service has ${theirs}.`,
    );
  }
}

/** Where the texts agree, the service's state is written if it has moved and the file has states. */
function mergeState(merge: Merge, sides: Sides): void {
  const { name, stored, known } = sides;
  const { entry, file } = sides.local!;
  const agreed = agreedOn(entry, entry.state ?? stored.state);
  const base = known.findLast((text) => text.file === agreed.file) ?? agreed;
  const hasMoved = base.state !== stored.state || merge.absent.has(file.path);
  const differs = entry.state !== undefined && entry.state !== stored.state;
  const state = entry.state !== undefined && (hasMoved || !differs) ? stored.state! : base.state;
  merge.merged.next.set(namePrint(name), { ...base, state, service: textPrint(stored.text) });
  if (differs && hasMoved && !isRepeated(sides.local!, merge.merged)) {
    merge.merged.writes.set(name, { ...entry, state: stored.state });
  }
}

function mergeWithoutText(merge: Merge, sides: Sides): void {
  const { merged, prefer } = merge;
  const { name, stored, known } = sides;
  if (stored.text === null) return void merged.next.delete(namePrint(name));
  if (!wasRemovedFromFiles(merge, name)) return write(merge, sides);
  if (merged.locale !== merge.catalog.context.sourceLocale) return;

  const isAsItWas = known.some((base) => base.service === textPrint(stored.text));
  if (isAsItWas || prefer === 'files') {
    if (!isAsItWas) yieldToFiles(merge, sides);
    merged.onlyInService.push(name);
  } else if (prefer === 'service') {
    write(merge, sides);
  } else {
    const message = `The files no longer have this key, but the service changed it to ${quoted(stored.text)}.`;
    reportConflict(merge, sides, message);
  }
}

/** A source file that is missing or empty as a whole is not read as a wish to remove its keys. */
function wasRemovedFromFiles({ catalog, remote, merged, absent }: Merge, name: string): boolean {
  const sources = entriesOf(catalog, catalog.context.sourceLocale, merged.namespace);
  const [first] = sources.values();
  if (!first || sources.has(name) || absent.has(first.file.path)) return false;
  return !entriesIn(remote.sources.get(merged.namespace)!.bases, name).every(isPruned);
}

/** The service lacks the key: it is new in the files, or was deleted there. */
function mergeWithoutKey(merge: Merge, sides: Sides): void {
  const { merged, prefer, remote } = merge;
  const { name, local, known } = sides;
  if (!local || isRepeated(local, merged)) return;
  const { text } = local.entry;
  const sourceBases = remote.sources.get(merged.namespace)?.bases ?? [];
  const wasKnown =
    known.length > 0 ? !known.every(isPruned) : entriesIn(sourceBases, name).length > 0;
  const isAsItWas = !text || known.some((base) => base.file === textPrint(text));

  if (merge.absent.has(local.file.path)) {
    merged.removals.add(name);
    merged.next.delete(namePrint(name));
  } else if (!wasKnown || isBackInSource(merge, name)) {
    if (text) merged.ahead++;
  } else if (!merge.prune || (!isAsItWas && prefer === 'files')) {
    merged.onlyInFiles.push(name);
  } else if (isAsItWas || prefer === 'service') {
    merged.removals.add(name);
    merged.next.delete(namePrint(name));
  } else {
    reportConflict(
      merge,
      sides,
      `The file has ${quoted(text)}, but the service has deleted the key.`,
    );
  }
}

/** A pruned key that was added to the source file again waits for the next push. */
function isBackInSource({ catalog, remote, merged: { namespace } }: Merge, name: string): boolean {
  const locale = catalog.context.sourceLocale;
  const source = entriesOf(catalog, locale, namespace).get(name);
  const known = entriesIn(remote.sources.get(namespace)?.bases ?? [], name);
  return source !== undefined && !isRepeated(source, { locale }) && known.every(isPruned);
}

/** Whether it is a source text that only a translated file holds. */
function isRepeated({ file }: LocalEntry, { locale }: { locale: string }): boolean {
  return file.contents.sections.every(
    (section) => section.locale !== locale || section.repeatsSource,
  );
}

function write({ merged, catalog, remote }: Merge, { name, local, stored }: Sides): void {
  const key = remote.sources.get(merged.namespace)?.texts.get(name);
  const details = catalog.context.sourceEntry?.(name, merged.namespace) ?? key;
  const { description, formatData } = local?.entry ?? details ?? {};
  const { text, state } = stored;
  merged.writes.set(name, { name, text, state, description, formatData: formatData as FormatData });
}

/** With the service's text as the base, the next push takes the file's for the newer one. */
function yieldToFiles({ merged }: Merge, { name, stored, known }: Sides): void {
  const base = agreedOn({ name, text: stored.text }, stored.state);
  merged.next.set(namePrint(name), { ...base, details: known.at(-1)?.details ?? base.details });
}

function reportConflict({ merged }: Merge, { name: key, local }: Sides, message: string): void {
  const { locale, namespace } = merged;
  const place = { file: local?.file.path, line: local?.entry.line, column: local?.entry.column };
  merged.conflicts.push({
    code: 'conflict',
    severity: 'error',
    message,
    ...place,
    key,
    locale,
    namespace,
  });
}
