import { Select } from "antd";
import { Link, NavLink, Outlet, useMatch, useNavigate, useOutletContext, useParams } from "react-router";
import { path } from "../../api/http";
import { useText } from "../../language/language";
import { Facts } from "../../ui/Facts";
import { fixed } from "../../ui/format";
import { Nothing } from "../../ui/Loaded";
import { Rate, StateTags, Stopped } from "../marks";
import { limitsOf, SETTLING, SPREADING } from "../rates";
import type { CrossSection } from "../records";
import { useSite } from "../site";

export const useCrossSection = () => useOutletContext<CrossSection>();

/** How a cross-section stands, above each of its pages. */
export function SectionFrame() {
  const t = useText();
  const { project, revision, sections, calendar, may, at } = useSite();
  const { section: id } = useParams();
  const page = useMatch("/projects/:project/monitoring/sections/:section/:page")?.params.page;
  const section = sections.find((each) => each.id === id);
  if (!section) return <NoSuchSection />;
  const { limits, topOfFill } = section.controls;
  const pages = [
    ["", t("过程曲线", "Charts")],
    ["/forecast", t("沉降预测", "Forecast")],
    ["/lateral", t("水平位移", "Lateral movement")],
    ["/instruments", t("仪标", "Instruments")],
    ["/controls", t("阶段与限值", "Phase and limits")],
  ];
  return (
    <>
      {section.alarm && (
        <Stopped
          alarm={section.alarm}
          words={t("本断面停止填筑，待签署后恢复。", "Filling is stopped until its resumption is signed.")}
        />
      )}
      <section className="panel stack summed" aria-label={t("断面概况", "The cross-section")}>
        <div className="row">
          <SectionPicker id={section.id} to={(other) => at`/sections/${other}` + (page ? `/${page}` : "")} />
          <StateTags section={section} />
          <span className="quiet">{t(section.purpose)}</span>
          {section.section !== null && (
            <Link to={path`/projects/${project}/designs/${revision}/sections/${section.section}`}>
              {t(section.method)}
            </Link>
          )}
          {section.drawnAs !== null && section.drawnAs !== section.id && (
            <span className="quiet">{t(`图纸编号 ${section.drawnAs}`, `Drawn as ${section.drawnAs}`)}</span>
          )}
          <span className="row push">
            {section.settlement !== null && section.section !== null && (
              <Link to={at`/decisions/unloading?section=${section.id}`}>{t("评估本断面", "Assess it")}</Link>
            )}
            {may("ENTER_READINGS") && <Link to={at`/enter/${section.id}`}>{t("录入读数", "Enter readings")}</Link>}
          </span>
        </div>
        <Facts
          items={[
            [t("填土 / 设计 (m)", "Fill / designed (m)"), `${fixed(section.fill, 2)} / ${fixed(topOfFill, 2)}`],
            [t("最大沉降 (mm)", "Settlement (mm)"), fixed(section.settlement, 1)],
            [
              t("沉降速率 / 限值 (mm/d)", "Settling / limit (mm/d)"),
              <Rate key="down" rate={section.settlementRate} limits={limitsOf(limits, SETTLING)} />,
            ],
            [
              t("位移速率 / 限值 (mm/d)", "Horizontal / limit (mm/d)"),
              <Rate key="out" rate={section.lateralRate} limits={limitsOf(limits, SPREADING)} />,
            ],
            [t("最近观测", "Last read"), calendar.moment(section.lastReadAt)],
          ]}
        />
        <nav className="tabs" aria-label={t("断面页面", "Pages of the cross-section")}>
          {pages.map(([to, name]) => (
            <NavLink key={to} end to={at`/sections/${section.id}` + to}>
              {name}
            </NavLink>
          ))}
        </nav>
      </section>
      <Outlet key={section.id} context={section} />
    </>
  );
}

export function NoSuchSection() {
  const t = useText();
  return (
    <Nothing what={t("没有这个观测断面", "There is no such cross-section")}>
      <Link to={useSite().at``}>{t("返回总览", "Back to the overview")}</Link>
    </Nothing>
  );
}

/** Goes to the same page of another cross-section. */
export function SectionPicker({ id, to }: { id: string; to: (section: string) => string }) {
  const t = useText();
  const navigate = useNavigate();
  const { sections } = useSite();
  const index = sections.findIndex((section) => section.id === id);
  const [before, after] = [sections[index - 1], sections[index + 1]];
  return (
    <span className="stepper">
      {before && (
        <Link to={to(before.id)} aria-label={t(`上一断面 ${before.id}`, `Previous: ${before.id}`)}>
          ←
        </Link>
      )}
      <Select
        aria-label={t("观测断面", "Cross-section")}
        showSearch={{ optionFilterProp: "label" }}
        popupMatchSelectWidth={false}
        value={id}
        onChange={(other) => navigate(to(other))}
        options={sections.map((section) => ({ value: section.id, label: `${section.id} · ${section.chainage}` }))}
      />
      {after && (
        <Link to={to(after.id)} aria-label={t(`下一断面 ${after.id}`, `Next: ${after.id}`)}>
          →
        </Link>
      )}
    </span>
  );
}
