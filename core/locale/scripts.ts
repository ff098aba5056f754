/** For a character class: the scripts that put no spaces between words. */
export const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`;

const unspaced = new RegExp(`[${UNSPACED}]`, 'u');
const wordOrSign = new RegExp(String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])+|.\p{M}*`, 'gsu');

export function hasUnspacedScript(text: string): boolean {
  return unspaced.test(text);
}

/** The whole text in words and single signs. A script without spaces goes by character. */
export function splitWords(text: string): string[] {
  return text.match(wordOrSign) ?? [];
}

export function languageOf(code: string): string {
  return code.split('-', 1)[0]!;
}
