import { useMutation } from "@tanstack/react-query";
import { Button, Input, Radio, Select } from "antd";
import { useState } from "react";
import { useCatalogue } from "../api/catalogue";
import { refresh } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { Failure } from "../ui/Failure";
import { Field } from "../ui/Field";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { Arrangement } from "./Arrangement";
import { moved, type PackagePlan, type SheetChoice, upload, useArrangement, useBase, type Volume } from "./control";
import { PickFile } from "./PickFile";

export function PlanForm({ initial }: { initial: string }) {
  const t = useText();
  const { word } = useCatalogue();
  const [stage, setStage] = useState(initial);
  const stages = ["PRELIMINARY", "CONSTRUCTION_DRAWINGS"].map((value) => ({
    value,
    label: word("DesignStage", value),
  }));
  return (
    <Panel
      title={t("分册与图纸顺序", "Volumes and order of sheets")}
      actions={<Radio.Group options={stages} value={stage} onChange={({ target }) => setStage(target.value)} />}
    >
      <Loaded query={useArrangement<SheetChoice[]>("contents")}>
        {(choices) => (
          <Arrangement<PackagePlan> key={stage} part={`plans/${stage}`}>
            {(plan, change) => (
              <>
                <Volumes volumes={plan.volumes} choices={choices} onChange={(volumes) => change({ volumes })} />
                <Field name={t("收文单位（列入发文单）", "Recipients, for the transmittal")}>
                  {(id) => (
                    <Select
                      id={id}
                      mode="tags"
                      value={plan.recipients}
                      onChange={(recipients) => change({ recipients })}
                    />
                  )}
                </Field>
              </>
            )}
          </Arrangement>
        )}
      </Loaded>
    </Panel>
  );
}

interface Props {
  volumes: Volume[];
  choices: SheetChoice[];
  onChange: (volumes: Volume[]) => void;
}

function Volumes({ volumes, choices, onChange }: Props) {
  const t = useText();
  const { id: project } = useProject();
  const base = useBase();
  const edit = (place: number, changed: Partial<Volume>) =>
    onChange(volumes.map((volume, index) => (index === place ? { ...volume, ...changed } : volume)));
  const add = (id: string) => edit(volumes.length - 1, { contents: [...(volumes.at(-1)?.contents ?? []), id] });
  const attaching = useMutation({
    mutationFn: (file: File) => upload<SheetChoice>(`${base}/contents`, file),
    onSuccess: async ({ id }) => {
      await refresh(project);
      add(id);
    },
  });
  const name = (id: string) => {
    const choice = choices.find((one) => one.id === id);
    if (!choice) return id;
    return t(choice.label) + (choice.pages ? t(`（PDF，${choice.pages} 页）`, ` (PDF, ${choice.pages} pages)`) : "");
  };
  const unused = choices.filter(({ id }) => !volumes.some((volume) => volume.contents.includes(id)));
  const numbered = volumes.map((volume, place) => ({ ...volume, place }));
  return (
    <>
      {numbered.map(({ title, contents, place }) => (
        <div key={place} className="stack">
          <Field name={t(`第 ${place + 1} 册名称（可留空）`, `Title of volume ${place + 1} (optional)`)}>
            {(id) => <Input id={id} value={title} onChange={({ target }) => edit(place, { title: target.value })} />}
          </Field>
          {contents.map((id) => {
            const button = (label: string, act: () => void) => (
              <Button size="small" aria-label={`${label} ${name(id)}`} onClick={act}>
                {label}
              </Button>
            );
            return (
              <div key={id} className="row">
                {name(id)}
                <span className="row push">
                  {button(t("上移", "Up"), () => onChange(moved(volumes, id, -1)))}
                  {button(t("下移", "Down"), () => onChange(moved(volumes, id, 1)))}
                  {button(t("移除", "Remove"), () =>
                    edit(place, { contents: contents.filter((other) => other !== id) }),
                  )}
                </span>
              </div>
            );
          })}
          {contents.length === 0 && volumes.length > 1 && (
            <Button onClick={() => onChange(volumes.filter((_, index) => index !== place))}>
              {t("删除这一空册", "Remove this empty volume")}
            </Button>
          )}
        </div>
      ))}
      <div className="row">
        {unused.map(({ id }) => (
          <Button key={id} type="dashed" onClick={() => add(id)}>
            + {name(id)}
          </Button>
        ))}
        <PickFile
          label={t("加入外来 PDF", "Add an outside PDF")}
          accept="application/pdf"
          busy={attaching.isPending}
          onPick={attaching.mutate}
        />
        <Button onClick={() => onChange([...volumes, { title: "", contents: [] }])}>
          {t("增加一册", "Add a volume")}
        </Button>
      </div>
      <Failure error={attaching.error} />
    </>
  );
}
