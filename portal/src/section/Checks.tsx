import { Collapse } from "antd";
import { useSearchParams } from "react-router";
import type { Check, Step, WorkTable } from "../api/model";
import { useText } from "../language/language";
import { shown, withUnit } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Notation } from "../ui/Notation";
import { VerdictTag } from "../ui/VerdictTag";

/** The value beside its limit. The sign states what is required, and so stands in brackets with the limit. */
export function comparison({ value, limit, relation, unit }: Check): string {
  if (limit == null) return value == null ? "" : withUnit(value, unit);
  return `${withUnit(value, unit)} (${relation === "AT_MOST" ? "≤" : "≥"} ${shown(limit)})`;
}

/** Every check of a section. Those that are open are in the address, so that a link can point at one. */
export function Checks({ checks }: { checks: Check[] }) {
  const t = useText();
  const [query, setQuery] = useSearchParams();
  const open = (ids: string[]) => {
    const next = new URLSearchParams(query);
    next.delete("check");
    for (const id of ids) next.append("check", id);
    setQuery(next, { replace: true, preventScrollReset: true });
  };
  return (
    <Collapse
      size="small"
      activeKey={query.getAll("check")}
      onChange={open}
      items={checks.map((check) => ({
        key: check.id,
        label: (
          <span className="check">
            <span>
              <VerdictTag verdict={check.verdict} />
            </span>
            <span>{t(check.title)}</span>
            <b>{comparison(check)}</b>
            <span className="quiet">
              {check.standard} {check.clause}
            </span>
          </span>
        ),
        children: <Working check={check} />,
      }))}
    />
  );
}

function Working({ check }: { check: Check }) {
  const t = useText();
  return (
    <div className="stack">
      {check.note && <p>{t(check.note)}</p>}
      {check.hole && <p className="quiet">{t(`控制钻孔：${check.hole}`, `Governing hole: ${check.hole}`)}</p>}
      {check.steps.length > 0 && (
        <ol className="steps">
          {check.steps.map((step, i) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: steps have no name of their own, and never move
            <li key={i}>
              <span>{t(step.title)}</span>
              <Equation step={step} />
              <span className="quiet">{step.source}</span>
            </li>
          ))}
        </ol>
      )}
      {check.tables.map((table) => (
        <Tabulated key={table.title.en} table={table} />
      ))}
      {!check.note && check.steps.length + check.tables.length === 0 && (
        <p className="quiet">
          {t("此项直接与限值比较，无中间计算。", "This value is compared with its limit directly.")}
        </p>
      )}
    </div>
  );
}

function Equation({ step }: { step: Step }) {
  const sides = [step.symbol, step.formula, step.substitution].filter((side) => side !== "");
  return (
    <span className="formula">
      <Notation>{sides.map((side) => `${side} = `).join("")}</Notation>
      <b>{withUnit(step.value, step.unit)}</b>
    </span>
  );
}

function Tabulated({ table }: { table: WorkTable }) {
  const t = useText();
  return (
    <div className="worked">
      <h3>{t(table.title)}</h3>
      <Grid
        rows={table.rows}
        columns={table.columns.map((heading, i) => ({
          title: <Notation>{t(heading)}</Notation>,
          cell: (row: string[]) => row[i],
          numeric: i > 0,
        }))}
      />
    </div>
  );
}
