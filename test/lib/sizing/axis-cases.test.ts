import { expect, test } from "vitest";
import { remediesFor } from "@/lib/sizing/remedies";
import cases from "../../fixtures/axis-cases.json";
import { axisOf, checkOf, expectFigures, reportOf, screwOf } from "./support";

test.each(cases)("$name: $why", ({ application, nut, verdict, check, figures = {} }) => {
  const report = reportOf(application, nut.code);
  if (verdict) expect(report.verdict).toBe(verdict);
  if (check) expect(checkOf(report, check)?.status).toBe(verdict === "fail" ? "fail" : "unchecked");
  expectFigures(report.figures, figures, 0.1);
});

test.each(cases.filter(({ verdict = "pass" }) => verdict !== "pass"))("$name has remedies", ({ application, nut }) => {
  const remedies = remediesFor(axisOf(application), screwOf(nut.code));
  expect(remedies).not.toEqual([]);
  for (const { change } of remedies) expect(reportOf({ ...application, ...change }, nut.code).verdict).toBe("pass");
});
