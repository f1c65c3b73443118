import { Select } from "antd";
import { useState } from "react";
import { Link, useParams } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { Figures, Quantity, SectionDesign } from "../api/model";
import { useDesign, useSection } from "../api/queries";
import { useSectionAddress } from "../design/address";
import { Missing } from "../design/Findings";
import { movement } from "../design/movement";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { Facts } from "../ui/Facts";
import { fixed, shown, yuan } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { Alternatives, Selection } from "./Alternatives";
import { Checks } from "./Checks";
import { SettlementFigure } from "./SettlementFigure";
import { SlipFigure } from "./SlipFigure";

export function SectionPage() {
  const t = useText();
  const { id } = useProject();
  const params = useParams();
  const [revision, number] = [Number(params.revision), Number(params.section)];
  const address = useSectionAddress(revision);
  const count = useDesign(id, revision).data?.sectionCount ?? 0;
  return (
    <>
      <div className="row">
        <Link to={`../designs/${revision}`}>← {t(`设计第 ${revision} 版`, `Design revision ${revision}`)}</Link>
        <span className="row push">
          {number > 1 && <Link to={address(number - 1)}>‹ {t("上一段", "Previous")}</Link>}
          <span className="quiet">
            {number} / {count}
          </span>
          {number < count && <Link to={address(number + 1)}>{t("下一段", "Next")} ›</Link>}
        </span>
      </div>
      <Loaded query={useSection(id, revision, number)}>{(design) => <Section key={number} design={design} />}</Loaded>
    </>
  );
}

function Section({ design }: { design: SectionDesign }) {
  const t = useText();
  const { word } = useCatalogue();
  const { section, performance, figures } = design;
  const site = [
    word("SectionKind", section.kind),
    section.structure,
    ...section.flags.map((flag) => word("SiteZone.Flag", flag)),
  ];
  return (
    <>
      <Panel title={`${section.fromLabel} – ${section.toLabel} · ${t(design.name)}`} note={t(design.summary)}>
        <div className="stack">
          <Facts
            items={[
              [t("类型", "Kind"), site.filter(Boolean).join(" · ")],
              [t("长度 (m)", "Length (m)"), shown(section.to - section.from)],
              [t("填高 (m)", "Fill (m)"), fixed(section.fillHeight, 2)],
              [t("控制钻孔", "Governing hole"), design.hole ?? "—"],
              [t("软土厚 (m)", "Soft soil (m)"), fixed(design.softThickness, 1)],
              [t(movement([design]).total), fixed(performance.totalSettlement, 0)],
              [t(movement([design]).left), fixed(performance.postConstructionSettlement, 0)],
              [t("安全系数", "Safety factor"), fixed(performance.safetyFactor, 2)],
              [t("造价 (元)", "Cost (yuan)"), yuan(design.cost)],
            ]}
          />
          <Missing missing={design.missing} />
        </div>
      </Panel>
      {figures && (
        <div className="halves">
          <Slips design={design} figures={figures} />
          {figures.history.length > 0 && (
            <Panel title={t("沉降过程", "Settlement against time")}>
              <SettlementFigure figures={figures} />
            </Panel>
          )}
        </div>
      )}
      <Panel title={t("验算", "Checks")} note={t("展开可见公式与计算过程", "Open one for its formulas and working")}>
        <Checks checks={design.checks} />
      </Panel>
      <Panel title={t("方案比选", "Alternatives")}>
        <Alternatives design={design} />
      </Panel>
      <Panel title={t("方法筛选", "Selection of methods")}>
        <Selection decisions={design.selection} />
      </Panel>
      <div className="halves">
        <Quantities quantities={design.quantities} />
        {figures && <Filling lifts={figures.fastestFilling} />}
      </div>
    </>
  );
}

function Slips({ design, figures: { slips } }: { design: SectionDesign; figures: Figures }) {
  const t = useText();
  const governing = slips.findIndex((slip) => slip.safetyFactor === design.performance.safetyFactor);
  const [chosen, setChosen] = useState(Math.max(0, governing));
  const slip = slips[chosen];
  if (!slip) return null;
  return (
    <Panel
      title={t("最危险滑动面", "Critical slip surface")}
      note={slip.hole}
      actions={
        <Select
          size="small"
          aria-label={t("工况", "Load case")}
          popupMatchSelectWidth={false}
          value={chosen}
          options={slips.map(({ title }, value) => ({ value, label: t(title) }))}
          onChange={setChosen}
        />
      }
    >
      <SlipFigure slip={slip} design={design} />
    </Panel>
  );
}

function Quantities({ quantities }: { quantities: Quantity[] }) {
  const t = useText();
  return (
    <Panel
      title={t("工程数量", "Quantities")}
      note={
        quantities.some((q) => q.placeholder) &&
        t("带 * 的是占位单价，不可用于概预算", "* marks a placeholder price, not for estimates")
      }
    >
      <Grid
        rows={quantities}
        empty={t("没有工程量", "Nothing is measured")}
        columns={[
          { title: t("名称", "Item"), cell: (q) => t(q.name) },
          { title: t("数量", "Amount"), cell: (q) => `${shown(q.amount)} ${q.unit}`, numeric: true },
          { title: t("根数", "Count"), cell: (q) => q.count, numeric: true },
          {
            title: t("单价 (元)", "Price (yuan)"),
            cell: (q) => shown(q.price) + (q.placeholder ? "*" : ""),
            numeric: true,
          },
          { title: t("合价 (元)", "Cost (yuan)"), cell: (q) => yuan(q.cost), numeric: true },
        ]}
      />
    </Panel>
  );
}

function Filling({ lifts }: { lifts: Figures["fastestFilling"] }) {
  const t = useText();
  if (lifts.length === 0) return null;
  return (
    <Panel title={t("最快安全填筑计划", "Fastest safe filling")}>
      <Grid
        rows={lifts}
        columns={[
          { title: t("起止 (d)", "Days"), cell: (lift) => `${fixed(lift.startDay, 0)} – ${fixed(lift.endDay, 0)}` },
          { title: t("填至 (m)", "Up to (m)"), cell: (lift) => fixed(lift.height, 2), numeric: true },
          { title: t("安全系数", "Safety factor"), cell: (lift) => fixed(lift.safetyFactor, 2), numeric: true },
        ]}
      />
    </Panel>
  );
}
