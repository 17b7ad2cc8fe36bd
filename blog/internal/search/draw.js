// A result, as the designer drew it. Package outline hands over the sample as a drawing: nodes with marks.
// Results are built from it with DOM calls only, so that no text can become markup.
const {draw, dataOf, element} = (() => {
  // Dates are in the post's own zone, so they are read from the text.
  function writeDate(pieces, written) {
    const [, year, month, day, hour, minute, second, zone] = /(\d+)-(\d+)-(\d+)T(\d+):(\d+):(\d+)[.\d]*(.*)/.exec(written);
    const date = written.slice(0, 10);
    const numbers = {year, month, day, hour, minute, second, weekday: new Date(date).getUTCDay()};
    const texts = {all: written, date, zone: zone == "Z" ? "UTC" : zone};
    return pieces.map(({text, unit, digits, names}) => {
      if (!(unit in numbers)) return text ?? texts[unit] ?? "";
      const number = Number(numbers[unit]);
      return names ? names[number] : digits ? String(number).padStart(digits, "0").slice(-digits) : number;
    }).join("");
  }

  const plain = excerpt => excerpt.map(run => run.text).join("");
  const tagData = tag => ({name: tag.name, link: tag.url, value: tag.name, "value-archive": tag.url});

  // dataOf has a result's values under the names of the marks. What the index lacks is left out, as on any card.
  function dataOf({url, title, date, tags, image, author, excerpt}, root) {
    tags = (tags ?? []).map(tagData);
    excerpt = excerpt?.length ? excerpt : null;
    const one = (value, more) => value ? [{value, ...more}] : [];
    return {
      title, label: title, link: url, url: new URL(url, root).href, "link-if-more": url, date, tags,
      summary: excerpt, content: excerpt, "plain-summary": excerpt && plain(excerpt),
      fields: {
        __proto__: null, tags, title: one(title), author: one(author), authors: one(author),
        date: one(date, {"value-date": date}), image: one(image, {"value-link": image, "value-alt": title}),
        description: one(excerpt && plain(excerpt), {marked: excerpt}),
      },
    };
  }

  function valueOf(mark, data) {
    const values = data.fields[mark.key] ?? [];
    switch (mark.of) {
      case "field": return values;
      case "has-field": return values.length > 0;
      case "field-text": return values.map(one => one.value).join(", ");
      case "field-link": return values[0]?.["value-link"];
      case "field-archive": return values[0]?.["value-archive"];
      default: return mark.date && data[mark.of] ? writeDate(mark.date, data[mark.of]) : data[mark.of];
    }
  }

  function element({tag, ns, attrs}) {
    const spaces = {svg: "http://www.w3.org/2000/svg", math: "http://www.w3.org/1998/Math/MathML"};
    const made = ns ? document.createElementNS(spaces[ns], tag) : document.createElement(tag);
    for (const [name, value] of Object.entries(attrs ?? {})) {
      if (/^[a-z_][\w:.-]*$/i.test(name)) made.setAttribute(name, value); // the DOM refuses names such as @click
    }
    return made;
  }

  function marked(excerpt) {
    return excerpt.map(({text, isMatch}) => {
      if (!isMatch) return new Text(text);
      const mark = document.createElement("mark");
      mark.textContent = text;
      return mark;
    });
  }

  function fill(node, mark, value, data) {
    if (mark.role == "background") {
      if (value) node.style.backgroundImage = `url("${CSS.escape(value)}")`;
    } else if (mark.attr) {
      const start = mark.follows ? node.getAttribute(mark.attr) ?? "" : "";
      if (value) node.setAttribute(mark.attr, start + (mark.before ?? "") + value + (mark.after ?? ""));
    } else if (mark.role == "html") {
      const holder = node.localName == "div" ? node.appendChild(document.createElement("p")) : node;
      holder.append(...marked(value ?? []));
    } else {
      const excerpt = mark.of == "plain-summary" ? data.summary : mark.of == "value" && data.marked;
      node.append(...(excerpt ? marked(excerpt) : [value ?? ""]));
    }
  }

  // draw returns the nodes for a drawing. emptied gathers the holders of marks that had nothing to show.
  function draw(drawing, data, emptied, marks = drawing.marks ?? [], fills = []) {
    if (marks.length == 0) {
      const node = drawing.tag ? element(drawing) : new DocumentFragment();
      node.append(drawing.text ?? "", ...(drawing.in ?? []).flatMap(child => draw(child, data, emptied)));
      for (const one of fills) fill(node, ...one);
      if (emptied.delete(drawing.n)) return [];
      return drawing.tag ? [node] : [...node.childNodes];
    }
    const [mark, ...rest] = marks;
    const value = valueOf(mark, data);
    const isSet = Array.isArray(value) ? value.length > 0 : Boolean(value);
    if (!isSet && mark.holder) emptied.add(mark.holder);
    switch (mark.role) {
      case "each":
        return (value ?? []).flatMap((item, i) => [
          ...(i > 0 && mark.between ? draw(mark.between, data, emptied) : []),
          ...draw(drawing, {...data, ...item}, emptied, rest, fills),
        ]);
      case "if":
      case "with":
        return isSet || mark.attr ? draw(drawing, data, emptied, rest, fills) : [];
      default:
        return draw(drawing, data, emptied, rest, [...fills, [mark, value, data]]);
    }
  }

  return {draw, dataOf, element};
})();
