import { areasOf } from "../areas";

export default areasOf(import.meta.glob<Record<string, string>>("./*.json", { eager: true, import: "default" }));
