import type { Problem } from '../../../core/message/index.ts';

/** A mistake is often copied into every plural form, so one fix mends all that are the same. */
export function withRepeatedFixes(
  problems: Problem[],
  check: (text: string) => Problem[],
): Problem[] {
  return problems.map((problem) => {
    const { fix, code, message } = problem;
    if (!fix) return problem;
    const isSame = (other: Problem): boolean => other.code === code && other.message === message;

    const fixAll = (): string => {
      let { text } = fix;
      for (let left = problems.filter(isSame).length - 1; left > 0; left--) {
        text = check(text).find(isSame)?.fix?.text ?? text;
      }
      return text;
    };
    return {
      ...problem,
      fix: {
        label: fix.label,
        // Worked out when it is applied, not at every keystroke.
        get text() {
          return fixAll();
        },
      },
    };
  });
}
