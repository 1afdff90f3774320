// The page's engine. It reaches the core through the public API alone.
import { expose } from "comlink";
import { type Description, type Lab, load, type Scenario } from "../../api/index.ts";
import { holdLifeline } from "../../api/lifeline.ts";
import { keepErrorPaths } from "./errors.ts";
import { cancelJob, type Jobs, runJob } from "./jobs.ts";
import { type LiveChart, Stage, type Wishes } from "./stage.ts";

/** The lab's methods that take and give plain data, and answer at once. */
export type Query = "validate" | "freeze" | "encodeLink" | "decodeLink" | "decodeView" | "draw";

let lab: Lab;
let stage: Stage;

const service = {
  async start(engineURL: string, onProgress: (fraction: number) => void): Promise<string | undefined> {
    lab = await load({ engineURL, onProgress });
    return holdLifeline();
  },

  query(name: Query, args: unknown[]): unknown {
    return Reflect.apply(lab[name], lab, args);
  },

  /** Replaces the run on show, unless the scenario is refused. */
  open(scenario: Scenario): Description {
    const next = new Stage(lab, scenario);
    stage?.dispose();
    stage = next;
    return stage.description;
  },

  advance: (goal: number | null, wishes: Wishes) => stage.advance(goal, wishes),
  draw: (name: LiveChart, wishes: Wishes) => stage.draw(name, wishes),

  runJob: (id: number, name: keyof Jobs, request: unknown, listener: (progress: unknown) => void) =>
    runJob(lab, id, name, request, listener),
  cancelJob,
};

export type Service = typeof service;

keepErrorPaths();
expose(service);
