// Storage can be full or switched off. The editor works without it.

export function recall<Value>(name: string): Value | undefined {
  try {
    return JSON.parse(localStorage.getItem(`localoom.${name}`) ?? '') as Value;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(`localoom.${name}`);
    else localStorage.setItem(`localoom.${name}`, JSON.stringify(value));
  } catch {
    return;
  }
}
