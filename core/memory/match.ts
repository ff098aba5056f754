import { distance } from 'fastest-levenshtein';
import {
  argumentsOf,
  locateIfParses,
  parseIfSound,
  printMessage,
  wordingOf,
  type Arguments,
  type MessageElement,
  type MessageSettings,
  type MessageSyntax,
} from '../message/index.ts';
import { pairNames, renamed, type Rename } from './rename.ts';

/** A source text and its translation, in the syntax of the project that holds them. */
export interface Pair extends MessageSyntax {
  source: string;
  text: string;
}

/** The key at hand. */
export interface Wanted {
  source: string;
  ast: MessageElement[];
  supplied: Arguments | undefined;
  locale: string;
  settings: MessageSettings;
}

/** The time to compare two texts grows with the product of their lengths. */
const LONGEST_COMPARED = 2000;

/** The same for two messages exactly when they differ in nothing but their arguments' names. */
export function shapeOf(ast: MessageElement[]): string {
  const names = [...argumentsOf(ast).keys()];
  return printMessage(renamed(ast, (name) => `a${names.indexOf(name)}`)).normalize();
}

function comparable(ast: MessageElement[]): string {
  const wording = wordingOf(ast, { between: '|' }).slice(0, LONGEST_COMPARED);
  return wording.normalize().toLowerCase();
}

/** 1 for the same shape. Otherwise the share of characters that need no edit, at most 0.99. */
export function closeness(one: MessageElement[], other: MessageElement[]): number {
  const [a, b] = [comparable(one), comparable(other)];
  if (a === b) return shapeOf(one) === shapeOf(other) ? 1 : 0.99;
  return Math.min(0.99, 1 - distance(a, b) / Math.max(a.length, b.length));
}

/** A pair with the names of the key at hand, or undefined where its text would be broken there. */
export function adaptPair(
  pair: Pair,
  wanted: Wanted,
): { text: string; source: MessageElement[] } | undefined {
  const { locale, source, supplied, settings } = wanted;
  const [theirSource, ast] = [locateIfParses(pair.source, pair), locateIfParses(pair.text, pair)];
  if (!theirSource || !ast) return undefined;

  const names = pairNames(
    theirSource,
    wanted.ast,
    comparable(theirSource) === comparable(wanted.ast),
  );
  const rename: Rename = (name) => names.get(name) ?? (supplied?.has(name) ? name : undefined);
  const staysAsWritten =
    pair.markup === settings.markup &&
    [...argumentsOf(ast).keys()].every((name) => rename(name) === name);
  const text = staysAsWritten ? pair.text : printMessage(renamed(ast, rename), settings);
  if (!parseIfSound({ text, locale, source, supplied }, settings)) return undefined;
  return { text, source: renamed(theirSource, (name) => names.get(name) ?? name) };
}
