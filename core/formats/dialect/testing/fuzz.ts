import fc from 'fast-check';
import { expect } from 'vitest';
import { FileError } from '../../index.ts';
import type { TestFile } from './file.ts';

/** Texts made of these pieces, in any order. */
export function jumble(pieces: string[], maxLength = 8): fc.Arbitrary<string> {
  return fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength })
    .map((list) => list.join(''));
}

/** Each file is refused with a line, or is read and comes back byte for byte. */
export async function expectReadOrRefused(
  file: TestFile,
  contents: fc.Arbitrary<string>,
  check?: (texts: Record<string, string | null>, content: string) => void | Promise<void>,
): Promise<void> {
  let read = 0;
  const property = fc.asyncProperty(contents, async (content) => {
    const texts = await file.texts(content).catch((error: unknown) => {
      if (!(error instanceof FileError)) throw error;
      expect(error.problem.line).toBeGreaterThan(0);
    });
    if (!texts) return;
    read++;
    expect(await file.edit(content, texts)).toBe(content);
    await check?.(texts, content);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
  expect(read).toBeGreaterThan(20);
}
