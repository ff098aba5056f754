import { setFlagsFromString } from 'node:v8';

/** Optimising Prisma's WebAssembly takes 60 MB that are never given back, for no measurable gain. */
const PLAIN_WEBASSEMBLY = ['--no-wasm-dynamic-tiering', '--no-wasm-tier-up'];

/** V8 lets garbage pile up in proportion to the machine's memory. These trade some of it for time. */
const FLAGS = {
  server: [...PLAIN_WEBASSEMBLY, '--semi-space-growth-factor=1'],
  worker: [...PLAIN_WEBASSEMBLY, '--heap-growing-percent=30'],
};

/** Call it before the process loads its code. */
export function makeEngineFrugal(role: keyof typeof FLAGS): void {
  for (const flag of FLAGS[role]) setFlagsFromString(flag);
}
