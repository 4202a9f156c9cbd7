import { readBrand } from "../../seller/brand";
import { publicProcedure, router } from "../procedures";

export const sellerRouter = router({
  brand: publicProcedure.query(({ ctx }) => readBrand(ctx.db)),
});
