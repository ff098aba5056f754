import type { ReactNode } from 'react';
import { Dialog, Form, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../i18n/index.ts';
import { Button } from './button.tsx';
import { ErrorNotice } from './notice.tsx';

interface FormDialogProps {
  title: string;
  submitLabel: string;
  destructive?: boolean;
  /** The mutation that submitting starts. */
  status: { isPending: boolean; error: Error | null };
  onSubmit: () => void;
  onClose: () => void;
  children: ReactNode;
}

/** A modal form or question. It is open for as long as it is rendered. */
export function FormDialog({
  title,
  submitLabel,
  destructive,
  status,
  onSubmit,
  onClose,
  children,
}: FormDialogProps): ReactNode {
  return (
    <ModalOverlay
      className="scrim"
      isOpen
      onOpenChange={onClose}
      isKeyboardDismissDisabled={status.isPending}
    >
      <Modal className="modal">
        <Dialog>
          <Form
            className="stack"
            onSubmit={(event) => {
              event.preventDefault();
              onSubmit();
            }}
          >
            <Heading slot="title">{title}</Heading>
            {children}
            <ErrorNotice error={status.error} />
            <div className="row push">
              <Button onPress={onClose} isDisabled={status.isPending}>
                {t('Cancel')}
              </Button>
              <Button
                type="submit"
                variant={destructive ? 'danger' : 'primary'}
                isPending={status.isPending}
              >
                {submitLabel}
              </Button>
            </div>
          </Form>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
