import { defineTexts } from "@/lib/i18n";

// No mail to an unproven address quotes what a stranger typed, so none can carry a stranger's message.
export const accountMailTexts = defineTexts({
  "pt-BR": {
    verify: {
      subject: "Confirme seu e-mail",
      paragraphs: [
        "Uma conta foi criada com este e-mail. Confirme que ele é seu para ver também os orçamentos que nossa equipe abrir para você.",
        "O link vale por 7 dias. Se não foi você quem criou a conta, abra o link e escolha redefinir a senha: quem a criou perde o acesso.",
      ],
      label: "Confirmar e-mail",
    },
    reset: {
      subject: "Redefina sua senha",
      paragraphs: [
        "Recebemos um pedido para redefinir a senha da sua conta.",
        "O link vale por 1 hora e funciona uma vez. Se não foi você quem pediu, ignore esta mensagem: sua senha continua a mesma.",
      ],
      label: "Escolher nova senha",
    },
    invitation: (inviter: string, role: string) => ({
      subject: "Seu convite para criar uma conta",
      paragraphs: [
        `${inviter} convidou você para o configurador de fusos de esferas, com o papel: ${role}.`,
        "O link vale por 7 dias e funciona uma vez.",
      ],
      label: "Aceitar o convite",
    }),
    passwordChanged: {
      subject: "Sua senha foi alterada",
      paragraphs: [
        "A senha da sua conta foi alterada, e as sessões abertas em outros aparelhos foram encerradas.",
        "Se não foi você, redefina a senha agora.",
      ],
      label: "Redefinir a senha",
    },
    changeEmail: {
      subject: "Confirme seu novo e-mail",
      paragraphs: [
        "Recebemos um pedido para passar uma conta para este e-mail.",
        "O link vale por 1 hora e funciona uma vez. Se não foi você quem pediu, ignore esta mensagem.",
      ],
      label: "Confirmar o novo e-mail",
    },
    emailChanged: (email: string) => ({
      subject: "O e-mail da sua conta foi alterado",
      paragraphs: [`Sua conta agora usa o e-mail ${email}.`, "Se não foi você, fale conosco agora."],
      label: "Abrir o site",
    }),
    secondFactorOn: {
      subject: "Verificação em duas etapas ativada",
      paragraphs: ["Entrar na sua conta agora pede também um código.", "Se não foi você, fale conosco agora."],
      label: "Ver a segurança da conta",
    },
    secondFactorOff: {
      subject: "Verificação em duas etapas desativada",
      paragraphs: ["Entrar na sua conta agora pede só a senha.", "Se você não pediu isso, troque a senha agora."],
      label: "Ver a segurança da conta",
    },
  },
  en: {
    verify: {
      subject: "Verify your e-mail address",
      paragraphs: [
        "An account was created with this address. Verify that it is yours to also see the quotes that our team starts for you.",
        "The link lasts 7 days. If you did not create the account, open the link and choose to reset the password: whoever created it loses access.",
      ],
      label: "Verify address",
    },
    reset: {
      subject: "Reset your password",
      paragraphs: [
        "We were asked to reset the password of your account.",
        "The link lasts 1 hour and works once. If you did not ask for it, ignore this message: your password stays as it is.",
      ],
      label: "Choose a new password",
    },
    invitation: (inviter, role) => ({
      subject: "Your invitation to create an account",
      paragraphs: [
        `${inviter} has invited you to the ball screw configurator, with the role: ${role}.`,
        "The link lasts 7 days and works once.",
      ],
      label: "Accept the invitation",
    }),
    passwordChanged: {
      subject: "Your password was changed",
      paragraphs: [
        "The password of your account was changed, and its sessions on other devices were ended.",
        "If this was not you, reset the password now.",
      ],
      label: "Reset the password",
    },
    changeEmail: {
      subject: "Confirm your new e-mail address",
      paragraphs: [
        "We were asked to move an account to this address.",
        "The link lasts 1 hour and works once. If you did not ask for it, ignore this message.",
      ],
      label: "Confirm the new address",
    },
    emailChanged: (email) => ({
      subject: "Your account's address was changed",
      paragraphs: [`Your account now uses the address ${email}.`, "If this was not you, contact us now."],
      label: "Open the site",
    }),
    secondFactorOn: {
      subject: "Two-step verification is on",
      paragraphs: ["Signing in to your account now takes a code too.", "If this was not you, contact us now."],
      label: "See the account's security",
    },
    secondFactorOff: {
      subject: "Two-step verification is off",
      paragraphs: [
        "Signing in to your account now takes only the password.",
        "If you did not ask for this, change the password now.",
      ],
      label: "See the account's security",
    },
  },
});
