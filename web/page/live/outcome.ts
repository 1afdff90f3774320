import type { Description, State, Stop } from "../../api/index.ts";
import type { Run } from "../state/run.ts";
import { describeEvent, holdsAt } from "../text/events.ts";
import { capital, count, figure, listed, percent, whole } from "../text/format.ts";
import { hasMomentum } from "./captions.ts";

interface Outcome {
  tone: "neutral" | "good" | "bad";
  headline: string;
  /** What happened, and what to try. */
  detail: string;
  /** The stop rule fired on the way: under this one, the run goes on. */
  goOn?: Stop;
}

const mostNamed = 4;

/** More of its own steps than this from a kink, a run has not reached it. */
const chatterSteps = 10;

function rivalResult({ status, iteration, early, floor }: State): string {
  if (floor) return `settles ${percent(floor)} off`;
  if (early) return `stops early, after ${whole(iteration)}`;
  return {
    running: "is not there yet",
    converged: `needs ${whole(iteration)}`,
    "false-consensus": "ends in false consensus",
    diverged: `diverges after ${whole(iteration)}`,
    "max-iterations": "runs out of iterations",
  }[status];
}

function divergenceAdvice({ description, frame: { runs } }: Run): string {
  const { algorithms, methods, unmet, scenario } = description;
  const [lead, rolling] = [methods[0], hasMomentum(description, 0)];
  if (unmet[0]?.length && !lead?.theorem)
    return `Try a smaller step size α. If none helps: the method is not made for this, as ${listed(unmet[0])}.`;
  if (lead?.name === "rule") return "Try a smaller step size α. If none helps, check the rule’s signs.";
  const sameStep = (i: number) => String(algorithms[i]?.alpha) === String(algorithms[0]?.alpha);
  const plain = runs[methods.findIndex(({ theorem, usesBeta }, i) => theorem && !usesBeta && sameStep(i))];
  if (scenario.channel?.delay || scenario.channel?.jitter)
    return rolling
      ? "Old news makes momentum and long steps overshoot: try a smaller β or α."
      : "Old news makes long steps overshoot: try a smaller α.";
  if (!rolling || plain?.status === "diverged") {
    return "The steps overshoot, even without momentum: try a smaller step size α. If none helps, see under Theory whether the game is monotone.";
  }
  return plain?.status === "converged"
    ? "Without momentum the same run converges: try a smaller momentum β, or a network that mixes better."
    : "Try a smaller momentum β first, then a smaller step size α.";
}

function domainAdvice(description: Description, { iteration, failure }: State): string {
  if (failure?.startsWith("in the rule"))
    return "Look for a division by 0, or a root or logarithm of a negative number: k counts from 0.";
  if (iteration === 0) return "Choose first guesses inside the domain: bounds do not move them.";
  if (!hasMomentum(description, 0))
    return description.bounded
      ? "Bounds hold a player’s own action, but not the guesses of it: try a smaller α, or a bound further from the edge."
      : "Try bounds, other first guesses, or a smaller α.";
  return description.bounded
    ? "Bounds hold a player’s own action, but momentum can carry the guesses past them: try a smaller β, or a bound further from the edge."
    : "Try bounds, other first guesses, or a smaller α and β.";
}

function limitAdvice({ connectivity, scenario, names }: Description, { iteration }: State): string {
  if (scenario.stop.rule === "none") return "No stop rule is set.";
  const outage = scenario.events?.findLast((event) => event.kind === "isolate" && holdsAt(event, iteration));
  const stalled = scenario.events?.findLast((event) => event.kind === "stall" && holdsAt(event, iteration));
  if (stalled) return `${describeEvent(stalled, names)}, so its own action never moves. End that, under Break things.`;
  if (outage)
    return `${describeEvent(outage, names)}, so the ${names.noun}s cannot all agree. End that, under Break things.`;
  if (scenario.events?.some(({ at, until = at }) => until >= iteration))
    return "The stop rule waits for an event that comes after the limit.";
  const cut = scenario.events?.some((event) => event.kind === "cut" && holdsAt(event, iteration));
  if (cut) return "A link is still cut, which may have split the network. Restore it, or try a higher iteration limit.";
  if (connectivity.window === 0 && connectivity.measured)
    return "The graphs that were examined do not connect everyone: try a network with more edges.";
  return connectivity.window === 0
    ? "The network never connects everyone, so no number of iterations would do."
    : "Try a larger step size α if the error is still falling, a smaller one if it is not, or a higher iteration limit.";
}

function howFar({ off, residual, equilibria }: State): string {
  if (off === null) return `at a residual of ${figure(residual, 2)}`;
  const goal = equilibria.length > 1 ? "the nearest Nash equilibrium" : "the Nash equilibrium";
  if (off === 0) return `exactly at ${goal}`;
  return off < 1e-5 ? `within 0.001% of ${goal}` : `${percent(off)} off ${goal}`;
}

/** A rule that fires only within 0.01% of the equilibrium. */
function stricter({ scenario: { stop } }: Description, { distance, off, iteration }: State): Stop {
  const tolerance = Number(((1e-4 * (distance ?? 1)) / (off ?? 1)).toPrecision(1));
  const maxIterations = Math.min(1e7, Math.max(stop.maxIterations, 4 * iteration));
  return { rule: "distance", tolerance: Math.min(stop.tolerance, tolerance), maxIterations };
}

function falseStop(description: Description, lead: State, after: string): Outcome {
  const { noun, agents } = description.names;
  const { objection, off } = lead;
  if (objection || off === null) {
    const amount = objection?.gain.amount ?? 0;
    const gain = amount > 0 && Number.isFinite(amount) ? `gains ${figure(amount)}` : "gains";
    return {
      tone: "bad",
      headline: `Came to rest ${after}`,
      detail: objection
        ? `This is no equilibrium: small steps no longer help, but ${agents[objection.agent]} ${gain} by a larger move.`
        : "The gradients have all but vanished, but no equilibrium was found near here.",
    };
  }
  const onItsWay = off <= 0.01;
  const stalled = description.scenario.events?.some(
    (event) => event.kind === "stall" && holdsAt(event, lead.iteration),
  );
  const advice = stalled
    ? ` A stalled ${noun} keeps its old guesses, and pulls everyone towards them.`
    : description.methods[0]?.name === "rule"
      ? " Try a larger step size α, and check that the rule rests only at an equilibrium."
      : " Try a larger step size α.";
  return {
    tone: onItsWay ? "neutral" : "bad",
    headline: `False consensus ${after}`,
    detail: `The ${noun}s agree with each other, so the stop rule fired, ${onItsWay ? "when the actions were only" : "but the actions are still"} ${howFar(lead)}.${onItsWay ? "" : advice}`,
    goOn: description.solved ? stricter(description, lead) : undefined,
  };
}

/** Says in plain words where the scenario's own method stands. */
export function outcome(run: Run, lead: State, moving: boolean): Outcome {
  const { description, frame } = run;
  const { noun, agents } = description.names;
  const after = `after ${count(lead.iteration, "iteration")}`;
  const away = howFar(lead);
  if (lead.failure) {
    return {
      tone: "bad",
      headline: `Stopped ${after}`,
      detail: `${capital(lead.failure)}. ${domainAdvice(description, lead)}`,
    };
  }
  if (lead.floor && !lead.early) {
    const { quantum, noise, gradientNoise } = description.scenario.channel ?? {};
    const causes = listed([quantum && "rounding", (noise || gradientNoise) && "noise"].flatMap((cause) => cause || []));
    return {
      tone: "neutral",
      headline: `Settles about ${percent(Number(lead.floor.toPrecision(1)))} from the equilibrium`,
      detail: `With exact numbers it would be nearer by now, so the cause is the ${causes}, and more iterations will not help${description.scenario.algorithm.rule ? ", unless the rule’s steps shrink with k" : ""}.`,
    };
  }
  if (lead.early) {
    return {
      tone: "bad",
      headline: `Stopped early, ${after}`,
      detail: `The stop rule fired, but the actions are still ${away}. Try a smaller tolerance, or go on.`,
      goOn: description.solved ? stricter(description, lead) : undefined,
    };
  }
  switch (lead.status) {
    case "running":
      return {
        tone: "neutral",
        headline: `${moving ? "Running" : "Paused"} at iteration ${whole(lead.iteration)}`,
        detail: `${count(agents.length, noun)} each guess what all the others do, ${description.methods[0]?.theorem ? "average with" : "learn from"} those they hear, and adjust their own choice. The actions are ${away}.`,
      };
    case "converged": {
      const rivals = frame.runs.map((state, i) => `${description.methods[i]?.title} ${rivalResult(state)}`).slice(1);
      const named =
        rivals.slice(0, mostNamed).join("; ") + (rivals.length > mostNamed ? "; see the chart for the rest" : "");
      return {
        tone: "good",
        headline: `Converged ${after}`,
        detail: `The actions are ${away}.${named && ` ${named}.`}`,
      };
    }
    case "false-consensus":
      return falseStop(description, lead, after);
    case "diverged":
      return {
        tone: "bad",
        headline: `Diverged ${after}`,
        detail: `The guesses grew past 10¹². ${divergenceAdvice(run)}`,
      };
    case "max-iterations":
      if (lead.chatters && lead.distance !== null && lead.distance < chatterSteps * lead.stateDifference) {
        return {
          tone: "bad",
          headline: `Still chattering ${after}`,
          detail: `The actions are ${away}. A smaller step size α makes the chatter smaller, but does not end it.`,
        };
      }
      return {
        tone: description.scenario.stop.rule === "none" ? "neutral" : "bad",
        headline: `Stopped at the limit of ${count(lead.iteration, "iteration")}`,
        detail: `The actions are ${away}. ${limitAdvice(description, lead)}`,
      };
  }
}

export function fails({ status, early }: State, { rule }: Stop): boolean {
  return (
    early === true ||
    status === "diverged" ||
    status === "false-consensus" ||
    (status === "max-iterations" && rule !== "none")
  );
}

/** So far off, so late, that waiting is not worth it. */
export function crawls({ status, iteration, off }: State): boolean {
  const allowed =
    iteration >= 5000 ? 0.01 : iteration >= 1000 ? 0.3 : iteration >= 100 ? 0.85 : Number.POSITIVE_INFINITY;
  return status !== "converged" && (off ?? 0) > allowed;
}
