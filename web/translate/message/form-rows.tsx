import type { ReactNode } from 'react';
import type { Choice, Form } from '../../../core/message/parts/index.ts';
import { formLabel } from './labels.ts';

interface FormRowsProps {
  choice: Choice;
  locale: string;
  children: (form: Form, label: string) => ReactNode;
}

/** The forms of a plural or select, each beside its label. */
export function FormRows({ choice, locale, children }: FormRowsProps): ReactNode {
  return (
    <div className="forms">
      {choice.forms.map((form) => {
        const label = formLabel(choice, form.selector, locale);
        const isCategory = choice.type !== 'select' && !form.selector.startsWith('=');
        return (
          <div key={form.selector} className="form">
            <div className="form-label">
              <span>{label}</span>
              {isCategory && <small>{form.selector}</small>}
            </div>
            <div>{children(form, label)}</div>
          </div>
        );
      })}
    </div>
  );
}
