import { type CountryCode, parsePhoneNumberFromString } from "libphonenumber-js";

/** One valid number in E.164, or nothing. Letters are refused: the library would misread a vanity number's digits. */
export function toE164(text: string, country: CountryCode = "US"): string | undefined {
  const phone = parsePhoneNumberFromString(text.trim(), { defaultCountry: country, extract: false });
  return phone?.isValid() ? phone.number : undefined;
}

/** "(512) 555-0214" for North America, and the international form elsewhere. */
export function formatPhone(e164: string): string {
  const phone = parsePhoneNumberFromString(e164);
  if (!phone) return e164;
  return phone.countryCallingCode === "1" ? phone.formatNational() : phone.formatInternational();
}
