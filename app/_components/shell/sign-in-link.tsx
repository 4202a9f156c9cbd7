import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { hrefWith } from "../../_lib/href";
import { Link } from "../link";

/** Comes back to the address as it is now, so that signing in or up in mid-configuration loses nothing. */
export function SignInLink({ label }: { label: string }): ReactNode {
  const path = usePathname();
  const query = useSearchParams();
  const next = path.startsWith("/sign-") ? query.get("next") : hrefWith(path, query);
  return (
    <Link className="button" href={hrefWith("/sign-in", "", { next })}>
      {label}
    </Link>
  );
}
