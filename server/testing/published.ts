import type { BuildRegistration } from '../../core/wire/build.ts';
import type { Bundle, Manifest } from '../../core/wire/cdn.ts';
import { createI18n, type Values } from '../../sdk/src/runtime/index.ts';
import { createProject, type TestProject } from './project.ts';
import type { Service } from './service.ts';

/** An app that was built once, and reads its manifest anew for every question. */
export interface DeployedBuild {
  id: string;
  manifest(locale: string): Promise<Manifest>;
  /** Throws where the page would show a fallback. */
  render(locale: string, keyId: string, values?: Values): Promise<string>;
}

/** A project as apps see it. Each step throws when the service refuses it. */
export interface Published {
  publish(locales?: string[]): Promise<number>;
  rollBack(release: number): Promise<number>;
  /** A file on the CDN, or undefined for a 404. */
  file<Content>(path: string): Promise<Content | undefined>;
  /** The plain JSON of the default namespace. */
  texts(locale: string): Promise<Record<string, string> | undefined>;
  /** Builds an app of one chunk from the latest snapshot, if there is one. */
  deploy(ids: string[], details?: Partial<BuildRegistration>): Promise<DeployedBuild>;
}

function publishing(service: Service, project: TestProject): Published {
  async function post<Body>(path: string, body?: unknown): Promise<Body> {
    const response = await project.request('POST', path, body);
    if (response.status >= 400) throw new Error(`POST ${path}: ${JSON.stringify(response.body)}`);
    return response.body;
  }

  async function file<Content>(path: string): Promise<Content | undefined> {
    const response = await service.app.inject(`/cdn/${project.cdnUrl.split('/').at(-1)}/${path}`);
    if (response.statusCode === 404) return undefined;
    if (response.statusCode !== 200) throw new Error(`GET ${path}: ${response.body}`);
    return JSON.parse(response.body);
  }

  async function deploy(ids: string[], details = {}): Promise<DeployedBuild> {
    const { body: snapshot } = await project.request('GET', '/releases/latest/snapshot');
    const registration = {
      chunks: { main: { ids } },
      builtInRelease: snapshot.release,
      ...details,
    };
    const build = await post<{ id: string; chunks: { main: string } }>('/builds', registration);
    const manifest = async (locale: string): Promise<Manifest> =>
      (await file<Manifest>(`builds/${build.id}/${locale}.json`)) ?? { release: 0, chunks: {} };

    async function render(locale: string, keyId: string, values?: Values): Promise<string> {
      const hash = (await manifest(locale)).chunks[build.chunks.main];
      const messages = hash
        ? await file<Bundle>(`bundles/${hash}.json`)
        : snapshot.messages[locale];
      const errors: string[] = [];
      const i18n = createI18n({ locale, messages, onError: ({ code }) => errors.push(code) });
      const text = i18n.t(keyId, values);
      if (errors.length > 0) throw new Error(`${keyId} in ${locale}: ${errors.join()}`);
      return text;
    }
    return { id: build.id, manifest, render };
  }

  return {
    publish: async (locales) => (await post<{ number: number }>('/releases', { locales })).number,
    rollBack: async (release) =>
      (await post<{ number: number }>(`/releases/${release}/rollback`)).number,
    file,
    texts: (locale) => file(`messages/${locale}/default.json`),
    deploy,
  };
}

export async function createPublishedProject(
  ...args: Parameters<typeof createProject>
): Promise<TestProject & Published> {
  const project = await createProject(...args);
  return { ...project, ...publishing(args[0], project) };
}
