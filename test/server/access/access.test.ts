import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { expect, test } from "vitest";
import { OUTPUTS } from "@/server/trpc/outputs";
import { appRouter } from "@/server/trpc/router";
import { CALLERS } from "@/test/support/access";
import { apiFor } from "@/test/support/api";
import { testDatabase } from "@/test/support/database";
import { RULES } from "./rules";
import { newScene } from "./scene";

const db = testDatabase();
const { procedures } = appRouter._def;

test("every procedure has a row in rules.ts", () => {
  expect(Object.keys(RULES).sort()).toEqual(Object.keys(procedures).sort());
});

test.each(Object.entries(RULES))(
  "%s answers each caller as its row says, and as is promised",
  async (path, [expected, input]) => {
    const [router, name] = path.split(".");
    const statuses = {};
    const [answers, refusals] = [[], []];
    let prepared;
    for (const caller of CALLERS) {
      if (!prepared) {
        const scene = await newScene();
        prepared = { people: scene.people, input: typeof input === "function" ? await input(scene) : input };
      }
      try {
        answers.push(await apiFor(db, prepared.people[caller])[router][name](prepared.input));
        statuses[caller] = 200;
        // What a mutation has used up is made anew. After a refusal it stays, so the owner's success shows it unharmed.
        if (procedures[path]._def.type === "mutation") prepared = undefined;
      } catch (error) {
        statuses[caller] = getHTTPStatusCodeFromError(error);
        refusals.push(`${caller}: ${error.message}`);
      }
    }
    expect(statuses, refusals.join("\n")).toEqual(expected);
    for (const answer of answers) expect(OUTPUTS[router]?.[name]?.safeParse(answer).error).toBeUndefined();
  },
);
