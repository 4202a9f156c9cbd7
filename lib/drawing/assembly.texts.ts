import { defineTexts } from "../i18n";

export const assemblyTexts = defineTexts({
  "pt-BR": {
    assembly: "Conjunto",
    stroke: "Curso",
    longestStroke: "Curso máx.",
    threadLength: "Comprimento da rosca",
    overallLength: "Comprimento total",
    thread: "Rosca",
    overall: "Total",
    pair: "Par",
    endDetails: "Pontas do fuso",
    model: {
      open: "Ver em 3D",
      loading: "Carregando o modelo…",
      failed: "O modelo não carregou. Confira a conexão e recarregue a página.",
      needsScripts: "A vista em 3D precisa de JavaScript.",
    },
    titleBlock: {
      nut: "Castanha",
      manufacturer: "Fabricante · série",
      screw: "Fuso Ø × passo",
      grade: "Classe",
      ends: "Pontas",
      finishes: { machined: "Usinadas", plain: "Sem usinagem", perDrawing: "Conforme desenho" },
      catalog: "Catálogo",
      version: (version: number) => `Versão ${version}`,
      unit: "Cotas em",
      projection: "Projeção",
      firstAngle: "1º diedro",
    },
    notes: {
      plainEnds: "As pontas vão sem usinagem, no diâmetro do fuso, para o cliente usinar.",
      endsForUnit: (units: string) =>
        `Pontas inferidas da mancalização ${units} (medidas da THK), sem tolerâncias, roscas de trava nem canais.`,
      endsByRule: "Nenhum mancal do catálogo serve: as medidas das pontas são inferidas do diâmetro do fuso.",
      model:
        "O modelo STEP é um envelope: fuso sem rosca, castanha com furo no diâmetro do fuso. O que é esquemático ou não tem medida no catálogo fica de fora.",
      noHousings: "Os mancais não estão modelados: o catálogo dá só as medidas das suas pontas de eixo.",
    },
    downloads: {
      dxf: "Desenho 2D (DXF)",
      step: "Modelo 3D (STEP)",
      help: "Em milímetros, escala 1:1, com o fuso inteiro. O STEP pode levar alguns segundos.",
      inferred: "Medidas inferidas nos arquivos CAD",
    },
  },
  en: {
    assembly: "Assembly",
    stroke: "Stroke",
    longestStroke: "Max. stroke",
    threadLength: "Thread length",
    overallLength: "Overall length",
    thread: "Thread",
    overall: "Overall",
    pair: "Pair",
    endDetails: "Shaft ends",
    model: {
      open: "See it in 3D",
      loading: "Loading the model…",
      failed: "The model did not load. Check the connection and reload the page.",
      needsScripts: "The 3D view needs JavaScript.",
    },
    titleBlock: {
      nut: "Nut",
      manufacturer: "Manufacturer · series",
      screw: "Screw Ø × lead",
      grade: "Grade",
      ends: "Ends",
      finishes: { machined: "Machined", plain: "Plain", perDrawing: "To drawing" },
      catalog: "Catalog",
      version: (version) => `Version ${version}`,
      unit: "Dimensions in",
      projection: "Projection",
      firstAngle: "First angle",
    },
    notes: {
      plainEnds: "The ends come plain, at the screw's diameter, for the customer to machine.",
      endsForUnit: (units) =>
        `The ends are inferred from support units ${units} (THK's figures), without tolerances, locknut threads or grooves.`,
      endsByRule: "No support unit in the catalog fits: the sizes of the ends are inferred from the screw's diameter.",
      model:
        "The STEP model is an envelope: a shaft without thread, and a nut bored to the screw's diameter. What is schematic, or has no size in the catalog, is left out.",
      noHousings: "The support units are not modelled: the catalog gives only the sizes of their shaft ends.",
    },
    downloads: {
      dxf: "2D drawing (DXF)",
      step: "3D model (STEP)",
      help: "In millimetres, full size, with the whole shaft. The STEP file can take a few seconds.",
      inferred: "Inferred dimensions in the CAD files",
    },
  },
});
