import { useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import { request } from "../../api/http";
import type { ImportReport } from "../../api/imports";
import { isRefusal, Problem } from "../../api/problem";
import { importPath, type Choices } from "./choices";

/** Previews a file again whenever the choices change, and imports just what was previewed. */
export function usePreview<Report extends ImportReport>(route: string, file: File, choices: Choices) {
  // Read once, in case the file is saved again meanwhile.
  const [bytes] = useState(() =>
    file.arrayBuffer().then(
      (buffer) => new Blob([buffer]),
      () => null,
    ),
  );
  const [report, setReport] = useState<Report | null>(null);
  async function send(dryRun: boolean, previewedAt?: number) {
    const body = await bytes;
    if (!body) throw new Problem(0, { code: "unopened-file", detail: "" });
    return request<Report>(
      "POST",
      importPath(route, file.name, choices, dryRun) + (previewedAt === undefined ? "" : `&previewedAt=${previewedAt}`),
      body,
    );
  }
  const { data, error, refetch } = useQuery({
    queryKey: ["import", useId(), choices],
    queryFn: () => send(true),
    staleTime: Infinity,
    gcTime: 0,
  });
  // The last report stays up through the next one's wait or refusal, so that a choice can be taken back.
  if (data && data !== report) setReport(data);
  async function commit() {
    try {
      return await send(false, data?.previewedAt);
    } catch (problem) {
      if (isRefusal(problem) && problem.code === "preview-outdated") await refetch();
      throw problem;
    }
  }
  return { report, isCurrent: data !== undefined, error, commit };
}
