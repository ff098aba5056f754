import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { Page } from '../ui/page.tsx';
import { FillCard } from './fill-card.tsx';
import { TmxCard } from './tmx-card.tsx';
import './memory.css';

export default function MemoryScreen(): ReactNode {
  return (
    <Page
      title={t('Memory')}
      description={t(
        'The editor suggests finished translations of similar texts, from every project that you may read.',
      )}
    >
      <FillCard />
      <TmxCard />
    </Page>
  );
}
