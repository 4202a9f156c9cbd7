import { defineTexts } from "../../i18n";

export const importFaultTexts = defineTexts({
  "pt-BR": {
    tooLarge: (megabytes: number) => `O arquivo passa de ${megabytes} MB. Divida-o e importe uma parte de cada vez.`,
    tooLargeUnpacked: (megabytes: number) =>
      `Descompactada, a planilha passa de ${megabytes} MB ou cresce demais para o seu tamanho. Salve só a tabela, como CSV.`,
    tooManyRows: (max: string) => `A tabela tem mais de ${max} linhas. Divida-a e importe uma parte de cada vez.`,
    tooManyColumns: (max: number) => `A tabela tem mais de ${max} colunas, ou uma linha longa demais.`,
    empty: "Não há nada para ler: escolha um arquivo com uma tabela, ou cole uma.",
    notATable:
      "Isto não é uma tabela em CSV, TSV, XLSX, ODS ou XLS, ou o arquivo está danificado. Abra-o na planilha e salve-o de novo num desses formatos.",
    lockedWorkbook: "Esta planilha tem senha ou está danificada. Salve-a como XLSX ou CSV, sem senha.",
    unknownEncoding: (line: number) =>
      `A codificação do arquivo não é conhecida, e o texto da linha ${line} sairia trocado. Salve-o como CSV UTF-8 ou XLSX.`,
    garbledText: "Este texto parece ter perdido os acentos numa troca de codificação. Confira-o.",
    onlyHiddenSheets: (names: string) => `Só há dados em abas ocultas: ${names}. Diga qual deve ser lida.`,
    hiddenSheets: (read: string, names: string) =>
      `Foi lida a aba “${read}”. Ficou de fora, por estar oculta: ${names}.`,
    otherSheets: (read: string, names: string) =>
      `Foi lida a aba “${read}”. Há uma tabela parecida em ${names}: para lê-la, indique a aba.`,
    hiddenRows: (count: number, lines: string) =>
      `Linhas ocultas ou filtradas ficaram de fora (${count}): ${lines}. Reexiba-as para importá-las.`,
    hiddenColumns: (letters: string) => `Colunas ocultas ficaram de fora: ${letters}. Reexiba-as para importá-las.`,
    totalRow: (text: string) => `Lida como um total, e deixada de fora: “${text}”.`,
    leadByCodes: "Lida como o passo, pois os códigos o confirmam.",
    remembered: (column: string | null): string =>
      `${column ? `Lida como ${column}` : "Deixada de fora"}, como numa importação anterior.`,
    noUnitLeftOut: (units: string) =>
      `Esta coluna não será lida, pois não se sabe a unidade. Indique uma destas: ${units}.`,
    estimatedRoot: "Diâmetro de raiz estimado (diâmetro do fuso menos o da esfera): confirmar com o fabricante.",
    noGrade: (code: string) =>
      `Não se sabe a classe do fuso ${code}. Escreva C7, C5 ou C3 na descrição, ou indique a classe para todas as linhas.`,
    rolledGrade: (code: string) => `O fuso ${code} foi lido como C7, por ser laminado.`,
    faultyStranger: (code: string) =>
      `Deixada de fora: o catálogo não tem ${code}, e uma célula da linha não pôde ser lida.`,
    noSalesUnit: (code: string) =>
      `${code} é um fuso, e a tabela não diz por qual comprimento é o preço. Informe a unidade de venda, como “MT”.`,
    notedUnit: (unit: string, isRead: boolean) =>
      isRead
        ? `Esta nota fala de “${unit}”, e há colunas lidas nessa unidade. Confira quais.`
        : `Esta nota fala de “${unit}”, mas os comprimentos foram lidos em mm.`,
    otherGrade: (code: string, grade: string) =>
      `Deixada de fora: ${code} é da classe ${grade}, e a lista tem preços para C7, C5 e C3.`,
    foreignItem: (code: string, unit: string) =>
      `Deixada de fora: o catálogo não tem ${code}, que é vendido em “${unit}”.`,
    notByLength: (code: string, unit: string) => `${code} é um fuso, cujo preço é por metro, e a unidade é “${unit}”.`,
    notByPiece: (code: string, unit: string) => `O preço de ${code} é por peça, e a unidade é “${unit}”.`,
    mixedEncoding: (line: number) =>
      `O arquivo mistura UTF-8 com outra codificação (linha ${line}). Salve-o de novo como CSV UTF-8.`,
    openQuote: (line: number) => `As aspas abertas na linha ${line} não se fecham como deveriam.`,
    manySheets: (names: string) => `Mais de uma aba tem esta tabela: ${names}. Diga qual deve ser lida.`,
    noSuchSheet: (names: string) => `Não há aba com esse nome. A planilha tem: ${names}.`,
    noHeader: (example: string) =>
      `Nenhum cabeçalho foi reconhecido. A tabela precisa de uma linha com os nomes das colunas, como ${example}.`,
    noRows: "Não há linhas de dados abaixo do cabeçalho.",
    missingKey: (unknown: string | undefined) =>
      `Falta esta coluna, pela qual as linhas são identificadas.${unknown ? ` É a coluna “${unknown}”?` : ""}`,
    noPrice: "Nenhuma coluna foi reconhecida como preço. Indique qual é, ou chame-a de “Preço”.",
    roundedCode: (code: string) =>
      `A planilha trocou este código por um número arredondado (${code}). Formate a coluna como texto e exporte de novo.`,
    missingColumn: (name: string) => `Falta esta coluna, necessária para uma linha nova como ${name}.`,
    ignoredColumn: "Esta coluna não será lida.",
    ambiguousLetter:
      "Pode ser o diâmetro do fuso (d) ou o da castanha (D), e o cabeçalho não distingue maiúsculas. Chame-a de “Diâmetro do fuso” ou “Diâmetro da castanha”.",
    repeatedColumn: (letter: string) => `A coluna ${letter} tem o mesmo significado. Deixe só uma das duas.`,
    noUnit: (units: string) => `Não se sabe a unidade desta coluna. Indique uma destas: ${units}.`,
    skippedRow: (text: string) => `Lida como título ou nota, e deixada de fora: “${text}”.`,
    shortRow: (cells: number, width: number) => `Tem ${cells} das ${width} colunas. As que faltam contam como vazias.`,
    longRow: (cells: number, width: number) =>
      `Tem ${cells} colunas, e o cabeçalho, ${width}. Há uma vírgula decimal ou um separador fora de aspas?`,
    repeatedKey: (name: string, line: number) => `${name} está repetido: já consta na linha ${line}.`,
    date: (date: string) =>
      `A planilha transformou este valor em data (${date}). Formate a célula como texto ou número e digite-o de novo.`,
    spreadsheetError: (error: string) => `A célula contém um erro de fórmula (${error}).`,
    ambiguousNumber: (text: string, small: string, large: string, why: string) =>
      `“${text}” é ambíguo: pode ser ${small} ou ${large}, e ${why}. Indique o separador decimal.`,
    unlikelyRating: "a leitura que as outras colunas sugerem é improvável para uma carga",
    noMark: "nenhum outro número do arquivo mostra o separador decimal",
    bothMarks: (comma: string, point: string) => `o arquivo usa tanto vírgula (${comma}) como ponto (${point})`,
    atLine: (line: number, message: string) => `Linha ${line}: ${message}`,
    refused: (count: number) => `Nada foi importado: a tabela tem ${count === 1 ? "1 erro" : `${count} erros`}.`,
    previewOutdated:
      "A tabela, as escolhas ou o rascunho mudaram desde a prévia. Nada foi importado: atualize a prévia e confira de novo.",
  },
  en: {
    tooLarge: (megabytes) => `The file is over ${megabytes} MB. Split it and import a part at a time.`,
    tooLargeUnpacked: (megabytes) =>
      `Unpacked, the workbook is over ${megabytes} MB or grows too much for its size. Save the table alone, as CSV.`,
    tooManyRows: (max) => `The table has more than ${max} rows. Split it and import a part at a time.`,
    tooManyColumns: (max) => `The table has more than ${max} columns, or a line that is too long.`,
    empty: "There is nothing to read: choose a file that holds a table, or paste one.",
    notATable:
      "This is not a CSV, TSV, XLSX, ODS or XLS table, or the file is damaged. Open it in a spreadsheet and save it again in one of those formats.",
    lockedWorkbook: "This workbook has a password or is damaged. Save it as XLSX or CSV, with no password.",
    unknownEncoding: (line) =>
      `The file's encoding is not known, and the text on line ${line} would be garbled. Save it as CSV UTF-8 or XLSX.`,
    garbledText: "This text seems to have lost its accents in a change of encoding. Check it.",
    onlyHiddenSheets: (names) => `Only hidden sheets hold data: ${names}. State which to read.`,
    hiddenSheets: (read, names) => `The sheet “${read}” was read. Left out for being hidden: ${names}.`,
    otherSheets: (read, names) =>
      `The sheet “${read}” was read. There is a similar table in ${names}: to read it, name the sheet.`,
    hiddenRows: (count, lines) =>
      `Hidden or filtered rows were left out (${count}): ${lines}. Show them to import them.`,
    hiddenColumns: (letters) => `Hidden columns were left out: ${letters}. Show them to import them.`,
    totalRow: (text) => `Read as a total, and left out: “${text}”.`,
    leadByCodes: "Read as the lead, since the codes bear it out.",
    remembered: (column) => `${column ? `Read as ${column}` : "Left out"}, as in an earlier import.`,
    noUnitLeftOut: (units) => `This column is not read, as its unit is not known. State one of: ${units}.`,
    estimatedRoot:
      "The root diameter is estimated (screw diameter less ball diameter): confirm it with the manufacturer.",
    noGrade: (code) =>
      `The grade of shaft ${code} is not known. Write C7, C5 or C3 in its description, or state the grade for all rows.`,
    rolledGrade: (code) => `Shaft ${code} was read as C7, since it is rolled.`,
    faultyStranger: (code) => `Left out: the catalog lacks ${code}, and a cell of its row could not be read.`,
    noSalesUnit: (code) =>
      `${code} is a shaft, and the table does not say what length its price is for. State what it is sold by, such as “M”.`,
    notedUnit: (unit, isRead) =>
      isRead
        ? `This note speaks of “${unit}”, and some columns were read in it. Check which.`
        : `This note speaks of “${unit}”, but lengths were read in mm.`,
    otherGrade: (code, grade) => `Left out: ${code} is of grade ${grade}, and the list has prices for C7, C5 and C3.`,
    foreignItem: (code, unit) => `Left out: the catalog lacks ${code}, which is sold in “${unit}”.`,
    notByLength: (code, unit) => `${code} is a shaft, which is priced by the metre, and the unit is “${unit}”.`,
    notByPiece: (code, unit) => `${code} is priced by the piece, and the unit is “${unit}”.`,
    mixedEncoding: (line) => `The file mixes UTF-8 with another encoding (line ${line}). Save it again as CSV UTF-8.`,
    openQuote: (line) => `The quotes opened on line ${line} are not properly closed.`,
    manySheets: (names) => `More than one sheet holds this table: ${names}. State which to read.`,
    noSuchSheet: (names) => `There is no sheet of that name. The workbook has: ${names}.`,
    noHeader: (example) =>
      `No header was recognized. The table needs a row with the names of its columns, such as ${example}.`,
    noRows: "There are no rows of data under the header.",
    missingKey: (unknown) =>
      `This column is missing, and rows are identified by it.${unknown ? ` Is it the column “${unknown}”?` : ""}`,
    noPrice: "No column was recognized as a price. State which it is, or call it “Price”.",
    roundedCode: (code) =>
      `The spreadsheet turned this code into a rounded number (${code}). Format the column as text and export it again.`,
    missingColumn: (name) => `This column is missing, and a new row such as ${name} needs it.`,
    ignoredColumn: "This column is not read.",
    ambiguousLetter:
      "This is ambiguous: it may be the screw's diameter (d) or the nut's (D), as the header is all in one letter case. Call it “Nominal diameter” or “Nut diameter”.",
    repeatedColumn: (letter) => `Column ${letter} means the same. Keep only one of the two.`,
    noUnit: (units) => `The unit of this column is not known. State one of: ${units}.`,
    skippedRow: (text) => `Read as a title or a note, and left out: “${text}”.`,
    shortRow: (cells, width) => `Has ${cells} of the ${width} columns. The missing ones count as empty.`,
    longRow: (cells, width) =>
      `Has ${cells} columns, and the header ${width}. Is a decimal comma or a delimiter outside quotes?`,
    repeatedKey: (name, line) => `${name} is repeated: it is already on line ${line}.`,
    date: (date) =>
      `The spreadsheet turned this value into a date (${date}). Format the cell as text or a number and type it again.`,
    spreadsheetError: (error) => `The cell holds a formula error (${error}).`,
    ambiguousNumber: (text, small, large, why) =>
      `“${text}” is ambiguous: it may be ${small} or ${large}, and ${why}. State the decimal mark.`,
    unlikelyRating: "the reading that the other columns suggest is unlikely for a rating",
    noMark: "no other number in the file shows its decimal mark",
    bothMarks: (comma, point) => `the file uses both a comma (${comma}) and a point (${point})`,
    atLine: (line, message) => `Line ${line}: ${message}`,
    refused: (count) => `Nothing was imported: the table has ${count === 1 ? "1 error" : `${count} errors`}.`,
    previewOutdated:
      "The table, the choices or the draft changed since the preview. Nothing was imported: update the preview and check it again.",
  },
});
