import { listInput } from "@/lib/input/paging";
import { acceptInput, answerQuote, declineInput, objectInput } from "../../quotes/answer";
import { approvalLink, revokeApprovalLink } from "../../quotes/approval-link";
import { acceptByLink, acceptByLinkInput, linkInput, pdfByLink, readByLink } from "../../quotes/approve";
import { assignInput, assignQuote, listAssignees } from "../../quotes/assign";
import { attach, attachInput, attachmentInput, readAttachment, removeAttachment } from "../../quotes/attachments";
import { discardDraft, discardDraftInput, readEditor, saveDraft, saveDraftInput } from "../../quotes/draft";
import { duplicateInput, duplicateQuote, readComparison } from "../../quotes/duplicate";
import { exportInbox } from "../../quotes/export";
import { exportOrders, exportOrdersInput } from "../../quotes/export-orders";
import { quoteInput, revisionInput } from "../../quotes/find";
import { getDeskQuote, getQuote } from "../../quotes/get";
import { extendInput, extendValidity, issueDraft, issueDraftInput, issueInput, issueQuote } from "../../quotes/issue";
import { inboxFilter, inboxInput, listInbox, listOwnQuotes } from "../../quotes/list";
import { listOrders, ordersInput, ordersOutput } from "../../quotes/orders";
import { quotePdf } from "../../quotes/pdf";
import { previewDraft, previewPdf } from "../../quotes/preview";
import { readdressInput, readdressQuote } from "../../quotes/readdress";
import { purchaseOrderInput, recordOutcome, recordOutcomeInput, setPurchaseOrder } from "../../quotes/record";
import { requestInput, requestQuote } from "../../quotes/request";
import { prepareLines, requestedLinesInput } from "../../quotes/requested-lines";
import { shareLine, shareLineInput } from "../../quotes/share-line";
import { startInput, startQuote } from "../../quotes/start";
import { withdrawInput, withdrawQuote } from "../../quotes/withdraw";
import { addNote, sendMessage, writeInput } from "../../quotes/write";
import { publicProcedure, router, staffProcedure, userProcedure } from "../procedures";

export const quoteRouter = router({
  prepare: userProcedure.input(requestedLinesInput).query(({ ctx, input }) => prepareLines(ctx, input)),
  request: userProcedure.input(requestInput).mutation(({ ctx, input }) => requestQuote(ctx, input)),
  list: userProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listOwnQuotes(ctx, input)),
  get: userProcedure.input(revisionInput).query(({ ctx, input }) => getQuote(ctx, input)),
  pdf: userProcedure.input(revisionInput).query(({ ctx, input }) => quotePdf(ctx, input)),
  accept: userProcedure.input(acceptInput).mutation(({ ctx, input }) => answerQuote(ctx, "accept", input)),
  decline: userProcedure.input(declineInput).mutation(({ ctx, input }) => answerQuote(ctx, "decline", input)),
  requestChanges: userProcedure
    .input(objectInput)
    .mutation(({ ctx, input }) => answerQuote(ctx, "requestChanges", input)),
  withdraw: userProcedure.input(withdrawInput).mutation(({ ctx, input }) => withdrawQuote(ctx, input)),
  message: userProcedure.input(writeInput).mutation(({ ctx, input }) => sendMessage(ctx, input)),
  attach: userProcedure.input(attachInput).mutation(({ ctx, input }) => attach(ctx, input)),
  attachment: userProcedure.input(attachmentInput).query(({ ctx, input }) => readAttachment(ctx, input)),
  removeAttachment: userProcedure.input(attachmentInput).mutation(({ ctx, input }) => removeAttachment(ctx, input)),
  approvalLink: userProcedure.input(quoteInput).mutation(({ ctx, input }) => approvalLink(ctx, input)),
  revokeApprovalLink: userProcedure.input(quoteInput).mutation(({ ctx, input }) => revokeApprovalLink(ctx, input)),

  getByLink: publicProcedure.input(linkInput).query(({ ctx, input }) => readByLink(ctx, input)),
  pdfByLink: publicProcedure.input(linkInput).query(({ ctx, input }) => pdfByLink(ctx, input)),
  acceptByLink: publicProcedure.input(acceptByLinkInput).mutation(({ ctx, input }) => acceptByLink(ctx, input)),

  inbox: staffProcedure.input(inboxInput.prefault({})).query(({ ctx, input }) => listInbox(ctx, input)),
  export: staffProcedure.input(inboxFilter.prefault({})).query(({ ctx, input }) => exportInbox(ctx, input)),
  start: staffProcedure.input(startInput).mutation(({ ctx, input }) => startQuote(ctx, input)),
  desk: staffProcedure.input(revisionInput).query(({ ctx, input }) => getDeskQuote(ctx, input)),
  assignees: staffProcedure.query(({ ctx }) => listAssignees(ctx)),
  assign: staffProcedure.input(assignInput).mutation(({ ctx, input }) => assignQuote(ctx, input)),
  readdress: staffProcedure.input(readdressInput).mutation(({ ctx, input }) => readdressQuote(ctx, input)),
  note: staffProcedure.input(writeInput).mutation(({ ctx, input }) => addNote(ctx, input)),
  shareLine: staffProcedure.input(shareLineInput).mutation(({ ctx, input }) => shareLine(ctx, input)),
  editor: staffProcedure.input(quoteInput).query(({ ctx, input }) => readEditor(ctx, input)),
  saveDraft: staffProcedure.input(saveDraftInput).mutation(({ ctx, input }) => saveDraft(ctx, input)),
  discardDraft: staffProcedure.input(discardDraftInput).mutation(({ ctx, input }) => discardDraft(ctx, input)),
  preview: staffProcedure.input(quoteInput).query(({ ctx, input }) => previewDraft(ctx, input)),
  previewPdf: staffProcedure.input(quoteInput).query(({ ctx, input }) => previewPdf(ctx, input)),
  issue: staffProcedure.input(issueInput).mutation(({ ctx, input }) => issueQuote(ctx, input)),
  issueDraft: staffProcedure.input(issueDraftInput).mutation(({ ctx, input }) => issueDraft(ctx, input)),
  extend: staffProcedure.input(extendInput).mutation(({ ctx, input }) => extendValidity(ctx, input)),
  record: staffProcedure.input(recordOutcomeInput).mutation(({ ctx, input }) => recordOutcome(ctx, input)),
  setPurchaseOrder: staffProcedure.input(purchaseOrderInput).mutation(({ ctx, input }) => setPurchaseOrder(ctx, input)),
  duplicate: staffProcedure.input(duplicateInput).mutation(({ ctx, input }) => duplicateQuote(ctx, input)),
  comparison: staffProcedure.input(quoteInput).query(({ ctx, input }) => readComparison(ctx, input)),
  orders: staffProcedure
    .input(ordersInput.prefault({}))
    .output(ordersOutput)
    .query(({ ctx, input }) => listOrders(ctx, input)),
  exportOrders: staffProcedure
    .input(exportOrdersInput.prefault({}))
    .query(({ ctx, input }) => exportOrders(ctx, input)),
});
