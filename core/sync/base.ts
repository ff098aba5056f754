import type { Entry, InputFile } from '../formats/index.ts';
import { contentHash } from '../ids/hashes.ts';

/** Fingerprints of one text as files and service last agreed on it. */
export interface BaseText {
  service: number;
  /** Differs from `service` where the file's format gives a text back in other words. */
  file: number;
  /** The key's description in the file. */
  details: number;
  state: NonNullable<Entry['state']>;
}

/** The common base of one locale and namespace, by `namePrint`. */
export type Base = Map<number, BaseText>;

/** Marks a pruned key, so that translated files that still name it do not bring it back. */
export const prunedText: BaseText = { service: 0, file: 0, details: 0, state: 'translated' };

export function isPruned({ service, file }: BaseText): boolean {
  return service === 0 && file === 0;
}

const states = ['draft', 'translated', 'reviewed'] as const;
export const baseTextBytes = 21;

/** Two multiplicative hashes side by side: a sync takes several for every text, so SHA is too slow. */
export function namePrint(name: string): number {
  let low = 0x811c9dc5;
  let high = name.length;
  for (let index = 0; index < name.length; index++) {
    const unit = name.charCodeAt(index);
    low = Math.imul(low ^ unit, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ unit, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** 32 bits suffice, since a text is only ever compared with its own versions. */
export function textPrint(text: string | null): number {
  return text === null ? 0 : namePrint(text) % 2 ** 32;
}

export function detailsPrint({ description }: Pick<Entry, 'description'>): number {
  return textPrint(description || null);
}

/** Sorted, so that equal bases have equal bytes. */
export function packBase(base: Base): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(base.size * baseTextBytes));
  let offset = 0;
  for (const name of Float64Array.from(base.keys()).sort()) {
    const { service, file, details, state } = base.get(name)!;
    view.setFloat64(offset, name);
    view.setUint32(offset + 8, service);
    view.setUint32(offset + 12, file);
    view.setUint32(offset + 16, details);
    view.setUint8(offset + 20, states.indexOf(state));
    offset += baseTextBytes;
  }
  return new Uint8Array(view.buffer);
}

export function unpackBase(bytes: Uint8Array): Base {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const base: Base = new Map();
  for (let offset = 0; offset + baseTextBytes <= bytes.length; offset += baseTextBytes) {
    base.set(view.getFloat64(offset), {
      service: view.getUint32(offset + 8),
      file: view.getUint32(offset + 12),
      details: view.getUint32(offset + 16),
      state: states[view.getUint8(offset + 20)] ?? 'translated',
    });
  }
  return base;
}

/** What the lock file holds in place of the base itself. */
export function baseId(locale: string, namespace: string, packed: Uint8Array): string {
  return contentHash(JSON.stringify([locale, namespace, contentHash(packed)]));
}

/** Covers everything that decides how a file is read. */
export function fileFingerprint({ content, locale, namespace, format }: InputFile): string {
  return contentHash(JSON.stringify([contentHash(content), locale, namespace, format]));
}
