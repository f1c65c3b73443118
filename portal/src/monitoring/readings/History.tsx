import { Button, Checkbox, Tag } from "antd";
import { useEffect, useRef, useState } from "react";
import { Link } from "react-router";
import type { Text } from "../../api/model";
import { useGet } from "../../api/queries";
import { useText } from "../../language/language";
import { Field } from "../../ui/Field";
import { moment, shown } from "../../ui/format";
import { Grid } from "../../ui/Grid";
import { Loaded } from "../../ui/Loaded";
import { NumberField } from "../../ui/NumberField";
import { useNotice } from "../../ui/notice";
import { Panel } from "../../ui/Panel";
import { DAY, isDate } from "../calendar";
import { DateChoice, Reasoned } from "../controls";
import { Raised } from "../marks";
import type { Instrument, Reading, Receipt, Version } from "../records";
import { useChoice, useDraft, useSending, useSite } from "../site";
import { exact } from "../words";

const MOST_FETCHED = 1000;

const SOURCES: Record<Version["source"], Text> = {
  SPREADSHEET: { zh: "表格", en: "Spreadsheet" },
  LOGGER: { zh: "采集仪", en: "Logger" },
  BY_HAND: { zh: "手工录入", en: "Typed in" },
};

const nameOf = ({ at, depth }: Reading) => (depth === null ? at : `${at}_${depth}`);

/** An instrument's readings, newest first. The one that is open shows its versions, and can be corrected. */
export function History({ instrument }: { instrument: Instrument }) {
  const t = useText();
  const { calendar, may, at } = useSite();
  const [until, setUntil] = useChoice("until");
  const [opened, open] = useChoice("reading");
  const [alarms, setAlarms] = useState<string[]>([]);
  const before = isDate(until) ? `&before=${new Date(Date.parse(calendar.instant(until)) + DAY).toISOString()}` : "";
  const query = useGet<Reading[]>(at`/instruments/${instrument.id}/readings?limit=${MOST_FETCHED}` + before);
  const reading = query.data?.find((each) => nameOf(each) === opened);
  const verb = may("ENTER_READINGS") ? t("更正", "Amend") : t("查看", "Open");
  return (
    <div className="stack">
      <Raised alarms={alarms} />
      {reading && (
        <Opened
          key={opened}
          {...{ instrument, reading }}
          onClose={() => open("")}
          onCorrected={(receipt) => setAlarms(receipt.alarms)}
        />
      )}
      <Panel
        title={t("读数", "Readings")}
        note={
          (query.data?.length ?? 0) >= MOST_FETCHED &&
          t(`只列出 ${MOST_FETCHED} 个，更早的请改日期`, `${MOST_FETCHED} are listed; change the date for earlier ones`)
        }
        actions={<DateChoice label={t("截至", "Up to")} value={until || calendar.today()} onChange={setUntil} />}
      >
        <Loaded query={query}>
          {(readings) => (
            <Grid
              rows={readings}
              identity={nameOf}
              pageSize={15}
              marked={(each) => each === reading}
              empty={t("没有读数", "No readings")}
              columns={[
                { title: t("观测时间", "Read"), cell: (r) => calendar.moment(r.at) },
                ...(instrument.kind === "INCLINOMETER"
                  ? [{ title: t("深度 (m)", "Depth (m)"), cell: (r: Reading) => shown(r.depth), numeric: true }]
                  : []),
                { title: instrument.unit, cell: (r) => <b>{exact(r.value)}</b>, numeric: true },
                { title: t("来源", "Source"), cell: (r) => <Origin reading={r} /> },
                {
                  title: t("操作", "Action"),
                  cell: (r) => (
                    <Button
                      type="link"
                      size="small"
                      aria-label={`${verb} ${calendar.moment(r.at)}`}
                      onClick={() => open(nameOf(r))}
                    >
                      {verb}
                    </Button>
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </div>
  );
}

function Origin({ reading: { value, versions } }: { reading: Reading }) {
  const t = useText();
  if (value === null) return <Tag className="unknown">{t("已作废", "Withdrawn")}</Tag>;
  if (versions.length > 1) return <Tag className="caution">{t("已更正", "Corrected")}</Tag>;
  return versions[0] && t(SOURCES[versions[0].source]);
}

interface OpenedProps {
  instrument: Instrument;
  reading: Reading;
  onClose: () => void;
  onCorrected: (receipt: Receipt) => void;
}

function Opened({ instrument: { id, unit }, reading, onClose, onCorrected }: OpenedProps) {
  const t = useText();
  const notice = useNotice();
  const { calendar, may, at } = useSite();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.focus(), []);
  const blank = { value: null as number | null, withdraw: false, reason: "" };
  const { draft, change, forget } = useDraft(`correction.${id}.${nameOf(reading)}`, blank);
  const sending = useSending<Receipt>("POST", at`/instruments/${id}/corrections`, (receipt) => {
    forget();
    onCorrected(receipt);
    notice(
      receipt.corrected > 0
        ? t("已更正，原值保留", "Corrected; the old value stays on record")
        : t("与现值相同，未作更改", "It has that value already"),
    );
  });
  const { depth, versions } = reading;
  const label = t(`正确的值 (${unit})`, `The right value (${unit})`);
  const place = calendar.moment(reading.at) + (depth === null ? "" : ` (${depth} m)`);
  return (
    <div ref={panel} tabIndex={-1}>
      <Panel
        title={t(`${place} 的读数`, `The reading of ${place}`)}
        actions={
          <Button size="small" onClick={onClose}>
            {t("关闭", "Close")}
          </Button>
        }
      >
        <div className="stack">
          <ol className="plain ruled">
            {versions.map(({ value, receivedAt, source, by, file, reason }, index) => {
              const words = value === null ? t("作废", "Withdrawn") : `${exact(value)} ${unit}`;
              return (
                <li key={`${receivedAt} ${value}`} className="row">
                  {index === versions.length - 1 ? <b>{words}</b> : <del>{words}</del>}
                  {file ? (
                    <Link to={at`/imports/${file}`}>{t(SOURCES[source])}</Link>
                  ) : (
                    <span>{t(SOURCES[source])}</span>
                  )}
                  <span className="quiet">{`${by} · ${moment(receivedAt)}`}</span>
                  {reason && index > 0 && <span className="written">{reason}</span>}
                </li>
              );
            })}
          </ol>
          {may("ENTER_READINGS") && (
            <Reasoned
              label={t("更正原因", "Reason")}
              reason={draft.reason}
              onReason={(reason) => change({ reason })}
              action={draft.withdraw ? t("作废该读数", "Withdraw it") : t("保存更正", "Save the correction")}
              danger={draft.withdraw}
              sending={sending}
              onSubmit={() =>
                sending.mutate({
                  at: reading.at,
                  depth,
                  value: draft.withdraw ? null : draft.value,
                  reason: draft.reason,
                })
              }
            >
              {!draft.withdraw && (
                <Field name={label}>
                  {(field) => (
                    <NumberField
                      id={field}
                      label={label}
                      required
                      value={draft.value}
                      onChange={(value) => change({ value })}
                    />
                  )}
                </Field>
              )}
              {reading.value !== null && (
                <Checkbox checked={draft.withdraw} onChange={({ target }) => change({ withdraw: target.checked })}>
                  {t("没有正确的值，作废", "There is no right value: withdraw it")}
                </Checkbox>
              )}
            </Reasoned>
          )}
        </div>
      </Panel>
    </div>
  );
}
