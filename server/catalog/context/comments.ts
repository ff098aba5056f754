import type { Actor } from '../../access/index.ts';
import { ApiError, type Comment, type Db, type Key, type Project } from '../../platform/index.ts';
import { findLocale } from '../locales.ts';
import type { CommentInput, CommentView } from '../schemas/context.ts';

function viewComment(comment: Comment, reader: Actor): CommentView {
  return { ...comment, own: comment.authorId === reader.userId };
}

/** Oldest first. */
export async function listComments(
  db: Db,
  key: Key,
  reader: Actor,
  { after = 0, take }: { after?: number; take: number },
): Promise<CommentView[]> {
  const where = { keyId: key.id, id: { gt: after } };
  const comments = await db.comment.findMany({ where, orderBy: { id: 'asc' }, take });
  return comments.map((comment) => viewComment(comment, reader));
}

export async function addComment(
  db: Db,
  project: Project,
  key: Key,
  author: Actor,
  input: CommentInput,
): Promise<CommentView> {
  const locale = input.locale === undefined ? null : await findLocale(db, project, input.locale);
  const comment = await db.comment.create({
    data: {
      keyId: key.id,
      text: input.text,
      locale: locale?.code,
      author: author.name,
      authorId: author.userId,
    },
  });
  return viewComment(comment, author);
}

export async function deleteComment(
  db: Db,
  key: Key,
  id: number,
  { actor, mayDeleteAny }: { actor: Actor; mayDeleteAny: boolean },
): Promise<void> {
  const comment = await db.comment.findFirst({ where: { id, keyId: key.id } });
  if (!comment) throw new ApiError(404, 'comment-not-found', `The key has no comment ${id}.`);
  if (!mayDeleteAny && !viewComment(comment, actor).own) {
    throw new ApiError(403, 'forbidden', 'Only its author or an owner may delete a comment.');
  }
  await db.comment.deleteMany({ where: { id } });
}
