import type { Locale } from "../../i18n";
import type { TableName } from "../rows";
import { importedColumns } from "../tables";
import type { FileFinding } from "./fault";
import { columnLetter } from "./grid";
import type { Layout } from "./layout";

export interface DescribedFinding extends Omit<FileFinding, "message" | "position"> {
  /** Where it is in the file, such as `F`, and what the file calls that column or else what we do. */
  columnLetter: string | null;
  header: string | null;
  message: string;
}

export function describeFinding(
  { position, message, ...finding }: FileFinding,
  table: TableName,
  { headers }: Layout,
  locale: Locale,
): DescribedFinding {
  const column = importedColumns(table).find(({ key }) => key === finding.column);
  return {
    ...finding,
    columnLetter: position === null ? null : columnLetter(position),
    header: headers[position ?? -1]?.slice(0, 80) || (column?.label[locale] ?? null),
    message: message[locale],
  };
}
