import { MAX_ATTACHMENT_BYTES } from "@/lib/quote/attachments";
import type { Upload } from "@/server/quotes/attachments";

/** Reads what `AttachmentField` sends, to just past the limit. Undefined where no file was chosen. */
export async function uploadIn(data: FormData): Promise<Upload | undefined> {
  const file = data.get("file");
  if (!(file instanceof File) || file.size === 0) return undefined;
  const content = Buffer.from(await file.slice(0, MAX_ATTACHMENT_BYTES + 1).arrayBuffer());
  return { name: file.name.slice(-200), contentBase64: content.toString("base64") };
}
