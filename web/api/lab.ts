import { type Comparison, type Connectivity, comparison } from "./comparison.ts";
import type { Engine } from "./engine.ts";
import { type Experiments, experiments } from "./experiments.ts";
import { type Files, files } from "./files.ts";
import { handle } from "./handle.ts";
import { toJSON, toText } from "./json.ts";
import { Pool } from "./pool.ts";
import type { FullScenario, Scenario } from "./scenario.ts";
import { type Simulation, type State, simulation } from "./simulation.ts";
import { type Theory, theory } from "./theory.ts";

/** Bad input to any method throws a LabError, and the next call works. */
export interface Lab extends Experiments, Theory, Files {
  readonly kernel: "simd" | "go";
  /** Runs to the stop. */
  run(scenario: Scenario): State;
  create(scenario: Scenario): Simulation;
  compare(scenario: Scenario): Comparison;
  /** Checks a scenario without running it, and fills in the defaults. */
  validate(scenario: Scenario): FullScenario;
  /** Whether, and how soon, the scenario's network connects everyone. */
  connectivity(scenario: Scenario): Connectivity;
  /** The same run, with an explicit game, start and matrices W for the first iterations. */
  freeze(scenario: Scenario, iterations: number): FullScenario;
  /** A URL fragment, "#…". `view` is any JSON to carry along; it never changes the run. */
  encodeLink(scenario: Scenario, view?: unknown): string;
  decodeLink(urlOrFragment: string | URL): FullScenario;
  /** The `view` that a link was made with, or null. */
  decodeView(urlOrFragment: string | URL): unknown;
  /** The size of the engine's memory, which never shrinks. */
  memoryBytes(): number;
}

export function lab(engine: Engine): Lab {
  const ask = <Result>(name: string, scenario: Scenario, ...rest: string[]) =>
    engine.call<Result>(name, toJSON("scenario", scenario), ...rest);
  const open = (link: unknown) =>
    engine.call<{ scenario: FullScenario; view: unknown }>("decodeLink", toText("link", link));
  const pool = new Pool(engine);
  return {
    ...experiments(engine, pool),
    ...theory(engine, pool),
    ...files(engine),
    kernel: engine.kernel,
    run: (scenario) => ask("run", scenario),
    create: (scenario) => simulation(handle(engine, "simulation", ask("create", scenario))),
    compare: (scenario) => comparison(handle(engine, "comparison", ask("compare", scenario))),
    validate: (scenario) => ask("validate", scenario),
    connectivity: (scenario) => ask("connectivity", scenario),
    freeze: (scenario, iterations) => ask("freeze", scenario, toJSON("iterations", { iterations })),
    encodeLink: (scenario, view) => ask("encodeLink", scenario, ...(view === undefined ? [] : [toJSON("view", view)])),
    decodeLink: (link) => open(link).scenario,
    decodeView: (link) => open(link).view,
    memoryBytes: engine.memoryBytes,
  };
}
