import type { Manifest } from '../../core/wire/cdn.ts';

export interface Readings {
  /** The releases whose manifests were seen. */
  releases: Set<number>;
  /** The bundles that a manifest named and the CDN did not have. */
  missing: string[];
}

/** Does `work` while one reader for each manifest URL polls it and fetches what it names. */
export async function whileReading(
  cdnUrl: string,
  manifestPaths: (() => string)[],
  work: () => Promise<void>,
): Promise<Readings> {
  const readings: Readings = { releases: new Set(), missing: [] };
  let isWorking = true;

  async function poll(path: () => string): Promise<void> {
    while (isWorking) {
      const response = await fetch(`${cdnUrl}/${path()}`);
      if (!response.ok) throw new Error(`${path()}: ${response.status}`);
      const { release, chunks } = (await response.json()) as Manifest;
      readings.releases.add(release);
      for (const hash of Object.values(chunks)) {
        const bundle = await fetch(`${cdnUrl}/bundles/${hash}.json`);
        await bundle.arrayBuffer();
        if (!bundle.ok) readings.missing.push(hash);
      }
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }
  await Promise.all([...manifestPaths.map(poll), work().finally(() => (isWorking = false))]);
  return readings;
}
