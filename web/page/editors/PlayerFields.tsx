import type { VNode } from "preact";
import type { LabError } from "../../api/error.ts";
import { TextField } from "../controls/TextField.tsx";
import { capital } from "../text/format.ts";
import { CrossButton } from "../ui/Button.tsx";
import { SelectField } from "../ui/Select.tsx";

export interface PlayerTexts {
  name: string;
  count: string;
  vars: string;
  aim: "cost" | "payoff";
  formula: string;
}

export function nextPlayer(players: PlayerTexts[]): PlayerTexts {
  const [own, aim] = [`x${players.length + 1}`, players.at(-1)?.aim ?? "cost"];
  return { name: "", count: "", vars: own, aim, formula: `${aim === "payoff" ? "-" : ""}${own}^2` };
}

const aims = { cost: "Minimises", payoff: "Maximises" };

interface Props {
  place: number;
  player: PlayerTexts;
  reading: string | undefined;
  error: LabError | undefined;
  /** null removes it. */
  onChange(player: PlayerTexts | null): void;
}

export function PlayerFields({ place, player, reading, error, onChange }: Props): VNode {
  const set = (field: keyof PlayerTexts) => (text: string) => onChange({ ...player, [field]: text });
  const at = (field: RegExp) => (field.test(error?.path ?? "") ? error : undefined);
  return (
    <fieldset class="editor-row player" aria-label={`Player ${place + 1}`}>
      <TextField label="Name" text={player.name} placeholder={`Player ${place + 1}`} onInput={set("name")} />
      <TextField label="How many" text={player.count} placeholder="one" onInput={set("count")} error={at(/\.count/)} />
      <TextField label="Variables" text={player.vars} onInput={set("vars")} error={at(/\.vars/)} />
      <SelectField label="Aim" value={player.aim} options={aims} onChange={set("aim")} />
      <TextField
        label={capital(player.aim)}
        text={player.formula}
        onInput={set("formula")}
        error={at(/\.(cost|payoff)/)}
        readings={[reading]}
      />
      <CrossButton label={`Remove player ${place + 1}`} onClick={() => onChange(null)} />
    </fieldset>
  );
}
