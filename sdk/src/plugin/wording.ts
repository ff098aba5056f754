const MOST_LINES = 10;

/** With commas. `Intl` would load its data for this alone. */
export function grouped(count: number): string {
  return `${count}`.replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A heading with a screenful of lines under it. */
export function listing(heading: string, lines: string[], most = MOST_LINES): string {
  const hidden = lines.length - most;
  const shown = hidden > 1 ? [...lines.slice(0, most), `… and ${hidden} more`] : lines;
  return [heading, ...shown.map((line) => `  ${line}`)].join('\n');
}
