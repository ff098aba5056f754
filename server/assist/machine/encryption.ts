import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ApiError, type Config } from '../../platform/index.ts';

type KeySettings = Pick<Config, 'secretKey' | 'dataDir'>;

const CIPHER = 'aes-256-gcm';
const FORMAT = 'v1';
const TAG_BYTES = 16;

const keyFile = ({ dataDir }: KeySettings): string => join(dataDir, 'secret-key');

function cipherKey(secret: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, '', 'localoom provider keys', 32));
}

async function readKeyFile(config: KeySettings): Promise<string | undefined> {
  return (await readFile(keyFile(config), 'utf8').catch(() => '')).trim() || undefined;
}

/** A link appears whole or not at all, so processes that make the file at once agree on one. */
async function makeKeyFile(config: KeySettings): Promise<string> {
  const path = keyFile(config);
  const draft = `${path}.${randomBytes(6).toString('hex')}`;
  try {
    await mkdir(config.dataDir, { recursive: true });
    await writeFile(draft, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flush: true });
    await link(draft, path);
  } catch {
    // Another process may have been first.
  }
  await rm(draft, { force: true }).catch(() => {});

  const secret = await readKeyFile(config);
  if (secret) return secret;
  const detail =
    'The API key cannot be encrypted, because the server cannot keep the file secret-key in its data folder. Set LOCALOOM_SECRET_KEY on the server.';
  throw new ApiError(409, 'no-secret-key', detail);
}

export async function encrypt(config: KeySettings, text: string): Promise<string> {
  const secret = config.secretKey ?? (await readKeyFile(config)) ?? (await makeKeyFile(config));
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, cipherKey(secret), nonce);
  const sealed = Buffer.concat([cipher.update(text), cipher.final(), cipher.getAuthTag()]);
  return [FORMAT, nonce.toString('base64url'), sealed.toString('base64url')].join('.');
}

/** Undefined where neither the setting nor the key file is the one that encrypted it. */
export async function decrypt(config: KeySettings, encrypted: string): Promise<string | undefined> {
  const [, nonce, sealed] = encrypted.split('.').map((part) => Buffer.from(part, 'base64url'));
  for (const secret of [config.secretKey, await readKeyFile(config)]) {
    if (!secret || !nonce || !sealed) continue;
    try {
      const cipher = createDecipheriv(CIPHER, cipherKey(secret), nonce, {
        authTagLength: TAG_BYTES,
      });
      cipher.setAuthTag(sealed.subarray(-TAG_BYTES));
      return Buffer.concat([
        cipher.update(sealed.subarray(0, -TAG_BYTES)),
        cipher.final(),
      ]).toString();
    } catch {
      // Not this secret.
    }
  }
  return undefined;
}
