import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const [, unit] = /```ini\n([^`]*)```/.exec(readFileSync("docs/deployment.md", "utf8"));
const setting = (name: string, fallback: number) =>
  Number(new RegExp(`^${name}=(\\d+)$`, "m").exec(unit)?.[1] ?? fallback);

test("the manual's unit starts Fuso again for as long as the database is late", () => {
  // systemd's defaults: it gives up for good at the sixth start in 10 s, and waits 0.1 s between two.
  const startsInInterval = setting("StartLimitIntervalSec", 10) / setting("RestartSec", 0.1);
  expect(unit).toMatch(/^Restart=(on-failure|always)$/m);
  expect(startsInInterval).toBeLessThan(setting("StartLimitBurst", 5));
});
