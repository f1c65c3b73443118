import { useCatalogue } from "../../api/catalogue";
import type { Item } from "../../api/contracts";
import type { Amounts } from "../../api/model";
import { useSections } from "../../api/queries";
import { useText } from "../../language/language";
import { useProject } from "../../projects/project";
import { shown, withUnit } from "../../ui/format";
import { Grid } from "../../ui/Grid";
import { Loaded } from "../../ui/Loaded";
import { Panel } from "../../ui/Panel";
import { type DesignInput, useInput } from "../api";
import { EditList } from "../editing/EditList";
import { unitOf } from "../units";

/** Where a revision departs from what the program would choose: pins, splits, merges, factors and prices. */
export function Overrides({ revision }: { revision: number }) {
  const t = useText();
  const { id } = useProject();
  const briefs = useSections(id, revision).data ?? [];
  return (
    <Panel title={t("人工调整", "Overrides")}>
      <Loaded query={useInput(id, revision)}>
        {(input) => {
          const { pins, splits, merges } = input.basis.edits;
          return (
            <div className="stack">
              {pins.length + splits.length + merges.length > 0 ? (
                <EditList revision={revision} input={input} briefs={briefs} />
              ) : (
                <p className="quiet">{t("没有人工指定、分段或合并。", "Nothing is pinned, split or merged.")}</p>
              )}
              <Factors input={input} />
            </div>
          );
        }}
      </Loaded>
    </Panel>
  );
}

function Factors({ input: { basis } }: { input: DesignInput }) {
  const t = useText();
  const { factors, payItems } = useCatalogue();
  const changed = (items: Item[], amounts: Amounts, price: boolean) =>
    items
      .map((item) => ({ item, price, value: amounts[item.id] }))
      .filter(({ item, value }) => value !== undefined && value !== item.preset);
  const rows = [...changed(factors, basis.factors, false), ...changed(payItems, basis.prices, true)];
  if (rows.length === 0) {
    return <p className="quiet">{t("设计参数和单价均为缺省值。", "Every factor and price has its default.")}</p>;
  }
  return (
    <Grid
      rows={rows}
      pageSize={10}
      columns={[
        {
          title: t("设计参数或单价", "Factor or price"),
          prose: true,
          cell: ({ item, price }) => t(item.label) + (price ? t("单价", ", price") : ""),
        },
        {
          title: t("采用值", "Used"),
          numeric: true,
          cell: ({ item, price, value }) => (
            <b>{withUnit(value, price ? `${t("元", "yuan")}/${item.unit}` : unitOf(item.unit, t))}</b>
          ),
        },
        { title: t("缺省值", "Default"), numeric: true, cell: ({ item }) => shown(item.preset) },
        {
          title: t("范围", "Range"),
          titled: true,
          cell: ({ item, price }) => !price && `${shown(item.least)} – ${shown(item.most)}`,
        },
        { title: t("条文", "Clause"), cell: ({ item }) => item.clause, titled: true },
      ]}
    />
  );
}
