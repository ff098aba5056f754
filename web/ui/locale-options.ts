import { t } from '../i18n/index.ts';
import { localeName } from './format.ts';
import type { Option } from './select.tsx';

export function localeOptions(codes: string[], sourceLocale: string): Option[] {
  return codes
    .map((code) => ({
      id: code,
      label: localeName(code),
      hint: code === sourceLocale ? t('{language} · source', { language: code }) : code,
    }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
