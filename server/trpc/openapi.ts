import type { AnyTRPCRouter } from "@trpc/server";
import { z } from "zod";
import { orderSchema } from "@/lib/quote/order";
import { applicationSchema } from "@/lib/sizing/application";
import { WEBHOOK_EVENTS } from "@/lib/webhooks/events";
import manifest from "@/package.json";
import { takesKeys } from "./key-limits";
import { OUTPUTS } from "./outputs";
import type { Access } from "./procedures";

/** What tRPC keeps of a procedure. */
interface Definition {
  type: "query" | "mutation";
  meta: { access: Access };
  inputs: z.ZodType[];
  output?: z.ZodType;
}

const WHO: Record<Access, string> = {
  anyone: "Needs no account.",
  user: "For any signed-in user, on what is theirs to see.",
  staff: "For sales and admins.",
  admin: "For admins.",
};

const refusalSchema = z.object({
  error: z.looseObject({
    message: z.string(),
    data: z.looseObject({ code: z.string(), httpStatus: z.int(), fieldErrors: z.record(z.string(), z.string()) }),
  }),
});

const quoteEventSchema = z.object({
  type: z.enum(WEBHOOK_EVENTS),
  timestamp: z.iso.datetime(),
  data: z.looseObject({
    ...orderSchema.pick({ id: true, number: true, revision: true, purchaseOrder: true }).shape,
    status: z.string(),
    totalCents: z.int().nullable(),
    url: z.url(),
  }),
});

const eventSchema = z.union([
  quoteEventSchema,
  quoteEventSchema.extend({ type: z.literal("webhook.test"), data: z.object({ webhookId: z.string() }) }),
]);

const promised = new Map<string, z.ZodType>(
  Object.entries(OUTPUTS).flatMap(([router, names]) =>
    Object.entries<z.ZodType>(names).map(([name, schema]) => [`${router}.${name}`, schema]),
  ),
);

const uri = (id: string): string => `#/components/schemas/${id}`;
const json = (schema: object): object => ({ "application/json": { schema } });

function securityOf(path: string, access: Access): object[] {
  return access === "anyone" ? [] : [...(takesKeys(path) ? [{ apiKey: [] }] : []), { session: [] }];
}

/** OpenAPI 3.1, from the schemas that the procedures check their input with, and those of their answers. */
export function describeProcedures(router: AnyTRPCRouter, origin: string): object {
  const named = z.registry<{ id: string }>();
  function reference(id: string, schema: z.ZodType): object {
    if (!named.has(schema)) named.add(schema, { id });
    return { $ref: uri(named.get(schema)?.id ?? id) };
  }
  reference("Application", applicationSchema);
  reference("Order", orderSchema);
  const refusal = { description: "A refusal", content: json(reference("Refusal", refusalSchema)) };

  function operation(path: string, { type, meta, inputs: [input], output = promised.get(path) }: Definition): object {
    const given = input && {
      required: !input.safeParse(undefined).success,
      content: json(reference(`${path}.input`, input)),
    };
    const data = output ? reference(`${path}.output`, output) : {};
    const answer = { type: "object", properties: { result: { type: "object", properties: { data } } } };
    const described = {
      operationId: path,
      tags: path.split(".", 1),
      description: WHO[meta.access],
      security: securityOf(path, meta.access),
      responses: { 200: { description: "Done", content: json(answer) }, default: refusal },
    };
    return type === "query"
      ? { get: { ...described, parameters: given ? [{ name: "input", in: "query", ...given }] : [] } }
      : { post: { ...described, requestBody: given ?? { content: json({ type: "object" }) } } };
  }

  const procedures = Object.entries<{ _def: Definition }>(router._def.procedures);
  const paths = Object.fromEntries(procedures.map(([path, { _def }]) => [`/api/trpc/${path}`, operation(path, _def)]));
  const delivery = {
    description: "Signed as the Standard Webhooks specification says. The data of an accepted quote is also an Order.",
    requestBody: { content: json(reference("Event", eventSchema)) },
    responses: { "2XX": { description: "Taken. Any other answer but 410 is tried again" } },
  };
  const { schemas } = z.toJSONSchema(named, { uri, io: "input", unrepresentable: "any" });
  return {
    openapi: "3.1.0",
    info: { title: "Fuso", version: manifest.version, description: manifest.description },
    servers: [{ url: origin }],
    paths,
    webhooks: { event: { post: delivery } },
    components: {
      // A component is no document of its own.
      schemas: Object.fromEntries(Object.entries(schemas).map(([id, { $id, $schema, ...schema }]) => [id, schema])),
      securitySchemes: {
        apiKey: { type: "http", scheme: "bearer" },
        session: {
          type: "apiKey",
          in: "cookie",
          name: `${origin.startsWith("https:") ? "__Secure-" : ""}authjs.session-token`,
        },
      },
    },
  };
}
