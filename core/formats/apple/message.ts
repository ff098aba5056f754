import { allPluralCategories, pluralCategories } from '../../locale/index.ts';
import {
  type MessageElement,
  type PluralElement,
  printMessage,
  TYPE,
} from '../../message/index.ts';
import type { TextEntry } from '../changes.ts';
import {
  placeholderAt,
  positionOf,
  withCounts,
  isOverlong,
  argument,
  argumentName,
  directivesIn,
  elementsOf,
  type FlatElement,
  formsByCategory,
  fromPrintf,
  hoistPlural,
  knownSignature,
  type Lose,
  placeholderFor,
  pluralOf,
  printfWriter,
  type Signature,
  signatureData,
  signatureOfPrintf,
  signatureToRead,
  signatureToWrite,
  sourceOrSelf,
  tagsAsText,
  toPrintf,
  withoutBranches,
} from '../convert/index.ts';
import type { Entry, FileContext } from '../format.ts';

/** What `%#@name@` in a format string stands for. */
export interface Variable {
  /** That of its number, such as `lld`. */
  spec: string;
  position?: number;
  /** By plural category. A placeholder without a position is the variable's own number. */
  forms: Map<string, string>;
}

/** A message as `.stringsdict` and `.xcstrings` both hold it. */
export interface AppleMessage {
  format: string;
  variables: Map<string, Variable>;
}

export type AppleData = {
  /** The variables' names, by argument. */
  variables?: [argument: string, variable: string][];
  inStringsdict?: boolean;
};

export const dataOf = (entry: Entry | undefined): AppleData =>
  (entry?.formatData?.apple ?? {}) as AppleData;

/** A text cut at its variables, with a position in every placeholder. */
type Part =
  string | { variable: string; position: number; spec: string; forms: [string, Part[]][] };

/** Variables may hold each other, so without a bound a small file could make a huge message. */
const mostVariableUses = 32;

function partsOf({ format, variables }: AppleMessage): Part[] {
  let uses = 0;
  function cut(text: string, first: number, ownSpec: string): Part[] {
    const parts: Part[] = [''];
    const append = (more: string) => parts.push(`${parts.pop() as string}${more}`);
    let [offset, next] = [0, first];
    for (const { start, end, spec, position: given } of directivesIn(text)) {
      if (spec === '%') continue;
      append(text.slice(offset, start));
      offset = end;
      const name = /^#@(.*)@$/.exec(spec)?.[1];
      const variable =
        name !== undefined && ++uses <= mostVariableUses ? variables.get(name) : undefined;
      const position = spec === 'arg' ? first : (variable?.position ?? given ?? next);
      if (given === undefined && spec !== 'arg') next++;
      if (!variable) {
        append(`%${position}$${spec === 'arg' ? ownSpec : spec}`);
        continue;
      }
      const forms = [...variable.forms].map(([category, form]): [string, Part[]] => [
        category,
        cut(form, position, variable.spec),
      ]);
      parts.push({ variable: name!, position, spec: variable.spec, forms }, '');
    }
    append(text.slice(offset));
    return parts;
  }
  return cut(format, 1, '@');
}

function allParts(parts: Part[]): Part[] {
  return parts.flatMap((part) =>
    typeof part === 'string' ? [part] : [part, ...part.forms.flatMap(([, form]) => allParts(form))],
  );
}

export function readMessage(
  name: string,
  message: AppleMessage,
  context: FileContext,
): Pick<Entry, 'text' | 'formatData'> {
  const forms = [...message.variables.values()].flatMap((variable) => [...variable.forms.values()]);
  const overlong = [message.format, ...forms].find(isOverlong);
  if (overlong) return { text: overlong };
  if (message.variables.size === 0) {
    const signature = signatureToRead(name, [message.format], context);
    return {
      text: printMessage(fromPrintf(message.format, signature), context.syntax),
      formatData: signatureData(signature),
    };
  }
  const parts = partsOf(message);
  const signature = signatureOf(name, allParts(parts), context);
  const variables = new Map<string, string>();
  const hasZero = pluralCategories(context.locale ?? 'en').includes('zero');
  const convert = (own: Part[]): MessageElement[] =>
    own.flatMap((part) => {
      if (typeof part === 'string') return fromPrintf(part, signature);
      const count = placeholderAt(signature, part.position)?.name ?? signature.count!;
      variables.set(count, part.variable);
      // Apple shows "zero" at 0 in every language.
      return [
        pluralOf(
          count,
          part.forms.map(([category, form]) => [
            category === 'zero' && !hasZero ? '=0' : category,
            convert(form),
          ]),
        ),
      ];
    });
  const text = printMessage(convert(parts), context.syntax);
  const numbered = /%\d+\$/.test(message.format);
  return {
    text,
    formatData: {
      ...signatureData({ ...signature, numbered }),
      apple: { variables: [...variables] },
    },
  };
}

/** A single variable is `{count}`. Several keep their names. */
function signatureOf(name: string, parts: Part[], context: FileContext): Signature {
  const source = knownSignature(name, context);
  const known = source && withCounts(source);
  const uses = parts.filter((part) => typeof part !== 'string');
  if (known?.placeholders.length && context.locale !== context.sourceLocale) {
    return { ...known, count: known.count ?? 'count' };
  }
  // A form's own spelling of an argument comes first: a variable may only pretend to be a number.
  const texts = [
    ...parts.filter((part) => typeof part === 'string'),
    ...uses.map(({ position, spec }) => `%${position}$${spec}`),
  ];
  const signature = signatureOfPrintf(texts);
  const counted = new Map(uses.map(({ position, variable }) => [position, argumentName(variable)]));
  const fits = known?.count && known.placeholders.length === signature.placeholders.length;
  for (const placeholder of signature.placeholders) {
    const variable = counted.get(placeholder.position!);
    const namesake = fits ? placeholderAt(known, placeholder.position) : undefined;
    placeholder.name =
      namesake?.name ?? (variable && (counted.size === 1 ? 'count' : variable)) ?? placeholder.name;
  }
  return { ...signature, count: 'count', tags: known?.tags };
}

/** For a file without plurals. */
export function writePlain(entry: TextEntry, context: FileContext, lose: Lose): string {
  const sentence = withoutBranches(elementsOf(entry.text, context.syntax, lose), lose);
  return toPrintf(sentence, signatureToWrite(entry, context), 'apple', lose);
}

/** Each plural of the sentence becomes a variable, named as in `old` or in the source text. */
export function writeMessage(
  entry: TextEntry,
  context: FileContext,
  lose: Lose,
  old?: Entry,
): AppleMessage {
  const signature = withCounts(signatureToWrite(entry, context));
  const names = new Map([
    ...(dataOf(sourceOrSelf(entry, context)).variables ?? []),
    ...(dataOf(old).variables ?? []),
  ]);
  const elements = withTopPlurals(elementsOf(entry.text, context.syntax, lose), lose);
  const isPlural = (element: MessageElement): element is PluralElement =>
    element.type === TYPE.plural;
  for (const { value } of elements.filter(isPlural)) {
    placeholderFor(signature, value, true);
    signature.count ??= value;
  }
  const outline = elements.map((element) =>
    isPlural(element) ? argument(element.value) : element,
  );
  const writer = printfWriter(outline, signature, 'apple', lose);
  const variables = new Map<string, Variable>();

  function writeVariable(plural: PluralElement): string {
    const base = names.get(plural.value) ?? plural.value.replace(/\W/g, '_');
    const name = variables.has(base) ? `${base}_${variables.size + 1}` : base;
    const [, position = '', shown] = /^%(\d+\$)?(.*)$/.exec(
      writer.placeholder(argument(plural.value)),
    )!;
    const own = placeholderFor(signature, plural.value);
    const spec = shown === '@' ? 'lld' : shown!;
    const hoisted = hoistPlural([plural], context.locale!, lose)!;
    const byCategory = formsByCategory(hoisted, context.locale!, lose, { zeroIsExact: true });
    const forms = new Map<string, string>();
    for (const category of allPluralCategories) {
      const sentence =
        byCategory.get(category) ?? (category === 'zero' ? undefined : hoisted.forms.get(category));
      if (sentence) forms.set(category, writeForm(sentence, plural.value));
    }
    variables.set(name, {
      spec,
      forms,
      position: positionOf(signature, own),
    });
    return `%${position}#@${name}@`;
  }

  function writeForm(sentence: MessageElement[], count: string): string {
    const text = toPrintf(sentence, { ...signature, numbered: true }, 'apple', lose);
    const values = tagsAsText(sentence).filter(({ type }) => type !== TYPE.literal);
    const showsOnlyCount = values.length === 1 && values[0]!.value === count;
    return showsOnlyCount
      ? text.replace(/%%|%\d+\$(?!@)/g, (found) => (found === '%%' ? found : '%'))
      : text;
  }

  const format = elements
    .map((element) => {
      if (isPlural(element)) return writeVariable(element);
      return element.type === TYPE.literal
        ? writer.text(element.value)
        : writer.placeholder(element);
    })
    .join('');
  return { format, variables };
}

/** Spells out tags and drops selects, until only cardinal plurals have branches. */
function withTopPlurals(elements: MessageElement[], lose: Lose): (FlatElement | PluralElement)[] {
  return (tagsAsText(elements) as MessageElement[]).flatMap((element) => {
    if (element.type === TYPE.select) {
      lose('select', element.value);
      return withTopPlurals(element.options.other!.value, lose);
    }
    const isOrdinal = element.type === TYPE.plural && element.pluralType === 'ordinal';
    return isOrdinal
      ? tagsAsText(withoutBranches([element], lose))
      : [element as FlatElement | PluralElement];
  });
}
