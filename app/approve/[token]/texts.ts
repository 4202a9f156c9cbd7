import { defineTexts } from "@/lib/i18n";

export const approvalTexts = defineTexts({
  "pt-BR": {
    title: "Aprovação de orçamento",
    approve: "Aprovar a compra",
    name: "Seu nome",
    nameHelp: "Fica registrado com o aceite.",
    open: "Confira a proposta e aprove-a aqui mesmo. Não é preciso ter conta.",
    accepted: "Este orçamento foi aceito. A equipe de vendas entrará em contato.",
    expired: "A validade terminou. Peça ao fornecedor que a prorrogue: este mesmo link mostrará a nova revisão.",
    changing: "Esta proposta está sendo revista. Este mesmo link mostrará a nova revisão.",
    closed: "Esta proposta não está mais em vigor. Para retomá-la, fale com o fornecedor.",
    missing: "Este link não abre um orçamento",
    missingHelp: "Ele pode ter sido revogado, ou copiado pela metade. Peça outro a quem o enviou.",
  },
  en: {
    title: "Quote approval",
    approve: "Approve the purchase",
    name: "Your name",
    nameHelp: "It is recorded with the acceptance.",
    open: "Look the proposal over and approve it here. You need no account.",
    accepted: "This quote has been accepted. Sales will be in touch.",
    expired: "Its validity has ended. Ask the seller to extend it: this same link will show the new revision.",
    changing: "This proposal is being revised. This same link will show the new revision.",
    closed: "This proposal is no longer in force. To take it up again, talk to the seller.",
    missing: "This link opens no quote",
    missingHelp: "It may have been revoked, or copied in part. Ask whoever sent it for another.",
  },
});
