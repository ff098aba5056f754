import type { QueryOf } from '../api/types.ts';
import { t } from '../i18n/index.ts';

export type ReportFilter = QueryOf<'/projects/{slug}/reports/missing'>;

export interface Kind {
  id: NonNullable<ReportFilter['kind']>;
  label: string;
  description: string;
  /** What the report says when it has no rows. */
  allClear: { title: string; next: string };
}

export function kinds(): [Kind, ...Kind[]] {
  return [
    {
      id: 'untranslated',
      label: t('Untranslated'),
      description: t('Visitors see a fallback for these. Those that builds use most come first.'),
      allClear: {
        title: t('Nothing is untranslated'),
        next: t('Every key has a text. Add a locale to reach more people.'),
      },
    },
    {
      id: 'broken',
      label: t('Broken'),
      description: t('These would throw or show wrong text in the app, so they never ship.'),
      allClear: {
        title: t('Nothing is broken'),
        next: t('Every text passes the checks and can be published.'),
      },
    },
    {
      id: 'outdated',
      label: t('Outdated'),
      description: t('The source text changed after these were translated.'),
      allClear: {
        title: t('Nothing is outdated'),
        next: t('A text appears here when its source text changes.'),
      },
    },
    {
      id: 'unknown',
      label: t('Unknown'),
      description: t(
        'The app asks for these keys, but the project does not have them. Add them to your files and push.',
      ),
      allClear: {
        title: t('Nothing is unknown'),
        next: t(
          'A key appears here when a build or a running app asks for one that the project lacks.',
        ),
      },
    },
    {
      id: 'unused',
      label: t('Unused'),
      description: t('No live build can reach these keys.'),
      allClear: {
        title: t('Nothing is unused'),
        next: t('Once a build is registered, the keys that no live build reaches appear here.'),
      },
    },
  ];
}
