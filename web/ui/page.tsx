import type { ReactNode } from 'react';

interface SectionProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function PageTitle({ children }: { children: string }): ReactNode {
  return <title>{`${children} · Localoom`}</title>;
}

export function Page({
  title,
  description,
  actions,
  children,
}: SectionProps & { description?: ReactNode }): ReactNode {
  return (
    <div className="page">
      <PageTitle>{title}</PageTitle>
      <header className="page-header">
        <div>
          <h1>{title}</h1>
          {description && <p className="muted">{description}</p>}
        </div>
        <div className="row wrap">{actions}</div>
      </header>
      {children}
    </div>
  );
}

export function Card({ title, actions, children }: SectionProps): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <div className="row push">{actions}</div>
      </header>
      {children}
    </section>
  );
}
