import { type InboxFilter, inboxFilter } from "@/server/quotes/list";
import { listInputOf } from "../_lib/page";

/** The inbox's filters from its address. One that is mangled is left out. */
export function filterOf(query: URLSearchParams): InboxFilter {
  const { status, assignee, need, customer, minAgeDays, order } = inboxFilter.shape;
  return {
    search: listInputOf(query).search,
    status: status.safeParse(query.get("status")).data,
    assignee: assignee.safeParse(query.get("assignee")).data,
    need: need.safeParse(query.get("need")).data,
    customer: customer.safeParse(query.get("customer")).data,
    minAgeDays: minAgeDays.safeParse(Number(query.get("minAgeDays"))).data,
    order: order.safeParse(query.get("order")).data ?? "newest",
  };
}
