import "./record.css";

/** A hash or a fingerprint, in fours to be read aloud. It is copied with no spaces. */
export function Digits({ value }: { value: string }) {
  return (
    <code className="digits">
      {value.match(/.{1,4}/g)?.map((group, index) => (
        <span key={index}>{group}</span>
      ))}
    </code>
  );
}
