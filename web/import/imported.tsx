import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useProject, type ImportResult } from '../api/projects.ts';
import { T, t } from '../i18n/index.ts';
import { Notice } from '../ui/notice.tsx';

export function Imported({
  result: { files, counts, created },
}: {
  result: ImportResult;
}): ReactNode {
  const { slug } = useProject();
  const values = { texts: counts.added + counts.changed, keys: created.keys, files: files.length };
  return (
    <Notice tone="success" role="status">
      <p>
        {t(
          'Imported {texts, plural, one {# text} other {# texts}} and {keys, plural, one {# new key} other {# new keys}} from {files, plural, one {# file} other {# files}}.',
          values,
        )}{' '}
        {counts.broken > 0 && (
          <T
            id="<report>{count, plural, one {# broken text} other {# broken texts}}</report> will not ship until fixed."
            values={{
              count: counts.broken,
              report: <Link to={`/projects/${slug}/reports?kind=broken`} />,
            }}
          />
        )}
      </p>
    </Notice>
  );
}
