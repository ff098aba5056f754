import { T, useT } from 'localoom/react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { changeCart, useCart } from '../cart.ts';
import { Cloth } from '../components/cloth.tsx';
import { products } from '../products.ts';

export function Component(): ReactElement {
  const t = useT();
  const { counts, size } = useCart();
  const chosen = products.filter(({ id }) => counts[id]);
  const total = chosen.reduce((sum, { id, price }) => sum + price * counts[id], 0);

  return (
    <section className="narrow">
      <h1>{t('cart.title')}</h1>
      <p className="lead">
        {size > 0 ? (
          t('cart.items', { count: size })
        ) : (
          <T id="cart.empty" values={{ link: <Link to="/" /> }} />
        )}
      </p>
      <ul className="lines">
        {chosen.map((product) => (
          <li key={product.id}>
            <Cloth {...product} />
            <h3>{t(`products.${product.id}.name`)}</h3>
            <span>{t('cart.line', { count: counts[product.id], amount: product.price })}</span>
            <button onClick={() => changeCart(product.id, -1)}>{t('cart.remove')}</button>
          </li>
        ))}
      </ul>
      {size > 0 && <p className="price">{t('cart.total', { amount: total })}</p>}
    </section>
  );
}
