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
/** The moves that only the customer makes. */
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

/** A quote holds through the whole of its last day. Both days are `YYYY-MM-DD` in the seller's time zone. */
export function statusOn(today: string, quote: { status: StoredStatus; validUntil: string | null }): Status {
  return quote.status === "issued" && quote.validUntil !== null && quote.validUntil < today ? "expired" : quote.status;
}

/** What the timeline records. A `note` is for staff only. */
export const EVENT_KINDS = ["request", "start", ...MOVES, "message", "note"] as const;
export type EventKind = (typeof EVENT_KINDS)[number];
