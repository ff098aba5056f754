import { isIP, isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { z } from 'zod';
import { StartError } from './errors.ts';

export type Environment = Record<string, string | undefined>;

export interface S3Config {
  bucket: string;
  /** Absent for Amazon S3 itself. */
  endpoint?: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

export interface OidcConfig {
  issuer: string;
  clientId: string;
  /** Absent for a public client. */
  clientSecret?: string;
  /** What the sign-in button calls the provider. */
  name: string;
}

export interface Config {
  host: string;
  /** With `PORT=0`, the port that was chosen, once the server listens. */
  port: number;
  /** Absent until the embedded Postgres runs, unless `DATABASE_URL` is set. */
  databaseUrl?: string;
  dataDir: string;
  adminToken?: string;
  /** Encrypts the keys of providers. Without it, a file in `dataDir` does. */
  secretKey?: string;
  /** Without a trailing slash, like `cdnUrl`. */
  readonly publicUrl: string;
  readonly cdnUrl: string;
  s3?: S3Config;
  oidc?: OidcConfig;
  webhookAllowPrivate: boolean;
  /** Addresses and ranges of the proxies whose `X-Forwarded-*` headers count. */
  trustedProxies: string[];
  logLevel: string;
}

const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'] as const;
const PROXY_RANGES = ['loopback', 'linklocal', 'uniquelocal'];
const S3_REQUIRED = [
  'LOCALOOM_S3_BUCKET',
  'LOCALOOM_S3_ACCESS_KEY_ID',
  'LOCALOOM_S3_SECRET_ACCESS_KEY',
] as const;
const OIDC_REQUIRED = ['LOCALOOM_OIDC_ISSUER', 'LOCALOOM_OIDC_CLIENT_ID'] as const;

function isHttpUrl(text: string): boolean {
  return /^https?:\/\/[^?#@\s]+$/i.test(text) && URL.canParse(text);
}

function isProxyRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const fits = Number(bits) >= 1 && Number(bits) <= (isIPv6(address) ? 128 : 32);
  return PROXY_RANGES.includes(text) || (isIP(address) > 0 && fits);
}

const HttpUrl = z
  .string()
  .refine(isHttpUrl, 'must be an http or https address, such as https://localoom.example.org')
  .transform((url) => new URL(url).href.replace(/\/+$/, ''));

// No message repeats a value, since many of them are secrets.
const Settings = z.object({
  PORT: z
    .string()
    .refine((port) => /^\d+$/.test(port) && Number(port) < 65536, 'must be a number up to 65535')
    .transform(Number)
    .default(4000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
    .optional(),
  LOCALOOM_DATA_DIR: z.string().default('.localoom'),
  LOCALOOM_ADMIN_TOKEN: z
    .string()
    .regex(/^[\x21-\x7e]+$/, 'must be ASCII without spaces, to fit into a header')
    .optional(),
  LOCALOOM_SECRET_KEY: z
    .string()
    .min(32, 'must have at least 32 characters, such as from `openssl rand -hex 32`')
    .optional(),
  LOCALOOM_PUBLIC_URL: HttpUrl.optional(),
  LOCALOOM_CDN_URL: HttpUrl.optional(),
  LOCALOOM_S3_BUCKET: z.string().optional(),
  LOCALOOM_S3_ENDPOINT: HttpUrl.optional(),
  LOCALOOM_S3_REGION: z.string().default('us-east-1'),
  LOCALOOM_S3_ACCESS_KEY_ID: z.string().optional(),
  LOCALOOM_S3_SECRET_ACCESS_KEY: z.string().optional(),
  // Kept as it is spelled: some issuers end in a slash.
  LOCALOOM_OIDC_ISSUER: z
    .string()
    .refine(isHttpUrl, 'must be an address, such as https://id.example.org')
    .optional(),
  LOCALOOM_OIDC_CLIENT_ID: z.string().optional(),
  LOCALOOM_OIDC_CLIENT_SECRET: z.string().optional(),
  LOCALOOM_OIDC_NAME: z.string().optional(),
  LOCALOOM_WEBHOOK_ALLOW_PRIVATE: z.stringbool('must be true or false').default(false),
  LOCALOOM_TRUSTED_PROXIES: z
    .string()
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .refine((list) => list.every(isProxyRange), 'must list addresses or ranges, such as 10.0.0.0/8')
    .default([]),
  LOCALOOM_LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`).default('info'),
});

function missingSettings(
  given: Environment,
  prefix: string,
  required: readonly string[],
): string[] {
  const present = Object.keys(given).find((name) => name.startsWith(prefix));
  if (!present) return [];
  return required
    .filter((name) => !given[name])
    .map((name) => `${name} is needed, because ${present} is set`);
}

function s3Of(settings: z.infer<typeof Settings>): S3Config | undefined {
  const [bucket, accessKeyId, secretAccessKey] = S3_REQUIRED.map((name) => settings[name]);
  if (!bucket || !accessKeyId || !secretAccessKey) return undefined;
  const { LOCALOOM_S3_ENDPOINT: endpoint, LOCALOOM_S3_REGION: region } = settings;
  return { bucket, endpoint, region, accessKeyId, secretAccessKey };
}

function oidcOf(settings: z.infer<typeof Settings>): OidcConfig | undefined {
  const [issuer, clientId] = OIDC_REQUIRED.map((name) => settings[name]);
  if (!issuer || !clientId) return undefined;
  const name = settings.LOCALOOM_OIDC_NAME ?? new URL(issuer).hostname;
  return { issuer, clientId, clientSecret: settings.LOCALOOM_OIDC_CLIENT_SECRET, name };
}

function ownUrl({ host, port }: Config): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Reads the settings and names every wrong one. An empty variable counts as unset. */
export function readConfig(environment: Environment): Config {
  const given = Object.fromEntries(
    Object.entries(environment)
      .map(([name, value]) => [name, value?.trim()] as const)
      .filter(([, value]) => value),
  );
  const { data: settings, error } = Settings.safeParse(given);
  const faults = [
    ...(error?.issues ?? []).map((issue) => `${String(issue.path[0])} ${issue.message}`),
    ...missingSettings(given, 'LOCALOOM_S3_', S3_REQUIRED),
    ...missingSettings(given, 'LOCALOOM_OIDC_', OIDC_REQUIRED),
  ];
  if (!settings || faults.length > 0) {
    throw new StartError(faults.map((fault) => `${fault}.`).join('\n'));
  }

  return {
    host: settings.HOST,
    port: settings.PORT,
    databaseUrl: settings.DATABASE_URL,
    dataDir: resolve(settings.LOCALOOM_DATA_DIR),
    adminToken: settings.LOCALOOM_ADMIN_TOKEN,
    secretKey: settings.LOCALOOM_SECRET_KEY,
    get publicUrl() {
      return settings.LOCALOOM_PUBLIC_URL ?? ownUrl(this);
    },
    get cdnUrl() {
      return settings.LOCALOOM_CDN_URL ?? this.publicUrl;
    },
    s3: s3Of(settings),
    oidc: oidcOf(settings),
    webhookAllowPrivate: settings.LOCALOOM_WEBHOOK_ALLOW_PRIVATE,
    trustedProxies: settings.LOCALOOM_TRUSTED_PROXIES,
    logLevel: settings.LOCALOOM_LOG_LEVEL,
  };
}

/** Where the CDN files with this key are. */
export function cdnUrlOf(config: Pick<Config, 'cdnUrl'>, key: string): string {
  return `${config.cdnUrl}/cdn/${key}`;
}
