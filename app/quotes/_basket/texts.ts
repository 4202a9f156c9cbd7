import { defineTexts } from "@/lib/i18n";

export const basketTexts = defineTexts({
  "pt-BR": {
    title: "Pedir peças avulsas",
    lead: "Junte as peças num só pedido de orçamento. As quantidades você informa ao enviá-lo.",
    add: "Adicionar ao pedido",
    added: "No pedido",
    addShaft: "Adicionar o fuso",
    addUnit: "Adicionar o mancal",
    cutLength: "Comprimento do corte",
    shaftGrade: "Classe do fuso",
    count: (count: number) => (count === 1 ? "1 peça no seu pedido." : `${count} peças no seu pedido.`),
    open: "Ver e enviar o pedido",
    more: "Mais peças do catálogo",
  },
  en: {
    title: "Ask for parts alone",
    lead: "Collect parts in one quote request. You give the quantities when you send it.",
    add: "Add to request",
    added: "In the request",
    addShaft: "Add the shaft",
    addUnit: "Add the support unit",
    cutLength: "Cut length",
    shaftGrade: "Shaft grade",
    count: (count) => (count === 1 ? "1 part in your request." : `${count} parts in your request.`),
    open: "See and send the request",
    more: "More parts from the catalog",
  },
});
