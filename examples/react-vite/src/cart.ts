import { useSyncExternalStore } from 'react';

/** How many of each product, by its ID. */
type Cart = Record<string, number>;

let cart: Cart = JSON.parse(sessionStorage.getItem('cart') ?? '{}');
const listeners = new Set<() => void>();

export function changeCart(id: string, by: number): void {
  cart = { ...cart, [id]: Math.max(0, (cart[id] ?? 0) + by) };
  sessionStorage.setItem('cart', JSON.stringify(cart));
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useCart(): { counts: Cart; size: number } {
  const counts = useSyncExternalStore(subscribe, () => cart);
  return { counts, size: Object.values(counts).reduce((sum, count) => sum + count, 0) };
}
