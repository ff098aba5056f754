import { ApiError } from '../errors.ts';

interface DatabaseError {
  code?: string;
  message: string;
  meta?: { driverAdapterError?: { cause?: AdapterCause } };
  cause?: AdapterCause;
}

interface AdapterCause {
  kind?: string;
  originalCode?: string;
  originalMessage?: string;
  constraint?: { fields?: string[]; index?: string };
}

const UNREACHABLE_CODES = /^(08...|57P0.|53300|P1001|P1002|P1008|P1017|P2024|ECONN\w+|EPIPE)$/;
const UNREACHABLE_MESSAGES = /^Connection terminated|not queryable|Unable to start a transaction/;

/** Refusals by Postgres that the request caused, and outages. Anything else is a fault of ours. */
export function explainDatabaseError(thrown: Error): ApiError | undefined {
  const error = thrown as DatabaseError;
  const cause = error.meta?.driverAdapterError?.cause ?? error.cause;
  const codes = [cause?.originalCode, error.code].filter((code) => code !== undefined);
  const isAny = (...wanted: string[]): boolean => codes.some((code) => wanted.includes(code));
  const reason = cause?.originalMessage ? `: ${cause.originalMessage}` : '';

  if (isAny('23505', 'P2002')) {
    const fields = cause?.constraint?.fields?.join(' and ') ?? cause?.constraint?.index ?? 'value';
    return new ApiError(409, 'already-exists', `One with the same ${fields} already exists.`);
  }
  if (isAny('22003', '22008', 'P2020')) {
    return new ApiError(400, 'out-of-range', `A number or date is out of range${reason}.`);
  }
  if (isAny('22001', '54000', 'P2000')) {
    return new ApiError(400, 'too-long', `A value is too long to store${reason}.`);
  }
  if (isAny('22021', '22P05')) {
    return new ApiError(400, 'invalid-character', `A text cannot be stored${reason}.`);
  }
  if (isAny('P2025')) {
    return new ApiError(404, 'not-found', 'What this request names does not exist any more.');
  }
  if (isAny('23503', '40001', '40P01', 'P2003', 'P2034')) {
    const detail = 'Another change got in the way, and nothing was saved. Try again.';
    return new ApiError(409, 'concurrent-change', detail);
  }
  if (
    codes.some((code) => UNREACHABLE_CODES.test(code)) ||
    UNREACHABLE_MESSAGES.test(error.message)
  ) {
    return new ApiError(503, 'database-unavailable', 'The database is not answering. Try again.');
  }
  return undefined;
}
