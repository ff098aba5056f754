const VERBATIM = new RegExp(
  `(${[
    String.raw`\b(?:https?://|mailto:)[^\s<>"]*[^\s<>".,;:!?)'’”]`,
    String.raw`(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+`,
    String.raw`</?[a-zA-Z][^<>]{0,500}>`,
    // An argument in an attribute cuts such a tag into a start, middles and an end.
    String.raw`<[a-zA-Z][\w-]{0,30}\s[^<>=]{1,100}=[^<>]{0,500}$`,
    String.raw`^[^<>\s"]{0,200}"\s[^<>]{1,500}="[^<>\s"]{0,200}$`,
    String.raw`^[^<>\s"]{0,200}"(?:\s[^<>]{0,500})?/?>`,
    String.raw`&(?:[a-zA-Z]\w{1,30}|#\d{1,7}|#x[\da-fA-F]{1,6});`,
    String.raw`%?\{\{?[^{}]{1,100}\}\}?`,
    String.raw`%(?:\d+\$|\(\w+\))?(?:\.\d+)?(?:l{0,2}[sdfu](?![a-z])|@)`,
  ].join('|')})`,
);

/**
 * Splits literal text into words, at the even places, and at the odd ones what no translation may
 * change: addresses, markup that is text to ICU, and the placeholders of other libraries.
 */
export function splitVerbatim(literal: string): string[] {
  return literal.split(VERBATIM);
}
