import {
  ApiError,
  type Config,
  type LinkPurpose,
  type Prisma,
  type Tx,
} from '../platform/index.ts';
import type { Link } from './schemas.ts';
import { hashSecret, newSecret } from './secrets.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

const PURPOSES: Record<LinkPurpose, { screen: string; lifetimeMs: number }> = {
  setup: { screen: 'setup', lifetimeMs: 7 * DAY_MS },
  invitation: { screen: 'invitation', lifetimeMs: 7 * DAY_MS },
  reset: { screen: 'reset-password', lifetimeMs: DAY_MS },
};

type LinkFields = Omit<Prisma.AccountLinkUncheckedCreateInput, 'secretHash' | 'expiresAt'>;

export async function createLink(
  db: Tx,
  config: Config,
  fields: LinkFields,
): Promise<Link & { id: number }> {
  const { screen, lifetimeMs } = PURPOSES[fields.purpose];
  const secret = newSecret();
  const { id, expiresAt } = await db.accountLink.create({
    data: {
      ...fields,
      secretHash: hashSecret(secret),
      expiresAt: new Date(Date.now() + lifetimeMs),
    },
  });
  // A browser sends no fragment, so the secret stays out of proxies' logs.
  return { id, url: `${config.publicUrl}/${screen}#${secret}`, expiresAt };
}

export function usableLink(
  purpose: LinkPurpose,
  secret: string,
): Prisma.AccountLinkWhereUniqueInput {
  return { secretHash: hashSecret(secret), purpose, expiresAt: { gt: new Date() } };
}

export function invalidLink(): ApiError {
  const detail = 'This link is incomplete, has expired or was used already. Ask for a new one.';
  return new ApiError(403, 'invalid-link', detail);
}

/** Of two requests with one link, only the first gets past this. */
export async function spendLink(tx: Tx, id: number): Promise<void> {
  const { count } = await tx.accountLink.deleteMany({ where: { id } });
  if (count === 0) throw invalidLink();
}
