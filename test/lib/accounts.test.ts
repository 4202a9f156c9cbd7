import { expect, test } from "vitest";
import { sameSitePath } from "@/lib/accounts/sign-in";
import { formatTaxId, taxIdSchema } from "@/lib/input/tax-id";

test("a path on this site comes back with its whole query", () => {
  const path = "/quotes/new?nut=BF.25.05&configuration=1&configuration=2&name=a%26b+c#lines";
  expect(sameSitePath(path)).toBe(path);
});

test.each([
  null,
  "",
  "report",
  "https://example.com",
  "//example.com",
  "/\\example.com",
  "/\t/example.com",
  "/.//example.com",
  "//",
  "javascript:void(0)",
])("%j leads home", (next) => expect(sameSitePath(next)).toBe("/"));

test.each(["12.ABC.345/01DE-35", "00.000.000/0001-91", "529.982.247-25"])("%s is valid, however it is typed", (id) => {
  for (const typed of [id, ` ${id.toLowerCase()} `, id.replace(/\W/g, "")])
    expect(formatTaxId(taxIdSchema.parse(typed))).toBe(id);
});

test.each(["12.ABC.345/01DE-36", "00.000.000/0000-00", "111.111.111-11", "529.982.247-25x", "5299822472"])(
  "%s is not valid",
  (id) => {
    expect(taxIdSchema.safeParse(id).success).toBe(false);
  },
);
