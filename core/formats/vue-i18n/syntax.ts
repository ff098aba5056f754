// vue-i18n's own parser recurses for each character of a link or a run of spaces, and refuses the
// bare `@` that version 8 allowed. A property test holds this one to it.

const quotedText = String.raw`'(?:[^'\\\n]|\\.)*'`;

export const tokenPattern = new RegExp(
  [
    String.raw`\\(?<escaped>[{}@|\\])`,
    String.raw`\{[ \n]*(?:(?<quoted>${quotedText})|(?<name>[\p{L}\d_$][\p{L}\d_$.-]*))[ \n]*\}`,
    String.raw`@(?:\.(?<modifier>\w+))?:(?:\{(?<quotedKey>${quotedText})\}|\((?<oldKey>[\w.-]+)\)|(?<key>[^ {}@|()]+))`,
    String.raw`(?<pipe>\|)`,
  ].join('|'),
  'gu',
);

/** The plural forms of a string, without the spaces around the pipes, and the first separator. */
export function splitForms(text: string): { forms: string[]; separator?: string } {
  const pipes = [...text.matchAll(tokenPattern)].filter(({ groups }) => groups!.pipe);
  const isSpace = (offset: number) => text[offset] === ' ' || text[offset] === '\n';
  const forms: string[] = [];
  let separator: string | undefined;
  let start = 0;
  for (const { index } of pipes) {
    let end = index;
    while (end > start && isSpace(end - 1)) end--;
    forms.push(text.slice(start, end));
    for (start = index + 1; isSpace(start);) start++;
    separator ??= text.slice(end, start);
  }
  forms.push(text.slice(start));
  return { forms, separator };
}

export function unquote(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{6})|(.))/g, (_, short, long, plain) => {
      const code = parseInt(short ?? long, 16);
      const isCharacter = code > 0 && (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff));
      return plain ?? (isCharacter ? String.fromCodePoint(code) : '\uFFFD');
    });
}

export function quote(text: string): string {
  return `{'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\u000A')}'}`;
}
