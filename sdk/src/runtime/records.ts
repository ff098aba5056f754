// Two ways to make `constructor` and `__proto__` names like any other.

export type Table<Value> = Record<string, Value>;

/** For what we fill ourselves. */
export const table = <Value>(): Table<Value> => Object.create(null);

/** For what arrives as JSON, and would be slow to copy. */
export const own = <Value>(record: Table<Value> | undefined, name: string): Value | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;
