import { defineTexts } from "../i18n";

export const inputTexts = defineTexts({
  "pt-BR": {
    range: (min: string, max: string) => `Informe um número de ${min} a ${max}.`,
    wholeRange: (min: string, max: string) => `Informe um número inteiro de ${min} a ${max}.`,
    between: (min: string, max: string) => `Informe um número maior que ${min} e menor que ${max}.`,
    required: "Preencha este campo.",
    tooLong: (max: string) => `Use no máximo ${max} caracteres.`,
    tooShort: (min: string) => `Use pelo menos ${min} caracteres.`,
    tooMany: (max: string) => `Use no máximo ${max} itens.`,
    tooFew: (min: string) => `Inclua pelo menos ${min}.`,
    oneOf: (options: string) => `Escolha uma destas opções: ${options}.`,
    unknownKey: (key: string) => `Campo desconhecido: ${key}.`,
    email: "Informe um e-mail como nome@empresa.com.br.",
    date: "Informe uma data válida (AAAA-MM-DD).",
    invalid: "Este valor não é válido.",
  },
  en: {
    range: (min, max) => `Enter a number from ${min} to ${max}.`,
    wholeRange: (min, max) => `Enter a whole number from ${min} to ${max}.`,
    between: (min, max) => `Enter a number over ${min} and under ${max}.`,
    required: "Fill in this field.",
    tooLong: (max) => `Use at most ${max} characters.`,
    tooShort: (min) => `Use at least ${min} characters.`,
    tooMany: (max) => `Use at most ${max} items.`,
    tooFew: (min) => `Include at least ${min}.`,
    oneOf: (options) => `Choose one of: ${options}.`,
    unknownKey: (key) => `Unknown field: ${key}.`,
    email: "Enter an address such as name@company.com.",
    date: "Enter a valid date (YYYY-MM-DD).",
    invalid: "This value is not valid.",
  },
});
