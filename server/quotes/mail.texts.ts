import { defineTexts } from "@/lib/i18n";

export const quoteMailTexts = defineTexts({
  "pt-BR": {
    open: "Abrir o orçamento",
    subject: (number: string, news: string) => `Orçamento ${number}: ${news}`,
    received: "recebemos seu pedido",
    receivedBody: "Recebemos seu pedido de orçamento. Avisaremos por e-mail quando os preços estiverem prontos.",
    requested: (customer: string) => `novo pedido de ${customer}`,
    requestedBody: (customer: string) => `${customer} pediu um orçamento destes itens:`,
    issued: (revision: number) => `revisão ${revision} emitida`,
    issuedBody: (revision: number, total: string, day: string) =>
      `A revisão ${revision} do seu orçamento está em anexo. O total é ${total}, válido até ${day}.`,
    issuedNext:
      "Na página do orçamento você pode aceitar, recusar ou pedir alterações. O link de aprovação dispensa conta: quem o tiver pode ler e aceitar a proposta.",
    approve: "Ler e aprovar, sem conta",
    signedBy: (name: string) => `Aceito pelo link de aprovação, por ${name}.`,
    purchaseOrder: (number: string) => `Ordem de compra: ${number}`,
    signUpHint: "Para abrir a página do orçamento, entre ou crie uma conta com este endereço de e-mail e confirme-o.",
    answered: { accept: "aceito", decline: "recusado", requestChanges: "alterações pedidas" },
    answeredBody: (customer: string, revision: number, answer: string) =>
      `${customer} respondeu à revisão ${revision}: ${answer}.`,
    acceptedBody: (revision: number, total: string) =>
      `Registramos seu aceite da revisão ${revision}, no total de ${total}. Entraremos em contato para os próximos passos.`,
    withdrawn: "retirado",
    withdrawnBody: (author: string) => `${author} retirou o orçamento.`,
    message: "nova mensagem",
    messageBody: (author: string) => `${author} escreveu:`,
    assigned: "atribuído a você",
    assignedBody: (author: string, customer: string) => `${author} passou a você o orçamento de ${customer}.`,
  },
  en: {
    open: "Open the quote",
    subject: (number, news) => `Quote ${number}: ${news}`,
    received: "we received your request",
    receivedBody: "We received your quote request. We will write to you when the prices are ready.",
    requested: (customer) => `new request from ${customer}`,
    requestedBody: (customer) => `${customer} asked for a quote of these lines:`,
    issued: (revision) => `revision ${revision} issued`,
    issuedBody: (revision, total, day) =>
      `Revision ${revision} of your quote is attached. The total is ${total}, valid until ${day}.`,
    issuedNext:
      "On the quote's page you can accept it, decline it or ask for changes. The approval link needs no account: whoever has it can read and accept the proposal.",
    approve: "Read and approve, with no account",
    signedBy: (name) => `Accepted through the approval link, by ${name}.`,
    purchaseOrder: (number) => `Purchase order: ${number}`,
    signUpHint: "To open the quote's page, sign in or create an account with this e-mail address, and verify it.",
    answered: { accept: "accepted", decline: "declined", requestChanges: "changes requested" },
    answeredBody: (customer, revision, answer) => `${customer} answered revision ${revision}: ${answer}.`,
    acceptedBody: (revision, total) =>
      `We recorded your acceptance of revision ${revision}, for a total of ${total}. We will be in touch about the next steps.`,
    withdrawn: "withdrawn",
    withdrawnBody: (author) => `${author} withdrew the quote.`,
    message: "new message",
    messageBody: (author) => `${author} wrote:`,
    assigned: "assigned to you",
    assignedBody: (author, customer) => `${author} passed the quote for ${customer} to you.`,
  },
});
