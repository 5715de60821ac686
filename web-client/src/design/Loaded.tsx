import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { t } from "../i18n";
import { Button } from "./Button";
import { Loading, ProblemNotice } from "./Notice";

/** Renders an answer once there is one, under the reason why it could not be fetched or refreshed. */
export function Loaded<Answer>({
  query,
  children,
}: {
  query: UseQueryResult<Answer>;
  children: (answer: Answer) => ReactNode;
}) {
  return (
    <>
      <ProblemNotice
        problem={query.error}
        action={<Button onPress={() => void query.refetch()}>{t("common.retry")}</Button>}
      />
      {query.data === undefined ? query.isPending && <Loading /> : children(query.data)}
    </>
  );
}
