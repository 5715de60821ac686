const filesOf = (page: Document) =>
  [...page.querySelectorAll("script[src], link[rel=stylesheet]")].map(
    (element) => element.getAttribute("src") ?? element.getAttribute("href"),
  );

/** Whether the server now has another build of this page. Their files' names hold their hashes. */
export async function isOutdated(): Promise<boolean> {
  try {
    const answer = await fetch(location.pathname, { headers: { Accept: "text/html" } });
    const theirs = filesOf(new DOMParser().parseFromString(await answer.text(), "text/html"));
    const ours = filesOf(document);
    return answer.ok && theirs.some((file) => !ours.includes(file));
  } catch {
    return false;
  }
}
