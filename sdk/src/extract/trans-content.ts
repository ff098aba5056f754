import type { JSXElement, JSXFragment, Node } from 'oxc-parser';
import { nameOf, unwrap } from '../sources/syntax.ts';
import type { Site } from '../sources/value.ts';
import { jsxText } from './jsx-text.ts';
import { writtenFields } from './mention.ts';

/** react-i18next's default for `transKeepBasicHtmlNodesFor`. */
const NAMED_TAGS = new Set(['br', 'strong', 'i', 'p']);

/** The text that react-i18next makes of the children of `<Trans>`; undefined unless it is constant. */
export function transContent(children: Node[], site: Site): string | undefined {
  const parts = passedChildren(children).map((child, index) => {
    if (child.type === 'JSXText') return jsxText(child.raw!);
    if (child.type === 'JSXElement' || child.type === 'JSXFragment') return tag(child, index, site);
    return child.type === 'ObjectExpression'
      ? placeholder(child, site)
      : site.evaluate(child)?.text;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

function passedChildren(children: Node[]): Node[] {
  return children.map(unwrap).filter((child) => {
    return child.type === 'JSXText' ? jsxText(child.raw!) : child.type !== 'JSXEmptyExpression';
  });
}

function tag(element: JSXElement | JSXFragment, index: number, site: Site): string | undefined {
  const opening = element.type === 'JSXElement' ? element.openingElement : undefined;
  const props = opening?.attributes ?? [];
  const isList = props.some(
    (prop) => prop.type === 'JSXAttribute' && nameOf(prop.name) === 'i18nIsDynamicList',
  );
  const content = isList ? '' : transContent(element.children, site);
  if (content === undefined) return undefined;

  const name = opening && nameOf(opening.name);
  if (!name || !NAMED_TAGS.has(name) || props.length > 0) return `<${index}>${content}</${index}>`;
  return content ? `<${name}>${content}</${name}>` : `<${name}/>`;
}

/** `{{ name }}`, or `{{ date, format: 'short' }}`. */
function placeholder(object: Node, { evaluate }: Site): string | undefined {
  const fields = writtenFields(object)!;
  const format = fields.size > 1 ? evaluate(fields.get('format'))?.text : undefined;
  if (format) fields.delete('format');
  const [name, ...others] = fields.keys();
  if (!name || others.length > 0) return undefined;
  return format ? `{{${name}, ${format}}}` : `{{${name}}}`;
}
