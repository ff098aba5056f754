import type { EditorView } from '@codemirror/view';
import type { Chip } from '../../../core/message/parts/index.ts';

export function insertText(view: EditorView, text: string): void {
  view.dispatch(view.state.replaceSelection(text), { userEvent: 'input', scrollIntoView: true });
  view.focus();
}

/** A tag goes around the selection. Where half of one is missing, only that half goes in. */
export function insertChip(view: EditorView, { kind, token, name }: Chip): void {
  if (kind !== 'open') return insertText(view, token);
  const closing = `</${name}>`;
  const text = view.state.doc.toString();
  const count = (part: string): number => text.split(part).length - 1;
  const unclosed = count(`<${name}>`) + count(`<${name} `) - count(closing);
  if (unclosed !== 0) return insertText(view, unclosed > 0 ? closing : token);

  const { from, to } = view.state.selection.main;
  view.dispatch({
    changes: [
      { from, insert: token },
      { from: to, insert: closing },
    ],
    selection: { anchor: to + token.length + (from === to ? 0 : closing.length) },
    userEvent: 'input',
  });
  view.focus();
}
