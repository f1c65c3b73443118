import { Button, Collapse } from "antd";
import { lazy, type ReactNode, Suspense, useEffect } from "react";
import { useSearchParams } from "react-router";
import type { Check, WorkTable } from "../api/model";
import { comparison, MarginBar, marginOf } from "../design/margin";
import { useText } from "../language/language";
import { withUnit } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Notation } from "../ui/Notation";
import { Panel } from "../ui/Panel";
import { VerdictTag } from "../ui/VerdictTag";

// KaTeX and its fonts are fetched when the first check is opened.
const Equation = lazy(() => import("./Equation"));

/** Every check of a section. Those that are open are in the address, so that a link can point at one. */
export function Checks({ checks, below }: { checks: Check[]; below?: (check: Check) => ReactNode }) {
  const t = useText();
  const [query, setQuery] = useSearchParams();
  const opened = query.getAll("check");
  const open = (ids: string[]) => {
    const next = new URLSearchParams(query);
    next.delete("check");
    for (const id of ids) next.append("check", id);
    setQuery(next, { replace: true, preventScrollReset: true });
  };
  useEffect(() => {
    const linked = new URLSearchParams(location.search).get("check");
    if (linked) document.getElementById(`check-${linked}`)?.scrollIntoView();
  }, []);
  return (
    <Panel
      title={t("验算", "Checks")}
      note={t(
        "展开可见公式与计算过程；百分数为裕度",
        "Open one for its formulas and working; the percentage is its margin",
      )}
      actions={
        <Button size="small" onClick={() => open(opened.length > 0 ? [] : checks.map(({ id }) => id))}>
          {opened.length > 0 ? t("全部收起", "Close all") : t("全部展开", "Open all")}
        </Button>
      }
    >
      <Collapse
        size="small"
        className="checks"
        destroyOnHidden
        activeKey={opened}
        onChange={open}
        items={checks.map((check) => ({
          key: check.id,
          label: (
            <span className="checked" id={`check-${check.id}`}>
              <span>
                <VerdictTag verdict={check.verdict} />
              </span>
              <span>{t(check.title)}</span>
              <b>{comparison(check, t)}</b>
              <MarginBar margin={marginOf(check)} />
              <span className="quiet">
                {check.standard} {check.clause}
              </span>
            </span>
          ),
          children: <Working check={check}>{below?.(check)}</Working>,
        }))}
      />
    </Panel>
  );
}

function Working({ check, children }: { check: Check; children: ReactNode }) {
  const t = useText();
  return (
    <div className="stack">
      {check.note && <p>{t(check.note)}</p>}
      {check.hole && <p className="quiet">{t(`控制钻孔：${check.hole}`, `Governing hole: ${check.hole}`)}</p>}
      {check.steps.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long formula scrolls, which must be possible by keyboard
        <ol className="working" tabIndex={0}>
          {check.steps.map((step, i) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: steps have no name of their own, and never move
            <li key={i}>
              <span>
                {t(step.title)} <span className="quiet">{step.source}</span>
              </span>
              <span className="equation">
                <Suspense fallback={<Notation>{`${step.symbol} = ${withUnit(step.value, step.unit)}`}</Notation>}>
                  <Equation step={step} />
                </Suspense>
              </span>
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
      {children}
    </div>
  );
}

function Tabulated({ table }: { table: WorkTable }) {
  const t = useText();
  return (
    <div className="worked">
      <h3>{t(table.title)}</h3>
      <Grid
        rows={table.rows}
        pageSize={15}
        columns={table.columns.map((heading, i) => ({
          title: <Notation>{t(heading)}</Notation>,
          cell: (row: string[]) => row[i],
          numeric: i > 0,
        }))}
      />
    </div>
  );
}
