import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import { request as httpRequest, type OutgoingHttpHeaders } from "node:http";
import { request as httpsRequest } from "node:https";
import type { LookupFunction } from "node:net";
import { isRefusedHost, mayConnectTo } from "./address";

export const ANSWER_WITHIN_S = 15;

export interface Network {
  allowPrivate: boolean;
  resolve?: (hostname: string) => Promise<LookupAddress[]>;
}

/** The socket connects to what this returns, so a name cannot answer the check with one address and it with another. */
function guardedLookup({ allowPrivate, resolve = (name) => lookup(name, { all: true }) }: Network): LookupFunction {
  return (hostname, { all }, done) => {
    resolve(hostname).then(
      (found) => {
        const allowed = found.filter(({ address }) => mayConnectTo(address, allowPrivate));
        const [first] = allowed;
        if (!first) done(Object.assign(new Error("Refused address"), { code: "refusedAddress" }), "");
        else done(null, all ? allowed : first.address, first.family);
      },
      (error: NodeJS.ErrnoException) => done(error, ""),
    );
  };
}

/**
 * Gives the answer's status, `refusedAddress`, `timeout`, or the system's code for why there was no answer.
 * It follows no redirect and reads no body.
 */
export function post(url: URL, headers: OutgoingHttpHeaders, body: string, network: Network): Promise<string> {
  if (isRefusedHost(url, network.allowPrivate)) return Promise.resolve("refusedAddress");
  const signal = AbortSignal.timeout(ANSWER_WITHIN_S * 1000);
  const send = url.protocol === "https:" ? httpsRequest : httpRequest;
  return new Promise((settle) => {
    send(url, { method: "POST", headers, signal, agent: false, lookup: guardedLookup(network) }, (answer) => {
      settle(String(answer.statusCode));
      answer.destroy();
    })
      .on("error", ({ code = "failed" }: NodeJS.ErrnoException) => settle(signal.aborted ? "timeout" : code))
      .on("close", () => settle("failed"))
      .end(body);
  });
}
