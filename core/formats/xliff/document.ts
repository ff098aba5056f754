import { canonicalLocale } from '../../locale/index.ts';
import type { Entry, FileContext } from '../format.ts';
import { FileError, type FileProblem } from '../problems.ts';
import {
  childrenOf,
  localName,
  parseXml,
  textOf,
  type XmlDocument,
  type XmlElement,
} from '../xml/index.ts';

export type Version = 1 | 2;

/** A source with its target. `holder` is their parent: the `<trans-unit>`, or a `<segment>`. */
export interface Segment {
  holder: XmlElement;
  source: XmlElement;
  target?: XmlElement;
}

export interface Unit {
  name: string;
  element: XmlElement;
  segments: Segment[];
  description?: string;
}

export interface Xliff extends XmlDocument {
  version: Version;
  /** Who wrote the file, where that decides what its text means. */
  origin?: 'angular' | 'xcode';
  /** Where new units go. */
  body?: XmlElement;
  units: Unit[];
  /** IDs of units that are not to be translated. */
  reserved: Set<string>;
  problems: FileProblem[];
  sourceLocale: string;
  namesTarget: boolean;
  /** As the file spells it, where the path does not settle it. */
  spelling?: string;
  locale?: string;
}

export function parseXliff(text: string, context: FileContext): Xliff {
  const document = parseXml(text);
  const { root, placeAt } = document;
  if (localName(root) !== 'xliff') {
    throw new FileError(
      'not-messages',
      `The root element is <${root.name}>, but XLIFF's is <xliff>.`,
      placeAt(root.start),
    );
  }
  const version = root.attributes.version?.startsWith('2') ? 2 : 1;
  const files = childrenOf(root, 'file');
  const bodyOf = (file: XmlElement) => (version === 1 ? childrenOf(file, 'body')[0] : file);
  const reserved = new Set<string>();
  const problems: FileProblem[] = [];

  function unitsIn(parent: XmlElement | undefined, translatable: boolean): Unit[] {
    return (parent ? childrenOf(parent, 'group', 'trans-unit', 'unit') : []).flatMap((element) => {
      const { id, translate } = element.attributes;
      const translates = translate ? translate !== 'no' : translatable;
      if (localName(element) === 'group') return unitsIn(element, translates);
      if (!translates) reserved.add(id ?? '');
      const unit = translates ? unitOf(element) : undefined;
      if (translates && !unit) {
        const message = `A <${element.name}> without an id or a <source> stays in the file but makes no key.`;
        problems.push({
          code: 'not-a-message',
          severity: 'warning',
          message,
          ...placeAt(element.start),
        });
      }
      return unit ?? [];
    });
  }
  const byFile = files.map((file) => unitsIn(bodyOf(file), file.attributes.translate !== 'no'));
  nameUnits(files, byFile);
  const units = byFile.flat();

  const first = files[0];
  const tool =
    first && childrenOf(first, 'header').flatMap((header) => childrenOf(header, 'tool'))[0];
  const isAngular = /^ng2?\.template$/.test(first?.attributes.original ?? '');
  const origin = isAngular
    ? 'angular'
    : tool?.attributes['tool-id'] === 'com.apple.dt.xcode'
      ? 'xcode'
      : undefined;
  const target = root.attributes.trgLang ?? first?.attributes['target-language'];
  const languages = localesOf(
    root.attributes.srcLang ?? first?.attributes['source-language'],
    target,
    units,
    context,
  );
  return {
    ...document,
    version,
    origin,
    body: files.at(-1) && bodyOf(files.at(-1)!),
    units,
    reserved,
    problems,
    namesTarget: target !== undefined,
    ...languages,
  };
}

function unitOf(element: XmlElement): Unit | undefined {
  const holders =
    localName(element) === 'unit' ? childrenOf(element, 'segment', 'ignorable') : [element];
  const segments = holders.map((holder) => ({
    holder,
    source: childrenOf(holder, 'source')[0]!,
    target: childrenOf(holder, 'target')[0],
  }));
  const name = element.attributes.id ?? element.attributes.resname;
  if (!name || segments.length === 0 || segments.some(({ source }) => !source)) return undefined;
  const notes = [element, ...childrenOf(element, 'notes')]
    .flatMap((parent) => childrenOf(parent, 'note'))
    .filter(({ attributes }) => attributes.category !== 'location');
  return { name, element, segments, description: notes.map(textOf).join('\n') || undefined };
}

/** A resource name beats an ID, which is often a hash. An ID is unique only within its `<file>`. */
function nameUnits(files: XmlElement[], byFile: Unit[][]): void {
  const owners = new Map<string, number>();
  byFile.forEach((units, index) => {
    const names = units.map(
      ({ name, element }) => element.attributes.resname ?? element.attributes.name ?? name,
    );
    const areUnique = new Set(names).size >= new Set(units.map(({ name }) => name)).size;
    const { original, id = String(index + 1) } = files[index]!.attributes;
    units.forEach((unit, position) => {
      if (areUnique) unit.name = names[position]!;
      if (!owners.has(unit.name)) owners.set(unit.name, index);
      if (owners.get(unit.name) !== index) unit.name = `${original ?? id}|${unit.name}`;
    });
  });
}

function localesOf(
  source: string | undefined,
  target: string | undefined,
  units: Unit[],
  context: FileContext,
) {
  // Angular's `en-US` is the project's `en`.
  const language = (code: string) => code.split('-')[0];
  const declared = canonicalLocale(source ?? '') ?? context.sourceLocale;
  const sourceLocale =
    language(declared) === language(context.sourceLocale) ? context.sourceLocale : declared;
  if (context.locale !== undefined) return { sourceLocale, locale: context.locale };

  const isTranslated = ({ source, target }: Segment) =>
    target && textOf(target) && textOf(target) !== textOf(source);
  const untranslated = units.some(({ segments }) => segments.some(isTranslated))
    ? undefined
    : sourceLocale;
  const spelling =
    target && canonicalLocale(target) !== declared ? target : target ? sourceLocale : untranslated;
  return { sourceLocale, spelling, locale: spelling && canonicalLocale(spelling) };
}

export function stateOf({ segments }: Unit): NonNullable<Entry['state']> {
  const states = segments
    .filter(({ holder }) => localName(holder) !== 'ignorable')
    .map(({ holder, target }) =>
      holder.attributes.approved === 'yes'
        ? 'final'
        : (holder.attributes.state ?? target?.attributes.state ?? ''),
    );
  if (states.some((state) => /^(new|initial|needs-)/.test(state))) return 'draft';
  return states.every((state) => /^(final|signed-off|reviewed)$/.test(state))
    ? 'reviewed'
    : 'translated';
}
