import { useMemo, type ReactNode } from 'react';
import { textDirection } from '../../../core/locale/index.ts';
import { differences as compare, type Difference } from '../../../core/memory/index.ts';

const elements = { same: 'span', added: 'ins', removed: 'del' } as const;

export function Differences({
  locale,
  differences,
}: {
  locale: string;
  differences: Difference[];
}): ReactNode {
  return (
    <div className="message-text text-diff" lang={locale} dir={textDirection(locale)}>
      {differences.map(({ kind, text }, index) => {
        const Element = elements[kind];
        return <Element key={index}>{text}</Element>;
      })}
    </div>
  );
}

interface TextDiffProps {
  locale: string;
  before: string;
  after: string;
}

export function TextDiff({ locale, before, after }: TextDiffProps): ReactNode {
  const differences = useMemo(() => compare(before, after), [before, after]);
  return <Differences locale={locale} differences={differences} />;
}
