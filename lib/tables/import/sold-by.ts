import { codeKey, findEntry } from "../../catalog/lookup";
import type { CatalogContent } from "../../catalog/model";
import { findPrice, itemKinds, itemOfErpCode, nutsByShaft } from "../../prices/lookup";
import type { Price, PriceList } from "../../prices/model";
import { MONEY, unitNamed } from "../../quantities/measure";
import { isEmptyText } from "../cells";
import { erpColumnOf, SHAFT_COLUMNS } from "../prices";
import { wordKey } from "../words";
import { type FileFinding, fileError, fileWarning } from "./fault";
import type { FileRecord, ReadTable } from "./read-table";

const PIECE =
  /^(?:pcs?|pecas?|pieces?|pce|pza?|un|uni|und|unid|unidades?|units?|ea|each|cj|conj|conjunto|jg|jogo|kit|1|)$/;
/** To an ERP, ML is the linear metre. */
const METRE = /^(?:ml|mtr|metrolinear)$/;
const GRADE = /(?<![\p{L}\d])C[ -]?t?(\d{1,2})(?![\d.,]*\d)/giu;

type KindOf = ReturnType<typeof itemKinds>;
type Reading = { record?: FileRecord; finding?: FileFinding };

export function metresIn(unit: string): number | undefined {
  const length = unitNamed(METRE.test(wordKey(unit)) ? "m" : unit, { unit: "mm" });
  return "size" in length ? length.size / 1000 : undefined;
}

/** Moves a shaft's price, which was read as that of a metre, and its ERP code to their grade's columns. */
function asShaft({ line, cells }: FileRecord, code: string): Reading {
  const place = { line, column: "price" };
  const said = `${cells.get("description") ?? ""} ${String(cells.get("code")).slice(code.length)}`;
  const stated = (text: string): string[] => [...new Set([...text.matchAll(GRADE)].map(([, digits]) => `C${digits}`))];
  const inWords = stated(said);
  const grades = inWords.length > 0 ? inWords : stated(String(cells.get("grade") ?? ""));
  const isRolled = /laminad|rolad|rolled/i.test(said);
  const [grade = isRolled ? "C7" : "", other] = grades;
  const key = `shaft_${grade.toLowerCase()}_per_m`;
  if (!grade || other) return { finding: fileError("shaftGrade", place, (t) => t.noGrade(code)) };
  if (!SHAFT_COLUMNS.some((column) => column.key === key)) {
    return { finding: fileWarning("skippedRow", place, (t) => t.otherGrade(code, grade)) };
  }
  const moved = new Map([...cells, ["code", code]]);
  for (const [from, to] of Object.entries({ price: key, erp_code: erpColumnOf(grade) })) {
    if (moved.delete(from)) moved.set(to, cells.get(from) ?? null);
  }
  const finding = grades.length === 0 ? fileWarning("shaftGrade", place, (t) => t.rolledGrade(code)) : undefined;
  return { record: { line, cells: moved }, finding };
}

function withoutGrade(code: string, kindOf: KindOf): string {
  const ungraded = code.replace(/[\s._/-]*C\d{1,2}$/i, "");
  return !kindOf(code) && kindOf(ungraded) === "shaft" ? ungraded : code;
}

function readSoldBy(record: FileRecord, kindOf: KindOf): Reading {
  const { line, cells } = record;
  const [written = "", unit = "", currency = ""] = ["code", "sales_unit", "currency"].map((key) =>
    String(cells.get(key) ?? ""),
  );
  if (!isEmptyText(currency)) {
    const money = unitNamed(currency, MONEY);
    if ("fault" in money) return { finding: fileError("currency", { line, column: "currency" }, money.fault) };
  }
  if (isEmptyText(unit) && cells.has("price") && cells.get("grade") && kindOf(written) === "shaft") {
    return { finding: fileError("salesUnit", { line, column: "price" }, (t) => t.noSalesUnit(written)) };
  }
  if (
    !written ||
    isEmptyText(unit) ||
    !cells.has("price") ||
    (cells.get("price") === null && kindOf(written) === "nut")
  )
    return { record };
  const code = withoutGrade(written, kindOf);
  const [kind, metres] = [kindOf(code), metresIn(unit)];
  const place = { line, column: "sales_unit" };
  if (kind === "shaft" && metres) return asShaft(record, code);
  if (kind !== "shaft" && PIECE.test(wordKey(unit))) return { record };
  if (!kind) return { finding: fileWarning("skippedRow", place, (t) => t.foreignItem(code, unit.slice(0, 20))) };
  return {
    finding: fileError("salesUnit", place, (t) =>
      (kind === "shaft" ? t.notByLength : t.notByPiece)(code, unit.slice(0, 20)),
    ),
  };
}

/** An ERP has a line for each grade of a shaft, and the price list one row. Lines that clash stay apart, and are refused. */
function joinGrades(records: FileRecord[], isShaft: (code: string) => boolean): FileRecord[] {
  const shafts = new Map<string, FileRecord>();
  const priced = ({ cells }: FileRecord): string[] =>
    SHAFT_COLUMNS.map(({ key }) => key).filter((key) => cells.has(key));
  return records.filter((record) => {
    const code = String(record.cells.get("code") ?? "");
    if (!isShaft(code)) return true;
    const first = shafts.get(codeKey(code));
    if (!first) shafts.set(codeKey(code), record);
    if (!first || priced(record).length === 0 || priced(record).some((key) => first.cells.has(key))) return true;
    for (const [key, cell] of record.cells) if (!first.cells.has(key)) first.cells.set(key, cell);
    return false;
  });
}

/** A shaft's price is meant for all its nuts, so those lose their own, unless the file states it too. */
function withoutOwnPrices(records: FileRecord[], list: PriceList, catalog: CatalogContent): FileRecord[] {
  const inFile = new Map(records.map((record) => [codeKey(String(record.cells.get("code"))), record]));
  const added: FileRecord[] = [];
  for (const [shaft, { line, cells }] of [...inFile]) {
    const columns = SHAFT_COLUMNS.filter(({ key }) => typeof cells.get(key) === "number");
    for (const nut of nutsByShaft(catalog).get(shaft) ?? []) {
      const price = [nut.code, ...nut.formerCodes].flatMap((code) => findPrice(list, code) ?? [])[0];
      const own = price ? columns.filter(({ read }) => read(price) !== null) : [];
      if (!price || own.length === 0) continue;
      const record = inFile.get(codeKey(price.code)) ?? { line, cells: new Map([["code", price.code]]) };
      if (!inFile.has(codeKey(price.code))) added.push(record);
      for (const { key } of own) if (!record.cells.has(key)) record.cells.set(key, null);
    }
  }
  return [...added, ...records];
}

/** A row under the seller's own code is the row of the item that has it. */
function underOurCode({ line, cells }: FileRecord, list: PriceList, kindOf: KindOf): FileRecord {
  const written = String(cells.get("code") ?? "");
  const known = kindOf(written) ? undefined : itemOfErpCode(list, written);
  if (!known) return { line, cells: new Map(cells) };
  const grade = cells.get("grade") || known.grade;
  return { line, cells: new Map([...cells, ["code", known.price.code], ["grade", grade]]) };
}

/** An ERP's export holds other goods too, and a screw at R$ 0,035 must not stop it. */
function withoutFaultyStrangers(read: ReadTable, list: PriceList, kindOf: KindOf): ReadTable {
  const isFault = ({ severity, rule }: FileFinding): boolean => severity === "error" && rule === "invalidCell";
  const faulty = new Set(read.findings.filter(isFault).map(({ line }) => line));
  const strangers = new Map<number, string>();
  for (const { line, cells } of read.records) {
    const code = String(cells.get("code") ?? "");
    if (
      faulty.has(line) &&
      code &&
      cells.has("description") &&
      !kindOf(withoutGrade(code, kindOf)) &&
      !findPrice(list, code)
    )
      strangers.set(line, code);
  }
  const skipped = [...strangers].map(([line, code]) =>
    fileWarning("skippedRow", { line }, (t) => t.faultyStranger(code)),
  );
  return {
    ...read,
    records: read.records.filter(({ line }) => !strangers.has(line)),
    findings: [...read.findings.filter((finding) => !(isFault(finding) && strangers.has(finding.line))), ...skipped],
  };
}

/** Reads a price file by what the catalog knows of its codes: which are shafts, and which nuts were renamed. */
export function asPriceRows(file: ReadTable, prices: Price[], catalog: CatalogContent): ReadTable {
  const list = { version: 0, prices };
  const kindOf = itemKinds(catalog);
  const ours = file.records.map((record) => underOurCode(record, list, kindOf));
  const read = withoutFaultyStrangers({ ...file, records: ours }, list, kindOf);
  const readings = read.records.map((record) => readSoldBy(record, kindOf));
  const records = readings.flatMap(({ record }) => record ?? []);
  for (const { cells } of records) {
    const nut = findEntry(catalog, String(cells.get("code") ?? ""))?.nut;
    if (!nut?.formerCodes.length) continue;
    cells.set(
      "code",
      [nut.code, ...nut.formerCodes].flatMap((code) => findPrice(list, code) ?? [])[0]?.code ?? nut.code,
    );
  }
  return {
    ...read,
    records: withoutOwnPrices(
      joinGrades(records, (code) => kindOf(code) === "shaft"),
      list,
      catalog,
    ),
    findings: [...read.findings, ...readings.flatMap(({ finding }) => finding ?? [])],
  };
}
