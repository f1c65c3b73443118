import { Alert } from "antd";
import { useCatalogue } from "../api/catalogue";
import type { Returned, Signature } from "../api/contracts";
import { useText } from "../language/language";
import { moment } from "../ui/format";
import { Grid } from "../ui/Grid";

export function Signatures({ signatures }: { signatures: Signature[] }) {
  const t = useText();
  const { word } = useCatalogue();
  if (signatures.length === 0) return null;
  return (
    <Grid
      rows={signatures}
      columns={[
        { title: t("签署", "Signed as"), cell: (s) => word("Role", s.role) },
        { title: t("签署人", "By"), cell: (s) => s.by.name },
        { title: t("时间", "Time"), cell: (s) => moment(s.at) },
        { title: t("设计版本", "Revision"), cell: (s) => s.revision, titled: true },
        { title: t("意见", "Comment"), cell: (s) => s.comment, prose: true },
      ]}
    />
  );
}

/** Why a design came back to its designer. */
export function ReturnedNote({ returned }: { returned: Returned | null | undefined }) {
  const t = useText();
  const { word } = useCatalogue();
  if (!returned) return null;
  const from = word("Activity", returned.from);
  const who = [returned.by?.name, moment(returned.at)].filter(Boolean).join(" · ");
  return (
    <Alert
      type="warning"
      showIcon
      title={t(`${from}退回（${who}）`, `Returned at ${from} (${who})`)}
      description={<span className="written">{t(returned.reason)}</span>}
    />
  );
}
