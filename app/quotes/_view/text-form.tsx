import type { ReactNode } from "react";
import { MAX_MESSAGE_LENGTH } from "@/lib/quote/limits";
import { Submit, TextArea } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import type { FormAction } from "../../_lib/form-state";

interface Props {
  action: FormAction;
  quote: { id: string; revision: number };
  label: string;
  help: string;
  button: string;
  danger?: boolean;
  /** Folds the form away under this title. */
  fold?: string;
  /** Fields before the text. */
  children?: ReactNode;
}

/** A message, a note, or a move with its reason. It names the revision that its writer saw. */
export function TextForm({
  action,
  quote: { id, revision },
  label,
  help,
  button,
  danger,
  fold,
  children,
}: Props): ReactNode {
  const form = (
    <Form action={action} hidden={{ id, revision }} clearWhenDone className="stack gap-2">
      {children}
      <TextArea name="text" label={label} help={help} maxLength={MAX_MESSAGE_LENGTH} />
      <Submit className={`button self-start ${danger ? "danger" : ""}`}>{button}</Submit>
    </Form>
  );
  if (!fold) return form;
  return (
    <details className="fold">
      <summary>{fold}</summary>
      {form}
    </details>
  );
}
