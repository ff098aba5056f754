import { watchReleases } from 'localoom/live';
import { I18nProvider } from 'localoom/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { Layout, LoadFailure } from './components/layout.tsx';
import { i18n } from './i18n.ts';
import './style.css';

// Each route's messages load beside its code.
const router = createBrowserRouter(
  [
    {
      Component: Layout,
      HydrateFallback: () => null,
      children: [
        {
          ErrorBoundary: LoadFailure,
          children: [
            { index: true, lazy: () => import('./routes/home.tsx') },
            { path: 'products/:id', lazy: () => import('./routes/product.tsx') },
            { path: 'cart', lazy: () => import('./routes/cart.tsx') },
            { path: 'about', lazy: () => import('./routes/about.tsx') },
            { path: '*', lazy: () => import('./routes/not-found.tsx') },
          ],
        },
      ],
    },
  ],
  { basename: import.meta.env.BASE_URL },
);

i18n.ready.then(() => {
  watchReleases(i18n);
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <I18nProvider i18n={i18n}>
        <RouterProvider router={router} />
      </I18nProvider>
    </StrictMode>,
  );
});
