import { useT } from 'localoom/react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';

export function Component(): ReactElement {
  const t = useT();
  return (
    <section className="notice">
      <h1>{t('notFound.title')}</h1>
      <Link className="button" to="/">
        {t('product.back')}
      </Link>
    </section>
  );
}
