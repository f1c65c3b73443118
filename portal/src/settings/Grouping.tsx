import { Button, Input, Select } from "antd";
import { useCatalogue } from "../api/catalogue";
import type { Interval, Layer, LayerEntry, Survey } from "../api/model";
import { useText } from "../language/language";
import { Field } from "../ui/Field";
import { Grid } from "../ui/Grid";
import { NumberField } from "../ui/NumberField";
import { Panel } from "../ui/Panel";
import { layerEntry, useDraft, withLayer } from "./draft";
import { Ruling } from "./Ruling";

/** What a layer is, and which strata of the survey it takes. A new layer has no `layer` until it is saved. */
export function Grouping({ code, layer, survey }: { code: string; layer: Layer | undefined; survey: Survey }) {
  const t = useText();
  const { choices, word } = useCatalogue();
  const { settings, change, readOnly } = useDraft();
  const entry = layerEntry(settings, code);
  const set = (part: Partial<LayerEntry>) => change(withLayer(settings, code, part));
  const disabled = readOnly || undefined;
  const strata = new Map(survey.strata.map((stratum) => [stratum.layer, stratum.name]));
  const holes = [...new Set(survey.strata.map((stratum) => stratum.hole))];
  const actions = !readOnly && (
    <>
      <Button
        size="small"
        onClick={() => set({ intervals: [...entry.intervals, { hole: holes[0] ?? "", from: 0, to: 0 }] })}
      >
        {t("按孔深划入", "Add a depth range")}
      </Button>
      {settings.layers.includes(entry) && (
        <Button
          size="small"
          onClick={() => change({ ...settings, layers: settings.layers.filter((each) => each !== entry) })}
        >
          {t("清除本层录入", "Clear this layer's entries")}
        </Button>
      )}
    </>
  );
  return (
    <Panel title={t(`第 ${code} 层`, `Layer ${code}`)} note={layer && t(layer.softness.reason)} actions={actions}>
      <div className="stack">
        <div className="fields">
          <Field name={t("名称", "Name")}>
            {(id) => (
              <Input
                id={id}
                disabled={disabled}
                placeholder={layer?.name}
                value={entry.name ?? ""}
                onChange={({ target }) => set({ name: target.value || null })}
              />
            )}
          </Field>
          <Field name={t("土类", "Kind of soil")}>
            {(id) => (
              <Select
                id={id}
                allowClear
                disabled={disabled}
                options={choices("SoilKind")}
                placeholder={layer && word("SoilKind", layer.kind)}
                value={entry.kind}
                onChange={(kind) => set({ kind: kind ?? null })}
              />
            )}
          </Field>
          <Field name={t("是否软土", "Soft soil")}>
            {(id) => (
              <Ruling
                id={id}
                value={entry.soft}
                yes={t("软土", "Soft")}
                no={t("非软土", "Not soft")}
                onChange={(soft) => set({ soft })}
              />
            )}
          </Field>
          <Field name={t("并入本层的勘察地层", "Strata grouped into it")}>
            {(id) => (
              <Select
                id={id}
                mode="multiple"
                disabled={disabled}
                showSearch={{ optionFilterProp: "label" }}
                options={[...strata]
                  .filter(([value]) => value !== code)
                  .map(([value, name]) => ({ value, label: value === name ? name : `${value} ${name}` }))}
                value={entry.strata}
                onChange={(chosen) => set({ strata: chosen })}
              />
            )}
          </Field>
        </div>
        {entry.intervals.length > 0 && (
          <Intervals intervals={entry.intervals} holes={holes} onChange={(intervals) => set({ intervals })} />
        )}
      </div>
    </Panel>
  );
}

function Intervals({
  intervals,
  holes,
  onChange,
}: {
  intervals: Interval[];
  holes: string[];
  onChange: (all: Interval[]) => void;
}) {
  const t = useText();
  const disabled = useDraft().readOnly || undefined;
  const set = (interval: Interval, part: Partial<Interval>) =>
    onChange(intervals.map((each) => (each === interval ? { ...each, ...part } : each)));
  const depth = (title: string, key: "from" | "to") => ({
    title,
    cell: (interval: Interval) => (
      <NumberField
        required
        label={title}
        disabled={disabled}
        value={interval[key]}
        onChange={(value) => set(interval, { [key]: value })}
      />
    ),
  });
  return (
    <Grid
      rows={intervals}
      columns={[
        {
          title: t("孔号", "Hole"),
          cell: (interval) => (
            <Select
              className="choice"
              size="small"
              showSearch
              aria-label={t("孔号", "Hole")}
              disabled={disabled}
              options={holes.map((value) => ({ value }))}
              value={interval.hole}
              onChange={(hole) => set(interval, { hole })}
            />
          ),
        },
        depth(t("起始深度 (m)", "From (m)"), "from"),
        depth(t("终止深度 (m)", "To (m)"), "to"),
        {
          title: t("操作", "Action"),
          cell: (interval) => (
            <Button
              type="link"
              size="small"
              danger
              disabled={disabled}
              onClick={() => onChange(intervals.filter((each) => each !== interval))}
            >
              {t("移除", "Remove")}
            </Button>
          ),
        },
      ]}
    />
  );
}
