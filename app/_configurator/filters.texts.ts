import { defineTexts } from "@/lib/i18n";

export const filterTexts = defineTexts({
  "pt-BR": {
    title: "Filtros",
    search: "Código",
    manufacturer: "Fabricante",
    series: "Série",
    nominalDiameterMm: "Diâmetro",
    leadMm: "Passo",
    maxBodyDiameterMm: "D máx. (mm)",
    maxLengthMm: "L máx. (mm)",
    zeroBacklash: "Folga zero",
    apply: "Filtrar",
  },
  en: {
    title: "Filters",
    search: "Code",
    manufacturer: "Manufacturer",
    series: "Series",
    nominalDiameterMm: "Diameter",
    leadMm: "Lead",
    maxBodyDiameterMm: "Max D (mm)",
    maxLengthMm: "Max L (mm)",
    zeroBacklash: "Zero backlash",
    apply: "Filter",
  },
});
