import { cadInput, downloadCad } from "../../files/cad";
import { datasheetInput, downloadDatasheet } from "../../files/datasheet";
import { publicProcedure, router } from "../procedures";

export const fileRouter = router({
  datasheet: publicProcedure.input(datasheetInput).query(({ ctx, input }) => downloadDatasheet(ctx, input)),
  cad: publicProcedure.input(cadInput).query(({ ctx, input }) => downloadCad(ctx, input)),
});
