import { defineTexts } from "../i18n";

export const questionTexts = defineTexts({
  "pt-BR": {
    bearing: "Qual rolamento vai receber a força axial?",
    bearingRigidity: "Qual é a rigidez axial do seu rolamento fixo?",
    ramps: "Em quanto tempo o eixo acelera e freia?",
    weight: "O peso ficou fora da tabela de cargas, ou algo o compensa?",
    tableForces: "A força de processo e o arraste ficaram fora da tabela de cargas, ou não existem?",
    processDirection: "A força de trabalho é vencida na subida ou na descida?",
    rotorInertia: "Qual é a inércia do rotor do motor?",
    peakTorque: "Qual é o torque de pico do motor?",
    motorCurve: "Que torque o motor de passo tem em cada rotação?",
    steadyRests: "O fuso terá apoios intermediários?",
    span: "A que distância ficam os mancais?",
    tension: "A força muda de sentido: o fuso pode ser comprimido?",
    nutRatings: "Quais são as cargas dinâmica e estática da castanha?",
    nutRigidity: "Qual é a rigidez da castanha?",
    rootDiameter: "Qual é o diâmetro de raiz do fuso?",
    manufacturer: "Só o fabricante pode confirmar este ponto. Peça um orçamento, e vendas pergunta a ele.",
  },
  en: {
    bearing: "Which bearing will take the thrust?",
    bearingRigidity: "What is the axial rigidity of your fixed bearing?",
    ramps: "How quickly does the axis accelerate and brake?",
    weight: "Was the weight left out of the duty table, or does something balance it?",
    tableForces: "Were the process force and drag left out of the duty table, or are there none?",
    processDirection: "Is the working force met going up or going down?",
    rotorInertia: "What is the inertia of the motor's rotor?",
    peakTorque: "What is the motor's peak torque?",
    motorCurve: "What torque does the stepper have at each speed?",
    steadyRests: "Will the shaft have steady rests?",
    span: "How far apart are the bearings?",
    tension: "The force reverses: can the shaft be compressed?",
    nutRatings: "What are the nut's dynamic and static ratings?",
    nutRigidity: "What is the nut's rigidity?",
    rootDiameter: "What is the screw's root diameter?",
    manufacturer: "Only the manufacturer can confirm this. Request a quote, and sales will ask them.",
  },
});

export type QuestionId = keyof (typeof questionTexts)["en"];
