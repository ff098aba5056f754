import { languageOf } from './language.ts';
import type { Provider } from './provider.ts';
import { xmlMarkup } from './xml-markup.ts';

/** Only a target has variants. */
function targetOf(code: string): string {
  const { language, region, isTraditionalChinese } = languageOf(code);
  if (language === 'en') return !region || region === 'US' ? 'EN-US' : 'EN-GB';
  if (language === 'pt') return !region || region === 'BR' ? 'PT-BR' : 'PT-PT';
  if (language === 'zh') return isTraditionalChinese ? 'ZH-HANT' : 'ZH-HANS';
  if (language === 'es' && region && region !== 'ES') return 'ES-419';
  return language.toUpperCase();
}

export const deepl: Provider = {
  name: 'DeepL',
  markup: xmlMarkup,
  // A request may have 128 KiB, and a character takes up to three bytes.
  limits: { texts: 50, characters: 30_000 },

  async translate(texts, { source, target }, { post, key }) {
    const body = {
      text: texts.map(({ text }) => text),
      source_lang: languageOf(source).language.toUpperCase(),
      target_lang: targetOf(target),
      tag_handling: 'xml',
      ignore_tags: ['x'],
      // With detection, a tag that holds a whole text may split a sentence.
      outline_detection: false,
      preserve_formatting: true,
      // One context counts for all texts of a request.
      context: texts.length === 1 ? texts[0]!.note || undefined : undefined,
    };
    const answer = await post('/v2/translate', body, { authorization: `DeepL-Auth-Key ${key}` });
    const { translations } = answer as { translations?: { text?: unknown }[] };
    return Array.isArray(translations) && translations.map((translation) => translation?.text);
  },
};
