import { createHook } from 'node:async_hooks';

const keptAlive: object[] = [];

/**
 * Keeps one of `process.nextTick`'s records alive. Once a full collection finds none, V8 forgets
 * their shape and `nextTick` stays slow for good, which costs a CDN request a tenth of its time.
 */
export function keepTicksQuick(): void {
  const hook = createHook({ init: (_id, _type, _trigger, record) => keptAlive.push(record) });
  hook.enable();
  process.nextTick(() => {});
  hook.disable();
}
