import type { z } from "zod";
import { listInput } from "@/lib/input/paging";
import { type Finding, isBlocking } from "@/lib/tables/finding";
import type { AdminContext } from "../request/context";
import { type ChangesPage, pageOfChanges } from "./compare";
import { readDraft } from "./draft";
import { checkDraft } from "./findings";
import { publicationName } from "./inputs";

export const reviewInput = listInput.extend({ book: publicationName });

const FINDINGS_SHOWN = 50;

/** The first few of them; the grid's filters list the rest. */
export interface SomeFindings {
  total: number;
  first: Finding[];
}

export interface Review {
  publishedVersion: number;
  revision: number;
  changes: ChangesPage;
  errors: SomeFindings;
  /** On the rows that the draft touches. The others' were accepted when they were published. */
  warnings: SomeFindings;
}

function some(findings: Finding[]): SomeFindings {
  return { total: findings.length, first: findings.slice(0, FINDINGS_SHOWN) };
}

export async function reviewDraft({ db }: AdminContext, input: z.output<typeof reviewInput>): Promise<Review> {
  const { published, revision, tables, edits, findings } = await checkDraft(db, await readDraft(db, input.book));
  const touched = new Set(edits.map(({ tableName, key }) => `${tableName} ${key}`));
  return {
    publishedVersion: published.version,
    revision,
    changes: pageOfChanges(published, tables, input),
    errors: some(findings.filter(isBlocking)),
    warnings: some(
      findings.filter((finding) => !isBlocking(finding) && touched.has(`${finding.table} ${finding.rowKey}`)),
    ),
  };
}
