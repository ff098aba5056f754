import { QueryClientProvider } from '@tanstack/react-query';
import { I18nProvider } from 'localoom/react';
import { StrictMode } from 'react';
import { I18nProvider as AriaLocale } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { RouterProvider } from 'react-router/dom';
import { queryClient } from '../api/query-client.ts';
import { i18n } from '../i18n/index.ts';
import { router } from './router.tsx';

export function showApp(): void {
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <I18nProvider i18n={i18n}>
        <AriaLocale locale={i18n.locale}>
          <QueryClientProvider client={queryClient}>
            <RouterProvider router={router} />
          </QueryClientProvider>
        </AriaLocale>
      </I18nProvider>
    </StrictMode>,
  );
}
