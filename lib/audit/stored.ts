import { withoutFormat } from "../stored/format";
import type { AuditDetails } from "./actions";

export function readAuditDetails(stored: AuditDetails): AuditDetails {
  return withoutFormat("audit entry", stored);
}
