"use server";

import { redirect } from "next/navigation";
import { PERCENT } from "@/lib/quantities/measure";
import { PRICE_GROUPS } from "@/lib/prices/adjust";
import { TABLE_NAMES } from "@/lib/tables/rows";
import { isProcedureError } from "@/server/trpc/errors";
import type { ApiInput, ApiOutput } from "@/server/trpc/router";
import { api } from "../../_lib/api";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { knownPublication, versionsOf } from "./publication";
import { publicationTexts } from "./texts";

export async function saveRowsAction(
  input: ApiInput["draft"]["save"],
): Promise<ApiOutput["draft"]["save"] | { failure: string }> {
  try {
    return await (await api()).draft.save(input);
  } catch (error) {
    if (!isProcedureError(error)) throw error;
    return { failure: error.plainMessage };
  }
}

export async function publishAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const publication = knownPublication(text("publication"));
    const { version } = await api.draft.publish({
      book: publication,
      note: text("note"),
      revision: number("revision"),
    });
    redirect(`/admin/${publication}/history?published=${version}`);
  });
}

export async function discardAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const publication = knownPublication(text("publication"));
    await api.draft.discard({ book: publication, revision: number("revision") });
    redirect(`/admin/${publication}`);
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
    const publication = knownPublication(text("publication"));
    const { version } = await versionsOf(api, publication).rollBack({
      version: number("version"),
      currentVersion: number("currentVersion"),
      note: text("note"),
    });
    redirect(`/admin/${publication}/history?published=${version}`);
  });
}

export async function adjustPricesAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const group = PRICE_GROUPS.find((name) => name === text("group"));
    await api.price.raise({
      percent: number("percent", PERCENT),
      group,
      search: text("search"),
      revision: number("revision"),
    });
    redirect("/admin/prices/review");
  });
}

export async function addMissingAction(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, locale }) =>
    publicationTexts[locale].addedMissing((await api.price.addMissing()).rows),
  );
}
