import { useCatalogue } from "../api/catalogue";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { fixed, withUnit } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { useLeftOut } from "./api";

/** The tests that a layer's statistics do not count, and those that lie in no layer. */
export function LeftOutTests({ layer }: { layer: string }) {
  const t = useText();
  const { soilParameters } = useCatalogue();
  const { id, surveyRevision } = useProject();
  return (
    <Panel
      title={t("未计入统计的试验", "Tests left out")}
      note={t("本层的，以及不在任何地层中的。", "Those of this layer, and those in none.")}
    >
      <Loaded query={useLeftOut(id, surveyRevision)}>
        {(tests) => (
          <Grid
            rows={tests.filter((test) => test.layer === layer || test.layer === null)}
            pageSize={20}
            empty={t("全部试验均已计入", "Every test is counted")}
            columns={[
              { title: t("孔号", "Hole"), cell: (test) => test.hole },
              { title: t("土样", "Sample"), cell: (test) => test.sample ?? t("原位测试", "field test") },
              { title: t("深度 (m)", "Depth (m)"), cell: (test) => fixed(test.depth, 2), numeric: true },
              {
                title: t("指标", "Result"),
                cell: ({ parameter, value }) => {
                  const item = soilParameters.find((known) => known.id === parameter);
                  return item ? `${t(item.label)} ${withUnit(value, item.unit)}` : t("全部", "all");
                },
              },
              { title: t("原因", "Why"), cell: (test) => t(test.reason), prose: true },
              {
                title: t("出处", "From"),
                cell: ({ place }) => t(`${place.file} 第 ${place.row} 行`, `${place.file}, row ${place.row}`),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
