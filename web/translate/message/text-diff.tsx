import { diffArrays } from 'diff';
import { useMemo, type ReactNode } from 'react';
import { textDirection } from '../../../core/locale/index.ts';

/** Scripts without spaces are compared by character. */
const word =
  /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}])+|.\p{M}*/gsu;

interface TextDiffProps {
  locale: string;
  before: string;
  after: string;
}

export function TextDiff({ locale, before, after }: TextDiffProps): ReactNode {
  const changes = useMemo(
    () =>
      diffArrays<string>(before.match(word) ?? [], after.match(word) ?? [], {
        maxEditLength: 500,
      }) ?? [
        { value: [before], removed: true, added: false },
        { value: [after], removed: false, added: true },
      ],
    [before, after],
  );
  return (
    <div className="message-text text-diff" lang={locale} dir={textDirection(locale)}>
      {changes.map(({ value, added, removed }, index) => {
        const Element = added ? 'ins' : removed ? 'del' : 'span';
        return <Element key={index}>{value.join('')}</Element>;
      })}
    </div>
  );
}
