export { canRender, type ArgumentKind, type Arguments } from './argument-kinds.ts';
export { argumentsOf, suppliedArguments } from './arguments.ts';
export * from './ast.ts';
export { checkMessage, parseIfSound, type MessageInput } from './check-message.ts';
export type { Dismissal, MessageSettings, WarningContext } from './checks/check.ts';
export { checks, isSwitchedOn } from './checks/table.ts';
export { longestLength } from './checks/text.ts';
export { locateIfParses, locateMessage, MessageSyntaxError, parseMessage } from './parse.ts';
export { dateSkeletonOptions } from './parser/format.ts';
export { escapeText, printMessage } from './print.ts';
export {
  isPseudoLocale,
  PSEUDO_LOCALES,
  pseudoMessage,
  pseudoText,
  type PseudoLocale,
} from './pseudo.ts';
export { splitVerbatim } from './verbatim.ts';
export type { Problem } from './problem.ts';
export { allElements } from './walk.ts';
export { replaceText, type Replacement } from './replace-text.ts';
export { wordingOf } from './wording.ts';
