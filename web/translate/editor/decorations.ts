import type { Extension, Range } from '@codemirror/state';
import {
  Decoration,
  Direction,
  EditorView,
  WidgetType,
  type DecorationSet,
} from '@codemirror/view';
import {
  allElements,
  locateIfParses,
  TYPE,
  type MessageSyntax,
  type Problem,
} from '../../../core/message/index.ts';
import { AS_TEXT, findChips, type Chip } from '../../../core/message/parts/index.ts';
import { chipLabel } from '../message/labels.ts';
import { markedSpaces } from '../message/spaces.ts';

class LabelWidget extends WidgetType {
  readonly label: string;
  readonly className: string;

  constructor(label: string, className = '') {
    super();
    this.label = label;
    this.className = className;
  }

  override eq(other: LabelWidget): boolean {
    return other.label === this.label && other.className === this.className;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const { label: textContent, className } = this;
    return Object.assign(document.createElement('bdi'), { textContent, className });
  }
}

function mark(className: string, start: number, end: number): Range<Decoration>[] {
  return start < end ? [Decoration.mark({ class: className }).range(start, end)] : [];
}

function decorating(find: (text: string) => Range<Decoration>[]): Extension {
  return EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(find(doc.toString()), true),
  );
}

const visibleSpaces = decorating((text) =>
  markedSpaces(text).flatMap(({ className, start, end }) => mark(className, start, end)),
);

/** Draws each chip as one thing, which the cursor steps over and a key deletes whole. */
export function sentenceDecorations(
  chips: Chip[],
  unknownNames: string[],
  direction: 'ltr' | 'rtl',
): Extension {
  function chipRanges(text: string): Range<Decoration>[] {
    return [...findChips(text, chips)].map(({ start, end, piece }) => {
      const widget =
        typeof piece === 'string'
          ? new LabelWidget(piece)
          : new LabelWidget(
              chipLabel(piece),
              `chip ${unknownNames.includes(piece.name) ? 'unknown' : piece.kind}`,
            );
      return Decoration.replace({ widget }).range(start, end);
    });
  }
  const atoms = ({ state }: EditorView): DecorationSet =>
    Decoration.set(chipRanges(state.doc.toString()));
  // Else the Latin letters of a hidden token would turn the arrow keys around in right-to-left text.
  const isolate = Decoration.mark({
    bidiIsolate: direction === 'rtl' ? Direction.RTL : Direction.LTR,
  });
  const isolates = EditorView.bidiIsolatedRanges.compute(['doc'], ({ doc }) =>
    Decoration.set(chipRanges(doc.toString()).map(({ from, to }) => isolate.range(from, to))),
  );
  return [
    isolates,
    decorating(chipRanges),
    visibleSpaces,
    EditorView.atomicRanges.of(atoms),
    EditorView.clipboardOutputFilter.of((text) => text.replaceAll(AS_TEXT, '')),
  ];
}

/** Whatever is not literal text is syntax. Without a parse, the braces and tags still are. */
function syntaxRanges(text: string, syntax: MessageSyntax): Range<Decoration>[] {
  const ast = locateIfParses(text, syntax);
  if (!ast) {
    return [...text.matchAll(/[{}]|<\/?\w+>/g)].flatMap(({ 0: found, index }) =>
      mark('icu', index, index + found.length),
    );
  }
  const literals = allElements(ast)
    .flatMap(({ type, at }) => (type === TYPE.literal && at) || [])
    .sort((a, b) => a.start - b.start);
  return [...literals, { start: text.length }].flatMap(({ start }, index) =>
    mark('icu', literals[index - 1]?.end ?? 0, start),
  );
}

export function icuDecorations(syntax: MessageSyntax, problems: Problem[]): Extension {
  return [
    visibleSpaces,
    decorating((text) => syntaxRanges(text, syntax)),
    decorating(({ length }) =>
      problems.flatMap(({ severity, start, end }) =>
        mark(`marked-${severity}`, start, Math.min(end, length)),
      ),
    ),
  ];
}
