/** A number as it is dialled from abroad, in digits. One without a country is Brazilian. Null if it cannot be told. */
export function internationalNumber(phone: string): string | null {
  const digits = phone.replace(/\D/g, "");
  if (phone.trim().startsWith("+")) return digits.length >= 8 && digits.length <= 15 ? digits : null;
  // An area code and eight digits, or nine for a mobile. 55 is an area code too, so the length decides.
  const national = /^(?:0|55)?([1-9]{2}9?[2-9]\d{7}|[1-9]{2}9\d{8})$/.exec(digits)?.[1];
  return national ? `55${national}` : null;
}

/** Opens a chat with the text ready to send. Without a usable number, WhatsApp asks whom to send it to. */
export function whatsAppUrl(phone: string, text: string): string {
  return `https://wa.me/${internationalNumber(phone) ?? ""}?text=${encodeURIComponent(text)}`;
}
