import { defineTexts } from "../i18n";

export const quoteFaultTexts = defineTexts({
  "pt-BR": {
    price: (min: string, max: string) => `Informe um preço de ${min} a ${max}, sem fração de centavo.`,
    priceCount: (count: number) => `Informe um preço para cada item: são ${count}.`,
    lineSource: "Informe configurationId, ou name e choice.",
    pastDate: (today: string) => `Informe uma data a partir de ${today}.`,
    changed: "O orçamento mudou enquanto você trabalhava. Recarregue a página e confira antes de continuar.",
    oldRevision: (revision: number) =>
      `O orçamento mudou: a revisão em vigor é a ${revision}. Recarregue a página e confira antes de responder.`,
    notAllowed: (status: string) => `Isso não é possível com o orçamento nesta situação: ${status}.`,
    expired: "Este orçamento venceu. Peça uma nova revisão para poder aceitá-lo.",
    failing: (lines: string) => `Há itens que não atendem a uma verificação (${lines}). Confirme para emitir assim.`,
    failingToday: (lines: string) =>
      `Há itens que deixaram de atender no catálogo atual (${lines}). Volte ao editor e verifique-os de novo, para que o PDF avise o cliente.`,
    noCustomer: "O cliente excluiu a conta. Este orçamento fica apenas como registro.",
    notStaff: "Escolha alguém da equipe de vendas com a conta ativa.",
    tooManyMessages: (max: number) => `Este orçamento chegou ao limite de ${max} mensagens.`,
    tooManyToExport: (max: string) => `Há mais de ${max} orçamentos. Use os filtros para exportar em partes.`,
    link: "Cole o endereço do relatório de uma castanha, ou um link de compartilhamento ativo.",
  },
  en: {
    price: (min, max) => `Enter a price from ${min} to ${max}, with no fraction of a centavo.`,
    priceCount: (count) => `Give one price for each line: there are ${count}.`,
    lineSource: "Give configurationId, or name and choice.",
    pastDate: (today) => `Enter a date from ${today} on.`,
    changed: "The quote changed while you were working. Reload the page and look it over before you go on.",
    oldRevision: (revision) =>
      `The quote changed: revision ${revision} is the one in force. Reload the page and look it over before you answer.`,
    notAllowed: (status) => `That is not possible while the quote has this status: ${status}.`,
    expired: "This quote has expired. Ask for a new revision in order to accept it.",
    failing: (lines) => `Some lines fail a check (${lines}). Confirm to issue them as they are.`,
    failingToday: (lines) =>
      `Some lines no longer pass on the current catalog (${lines}). Go back to the editor and check them again, so that the PDF tells the customer.`,
    noCustomer: "The customer deleted their account. This quote stays only as a record.",
    notStaff: "Choose somebody from sales whose account is active.",
    tooManyMessages: (max) => `This quote has reached the limit of ${max} messages.`,
    tooManyToExport: (max) => `There are over ${max} quotes. Use the filters to export them in parts.`,
    link: "Paste the address of a nut's report, or an active share link.",
  },
});
