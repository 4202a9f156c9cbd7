import { defineTexts } from "../i18n";

export const cellTexts = defineTexts({
  "pt-BR": {
    yes: "sim",
    no: "não",
    notation: (example: string) => `Escreva como neste exemplo: ${example}`,
    text: (max: number) => `Use letras ou algarismos, até ${max} caracteres.`,
    cents: "Use no máximo duas casas decimais.",
  },
  en: {
    yes: "yes",
    no: "no",
    notation: (example) => `Write it as in this example: ${example}`,
    text: (max) => `Use letters or digits, up to ${max} characters.`,
    cents: "Use at most two decimals.",
  },
});
