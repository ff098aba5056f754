import { ApiError, Prisma } from '../platform/index.ts';

/** Lets the unique index decide, which also holds when two clients take a name at once. */
export async function unlessTaken<Result>(
  write: Promise<Result>,
  code: string,
  detail: string,
): Promise<Result> {
  try {
    return await write;
  } catch (error) {
    const taken = error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
    throw taken ? new ApiError(409, code, detail) : error;
  }
}
