import { defineTexts, type Locale } from "../i18n";
import type { Availability } from "./model";

export const availabilityTexts = defineTexts({
  "pt-BR": {
    title: "Estoque",
    label: "Disponibilidade",
    inStock: "Em estoque",
    onOrder: "Sob encomenda",
    days: (days: number) => (days === 0 ? "entrega imediata" : days === 1 ? "1 dia" : `${days} dias`),
    noColumns: "Falta a coluna do estoque ou a do prazo.",
    isItStock: (header: string) =>
      `Nenhuma coluna foi reconhecida como o estoque. Se for “${header}”, chame-a de “Estoque”; se não, tire-a.`,
    notRead: (headers: string) => `Colunas não lidas: ${headers}.`,
    notStock: (text: string) => `“${text}” não é uma quantidade, nem sim ou não.`,
    repeated: (code: string) => `${code} aparece mais de uma vez. Some os depósitos em uma linha só.`,
    noneKnown: "Nenhum dos códigos está no catálogo, nem é um código no ERP da lista de preços. Nada mudou.",
    atLine: (line: number, message: string) => `Linha ${line}: ${message} Nada mudou.`,
  },
  en: {
    title: "Stock",
    label: "Availability",
    inStock: "In stock",
    onOrder: "To order",
    days: (days) => (days === 0 ? "ships at once" : days === 1 ? "1 day" : `${days} days`),
    noColumns: "The column of the stock, or that of the days to deliver, is missing.",
    isItStock: (header) =>
      `No column was recognized as the stock. If it is “${header}”, call it “Stock”; if not, remove it.`,
    notRead: (headers) => `Columns not read: ${headers}.`,
    notStock: (text) => `“${text}” is neither a quantity nor yes or no.`,
    repeated: (code) => `${code} comes more than once. Add its warehouses up in one row.`,
    noneKnown: "None of the codes is in the catalog, or is an ERP code of the price list. Nothing was changed.",
    atLine: (line, message) => `Line ${line}: ${message} Nothing was changed.`,
  },
});

export function availabilityText({ inStock, daysToDeliver }: Availability, locale: Locale): string {
  const t = availabilityTexts[locale];
  // An ERP writes 0 where no time was ever set.
  const isUnknown = daysToDeliver === null || (daysToDeliver === 0 && !inStock);
  return (inStock ? t.inStock : t.onOrder) + (isUnknown ? "" : `, ${t.days(daysToDeliver)}`);
}
