import { Tag } from "antd";
import { useCatalogue } from "../../api/catalogue";
import type { Settings } from "../../api/contracts";
import { path } from "../../api/http";
import type { GroundModel, ProjectSettings, Statistics } from "../../api/model";
import { useDesign, useRevision } from "../../api/queries";
import { useText } from "../../language/language";
import { useProject } from "../../projects/project";
import { shown, withUnit } from "../../ui/format";
import { Grid } from "../../ui/Grid";
import { Loaded } from "../../ui/Loaded";
import { Panel } from "../../ui/Panel";
import { useInput } from "../api";

interface Row {
  of: string;
  what: string;
  value: string;
  tests?: Statistics | null;
  /** Whether it lies outside every test of its layer. */
  beyond?: boolean;
  source?: string | null;
}

/** What the designer entered about the ground, beside what the tests say. Values that overrule tests come first. */
export function EnteredValues({ revision }: { revision: number }) {
  const t = useText();
  return (
    <Panel
      title={t("录入值", "Entered values")}
      note={t("不是由试验统计得出的取值", "What does not come from the tests")}
    >
      <Loaded query={useDesign(useProject().id, revision)}>
        {({ surveyRevision }) => <Entries revision={revision} surveyRevision={surveyRevision} />}
      </Loaded>
    </Panel>
  );
}

function Entries({ revision, surveyRevision }: { revision: number; surveyRevision: number }) {
  const { id } = useProject();
  const input = useInput(id, revision);
  return (
    <Loaded query={useRevision<Settings>(path`/projects/${id}/surveys/${surveyRevision}/settings`)}>
      {({ settings }) => <Loaded query={input}>{({ ground }) => <Listed {...{ settings, ground }} />}</Loaded>}
    </Loaded>
  );
}

function Listed({ settings, ground }: { settings: ProjectSettings; ground: GroundModel }) {
  const t = useText();
  const { soilParameters, word } = useCatalogue();
  const yesOrNo = (yes: boolean | null) => yes !== null && (yes ? t("是", "Yes") : t("否", "No"));
  const metres = (value: number | null) => value !== null && withUnit(value, "m");
  const said = (of: string, facts: [string, string | false | null][]): Row[] =>
    facts.flatMap(([what, value]) => (value ? [{ of, what, value }] : []));
  const layers = settings.layers.flatMap((entry) => {
    const layer = ground.layers.find(({ code }) => code === entry.code);
    const of = `${entry.code} ${layer?.name ?? ""}`;
    return [
      ...said(of, [
        [t("是否软土", "Soft"), yesOrNo(entry.soft)],
        [t("土类", "Kind of soil"), entry.kind && word("SoilKind", entry.kind)],
        [t("并入的层号", "Strata taken in"), entry.strata.join(", ")],
        [t("按深度划入", "Depths taken in"), entry.intervals.map((i) => `${i.hole} ${i.from}–${i.to} m`).join(", ")],
      ]),
      ...soilParameters.flatMap(({ id, label, unit }): Row[] => {
        const entered = entry.parameters[id];
        if (!entered) return [];
        const { value, source } = entered;
        const tests = layer?.parameters[id]?.statistics;
        const beyond = tests ? value < tests.least || value > tests.most : false;
        return [{ of, what: t(label), value: withUnit(value, unit), tests, beyond, source }];
      }),
    ];
  });
  const holes = settings.holes.flatMap((hole) =>
    said(hole.id, [
      [t("是否采用", "Used"), yesOrNo(hole.used)],
      [t("里程", "Station"), metres(hole.station)],
      [t("偏距", "Offset"), metres(hole.offset)],
      [t("水位埋深", "Depth of water"), metres(hole.waterDepth)],
    ]),
  );
  const weight = ({ beyond, tests, source }: Row) => (beyond ? 3 : tests ? 2 : source ? 0 : 1);
  return (
    <Grid
      rows={[...layers, ...holes].toSorted((a, b) => weight(b) - weight(a))}
      pageSize={10}
      empty={t("没有录入值：全部取自勘察资料", "Nothing is entered: it all comes from the survey")}
      columns={[
        { title: t("地层或钻孔", "Layer or hole"), cell: (row) => row.of },
        { title: t("内容", "What"), cell: (row) => row.what },
        { title: t("录入值", "Entered"), cell: (row) => <b>{row.value}</b> },
        {
          title: t("试验值：平均（范围），个数", "Tests: mean (range), count"),
          cell: ({ tests, beyond }) =>
            tests && (
              <>
                {shown(tests.mean)} ({shown(tests.least)} – {shown(tests.most)}), {tests.count}{" "}
                {beyond && <Tag className="caution">{t("超出试验范围", "Outside the tests")}</Tag>}
              </>
            ),
        },
        {
          title: t("来源", "Source"),
          prose: true,
          cell: ({ source }) => (source === null ? <Tag className="caution">{t("未注明", "Not given")}</Tag> : source),
        },
      ]}
    />
  );
}
