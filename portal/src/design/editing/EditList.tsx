import { Button, Tag } from "antd";
import { Link } from "react-router";
import { useCatalogue } from "../../api/catalogue";
import type { SectionBrief } from "../../api/contracts";
import type { Pin, SectionEdits } from "../../api/model";
import { useText } from "../../language/language";
import { same } from "../../settings/rebase";
import { withUnit } from "../../ui/format";
import { type Column, Grid } from "../../ui/Grid";
import { useSectionAddress } from "../address";
import type { DesignInput } from "../api";
import { chainage } from "../chainage";
import { unitOf } from "../units";
import type { Editor } from "./edits";
import type { Editing } from "./useEditing";

interface Row {
  kind: string;
  station: number;
  place: string;
  detail: string;
  /** Whether the design was calculated with it. */
  taken: boolean;
  undo: (editor: Editor) => SectionEdits;
}

interface Props {
  revision: number;
  input: DesignInput;
  briefs: SectionBrief[];
  /** With it, the project's present edits are listed and can be undone. Without, those of the design. */
  editing?: Editing | null;
}

/** The pins, splits and merges, in order along the route. */
export function EditList({ revision, input, briefs, editing }: Props) {
  const t = useText();
  const address = useSectionAddress(revision);
  const { dimensions, word } = useCatalogue();
  const used = input.basis.edits;
  const { pins, splits, merges } = editing?.edits ?? used;
  const label = (station: number) => chainage(input.route.stationing, station);
  const pinned = (pin: Pin) =>
    [
      word("Method", pin.method),
      ...dimensions
        .filter(({ id }) => id in pin.dimensions)
        .map(({ id, label, unit }) => `${t(label)} ${withUnit(pin.dimensions[id], unitOf(unit, t))}`),
    ].join(t("，", ", "));
  const rows: Row[] = [
    ...pins.map((pin) => ({
      kind: t("指定", "Pin"),
      station: pin.station,
      place: label(pin.station),
      detail: pinned(pin),
      taken: used.pins.some((other) => same(pin, other)),
      undo: (editor: Editor) => editor.without([pin]),
    })),
    ...splits.map((station) => ({
      kind: t("分段", "Split"),
      station,
      place: label(station),
      detail: "",
      taken: used.splits.includes(station),
      undo: (editor: Editor) => editor.unsplit(station),
    })),
    ...merges.map((merge) => ({
      kind: t("合并", "Merge"),
      station: merge.from,
      place: `${label(merge.from)} – ${label(merge.to)}`,
      detail: "",
      taken: used.merges.some((other) => same(merge, other)),
      undo: (editor: Editor) => editor.unmerge(merge),
    })),
  ].toSorted((a, b) => Number(a.taken) - Number(b.taken) || a.station - b.station);
  const holder = (station: number) =>
    briefs.find(({ section }) => section.foundation?.station === station) ??
    briefs.findLast(({ section }) => !section.foundation && section.from <= station && station <= section.to);
  const columns: Column<Row>[] = [
    { title: t("调整", "Edit"), cell: (row) => row.kind },
    {
      title: t("桩号", "Chainage"),
      cell: ({ station, place }) => {
        const brief = holder(station);
        return brief ? <Link to={address(brief.section.number)}>{place}</Link> : place;
      },
    },
    { title: t("内容", "What is fixed"), cell: (row) => row.detail, prose: true },
  ];
  if (editing) {
    columns.push(
      {
        title: t("状态", "State"),
        cell: ({ taken }) =>
          taken ? (
            t("本版已采用", "In this revision")
          ) : (
            <Tag className="caution">{t("待重新优化", "Not taken up")}</Tag>
          ),
      },
      {
        title: t("操作", "Action"),
        cell: ({ kind, place, undo }) => (
          <Button
            type="link"
            size="small"
            aria-label={t(`撤销${kind} ${place}`, `Undo: ${kind} ${place}`)}
            onClick={() => editing.save(undo, t("已撤销", "Undone"))}
          >
            {t("撤销", "Undo")}
          </Button>
        ),
      },
    );
  }
  return (
    <Grid
      rows={rows}
      columns={columns}
      pageSize={10}
      empty={t("没有人工指定、分段或合并", "Nothing is pinned, split or merged")}
    />
  );
}
