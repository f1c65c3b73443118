import { useEffect, useRef } from "react";
import { Link, NavLink, Outlet, useParams } from "react-router";
import { useCatalogue } from "../api/catalogue";
import { refresh, useProjectQuery, useStages } from "../api/queries";
import { useText } from "../language/language";
import { Heading } from "../ui/Heading";
import { Loaded } from "../ui/Loaded";
import { ProjectContext } from "./project";

/** A project's name and tabs around each of its pages. */
export function ProjectFrame() {
  const t = useText();
  const { project: id = "" } = useParams();
  const tabs: [string, string][] = [
    ["files", t("资料", "Files")],
    ["holes", t("钻孔", "Holes")],
    ["layers", t("地层", "Layers")],
    ["basis", t("设计参数", "Factors")],
    ["prices", t("单价", "Prices")],
    ["designs", t("设计成果", "Design")],
    ["packages", t("图册", "Packages")],
    ["members", t("成员", "Members")],
    ["audit", t("记录", "Audit trail")],
  ];
  return (
    <Loaded key={id} query={useProjectQuery(id)}>
      {(project) => (
        <ProjectContext value={project}>
          <Heading title={project.name}>
            <OwnTasks project={id} />
          </Heading>
          <nav className="tabs lined" aria-label={t("项目导航", "Project")}>
            <NavLink to="." end>
              {t("进度", "Progress")}
            </NavLink>
            {tabs.map(([to, name]) => (
              <NavLink key={to} to={to}>
                {name}
              </NavLink>
            ))}
          </nav>
          <Outlet />
        </ProjectContext>
      )}
    </Loaded>
  );
}

/** Follows the stages: leads to the user's own task, and has the open page read again when a stage moves on. */
function OwnTasks({ project }: { project: string }) {
  const t = useText();
  const { word } = useCatalogue();
  const { task: open } = useParams();
  const stages = useStages(project).data;
  const position = stages?.map((stage) => [stage.state, stage.designRevision, stage.task?.id]).join();
  const seen = useRef(position);
  useEffect(() => {
    if (seen.current !== undefined && seen.current !== position) void refresh(project);
    seen.current = position;
  }, [project, position]);
  return stages?.map(
    ({ task }) =>
      task &&
      task.id !== open &&
      task.actions.length > 0 && (
        <Link key={task.id} className="call" to={`tasks/${task.id}`}>
          {t("待我处理：", "Your task: ")}
          {word("Activity", task.activity)} →
        </Link>
      ),
  );
}
