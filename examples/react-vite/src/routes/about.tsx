import { useT } from 'localoom/react';
import type { ReactElement } from 'react';

// Names in a table are found too.
const steps = [
  { title: 'about.spin.title', text: 'about.spin.text' },
  { title: 'about.dye.title', text: 'about.dye.text' },
  { title: 'about.weave.title', text: 'about.weave.text' },
] as const;

export function Component(): ReactElement {
  const t = useT();
  return (
    <section className="narrow">
      <h1>{t('about.title')}</h1>
      <p className="lead">{t('about.lead')}</p>
      <ol className="steps">
        {steps.map(({ title, text }) => (
          <li key={title}>
            <h3>{t(title)}</h3>
            <p>{t(text)}</p>
          </li>
        ))}
      </ol>
    </section>
  );
}
