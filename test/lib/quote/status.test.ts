import { expect, test } from "vitest";
import { MOVES, statusAfter, STATUSES, statusOn } from "@/lib/quote/status";

test("only a quote that is issued and still valid can be accepted", () => {
  expect(STATUSES.filter((status) => statusAfter(status, "accept"))).toEqual(["issued"]);
});

test("acceptance is final, and every other status can be reissued", () => {
  expect(MOVES.filter((move) => statusAfter("accepted", move))).toEqual([]);
  expect(STATUSES.filter((status) => !statusAfter(status, "issue"))).toEqual(["accepted"]);
});

test("a quote holds through its last day, and one that was accepted never expires", () => {
  expect(statusOn("2027-03-10", { status: "issued", validUntil: "2027-03-10" })).toBe("issued");
  expect(statusOn("2027-03-11", { status: "issued", validUntil: "2027-03-10" })).toBe("expired");
  expect(statusOn("2027-03-11", { status: "accepted", validUntil: "2027-03-10" })).toBe("accepted");
});
