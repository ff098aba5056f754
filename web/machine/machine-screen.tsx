import { useQuery } from '@tanstack/react-query';
import { Bot } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useCan } from '../api/membership.ts';
import { useProject } from '../api/projects.ts';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/placeholders.tsx';
import { JobsCard } from './jobs-card.tsx';
import { ProviderCard } from './provider-card.tsx';
import { ProviderDialog } from './provider-dialog.tsx';
import { providerQuery } from './queries.ts';
import './machine.css';

export default function MachineScreen(): ReactNode {
  const choice = useQuery(providerQuery(useProject().slug));
  const [isChoosing, setChoosing] = useState(false);
  const choose = useCan()('manage') ? () => setChoosing(true) : undefined;

  return (
    <Page
      title={t('Machine drafts')}
      description={t(
        'A provider drafts what is untranslated. It never replaces a person’s text, and a result that fails the checks is dropped.',
      )}
    >
      <Loaded query={choice}>
        {({ provider }) =>
          provider ? (
            <>
              <ProviderCard provider={provider} onChange={choose} />
              <JobsCard provider={provider} />
            </>
          ) : (
            <NoProvider onChoose={choose} />
          )
        }
      </Loaded>
      {isChoosing && (
        <ProviderDialog provider={choice.data?.provider} onClose={() => setChoosing(false)} />
      )}
    </Page>
  );
}

function NoProvider({ onChoose }: { onChoose?: () => void }): ReactNode {
  return (
    <div className="card">
      <Empty
        icon={Bot}
        title={t('No provider yet')}
        action={
          onChoose && (
            <Button variant="primary" onPress={onChoose}>
              {t('Choose a provider')}
            </Button>
          )
        }
      >
        {t(
          'An owner can connect DeepL, LibreTranslate or an OpenAI-compatible server. Until then, no text is sent to any of them.',
        )}
      </Empty>
    </div>
  );
}
