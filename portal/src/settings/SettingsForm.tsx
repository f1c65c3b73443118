import { useMutation } from "@tanstack/react-query";
import { Button, ConfigProvider } from "antd";
import { useState } from "react";
import { Outlet } from "react-router";
import type { Settings, SurveyRevision } from "../api/contracts";
import { call, path } from "../api/http";
import type { ProjectSettings } from "../api/model";
import { refresh, useSettings } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { useKept } from "../session/useKept";
import { Failure, isConflict } from "../ui/Failure";
import { Loaded } from "../ui/Loaded";
import type { Draft } from "./draft";
import { rebase, same } from "./rebase";

/** Holds the draft of a project's settings around the pages that edit it. */
export function SettingsForm() {
  return <Loaded query={useSettings(useProject().id)}>{(latest) => <Editing latest={latest} />}</Loaded>;
}

function Editing({ latest }: { latest: Settings }) {
  const t = useText();
  const project = useProject();
  const [kept, keep] = useKept<{ base: Settings; mine: ProjectSettings }>(`settings.${project.id}`);
  const [discards, setDiscards] = useState(0);
  // An upload makes a revision without touching the settings, and is no conflict.
  const base = kept && !same(kept.base.settings, latest.settings) ? kept.base : latest;
  const settings = kept?.mine ?? latest.settings;
  const saving = useMutation({
    mutationFn: () =>
      call<SurveyRevision>("PUT", path`/projects/${project.id}/settings`, { revision: base.revision, settings }),
    onSuccess: async () => {
      await refresh(project.id);
      keep(null);
    },
    onError: (error) => (isConflict(error) ? refresh(project.id) : undefined),
  });
  const draft: Draft = {
    settings,
    change: (mine) => keep(same(mine, base.settings) ? null : { base, mine }),
    readOnly: !project.actions.includes("EDIT_INPUTS"),
  };
  const takeLatest = () => {
    keep({ base: latest, mine: rebase(base.settings, settings, latest.settings) });
    saving.reset();
  };
  const discard = () => {
    keep(null);
    saving.reset();
    setDiscards(discards + 1);
  };
  const saved = saving.data?.revision;
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (kept && !saving.isPending) saving.mutate();
      }}
    >
      <ConfigProvider componentDisabled={saving.isPending}>
        <Outlet key={discards} context={draft} />
      </ConfigProvider>
      {(kept || saved) && (
        <div className="savebar stack">
          <Failure error={saving.error} />
          <div className="row">
            <span role="status">
              {kept
                ? t("有未保存的修改", "Unsaved changes")
                : t(
                    `✓ 已保存为资料第 ${saved} 版。已有的设计需重新计算才会采用。`,
                    `✓ Saved as revision ${saved}. An existing design takes it up when recalculated.`,
                  )}
            </span>
            {kept && (
              <span className="row push">
                <Button onClick={discard}>{t("放弃修改", "Discard")}</Button>
                {isConflict(saving.error) ? (
                  <Button key="merge" type="primary" onClick={takeLatest}>
                    {t("载入最新版本并保留我的修改", "Load the latest and keep my changes")}
                  </Button>
                ) : (
                  <Button key="save" type="primary" htmlType="submit" loading={saving.isPending}>
                    {t("保存", "Save")}
                  </Button>
                )}
              </span>
            )}
          </div>
        </div>
      )}
    </form>
  );
}
