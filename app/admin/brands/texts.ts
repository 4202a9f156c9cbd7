import { defineTexts } from "@/lib/i18n";

export const brandTexts = defineTexts({
  "pt-BR": {
    title: "Marcas vendidas",
    lead: "O que você deixa de oferecer sai dos resultados e do catálogo. Orçamentos e links existentes continuam abrindo.",
    offer: (name: string) => `Oferecer ${name}`,
    nuts: (count: number) => (count === 1 ? "1 castanha" : `${count} castanhas`),
    unpublished: "No rascunho",
    toReview: "Os clientes só veem as mudanças depois de publicadas.",
    review: "Revisar e publicar",
    confirm: "Vendo todas estas",
    confirmed: "Anotado.",
  },
  en: {
    title: "Brands sold",
    lead: "What you stop offering leaves the results and the catalog. Existing quotes and links still open.",
    offer: (name) => `Offer ${name}`,
    nuts: (count) => (count === 1 ? "1 nut" : `${count} nuts`),
    unpublished: "In the draft",
    toReview: "Customers see the changes only once they are published.",
    review: "Review and publish",
    confirm: "I sell all of these",
    confirmed: "Noted.",
  },
});
