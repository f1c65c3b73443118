import { Collapse, Select, Tag } from "antd";
import type { SurveyColumn, SurveyTable } from "../api/model";
import { useText } from "../language/language";
import { Grid } from "../ui/Grid";
import { type ColumnMapping, IGNORE, useMeanings } from "./api";

interface Props {
  tables: SurveyTable[];
  /** Those that the tables may not show yet. */
  corrections: ColumnMapping[];
  /** Absent where the reader may not correct anything. */
  correct?: (mapping: ColumnMapping) => void;
}

/** What each column of each table was taken for. A table with a question opens by itself. */
export function TablesRead({ tables, corrections, correct }: Props) {
  const t = useText();
  const items = tables.map((table, position) => {
    const questions = table.columns.filter((column) => column.question).length;
    const unread = table.columns.filter((column) => !column.meaning).length;
    return {
      key: `${position} ${table.file}`,
      open: questions > 0 || tables.length === 1,
      label: (
        <span className="row">
          <b className="written">{table.sheet ? `${table.file} [${table.sheet}]` : table.file}</b>
          <span>
            {t(
              `${t(table.kind)}，${table.rows} 行`,
              `${t(table.kind)}, ${table.rows} ${table.rows === 1 ? "row" : "rows"}`,
            )}
          </span>
          {questions > 0 && <Tag className="caution">{t(`${questions} 列待确认`, `${questions} to answer`)}</Tag>}
          {unread > 0 && <Tag className="unknown">{t(`${unread} 列未读取`, `${unread} not read`)}</Tag>}
        </span>
      ),
      children: <Columns table={table} corrections={corrections} correct={correct} />,
    };
  });
  return (
    <Collapse
      size="small"
      defaultActiveKey={items.filter(({ open }) => open).map(({ key }) => key)}
      items={items.map(({ key, label, children }) => ({ key, label, children }))}
    />
  );
}

function Columns({ table, corrections, correct }: Omit<Props, "tables"> & { table: SurveyTable }) {
  const t = useText();
  const meanings = useMeanings().data ?? [];
  const edit = table.layout === null ? undefined : correct;
  const pending = (column: SurveyColumn) =>
    corrections.find((mapping) => mapping.table === table.layout && mapping.heading === column.heading);
  const meaningOf = (column: SurveyColumn) => pending(column)?.meaning ?? column.meaningId ?? IGNORE;
  const set = ({ heading }: SurveyColumn, meaning: string, unit: string | null) =>
    edit?.({ table: table.layout, heading, meaning, unit });

  const meaning = (column: SurveyColumn) => {
    const present = column.meaning ? t(column.meaning) : t("不读取", "do not read");
    if (!edit) return present;
    const likely = (id: string) => Number(column.choices.includes(id));
    const options = meanings
      .toSorted((a, b) => likely(b.id) - likely(a.id))
      .map(({ id, label }) => ({ value: id, label: t(label) }));
    const value = meaningOf(column);
    return (
      <Select
        size="small"
        style={{ width: 220 }}
        showSearch={{ optionFilterProp: "label" }}
        aria-label={t(`${column.heading} 的含义`, `Meaning of ${column.heading}`)}
        status={column.question ? "warning" : undefined}
        options={options}
        value={value}
        labelRender={({ label }) => (options.some((option) => option.value === value) ? label : present)}
        onChange={(chosen) => set(column, chosen, null)}
      />
    );
  };
  const unit = (column: SurveyColumn) => {
    // A meaning under a pressure has the units of its parameter.
    const known = meanings.find(
      ({ id, label }) => id === meaningOf(column) || meaningOf(column).startsWith(`${label.en} p=`),
    );
    if (!edit || !known?.units.length) return column.unit;
    return (
      <Select
        size="small"
        style={{ width: 130 }}
        aria-label={t(`${column.heading} 的单位`, `Unit of ${column.heading}`)}
        options={known.units.map((value) => ({ value }))}
        value={pending(column)?.unit ?? column.unit}
        onChange={(chosen) => set(column, meaningOf(column), chosen)}
      />
    );
  };
  return (
    <Grid
      rows={table.columns}
      empty={t("没有可显示的列", "No columns to show")}
      marked={(column) => column.question !== null}
      columns={[
        { title: t("表头", "Heading"), cell: (column) => column.heading },
        { title: t("前几个值", "First values"), cell: (column) => column.examples.join(" · "), prose: true },
        { title: t("识别为", "Read as"), cell: meaning },
        { title: t("单位", "Unit"), cell: unit },
        {
          title: t("说明", "Note"),
          prose: true,
          cell: ({ question, corrected }) =>
            question ? t(question) : corrected && <Tag className="chosen">{t("人工指定", "Mapped")}</Tag>,
        },
      ]}
    />
  );
}
