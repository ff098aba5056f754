import type { Arguments } from '../argument-kinds.ts';
import type { Fault } from '../parser/scanner.ts';
import { shorten, write, type Finding } from '../problem.ts';
import { likelyMeant, only } from './spelling.ts';

interface Scene {
  text: string;
  fault: Fault;
  supplied?: Arguments;
}

/** Tells apart the usual reasons why what follows a `{` is no placeholder. */
export function explainMalformedArgument({ text, fault, supplied }: Scene): Finding {
  const { start } = fault.at;
  const rest = text.slice(start);
  const spanOf = (match: string) => ({ start, end: start + match.length });

  const doubled = /^\{\{(?:-\s*|\s*)([^\s\p{Pattern_Syntax}]+)\s*\}\}/u.exec(rest);
  if (doubled) {
    return {
      at: spanOf(doubled[0]),
      message: `Double braces are another library's syntax. Write {${shorten(doubled[1]!)}}.`,
      fix: write(`{${doubled[1]}}`),
    };
  }

  if (/^\{\{\s*\w+\s*,/.test(rest)) {
    return {
      at: spanOf('{'),
      message: 'There is one { too many here.',
      fix: { label: 'Remove it', insert: '' },
    };
  }

  const foreignComma =
    /^\{\s*(\w+)(?:\s*[，、،;:.]\s*|\s+)(?=(?:plural|select|selectordinal|number|date|time)\b)/.exec(
      rest,
    );
  if (foreignComma) {
    return {
      at: spanOf(foreignComma[0]),
      message: `A plain comma must follow the name ${shorten(foreignComma[1]!)}.`,
      fix: write(`{${foreignComma[1]}, `),
    };
  }

  const braced = /^\{[^{}]*\}/.exec(rest)?.[0];
  if (braced && /[=<>]|&&|\|\|/.test(braced) && /\?|&&|\|\|/.test(braced)) {
    return {
      at: spanOf(braced),
      message: `A message cannot hold code. For words that depend on a number, use a plural: {${shorten(fault.subject) || 'count'}, plural, one {…} other {…}}.`,
    };
  }

  if (!braced && fault.subject && (!supplied || supplied.has(fault.subject))) {
    return {
      message: `The placeholder {${shorten(fault.subject)} must end with } right after its name.`,
      fix: supplied && write(`{${fault.subject}}`),
    };
  }

  const names = [...(supplied ?? [])].filter(([, kind]) => kind !== 'tag').map(([name]) => name);
  const unused = names.slice(0, 50).filter((name) => !text.includes(`{${name}`));
  const meant = braced && (likelyMeant(braced.slice(1, -1), names) ?? only(unused));
  return {
    at: braced ? spanOf(braced) : fault.at,
    message: `${shorten(braced ?? 'This {')} is no placeholder: a name has no spaces or punctuation. To show braces as text, write '{' and '}'.`,
    fix: meant ? write(`{${meant}}`) : undefined,
  };
}
