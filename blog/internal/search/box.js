// The search box: its field, its keys and its list of results. Package outline names the page's parts.
(() => {
  const root = new URL(".", document.currentScript.src).href;
  const part = "data-madness-search";
  const parts = name => [...document.querySelectorAll(`[${part}=${name}]`)];
  const outOfSight = ";display:none!important";
  const pageSize = 10;
  const pause = 80; // milliseconds after a key, so that a fast typist fetches less

  // bare is the drawing for a mock that has neither results nor cards.
  const bare = {item: {tag: "div", in: [
    {tag: "h2", in: [{tag: "a", marks: [{of: "link", attr: "href"}, {of: "title"}]}]},
    {tag: "p", marks: [{role: "html", of: "summary"}]},
  ]}};

  function show(node, isShown) {
    const style = (node.getAttribute("style") ?? "").replace(outOfSight, "");
    node.hidden = !isShown;
    node.setAttribute("style", isShown ? style : style + outOfSight);
  }

  // nearest picks the node that shares the closest ancestor with another.
  function nearest(nodes, other) {
    for (let around = other; around; around = around.parentElement) {
      const found = nodes.find(node => around.contains(node));
      if (found) return found;
    }
  }

  // standIn returns what hides the page's posts while results are shown, and moves the results' place to them.
  function standIn(place, field) {
    const needed = [...parts("field").map(one => one.form ?? one), ...parts("empty")];
    const around = node => needed.includes(node) ? [] :
      needed.some(one => node.contains(one)) ? [...node.children].flatMap(around) : [node];
    const outermost = parts("page").filter(node => !node.parentElement.closest(`[${part}=page]`));
    const posts = outermost.flatMap(around).filter(node => !node.hidden);
    if (posts.length > 0) posts[0].before(place);
    else (field.form ?? field).after(place);
    return isSearching => posts.forEach(node => show(node, !isSearching));
  }

  // statusFor makes the line that screen readers are told of.
  function statusFor(field) {
    const line = element({tag: "p", attrs: {role: "status"}});
    const unseen = "position:absolute;width:1px;height:1px;margin:0;overflow:hidden;clip-path:inset(50%)";
    line.style.cssText = unseen;
    document.body.append(line);
    const isEnglish = /^(en\b|$)/i.test(document.documentElement.lang);
    const name = field.labels[0]?.textContent.trim() || field.ariaLabel || field.placeholder;
    return {
      count: total => isEnglish ? `${total || "No"} ${total == 1 ? "result" : "results"}` : `${name}: ${total}`,
      say: text => line.textContent = text,
    };
  }

  // connect runs one place for results, and the fields that are nearest to it.
  function connect(place, fields) {
    const list = place.dataset.drawing ? JSON.parse(place.dataset.drawing) : bare;
    const holder = place.closest(`[${part}=results]`);
    const empty = nearest(parts("empty"), place);
    const giveWay = list.hasPlace ? () => {} : standIn(place, fields[0]);
    const status = statusFor(fields[0]);
    let placed = [], stops = [], asked = 0, timer, append, current = fields[0];
    let more = () => {};
    const lookout = new IntersectionObserver(seen => seen.some(one => one.isIntersecting) && more());

    function put(...nodes) {
      place.before(...nodes);
      placed.push(...nodes);
    }

    // reset clears the results. total is undefined when nothing is searched for.
    function reset(total) {
      const isSearching = total !== undefined;
      lookout.disconnect();
      placed.forEach(node => node.remove());
      [placed, stops, append] = [[], [], put];
      giveWay(isSearching);
      if (empty) show(empty, total === 0);
      if (holder) show(holder, total > 0 || isSearching && (!empty || holder.contains(empty) || total < 0));
      for (const frame of total > 0 ? list.frames ?? [] : []) {
        const node = element(frame);
        append(node);
        append = (...nodes) => node.append(...nodes);
      }
    }

    // tell shows words for which the designer has drawn no place.
    function tell(text) {
      const line = element({tag: place.parentElement.matches("ul, ol") ? "li" : "p"});
      line.textContent = text;
      put(line);
      status.say(text);
    }

    function add(results) {
      for (const result of results) {
        if (stops.length > 0 && list.between) append(...draw(list.between, {}, new Set()));
        const nodes = draw(list.item, dataOf(result, root), new Set());
        append(...nodes);
        const links = nodes.flatMap(node => node.matches ? [node, ...node.querySelectorAll("a")] : []);
        const own = links.filter(link => link.getAttribute("href") == result.url);
        stops.push(own.find(link => link.textContent.trim()) ?? own[0] ?? links[0]);
      }
    }

    // search drops an answer once a later question has been asked.
    async function search(query, from = 0) {
      const turn = ++asked;
      clearTimeout(timer);
      more = () => {};
      if (!query.trim()) {
        reset();
        return status.say("");
      }
      try {
        const {total, results} = await find(root, query, from, pageSize);
        if (turn != asked) return;
        if (from == 0) reset(total);
        add(results);
        if (total == 0 && !empty) tell(status.count(0));
        else if (from == 0) status.say(total == 0 && empty.textContent.trim() || status.count(total));
        lookout.disconnect();
        if (results.length > 0 && stops.length < total) {
          more = () => search(query, stops.length);
          lookout.observe(stops.at(-1));
        }
      } catch (error) {
        if (turn != asked) return;
        console.error(error);
        reset(-1);
        tell("The search could not be loaded. Try again.");
      }
    }

    // run keeps the query in the address, so that it can be linked, and is there after Back.
    function run(field) {
      const address = new URL(location);
      if (field.value.trim()) address.searchParams.set("q", field.value);
      else address.searchParams.delete("q");
      const done = search(field.value);
      try {
        history.replaceState(history.state, "", address);
      } catch {} // browsers limit how often
      return done;
    }

    async function submit(event, field) {
      event.preventDefault();
      const query = field.value;
      await run(field);
      if (field.value == query) stops[0]?.focus();
    }

    for (const field of fields) {
      field.autocomplete = "off"; // the browser's own list would take the arrow keys
      field.addEventListener("focus", () => current = field);
      field.addEventListener("input", () => {
        asked++;
        fields.filter(other => other != field).forEach(other => other.value = field.value);
        clearTimeout(timer);
        timer = setTimeout(run, pause, field);
      });
      field.form?.addEventListener("submit", event => submit(event, field));
      field.addEventListener("keydown", event => event.key == "Enter" && !event.isComposing && submit(event, field));
    }

    addEventListener("keydown", event => {
      const at = stops.indexOf(event.target);
      const isModified = event.isComposing || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (isModified || at < 0 && !fields.includes(event.target)) return;
      if (event.key == "ArrowDown" && stops.length > 0) {
        stops[at + 1]?.focus();
      } else if (event.key == "ArrowUp" && at >= 0) {
        (stops[at - 1] ?? current).focus();
      } else if (event.key == "Escape" && current.value) {
        fields.forEach(field => field.value = "");
        current.focus();
        run(current);
      } else {
        return;
      }
      event.preventDefault();
    });

    // Someone may have typed while the script was on its way.
    return linked => {
      const typedIn = fields.find(field => field.value && field == document.activeElement);
      current = fields.find(field => field == document.activeElement) ?? current;
      if (typedIn) return run(typedIn);
      if (!linked) return;
      fields.forEach(field => field.value = linked);
      search(linked);
    };
  }

  function start() {
    const places = parts("place");
    let linked = new URLSearchParams(location.search).get("q");
    for (const place of places) {
      const fields = parts("field").filter(field => nearest(places, field) == place);
      if (fields.length > 0) {
        connect(place, fields)(linked);
        linked = null; // one list of results is enough
      }
    }
  }

  if (document.readyState == "loading") addEventListener("DOMContentLoaded", start);
  else start();
})();
