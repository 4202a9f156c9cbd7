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

test("work that hangs after a signal is left behind, and what it started is undone", async () => {
  const undone = [];
  const hanging = (defer) => new Promise(() => defer("postgres", async () => undone.push("postgres")));
  await expect(withCleanup(hanging, Promise.resolve())).rejects.toThrow("Stopped before it was done");
  expect(undone).toEqual(["postgres"]);
});
