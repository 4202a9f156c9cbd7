import { defineTexts, type Locale } from "../i18n";
import { formatNumber } from "../quantities/numbers";
import { formatSize } from "./size";
import { readTradeCode } from "./trade-code";

const searchTexts = defineTexts({
  "pt-BR": {
    size: (size: string) => `Lido como ${size}.`,
    inch: (size: string) => `Lido como ${size}, em polegadas: um fuso métrico parecido tem outro passo.`,
    noLead: (diameter: string) => `Lido como Ø${diameter} mm: o código não informa o passo.`,
  },
  en: {
    size: (size) => `Read as ${size}.`,
    inch: (size) => `Read as ${size}, in inches: a similar metric screw has another lead.`,
    noLead: (diameter) => `Read as Ø${diameter} mm: the code does not tell the lead.`,
  },
});

/** The size that a search spells, to stand under its box. */
export function searchNote(search: string, locale: Locale): string | undefined {
  const spelled = readTradeCode(search);
  if (!spelled) return undefined;
  const t = searchTexts[locale];
  if (spelled.leadMm === undefined) return t.noLead(formatNumber(spelled.diameterMm, locale, 3));
  return (spelled.inch ? t.inch : t.size)(formatSize(spelled.diameterMm, spelled.leadMm, locale));
}
