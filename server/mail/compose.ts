import type { SendMailOptions } from "nodemailer";
import type { outbox } from "@/db/schema/mail";
import type { MailBody } from "@/lib/mail/stored";
import type { Locale } from "@/lib/i18n";
import { paletteOf } from "@/lib/seller/accent";
import type { Seller } from "@/lib/seller/model";
import { environment } from "../runtime/environment";
import { mailTexts } from "./texts";

const LOGO_ID = "logo@fuso";
const SMALL = "font-size:12px;color:#55606e";

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\n/g, "<br>");
}

function signature({ name, address, phone, email, isSample }: Seller, locale: Locale): string {
  return [name, address, phone, email, isSample && mailTexts[locale].sample].filter(Boolean).join("\n");
}

function plainText({ paragraphs, action, otherAction }: MailBody, seller: Seller, locale: Locale): string {
  const link = [action, otherAction].flatMap((given) => (given ? `${given.label}:\n${given.url}` : []));
  return [...paragraphs, ...link, `-- \n${signature(seller, locale)}\n`].join("\n\n");
}

function html({ paragraphs, action, otherAction }: MailBody, seller: Seller, locale: Locale): string {
  const { accent } = paletteOf(seller.accentColor);
  const name = escapeHtml(seller.name);
  const brand = seller.logo ? `<img src="cid:${LOGO_ID}" alt="${name}" style="max-height:48px;max-width:240px">` : name;
  const button = action
    ? `<p style="margin:24px 0"><a href="${escapeHtml(action.url)}" style="background:${accent};color:#fff;padding:12px 20px;border-radius:6px;text-decoration:none;font-weight:600">${escapeHtml(action.label)}</a></p>
<p style="${SMALL}">${mailTexts[locale].linkHelp}<br><span style="word-break:break-all">${escapeHtml(action.url)}</span></p>`
    : "";
  return `<!doctype html>
<html lang="${locale}"><body style="margin:0;padding:24px;background:#f4f6f8;color:#17202b;font:15px/1.5 Arial,sans-serif">
<div style="max-width:560px;margin:auto;padding:24px;background:#fff;border-top:4px solid ${accent}">
<p style="margin-top:0;font-size:20px;font-weight:700">${brand}</p>
${paragraphs.map((paragraph) => `<p>${escapeHtml(paragraph)}</p>`).join("\n")}
${button}${otherAction ? `<p><a href="${escapeHtml(otherAction.url)}" style="color:${accent}">${escapeHtml(otherAction.label)}</a></p>` : ""}
<p style="${SMALL};margin-bottom:0;padding-top:16px;border-top:1px solid #dde2e8">${escapeHtml(signature(seller, locale))}</p>
</div></body></html>`;
}

/** A queued mail in the seller's brand, with a text and an HTML part. */
export function composeMail(mail: typeof outbox.$inferSelect, body: MailBody, seller: Seller): SendMailOptions {
  const { hostname } = new URL(environment().APP_URL);
  const { attachment, attachmentName } = mail;
  return {
    // The same id on every attempt lets the recipient's mailbox drop a repeat.
    messageId: `<${mail.id}@${hostname}>`,
    from: { name: seller.name, address: seller.email || `no-reply@${hostname}` },
    to: { name: "", address: mail.recipient },
    subject: mail.subject,
    headers: { "Auto-Submitted": "auto-generated", "Content-Language": mail.locale },
    text: plainText(body, seller, mail.locale),
    html: html(body, seller, mail.locale),
    attachments: [
      ...(attachment && attachmentName ? [{ filename: attachmentName, content: attachment }] : []),
      ...(seller.logo ? [{ filename: "logo.png", cid: LOGO_ID, path: seller.logo }] : []),
    ],
  };
}
