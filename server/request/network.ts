import ipaddr from "ipaddr.js";

/** What a limit counts an address as. A subscriber to IPv6 has a whole /64 to choose from. */
export function networkOf(address: string, ipv6Bits = 64): string {
  if (!address.includes(":") || !ipaddr.IPv6.isValid(address)) return address;
  return `${ipaddr.IPv6.networkAddressFromCIDR(`${address}/${ipv6Bits}`).toString()}/${ipv6Bits}`;
}
