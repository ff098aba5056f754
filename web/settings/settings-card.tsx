import type { ReactNode } from 'react';
import { Form } from 'react-aria-components';
import { t } from '../i18n/index.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import './settings.css';

interface SettingsCardProps {
  title: string;
  submitLabel?: string;
  doneLabel?: string;
  /** The mutation that submitting starts. */
  status: { isPending: boolean; isSuccess: boolean; error: Error | null; reset: () => void };
  onSubmit: (form: HTMLFormElement) => void;
  children: ReactNode;
}

/** A form of its own, with a button that saves only its fields. */
export function SettingsCard(props: SettingsCardProps): ReactNode {
  const {
    title,
    submitLabel = t('Save'),
    doneLabel = t('Saved'),
    status,
    onSubmit,
    children,
  } = props;
  return (
    <Card title={title}>
      <Form
        className="card-body stack settings-form"
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit(event.currentTarget);
        }}
      >
        <div className="stack" onInput={() => status.isSuccess && status.reset()}>
          {children}
        </div>
        <ErrorNotice error={status.error} />
        <div className="row">
          <Button type="submit" variant="primary" isPending={status.isPending}>
            {submitLabel}
          </Button>
          <span className="muted" role="status">
            {status.isSuccess && doneLabel}
          </span>
        </div>
      </Form>
    </Card>
  );
}
