import { SECURITY_LOG_DAYS } from "@/lib/accounts/security-events";
import { defineTexts } from "@/lib/i18n";

export const securityRuleTexts = defineTexts({
  "pt-BR": {
    title: "Segurança",
    lead: "Recomendamos todas estas regras. Elas vêm desligadas porque podem parar um programa ou um servidor de e-mail que hoje funciona.",
    labels: {
      requireStaffSecondFactor: "Exigir da equipe a verificação em duas etapas",
      refuseCommonPasswordsInApi: "Recusar senhas comuns também na API",
      requireMailTls: "Exigir TLS do servidor de e-mail",
      idleMinutes: "Encerrar a sessão parada há",
    },
    help: {
      requireStaffSecondFactor:
        "Quem ainda não ativou é levado a ativar. Programas que entram com uma conta da equipe precisam enviar o código.",
      refuseCommonPasswordsInApi: "As páginas sempre recusam. Senhas já em uso continuam valendo.",
      requireMailTls: "Sem STARTTLS e um certificado válido, nem a senha nem as mensagens são enviadas.",
      idleMinutes: "Vale para todos. Recomendamos 60. Em branco, a sessão dura 30 dias.",
    },
    saved: "Regras salvas.",
    log: "Registro de segurança",
    logLead: `Entradas, falhas e recusas dos últimos ${SECURITY_LOG_DAYS} dias, da mais recente à mais antiga.`,
    search: "E-mail, endereço IP ou evento",
    event: "Evento",
    from: "De onde",
  },
  en: {
    title: "Security",
    lead: "We recommend all of these rules. They start off because they can stop a program or a mail server that works today.",
    labels: {
      requireStaffSecondFactor: "Require two-step verification of staff",
      refuseCommonPasswordsInApi: "Refuse common passwords in the API too",
      requireMailTls: "Require TLS of the mail server",
      idleMinutes: "End a session that is idle for",
    },
    help: {
      requireStaffSecondFactor:
        "Those who lack it are led to set it up. Programs that sign in with a staff account must send the code.",
      refuseCommonPasswordsInApi: "Pages always refuse them. Passwords in use keep working.",
      requireMailTls: "Without STARTTLS and a valid certificate, neither the password nor any mail is sent.",
      idleMinutes: "For everybody. We recommend 60. If blank, a session lasts 30 days.",
    },
    saved: "Rules saved.",
    log: "Security log",
    logLead: `Sign-ins, failures and refusals of the last ${SECURITY_LOG_DAYS} days, newest first.`,
    search: "E-mail, IP address or event",
    event: "Event",
    from: "From",
  },
});
