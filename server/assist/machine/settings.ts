import { ApiError, type App, type MachineProvider, type Project } from '../../platform/index.ts';
import { privateAddressIn } from '../../webhooks/index.ts';
import { decrypt, encrypt } from './encryption.ts';
import { jsonPoster, privateUrlRefusal } from './providers/post-json.ts';
import { ProviderFault } from './providers/provider.ts';
import { type ProviderKind, providers } from './providers/table.ts';
import type { ProviderInput, ProviderView } from './schemas.ts';
import { type Engine, tryEngine } from './translate-texts.ts';

const UNREADABLE_KEY =
  'The provider’s API key cannot be decrypted, because this server’s secret key is not the one that it was saved with. Enter the API key again, or set LOCALOOM_SECRET_KEY to the earlier secret key.';

function findProvider({ db }: App, project: Project): Promise<MachineProvider | null> {
  return db.machineProvider.findUnique({ where: { projectId: project.id } });
}

/** Without `showsSettings`, it says only what a translator needs. */
export async function getProvider(
  app: App,
  project: Project,
  showsSettings: boolean,
): Promise<ProviderView | null> {
  const row = await findProvider(app, project);
  if (!row) return null;
  const { url, model, instructions, timeoutSeconds, encryptedKey } = row;
  const isReadable = !encryptedKey || (await decrypt(app.config, encryptedKey)) !== undefined;
  const settings = { url, model, instructions, timeoutSeconds, hasKey: encryptedKey !== null };
  return {
    kind: row.kind as ProviderKind,
    problem: isReadable ? null : UNREADABLE_KEY,
    settings: showsSettings ? settings : undefined,
  };
}

export async function setProvider(
  app: App,
  project: Project,
  { apiKey, ...input }: ProviderInput,
  isAdmin: boolean,
): Promise<void> {
  const before = await findProvider(app, project);
  // Neither a stored key nor an admin's trust follows a change of address.
  const kept = before?.kind === input.kind && before.url === input.url ? before : undefined;
  const trusted = isAdmin || (kept?.trusted ?? false);
  if (!trusted && privateAddressIn(new URL(input.url))) {
    throw new ApiError(422, 'private-address', privateUrlRefusal(input.url));
  }

  const given = apiKey ? await encrypt(app.config, apiKey) : null;
  const encryptedKey = apiKey === undefined ? (kept?.encryptedKey ?? null) : given;
  if (input.kind === 'deepl' && !encryptedKey) {
    throw new ApiError(
      422,
      'api-key-needed',
      'DeepL needs an API key, also after a change of the URL.',
    );
  }
  if (input.kind === 'openai' && !input.model) {
    throw new ApiError(
      422,
      'model-needed',
      'An OpenAI-compatible provider needs the name of a model.',
    );
  }
  const data = { ...input, trusted, encryptedKey };
  const where = { projectId: project.id };
  await app.db.machineProvider.upsert({ where, create: { ...where, ...data }, update: data });
}

export async function removeProvider({ db }: App, project: Project): Promise<void> {
  await db.machineProvider.deleteMany({ where: { projectId: project.id } });
}

/** Throws a `ProviderFault` where the project has none that can be used. */
export async function openEngine(
  app: App,
  project: Project,
  signal?: AbortSignal,
): Promise<Engine> {
  const row = await findProvider(app, project);
  if (!row) {
    throw new ProviderFault(
      'settings',
      'The project has no provider of machine drafts. An owner can choose one.',
    );
  }
  const { url, model, instructions, timeoutSeconds, encryptedKey, trusted } = row;
  const key = encryptedKey ? await decrypt(app.config, encryptedKey) : undefined;
  if (encryptedKey && key === undefined) throw new ProviderFault('settings', UNREADABLE_KEY);

  const provider = providers[row.kind as ProviderKind];
  const endpoint = { name: provider.name, url, key, timeoutSeconds, allowPrivate: trusted, signal };
  return { provider, connection: { key, model, instructions, post: jsonPoster(endpoint) } };
}

/** Translates one English word into German, which every provider offers. */
export async function testProvider(app: App, project: Project): Promise<{ text: string }> {
  const engine = await openEngine(app, project).catch(refusalFor);
  return { text: await tryEngine(engine, { source: 'en', target: 'de' }).catch(refusalFor) };
}

/** 424 rather than 502, since a proxy may replace the body of that, and monitors count it. */
export function refusalFor(error: unknown): never {
  if (!(error instanceof ProviderFault)) throw error;
  throw new ApiError(424, `provider-${error.kind}`, error.message);
}
