import type { ReactNode, Ref } from 'react';
import { textDirection } from '../../core/locale/index.ts';
import type { Problem } from '../../core/message/index.ts';
import { markedRuns } from './marked-runs.ts';

/** What any way of editing a message takes: the whole ICU text in, the whole ICU text out. */
export interface MessageInputProps {
  label: string;
  locale: string;
  value: string;
  onChange: (value: string) => void;
  problems: Problem[];
  /** The ID of the element that explains the problems. */
  describedBy: string;
  autoFocus?: boolean;
  ref?: Ref<HTMLTextAreaElement>;
}

/**
 * Raw ICU in a native text area, so that input methods, spell checking and right-to-left text
 * behave as everywhere else. An invisible copy behind it gives the height and marks the problems.
 */
export function MessageInput({
  label,
  locale,
  value,
  onChange,
  problems,
  describedBy,
  autoFocus,
  ref,
}: MessageInputProps): ReactNode {
  return (
    <div className="message-input" lang={locale} dir={textDirection(locale)}>
      <div aria-hidden>
        {markedRuns(value, problems).map(({ start, text, severity }) =>
          severity ? (
            <mark key={start} className={severity}>
              {text}
            </mark>
          ) : (
            text
          ),
        )}
        {'\n'}
      </div>
      <textarea
        ref={ref}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        autoFocus={autoFocus}
        aria-label={label}
        aria-describedby={describedBy}
        aria-invalid={problems.some(({ severity }) => severity === 'error')}
      />
    </div>
  );
}
