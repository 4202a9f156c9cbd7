import { exportSTEP, setOC } from "replicad";
import loadKernel from "replicad-opencascadejs";
import { assemblyForm, type DrawnAssembly } from "@/lib/drawing/assembly-form";
import { modelNotes } from "@/lib/drawing/notes";
import { LOCALES } from "@/lib/i18n";
import { nutSolid, shaftSolid } from "./solids";

/** The longest text that the header's schema allows. */
const LONGEST_TEXT = 256;

let kernel: Promise<void> | undefined;

/** A string of ISO 10303-21, with what is not plain ASCII in UTF-16 codes. Apostrophes too: doubled, they trip readers. */
function stepString(text: string): string {
  const code = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `'${text.slice(0, LONGEST_TEXT).replace(/[^ -~]|['\\]/g, (unit) => `\\X2\\${code(unit)}\\X0\\`)}'`;
}

/** Shaft and nut as named solids in millimetres. The header says, in both languages, what is inferred. */
export async function writeStep(drawn: DrawnAssembly): Promise<Buffer> {
  // The kernel would report every export on standard output, which is the server's log.
  await (kernel ??= loadKernel({ print: () => undefined }).then(setOC));
  const form = assemblyForm(drawn);
  const nut = nutSolid(form);
  const parts = [
    { name: "Fuso / Shaft", color: "#b4bcc4", shape: shaftSolid(form) },
    ...(nut
      ? [{ name: `Castanha / Nut ${drawn.nut.code.replace(/[^\w.-]+/g, " ")}`, color: "#5b7ea3", shape: nut }]
      : []),
  ];
  const step = await exportSTEP(parts, { unit: "MM" }).text();
  const notes = LOCALES.flatMap((locale) => modelNotes(drawn, locale));
  const description = `FILE_DESCRIPTION((${notes.map(stepString).join(",\n")}),'2;1');`;
  return Buffer.from(step.replace(/FILE_DESCRIPTION\(.*?\);/s, () => description));
}
