import { expect, test } from "vitest";
import { clientAddress } from "@/server/http/client";
import { limitRate } from "@/server/request/rate-limit";
import { setEnvironment } from "@/server/runtime/environment";
import { contextFor } from "@/test/support/api";
import { testDatabase } from "@/test/support/database";

test.each([
  ["192.0.2.7", "192.0.2.7"],
  ["192.0.2.7:51234", "192.0.2.7"],
  ["198.51.100.1, 192.0.2.7:51234", "192.0.2.7"],
  ["2001:db8::7", "2001:db8::7"],
  ["[2001:db8::7]", "2001:db8::7"],
  ["[2001:DB8:0::7]:51234", "2001:db8::7"],
  ["::ffff:192.0.2.7", "192.0.2.7"],
  ['for=198.51.100.1, for="[2001:db8::7]:4711";proto=https', "2001:db8::7"],
  ["2001:db8:1:2:3:4:5:6:46532", "2001:db8:1:2:3:4:5:6"],
  ["::ffff:192.0.2.7:4000", "192.0.2.7"],
  ['for="192.0.2.7:_x"', "192.0.2.7"],
  ["proto=https;For=192.0.2.7", "192.0.2.7"],
  ["192.0.2.7, unknown", "127.0.0.1"],
  [undefined, "127.0.0.1"],
])("behind a proxy that says %s, the client is %s", (header, expected) => {
  const request = { headers: { proxy: header }, socket: { remoteAddress: "::ffff:127.0.0.1" } };
  expect(clientAddress(request, "proxy")).toBe(expected);
});

test("the addresses of one IPv6 /64 share a rate limit, and no others do", async () => {
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1 / 60 });
  const outcomes = [];
  for (const clientAddress of ["2001:db8:0:1::1", "2001:db8::1:a:b:c:d", "2001:db8::1", "192.0.2.1", "192.0.2.2"]) {
    const used = limitRate(contextFor(testDatabase(), null, { clientAddress }), "file");
    outcomes.push(await used.catch(({ kind }) => kind));
  }
  expect(outcomes).toEqual([undefined, "rateLimited", undefined, undefined, undefined]);
});
