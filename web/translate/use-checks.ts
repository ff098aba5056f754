import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import {
  checkMessage,
  parseIfSound,
  suppliedArguments,
  type Arguments,
  type Problem,
} from '../../core/message/index.ts';
import { historyQuery, type ListedKey } from '../api/keys.ts';
import { useProject } from '../api/projects.ts';

export interface Checks {
  problems: Problem[];
  supplied: Arguments | undefined;
}

/** The server's checks, run on a text as it is typed. */
export function useChecks(key: ListedKey, locale: string, text: string): Checks {
  const project = useProject();
  const sources = useQuery(historyQuery(project.slug, key.id, project.sourceLocale)).data;

  const { source, supplied } = useMemo(() => {
    // As on the server: the newest source text that is sound and not held back.
    const fit = sources?.find(
      ({ text, heldBack }) =>
        !heldBack &&
        (text === null ||
          parseIfSound({ text, locale: project.sourceLocale, isSource: true }, project)),
    );
    const source = sources ? (fit?.text ?? null) : key.source;
    const supplied = suppliedArguments(
      { source, declared: key.declaredArguments, passed: key.passedArguments },
      project,
    );
    return { source, supplied };
  }, [sources, key, project]);

  const problems = useMemo(() => {
    if (text === '') return [];
    const against = locale === project.sourceLocale ? { isSource: true } : { source, supplied };
    return checkMessage(
      { text, locale, maxLength: key.maxLength ?? undefined, ...against },
      project,
    );
  }, [text, locale, source, supplied, key.maxLength, project]);

  return { problems, supplied };
}
