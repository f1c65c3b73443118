import { Checkbox, Input } from "antd";
import { Link, useSearchParams } from "react-router";
import { useMe } from "../api/queries";
import { useText } from "../language/language";
import { Due, names } from "../process/Holder";
import { type ProcessView, type ProjectOverview, processAddress, useOverviews } from "../process/records";
import { byHolder, isUnderWay, PHASES, phaseOf, span } from "../process/standing";
import { Pips } from "../process/Track";
import { StageTag } from "../signoff/StageTag";
import { Facts } from "../ui/Facts";
import { Heading } from "../ui/Heading";
import { Loaded, Nothing } from "../ui/Loaded";
import { Panel } from "../ui/Panel";

const ON_A_CARD = 3;

const isLate = ({ processes }: ProjectOverview) => processes.some(({ overdue }) => overdue);

/** All of the user's projects, by stage or by who holds their tasks. */
export function ProjectsPage() {
  const t = useText();
  const mayCreate = useMe().data?.mayCreateProjects;
  return (
    <>
      <Heading title={t("项目", "Projects")}>
        {mayCreate && (
          <Link className="call" to="new">
            {t("新建项目", "New project")}
          </Link>
        )}
      </Heading>
      <Loaded query={useOverviews()}>
        {(projects) =>
          projects.length === 0 ? (
            <Nothing what={t("你还不是任何项目的成员。", "You are not yet a member of any project.")} />
          ) : (
            <Portfolio projects={projects} />
          )
        }
      </Loaded>
    </>
  );
}

function Portfolio({ projects }: { projects: ProjectOverview[] }) {
  const t = useText();
  const [query, setQuery] = useSearchParams();
  const having = (name: string, value: string) =>
    new URLSearchParams([...query].filter(([key]) => key !== name).concat(value ? [[name, value]] : []));
  const [view, late, sought] = [query.get("by") ?? "", query.has("overdue"), query.get("find") ?? ""];
  const shown = projects
    .filter(({ name }) => name.toLowerCase().includes(sought.trim().toLowerCase()))
    .filter((project) => !late || isLate(project))
    .toSorted((a, b) => Number(isLate(b)) - Number(isLate(a)));
  const processes = projects.flatMap((project) => project.processes);
  return (
    <>
      <div className="panel row">
        <Facts
          items={[
            ...PHASES.map(({ id, name }): [string, number] => [
              t(name),
              projects.filter((p) => phaseOf(p) === id).length,
            ]),
            [t("待办任务", "Open tasks"), processes.filter(({ task }) => task).length],
            [t("逾期", "Overdue"), processes.filter(({ overdue }) => overdue).length],
          ]}
        />
        <div className="row push">
          <nav className="pills" aria-label={t("排列方式", "Arrangement")}>
            {[
              ["", t("按阶段", "By stage")],
              ["holder", t("按办理人", "By holder")],
            ].map(([value = "", label]) => (
              <Link key={value} to={`?${having("by", value)}`} replace aria-current={value === view || undefined}>
                {label}
              </Link>
            ))}
          </nav>
          <Checkbox checked={late} onChange={() => setQuery(having("overdue", late ? "" : "1"), { replace: true })}>
            {t("只看逾期", "Overdue only")}
          </Checkbox>
          <Input
            className="find"
            type="search"
            aria-label={t("查找项目", "Find a project")}
            placeholder={t("项目名称", "Project name")}
            defaultValue={sought}
            onChange={({ target }) => setQuery(having("find", target.value), { replace: true })}
          />
        </div>
      </div>
      {shown.length === 0 && <Nothing what={t("没有符合条件的项目。", "No project matches.")} />}
      {view === "holder" ? <ByHolder projects={shown} late={late} /> : <ByStage projects={shown} />}
    </>
  );
}

function ByStage({ projects }: { projects: ProjectOverview[] }) {
  const t = useText();
  return PHASES.map(({ id, name }) => {
    const own = projects.filter((project) => phaseOf(project) === id);
    return (
      own.length > 0 && (
        <section key={id} className="stack" aria-label={t(name)}>
          <h2>{t(name)}</h2>
          <ul className="cards">
            {own.map((project) => (
              <Card key={project.project} project={project} />
            ))}
          </ul>
        </section>
      )
    );
  });
}

function Card({ project }: { project: ProjectOverview }) {
  const t = useText();
  const stage =
    project.processes.findLast(({ site, state }) => !site && state !== "NOT_STARTED") ?? project.processes[0];
  const open = project.processes
    .filter((process) => process === stage || isUnderWay(process) || process.overdue)
    .toSorted((a, b) => Number(b === stage) - Number(a === stage) || Number(b.overdue) - Number(a.overdue));
  const more = open.length - ON_A_CARD;
  return (
    <li className={`panel stack${isLate(project) ? " late" : ""}`}>
      <h3>
        <Link to={project.project}>{project.name}</Link>
      </h3>
      {stage && <Pips stage={stage} />}
      {open.slice(0, ON_A_CARD).map((process) => (
        <div key={process.id} className="row">
          <Link to={processAddress(project.project, process.id)}>{t(process.title)}</Link>
          <StageTag stage={process} />
          {process.holding && names(process.holding.holders, t, 2)}
          <NextDue process={process} />
        </div>
      ))}
      {more > 0 && <Link to={project.project}>{t(`另有 ${more} 项 →`, `${more} more →`)}</Link>}
    </li>
  );
}

/** The deadline that has passed, or else the next. */
function NextDue({ process: { holding, deadlines, overdue } }: { process: ProcessView }) {
  const open = deadlines.filter(({ met }) => !met).map(({ due }) => due);
  const [first] = [holding?.dueAt, ...open]
    .filter((due) => due != null)
    .toSorted((a, b) => Date.parse(a) - Date.parse(b));
  return <Due at={first} overdue={overdue} />;
}

function ByHolder({ projects, late }: { projects: ProjectOverview[]; late: boolean }) {
  const t = useText();
  const desks = byHolder(
    projects.map((p) => ({ ...p, processes: p.processes.filter(({ overdue }) => overdue || !late) })),
  );
  if (desks.length === 0) return projects.length > 0 && <Nothing what={t("没有待办任务。", "No task is open.")} />;
  return desks.map(({ holder, tasks }) => (
    <Panel
      key={holder?.id ?? ""}
      title={holder?.name ?? t("无人可办", "Nobody can take these")}
      note={t(`${tasks.length} 项`, `${tasks.length} open`)}
    >
      <ul className="plain ruled">
        {tasks.map(({ project, process }) => {
          const waited = t(span(Date.now() - Date.parse(process.since ?? "")));
          return (
            <li key={`${project.project} ${process.id}`} className="row">
              <Link to={processAddress(project.project, process.id)}>
                {project.name} · {t(process.title)}
              </Link>
              <StageTag stage={process} />
              <NextDue process={process} />
              <span className="quiet push">{t(`已等待 ${waited}`, `waiting for ${waited}`)}</span>
            </li>
          );
        })}
      </ul>
    </Panel>
  ));
}
