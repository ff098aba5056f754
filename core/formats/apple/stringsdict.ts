import { allPluralCategories } from '../../locale/index.ts';
import { planChanges, type TextEntry } from '../changes.ts';
import { type Lose, loseInto, sourceOrSelf } from '../convert/index.ts';
import type {
  Entry,
  FileContext,
  Loss,
  ReadEntry,
  ReadResult,
  Section,
  WriteContext,
  WriteResult,
} from '../format.ts';
import { FileError, type FileProblem, quoted } from '../problems.ts';
import { applySplices, removal } from '../splice.ts';
import {
  childrenOf,
  escapeXml,
  parseXml,
  textOf,
  type XmlDocument,
  xmlEditor,
  type XmlElement,
  type XmlLines,
} from '../xml/index.ts';
import { type AppleMessage, dataOf, readMessage, type Variable, writeMessage } from './message.ts';

const emptyFile = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
</dict>
</plist>
`;

interface Member {
  name: string;
  key: XmlElement;
  value: XmlElement;
}

/** A plural, or a key that an earlier import found in such a file. */
export function needsStringsdict(entry: Entry): boolean {
  return dataOf(entry).inStringsdict ?? /\{[^{},]+,\s*plural\s*,/.test(entry.text ?? '');
}

function membersOf(dict: XmlElement, { placeAt }: XmlDocument): Member[] {
  const children = childrenOf(dict);
  return children.flatMap((key, index) => {
    if (index % 2 === 1) return [];
    const value = children[index + 1];
    if (key.name === 'key' && value && value.name !== 'key')
      return [{ name: textOf(key), key, value }];
    throw new FileError(
      'invalid-strings',
      'A <dict> must hold pairs of a <key> and a value.',
      placeAt(key.start),
    );
  });
}

function topDict({ root, placeAt }: XmlDocument): XmlElement {
  const dict = root.name === 'plist' ? childrenOf(root, 'dict')[0] : undefined;
  if (dict) return dict;
  throw new FileError('not-messages', 'A <plist> with a <dict> is expected.', placeAt(root.start));
}

/** Undefined for rules other than plurals, such as those by width or device. */
function messageOf(value: XmlElement, document: XmlDocument): AppleMessage | undefined {
  const members = value.name === 'dict' ? membersOf(value, document) : [];
  const format = members.find(({ name }) => name === 'NSStringLocalizedFormatKey')?.value;
  if (format?.name !== 'string') return undefined;
  const variables = new Map<string, Variable>();
  for (const { name, value: dict } of members.filter((member) => member.value.name === 'dict')) {
    const rule = new Map(
      membersOf(dict, document).map((member) => [member.name, textOf(member.value)]),
    );
    if (rule.get('NSStringFormatSpecTypeKey') !== 'NSStringPluralRuleType') return undefined;
    const forms = new Map(
      allPluralCategories.filter((one) => rule.has(one)).map((one) => [one, rule.get(one)!]),
    );
    variables.set(name, { spec: rule.get('NSStringFormatValueTypeKey') ?? 'd', forms });
  }
  return { format: textOf(format), variables };
}

function heldIn(document: XmlDocument, context: FileContext, problems: FileProblem[] = []) {
  return membersOf(topDict(document), document).flatMap(
    (member): { entry: ReadEntry; member: Member }[] => {
      const { name, key, value } = member;
      const place = document.placeAt(key.start);
      const message = messageOf(value, document);
      if (!message) {
        const warning = `${quoted(name)} is no plural rule, so it stays in the file but makes no key.`;
        problems.push({
          code: 'not-a-message',
          severity: 'warning',
          message: warning,
          key: name,
          ...place,
        });
        return [];
      }
      const { text, formatData } = readMessage(name, message, context);
      const apple = { ...dataOf({ name, text, formatData }), inStringsdict: true };
      return [
        {
          member,
          entry: {
            name,
            text,
            description: key.comment?.text,
            formatData: { ...formatData, apple },
            ...place,
          },
        },
      ];
    },
  );
}

export function readStringsdict(content: string, context: FileContext): ReadResult {
  const problems: FileProblem[] = [];
  const entries = heldIn(parseXml(content), context, problems).map(({ entry }) => entry);
  return { sections: [{ entries }], problems };
}

export function writeStringsdict(
  [section]: Section[],
  context: WriteContext<string>,
): WriteResult<string> {
  const document = parseXml(context.layout ?? emptyFile);
  const editor = xmlEditor(document, '\t');
  const held = heldIn(document, context).map(({ entry, member }) => ({ ...entry, member }));
  const { changed, cleared, removed, added } = planChanges(held, section?.entries ?? []);
  const losses: Loss[] = [];
  const loseFor = ({ name }: Entry) => loseInto(losses, section!.locale, name);
  const dictOf = (entry: TextEntry, old?: Entry) => {
    const lose = loseFor(entry);
    return dictLines(writeMessage(entry, context, lose, old), lose);
  };

  const splices = [...cleared, ...removed].map(({ member }) =>
    removal(document.text, member.key.start, member.value.end),
  );
  for (const [old, entry] of changed)
    splices.push(editor.replace(old.member.value, dictOf(entry, old)));
  const atStart: XmlLines = [];
  for (const { entry, after } of added) {
    // The other keys belong in the `.strings` file beside this one.
    if (!needsStringsdict(entry) && !needsStringsdict(sourceOrSelf(entry, context))) continue;
    const lines = [`<key>${escapeXml(entry.name, loseFor(entry))}</key>`, ...dictOf(entry)];
    if (after) splices.push(editor.insertAfter(after.member.value, lines));
    else atStart.push(...lines);
  }
  const dict = topDict(document);
  const first = childrenOf(dict)[0];
  if (atStart.length > 0)
    splices.push(first ? editor.insertBefore(first, atStart) : editor.append(dict, atStart));
  return { content: applySplices(document.text, splices), losses };
}

function dictLines({ format, variables }: AppleMessage, lose: Lose): XmlLines {
  const pair = (key: string, value: string) => [
    `<key>${key}</key>`,
    `<string>${escapeXml(value, lose)}</string>`,
  ];
  const rules = [...variables].flatMap(([name, { spec, forms }]) => {
    const rule = [
      ...pair('NSStringFormatSpecTypeKey', 'NSStringPluralRuleType'),
      ...pair('NSStringFormatValueTypeKey', spec.replace(/^[^a-z]*/i, '')),
      ...[...forms].flatMap(([category, form]) => pair(category, form)),
    ];
    return [`<key>${escapeXml(name)}</key>`, '<dict>', rule, '</dict>'];
  });
  return ['<dict>', [...pair('NSStringLocalizedFormatKey', format), ...rules], '</dict>'];
}
