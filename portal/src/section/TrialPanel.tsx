import { Button, Select } from "antd";
import { useCatalogue } from "../api/catalogue";
import type { SectionBrief } from "../api/contracts";
import type { Amounts, SectionDesign } from "../api/model";
import { type Choice, type Treatment, useChoices } from "../design/api";
import type { Editing } from "../design/editing/useEditing";
import { comparison, signed } from "../design/margin";
import { movement } from "../design/movement";
import { unitOf } from "../design/units";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { withKey } from "../settings/draft";
import { Failure } from "../ui/Failure";
import { Field } from "../ui/Field";
import { fixed, shown, yuan } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { NumberField } from "../ui/NumberField";
import { Panel } from "../ui/Panel";
import { VerdictTag } from "../ui/VerdictTag";
import type { Trying } from "./useTrial";

interface Props {
  revision: number;
  design: SectionDesign;
  brief: SectionBrief;
  trying: Trying;
  editing: Editing | null;
}

/** A method at the size that the design has for it, or with every dimension left to sizing. */
export function startingPoint(design: SectionDesign, method: string): Treatment {
  return { method, dimensions: design.alternatives.find((other) => other.method === method)?.dimensions ?? {} };
}

/** Changes the method or a dimension, and sets the result beside the design's. */
export function TrialPanel(props: Props) {
  const t = useText();
  const choices = useChoices(useProject().id, props.revision, props.design.section.number);
  return (
    <Panel title={t("试算", "Trial")} note={t("改动即算，不保存", "Answered at once; nothing is kept")}>
      <Loaded query={choices}>{(loaded) => <Form {...props} choices={loaded} />}</Loaded>
    </Panel>
  );
}

function Form({ design, brief, trying, editing, choices }: Props & { choices: Choice[] }) {
  const t = useText();
  const { wanted, want, result, behind, error } = trying;
  const treatment = wanted ?? (design.method === null ? null : startingPoint(design, design.method));
  const excluded = (method: string) => design.selection.some((d) => d.method === method && d.standing === "EXCLUDED");
  const options = (of: Choice[]) => of.map(({ method, name }) => ({ value: method, label: t(name) }));
  const values = choices.find(({ method }) => method === treatment?.method)?.values ?? {};
  return (
    <form className="stack" onSubmit={(event) => event.preventDefault()}>
      <Field name={t("处理方法", "Method")}>
        {(id) => (
          <Select
            id={id}
            virtual={false}
            popupMatchSelectWidth={false}
            value={treatment?.method}
            onChange={(method) => want(startingPoint(design, method))}
            options={[
              { label: t("可用", "Kept by selection"), options: options(choices.filter((c) => !excluded(c.method))) },
              { label: t("筛选时已排除", "Excluded"), options: options(choices.filter((c) => excluded(c.method))) },
            ].filter((group) => group.options.length > 0)}
          />
        )}
      </Field>
      {treatment &&
        Object.entries(values).map(([id, steps]) => (
          <Size
            key={treatment.method + id}
            id={id}
            steps={steps}
            value={treatment.dimensions[id]}
            sized={(wanted ? result?.design : design)?.dimensions ?? {}}
            onChange={(value) => want({ ...treatment, dimensions: withKey(treatment.dimensions, id, value) })}
          />
        ))}
      {Object.keys(values).length > 0 && (
        <small className="quiet">
          {t("留空的尺寸由程序取最省的值。", "A blank dimension is sized for the least cost.")}
        </small>
      )}
      <Failure error={error} />
      <Outcome design={brief} trial={result?.brief} behind={behind} />
      {result?.design.checks
        .filter(({ verdict }) => verdict === "FAIL")
        .map((check) => (
          <small key={check.id} className="unmet">
            ✕ {t(check.title)} {comparison(check, t)}
          </small>
        ))}
      <div className="row">
        {editing && (
          <Button
            type="primary"
            disabled={!wanted || !result || behind}
            loading={editing.busy}
            onClick={({ currentTarget }) =>
              wanted &&
              currentTarget.closest("form")?.reportValidity() &&
              editing.save((now) => now.pin(design.section, wanted), t("已指定", "Pinned"))
            }
          >
            {t("指定此方案", "Pin this")}
          </Button>
        )}
        <Button disabled={!wanted} onClick={() => want(null)}>
          {t("回到本版设计", "Back to the design")}
        </Button>
      </div>
    </form>
  );
}

interface SizeProps {
  id: string;
  /** The values that sizing tries, which the slider steps along. Any other can be typed. */
  steps: number[];
  value: number | undefined;
  sized: Amounts;
  onChange: (value: number | null) => void;
}

function Size({ id, steps, value, sized, onChange }: SizeProps) {
  const t = useText();
  const item = useCatalogue().dimensions.find((dimension) => dimension.id === id);
  const name = item ? t(item.label) : id;
  const used = value ?? sized[id];
  const gaps = steps.map((step) => Math.abs(step - (used ?? 0)));
  return (
    <div className="size">
      <span>
        {name} <span className="quiet">{unitOf(item?.unit ?? "", t)}</span>
      </span>
      <NumberField
        label={name}
        value={value}
        placeholder={used === undefined ? t("自动", "auto") : t(`自动 ${shown(used)}`, `auto ${shown(used)}`)}
        onChange={onChange}
      />
      {steps.length > 1 && (
        <input
          type="range"
          aria-label={t(`调节${name}`, `Adjust ${name}`)}
          aria-valuetext={shown(used)}
          max={steps.length - 1}
          value={gaps.indexOf(Math.min(...gaps))}
          onChange={({ target }) => onChange(steps[target.valueAsNumber] ?? null)}
        />
      )}
    </div>
  );
}

function Outcome({ design, trial, behind }: { design: SectionBrief; trial?: SectionBrief; behind: boolean }) {
  const t = useText();
  const rows: [string, (brief: SectionBrief) => number | null, (value: number | null) => string][] = [
    [t("造价 (元)", "Cost (yuan)"), (brief) => brief.cost, yuan],
    [t(movement(trial ? [design, trial] : [design])), (brief) => brief.settlement, (value) => fixed(value, 0)],
    [t("安全系数", "Safety factor"), (brief) => brief.performance.safetyFactor, (value) => fixed(value, 2)],
  ];
  return (
    <table className="outcome" aria-label={t("试算结果", "Result of the trial")} aria-live="polite" aria-busy={behind}>
      <thead>
        <tr>
          <td />
          <th scope="col">{t("本版", "Design")}</th>
          <th scope="col">{t("试算", "Trial")}</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">{t("结论", "Result")}</th>
          <td>
            <VerdictTag verdict={design.verdict} />
          </td>
          <td>{trial ? <VerdictTag verdict={trial.verdict} /> : "—"}</td>
        </tr>
        {rows.map(([name, of, format]) => {
          const [before, after] = [of(design), trial ? of(trial) : null];
          return (
            (before !== null || after !== null) && (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{format(before)}</td>
                <td>
                  <b>{format(after)}</b>
                  {before !== null && after !== null && <small>{signed(after - before, format)}</small>}
                </td>
              </tr>
            )
          );
        })}
      </tbody>
    </table>
  );
}
