import { Table, type TableColumnType } from "antd";
import type { ReactNode } from "react";

export interface Column<Row> {
  title: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Right-aligned and never wrapped. */
  numeric?: boolean;
  /** Sentences, which wrap; any other cell stays on one line. */
  prose?: boolean;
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

/** The portal's table: dense, paged when long, and scrolling sideways on a narrow screen. */
export function Grid<Row>({ rows, columns, identity, empty, marked, pageSize = 100 }: Props<Row>) {
  const records = rows.map((row, position) => ({ row, key: identity?.(row) ?? position }));
  const described = columns.map(
    ({ title, cell, numeric, prose, order }, key): TableColumnType<{ row: Row }> => ({
      key,
      title,
      align: numeric ? "right" : undefined,
      className: prose ? "prose" : undefined,
      render: (_, { row }) => cell(row),
      sorter: order && ((a, b) => (order(a.row) ?? -Number.MAX_VALUE) - (order(b.row) ?? -Number.MAX_VALUE)),
    }),
  );
  return (
    <Table
      className="grid"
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
