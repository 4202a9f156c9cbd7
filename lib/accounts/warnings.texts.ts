import { defineTexts } from "../i18n";

export const MIN_SECRET_LENGTH = 32;

/** What is unsafe in the server's settings. Commands print the English. */
export const warningTexts = defineTexts({
  "pt-BR": {
    shortSecret: `AUTH_SECRET tem menos de ${MIN_SECRET_LENGTH} caracteres. Use um valor aleatório mais longo, ou remova-o para o Fuso gerar um. A troca encerra todas as sessões, e os aplicativos autenticadores precisam ser configurados de novo.`,
    plainMail:
      "A senha de SMTP_URL viaja sem criptografia se o servidor não oferecer STARTTLS. Exija TLS em /admin/security, ou use smtps://.",
    oneAddress:
      "Falta FUSO_PROXY_HEADER, e todos os visitantes contam como o proxy: os erros de senha de um bloqueiam os outros. Use FUSO_PROXY_HEADER=X-Forwarded-For.",
    plainSite: "APP_URL não usa https, e as senhas dos usuários viajam sem criptografia. Use um proxy com TLS.",
    plainDatabase:
      "DATABASE_URL não exige TLS, e a senha e os dados podem viajar sem criptografia. Acrescente sslmode=verify-full ou sslmode=require.",
  },
  en: {
    shortSecret: `AUTH_SECRET has fewer than ${MIN_SECRET_LENGTH} characters. Use a longer random value, or remove it and Fuso generates one. The change signs everybody out, and authenticator apps must be set up again.`,
    plainMail:
      "The password in SMTP_URL travels in the clear if the server does not offer STARTTLS. Require TLS at /admin/security, or use smtps://.",
    oneAddress:
      "FUSO_PROXY_HEADER is not set, so all visitors count as the proxy, and one's wrong passwords lock the others out. Use FUSO_PROXY_HEADER=X-Forwarded-For.",
    plainSite: "APP_URL is not https, so users' passwords travel in the clear. Put a proxy with TLS in front.",
    plainDatabase:
      "DATABASE_URL does not require TLS, so its password and the data may travel in the clear. Add sslmode=verify-full or sslmode=require.",
  },
});

export type Warning = keyof (typeof warningTexts)["en"];
