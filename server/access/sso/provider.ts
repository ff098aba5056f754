import type { Configuration } from 'openid-client';
import { ApiError, type Config } from '../../platform/index.ts';

/** What the provider says about a person. */
export interface Identity {
  /** The issuer and the subject. Unlike an email address, they never change or pass to another. */
  id: string;
  name?: string;
  /** In lower case, and absent unless the provider has verified it. */
  verifiedEmail?: string;
}

/** Ties the provider's answer to the browser that asked. */
export interface Challenge {
  state: string;
  nonce: string;
  verifier: string;
}

type Settings = NonNullable<Config['oidc']>;

const TIMEOUT_SECONDS = 10;

/** Loaded on first use, since most installations never need it. */
const library = (): Promise<typeof import('openid-client')> => import('openid-client');

async function discover({ issuer, clientId, clientSecret }: Settings): Promise<Configuration> {
  const client = await library();
  const authenticate: ReturnType<typeof client.None> = (server, ...rest) => {
    if (!clientSecret) return client.None()(server, ...rest);
    // Basic is the protocol's default, which a provider may leave unnamed.
    const methods = server.token_endpoint_auth_methods_supported ?? ['client_secret_basic'];
    const isBasic = methods.includes('client_secret_basic');
    return (isBasic ? client.ClientSecretBasic : client.ClientSecretPost)(clientSecret)(
      server,
      ...rest,
    );
  };
  const url = new URL(issuer);
  const execute = url.protocol === 'http:' ? [client.allowInsecureRequests] : [];
  const options = { execute, timeout: TIMEOUT_SECONDS };
  return client.discovery(url, clientId, undefined, authenticate, options).catch((cause: Error) => {
    const detail = `The sign-on provider at ${issuer} cannot be used: ${cause.message}.`;
    throw new ApiError(502, 'sso-unavailable', detail);
  });
}

export async function authorizationUrl(
  settings: Settings,
  redirectUri: string,
  { state, nonce, verifier }: Challenge,
): Promise<string> {
  const client = await library();
  return client.buildAuthorizationUrl(await discover(settings), {
    redirect_uri: redirectUri,
    scope: 'openid email profile',
    state,
    nonce,
    code_challenge: await client.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  }).href;
}

/** `answer` is the redirect URI with the query that the provider added. */
export async function identify(
  settings: Settings,
  answer: URL,
  challenge: Challenge,
): Promise<Identity> {
  const client = await library();
  const provider = await discover(settings);
  const tokens = await client.authorizationCodeGrant(provider, answer, {
    expectedState: challenge.state,
    expectedNonce: challenge.nonce,
    pkceCodeVerifier: challenge.verifier,
  });
  // An expected nonce makes the library insist on an ID token.
  const idToken = tokens.claims()!;
  const needsUserInfo = !idToken.email && provider.serverMetadata().userinfo_endpoint;
  const {
    name,
    email,
    email_verified: verified,
  } = needsUserInfo
    ? await client.fetchUserInfo(provider, tokens.access_token, idToken.sub)
    : idToken;

  // Amazon Cognito sends the flag as text.
  const isVerified = typeof email === 'string' && String(verified) === 'true';
  return {
    id: `${idToken.iss} ${idToken.sub}`,
    name: typeof name === 'string' ? name.trim() : undefined,
    verifiedEmail: isVerified ? email.toLowerCase() : undefined,
  };
}
