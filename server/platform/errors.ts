import { z } from 'zod';

/** A refusal that reaches the client as `application/problem+json`. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly extra: Record<string, unknown> = {},
  ) {
    super(detail);
  }
}

/** A reason not to start that the operator can mend. It is printed without a stack. */
export class StartError extends Error {}

export const Problem = z
  .looseObject({
    title: z.string().describe('The name of the HTTP status.'),
    status: z.int(),
    code: z.string().describe('A stable name for the cause.'),
    detail: z.string().describe('What went wrong, and where.'),
  })
  .meta({ id: 'Problem', description: 'An error, as in RFC 9457.' });

export type Problem = z.infer<typeof Problem>;
