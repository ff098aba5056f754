// Two ways to make `constructor` and `__proto__` names like any other.

export type Table<Value> = Record<string, Value>;

/** For what we fill ourselves. */
export function table<Value>(): Table<Value> {
  return Object.create(null);
}

/** For what arrives as JSON, and would be slow to copy. */
export function own<Value>(record: Table<Value> = {}, name: string): Value | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}
