import { defineTexts } from "@/lib/i18n";

/** Why a draft or a version is refused. */
export const versionTexts = defineTexts({
  "pt-BR": {
    unknownVersion: {
      catalog: (version: number) => `O catálogo não tem a versão ${version}.`,
      prices: (version: number) => `A lista de preços não tem a versão ${version}.`,
    },
    draftMoved: "O rascunho mudou depois que você o conferiu. Nada foi feito: recarregue a página e confira de novo.",
    tooManyRows: (max: string) => `Uma tabela comporta até ${max} linhas.`,
    nothingToPublish: "O rascunho está igual à versão publicada: não há o que publicar.",
    impossibleRows: (count: number, first: string) =>
      `Corrija as linhas impossíveis antes de publicar (erros: ${count}). ${first}`,
    alreadyCurrent: (version: number) => `O conteúdo da versão ${version} já é o que está em vigor.`,
    newerVersion: (version: number) =>
      `A versão ${version} foi publicada enquanto você conferia. Nada foi feito: recarregue a página e confira de novo.`,
    repeatedKey: (name: string) => `Já existe a linha ${name}. Use outro código ou edite aquela linha.`,
    retireInstead: "Uma castanha publicada não se exclui: tire-a de linha, para que quem a usa receba uma substituta.",
    noPricesToAdjust: "Nenhum preço mudaria com essa busca e esse percentual.",
    priceTooHigh: (code: string, fault: string) => `O novo preço de ${code} sai da faixa. ${fault}`,
  },
  en: {
    unknownVersion: {
      catalog: (version) => `The catalog has no version ${version}.`,
      prices: (version) => `The price list has no version ${version}.`,
    },
    draftMoved: "The draft changed after you reviewed it. Nothing was done: reload the page and review it again.",
    tooManyRows: (max) => `A table holds up to ${max} rows.`,
    nothingToPublish: "The draft equals the published version: there is nothing to publish.",
    impossibleRows: (count, first) => `Mend the impossible rows before publishing (errors: ${count}). ${first}`,
    alreadyCurrent: (version) => `What version ${version} holds is already in force.`,
    newerVersion: (version) =>
      `Version ${version} was published while you were reviewing. Nothing was done: reload the page and review it again.`,
    repeatedKey: (name) => `There is already a row ${name}. Use another code, or edit that row.`,
    retireInstead: "A published nut is not deleted: retire it, so that those who use it are offered a replacement.",
    noPricesToAdjust: "No price would change with this search and percentage.",
    priceTooHigh: (code, fault) => `The new price of ${code} is out of range. ${fault}`,
  },
});
