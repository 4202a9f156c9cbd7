import { defineTexts } from "@/lib/i18n";

export const impactTexts = defineTexts({
  "pt-BR": {
    title: "Impacto nos clientes",
    none: "Nenhuma configuração salva e nenhum orçamento aberto mudaria de resultado ou perderia a castanha.",
    counts: (configurations: number, quoteLines: number) =>
      `Configurações salvas afetadas: ${configurations}. Itens de orçamentos abertos afetados: ${quoteLines}.`,
    theyKeepTheirVersion:
      "Todos continuam na versão em que foram feitos, e nenhum PDF emitido muda. A tabela mostra o resultado de cada um no catálogo em vigor e no novo.",
    headings: ["Item", "Cliente", "Castanha", "No catálogo em vigor", "No novo"],
    configuration: "Configuração salva",
    quote: (number: string) => `Orçamento ${number}`,
    status: { offered: "Em linha", retired: "Fora de linha", missing: "Não consta" },
  },
  en: {
    title: "Impact on customers",
    none: "No saved configuration and no open quote would change verdict or lose its nut.",
    counts: (configurations, quoteLines) =>
      `Saved configurations affected: ${configurations}. Lines of open quotes affected: ${quoteLines}.`,
    theyKeepTheirVersion:
      "All stay on the version that they were made with, and no issued PDF changes. The table shows how each fares in the current catalog and in the new one.",
    headings: ["Item", "Customer", "Nut", "In the current catalog", "In the new one"],
    configuration: "Saved configuration",
    quote: (number) => `Quote ${number}`,
    status: { offered: "On offer", retired: "Retired", missing: "Not listed" },
  },
});
