import { useMutation } from "@tanstack/react-query";
import { Button } from "antd";
import { useRef } from "react";
import { call, path, save } from "../api/http";
import { refresh, useTemplates } from "../api/queries";
import { useLanguage, useText } from "../language/language";
import { useProject } from "../projects/project";
import { Failure } from "../ui/Failure";

/** Sends the files that are chosen or dropped together as one upload, which is kept or refused whole. */
export function Upload() {
  const t = useText();
  const { id } = useProject();
  const chooser = useRef<HTMLInputElement>(null);
  const sending = useMutation({
    mutationFn: (files: File[]) => {
      const form = new FormData();
      for (const file of files) form.append("files", file);
      return call("POST", path`/projects/${id}/files`, form);
    },
    onSuccess: () => refresh(id),
  });
  const send = (files: FileList | null) => {
    if (files?.length && !sending.isPending) sending.mutate([...files]);
  };
  const count = sending.variables?.length;
  return (
    <section
      className="panel stack"
      aria-label={t("上传资料", "Upload")}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        send(event.dataTransfer.files);
      }}
    >
      <div className="drop">
        <input
          ref={chooser}
          type="file"
          multiple
          hidden
          onChange={({ target }) => {
            send(target.files);
            target.value = "";
          }}
        />
        <Button type="primary" loading={sending.isPending} onClick={() => chooser.current?.click()}>
          {t("选择文件上传", "Choose files to upload")}
        </Button>
        <p>
          {t(
            "或将文件拖到此处。勘察资料（钻孔、地层、土工试验、原位测试）和路线资料（纵断面、构造物、场地条件），格式为 CSV、XLSX 或 AGS4。",
            "Or drop them here: the survey (holes, strata, laboratory and field tests) and the route (levels, structures, site conditions), as CSV, XLSX or AGS4.",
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
      </div>
      <Failure error={sending.error} />
    </section>
  );
}

function Templates() {
  const { language, t } = useLanguage();
  const templates = useTemplates(language).data;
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
