import { label, type Localized } from "../i18n";

/** Programs and stored rows hold these names, so they never change. */
export const WEBHOOK_EVENTS = [
  "quote.requested",
  "quote.issued",
  "quote.changesRequested",
  "quote.accepted",
  "quote.purchaseOrderSet",
  "quote.declined",
  "quote.withdrawn",
] as const;
export type WebhookEvent = (typeof WEBHOOK_EVENTS)[number];
export type DeliveredEvent = WebhookEvent | "webhook.test";

export const EVENT_NAMES: Record<DeliveredEvent, Localized> = {
  "quote.requested": label("Orçamento solicitado", "Quote requested"),
  "quote.issued": label("Proposta emitida", "Proposal issued"),
  "quote.changesRequested": label("Alterações pedidas", "Changes requested"),
  "quote.accepted": label("Proposta aceita", "Proposal accepted"),
  "quote.purchaseOrderSet": label("Ordem de compra informada depois", "Purchase order entered later"),
  "quote.declined": label("Proposta recusada", "Proposal declined"),
  "quote.withdrawn": label("Orçamento retirado", "Quote withdrawn"),
  "webhook.test": label("Teste", "Test"),
};

export const DELIVERY_LOG_DAYS = 30;
