import { accountTexts } from "@/lib/accounts/texts";
import type { Context } from "../request/context";
import { invalidField } from "../request/refusal";
import { perProcess } from "../runtime/per-process";
import { readSecuritySettings } from "../security/settings";
import { readSeller } from "../seller/settings";

/** What a stranger would try first here, and the list, which is of English speakers' passwords, lacks. */
const LOCAL_WORDS = [
  "fuso",
  "fusos",
  "senha",
  "minhasenha",
  "mudar",
  "trocar",
  "admin",
  "vendas",
  "brasil",
  "password",
];
const RUNS = ["01234567890", "abcdefghijklmnopqrstuvwxyz", "qwertyuiop", "asdfghjklç"];

/** The list leaves out repeats and runs, which zxcvbn finds by rule. */
function listed(): Promise<Set<string>> {
  return perProcess("commonPasswords", async () => {
    const { dictionary } = await import("@zxcvbn-ts/language-common");
    return new Set(dictionary["passwords-common"]);
  });
}

function lettersOf(text: string): string {
  return text.toLowerCase().normalize("NFKD").replace(/\P{L}/gu, "");
}

/** Listed, a repeat, a run, or one of the words with nothing but digits and signs added. */
async function isCommon(password: string, words: string[]): Promise<boolean> {
  const lower = password.normalize("NFKC").toLowerCase();
  const backwards = Array.from(lower).reverse().join("");
  return (
    /^(.{1,4})\1+$/su.test(lower) ||
    RUNS.some((run) => run.includes(lower) || run.includes(backwards)) ||
    words.map(lettersOf).some((word) => word !== "" && word === lettersOf(password)) ||
    (await listed()).has(lower)
  );
}

/** Always on a page. Programs and commands are held to it once the admin says so. */
export async function refuseCommonPassword(
  { db, locale, onPage }: Pick<Context, "db" | "locale" | "onPage">,
  password: string,
  email: string,
): Promise<void> {
  if (!onPage && !(await readSecuritySettings(db)).refuseCommonPasswordsInApi) return;
  const { name } = await readSeller(db);
  const words = [...LOCAL_WORDS, email, email.slice(0, email.lastIndexOf("@")), name, ...name.split(" ")];
  if (await isCommon(password, words)) throw invalidField("password", accountTexts[locale].commonPassword);
}
