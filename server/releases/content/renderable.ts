import { type CompiledMessage, neededArguments } from '../../../core/compile/index.ts';
import { canRender } from '../../../core/message/index.ts';
import {
  type ArgumentList,
  compiledOf,
  compiledSourceOf,
  type ShippedKey,
  type ShippedMessage,
} from './shipped.ts';

/** Without `supplied`, nothing is known that speaks against it. */
export function isRenderable(message: ShippedMessage, supplied?: ArgumentList): boolean {
  const compiled = compiledOf(message);
  if (!supplied || typeof compiled === 'string') return true;
  return canRender(neededArguments(compiled), new Map(supplied));
}

/** What the source text tells about an argument outranks the bare fact that it is passed. */
export function withPassed(supplied?: ArgumentList, passed?: string[]): ArgumentList | undefined {
  if (!passed) return supplied;
  const extra = passed.filter((name) => !supplied?.some(([known]) => known === name));
  return [...(supplied ?? []), ...extra.toSorted().map((name): ArgumentList[0] => [name, 'any'])];
}

/**
 * What a new build carries for a key. A locale that was left out of a publish may lack the key, or
 * need an argument that the source has since lost.
 */
export function builtInMessage(
  key: ShippedKey,
  message: ShippedMessage | undefined,
): CompiledMessage | undefined {
  const fits =
    message && !message.gone && isRenderable(message, withPassed(key.supplied, key.passed));
  return fits ? compiledOf(message) : compiledSourceOf(key);
}
