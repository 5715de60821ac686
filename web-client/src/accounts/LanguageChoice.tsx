import { useMutation } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { MenuSection } from "react-aria-components";
import { Button } from "../design/Button";
import { MenuItem } from "../design/Menu";
import { Notice } from "../design/Notice";
import { t } from "../i18n";
import { chooseLanguage, useLanguage } from "../i18n/choice";
import { languageCodes, languages, type Language } from "../i18n/languages";

export function useLanguageSwitch() {
  return useMutation({ mutationFn: chooseLanguage, networkMode: "always" });
}

export function LanguageFailed() {
  return <Notice tone="bad">{t("common.languageFailed")}</Notice>;
}

export function LanguageButtons() {
  const current = useLanguage();
  const switching = useLanguageSwitch();
  return (
    <>
      <div className="cluster languages" role="group" aria-label={t("common.language")}>
        {languageCodes.map((code) => (
          <Button key={code} variant="quiet" aria-pressed={code === current} onPress={() => switching.mutate(code)}>
            <span lang={code}>{languages[code].name}</span>
          </Button>
        ))}
      </div>
      {switching.isError && <LanguageFailed />}
    </>
  );
}

export function LanguageMenuSection({ onChoose }: { onChoose: (language: Language) => void }) {
  const current = useLanguage();
  return (
    <MenuSection
      className="language-menu"
      aria-label={t("common.language")}
      selectionMode="single"
      selectedKeys={[current]}
    >
      {languageCodes.map((code) => (
        <MenuItem key={code} id={code} textValue={languages[code].name} onAction={() => onChoose(code)}>
          <Check />
          <span lang={code}>{languages[code].name}</span>
        </MenuItem>
      ))}
    </MenuSection>
  );
}
