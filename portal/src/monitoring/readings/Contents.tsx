import { useText } from "../../language/language";
import { Grid } from "../../ui/Grid";
import { Exceedances, InstrumentLink } from "../marks";
import type { Import, Kind, Sample } from "../records";
import { useSite } from "../site";
import { exact, KINDS } from "../words";

/** What spreadsheets hold, as it was understood. */
export function Contents({ upload: { instruments, corrections, corrected, exceedances } }: { upload: Import }) {
  const t = useText();
  const { calendar } = useSite();
  const value = (kind: Kind, sample: Sample) => `${exact(sample.value)} ${KINDS[kind].unit}`;
  const withdrawn = (stored: number | null) => (stored === null ? t("已作废", "withdrawn") : exact(stored));
  return (
    <>
      {exceedances.length > 0 && (
        <div>
          <h3>{t("超限的读数", "Beyond a limit")}</h3>
          <Exceedances exceedances={exceedances} />
        </div>
      )}
      {corrections.length > 0 && (
        <div>
          <h3>
            {t(
              `与已存读数不同的 ${corrected} 个（原值保留）`,
              `Different from the stored reading, which stays on record: ${corrected}`,
            )}
          </h3>
          <Grid
            rows={corrections}
            pageSize={10}
            columns={[
              { title: t("测点", "Instrument"), cell: (c) => <InstrumentLink id={c.instrument} depth={c.depth} /> },
              { title: t("观测时间", "Read"), cell: (c) => calendar.moment(c.at) },
              { title: t("原值", "Stored"), cell: (c) => withdrawn(c.stored), numeric: true },
              { title: t("新值", "New"), cell: (c) => <b>{withdrawn(c.value)}</b>, numeric: true },
            ]}
          />
        </div>
      )}
      {instruments.length > 0 && (
        <div>
          <h3>{t("读到的内容（累计值，下沉、向外为正）", "As understood (cumulative, down and outward positive)")}</h3>
          <Grid
            rows={instruments}
            pageSize={15}
            columns={[
              { title: t("测点", "Instrument"), cell: (one) => <InstrumentLink id={one.instrument} /> },
              { title: t("类型", "Kind"), cell: (one) => t(KINDS[one.kind]) },
              { title: t("读数个数", "Readings"), cell: (one) => one.count, numeric: true },
              { title: t("首次", "First"), cell: (one) => value(one.kind, one.first), numeric: true },
              { title: t("末次", "Last"), cell: (one) => value(one.kind, one.last), numeric: true },
              {
                title: t("时段", "Period"),
                cell: (one) => `${calendar.moment(one.first.at)} → ${calendar.moment(one.last.at)}`,
              },
            ]}
          />
        </div>
      )}
    </>
  );
}
