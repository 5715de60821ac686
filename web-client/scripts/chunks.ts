import { fileURLToPath } from "node:url";
import { normalizePath, type Rolldown } from "vite";

type Graph = Pick<Rolldown.ChunkingContext, "getModuleInfo">;

/** `id`, and all that it imports statically. */
function closureOf(id: string, graph: Graph): Set<string> {
  const ids = new Set([id]);
  for (const each of ids) for (const next of graph.getModuleInfo(each)?.importedIds ?? []) ids.add(next);
  return ids;
}

/**
 * Left alone, the bundler makes a file of each set of modules that the same screens share. That is some fifty files for
 * the editor, each with its own headers and poorly compressed. These groups make it three: `shell`, which every screen
 * needs; `sheet`, the form and all that draws one; and `kit`, the rest, which other screens may want without the form.
 */
export function chunkGroups(): Rolldown.CodeSplittingGroup[] {
  const editorPage = normalizePath(fileURLToPath(new URL("../src/editor/ListPage.tsx", import.meta.url)));
  let editor: Set<string> | undefined;
  const partOfEditor = (id: string, graph: Graph) => {
    editor ??= closureOf(editorPage, graph);
    // A library follows its users into a group, with only those of its files that they use.
    if (!editor.has(id) || id.includes("/node_modules/")) return null;
    return [...closureOf(id, graph)].some((each) => each.includes("/@codemirror/view/")) ? "sheet" : "kit";
  };
  return [
    { name: "shell", tags: ["$initial"], priority: 2 },
    { debugName: "kit", name: (id, graph) => (partOfEditor(id, graph) === "kit" ? "kit" : null), priority: 1 },
    { debugName: "sheet", name: partOfEditor },
  ];
}
