import { cadInput, downloadCad } from "../../files/cad";
import { datasheetInput, downloadDatasheet } from "../../files/datasheet";
import { downloadLineFile, downloadSharedFile, lineFileInput, sharedFileInput } from "../../files/stored";
import { publicProcedure, router, userProcedure } from "../procedures";

export const fileRouter = router({
  datasheet: publicProcedure.input(datasheetInput).query(({ ctx, input }) => downloadDatasheet(ctx, input)),
  cad: publicProcedure.input(cadInput).query(({ ctx, input }) => downloadCad(ctx, input)),
  shared: publicProcedure.input(sharedFileInput).query(({ ctx, input }) => downloadSharedFile(ctx, input)),
  quoteLine: userProcedure.input(lineFileInput).query(({ ctx, input }) => downloadLineFile(ctx, input)),
});
