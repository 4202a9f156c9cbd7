import type { Localized } from "../i18n";
import type { TableName } from "./rows";

/** What is wrong with a row, or looks wrong. An error blocks importing and publishing; a warning does not. */
export interface Finding {
  severity: "error" | "warning";
  rule: string;
  table: TableName;
  /** The row's `rowKey`, and what people call it. */
  rowKey: string;
  rowName: string;
  /** The key of the column at fault. */
  column: string;
  message: Localized;
}

export function isBlocking({ severity }: Pick<Finding, "severity">): boolean {
  return severity === "error";
}
