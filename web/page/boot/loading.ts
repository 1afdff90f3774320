// The shell's loading screen, which stands until the page has something to show.

const part = <Part extends HTMLElement>(id: string) => document.getElementById(id) as Part | null;

export function showProgress(fraction: number): void {
  part("loading-progress")?.setAttribute("value", String(fraction));
}

export function showFailure(cause: unknown): void {
  part("loading-progress")?.remove();
  const message = part("loading-message");
  if (!message) return;
  const advice =
    location.protocol === "file:"
      ? "Without a web server, open dnehb-standalone.html in a current browser."
      : "Check your connection and reload the page.";
  message.setAttribute("role", "alert");
  message.textContent = `The lab could not start: ${cause instanceof Error ? cause.message : cause}. ${advice}`;
}

export function endLoading(): void {
  part("loading")?.remove();
}
