import { localeName } from './format.ts';
import type { Option } from './select.tsx';

export function localeOptions(codes: string[], sourceLocale: string): Option[] {
  return codes
    .map((code) => ({
      id: code,
      label: localeName(code),
      hint: code === sourceLocale ? `${code} · source` : code,
    }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
