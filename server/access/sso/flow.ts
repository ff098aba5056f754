import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { API_PREFIX, ApiError, type Config } from '../../platform/index.ts';
import { LinkSecret } from '../schemas.ts';
import { newSecret } from '../secrets.ts';
import { cookieOptions, findSessionUser, startSession } from '../sessions.ts';
import { accountFor, connectIdentity } from './accounts.ts';
import { authorizationUrl, identify } from './provider.ts';

export const SsoRequest = z.object({
  next: z
    .string()
    .max(2000)
    .regex(/^\/(\w[\x21-\x7e]*)?$/, 'Must be a path of the dashboard')
    .optional()
    .describe('Where to go afterwards.'),
  invitation: LinkSecret.optional().describe('The secret of an invitation, for a new account.'),
  connect: z.boolean().optional().describe('Connects the sign-on to the signed-in account.'),
});

/** Kept in a cookie while the browser is at the provider, so that any replica can finish. */
const Flow = SsoRequest.extend({ state: z.string(), nonce: z.string(), verifier: z.string() });

const COOKIE = 'localoom_sso';
const LIFETIME_SECONDS = 15 * 60;

function settingsOf({ oidc }: Config): NonNullable<Config['oidc']> {
  if (!oidc) throw new ApiError(404, 'sso-not-configured', 'Single sign-on is not set up.');
  return oidc;
}

function redirectUri({ publicUrl }: Config): string {
  return `${publicUrl}${API_PREFIX}/sso/callback`;
}

function readFlow(request: FastifyRequest): z.infer<typeof Flow> {
  try {
    const value = request.server.parseCookie(request.headers.cookie ?? '')[COOKIE] ?? '';
    return Flow.parse(JSON.parse(Buffer.from(value, 'base64url').toString()));
  } catch {
    throw new ApiError(
      400,
      'sso-expired',
      'The sign-on took too long, or began in another browser.',
    );
  }
}

/** Gives the provider's page to send the browser to. */
export async function beginSso(
  reply: FastifyReply,
  input: z.infer<typeof SsoRequest>,
): Promise<string> {
  const { config } = reply.server;
  const flow = { ...input, state: newSecret(), nonce: newSecret(), verifier: newSecret() };
  const url = await authorizationUrl(settingsOf(config), redirectUri(config), flow);
  const value = Buffer.from(JSON.stringify(flow)).toString('base64url');
  reply.setCookie(COOKIE, value, { ...cookieOptions(reply.request), maxAge: LIFETIME_SECONDS });
  return url;
}

/** Gives the dashboard's path to go on to. Only a failure's code is put there, never its text. */
export async function finishSso(request: FastifyRequest, reply: FastifyReply): Promise<string> {
  const { config, db } = request.server;
  const settings = settingsOf(config);
  reply.clearCookie(COOKIE, cookieOptions(request));
  let failurePath = '/sign-in';
  try {
    const flow = readFlow(request);
    const visitor = flow.connect ? await findSessionUser(request) : null;
    if (visitor) failurePath = '/account';

    const answer = new URL(redirectUri(config));
    answer.search = new URL(request.url, answer).search;
    const identity = await identify(settings, answer, flow);
    const user = visitor
      ? await connectIdentity(db, visitor, identity)
      : await accountFor(db, identity, flow.invitation);
    await startSession(reply, user);
    return flow.next ?? '/';
  } catch (error) {
    request.log.warn({ err: error }, 'Single sign-on failed');
    return `${failurePath}?error=${error instanceof ApiError ? error.code : 'sso-failed'}`;
  }
}
