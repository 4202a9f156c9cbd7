import { extractText } from "unpdf";

/** All of a PDF's text as an independent reader finds it, on one line. */
export async function pdfText(pdf: Uint8Array) {
  const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
  return text.replace(/\s+/g, " ");
}
