import { readFileSync } from 'node:fs';
import type { BenchOptions } from './figure.ts';

const SAMPLE_MS = 50;

/** Empty for a process that has just ended. */
function procFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

function childrenOf(pid: number): number[] {
  return procFile(pid, `task/${pid}/children`).split(' ').filter(Boolean).map(Number);
}

function megabytes(pid: number, file: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(procFile(pid, file))?.[1] ?? 0) / 1024;
}

/** A process and all below it, with memory that they share counted once (PSS). Linux only. */
export function treeMegabytes(pid: number): number {
  return childrenOf(pid).reduce(
    (sum, child) => sum + treeMegabytes(child),
    megabytes(pid, 'smaps_rollup', 'Pss'),
  );
}

/** Samples the resident memory of the server and its worker. The result stops, and gives the peak. */
export function watchMemory(serverPid: number): () => number {
  let peak = 0;
  const timer = setInterval(() => {
    const sizes = [serverPid, ...childrenOf(serverPid)].map((pid) =>
      megabytes(pid, 'status', 'VmRSS'),
    );
    peak = Math.max(
      peak,
      sizes.reduce((sum, size) => sum + size),
    );
  }, SAMPLE_MS).unref();
  return () => {
    clearInterval(timer);
    return peak;
  };
}

/** In MB: 400 for real files of Mastodon's size, and 1 GB for the generated catalog at any scale. */
export function peakGoal({ corpus }: BenchOptions): number {
  return corpus ? 400 : 1000;
}
