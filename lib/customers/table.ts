import { label, type Localized } from "../i18n";
import { type ColumnHeading, numberType, textType } from "../tables/column";
import { DISCOUNT_PERCENT } from "./model";

/** The customer's schemas hold the true lengths. */
function text(key: string, name: Localized, aliases = ""): ColumnHeading {
  return { ...textType(2000), key, label: name, aliases: aliases.split(", ").filter(Boolean), required: false };
}

/** Beside a contact, `name` is the customer's. Alone, it is the person's, or the company's where it has a CNPJ. */
export const CUSTOMER_COLUMNS: readonly ColumnHeading[] = [
  text(
    "company",
    label("Empresa", "Company"),
    "razão social, razão, nome da empresa, nome razão social, razão social nome, company name",
  ),
  text("trade_name", label("Nome fantasia", "Trade name"), "fantasia"),
  text("name", label("Nome", "Name"), "cliente, nome do cliente, nome cliente, customer, customer name"),
  text("tax_id", label("CNPJ", "CNPJ"), "CNPJ ou CPF, CPF ou CNPJ, CNPJ CPF, CPF CNPJ"),
  text("cpf", label("CPF", "CPF")),
  text("contact", label("Contato", "Contact"), "nome do contato, comprador, responsável, contact name"),
  text("email", label("E-mail", "E-mail"), "e-mail do contato, e-mail principal, e-mail address"),
  text("phone", label("Telefone", "Phone"), "fone, tel, telefone fixo, telefone comercial, telephone, phone number"),
  text("mobile", label("Celular", "Mobile"), "cel, WhatsApp, telefone celular"),
  text("address", label("Endereço", "Address"), "logradouro, rua, street"),
  text("street_number", label("Número", "Street number")),
  text("complement", label("Complemento", "Address line 2")),
  text("district", label("Bairro", "District")),
  text("city", label("Cidade", "City"), "município"),
  text("state", label("UF", "State"), "estado"),
  text("postcode", label("CEP", "Postcode"), "zip, zip code, postal code"),
  text(
    "payment_terms",
    label("Condições de pagamento", "Payment terms"),
    "condição de pagamento, cond pagamento, cond pagto, pagamento, prazo de pagamento",
  ),
  {
    kind: "choice",
    choices: { CIF: label("CIF", "CIF"), FOB: label("FOB", "FOB") },
    key: "freight",
    label: label("Frete", "Freight"),
    aliases: ["tipo de frete"],
    required: false,
  },
  {
    ...numberType(DISCOUNT_PERCENT),
    key: "discount",
    label: label("Desconto", "Discount"),
    aliases: ["desconto habitual", "desconto padrão", "usual discount"],
    required: false,
  },
];
