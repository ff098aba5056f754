import { WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../../core/message/index.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ProblemText } from '../message/problem-text.tsx';
import { SentenceText } from '../message/sentence-text.tsx';
import { EMPTY_FORM } from './empty-forms.ts';
import type { Inputs } from './use-inputs.ts';

export function ProblemList({
  problems,
  inputs,
}: {
  problems: Problem[];
  inputs: Inputs;
}): ReactNode {
  const chips = (!inputs.isIcu && inputs.parts?.chips) || [];
  return (
    <ul className="problems" aria-label={t('Problems')} aria-live="polite">
      {problems.map(({ code, severity, message, fix }, index) => (
        <li key={`${code} ${index}`}>
          {code === EMPTY_FORM ? (
            <p className="muted small">{message}</p>
          ) : (
            <Notice tone={severity === 'error' ? 'danger' : 'warning'}>
              <p>
                <span className="visually-hidden">
                  {severity === 'error' ? t('Error:') : t('Warning:')}{' '}
                </span>
                <ProblemText code={code} severity={severity}>
                  <SentenceText text={message} chips={chips} />
                </ProblemText>
              </p>
              {!inputs.isReadOnly && (fix || severity === 'warning') && (
                <div className="row wrap">
                  {fix && (
                    <Button compact icon={WandSparkles} onPress={() => inputs.replace(fix.text)}>
                      {inputs.isIcu ? fix.label : t('Fix it')}
                    </Button>
                  )}
                  {severity === 'warning' && (
                    <Button
                      variant="quiet"
                      compact
                      onPress={() => inputs.dismiss(problems[index]!)}
                    >
                      {t('Dismiss')}
                    </Button>
                  )}
                </div>
              )}
            </Notice>
          )}
        </li>
      ))}
    </ul>
  );
}
