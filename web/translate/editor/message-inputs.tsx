import { ArrowLeftRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { textDirection } from '../../../core/locale/index.ts';
import type { Problem } from '../../../core/message/index.ts';
import type { Sentence } from '../../../core/message/parts/index.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { localeName } from '../../ui/format.ts';
import { icuDecorations } from './decorations.ts';
import { PartInputs } from './part-inputs.tsx';
import { ProblemList } from './problem-list.tsx';
import { TextInput } from './text-input.tsx';
import type { Editing } from './use-editing.ts';
import type { Inputs } from './use-inputs.ts';

interface Props {
  editing: Editing;
  inputs: Inputs;
}

/** The inputs of a message, with each problem under the one that has it. */
export function MessageInputs({ editing, inputs }: Props): ReactNode {
  const { problems } = editing;
  const { parts, spans } = inputs;
  // A sentence is printed after those that it holds, so the first match is the innermost.
  const homeOf = ({ start, end }: Problem): Sentence | undefined =>
    inputs.isIcu ? undefined : [...spans].find(([, at]) => at.start <= start && end <= at.end)?.[0];

  return (
    <>
      {inputs.isIcu || !parts ? (
        <IcuInput editing={editing} inputs={inputs} />
      ) : (
        <PartInputs
          part={parts.root}
          onChange={inputs.setRoot}
          inputs={inputs}
          problemsIn={(sentence) => problems.filter((problem) => homeOf(problem) === sentence)}
          labels={[]}
          values={{}}
        />
      )}
      <ProblemList problems={problems.filter((problem) => !homeOf(problem))} inputs={inputs} />
    </>
  );
}

function IcuInput({ editing: { text, problems, hasError }, inputs }: Props): ReactNode {
  const { locale, markup, extensions } = inputs.context;
  // Plural and select syntax is hard to follow when it runs from right to left.
  const [flipped, setFlipped] = useState(false);
  const extension = useMemo(
    () => icuDecorations({ markup, extensions }, problems),
    [markup, extensions, problems],
  );
  return (
    <>
      <TextInput
        label={t('Text in {language}, as ICU', { language: localeName(locale) })}
        locale={locale}
        direction={flipped ? 'ltr' : textDirection(locale)}
        value={text}
        onChange={inputs.typeIcu}
        onFocus={(view) => inputs.onFocus(view, { chips: [], values: {} })}
        extension={extension}
        isInvalid={hasError}
        isReadOnly={inputs.isReadOnly}
      />
      {textDirection(locale) === 'rtl' && (
        <div className="form-actions row">
          <Button
            variant="quiet"
            compact
            icon={ArrowLeftRight}
            onPress={() => setFlipped(!flipped)}
          >
            {flipped ? t('Show right to left') : t('Show left to right')}
          </Button>
        </div>
      )}
    </>
  );
}
