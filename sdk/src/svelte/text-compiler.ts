import { compileMessage } from '../../../core/compile/index.ts';
import { parseMessage, type MessageSyntax } from '../../../core/message/index.ts';
import type { CompiledMessage } from '../../../core/wire/compiled-message.ts';

/** For texts that the app hands over at run time. The plugin puts no-text-compiler.ts in its place. */
export function compileText(text: string, syntax: MessageSyntax): CompiledMessage {
  return compileMessage(parseMessage(text, syntax));
}
