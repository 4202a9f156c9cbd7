import { z } from "zod";

/**
 * A backup is gzipped text: this header as one line of JSON, then each table's rows as PostgreSQL's COPY writes them,
 * closed by `END_OF_TABLE`. It holds no schema: a restore gets that by migrating to `migrationLevel`.
 */
export const headerSchema = z.object({
  fusoBackup: z.literal(1),
  createdAt: z.iso.datetime(),
  migrationLevel: z.int().positive(),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string() })),
  /** By their public fields, since the queue's own tables change from one of its versions to the next. */
  jobs: z.array(
    z.object({
      task: z.string(),
      payload: z.string(),
      key: z.string().nullable(),
      runAt: z.string(),
      maxAttempts: z.int(),
    }),
  ),
});

export type Header = z.output<typeof headerSchema>;

/** No row can be this line: COPY doubles the backslashes in values. */
export const END_OF_TABLE = Buffer.from("\\.\n");
