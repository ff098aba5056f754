import { useState, type ReactNode } from 'react';
import { textDirection } from '../../../core/locale/index.ts';
import {
  allElements,
  argumentsOf,
  parseIfSound,
  pseudoMessage,
  TYPE,
  type ArgumentKind,
  type PseudoLocale,
} from '../../../core/message/index.ts';
import { useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { PseudoChoice } from './pseudo-choice.tsx';
import { exampleValue, renderPreview } from './render-preview.ts';
import type { Place } from './use-inputs.ts';

interface PreviewProps {
  text: string;
  locale: string;
  /** The preview follows the cursor from form to form. */
  place: Place | undefined;
}

const inputTypes: Partial<Record<ArgumentKind, string>> = {
  number: 'number',
  date: 'datetime-local',
};

export function Preview({ text, locale, place }: PreviewProps): ReactNode {
  const project = useProject();
  const isSource = locale === project.sourceLocale;
  const [pseudo, setPseudo] = useState<PseudoLocale>();
  const [typed, setTyped] = useState({
    place,
    values: new Map(Object.entries(place?.values ?? {})),
  });
  if (typed.place !== place) {
    setTyped({ place, values: new Map([...typed.values, ...Object.entries(place?.values ?? {})]) });
  }

  const ast = parseIfSound({ text, locale, isSource: true }, project) ?? [];
  const used = [...argumentsOf(ast)];
  if (used.length === 0 && !isSource) return null;
  const valueOf = (name: string, kind: ArgumentKind): string =>
    typed.values.get(name) ?? exampleValue(name, kind);
  const casesOf = (name: string): string[] =>
    allElements(ast).flatMap((element) =>
      element.type === TYPE.select && element.value === name ? Object.keys(element.options) : [],
    );

  return (
    <section className="preview" aria-label={t('Preview')}>
      <div className="row wrap">
        <h3>{t('Preview')}</h3>
        {isSource && <PseudoChoice value={pseudo} onChange={setPseudo} />}
        <span className="push" />
        {used.map(([name, kind]) => {
          if (kind === 'tag') return null;
          const field = {
            className: 'input',
            value: valueOf(name, kind),
            onChange: ({ target }: { target: { value: string } }) =>
              setTyped({ place, values: new Map(typed.values).set(name, target.value) }),
          };
          return (
            <label key={name} className="row">
              <bdi className="truncate">{name}</bdi>
              {kind === 'select' ? (
                <select {...field}>
                  {[...new Set([...casesOf(name), field.value])].map((option) => (
                    <option key={option}>{option}</option>
                  ))}
                </select>
              ) : (
                <input {...field} type={inputTypes[kind]} step="any" dir="auto" />
              )}
            </label>
          );
        })}
      </div>
      <output
        className="message-text"
        lang={locale}
        dir={textDirection(pseudo ?? locale)}
        aria-live="off"
      >
        {renderPreview(pseudo ? pseudoMessage(ast, pseudo) : ast, locale, valueOf)}
      </output>
    </section>
  );
}
