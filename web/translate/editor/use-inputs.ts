import { EditorView } from '@codemirror/view';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { adoptMessage, type Chip, type PartsContext } from '../../../core/message/parts/index.ts';
import { insertChip, insertText } from './insert.ts';
import type { Editing } from './use-editing.ts';
import { useParts, type Parts } from './use-parts.ts';

/** How a context panel puts text into the editor. Each leaves the cursor there. */
export interface EditorInput {
  /** Replaces the whole message with this ICU text. */
  replace: (text: string) => void;
  /** The same for a text in another language: its plurals get this locale's forms. */
  adopt: (text: string) => void;
  /** Types plain text at the cursor. */
  insert: (text: string) => void;
}

/** The input that has, or last had, the cursor. */
export interface Place {
  /** The chips that only this input knows: its `#` and its choices. */
  chips: Chip[];
  /** Values that make the app show this input's text. */
  values: Record<string, string>;
}

export interface Inputs extends EditorInput, Parts {
  context: PartsContext;
  isIcu: boolean;
  isReadOnly: boolean;
  place: Place | undefined;
  onFocus: (view: EditorView, place: Place) => void;
  typeIcu: (text: string) => void;
  toggleIcu: () => void;
  insertChip: (chip: Chip) => void;
  dismiss: Editing['dismiss'];
  focus: () => void;
}

interface InputsOptions {
  /** The element around the inputs. */
  container: RefObject<HTMLElement | null>;
  context: PartsContext;
  isReadOnly: boolean;
  autoFocus: boolean;
  prefersIcu: boolean;
  setPrefersIcu: (prefers: boolean) => void;
}

function firstView(container: HTMLElement | null): EditorView | null {
  return container && EditorView.findFromDOM(container);
}

export function useInputs({ text, setText, dismiss }: Editing, options: InputsOptions): Inputs {
  const { container, context, isReadOnly, prefersIcu } = options;
  const parts = useParts(text, setText, context);
  // A text that did not parse stays in ICU while it is typed, also once it parses again.
  const [staysIcu, setStaysIcu] = useState(false);
  const [place, setPlace] = useState<Place>();
  const [focusRequests, setFocusRequests] = useState(options.autoFocus ? 1 : 0);
  const focused = useRef<EditorView>(undefined);
  const isIcu = prefersIcu || staysIcu || !parts.parts;

  useEffect(() => {
    if (focusRequests === 0) return;
    (focused.current?.dom.isConnected ? focused.current : firstView(container.current))?.focus();
  }, [focusRequests, container]);

  const focus = (): void => setFocusRequests((count) => count + 1);

  function atCursor(edit: (view: EditorView) => void): void {
    const view = focused.current?.dom.isConnected ? focused.current : firstView(container.current);
    if (view && !isReadOnly) edit(view);
  }

  function replace(next: string): void {
    if (isReadOnly) return;
    setText(next);
    setStaysIcu(false);
    focus();
  }

  return {
    ...parts,
    context,
    isIcu,
    isReadOnly,
    place,
    focus,
    replace,
    adopt: (other) => replace(adoptMessage(other, context)),
    insert: (plain) => atCursor((view) => insertText(view, plain)),
    insertChip: (chip) => atCursor((view) => insertChip(view, chip)),
    onFocus(view, at) {
      focused.current = view;
      setPlace(at);
    },
    dismiss(warning) {
      dismiss(warning);
      focus();
    },
    typeIcu(typed) {
      setStaysIcu(true);
      setText(typed);
    },
    toggleIcu() {
      options.setPrefersIcu(!isIcu);
      setStaysIcu(false);
      focus();
    },
  };
}
