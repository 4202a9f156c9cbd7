import { defineTexts } from "@/lib/i18n";

export const concernedTexts = defineTexts({
  "pt-BR": {
    lead: "Orçamentos em aberto com um fuso que o cálculo ou o catálogo de hoje julga pior do que foi impresso. O cliente vê o mesmo aviso. Uma nova revisão tira o orçamento desta lista.",
    some: "Há orçamentos em aberto cujo resultado técnico piorou desde que foram impressos.",
    see: "Ver quais",
    checking: "Ainda há orçamentos sendo verificados. Recarregue a página daqui a pouco para ver a lista completa.",
    none: "Nenhum orçamento a rever",
    noneHelp: "O cálculo e o catálogo de hoje confirmam todos os orçamentos em aberto.",
    revise: "Preparar nova revisão",
  },
  en: {
    lead: "Open quotes with a screw that today's calculation or catalog judges worse than was printed. The customer sees the same notice. A new revision takes a quote off this list.",
    some: "Some open quotes have a worse technical result today than when they were printed.",
    see: "See which",
    checking: "Some quotes are still being checked. Reload the page in a moment for the whole list.",
    none: "No quotes to review",
    noneHelp: "Today's calculation and catalog bear out every open quote.",
    revise: "Prepare a new revision",
  },
});
