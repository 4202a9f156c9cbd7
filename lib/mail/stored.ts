import { formatOf, type Stored } from "../stored/format";

export interface MailBody {
  format: 1;
  paragraphs: string[];
  action?: { label: string; url: string };
  /** A plain link under the button. */
  otherAction?: { label: string; url: string };
}

export function readMailBody(stored: Stored<MailBody>): MailBody {
  formatOf("mail", stored, 1);
  return { ...stored, format: 1 };
}
