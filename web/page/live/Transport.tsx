import type { VNode } from "preact";
import { goal, run, theEnd } from "../state/run.ts";
import { flatOut, pause, play, playing, seek, speed, speeds, step } from "../state/transport.ts";
import { describeEvent } from "../text/events.ts";
import { whole } from "../text/format.ts";
import { Button } from "../ui/Button.tsx";
import { Select } from "../ui/Select.tsx";
import { barOf, clockOf } from "./captions.ts";

const speedNames = Object.fromEntries(
  speeds.map((pace) => [`${pace}/s`, pace === flatOut ? "Flat out" : `${whole(pace)} a second`]),
);

/** The timeline's length while the run's end is unknown. */
const horizon = (furthest: number) => Math.max(1000, 2 ** Math.ceil(Math.log2(furthest / 1000)) * 1000);

function Timeline(): VNode | null {
  if (!run.value) return null;
  const { frame, furthest, endKnown, description } = run.value;
  const events = description.scenario.events ?? [];
  const length = endKnown ? furthest : horizon(Math.max(furthest, ...events.map(({ at, until }) => until ?? at)));
  const clock = clockOf(frame);
  const heading = playing.value || goal.value === theEnd ? null : goal.value;
  return (
    <div class="timeline">
      <div class="track">
        <input
          type="range"
          aria-label="Timeline"
          min={0}
          max={length}
          value={heading ?? frame.iteration}
          onInput={(event) => seek(event.currentTarget.valueAsNumber)}
        />
        {events.map((event, e) => {
          const bar = barOf(event, frame.iteration, length);
          return (
            bar && (
              <span
                key={e}
                class="event-mark"
                title={describeEvent(event, description.names)}
                style={{ left: `${100 * bar.start}%`, width: `${100 * bar.width}%` }}
              />
            )
          );
        })}
      </div>
      <span class="clock">
        <i>k</i> = {whole(clock.own)}
        {clock.rivals && <small> rivals {whole(clock.rivals)}</small>}
      </span>
    </div>
  );
}

export function Transport(): VNode {
  // A long run to the end can be paused too.
  const moving = playing.value || goal.value === theEnd;
  return (
    <>
      <Button primary label={moving ? "Pause" : "Play"} onClick={moving ? pause : play} />
      <Button label="◂" aria-label="Step back" title="Step back" onClick={() => step(-1)} />
      <Button label="Step" onClick={() => step(1)} />
      <Button label="Run to end" onClick={() => seek(theEnd)} />
      <Button label="Reset" onClick={() => seek(0)} />
      <Select
        label="Speed"
        value={`${speed.value}/s`}
        options={speedNames}
        onChange={(pace) => {
          speed.value = Number.parseFloat(pace);
        }}
      />
      <Timeline />
    </>
  );
}
