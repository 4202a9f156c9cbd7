export const ROLES = ["customer", "sales", "admin"] as const;
export type Role = (typeof ROLES)[number];

export function isStaff(role: Role): boolean {
  return role !== "customer";
}
