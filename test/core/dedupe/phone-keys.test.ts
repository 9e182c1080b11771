import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { phoneKeys } from "../../../src/core/dedupe/phone-keys.js";

const FIRST = "5125550214";
const SECOND = "5125550215";

describe("phoneKeys", () => {
  it.each([
    "(512) 555-0214",
    "512.555.0214",
    "512/555-0214",
    "512 - 555 - 0214",
    "512–555–0214",
    "512·555·0214",
    "+15125550214",
    "+512 555 0214",
    "1 (512) 555 02 14",
    "001-512-555-0214",
    "tel:+1-512-555-0214;ext=12",
    "５１２－５５５－０２１４",
    "\u202a+1\u00a0(512)\u00a0555\u20110214\u202c",
    "5125550214.0",
    "5125550214x12",
    "512-555-0214 ext. 12345",
    "512-555-0214, extension 7",
    "512-555-0214 #3",
    "512-555-0214-12",
    "512 555 02 14 x 99",
    "512-555-0214 (Bob, 9:00-17:30, 24/7)",
    "12/20/2026 512-555-0214",
    "512 555 02 14 2026-12-20",
    "512-555-0214 as of 2026-12-20 10:30",
    "Cell 2:512-555-0214",
    "Suite 200 512 555 0214",
    "512-555-0214, 888 CONGRESS AVE, 78704-1234",
    "512-555-0214 (no 800 numbers)",
    "512-555-0214 or 555-0215 JOE",
    "512-555-0214 license #1234567890",
    "Account: 512-555-0214",
    "512-555-0214 / (512) 555-0214",
  ])("reads one number in %j", (cell) => {
    expect(phoneKeys(cell)).toEqual([FIRST]);
  });

  it.each([
    "512-555-0214, 512-555-0215",
    "512-555-0214/512-555-0215",
    "512-555-0214 512-555-0215",
    "512-555-0214\n512-555-0215",
    "512-555-0214512-555-0215",
    "(512) 555-0214(512) 555-0215",
    "51255502145125550215",
    "1512555021415125550215",
    "+15125550214+15125550215",
    "512-555-0214 x101 512 555 0215 x2",
    "512-555-0214 #512-555-0215",
    "Office: 512-555-0214 fax 1-512-555-0215",
    "512 555 02 14 512 555 02 15",
  ])("reads both numbers in %j", (cell) => {
    expect(phoneKeys(cell)).toEqual([FIRST, SECOND]);
  });

  it.each([
    ["1-800-FIX-LEAK", ["8003495325"]],
    ["1 800 FIX LEAK", ["8003495325"]],
    ["1-888-plumbers", ["8887586237"]],
    ["(512) 555-ROOF (7663)", ["5125557663"]],
    ["512-555-roof or 512-555-0214", ["5125557663", FIRST]],
    ["+44 20 7946 0958", ["2079460958"]],
    ["+44 (0)20 7946 0958 ext 4", ["2079460958"]],
    ["020 7946 0958 020 7946 0959", ["2079460958", "2079460959"]],
    ["01.99.00.12.34", ["0199001234"]],
    ["+49-301-2345-6789", ["0123456789"]],
    ["000-000-0001", ["0000000001"]],
  ])("reads %j", (cell, keys) => {
    expect(phoneKeys(cell)).toEqual(keys);
  });

  it.each([undefined, "", "n/a", "555-0214", "555-0214 x123", "2026-12-20 14:30", "Suite 200-Manager", "7".repeat(17)])(
    "finds no number in %j",
    (cell) => {
      expect(phoneKeys(cell)).toEqual([]);
    },
  );

  it("finds exactly the numbers typed, whatever their forms, notes and separators", () => {
    const forms = ["(A) 555-L", "A-555-L", "A.555.L", "+1A555L", "1 A 555 L", "A555L"];
    const notes = ["", " x12", " ext. 4021", " (cell)", " since 3/4/2025", " after 17:30"];
    const number = fc.record({
      area: fc.integer({ min: 200, max: 999 }).map(String),
      line: fc.integer({ min: 200, max: 999 }).map((line) => `0${line}`),
      form: fc.constantFrom(...forms),
      note: fc.constantFrom(...notes),
    });
    const separator = fc.constantFrom(" ", ", ", " / ", ";", "\n", " or ", " | ");
    fc.assert(
      fc.property(fc.array(number, { maxLength: 4 }), separator, (numbers, between) => {
        const typed = numbers.map(({ area, line, form, note }) => form.replace("A", area).replace("L", line) + note);
        const expected = new Set(numbers.map(({ area, line }) => `${area}555${line}`));
        expect(new Set(phoneKeys(typed.join(between)))).toEqual(expected);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it("gives only keys of ten digits for any text", () => {
    const cell = fc.string({ unit: fc.constantFrom(..."0123456789 ()-.+/x#:Aa５"), maxLength: 80, size: "max" });
    fc.assert(
      fc.property(cell, (text) => phoneKeys(text).every((key) => /^\d{10}$/.test(key))),
      { seed: 2, numRuns: 2000 },
    );
  });
});
