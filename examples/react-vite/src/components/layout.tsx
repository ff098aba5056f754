import { useLocale, useT } from 'localoom/react';
import type { ReactElement } from 'react';
import { Link, NavLink, Outlet } from 'react-router';
import { useCart } from '../cart.ts';
import { languages } from '../i18n.ts';

export function Layout(): ReactElement {
  const t = useT();
  const { size } = useCart();
  return (
    <>
      <p className="banner">{t('layout.shipping', { amount: 100 })}</p>
      <header>
        <Link className="brand" to="/" lang="en">
          Warp &amp; Weft
        </Link>
        <nav>
          <NavLink to="/">{t('nav.shop')}</NavLink>
          <NavLink to="/about">{t('nav.about')}</NavLink>
          <NavLink to="/cart">{t('nav.cart', { count: size })}</NavLink>
        </nav>
        <LanguagePicker />
      </header>
      <main>
        <Outlet />
      </main>
      <footer>{t('layout.footer')}</footer>
    </>
  );
}

function LanguagePicker(): ReactElement {
  const t = useT();
  const { locale, setLocale, isLoading } = useLocale();

  function choose(chosen: string): void {
    localStorage.setItem('locale', chosen);
    void setLocale(chosen);
  }

  return (
    <select
      aria-label={t('nav.language')}
      aria-busy={isLoading}
      value={locale}
      onChange={(event) => choose(event.target.value)}
    >
      {Object.entries(languages).map(([code, name]) => (
        <option key={code} value={code} lang={code}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function LoadFailure(): ReactElement {
  const t = useT();
  return (
    <section className="notice">
      <h1>{t('failure.title')}</h1>
      <button className="button" onClick={() => location.reload()}>
        {t('failure.retry')}
      </button>
    </section>
  );
}
