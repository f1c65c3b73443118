import { createContext, useContext } from "react";
import type { ProjectView } from "../api/contracts";

export const ProjectContext = createContext<ProjectView | null>(null);

/** The project of the present address. */
export function useProject(): ProjectView {
  const project = useContext(ProjectContext);
  if (!project) throw new Error("outside a project's pages");
  return project;
}
