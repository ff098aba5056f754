import type { QueryOf } from '../api/types.ts';

export type ReportFilter = QueryOf<'/projects/{slug}/reports/missing'>;

export interface Kind {
  id: NonNullable<ReportFilter['kind']>;
  label: string;
  description: string;
  /** What the report says when it has no rows. */
  allClear: string;
  /** The key list's filter for the same keys, so that "next" in the editor walks the report. */
  state?: 'untranslated' | 'broken' | 'outdated';
}

export const kinds: [Kind, ...Kind[]] = [
  {
    id: 'untranslated',
    label: 'Untranslated',
    description: 'These have no text yet, so visitors see a fallback.',
    allClear: 'Every key has a text. Add a locale to reach more people.',
    state: 'untranslated',
  },
  {
    id: 'broken',
    label: 'Broken',
    description: 'These would throw or show wrong text in the app, so they never ship.',
    allClear: 'Every text passes the checks and can be published.',
    state: 'broken',
  },
  {
    id: 'outdated',
    label: 'Outdated',
    description: 'The source text changed after these were translated.',
    allClear: 'A text appears here when its source text changes.',
    state: 'outdated',
  },
  {
    id: 'unknown',
    label: 'Unknown',
    description:
      'The app asks for these keys, but the project does not have them. Add them to your files and push.',
    allClear:
      'A key appears here when a build or a running app asks for one that the project lacks.',
  },
  {
    id: 'unused',
    label: 'Unused',
    description: 'No live build can reach these keys.',
    allClear: 'Once a build is registered, the keys that no live build reaches appear here.',
  },
];
