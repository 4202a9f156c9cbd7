import { defineTexts } from "../i18n";

export const customerImportTexts = defineTexts({
  "pt-BR": {
    noName: "A linha não tem empresa nem nome.",
    notAName: (cell: string) => `“${cell}” não é um nome. Se a coluna traz códigos ou telefones, mude o seu cabeçalho.`,
    rounded: (cell: string) =>
      `A planilha arredondou este número para ${cell}. Formate a coluna como texto e salve-a de novo.`,
    bothPhones: "Um contato tem um só telefone: onde há os dois, fica o celular.",
    bare: (name: string) => `“${name}” não tem CNPJ, telefone, e-mail nem endereço, e não será cadastrado.`,
    disagrees: (line: number) => `A linha ${line} é do mesmo cliente e tem outro valor. Deixe um só.`,
    tooManyContacts: (max: number) => `Um cliente tem no máximo ${max} contatos.`,
    hasErrors: (line: number, message: string) => `Nada foi importado. Linha ${line}: ${message}`,
    changed: "Um destes cadastros foi alterado durante a importação. Nada foi importado: tente de novo.",
  },
  en: {
    noName: "The row has neither a company nor a name.",
    notAName: (cell) => `“${cell}” is not a name. If the column holds codes or phones, change its header.`,
    rounded: (cell) => `The spreadsheet rounded this number to ${cell}. Format the column as text and save it again.`,
    bothPhones: "A contact has one phone: where there are both, the mobile is kept.",
    bare: (name) => `“${name}” has no CNPJ, phone, e-mail or address, and is not added.`,
    disagrees: (line) => `Line ${line} is of the same customer and has another value. Keep only one.`,
    tooManyContacts: (max) => `A customer has at most ${max} contacts.`,
    hasErrors: (line, message) => `Nothing was imported. Line ${line}: ${message}`,
    changed: "One of these records was changed during the import. Nothing was imported: try again.",
  },
});
