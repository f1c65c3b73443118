import { Tag } from "antd";
import type { Text, Verdict } from "../api/model";
import { useText } from "../language/language";

/** Each verdict has a sign and a word beside its colour. */
export const VERDICTS: Record<Verdict, { sign: string; word: Text; tone: string }> = {
  PASS: { sign: "✓", word: { zh: "满足", en: "Pass" }, tone: "good" },
  WARN: { sign: "!", word: { zh: "警告", en: "Warning" }, tone: "caution" },
  FAIL: { sign: "✕", word: { zh: "不满足", en: "Fail" }, tone: "bad" },
  NOT_EVALUATED: { sign: "?", word: { zh: "未验算", en: "Not evaluated" }, tone: "unknown" },
};

export function VerdictTag({ verdict }: { verdict: Verdict }) {
  const t = useText();
  const { sign, word, tone } = VERDICTS[verdict];
  return (
    <Tag className={tone}>
      <span aria-hidden>{sign} </span>
      {t(word)}
    </Tag>
  );
}
