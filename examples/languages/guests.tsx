// A guest list that says who has answered.
type Guest = { name: string; isComing?: boolean };

const count = <T,>(items: T[], test: (item: T) => boolean) => items.filter(test).length;

export function Guests({ guests }: { guests: Guest[] }) {
  const share = count(guests, (guest) => guest.isComing === true) / guests.length;
  return (
    <section aria-label="Guests">
      <h2>Who's coming ({Math.round(share * 100)}%)</h2>
      {guests.map(({ name, isComing }) => (
        <p key={name}>{isComing ? <b>{name}</b> : `${name}?`}</p>
      ))}
    </section>
  );
}
