import { checks, isSwitchedOn } from '../../core/message/index.ts';
import { t } from '../i18n/index.ts';

/** The checks that a project may switch off, by code. */
export function warningLabels(): Record<string, string> {
  return {
    'omitted-argument': t('An argument of the source is left out'),
    'omitted-tag': t('A tag of the source is left out'),
    'omitted-select-case': t('A select case of the source is left out'),
    'missing-plural-category': t('A plural form of the language is missing'),
    'unused-plural-category': t('A plural form is never used in the language'),
    'hidden-count': t('A plural form for several numbers hides the number'),
    'literal-pound': t('A # is shown as it is, not as the number'),
    'quoted-argument': t('An apostrophe turns an argument of the source into text'),
    'unknown-format': t('A number or date format is unknown'),
    'stray-brace': t('A closing brace stands alone'),
    'over-max-length': t('The text is over its length limit'),
    'outer-space': t('Spaces at the start or the end differ from the source'),
    'double-space': t('Two spaces follow each other'),
    'punctuation-space': t('The space before a punctuation mark is not the language’s own'),
    'end-punctuation': t('The text ends with other punctuation than the source'),
    'changed-number': t('A number differs from the source'),
    'changed-url': t('A web or e-mail address differs from the source'),
    'same-as-source': t('The text is the same as the source'),
    'inconsistent-translation': t('One source text is translated in two ways'),
    'missing-term': t('A term of the glossary is missed'),
  };
}

export function warningsSwitchedOn(switches: Record<string, boolean>): string[] {
  return checks
    .filter((check) => check.severity === 'warning' && isSwitchedOn(check, { checks: switches }))
    .map(({ code }) => code);
}
