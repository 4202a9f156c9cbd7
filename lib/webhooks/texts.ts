import { defineTexts } from "../i18n";

export const webhookFaultTexts = defineTexts({
  "pt-BR": {
    notAnAddress: "Informe um endereço que comece com https:// ou http://.",
    refusedAddress:
      "Este endereço não é público. Para um ERP na sua rede, inicie o Fuso com FUSO_WEBHOOK_ALLOW_PRIVATE=1.",
    tooMany: (most: number) => `Há no máximo ${most} destinos. Exclua um antes.`,
  },
  en: {
    notAnAddress: "Enter an address that starts with https:// or http://.",
    refusedAddress:
      "This address is not public. For an ERP on your own network, start Fuso with FUSO_WEBHOOK_ALLOW_PRIVATE=1.",
    tooMany: (most) => `There can be ${most} endpoints at most. Delete one first.`,
  },
});
