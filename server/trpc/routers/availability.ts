import { z } from "zod";
import { listInput } from "@/lib/input/paging";
import { availabilityInput, listAvailability, readAvailability } from "../../availability/read";
import {
  importAvailability,
  importAvailabilityInput,
  setAvailability,
  setAvailabilityInput,
} from "../../availability/write";
import { updateSeller } from "../../seller/update";
import { adminProcedure, publicProcedure, router, staffProcedure } from "../procedures";

export const availabilityRouter = router({
  get: publicProcedure.input(availabilityInput).query(({ ctx, input }) => readAvailability(ctx, input)),
  list: staffProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listAvailability(ctx, input)),
  set: staffProcedure.input(setAvailabilityInput).mutation(({ ctx, input }) => setAvailability(ctx, input)),
  import: staffProcedure.input(importAvailabilityInput).mutation(({ ctx, input }) => importAvailability(ctx, input)),
  show: adminProcedure
    .input(z.object({ showAvailability: z.boolean() }))
    .mutation(({ ctx, input }) => updateSeller(ctx, input)),
});
