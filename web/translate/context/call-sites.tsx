import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { allItems, api, bodyOf } from '../../api/client.ts';
import { useProject } from '../../api/projects.ts';
import { projectKey } from '../../api/query-client.ts';
import { t } from '../../i18n/index.ts';
import { Badge } from '../../ui/notice.tsx';
import { FirstFew } from './first-few.tsx';
import { Panel, type PanelProps } from './panel.tsx';

export function CallSites({ listed: { id } }: PanelProps): ReactNode {
  const { slug } = useProject();
  const sites = useQuery({
    queryKey: projectKey(slug, 'key', id, 'call-sites'),
    queryFn: () =>
      allItems((query) =>
        bodyOf(
          api.GET('/projects/{slug}/keys/{id}/call-sites', {
            params: { path: { slug, id }, query },
          }),
        ),
      ),
  }).data;
  if (!sites?.length) return null;
  return (
    <Panel title={t('Used in the code')}>
      <FirstFew items={sites}>
        {({ file, line, dynamic }, index) => (
          <li key={index} className="call-site">
            <code>
              {file}:{line}
            </code>{' '}
            {dynamic && <Badge>{t('By a computed name')}</Badge>}
          </li>
        )}
      </FirstFew>
    </Panel>
  );
}
