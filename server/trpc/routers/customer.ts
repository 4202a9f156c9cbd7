import { listInput } from "@/lib/input/paging";
import { importCustomers, importInput } from "../../customers/import";
import { getCustomer, listCustomers } from "../../customers/list";
import { recordInput } from "../../customers/records";
import { mergeCustomers, mergeInput, saveCustomer, saveCustomerInput } from "../../customers/save";
import { eraseCustomerData, exportCustomerData, subjectInput } from "../../privacy/customer-data";
import { adminProcedure, router, staffProcedure } from "../procedures";

export const customerRouter = router({
  list: staffProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listCustomers(ctx, input)),
  get: staffProcedure.input(recordInput).query(({ ctx, input }) => getCustomer(ctx, input)),
  save: staffProcedure.input(saveCustomerInput).mutation(({ ctx, input }) => saveCustomer(ctx, input)),
  merge: staffProcedure.input(mergeInput).mutation(({ ctx, input }) => mergeCustomers(ctx, input)),
  import: staffProcedure.input(importInput).mutation(({ ctx, input }) => importCustomers(ctx, input)),
  exportData: adminProcedure.input(subjectInput).query(({ ctx, input }) => exportCustomerData(ctx, input)),
  erase: adminProcedure.input(subjectInput).mutation(({ ctx, input }) => eraseCustomerData(ctx, input)),
});
