import { Input } from "antd";
import { useState } from "react";
import { Link } from "react-router";
import { path } from "../../api/http";
import { useText } from "../../language/language";
import { fixed } from "../../ui/format";
import { Grid } from "../../ui/Grid";
import { Panel } from "../../ui/Panel";
import { Switch } from "../controls";
import { Rate, SectionLink, StateTags, Stopped } from "../marks";
import { isFast, limitsOf, SETTLING, SPREADING } from "../rates";
import type { CrossSection } from "../records";
import { useChoice, useSite } from "../site";
import { RouteFigure } from "./RouteFigure";

const MOST_BANNERS = 3;

const FILTERS: { id: string; zh: string; en: string; holds: (section: CrossSection) => boolean }[] = [
  { id: "", zh: "全部", en: "All", holds: () => true },
  { id: "stopped", zh: "停填", en: "Stopped", holds: ({ alarm }) => alarm !== null },
  { id: "fast", zh: "速率偏大", en: "Fast", holds: isFast },
  { id: "overdue", zh: "逾期", en: "Overdue", holds: ({ overdue }) => overdue > 0 },
];

function nextDue({ instruments }: CrossSection): string | undefined {
  return instruments.flatMap(({ due }) => due ?? []).toSorted()[0];
}

/** How the whole route stands. */
export function OverviewPage() {
  const t = useText();
  const { project, revision, sections, may, at } = useSite();
  const [show, setShow] = useChoice("show");
  const [sought, seek] = useState("");
  const filter = FILTERS.find(({ id }) => id === show);
  const listed = sections
    .filter((section) => filter?.holds(section) ?? true)
    .filter(({ id, chainage }) => `${id} ${chainage}`.includes(sought.trim().toUpperCase()));
  const stopped = sections.filter(({ alarm }) => alarm !== null);
  return (
    <>
      {stopped.slice(0, MOST_BANNERS).map(({ id, chainage, alarm }) => (
        <Stopped
          key={id}
          alarm={alarm ?? ""}
          words={t(`${id}（${chainage}）停止填筑`, `Filling is stopped at ${id} (${chainage})`)}
        />
      ))}
      {stopped.length > MOST_BANNERS && (
        <Link to={at`/alarms`}>{t(`共 ${stopped.length} 个断面停止填筑`, `${stopped.length} are stopped in all`)}</Link>
      )}
      <Panel
        title={t("全线观测断面", "Along the route")}
        note={
          <Link to={path`/projects/${project}/designs/${revision}`}>
            {t(`按设计第 ${revision} 版`, `By design revision ${revision}`)}
          </Link>
        }
        actions={
          <>
            <Switch
              label={t("显示的断面", "Which to show")}
              value={filter?.id ?? ""}
              onChange={setShow}
              options={FILTERS.map((each) => [each.id, `${t(each)} ${sections.filter(each.holds).length}`])}
            />
            <Input
              className="find"
              size="small"
              type="search"
              aria-label={t("查找断面", "Find a cross-section")}
              placeholder={t("断面编号或桩号", "Name or chainage")}
              value={sought}
              onChange={({ target }) => seek(target.value)}
            />
            {may("EDIT_INSTRUMENTS") && <Link to={at`/new-section`}>{t("增设断面", "Add a cross-section")}</Link>}
          </>
        }
      >
        {listed.length > 0 ? (
          <RouteFigure sections={listed} />
        ) : (
          <p className="quiet">{t("没有这样的观测断面。", "There is no such cross-section.")}</p>
        )}
      </Panel>
      {listed.length > 0 && <Latest sections={listed} />}
    </>
  );
}

function Latest({ sections }: { sections: CrossSection[] }) {
  const t = useText();
  const { calendar, may, at } = useSite();
  return (
    <Panel title={t("最新观测", "Latest readings")} note={t("速率 / 限值", "Rate / limit")}>
      <Grid
        rows={sections}
        identity={({ id }) => id}
        pageSize={50}
        columns={[
          { title: t("断面", "Cross-section"), cell: (s) => <SectionLink {...s} />, order: (s) => s.station },
          { title: t("状态", "State"), cell: (s) => <StateTags section={s} /> },
          { title: t("填土 (m)", "Fill (m)"), cell: (s) => fixed(s.fill, 2), order: (s) => s.fill, numeric: true },
          {
            title: t("沉降 (mm)", "Settlement (mm)"),
            cell: (s) => fixed(s.settlement, 0),
            order: (s) => s.settlement,
            numeric: true,
          },
          {
            title: t("沉降速率 (mm/d)", "Settling (mm/d)"),
            cell: (s) => <Rate rate={s.settlementRate} limits={limitsOf(s.controls.limits, SETTLING)} />,
            order: (s) => s.settlementRate,
            numeric: true,
          },
          {
            title: t("位移速率 (mm/d)", "Horizontal (mm/d)"),
            cell: (s) => <Rate rate={s.lateralRate} limits={limitsOf(s.controls.limits, SPREADING)} />,
            order: (s) => s.lateralRate,
            numeric: true,
          },
          { title: t("处理方法", "Treatment"), cell: (s) => t(s.method) },
          { title: t("最近观测", "Last read"), cell: (s) => calendar.moment(s.lastReadAt) },
          {
            title: t("下次观测", "Next due"),
            order: (s) => Date.parse(nextDue(s) ?? "9999"),
            cell: (s) => (
              <span className="tagged">
                {nextDue(s) ?? "—"}
                {may("ENTER_READINGS") && (
                  <Link className="push" to={at`/enter/${s.id}`} aria-label={t(`录入 ${s.id}`, `Enter ${s.id}`)}>
                    {t("录入", "Enter")}
                  </Link>
                )}
              </span>
            ),
          },
        ]}
      />
    </Panel>
  );
}
