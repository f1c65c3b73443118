import type { ReactNode } from "react";
import { Link } from "react-router";
import type { GroundView } from "../api/contracts";
import type { Survey } from "../api/model";
import { useContents, useGround } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { Lacking } from "../survey/Lacking";
import { Loaded, Nothing } from "../ui/Loaded";
import { Problems } from "../ui/Problems";

/** The latest survey and the ground built from it, under whatever keeps them from being used. */
export function Surveyed({ children }: { children: (survey: Survey, view: GroundView) => ReactNode }) {
  const t = useText();
  const { id, surveyRevision } = useProject();
  const contents = useContents(id, surveyRevision);
  const ground = useGround(id, surveyRevision, true);
  const page = (survey: Survey, view: GroundView) => {
    const errors = view.problems.filter((problem) => problem.severity === "ERROR");
    return (
      <>
        {errors.length + view.lacking.length > 0 && <Lacking lacking={view.lacking} />}
        {errors.length > 0 && <Problems problems={errors} />}
        {children(survey, view)}
      </>
    );
  };
  return (
    <Loaded query={contents}>
      {(survey) =>
        survey.holes.length + survey.strata.length === 0 ? (
          <Nothing what={t("还没有勘察资料。", "There is no survey yet.")}>
            <Link to="../files">{t("前往资料页", "Go to the files")}</Link>
          </Nothing>
        ) : (
          <Loaded query={ground}>{(view) => page(survey, view)}</Loaded>
        )
      }
    </Loaded>
  );
}
