import { customType, timestamp } from "drizzle-orm/pg-core";

export const bytea = customType<{ data: Buffer }>({ dataType: () => "bytea" });

/** Column options for a point in time: `timestamp(INSTANT)`. */
export const INSTANT = { withTimezone: true } satisfies Parameters<typeof timestamp>[1];
