const NOTES =
  /\/\/\s*translators:(.*(?:\r?\n\s*\/\/.*)*)|(?:\/\*+|<!--)[\s*]*translators:([^]*?)(?:\*\/|-->)/gi;
const LINE_BREAK = /\s*\n\s*(?:\/\/|\*)?\s*/g;

/** For a line, the `translators:` comment that stands on it, or alone directly above it. */
export function commentFinder(code: string): (line: number) => string | undefined {
  const byLine = new Map<number, string>();
  for (const { 0: whole, 1: lines, 2: block, index } of code.matchAll(NOTES)) {
    const before = code.slice(0, index).split('\n');
    const lastLine = before.length + whole.split('\n').length - 1;
    const after = code.slice(index + whole.length).split('\n', 1)[0];
    const standsAlone = /^[\s{}]*$/.test(before.at(-1)! + after);
    const text = (lines ?? block!).replace(LINE_BREAK, ' ').trim();
    byLine.set(standsAlone ? lastLine + 1 : before.length, text);
  }
  return (line) => byLine.get(line);
}
