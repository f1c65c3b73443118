import { useQuery } from "@tanstack/react-query";
import { call, path } from "../api/http";
import type { Text } from "../api/model";
import { useMe } from "../api/queries";
import { useProject } from "../projects/project";

export interface Letterhead {
  version: number;
  name: string;
  certificate: string;
  logo: string;
  steps: string[];
  numbering: string;
}
export interface Volume {
  title: string;
  contents: string[];
}
export interface PackagePlan {
  version: number;
  volumes: Volume[];
  recipients: string[];
}
export interface SheetChoice {
  id: string;
  label: Text;
  pages: number | null;
}
export interface FileCheck {
  status: "ISSUED" | "SUPERSEDED" | "NOT_ISSUED" | "UNKNOWN";
  packageNumber: number | null;
  file: string | null;
  issuedAt: string | null;
  supersededBy: number | null;
}

/** The address under which this project's packages and their arrangements lie. */
export function useBase(): string {
  return path`/projects/${useProject().id}/packages`;
}

export function useArrangement<Answer>(part: string) {
  const address = `${useBase()}/${part}`;
  return useQuery<Answer>({ queryKey: [address], queryFn: () => call("GET", address) });
}

export function useMayControl(): boolean {
  return useMe().data?.roles.includes("DOCUMENT_CONTROLLER") ?? false;
}

export function upload<Answer>(address: string, file: File): Promise<Answer> {
  const form = new FormData();
  form.append("files", file);
  return call("POST", address, form);
}

/** Moves a content one place up or down. From the end of a volume it passes into the next. */
export function moved(volumes: Volume[], id: string, by: 1 | -1): Volume[] {
  const from = volumes.findIndex((volume) => volume.contents.includes(id));
  const contents = volumes[from]?.contents ?? [];
  const place = contents.indexOf(id) + by;
  const inside = place >= 0 && place < contents.length;
  if (!inside && !volumes[from + by]) return volumes;
  return volumes.map((volume, index) => {
    const rest = volume.contents.filter((other) => other !== id);
    if (index === (inside ? from : from + by)) rest.splice(inside ? place : by > 0 ? 0 : rest.length, 0, id);
    return { ...volume, contents: rest };
  });
}
