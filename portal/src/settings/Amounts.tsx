import { Tag } from "antd";
import type { Item } from "../api/contracts";
import { unitOf } from "../design/units";
import { useText } from "../language/language";
import { shown } from "../ui/format";
import { type Column, Grid } from "../ui/Grid";
import { NumberField } from "../ui/NumberField";
import { useDraft, withKey } from "./draft";

interface Props {
  items: Item[];
  of: "factors" | "prices";
  /** What the catalogue's own value is called. */
  preset: string;
  more?: Column<Item>[];
}

/** Catalogue items, each with the value that the project may set in place of its preset. */
export function Amounts({ items, of, preset, more = [] }: Props) {
  const t = useText();
  const { settings, change, readOnly } = useDraft();
  const amounts = settings.basis[of];
  const set = (id: string, value: number | null) =>
    change({ ...settings, basis: { ...settings.basis, [of]: withKey(amounts, id, value) } });
  return (
    <Grid
      rows={items}
      identity={(item) => item.id}
      columns={[
        { title: t("名称", "Name"), cell: (item) => t(item.label), prose: true },
        {
          title: t("本项目取值", "This project"),
          cell: (item) => (
            <NumberField
              label={t(item.label)}
              value={amounts[item.id]}
              range={item}
              placeholder={item.preset === null ? "" : shown(item.preset)}
              disabled={readOnly || undefined}
              onChange={(value) => set(item.id, value)}
            />
          ),
        },
        { title: t("单位", "Unit"), cell: (item) => unitOf(item.unit, t) },
        {
          title: t("来源", "Origin"),
          cell: (item) =>
            amounts[item.id] === undefined ? (
              <span className="quiet">{preset}</span>
            ) : (
              <Tag className="chosen">{t("录入", "Entered")}</Tag>
            ),
        },
        { title: preset, cell: (item) => shown(item.preset), numeric: true },
        ...more,
      ]}
    />
  );
}
