import { WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../core/message/index.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';

interface ProblemListProps {
  id: string;
  problems: Problem[];
  onFix: (text: string) => void;
}

export function ProblemList({ id, problems, onFix }: ProblemListProps): ReactNode {
  return (
    <ul id={id} className="problems" aria-label="Problems" aria-live="polite">
      {problems.map(({ code, severity, message, fix }, index) => (
        <li key={`${code} ${index}`}>
          <Notice tone={severity === 'error' ? 'danger' : 'warning'}>
            <p>
              <span className="visually-hidden">
                {severity === 'error' ? 'Error' : 'Warning'}:{' '}
              </span>
              {message}
            </p>
            {fix && (
              <div>
                <Button compact icon={WandSparkles} onPress={() => onFix(fix.text)}>
                  {fix.label}
                </Button>
              </div>
            )}
          </Notice>
        </li>
      ))}
    </ul>
  );
}
