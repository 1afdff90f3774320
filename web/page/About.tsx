import type { VNode } from "preact";
import { Dialog } from "./controls/Dialog.tsx";

const beside = (file: string, words: string) => (
  <a href={file} target="_blank" rel="noopener">
    {words}
  </a>
);

export function About(): VNode {
  return (
    <Dialog title="About dnehb">
      <div class="about">
        <p>
          This lab shows how selfish agents find a Nash equilibrium when each hears only its neighbours on a changing,
          directed network. You can watch them, change the game, the method or the network, and pass any run on as a
          link.
        </p>
        <p>
          The method, DNE-HB, is from D. T. A. Nguyen, D. T. Nguyen and A. Nedić,{" "}
          <cite>
            Geometric Convergence of Distributed Heavy-Ball Nash Equilibrium Algorithm over Time-Varying Digraphs with
            Unconstrained Actions
          </cite>
          .
        </p>
        {location.protocol !== "file:" && (
          <>
            <p>
              {beside("manual/contents.html", "The manual")} · {beside("LICENSE.txt", "MIT licence")} ·{" "}
              {beside("THIRD-PARTY-NOTICES.txt", "Software included")}
            </p>
            <p class="aside">
              Everything is computed in your browser. After one visit over https the lab usually works offline, but
              Safari deletes that copy after seven days without a visit.{" "}
              <a href="dnehb-standalone.html" download>
                The lab as one file
              </a>{" "}
              keeps for good.
            </p>
          </>
        )}
      </div>
    </Dialog>
  );
}
