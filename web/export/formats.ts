import { useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client.ts';
import type { ItemOf } from '../api/types.ts';
import type { Option } from '../ui/select.tsx';

export type FormatName = ItemOf<'/formats'>['name'];

export function useFormatOptions(): Option<FormatName>[] {
  const formats = useQuery({
    queryKey: ['formats'],
    queryFn: () => bodyOf(api.GET('/formats')),
    staleTime: Infinity,
  }).data?.items;
  return (formats ?? []).map(({ name, extensions }) => ({
    id: name,
    label: name,
    hint: extensions.join(' '),
  }));
}
