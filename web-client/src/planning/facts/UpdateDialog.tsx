import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { sendCommand } from "../../api/commands";
import type { OutOfStepList } from "../../api/facts";
import { get } from "../../api/http";
import { apiPath } from "../../api/paths";
import { Button } from "../../design/Button";
import { toggled } from "../../design/Checklist";
import { Dialog } from "../../design/Dialog";
import { Checkbox } from "../../design/fields";
import { Loaded } from "../../design/Loaded";
import { ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { UpdateLine } from "./UpdateLine";
import { gatherAlike, without } from "./updates";
import "./facts.css";

interface Props {
  incident: string;
  period: string;
  /** By default, every list of the period. */
  list?: string;
  onDone?: (lists: number) => void;
  onClose: () => void;
}

const SIGNED = ["submitted", "approved"] as const;

/** Previews what would bring lists in step with their sources, and makes the chosen changes all at once. */
export default function UpdateDialog({ incident, period, list, onDone, onClose }: Props) {
  const path = `${apiPath(incident, period)}/updates`;
  // The preview holds still while it is read. The server refuses whatever has changed since.
  const preview = useQuery({
    queryKey: [path],
    queryFn: () => get<{ lists: OutOfStepList[] }>(path),
    gcTime: 0,
    staleTime: Infinity,
  });
  const [leftOut, leaveOut] = useState<ReadonlySet<string>>(new Set());
  const [spared, spare] = useState<ReadonlySet<string>>(new Set());
  const all = preview.data?.lists.filter((each) => list === undefined || each.list === list) ?? [];
  const affected = without(all, leftOut);
  const chosen = affected.filter(({ status }) => !spared.has(status));
  const update = useMutation({
    mutationFn: (lists: OutOfStepList[]) =>
      sendCommand(incident, {
        type: "UpdateFromSources",
        period,
        lists: lists.map((each) => ({
          list: each.list,
          version: each.version,
          updates: each.updates.map(({ key }) => key),
        })),
      }),
    onSuccess: (_, lists) => {
      onDone?.(lists.length);
      onClose();
    },
    onError: () => preview.refetch(),
  });
  return (
    <Dialog title={t("facts.update.title")} onClose={onClose} wide>
      <Loaded query={preview}>
        {() =>
          all.length === 0 ? (
            <p>{t("facts.update.nothing")}</p>
          ) : (
            <ul className="updates">
              {gatherAlike(all).map((alike) => (
                <UpdateLine
                  key={alike.change}
                  {...alike}
                  ticked={!leftOut.has(alike.change)}
                  onTick={(on) => leaveOut(toggled(leftOut, [alike.change], !on))}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
      {SIGNED.map((status) => {
        const count = affected.filter((each) => each.status === status).length;
        return (
          count > 0 && (
            <Checkbox
              key={status}
              checked={!spared.has(status)}
              onChange={(on) => spare(toggled(spared, [status], !on))}
            >
              {t(`facts.update.${status}`, { count })}
            </Checkbox>
          )
        );
      })}
      <ProblemNotice problem={update.error} />
      <div className="cluster form-actions">
        <Button onPress={onClose}>{t("common.cancel")}</Button>
        <Button
          variant="primary"
          isDisabled={chosen.length === 0}
          isPending={update.isPending}
          onPress={() => update.mutate(chosen)}
        >
          {t("facts.update.confirm", { count: chosen.length })}
        </Button>
      </div>
    </Dialog>
  );
}
