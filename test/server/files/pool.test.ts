import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { once, setMaxListeners } from "node:events";
import { getPriority } from "node:os";
import { setImmediate } from "node:timers/promises";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { LANES } from "@/server/render/lanes";
import { render, stopRenderers } from "@/server/render/pool";
import { unsavedDraft } from "../../support/access";
import { apiFor } from "../../support/api";
import { db, line, PASSING, person } from "../quotes/support";
import { documentOf, lineOf, VISITOR } from "./documents";

const started: ChildProcess[] = [];
let filesMade = 0;
subscribe("child_process", ({ process }) => {
  started.push(process);
  process.on("message", (message) => (filesMade += message.result ? 1 : 0));
});

const alive = () => started.filter((child) => child.exitCode === null && !child.killed);
const STAFF = { ...VISITOR, currentActor: async () => ({ id: "staff", role: "sales" }) };
const visitor = (host: number, signal?: AbortSignal) => ({ ...VISITOR, clientAddress: `192.0.2.${host}`, signal });

const BLANK = documentOf({ lines: [] });
const LONG = documentOf({ lines: Array(6).fill(lineOf()) });
/** A document that was never printed. */
const fresh = (like = BLANK) => ({ ...like, message: crypto.randomUUID() });

/** The start of the file, or the kind of refusal. */
function print(asker = VISITOR, document = fresh()) {
  return render("quotePdf", [document], asker).then(
    (file) => file.subarray(0, 5).toString(),
    (error) => error.kind ?? "failed",
  );
}

/** Gives every process of a lane a job and pauses it there, so that what comes next must queue. */
const paused = new Set<ChildProcess>();
async function occupy(lane: keyof typeof LANES, asker = visitor(99)) {
  const jobs = Array.from({ length: LANES[lane].processes }, () =>
    print(asker, fresh(lane.endsWith("Long") ? LONG : BLANK)),
  );
  await setImmediate();
  for (const child of alive()) {
    process.kill(child.pid, "SIGSTOP");
    paused.add(child);
  }
  return jobs;
}

function resume() {
  for (const child of alive()) if (paused.has(child)) process.kill(child.pid, "SIGCONT");
  paused.clear();
}
afterEach(resume);

test("a render process has a low priority, and another takes over when it is killed", async () => {
  await print();
  const first = started.at(-1);
  expect(getPriority(first.pid)).toBeGreaterThanOrEqual(10);
  first.kill("SIGKILL");
  await once(first, "exit");
  expect(await print()).toBe("%PDF-");
  expect(started.at(-1)).not.toBe(first);
});

test("a job that throws fails alone", async () => {
  expect(await Promise.all([print(VISITOR, { ...BLANK, seller: null }), print()])).toEqual(["failed", "%PDF-"]);
});

test("every kind of file is made once, however many ask for it, together or later", async () => {
  const [buyer, sales] = [await person("customer"), await person("sales")];
  const { id } = await buyer.api.quote.request({ lines: [line()] });
  await sales.api.quote.saveDraft(unsavedDraft(await sales.api.quote.editor({ id })));
  const everybody = [buyer.api, buyer.api, apiFor(db, null), sales.api];
  const kinds = [
    () => everybody.map((api) => api.file.datasheet({ choice: PASSING })),
    () => everybody.map((api) => api.file.cad({ choice: PASSING, format: "step" })),
    () => [buyer, buyer, sales, sales].map(({ api }) => api.quote.pdf({ id })),
    () => [sales, sales].map(({ api }) => api.quote.previewPdf({ id })),
  ];
  for (const ask of kinds) {
    filesMade = 0;
    const files = [...(await Promise.all(ask())), ...(await Promise.all(ask()))];
    expect(new Set(files.map(({ base64 }) => base64)).size).toBe(1);
    expect(filesMade).toBe(1);
  }
});

test("a waiting job is dropped when the last who asked for it leaves, and no sooner", async () => {
  filesMade = 0;
  const ahead = await occupy("downloads");
  const leaving = new AbortController();
  const [shared, abandoned] = [fresh(), fresh()];
  const left = [shared, abandoned, abandoned].map((document, host) => print(visitor(host, leaving.signal), document));
  const stayed = print(visitor(7), shared);
  await setImmediate();
  leaving.abort();
  left.push(print(visitor(1, leaving.signal)));
  expect(await Promise.all(left)).toEqual(Array(4).fill("unavailable"));

  resume();
  expect(await Promise.all([stayed, print(), ...ahead])).not.toContain("unavailable");
  expect(filesMade).toBe(ahead.length + 2);
});

test("a full queue turns away only the caller who filled it, and the others do not wait for all of theirs", async () => {
  const leaving = new AbortController();
  setMaxListeners(200, leaving.signal);
  const greedy = visitor(1, leaving.signal);
  filesMade = 0;
  const jobs = await occupy("downloads", greedy);
  while (jobs.length < 100) jobs.push(print(greedy));
  expect(await print(greedy)).toBe("unavailable");
  const other = print(visitor(2));
  expect(await jobs.at(-1), "the newest gives up its place").toBe("unavailable");

  resume();
  expect(await other).toBe("%PDF-");
  leaving.abort();
  // Those under way, the one whose turn was next, the other's, and what further processes made meanwhile.
  expect(filesMade).toBeLessThanOrEqual(LANES.downloads.processes === 1 ? 3 : 50);
  await Promise.all(jobs);
});

test("short jobs pass long ones, and staff pass downloads, even with a file that a customer asked for first", async () => {
  await stopRenderers();
  await occupy("downloadsLong");
  await occupy("deskLong", STAFF);
  expect(await print()).toBe("%PDF-");

  await occupy("downloads");
  const document = fresh();
  const customers = print(visitor(1), document);
  expect(await Promise.all([print(STAFF), print(STAFF, document), customers])).toEqual(Array(3).fill("%PDF-"));
});

test("stopping refuses what is unfinished and ends every process", async () => {
  const jobs = [...(await occupy("downloadsLong")), print(VISITOR, fresh(LONG))];
  await setImmediate();
  await stopRenderers();
  expect(new Set(await Promise.all(jobs))).toEqual(new Set(["unavailable"]));
  await expect.poll(() => started.some((child) => child.connected), { timeout: 30_000 }).toBe(false);
});

test("a job that hangs is given up after two minutes, with its process, and the next is made", async () => {
  await stopRenderers();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const hung = await occupy("downloads");
  const processes = alive();
  const next = print();
  await setImmediate();

  vi.advanceTimersByTime(119_999);
  expect(processes.some(({ killed }) => killed)).toBe(false);
  vi.advanceTimersByTime(1);
  expect(processes.every(({ killed }) => killed)).toBe(true);
  expect(new Set(await Promise.all(hung))).toEqual(new Set(["unavailable"]));
  expect(await next).toBe("%PDF-");
});

test("stopping does not wait for a render process that a signal has already ended", { timeout: 30_000 }, async () => {
  await print();
  const renderer = alive().at(-1);
  process.kill(renderer.pid, "SIGTERM");
  await once(renderer, "exit");
  await expect(stopRenderers()).resolves.toBeUndefined();
});
