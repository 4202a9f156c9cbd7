import { customType, timestamp } from "drizzle-orm/pg-core";

export const bytea = customType<{ data: Buffer }>({ dataType: () => "bytea" });

export const tsvector = customType<{ data: string }>({ dataType: () => "tsvector" });

/** A JSON column that every query reads through `read`, which takes each released shape and returns today's. */
export function storedJson<Data>(
  type: "json" | "jsonb",
  read: (stored: never) => Data,
): ReturnType<typeof customType<{ data: Data; driverData: unknown }>> {
  return customType<{ data: Data; driverData: unknown }>({
    dataType: () => type,
    toDriver: (data) => JSON.stringify(data),
    fromDriver: (stored) => read(stored as never),
  });
}

/** Column options for a point in time: `timestamp(INSTANT)`. */
export const INSTANT = { withTimezone: true } satisfies Parameters<typeof timestamp>[1];
