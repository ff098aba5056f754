export type Details = Record<string, string | number | boolean | string[]>;

/** Only these fields are kept, so that no secret or message of any route can reach the log. */
const FIELDS = [
  'id',
  'slug',
  'name',
  'namespace',
  'code',
  'locale',
  'locales',
  'state',
  'number',
  'rollbackTo',
  'label',
  'email',
  'role',
  'scopes',
  'admin',
  'disabled',
  'action',
  'files',
];
const TEXT_LENGTH = 200;
const LIST_LENGTH = 20;

function shorten(text: string): string {
  if (text.length <= TEXT_LENGTH) return text;
  // A cut through a surrogate pair would leave a half that Postgres refuses.
  return `${text.slice(0, TEXT_LENGTH).replace(/\p{Surrogate}$/u, '')}…`;
}

function loggable(value: unknown): Details[string] | undefined {
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  if (typeof value === 'string') return shorten(value);
  if (!Array.isArray(value)) return undefined;
  // A file is named by its path.
  const names: unknown[] = value.slice(0, LIST_LENGTH).map((item) => item?.path ?? item);
  const isList = names.length > 0 && names.every((name) => typeof name === 'string');
  return isList ? names.map(String).map(shorten) : undefined;
}

/** What names the thing that was changed. A later source wins over an earlier one. */
export function detailsOf(...sources: unknown[]): Details {
  const details: Details = {};
  for (const source of sources) {
    for (const field of FIELDS) {
      const value = loggable((source as Record<string, unknown> | null | undefined)?.[field]);
      if (value !== undefined) details[field] = value;
    }
  }
  return details;
}
