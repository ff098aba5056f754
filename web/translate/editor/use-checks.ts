import { useMutation, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import {
  checkMessage,
  parseIfSound,
  suppliedArguments,
  type Arguments,
  type Problem,
} from '../../../core/message/index.ts';
import { historyQuery, type ListedKey, type Translation } from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import { dismissWarning, warningContextQuery, type WarningContext } from '../../api/warnings.ts';
import { emptyForms } from './empty-forms.ts';
import { withRepeatedFixes } from './repeated-fix.ts';
import { usePause } from './use-pause.ts';

export interface Checks {
  problems: Problem[];
  /** The source text that the checks compare with. */
  source: string | null;
  supplied: Arguments | undefined;
  /** The glossary's terms in the source text. */
  terms: WarningContext['terms'];
  dismissed: WarningContext['dismissed'];
  dismiss: (warning: Problem) => void;
  dismissError: Error | null;
}

/** The server's checks, run on a text as it is typed. */
export function useChecks(
  key: ListedKey,
  current: Translation,
  text: string,
  asIcu: boolean,
): Checks {
  const { locale } = current;
  const savedText = current.state === 'draft' ? null : current.text;
  const project = useProject();
  const sources = useQuery(historyQuery(project.slug, key.id, project.sourceLocale)).data;
  const address = { slug: project.slug, id: key.id, locale };
  const { data: context, isPending } = useQuery(warningContextQuery(address));
  const dismissing = useMutation({
    mutationFn: (warning: Problem) => dismissWarning(address, warning),
  });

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

  const all = useMemo(() => {
    if (text === '') return [];
    const against = locale === project.sourceLocale ? { isSource: true } : { source, supplied };
    const input = { locale, maxLength: key.maxLength, context, ...against };
    const check = (text: string): Problem[] => checkMessage({ ...input, text }, project);
    // A dismissed warning must not flash up while the dismissals load.
    const found = withRepeatedFixes(check(text), check).filter(
      ({ severity }) => !isPending || severity === 'error',
    );
    const unfilled = asIcu ? [] : emptyForms(text, [source, savedText], project);
    if (unfilled.length === 0) return found;
    // The translator is still on the way down the forms.
    return [...unfilled, ...found.filter(({ code }) => code !== 'missing-plural-category')];
  }, [
    text,
    locale,
    source,
    supplied,
    key.maxLength,
    project,
    asIcu,
    savedText,
    context,
    isPending,
  ]);

  // After each word that is typed, the text ends in a space.
  const isPaused = usePause(text);
  const problems = useMemo(
    () => (isPaused ? all : all.filter(({ code }) => code !== 'outer-space')),
    [all, isPaused],
  );

  return {
    problems,
    source,
    supplied,
    terms: context?.terms ?? [],
    dismissed: context?.dismissed ?? [],
    dismiss: dismissing.mutate,
    dismissError: dismissing.error,
  };
}
