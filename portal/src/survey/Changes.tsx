import { Select } from "antd";
import { useState } from "react";
import type { SurveyRevision } from "../api/contracts";
import type { Text } from "../api/model";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { Grid } from "../ui/Grid";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { type Differences, useDifferences } from "./api";
import "../design/design.css";

/** What differs between two revisions of the inputs, and the sections that it affects. */
export function Changes({ revisions, later }: { revisions: SurveyRevision[]; later: number }) {
  const t = useText();
  const [earlier, setEarlier] = useState(later - 1);
  const query = useDifferences(useProject().id, later, earlier);
  return (
    <Panel
      title={t(`第 ${later} 版的变化`, `Changes in revision ${later}`)}
      actions={
        <Select
          size="small"
          aria-label={t("对比的版本", "Revision to compare with")}
          value={earlier}
          onChange={setEarlier}
          options={revisions
            .filter(({ revision }) => revision < later)
            .map(({ revision }) => ({
              value: revision,
              label: t(`对比第 ${revision} 版`, `Against revision ${revision}`),
            }))}
        />
      }
    >
      <Loaded query={query}>{(differences) => <Listed {...differences} />}</Loaded>
    </Panel>
  );
}

/** A `brief` list only counts the sections that are affected. */
export function Listed({ changes, total, sections, brief }: Differences & { brief?: boolean }) {
  const t = useText();
  const value = (text: Text | null) => (text ? t(text) : "—");
  return (
    <div className="stack">
      <p>
        {t(`共 ${total} 处不同。`, `Differences: ${total}. `)}
        {total > changes.length && t(`列出其中 ${changes.length} 处。`, `${changes.length} are listed. `)}
        {sections
          ? t(`影响 ${sections.length} 个路段。`, `Sections affected: ${sections.length}.`)
          : t("此版资料还不能划分路段。", "This revision cannot be cut into sections yet.")}
      </p>
      <Grid
        rows={changes}
        pageSize={15}
        empty={t("两个版本的数据相同", "The two hold the same data")}
        columns={[
          { title: t("类别", "Subject"), cell: (change) => t(change.subject) },
          { title: t("对象", "Item"), cell: (change) => change.item },
          { title: t("内容", "Value"), cell: (change) => t(change.what) },
          { title: t("原为", "Was"), cell: (change) => value(change.before), prose: true },
          { title: t("现为", "Is"), cell: (change) => `→ ${value(change.after)}`, prose: true },
        ]}
      />
      {!brief && sections && sections.length > 0 && (
        <Grid
          rows={sections}
          pageSize={15}
          columns={[
            { title: t("受影响的路段", "Section affected"), cell: (section) => section.number },
            { title: t("起讫桩号", "Chainages"), cell: ({ from, to }) => `${from} – ${to}` },
            {
              title: t("变化的是", "Through"),
              prose: true,
              cell: ({ reasons }) => reasons.map((reason) => t(reason)).join(t("、", ", ")),
            },
          ]}
        />
      )}
    </div>
  );
}
