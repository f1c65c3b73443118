import { expect, test } from "vitest";
import { shown } from "./format";
import { parseNumber } from "./NumberField";

test.each([
  ["12", 12],
  [" -0.5 ", -0.5],
  [".5", 0.5],
  ["3.", 3],
  ["2.2E-06", 0.0000022],
  ["１８．５", 18.5],
])("reads %s", (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test.each(["", "1,5", "1 000", "12kPa", "0x10", "10²", "1e", "1e999", "Infinity"])("does not guess at '%s'", (text) => {
  expect(parseNumber(text)).toBeNull();
});

test.each([
  [1.23456, "1.235"],
  [12345.6, "12346"],
  [0.00323, "0.00323"],
  [0.000000251234, "2.512e-7"],
  [0, "0"],
  [null, "—"],
])("shows %s as %s", (value, text) => {
  expect(shown(value)).toBe(text);
});
