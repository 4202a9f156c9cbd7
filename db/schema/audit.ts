import { bigint, index, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import type { AuditAction } from "@/lib/audit/actions";
import { readAuditDetails } from "@/lib/audit/stored";
import { INSTANT, storedJson } from "../columns";
import { users } from "./accounts";

export const auditEntries = pgTable(
  "audit_entries",
  {
    id: bigint({ mode: "number" }).primaryKey().generatedByDefaultAsIdentity(),
    at: timestamp(INSTANT).notNull(),
    actorId: uuid().references(() => users.id, { onDelete: "set null" }),
    /** As it was then. Null for the command line. */
    actorName: text(),
    action: text().$type<AuditAction>().notNull(),
    subject: text().notNull(),
    details: storedJson("jsonb", readAuditDetails)().notNull(),
  },
  (table) => [index().on(table.actorId)],
);
