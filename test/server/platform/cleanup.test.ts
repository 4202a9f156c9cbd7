import { expect, test } from "vitest";
import { withCleanup } from "@/server/cli/cleanup";

test("a step of stopping that hangs or fails does not keep the later ones from running", async () => {
  const undone = [];
  await withCleanup(async (defer) => {
    defer("postgres", async () => undone.push("postgres"));
    defer("connections", () => Promise.reject(new Error("sample fault")));
    defer("renderers", () => new Promise(() => undefined));
  });
  expect(undone).toEqual(["postgres"]);
});
