import fc from "fast-check";
import { expect, test } from "vitest";
import { findEntry } from "@/lib/catalog/lookup";
import { applicationSchema } from "@/lib/sizing/application";
import { prepareAxis } from "@/lib/sizing/axis";
import { CHECKS } from "@/lib/sizing/checks";
import { evaluate } from "@/lib/sizing/evaluate";
import { remediesFor } from "@/lib/sizing/remedies";
import { REMEDIES } from "@/lib/sizing/remedy-kinds";
import { screwOfEntry } from "@/lib/sizing/screw";
import { rankNuts } from "@/lib/sizing/select";
import { SEED } from "./arbitraries";
import { modelOf, recommendedOf } from "./model";
import { axes } from "./model/axes";
import { CATALOGS } from "./model/catalogs";
import { motionOf } from "./model/motion";
import { isFreeOfBacklash, nutsOf } from "./model/parts";

const NUTS = new Map(Object.values(CATALOGS).map((catalog) => [catalog, nutsOf(catalog)]));

const cases = fc.tuple(
  axes.map((axis) => applicationSchema.safeParse(axis).data).filter(Boolean),
  fc.constantFrom("new", "new", "upgraded", "filledIn"),
  fc.nat(10_000),
);

function forEachAxis(seed, numRuns, look) {
  const property = fc.property(cases, ([application, name, dice]) => {
    const catalog = CATALOGS[name];
    const axis = prepareAxis(application, catalog.supportUnits);
    const screwOf = ({ code }) => screwOfEntry(findEntry(catalog, code));
    const judge = modelOf(application, catalog.supportUnits);
    look({ application, catalog, axis, judge, screwOf, pick: (items) => items[dice % items.length] });
  });
  fc.assert(property, { seed, numRuns, unbiased: true, endOnFailure: true });
}

function tally() {
  const counts = new Map();
  const count = (name) => counts.get(name) ?? 0;
  return {
    count,
    add: (name) => counts.set(name, count(name) + 1),
    under: (least, names) => names.filter((name) => count(name) < least),
  };
}

const codesOf = (rows) => rows.map(({ nut }) => nut.code);

test("a nut passes where a second model finds no limit broken, and nowhere else", () => {
  const [verdicts, passed, decided] = [tally(), tally(), tally()];
  forEachAxis(SEED, 700, ({ application, catalog, axis, judge, screwOf, pick }) => {
    const ranking = rankNuts(catalog, axis);
    const judged = NUTS.get(catalog).map(judge);
    const [passing, unverified, failing] = ["pass", "unverified", "fail"].map((wanted) =>
      judged.filter(({ verdict }) => verdict === wanted),
    );
    expect(codesOf(ranking.ranked.slice(0, ranking.passing))).toEqual(codesOf(passing));
    expect(codesOf(ranking.ranked)).toEqual(codesOf([...passing, ...unverified, ...failing]));
    expect(ranking.recommended?.nut.code ?? null).toBe(recommendedOf(application, judged));

    const motion = motionOf(application);
    const tight = judged.filter(({ nut }) => isFreeOfBacklash(application, motion, nut));
    expect(codesOf(rankNuts(catalog, axis, { zeroBacklash: true }).ranked).sort()).toEqual(codesOf(tight).sort());

    const recommended = judged.find(({ nut }) => nut.code === ranking.recommended?.nut.code);
    for (const { nut, verdict, checks, unit } of [recommended, pick(unverified), pick(failing)].filter(Boolean)) {
      const report = evaluate(axis, screwOf(nut));
      const failed = report.checks.filter(({ status }) => status === "fail").map(({ id }) => id);
      expect([report.verdict, report.question !== null, report.assembly.supportUnit, failed.sort()]).toEqual([
        verdict,
        verdict === "unverified",
        unit ?? null,
        checks.notPassing.filter((id) => checks.get(id).status === "fail").sort(),
      ]);
    }

    for (const { verdict, checks } of judged) {
      const [first, second] = checks.notPassing;
      verdicts.add(verdict);
      if (!first) [...checks.keys()].forEach(passed.add);
      else if (!second) decided.add(first);
    }
  });

  // `rootDiameter` is of a user's own nut, and where `nutFit` fails so does `stroke`.
  const ids = Object.keys(CHECKS).filter((id) => id !== "rootDiameter" && id !== "nutFit");
  const listedOnlyIfLost = ["acceleration", "weight", "tableForces", "processDirection"];
  expect(verdicts.under(2000, ["pass", "unverified", "fail"])).toEqual([]);
  expect(decided.under(5, ids), "checks that too seldom stop a nut alone").toEqual([]);
  expect(passed.under(10, ids), "checks that too few passing nuts meet").toEqual(listedOnlyIfLost);
});

test("every remedy makes its nut pass in that model, also with fw held where it was", () => {
  const [tried, offered] = [tally(), tally()];
  forEachAxis(SEED + 1, 300, ({ application, catalog, axis, judge, screwOf, pick }) => {
    const third = pick([0, 1, 2]);
    const judged = NUTS.get(catalog)
      .filter((_, index) => index % 3 === third)
      .map(judge);
    const { fw } = motionOf(application);
    const short = judged.filter(({ checks }) => checks.notPassing.length > 0 && checks.notPassing.length <= 3);
    // One at random, and one that a single check stops: the check that was least tried so far.
    const timesTried = ({ checks }) => tried.count(checks.notPassing[0]);
    const [rarest] = short
      .filter(({ checks }) => checks.notPassing.length === 1)
      .sort((a, b) => timesTried(a) - timesTried(b));
    for (const { nut, checks } of [rarest, pick(short)].filter(Boolean)) {
      tried.add(checks.notPassing[0]);
      for (const { kinds, change } of remediesFor(axis, screwOf(nut))) {
        const changed = applicationSchema.parse({ ...application, ...change });
        const shortfalls = [changed, { ...changed, operationFactor: fw }].flatMap(
          (sent) => modelOf(sent, catalog.supportUnits)(nut).checks.notPassing,
        );
        expect(shortfalls, `${nut.code} with ${JSON.stringify(change)}`).toEqual([]);
        expect(change).not.toHaveProperty("operationFactor");
        kinds.forEach(offered.add);
        if (motionOf(changed).fw < fw) offered.add("under a step of fw");
      }
    }
  });
  expect(offered.under(1, Object.keys(REMEDIES)), "kinds never offered").toEqual([]);
  expect(offered.under(10, ["under a step of fw"])).toEqual([]);
});
