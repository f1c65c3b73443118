import { Link } from "react-router";
import { useCatalogue } from "../api/catalogue";
import { useMe, useProjects, useStages } from "../api/queries";
import { useText } from "../language/language";
import { StageTag } from "../signoff/StageTag";
import { moment } from "../ui/format";
import { Grid } from "../ui/Grid";
import { Heading } from "../ui/Heading";
import { Loaded, Nothing } from "../ui/Loaded";

export function ProjectsPage() {
  const t = useText();
  const { choices } = useCatalogue();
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
      <Loaded query={useProjects()}>
        {(projects) =>
          projects.length === 0 ? (
            <Nothing what={t("你还不是任何项目的成员。", "You are not yet a member of any project.")} />
          ) : (
            <div className="panel">
              <Grid
                rows={projects}
                identity={(project) => project.id}
                pageSize={20}
                columns={[
                  { title: t("名称", "Name"), prose: true, cell: (p) => <Link to={p.id}>{p.name}</Link> },
                  ...choices("DesignStage").map(({ value, label }) => ({
                    title: label.charAt(0).toUpperCase() + label.slice(1),
                    cell: (p: { id: string }) => <Standing project={p.id} stage={value} />,
                  })),
                  { title: t("成员", "Members"), numeric: true, cell: (p) => p.members.length },
                  { title: t("创建人", "Created by"), cell: (p) => p.createdBy.name },
                  { title: t("创建时间", "Created"), cell: (p) => moment(p.createdAt) },
                ]}
              />
            </div>
          )
        }
      </Loaded>
    </>
  );
}

function Standing({ project, stage }: { project: string; stage: string }) {
  const t = useText();
  const stages = useStages(project, false);
  const view = stages.data?.find((each) => each.stage === stage);
  if (view) return <StageTag stage={view} />;
  return <span className="quiet">{stages.isError ? t("无法读取", "Unavailable") : "…"}</span>;
}
