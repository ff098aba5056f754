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
  };
}
