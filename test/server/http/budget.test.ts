import { expect, test } from "vitest";
import { sizingCost } from "@/server/http/sizing-cost";
import { createBudget, DEFAULT_SIZING_BUDGET } from "@/server/request/budget";

const A = "192.0.2.1";

test("a spent budget says how long to wait, refills evenly, and never holds more than its size", () => {
  // 60 in ten minutes is one in 10 s.
  const spend = createBudget(60);
  expect([spend(A, 58, 0), spend(A, 5, 0), spend(A, 2, 0), spend(A, 1, 0)]).toEqual([0, 30, 0, 10]);
  expect([spend(A, 1, 9500), spend(A, 1, 10_000), spend(A, 1, 10_000)]).toEqual([1, 0, 10]);
  expect([spend(A, 60, 1e9), spend(A, 1, 1e9)]).toEqual([0, 10]);
});

test("each address has its own, and an IPv6 /64 has one", () => {
  const spend = createBudget(1);
  const callers = [A, "192.0.2.2", "2001:db8::1", "2001:db8:0:1::1", "2001:db8::2", A];
  expect(callers.map((address) => spend(address, 1, 0))).toEqual([0, 0, 0, 0, 600, 600]);
});

test("a size of 0 sets no limit, and a size under a page's cost still lets a page through", () => {
  const [unlimited, tiny] = [createBudget(0), createBudget(2)];
  expect([unlimited(A, 1e9, 0), unlimited(A, 1e9, 0), tiny(A, 5, 0), tiny(A, 5, 0)]).toEqual([0, 0, 0, 600]);
});

test("of many callers the quiet ones are forgotten, and one who keeps asking is not", () => {
  const spend = createBudget(1);
  for (const address of [A, "192.0.2.2"]) spend(address, 1, 0);
  for (let caller = 0; caller < 30_000; caller++) {
    spend(`10.0.${caller >> 8}.${caller & 255}`, 1, 0);
    if (caller % 1000 === 0) spend(A, 1, 0);
  }
  expect([spend(A, 1, 0), spend("192.0.2.2", 1, 0)]).toEqual([600, 0]);
});

test.each([
  ["50,000 axes in a row, 2,000 a second", "/api/trpc/sizing.select", 2000, 25, 0],
  ["a load test of the configurator", "/", 500, 30, 0],
  ["an office that draws 20 pages a second for an hour", "/", 20, 3600, 0],
  // Of 600,000 calls it gets the full bucket and ten minutes' refill.
  ["a flood of 1,000 calls a second for ten minutes", "/api/trpc/sizing.select", 1000, 600, 400],
])("by default, the refusals of %s", (_, path, perSecond, seconds, thousands) => {
  const [spend, cost] = [createBudget(DEFAULT_SIZING_BUDGET), sizingCost(path)];
  let refused = 0;
  for (let call = 0; call < perSecond * seconds; call++) if (spend(A, cost, (1000 * call) / perSecond) > 0) refused++;
  expect(refused).toBeCloseTo(1000 * thousands, -1 * Math.sign(thousands));
});

test.each([
  ["/api/trpc/sizing.select", 1],
  ["/api/trpc/sizing.sheet,health.ping,finder.compare,price.estimate", 3],
  ["/api/trpc/%73izing.select%2Csizing%2Eselect", 2],
  ["/api/trpc/x/../sizing.select", 1],
  ["/api/trpc/quote.issue,price.raise,catalog.history", 0],
  ["/", 5],
  ["/report", 5],
  ["/desk/../own-nut", 5],
  ["/catalog/BS.25.05", 5],
  ["/s/some-token", 5],
  ["/s/some-token/pdf", 0],
  ["/desk", 0],
  ["/sign-in", 0],
  ["/api/health", 0],
  ["/_next/static/a.js", 0],
])("%s costs %d", (path, cost) => {
  expect(sizingCost(path)).toBe(cost);
});
