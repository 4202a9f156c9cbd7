import { cadInput, downloadCad } from "../../files/cad";
import { datasheetInput, downloadDatasheet } from "../../files/datasheet";
import { downloadProduction } from "../../files/production";
import { downloadLineFile, downloadSharedFile, lineFileInput, sharedFileInput } from "../../files/stored";
import { quoteInput } from "../../quotes/find";
import { publicProcedure, router, staffProcedure, userProcedure } from "../procedures";

export const fileRouter = router({
  datasheet: publicProcedure.input(datasheetInput).query(({ ctx, input }) => downloadDatasheet(ctx, input)),
  cad: publicProcedure.input(cadInput).query(({ ctx, input }) => downloadCad(ctx, input)),
  shared: publicProcedure.input(sharedFileInput).query(({ ctx, input }) => downloadSharedFile(ctx, input)),
  quoteLine: userProcedure.input(lineFileInput).query(({ ctx, input }) => downloadLineFile(ctx, input)),
  production: staffProcedure.input(quoteInput).query(({ ctx, input }) => downloadProduction(ctx, input)),
});
