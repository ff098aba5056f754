import { expect } from 'vitest';
import type { Service, TestResponse } from '../../../../server/testing/index.ts';
import { type AppFolder, appFolder } from './app-folder.ts';

export const en = { cart: { total: 'Total: {sum}', empty: 'Empty' } };
export const de = { cart: { total: 'Summe: {sum}', empty: 'Leer' } };

type Settings = { project?: string } & Record<string, unknown>;
type Method = Parameters<Service['request']>[0];

/** An app whose files lie in `locales/`, with its project on the service. */
export interface Shop extends AppFolder {
  project: string;
  configure(settings: Settings): void;
  api(method: Method, path?: string, body?: object): Promise<TestResponse>;
  json(line: string): Promise<TestResponse['body']>;
  keyPath(name: string): Promise<string>;
  save(name: string, locale: string, text: string, state?: string): Promise<void>;
  stored(name: string, locale: string): Promise<TestResponse['body']>;
}

export async function shopsOn(
  service: Service,
): Promise<(files?: Record<string, unknown>, settings?: Settings) => Shop> {
  const env = { LOCALOOM_URL: await service.listen(), LOCALOOM_TOKEN: service.token };
  let projects = 0;

  return (files = { 'en.json': en, 'de.json': de }, settings = {}) => {
    const project = settings.project ?? `shop-${++projects}`;
    const config = { project, sourceLocale: 'en', files: [{ path: 'locales/{locale}.json' }] };
    const inLocales = Object.entries(files).map(([path, texts]) => [`locales/${path}`, texts]);
    const app = appFolder(Object.fromEntries(inLocales), env);
    const shop: Shop = {
      ...app,
      project,
      configure: (more) => app.write({ 'localoom.config.json': { ...config, ...more } }),
      api: (method, path = '', body) =>
        service.request(method, `/projects/${project}${path}`, body),
      json: async (line) => JSON.parse((await app.run(`${line} --json`)).stdout),
      async keyPath(name) {
        const { body } = await shop.api('GET', `/keys?name=${encodeURIComponent(name)}`);
        return `/keys/${body.items[0]?.id}`;
      },
      async save(name, locale, text, state) {
        const path = `${await shop.keyPath(name)}/translations/${locale}`;
        expect((await shop.api('PUT', path, { text, state })).status).toBeLessThan(300);
      },
      stored: async (name, locale) =>
        (await shop.api('GET', `${await shop.keyPath(name)}/translations/${locale}`)).body,
    };
    shop.configure(settings);
    return shop;
  };
}
