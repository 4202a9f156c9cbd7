import { expect, test } from "vitest";
import { servedFile } from "@/lib/files/served-file";

test.each([
  ["Orçamento 2026/0001", "Orcamento-2026-0001.pdf"],
  ["RFSW2510-2.5P", "RFSW2510-2.5P.pdf"],
  ['x"\r\nSet-Cookie: a=b', "x-Set-Cookie-a-b.pdf"],
  ["../../etc", "etc.pdf"],
  ["丝杠", "fuso.pdf"],
])("%j is served as %s", (name, filename) => {
  expect(servedFile(name, "pdf", Buffer.from("%PDF")).filename).toBe(filename);
});
