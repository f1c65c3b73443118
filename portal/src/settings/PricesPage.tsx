import { useCatalogue } from "../api/catalogue";
import { useText } from "../language/language";
import { Panel } from "../ui/Panel";
import { Amounts } from "./Amounts";

export function PricesPage() {
  const t = useText();
  const items = useCatalogue().payItems.map((item) => ({ ...item, unit: `${t("元", "yuan")}/${item.unit}` }));
  return (
    <Panel
      title={t("单价", "Prices")}
      note={t(
        "单价决定方案比选。占位单价不可用于概预算，请填入本项目单价。",
        "Prices decide between methods. The placeholders are not for estimates: enter the project's own.",
      )}
    >
      <div className="narrow">
        <Amounts items={items} of="prices" preset={t("占位单价", "Placeholder")} />
      </div>
    </Panel>
  );
}
