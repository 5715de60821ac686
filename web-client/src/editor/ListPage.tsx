import { Page } from "../design/Page";

export default function ListPage({ list }: { incident: string; period: string; list: string }) {
  return <Page title={list} />;
}
