import { Select } from "antd";
import { Link, Navigate, useNavigate, useParams } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { DesignRevision, SectionBrief } from "../api/contracts";
import { useDesign, useDesigns, useGround, useSections } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { Facts } from "../ui/Facts";
import { moment, yuan } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Loaded, Nothing } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { VerdictTag } from "../ui/VerdictTag";
import { FindingLine, Missing } from "./Findings";
import { Profile } from "./Profile";
import { SectionsTable } from "./SectionsTable";

export function LatestDesign() {
  const t = useText();
  const designs = useDesigns(useProject().id);
  return (
    <Loaded query={designs}>
      {([latest]) =>
        latest ? (
          !designs.isFetching && <Navigate to={String(latest.revision)} replace />
        ) : (
          <Nothing
            what={t(
              "还没有设计成果。上传资料并开始一个阶段后自动计算。",
              "There is no design yet. One is calculated when a stage starts.",
            )}
          >
            <Link to="..">{t("查看进度", "See the progress")}</Link>
          </Nothing>
        )
      }
    </Loaded>
  );
}

export function DesignPage() {
  const t = useText();
  const navigate = useNavigate();
  const { word } = useCatalogue();
  const revision = Number(useParams().revision);
  const designs = useDesigns(useProject().id).data ?? [];
  const newest = designs[0]?.revision ?? revision;
  return (
    <>
      <div className="row">
        <Select
          aria-label={t("设计版本", "Design revision")}
          popupMatchSelectWidth={false}
          value={revision}
          options={designs.map((design) => ({
            value: design.revision,
            label: [
              t(`第 ${design.revision} 版`, `Revision ${design.revision}`),
              word("DesignStage", design.stage),
              moment(design.createdAt),
            ].join(" · "),
          }))}
          onChange={(chosen) => navigate(`../designs/${chosen}`)}
        />
        {newest > revision && (
          <Link to={`../designs/${newest}`}>{t(`已有更新的第 ${newest} 版`, `Revision ${newest} is newer`)} →</Link>
        )}
      </div>
      <DesignView revision={revision} withWarnings />
    </>
  );
}

/** One revision: its totals, what stands in its way, the profile and the sections. */
export function DesignView({ revision, withWarnings }: { revision: number; withWarnings?: boolean }) {
  const t = useText();
  const { id } = useProject();
  const sections = useSections(id, revision);
  const body = (design: DesignRevision) => (
    <>
      <div className="panel stack">
        <Totals design={design} />
        <Missing missing={design.summary.missing} />
        {[...design.blocking, ...(withWarnings ? design.warnings : [])].map((finding) => (
          <FindingLine key={finding.check + finding.verdict} finding={finding} revision={revision} />
        ))}
      </div>
      <Loaded query={sections}>
        {(briefs) => (
          <>
            <RouteProfile design={design} sections={briefs} />
            <SectionsTable revision={revision} sections={briefs} />
          </>
        )}
      </Loaded>
      {design.summary.readings.length > 0 && (
        <Panel title={t("对规范条文的理解", "How the standard was read")}>
          <Grid
            rows={design.summary.readings}
            columns={[
              { title: t("条文", "Clause"), cell: (reading) => reading.clause },
              { title: t("说明", "Reading"), cell: (reading) => t(reading.text), prose: true },
            ]}
          />
        </Panel>
      )}
    </>
  );
  return <Loaded query={useDesign(id, revision)}>{body}</Loaded>;
}

function Totals({ design }: { design: DesignRevision }) {
  const t = useText();
  const { summary, blocking, warnings } = design;
  const single = summary.singleMethod;
  const worst = blocking.find(({ verdict }) => verdict === "FAIL") ?? blocking[0] ?? warnings[0];
  return (
    <Facts
      items={[
        [t("结论", "Result"), <VerdictTag key="verdict" verdict={worst?.verdict ?? "PASS"} />],
        [t("路段数", "Sections"), design.sectionCount],
        [t("处理造价 (元)", "Cost (yuan)"), yuan(summary.cost)],
        [t("更换方法费用 (元)", "Changes of method (yuan)"), yuan(summary.methodChangeCost)],
        single !== null && [
          t(`比全线${t(single.name)}节省 (元)`, `Saved over ${t(single.name)} throughout (yuan)`),
          yuan(single.saving),
        ],
        [t("依据", "Standard"), summary.standard],
        [t("资料版本", "Inputs"), design.surveyRevision],
        [
          t("内容摘要", "Content hash"),
          <code key="hash" title={design.contentHash}>
            {design.contentHash.slice(0, 8)}
          </code>,
        ],
      ]}
    />
  );
}

function RouteProfile({ design, sections }: { design: DesignRevision; sections: SectionBrief[] }) {
  return (
    <Loaded query={useGround(useProject().id, design.surveyRevision)}>
      {({ ground, route }) =>
        ground && route && <Profile revision={design.revision} sections={sections} ground={ground} route={route} />
      }
    </Loaded>
  );
}
