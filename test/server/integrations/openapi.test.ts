import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020";
import { expect, test } from "vitest";
import { PRESETS } from "@/lib/link/presets";
import { describeProcedures } from "@/server/trpc/openapi";
import { appRouter } from "@/server/trpc/router";

const description = JSON.parse(JSON.stringify(describeProcedures(appRouter, "https://fuso.example.com")));
const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(description, "api");

function takes(path: string, input: unknown) {
  const { get, post } = description.paths[`/api/trpc/${path}`];
  const { $ref } = (get?.parameters[0] ?? post.requestBody).content["application/json"].schema;
  return ajv.validate(`api${$ref}`, input);
}

test("a standard validator accepts the description, which has every procedure", async () => {
  expect(await new Validator().validate(description)).toEqual({ valid: true });
  expect(Object.keys(description.paths)).toHaveLength(Object.keys(appRouter._def.procedures).length);
  for (const [id, schema] of Object.entries(description.components.schemas)) {
    expect(ajv.validateSchema(schema), id).toBe(true);
    expect(ajv.getSchema(`api#/components/schemas/${id}`), id).toBeDefined();
  }
});

test("it takes the inputs that the procedures take, with their ranges", () => {
  for (const application of Object.values(PRESETS)) expect(takes("sizing.select", { application })).toBe(true);
  const application = { massKg: 10, strokeMm: 300, maxSpeedMmPerMin: 3000 };
  for (const fault of [{ massKg: -1 }, { massKg: "10" }, { massKg: undefined }, { mounting: "glued" }, { mass: 1 }]) {
    expect(takes("sizing.select", { application: { ...application, ...fault } }), JSON.stringify(fault)).toBe(false);
  }
  expect(takes("sizing.evaluate", { application, nut: { nominalDiameterMm: 16, leadMm: 5 } })).toBe(true);
  expect(takes("sizing.evaluate", { application, nut: { leadMm: 5 } })).toBe(false);
  expect(takes("webhook.create", { url: "https://erp.example.com", events: ["quote.accepted"] })).toBe(true);
});

test("it says what a caller needs", () => {
  const security = (path, method) => description.paths[`/api/trpc/${path}`][method].security.flatMap(Object.keys);
  expect(security("sizing.select", "get")).toEqual([]);
  expect(security("quote.orders", "get")).toEqual(["apiKey", "session"]);
  expect(security("account.changePassword", "post")).toEqual(["session"]);
});

test("it describes the answers that the manual names, and lets them hold more", () => {
  const answers = (path, data) => ajv.validate(`api#/components/schemas/${path}.output`, data);
  const candidate = { code: "BF.25.05", verdict: "fail", failed: ["life"] };
  const selection = { catalogVersion: 1, total: 1, passing: 0, recommended: null, candidates: [candidate] };
  expect(answers("sizing.select", { ...selection, later: true })).toBe(true);
  expect(answers("sizing.select", { ...selection, candidates: [{ ...candidate, verdict: "maybe" }] })).toBe(false);
  expect(answers("webhook.create", { id: "1", secret: "whsec_" })).toBe(true);
  expect(answers("webhook.create", { id: "1" })).toBe(false);
});

test("the test button's event is one of the events", () => {
  const event = { type: "webhook.test", timestamp: "2027-01-01T00:00:00.000Z", data: { webhookId: "1" } };
  expect(ajv.validate("api#/components/schemas/Event", event)).toBe(true);
  expect(ajv.validate("api#/components/schemas/Event", { ...event, type: "quote.issued" })).toBe(false);
});
