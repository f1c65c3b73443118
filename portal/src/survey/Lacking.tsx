import { Alert } from "antd";
import type { Text } from "../api/model";
import { useText } from "../language/language";

/** Says that a design cannot start, and what must still be given. */
export function Lacking({ lacking }: { lacking: Text[] }) {
  const t = useText();
  return (
    <Alert
      type="warning"
      showIcon
      title={t("资料尚不足以开始设计", "The inputs are not yet enough for a design")}
      description={lacking.length > 0 && lacking.map((what) => <p key={what.en}>{t(what)}</p>)}
    />
  );
}
