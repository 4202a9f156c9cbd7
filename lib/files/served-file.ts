const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  dxf: "image/vnd.dxf",
  jpg: "image/jpeg",
  json: "application/json",
  pdf: "application/pdf",
  png: "image/png",
  step: "model/step",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
} as const;

/** A file as a procedure returns it: plain JSON. */
export interface ServedFile {
  filename: string;
  contentType: string;
  base64: string;
}

/** The name may be a user's text: only its letters, digits, dots and dashes are kept, so it is safe in a header. */
export function safeFilename(name: string, extension: string): string {
  const stem = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w.]+/g, "-")
    .slice(0, 100)
    .replace(/^[.-]+|[.-]+$/g, "");
  return `${stem || "fuso"}.${extension}`;
}

export function servedFile(name: string, extension: keyof typeof CONTENT_TYPES, content: Buffer): ServedFile {
  return {
    filename: safeFilename(name, extension),
    contentType: CONTENT_TYPES[extension],
    base64: content.toString("base64"),
  };
}

/** The files of a sheet: its datasheet, its drawing and its model. */
export const SHEET_FILE_FORMATS = ["pdf", "dxf", "step"] as const;
export type SheetFileFormat = (typeof SHEET_FILE_FORMATS)[number];
