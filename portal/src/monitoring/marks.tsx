import { Alert, Tag } from "antd";
import { Link } from "react-router";
import { useText } from "../language/language";
import { fixed, moment, shown, withUnit } from "../ui/format";
import { Grid } from "../ui/Grid";
import { levelOf, SIGNS } from "./rates";
import type { CrossSection, Exceedance, Note } from "./records";
import { useSite } from "./site";
import { exact, PHASES } from "./words";

export function SectionLink({ id, chainage }: { id: string; chainage?: string }) {
  return <Link to={useSite().at`/sections/${id}`}>{chainage ? `${id} · ${chainage}` : id}</Link>;
}

export function InstrumentLink({ id, depth }: { id: string; depth?: number | null }) {
  return <Link to={useSite().at`/instruments/${id}`}>{depth == null ? id : `${id} (${shown(depth)} m)`}</Link>;
}

export function StateTags({ section: { alarm, overdue, phase } }: { section: CrossSection }) {
  const t = useText();
  return (
    <span className="tagged">
      <Tag className={phase === "NOT_STARTED" || phase === "FINISHED" ? "unknown" : "chosen"}>{t(PHASES[phase])}</Tag>
      {alarm && <Tag className="bad">{t("■ 停止填筑", "■ Filling stopped")}</Tag>}
      {overdue > 0 && <Tag className="caution">{t(`◷ ${overdue} 个测点逾期`, `◷ ${overdue} overdue`)}</Tag>}
    </span>
  );
}

/** A rate in mm a day, over its limit. */
export function Rate({ rate, limits }: { rate: number | null; limits: number[] }) {
  const t = useText();
  const level = levelOf(rate, limits);
  const meaning = level === "beyond" ? t("超限", "Beyond the limit") : t("接近限值", "Near the limit");
  return (
    <span className={`paced ${level}`}>
      {level !== "within" && (
        <span role="img" aria-label={meaning} title={meaning}>
          {SIGNS[level]}{" "}
        </span>
      )}
      {fixed(rate, 1)}
      {rate !== null && limits.length > 0 && <span className="quiet"> / {limits.join(", ")}</span>}
    </span>
  );
}

export function Noted({ note }: { note: Note }) {
  return (
    <span className="written">
      {note.reason} <span className="quiet">{`${note.by.name} · ${moment(note.at)}`}</span>
    </span>
  );
}

/** Says that filling is stopped, and leads to the alarm. */
export function Stopped({ alarm, words }: { alarm: string; words: string }) {
  const t = useText();
  const { at } = useSite();
  return (
    <Alert
      type="error"
      showIcon
      title={words}
      action={<Link to={at`/alarms/${alarm}`}>{t(`报警 ${alarm}`, `Alarm ${alarm}`)}</Link>}
    />
  );
}

export function Raised({ alarms }: { alarms: string[] }) {
  const t = useText();
  const words = t("读数超限，须立即停止填筑。", "A reading is beyond its limit. Filling must stop now.");
  return alarms.map((alarm) => <Stopped key={alarm} alarm={alarm} words={words} />);
}

export function Exceedances({ exceedances }: { exceedances: Exceedance[] }) {
  const t = useText();
  const { calendar } = useSite();
  return (
    <Grid
      rows={exceedances}
      pageSize={10}
      columns={[
        { title: t("测点", "Instrument"), cell: (e) => <InstrumentLink id={e.instrument} depth={e.depth} /> },
        { title: t("指标", "Criterion"), cell: (e) => t(e.limit.title) },
        { title: t("实测", "Measured"), cell: (e) => <b>{withUnit(e.value, e.limit.unit)}</b>, numeric: true },
        { title: t("限值", "Limit"), cell: (e) => shown(e.limit.value), numeric: true },
        { title: t("观测时间", "Read"), cell: (e) => `${calendar.moment(e.from.at)} → ${calendar.moment(e.to.at)}` },
        { title: t("读数", "Readings"), cell: (e) => `${exact(e.from.value)} → ${exact(e.to.value)}`, titled: true },
        { title: t("依据", "Clause"), cell: (e) => `${e.limit.standard} ${e.limit.clause}`, prose: true },
      ]}
    />
  );
}
