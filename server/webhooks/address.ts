import ipaddr from "ipaddr.js";

/** What a seller's own network uses. Link-local is not among them: cloud hosts serve their credentials there. */
const OWN_NETWORK = ["loopback", "private", "uniqueLocal", "carrierGradeNat"];
/** IPv6 outside this is unassigned, or another spelling of IPv4. */
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

export function mayConnectTo(address: string, allowPrivate: boolean): boolean {
  const parsed = ipaddr.process(address);
  const range = parsed.range();
  if (range === "unicast") return parsed.kind() === "ipv4" || parsed.match(GLOBAL_IPV6);
  return allowPrivate && OWN_NETWORK.includes(range);
}

/** Judges a host that needs no resolver. `URL` has already turned the likes of `0x7f.1` into dotted form. */
export function isRefusedHost({ hostname }: URL, allowPrivate: boolean): boolean {
  const host = /(^|\.)localhost\.?$/.test(hostname) ? "127.0.0.1" : hostname.replace(/^\[|\]$/g, "");
  return ipaddr.isValid(host) && !mayConnectTo(host, allowPrivate);
}
