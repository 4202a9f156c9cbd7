import { createHmac } from "node:crypto";

/** What an authenticator app shows, worked out from RFC 6238 without the server's library. */
export function appCode(base32: string, at = new Date()) {
  const bits = [...base32].map((letter) =>
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(letter).toString(2).padStart(5, "0"),
  );
  const key = Buffer.from(
    bits
      .join("")
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2)),
  );
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(at.getTime() / 30_000)));
  const mac = createHmac("sha1", key).update(counter).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, "0");
}

/** Starts setting up a second factor, and gives the input that confirms it. */
export async function startedFactor(api, currentPassword: string) {
  await api.account.startSecondFactor({ currentPassword });
  const { secret } = (await api.account.secondFactor()).setup;
  return { secret, code: appCode(secret) };
}

export async function enrol(api, currentPassword: string) {
  const { secret, code } = await startedFactor(api, currentPassword);
  return { secret, code, ...(await api.account.confirmSecondFactor({ code })) };
}
