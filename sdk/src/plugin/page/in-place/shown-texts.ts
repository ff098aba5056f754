/** A text that the pointer may mean, and where it is shown. */
export interface ShownText {
  text: string;
  holder: Element | Range;
}

const TEXT_ATTRIBUTES = ['placeholder', 'alt', 'aria-label', 'title', 'label'];
const ANCESTORS = 4;
const LONGEST_TEXT = 4000;

/** The nearest first. A message with tags spans several nodes, so the elements around count too. */
export function textsAt(target: Element, x: number, y: number): ShownText[] {
  const texts: ShownText[] = [];
  const pointed = textNodeAt(target, x, y);
  if (pointed) texts.push(pointed);

  let element: Element | null = target;
  for (let level = 0; element && level < ANCESTORS; level++, element = element.parentElement) {
    const holder = element;
    const isButton = holder.matches('input:is([type=button], [type=submit], [type=reset])');
    const names = isButton ? ['value', ...TEXT_ATTRIBUTES] : TEXT_ATTRIBUTES;
    const own = [contentOf(holder), ...names.map((name) => holder.getAttribute(name))];
    for (const text of own) if (text) texts.push({ text, holder });
  }
  return texts.filter(({ text }) => text.trim() && text.length <= LONGEST_TEXT);
}

function contentOf(element: Element): string | null | undefined {
  return element instanceof HTMLSelectElement
    ? element.selectedOptions[0]?.textContent
    : element.textContent;
}

function textNodeAt(element: Element, x: number, y: number): ShownText | undefined {
  for (const node of element.childNodes) {
    if (!(node instanceof Text)) continue;
    const range = new Range();
    range.selectNodeContents(node);
    const isPointed = [...range.getClientRects()].some(
      ({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
    );
    if (isPointed) return { text: node.data, holder: range };
  }
  return undefined;
}
