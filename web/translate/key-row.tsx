import type { ReactNode } from 'react';
import { textDirection } from '../../core/locale/index.ts';
import type { ListedKey } from '../api/keys.ts';
import { useProject } from '../api/projects.ts';
import { StateBadges } from './state-badges.tsx';

function Line({
  locale,
  text,
  muted,
}: {
  locale: string;
  text?: string | null;
  muted?: boolean;
}): ReactNode {
  return (
    <div
      className={muted ? 'truncate muted' : 'truncate'}
      lang={locale}
      dir={textDirection(locale)}
    >
      {text?.slice(0, 200) || '–'}
    </div>
  );
}

export function KeyRow({ listed, locale }: { listed: ListedKey; locale: string }): ReactNode {
  const { sourceLocale } = useProject();
  const { name, namespace, source, translation } = listed;
  return (
    <>
      <div className="row">
        <code className="truncate">
          {namespace === 'default' ? name : `${namespace} › ${name}`}
        </code>
        {translation && <StateBadges translation={translation} quiet />}
      </div>
      <Line locale={sourceLocale} text={source} />
      {locale !== sourceLocale && <Line locale={locale} text={translation?.text} muted />}
    </>
  );
}
