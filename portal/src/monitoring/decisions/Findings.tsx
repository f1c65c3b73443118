import { Alert, Button, Tag } from "antd";
import { comparison } from "../../design/margin";
import { useText } from "../../language/language";
import { Checks } from "../../section/Checks";
import { fixed } from "../../ui/format";
import { type Column, Grid } from "../../ui/Grid";
import { Panel } from "../../ui/Panel";
import { VERDICTS } from "../../ui/VerdictTag";
import { dated, fillStrip, fittedLine, settlementStrip, withForecast } from "../figures/strips";
import { TimeChart } from "../figures/TimeChart";
import { SectionLink } from "../marks";
import type { Matter, PlateEvidence } from "../records";
import { useChoice } from "../site";
import { ForecastFacts, Ground, Methods, times } from "./forecasts";

const updateOf = ({ evidence }: PlateEvidence) => evidence.outlook?.forecast?.ground.update;

/** What each cross-section says on a matter, and the working of one: the first that fails, unless another is chosen. */
export function Findings({ matter, findings }: { matter: Matter; findings: PlateEvidence[] }) {
  const t = useText();
  const [chosen, choose] = useChoice("open");
  const open =
    findings.find(({ section }) => section === chosen) ??
    findings.find(({ evidence }) => !evidence.passed) ??
    findings[0];
  if (!open) return null;
  const checks: Column<PlateEvidence> = {
    title: t("验算", "Checks"),
    prose: true,
    cell: ({ evidence }) =>
      evidence.checks.map((check) => (
        <div key={check.id}>
          {VERDICTS[check.verdict].sign} {t(check.title)} <b>{comparison(check, t)}</b>
          {check.value === null && check.note && <p className="written quiet">{t(check.note)}</p>}
        </div>
      )),
  };
  const parameters: Column<PlateEvidence>[] = [
    { title: t("压缩性", "Compressibility"), cell: (one) => times(updateOf(one)?.compressibility), numeric: true },
    { title: t("固结系数", "Consolidation"), cell: (one) => times(updateOf(one)?.consolidation), numeric: true },
  ];
  const working: Column<PlateEvidence> = {
    title: t("依据", "Evidence"),
    cell: (one) => (
      <Button type="link" size="small" aria-pressed={one === open} onClick={() => choose(one.section)}>
        {one.plate}
      </Button>
    ),
  };
  return (
    <>
      <Panel
        title={t("结论", "Findings")}
        note={t("各断面以最靠近中线的沉降板为准", "By the plate nearest to each centre line")}
      >
        <Grid
          rows={findings}
          identity={({ section }) => section}
          marked={(one) => findings.length > 1 && one === open}
          pageSize={10}
          columns={[
            {
              title: t("断面", "Cross-section"),
              cell: (one) => <SectionLink id={one.section} chainage={one.chainage} />,
            },
            { title: t("结论", "Finding"), cell: (one) => <Conclusion matter={matter} finding={one} /> },
            working,
            ...(matter === "DESIGN_CHANGE" ? parameters : [checks]),
          ]}
        />
      </Panel>
      <Working key={open.section} matter={matter} finding={open} />
    </>
  );
}

function Conclusion({ matter, finding }: { matter: Matter; finding: PlateEvidence }) {
  const t = useText();
  const { passed, checks, overfill } = finding.evidence;
  if (matter === "OVERFILL" && overfill !== null)
    return <b>{t(`预抛高 ${fixed(overfill, 0)} mm`, `Overfill ${fixed(overfill, 0)} mm`)}</b>;
  if (checks.some(({ verdict }) => verdict === "FAIL")) return <Tag className="bad">{t("✕ 不满足", "✕ Not met")}</Tag>;
  if (!passed || matter === "OVERFILL") return <Tag className="unknown">{t("? 尚不能判定", "? Cannot tell yet")}</Tag>;
  if (matter !== "DESIGN_CHANGE") return <Tag className="good">{t("✓ 满足", "✓ Met")}</Tag>;
  return updateOf(finding)?.significant ? (
    <Tag className="caution">{t("! 宜变更设计", "! Calls for a change")}</Tag>
  ) : (
    <Tag className="good">{t("✓ 无须变更", "✓ Calls for no change")}</Tag>
  );
}

function Working({ matter, finding: { plate, start, record, evidence } }: { matter: Matter; finding: PlateEvidence }) {
  const t = useText();
  const { forecast = null, refusal = null } = evidence.outlook ?? {};
  const fill = fillStrip(t, [
    { name: t("填土", "Fill"), pen: "fill", points: dated(start, record.entries, (e) => e.fill) },
  ]);
  const read = settlementStrip(t, [
    { name: plate, pen: 0, points: dated(start, record.entries, (e) => e.settlement) },
    ...(forecast && matter === "DESIGN_CHANGE" ? [fittedLine(t, start, forecast)] : []),
  ]);
  const served = matter === "UNLOADING" || matter === "OVERFILL";
  return (
    <>
      <Panel
        title={t(`${plate} 的观测记录`, `The record of ${plate}`)}
        note={forecast && served && t("预测按使用期荷载", "The forecast is under the load in service")}
      >
        <div className="stack">
          {refusal && (
            <Alert type="info" showIcon title={t("暂不能预测", "No forecast yet")} description={t(refusal)} />
          )}
          {forecast && <ForecastFacts forecast={forecast} start={start} />}
          <TimeChart
            strips={[fill, forecast ? withForecast(t, read, start, forecast) : read]}
            frame={([first, last], end) => [first, Math.min(end, 2 * last - first)]}
          />
        </div>
      </Panel>
      {evidence.checks.length > 0 && <Checks checks={evidence.checks} />}
      {forecast && matter === "DESIGN_CHANGE" && <Ground ground={forecast.ground} />}
      {forecast && <Methods forecast={forecast} />}
    </>
  );
}
