// Follows changes to the site: reloads at the same place, or swaps stylesheets.
(() => {
  let version = document.currentScript.dataset.version;
  const key = "madness-scroll " + location.pathname;

  const saved = sessionStorage.getItem(key);
  if (saved) {
    const [left, top] = JSON.parse(saved);
    const restore = () => scrollTo({ left, top, behavior: "instant" });
    restore();
    addEventListener("load", restore);
    // An error's page may be too short, so the place is kept for the next one.
    if (!document.getElementById("madness-errors")) sessionStorage.removeItem(key);
  }

  // Browsers allow few connections to one host, so the board follows for its frames.
  if (frameElement) return;

  const reload = () => {
    if (!sessionStorage.getItem(key)) sessionStorage.setItem(key, JSON.stringify([scrollX, scrollY]));
    location.reload();
  };

  // The old sheet stays until the new one is in, so nothing flashes.
  const swapStyles = (page) => {
    for (const old of page.querySelectorAll("link[rel~=stylesheet]:not([data-swapped])")) {
      const url = new URL(old.href);
      if (url.origin !== location.origin) continue;
      url.searchParams.set("madness", version);
      const fresh = old.cloneNode();
      fresh.href = url;
      fresh.onload = fresh.onerror = () => old.remove();
      old.dataset.swapped = "";
      old.after(fresh);
    }
    for (const frame of page.querySelectorAll("iframe")) {
      if (frame.contentDocument) swapStyles(frame.contentDocument);
    }
  };

  let events;
  const follow = () => {
    events?.close();
    if (document.hidden && events) return;
    events = new EventSource("/_madness/events?version=" + version);
    events.onmessage = ({ data }) => {
      const [action, next] = data.split(" ");
      version = next;
      action === "styles" ? swapStyles(document) : reload();
    };
  };
  addEventListener("visibilitychange", follow);
  follow();
})();
