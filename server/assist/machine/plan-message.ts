import type { Term } from '../../../core/glossary/index.ts';
import type { MessageSyntax } from '../../../core/message/index.ts';
import {
  chipsFor,
  type Choice,
  type Part,
  printParts,
  readSentence,
  type Sentence,
  viewMessage,
  writeSentence,
} from '../../../core/message/parts/index.ts';
import { splitKept, termAdvice } from './follow-glossary.ts';
import { sampledForms } from './plural-samples.ts';
import { protectSentence, type Sample, UnusableAnswer } from './protect-sentence.ts';
import type { Languages, SourceText } from './providers/provider.ts';
import { type Markup, wordsOf } from './segment.ts';

/** Nested plurals multiply. */
const MOST_SENTENCES = 120;

export interface MessagePlan {
  /** Its sentences, with one for each plural form of the target language. */
  texts: SourceText[];
  /** The ICU text from a translation of each. Throws an `UnusableAnswer`. */
  assemble(answers: string[]): string;
}

export interface PlanSettings {
  languages: Languages;
  syntax: MessageSyntax;
  markup: Markup;
  terms: Term[];
}

/** Where a sentence stands: the innermost plural's sample, and what picks each form around it. */
interface Place {
  sample?: Sample;
  conditions: string[];
}

/** Takes a message apart, so that a provider sees whole sentences and no ICU. */
export function planMessage(source: string, note: string, settings: PlanSettings): MessagePlan {
  const { languages, syntax, markup, terms } = settings;
  const parts = viewMessage(source, syntax);
  if (!parts) throw new UnusableAnswer('The source text is broken.');
  const { chips } = parts;
  const texts: SourceText[] = [];
  const fillers: ((answer: string) => void)[] = [];
  let sentences = 0;

  function planPart(part: Part, place: Place): Part {
    return part.kind === 'choice' ? planChoice(part, place) : planSentence(part, place);
  }

  function planChoice(choice: Choice, place: Place): Choice {
    const { name, offset } = choice;
    const when = (value: unknown): string[] => [...place.conditions, `${name} = ${value}`];
    const forms =
      choice.type === 'select'
        ? choice.forms.map((form) => ({
            ...form,
            part: planPart(form.part, { ...place, conditions: when(form.selector) }),
          }))
        : sampledForms(choice, languages).map(({ sample: number, isOnlyNumber, ...form }) => ({
            ...form,
            part: planPart(form.part, {
              sample: { name, number, offset, isOnlyNumber },
              conditions: when(number + offset),
            }),
          }));
    return { ...choice, forms };
  }

  function planSentence(original: Sentence, place: Place): Sentence {
    if (++sentences > MOST_SENTENCES) {
      throw new UnusableAnswer(`The message would have more than ${MOST_SENTENCES} forms.`);
    }
    const choices = original.choices.map(({ chip, choice }) => ({
      chip,
      choice: planChoice(choice, place),
    }));
    const sentence = { ...original, choices };
    const known = chipsFor(sentence, chips);
    const split = (literal: string): string[] => splitKept(literal, terms, languages);
    const { segment, restore } = protectSentence(
      readSentence(sentence.text, known),
      split,
      place.sample,
    );
    const words = wordsOf(segment);
    if (!/\p{L}/u.test(words)) return sentence;

    const shownWhen =
      place.conditions.length > 0 ? `Shown when ${place.conditions.join(', ')}.` : '';
    const notes = [note, shownWhen, termAdvice(words, terms, languages)];
    texts.push({ text: markup.write(segment), note: notes.filter(Boolean).join(' ') });
    fillers.push((answer) => {
      sentence.text = writeSentence(restore(markup.read(answer, segment)), known);
    });
    return sentence;
  }

  const root = planPart(parts.root, { conditions: [] });
  return {
    texts,
    assemble(answers) {
      fillers.forEach((fill, index) => fill(answers[index]!));
      return printParts({ root, chips }, syntax).text;
    },
  };
}
