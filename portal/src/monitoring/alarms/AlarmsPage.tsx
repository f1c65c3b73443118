import { Link, useParams } from "react-router";
import { useCatalogue } from "../../api/catalogue";
import { LIVE, useGet } from "../../api/queries";
import { useText } from "../../language/language";
import { names } from "../../process/Holder";
import { type ProcessView, useProcesses } from "../../process/records";
import { moment, withUnit } from "../../ui/format";
import { Grid } from "../../ui/Grid";
import { Loaded, Nothing } from "../../ui/Loaded";
import { Panel } from "../../ui/Panel";
import { Handling } from "../Handling";
import { SectionLink } from "../marks";
import type { Alarm } from "../records";
import { useSite } from "../site";
import { AlarmTag, Episode } from "./Episode";

const handles = (alarm: string) => (process: ProcessView) =>
  process.site?.kind === "STOP_FILLING" && process.site.subject === alarm;

/** Those that are open come first. */
export function AlarmsPage() {
  const t = useText();
  const { word } = useCatalogue();
  const { project, at } = useSite();
  const processes = useProcesses(project).data?.processes;
  const standing = ({ id, resumedBy, resumedAt }: Alarm) => {
    if (resumedBy) return `${resumedBy.name} · ${moment(resumedAt)}`;
    const { activity, holding } = processes?.find(handles(id)) ?? {};
    return activity && holding && `${word("Activity", activity)} · ${names(holding.holders, t)}`;
  };
  const order = (a: Alarm, b: Alarm) =>
    Number(!b.resumedAt) - Number(!a.resumedAt) || Date.parse(b.raisedAt) - Date.parse(a.raisedAt);
  return (
    <Loaded query={useGet<Alarm[]>(at`/alarms`, LIVE)}>
      {(alarms) =>
        alarms.length === 0 ? (
          <Nothing
            what={t(
              "没有报警。读数超过限值时，会在这里列出。",
              "There has been no alarm. One is listed here when a reading passes its limit.",
            )}
          />
        ) : (
          <Panel title={t("报警", "Alarms")}>
            <Grid
              rows={alarms.toSorted(order)}
              identity={({ id }) => id}
              pageSize={30}
              columns={[
                { title: t("报警", "Alarm"), cell: ({ id }) => <Link to={at`/alarms/${id}`}>{id}</Link> },
                { title: t("状态", "State"), cell: (alarm) => <AlarmTag alarm={alarm} /> },
                {
                  title: t("断面", "Cross-section"),
                  cell: (a) => <SectionLink id={a.section} chainage={a.chainage} />,
                },
                { title: t("时间", "Raised"), cell: (a) => moment(a.raisedAt) },
                {
                  title: t("起因", "Cause"),
                  prose: true,
                  cell: ({ cause: { instrument, limit, value } }) =>
                    `${instrument} ${t(limit.title)} ${withUnit(value, limit.unit)} (${t("限值", "limit")} ${limit.value})`,
                },
                { title: t("办理", "Handling"), cell: standing },
              ]}
            />
          </Panel>
        )
      }
    </Loaded>
  );
}

export function AlarmPage() {
  const { alarm = "" } = useParams();
  return (
    <Episode id={alarm}>
      <Handling is={handles(alarm)} expected />
    </Episode>
  );
}
