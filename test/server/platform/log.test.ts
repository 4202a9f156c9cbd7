import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { users } from "@/db/schema/accounts";
import { describeFailure } from "@/server/runtime/log";
import { createUser, testDatabase } from "../../support/database";

const db = testDatabase();
const failureOf = (query: PromiseLike<unknown>) => query.then(() => undefined, describeFailure);

test("a failed query is logged with its cause and without its parameters", async () => {
  const { email } = await createUser(db, "customer");
  const duplicate = await failureOf(db.insert(users).values({ email, name: "x", passwordHash: "hunter2" }));
  const malformed = await failureOf(db.execute(sql`select ${'hunter2 "\n hunter2'}::uuid`));

  expect(duplicate).toEqual({ code: "23505", error: expect.stringContaining("users_email_unique") });
  expect(malformed).toEqual({ code: "22P02", error: expect.stringContaining("invalid input syntax") });
  expect(JSON.stringify([duplicate, malformed])).not.toMatch(/hunter2|@example/);
});
