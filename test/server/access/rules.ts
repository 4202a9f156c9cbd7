import sharp from "sharp";
import { PRESETS } from "@/lib/link/presets";
import { DEFAULT_SELLER } from "@/lib/seller/model";
import {
  ADMIN,
  ANYONE,
  ATTACHMENT,
  CHOICE,
  OWNER,
  OWNER_AND_STAFF,
  prices,
  SIGNED_IN,
  STAFF,
} from "@/test/support/access";
import { enrol, startedFactor } from "@/test/support/totp";

const application = PRESETS.obrHorizontal;
const evaluation = { application, nut: { code: CHOICE.nutCode } };
const newAccount = { name: "Sample Buyer", password: "a sample password" };
// No worker runs here, so nothing is sent.
const ENDPOINT = { url: "https://erp.invalid/hook" };
const logo = await sharp({ create: { width: 9, height: 9, channels: 3, background: "white" } })
  .png()
  .toBuffer();

/** An input made of what the scene's maker returns, and more. */
const of =
  (maker, more = {}) =>
  async (scene) => ({ ...(await scene[maker]()), ...more });

const identity = (scene) => ({ currentPassword: scene.people.owner.password });
const emailLink = (scene) => scene.link("changeEmail", scene.people.owner.email, { newEmail: scene.address() });
const othersGet = (status) => ({ ...OWNER, customer: status, sales: status, admin: status });

async function firstAdminLink(scene) {
  await scene.withoutAdmins();
  return scene.link("firstAdmin", "");
}

/**
 * Every procedure: who may call it, and an input with which they succeed. An input is a value, or a function of the scene.
 */
export const RULES = {
  "health.ping": [ANYONE],
  "health.database": [ANYONE],

  "account.me": [ANYONE],
  "account.signUp": [ANYONE, (s) => ({ ...newAccount, email: s.address() })],
  "account.requestReset": [ANYONE, (s) => ({ email: s.people.owner.email })],
  "account.resetLink": [ANYONE, (s) => s.link("reset", s.people.owner.email)],
  "account.resetPassword": [ANYONE, async (s) => ({ ...newAccount, ...(await s.link("reset", s.people.owner.email)) })],
  "account.invitationLink": [ANYONE, (s) => s.link("invitation", s.address())],
  "account.acceptInvitation": [ANYONE, async (s) => ({ ...newAccount, ...(await s.link("invitation", s.address())) })],
  "account.firstAdminLink": [ANYONE, firstAdminLink],
  "account.createFirstAdmin": [
    ANYONE,
    async (s) => ({ ...newAccount, email: s.address(), ...(await firstAdminLink(s)) }),
  ],
  "account.verifyEmail": [othersGet(400), (s) => s.link("verify", s.people.owner.email)],
  "account.resendVerification": [SIGNED_IN],
  "account.updateProfile": [SIGNED_IN, { company: "Sample Works" }],
  "account.changePassword": [SIGNED_IN, (s) => ({ ...newAccount, currentPassword: s.people.owner.password })],
  "account.changeEmail": [SIGNED_IN, (s) => ({ ...identity(s), email: s.address() })],
  "account.emailLink": [othersGet(400), emailLink],
  "account.confirmEmail": [othersGet(400), emailLink],
  "account.secondFactor": [SIGNED_IN],
  "account.startSecondFactor": [SIGNED_IN, identity],
  "account.cancelSecondFactor": [SIGNED_IN],
  "account.confirmSecondFactor": [othersGet(409), (s) => startedFactor(s.owner, s.people.owner.password)],
  "account.renewRecoveryCodes": [
    othersGet(409),
    async (s) => ({ ...identity(s), code: (await enrol(s.owner, s.people.owner.password)).recoveryCodes[0] }),
  ],
  "account.removeSecondFactor": [SIGNED_IN, identity],
  "account.sessions": [SIGNED_IN],
  "account.endSession": [OWNER, async (s) => (await s.owner.account.sessions())[0]],
  "account.signOutEverywhere": [SIGNED_IN],
  "account.exportData": [SIGNED_IN],
  "account.delete": [SIGNED_IN, (s) => ({ currentPassword: s.people.owner.password })],

  "people.list": [ADMIN],
  "people.changeRole": [ADMIN, (s) => ({ id: s.people.customer.id, role: "admin" })],
  "people.setDisabled": [ADMIN, (s) => ({ id: s.people.sales.id, disabled: true })],
  "people.signOut": [ADMIN, (s) => ({ id: s.people.sales.id })],
  "people.invitations": [ADMIN],
  "people.invite": [ADMIN, (s) => ({ email: s.address(), role: "admin" })],
  "people.revokeInvitation": [
    ADMIN,
    (s) => s.link("invitation", "invited@example.com").then(() => ({ email: "invited@example.com" })),
  ],

  "setup.checklist": [ADMIN],
  "setup.brands": [ADMIN],
  "setup.setOffered": [ADMIN, { manufacturer: "OBR", offered: true }],
  "setup.confirmBrands": [ADMIN],
  "setup.sendTestMail": [ADMIN],
  "backup.state": [ADMIN],
  "backup.allow": [ADMIN, (s) => ({ currentPassword: s.people.admin.password })],
  "backup.begin": [ADMIN, (s) => s.admin.backup.allow({ currentPassword: s.people.admin.password })],
  "availability.get": [ANYONE, { code: CHOICE.nutCode }],
  "availability.list": [STAFF],
  "availability.set": [STAFF, { items: [{ code: CHOICE.nutCode, inStock: true }] }],
  "availability.import": [STAFF, { contentBase64: btoa("code,stock\nBF.25.05,3") }],
  "availability.show": [ADMIN, { showAvailability: true }],

  "apiKey.list": [SIGNED_IN],
  "apiKey.create": [SIGNED_IN, (s) => ({ name: "Sample ERP", currentPassword: s.people.owner.password })],
  "apiKey.revoke": [
    { ...OWNER, admin: 200 },
    (s) => s.owner.apiKey.create({ name: "Sample ERP", currentPassword: s.people.owner.password }),
  ],
  "webhook.list": [ADMIN],
  "webhook.create": [ADMIN, ENDPOINT],
  "webhook.delete": [ADMIN, (s) => s.admin.webhook.create(ENDPOINT)],
  "webhook.test": [ADMIN, (s) => s.admin.webhook.create(ENDPOINT)],
  "webhook.deliveries": [ADMIN],
  "webhook.redeliver": [ADMIN, async (s) => s.admin.webhook.test(await s.admin.webhook.create(ENDPOINT))],

  "audit.list": [ADMIN],
  "security.get": [ADMIN],
  "security.update": [ADMIN, { requireMailTls: true }],
  "security.log": [ADMIN],

  "seller.brand": [ANYONE],
  "seller.logo": [ANYONE, (s) => s.admin.seller.setLogo({ logo: logo.toString("base64") })],
  "seller.legalText": [
    ANYONE,
    (s) => s.admin.seller.updateLook({ termsOfSale: "Sample" }).then(() => ({ name: "termsOfSale" })),
  ],
  "seller.updateLook": [ADMIN, { accentColor: "#aa0000" }],
  "seller.get": [ADMIN],
  "seller.update": [ADMIN, DEFAULT_SELLER],
  "seller.setLogo": [ADMIN, { logo: null }],
  "seller.mailStatus": [ADMIN],
  "seller.outbox": [ADMIN],
  "seller.retryMail": [ADMIN],

  "sizing.select": [ANYONE, { application }],
  "sizing.browse": [ANYONE, { application }],
  "sizing.evaluate": [ANYONE, evaluation],
  "sizing.remedies": [ANYONE, evaluation],
  "sizing.alternatives": [ANYONE, evaluation],
  "sizing.sheet": [ANYONE, CHOICE],
  "sizing.caveat": [ANYONE, CHOICE],
  "finder.browse": [ANYONE],
  "finder.compare": [ANYONE, { nutCodes: [CHOICE.nutCode] }],
  "finder.replacement": [ANYONE, { diameterMm: 25, leadMm: 5 }],
  "file.cad": [ANYONE, { choice: CHOICE, format: "dxf" }],
  "file.datasheet": [ANYONE, { choice: CHOICE }],
  "file.shared": [ANYONE, of("share", { format: "dxf" })],
  "file.production": [STAFF, of("accepted")],
  "file.quoteLine": [OWNER_AND_STAFF, of("request", { line: 1, format: "dxf" })],

  "configuration.list": [SIGNED_IN],
  "configuration.save": [SIGNED_IN, { name: "Sample axis", ...CHOICE }],
  "configuration.get": [OWNER, of("configuration")],
  "configuration.update": [OWNER, of("configuration", { name: "Changed", ...CHOICE })],
  "configuration.rename": [OWNER, of("configuration", { name: "Changed" })],
  "configuration.duplicate": [OWNER, of("configuration")],
  "configuration.moveToCurrent": [OWNER, of("configuration")],
  "configuration.delete": [OWNER, of("configuration")],
  "configuration.share": [OWNER, of("configuration")],
  "configuration.unshare": [OWNER, of("configuration")],

  "share.view": [ANYONE, of("share")],
  "share.recordOpen": [ANYONE, of("share")],
  "share.list": [SIGNED_IN],
  "share.get": [OWNER, of("share")],
  "share.revoke": [OWNER, of("share")],

  "quote.list": [SIGNED_IN],
  "quote.prepare": [OWNER, of("lines")],
  "quote.request": [OWNER, of("lines")],
  "quote.get": [OWNER_AND_STAFF, of("request")],
  "quote.pdf": [OWNER_AND_STAFF, of("issued")],
  "quote.message": [OWNER_AND_STAFF, of("request", { text: "Sample" })],
  "quote.withdraw": [OWNER_AND_STAFF, of("request")],
  "quote.accept": [OWNER, of("issued")],
  "quote.decline": [OWNER, of("issued", { text: "Sample" })],
  "quote.requestChanges": [OWNER, of("issued", { text: "Sample" })],
  "quote.inbox": [STAFF],
  "quote.export": [STAFF],
  "quote.assignees": [STAFF],
  "quote.start": [
    STAFF,
    (s) => ({
      email: s.address(),
      contact: { name: "Sample Buyer" },
      lines: [{ name: "Sample axis", choice: CHOICE, quantity: 1 }],
    }),
  ],
  "quote.desk": [STAFF, of("request")],
  "quote.assign": [STAFF, of("request", { assigneeId: null })],
  "quote.note": [STAFF, of("request", { text: "Sample" })],
  "quote.shareLine": [STAFF, of("request", { line: 1 })],
  "quote.editor": [STAFF, of("request")],
  "quote.saveDraft": [STAFF, of("unsavedDraft")],
  "quote.discardDraft": [STAFF, of("draft")],
  "quote.preview": [STAFF, of("draft")],
  "quote.previewPdf": [STAFF, of("draft")],
  "quote.issue": [STAFF, of("request", prices())],
  "quote.issueDraft": [STAFF, of("draft")],
  "quote.extend": [STAFF, of("issued")],
  "quote.record": [STAFF, of("issued", { outcome: "accepted" })],
  "quote.setPurchaseOrder": [STAFF, of("accepted", { purchaseOrder: "1" })],
  "quote.readdress": [STAFF, async (s) => ({ id: (await s.started()).id, email: s.address() })],
  "quote.duplicate": [STAFF, of("request")],
  "quote.comparison": [STAFF, of("request")],
  "quote.exportOrders": [STAFF],
  "quote.orders": [STAFF],
  "quote.attach": [OWNER_AND_STAFF, of("request", ATTACHMENT)],
  "quote.attachment": [OWNER_AND_STAFF, of("attachment")],
  "quote.removeAttachment": [OWNER_AND_STAFF, of("attachment")],
  "quote.approvalLink": [OWNER_AND_STAFF, of("issued")],
  "quote.revokeApprovalLink": [OWNER_AND_STAFF, of("issued")],
  "quote.getByLink": [ANYONE, of("approvalLink")],
  "quote.pdfByLink": [ANYONE, of("approvalLink")],
  "quote.acceptByLink": [ANYONE, of("approvalLink", { name: "Sample Buyer" })],

  "part.sheet": [ANYONE, { kind: "nut", code: CHOICE.nutCode }],
  "part.supportUnits": [ANYONE],
  "desk.concerned": [STAFF],
  "desk.anyConcerned": [STAFF],
  "desk.suggest": [STAFF, { search: "2505" }],
  "desk.priceItem": [STAFF, { choice: CHOICE }],
  "desk.terms": [STAFF],
  "desk.phoneOrder": [
    STAFF,
    {
      contact: { name: "Sample Buyer", phone: "11 0000-0000" },
      lines: [{ name: "Sample axis", choice: CHOICE, quantity: 1 }],
      unitPricesCents: [100],
      issue: false,
    },
  ],
  "desk.today": [STAFF],
  "desk.markRead": [STAFF, of("request")],
  "desk.followUp": [STAFF, of("request", { on: null })],
  "desk.month": [STAFF],
  "desk.exportMonth": [STAFF],

  "customer.list": [STAFF],
  "customer.get": [STAFF, of("customer")],
  "customer.save": [STAFF, { contacts: [{ name: "Sample Buyer" }] }],
  "customer.import": [STAFF, { contentBase64: btoa("company,phone\nSample Shop,47 3333-0000") }],
  "customer.merge": [STAFF, async (s) => ({ ...(await s.customer()), otherId: (await s.customer()).id })],
  "customer.exportData": [ADMIN, of("customer")],
  "customer.erase": [ADMIN, of("customer")],

  "catalog.list": [ANYONE],
  "catalog.history": [ADMIN, {}],
  "catalog.compare": [ADMIN, { from: 0, to: 1 }],
  "catalog.impact": [ADMIN, {}],
  "catalog.rollBack": [ADMIN, (s) => s.rollBack("catalog")],

  "price.estimate": [ANYONE, CHOICE],
  "price.addMissing": [ADMIN],
  "price.raise": [ADMIN, async (s) => ({ percent: 10, revision: (await s.edited("prices")).revision })],
  "price.history": [ADMIN, {}],
  "price.compare": [ADMIN, async (s) => ({ from: 0, to: (await s.rollBack("prices")).version })],
  "price.rollBack": [ADMIN, (s) => s.rollBack("prices")],

  "draft.rows": [ADMIN, { table: "prices" }],
  "draft.save": [
    ADMIN,
    { table: "prices", edits: [{ cells: { code: "BK12" } }], typedIn: { locale: "en", force: "N" } },
  ],
  "draft.progress": [ADMIN, undefined],
  "draft.missingBuiltIn": [ADMIN],
  "draft.addBuiltIn": [ADMIN],
  "draft.review": [ADMIN, { book: "prices" }],
  "draft.undo": [
    ADMIN,
    async (s) => ({ table: "prices", key: "BF2505", revision: (await s.edited("prices")).revision }),
  ],
  "draft.discard": [ADMIN, (s) => s.edited("prices")],
  "draft.publish": [ADMIN, async (s) => ({ ...(await s.edited("prices")), note: "Sample" })],

  "table.preview": [ADMIN, (s) => s.file("prices")],
  "table.import": [ADMIN, (s) => s.file("prices")],
  "table.export": [ADMIN, { table: "prices", format: "csv" }],
};
