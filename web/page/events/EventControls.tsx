import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { LabError } from "../../api/error.ts";
import type { Channel, Description, RunEvent } from "../../api/index.ts";
import { TextField } from "../controls/TextField.tsx";
import { messageOf } from "../engine/errors.ts";
import { describeEvent } from "../text/events.ts";
import { ended, figure } from "../text/format.ts";
import { readNumber } from "../text/typed.ts";
import { channelNames } from "../text/words.ts";
import { Button, LinkButton } from "../ui/Button.tsx";
import { numbered, SelectField } from "../ui/Select.tsx";
import { bringIntoView } from "../ui/scroll.ts";
import { ChannelFields } from "./ChannelFields.tsx";
import { addEvent, endEvent, now, removeEvent } from "./record.ts";

type Kind = RunEvent["kind"];

function EventForm({ names, methods: [method] }: Description): VNode {
  const [form, setForm] = useState({
    kind: "isolate",
    agent: "0",
    to: "1",
    market: "0",
    by: "5",
    alpha: "",
    beta: method?.usesBeta ? "0" : "",
  });
  const set = (name: keyof typeof form) => (value: string) => setForm({ ...form, [name]: value });
  const choice = (name: keyof typeof form) => ({ value: form[name], onChange: set(name) });
  const [others, setOthers] = useState(new Map<string, string>());
  const declared = method?.parameters ?? [];
  const kinds = {
    isolate: `Isolate a ${names.noun}`.replace("a agent", "an agent"),
    stall: `Stall a ${names.noun}`.replace("a agent", "an agent"),
    cut: "Cut a link",
    retune: declared.length > 0 ? "Change a parameter" : "Change α or β",
    ...(names.markets.length > 0 && { shock: "Shock a market" }),
  };
  const kind = (form.kind in kinds ? form.kind : "isolate") as Kind;
  // What is not a number goes to the core all the same, which says what is wrong with it.
  const number = (text: string) => (text.trim() === "" ? undefined : readNumber(text)) as number;
  const given = declared.flatMap(({ name }) =>
    others.get(name)?.trim() ? [[name, number(others.get(name) ?? "")] as const] : [],
  );
  const parameters = given.length > 0 ? Object.fromEntries(given) : undefined;
  const events = {
    isolate: { kind: "isolate", agent: Number(form.agent) },
    stall: { kind: "stall", agent: Number(form.agent) },
    cut: { kind: "cut", from: Number(form.agent), to: Number(form.to) },
    retune: { kind: "retune", alpha: number(form.alpha), beta: number(form.beta), parameters },
    shock: { kind: "shock", market: Number(form.market), by: number(form.by) },
  } as const;
  const agents = numbered(names.agents);
  const [refusal, setRefusal] = useState<string>();
  function add(): void {
    setRefusal(undefined);
    addEvent(events[kind]).catch((cause) => setRefusal(cause instanceof LabError ? cause.reason : messageOf(cause)));
  }
  return (
    <div class="fields">
      <SelectField wide label="What" value={kind} options={kinds} onChange={set("kind")} />
      {(kind === "isolate" || kind === "stall" || kind === "cut") && (
        <SelectField label={kind === "cut" ? "Sender" : "Who"} options={agents} {...choice("agent")} />
      )}
      {kind === "cut" && <SelectField label="Listener" options={agents} {...choice("to")} />}
      {kind === "retune" && <TextField label="New α" text={form.alpha} placeholder="as it is" onInput={set("alpha")} />}
      {kind === "retune" && <TextField label="New β" text={form.beta} placeholder="as it is" onInput={set("beta")} />}
      {kind === "retune" &&
        declared.map(({ name, symbol }) => (
          <TextField
            key={name}
            label={`New ${symbol}`}
            text={others.get(name) ?? ""}
            placeholder="as it is"
            onInput={(text) => setOthers(new Map(others).set(name, text))}
          />
        ))}
      {kind === "shock" && <SelectField label="Market" options={numbered(names.markets)} {...choice("market")} />}
      {kind === "shock" && <TextField label="Price change" text={form.by} onInput={set("by")} />}
      <Button label="Do it from here on" class="wide" onClick={add} />
      {refusal && (
        <p class="error wide" role="alert" ref={bringIntoView}>
          Not done: {ended(refusal)}
        </p>
      )}
    </div>
  );
}

/** Rewound to before its event, there is nothing to end. */
function EndNow({ index, at }: { index: number; at: number }): VNode | null {
  if (now() < at) return null;
  return <LinkButton label="End now" aria-label={`End now: event ${index + 1}`} onClick={() => endEvent(index)} />;
}

export function EventControls({ description }: { description: Description }): VNode {
  const { scenario, names } = description;
  const [open, setOpen] = useState(false);
  return (
    <div>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>Break things</summary>
        <EventForm {...description} />
        <ChannelFields />
      </details>
      {scenario.channel && !open && (
        <p class="aside">
          {Object.entries(scenario.channel).map(
            ([name, value]) => `${channelNames[name as keyof Channel]} ${figure(value)}. `,
          )}
        </p>
      )}
      {scenario.events && (
        <ol class="events" aria-label="Events">
          {scenario.events.map((event, e, all) => (
            <li key={e} ref={open && e + 1 === all.length ? bringIntoView : undefined}>
              {describeEvent(event, names)}. {event.until === undefined && <EndNow index={e} at={event.at} />}{" "}
              <LinkButton label="Remove" aria-label={`Remove event ${e + 1}`} onClick={() => removeEvent(e)} />
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
