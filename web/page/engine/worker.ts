// The page's engine. It reaches the core through the public API alone.
import { expose } from "comlink";
import {
  type ChartOption,
  type ChartStyle,
  type Comparison,
  type Description,
  type Frame,
  type Lab,
  load,
  type Measure,
  type Scenario,
} from "../../api/index.ts";
import { holdLifeline } from "../../api/lifeline.ts";
import { keepErrorPaths } from "./errors.ts";
import { cancelJob, type Jobs, runJob } from "./jobs.ts";

/** How long one request may compute, so that the page's next wish is heard soon. */
const sliceMilliseconds = 40;

/** More arrows than this are a blur, and slow to draw. */
const maxEdges = 1000;

export type LiveChart = "error" | "action";

export interface Wishes {
  style: ChartStyle;
  measure: Measure;
  charts: LiveChart[];
}

export interface Picture {
  frame: Frame;
  charts: Partial<Record<LiveChart, ChartOption>>;
}

/** The lab's methods that take and give plain data, and answer at once. */
export type Query = "validate" | "freeze" | "encodeLink" | "decodeLink" | "decodeView" | "draw";

let lab: Lab;
let current: Comparison;

function draw(name: LiveChart, { style, measure }: Wishes): ChartOption {
  return name === "error" ? current.errorChart({ ...style, measure }) : current.actionChart(style);
}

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
    const next = lab.compare(scenario);
    current?.dispose();
    current = next;
    return current.describe();
  },

  /** Moves towards the goal, or stays if there is none, and pictures where the run then is. */
  advance(goal: number | null, wishes: Wishes): Picture {
    if (goal !== null) current.seek(goal, sliceMilliseconds);
    return {
      frame: current.frame({ maxEdges }),
      charts: Object.fromEntries(wishes.charts.map((name) => [name, draw(name, wishes)])),
    };
  },

  draw,

  runJob: (id: number, name: keyof Jobs, request: unknown, listener: (progress: unknown) => void) =>
    runJob(lab, id, name, request, listener),
  cancelJob,
};

export type Service = typeof service;

keepErrorPaths();
expose(service);
