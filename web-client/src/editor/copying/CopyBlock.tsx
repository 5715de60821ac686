import { useState } from "react";
import type { TextField as TextName } from "../../api/list";
import type { Content } from "../../content/content";
import { rowName } from "../../content/names";
import { Checklist, toggled } from "../../design/Checklist";
import { Checkbox, TextField } from "../../design/fields";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import type { Copyable } from "./copyable";
import { CopyDialog, type CopyProps } from "./CopyDialog";
import "./copying.css";

interface Props extends CopyProps {
  content: Content;
}

/** Copies some or all of a block to other lists of the period. */
export default function CopyBlock({ block, ...props }: Props & { block: Copyable }) {
  return block === "communications" ? <CopyChannels {...props} /> : <CopyText {...props} field={block} />;
}

function CopyText({ field, content, ...props }: Props & { field: TextName }) {
  const [text, setText] = useState(content.texts[field]);
  const [replace, setReplace] = useState(false);
  return (
    <CopyDialog
      {...props}
      title={t("copying.title", { block: t(`comments.block.${field}`) })}
      copy={text.trim() ? { type: "CopyText", field, text, replace } : null}
    >
      <div className="copied-text">
        <TextField
          label={t("copying.text")}
          description={t("copying.textHint")}
          value={text}
          onChange={setText}
          multiline
          autoFocus
        />
      </div>
      <Checkbox checked={replace} onChange={setReplace}>
        {t("copying.replace")}
      </Checkbox>
    </CopyDialog>
  );
}

function CopyChannels({ content, ...props }: Props) {
  const lines = content.tables.communications;
  const [ticked, setTicked] = useState<ReadonlySet<string>>(() => new Set(lines.map(({ id }) => id)));
  const rows = lines.map(({ id }) => id).filter((id) => ticked.has(id));
  const items = lines.map((line) => ({
    key: line.id,
    label: [rowName("communications", line), line.cells.primary].filter(Boolean).join(" · "),
  }));
  return (
    <CopyDialog
      {...props}
      title={t("copying.title", { block: t("comments.block.communications") })}
      copy={rows.length > 0 ? { type: "CopyChannels", list: props.address.list, rows } : null}
    >
      {lines.length === 0 ? (
        <Notice>{t("copying.noLines")}</Notice>
      ) : (
        <Checklist
          legend={t("copying.lines")}
          all={t("copying.allLines")}
          items={items}
          ticked={rows}
          onChange={(keys, on) => setTicked(toggled(ticked, keys, on))}
        />
      )}
      <p className="muted">{t("copying.linesHint")}</p>
    </CopyDialog>
  );
}
