import type { CSSProperties, ReactElement } from 'react';
import type { Product } from '../products.ts';

/** A product's picture, woven from gradients. */
export function Cloth({ weave, colors }: Pick<Product, 'weave' | 'colors'>): ReactElement {
  const style = { '--dye': colors[0], '--yarn': colors[1] } as CSSProperties;
  return <div className={`cloth ${weave}`} style={style} />;
}
