import { useCallback, useEffect, useEffectEvent, useState } from 'react';
import { useNavigate, useSearchParams, type NavigateOptions } from 'react-router';

type Changes = Record<string, string | undefined>;

/** A query string with these parameters changed. An empty or undefined value removes one. */
export function searchWith(changes: Changes, current: string | URLSearchParams = ''): string {
  const params = new URLSearchParams(current);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return params.size > 0 ? `?${params}` : '';
}

/** Filters and selection live in the URL, so that a link or a reload shows the same view. */
export function useUrlState(): [
  URLSearchParams,
  (changes: Changes, options?: NavigateOptions) => void,
] {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const update = useCallback(
    (changes: Changes, options: NavigateOptions = { replace: true }) => {
      void navigate({ search: searchWith(changes, location.search) }, options);
    },
    [navigate],
  );
  return [params, update];
}

const typingPauseMs = 200;

/** For a text field whose value is in the URL: shows typing at once, and reports it after a pause. */
export function useTypedValue(
  value: string,
  onChange: (value: string) => void,
): [string, (typed: string) => void] {
  const [typed, setTyped] = useState<string>();
  if (typed === value) setTyped(undefined);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => report(typed), typingPauseMs);
    return () => clearTimeout(timer);
  }, [typed]);

  return [typed ?? value, setTyped];
}
