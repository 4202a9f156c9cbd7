import { chromium } from "@playwright/test";
import { chromiumPath } from "@/e2e/support/chromium";
import { inTurns } from "./measure";
import { print } from "./report";
import type { Site } from "./site";

/** Lighthouse's slow 4G, as DevTools applies it to each request. */
const SLOW_LINK = { offline: false, latency: 562.5, downloadThroughput: 188_743, uploadThroughput: 86_400 };

/** From a keystroke to new results on screen, and the requests that it takes, against one empty request on that link. */
export async function benchKeystroke({ url }: Site) {
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-background-networking"] });
  try {
    const page = await browser.newPage();
    await page.goto(url, { waitUntil: "networkidle" });
    await (await page.context().newCDPSession(page)).send("Network.emulateNetworkConditions", SLOW_LINK);
    const requests: string[] = [];
    // Chromium may fetch the tab's icon again when the address changes. Nothing waits for that.
    page.on("request", (request) => request.url().includes("/icon.svg") || requests.push(request.url()));

    let [massKg, mostRequests] = [100, 0];
    const typed = async () => {
      const before = await page.locator("#results").textContent();
      requests.length = 0;
      const start = performance.now();
      await page.locator("#massKg").fill(String((massKg += 50)));
      await page.waitForFunction((old) => document.querySelector("#results").textContent !== old, before);
      mostRequests = Math.max(mostRequests, requests.length);
      return performance.now() - start;
    };
    const pinged = () =>
      page.evaluate(async () => {
        const start = performance.now();
        await (await fetch("/api/trpc/health.ping")).text();
        return performance.now() - start;
      });
    const [value, baseline] = await inTurns(7, [typed, pinged]);
    const what = "From a keystroke to new results on a slow mobile link, against one round trip";
    print({ what, unit: "ms", value, baseline, target: { atMost: 2 } });
    print({ what: "Requests for that keystroke", unit: "", value: mostRequests, baseline: 1, target: { atMost: 1 } });
  } finally {
    await browser.close();
  }
}
