import { Link } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { SectionBrief } from "../api/contracts";
import { useText } from "../language/language";
import { fixed, yuan } from "../ui/format";
import { type Column, Grid } from "../ui/Grid";
import { Panel } from "../ui/Panel";
import { VERDICTS, VerdictTag } from "../ui/VerdictTag";
import { useSectionAddress } from "./address";
import { movement } from "./movement";

function figure(title: string, decimals: number, of: (brief: SectionBrief) => number | null): Column<SectionBrief> {
  return { title, numeric: true, order: of, cell: (brief) => fixed(of(brief), decimals) };
}

export function SectionsTable({ revision, sections }: { revision: number; sections: SectionBrief[] }) {
  const t = useText();
  const { word } = useCatalogue();
  const address = useSectionAddress(revision);
  return (
    <Panel title={t("路段", "Sections")}>
      <Grid
        rows={sections}
        empty={t("路线上没有需要设计的路堤", "The route has no embankment to design")}
        columns={[
          figure("#", 0, ({ section }) => section.number),
          {
            title: t("起讫桩号", "Chainage"),
            cell: ({ section }) => (
              <Link to={address(section.number)}>
                {section.fromLabel} – {section.toLabel}
              </Link>
            ),
          },
          {
            title: t("结论", "Result"),
            order: ({ verdict }) => Object.keys(VERDICTS).indexOf(verdict),
            cell: ({ verdict }) => <VerdictTag verdict={verdict} />,
          },
          { title: t("类型", "Kind"), cell: ({ section }) => word("SectionKind", section.kind) },
          figure(t("填高 (m)", "Fill (m)"), 2, ({ section }) => section.fillHeight),
          figure(t("软土厚 (m)", "Soft (m)"), 1, (brief) => brief.softThickness),
          { title: t("处理方法", "Treatment"), cell: (brief) => t(brief.name) },
          { title: t("参数", "Size"), cell: (brief) => t(brief.summary), prose: true },
          figure(t(movement(sections).left), 0, (brief) => brief.performance.postConstructionSettlement),
          figure(t("容许 (mm)", "Limit (mm)"), 0, (brief) => brief.settlementLimit),
          figure(t("安全系数", "Safety factor"), 2, (brief) => brief.performance.safetyFactor),
          { title: t("造价 (元)", "Cost (yuan)"), numeric: true, order: (b) => b.cost, cell: (b) => yuan(b.cost) },
        ]}
      />
    </Panel>
  );
}
