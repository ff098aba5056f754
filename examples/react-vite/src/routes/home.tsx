import { T, useT } from 'localoom/react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Cloth } from '../components/cloth.tsx';
import { products } from '../products.ts';

export function Component(): ReactElement {
  const t = useT();
  return (
    <>
      <section className="split">
        <div>
          <h1>
            <T id="home.title" values={{ em: <em /> }} />
          </h1>
          <p className="lead">{t('home.lead')}</p>
          <Link className="button" to="/products/blanket">
            {t('home.action')}
          </Link>
        </div>
        <Cloth weave="checks" colors={['#27406b', '#e9c9a3']} />
      </section>
      <h2>{t('home.collection', { count: products.length })}</h2>
      <ul className="products">
        {products.map((product) => (
          <li key={product.id}>
            <Link to={`/products/${product.id}`}>
              <Cloth {...product} />
              {/* The plugin gives this route every key that fits the pattern. */}
              <h3>{t(`products.${product.id}.name`)}</h3>
              <p>{t('price.amount', { amount: product.price })}</p>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
