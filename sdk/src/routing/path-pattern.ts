/** Paths with parameters, such as `/team/{member}`. A parameter is one whole or partial segment. */

const PARAMETER = /\{([^{}]+)\}/;

export type Parameters = Record<string, string>;

/** One spelling for comparing: `/über-uns` may arrive escaped, and decomposed. */
export function decoded(path: string): string {
  try {
    // An escaped percent sign stays, so that nothing is decoded twice.
    return decodeURI(path.replaceAll('%25', '%2525')).normalize();
  } catch {
    return path;
  }
}

export function encoded(path: string): string {
  return path.replace(/[^\w\-.~!$&'()*+,;=:@/%]+/gu, (run) => encodeURIComponent(run));
}

export function parameterNames(pattern: string): string[] {
  return pattern.split(PARAMETER).filter((_, index) => index % 2);
}

export function matchPattern(pattern: string, path: string): Parameters | undefined {
  const source = decoded(pattern)
    .split(PARAMETER)
    .map((part, index) => (index % 2 ? '([^/]+)' : part.replace(/[^\w/]/g, escapeForRegExp)))
    .join('');
  const values = new RegExp(`^${source}$`).exec(path)?.slice(1);
  return (
    values && Object.fromEntries(parameterNames(pattern).map((name, at) => [name, values[at]!]))
  );
}

function escapeForRegExp(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function fillPattern(pattern: string, parameters: Parameters): string {
  return pattern
    .split(PARAMETER)
    .map((part, index) => (index % 2 ? parameters[part] : part))
    .join('');
}
