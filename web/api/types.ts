import type { paths } from '../generated/api.ts';

type Json<Part> = Part extends { content: { 'application/json': infer Body } } ? Body : never;

/** What a GET of this path answers. */
export type Answer<Path extends keyof paths> = paths[Path] extends {
  get: { responses: { 200: infer Response } };
}
  ? Json<Response>
  : never;

/** One item of the list at this path. */
export type ItemOf<Path extends keyof paths> =
  Answer<Path> extends { items: (infer Item)[] } ? Item : never;

/** The query that a GET of this path takes. */
export type QueryOf<Path extends keyof paths> = paths[Path] extends {
  get: { parameters: { query?: infer Query } };
}
  ? NonNullable<Query>
  : never;
