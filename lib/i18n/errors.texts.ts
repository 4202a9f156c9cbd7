import { defineTexts } from "./index";

export const errorTexts = defineTexts({
  "pt-BR": {
    notFound: "Não encontrado.",
    unauthenticated: "Entre na sua conta para continuar.",
    forbidden: "Sua conta não tem permissão para isso.",
    checkFields: "Confira os campos indicados.",
    badRequest: "A requisição não pôde ser lida.",
    databaseDown: "O banco de dados está fora do ar. Nada do que foi salvo se perdeu: tente de novo em instantes.",
    unexpected: "Algo deu errado do nosso lado. Tente de novo em instantes.",
  },
  en: {
    notFound: "Not found.",
    unauthenticated: "Sign in to continue.",
    forbidden: "Your account is not allowed to do this.",
    checkFields: "Check the marked fields.",
    badRequest: "The request could not be read.",
    databaseDown: "The database is down. Nothing that was saved is lost: try again in a moment.",
    unexpected: "Something went wrong on our side. Try again in a moment.",
  },
});
