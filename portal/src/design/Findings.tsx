import { Alert } from "antd";
import { Link } from "react-router";
import type { Finding } from "../api/contracts";
import type { MissingInput } from "../api/model";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { VerdictTag } from "../ui/VerdictTag";
import { useSectionAddress } from "./address";

/** A check that does not pass, with a link to it in each section concerned. */
export function FindingLine({ finding, revision }: { finding: Finding; revision: number }) {
  const t = useText();
  const address = useSectionAddress(revision);
  return (
    <p className="finding">
      <VerdictTag verdict={finding.verdict} />
      <span>{t(finding.title)}</span>
      <span className="quiet">
        {finding.standard} {finding.clause} · {t("路段", "sections")}
      </span>
      {finding.sections.map((section) => (
        <Link key={section} to={address(section, finding.check)}>
          {section}
        </Link>
      ))}
    </p>
  );
}

export function byLayer(missing: MissingInput[]): MissingInput[] {
  return missing.toSorted((a, b) => (a.layer ?? "").localeCompare(b.layer ?? "", "en", { numeric: true }));
}

export function Missing({ missing }: { missing: MissingInput[] }) {
  const t = useText();
  const { id } = useProject();
  if (missing.length === 0) return null;
  return (
    <Alert
      type="warning"
      showIcon
      title={t(`缺少 ${missing.length} 项输入`, `Missing inputs: ${missing.length}`)}
      description={
        <ul className="missing">
          {byLayer(missing).map(({ layer, message }) => (
            <li key={message.en}>
              <Link to={`/projects/${id}/${layer === null ? "holes" : `layers?${new URLSearchParams({ layer })}`}`}>
                {t(message)}
              </Link>
            </li>
          ))}
        </ul>
      }
    />
  );
}
