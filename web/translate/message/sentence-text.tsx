import type { ReactNode } from 'react';
import { findChips, type Chip } from '../../../core/message/parts/index.ts';
import { chipLabel } from './labels.ts';
import { useMarkedTerms } from './marked-terms.ts';
import { markedSpaces } from './spaces.ts';

export function ChipView({ chip }: { chip: Chip }): ReactNode {
  return <bdi className={`chip ${chip.kind}`}>{chipLabel(chip)}</bdi>;
}

/** A text with its chips drawn, its terms highlighted and its spaces made visible. */
export function SentenceText({ text, chips }: { text: string; chips: Chip[] }): ReactNode {
  const marks = [...findChips(text, chips), ...useMarkedTerms(text), ...markedSpaces(text)].sort(
    (a, b) => a.start - b.start,
  );
  const nodes: ReactNode[] = [];
  let position = 0;
  for (const mark of marks) {
    const { start, end } = mark;
    if (start < position) continue;
    nodes.push(text.slice(position, start));
    position = end;
    if ('className' in mark) {
      nodes.push(
        <span key={start} className={mark.className}>
          {text.slice(start, end)}
        </span>,
      );
    } else {
      const { piece } = mark;
      nodes.push(typeof piece === 'string' ? piece : <ChipView key={start} chip={piece} />);
    }
  }
  return [...nodes, text.slice(position)];
}
