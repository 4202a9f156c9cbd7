import { elapsedMs, inTurns } from "./measure";
import { print } from "./report";
import { type Site, startSite } from "./site";

const LISTS = [
  ["The desk's day", "admin", "/desk"],
  ["The inbox", "admin", "/desk?order=newest"],
  ["The customers", "admin", "/desk/customers"],
  ["The customers, searched", "admin", "/desk/customers?search=company4321x"],
  ["A customer's page", "admin", "/desk/customers/RECORD"],
  ["The month", "admin", "/desk/month"],
  ["The inbox, searched", "admin", "/desk?search=company4321x"],
  ["A customer's quotes", "customer", "/quotes"],
  ["A customer's configurations", "customer", "/configurations"],
] as const;

export async function benchLists(site: Site) {
  const larger = await startSite(10);
  try {
    for (const [name, role, path] of LISTS) {
      const open = async ({ [role]: { http }, recordId }: Site) => {
        const response = await http.get(path.replace("RECORD", recordId), { maxRedirects: 0 });
        if (!(await response.text()).includes("<tbody")) throw new Error(`${path} shows no rows`);
      };
      const measures = [larger, site].map((which) => () => elapsedMs(() => open(which)));
      await inTurns(40, measures);
      const [value, baseline] = await inTurns(60, measures);
      print({ what: `${name} with 10 × the data`, unit: "ms", value, baseline, target: { atMost: 1.5 } });
    }
  } finally {
    await larger.stop();
  }
}
