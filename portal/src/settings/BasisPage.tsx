import { Input, Select } from "antd";
import { useCatalogue } from "../api/catalogue";
import type { DesignBasis } from "../api/model";
import { useText } from "../language/language";
import { Field } from "../ui/Field";
import { shown } from "../ui/format";
import { Panel } from "../ui/Panel";
import { Amounts } from "./Amounts";
import { useDraft } from "./draft";

export function BasisPage() {
  const t = useText();
  const { factors, choices } = useCatalogue();
  const { settings, change, readOnly } = useDraft();
  const { basis } = settings;
  const set = (part: Partial<DesignBasis>) => change({ ...settings, basis: { ...basis, ...part } });
  const disabled = readOnly || undefined;
  const analyses = [
    { key: "stability", type: "Analysis.Stability", name: t("稳定验算方法", "Stability") },
    { key: "settlement", type: "Analysis.Settlement", name: t("总沉降计算方法", "Total settlement") },
    { key: "consolidation", type: "Analysis.Consolidation", name: t("固结度计算方法", "Consolidation") },
    { key: "staging", type: "Analysis.Staging", name: t("分级加载修正", "Staged loading") },
  ];
  return (
    <>
      <Panel title={t("项目与计算方法", "Project and analysis")}>
        <div className="fields">
          <Field name={t("项目名称", "Project name")}>
            {(id) => (
              <Input
                id={id}
                required
                disabled={disabled}
                value={settings.name}
                onChange={({ target }) => change({ ...settings, name: target.value })}
              />
            )}
          </Field>
          <Field name={t("公路等级", "Road class")}>
            {(id) => (
              <Select
                id={id}
                disabled={disabled}
                options={choices("RoadClass")}
                value={basis.roadClass}
                onChange={(roadClass) => set({ roadClass })}
              />
            )}
          </Field>
          <Field name={t("主导标准", "Governing standard")}>
            {(id) => (
              <Select
                id={id}
                disabled={disabled}
                options={choices("Standard.Governing")}
                value={basis.standard}
                onChange={(standard) => set({ standard })}
              />
            )}
          </Field>
          <Field name={t("增加方法的标准", "Additions")}>
            {(id) => (
              <Select
                id={id}
                mode="multiple"
                disabled={disabled}
                options={choices("Standard.Addition")}
                value={basis.additions}
                onChange={(additions) => set({ additions })}
              />
            )}
          </Field>
          {analyses.map(({ key, type, name }) => (
            <Field key={key} name={name}>
              {(id) => (
                <Select
                  id={id}
                  disabled={disabled}
                  options={choices(type)}
                  value={basis.analysis[key]}
                  onChange={(chosen) => set({ analysis: { ...basis.analysis, [key]: chosen } })}
                />
              )}
            </Field>
          ))}
        </div>
      </Panel>
      <Panel
        title={t("设计参数", "Factors")}
        note={t(
          "留空即用缺省值。规范给出范围的，缺省值取偏安全的一端。",
          "A blank takes the default. Where the standard gives a range, the default is its safe end.",
        )}
      >
        <div className="medium">
          <Amounts
            items={factors.filter(
              ({ standard }) => standard === null || [basis.standard, ...basis.additions].includes(standard),
            )}
            of="factors"
            preset={t("缺省值", "Default")}
            more={[
              { title: t("范围", "Range"), cell: (item) => `${shown(item.least)} – ${shown(item.most)}`, titled: true },
              { title: t("条文", "Clause"), cell: (item) => item.clause, titled: true },
            ]}
          />
        </div>
      </Panel>
    </>
  );
}
