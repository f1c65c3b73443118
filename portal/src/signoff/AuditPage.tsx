import { Link } from "react-router";
import { useCatalogue } from "../api/catalogue";
import { useAudit } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { moment } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";

export function AuditPage() {
  const t = useText();
  const { word } = useCatalogue();
  return (
    <Panel title={t("操作记录", "Audit trail")} note={t("只增不改，最新的在前", "Append-only, newest first")}>
      <Loaded query={useAudit(useProject().id)}>
        {(entries) => (
          <Grid
            rows={entries.toReversed()}
            empty={t("还没有记录", "Nothing has been recorded yet")}
            columns={[
              { title: "#", cell: (e) => e.sequence, numeric: true },
              { title: t("时间", "Time"), cell: (e) => moment(e.at) },
              { title: t("事件", "Event"), cell: (e) => word("AuditEntry.Kind", e.kind) },
              {
                title: t("操作人", "By"),
                cell: (e) => e.by?.name ?? <span className="quiet">{t("系统", "System")}</span>,
              },
              { title: t("阶段", "Stage"), cell: (e) => e.stage && word("DesignStage", e.stage) },
              { title: t("步骤", "Step"), cell: (e) => e.activity && word("Activity", e.activity) },
              { title: t("资料版本", "Inputs"), cell: (e) => e.surveyRevision, numeric: true },
              {
                title: t("设计版本", "Design"),
                cell: ({ design }) =>
                  design && (
                    <Link to={`../designs/${design.revision}`} title={design.contentHash}>
                      {design.revision} · {design.contentHash.slice(0, 8)}
                    </Link>
                  ),
              },
              { title: t("图册", "Package"), cell: (e) => e.packageNumber, numeric: true },
              { title: t("说明", "Note"), cell: (e) => e.note && t(e.note), prose: true },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
