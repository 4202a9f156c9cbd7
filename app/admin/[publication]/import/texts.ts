import { defineTexts } from "@/lib/i18n";
import type { PreviewView } from "@/lib/tables/import/views";

type Counts = Record<PreviewView, number>;

export const importTexts = defineTexts({
  "pt-BR": {
    title: "Importar",
    lead: "As linhas entram no rascunho: as novas são incluídas, as que já existem são atualizadas e nenhuma é removida. Colunas que a tabela não tem mantêm seus valores. Um arquivo exportado serve de modelo.",
    back: "Voltar ao rascunho",
    tables: "Tabela a importar",
    working: "Lendo e conferindo a tabela…",
    sourceStep: "1. Tabela",
    file: "Arquivo",
    fileHelp: (megabytes: number, rows: string) =>
      `CSV, TSV, XLSX, ODS ou XLS, com até ${megabytes} MB e ${rows} linhas.`,
    sheet: "Aba",
    sheetHelp: "Só é preciso se mais de uma aba tiver esta tabela.",
    paste: "Ou cole a tabela",
    pasteHelp: "Copie de uma planilha ou de um catálogo, com o cabeçalho se houver.",
    read: "Ler a tabela",
    columnsStep: "2. Colunas e unidades",
    columnsRead: (read: number, all: number) => `${read} de ${all} lidas`,
    columnsHelp:
      "Confira cada coluna pelos seus valores: o cabeçalho de uma tabela copiada pode vir deslocado. O que você ajustar é lembrado para tabelas com este cabeçalho.",
    toErrors: (count: number) => (count === 1 ? "Ver o erro na prévia" : `Ver os ${count} erros na prévia`),
    column: "Coluna",
    firstValues: "Primeiros valores",
    readAs: "Ler como",
    unit: "Unidade",
    meaningOf: (letter: string) => `Ler a coluna ${letter} como`,
    unitOf: (letter: string) => `Unidade da coluna ${letter}`,
    leaveOut: "Não ler",
    chooseUnit: "Escolha…",
    leftOut: "O que a tabela não traz",
    fixedHelp: "O que você digitar aqui vale para todas as linhas.",
    otherValues: "Outros valores para todas as linhas",
    estimateRoot: "Estimar o diâmetro de raiz: o do fuso menos o da esfera",
    estimateRootHelp: (count: number) =>
      `Falta em ${count === 1 ? "1 castanha" : `${count} castanhas`}. A estimativa fica marcada como dado duvidoso, nos relatórios também, até ser confirmada.`,
    create: {
      manufacturers: (name: string) => `Criar o fabricante ${name}`,
      series: (name: string) => `Criar a série ${name}`,
    },
    createHelp: {
      manufacturers:
        "O limite DN é o maior produto do diâmetro de raiz (mm) pela rotação (rpm). Para comparar, a OBR indica 50.000 e 70.000.",
      series: "A forma define o desenho. A pré-carga é uma parte da carga dinâmica: 0 se não houver.",
    },
    firstLine: "Primeira linha de dados",
    firstLineHelp: "As linhas acima dela são título e cabeçalho.",
    decimalMark: "Separador decimal",
    decimalMarkHelp: "Decide se 16.000 é dezesseis ou dezesseis mil.",
    fromFile: "O que a tabela mostrar",
    marks: { comma: "Vírgula: 1.234,5", point: "Ponto: 1,234.5" },
    update: "Atualizar a prévia",
    previewStep: "3. Prévia",
    summary: ({ error, warning, added, changed }: Counts): string => {
      if (error > 0)
        return `${error === 1 ? "1 erro impede" : `${error} erros impedem`} a importação. Corrija a tabela ou ajuste as colunas. Nada foi alterado.`;
      if (added + changed === 0) return "A tabela é igual ao rascunho: não há o que importar.";
      return warning > 0 ? "A tabela pode ser importada. Leia os avisos antes." : "A tabela pode ser importada.";
    },
    outdated: "Você mudou as colunas. Atualize a prévia para ver o resultado.",
    lists: "Listas da prévia",
    views: { error: "Erros", warning: "Avisos", changed: "Alteradas", added: "Novas", unchanged: "Iguais" },
    search: "Buscar item",
    line: "Linha",
    item: "Item",
    finding: "Problema",
    emptyList: "Nada nesta lista.",
    apply: (count: number, figure: string) => `Importar ${figure} ${count === 1 ? "linha" : "linhas"} para o rascunho`,
    applyHelp: "Os clientes só veem a mudança depois que você publicar.",
  },
  en: {
    title: "Import",
    lead: "The rows go into the draft: new ones are added, existing ones are updated and none is removed. Columns that the table lacks keep their values. An exported file serves as a template.",
    back: "Back to the draft",
    tables: "Table to import",
    working: "Reading and checking the table…",
    sourceStep: "1. Table",
    file: "File",
    fileHelp: (megabytes, rows) => `CSV, TSV, XLSX, ODS or XLS, with up to ${megabytes} MB and ${rows} rows.`,
    sheet: "Sheet",
    sheetHelp: "Needed only if more than one sheet holds this table.",
    paste: "Or paste the table",
    pasteHelp: "Copy it from a spreadsheet or a catalog, with its header if it has one.",
    read: "Read the table",
    columnsStep: "2. Columns and units",
    columnsRead: (read, all) => `${read} of ${all} read`,
    columnsHelp:
      "Check each column by its values: the header of a copied table may be out of place. What you adjust is remembered for tables with this header.",
    toErrors: (count) => (count === 1 ? "See the error in the preview" : `See the ${count} errors in the preview`),
    column: "Column",
    firstValues: "First values",
    readAs: "Read as",
    unit: "Unit",
    meaningOf: (letter) => `Read column ${letter} as`,
    unitOf: (letter) => `Unit of column ${letter}`,
    leaveOut: "Leave out",
    chooseUnit: "Choose…",
    leftOut: "What the table leaves out",
    fixedHelp: "What you type here holds for every row.",
    otherValues: "Other values for all rows",
    estimateRoot: "Estimate the root diameter: the screw's less the ball's",
    estimateRootHelp: (count) =>
      `${count === 1 ? "1 nut lacks" : `${count} nuts lack`} it. The estimate is marked as a doubt, in reports too, until it is confirmed.`,
    create: {
      manufacturers: (name) => `Create the manufacturer ${name}`,
      series: (name) => `Create the series ${name}`,
    },
    createHelp: {
      manufacturers:
        "The DN limit is the largest product of root diameter (mm) and speed (rpm). For comparison, OBR states 50,000 and 70,000.",
      series: "The shape sets the drawing. The preload is a share of the dynamic rating: 0 if there is none.",
    },
    firstLine: "First line of data",
    firstLineHelp: "The lines above it are title and header.",
    decimalMark: "Decimal mark",
    decimalMarkHelp: "Decides whether 16.000 is sixteen or sixteen thousand.",
    fromFile: "As the table shows",
    marks: { comma: "Comma: 1.234,5", point: "Point: 1,234.5" },
    update: "Update the preview",
    previewStep: "3. Preview",
    summary: ({ error, warning, added, changed }) => {
      if (error > 0)
        return `${error === 1 ? "1 error stops" : `${error} errors stop`} the import. Correct the table or adjust the columns. Nothing was changed.`;
      if (added + changed === 0) return "The table is the same as the draft: there is nothing to import.";
      return warning > 0 ? "The table can be imported. Read the warnings first." : "The table can be imported.";
    },
    outdated: "You changed the columns. Update the preview to see the result.",
    lists: "Lists of the preview",
    views: { error: "Errors", warning: "Warnings", changed: "Changed", added: "Added", unchanged: "Unchanged" },
    search: "Find an item",
    line: "Line",
    item: "Item",
    finding: "Problem",
    emptyList: "Nothing in this list.",
    apply: (count, figure) => `Import ${figure} ${count === 1 ? "row" : "rows"} into the draft`,
    applyHelp: "Customers see the change only after you publish.",
  },
});
