import { setImmediate } from 'node:timers/promises';

/**
 * Stores each item while the next one is being made, so that this process and Postgres work at the
 * same time. At most two items are on their way, and they are started in order.
 */
export async function overlapped<Item>(
  items: AsyncIterable<Item>,
  store: (item: Item) => Promise<void>,
): Promise<void> {
  const underWay: Promise<void>[] = [];
  try {
    for await (const item of items) {
      const storing = store(item);
      // Its failure is thrown when its turn comes.
      storing.catch(() => {});
      underWay.push(storing);
      if (underWay.length > 1) await underWay.shift();
      // Lets the query leave before this process is busy again.
      await setImmediate();
    }
  } finally {
    // A failed write comes first: what fails after it in the transaction is only its echo.
    await Promise.all(underWay);
  }
}
