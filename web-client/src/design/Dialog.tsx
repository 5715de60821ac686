import { X } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { t } from "../i18n";
import { Button } from "./Button";
import { Form, type FormProps } from "./Form";
import "./overlays.css";

export interface DialogProps {
  title: string;
  /** Without it, the dialog cannot be dismissed. */
  onClose?: () => void;
  wide?: boolean;
  children?: ReactNode;
}

/** Open for as long as it is rendered. A stray click outside does not close it, so that nothing typed is lost. */
export function Dialog({ title, onClose, wide, children }: DialogProps) {
  useEffect(() => keepFocusOnPage, []);
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className="backdrop">
      <Modal className={wide ? "modal wide" : "modal"}>
        <AriaDialog className="dialog stack">
          <Heading slot="title">{title}</Heading>
          {children}
          {onClose && (
            <Button variant="quiet" className="dialog-close" aria-label={t("common.close")} onPress={onClose}>
              <X />
            </Button>
          )}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

/** The focus goes back to what opened a dialog, a frame after it closes. That may have gone, as Submit has once it is done. */
function keepFocusOnPage(): void {
  const rescue = () => {
    if (document.activeElement === document.body) document.getElementById("content")?.focus({ preventScroll: true });
  };
  requestAnimationFrame(() => requestAnimationFrame(rescue));
}

/** A dialog that closes once `onSubmit` resolves, and shows why if it rejects. */
export function FormDialog({ title, onClose, wide, onSubmit, ...form }: DialogProps & FormProps) {
  return (
    <Dialog title={title} onClose={onClose} wide={wide}>
      <Form {...form} onSubmit={() => onSubmit().then(onClose)} onCancel={onClose} />
    </Dialog>
  );
}
