const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const FIRST_WAIT_MS = 3000;

/** What nodemailer adds to an error. */
type SmtpError = Error & { code?: string; command?: string; response?: string; responseCode?: number };

/** RFC 3463: no such mailbox or system, a malformed address, a mailbox that has moved, a domain that takes no mail. */
const UNKNOWN_BY_CODE = /(?:^5\d\d[ -]|\(#)5\.1\.(1|2|3|6|10)(?![.\d])/;
/** For servers that give no such code. */
const UNKNOWN_BY_WORDS =
  /no such (user|mailbox|recipient)|(unknown|invalid) (user|mailbox|recipient)|(user|mailbox|recipient) (unknown|not found|does not exist)|unroute?able address/i;

/** The server has said that this mailbox will never take mail. Anything else may mend, even a 550 that refuses to relay. */
function isRecipientUnknown({ command, response = "" }: SmtpError): boolean {
  if (command !== "RCPT TO" || !response.startsWith("5")) return false;
  // Many servers voice their doubts about the sender or its login only at this step.
  if (/\bsender\b|relaying|password/i.test(response)) return false;
  return UNKNOWN_BY_CODE.test(response) || UNKNOWN_BY_WORDS.test(response);
}

export interface Retry {
  waitMs: number;
  /** The fault is not this mail's, and each further try brings the account closer to being locked. */
  holdsAllMail: boolean;
}

/** When to try again, or null for never. A mail waits as long as it has waited, so the waits double up to a limit. */
export function retryAfter(error: SmtpError, ageMs: number): Retry | null {
  if (isRecipientUnknown(error)) return null;
  const isRefused = (error.responseCode ?? 0) >= 500;
  if (error.code === "EAUTH") return { waitMs: isRefused ? HOUR_MS : 10 * MINUTE_MS, holdsAllMail: true };
  const longestMs = isRefused ? 6 * HOUR_MS : 10 * MINUTE_MS;
  return { waitMs: Math.min(Math.max(ageMs, FIRST_WAIT_MS), longestMs), holdsAllMail: false };
}
