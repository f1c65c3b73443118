import { Link } from "react-router";
import { useText } from "../../language/language";
import { useProject } from "../../projects/project";
import { Grid } from "../../ui/Grid";
import { Loaded } from "../../ui/Loaded";
import { Panel } from "../../ui/Panel";
import { useSectionAddress } from "../address";
import { useDigest } from "../api";
import { place } from "../chainage";
import { SectionLinks } from "../Findings";
import { comparison, MarginBar } from "../margin";
import "../design.css";

/** Each check at the section where it has the least room, the tightest first. */
export function Margins({ revision }: { revision: number }) {
  const t = useText();
  const address = useSectionAddress(revision);
  return (
    <Panel
      title={t("最小裕度", "Tightest margins")}
      note={t("每项验算取全线最不利的路段；不含构造要求", "Each check at its worst section, without detailing limits")}
    >
      <Loaded query={useDigest(useProject().id, revision)}>
        {({ margins }) => (
          <Grid
            rows={margins}
            pageSize={8}
            empty={t("还没有算出数值的验算", "No check has a number yet")}
            columns={[
              { title: t("裕度", "Margin"), cell: ({ margin }) => <MarginBar margin={margin} /> },
              {
                title: t("验算", "Check"),
                prose: true,
                cell: ({ check, section }) => <Link to={address(section.number, check.id)}>{t(check.title)}</Link>,
              },
              { title: t("计算值（限值）", "Value (limit)"), cell: ({ check }) => comparison(check, t) },
              { title: t("路段", "Section"), cell: ({ section }) => `${section.number}. ${place(section)}` },
              { title: t("条文", "Clause"), cell: ({ check }) => `${check.standard} ${check.clause}` },
              {
                title: t("裕度不足 5% 的路段", "Sections under 5%"),
                prose: true,
                cell: ({ check, tight }) =>
                  tight.length > 1 && (
                    <span className="finding">
                      <SectionLinks revision={revision} sections={tight} check={check.id} />
                    </span>
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
