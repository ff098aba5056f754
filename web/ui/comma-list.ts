/** The distinct entries of a list that was typed with commas. */
export function commaList(text: string): string[] {
  const entries = text.split(',').map((entry) => entry.trim());
  return [...new Set(entries.filter(Boolean))];
}
