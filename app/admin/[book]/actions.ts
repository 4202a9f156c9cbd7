"use server";

import { redirect } from "next/navigation";
import { TABLE_NAMES } from "@/lib/catalog/rows";
import { PRICE_GROUPS } from "@/lib/prices/raise";
import { workshopTexts } from "@/lib/texts/workshop";
import { isProcedureError } from "@/server/trpc/errors";
import type { ApiInput, ApiOutput } from "@/server/trpc/router";
import { api } from "../../_lib/api";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { knownBook, versionsOf } from "./book";

export async function saveRowsAction(
  input: ApiInput["draft"]["save"],
): Promise<ApiOutput["draft"]["save"] | { failure: string }> {
  try {
    return await (await api()).draft.save(input);
  } catch (error) {
    if (!isProcedureError(error)) throw error;
    return { failure: error.message };
  }
}

export async function publishAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const book = knownBook(text("book"));
    const { version } = await api.draft.publish({ book, note: text("note"), revision: number("revision") });
    redirect(`/admin/${book}/history?published=${version}`);
  });
}

export async function discardAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const book = knownBook(text("book"));
    await api.draft.discard({ book, revision: number("revision") });
    redirect(`/admin/${book}`);
  });
}

export async function undoAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const table = TABLE_NAMES.find((name) => name === text("table")) ?? "nuts";
    await api.draft.undo({ table, key: text("key"), revision: number("revision") });
  });
}

export async function rollBackAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const book = knownBook(text("book"));
    const { version } = await versionsOf(api, book).rollBack({
      version: number("version"),
      currentVersion: number("currentVersion"),
      note: text("note"),
    });
    redirect(`/admin/${book}/history?published=${version}`);
  });
}

export async function raiseAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const group = PRICE_GROUPS.find((name) => name === text("group"));
    await api.price.raise({ percent: number("percent"), group, search: text("search"), revision: number("revision") });
    redirect("/admin/prices/review");
  });
}

export async function addMissingAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, locale }) =>
    workshopTexts[locale].addedMissing((await api.price.addMissing()).rows),
  );
}
