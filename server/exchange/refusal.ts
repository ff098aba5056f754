import { describeProblem, type FileProblem } from '../../core/formats/index.ts';
import { ApiError } from '../platform/index.ts';
import { maxListedProblems } from './schemas.ts';

/** The answer to an import with files that cannot be used. */
export function refusal(first: FileProblem, others: FileProblem[] = []): ApiError {
  const status = ['file-too-large', 'too-many-values'].includes(first.code) ? 413 : 422;
  const more = others.length > 0 ? ` There are ${others.length + 1} such problems.` : '';
  const detail = `${describeProblem(first)}${more} Nothing was imported.`;
  const problems = [first, ...others].slice(0, maxListedProblems);
  return new ApiError(status, first.code, detail, { problems });
}
