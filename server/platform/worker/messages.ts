import { ApiError } from '../errors.ts';
import { explainDatabaseError } from '../http/database-errors.ts';

export interface Call {
  id: number;
  name: string;
  args: unknown[];
}

type Failure =
  | { refusal: Pick<ApiError, 'status' | 'code' | 'message' | 'extra'> }
  | { fault: Pick<Error, 'name' | 'message' | 'stack'> };

export type Answer = { id: number } & ({ result: unknown } | { failure: Failure });

/** An error loses its class and its fields on the way to another process. */
export function toFailure(error: Error): Failure {
  const refusal = error instanceof ApiError ? error : explainDatabaseError(error);
  if (!refusal) return { fault: { name: error.name, message: error.message, stack: error.stack } };
  const { status, code, message, extra } = refusal;
  return { refusal: { status, code, message, extra } };
}

export function fromFailure(failure: Failure): Error {
  if ('fault' in failure) return Object.assign(new Error(), failure.fault);
  const { status, code, message, extra } = failure.refusal;
  return new ApiError(status, code, message, extra);
}
