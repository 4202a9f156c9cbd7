import { expect, test } from "vitest";
import examples from "../../fixtures/published-examples.json";
import { expectFigures, failedIn, reportOf, VERTICAL } from "./support";

test.each(examples)("$name", ({ application, nut, verdict, check, printed, tolerancePercent }) => {
  const report = reportOf(application, nut.code ?? nut);
  expect(report.verdict).toBe(verdict);
  expect(report.question?.check.id).toBe(check);
  expectFigures(report.figures, printed, tolerancePercent);
});

test("a vertical load that 3,520 kgf cannot carry for 20,000 h fails on life", () => {
  const report = reportOf(VERTICAL, "RFSW4010-5.0P");
  expect(failedIn(report)).toEqual(["life"]);
  expectFigures(report.figures, { lifeH: 17_366 });
});

test("each flank's life is the one that THK prints", () => {
  const { application, nut } = examples.find(({ name }) => name === "THK high-speed transfer");
  expectFigures(reportOf(application, nut).figures.flankLifeH, { 0: 171_000, 1: 171_000 }, 1.2);
});
