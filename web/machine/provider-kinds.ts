import { t } from '../i18n/index.ts';
import type { Provider } from './queries.ts';

export interface ProviderKind {
  label: string;
  /** What the form starts with. */
  url: string;
  urlHint: string;
}

export function providerKinds(): Record<Provider['kind'], ProviderKind> {
  return {
    deepl: {
      label: 'DeepL',
      url: 'https://api.deepl.com',
      urlHint: t('A free key, which ends in “:fx”, needs https://api-free.deepl.com.'),
    },
    libretranslate: {
      label: 'LibreTranslate',
      url: '',
      urlHint: t('The address of your LibreTranslate server.'),
    },
    openai: {
      label: t('OpenAI-compatible'),
      url: '',
      urlHint: t('The part before /chat/completions, such as https://api.openai.com/v1.'),
    },
  };
}
