import type { IncomingHttpHeaders } from 'node:http';
import type { TranslationView } from './schemas/translation.ts';

export function versionTag({ version }: TranslationView): string {
  return `"${version}"`;
}

/** What `If-Match` and `If-None-Match` demand of the translation that a save replaces. */
export function preconditionOf(
  headers: IncomingHttpHeaders,
): ((current: TranslationView) => boolean) | undefined {
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = headers;
  if (ifMatch === undefined && ifNoneMatch === undefined) return undefined;
  return (current) =>
    (ifMatch === undefined || names(ifMatch, current)) &&
    (ifNoneMatch === undefined || !names(ifNoneMatch, current));
}

/** Weak tags count too, because a proxy that compresses a response weakens its ETag. */
function names(header: string, current: TranslationView): boolean {
  if (header.trim() === '*') return current.text !== null;
  return header
    .split(',')
    .some((tag) => tag.trim().replace(/^W\/|"/g, '') === String(current.version));
}
