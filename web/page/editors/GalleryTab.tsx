import type { VNode } from "preact";
import { ApplyButton } from "../controls/ApplyButton.tsx";
import { setUpWhole } from "../state/fit.ts";
import { replacePart } from "../state/parts.ts";
import { playing } from "../state/transport.ts";
import { prefersStillness } from "../ui/scroll.ts";
import { GameFrame } from "./GameFrame.tsx";
import { type Card, subjects } from "./gallery.ts";

async function open({ scenario, whole }: Card): Promise<void> {
  if (whole) {
    await setUpWhole(scenario, ["game"]);
    playing.value = !prefersStillness();
  } else {
    await replacePart({ game: scenario.game });
  }
}

export function Gallery(): VNode {
  return (
    <GameFrame>
      {Object.entries(subjects).map(([subject, cards]) => (
        <section key={subject} class="cards gallery" aria-label={subject}>
          <h3>{subject}</h3>
          {cards.map((card) => (
            <ApplyButton key={card.title} apply={() => open(card)}>
              <strong>{card.title}</strong> <span>{card.text}</span> <cite>{card.source}</cite>
              {card.published && <small>Published solution: {card.published.join(", ")}</small>}
            </ApplyButton>
          ))}
        </section>
      ))}
    </GameFrame>
  );
}
