import { Tag } from "antd";
import { Link } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { PackageView } from "../api/contracts";
import { usePackages } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { DownloadButton } from "../ui/DownloadButton";
import { moment } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { CHANGES, useBase } from "./control";
import { NoPackage, Standing } from "./PackagesPage";

export function RegisterPage() {
  return (
    <Loaded query={usePackages(useProject().id)}>
      {(packages) =>
        packages.length === 0 ? (
          <NoPackage />
        ) : (
          <>
            <Issues packages={packages} />
            <Sheets packages={packages} />
          </>
        )
      }
    </Loaded>
  );
}

function Issues({ packages }: { packages: PackageView[] }) {
  const t = useText();
  const { word } = useCatalogue();
  const base = useBase();
  return (
    <Panel title={t("图册版次", "Packages")} note={t("最新的在前", "Newest first")}>
      <Grid
        rows={packages}
        identity={({ number }) => String(number)}
        columns={[
          {
            title: t("图册", "Package"),
            cell: ({ number }) => <Link to={`../packages/${number}`}>{t(`图册 ${number}`, `Package ${number}`)}</Link>,
          },
          { title: t("状态", "State"), cell: (view) => <Standing view={view} /> },
          { title: t("阶段", "Stage"), cell: (view) => word("DesignStage", view.stage) },
          {
            title: t("设计版本", "Design"),
            cell: ({ designRevision: n }) => <Link to={`../designs/${n}`}>{t(`第 ${n} 版`, `Revision ${n}`)}</Link>,
          },
          {
            title: t("签署人", "Signed by"),
            cell: (view) => view.signatures.map(({ by }) => by.name).join(t("、", ", ")),
            prose: true,
          },
          { title: t("发布时间", "Issued"), cell: (view) => moment(view.issuedAt) },
          { title: t("发布人", "Issued by"), cell: (view) => view.issuedBy?.name, titled: true },
          {
            title: t("发文单", "Transmittal"),
            cell: ({ number, transmittal }) =>
              transmittal && <DownloadButton from={`${base}/${number}/transmittal`} name={transmittal.name} />,
          },
        ]}
      />
    </Panel>
  );
}

/** A sheet is followed by its title, as its number may change from one package to the next. */
function Sheets({ packages }: { packages: PackageView[] }) {
  const t = useText();
  const titles = [...new Set(packages.flatMap(({ sheets }) => sheets.map(({ title }) => title)))];
  const cell = (view: PackageView, title: string) => {
    const sheet = view.sheets.find((each) => each.title === title);
    if (!sheet) {
      const before = packages.find(({ number }) => number === view.supersedes);
      return (
        before?.sheets.some((each) => each.title === title) && <Tag className="unknown">{t("取消", "Withdrawn")}</Tag>
      );
    }
    const file = sheet.volume === 1 ? "package.pdf" : `package-${sheet.volume}.pdf`;
    // A cover opens its volume, and its bookmark has no number.
    const cover = sheet === view.sheets.find(({ volume }) => volume === sheet.volume);
    const change = CHANGES[sheet.change ?? ""];
    return (
      <>
        <Link
          to={`../packages/${view.number}?${new URLSearchParams(cover ? { file } : { file, sheet: sheet.number })}`}
        >
          {sheet.number}
        </Link>{" "}
        <span className="quiet">{t(`（${sheet.pages} 页）`, `(${sheet.pages} p.)`)}</span>{" "}
        {change && <Tag className="caution">{t(change)}</Tag>}
      </>
    );
  };
  return (
    <Panel
      title={t("图纸版次", "Sheets")}
      note={t("每张图纸在各套图册中的图号与变化", "Each sheet's number and change in each package")}
    >
      <Grid
        rows={titles}
        identity={(title) => title}
        columns={[
          { title: t("图表名称", "Sheet"), cell: (title) => title },
          ...packages.map((view) => ({
            title: t(`图册 ${view.number}`, `Package ${view.number}`),
            cell: (title: string) => cell(view, title),
          })),
        ]}
      />
    </Panel>
  );
}
