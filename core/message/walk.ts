import { TYPE, type MessageElement } from './ast.ts';

/** Every element of a message at any depth, each before those that it holds. */
export function allElements(ast: MessageElement[], found: MessageElement[] = []): MessageElement[] {
  for (const element of ast) {
    found.push(element);
    if (element.type === TYPE.tag) {
      for (const { value } of element.attributes ?? []) {
        if (value.type === TYPE.argument) found.push(value);
      }
      allElements(element.children, found);
    } else if (element.type === TYPE.plural || element.type === TYPE.select) {
      for (const branch of Object.values(element.options)) allElements(branch.value, found);
    }
  }
  return found;
}
