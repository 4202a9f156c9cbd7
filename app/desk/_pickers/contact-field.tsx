"use client";

import { type ReactNode, useState } from "react";
import { CustomerPicker, type Picked, PickedContact } from "./customer-picker";

/** Sends `contactId`, of a customer that the desk knows. */
export function ContactField(): ReactNode {
  const [picked, setPicked] = useState<Picked>();
  return (
    <>
      <CustomerPicker onPick={setPicked} />
      {picked?.customer && (
        <>
          <input type="hidden" name="contactId" value={picked.contact.id} />
          <PickedContact {...picked} />
        </>
      )}
    </>
  );
}
