import { memo, useMemo, type ReactNode } from 'react';
import { textDirection } from '../../../core/locale/index.ts';
import {
  chipsFor,
  countChip,
  sentencesOf,
  viewMessage,
  type Chip,
  type Part,
} from '../../../core/message/parts/index.ts';
import { useProject } from '../../api/projects.ts';
import { MessageText } from '../../ui/message-text.tsx';
import { FormRows } from './form-rows.tsx';
import { ChipView, SentenceText } from './sentence-text.tsx';
import './message.css';

interface MessageProps {
  locale: string;
  text: string;
}

/** A message as the editor shows it, to read only. One that does not parse is shown as it is. */
export function MessageView({ locale, text }: MessageProps): ReactNode {
  const project = useProject();
  const parts = useMemo(() => viewMessage(text, project), [text, project]);
  if (!parts || text === '') return <MessageText locale={locale}>{text}</MessageText>;
  return <PartView part={parts.root} chips={parts.chips} locale={locale} />;
}

function PartView({ part, ...rest }: { part: Part; chips: Chip[]; locale: string }): ReactNode {
  const { chips, locale } = rest;
  if (part.kind === 'choice') {
    return (
      <FormRows choice={part} locale={locale}>
        {(form) => <PartView part={form.part} {...rest} />}
      </FormRows>
    );
  }
  return (
    <>
      <div className="message-text" lang={locale} dir={textDirection(locale)}>
        <SentenceText text={part.text} chips={chipsFor(part, chips)} />
      </div>
      {part.choices.map(({ chip, choice }) => (
        <div key={chip.token} className="inner-choice">
          <ChipView chip={chip} />
          <PartView part={choice} {...rest} />
        </div>
      ))}
    </>
  );
}

/** The wording for `other`, with that of each inner choice in its place. */
function usualWording(part: Part): string {
  if (part.kind === 'choice') {
    return usualWording(part.forms.find(({ selector }) => selector === 'other')!.part);
  }
  return part.choices.reduce(
    (text, { chip, choice }) => text.replace(chip.token, () => usualWording(choice)),
    part.text,
  );
}

const LINE_LENGTH = 300;

/** The start of a message, for a list. */
export const MessageLine = memo(function MessageLine({ locale, text }: MessageProps): ReactNode {
  const parts = viewMessage(text, useProject());
  const hasCount = parts && sentencesOf(parts.root).some(({ count }) => count !== undefined);
  return (
    <div className="message-line" lang={locale} dir={textDirection(locale)}>
      <SentenceText
        text={(parts ? usualWording(parts.root) : text).slice(0, LINE_LENGTH) || '–'}
        chips={[...(hasCount ? [countChip('')] : []), ...(parts?.chips ?? [])]}
      />
    </div>
  );
});
