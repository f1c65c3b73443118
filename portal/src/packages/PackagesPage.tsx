import { Tag } from "antd";
import { Link } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { PackageView } from "../api/contracts";
import { path } from "../api/http";
import { usePackages } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { Signatures } from "../signoff/Signatures";
import { DownloadButton } from "../ui/DownloadButton";
import { fileSize, moment } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Loaded, Nothing } from "../ui/Loaded";
import { Panel } from "../ui/Panel";

export function PackagesPage() {
  return <Packages />;
}

export function Packages({ only }: { only?: number }) {
  const t = useText();
  return (
    <Loaded query={usePackages(useProject().id)}>
      {(packages) =>
        packages.length === 0 ? (
          <Nothing
            what={t(
              "还没有图册。设计审定后自动生成。",
              "There is no package yet. One is made when a design is approved.",
            )}
          />
        ) : (
          packages
            .filter(({ number }) => number === (only ?? number))
            .map((view) => <Package key={view.number} view={view} />)
        )
      }
    </Loaded>
  );
}

function Package({ view }: { view: PackageView }) {
  const t = useText();
  const { word } = useCatalogue();
  const { id } = useProject();
  const base = path`/projects/${id}/packages/${view.number}`;
  const state = view.issuedAt ? (
    <>
      <Tag className="good">{t("已发布", "Issued")}</Tag> {view.issuedBy?.name} · {moment(view.issuedAt)}
    </>
  ) : (
    <Tag className="caution">{t("未发布", "Not issued")}</Tag>
  );
  const actions = (
    <>
      <Link to={`/projects/${id}/designs/${view.designRevision}`}>
        {t(`设计第 ${view.designRevision} 版`, `Design revision ${view.designRevision}`)}
      </Link>
      <DownloadButton
        from={`${base}/archive`}
        name={view.archive.name}
        label={`${t("下载全部", "Download all")} (ZIP, ${fileSize(view.archive.size)})`}
      />
    </>
  );
  return (
    <Panel
      title={`${t("图册", "Package")} ${view.number} · ${word("DesignStage", view.stage)}`}
      note={state}
      actions={actions}
    >
      <div className="halves">
        <Grid
          rows={view.files}
          identity={(file) => file.name}
          pageSize={20}
          columns={[
            {
              title: t("文件", "File"),
              cell: ({ name }) => (
                <DownloadButton
                  name={name}
                  from={`${base}/files/${name.split("/").map(encodeURIComponent).join("/")}`}
                />
              ),
            },
            { title: t("大小", "Size"), cell: (file) => fileSize(file.size), numeric: true },
            { title: "SHA-256", cell: ({ sha256 }) => <code title={sha256}>{sha256.slice(0, 12)}</code> },
          ]}
        />
        <Signatures signatures={view.signatures} />
      </div>
    </Panel>
  );
}
