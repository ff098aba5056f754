import { CircleAlert, Compass, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { PageTitle } from '../ui/page.tsx';
import { Empty } from '../ui/placeholders.tsx';

export function NotFound(): ReactNode {
  return (
    <Empty
      icon={Compass}
      title={t('There is nothing here')}
      action={<LinkButton to="/">{t('Go to projects')}</LinkButton>}
    >
      <PageTitle>{t('Not found')}</PageTitle>
      {t('The address may be mistyped, or lead to a project that you are not a member of.')}
    </Empty>
  );
}

export function NotAllowed(): ReactNode {
  return (
    <Empty icon={Lock} title={t('Your role does not include this')}>
      <PageTitle>{t('Not allowed')}</PageTitle>
      {t('A project’s owner or an admin can give you another role.')}
    </Empty>
  );
}

export function Crashed(): ReactNode {
  return (
    <Empty
      icon={CircleAlert}
      title={t('This screen could not be shown')}
      action={<Button onPress={() => location.reload()}>{t('Reload')}</Button>}
    >
      {t('The connection may be down, or Localoom was updated while this page was open.')}
    </Empty>
  );
}
