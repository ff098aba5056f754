import { Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { expectedForms } from '../../../core/glossary/index.ts';
import { useProject } from '../../api/projects.ts';
import { TermDialog } from '../../glossary/term-dialog.tsx';
import type { Term } from '../../glossary/queries.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { Panel, type PanelProps } from './panel.tsx';

export function Terms({ translation: { locale }, editing, input }: PanelProps): ReactNode {
  const { sourceLocale } = useProject();
  const [changing, setChanging] = useState<Term>();
  if (editing.terms.length === 0 && !changing) return null;

  const formOf = (form: string): ReactNode => {
    const text = <bdi lang={locale}>{form}</bdi>;
    return input ? (
      <Button
        key={form}
        compact
        aria-label={t('Insert {name}', { name: form })}
        onPress={() => input.insert(form)}
      >
        {text}
      </Button>
    ) : (
      <span key={form} className="badge tone-neutral">
        {text}
      </span>
    );
  };

  return (
    <Panel title={t('Glossary')}>
      <ul className="terms">
        {editing.terms.map((term) => {
          const forms = expectedForms(term, locale);
          return (
            <li key={term.id}>
              <div className="row">
                <div className="row wrap">
                  <bdi className="term" lang={sourceLocale}>
                    {term.term}
                  </bdi>
                  {forms.map(formOf)}
                  {term.doNotTranslate && (
                    <span className="muted small">{t('Do not translate')}</span>
                  )}
                  {forms.length === 0 && (
                    <span className="muted small">{t('Not translated yet')}</span>
                  )}
                </div>
                <span className="push" />
                {input && !term.doNotTranslate && (
                  <Button
                    variant="quiet"
                    compact
                    icon={Pencil}
                    aria-label={t('Edit {name}', { name: term.term })}
                    onPress={() => setChanging(term)}
                  />
                )}
              </div>
              {term.note && (
                <p className="muted small" dir="auto">
                  {term.note}
                </p>
              )}
            </li>
          );
        })}
      </ul>
      {changing && (
        <TermDialog term={changing} locale={locale} onClose={() => setChanging(undefined)} />
      )}
    </Panel>
  );
}
