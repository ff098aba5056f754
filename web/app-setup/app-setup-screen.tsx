import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf } from '../api/client.ts';
import { namespacesQuery, useProject } from '../api/projects.ts';
import { projectKey } from '../api/query-client.ts';
import { T, t } from '../i18n/index.ts';
import { NewTokenDialog } from '../tokens/token-dialogs.tsx';
import { Button } from '../ui/button.tsx';
import { Card, Page } from '../ui/page.tsx';
import { Select, type Option } from '../ui/select.tsx';
import { useUrlState } from '../ui/url-state.ts';
import {
  appCode,
  configFile,
  svelteComponent,
  viteConfig,
  webpackConfig,
  type Stack,
} from './snippets.ts';
import { Step } from './step.tsx';

export default function AppSetupScreen(): ReactNode {
  const project = useProject();
  const { slug } = project;
  const stacks: Option<Stack>[] = [
    { id: 'react', label: t('React with Vite') },
    { id: 'svelte', label: t('Svelte with Vite') },
    { id: 'plain', label: t('Any app with Vite') },
    { id: 'webpack', label: t('Any app with webpack') },
    { id: 'no-plugin', label: t('Without the plugin') },
  ];
  const [params, update] = useUrlState();
  const stack = stacks.find(({ id }) => id === params.get('stack'))?.id ?? 'react';
  const hasPlugin = stack !== 'no-plugin';
  const [creating, setCreating] = useState(false);
  const [token, setToken] = useState('your-token');
  const isNamespaced = useQuery(namespacesQuery(slug)).data?.some(({ name }) => name !== 'default');
  const firstKeys = useQuery({
    queryKey: projectKey(slug, 'first-keys'),
    queryFn: () =>
      bodyOf(
        api.GET('/projects/{slug}/keys', { params: { path: { slug }, query: { limit: 50 } } }),
      ),
  }).data?.items;
  // One that renders without values.
  const example = firstKeys?.find(({ source }) => source && !/[{<]/.test(source));
  const code = <code />;

  return (
    <Page
      title={t('App set-up')}
      description={
        hasPlugin
          ? t('With the plugin, a page downloads only the messages that it uses.')
          : t('Without the plugin, a page downloads whole namespaces. Publish first.')
      }
      actions={
        hasPlugin && (
          <Button icon={KeyRound} onPress={() => setCreating(true)}>
            {t('New token')}
          </Button>
        )
      }
    >
      <Card
        title={t('Steps')}
        actions={
          <Select
            label={t('Kind of app')}
            options={stacks}
            value={stack}
            onChange={(id) => update({ stack: id })}
          />
        }
      >
        <ol className="card-body stack steps">
          <Step
            label={t('Installation')}
            code={
              'npm pack -w sdk # in the folder of Localoom\nnpm install path/to/localoom-*.tgz # in your app'
            }
          >
            {t('Install the package that comes with this server.')}
          </Step>
          {hasPlugin && (
            <>
              <Step label={t('Config file')} code={configFile(project, isNamespaced)}>
                <T
                  id="Save this as <code>localoom.config.json</code>, with the paths of your files."
                  values={{ code }}
                />
              </Step>
              <Step
                label={t('Commands')}
                code={`export LOCALOOM_TOKEN=${token}\nnpx --no localoom pull`}
              >
                {t(
                  'Give the command line and your builds a token, and fetch the files. A new token is filled in here.',
                )}
              </Step>
              <Step
                label={t('Bundler config')}
                code={stack === 'webpack' ? webpackConfig : viteConfig}
              >
                <T
                  id="Add the plugin to <code>{file}</code>."
                  values={{
                    code,
                    file: stack === 'webpack' ? 'webpack.config.js' : 'vite.config.js',
                  }}
                />
              </Step>
            </>
          )}
          <Step label={t('App code')} code={appCode(stack, project, example)}>
            {stack === 'svelte'
              ? t('Load the messages before the app starts.')
              : t('Show a message.')}
          </Step>
          {stack === 'svelte' && (
            <Step label="App.svelte" code={svelteComponent(example)}>
              {t('Show a message.')}
            </Step>
          )}
        </ol>
      </Card>
      {creating && (
        <NewTokenDialog
          project={slug}
          onCreated={(created) => setToken(created.token)}
          onClose={() => setCreating(false)}
        />
      )}
    </Page>
  );
}
