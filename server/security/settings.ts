import { z } from "zod";
import type { Queryable } from "@/db/client";
import { securitySettings } from "@/db/schema/security";
import { numberIn } from "@/lib/input";

export const securitySettingsSchema = z.object({
  requireStaffSecondFactor: z.boolean(),
  idleMinutes: numberIn({ min: 5, max: 30 * 24 * 60, integer: true }).nullable(),
  refuseCommonPasswordsInApi: z.boolean(),
  requireMailTls: z.boolean(),
});

export type SecuritySettings = z.output<typeof securitySettingsSchema>;

/** Each could stop a program or a mail server that works, so each waits for the admin to turn it on. */
const ALL_OFF: SecuritySettings = {
  requireStaffSecondFactor: false,
  idleMinutes: null,
  refuseCommonPasswordsInApi: false,
  requireMailTls: false,
};

export async function readSecuritySettings(db: Queryable): Promise<SecuritySettings> {
  const [stored] = await db.select().from(securitySettings);
  return stored ? securitySettingsSchema.parse(stored) : ALL_OFF;
}
