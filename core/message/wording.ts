import { TYPE, type MessageElement } from './ast.ts';

/** Stands in a wording for whatever the app fills in. */
export const BLANK = '\ufffc';

interface WordingOptions {
  /** Gives every branch of a plural or select, with this between them. Default: `other` alone. */
  between?: string;
  blank?: (name: string) => string;
}

/** What a reader sees of a message: its text without syntax and tags. */
export function wordingOf(ast: MessageElement[], options: WordingOptions = {}): string {
  const { between, blank = () => BLANK } = options;

  function read(elements: MessageElement[], count: string): string {
    return elements.map((element) => readElement(element, count)).join('');
  }

  function readElement(element: MessageElement, count: string): string {
    if (element.type === TYPE.literal) return element.value;
    if (element.type === TYPE.pound) return blank(count);
    if (element.type === TYPE.tag) return read(element.children, count);
    if (element.type !== TYPE.plural && element.type !== TYPE.select) return blank(element.value);
    return Object.entries(element.options)
      .filter(([selector]) => between !== undefined || selector === 'other')
      .map(([, branch]) => read(branch.value, element.value))
      .join(between);
  }

  return read(ast, '');
}
