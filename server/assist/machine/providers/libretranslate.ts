import { languageOf } from './language.ts';
import { isFault, type Provider } from './provider.ts';
import { tokenMarkup } from './token-markup.ts';

/** The names of its models, which old and new versions both take. */
function modelOf(code: string): string {
  const { language, isTraditionalChinese } = languageOf(code);
  return isTraditionalChinese ? 'zt' : language;
}

export const libreTranslate: Provider = {
  name: 'LibreTranslate',
  // In HTML it translates the content of every tag, and unescapes the result.
  markup: tokenMarkup,
  // Each server sets limits of its own; a request that it refuses is split.
  limits: { texts: 20, characters: 2000 },

  async translate(texts, { source, target }, { post, key }) {
    const q = texts.map(({ text }) => text);
    const into = (model: string): Promise<unknown> =>
      post('/translate', {
        q,
        source: modelOf(source),
        target: model,
        format: 'text',
        api_key: key,
      });

    // Not every server has the Brazilian model.
    const answer = await (target.startsWith('pt-BR')
      ? into('pb').catch((error: unknown) => {
          if (isFault(error, 'refused')) return into('pt');
          throw error;
        })
      : into(modelOf(target)));
    return (answer as { translatedText?: unknown }).translatedText;
  },
};
