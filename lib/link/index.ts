export { applicationFromParams, choiceFromParams } from "./read";
export { applicationToParams, choiceToParams } from "./write";
