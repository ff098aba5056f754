import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { translationIn } from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { localeName } from '../../ui/format.ts';
import { MessageLine } from '../message/message-view.tsx';
import { StateBadges } from '../state-badges.tsx';
import { KeyName, RowCheck } from './key-row.tsx';
import { useRows, type RowsProps } from './use-rows.ts';

const sizes = { rowHeight: 68, headerHeight: 32 };

/** Several locales side by side. A cell opens the editor beside it. */
export function KeyGrid({ columns, ...props }: RowsProps & { columns: string[] }): ReactNode {
  const { list, locale, selected, checked, onSelect } = props;
  const { sourceLocale } = useProject();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useRows(scroller, props, sizes);
  const column = columns.indexOf(locale);

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return rows.onKeyDown(event);
    const [key, code] = [list.keys[Math.max(selected, 0)], columns[column + step]];
    if (key && code) onSelect(key.id, false, code);
  }

  return (
    <div className="key-scroller" ref={scroller}>
      <div
        className="key-list key-grid"
        role="grid"
        aria-label={t('Keys')}
        aria-rowcount={list.hasMore ? -1 : list.keys.length + 1}
        aria-activedescendant={
          rows.showsSelected && column >= 0 ? `cell-${selected}-${locale}` : undefined
        }
        tabIndex={0}
        onKeyDown={onKeyDown}
        style={{ blockSize: rows.height, minInlineSize: `${(columns.length + 1) * 11.5}rem` }}
      >
        <div
          className="grid-header"
          role="row"
          aria-rowindex={1}
          style={{ blockSize: sizes.headerHeight }}
        >
          <div role="columnheader">
            {t('{language} · source', { language: localeName(sourceLocale) })}
          </div>
          {columns.map((code) => (
            <div key={code} role="columnheader">
              {localeName(code)}
            </div>
          ))}
        </div>
        {rows.visible.map(({ index, start, size }) => {
          const key = list.keys[index]!;
          return (
            <div
              key={key.id}
              className="key-row"
              role="row"
              aria-rowindex={index + 2}
              aria-selected={checked?.ids.has(key.id)}
              style={{ insetBlockStart: start, blockSize: size }}
            >
              <div role="rowheader" onClick={() => onSelect(key.id, true)}>
                <RowCheck id={key.id} index={index} checked={checked} />
                <div className="key-cell">
                  <KeyName listed={key} />
                  <MessageLine locale={sourceLocale} text={key.source ?? ''} />
                </div>
              </div>
              {columns.map((code) => {
                const translation = translationIn(key, code);
                return (
                  <div
                    key={code}
                    id={`cell-${index}-${code}`}
                    role="gridcell"
                    aria-current={index === selected && code === locale}
                    onClick={() => onSelect(key.id, true, code)}
                  >
                    <div className="key-cell">
                      {translation && <StateBadges translation={translation} quiet />}
                      {translation?.text && <MessageLine locale={code} text={translation.text} />}
                    </div>
                  </div>
                );
              })}
            </div>
          );
        })}
      </div>
    </div>
  );
}
