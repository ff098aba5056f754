/** Enough rows to hide a query's overhead, and few enough not to hold up the event loop. */
export const BATCH_ROWS = 2500;

export function* inBatches<Item>(items: readonly Item[], size = BATCH_ROWS): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) {
    yield items.slice(start, start + size);
  }
}
