/** One measured result. With a bound, it is a goal that the run marks as met or missed. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The measurements behind a ratio. */
  detail?: string;
  atMost?: number;
  atLeast?: number;
}

export interface BenchOptions {
  /** A folder of real files, one flat ICU JSON file per locale. */
  corpus?: string;
  /** Multiplies the number of generated keys. */
  scale: number;
}

export type Benchmark = (options: BenchOptions) => Promise<Figure[]>;

export function missesGoal({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return !(value <= atMost && value >= atLeast);
}

export function formatFigure(figure: Figure): string {
  const value = figure.value.toLocaleString('en', { maximumSignificantDigits: 3 });
  const columns = [figure.name.padEnd(58), `${value} ${figure.unit}`.padEnd(14), goalOf(figure)];
  return `  ${columns.join(' ').trimEnd()}${figure.detail ? `\n      ${figure.detail}` : ''}`;
}

function goalOf(figure: Figure): string {
  const verdict = missesGoal(figure) ? 'MISSED' : 'met';
  if (figure.atMost !== undefined) return `at most ${figure.atMost}: ${verdict}`;
  if (figure.atLeast !== undefined) return `at least ${figure.atLeast}: ${verdict}`;
  return '';
}
