import { useMutation } from "@tanstack/react-query";
import { Alert, Button, Popconfirm } from "antd";
import { useState } from "react";
import { Link } from "react-router";
import type { SurveyRevision } from "../api/contracts";
import { call, path } from "../api/http";
import { refresh, useContents, useSurveys } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { DownloadButton } from "../ui/DownloadButton";
import { Failure } from "../ui/Failure";
import { fileSize, moment } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { Problems } from "../ui/Problems";
import { type ColumnMapping, withCorrection } from "./api";
import { Changes } from "./Changes";
import { Lacking } from "./Lacking";
import { TablesRead } from "./TablesRead";
import { Upload } from "./Upload";

export function FilesPage() {
  const t = useText();
  const project = useProject();
  const [compared, setCompared] = useState<number>();
  return (
    <>
      {project.actions.includes("EDIT_INPUTS") && <Upload />}
      <Loaded query={useSurveys(project.id)}>
        {(revisions) => (
          <>
            {revisions[0] && <Latest survey={revisions[0]} />}
            <Panel title={t("资料版本", "Revisions of the inputs")}>
              <Grid
                rows={revisions}
                pageSize={10}
                columns={[
                  { title: t("版本", "Revision"), cell: (r) => r.revision },
                  { title: t("变更", "Change"), cell: (r) => t(r.change), prose: true },
                  { title: t("操作人", "By"), cell: (r) => r.createdBy.name },
                  { title: t("时间", "Time"), cell: (r) => moment(r.createdAt) },
                  {
                    title: t("对比", "Compare"),
                    cell: ({ revision }) =>
                      revision > 1 && (
                        <Button
                          type="link"
                          size="small"
                          aria-label={t(`第 ${revision} 版的变化`, `Changes in revision ${revision}`)}
                          onClick={() => setCompared(revision)}
                        >
                          {t("变化", "Changes")}
                        </Button>
                      ),
                  },
                ]}
              />
            </Panel>
            {compared !== undefined && <Changes key={compared} revisions={revisions} later={compared} />}
          </>
        )}
      </Loaded>
    </>
  );
}

function Latest({ survey }: { survey: SurveyRevision }) {
  const t = useText();
  const project = useProject();
  const removing = useMutation({
    mutationFn: (name: string) => call("DELETE", path`/projects/${project.id}/files/${name}`),
    onSettled: () => refresh(project.id),
  });
  const remove = (name: string) =>
    project.actions.includes("EDIT_INPUTS") && (
      <Popconfirm title={t(`移除 ${name}？`, `Remove ${name}?`)} onConfirm={() => removing.mutate(name)}>
        <Button type="link" size="small" danger aria-label={t(`移除 ${name}`, `Remove ${name}`)}>
          {t("移除", "Remove")}
        </Button>
      </Popconfirm>
    );
  return (
    <>
      <Panel title={t("当前资料", "Present files")} note={t(`第 ${survey.revision} 版`, `Revision ${survey.revision}`)}>
        <div className={survey.problems.length > 0 ? "stack" : "stack narrow"}>
          {survey.files.length > 0 && <Readiness survey={survey} />}
          <Failure error={removing.error} />
          <Grid
            rows={survey.files}
            identity={(file) => file.name}
            empty={t("尚未上传任何文件", "No file has been uploaded")}
            columns={[
              {
                title: t("文件", "File"),
                cell: ({ name }) => (
                  <DownloadButton
                    name={name}
                    from={path`/projects/${project.id}/surveys/${survey.revision}/files/${name}`}
                  />
                ),
              },
              { title: t("大小", "Size"), cell: (file) => fileSize(file.size), numeric: true },
              { title: t("操作", "Action"), cell: (file) => remove(file.name) },
            ]}
          />
        </div>
      </Panel>
      {survey.files.length > 0 && <Tables revision={survey.revision} />}
    </>
  );
}

function Readiness({ survey }: { survey: SurveyRevision }) {
  const t = useText();
  return (
    <>
      {survey.usable ? (
        <Alert
          type="success"
          showIcon
          title={t("资料可用于设计。", "These files can be designed from.")}
          action={<Link to="../layers">{t("查看地层", "See the layers")} →</Link>}
        />
      ) : (
        <Lacking lacking={survey.lacking} />
      )}
      {survey.problems.length > 0 && <Problems problems={survey.problems} />}
    </>
  );
}

/** How each table was understood, so that a column that was passed over does not go unnoticed. */
function Tables({ revision }: { revision: number }) {
  const t = useText();
  const project = useProject();
  const contents = useContents(project.id, revision);
  const [corrections, setCorrections] = useState<ColumnMapping[]>([]);
  const saving = useMutation({
    mutationFn: () => call("POST", path`/projects/${project.id}/columns`, corrections),
    onSuccess: async () => {
      await refresh(project.id);
      setCorrections([]);
    },
  });
  const correct = (mapping: ColumnMapping) => setCorrections(withCorrection(corrections, mapping));
  const discard = () => {
    setCorrections([]);
    saving.reset();
  };
  return (
    <Panel title={t("识别结果", "What was read")}>
      <div className="stack">
        <Loaded query={contents}>
          {({ tables }) => (
            <TablesRead
              tables={tables}
              corrections={corrections}
              correct={project.actions.includes("EDIT_INPUTS") ? correct : undefined}
            />
          )}
        </Loaded>
        <Failure error={saving.error} />
        {corrections.length > 0 && (
          <div className="row">
            <Button type="primary" loading={saving.isPending} onClick={() => saving.mutate()}>
              {t("按此重新读取", "Read again this way")}
            </Button>
            <Button onClick={discard}>{t("放弃更正", "Discard the corrections")}</Button>
          </div>
        )}
      </div>
    </Panel>
  );
}
