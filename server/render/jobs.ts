import { writeStep } from "../cad/step";
import { writeDatasheet } from "../pdf/datasheet-pdf";
import { writeQuotePdf } from "../pdf/quote/quote-pdf";

/** What a render process can make. */
export const JOBS = { datasheet: writeDatasheet, quotePdf: writeQuotePdf, step: writeStep };
export type Jobs = typeof JOBS;
