import { z } from "zod";
import { STATUSES } from "@/lib/quote/status";
import { CHECKS } from "@/lib/sizing/checks";
import type { ApiOutput } from "./router";

const text = z.string();
const figure = z.number();
const verdict = z.enum(["pass", "unverified", "fail"]);
const change = z.looseObject({}).describe("Fields to lay over the application.");
const made = z.object({ id: text });
const link = z.object({ url: z.url() });
const opened = made.extend({ number: text });
const stockOutcome = z.object({ updated: z.int(), unknown: z.int(), unknownCodes: z.array(text) });

const check = z.object({
  id: text.meta({ examples: Object.keys(CHECKS) }),
  status: z.enum(["pass", "fail", "unchecked"]),
  demand: figure.nullable(),
  capacity: figure.nullable().describe("Null is not known; in a check that passes, unlimited."),
});

const report = z.object({
  methodVersion: z.int(),
  verdict,
  checks: z.array(check),
  question: z.object({ id: text, check, inputs: z.array(text), answers: z.array(change) }).nullable(),
  warnings: z.array(z.object({ code: text })),
  figures: z.object({
    maxForceN: figure,
    maxRpm: figure,
    lifeH: figure.nullable(),
    peakTorqueNm: figure,
    peakPowerKw: figure.optional(),
  }),
  assembly: z.object({ grade: text, nutLengthMm: figure, threadLengthMm: figure, overallLengthMm: figure }),
});

const nut = z.object({
  code: text,
  manufacturer: text,
  series: text,
  nominalDiameterMm: figure,
  leadMm: figure,
  rootDiameterMm: figure,
  dynamicRatingN: figure,
  staticRatingN: figure,
});

type Outputs = { [Router in keyof ApiOutput]?: { [Name in keyof ApiOutput[Router]]?: z.ZodType } };

/**
 * What programs may rely on in the answers that the manual describes. Answers hold more, for the pages, so these
 * schemas describe them and parse nothing.
 */
export const OUTPUTS = {
  health: { ping: z.literal("pong") },
  catalog: { list: z.object({ version: z.int(), nuts: z.array(nut) }) },
  sizing: {
    select: z.object({
      catalogVersion: z.int(),
      total: z.int(),
      passing: z.int(),
      recommended: text.nullable(),
      candidates: z.array(z.object({ code: text, verdict, failed: z.array(check.shape.id) })),
    }),
    evaluate: report,
    remedies: z.array(z.object({ change })),
    sheet: z.object({ orderCode: text.nullable() }),
  },
  configuration: {
    save: made,
    get: z.object({ name: text, nutCode: text, catalogVersion: z.int(), report: report.nullable() }),
    share: link,
  },
  quote: {
    request: opened,
    start: opened,
    duplicate: opened,
    get: z.object({
      number: text,
      status: z.enum(STATUSES),
      revision: z.int(),
      totalCents: z.int().nullable(),
      purchaseOrder: text.nullable(),
    }),
    issue: z.object({ revision: z.int() }),
    approvalLink: link,
    attach: made.extend({ url: text }),
  },
  table: { import: z.object({ added: z.int(), changed: z.int(), unchanged: z.int() }) },
  draft: { review: z.object({ revision: z.int() }), publish: z.object({ version: z.int() }) },
  availability: { set: stockOutcome, import: stockOutcome.extend({ warnings: z.array(text) }) },
  webhook: { create: made.extend({ secret: text }) },
} satisfies Outputs;

type Promised = {
  [Router in keyof typeof OUTPUTS]: {
    [Name in keyof (typeof OUTPUTS)[Router]]: z.output<(typeof OUTPUTS)[Router][Name]>;
  };
};

/** Does not compile once a procedure returns less than is promised. */
export type Kept<Answers extends Promised = ApiOutput> = Answers;
