import type { Entry } from '../formats/index.ts';
import { type Base, type BaseText, detailsPrint, namePrint, textPrint } from './base.ts';

export type Side = 'files' | 'service';
export type Verdict = Side | 'same' | 'conflict';

export interface ServiceText {
  text: string | null;
  /** Fingerprints of the texts that this one replaced, oldest first. */
  earlier?: number[];
}

/** What the bases say about a key. A merged lock file gives several, a missing one none. */
export function entriesIn(bases: Base[], name: string): BaseText[] {
  const print = namePrint(name);
  return bases.flatMap((base) => base.get(print) ?? []);
}

export function mergedBase(bases: Base[]): Base {
  return new Map(bases.flatMap((base) => [...base]));
}

/** The base once both sides hold this entry. */
export function agreedOn(entry: Entry, state = entry.state ?? 'translated'): BaseText {
  const print = textPrint(entry.text);
  return { service: print, file: print, details: detailsPrint(entry), state };
}

/** Decides which side changed a text since their common base. */
export function newerSide(fileText: string, service: ServiceText, known: BaseText[]): Verdict {
  if (fileText === service.text) return 'same';
  const { earlier = [] } = service;
  if (service.text === null && earlier.length === 0) return 'files';

  const filePrint = textPrint(fileText);
  const servicePrint = textPrint(service.text);
  const fileAsItWas = known.filter((base) => base.file === filePrint);
  if (fileAsItWas.some((base) => base.service === servicePrint)) return 'same';
  if (fileAsItWas.length > 0) return 'service';
  if (known.some((base) => base.service === servicePrint)) return 'files';

  // The lock file may lag behind: the service has had the file's text since, and moved on.
  const baseAt = Math.max(-1, ...known.map((base) => earlier.lastIndexOf(base.service)));
  return earlier.lastIndexOf(filePrint) > baseAt ? 'service' : 'conflict';
}
