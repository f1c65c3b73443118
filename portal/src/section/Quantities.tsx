import type { Figures, Quantity } from "../api/model";
import { unitOf } from "../design/units";
import { useText } from "../language/language";
import { fixed, shown, yuan } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Panel } from "../ui/Panel";

export function Quantities({ quantities }: { quantities: Quantity[] }) {
  const t = useText();
  return (
    <Panel
      title={t("工程数量", "Quantities")}
      note={
        quantities.some((q) => q.placeholder) &&
        t("带 * 的是占位单价，不可用于概预算", "* marks a placeholder price, not for estimates")
      }
    >
      <Grid
        rows={quantities}
        empty={t("没有工程量", "Nothing is measured")}
        columns={[
          { title: t("名称", "Item"), cell: (q) => t(q.name), prose: true },
          { title: t("数量", "Amount"), cell: (q) => `${shown(q.amount)} ${unitOf(q.unit, t)}`, numeric: true },
          { title: t("根数", "Count"), cell: (q) => q.count, numeric: true },
          {
            title: t("单价 (元)", "Price (yuan)"),
            cell: (q) => shown(q.price) + (q.placeholder ? "*" : ""),
            numeric: true,
          },
          { title: t("合价 (元)", "Cost (yuan)"), cell: (q) => yuan(q.cost), numeric: true },
        ]}
      />
    </Panel>
  );
}

export function Filling({ lifts }: { lifts: Figures["fastestFilling"] }) {
  const t = useText();
  if (lifts.length === 0) return null;
  return (
    <Panel title={t("最快安全填筑计划", "Fastest safe filling")}>
      <Grid
        rows={lifts}
        columns={[
          { title: t("起止 (d)", "Days"), cell: (lift) => `${fixed(lift.startDay, 0)} – ${fixed(lift.endDay, 0)}` },
          { title: t("填至 (m)", "Up to (m)"), cell: (lift) => fixed(lift.height, 2), numeric: true },
          { title: t("安全系数", "Safety factor"), cell: (lift) => fixed(lift.safetyFactor, 2), numeric: true },
        ]}
      />
    </Panel>
  );
}
