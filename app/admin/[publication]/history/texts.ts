import { defineTexts } from "@/lib/i18n";

export const historyTexts = defineTexts({
  "pt-BR": {
    lead: "Uma versão publicada nunca muda. Voltar a uma antiga é publicá-la de novo, com outro número.",
    published: (version: number) => `A versão ${version} foi publicada e já está em vigor.`,
    search: "Buscar por nota, pessoa ou versão",
    none: "Nenhuma versão encontrada",
    headings: ["Versão", "Quando", "Quem", "Por quê", "Ações"],
    current: "Em vigor",
    commandLine: "Linha de comando",
    shipped: (sources: string) => `Catálogo inicial: ${sources}`,
    restoredFrom: (version: number) => `Igual à versão ${version}`,
    whatChanged: "O que mudou",
    from: "Da versão",
    to: "Para a versão",
    nothing: "Nenhuma",
    compare: "Comparar versões",
    comparing: (from: number, to: number) =>
      from === 0
        ? `Tudo o que há na versão ${to}.`
        : `O que muda da versão ${from} para a versão ${to}, célula por célula.`,
    same: "As duas versões são iguais",
    rollBackTo: (version: number) => `Voltar à versão ${version}`,
    rollBackNoteHelp: "Por que voltar. Fica no histórico, com o seu nome.",
    rollBackEffect: {
      catalog: "Vale na hora para todos. Os preços não mudam, e o que está no rascunho continua nele.",
      prices: "Vale na hora para os novos orçamentos. O catálogo não muda, e o que está no rascunho continua nele.",
    },
    rollBack: (old: number, next: number) => `Republicar a ${old} como versão ${next}`,
  },
  en: {
    lead: "A published version never changes. Rolling back publishes an old one anew, under the next number.",
    published: (version) => `Version ${version} is published and in force.`,
    search: "Search by note, person or version",
    none: "No version found",
    headings: ["Version", "When", "Who", "Why", "Actions"],
    current: "In force",
    commandLine: "Command line",
    shipped: (sources) => `First catalog: ${sources}`,
    restoredFrom: (version) => `Same as version ${version}`,
    whatChanged: "What changed",
    from: "From version",
    to: "To version",
    nothing: "None",
    compare: "Compare versions",
    comparing: (from, to) =>
      from === 0
        ? `All that version ${to} holds.`
        : `What changes from version ${from} to version ${to}, cell by cell.`,
    same: "The two versions are the same",
    rollBackTo: (version) => `Roll back to version ${version}`,
    rollBackNoteHelp: "Why you roll back. It stays in the history, with your name.",
    rollBackEffect: {
      catalog: "It takes effect at once for everybody. Prices do not change, and what is in the draft stays there.",
      prices:
        "It takes effect at once for new quotes. The catalog does not change, and what is in the draft stays there.",
    },
    rollBack: (old, next) => `Publish ${old} anew as version ${next}`,
  },
});
