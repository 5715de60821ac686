import en from "./labels/en.json";
import es from "./labels/es.json";
import ptBR from "./labels/pt-BR.json";

const labels: Partial<Record<string, typeof en>> = { en, es, "pt-BR": ptBR };

/** The 204a's printed labels, in the language of the form to which it is attached. */
export function attachmentLabels(language: string): typeof en {
  return labels[language] ?? en;
}
