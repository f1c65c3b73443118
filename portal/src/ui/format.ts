const ABSENT = "—";

/** Four significant figures, or the whole number if that has more, as in the calculation book. */
export function shown(value: number | null | undefined): string {
  if (value == null) return ABSENT;
  if (Math.abs(value) < 1e-12) return "0";
  if (Math.abs(value) >= 1000) return value.toFixed(0);
  const rounded = Number(value.toPrecision(4));
  return Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

export function fixed(value: number | null | undefined, decimals: number): string {
  return value == null ? ABSENT : value.toFixed(decimals);
}

export function withUnit(value: number | null | undefined, unit: string): string {
  return value == null || unit === "" ? shown(value) : `${shown(value)} ${unit}`;
}

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

export function yuan(value: number | null | undefined): string {
  return value == null ? ABSENT : WHOLE.format(value);
}

export function fileSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

// Swedish writes dates in ISO order, which readers of both languages expect.
const MINUTE = new Intl.DateTimeFormat("sv", { dateStyle: "short", timeStyle: "short" });

/** An instant in the reader's time zone. */
export function moment(instant: string | null | undefined): string {
  return instant == null ? ABSENT : MINUTE.format(new Date(instant));
}
