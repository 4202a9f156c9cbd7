import type { Transaction } from "@/db/client";
import type { Locale } from "@/lib/i18n";
import { formatDay } from "@/lib/i18n/dates";
import { formatCents } from "@/lib/quantities/money";
import type { QuoteDocument } from "@/lib/quote/document";
import { codeOf } from "@/lib/quote/item";
import type { Answer, Side } from "@/lib/quote/status";
import { type Mail, queueMail } from "../mail/queue";
import { publicUrl } from "../runtime/environment";
import type { Quote } from "./find";
import { quoteMailTexts } from "./mail.texts";
import { pdfFile } from "./pdf";
import { type Addressed, customerRecipients, sellerRecipients } from "./recipients";
import type { NewEvent } from "./timeline";

type Write = (
  t: (typeof quoteMailTexts)[Locale],
  locale: Locale,
) => Pick<Mail, "paragraphs" | "attachment"> & { news: string; approvalUrl?: string };

async function mailTo(side: Side, tx: Transaction, quote: Addressed, write: Write): Promise<void> {
  const toCustomer = side === "customer";
  for (const { email, locale, hasNoAccount } of await (toCustomer ? customerRecipients : sellerRecipients)(tx, quote)) {
    const t = quoteMailTexts[locale];
    const { news, paragraphs, attachment, approvalUrl } = write(t, locale);
    const page = { label: t.open, url: publicUrl(`/${toCustomer ? "quotes" : "desk"}/${quote.id}`) };
    const approval = approvalUrl === undefined ? undefined : { label: t.approve, url: approvalUrl };
    // The button is the link that its reader can open at once.
    const [action, otherAction] = approval && hasNoAccount ? [approval, page] : [page, approval];
    const hint = toCustomer && quote.startedForEmail ? t.signUpHint : "";
    await queueMail(tx, {
      to: email,
      locale,
      subject: t.subject(quote.number, news),
      paragraphs: [...paragraphs, hint].filter(Boolean),
      action,
      otherAction,
      attachment,
    });
  }
}

const otherSide = ({ side }: Quote): Side => (side === "customer" ? "seller" : "customer");

function customerOf({ customerName, customerCompany }: Pick<Quote, "customerName" | "customerCompany">): string {
  return customerCompany ? `${customerName} (${customerCompany})` : customerName;
}

/** The receipt repeats nothing that was typed: its address may be unverified, and so somebody else's. */
export async function mailRequestReceived(
  tx: Transaction,
  quote: Omit<Quote, "side" | "status">,
  { lines, message }: QuoteDocument,
): Promise<void> {
  const list = lines.map((line) => `${line.quantity} × ${codeOf(line)} · ${line.name}`).join("\n");
  await mailTo("customer", tx, quote, (t) => ({ news: t.received, paragraphs: [t.receivedBody] }));
  await mailTo("seller", tx, quote, (t) => ({
    news: t.requested(customerOf(quote)),
    paragraphs: [t.requestedBody(customerOf(quote)), list, message],
  }));
}

export function mailIssued(
  tx: Transaction,
  quote: Quote,
  { totalCents, validUntil }: { totalCents: number; validUntil: string },
  pdf: Buffer,
  approvalUrl: string,
): Promise<void> {
  return mailTo("customer", tx, quote, (t, locale) => ({
    news: t.issued(quote.revision),
    paragraphs: [
      t.issuedBody(quote.revision, formatCents(totalCents, locale), formatDay(validUntil, locale)),
      t.issuedNext,
    ],
    approvalUrl,
    attachment: { filename: pdfFile(quote, locale, pdf).filename, content: pdf },
  }));
}

/** Sales is not told of what it recorded itself, nor the customer that a sale was given up for lost. */
export async function mailAnswered(tx: Transaction, quote: Quote, event: NewEvent<Answer>): Promise<void> {
  const { kind: answer, text, signedBy } = event;
  const order = (t: (typeof quoteMailTexts)[Locale]): string =>
    quote.purchaseOrder ? t.purchaseOrder(quote.purchaseOrder) : "";
  if (event.side === "customer") {
    await mailTo("seller", tx, quote, (t) => ({
      news: t.answered[answer],
      paragraphs: [
        t.answeredBody(customerOf(quote), quote.revision, t.answered[answer]),
        signedBy ? t.signedBy(signedBy) : "",
        order(t),
        text,
      ],
    }));
  }
  if (answer !== "accept") return;
  await mailTo("customer", tx, quote, (t, locale) => ({
    news: t.answered.accept,
    paragraphs: [
      t.acceptedBody(quote.revision, formatCents(quote.totalCents, locale)),
      signedBy ? t.signedBy(signedBy) : "",
      order(t),
    ],
  }));
}

export function mailWithdrawn(tx: Transaction, quote: Quote, author: string, reason: string): Promise<void> {
  return mailTo(otherSide(quote), tx, quote, (t) => ({
    news: t.withdrawn,
    paragraphs: [t.withdrawnBody(author), reason],
  }));
}

export function mailMessage(tx: Transaction, quote: Quote, author: string, text: string): Promise<void> {
  return mailTo(otherSide(quote), tx, quote, (t) => ({ news: t.message, paragraphs: [t.messageBody(author), text] }));
}

export function mailAssigned(tx: Transaction, quote: Quote, author: string): Promise<void> {
  return mailTo("seller", tx, quote, (t) => ({
    news: t.assigned,
    paragraphs: [t.assignedBody(author, customerOf(quote))],
  }));
}
