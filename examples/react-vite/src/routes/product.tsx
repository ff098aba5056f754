import { useT } from 'localoom/react';
import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import { changeCart, useCart } from '../cart.ts';
import { Cloth } from '../components/cloth.tsx';
import { products } from '../products.ts';
import { Component as NotFound } from './not-found.tsx';

const deliveryDate = Date.now() + 4 * 86_400_000;

export function Component(): ReactElement {
  const t = useT();
  const { id } = useParams();
  const { counts } = useCart();
  const product = products.find((candidate) => candidate.id === id);
  if (!product) return <NotFound />;

  const left = product.stock - (counts[product.id] ?? 0);
  return (
    <section className="split">
      <Cloth {...product} />
      <div>
        <Link className="back" to="/">
          {t('product.back')}
        </Link>
        <h1>{t(`products.${product.id}.name`)}</h1>
        <p className="price">{t('price.amount', { amount: product.price })}</p>
        <p className="lead">{t(`products.${product.id}.story`)}</p>
        <button className="button" disabled={left === 0} onClick={() => changeCart(product.id, 1)}>
          {t(counts[product.id] ? 'product.addAnother' : 'product.add')}
        </button>
        <ul className="facts">
          <li>{t('product.stock', { count: left })}</li>
          <li>{t('product.delivery', { date: deliveryDate })}</li>
        </ul>
      </div>
    </section>
  );
}
