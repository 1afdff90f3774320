import type { Lab, Scenario, Simulation, State } from "../../api/index.ts";

const mostRows = 20_000;
const mostCells = 1_000_000;

/** Steps to the stop, and now and then lets the worker answer the page. */
async function walk(sim: Simulation, stride: number, visit: (state: State) => void): Promise<State> {
  let breathed = performance.now();
  for (let state = sim.seek(0); ; state = sim.step(stride)) {
    visit(state);
    if (state.status !== "running") return state;
    if (performance.now() - breathed > 30) {
      await new Promise((resume) => setTimeout(resume));
      breathed = performance.now();
    }
  }
}

/** A whole run as rows of iteration, the four measures and the actions. A long run gives every n-th row. */
export async function trajectory(lab: Lab, scenario: Scenario): Promise<(number | null)[][]> {
  const sim = lab.create(scenario);
  try {
    const width = sim.state().actions.length;
    const end = await walk(sim, Math.ceil(2e7 / width ** 2), () => {});
    const rows: (number | null)[][] = [];
    const stride = Math.max(1, Math.ceil(end.iteration / Math.min(mostRows, mostCells / width)));
    await walk(sim, stride, (at) =>
      rows.push([at.iteration, at.consensusError, at.distance, at.residual, at.stateDifference, ...at.actions]),
    );
    return rows;
  } finally {
    sim.dispose();
  }
}
