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
import { textFormat } from '../text-format.ts';
import { plainYaml, writeYaml, type YamlFile } from './file.ts';
import { localeRoot, railsFile, withSafeQuotes } from './rails-file.ts';
import { rails } from './rails.ts';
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
  const { locale = context.sourceLocale, sourceLocale, path } = context;
  let layout = context.layout === undefined ? undefined : open(context.layout, context);
  if (layout?.root && !context.inPlace) {
    const quotedText = withSafeQuotes(layout.document);
    if (quotedText !== context.layout) layout = open(quotedText, context);
  }
  const model = unlessFaulty(context.model, (text) =>
    open(text, { ...context, locale: sourceLocale }),
  );
  const example = layout?.document.root.members.length ? layout : model;
  const hasRoot = example ? example.root !== undefined : context.structure !== 'flat';
  if (hasRoot && !layout?.root) layout = undefined;

  const spelling =
    path.split(/[/\\.]/).findLast((part) => canonicalLocale(part) === locale) ?? locale;
  const start = !example || example.document.text.startsWith('---') ? ['---'] : [];
  const blankLines = hasRoot ? [...start, `${printScalar(spelling)}: {}`, ''] : ['{}', ''];
  const strings = {
    read: (text: string) =>
      readTree((text === context.layout && layout ? layout : (model ?? open(text, context))).tree),
    write: (converted: Section[]) =>
      writeYaml(converted, hasRoot ? { ...context, structure: undefined } : context, {
        layout,
        model,
        blank: ({ lineEnd }) => open(blankLines.join(lineEnd), { ...context, locale }),
      }),
  };
  if (!(example?.hasRailsSyntax ?? hasRoot)) return strings.write(sections);
  return inDialect(rails, strings).write(sections, {
    ...context,
    layout: layout && context.layout,
  });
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
