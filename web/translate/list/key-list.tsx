import { useRef, type ReactNode } from 'react';
import { useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { MessageLine } from '../message/message-view.tsx';
import { StateBadges } from '../state-badges.tsx';
import { KeyName, RowCheck } from './key-row.tsx';
import { useRows, type RowsProps } from './use-rows.ts';

export function KeyList(props: RowsProps): ReactNode {
  const { list, locale, selected, checked, onSelect } = props;
  const { sourceLocale } = useProject();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useRows(scroller, props, { rowHeight: locale === sourceLocale ? 56 : 76 });

  return (
    <div className="key-scroller" ref={scroller}>
      <div
        className="key-list"
        role="listbox"
        aria-label={t('Keys')}
        aria-activedescendant={rows.showsSelected ? `key-${selected}` : undefined}
        tabIndex={0}
        onKeyDown={rows.onKeyDown}
        style={{ blockSize: rows.height }}
      >
        {rows.visible.map(({ index, start, size }) => {
          const key = list.keys[index]!;
          const { id, source, translation } = key;
          return (
            <div
              key={id}
              id={`key-${index}`}
              className="key-row"
              role="option"
              aria-selected={index === selected}
              aria-checked={checked?.ids.has(id)}
              aria-posinset={index + 1}
              aria-setsize={list.hasMore ? -1 : list.keys.length}
              style={{ insetBlockStart: start, blockSize: size }}
              onClick={() => onSelect(id, true)}
            >
              <RowCheck id={id} index={index} checked={checked} />
              <div className="key-cell">
                <div className="row">
                  <KeyName listed={key} />
                  {translation && <StateBadges translation={translation} quiet />}
                </div>
                <MessageLine locale={sourceLocale} text={source ?? ''} />
                {locale !== sourceLocale && (
                  <div className="muted">
                    <MessageLine
                      locale={translation?.locale ?? locale}
                      text={translation?.text ?? ''}
                    />
                  </div>
                )}
              </div>
            </div>
          );
        })}
      </div>
    </div>
  );
}
