import { expect, test } from "vitest";
import { emailSchema } from "@/lib/input/contact";

// The ASCII forms are those of Python's `idna` codec.
test.each([
  ["P&D@example.com", "p&d@example.com"],
  ["o'neil+cnc=1@example.com.br", "o'neil+cnc=1@example.com.br"],
  ["ana@construção.example.com", "ana@xn--construo-xza3b.example.com"],
  ["ana@xn--construo-xza3b.example.com", "ana@xn--construo-xza3b.example.com"],
])("%s is kept as %s", (typed, kept) => {
  expect(emailSchema.parse(typed)).toBe(kept);
});

test.each([
  "ana",
  "ana@example",
  "a..b@example.com",
  "a b@example.com",
  "a,b@example.com",
  "<a@example.com>",
  "a@b@ç.com",
])("%s is no address", (typed) => {
  expect(emailSchema.safeParse(typed).success).toBe(false);
});
