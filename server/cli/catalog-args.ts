import { parseArgs } from "node:util";
import { z } from "zod";
import { LOCALES } from "@/lib/i18n";
import { fieldErrors } from "@/lib/input";
import { unitNamed } from "@/lib/quantities/measure";
import { importedColumns } from "@/lib/tables/tables";
import { versionNote } from "../catalog/inputs";
import { Refusal } from "../request/refusal";
import { fileOptions } from "../tables/source";

const CATALOG_USAGE = `Usage: fuso catalog check FILE [--json]
       fuso catalog import FILE [--publish] [--note TEXT] [--table TABLE]
       fuso catalog export FILE [--table TABLE]

  --table nuts|series|manufacturers|supportUnits|prices   Default: nuts
  --force-unit UNIT            N, kgf, kN, daN or lbf, for ratings whose header states no unit
  --decimal-mark comma|point   For a file in which 16.000 could be read either way
  --sheet NAME                 For a workbook with the table on more than one sheet
  --set COLUMN=VALUE           For all rows, where the file lacks the column. May be repeated
  --estimate-root              Screw less ball diameter where a nut has no root, marked as a doubt
  --lang en|pt-BR              Of findings, and of an exported file's headers and numbers. Default: en`;

const TEXT = { type: "string" } as const;
const FLAG = { type: "boolean" } as const;
const READING = {
  "force-unit": TEXT,
  "decimal-mark": TEXT,
  sheet: TEXT,
  lang: TEXT,
  set: { ...TEXT, multiple: true },
  "estimate-root": FLAG,
} as const;
const OPTIONS = {
  check: { ...READING, json: FLAG },
  import: { ...READING, table: TEXT, publish: FLAG, note: TEXT },
  export: { table: TEXT, lang: TEXT },
};
const MARK_SIGNS: Record<string, string> = { ",": "comma", ".": "point" };

const schema = fileOptions.extend({
  verb: z.enum(["check", "import", "export"]),
  file: z.string(),
  lang: z.enum(LOCALES).default("en"),
  json: z.boolean().default(false),
  publish: z.boolean().default(false),
  note: versionNote.optional(),
});
export type CatalogArgs = z.output<typeof schema>;

const misuse = (cause: string): Refusal => new Refusal("invalid", `${cause}\n\n${CATALOG_USAGE}`);

export function readCatalogArgs([word, ...args]: string[]): CatalogArgs {
  const verb = schema.shape.verb.safeParse(word).data;
  if (!verb) throw misuse("Choose check, import or export.");
  let parsed: { values: Record<string, unknown>; positionals: string[] };
  try {
    parsed = parseArgs({ args, options: OPTIONS[verb], allowPositionals: true });
  } catch (error) {
    throw misuse(error instanceof Error ? error.message : "");
  }
  const { values, positionals } = parsed;
  if (positionals.length !== 1) throw misuse("Name one file.");
  const { "force-unit": unit, "decimal-mark": mark } = values;
  const force = unitNamed(String(unit), { unit: "force" });
  const settings = ((values.set ?? []) as string[]).map((setting) => setting.split(/=(.*)/s, 2));
  const { data, error } = schema.safeParse({
    ...values,
    verb,
    file: positionals[0],
    forceUnit: "name" in force ? force.name : unit,
    fixed: Object.fromEntries(settings.map(([key = "", value = ""]) => [key, value] as const)),
    estimateRoot: values["estimate-root"],
    decimalMark: MARK_SIGNS[String(mark)] ?? mark,
  });
  if (data) {
    const keys = importedColumns(data.table).map(({ key }) => key);
    if (settings.every(([key = "", value]) => value && keys.includes(key))) return data;
    throw misuse(`--set: Write COLUMN=VALUE, with one of: ${keys.join(", ")}.`);
  }
  const option = (field: string): string =>
    `--${field
      .replace(/^fixed.*/, "set")
      .replace(/[A-Z]/g, "-$&")
      .toLowerCase()}`;
  const faults = Object.entries(fieldErrors(error.issues, "en"));
  throw misuse(faults.map(([field, message]) => `${option(field)}: ${message}`).join("\n"));
}
