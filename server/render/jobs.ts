import { writeStep } from "../cad/step";
import { writeDatasheet } from "../pdf/datasheet-pdf";
import { unprintableIn } from "../pdf/font";
import { writeProductionPdf } from "../pdf/production-pdf";
import { writeQuotePdf } from "../pdf/quote/quote-pdf";

/** What a render process can make. */
export const JOBS = {
  datasheet: writeDatasheet,
  quotePdf: writeQuotePdf,
  production: writeProductionPdf,
  unprintable: unprintableIn,
  step: writeStep,
};
export type Jobs = typeof JOBS;
