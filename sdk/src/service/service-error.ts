import type { FileProblem } from '../../../core/formats/problems.ts';

export interface Refusal {
  status: number;
  problems?: FileProblem[];
}

/**
 * A call to the service failed; the message is one sentence for the user. The code is
 * `unreachable`, `not-localoom`, `no-url`, `no-project`, `no-token`, `wrong-token` or the API's own.
 */
export class ServiceError extends Error {
  readonly code: string;
  readonly status?: number;
  readonly problems: FileProblem[];

  constructor(code: string, message: string, refusal?: Refusal) {
    super(message);
    this.name = 'ServiceError';
    this.code = code;
    this.status = refusal?.status;
    this.problems = refusal?.problems ?? [];
  }
}
