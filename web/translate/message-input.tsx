import { ArrowLeftRight } from 'lucide-react';
import { useRef, useState, type FocusEvent, type ReactNode, type Ref } from 'react';
import { textDirection } from '../../core/locale/index.ts';
import type { Problem } from '../../core/message/index.ts';
import { Button } from '../ui/button.tsx';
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
  // Plural and select syntax is hard to follow when it runs from right to left.
  const [flipped, setFlipped] = useState(false);
  const wasFocused = useRef(false);

  function startAtEnd({ target }: FocusEvent<HTMLTextAreaElement>): void {
    if (autoFocus && !wasFocused.current) target.setSelectionRange(value.length, value.length);
    wasFocused.current = true;
  }

  return (
    <>
      <div className="message-input" lang={locale} dir={flipped ? 'ltr' : textDirection(locale)}>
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
          onFocus={startAtEnd}
          aria-label={label}
          aria-describedby={describedBy}
          aria-invalid={problems.some(({ severity }) => severity === 'error')}
        />
      </div>
      {textDirection(locale) === 'rtl' && (
        <div className="direction-toggle">
          <Button
            variant="quiet"
            compact
            icon={ArrowLeftRight}
            onPress={() => setFlipped(!flipped)}
          >
            {flipped ? 'Show right to left' : 'Show left to right'}
          </Button>
        </div>
      )}
    </>
  );
}
