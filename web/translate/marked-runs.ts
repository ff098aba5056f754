import type { Problem } from '../../core/message/index.ts';

type Mark = Pick<Problem, 'start' | 'end' | 'severity'>;

export interface Run {
  start: number;
  text: string;
  severity?: Problem['severity'];
}

/** Cuts a text where problems begin and end. Where they overlap, an error wins. */
export function markedRuns(text: string, marks: Mark[]): Run[] {
  const edges = marks.flatMap(({ start, end }) => [start, end]).filter((at) => at < text.length);
  const starts = [...new Set([0, ...edges])].sort((a, b) => a - b);

  return starts.map((start, index) => {
    const covering = marks.filter((mark) => mark.start <= start && start < mark.end);
    const worst = covering.find(({ severity }) => severity === 'error') ?? covering[0];
    return { start, text: text.slice(start, starts[index + 1]), severity: worst?.severity };
  });
}
