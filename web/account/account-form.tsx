import type { ReactNode } from 'react';
import { Form } from 'react-aria-components';
import { Button } from '../ui/button.tsx';
import { LanguageMenu } from '../ui/language-menu.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { PageTitle } from '../ui/page.tsx';
import './account.css';

interface AccountFormProps {
  title: string;
  description: string;
  submitLabel: string;
  status: { isPending: boolean; error: Error | null };
  /** Gets a field's value by its name. */
  onSubmit: (field: (name: string) => string) => void;
  /** Other ways to go on, below the button. */
  footer?: ReactNode;
  children: ReactNode;
}

/** The page of every form that is filled in before signing in. */
export function AccountForm({
  title,
  description,
  submitLabel,
  status,
  onSubmit,
  footer,
  children,
}: AccountFormProps): ReactNode {
  return (
    <main className="account-screen">
      <PageTitle>{title}</PageTitle>
      <img src="/logo.svg" alt="Localoom" width={44} height={44} />
      <Form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          const fields = new FormData(event.currentTarget);
          onSubmit((name) => String(fields.get(name)));
        }}
      >
        <div>
          <h1>{title}</h1>
          <p className="muted">{description}</p>
        </div>
        {children}
        <ErrorNotice error={status.error} />
        <Button type="submit" variant="primary" isPending={status.isPending}>
          {submitLabel}
        </Button>
        {footer}
      </Form>
      <LanguageMenu />
    </main>
  );
}
