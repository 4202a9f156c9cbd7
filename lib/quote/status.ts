export const STORED_STATUSES = [
  "requested",
  "issued",
  "changesRequested",
  "accepted",
  "declined",
  "withdrawn",
] as const;
export type StoredStatus = (typeof STORED_STATUSES)[number];

/** `expired` is never stored: it is an issued quote read after its last valid day. */
export const STATUSES = [...STORED_STATUSES, "expired"] as const;
export type Status = (typeof STATUSES)[number];

/** What the inbox filters by. `waiting` is for sales: requested, or changes requested. */
export const INBOX_STATUSES = ["waiting", ...STATUSES] as const;

export const MOVES = ["issue", "accept", "decline", "requestChanges", "withdraw"] as const;
export type Move = (typeof MOVES)[number];
/** The customer's moves. Sales may record an acceptance or a refusal that came by other means. */
export type Answer = Exclude<Move, "issue" | "withdraw">;

/** The one table of transitions. A move that a status does not list is refused. */
const TRANSITIONS: Record<Status, Partial<Record<Move, StoredStatus>>> = {
  requested: { issue: "issued", withdraw: "withdrawn" },
  issued: {
    issue: "issued",
    accept: "accepted",
    decline: "declined",
    requestChanges: "changesRequested",
    withdraw: "withdrawn",
  },
  changesRequested: { issue: "issued", decline: "declined", withdraw: "withdrawn" },
  expired: { issue: "issued", decline: "declined", requestChanges: "changesRequested", withdraw: "withdrawn" },
  declined: { issue: "issued" },
  withdrawn: { issue: "issued" },
  accepted: {},
};

export function statusAfter(status: Status, move: Move): StoredStatus | undefined {
  return TRANSITIONS[status][move];
}

/** Extending is issuing the same again with a later date, which suits only a proposal that awaits its answer. */
export function canBeExtended(status: Status): boolean {
  return status === "issued" || status === "expired";
}

/** A quote holds through the whole of its last day. Both days are `YYYY-MM-DD` in the seller's time zone. */
export function statusOn(today: string, quote: { status: StoredStatus; validUntil: string | null }): Status {
  return quote.status === "issued" && quote.validUntil !== null && quote.validUntil < today ? "expired" : quote.status;
}

/** What the timeline records. A `note` is for staff only. */
export const EVENT_KINDS = ["request", "start", ...MOVES, "message", "note", "attach"] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

export const SIDES = ["customer", "seller"] as const;
export type Side = (typeof SIDES)[number];

/** Why a sale was lost, for the month's figures. */
export const LOSS_CAUSES = ["price", "leadTime", "competitor", "product", "postponed", "silence", "other"] as const;
export type LossCause = (typeof LOSS_CAUSES)[number];

/** What may need a salesperson today, in the order that the desk shows it. */
export const NEEDS = ["waiting", "unread", "expiring", "followUp"] as const;
export type Need = (typeof NEEDS)[number];
