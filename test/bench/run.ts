// `npm run bench [part…]`. It prints figures and never fails on a slow one: timings belong to no test.
import { cpus } from "node:os";
import { benchEditor, benchPublishing, benchSelection, benchStall } from "./catalog";
import { benchIssuing, benchMemory, benchWhileRendering } from "./files";
import { benchKeystroke } from "./keystroke";
import { benchLists } from "./lists";
import { printHeading } from "./report";
import { benchPage, benchScripts, benchSelect } from "./requests";
import { startSite } from "./site";

// Memory comes first: a heap that the other parts had grown would hide a leak.
const PARTS = {
  memory: benchMemory,
  lists: benchLists,
  select: benchSelect,
  page: benchPage,
  scripts: benchScripts,
  keystroke: benchKeystroke,
  rendering: benchWhileRendering,
  issuing: benchIssuing,
  selection: benchSelection,
  publishing: benchPublishing,
  stall: benchStall,
  editor: benchEditor,
};

// `workshop` is the released name of `publishing`.
const asked = process.argv.slice(2).map((name) => (name === "workshop" ? "publishing" : name));
if (asked.some((name) => !(name in PARTS))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}\n`);
const site = await startSite(1);
try {
  printHeading();
  for (const [name, bench] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) await bench(site);
} finally {
  await site.stop();
}
