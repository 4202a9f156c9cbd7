import { execFileSync } from "node:child_process";
import { get } from "node:http";
import { expect } from "@playwright/test";
import { prices } from "@/test/support/access";
import { embeddedUrl } from "./support/fuso";
import { test } from "./support/rig";
import { requestSampleQuote, SAMPLE_CHOICE } from "./support/samples";

function renderersOf(serverPid: number) {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).split("\n");
  return lines
    .filter((line) => line.includes("render-worker"))
    .map((line) => line.trim().split(/\s+/).map(Number))
    .flatMap(([pid, parent]) => (parent === serverPid ? pid : []));
}

test("one caller's long PDFs and sizing hold up nobody else", async ({ rig, request }) => {
  const FUSO_DATA_DIR = rig.folder();
  const limits = { FUSO_SIZING_BUDGET: "10", FUSO_RATE_LIMIT_SCALE: "1", FUSO_PROXY_HEADER: "X-Forwarded-For" };
  const { url, pid } = await rig.start({ FUSO_DATA_DIR, ...limits });
  const customer = await rig.client("customer", url, embeddedUrl(FUSO_DATA_DIR));
  const sales = (await rig.client("sales", url, embeddedUrl(FUSO_DATA_DIR))).at(url);

  await test.step("a sale passes a long PDF, which is dropped when its client leaves", async () => {
    const lines = Array(50).fill({ name: "Sample axis", choice: SAMPLE_CHOICE, quantity: 1 });
    const { id } = await customer.at(url).quote.request.mutate({ lines });
    const cookie = (await customer.request.storageState()).cookies
      .map(({ name, value }) => `${name}=${value}`)
      .join("; ");
    const ways = [
      [`/quotes/${id}/pdf`, "text/html"],
      [`/quotes/${id}/pdf`, "*/*"],
      [`/api/trpc/quote.pdf?${new URLSearchParams({ input: JSON.stringify({ id }) })}`, "*/*"],
    ];
    for (const [at, [path, accept]] of ways.entries()) {
      const others = renderersOf(pid);
      const newRenderer = () => renderersOf(pid).find((renderer) => !others.includes(renderer));
      const download = get(url + path, { headers: { cookie, accept } }).on("error", () => undefined);
      await expect.poll(newRenderer, { intervals: [50] }).toBeDefined();
      // Paused, it cannot end by finishing.
      const renderer = newRenderer();
      process.kill(renderer, "SIGSTOP");
      if (at === 0) {
        const short = await requestSampleQuote(customer.at(url));
        expect(await sales.quote.issue.mutate({ id: short.id, ...prices() })).toEqual({ revision: 1 });
      }
      expect(renderersOf(pid)).toContain(renderer);
      download.destroy();
      await expect.poll(() => renderersOf(pid), { message: `${path} as ${accept}` }).not.toContain(renderer);
    }
  });

  await test.step("calls, batches and pages draw on one budget, which is the caller's own", async () => {
    const from = (address: string, path: string) =>
      request.get(url + path, { headers: { "x-forwarded-for": address } });
    const input = { application: SAMPLE_CHOICE.application };
    const call = `/api/trpc/sizing.select?${new URLSearchParams({ input: JSON.stringify(input) })}`;
    const inputs = new URLSearchParams({ batch: "1", input: JSON.stringify({ ...Array(4).fill(input) }) });
    const batch = `/api/trpc/${Array(4).fill("sizing.select")}?${inputs}`;
    for (const path of ["/", call, batch]) expect((await from("2001:db8::1", path)).status()).toBe(200);

    // It refills by one call a minute.
    for (const path of [call, batch, "/"]) {
      const refused = await from("2001:db8::2", path);
      expect(refused.status()).toBe(429);
      expect(Number(refused.headers()["retry-after"])).toBeGreaterThan(0);
      expect(await refused.text()).toContain(path === "/" ? "cálculos demais" : '"code":"TOO_MANY_REQUESTS"');
    }
    expect((await from("2001:db8::2", "/sign-in")).status()).toBe(200);
    expect((await from("2001:db8:0:1::1", call)).status()).toBe(200);
  });
});
