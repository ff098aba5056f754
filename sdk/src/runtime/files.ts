export async function fetchJson(url: string): Promise<unknown> {
  const response = await fetch(url);
  if (!response.ok) throw Error(`${response.status} ${url}`);
  return response.json();
}

/** A namespace's slashes stay slashes. */
export const namespacePath = (locale: string, namespace: string): string =>
  `/compiled/${locale}/${namespace.replace(/[^/]+/g, encodeURIComponent)}.json`;
