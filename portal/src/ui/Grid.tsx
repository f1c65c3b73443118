import { Table, type TableColumnType } from "antd";
import type { ReactNode } from "react";
import "./grid.css";

export interface Column<Row> {
  title: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Right-aligned and never wrapped. */
  numeric?: boolean;
  /** Sentences, which wrap; any other cell stays on one line. */
  prose?: boolean;
  /** Keeps its title where the row folds, as a number does. */
  titled?: boolean;
  order?: (row: Row) => number | null;
}

interface Props<Row> {
  rows: readonly Row[];
  columns: Column<Row>[];
  /** What a row is known by when rows come and go. Its position, unless given. */
  identity?: (row: Row) => string;
  empty?: string;
  marked?: (row: Row) => boolean;
  pageSize?: number;
}

/** The portal's table: dense, and paged when long. On a phone, rows with prose fold; others scroll sideways. */
export function Grid<Row>({ rows, columns, identity, empty, marked, pageSize = 100 }: Props<Row>) {
  const records = rows.map((row, position) => ({ row, key: identity?.(row) ?? position }));
  const sentences = columns.filter(({ prose }) => prose).length;
  // A folded cell takes its title with it, which only plain words can do.
  const folds = sentences > 0 && columns.every(({ title }) => typeof title === "string");
  const described = columns.map(
    ({ title, cell, numeric, prose, titled, order }, key): TableColumnType<{ row: Row }> => ({
      key,
      title,
      align: numeric ? "right" : undefined,
      className: prose ? "prose" : numeric ? "numeric" : undefined,
      onCell: () =>
        folds
          ? { className: titled || numeric || (prose && sentences > 1) ? "titled" : undefined, "data-title": title }
          : {},
      render: (_, { row }) => cell(row),
      sorter: order && ((a, b) => (order(a.row) ?? -Number.MAX_VALUE) - (order(b.row) ?? -Number.MAX_VALUE)),
    }),
  );
  return (
    <Table
      className={folds ? "grid folding" : "grid"}
      size="small"
      dataSource={records}
      columns={described}
      components={{ table: FocusableTable }}
      showSorterTooltip={false}
      pagination={rows.length > pageSize && { pageSize, showSizeChanger: false }}
      rowClassName={({ row }) => (marked?.(row) ? "marked" : "")}
      locale={{ emptyText: <span className="quiet">{empty ?? "—"}</span> }}
    />
  );
}

/** Focus lets the arrow keys scroll a table that is wider than the screen. */
function FocusableTable(props: object) {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
  return <table {...props} tabIndex={0} />;
}
