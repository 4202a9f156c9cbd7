export const MAX_ATTACHMENT_MB = 10;
export const MAX_ATTACHMENT_BYTES = MAX_ATTACHMENT_MB * 2 ** 20;
/** On one quote, from both sides together. */
export const MAX_ATTACHMENTS = 20;
export const MAX_QUOTE_ATTACHMENTS_MB = 50;

interface AttachmentType {
  extensions: string[];
  contentType: string;
  /** How such a file starts, read as Latin-1. Formats that are plain text have no fixed start. */
  signature?: RegExp;
}

const OFFICE = "application/vnd.openxmlformats-officedocument";

/** Drawings, photos and purchase orders. Nothing that a browser or a desktop would run. */
const TYPES: AttachmentType[] = [
  { extensions: ["pdf"], contentType: "application/pdf", signature: /%PDF-/ },
  { extensions: ["jpg", "jpeg"], contentType: "image/jpeg", signature: /^\xff\xd8\xff/ },
  { extensions: ["png"], contentType: "image/png", signature: /^\x89PNG/ },
  { extensions: ["webp"], contentType: "image/webp", signature: /^RIFF.{4}WEBP/s },
  { extensions: ["heic"], contentType: "image/heic", signature: /^.{4}ftyp/s },
  { extensions: ["dxf"], contentType: "image/vnd.dxf" },
  { extensions: ["dwg"], contentType: "image/vnd.dwg", signature: /^AC\d/ },
  { extensions: ["step", "stp"], contentType: "model/step" },
  { extensions: ["xlsx"], contentType: `${OFFICE}.spreadsheetml.sheet`, signature: /^PK/ },
  { extensions: ["docx"], contentType: `${OFFICE}.wordprocessingml.document`, signature: /^PK/ },
  { extensions: ["csv"], contentType: "text/csv" },
  { extensions: ["txt"], contentType: "text/plain" },
  { extensions: ["eml"], contentType: "message/rfc822" },
];

export const ATTACHMENT_EXTENSIONS = TYPES.flatMap(({ extensions }) => extensions);

/** By the name's ending. Undefined for a type that is not taken. */
export function attachmentType(name: string): (AttachmentType & { extension: string }) | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  const type = TYPES.find(({ extensions }) => extensions.includes(extension));
  return type && { ...type, extension };
}
