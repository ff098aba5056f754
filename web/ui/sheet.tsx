import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../i18n/index.ts';
import { Button } from './button.tsx';

interface SheetProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A wide modal that has more to show than to ask. It is open for as long as it is rendered. */
export function Sheet({ title, onClose, children }: SheetProps): ReactNode {
  return (
    <ModalOverlay className="scrim" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="modal wide">
        <Dialog className="stack">
          <div className="row">
            <Heading slot="title">{title}</Heading>
            <span className="push">
              <Button variant="quiet" icon={X} aria-label={t('Close')} onPress={onClose} />
            </span>
          </div>
          {children}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
