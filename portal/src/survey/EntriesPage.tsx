import { useMutation } from "@tanstack/react-query";
import { Alert, Button } from "antd";
import type { FileProblem, Settings } from "../api/contracts";
import { call, path } from "../api/http";
import { refresh } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { Failure, isConflict } from "../ui/Failure";
import { FileDrop } from "../ui/FileDrop";
import { Nothing } from "../ui/Loaded";
import { useNotice } from "../ui/notice";
import { Panel } from "../ui/Panel";
import { Problems } from "../ui/Problems";
import type { Differences } from "./api";
import { Listed } from "./Changes";
import { Templates } from "./Upload";

interface Preview {
  settings: Settings | null;
  differences: Differences | null;
  problems: FileProblem[];
}

/** Takes the tables of a project folder's `entries` into the settings, after showing what they would change. */
export function EntriesPage() {
  const t = useText();
  const notice = useNotice();
  const { id, actions } = useProject();
  const reading = useMutation({
    mutationFn: (files: File[]) => {
      const form = new FormData();
      for (const file of files) form.append("files", file);
      return call<Preview>("POST", path`/projects/${id}/entries/preview`, form);
    },
  });
  const saving = useMutation({
    mutationFn: (settings: Settings) => call("PUT", path`/projects/${id}/settings`, settings),
    onSuccess: async () => {
      await refresh(id);
      reading.reset();
      notice(
        t("已导入。已有的设计需重新计算才会采用。", "Imported. An existing design takes it up when recalculated."),
      );
    },
  });
  const read = (files: File[]) => {
    saving.reset();
    reading.mutate(files);
  };
  if (!actions.includes("EDIT_INPUTS")) {
    return <Nothing what={t("只有设计人可以导入取值。", "Only a designer can import entries.")} />;
  }
  const { settings, differences, problems = [] } = reading.data ?? {};
  const again = isConflict(saving.error) && (
    <Button size="small" onClick={() => read(reading.variables ?? [])}>
      {t("按最新资料重新预览", "Preview on the latest inputs")}
    </Button>
  );
  return (
    <Panel title={t("导入取值表", "Import tables of entries")}>
      <FileDrop
        label={t("选择取值表", "Choose tables")}
        busy={reading.isPending}
        chosen={Boolean(settings)}
        onFiles={read}
        about={
          <>
            <p>
              {t(
                "项目文件夹 entries 中的表，CSV 或 Excel，按文件名识别：parameters（土层参数）、layers（地层）、holes（钻孔）、factors（设计参数）、prices（单价）、sections（分段、合并、指定）、columns（列的含义）。",
                "The tables of a project folder's entries, as CSV or Excel, known by their names: parameters, layers, holes, factors, prices, sections (splits, merges and pins) and columns.",
              )}
            </p>
            <p className="quiet">
              {t(
                "表中填写的值替换现有值，其余不变；sections 表替换全部分段、合并和指定。",
                "A value in a table replaces the present one, and the rest stay. A table of sections replaces every split, merge and pin.",
              )}
            </p>
            <Templates entries />
          </>
        }
      >
        <Failure error={reading.error ?? saving.error} action={again} />
        {settings === null && (
          <Alert
            showIcon
            type="error"
            title={t("表中有误，未作任何修改。", "The tables have errors. Nothing was changed.")}
          />
        )}
        {problems.length > 0 && <Problems problems={problems} />}
        {settings && differences && (
          <>
            <Alert
              showIcon
              type="info"
              title={t("尚未保存。请核对以下变化。", "Not saved yet. Check these changes.")}
            />
            <Listed {...differences} brief />
            <div className="row">
              <Button type="primary" loading={saving.isPending} onClick={() => saving.mutate(settings)}>
                {t("确认导入", "Import these")}
              </Button>
              <Button onClick={() => reading.reset()}>{t("取消导入", "Cancel")}</Button>
            </div>
          </>
        )}
      </FileDrop>
    </Panel>
  );
}
