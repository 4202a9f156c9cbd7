import { buildCommands, buildPages } from "./checkout.mjs";

await buildCommands();
await buildPages();
