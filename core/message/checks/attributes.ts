import { TYPE, type TagAttribute, type TagElement } from '../ast.ts';
import { isHarmlessAttribute, schemeOf } from '../attributes.ts';
import { shorten } from '../problem.ts';
import type { Check, ParsedText } from './check.ts';

const SCRIPT_SCHEME = /^(?:javascript|vbscript|data)$/i;

function attributesIn({ elements }: ParsedText): [TagElement, TagAttribute][] {
  return elements.flatMap((tag) =>
    tag.type === TYPE.tag
      ? (tag.attributes ?? []).map((attribute): [TagElement, TagAttribute] => [tag, attribute])
      : [],
  );
}

/** These hold code, markup or styles, so only the source text's own value will do. */
const CODE_NAME = /^(?:on.*|style|srcdoc|dangerouslySetInnerHTML|ref|is)$/i;

function isAllowed([tag, own]: [TagElement, TagAttribute], source?: ParsedText): boolean {
  const { name, value } = own;
  const inSource = (source ? attributesIn(source) : []).filter(
    ([sourceTag, attribute]) => sourceTag.value === tag.value && attribute.name === name,
  );
  if (inSource.some(([, { value: theirs }]) => isSameValue(theirs, value))) return true;

  if (value.type === TYPE.literal && SCRIPT_SCHEME.test(schemeOf(value.value) ?? '')) {
    // "Data: 5 rows" is a fine title.
    return /^(?:title|alt|aria-.*)$/i.test(name);
  }
  return isHarmlessAttribute(name) || (inSource.length > 0 && !CODE_NAME.test(name));
}

function isSameValue(a: TagAttribute['value'], b: TagAttribute['value']): boolean {
  return a.type === b.type && a.value === b.value;
}

/** A view library hands a tag's attributes to an element, where they could run code or throw. */
export const unsafeAttribute: Check = {
  code: 'unsafe-attribute',
  severity: 'error',
  *find(subject) {
    if (subject.isSource || !subject.settings.extensions) return;
    for (const [tag, attribute] of attributesIn(subject)) {
      if (isAllowed([tag, attribute], subject.source())) continue;
      yield {
        at: attribute.value.at ?? tag.at,
        message: `A translation may not give <${shorten(tag.value)}> this “${shorten(attribute.name)}”. Write it as the source text does, or leave it out.`,
      };
    }
  },
};
