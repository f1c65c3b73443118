import { Select } from "antd";
import { useText } from "../language/language";
import { useDraft } from "./draft";

interface Props {
  id?: string;
  label?: string;
  value: boolean | null;
  yes: string;
  no: string;
  onChange: (value: boolean | null) => void;
}

/** The engineer's yes or no, or null to leave it to the survey. */
export function Ruling({ id, label, value, yes, no, onChange }: Props) {
  const t = useText();
  const { readOnly } = useDraft();
  return (
    <Select
      id={id}
      aria-label={label}
      className="choice"
      size={id ? undefined : "small"}
      disabled={readOnly || undefined}
      value={String(value)}
      options={[
        { value: "null", label: t("按勘察资料", "By the survey") },
        { value: "true", label: yes },
        { value: "false", label: no },
      ]}
      onChange={(chosen) => onChange(chosen === "null" ? null : chosen === "true")}
    />
  );
}
