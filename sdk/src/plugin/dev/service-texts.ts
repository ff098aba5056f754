import type { Config } from '../../config/index.ts';
import { dataOf, everyItem, listLocales, type ProjectLocale } from '../../service/index.ts';
import { setText, type Texts } from '../catalog/from-texts.ts';
import { serviceOf } from '../catalog/snapshot.ts';

const TIMEOUT_MS = 10_000;

/** Changes whenever somebody changes the project. */
export async function serviceStamp(config: Config): Promise<string> {
  const service = serviceOf(config, TIMEOUT_MS);
  const params = { path: { slug: service.slug }, query: { limit: 1 } };
  const { items } = await dataOf(service, service.api.GET('/projects/{slug}/activity', { params }));
  return JSON.stringify(items);
}

export function serviceLocales(config: Config): Promise<ProjectLocale[]> {
  return listLocales(serviceOf(config, TIMEOUT_MS));
}

/** The texts as the dashboard has them now, published or not. */
export async function serviceTexts(config: Config, locales: string[]): Promise<Texts> {
  const service = serviceOf(config, TIMEOUT_MS);
  const texts: Texts = new Map();
  for (const locale of locales) {
    const keys = await everyItem(service, ({ path, query }) =>
      service.api.GET('/projects/{slug}/keys', { params: { path, query: { ...query, locale } } }),
    );
    for (const { namespace, name, translation } of keys) {
      const text = translation?.text;
      if (text != null) setText(texts, [locale, namespace, name], { text });
    }
  }
  return texts;
}
