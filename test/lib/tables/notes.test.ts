import { expect, test } from "vitest";
import { detectLayout } from "@/lib/tables/import/layout";
import { importedColumns } from "@/lib/tables/tables";

test.each([
  ["Dimensions in inches unless otherwise noted", "in"],
  ["Tabela em polegadas", "in"],
  ["Units: lbf, inch", "in"],
  ["Ball screws (inch)", "in"],
  ["Fusos em barras de 3 m;;;Rev. A", null],
  ["Fusos de Exemplo, Recife - PE;;;Rev. A", null],
  ["Outras medidas em polegadas sob consulta", null],
  ["Dimensions in inches. Other sizes on request", "in"],
  ["Dimensions mm (inch)", null],
  ["Unidade: Cuiabá, MT", null],
  ["* Roscas Q: medidas em polegadas", null],
  ["Castanhas métricas (mm). Bico (polegadas)", null],
  ["Tabela: M", null],
  ["Medidas em pé de página", null],
])("under the title %j, diameters are in %s", (title, unit) => {
  const rows = [title, "Código;Diâmetro nominal;Passo;Diâmetro de raiz", "A1;1;2;3"];
  const grid = rows.map((row, index) => ({ line: index + 1, cells: row.split(";") }));
  expect(detectLayout(grid, importedColumns("nuts")).columns[1]).toEqual({ key: "nominal_diameter_mm", unit });
});
