import { CopyPlus, Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { textDirection } from '../../../core/locale/index.ts';
import {
  allElements,
  locateIfParses,
  type MessageSyntax,
  type Problem,
} from '../../../core/message/index.ts';
import {
  chipsFor,
  isBlankForm,
  numberFor,
  withExactForm,
  type Chip,
  type Choice,
  type Form,
  type Part,
  type Sentence,
} from '../../../core/message/parts/index.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { localeName } from '../../ui/format.ts';
import { Menu } from '../../ui/menu.tsx';
import { FormRows } from '../message/form-rows.tsx';
import { chipLabel } from '../message/labels.ts';
import { ChipView } from '../message/sentence-text.tsx';
import { sentenceDecorations } from './decorations.ts';
import { EMPTY_FORM } from './empty-forms.ts';
import { ProblemList } from './problem-list.tsx';
import { TextInput } from './text-input.tsx';
import type { Inputs } from './use-inputs.ts';

interface PartProps<Kind extends Part> {
  part: Kind;
  onChange: (part: Kind) => void;
  inputs: Inputs;
  problemsIn: (sentence: Sentence) => Problem[];
  /** The labels of the forms that lead here, and the values that pick them. */
  labels: string[];
  values: Record<string, string>;
}

export function PartInputs({ part, ...props }: PartProps<Part>): ReactNode {
  return part.kind === 'choice' ? (
    <ChoiceInputs {...props} part={part} />
  ) : (
    <SentenceInput {...props} part={part} />
  );
}

function hasChoice(text: string, syntax: MessageSyntax): boolean {
  return allElements(locateIfParses(text, syntax) ?? []).some((element) => 'options' in element);
}

function SentenceInput({ part, onChange, ...props }: PartProps<Sentence>): ReactNode {
  const { inputs, labels, values } = props;
  const { locale, supplied, isSource } = inputs.context;
  const problems = props.problemsIn(part);
  const chips = chipsFor(part, inputs.parts?.chips ?? []);
  const unknown = chips.filter(
    ({ kind, name }) => !isSource && kind !== 'empty-tag' && supplied?.has(name) === false,
  );

  // By content, so that typing does not configure the input anew.
  const drawn = JSON.stringify([chips, unknown.map(({ name }) => name)]);
  const extension = useMemo(
    () => sentenceDecorations(...(JSON.parse(drawn) as [Chip[], string[]]), textDirection(locale)),
    [drawn, locale],
  );

  function type(text: string): void {
    // A whole ICU message, as pasted from elsewhere, becomes its forms.
    if (hasChoice(text, inputs.context) && !hasChoice(part.text, inputs.context))
      inputs.replace(text);
    else onChange({ ...part, text });
  }

  const language = localeName(locale);
  return (
    <>
      <TextInput
        label={
          labels.length === 0
            ? t('Text in {language}', { language })
            : t('Text in {language}: {form}', { language, form: labels.join(' › ') })
        }
        locale={locale}
        direction={textDirection(locale)}
        value={part.text}
        onChange={type}
        onFocus={(view) => inputs.onFocus(view, { chips: chipsFor(part, []), values })}
        extension={extension}
        isInvalid={problems.some(
          ({ severity, code }) => severity === 'error' && code !== EMPTY_FORM,
        )}
        isReadOnly={inputs.isReadOnly}
      />
      {problems.length > 0 && <ProblemList problems={problems} inputs={inputs} />}
      {part.choices.map(({ chip, choice }, index) => (
        <div key={chip.token} className="inner-choice">
          <ChipView chip={chip} />
          <ChoiceInputs
            {...props}
            part={choice}
            labels={[...labels, chipLabel(chip)]}
            onChange={(changed) =>
              onChange({ ...part, choices: part.choices.with(index, { chip, choice: changed }) })
            }
          />
        </div>
      ))}
    </>
  );
}

function ChoiceInputs({ part, onChange, ...props }: PartProps<Choice>): ReactNode {
  const { locale } = props.inputs.context;
  const valueFor = ({ selector }: Form): string =>
    part.type === 'select' ? selector : String(numberFor(part, selector, locale) ?? 0);
  const withPart = (form: Form, changed: Part): Choice => ({
    ...part,
    forms: part.forms.map((other) => (other === form ? { ...form, part: changed } : other)),
  });

  return (
    <>
      <FormRows choice={part} locale={locale}>
        {(form, label) => (
          <PartInputs
            {...props}
            part={form.part}
            labels={[...props.labels, label]}
            values={{ ...props.values, [part.name]: valueFor(form) }}
            onChange={(changed) => onChange(withPart(form, changed))}
          />
        )}
      </FormRows>
      {!props.inputs.isReadOnly && <FormActions choice={part} onChange={onChange} />}
    </>
  );
}

function FormActions({
  choice,
  onChange,
}: {
  choice: Choice;
  onChange: (choice: Choice) => void;
}): ReactNode {
  const { forms } = choice;
  const model = forms.findLast((form) => !isBlankForm(form));
  const exact = [0, 1, 2].filter(
    (number) => !forms.some(({ selector }) => selector === `=${number}`),
  );

  function fill(): void {
    const filled = forms.map((form) =>
      isBlankForm(form) ? { ...structuredClone(model!), selector: form.selector } : form,
    );
    onChange({ ...choice, forms: filled });
  }

  return (
    <div className="form-actions row wrap">
      {model && forms.some(isBlankForm) && (
        <Button variant="quiet" compact icon={CopyPlus} onPress={fill}>
          {t('Copy into the empty forms')}
        </Button>
      )}
      {choice.type !== 'select' && exact.length > 0 && (
        <Menu
          options={exact.map((number) => ({
            id: String(number),
            label: t('Exactly {number}', { number }),
            onAction: () => onChange(withExactForm(choice, number)),
          }))}
        >
          <Button variant="quiet" compact icon={Plus}>
            {t('Add a form')}
          </Button>
        </Menu>
      )}
    </div>
  );
}
