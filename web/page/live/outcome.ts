import type { Description, State } from "../../api/index.ts";
import { describeEvent, holdsAt } from "../events/record.ts";
import type { Run } from "../state/run.ts";
import { capital, count, figure, whole } from "../ui/format.ts";
import { methodNames } from "../ui/words.ts";

export interface Outcome {
  tone: "neutral" | "good" | "bad";
  headline: string;
  /** What happened, and what to try. */
  detail: string;
}

function rivalResult({ status, iteration, early }: State): string {
  if (early) return `stops early, after ${whole(iteration)}`;
  return {
    running: "is still running",
    converged: `needs ${whole(iteration)}`,
    "false-consensus": "ends in false consensus",
    diverged: `diverges after ${whole(iteration)}`,
    "max-iterations": "runs out of iterations",
  }[status];
}

function divergenceAdvice({ description: { algorithms }, frame: { runs } }: Run): string {
  const plain = runs[algorithms.findIndex(({ name }) => name === "dne")];
  if (algorithms[0]?.name !== "dne-hb" || plain?.status === "diverged") {
    return "The steps overshoot, even without momentum: try a smaller step size α. If none helps, see under Theory whether the game is monotone.";
  }
  return plain?.status === "converged"
    ? "Without momentum the same run converges: try a smaller momentum β, or a network that mixes better."
    : "Try a smaller momentum β first, then a smaller step size α.";
}

function domainAdvice({ bounded }: Description, { iteration }: State): string {
  if (iteration === 0) return "Choose first guesses inside the domain: bounds do not move them.";
  return bounded
    ? "Bounds hold a player’s own action, but momentum can carry the guesses past them: try a smaller β, or a bound further from the edge."
    : "Try bounds, other first guesses, or a smaller α and β.";
}

function limitAdvice({ connectivity, scenario, names }: Description, { iteration }: State): string {
  if (scenario.stop.rule === "none") return "No stop rule is set.";
  const outage = scenario.events?.findLast((event) => event.kind === "isolate" && holdsAt(event, iteration));
  if (outage)
    return `${describeEvent(outage, names)}, so the ${names.noun}s cannot all agree. End that, under Break things.`;
  if (scenario.events?.some(({ at, until = at }) => until >= iteration))
    return "The stop rule waits for an event that comes after the limit.";
  const cut = scenario.events?.some((event) => event.kind === "cut" && holdsAt(event, iteration));
  if (cut) return "A link is still cut, which may have split the network. Restore it, or try a higher iteration limit.";
  return connectivity.window === 0
    ? "The network never connects everyone, so no number of iterations would do."
    : "Try a larger step size α if the error is still falling, a smaller one if it is not, or a higher iteration limit.";
}

/** Says in plain words where the scenario's own method stands. */
export function outcome(run: Run, lead: State, moving: boolean): Outcome {
  const { description, frame } = run;
  const { noun, agents } = description.names;
  const after = `after ${count(lead.iteration, "iteration")}`;
  const away = description.solved
    ? `${figure(lead.distance, 2)} from the Nash equilibrium`
    : `at a residual of ${figure(lead.residual, 2)}`;
  if (lead.failure) {
    return {
      tone: "bad",
      headline: `Stopped ${after}`,
      detail: `${capital(lead.failure)}. ${domainAdvice(description, lead)}`,
    };
  }
  if (lead.early) {
    return {
      tone: "bad",
      headline: `Stopped early, ${after}`,
      detail: `The stop rule fired, but the actions are still ${away}. Try a smaller tolerance, or stop on the distance.`,
    };
  }
  switch (lead.status) {
    case "running":
      return {
        tone: "neutral",
        headline: `${moving ? "Running" : "Paused"} at iteration ${whole(lead.iteration)}`,
        detail: `${count(agents.length, noun)} each guess what all the others do, average with those they hear, and adjust their own choice. They are ${away}.`,
      };
    case "converged": {
      const rivals = frame.runs.map(
        (state, i) => `${methodNames[description.algorithms[i]?.name ?? "dne"]} ${rivalResult(state)}`,
      );
      return {
        tone: description.solved ? "good" : "neutral",
        headline: `${description.solved ? "Converged" : "Came to rest"} ${after}`,
        detail: `The actions are ${away}. ${rivals.slice(1).join("; ")}.`,
      };
    }
    case "false-consensus":
      return {
        tone: "bad",
        headline: `False consensus ${after}`,
        detail: `The ${noun}s agree with each other, so the stop rule fired, but they are still ${away}. Try a larger step size α, or stop on the distance.`,
      };
    case "diverged":
      return {
        tone: "bad",
        headline: `Diverged ${after}`,
        detail: `The guesses grew past 10¹². ${divergenceAdvice(run)}`,
      };
    case "max-iterations":
      return {
        tone: description.scenario.stop.rule === "none" ? "neutral" : "bad",
        headline: `Stopped at the limit of ${count(lead.iteration, "iteration")}`,
        detail: `The actions are ${away}. ${limitAdvice(description, lead)}`,
      };
  }
}

/** What must be said of this game whatever the run does. */
export function caveat({ bounded }: Description, { note }: State): string {
  const beyond = bounded ? "Bounds go beyond the paper: its theorem does not cover them." : "";
  return note ? `${capital(note)}. ${beyond}` : beyond;
}
