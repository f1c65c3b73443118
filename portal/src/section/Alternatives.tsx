import { Button, Tag } from "antd";
import { memo, useMemo } from "react";
import type { SectionBrief } from "../api/contracts";
import type { Alternative, MethodDecision, SectionDesign, Text } from "../api/model";
import { comparison, MarginBar, marginOf } from "../design/margin";
import { movement } from "../design/movement";
import { useText } from "../language/language";
import { fixed, yuan } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Panel } from "../ui/Panel";
import { VerdictTag } from "../ui/VerdictTag";
import { AlternativesFigure } from "./AlternativesFigure";

/** Those that pass come first, the cheapest of them on top. */
function byCost(alternatives: Alternative[]): Alternative[] {
  const cost = (alternative: Alternative) => alternative.cost ?? Number.MAX_VALUE;
  return alternatives.toSorted((a, b) => Number(b.passed) - Number(a.passed) || cost(a) - cost(b));
}

interface Props {
  design: SectionDesign;
  measure: SectionBrief["measure"];
  onTry: (method: string) => void;
}

export function Alternatives({ trial, ...props }: Props & { trial?: Alternative }) {
  const t = useText();
  const { alternatives, method } = props.design;
  const sorted = useMemo(() => byCost(alternatives), [alternatives]);
  return (
    <Panel
      title={t("方案比选", "Alternatives")}
      note={t("每种方法最省的尺寸；都不满足时为最接近的", "Each method's cheapest size, or its nearest to passing")}
    >
      <AlternativesFigure alternatives={sorted} chosen={method} trial={trial} />
      <Listed {...props} sorted={sorted} />
    </Panel>
  );
}

const Listed = memo(function Listed({ design, measure, onTry, sorted }: Props & { sorted: Alternative[] }) {
  const t = useText();
  return (
    <Grid
      rows={sorted}
      marked={(a) => a.method === design.method}
      empty={t("没有可比选的方法", "No method could be sized")}
      columns={[
        { title: "#", numeric: true, cell: (a) => sorted.indexOf(a) + 1 },
        {
          title: t("方法", "Method"),
          cell: (a) => (
            <>
              {t(a.name)} {a.method === design.method && <Tag className="chosen">{t("采用", "Proposed")}</Tag>}
            </>
          ),
        },
        { title: t("参数", "Size"), cell: (a) => t(a.summary), prose: true },
        { title: t("造价 (元)", "Cost (yuan)"), numeric: true, cell: (a) => yuan(a.cost) },
        {
          title: t(movement([{ measure }])),
          numeric: true,
          cell: (a) => fixed(a.performance[measure === "TOTAL" ? "totalSettlement" : "postConstructionSettlement"], 0),
        },
        {
          title: t("结论", "Result"),
          cell: (a) => (
            <VerdictTag verdict={a.passed ? "PASS" : a.governing?.verdict === "FAIL" ? "FAIL" : "NOT_EVALUATED"} />
          ),
        },
        {
          title: t("控制验算", "Governing check"),
          prose: true,
          cell: ({ governing }) =>
            governing && [t(governing.title), comparison(governing, t)].filter(Boolean).join(t("：", ": ")),
        },
        {
          title: t("裕度", "Margin"),
          cell: ({ governing }) => <MarginBar margin={governing && marginOf(governing)} />,
        },
        {
          title: t("操作", "Action"),
          cell: ({ method, name }) => (
            <Button
              type="link"
              size="small"
              aria-label={t(`试算${t(name)}`, `Try ${t(name)}`)}
              onClick={() => onTry(method)}
            >
              {t("试算", "Try")}
            </Button>
          ),
        },
      ]}
    />
  );
});

const STANDINGS: Record<MethodDecision["standing"], { word: Text; tone: string }> = {
  EXCLUDED: { word: { zh: "排除", en: "Excluded" }, tone: "bad" },
  CAUTION: { word: { zh: "慎用", en: "Caution" }, tone: "caution" },
  RECOMMENDED: { word: { zh: "推荐", en: "Recommended" }, tone: "good" },
  ALLOWED: { word: { zh: "可用", en: "Allowed" }, tone: "unknown" },
};

/** Each method with the clauses that keep or exclude it, the excluded first. */
export const Selection = memo(function Selection({ decisions }: { decisions: MethodDecision[] }) {
  const t = useText();
  const order = Object.keys(STANDINGS);
  return (
    <Panel
      title={t("方法筛选", "Selection of methods")}
      note={t("排除的方法及其条文在前", "The excluded come first, with their clauses")}
    >
      <Grid
        rows={decisions.toSorted((a, b) => order.indexOf(a.standing) - order.indexOf(b.standing))}
        columns={[
          { title: t("方法", "Method"), cell: (d) => t(d.name) },
          {
            title: t("适用性", "Standing"),
            cell: (d) => <Tag className={STANDINGS[d.standing].tone}>{t(STANDINGS[d.standing].word)}</Tag>,
          },
          {
            title: t("条文依据", "Clauses"),
            prose: true,
            cell: (d) =>
              d.reasons.map((reason) => (
                <div key={reason.clause + reason.text.en} className={reason.standing === d.standing ? "" : "quiet"}>
                  <b>
                    {reason.standard} {reason.clause}
                  </b>{" "}
                  {t(reason.text)}
                </div>
              )),
          },
        ]}
      />
    </Panel>
  );
});
