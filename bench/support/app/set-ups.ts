/** Each library as its documentation advises for production. A page shows German. */
import { parse } from '@formatjs/icu-messageformat-parser';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { generateMessageId } from '@lingui/message-utils/generateMessageId';
import { type Component, type Message, STATUSES } from './outline.ts';
import {
  localeFiles,
  messagesOf,
  PROVIDER,
  type SetUp,
  statusName,
  valuesArgument,
} from './set-up.ts';

const FETCH_JSON = 'const fetchJson = (url: string) => fetch(url).then((file) => file.json());';

/** Every call, and no key, text or library: what a page downloads beyond this is for its messages. */
export const withoutMessages: SetUp = {
  name: 'no messages',
  imports: ["import { useT } from '../i18n.tsx';", "import { T, useT } from '../i18n.tsx';"],
  hook: () => 'const t = useT();',
  text: (_, values) => `t(''${valuesArgument(values)})`,
  linked: (_, href) => `<T id="" values={{ link: <a href=${href} /> }} />`,
  status: () => 't(item.status)',
  module: `export const ready = Promise.resolve();
    export const useT = () => String;
    export const T = () => null;
    ${PROVIDER} children;`,
  files: () => ({}),
};

/** From the locale files, or from the service that `LOCALOOM_URL` names. */
export const localoom: SetUp = {
  name: 'Localoom',
  imports: ["import { useT } from 'localoom/react';", "import { T, useT } from 'localoom/react';"],
  hook: () => 'const t = useT();',
  text: ({ name }, values) => `t('${name}'${valuesArgument(values)})`,
  linked: ({ name }, href) => `<T id="${name}" values={{ link: <a href=${href} /> }} />`,
  status: (component) => `t(${statusName(component)})`,
  module: `import { createI18n } from 'localoom';
    import { I18nProvider } from 'localoom/react';
    const i18n = createI18n({ locale: 'de' });
    export const ready = i18n.ready;
    ${PROVIDER} <I18nProvider i18n={i18n}>{children}</I18nProvider>;`,
  files: (catalog) => ({
    ...localeFiles(catalog, 'locales/{locale}.json', (texts) => texts),
    'localoom.config.json': JSON.stringify({
      project: 'app',
      sourceLocale: 'en',
      files: [{ path: 'locales/{locale}.json' }],
    }),
  }),
  vite: { imports: "import localoom from 'localoom/vite';", plugins: 'localoom()' },
};

/** Messages as syntax trees, no parser, and no default texts in the code. */
export const reactIntl: SetUp = {
  name: 'react-intl',
  imports: [
    "import { useIntl } from 'react-intl';",
    "import { FormattedMessage, useIntl } from 'react-intl';",
  ],
  hook: () => 'const intl = useIntl();',
  text: ({ name }, values) => `intl.formatMessage({ id: '${name}' }${valuesArgument(values)})`,
  linked: ({ name }, href) =>
    `<FormattedMessage id="${name}" values={{ link: (text) => <a href=${href}>{text}</a> }} />`,
  status: (component) => `intl.formatMessage({ id: ${statusName(component)} })`,
  module: `import { IntlProvider } from 'react-intl';
    ${FETCH_JSON}
    let messages = {};
    export const ready = fetchJson('/locales/de.json').then((loaded) => (messages = loaded));
    ${PROVIDER} <IntlProvider locale="de" messages={messages}>{children}</IntlProvider>;`,
  files: (catalog) =>
    localeFiles(catalog, 'public/locales/{locale}.json', (texts) =>
      Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, parse(text)])),
    ),
  vite: {
    alias: {
      '@formatjs/icu-messageformat-parser': '@formatjs/icu-messageformat-parser/no-parser.js',
    },
  },
};

function withNumberedTag(text: string): string {
  return text.replace(/(?<=<\/?)link>/g, '0>');
}

/** Nested, in i18next's own syntax, which needs no ICU plugin. */
function i18nextResources(texts: [name: string, text: string][]): object {
  const root = {};
  for (const [name, icu] of texts) {
    const path = name.split('.');
    const end = path.pop()!;
    const parent = path.reduce<Record<string, object | string>>(
      (outer, part) => (outer[part] ??= {}) as Record<string, object>,
      root,
    );
    const text = withNumberedTag(icu).replace('{name}', '{{name}}');
    const [, one, other, rest] =
      /^\{count, plural, one \{#(.*?)\} other \{#(.*?)\}\}(.*)/.exec(text) ?? [];
    if (rest === undefined) parent[end] = text;
    else {
      parent[`${end}_one`] = `{{count}}${one}${rest}`;
      parent[`${end}_other`] = `{{count}}${other}${rest}`;
    }
  }
  return root;
}

function i18nextSetUp(isSplit: boolean): SetUp {
  // A namespace takes the place of the key's first part.
  const keyOf = (name: string): string => (isSplit ? name.replace(/\w+\./, '') : name);
  return {
    name: 'i18next',
    imports: [
      "import { useTranslation } from 'react-i18next';",
      "import { Trans, useTranslation } from 'react-i18next';",
    ],
    hook: ({ folder }) => `const { t } = useTranslation(${isSplit ? `'${folder}'` : ''});`,
    text: ({ name }, values) => `t('${keyOf(name)}'${valuesArgument(values)})`,
    linked: ({ name }, href) =>
      `<Trans t={t} i18nKey="${keyOf(name)}" components={[<a href=${href} />]} />`,
    status: (component) => `t(${keyOf(statusName(component))})`,
    // Without a fallback language, which would be a second download.
    module: `import i18next from 'i18next';
      import Backend from 'i18next-http-backend';
      import { initReactI18next } from 'react-i18next';
      export const ready = i18next.use(Backend).use(initReactI18next).init({
        lng: 'de',
        fallbackLng: false,
        ns: '${isSplit ? 'shell' : 'translation'}',
        interpolation: { escapeValue: false },
      });
      ${PROVIDER} children;`,
    files(catalog, { components }) {
      const namespaceOf = ({ folder }: Component): string => (isSplit ? folder : 'translation');
      const files = [...new Set(components.map(namespaceOf))].map((namespace) => {
        const messages = messagesOf(components.filter((one) => namespaceOf(one) === namespace));
        return localeFiles(catalog, `public/locales/{locale}/${namespace}.json`, (texts) =>
          i18nextResources(messages.map(({ name }) => [keyOf(name), texts[name]!])),
        );
      });
      return Object.assign({}, ...files);
    },
  };
}

/** The code is what Lingui's macros leave in a production build: a hash of six letters for a text. */
function linguiSetUp(isSplit: boolean): SetUp {
  const idOf = ({ source, name }: Message): string => generateMessageId(source, name);
  return {
    name: 'Lingui',
    imports: [
      "import { useLingui } from '@lingui/react';",
      "import { Trans, useLingui } from '@lingui/react';",
    ],
    hook: () => 'const { _ } = useLingui();',
    text: (message, values) =>
      `_({ id: '${idOf(message)}'${values ? `, values: { ${values} }` : ''} })`,
    linked: (message, href) =>
      `<Trans id="${idOf(message)}" components={{ 0: <a href=${href} /> }} />`,
    status({ statuses }) {
      const fields = statuses.map((one, index) => `${STATUSES[index]}: { id: '${idOf(one)}' }`);
      return `_({ ${fields.join(', ')} }[item.status])`;
    },
    module: `import { i18n } from '@lingui/core';
      import { I18nProvider } from '@lingui/react';
      ${FETCH_JSON}
      export const loadRoute = async (name: string) =>
        i18n.load('de', await fetchJson(\`/locales/de/\${name}.json\`));
      export const ready = loadRoute('main').then(() => i18n.activate('de'));
      ${PROVIDER} <I18nProvider i18n={i18n}>{children}</I18nProvider>;`,
    hasRouteCatalogs: isSplit,
    files(catalog, { shell, routes, components }) {
      const parts = new Map([['main', isSplit ? shell : components]]);
      for (const { name, own, shared } of isSplit ? routes : [])
        parts.set(name, [...own, ...shared]);
      const files = [...parts].map(([part, members]) =>
        localeFiles(catalog, `public/locales/{locale}/${part}.json`, (texts) =>
          Object.fromEntries(
            messagesOf(members).map((message) => [
              idOf(message),
              compileMessage(withNumberedTag(texts[message.name]!)),
            ]),
          ),
        ),
      );
      return Object.assign({}, ...files);
    },
  };
}

export const peers: SetUp[] = [reactIntl, i18nextSetUp(false), linguiSetUp(false)];

/** Split without a fault: a page loads no message that it cannot show. */
export const handSplitPeers: SetUp[] = [i18nextSetUp(true), linguiSetUp(true)];
