/** Where to go after signing in: the given path, unless it would lead to another site. */
export function returnPath(next: string | null): string {
  return next && /^\/\w/.test(next) ? next : '/';
}
