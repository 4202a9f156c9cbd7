import { defineTexts } from "../i18n";

export const SECURITY_LOG_DAYS = 90;

/** Every event that the security log records. The keys are stored, so they never change. */
export const securityEventTexts = defineTexts({
  "pt-BR": {
    signedIn: "Entrou",
    signedInByRecoveryCode: "Entrou com um código de recuperação",
    signedOut: "Saiu",
    signInFailed: "Entrada recusada",
    wrongPassword: "Senha atual incorreta",
    wrongCode: "Código de verificação incorreto",
    wrongKey: "Chave de API recusada",
    forbidden: "Acesso negado",
    rateLimited: "Limite de tentativas atingido",
    passwordChanged: "Alterou a senha",
    passwordReset: "Redefiniu a senha",
    emailChanged: "Alterou o e-mail",
    keyCreated: "Criou uma chave de API",
    keyRevoked: "Revogou uma chave de API",
    secondFactorOn: "Ativou a verificação em duas etapas",
    secondFactorOff: "Verificação em duas etapas desativada",
    recoveryCodesRenewed: "Gerou novos códigos de recuperação",
  },
  en: {
    signedIn: "Signed in",
    signedInByRecoveryCode: "Signed in with a recovery code",
    signedOut: "Signed out",
    signInFailed: "Sign-in refused",
    wrongPassword: "Wrong current password",
    wrongCode: "Wrong verification code",
    wrongKey: "API key refused",
    forbidden: "Access denied",
    rateLimited: "Rate limit reached",
    passwordChanged: "Changed the password",
    passwordReset: "Reset the password",
    emailChanged: "Changed the e-mail address",
    keyCreated: "Created an API key",
    keyRevoked: "Revoked an API key",
    secondFactorOn: "Turned on two-step verification",
    secondFactorOff: "Two-step verification turned off",
    recoveryCodesRenewed: "Made new recovery codes",
  },
});

export type SecurityEvent = keyof (typeof securityEventTexts)["en"];
