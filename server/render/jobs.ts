import { writeStep } from "../cad/step";
import { writeQuotePdf } from "../pdf/quote/quote-pdf";

/** What a render process can make. */
export const JOBS = { quotePdf: writeQuotePdf, step: writeStep };
export type Jobs = typeof JOBS;
