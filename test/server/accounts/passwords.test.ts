import { expect, test } from "vitest";
import { apiFor } from "@/test/support/api";
import { mailedToken, queuedMail } from "@/test/support/mail";
import { db, inMinutes, newAddress, sessionOf, signedUp, visitor } from "./support";

const password = "the second password";

async function resetToken(email) {
  await visitor.account.requestReset({ email });
  return mailedToken(db, email, "/reset-password");
}

test("asking for a reset answers alike for an unknown address, and mails it nothing", async () => {
  const [unknown, { email }] = [newAddress(), await signedUp()];
  expect(await visitor.account.requestReset({ email: unknown })).toEqual(await visitor.account.requestReset({ email }));
  expect(await queuedMail(db, unknown)).toEqual([]);
});

test("the owner's reset shuts out a stranger who had signed up with the address", async () => {
  const stranger = await signedUp();
  const { email } = stranger;
  await visitor.account.resetPassword({ token: await resetToken(email), password });

  expect(await stranger.api.account.me()).toBeNull();
  await expect(sessionOf(stranger)).rejects.toThrow("Wrong");
  expect(await (await sessionOf({ email, password })).account.me()).toMatchObject({ emailVerified: true });
});

test("no sign-in with the old password outlives a reset made at the same time", async () => {
  const stranger = await signedUp();
  const token = await resetToken(stranger.email);
  const reset = visitor.account.resetPassword({ token, password });
  const sessions = await Promise.all(Array.from({ length: 8 }, () => sessionOf(stranger).catch(() => visitor)));
  await reset;
  expect(await Promise.all(sessions.map((api) => api.account.me()))).toEqual(Array(8).fill(null));
});

test("a reset link works once, also when used twice at once, and ends the earlier ones", async () => {
  const { email } = await signedUp();
  const [earlier, token] = [await resetToken(email), await resetToken(email)];
  const uses = await Promise.allSettled([1, 2].map(() => visitor.account.resetPassword({ token, password })));
  expect(uses.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  await expect(visitor.account.resetPassword({ token: earlier, password })).rejects.toThrow("expired");
});

test("a reset link lasts an hour and survives a refused password; a verification link resets nothing", async () => {
  const { email } = await signedUp();
  const token = await resetToken(email);
  const after = (minutes) => apiFor(db, null, { now: inMinutes(minutes) }).account;
  await expect(after(0).resetPassword({ token: await mailedToken(db, email, "/verify"), password })).rejects.toThrow(
    "expired",
  );
  await expect(after(0).resetPassword({ token, password: "short" })).rejects.toThrow("at least 8");
  await expect(after(61).resetPassword({ token, password })).rejects.toThrow("expired");
  expect(await after(50).resetPassword({ token, password })).toEqual({ email });
});

test("changing the password takes the current one, and ends other sessions and reset links", async () => {
  const user = await signedUp();
  const elsewhere = await sessionOf(user);
  const token = await resetToken(user.email);
  await expect(user.api.account.changePassword({ currentPassword: "wrong", password })).rejects.toMatchObject({
    fieldErrors: { currentPassword: "This is not your current password." },
  });
  await user.api.account.changePassword({ currentPassword: user.password, password });

  expect(await user.api.account.me()).not.toBeNull();
  expect(await elsewhere.account.me()).toBeNull();
  expect((await queuedMail(db, user.email))[0].subject).toBe("Your password was changed");
  await expect(visitor.account.resetLink({ token })).rejects.toThrow("expired");
  await expect(sessionOf(user)).rejects.toThrow("Wrong");
  await sessionOf({ ...user, password });
});

test("signing out everywhere ends all of one user's sessions and nobody else's", async () => {
  const [user, other] = [await signedUp(), await signedUp()];
  const elsewhere = await sessionOf(user);
  await user.api.account.signOutEverywhere();
  expect([await user.api.account.me(), await elsewhere.account.me()]).toEqual([null, null]);
  expect(await other.api.account.me()).not.toBeNull();
});
