import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ChevronLeft, ChevronRight, History as HistoryIcon } from "lucide-react";
import { useEffect, useRef } from "react";
import { navigate } from "wouter/use-browser-location";
import type { HistoryEntry } from "../../api/events";
import { contentOf } from "../../content/content";
import { fetchList } from "../../content/useStoredList";
import { StatusBadge } from "../../design/Badge";
import { Button, LinkButton } from "../../design/Button";
import { Loading, ProblemNotice } from "../../design/Notice";
import { Editing } from "../../editor/form/editing";
import { SheetAt } from "../../editor/SheetAt";
import { t } from "../../i18n";
import { PrintMenu } from "../../printing/PrintMenu";
import { formatDayAndTime } from "../../time/format";
import { historyPath, type SheetAddress } from "./address";
import type { History } from "./useHistory";
import { useStepKeys } from "./useStepKeys";
import "./history.css";

interface Props {
  address: SheetAddress;
  history: History;
  at: number;
  zone: string;
}

/** The list at `at`, and just before the entry that led there. The last moment stays until the next is whole. */
function useMoment({ address, history: { current, older }, at }: Props) {
  const before = current && older ? current.firstPosition - 1 : null;
  return useQuery({
    queryKey: ["moment", address, at, before],
    queryFn: async () => {
      const earlier = before === null ? undefined : fetchList(address, `?at=${before}`).then(contentOf);
      const [list, baseline] = await Promise.all([fetchList(address, `?at=${at}`), earlier]);
      return { list, content: contentOf(list), baseline };
    },
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
  });
}

/** Takes the place of the list's own bar, so that the past is never taken for the present. */
export function PastBar(props: Props) {
  const { address, history, at, zone } = props;
  const { current, older, newer } = history;
  const list = useMoment(props).data?.list;
  const step = (entry: HistoryEntry | undefined) => {
    if (entry) navigate(historyPath(address, entry.position), { replace: true });
  };
  useStepKeys(
    () => step(older),
    () => step(newer),
  );

  return (
    <>
      <strong className="past-sign" role="status">
        <HistoryIcon />
        {current ? t("history.past", { time: formatDayAndTime(current.time, zone) }) : t("history.pastUnknown")}
      </strong>
      {list && <StatusBadge {...list} />}
      <span className="bar-actions">
        <Button isDisabled={!older} onPress={() => step(older)} aria-keyshortcuts="ArrowLeft">
          <ChevronLeft />
          <span className="optional-word">{t("history.back")}</span>
        </Button>
        <Button isDisabled={!newer} onPress={() => step(newer)} aria-keyshortcuts="ArrowRight">
          <span className="optional-word">{t("history.forward")}</span>
          <ChevronRight />
        </Button>
        <PrintMenu address={address} printables={[{ label: t("history.print"), query: `?at=${at}` }]} />
        <LinkButton variant="primary" href={historyPath(address, "now")}>
          {t("history.now")}
        </LinkButton>
      </span>
    </>
  );
}

/** The form as it stood, with the step that led there marked and brought into view. */
export function PastSheet(props: Props) {
  const { data, error, isPlaceholderData } = useMoment(props);
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    frame.current?.querySelector("[data-changed], ins, del")?.scrollIntoView({ block: "nearest" });
  }, [data]);
  if (data === undefined) return error ? <ProblemNotice problem={error} /> : <Loading />;
  return (
    <div ref={frame} className="past stack" aria-busy={isPlaceholderData}>
      <Editing value={null}>
        <SheetAt
          address={props.address}
          form={data.list.form}
          content={data.content}
          standing={data.list}
          baseline={data.baseline}
        />
      </Editing>
    </div>
  );
}
