// <html data-settled> says that the page has nothing left to do: no call to the engine, no play, no address to write and
// nothing to draw. Whatever puts work off does so through this file, which takes the mark away at once.
import { options } from "preact";

const unfinished = new Set<() => void>();
let [frame, task] = [0, 0];

const mark = (settled: boolean) => document.documentElement.toggleAttribute("data-settled", settled);

/** Unsettles the page until the function that it returns is called. */
export function beginWork(): () => void {
  function end(): void {
    if (!unfinished.delete(end) || unfinished.size > 0) return;
    // Sizes are observed in the next frame, and Preact's effects run just after it. Either may begin more.
    frame = requestAnimationFrame(() => {
      task = window.setTimeout(() => mark(true));
    });
  }
  unfinished.add(end);
  cancelAnimationFrame(frame);
  clearTimeout(task);
  mark(false);
  return end;
}

export const asWork = <Result>(work: Promise<Result>): Promise<Result> => work.finally(beginWork());

/** Does work after a delay, unless the function that it returns is called first. */
export function later(work: () => unknown, delay: number): () => void {
  const end = beginWork();
  const timer = setTimeout(() => Promise.resolve().then(work).finally(end), delay);
  return () => {
    clearTimeout(timer);
    end();
  };
}

options.debounceRendering = (render) => void asWork(Promise.resolve().then(render));
