import { and, isNotNull, isNull, lt } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accountTokens, sessions } from "@/db/schema/accounts";
import { webhookDeliveries } from "@/db/schema/integrations";
import { outbox } from "@/db/schema/mail";
import { rateLimits } from "@/db/schema/rate-limits";
import { securityEvents } from "@/db/schema/security";
import { SECURITY_LOG_DAYS } from "@/lib/accounts/security-events";
import { DAY_MS } from "@/lib/i18n/dates";
import { DELIVERY_LOG_DAYS } from "@/lib/webhooks/events";
import { GIVEN_UP } from "../mail/deliver";
import { scheduleDelivery, WITHOUT_A_TURN } from "../mail/queue";
import { isSessionOver } from "../security/session-life";
import { scheduleWebhooks } from "../webhooks/queue";

const MAIL_TRIED_DAYS = 7;
const FAILED_MAIL_SHOWN_DAYS = 30;

export async function keepHouse(db: Database, now: Date): Promise<void> {
  const daysAgo = (days: number): Date => new Date(now.getTime() - days * DAY_MS);
  await db.delete(sessions).where(isSessionOver(now));
  await db.delete(securityEvents).where(lt(securityEvents.at, daysAgo(SECURITY_LOG_DAYS)));
  await db.delete(accountTokens).where(lt(accountTokens.expiresAt, now));
  await db.delete(rateLimits).where(lt(rateLimits.resetsAt, now));
  await db.delete(outbox).where(lt(outbox.queuedAt, daysAgo(FAILED_MAIL_SHOWN_DAYS)));
  await db
    .update(outbox)
    .set(GIVEN_UP)
    .where(and(isNotNull(outbox.lastError), lt(outbox.queuedAt, daysAgo(MAIL_TRIED_DAYS))));
  await scheduleDelivery(db, WITHOUT_A_TURN);
  await db
    .delete(webhookDeliveries)
    .where(and(lt(webhookDeliveries.createdAt, daysAgo(DELIVERY_LOG_DAYS)), isNull(webhookDeliveries.nextAttemptAt)));
  // A killed worker leaves its job locked for hours.
  await scheduleWebhooks(db);
}
