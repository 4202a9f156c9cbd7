import { randomInt } from "node:crypto";
import { createServer } from "node:net";

function isPortFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer().once("error", () => resolve(false));
    probe.listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
  });
}

/** A free loopback port: the preferred one, or one below the range that the system gives to outgoing connections. */
export async function freePort(preferred?: number): Promise<number> {
  const candidates = Array.from({ length: 50 }, () => randomInt(20_000, 32_000));
  for (const port of preferred ? [preferred, ...candidates] : candidates) if (await isPortFree(port)) return port;
  throw new Error("No port on 127.0.0.1 is free.");
}
