import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { whatsAppUrl } from "@/lib/customers/phone";
import type { Locale } from "@/lib/i18n";
import { formatDay } from "@/lib/i18n/dates";
import { formatCents } from "@/lib/quantities/money";
import type { QuoteView } from "@/server/quotes/get";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { CopyField } from "../../_components/share/copy-field";
import { approvalLinkAction, revokeApprovalLinkAction } from "../[id]/actions";
import { sharingTexts } from "./sharing.texts";

/** In the quote's own language, which is the customer's. */
function greeting({ number, totalCents, validUntil, document: { seller, locale } }: QuoteView, url: string): string {
  const day = validUntil ? formatDay(validUntil, locale) : "";
  return sharingTexts[locale].greeting(number, seller.name, formatCents(totalCents, locale), day, url);
}

interface Props {
  quote: QuoteView;
  forStaff?: boolean;
  locale: Locale;
}

/** Sales sends the link to the customer's phone; a customer, to whoever approves their purchases. */
export function WhatsAppLink({ quote, forStaff, locale }: Props): ReactNode {
  const { approvalUrl, document, moves } = quote;
  if (!approvalUrl || !moves.includes("accept")) return null;
  const href = whatsAppUrl(forStaff ? document.customer.phone : "", greeting(quote, approvalUrl));
  return (
    <a className="button" href={href} target="_blank" rel="noreferrer">
      {sharingTexts[locale].whatsApp}
    </a>
  );
}

/** The desk has its `WhatsAppLink` at the top of the page. */
export function ApprovalLink({ quote, forStaff, locale }: Props): ReactNode {
  const { id, approvalUrl: url } = quote;
  const isOpen = quote.moves.includes("accept");
  if (!url && !isOpen) return null;
  const t = sharingTexts[locale];
  const { address, copy, copied, copyByHand } = shareTexts[locale];
  return (
    <details className="card fold print:hidden" open={forStaff && isOpen}>
      <summary>{t.link}</summary>
      <div className="stack gap-2">
        <p className="help">{t.linkHelp}</p>
        {url && <CopyField url={url} texts={{ address, copy, copied, copyByHand }} />}
        <div className="row">
          {!forStaff && <WhatsAppLink quote={quote} locale={locale} />}
          <Form action={url ? revokeApprovalLinkAction : approvalLinkAction} hidden={{ id }}>
            <Submit className={url ? "button danger" : "button"}>{url ? t.revoke : t.create}</Submit>
          </Form>
        </div>
      </div>
    </details>
  );
}
