import { deepl } from './deepl.ts';
import { libreTranslate } from './libretranslate.ts';
import { openAi } from './openai.ts';
import type { Provider } from './provider.ts';

export const PROVIDER_KINDS = ['deepl', 'libretranslate', 'openai'] as const;
export type ProviderKind = (typeof PROVIDER_KINDS)[number];

export const providers: Record<ProviderKind, Provider> = {
  deepl,
  libretranslate: libreTranslate,
  openai: openAi,
};
