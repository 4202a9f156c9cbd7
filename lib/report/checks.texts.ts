import { defineTexts } from "../i18n";

export const checkTexts = defineTexts({
  "pt-BR": {
    statuses: { pass: "Atende", fail: "Não atende", unchecked: "Sem dados" },
    columns: { check: "Verificação", demand: "Aplicação", capacity: "Admissível", margin: "Margem" },
    toConfirm: "A confirmar",
    unlimited: "ilimitada",
    overACentury: "mais de 100 anos",
    shortfall: (name: string, demand: string, capacity: string) => `${name}: exige ${demand}, admite ${capacity}`,
    excess: (name: string, demand: string, capacity: string) => `${name}: ${demand}, para um limite de ${capacity}`,
    lifeShortfall: (name: string, demand: string, capacity: string) => `${name}: ${capacity} de ${demand}`,
  },
  en: {
    statuses: { pass: "Passes", fail: "Fails", unchecked: "No data" },
    columns: { check: "Check", demand: "Demand", capacity: "Capacity", margin: "Margin" },
    toConfirm: "To confirm",
    unlimited: "unlimited",
    overACentury: "over 100 years",
    shortfall: (name, demand, capacity) => `${name}: needs ${demand}, allows ${capacity}`,
    excess: (name, demand, capacity) => `${name}: ${demand}, against a limit of ${capacity}`,
    lifeShortfall: (name, demand, capacity) => `${name}: ${capacity} of ${demand}`,
  },
});
