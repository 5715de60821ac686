import { useInfiniteQuery } from "@tanstack/react-query";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import type { CheckpointPage } from "../../api/record";
import { Badge } from "../../design/Badge";
import { Button } from "../../design/Button";
import { Loaded } from "../../design/Loaded";
import { EmptyState } from "../../design/Notice";
import { Table } from "../../design/Table";
import { t } from "../../i18n";
import { formatDateAndTime } from "../../time/format";
import { Digits } from "./Digits";

const PAGE = 25;
/** As many as a sheet prints. */
const HASH_DIGITS = 32;
const KEY_DIGITS = 8;
/** A checkpoint is no event, so the socket does not tell of it. */
export const REREAD_MS = 10_000;

export const checkpointsPath = (incident: string) => `${apiPath(incident)}/record/checkpoints`;

export function Checkpoints({ incident }: { incident: Incident }) {
  const path = checkpointsPath(incident.incident);
  const query = useInfiniteQuery({
    queryKey: [path, incident.status],
    queryFn: ({ pageParam }) => get<CheckpointPage>(`${path}?limit=${PAGE}${pageParam}`),
    initialPageParam: "",
    getNextPageParam: ({ checkpoints, more }) => (more ? `&before=${checkpoints.at(-1)?.position ?? 0}` : null),
    select: ({ pages }) => pages.flatMap((page) => page.checkpoints),
    refetchInterval: REREAD_MS,
  });
  const columns = [
    { label: t("record.signed") },
    { label: t("record.occasion") },
    { label: t("record.position"), className: "number" },
    { label: t("record.hash"), className: "optional" },
    { label: t("record.signedBy") },
  ];
  return (
    <section className="stack">
      <h2>{t("record.checkpoints")}</h2>
      <Loaded query={query}>
        {(checkpoints) =>
          checkpoints.length === 0 ? (
            <EmptyState title={t("record.none")}>{t("record.noneText")}</EmptyState>
          ) : (
            <Table label={t("record.checkpoints")} columns={columns}>
              {checkpoints.map(({ signature, time, occasion, position, hash, fingerprint, trusted }) => (
                <tr key={signature}>
                  <th scope="row">{formatDateAndTime(time, incident.timeZone)}</th>
                  <td>{t(`record.occasion.${occasion}`)}</td>
                  <td className="number">{position}</td>
                  <td className="optional muted">
                    <Digits value={hash.slice(0, HASH_DIGITS)} />
                  </td>
                  <td className="muted">
                    {trusted ? (
                      t("record.thisServer")
                    ) : (
                      <Badge tone="warn">{t("record.otherKey", { key: fingerprint.slice(0, KEY_DIGITS) })}</Badge>
                    )}
                  </td>
                </tr>
              ))}
            </Table>
          )
        }
      </Loaded>
      {query.hasNextPage && (
        <div>
          <Button isPending={query.isFetchingNextPage} onPress={() => void query.fetchNextPage()}>
            {t("record.earlier")}
          </Button>
        </div>
      )}
    </section>
  );
}
