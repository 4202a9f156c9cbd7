import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { basename, extname } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Database } from "@/db/client";
import { isBlocking } from "@/lib/tables/finding";
import { type DescribedFinding, describeFinding } from "@/lib/tables/import/describe";
import type { FileFinding } from "@/lib/tables/import/fault";
import { MAX_FILE_BYTES } from "@/lib/tables/import/grid";
import type { ReadTable } from "@/lib/tables/import/read-table";
import { publicationOf } from "@/lib/tables/rows";
import { readDraft } from "../catalog/draft";
import { publishDraft } from "../catalog/publish";
import { Refusal } from "../request/refusal";
import type { OpenedFile } from "../tables/choose-sheet";
import { exportTable } from "../tables/export-table";
import { writeImport } from "../tables/import-table";
import { readLessons } from "../tables/mappings";
import { checkNutsFile } from "../tables/merge-into-draft";
import { openTableFile, readOpened } from "../tables/read-file";
import { FILE_FORMATS } from "../tables/write-table";
import { type CatalogArgs, readCatalogArgs } from "./catalog-args";

type WithDatabase = <T>(work: (db: Database) => Promise<T>) => Promise<T>;

const OPTION_THAT_SETTLES: Record<string, string> = {
  ambiguousNumber: "--decimal-mark comma|point",
  ambiguousUnit: "--force-unit",
  shaftGrade: "--set grade=C7",
};

async function open(args: CatalogArgs): Promise<OpenedFile> {
  // One byte past the limit is enough to refuse a file of any size.
  const bytes = await buffer(createReadStream(args.file, { end: MAX_FILE_BYTES })).catch((error: Error) => {
    throw new Refusal("invalid", `Cannot read ${args.file}: ${error.message}`);
  });
  return openTableFile(bytes, args, args.lang);
}

function findingLine({ line, columnLetter, header, severity, rule, message }: DescribedFinding): string {
  const column = [columnLetter, header && `"${header}"`].filter(Boolean).join(" ");
  const option = severity === "error" ? OPTION_THAT_SETTLES[rule] : undefined;
  return `line ${line}${column && `, column ${column}`}: ${severity}: ${message}${option ? ` (${option})` : ""}\n`;
}

/** Lists the findings on standard error. */
function report(
  { findings, estimable }: { findings: FileFinding[]; estimable: number },
  { layout }: ReadTable,
  { table, lang, estimateRoot }: CatalogArgs,
): DescribedFinding[] {
  const described = findings.map((finding) => describeFinding(finding, table, layout, lang));
  process.stderr.write(described.map(findingLine).join(""));
  if (estimable > 0 && !estimateRoot) console.error(`Roots that --estimate-root can supply: ${estimable}.`);
  return described;
}

async function check(args: CatalogArgs): Promise<void> {
  const table = await readOpened(await open(args), args);
  const merge = await checkNutsFile(table, args);
  const findings = report(merge, table, args);
  const errors = findings.filter(isBlocking).length;
  const nuts = errors > 0 ? [] : merge.rows.map(({ row }) => row);
  if (args.json) console.log(JSON.stringify({ nuts, findings }, null, 2));
  if (errors > 0) throw new Refusal("invalid", `${args.file} is refused. Errors: ${errors}.`);
  if (!args.json) console.log(`${args.file} can be read. Nuts: ${nuts.length}. Warnings: ${findings.length}.`);
}

async function importFile(args: CatalogArgs, withDatabase: WithDatabase): Promise<void> {
  const file = await open(args);
  const editor = { now: new Date(), locale: args.lang };
  const publication = publicationOf(args.table);
  const note = args.note || `fuso catalog import ${basename(args.file)}`;
  const outcome = await withDatabase((db) =>
    db.transaction(async (tx) => {
      const table = await readOpened(file, { ...args, lessons: await readLessons(tx, args.table) });
      const counts = await writeImport(tx, editor, args, table, (merge) => report(merge, table, args));
      const summary = `${counts.added} added, ${counts.changed} changed, ${counts.unchanged} unchanged.`;
      if ((await readDraft(tx, publication)).edits.length === 0) return `${summary} There is nothing to publish.`;
      if (!args.publish) return `${summary} The draft is not published yet.`;
      return `${summary} Published version ${(await publishDraft(tx, editor, { book: publication, note })).version}.`;
    }),
  );
  console.log(outcome);
}

async function exportFile({ file, table, lang }: CatalogArgs, withDatabase: WithDatabase): Promise<void> {
  const format = FILE_FORMATS.find((ending) => extname(file).toLowerCase() === `.${ending}`);
  if (!format) throw new Refusal("invalid", `The name of ${file} must end in .csv or .xlsx.`);
  const { base64 } = await withDatabase((db) => exportTable({ db, locale: lang }, { table, format }));
  await writeFile(file, base64, "base64").catch((error: Error) => {
    throw new Refusal("invalid", `Cannot write ${file}: ${error.message}`);
  });
  console.log(`Wrote ${file}.`);
}

export async function catalogCommand(argv: string[], withDatabase: WithDatabase): Promise<void> {
  const args = readCatalogArgs(argv);
  await { check, import: importFile, export: exportFile }[args.verb](args, withDatabase);
}
