/** Runs in the page, and gives its address once it is settled. A browser hands over a resize or a key by the next frame. */
export async function untilSettled() {
  await new Promise((resolve) => requestAnimationFrame(resolve));
  const root = document.documentElement;
  await new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look() {
      if (root.hasAttribute("data-settled")) resolve(observer.disconnect());
    }
    observer.observe(root, { attributeFilter: ["data-settled"] });
    look();
  });
  return location.href;
}
