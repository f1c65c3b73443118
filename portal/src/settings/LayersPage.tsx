import { Button, Input, Tag } from "antd";
import { useState } from "react";
import { Link, useSearchParams } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { Layer } from "../api/model";
import { useText } from "../language/language";
import { LeftOutTests } from "../survey/LeftOutTests";
import { shown } from "../ui/format";
import { type Column, Grid } from "../ui/Grid";
import { Notation } from "../ui/Notation";
import { Panel } from "../ui/Panel";
import { layerEntry, useDraft } from "./draft";
import { Grouping } from "./Grouping";
import { LayerParameters, MissingParameters } from "./Parameters";
import { Surveyed } from "./Surveyed";

/** The columns of the list. A layer's own panel has every parameter. */
const HEADLINES = [
  "WATER_CONTENT",
  "UNIT_WEIGHT",
  "VOID_RATIO",
  "COMPRESSION_MODULUS",
  "QUICK_COHESION",
  "QUICK_FRICTION",
  "BEARING_CAPACITY",
];

export function LayersPage() {
  const { settings } = useDraft();
  const asked = useSearchParams()[0].get("layer");
  return (
    <Surveyed>
      {(survey, { ground }) => {
        const layers = new Map(ground?.layers.map((layer) => [layer.code, layer]));
        const codes = [...new Set([...layers.keys(), ...settings.layers.map((layer) => layer.code)])];
        const open = asked ?? codes[0];
        return (
          <>
            <MissingParameters layers={layers} />
            <LayerList codes={codes} layers={layers} open={open} />
            {open !== undefined && (
              <div key={open} className="stack">
                <Grouping code={open} layer={layers.get(open)} survey={survey} />
                <LayerParameters code={open} layer={layers.get(open)} />
                <LeftOutTests layer={open} />
              </div>
            )}
          </>
        );
      }}
    </Surveyed>
  );
}

function LayerList({ codes, layers, open }: { codes: string[]; layers: Map<string, Layer>; open?: string }) {
  const t = useText();
  const { soilParameters } = useCatalogue();
  const { settings, readOnly } = useDraft();
  const headlines = soilParameters
    .filter((item) => HEADLINES.includes(item.id))
    .map(
      (item): Column<string> => ({
        title: (
          <span title={t(item.label)}>
            <Notation>{item.symbol ?? ""}</Notation> {item.unit && `(${item.unit})`}
          </span>
        ),
        numeric: true,
        cell: (code) => {
          const parameter = layers.get(code)?.parameters[item.id];
          return shown(parameter?.value) + (parameter?.origin === "ENTERED" ? "*" : "");
        },
      }),
    );
  return (
    <Panel
      title={t("地层", "Layers")}
      note={t(
        "带 * 的是录入值。点击层号查看统计和修改。",
        "* marks an entered value. Open a layer for its statistics and to change it.",
      )}
      actions={!readOnly && <NewLayer />}
    >
      <Grid
        rows={codes}
        identity={(code) => code}
        marked={(code) => code === open}
        pageSize={20}
        empty={t("勘察资料中还没有地层", "The survey has no strata yet")}
        columns={[
          {
            title: t("层号", "Layer"),
            cell: (layer) => (
              <Link to={`?${new URLSearchParams({ layer })}`} preventScrollReset>
                {layer}
              </Link>
            ),
          },
          {
            title: t("名称", "Name"),
            prose: true,
            cell: (code) => layerEntry(settings, code).name ?? layers.get(code)?.name,
          },
          { title: t("软土判别", "Soft soil"), cell: (code) => <SoftTag soft={layers.get(code)?.softness.soft} /> },
          ...headlines,
        ]}
      />
    </Panel>
  );
}

function SoftTag({ soft }: { soft: boolean | null | undefined }) {
  const t = useText();
  if (soft == null) return <Tag className="caution">{t("未判定", "Undecided")}</Tag>;
  return soft ? (
    <Tag className="chosen">{t("软土", "Soft")}</Tag>
  ) : (
    <Tag className="unknown">{t("非软土", "Not soft")}</Tag>
  );
}

function NewLayer() {
  const t = useText();
  const [code, setCode] = useState("");
  const [, setQuery] = useSearchParams();
  const open = () => {
    if (code.trim() !== "") setQuery({ layer: code.trim() }, { preventScrollReset: true });
    setCode("");
  };
  const name = t("新层号", "New layer's code");
  return (
    <>
      <Input
        className="choice"
        size="small"
        aria-label={name}
        placeholder={name}
        value={code}
        onChange={({ target }) => setCode(target.value)}
        onPressEnter={(event) => {
          event.preventDefault();
          open();
        }}
      />
      <Button size="small" disabled={code.trim() === ""} onClick={open}>
        {t("新建地层", "New layer")}
      </Button>
    </>
  );
}
