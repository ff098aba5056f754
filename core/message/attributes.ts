const HARMLESS_NAME =
  /^(?:href|hreflang|target|rel|title|alt|class|lang|dir|translate|cite|datetime|aria-[a-z]+)$/i;

const HARMLESS_SCHEME = /^(?:https?|mailto|tel|sms)$/i;

/** Whether it neither runs code, loads something nor takes over a name in the page. */
export function isHarmlessAttribute(name: string): boolean {
  return HARMLESS_NAME.test(name);
}

/** A browser skips leading spaces and control characters, and tabs and line breaks anywhere. */
export function schemeOf(url: string): string | undefined {
  return /^[\0- ]*([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\t\n\r]/g, ''))?.[1];
}

/** Relative, or of the web, mail or a phone. */
export function isHarmlessUrl(url: string): boolean {
  return HARMLESS_SCHEME.test(schemeOf(url) ?? 'https');
}
