import { defineTexts } from "@/lib/i18n";
import { MAX_ROW_EDITS } from "@/lib/tables/grid";

export const gridTexts = defineTexts({
  "pt-BR": {
    add: "Nova linha",
    copy: "Copiar linha",
    remove: "Excluir linha",
    retire: "Tirar de linha",
    offerAgain: "Voltar a oferecer",
    saving: "Salvando…",
    changedRows: (count: number) =>
      count === 0
        ? "Rascunho sem alterações"
        : count === 1
          ? "1 linha salva no rascunho"
          : `${count} linhas salvas no rascunho`,
    unsavedRows: (count: number) => (count === 1 ? "1 linha não salva" : `${count} linhas não salvas`),
    errors: (count: number) => (count === 1 ? "1 erro" : `${count} erros`),
    toReview: "Conferir e publicar",
    retry: "Tentar de novo",
    leaveUnsaved: "Há linhas que não foram salvas. Sair e perder o que você digitou nelas?",
    needsScript: "A edição na grade precisa de JavaScript. Sem ele, exporte a tabela, edite o arquivo e importe-o.",
    keys: "Setas e Tab movem; no fim da linha, Tab sai da grade. Digite ou tecle Enter para editar; Enter e Tab salvam, Esc desiste. Delete limpa, Ctrl+D repete a célula de cima e Ctrl+V cola um trecho da planilha.",
    selectedRow: "Linha selecionada",
    newRow: "Linha nova",
    publishedAs: (text: string) => `Publicado: ${text}`,
    notSaved: "Esta linha ainda não foi salva",
    doubt: "Dúvida mostrada aos clientes",
    clearDoubt: "Retirar a dúvida",
    paste: {
      tooLong: `Cole até ${MAX_ROW_EDITS} linhas de cada vez. Para mais, use Importar.`,
      tooWide: "Nada foi colado: o trecho tem mais colunas do que cabem a partir desta célula.",
      pastTheEnd:
        "Nada foi colado: o trecho passa da última linha desta página. Inclua a coluna dos códigos ou use Importar.",
    },
    conflict: {
      elsewhere: (row: string) => `Sua edição de ${row} não foi salva: outra pessoa alterou a linha antes.`,
      show: "Ver as duas edições",
      someone: "Outra pessoa",
      changed: (name: string) => `${name} alterou esta linha antes de você`,
      removed: (name: string) => `${name} excluiu ou renomeou esta linha antes de você`,
      theirs: (text: string) => `Agora: ${text}`,
      yours: (text: string) => `Você digitou: ${text}`,
      insist: "Aplicar também a minha edição",
      giveUp: "Desistir da minha",
    },
  },
  en: {
    add: "New row",
    copy: "Copy row",
    remove: "Delete row",
    retire: "Retire",
    offerAgain: "Offer again",
    saving: "Saving…",
    changedRows: (count) =>
      count === 0
        ? "No changes in the draft"
        : count === 1
          ? "1 row saved in the draft"
          : `${count} rows saved in the draft`,
    unsavedRows: (count) => (count === 1 ? "1 row not saved" : `${count} rows not saved`),
    errors: (count) => (count === 1 ? "1 error" : `${count} errors`),
    toReview: "Review and publish",
    retry: "Try again",
    leaveUnsaved: "Some rows are not saved. Leave, and lose what you typed in them?",
    needsScript: "Editing in the grid needs JavaScript. Without it, export the table, edit the file and import it.",
    keys: "Arrows and Tab move; at the end of a row, Tab leaves the grid. Type or press Enter to edit; Enter and Tab save, Esc gives up. Delete clears, Ctrl+D repeats the cell above and Ctrl+V pastes a range from a spreadsheet.",
    selectedRow: "Selected row",
    newRow: "New row",
    publishedAs: (text) => `Published: ${text}`,
    notSaved: "This row is not saved yet",
    doubt: "Doubt shown to customers",
    clearDoubt: "Clear the doubt",
    paste: {
      tooLong: `Paste up to ${MAX_ROW_EDITS} rows at a time. For more, use Import.`,
      tooWide: "Nothing was pasted: the range has more columns than fit from this cell on.",
      pastTheEnd:
        "Nothing was pasted: the range runs past the last row of this page. Include the column of codes, or use Import.",
    },
    conflict: {
      elsewhere: (row) => `Your edit of ${row} is not saved: somebody else changed the row first.`,
      show: "See both edits",
      someone: "Somebody else",
      changed: (name) => `${name} changed this row before you did`,
      removed: (name) => `${name} deleted or renamed this row before you changed it`,
      theirs: (text) => `Now: ${text}`,
      yours: (text) => `You typed: ${text}`,
      insist: "Apply my edit as well",
      giveUp: "Give up mine",
    },
  },
});
