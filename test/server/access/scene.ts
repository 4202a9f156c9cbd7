import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import { issueLink } from "@/server/accounts/tokens";
import { ATTACHMENT, CHOICE, prices, unsavedDraft } from "@/test/support/access";
import { apiFor } from "@/test/support/api";
import { createUser, testDatabase } from "@/test/support/database";
import { tokenOf } from "@/test/support/mail";

const db = testDatabase();
let lastFigure = 100;

/** New people, and makers of the things that a call needs in order to succeed. */
export async function newScene() {
  const people = {
    anonymous: null,
    customer: await createUser(db, "customer"),
    sales: await createUser(db, "sales"),
    admin: await createUser(db, "admin"),
    owner: await createUser(db, "customer"),
  };
  const [owner, admin] = [apiFor(db, people.owner), apiFor(db, people.admin)];

  const scene = {
    people,
    admin,
    owner,
    address: () => `${randomUUID()}@example.com`,
    link: async (purpose, email, grants) => ({
      token: tokenOf(await issueLink(db, new Date(), purpose, email, grants)),
    }),
    withoutAdmins: () => db.update(users).set({ role: "sales" }).where(eq(users.role, "admin")),

    configuration: () => owner.configuration.save({ name: "Sample axis", ...CHOICE }),
    lines: async () => ({ lines: [{ configurationId: (await scene.configuration()).id, quantity: 1 }] }),
    async share() {
      const { id, url } = await owner.configuration.share(await scene.configuration());
      return { id, token: url.split("/").at(-1) };
    },
    request: async () => ({ id: (await owner.quote.request(await scene.lines())).id }),
    started: () =>
      admin.quote.start({
        lines: [{ name: "Sample axis", choice: CHOICE, quantity: 1 }],
        contact: { name: "Sample Buyer" },
        email: people.owner.email,
      }),
    async issued() {
      const { id } = await scene.request();
      return { id, ...(await admin.quote.issue({ id, ...prices() })) };
    },
    customer: () => admin.customer.save({ contacts: [{ name: "Sample Buyer" }] }),
    async accepted() {
      const quote = await scene.issued();
      await owner.quote.accept(quote);
      return quote;
    },
    async approvalLink() {
      const { id, revision } = await scene.issued();
      return { revision, token: (await owner.quote.approvalLink({ id })).url.split("/").at(-1) };
    },
    async attachment() {
      const { id } = await scene.request();
      return { id, fileId: (await owner.quote.attach({ id, ...ATTACHMENT })).id };
    },
    unsavedDraft: async () => unsavedDraft(await admin.quote.editor(await scene.request())),
    async draft() {
      const unsaved = await scene.unsavedDraft();
      return { id: unsaved.id, ...(await admin.quote.saveDraft(unsaved)) };
    },

    /** A table that changes one figure of one row. */
    file(book) {
      const rows = book === "prices" ? `code,price\nBF.25.05,${++lastFigure}` : `code,L\nRFSW2510-2.5P,${++lastFigure}`;
      return { table: book === "prices" ? "prices" : "nuts", contentBase64: btoa(rows) };
    },
    async edited(book) {
      await admin.table.import(scene.file(book));
      return { book, revision: (await admin.draft.review({ book })).revision };
    },
    async rollBack(book) {
      const publish = async () =>
        (await admin.draft.publish({ ...(await scene.edited(book)), note: "Sample" })).version;
      return { version: await publish(), currentVersion: await publish(), note: "Sample" };
    },
  };
  return scene;
}
