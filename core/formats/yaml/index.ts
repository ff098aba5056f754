import { canonicalLocale } from '../../locale/index.ts';
import { inDialect } from '../dialect/format.ts';
import type {
  FileContext,
  Format,
  ReadResult,
  Section,
  WriteContext,
  WriteResult,
} from '../format.ts';
import { readTree } from '../json/read.ts';
import { type FileProblem, quoted, unlessFaulty } from '../problems.ts';
import { lineEndOf } from '../splice.ts';
import { textFormat } from '../text-format.ts';
import { plainYaml, writeYaml, type YamlFile } from './file.ts';
import { localeRoot, railsFile, withSafeQuotes } from './rails-file.ts';
import { rails, unreachableKeys } from './rails.ts';
import { printScalar } from './scalars.ts';
import { parseYaml, type YamlMember } from './tree.ts';

interface OpenFile extends YamlFile {
  /** The key that names the locale, in a Rails file. */
  root?: YamlMember;
  /** Otherwise its strings are ICU messages. */
  hasRailsSyntax: boolean;
}

const icuArgument = /(?<!%)\{\s*\w+\s*,\s*(?:plural|select|number|date|time)/;

function open(content: string, context: FileContext): OpenFile {
  const document = parseYaml(content);
  const root = localeRoot(document, context);
  const hasRailsSyntax = /%\{\w+\}/.test(content)
    ? root !== undefined || !/(?<!%)\{\w+[,}]/.test(content)
    : root !== undefined && !icuArgument.test(content);
  return { ...railsFile(document, root), root, hasRailsSyntax };
}

function read(content: string, context: FileContext): ReadResult {
  const file = open(content, context);
  const named = file.root && canonicalLocale(file.root.key);
  const strings = { read: () => readTree(file.tree), write: plainYaml.write };
  const reader = file.hasRailsSyntax ? inDialect(rails, strings) : strings;
  const { sections, problems = [] } = reader.read(content, {
    ...context,
    locale: context.locale ?? named,
  });
  const locale = (context.locale ?? named) === named ? file.root?.key : undefined;
  return {
    sections: [{ ...sections[0]!, locale }],
    problems: problems.concat(rootProblems(file, context)),
  };
}

function rootProblems({ root, document }: OpenFile, { locale }: FileContext): FileProblem[] {
  if (!root) return [];
  const problems: FileProblem[] = [];
  for (const member of document.root.members) {
    const place = { severity: 'warning', line: member.value.line, column: 1 } as const;
    if (member !== root) {
      const message = `What stands under ${quoted(member.key)} stays in the file, but is not imported: a file gives one locale.`;
      problems.push({ code: 'other-locale', message, ...place });
    } else if (locale && canonicalLocale(root.key) !== locale) {
      const message = `The file is read as ${locale}, but Rails takes it for ${quoted(root.key)}, which its first key names.`;
      problems.push({ code: 'other-locale', message, ...place });
    }
  }
  return problems;
}

function write(sections: Section[], context: WriteContext<string>): WriteResult<string> {
  const old = openLayout(context);
  const isEmpty = old?.document.root.members.length === 0;
  if (isEmpty && sections[0]?.entries.every(({ text }) => text === null)) {
    return { content: old.document.text, losses: [] };
  }
  const inSource = { ...context, locale: context.sourceLocale };
  const model = unlessFaulty(context.model, (text) => open(text, inSource));
  const example = old && !isEmpty ? old : model;
  const hasRoot = example ? example.root !== undefined : context.structure !== 'flat';
  const blank = (lineEnd: string) =>
    open(blankFile(context, hasRoot, example).join(lineEnd), context);
  const layout = isEmpty && hasRoot ? withRoot(old, context) : old;

  const writeStrings = (strings: Section[]) => {
    const structure = hasRoot ? undefined : context.structure;
    return writeYaml(strings, { ...context, structure }, { layout, model, blank });
  };
  if (!(example?.hasRailsSyntax ?? hasRoot)) return writeStrings(sections);

  const strings = {
    read: (text: string) => readTree((text === context.layout ? layout! : model!).tree),
    write: writeStrings,
  };
  const { content, losses } = inDialect(rails, strings).write(sections, {
    ...context,
    model: model && context.model,
  });
  return { content, losses: losses.concat(unreachableKeys(sections[0])) };
}

function openLayout(context: WriteContext<string>): OpenFile | undefined {
  const layout = context.layout === undefined ? undefined : open(context.layout, context);
  if (!layout?.root || context.inPlace) return layout;
  const text = withSafeQuotes(layout.document);
  return text === context.layout ? layout : open(text, context);
}

function blankFile(context: FileContext, hasRoot: boolean, example?: OpenFile): string[] {
  if (!hasRoot) return ['{}', ''];
  const start = !example || example.document.text.startsWith('---') ? ['---'] : [];
  return [...start, rootLine(context), ''];
}

/** Gives a file without keys its locale, below any comments. */
function withRoot({ document: { text, root } }: OpenFile, context: FileContext): OpenFile {
  const lineEnd = lineEndOf(text);
  const before = (text.slice(0, root.start) + text.slice(root.end)).trimEnd();
  return open((before && before + lineEnd) + rootLine(context) + lineEnd, context);
}

/** The locale as the path spells it. */
function rootLine({ path, sourceLocale, locale = sourceLocale }: FileContext): string {
  const spelling = path.split(/[/\\.]/).findLast((part) => canonicalLocale(part) === locale);
  return `${printScalar(spelling ?? locale)}: {}`;
}

/** Plain YAML, whose strings are ICU messages, and the locale files of Rails. */
export const yaml: Format = textFormat({
  name: 'yaml',
  extensions: ['.yml', '.yaml'],
  mediaType: 'application/yaml',
  holds: 'one-locale',
  read,
  write,
});
