import { allPluralCategories } from '../../locale/index.ts';
import { TYPE, type SelectElement } from '../ast.ts';
import { listWords, shorten, write } from '../problem.ts';
import type { Check, ParsedText, Subject } from './check.ts';
import { leadingWord, likelyMeant, only, wordIn } from './spelling.ts';

/** Values that an app may well pass although its source text leaves them to `other`. */
const usualValues = /^(?:male|female|masculine|feminine|neuter|true|false|yes|no|\d+)$/;

const selectsOf = ({ elements }: ParsedText): SelectElement[] =>
  elements.filter((element) => element.type === TYPE.select);

function casesByArgument(selects: SelectElement[]): Map<string, Set<string>> {
  const cases = new Map<string, Set<string>>();
  for (const { value, options } of selects) {
    const names = cases.get(value) ?? new Set();
    for (const name of Object.keys(options)) names.add(name);
    cases.set(value, names);
  }
  return cases;
}

interface Comparison {
  select: SelectElement;
  /** This select's cases that the source lacks. */
  added: string[];
  /** The source's cases that no select on this argument has. */
  omitted: string[];
}

function compareWithSource(subject: Subject): Comparison[] {
  const selects = selectsOf(subject);
  const source = selects.length > 0 ? subject.source() : undefined;
  if (!source) return [];

  const ownCases = casesByArgument(selects);
  const sourceCases = casesByArgument(selectsOf(source));
  const omitted = new Map<string, string[]>();
  for (const [name, cases] of sourceCases) {
    omitted.set(
      name,
      [...cases].filter((value) => !ownCases.get(name)?.has(value)),
    );
  }
  return selects.map((select) => ({
    select,
    added: Object.keys(select.options).filter(
      (value) => !sourceCases.get(select.value)?.has(value) && !usualValues.test(value),
    ),
    omitted: omitted.get(select.value) ?? [],
  }));
}

/** A new case alone may be one that the app passes; in place of the source's it is a translation. */
export const translatedSelectCase: Check = {
  code: 'translated-select-case',
  severity: 'error',
  *find(subject) {
    for (const { select, added, omitted } of compareWithSource(subject)) {
      if (omitted.length === 0) continue;
      for (const value of added) {
        const meant = likelyMeant(value, omitted) ?? (only(added) && only(omitted));
        yield {
          at: leadingWord(select.options[value]!, value),
          message: `The app does not pass “${shorten(value)}”, so its text is never shown. The names of cases are not translated; the source text has ${listWords(omitted)}.`,
          fix: meant ? write(meant) : undefined,
        };
      }
    }
  },
};

export const omittedSelectCase: Check = {
  code: 'omitted-select-case',
  severity: 'warning',
  *find(subject) {
    for (const { select, added, omitted } of compareWithSource(subject)) {
      if (omitted.length === 0 || added.length > 0) continue;
      yield {
        at: wordIn(subject.text, select, 'select', select.value.length + 1),
        message: `The source text has its own wording for ${listWords(omitted)}, which here gets the text for “other”.`,
      };
    }
  },
};

/** A select compares the digits of a count with `one`, and never finds them equal. */
export const selectOnNumber: Check = {
  code: 'select-on-number',
  severity: 'error',
  *find(subject) {
    for (const select of selectsOf(subject)) {
      if (subject.supplied?.get(select.value) !== 'number') continue;
      const category = allPluralCategories.find((name) => name !== 'other' && select.options[name]);
      if (!category) continue;
      yield {
        at: wordIn(subject.text, select, 'select', select.value.length + 1),
        message: `{${shorten(select.value)}} is a number, so a select never picks “${category}”. Use a plural.`,
        fix: write('plural'),
      };
    }
  },
};
