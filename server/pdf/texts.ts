import { defineTexts } from "@/lib/i18n";

/** What only paper says. The words that a PDF shares with its page are in that page's texts. */
export const pdfTexts = defineTexts({
  "pt-BR": {
    page: (page: number, pages: number) => `Página ${page} de ${pages}`,
    sample: "EXEMPLO",
    sampleNotice: "Documento de exemplo: empresas, pessoas e preços são fictícios.",
    datasheet: "Folha de dados",
    titles: { request: "Pedido de orçamento", issued: "Orçamento", preview: "Prévia de orçamento" },
    previewNotice: "Prévia não emitida: os preços são estimativas sem compromisso e não obrigam o fornecedor.",
    requestNotice: "Este é um pedido, não uma proposta. Preços e prazos virão no orçamento emitido.",
    message: "Mensagem do cliente",
    drawings: "O desenho e as medidas de cada item estão nas páginas seguintes.",
    annexFollows: "O cálculo vem depois, em anexo.",
    annex: "Anexo de cálculo",
  },
  en: {
    page: (page, pages) => `Page ${page} of ${pages}`,
    sample: "SAMPLE",
    sampleNotice: "Sample document: its companies, people and prices are fictitious.",
    datasheet: "Datasheet",
    titles: { request: "Quote request", issued: "Quote", preview: "Quote preview" },
    previewNotice: "Preview, not issued: its prices are non-binding estimates and do not bind the seller.",
    requestNotice: "This is a request, not a proposal. Prices and lead times come with the issued quote.",
    message: "Customer's message",
    drawings: "Each line's drawing and dimensions are on the following pages.",
    annexFollows: "The calculation comes after them, as an annex.",
    annex: "Calculation annex",
  },
});
