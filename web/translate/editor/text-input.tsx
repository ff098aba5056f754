import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import { useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';

interface TextInputProps {
  label: string;
  locale: string;
  direction: 'ltr' | 'rtl';
  value: string;
  onChange: (value: string) => void;
  onFocus: (view: EditorView) => void;
  /** How the text is drawn. */
  extension: Extension;
  isInvalid: boolean;
  isReadOnly: boolean;
}

const fromOutside = Annotation.define<true>();
const settings = new Compartment();

const basics: Extension = [
  history(),
  keymap.of([
    { key: 'Enter', run: insertNewline, shift: insertNewline },
    ...standardKeymap,
    ...historyKeymap,
  ]),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  // A stored carriage return stays as it is; a pasted one is part of a line break.
  EditorState.lineSeparator.of('\n'),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
];

/** CodeMirror, which can draw chips within a text and still leave input methods undisturbed. */
export function TextInput(props: TextInputProps): ReactNode {
  const { label, locale, direction, value, extension, isInvalid, isReadOnly } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const onChange = useEffectEvent(props.onChange);
  const onFocus = useEffectEvent(props.onFocus);
  const firstValue = useEffectEvent(() => value);

  useLayoutEffect(() => {
    const doc = firstValue();
    const created = new EditorView({
      parent: parent.current!,
      doc,
      selection: { anchor: doc.length },
      extensions: [
        basics,
        settings.of([]),
        EditorView.domEventObservers({ focus: (_event, focused) => onFocus(focused) }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isTyped = !transactions.some((change) => change.annotation(fromOutside));
          if (docChanged && isTyped) onChange(state.doc.toString());
        }),
      ],
    });
    view.current = created;
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    const attributes = {
      'aria-label': label,
      'aria-invalid': String(isInvalid),
      lang: locale,
      dir: direction,
      spellcheck: 'true',
      autocorrect: 'on',
    };
    view.current?.dispatch({
      effects: settings.reconfigure([
        extension,
        EditorView.contentAttributes.of(attributes),
        EditorState.readOnly.of(isReadOnly),
      ]),
    });
  }, [extension, label, locale, direction, isInvalid, isReadOnly]);

  useLayoutEffect(() => {
    const doc = view.current!.state.doc;
    if (doc.toString() === value) return;
    view.current!.dispatch({
      changes: { from: 0, to: doc.length, insert: value },
      selection: { anchor: value.length },
      annotations: fromOutside.of(true),
    });
  });

  return <div className="text-input" ref={parent} dir={direction} />;
}
