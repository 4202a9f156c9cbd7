import { defineTexts } from "../i18n";

export const contactTexts = defineTexts({
  "pt-BR": {
    invalidTaxId: "Confira o CNPJ (14 caracteres) ou o CPF (11 dígitos): este não é válido.",
    invalidPhone: "Informe o telefone com DDD, como (11) 3000-0000.",
  },
  en: {
    invalidTaxId: "Check the CNPJ (14 characters) or CPF (11 digits): this one is not valid.",
    invalidPhone: "Enter the number with its area code, such as +55 11 3000-0000.",
  },
});
