import type { Entry } from './format.ts';

/** A message as the layout holds it. */
export interface HeldMessage {
  name: string;
  text: string | null;
}

export type TextEntry = Entry & { text: string };

export interface Changes<Held> {
  changed: [Held, TextEntry][];
  /** Their keys are still there, but without a text. */
  cleared: Held[];
  removed: Held[];
  /** In the entries' order, each with the nearest message before it that the layout holds. */
  added: { entry: TextEntry; after?: Held }[];
}

/**
 * What a writer must do so that a list of messages holds these entries. Messages without a usable
 * text stay: those that are blank, and duplicates that disagree.
 */
export function planChanges<Held extends HeldMessage>(
  held: Held[],
  entries: Entry[],
  differs: (held: Held, entry: TextEntry) => boolean = () => false,
): Changes<Held> {
  const byName = new Map<string, Held[]>();
  for (const message of held) {
    const namesakes = byName.get(message.name);
    if (namesakes) namesakes.push(message);
    else byName.set(message.name, [message]);
  }
  const changes: Changes<Held> = { changed: [], cleared: [], removed: [], added: [] };
  let after: Held | undefined;
  for (const entry of entries) {
    const namesakes = byName.get(entry.name);
    byName.delete(entry.name);
    if (!namesakes) {
      if (hasText(entry)) changes.added.push({ entry, after });
      continue;
    }
    if (hasText(entry)) {
      for (const message of namesakes) {
        const isSame = (message.text ?? '') === entry.text && !differs(message, entry);
        if (!isSame) changes.changed.push([message, entry]);
      }
    } else if (namesakes.every(({ text }) => text && text === namesakes[0]!.text)) {
      for (const message of namesakes) changes.cleared.push(message);
      continue;
    }
    after = namesakes.at(-1);
  }
  changes.removed = [...byName.values()].flat();
  return changes;
}

function hasText(entry: Entry): entry is TextEntry {
  return entry.text !== null;
}

/** A key that only a translated file still had is not added to the source locale's own file. */
export function belongsInSourceFile({ formatData }: Entry): boolean {
  return formatData?.onlyInTranslations !== true;
}
