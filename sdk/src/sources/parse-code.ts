import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from 'oxc-parser';

let isRaw = rawTransferSupported();

/** Takes the tree from the parser's memory where that works, in half the time that JSON takes. */
export function parseCode(code: string, options: ParserOptions): ParseResult {
  const name = `source.${options.lang ?? 'js'}`;
  try {
    if (isRaw) return parseSync(name, code, { ...options, rawTransfer: true });
  } catch {
    // It reserves gigabytes of address space, which a process may be denied, and it recurses.
    isRaw = false;
  }
  return parseSync(name, code, options);
}
