import { parcelsOf } from "./outbox";
import { hearOtherTabs, otherTabs, thisTab, whenGone } from "./tabs";

/** Has this tab send the edits that any other leaves behind, now or later, until the returned function is called. */
export function careForOrphans(account: string): () => void {
  let caring = true;
  const outlive = async (tab: string) => {
    await whenGone(tab);
    if (!caring || !(await parcelsOf(account)).some((parcel) => parcel.tab === tab)) return;
    const { inherit } = await import("../sync/openLists");
    await inherit(account, (parcel) => parcel.tab === tab);
  };
  const survey = async () => {
    const [own, others, parcels] = await Promise.all([thisTab(), otherTabs(), parcelsOf(account)]);
    const tabs = new Set([...others, ...parcels.map(({ tab }) => tab)]);
    await Promise.all([...tabs].filter((tab) => tab !== own).map(outlive));
  };
  // What cannot be taken over now stays in the outbox, for the next page that loads.
  const leave = () => undefined;
  survey().catch(leave);
  const stop = hearOtherTabs((news) => {
    if (news.type === "opened") outlive(news.tab).catch(leave);
  });
  return () => {
    caring = false;
    stop();
  };
}
