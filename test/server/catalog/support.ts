import type { Publication, TableName } from "@/lib/tables/rows";
import { apiFor } from "../../support/api";
import { createUser, testDatabase } from "../../support/database";

/** Rated 1,720 kgf, it passes OBR's horizontal example, which needs 1,229. */
export const NUT = "RFSW2510-2.5P";

/** An admin, with the steps that the pages take. */
export async function newAdmin(name = "Sample Admin") {
  const api = apiFor(testDatabase(), await createUser(testDatabase(), "admin", { name }));
  const versions = (book: Publication) => (book === "catalog" ? api.catalog : api.price);
  const row = async (search: string, table: TableName = "nuts") => (await api.draft.rows({ table, search })).rows[0];
  const save = async (table: TableName, ...edits) =>
    (await api.draft.save({ table, edits, typedIn: { locale: "en", force: "kgf" } })).results;
  const of = ({ key, stamp }) => ({ key, stamp });
  const review = (book: Publication = "catalog") => api.draft.review({ book });

  async function edit(search: string, cells: Record<string, string>, table: TableName = "nuts") {
    const [result] = await save(table, { of: of(await row(search, table)), cells });
    return result;
  }
  async function publish(book: Publication = "catalog", note = "Sample note") {
    return (await api.draft.publish({ book, note, revision: (await review(book)).revision })).version;
  }
  async function rollBack(version: number, book: Publication = "catalog") {
    const { currentVersion } = await versions(book).history({});
    return (await versions(book).rollBack({ version, currentVersion, note: "Sample rollback" })).version;
  }
  async function discard(book: Publication = "catalog") {
    await api.draft.discard({ book, revision: (await review(book)).revision });
  }
  /** Leaves the catalog with what version 1 holds, and no draft. */
  async function reset() {
    await discard();
    const { currentVersion } = await api.catalog.history({});
    if ((await api.catalog.compare({ from: currentVersion, to: 1 })).rows.length > 0) await rollBack(1);
  }
  return { api, row, save, of, review, edit, publish, rollBack, discard, reset };
}
