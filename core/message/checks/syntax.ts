import { limits } from '../../limits.ts';
import { allPluralCategories } from '../../locale/index.ts';
import type { Arguments } from '../argument-kinds.ts';
import type { MessageSyntax } from '../ast.ts';
import { argumentTypes } from '../parser/grammar.ts';
import { readMessage } from '../parser/read-message.ts';
import type { Fault, FaultCode, Quote } from '../parser/scanner.ts';
import { applyEdit, listWords, shorten, toProblem, write } from '../problem.ts';
import type { Edit, Finding, Problem } from '../problem.ts';
import { explainBrokenQuote } from './apostrophes.ts';
import { explainMalformedArgument } from './malformed-argument.ts';
import { likelyMeant } from './spelling.ts';

export interface BrokenText {
  text: string;
  syntax: MessageSyntax;
  fault: Fault;
  quotes: Quote[];
  supplied?: Arguments;
}

interface Scene extends BrokenText {
  /** The fault's subject and the text at its place, both shortened. */
  subject: string;
  found: string;
}

const remove = (what: string): Edit => ({ label: `Remove ${what}`, insert: '' });
const showAsText = (insert: string): Edit => ({ label: 'Show it as text', insert });

function exampleOf(type: string): string {
  return type === 'select'
    ? '{gender, select, female {her} other {their}}'
    : `{count, ${type}, one {…} other {…}}`;
}

function explainInvalidTag({ text, fault: { at } }: Scene): Finding {
  const tag = /^<[^<>{}'#\n]*>/.exec(text.slice(at.start))?.[0];
  const spaced = tag && /^<\/\s+([\w-]+)\s*>$/.exec(tag);
  const written = tag ?? '<';
  return {
    at: tag ? { start: at.start, end: at.start + tag.length } : { ...at, end: at.start + 1 },
    message:
      `${shorten(tag ?? text.slice(at.start, at.end).trim())} is not a valid tag: a tag looks like <b>text</b>. ` +
      `To show it as text, write '${shorten(written)}', or set the project's markup to "text".`,
    fix: spaced ? write(`</${spaced[1]}>`) : tag ? showAsText(`'${tag}'`) : undefined,
  };
}

function explainUnclosedTag({ text, subject, fault, supplied }: Scene): Finding {
  const { at, subject: name } = fault;
  // `<b>bold<b>` lacks a slash: the fault is then at the second of the two.
  const before = text.slice(0, at.start);
  if (before.lastIndexOf(`<${name}>`) > before.lastIndexOf(`</${name}>`) && name !== 'br') {
    return { message: `This <${subject}> lacks its slash.`, fix: write(`</${name}>`) };
  }
  const isText = supplied !== undefined && !supplied.has(name);
  const asText = showAsText(`'${text.slice(at.start, at.end)}'`);
  return {
    message: `<${subject}> is never closed. Add </${subject}> where it ends, or write '<${subject}>' to show it as text.`,
    fix: name === 'br' ? write('<br/>') : isText ? asText : undefined,
  };
}

function explainUnknownType({ text, subject, fault }: Scene): Finding {
  // A full-width comma is a letter to ICU, so it ends up inside the name.
  const head = text.slice(text.lastIndexOf('{', fault.at.start), fault.at.end);
  if (head.includes('，')) {
    const start = fault.at.end - head.length + head.indexOf('，');
    return {
      at: { start, end: start + 1 },
      message: 'A placeholder needs a plain comma here.',
      fix: write(', '),
    };
  }

  const rest = text.slice(fault.at.end);
  const hasPluralBranches = /^\s*,\s*(?:offset:|=\d|(?:zero|one|two|few|many)\s*\{)/.test(rest);
  if (/^\s*\{/.test(rest) && allPluralCategories.some((category) => category === subject)) {
    return {
      message: `The word plural is missing before “${subject}”.`,
      fix: write(`plural, ${subject}`),
    };
  }
  const meant = likelyMeant(subject, argumentTypes) ?? (hasPluralBranches ? 'plural' : undefined);
  return {
    message: `“${subject}” is no kind of placeholder. These words stay in English: ${listWords(argumentTypes)}.`,
    fix: meant ? write(meant) : undefined,
  };
}

function explainMissingOther({ subject: type, found }: Scene): Finding {
  const isKeyword = found.startsWith('=') || allPluralCategories.some((name) => name === found);
  const isTranslated = type === 'select' ? likelyMeant(found, ['other']) : !isKeyword;
  return {
    message: `This ${type} needs an “other” branch for every remaining case. The word other stays in English.`,
    fix: isTranslated ? write('other') : undefined,
  };
}

const explanations: Record<FaultCode, (scene: Scene) => Finding> = {
  'message-too-long': () => ({
    message: `The message is over the limit of ${limits.messageBytes / 1024} kB.`,
  }),
  'nested-too-deeply': () => ({
    message: `Plurals, selects and tags are nested deeper than the limit of ${limits.messageNesting}.`,
  }),
  'invalid-character': ({ found }) => ({
    message: `The message holds ${found === '\0' ? 'a NUL character' : 'half of a character (a lone surrogate)'}, which cannot be stored.`,
    fix: remove('it'),
  }),
  'unclosed-brace': ({ text, found }) => ({
    message: `The brace in “${found}” is never closed. Add }, or write '{' to show a brace as text.`,
    fix:
      found !== '{' && /(?:\}|\{[\p{L}\p{N}_]+)$/u.test(text)
        ? { label: 'Add } at the end', insert: '}', at: { start: text.length, end: text.length } }
        : undefined,
  }),
  'empty-argument': ({ supplied }) => ({
    message: `There is no name between these braces. Add one, or write '{}' to show them as text.`,
    fix: supplied?.size ? undefined : showAsText("'{}'"),
  }),
  'malformed-argument': explainMalformedArgument,
  'missing-argument-type': ({ text, subject, fault }) => ({
    message: `After the comma, {${subject}} needs ${listWords(argumentTypes, 'or')}.`,
    fix: /[,}]/.test(text.charAt(fault.at.end)) ? remove('the comma') : undefined,
  }),
  'unknown-argument-type': explainUnknownType,
  'missing-comma': ({ text, subject, fault: { at } }) => {
    const lookalike = /^\s*[，、،;:.]/.exec(text.slice(at.end))?.[0] ?? '';
    return {
      message: `A plain comma must follow the word ${subject}.`,
      fix: write(`${subject},`, { start: at.start, end: at.end + lookalike.length }),
    };
  },
  'missing-format': () => ({
    message: 'A format, such as short or percent, must follow this comma.',
    fix: remove('the comma'),
  }),
  'unclosed-format-quote': () => ({ message: 'This apostrophe in the format is never closed.' }),
  'invalid-skeleton': ({ subject }) => ({
    message: `The app cannot read the format “${subject}”. Working ones look like ::currency/EUR for a number and ::yMMMd for a date.`,
  }),
  'invalid-offset': () => ({ message: 'An offset is a whole number, written as in offset:1.' }),
  'missing-branches': ({ subject }) => ({
    message: `This ${subject} has no branches. It should look like ${exampleOf(subject)}.`,
  }),
  'invalid-selector': ({ found }) => ({
    message: `“${found}” cannot start a branch. An exact match is = with a whole number, as in =0.`,
    fix: /^= +\d+$/.test(found) ? write(found.replaceAll(' ', '')) : undefined,
  }),
  'missing-branch-text': ({ subject }) => ({
    message: `“${subject}” is read as the name of a branch, but no text in braces follows it. Put the text inside a branch, or close the plural or select before it with }.`,
  }),
  'text-between-branches': ({ subject, found }) => ({
    message: `A branch must start with its name, not with “${found}”, as in ${exampleOf(subject)}.`,
    fix: /^[,;，、،]$/.test(found) ? remove(`the ${found}`) : undefined,
  }),
  'duplicate-branch': ({ subject }) => ({
    message: `There are two “${subject}” branches. Rename or remove one.`,
  }),
  'missing-other': explainMissingOther,
  'invalid-tag': explainInvalidTag,
  'unclosed-tag': explainUnclosedTag,
  'unopened-tag': ({ subject }) => ({
    message: `</${subject}> closes a tag that is not open here. A tag must start and end in the same branch.`,
  }),
  'mismatched-tag': ({ text, subject, found, fault }) => ({
    message: `${found} does not match <${subject}>, which is still open.`,
    fix: text.includes(`</${fault.subject}>`, fault.at.end)
      ? undefined
      : write(`</${fault.subject}>`),
  }),
  'brace-in-tag': ({ subject }) => ({
    message: `This } inside <${subject}> has no opening brace. Remove it, or write '}' to show it.`,
  }),
  'extensions-off': ({ subject }) => ({
    message: `A ${subject === 'pipe' ? 'formatter pipe' : 'tag attribute'} needs the project's “extensions” setting, which is off.`,
  }),
  'invalid-pipe': ({ subject }) => ({
    message: `This pipe needs ${subject} here. A pipe looks like {name | upper | truncate(10)}.`,
  }),
  'invalid-attribute': ({ subject }) => ({
    message: `The attribute ${subject} must appear once, as ${subject}="text" or ${subject}={name}, with no mix of the two and no pipe.`,
  }),
};

export const syntaxCodes = Object.keys(explanations);

/** Whether an edit cures the fault, although it may leave a later one. */
function helps(edit: Edit, finding: Finding, { text, syntax, fault }: BrokenText): boolean {
  const at = edit.at ?? finding.at ?? fault.at;
  const next = readMessage(applyEdit(text, at, edit.insert), syntax).fault;
  return !next || next.at.start >= at.start + Math.max(edit.insert.length, 1);
}

export function explainFault(broken: BrokenText): Problem {
  const { text, fault } = broken;
  const brokenQuote = explainBrokenQuote(broken);
  if (brokenQuote) return brokenQuote;

  const finding = explanations[fault.code]({
    ...broken,
    subject: shorten(fault.subject),
    found: shorten(text.slice(fault.at.start, fault.at.end)),
  });
  const fix = finding.fix && helps(finding.fix, finding, broken) ? finding.fix : undefined;
  return toProblem(
    text,
    { code: fault.code, severity: 'error' },
    { at: fault.at, ...finding, fix },
  );
}
