import type { FileProblem } from '../../../core/formats/index.ts';
import { maxListedProblems } from '../schemas.ts';
import type { ImportResult } from './schemas.ts';

export interface ProblemList {
  add(problem: FileProblem): void;
  result(): Pick<ImportResult, 'problems' | 'omittedProblems'>;
}

const longestField = 1000;

/** Collects problems in bounded memory. Errors push out warnings. */
export function problemList(): ProblemList {
  const listed = { error: [] as FileProblem[], warning: [] as FileProblem[] };
  let total = 0;
  return {
    add(problem) {
      total++;
      const list = listed[problem.severity];
      if (list.length === maxListedProblems) return;
      const { key, message } = problem;
      list.push({
        ...problem,
        key: key?.slice(0, longestField),
        message: message.slice(0, longestField),
      });
    },
    result() {
      const problems = [...listed.error, ...listed.warning].slice(0, maxListedProblems);
      return { problems, omittedProblems: total - problems.length };
    },
  };
}
