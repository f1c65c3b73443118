import type { Check } from "../api/model";
import type { Translate } from "../language/language";
import { shown, withUnit } from "../ui/format";
import { unitOf } from "./units";

/** The room left as a share of the limit, negative where it is passed. Null unless two numbers are compared. */
export function marginOf({ value, limit, relation }: Check): number | null {
  if (value === null || !limit) return null;
  return (relation === "AT_MOST" ? limit - value : value - limit) / Math.abs(limit);
}

export function percent(share: number): string {
  if (share > 9.99) return "> 999%";
  return `${share < 0 ? "−" : ""}${Math.abs(100 * share).toFixed(Math.abs(share) < 0.1 ? 1 : 0)}%`;
}

/** A difference, with its sign. */
export function signed(amount: number | null, format: (size: number) => string): string {
  if (amount === null) return "—";
  const size = format(Math.abs(amount));
  return /[1-9]/.test(size) ? (amount < 0 ? "−" : "+") + size : "0";
}

/** The value beside its limit. The sign states what is required, and so stands in brackets with the limit. */
export function comparison({ value, limit, relation, unit }: Check, t: Translate): string {
  const amount = withUnit(value, unitOf(unit, t));
  if (limit == null) return value == null ? "" : amount;
  return `${amount} (${relation === "AT_MOST" ? "≤" : "≥"}\u00a0${shown(limit)})`;
}

/** A bar from the limit, to the right for room and to the left for a shortfall. It is full at a half. */
export function MarginBar({ margin }: { margin: number | null }) {
  if (margin === null) return <span />;
  return (
    <span className="margin">
      <span>{percent(margin)}</span>
      <span className="gauge">
        <i className={margin < 0 ? "short" : ""} style={{ width: `${Math.min(50, Math.abs(100 * margin))}%` }} />
      </span>
    </span>
  );
}
