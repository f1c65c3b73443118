import { Checkbox, Tag } from "antd";
import { useState } from "react";
import { Link } from "react-router";
import type { DesignRevision, SectionBrief } from "../../api/contracts";
import type { Text } from "../../api/model";
import { useDesign } from "../../api/queries";
import { useText } from "../../language/language";
import { useProject } from "../../projects/project";
import { useDifferences } from "../../survey/api";
import { Listed } from "../../survey/Changes";
import { Facts } from "../../ui/Facts";
import { fixed, yuan } from "../../ui/format";
import { Grid } from "../../ui/Grid";
import { Loaded } from "../../ui/Loaded";
import { Panel } from "../../ui/Panel";
import { VerdictTag } from "../../ui/VerdictTag";
import { useSectionAddress } from "../address";
import { type SectionChange, useChanges } from "../api";
import { place } from "../chainage";
import { signed } from "../margin";
import "../design.css";

const ASPECTS: Record<SectionChange["aspects"][number], Text> = {
  EXTENT: { zh: "路段划分", en: "Extent" },
  SITE: { zh: "填高或场地", en: "Fill or site" },
  METHOD: { zh: "方法", en: "Method" },
  SIZE: { zh: "尺寸", en: "Size" },
  PIN: { zh: "指定", en: "Pin" },
  VERDICT: { zh: "结论", en: "Result" },
  CHECKS: { zh: "验算值", en: "Checks" },
  COST: { zh: "造价", en: "Cost" },
};

function total(briefs: SectionBrief[]): number | null {
  return briefs.some(({ cost }) => cost === null) ? null : briefs.reduce((sum, { cost }) => sum + (cost ?? 0), 0);
}

function less(after: number | null, before: number | null): number | null {
  return after === null || before === null ? null : after - before;
}

/** Whether more than numbers changed. */
export function substantial({ aspects }: SectionChange): boolean {
  return aspects.some((aspect) => aspect !== "CHECKS" && aspect !== "COST");
}

/** What differs between two design revisions, section by section, and the changes of the inputs that led to it. */
export function DesignChanges({ revision, earlier }: { revision: number; earlier: number }) {
  const t = useText();
  const { id } = useProject();
  const [all, setAll] = useState(false);
  const [before, after] = [useDesign(id, earlier).data, useDesign(id, revision).data];
  const listed = (changes: SectionChange[]) => (
    <div className="stack">
      <Facts
        items={[
          [t("方案或结论有变", "Treatment or result changed"), changes.filter(substantial).length],
          [t("仅数值有变", "Only numbers changed"), changes.filter((change) => !substantial(change)).length],
          [
            t("造价增减 (元)", "Change of cost (yuan)"),
            signed(less(after?.summary.cost ?? null, before?.summary.cost ?? null), yuan),
          ],
        ]}
      />
      {!changes.every(substantial) && (
        <Checkbox checked={all} onChange={({ target }) => setAll(target.checked)}>
          {t("也列出仅数值有变的路段", "Also list those in which only numbers changed")}
        </Checkbox>
      )}
      <Grid
        rows={changes.filter((change) => all || substantial(change))}
        pageSize={10}
        empty={t("各路段的方案和结论都没有变化", "No section differs in its treatment or result")}
        columns={[
          {
            title: t("变化", "What changed"),
            cell: ({ aspects }) => aspects.map((aspect) => <div key={aspect}>{t(ASPECTS[aspect])}</div>),
          },
          {
            title: t(`第 ${earlier} 版`, `Revision ${earlier}`),
            prose: true,
            cell: (change) => <Side revision={earlier} briefs={change.before} />,
          },
          {
            title: t(`第 ${revision} 版`, `Revision ${revision}`),
            prose: true,
            cell: (change) => <Side revision={revision} briefs={change.after} />,
          },
          {
            title: t("造价增减 (元)", "Cost (yuan)"),
            numeric: true,
            cell: (change) => signed(less(total(change.after), total(change.before)), yuan),
          },
        ]}
      />
      {before && after && before.surveyRevision !== after.surveyRevision && <Inputs before={before} after={after} />}
    </div>
  );
  return (
    <Panel title={t(`第 ${earlier} 版到第 ${revision} 版的变化`, `Changes from revision ${earlier} to ${revision}`)}>
      <Loaded query={useChanges(id, revision, earlier)}>{listed}</Loaded>
    </Panel>
  );
}

function Side({ revision, briefs }: { revision: number; briefs: SectionBrief[] }) {
  const t = useText();
  const address = useSectionAddress(revision);
  if (briefs.length === 0) return <span className="quiet">{t("无此路段", "No such section")}</span>;
  return briefs.map(({ section, name, summary, pinned, verdict, settlement, performance }) => (
    <div key={section.number} className="compared">
      <span className="finding">
        <Link to={address(section.number)}>
          {section.number}. {place(section)}
        </Link>
        <VerdictTag verdict={verdict} />
        {pinned && <Tag className="chosen">{t("指定", "Pinned")}</Tag>}
      </span>
      <b>{t(name)}</b> {t(summary)}
      <div className="quiet">
        {fixed(settlement, 0)} mm{performance.safetyFactor !== null && ` · F = ${fixed(performance.safetyFactor, 2)}`}
      </div>
    </div>
  ));
}

function Inputs({ before, after }: { before: DesignRevision; after: DesignRevision }) {
  const t = useText();
  return (
    <>
      <h3>{t("资料和参数的变化", "Changes of the inputs")}</h3>
      <Loaded query={useDifferences(useProject().id, after.surveyRevision, before.surveyRevision)}>
        {(differences) => <Listed {...differences} brief />}
      </Loaded>
    </>
  );
}
