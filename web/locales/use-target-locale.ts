import { useQuery } from '@tanstack/react-query';
import { filterChoicesQuery } from '../api/keys.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { recall } from '../translate/stored.ts';
import { useUrlState } from '../ui/url-state.ts';

interface TargetLocale {
  /** The project's locales without the source locale; undefined while they load. */
  codes: string[] | undefined;
  locale: string | undefined;
  setLocale: (locale: string) => void;
}

/** The locale in the URL, else the one last translated, else one that the user may translate. */
export function useTargetLocale(): TargetLocale {
  const { slug, sourceLocale } = useProject();
  const [params, update] = useUrlState();
  const can = useCan();
  const all = useQuery(filterChoicesQuery(slug)).data?.locales;
  const codes = all?.filter((code) => code !== sourceLocale);
  const wishes = [
    params.get('locale'),
    recall<string>(`locale.${slug}`),
    codes?.find((code) => can('translate', code)),
  ];
  return {
    codes,
    locale: wishes.find((code) => code && codes?.includes(code)) ?? codes?.[0],
    setLocale: (locale) => update({ locale }),
  };
}
