import { Bot, Code, CopyPlus } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { locateIfParses, longestLength } from '../../../core/message/index.ts';
import { hasStatus } from '../../api/client.ts';
import type { ListedKey, Translation } from '../../api/keys.ts';
import { useProject } from '../../api/projects.ts';
import { t } from '../../i18n/index.ts';
import { useMachineDraft } from '../../machine/use-machine-draft.ts';
import { Button } from '../../ui/button.tsx';
import { localeName } from '../../ui/format.ts';
import { MessageText } from '../../ui/message-text.tsx';
import { Badge, ErrorNotice, Notice } from '../../ui/notice.tsx';
import { MarkedTerms } from '../message/marked-terms.ts';
import { MessageView } from '../message/message-view.tsx';
import { useShortcuts } from '../shortcuts.ts';
import { StateBadges } from '../state-badges.tsx';
import { ChipBar } from './chip-bar.tsx';
import { Conflict } from './conflict.tsx';
import { MessageInputs } from './message-inputs.tsx';
import { Preview } from './preview.tsx';
import { SaveActions } from './save-actions.tsx';
import type { Editing } from './use-editing.ts';
import type { Inputs } from './use-inputs.ts';
import './editor.css';

interface EditorProps {
  listed: ListedKey;
  translation: Translation;
  editing: Editing;
  inputs: Inputs;
  inputsRef: Ref<HTMLDivElement>;
  onNext?: () => void;
}

export function Editor({
  listed,
  translation,
  editing,
  inputs,
  inputsRef,
  onNext,
}: EditorProps): ReactNode {
  const { sourceLocale } = useProject();
  const { locale } = translation;
  const language = localeName(locale);
  const machine = useMachineDraft(listed, translation, editing, inputs);

  useShortcuts({
    toggleIcu: inputs.toggleIcu,
    fix() {
      const fix = editing.problems.find((problem) => problem.fix)?.fix;
      if (fix) inputs.replace(fix.text);
    },
  });

  return (
    <div className="editor-body stack">
      {locale !== sourceLocale && (
        <MarkedTerms value={{ terms: editing.terms, locale: sourceLocale }}>
          <Source text={listed.source} inputs={inputs} />
        </MarkedTerms>
      )}
      <div>
        <div className="editor-label row wrap">
          <h3>{locale === sourceLocale ? t('{language} · source', { language }) : language}</h3>
          {!editing.isChanged && <StateBadges translation={translation} />}
          <span role="status">
            {editing.isChanged ? t('Not saved yet') : editing.isSaved && t('Saved')}
          </span>
          <span className="push" />
          {listed.maxLength !== null && <Length text={editing.text} limit={listed.maxLength} />}
          {machine.draft && (
            <Button
              variant="quiet"
              compact
              icon={Bot}
              aria-label={t('Draft by machine')}
              isPending={machine.isPending}
              onPress={machine.draft}
            >
              <span className="wide-only">{t('Draft by machine')}</span>
            </Button>
          )}
          <Button
            variant="quiet"
            compact
            icon={Code}
            aria-pressed={inputs.isIcu}
            isDisabled={!inputs.parts}
            onPress={inputs.toggleIcu}
          >
            ICU
          </Button>
        </div>
        {!inputs.isReadOnly && <ChipBar inputs={inputs} text={editing.text} />}
        <div className="message-inputs" ref={inputsRef}>
          <MessageInputs editing={editing} inputs={inputs} />
        </div>
      </div>
      <ErrorNotice error={machine.error} />
      <Preview text={editing.text} locale={locale} place={inputs.place} />
      {hasStatus(editing.error, 0) ? (
        <Notice tone="danger" role="alert">
          {t(
            'The server cannot be reached. Your text is kept in this browser; save it again later.',
          )}
        </Notice>
      ) : (
        <ErrorNotice error={editing.error ?? editing.dismissError} />
      )}
      {inputs.isReadOnly ? (
        <Notice tone="neutral">
          {t('Your role does not let you change texts in {language}.', { language })}
        </Notice>
      ) : editing.inConflict ? (
        <Conflict theirs={translation} editing={editing} />
      ) : (
        <SaveActions
          translation={translation}
          editing={editing}
          onSaved={inputs.focus}
          onNext={onNext}
        />
      )}
    </div>
  );
}

function Source({ text, inputs }: { text: string | null; inputs: Inputs }): ReactNode {
  const { sourceLocale } = useProject();
  const copy = (): void => (text ? inputs.adopt(text) : undefined);
  useShortcuts({ copySource: copy });

  return (
    <div>
      <div className="editor-label row">
        <h3>{t('{language} · source', { language: localeName(sourceLocale) })}</h3>
        <span className="push" />
        {text && !inputs.isReadOnly && (
          <Button variant="quiet" compact icon={CopyPlus} onPress={copy}>
            {t('Copy source')}
          </Button>
        )}
      </div>
      <div className="editor-source">
        {text === null ? (
          <p className="muted">{t('This key has no source text yet.')}</p>
        ) : inputs.isIcu ? (
          <MessageText locale={sourceLocale}>{text}</MessageText>
        ) : (
          <MessageView locale={sourceLocale} text={text} />
        )}
      </div>
    </div>
  );
}

function Length({ text, limit }: { text: string; limit: number }): ReactNode {
  const length = longestLength(locateIfParses(text, useProject()) ?? []);
  return (
    <Badge tone={length > limit ? 'warning' : 'neutral'}>
      {t('{length, number} of {limit, plural, one {# character} other {# characters}}', {
        length,
        limit,
      })}
    </Badge>
  );
}
