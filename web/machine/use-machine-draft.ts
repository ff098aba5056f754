import { useMutation, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client.ts';
import { showSaved, type ListedKey, type Translation } from '../api/keys.ts';
import { useProject } from '../api/projects.ts';
import type { Editing } from '../translate/editor/use-editing.ts';
import type { Inputs } from '../translate/editor/use-inputs.ts';
import { providerQuery } from './queries.ts';

export interface MachineDrafting {
  /** Absent where no draft can be had. */
  draft?: () => void;
  isPending: boolean;
  error: Error | null;
}

/** Saves a draft where no person's text is, and else only types it into the editor. */
export function useMachineDraft(
  { id, source }: ListedKey,
  { locale }: Translation,
  editing: Editing,
  inputs: Inputs,
): MachineDrafting {
  const { slug, sourceLocale } = useProject();
  const provider = useQuery(providerQuery(slug)).data?.provider;
  const { mutate, isPending, error, variables } = useMutation({
    async mutationFn({ dryRun }: { dryRun: boolean; textBefore: string }) {
      const path = { slug, id, locale };
      const url = '/projects/{slug}/keys/{id}/translations/{locale}';
      const params = { path, query: { dryRun: String(dryRun) } };
      const result = await bodyOf(api.POST(`${url}/machine-draft`, { params }));
      if (result.saved) await showSaved(slug, id, await bodyOf(api.GET(url, { params: { path } })));
      return result;
    },
  });

  function draft(): void {
    mutate(
      { dryRun: editing.isChanged, textBefore: editing.text },
      { onSuccess: ({ saved, text }) => (saved ? inputs.focus() : inputs.replace(text)) },
    );
  }

  const isPossible = provider && source && locale !== sourceLocale && !inputs.isReadOnly;
  return {
    draft: isPossible ? draft : undefined,
    isPending,
    // A failure is of no interest once the translator has written the text instead.
    error: variables?.textBefore === editing.text ? error : null,
  };
}
