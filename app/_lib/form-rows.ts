import { PERCENT } from "@/lib/quantities/measure";
import { MAX_TAX_LINES, type TaxLine } from "@/lib/seller/model";
import type { FormState } from "./form-state";
import type { Submission } from "./submit";

/** The rows of a form's table, such as `taxLines.2`, that have something typed in one of these columns. */
export function filledRows(data: FormData, list: string, columns: string[], maxRows: number): string[] {
  return Array.from({ length: maxRows }, (_, index) => `${list}.${index}`).filter((row) =>
    columns.some((column) => String(data.get(`${row}.${column}`) ?? "").trim() !== ""),
  );
}

/** Empty rows are not sent, so a fault's index is not its row's. Takes the rows that were sent, by their list. */
export function withFaultsAtRows(state: FormState, sent: Record<string, string[]>): FormState {
  const faults = Object.entries(state.fieldErrors ?? {}).map(([path, message]): [string, string] => [
    path.replace(/^(\w+)\.(\d+)/, (start, list: string, index: string) => sent[list]?.[Number(index)] ?? start),
    message,
  ]);
  return { ...state, fieldErrors: Object.fromEntries(faults) };
}

export function filledTaxRows(data: FormData): string[] {
  return filledRows(data, "taxLines", ["label", "ratePercent"], MAX_TAX_LINES);
}

export function taxLineOf(
  { text, number, checked }: Pick<Submission, "text" | "number" | "checked">,
  row: string,
): TaxLine {
  return {
    label: text(`${row}.label`),
    ratePercent: number(`${row}.ratePercent`, PERCENT),
    included: checked(`${row}.included`),
  };
}
