import { canonicalLocale } from '../../locale/index.ts';
import type { FileContext } from '../format.ts';
import { type FileProblem, quoted } from '../problems.ts';
import { defaultPluralForms, type PluralForms, readPluralForms } from './plural-forms.ts';
import { parseUnits, type Unit } from './units.ts';

/** A parsed file, with what its header says. */
export interface Catalog {
  header?: Unit;
  /** Without the header. Obsolete ones are among them. */
  units: Unit[];
  /** As the header spells it, where the path names none. */
  spelling?: string;
  /** The file's context, with the locale that the header may have settled. */
  context: FileContext;
  isSource: boolean;
  /** Lingui keeps ICU in its strings. */
  holdsIcu: boolean;
  hasFormula: boolean;
  pluralForms: PluralForms;
  /** For `msgid` and `msgid_plural`. */
  sourceForms: PluralForms;
  problems: FileProblem[];
}

export function parseCatalog(text: string, given: FileContext): Catalog {
  const all = parseUnits(text);
  const header = all.find(({ id, context, obsolete }) => id.value === '' && !context && !obsolete);
  const units = all.filter((unit) => unit !== header);
  const headerField = (name: string) =>
    new RegExp(`^${name}:(.*)`, 'im').exec(header?.forms[0]!.value ?? '')?.[1]?.trim();

  // gettext itself goes by the folder, so the header's language is often wrong unnoticed.
  const language = headerField('Language') ?? '';
  const isTemplate = units.every(({ forms }) => forms.every(({ value }) => value === ''));
  const named = canonicalLocale(language) ? language : isTemplate ? given.sourceLocale : undefined;
  const spelling = given.locale === undefined ? named : undefined;
  const locale = given.locale ?? (spelling && canonicalLocale(spelling));

  const formula = headerField('Plural-Forms');
  const declared = formula ? readPluralForms(formula, locale ?? 'en') : undefined;
  const pluralForms = declared ?? readPluralForms(defaultPluralForms, locale ?? 'en')!;
  const problems: FileProblem[] = [];
  const plural = units.find(
    ({ plural, forms, obsolete }) => plural && !obsolete && forms[0]!.value,
  );
  const fault = plural && formulaFault(formula, declared, locale);
  if (fault) {
    const { line, column } = header?.id ?? plural.id;
    problems.push({ code: 'plural-forms', severity: 'warning', message: fault, line, column });
  }
  return {
    header,
    units,
    spelling,
    context: { ...given, locale },
    isSource: locale === given.sourceLocale,
    holdsIcu: /lingui/i.test(headerField('X-Generator') ?? ''),
    hasFormula: declared !== undefined,
    pluralForms,
    sourceForms: readPluralForms(defaultPluralForms, given.sourceLocale)!,
    problems,
  };
}

function formulaFault(
  formula?: string,
  declared?: PluralForms,
  locale?: string,
): string | undefined {
  const fallback = 'As in gettext, 1 gets the first form and any other count the second.';
  if (!formula) return `The header has no Plural-Forms. ${fallback}`;
  if (!declared) return `The header's Plural-Forms, ${quoted(formula)}, is not valid. ${fallback}`;
  if (declared.scheme.faithful) return undefined;
  return `The header's Plural-Forms departs from the plural rules of ${locale}. It is followed for counts up to 200.`;
}
