import { Button, Input } from "antd";
import { useText } from "../language/language";
import { Field } from "../ui/Field";
import { Panel } from "../ui/Panel";
import { Arrangement } from "./Arrangement";
import type { Letterhead } from "./control";
import { PickFile } from "./PickFile";

const STEPS = [
  { zh: "第一签署栏", en: "First signature" },
  { zh: "第二签署栏", en: "Second signature" },
  { zh: "第三签署栏", en: "Third signature" },
  { zh: "第四签署栏", en: "Fourth signature" },
];

function readBase64(file: File, then: (base64: string) => void) {
  const reader = new FileReader();
  reader.onload = () => then(String(reader.result).split(",")[1] ?? "");
  // A byte more than the server takes is enough for it to refuse the file.
  reader.readAsDataURL(file.slice(0, 300_001));
}

export function LetterheadForm() {
  const t = useText();
  return (
    <Panel title={t("图签", "Title block")} note={t("用于本单位的所有项目", "For all projects of the institute")}>
      <Arrangement<Letterhead> part="letterhead">
        {(head, change) => {
          const field = (key: "name" | "certificate" | "numbering", name: string) => (
            <Field name={name}>
              {(id) => <Input id={id} value={head[key]} onChange={({ target }) => change({ [key]: target.value })} />}
            </Field>
          );
          return (
            <>
              {field("name", t("单位名称（留空则用注册名称）", "Institute (empty for its registered name)"))}
              {field("certificate", t("资质证书号", "Licence number"))}
              {field("numbering", t("图号格式", "Numbering"))}
              <p className="quiet">
                {t(
                  "{stage} 为 C 或 S，{volume} 为册号，{n} 为序号，{nn} 为两位序号。",
                  "{stage} is C or S, {volume} the volume, {n} the sheet's place, and {nn} the same in two digits.",
                )}
              </p>
              <div className="fields">
                {STEPS.map((step, place) => (
                  <Field key={step.en} name={t(step)}>
                    {(id) => (
                      <Input
                        id={id}
                        value={head.steps[place]}
                        onChange={({ target }) =>
                          change({ steps: head.steps.map((word, index) => (index === place ? target.value : word)) })
                        }
                      />
                    )}
                  </Field>
                ))}
              </div>
              <div className="row">
                {head.logo && <img src={`data:image/png;base64,${head.logo}`} alt={t("标志", "Logo")} height={40} />}
                <PickFile
                  label={t("选择标志（PNG 或 JPEG）", "Choose a logo (PNG or JPEG)")}
                  accept="image/png,image/jpeg"
                  onPick={(file) => readBase64(file, (logo) => change({ logo }))}
                />
                {head.logo && <Button onClick={() => change({ logo: "" })}>{t("去掉标志", "Remove the logo")}</Button>}
              </div>
            </>
          );
        }}
      </Arrangement>
    </Panel>
  );
}
