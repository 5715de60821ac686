import { useMutation } from "@tanstack/react-query";
import { sendCommand, type Command } from "../../api/commands";
import { Button } from "../../design/Button";
import { Notice, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";

interface Removal {
  name: string;
  remove: Command;
  restore: Command;
}

/** Removes with no question asked, and offers to bring back. `notice` goes on the page. */
export function useRemoval(incident: string) {
  const removal = useMutation({ mutationFn: ({ remove }: Removal) => sendCommand(incident, remove) });
  const undo = useMutation({
    mutationFn: ({ restore }: Removal) => sendCommand(incident, restore),
    onSuccess: () => removal.reset(),
  });
  const notice = (
    <>
      <ProblemNotice problem={removal.error ?? undo.error} />
      {removal.isSuccess && (
        <Notice
          action={
            <Button isPending={undo.isPending} onPress={() => undo.mutate(removal.variables)}>
              {t("facts.bringBack")}
            </Button>
          }
        >
          {t("facts.removed", { name: removal.variables.name })}
        </Notice>
      )}
    </>
  );
  return { remove: removal.mutate, notice };
}
