"use server";

import { redirect } from "next/navigation";
import type { FormState } from "@/app/_lib/form-state";
import { type Submission, submit } from "@/app/_lib/submit";
import { MAX_FILE_BYTES } from "@/lib/tables/import/grid";
import { MAX_NEWCOMERS } from "@/lib/tables/import/newcomers";
import { publicationOf, type TableName } from "@/lib/tables/rows";
import type { ApiInput } from "@/server/trpc/router";
import type { ImportState, Preview } from "./state";

type Source = ApiInput["table"]["import"] & { table: TableName };

/** The filled fields under a path, by the rest of their names. */
function cellsAt(path: string, data: FormData, { text }: Submission): Record<string, string> {
  const names = [...data.keys()].filter((name) => name.startsWith(`${path}.`) && text(name).trim() !== "");
  return Object.fromEntries(names.map((name) => [name.slice(path.length + 1), text(name)]));
}

function newcomersOf(table: string, data: FormData, form: Submission): Record<string, string>[] {
  const paths = Array.from({ length: MAX_NEWCOMERS }, (_, index) => `create.${table}.${index}`);
  return paths.filter((path) => data.has(`${path}.manufacturer`)).map((path) => cellsAt(path, data, form));
}

function mappingOf(data: FormData, form: Submission): Source["mapping"] {
  const { text, texts, number } = form;
  if (!data.has("mapping.firstLine")) return undefined;
  return {
    firstLine: number("mapping.firstLine"),
    columns: texts("key").map((key, position) => ({ key: key || null, unit: text(`unit.${position}`) || null })),
    fixed: cellsAt("mapping.fixed", data, form),
  };
}

async function sourceOf(data: FormData, form: Submission): Promise<Source> {
  const upload = await form.file("file", MAX_FILE_BYTES);
  // The procedure checks these against their options.
  const choices = { table: form.text("table"), decimalMark: form.text("decimalMark") || undefined } as Pick<
    Source,
    "table" | "decimalMark"
  >;
  return {
    ...choices,
    contentBase64: upload?.contentBase64 ?? Buffer.from(form.text("text")).toString("base64"),
    sheet: form.text("sheet"),
    mapping: mappingOf(data, form),
    estimateRoot: form.checked("estimateRoot"),
    create: { manufacturers: newcomersOf("manufacturers", data, form), series: newcomersOf("series", data, form) },
  };
}

export async function importAction(_previous: FormState, data: FormData): Promise<ImportState> {
  let preview: Preview | undefined;
  const state = await submit(data, async (form) => {
    const source = await sourceOf(data, form);
    if (data.has("apply")) {
      await form.api.table.import({ ...source, digest: form.text("apply") });
      redirect(`/admin/${publicationOf(source.table)}/review`);
    }
    const [view, page] = form.text("show").split(":");
    const list = { view: view || undefined, page: Number(page ?? 1), search: form.text("search") };
    preview = await form.api.table.preview({ ...source, ...list } as ApiInput["table"]["preview"]);
  });
  if (!state.done) return state;
  // For a browser without JavaScript to show again.
  const values = [...data].filter((entry): entry is [string, string] => typeof entry[1] === "string");
  return { preview, values: Object.fromEntries(values) };
}
