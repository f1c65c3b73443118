import { useMutation } from "@tanstack/react-query";
import { Button, Tag } from "antd";
import { Link } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { PackageView } from "../api/contracts";
import { call, path } from "../api/http";
import { refresh, usePackages } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { Signatures } from "../signoff/Signatures";
import { DownloadButton } from "../ui/DownloadButton";
import { Failure } from "../ui/Failure";
import { fileSize, moment } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Loaded, Nothing } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { CheckFile } from "./CheckFile";
import { useMayControl } from "./control";
import { LetterheadForm } from "./LetterheadForm";
import { PlanForm } from "./PlanForm";
import { Preview } from "./Preview";

export function PackagesPage() {
  const mayControl = useMayControl();
  const { data: packages } = usePackages(useProject().id);
  return (
    <>
      <Packages />
      <CheckFile />
      {mayControl && packages && (
        <>
          <PlanForm initial={packages[0]?.stage ?? "PRELIMINARY"} />
          <LetterheadForm />
        </>
      )}
    </>
  );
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
  const mayControl = useMayControl();
  const reprinting = useMutation({ mutationFn: () => call("POST", `${base}/reprint`), onSuccess: () => refresh(id) });
  const address = (name: string) => `${base}/files/${name.split("/").map(encodeURIComponent).join("/")}`;
  const previews = (number: string) =>
    view.files
      .filter(({ name }) => name.replace(/-\d+\.svg$/, "") === `drawings/${number}`)
      .map(({ name, sha256 }) => ({ address: address(name), sha256 }));
  const changes: Record<string, string> = { ADDED: t("新增", "Added"), CHANGED: t("修改", "Changed") };
  const state = view.issuedAt ? (
    <>
      <Tag className="good">{t("已发布", "Issued")}</Tag> {view.issuedBy?.name} · {moment(view.issuedAt)}
      {view.supersededBy && (
        <Tag className="caution">
          {t(`已被图册 ${view.supersededBy} 代替`, `Superseded by package ${view.supersededBy}`)}
        </Tag>
      )}
    </>
  ) : (
    <Tag className="caution">{t("未发布", "Not issued")}</Tag>
  );
  const actions = (
    <>
      <Link to={`/projects/${id}/designs/${view.designRevision}`}>
        {t(`设计第 ${view.designRevision} 版`, `Design revision ${view.designRevision}`)}
      </Link>
      {view.supersedes && t(`代替图册 ${view.supersedes}`, `Supersedes package ${view.supersedes}`)}
      {mayControl && !view.issuedAt && (
        <Button loading={reprinting.isPending} onClick={() => reprinting.mutate()}>
          {t("按当前图签和分册重新生成", "Print again as now arranged")}
        </Button>
      )}
      {view.transmittal && (
        <DownloadButton from={`${base}/transmittal`} name={view.transmittal.name} label={t("发文单", "Transmittal")} />
      )}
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
      <Failure error={reprinting.error} />
      <div className="halves">
        <Grid
          rows={view.sheets}
          identity={(sheet) => `${sheet.volume}/${sheet.number}`}
          pageSize={20}
          columns={[
            { title: t("册", "Volume"), cell: (sheet) => sheet.volume, numeric: true },
            { title: t("图号", "Number"), cell: (sheet) => sheet.number },
            { title: t("图表名称", "Sheet"), cell: (sheet) => sheet.title },
            { title: t("页数", "Pages"), cell: (sheet) => sheet.pages, numeric: true },
            {
              title: t("备注", "Remarks"),
              cell: ({ number, title, change }) => (
                <>
                  {change && changes[change]}
                  {previews(number).length > 0 && <Preview title={title} pages={previews(number)} />}
                </>
              ),
            },
          ]}
        />
        <Grid
          rows={view.files.filter(({ name }) => !name.endsWith(".svg"))}
          identity={(file) => file.name}
          pageSize={20}
          columns={[
            {
              title: t("文件", "File"),
              cell: ({ name }) => <DownloadButton name={name} from={address(name)} />,
            },
            { title: t("大小", "Size"), cell: (file) => fileSize(file.size), numeric: true },
            { title: "SHA-256", cell: ({ sha256 }) => <code title={sha256}>{sha256.slice(0, 12)}</code> },
          ]}
        />
      </div>
      <Signatures signatures={view.signatures} />
    </Panel>
  );
}
