import { defineTexts } from "@/lib/i18n";

export const pickerTexts = defineTexts({
  "pt-BR": {
    customer: "Cliente",
    customerHelp: "Nome, empresa, CNPJ, telefone ou e-mail.",
    noCustomer: "Nenhum cliente encontrado.",
    newCustomer: (typed: string) => `Cadastrar um cliente novo: “${typed}”`,
    change: "Trocar",
    code: "Código ou medida",
    codeHelp: "Castanha ou mancal: BF.25.05, SFU2505, 25x5, BK20. Ou um código de pedido inteiro.",
    noItem: "Nada no catálogo com este código. Tente a medida, como 25x5.",
    kind: "O que é",
    quantity: "Qtd.",
    noPrice: "sem preço na lista",
    perMetre: (price: string) => `fuso ${price}/m`,
    lastPaid: (price: string, day: string) => `Última compra: ${price} cada, em ${day}`,
  },
  en: {
    customer: "Customer",
    customerHelp: "Name, company, CNPJ, phone or e-mail.",
    noCustomer: "No customer found.",
    newCustomer: (typed) => `Add a new customer: “${typed}”`,
    change: "Change",
    code: "Code or size",
    codeHelp: "A nut or a support unit: BF.25.05, SFU2505, 25x5, BK20. Or a whole order code.",
    noItem: "Nothing in the catalog has this code. Try its size, such as 25x5.",
    kind: "What it is",
    quantity: "Qty",
    noPrice: "not in the price list",
    perMetre: (price) => `shaft ${price}/m`,
    lastPaid: (price, day) => `Last bought: ${price} each, on ${day}`,
  },
});
