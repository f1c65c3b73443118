import { Tag } from "antd";
import { Link, useSearchParams } from "react-router";
import type { GroundView } from "../api/contracts";
import type { Survey } from "../api/model";
import { useText } from "../language/language";
import { BoreholeLog } from "../survey/BoreholeLog";
import { GeologicalProfile } from "../survey/GeologicalProfile";
import { fixed } from "../ui/format";
import { type Column, Grid } from "../ui/Grid";
import { NumberField } from "../ui/NumberField";
import { Panel } from "../ui/Panel";
import { holeEntry, useDraft, withHole } from "./draft";
import { Ruling } from "./Ruling";
import { Surveyed } from "./Surveyed";

export function HolesPage() {
  return <Surveyed>{(survey, view) => <Holes survey={survey} view={view} />}</Surveyed>;
}

function Holes({ survey, view }: { survey: Survey; view: GroundView }) {
  const t = useText();
  const open = useSearchParams()[0].get("hole");
  const { settings, change, readOnly } = useDraft();
  const surveyed = new Map(survey.holes.map((hole) => [hole.id, hole]));
  const used = new Map(view.ground?.holes.map((hole) => [hole.id, hole]));
  const placed = new Map(view.holes.map((hole) => [hole.id, hole]));
  const ids = new Set([
    ...surveyed.keys(),
    ...survey.strata.map((s) => s.hole),
    ...settings.holes.map((hole) => hole.id),
  ]);
  const entry = (title: string, key: "station" | "offset" | "waterDepth"): Column<string> => ({
    title,
    cell: (id) => (
      <NumberField
        label={`${id} ${title}`}
        value={holeEntry(settings, id)[key]}
        placeholder={fixed(key === "waterDepth" ? used.get(id)?.waterDepth : placed.get(id)?.[key], 1)}
        disabled={readOnly || undefined}
        onChange={(value) => change(withHole(settings, id, { [key]: value }))}
      />
    ),
  });
  return (
    <>
      {view.route && view.ground && used.size > 0 && <GeologicalProfile ground={view.ground} route={view.route} />}
      {open !== null && (
        <Panel title={t(`钻孔 ${open}`, `Hole ${open}`)} actions={<Link to=".">{t("关闭", "Close")}</Link>}>
          <BoreholeLog hole={open} survey={survey} layers={view.ground?.layers ?? []} />
          <Grid
            rows={survey.strata.filter((stratum) => stratum.hole === open)}
            empty={t("此孔没有地层记录", "This hole has no strata")}
            columns={[
              { title: t("层号", "Stratum"), cell: (s) => s.layer },
              { title: t("层底深度 (m)", "Bottom (m)"), cell: (s) => fixed(s.bottomDepth, 2), numeric: true },
              { title: t("岩土名称", "Soil"), cell: (s) => s.name, prose: true },
              { title: t("描述", "Description"), cell: (s) => s.description, prose: true },
            ]}
          />
        </Panel>
      )}
      <Panel
        title={t("钻孔", "Holes")}
        note={t(
          "灰色数值来自勘察资料，填入数值即替代之。",
          "Grey values come from the survey; a value that you enter replaces them.",
        )}
      >
        <Grid
          rows={[...ids]}
          identity={(id) => id}
          marked={(id) => id === open}
          pageSize={50}
          columns={[
            { title: t("孔号", "Hole"), cell: (id) => <Link to={`?${new URLSearchParams({ hole: id })}`}>{id}</Link> },
            { title: t("桩号", "Chainage"), cell: (id) => placed.get(id)?.chainage ?? surveyed.get(id)?.chainage },
            { title: t("孔口高程 (m)", "Level (m)"), cell: (id) => fixed(surveyed.get(id)?.level, 2), numeric: true },
            { title: t("孔深 (m)", "Depth (m)"), cell: (id) => fixed(surveyed.get(id)?.depth, 1), numeric: true },
            {
              title: t("状态", "State"),
              cell: (id) =>
                used.has(id) ? (
                  <Tag className="good">{t("已采用", "In use")}</Tag>
                ) : (
                  <Tag className="unknown">{t("未采用", "Not used")}</Tag>
                ),
            },
            {
              title: t("是否采用", "Use"),
              cell: (id) => (
                <Ruling
                  label={t(`${id} 是否采用`, `Use of ${id}`)}
                  value={holeEntry(settings, id).used}
                  yes={t("采用", "Use")}
                  no={t("不采用", "Leave out")}
                  onChange={(value) => change(withHole(settings, id, { used: value }))}
                />
              ),
            },
            entry(t("里程 (m)", "Station (m)"), "station"),
            entry(t("偏距 (m)", "Offset (m)"), "offset"),
            entry(t("水位埋深 (m)", "Water depth (m)"), "waterDepth"),
            {
              title: t("说明", "Note"),
              prose: true,
              cell: (id) => {
                const reason = placed.get(id)?.reason;
                return reason && t(reason);
              },
            },
          ]}
        />
      </Panel>
    </>
  );
}
