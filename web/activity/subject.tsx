import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Role } from '../api/membership.ts';
import type { ItemOf } from '../api/types.ts';
import { t } from '../i18n/index.ts';
import { roleName } from '../members/roles.ts';
import { localeName } from '../ui/format.ts';
import { Badge } from '../ui/notice.tsx';
import { searchWith } from '../ui/url-state.ts';

export type Activity = ItemOf<'/activity'>;

/** What an entry applied to. A key opens the editor. */
export function Subject({ entry: { project, details } }: { entry: Activity }): ReactNode {
  const {
    key,
    name,
    email,
    label,
    files,
    number,
    role,
    state,
    locale,
    code,
    locales = [],
  } = details;
  const text = [name ?? email ?? label ?? files ?? key ?? ''].flat().join(', ');
  const editor = searchWith({ key: key?.toString(), locale: locale?.toString() });
  const badges = [
    typeof number === 'number' && t('Release {number}', { number }),
    role && roleName(role as Role),
    ...[locale ?? code ?? locales].flat().map((each) => localeName(String(each))),
    state === 'reviewed' && t('Reviewed'),
    state === 'draft' && t('Draft'),
    details.admin === true && t('Admin'),
    details.disabled === true && t('Disabled'),
  ].filter((badge) => typeof badge === 'string');

  return (
    <div className="row wrap">
      {key && project ? (
        <Link className="clamped" to={`/projects/${project}/translate${editor}`}>
          {text}
        </Link>
      ) : (
        text && <span className="clamped">{text}</span>
      )}
      {badges.map((badge, index) => (
        <Badge key={index}>{badge}</Badge>
      ))}
    </div>
  );
}
