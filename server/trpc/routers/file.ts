import { cadInput, downloadCad } from "../../cad/download";
import { datasheetInput, downloadDatasheet } from "../../pdf/download-datasheet";
import { publicProcedure, router } from "../procedures";

export const fileRouter = router({
  datasheet: publicProcedure.input(datasheetInput).query(({ ctx, input }) => downloadDatasheet(ctx, input)),
  cad: publicProcedure.input(cadInput).query(({ ctx, input }) => downloadCad(ctx, input)),
});
