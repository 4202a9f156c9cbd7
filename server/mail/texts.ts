import { defineTexts } from "@/lib/i18n";

export const mailTexts = defineTexts({
  "pt-BR": {
    linkHelp: "Se o botão não funcionar, copie este endereço no navegador:",
    sample: "Demonstração: os dados desta mensagem são exemplos.",
  },
  en: {
    linkHelp: "If the button does not work, copy this address into your browser:",
    sample: "Demonstration: the data in this message are samples.",
  },
});
