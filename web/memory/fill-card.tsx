import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, bodyOf } from '../api/client.ts';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { projectKey, refreshProject } from '../api/query-client.ts';
import { T, t } from '../i18n/index.ts';
import { useTargetLocale } from '../locales/use-target-locale.ts';
import { Button } from '../ui/button.tsx';
import { localeOptions } from '../ui/locale-options.ts';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Select } from '../ui/select.tsx';
import { searchWith } from '../ui/url-state.ts';

interface Counts {
  filled: number;
  untranslated: number;
}

function fill(slug: string, locale: string, dryRun: boolean): Promise<Counts> {
  return bodyOf(
    api.POST('/projects/{slug}/translations/{locale}/from-memory', {
      params: { path: { slug, locale }, query: { dryRun: String(dryRun) } },
    }),
  );
}

function outlook(counts: Counts | undefined): string {
  if (!counts) return t('Looking for exact matches…');
  const open = counts.filled + counts.untranslated;
  if (open === 0) return t('Every key has a text in this locale.');
  return t(
    'The memory has an exact match for {matched, number} of {open, plural, one {# untranslated key} other {# untranslated keys}}.',
    { matched: counts.filled, open },
  );
}

export function FillCard(): ReactNode {
  const { slug, sourceLocale } = useProject();
  const can = useCan();
  const target = useTargetLocale();
  const codes = target.codes?.filter((code) => can('translate', code)) ?? [];
  const locale = codes.find((code) => code === target.locale) ?? codes[0];
  const preview = useQuery({
    queryKey: projectKey(slug, 'memory', 'matches', locale),
    queryFn: () => fill(slug, locale!, true),
    enabled: locale !== undefined,
    refetchOnWindowFocus: false,
  });
  const filling = useMutation({
    mutationFn: (code: string) => fill(slug, code, false),
    onSuccess: () => refreshProject(slug),
  });
  if (!locale) return null;

  const drafts = `/projects/${slug}/translate${searchWith({ locale, state: 'draft' })}`;
  return (
    <Card title={t('Fill a locale')}>
      <div className="card-body stack">
        <div className="fill-controls">
          <Select
            label={t('Locale')}
            showLabel
            options={localeOptions(codes, sourceLocale)}
            value={locale}
            onChange={target.setLocale}
          />
          <Button
            variant="primary"
            isDisabled={!preview.data?.filled}
            isPending={filling.isPending}
            onPress={() => filling.mutate(locale)}
          >
            {t('Fill as drafts')}
          </Button>
        </div>
        {!preview.error && (
          <p className="muted" role="status">
            {outlook(preview.data)}
          </p>
        )}
        <ErrorNotice error={filling.error ?? preview.error} />
        {filling.data && filling.variables === locale && (
          <Notice tone="success" role="status">
            <p>
              <T
                id="Saved {count, plural, one {# draft} other {# drafts}}. <link>Review the drafts</link>"
                values={{ count: filling.data.filled, link: <Link to={drafts} /> }}
              />
            </p>
          </Notice>
        )}
      </div>
    </Card>
  );
}
