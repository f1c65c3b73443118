import { Tag } from "antd";
import type { FileProblem } from "../api/contracts";
import { useText } from "../language/language";
import { Grid } from "./Grid";

/** Problems of the input by file, row and column, errors first. */
export function Problems({ problems }: { problems: FileProblem[] }) {
  const t = useText();
  const isError = (problem: FileProblem) => problem.severity === "ERROR";
  return (
    <Grid
      rows={problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a)))}
      pageSize={20}
      columns={[
        {
          title: t("级别", "Severity"),
          cell: (p) =>
            isError(p) ? (
              <Tag className="bad">{t("错误", "Error")}</Tag>
            ) : (
              <Tag className="caution">{t("警告", "Warning")}</Tag>
            ),
        },
        { title: t("文件", "File"), cell: (p) => (p.sheet ? `${p.file} [${p.sheet}]` : p.file) },
        { title: t("行", "Row"), cell: (p) => p.row, numeric: true },
        { title: t("列", "Column"), cell: (p) => p.column },
        { title: t("问题", "Problem"), cell: (p) => t(p.message), prose: true },
      ]}
    />
  );
}
