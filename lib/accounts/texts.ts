import { defineTexts } from "../i18n";

export const accountTexts = defineTexts({
  "pt-BR": {
    roles: { customer: "Cliente", sales: "Vendas", admin: "Administração" },
    rateLimited: (minutes: number) => `Muitas tentativas em pouco tempo. Tente de novo em ${minutes} min.`,
    wrongCredentials: "E-mail ou senha incorretos.",
    wrongPassword: "Esta não é a sua senha atual.",
    emailTaken: "Já existe uma conta com este e-mail. Entre nela ou redefina a senha.",
    deadLink: "Este link venceu ou já foi usado.",
    otherAccountsLink: "Este link foi enviado para outra conta. Saia desta e entre com o e-mail que o recebeu.",
    lastAdmin: "Esta é a última conta de administração ativa. Dê esse papel a outra pessoa antes.",
    unverifiedStaff: "Esta pessoa ainda não confirmou o e-mail. Envie um convite com o novo papel.",
    alreadyMember: "Este e-mail já tem conta. Mude o papel dela ou reative-a na lista.",
  },
  en: {
    roles: { customer: "Customer", sales: "Sales", admin: "Admin" },
    rateLimited: (minutes) => `Too many attempts in a short time. Try again in ${minutes} min.`,
    wrongCredentials: "Wrong e-mail or password.",
    wrongPassword: "This is not your current password.",
    emailTaken: "An account with this e-mail exists. Sign in to it or reset its password.",
    deadLink: "This link has expired or has been used.",
    otherAccountsLink: "This link was sent to another account. Sign out, then sign in with the address that got it.",
    lastAdmin: "This is the last active admin. Give somebody else that role first.",
    unverifiedStaff: "This person has not verified their address. Send an invitation with the new role.",
    alreadyMember: "This address has an account. Change its role or enable it in the list.",
  },
});
