import type { Translate } from "../language/language";

const COUNTS = ["层", "根"];
const ENGLISH: Partial<Record<string, string>> = { 月: "month", 处: "place", 套: "set", 个: "piece", 根: "pile" };

/** The catalogue gives counts and months in Chinese alone. In English a count's name says what is counted. */
export function unitOf(unit: string, t: Translate): string {
  const words = unit.replace(/\p{Script=Han}/gu, (sign) => ENGLISH[sign] ?? sign);
  return t(unit, COUNTS.includes(unit) ? "" : unit === "月" ? "months" : words);
}
