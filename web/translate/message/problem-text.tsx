import type { ReactNode } from 'react';
import { i18n, t } from '../../i18n/index.ts';
import { warningLabels } from '../../settings/warnings.ts';

function errorLabels(): Record<string, string> {
  return {
    'unknown-argument': t('The app does not supply this value'),
    'unknown-tag': t('The app does not supply this tag'),
    'wrong-argument-kind': t('A value is used as another kind than the app supplies'),
    'swallowed-argument': t('An apostrophe turns an argument of the source into text'),
    'swallowed-tag': t('An apostrophe turns a tag into text'),
    'unknown-plural-category': t('A keyword was changed or translated'),
    'translated-select-case': t('A keyword was changed or translated'),
    'translated-format': t('A keyword was changed or translated'),
    'unknown-argument-type': t('A keyword was changed or translated'),
    'unclosed-brace': t('A brace is never closed'),
    'missing-other': t('The form “other” is missing'),
    'unclosed-tag': t('The tags do not pair up'),
    'unopened-tag': t('The tags do not pair up'),
    'mismatched-tag': t('The tags do not pair up'),
  };
}

interface ProblemTextProps {
  code: string;
  severity: string;
  /** The check's own sentence. */
  children: ReactNode;
}

/** Checks speak English, as in the API. In another language a summary goes before them. */
export function ProblemText({ code, severity, children }: ProblemTextProps): ReactNode {
  if (i18n.locale === 'en') return children;
  const summary =
    severity === 'error'
      ? (errorLabels()[code] ?? t('The app could not show this text as it is'))
      : warningLabels()[code];
  return (
    <>
      {summary && `${summary}. `}
      <span lang="en" className="problem-detail small">
        {children}
      </span>
    </>
  );
}
