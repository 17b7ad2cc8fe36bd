// Draws the marks over the mock's frame. Nothing is put inside it, so its layout and styles stay as drawn.
(() => {
  const frame = document.querySelector("iframe");
  const boxes = document.getElementById("boxes");
  const filter = document.querySelector("form");
  const rows = [...document.querySelectorAll("#marks li")];
  const marked = "[data-madness-marks]";
  const rowsOf = (element) => element.dataset.madnessMarks.split(" ").map((number) => rows[number]).filter(Boolean);
  const elementsOf = (row) => [...frame.contentDocument.querySelectorAll(`[data-madness-marks~="${row.dataset.number}"]`)];

  const add = (tag, row, style) => {
    const added = boxes.appendChild(document.createElement(tag));
    added.dataset.sort = row.dataset.sort;
    added.classList.toggle("chosen", row.classList.contains("chosen"));
    for (const [name, pixels] of Object.entries(style)) added.style[name] = pixels + "px";
    return added;
  };

  // A line's number sits beside its box, or below those that are there already.
  const label = (row, { left, top }, labels) => {
    const text = row.querySelector(".line").textContent;
    const { sort } = row.dataset;
    const width = text.length * 7 + 7;
    const own = { text, sort, width, left: Math.max(left - width, 0), top };
    for (const other of labels.toSorted((a, b) => a.top - b.top)) {
      const sharesColumn = other.left < own.left + own.width && own.left < other.left + other.width;
      const meets = sharesColumn && Math.abs(other.top - own.top) < 13;
      if (meets && other.text === text && other.sort === sort) return;
      if (meets) own.top = other.top + 13;
    }
    labels.push(own);
    add("span", row, { left: own.left, top: own.top }).textContent = text;
  };

  const draw = () => {
    const seen = new Set();
    const labels = [];
    boxes.replaceChildren();
    for (const element of frame.contentDocument?.querySelectorAll(marked) ?? []) {
      const { left, top, width, height, bottom } = element.getBoundingClientRect();
      if (width + height === 0) continue;
      for (const row of rowsOf(element)) {
        seen.add(row);
        if (row.hidden || bottom < 0 || top > frame.clientHeight) continue;
        add("div", row, { left, top, width, height });
        label(row, { left, top }, labels);
      }
    }
    for (const row of rows) row.classList.toggle("unseen", !seen.has(row));
  };

  const choose = (chosen) => {
    for (const row of rows) row.classList.toggle("chosen", chosen.includes(row));
    draw();
  };

  for (const row of rows) {
    row.onfocus = () => {
      elementsOf(row)[0]?.scrollIntoView({ block: "center", behavior: "instant" });
      choose([row]);
    };
  }

  // A click in the mock finds its rows, and follows no link.
  const pick = (event) => {
    if (event.target.closest("a[href], [type=submit]")) event.preventDefault();
    const element = event.target.closest(marked);
    const chosen = element ? rowsOf(element).filter((row) => !row.hidden) : [];
    chosen[0]?.scrollIntoView({ block: "center" });
    choose(chosen);
  };

  const applyFilter = () => {
    for (const row of rows) row.hidden = !filter.elements[row.dataset.sort].checked;
    draw();
  };

  const watch = () => {
    const page = frame.contentDocument;
    if (!page?.documentElement) return;
    page.addEventListener("click", pick, true);
    for (const change of ["scroll", "load", "transitionend", "animationend"]) page.addEventListener(change, draw, true);
    frame.contentWindow.addEventListener("resize", draw);
    new ResizeObserver(draw).observe(page.documentElement);
    applyFilter();
  };

  filter.onchange = applyFilter;
  frame.addEventListener("load", watch);
  watch();
})();
