import { defineTexts } from "@/lib/i18n";

export const httpTexts = defineTexts({
  "pt-BR": {
    malformedAddress: "Este endereço está incompleto ou danificado. Confira se o link foi copiado por inteiro.",
    otherSite: "Este pedido veio de outro site e foi recusado.",
    notJson: "Envie o corpo como application/json.",
    tooLarge: "O envio é grande demais. Volte e envie menos dados ou um arquivo menor.",
    tooManyCalls: (max: number) => `Um lote aceita no máximo ${max} chamadas.`,
    overBudget: "Seu endereço pediu cálculos demais em pouco tempo. Aguarde um instante e tente de novo.",
    reloads: "Esta página se atualiza sozinha.",
    home: "Ir para o configurador",
  },
  en: {
    malformedAddress: "This address is incomplete or damaged. Check that the whole link was copied.",
    otherSite: "This request came from another site and was refused.",
    notJson: "Send the body as application/json.",
    tooLarge: "That is too much to send at once. Go back and send less data or a smaller file.",
    tooManyCalls: (max) => `A batch takes at most ${max} calls.`,
    overBudget: "Your address has asked for too many calculations in a short time. Wait a moment and try again.",
    reloads: "This page reloads by itself.",
    home: "Go to the configurator",
  },
});
