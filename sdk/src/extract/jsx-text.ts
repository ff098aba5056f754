import { decodeHTMLStrict } from 'entities';
import type { JSXOpeningElement } from 'oxc-parser';

/** The element with its string props as the component gets them. */
export function withDecodedProps(element: JSXOpeningElement): JSXOpeningElement {
  const attributes = element.attributes.map((prop) => {
    if (prop.type !== 'JSXAttribute' || prop.value?.type !== 'Literal') return prop;
    const text = decodeHTMLStrict(prop.value.raw!.slice(1, -1).replace(/\r?\n\s+/g, ' '));
    return { ...prop, value: { ...prop.value, value: text } };
  });
  return { ...element, attributes };
}

/** Text between tags as JSX passes it on: indentation goes, and lines are joined by a space. */
export function jsxText(raw: string): string {
  const lines = raw.split(/[ \t]*\r?\n[ \t]*/).filter((line) => line !== '');
  return decodeHTMLStrict(lines.join(' '));
}
