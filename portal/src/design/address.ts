import { useProject } from "../projects/project";

/** The address of a section of a design revision, with one of its checks open if that is given. */
export function useSectionAddress(revision: number): (section: number, check?: string) => string {
  const { id } = useProject();
  return (section, check) =>
    `/projects/${id}/designs/${revision}/sections/${section}${check ? `?${new URLSearchParams({ check })}` : ""}`;
}
