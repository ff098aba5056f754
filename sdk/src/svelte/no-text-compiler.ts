import type { CompiledMessage } from '../../../core/wire/compiled-message.ts';

/** With the plugin a page has no ICU parser, so a text outside the catalog has only `{name}`. */
export function compileText(text: string): CompiledMessage {
  return text.split(/\{\s*([\p{L}\p{N}_]+)\s*\}/u).map((part, index) => {
    if (index % 2) return [part];
    if (part.includes('{')) throw new SyntaxError('Move it to a locale file to have it compiled.');
    return part.replaceAll("''", "'");
  });
}
