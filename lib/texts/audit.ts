import { defineTexts } from "../i18n";

export const auditTexts = defineTexts({
  "pt-BR": {
    title: "Auditoria",
    lead: "O que a equipe fez, do mais recente ao mais antigo.",
    search: "Pessoa, ação ou objeto",
    when: "Quando",
    who: "Quem",
    action: "Ação",
    subject: "Objeto",
    details: "Detalhes",
    commandLine: "Linha de comando",
    empty: "Nenhum registro encontrado",
    detailNames: { role: "Papel", previousRole: "Papel anterior", fields: "Campos", note: "Nota", table: "Tabela", rows: "Linhas", from: "Versão de origem", added: "Novas", changed: "Alteradas", unchanged: "Iguais", group: "Grupo", search: "Filtro", revision: "Revisão", totalCents: "Total", confirmedFailingLines: "Itens reprovados confirmados", assignee: "Responsável", discarded: "Rascunho descartado" },
  },
  en: {
    title: "Audit log",
    lead: "What the staff did, newest first.",
    search: "Person, action or subject",
    when: "When",
    who: "Who",
    action: "Action",
    subject: "Subject",
    details: "Details",
    commandLine: "Command line",
    empty: "No entries found",
    detailNames: { role: "Role", previousRole: "Previous role", fields: "Fields", note: "Note", table: "Table", rows: "Rows", from: "From version", added: "Added", changed: "Changed", unchanged: "Unchanged", group: "Group", search: "Filter", revision: "Revision", totalCents: "Total", confirmedFailingLines: "Failing lines confirmed", assignee: "Assignee", discarded: "Draft discarded" },
  },
});
