import { Tag } from "antd";
import type { Alternative, MethodDecision, SectionDesign, Text } from "../api/model";
import { movement } from "../design/movement";
import { useText } from "../language/language";
import { fixed, yuan } from "../ui/format";
import { Grid } from "../ui/Grid";
import { VerdictTag } from "../ui/VerdictTag";
import { comparison } from "./Checks";

/** Those that pass come first, the cheapest of them on top. */
export function byCost(alternatives: Alternative[]): Alternative[] {
  const cost = (alternative: Alternative) => alternative.cost ?? Number.MAX_VALUE;
  return alternatives.toSorted((a, b) => Number(b.passed) - Number(a.passed) || cost(a) - cost(b));
}

export function Alternatives({ design }: { design: SectionDesign }) {
  const t = useText();
  const dearest = Math.max(1, ...design.alternatives.map((a) => a.cost ?? 0));
  return (
    <Grid
      rows={byCost(design.alternatives)}
      marked={(a) => a.method === design.method}
      empty={t("没有可比选的方法", "No method could be sized")}
      columns={[
        {
          title: t("方法", "Method"),
          cell: (a) => (
            <>
              {t(a.name)} {a.method === design.method && <Tag className="chosen">{t("采用", "Proposed")}</Tag>}
            </>
          ),
        },
        { title: t("参数", "Size"), cell: (a) => t(a.summary), prose: true },
        {
          title: t("造价 (元)", "Cost (yuan)"),
          numeric: true,
          cell: (a) => (
            <>
              {yuan(a.cost)}
              <span className="bar">
                <i style={{ width: `${(100 * (a.cost ?? 0)) / dearest}%` }} />
              </span>
            </>
          ),
        },
        {
          title: t(movement(design.alternatives).left),
          numeric: true,
          cell: (a) => fixed(a.performance.postConstructionSettlement, 0),
        },
        { title: t("安全系数", "Safety factor"), numeric: true, cell: (a) => fixed(a.performance.safetyFactor, 2) },
        {
          title: t("结论", "Result"),
          cell: (a) => (
            <VerdictTag verdict={a.passed ? "PASS" : a.governing?.verdict === "FAIL" ? "FAIL" : "NOT_EVALUATED"} />
          ),
        },
        {
          title: t("控制验算", "Governing check"),
          prose: true,
          cell: ({ governing }) => governing && `${t(governing.title)} ${comparison(governing)}`,
        },
      ]}
    />
  );
}

const STANDINGS: Record<MethodDecision["standing"], { word: Text; tone: string }> = {
  EXCLUDED: { word: { zh: "排除", en: "Excluded" }, tone: "bad" },
  CAUTION: { word: { zh: "慎用", en: "Caution" }, tone: "caution" },
  RECOMMENDED: { word: { zh: "推荐", en: "Recommended" }, tone: "good" },
  ALLOWED: { word: { zh: "可用", en: "Allowed" }, tone: "unknown" },
};

/** Each method with the clauses that keep or exclude it, the excluded first. */
export function Selection({ decisions }: { decisions: MethodDecision[] }) {
  const t = useText();
  const order = Object.keys(STANDINGS);
  return (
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
  );
}
