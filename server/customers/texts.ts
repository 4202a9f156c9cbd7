import { defineTexts } from "@/lib/i18n";

export const customerFaultTexts = defineTexts({
  "pt-BR": {
    changed: "Alguém alterou este cadastro enquanto você o editava. Abra-o em outra aba e confira antes de salvar.",
    taxIdTaken: (name: string) => `Este CNPJ ou CPF já é de “${name}”. Use aquele cadastro.`,
    noContact: "Informe pelo menos um contato.",
    tooManyContacts: (max: number) => `Um cliente tem no máximo ${max} contatos.`,
    hasAccount: "Há orçamentos pedidos por uma conta. Quem a possui exclui os próprios dados em Minha conta.",
  },
  en: {
    changed: "Somebody changed this record while you were editing it. Look it over in another tab before you save.",
    taxIdTaken: (name) => `This CNPJ or CPF is already that of “${name}”. Use that record.`,
    noContact: "Give at least one contact.",
    tooManyContacts: (max) => `A customer has at most ${max} contacts.`,
    hasAccount: "Some quotes belong to an account. Its owner deletes their own data under My account.",
  },
});
