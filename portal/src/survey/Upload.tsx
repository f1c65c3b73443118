import { useMutation } from "@tanstack/react-query";
import { Alert, Button } from "antd";
import { useState } from "react";
import { call, path, save } from "../api/http";
import { refresh, useSettings, useTemplates } from "../api/queries";
import { useLanguage, useText } from "../language/language";
import { useProject } from "../projects/project";
import { Failure } from "../ui/Failure";
import { FileDrop } from "../ui/FileDrop";
import { Problems } from "../ui/Problems";
import { type ColumnMapping, type Preview, withCorrection } from "./api";
import { TablesRead } from "./TablesRead";

interface Offer {
  files: File[];
  corrections: ColumnMapping[];
}

function form({ files, corrections }: Offer): FormData {
  const data = new FormData();
  for (const file of files) data.append("files", file);
  data.append("columns", new Blob([JSON.stringify(corrections)], { type: "application/json" }));
  return data;
}

/** Shows how the files that are chosen or dropped together would be read, and then keeps them as one upload. */
export function Upload() {
  const t = useText();
  const { id } = useProject();
  const [shown, setShown] = useState<Preview>();
  const previewing = useMutation({
    mutationFn: (offer: Offer) => call<Preview>("POST", path`/projects/${id}/files/preview`, form(offer)),
  });
  const close = () => {
    previewing.reset();
    setShown(undefined);
  };
  const sending = useMutation({
    mutationFn: (offer: Offer) => call("POST", path`/projects/${id}/files`, form(offer)),
    onSuccess: async () => {
      await refresh(id);
      close();
    },
  });
  // Only the answer to the latest offer is shown; the one before stays meanwhile.
  const look = (offer: Offer) => {
    sending.reset();
    previewing.mutate(offer, { onSuccess: (preview) => setShown(preview) });
  };
  const send = (files: File[]) => {
    if (sending.isPending) return;
    setShown(undefined);
    look({ files, corrections: [] });
  };
  const offer = previewing.variables;
  const count = sending.variables?.files.length;
  return (
    <div className="panel">
      <FileDrop
        label={t("选择文件上传", "Choose files to upload")}
        busy={previewing.isPending}
        chosen={Boolean(shown)}
        onFiles={send}
        about={
          <>
            <p>
              {t(
                "或将文件拖到此处。勘察资料（钻孔、地层、土工试验、原位测试）和路线资料（纵断面、构造物、场地条件），格式为 XLS、XLSX、CSV、TSV、理正接口文件或 AGS4，每个不超过 50 MB。",
                "Or drop them here: the survey (holes, strata, laboratory and field tests) and the route (levels, structures, site conditions), as XLS, XLSX, CSV, TSV, 理正 interface text or AGS4, of up to 50 MB each.",
              )}
            </p>
            <p className="quiet">
              {t(
                "同名文件将被替换。任一文件有错，则本次上传全部不保存。",
                "A file replaces one of the same name. If any file is bad, none is kept.",
              )}
            </p>
            <Templates />
            <p role="status">{sending.isSuccess && t(`✓ 已上传 ${count} 个文件`, `✓ Files uploaded: ${count}`)}</p>
          </>
        }
      >
        <Failure error={previewing.error ?? sending.error} />
        {shown && offer && (
          <>
            <Alert
              showIcon
              type={shown.refused ? "error" : "info"}
              title={
                shown.refused
                  ? t(
                      "文件有误或有待确认的列，尚未保存。",
                      "The files have errors or open questions, and are not kept yet.",
                    )
                  : t(
                      "尚未保存。请核对各列的含义和单位。",
                      "Not kept yet. Check what each column is taken for, and its unit.",
                    )
              }
              description={t(
                "您的更正会为本单位记住，用于表头相同的表格。",
                "Your institute keeps your corrections for tables with the same headings.",
              )}
            />
            {shown.problems.length > 0 && <Problems problems={shown.problems} />}
            <TablesRead
              tables={shown.tables}
              corrections={offer.corrections}
              correct={(mapping) => look({ ...offer, corrections: withCorrection(offer.corrections, mapping) })}
            />
            <div className="row">
              <Button
                type="primary"
                disabled={shown.refused || !previewing.isSuccess}
                loading={sending.isPending}
                onClick={() => sending.mutate(offer)}
              >
                {t("确认上传", "Keep these files")}
              </Button>
              <Button onClick={close}>{t("取消上传", "Cancel")}</Button>
            </div>
          </>
        )}
      </FileDrop>
    </div>
  );
}

export function Templates({ entries }: { entries?: boolean }) {
  const { language, t } = useLanguage();
  const basis = useSettings(useProject().id).data?.settings.basis;
  const standard = basis ? [basis.standard, ...basis.additions].join() : "";
  const templates = useTemplates(language, standard, entries).data;
  if (!templates) return null;
  return (
    <p>
      {t("空白表格：", "Blank tables: ")}
      {Object.entries(templates).map(([name, text]) => (
        <Button key={name} type="link" size="small" onClick={() => save(new Blob([text], { type: "text/csv" }), name)}>
          {name}
        </Button>
      ))}
    </p>
  );
}
