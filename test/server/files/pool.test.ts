import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { getPriority } from "node:os";
import { expect, test } from "vitest";
import { renderQuotePdf } from "@/server/quotes/pdf";
import { render, stopRenderers } from "@/server/render/pool";
import { sheetFor } from "../../support/sheets";
import { documentOf } from "./documents";

const started: ChildProcess[] = [];
subscribe("child_process", ({ process }) => started.push(process));

const isPdf = (file: Buffer) => file.subarray(0, 5).toString() === "%PDF-";
const shortQuote = () => renderQuotePdf(documentOf({ lines: [] }));

test("a render process has a low priority, and another takes over when it is killed", async () => {
  await shortQuote();
  const first = started.at(-1);
  expect(getPriority(first.pid)).toBeGreaterThanOrEqual(10);
  first.kill("SIGKILL");
  await once(first, "exit");
  expect(isPdf(await shortQuote())).toBe(true);
  expect(started.at(-1)).not.toBe(first);
});

test("a job that throws fails alone", async () => {
  await expect(renderQuotePdf(documentOf({ lines: null }))).rejects.toThrow();
  expect(isPdf(await shortQuote())).toBe(true);
});

test("visitors' full queue refuses more of theirs, and still lets a quote be printed", async () => {
  const sheet = sheetFor("BE.40.10", { threadLengthMm: 500, grade: "C7" });
  const queued = Promise.allSettled(Array.from({ length: 100 }, () => render("step", [sheet], "en")));
  const [refused, quote] = [render("step", [sheet], "en"), shortQuote()];
  await expect(refused).rejects.toMatchObject({ kind: "unavailable" });
  expect(isPdf(await quote)).toBe(true);

  await stopRenderers();
  await queued;
  await expect.poll(() => started.filter((child) => child.connected), { timeout: 30_000 }).toEqual([]);
});

test("stopping does not wait for a render process that a signal has already ended", { timeout: 30_000 }, async () => {
  await shortQuote();
  const renderer = started.at(-1);
  process.kill(renderer.pid, "SIGTERM");
  await once(renderer, "exit");
  await expect(stopRenderers()).resolves.toBeUndefined();
});
