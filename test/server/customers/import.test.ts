import { expect, test } from "vitest";
import { customers } from "@/db/schema/customers";
import { db, line, person } from "../quotes/support";
import { book, sheet } from "../tables/files";

const sales = await person("sales");
const { customer } = sales.api;
const send = (file: string | Buffer, options = {}) =>
  customer.import({ contentBase64: Buffer.from(file).toString("base64"), ...options });
const found = async (search: string) => (await customer.list({ search })).rows;

const ERP = `Relatório de clientes
Código;Razão Social;CNPJ/CPF;Contato;E-mail;Fone;Endereço;Número;Cidade;UF;CEP;Cond. Pagto;Frete;Desconto (%)
1;Usinagem São Exemplo;11.222.333/0001-81;Compras;COMPRAS@example.com;(47) 3333-0000;Rua Um;10;Joinville;SC;89201000;28/35;fob;7,5
1;Usinagem São Exemplo;11222333000181;Manutenção;a@example.com, b@example.com;;;;;;;;;
2;Moldes de Exemplo;;;;(11) 98888-0000;;;;;;;;
;Total;;;;;;;;;;;;7,5`;

test("an ERP's list is checked, imported once however often it is sent, and updated without erasing", async () => {
  const file = Buffer.from(ERP, "latin1");
  expect(await send(file, { preview: true })).toMatchObject({
    counts: { added: 2, error: 0 },
    findings: [
      { severity: "warning", line: 2, header: "Código" },
      { severity: "warning", line: 6 },
    ],
  });
  expect(await db.$count(customers)).toBe(0);

  const reports = await Promise.all([send(file), send(file)]);
  expect(reports.map(({ counts }) => [counts.added, counts.unchanged]).sort()).toEqual([
    [0, 2],
    [2, 0],
  ]);
  const details = { taxId: "11222333000181", address: "Rua Um, 10\nJoinville - SC, 89201-000", freight: "FOB" };
  const contacts = [
    { name: "Compras", email: "compras@example.com", phone: "(47) 3333-0000" },
    { name: "Manutenção", email: "a@example.com" },
    { name: "Manutenção", email: "b@example.com" },
  ];
  expect(await found("sao exemplo")).toMatchObject([
    { ...details, paymentTerms: "28/35", discountPercent: 7.5, contacts },
  ]);

  const update = "company,contact,mobile,discount\nusinagem sao exemplo,Compras,47 99999-1111,0";
  expect((await send(update)).counts).toMatchObject({ added: 0, changed: 1 });
  expect(await found("999991111")).toMatchObject([
    { ...details, discountPercent: 0, contacts: contacts.with(0, { ...contacts[0], phone: "47 99999-1111" }) },
  ]);
});

test("a workbook's numbers are read as they were meant: leading zeros, and a percentage", async () => {
  const rows = [
    ["Nome", "CNPJ", "Celular", "CEP", "Desconto"],
    ["Zeros de Exemplo", 1_234_567_000_195, 5_547_999_990_000, 1_310_100, [0.125, "0.0%"]],
    ["Zeros de Exemplo", 1_234_567_000_276, "", "", ""],
  ];
  await send(book({ Clientes: sheet(rows) }));
  expect((await found("zeros")).sort((a, b) => a.taxId.localeCompare(b.taxId))).toMatchObject([
    { taxId: "01234567000195", address: "01310-100", discountPercent: 12.5, contacts: [{ phone: "5547999990000" }] },
    { taxId: "01234567000276", company: "Zeros de Exemplo" },
  ]);
});

test("a row with an error is named by line and column, and stops the file unless such rows are to be left out", async () => {
  const file = `Empresa;CNPJ;E-mail;Telefone;Desconto
Sound;;sound@example.com;;5
Faulty A;11.222.333/0001-82;;;
Faulty B;;not an address;;
Faulty C;;;5,54799E+12;
Faulty D;;d@example.com;;150
;;e@example.com;;
Sound;;other@example.com;;6
Faulty; F;;f@example.com;;5`;
  const { findings } = await send(file, { preview: true });
  expect(findings.map(({ severity, line, header }) => `${severity} ${line} ${header}`)).toEqual(
    ["3 CNPJ", "4 E-mail", "5 Telefone", "6 Desconto", "7 Empresa", "8 Desconto", "9 null"].map((at) => `error ${at}`),
  );
  await expect(send(file)).rejects.toThrow("Line 3: CNPJ");
  expect(await found("sound")).toEqual([]);

  await send(file, { skipErrors: true });
  expect([await found("sound"), await found("faulty")]).toMatchObject([[{ discountPercent: 5 }], []]);
  await expect(send("code,price\nBF.25.05,400", { skipErrors: true })).rejects.toThrow(/header/);
});

test("a customer's terms go to the account that verified their address, not to one that typed their CNPJ", async () => {
  const [claimant, buyer] = [await person("customer"), await person("customer")];
  const contact = { company: "Claimed", taxId: "11.444.777/0001-61" };
  const claimed = await claimant.api.quote.request({ lines: [line()], contact });
  const own = await buyer.api.quote.request({ lines: [line()] });
  await send(`company,cnpj,email,discount\nClaimed,${contact.taxId},${buyer.email},20`);
  expect((await sales.api.quote.editor(claimed)).discountPercent).toBe(0);
  expect((await sales.api.quote.editor(own)).discountPercent).toBe(20);
});

test("colleagues who share a mailbox both stay, and a private person is not their accountant's other client", async () => {
  const rows = ["Zeta;;Ana;zeta@example.com", "Zeta;;Bruno;zeta@example.com", ";529.982.247-25;Carla;zeta@example.com"];
  expect(await send(["Empresa;CPF;Contato;E-mail", ...rows].join("\n"))).toMatchObject({ counts: { added: 2 } });
  const zeta = (await found("zeta")).find(({ name }) => name === "Zeta");
  expect(await customer.get(zeta)).toMatchObject({ taxId: "", contacts: [{ name: "Ana" }, { name: "Bruno" }] });
});

test.each(["Nome;Contato\nAna;(11) 99999-0000", "Empresa;Nome;Fone\n01;Ana;11 3333-0000"])(
  "a number is no name: %j",
  (file) => expect(send(file)).rejects.toThrow("is not a name"),
);

test("Excel's CNPJ mask, a CPF column beside it and an empty phone mask are read", async () => {
  const rows = [
    ["Nome", "CNPJ", "CPF", "Fone"],
    ["Olho D´Água Ltda", [4252011000110, "00\\.000\\.000\\/0000\\-00"], "", "(  )     -"],
    ["Pessoa Mascarada", "", "111.444.777-35", ""],
  ];
  await send(book({ Customers: sheet(rows) }));
  expect(await found("04252011000110")).toMatchObject([{ name: "Olho D´Água Ltda" }]);
  expect(await found("11144477735")).toMatchObject([{ name: "Pessoa Mascarada" }]);
});
