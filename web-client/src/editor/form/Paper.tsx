import { CircleHelp } from "lucide-react";
import { createContext, memo, use, useState, type ReactNode } from "react";
import { Button } from "../../design/Button";
import { t, type MessageKey } from "../../i18n";
import { moveByKey } from "../cells/navigation";
import { FormLabels, type Labels } from "./profile";
import "./sheet.css";
import "./tables.css";

const HelpShown = createContext(false);

interface Props {
  labels: Labels;
  agency?: string | undefined;
  title: string;
  className?: string;
  /** Its blocks. */
  children: ReactNode;
}

/** One form's frame: its title, its heavy lines, the keys that move about it and the switch for its help. */
export function Paper({ labels, agency, title, className = "", children }: Props) {
  const [helping, setHelping] = useState(false);
  return (
    <FormLabels value={labels}>
      <article className={`sheet ${className}`} onKeyDown={moveByKey}>
        <header>
          <div lang={labels.language}>
            {agency && <p className="agency">{agency}</p>}
            <h1>{title}</h1>
          </div>
          <HelpSwitch helping={helping} onChange={setHelping} />
        </header>
        <HelpShown value={helping}>
          <div className="blocks">{children}</div>
        </HelpShown>
      </article>
    </FormLabels>
  );
}

const HelpSwitch = memo(function HelpSwitch({
  helping,
  onChange,
}: {
  helping: boolean;
  onChange: (on: boolean) => void;
}) {
  return (
    <Button variant="quiet" aria-pressed={helping} onPress={() => onChange(!helping)}>
      <CircleHelp />
      <span className="optional-word">{t("help.toggle")}</span>
    </Button>
  );
});

/** What belongs in a block, in the reader's language, while the form's help is on. */
export function Help({ text }: { text: Extract<MessageKey, `help.${string}`> }) {
  const { placeholder, romanBranch: roman = false } = use(FormLabels);
  return use(HelpShown) && <p className="block-help">{t(text, { placeholder, roman })}</p>;
}
