import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../design/Button";
import { t } from "../../i18n";

interface Props {
  name: string;
  /** Absent for those who only read. */
  actions: { open: () => void; remove: () => void } | undefined;
  /** The cells before and after its name. */
  before?: ReactNode;
  children: ReactNode;
}

/** A channel or a shared fact in its table. The whole row opens it. */
export function SourceRow({ name, actions, before, children }: Props) {
  return (
    <tr>
      {before}
      <th scope="row">
        {actions ? (
          <button type="button" className="row-link" onClick={actions.open}>
            {name}
          </button>
        ) : (
          name
        )}
      </th>
      {children}
      <td className="actions">
        {actions && (
          <Button variant="quiet" aria-label={t("facts.remove", { name })} onPress={actions.remove}>
            <Trash2 />
          </Button>
        )}
      </td>
    </tr>
  );
}
