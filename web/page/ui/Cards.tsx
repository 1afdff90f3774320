import type { VNode } from "preact";

interface Card {
  title: string;
  text: string;
  open(): void;
}

/** A choice among a few things, each with a line on what it is. */
export function Cards({ lead, cards }: { lead: string; cards: Card[] }): VNode {
  return (
    <div class="cards">
      <p>{lead}</p>
      {cards.map(({ title, text, open }) => (
        <button key={title} type="button" onClick={open}>
          <strong>{title}</strong> <span>{text}</span>
        </button>
      ))}
    </div>
  );
}
