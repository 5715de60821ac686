import { useState } from "react";
import type { Capacity } from "../../api/commands";
import type { Role } from "../../api/incident";
import { Checkbox, Select } from "../../design/fields";
import { t } from "../../i18n";

/** In which of `roles` a signature is given, and the fields that ask. A deputy approves only in the commander's absence. */
export function useCapacity(roles: readonly Role[], approving: boolean, label = t("editor.signAs")) {
  const [picked, pick] = useState<Role | null>(null);
  const [absent, setAbsent] = useState(false);
  const role = roles.find((each) => each === picked) ?? roles[0];
  const standsIn = approving && role === "DEPUTY_IC";
  const capacity: Capacity = standsIn ? { as: role, commanderAbsent: absent } : { as: role };
  const fields = (
    <>
      {role && roles.length > 1 && (
        <Select
          label={label}
          value={role}
          options={roles.map((each) => ({ value: each, label: t(`roles.${each}`) }))}
          onChange={pick}
        />
      )}
      {standsIn && (
        <Checkbox checked={absent} required onChange={setAbsent}>
          {t("approval.commanderAbsent")}
        </Checkbox>
      )}
    </>
  );
  return { capacity, complete: !standsIn || absent, fields };
}
