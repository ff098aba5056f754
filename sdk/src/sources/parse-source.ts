import type { ParserOptions, Program } from 'oxc-parser';
import { parseCode } from './parse-code.ts';
import { svelteScript } from './svelte-script.ts';

export interface ParsedSource {
  program: Program;
  /** From an offset in the tree to the same place in the file. */
  toSource(offset: number): number;
  /** In a Svelte file: the tree's offset from which on nodes come from the markup. */
  markupStart?: number;
  /** The first syntax error. The tree may then be empty. */
  error?: { message: string; offset: number };
}

export function isSourceFile(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx|svelte)$/.test(path) && !/\.d\.[cm]?ts$/.test(path);
}

export function parseSource(path: string, code: string): ParsedSource {
  if (!path.endsWith('.svelte')) {
    const lang = path.endsWith('.tsx') ? 'tsx' : path.endsWith('ts') ? 'ts' : 'jsx';
    return { ...parse(code, lang), toSource: (offset) => offset };
  }

  let script = svelteScript(code);
  let parsed = parse(script.code, 'ts');
  if (parsed.error) {
    // One tag that is not understood must not hide the others.
    script = svelteScript(code, (expression) => !parse(`async () => ${expression}`, 'ts').error);
    parsed = parse(script.code, 'ts');
  }
  const error = parsed.error && { ...parsed.error, offset: script.toSource(parsed.error.offset) };
  return { ...script, program: parsed.program, error };
}

function parse(code: string, lang: ParserOptions['lang']): Pick<ParsedSource, 'program' | 'error'> {
  const { program, errors } = parseCode(code, { lang, sourceType: 'unambiguous' });
  // The parser recovers from lesser faults, and the tree then reaches past them.
  const end = program.body.at(-1)?.end ?? 0;
  const fatal = errors.find(({ labels }) => (labels[0]?.start ?? 0) >= end);
  return {
    program,
    error: fatal && { message: fatal.message, offset: fatal.labels[0]?.start ?? 0 },
  };
}
