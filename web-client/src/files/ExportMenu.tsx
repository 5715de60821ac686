import { Download } from "lucide-react";
import { Button } from "../design/Button";
import { Menu, MenuItem } from "../design/Menu";
import { t } from "../i18n";
import { useLanguage } from "../i18n/choice";

const formats = ["xlsx", "csv"] as const;

interface Props {
  path: string;
  /** False for a table that cannot be imported. */
  templates?: boolean;
}

/** Downloads the table at `path`, or its empty template, in the screen's language.  */
export function ExportMenu({ path, templates = true }: Props) {
  const language = useLanguage();
  const items = (template: boolean) =>
    formats.map((format) => (
      <MenuItem
        key={format}
        download
        href={`${path}?format=${format}&language=${language}&template=${String(template)}`}
      >
        {t(template ? `imports.template.${format}` : `imports.export.${format}`)}
      </MenuItem>
    ));
  return (
    <Menu
      trigger={
        <Button>
          <Download />
          {t("imports.export")}
        </Button>
      }
    >
      {items(false)}

      {templates && items(true)}
    </Menu>
  );
}
