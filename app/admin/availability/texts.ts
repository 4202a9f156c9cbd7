import { defineTexts } from "@/lib/i18n";

export const stockPageTexts = defineTexts({
  "pt-BR": {
    lead: "O que há em estoque e em quantos dias se entrega. Vale na hora, sem publicar o catálogo. A equipe sempre vê.",
    show: "Mostrar aos clientes",
    showHelp: "Nos resultados e no catálogo. Ao lado de uma castanha recomendada que não há, aparece uma que há.",
    import: "Importar do ERP",
    file: "Planilha",
    fileHelp:
      "Com o código, e o estoque (quantidade, ou sim e não) ou os dias para entrega. Outros produtos são ignorados.",
    tooLarge: (megabytes: number) => `O arquivo passa de ${megabytes} MB.`,
    noFile: "Escolha um arquivo.",
    sheet: "Aba",
    sheetHelp: "Só se o arquivo tiver várias.",
    replace: "O arquivo traz todo o estoque",
    replaceHelp: "O que não estiver nele fica sem informação.",
    done: (count: number) => `Itens atualizados: ${count}.`,
    unknown: (count: number, codes: string) => `Códigos fora do catálogo, ignorados: ${count} (${codes}).`,
    code: "Código",
    updatedAt: "Atualizado em",
    empty: "Nenhum item com estoque informado",
  },
  en: {
    lead: "What is in stock, and in how many days it is delivered. It holds at once, without publishing. Staff always see it.",
    show: "Show it to customers",
    showHelp: "In results and in the catalog. Beside a recommended nut that is not in stock comes one that is.",
    import: "Import from the ERP",
    file: "Spreadsheet",
    fileHelp:
      "With the code, and the stock (a quantity, or yes and no) or the days to deliver. Other goods are ignored.",
    tooLarge: (megabytes) => `The file is over ${megabytes} MB.`,
    noFile: "Choose a file.",
    sheet: "Sheet",
    sheetHelp: "Only if the file has several.",
    replace: "The file holds the whole stock",
    replaceHelp: "Nothing is then known of what it leaves out.",
    done: (count) => `Items updated: ${count}.`,
    unknown: (count, codes) => `Codes outside the catalog, ignored: ${count} (${codes}).`,
    code: "Code",
    updatedAt: "Updated",
    empty: "No item's stock is known",
  },
});
