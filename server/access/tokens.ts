import {
  ApiError,
  type Db,
  numericCursor,
  type Page,
  type PageQuery,
  type Prisma,
  toPage,
} from '../platform/index.ts';
import type { Actor } from './actor.ts';
import { findMembership } from './membership.ts';
import { SCOPES } from './permissions.ts';
import type { CreatedToken, Token, TokenRequest } from './schemas.ts';
import { hashSecret, newSecret } from './secrets.ts';

/** Lets people and secret scanners recognise a token. */
const PREFIX = 'localoom_';
const include = { project: { select: { slug: true } } };

function toToken(row: Prisma.TokenGetPayload<{ include: typeof include }>): Token {
  const { id, name, createdAt, expiresAt, lastUsedAt } = row;
  const scopes = SCOPES.filter((scope) => row.scopes.includes(scope));
  return { id, name, project: row.project?.slug ?? null, scopes, createdAt, expiresAt, lastUsedAt };
}

/** Otherwise a token could outlive its expiry or its revocation by making another. */
function refuseTokenActor(actor: Actor): void {
  if (actor.via !== 'token') return;
  const detail = 'A token cannot manage tokens. Sign in, or use LOCALOOM_ADMIN_TOKEN.';
  throw new ApiError(403, 'forbidden', detail);
}

/** An admin also manages the tokens that LOCALOOM_ADMIN_TOKEN made, which have no user. */
function ownTokens(actor: Actor): Prisma.TokenWhereInput {
  refuseTokenActor(actor);
  const own = { userId: actor.userId ?? null };
  return actor.admin ? { OR: [own, { userId: null }] } : own;
}

export async function listTokens(db: Db, actor: Actor, query: PageQuery): Promise<Page<Token>> {
  const rows = await db.token.findMany({
    where: { ...ownTokens(actor), id: { lt: numericCursor(query.cursor) } },
    include,
    orderBy: { id: 'desc' },
    take: query.limit + 1,
  });
  return toPage(rows.map(toToken), query.limit, (token) => token.id);
}

export async function createToken(
  db: Db,
  actor: Actor,
  input: TokenRequest,
): Promise<CreatedToken> {
  refuseTokenActor(actor);
  const found = input.project == null ? undefined : await findMembership(db, actor, input.project);
  const token = PREFIX + newSecret();
  const row = await db.token.create({
    data: {
      name: input.name,
      secretHash: hashSecret(token),
      userId: actor.userId,
      projectId: found?.project.id,
      scopes: input.scopes ?? [...SCOPES],
      expiresAt: input.expiresAt && new Date(input.expiresAt),
    },
    include,
  });
  return { ...toToken(row), token };
}

export async function revokeToken(db: Db, actor: Actor, id: number): Promise<void> {
  const { count } = await db.token.deleteMany({ where: { ...ownTokens(actor), id } });
  if (count === 0) throw new ApiError(404, 'token-not-found', `You have no token ${id}.`);
}
