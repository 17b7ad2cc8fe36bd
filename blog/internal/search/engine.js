// find(root, query, from, count) searches the index in the folder at the URL root.
// It resolves to {total, results}, and rejects if a piece cannot be loaded.
const find = (() => {
  // Words are cut exactly as words.go cuts them.
  const accents = /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f\ufe00-\ufe0f\xad\u200d]/g;
  const spellings = { ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ł: "l", ı: "i", ς: "σ" };
  const unspaced = "[\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3005-\\u9fff\\uac00-\\ud7ff\\u{20000}-\\u{3ffff}]";
  const letter = "[\\p{L}\\p{N}\\p{M}]";
  const runs = new RegExp(`((?:(?=${unspaced})${letter})+)|(?:\\d\\.(?=\\d)|(?!${unspaced})${letter})+`, "gu");

  const first = (count, text) => [...text].slice(0, count).join("");

  function fold(text) {
    const plain = text.normalize("NFKD").toLowerCase().replace(accents, "");
    return plain.replace(/[ßæœøđłıς]/g, (one) => spellings[one]).normalize("NFC");
  }

  function cut(folded) {
    const words = [];
    for (const { 0: run, 1: isUnspaced, index } of folded.matchAll(runs)) {
      if (!isUnspaced) {
        words.push({ word: first(32, run), start: index, end: index + run.length });
        continue;
      }
      const characters = [...run];
      let start = index;
      for (let i = 0; i < Math.max(characters.length - 1, 1); i++) {
        const word = characters.slice(i, i + 2).join("");
        words.push({ word, start, end: start + word.length, isUnspaced: true });
        start += characters[i].length;
      }
    }
    return words;
  }

  function shardOf(word, shards) {
    let hash = 0;
    for (const character of first(3, word)) {
      hash = Math.imul(hash ^ character.codePointAt(0), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0) % shards;
  }

  // The terms of a query are its words, once each. The last is open: it may be the start of a word.
  function termsOf(query) {
    const words = cut(fold(query));
    const last = words[words.length - 1];
    const terms = new Map(words.map(({ word, isUnspaced }) => [word, { word, isUnspaced }]));
    if (last && !last.isUnspaced) terms.get(last.word).isOpen = true;
    return [...terms.values()];
  }

  const loaded = new Map();

  function load(root, name) {
    const url = `${String(root).replace(/\/?$/, "/")}${name}.json`;
    if (!loaded.has(url)) {
      // Pieces keep their names when they change, so the host is asked whether they have.
      loaded.set(url, fetch(url, { cache: "no-cache" }).then((response) => {
        if (!response.ok) throw new Error(`${url}: ${response.status}`);
        return response.json();
      }));
    }
    return loaded.get(url);
  }

  // hitsOf maps each document that has a term to its best use of it.
  async function hitsOf(root, sizes, { word, isOpen }) {
    const keys = isOpen && [...word].length < 3 ? [word, `${word}*`] : [word];
    const numbers = new Set(keys.map((key) => shardOf(key, sizes.shards)));
    const shards = await Promise.all([...numbers].map((n) => load(root, `words/${sizes.slots}-${sizes.shards}-${n}`)));
    const hits = new Map();
    for (const [key, list] of shards.flatMap(Object.entries)) {
      if (!keys.includes(key) && !(isOpen && key.startsWith(word))) continue;
      const isExact = key === word;
      for (let i = 0, doc = 0; i < list.length; i += 2) {
        doc += list[i];
        const mark = list[i + 1];
        const titleWords = (mark >> 4) & 31;
        const worth = ((mark & 15) + (titleWords ? 32 : 0)) * (isExact ? 1 : 0.5);
        if (worth > (hits.get(doc)?.worth ?? 0)) hits.set(doc, { worth, titleWords, isExact, stretch: mark >> 9 });
      }
    }
    return hits;
  }

  // rank keeps the documents that have every term. First come those whose title is the query, then those
  // whose title has all of it. Within each, a rare term counts for more.
  function rank(sizes, hitsByTerm) {
    const byRarity = [...hitsByTerm].sort((a, b) => a.size - b.size);
    const rarities = byRarity.map(({ size }) => Math.log(1 + (sizes.docs - size + 0.5) / (size + 0.5)));
    const found = [];
    for (const doc of byRarity[0].keys()) {
      const hits = byRarity.map((some) => some.get(doc));
      if (hits.includes(undefined)) continue;
      const inTitle = hits.filter((hit) => hit.titleWords);
      const share = inTitle.length ? Math.min(inTitle.length / inTitle[0].titleWords, 1) : 0;
      const isTitle = share === 1 && hits.every((hit) => hit.isExact);
      const tier = inTitle.length < hits.length ? 0 : isTitle ? 2 : 1;
      const score = hits.reduce((sum, hit, i) => sum + hit.worth * rarities[i], 0) * (1 + share);
      found.push({ doc, tier, score, stretch: (hits.find((hit) => !hit.titleWords) ?? hits[0]).stretch });
    }
    return found.sort((a, b) => b.tier - a.tier || b.score - a.score || a.doc - b.doc);
  }

  // matchesIn finds the terms in a text as it is written, in order.
  function matchesIn(text, terms) {
    let folded = "";
    const starts = [];
    const ends = [];
    for (const { 0: character, index } of text.matchAll(/[^][\p{M}\uff9e\uff9f]*/gu)) {
      folded += character < "\x80" && character.length === 1 ? character.toLowerCase() : fold(character);
      while (starts.length < folded.length) {
        starts.push(index);
        ends.push(index + character.length);
      }
    }
    const matches = [];
    for (const { word, start, end } of cut(folded)) {
      for (const term of terms) {
        const at = word.indexOf(term.word);
        if (term.isUnspaced && at >= 0) {
          matches.push({ term, start: starts[start + at], end: ends[start + at + term.word.length - 1] });
        } else if (word === term.word || (term.isOpen && at === 0)) {
          matches.push({ term, start: starts[start], end: ends[end - 1] });
        }
      }
    }
    return matches.sort((a, b) => a.start - b.start);
  }

  const lead = 40;
  const reach = 140;

  // richest is where the first passage with the most terms starts.
  function richest(matches) {
    let best = { start: 0, terms: 0 };
    matches.forEach(({ start }, i) => {
      const near = matches.slice(i, i + reach).filter((match) => match.end <= start + reach);
      const terms = new Set(near.map((match) => match.term)).size;
      if (terms > best.terms) best = { start, terms };
    });
    return best.start;
  }

  // edge moves a place on to a space if one is near, and otherwise out of the middle of a character.
  function edge(text, at) {
    if (at <= 0 || at >= text.length) return Math.min(Math.max(at, 0), text.length);
    const space = text.slice(at, at + 20).indexOf(" ");
    return space >= 0 ? at + space : at + Number(/[\udc00-\udfff]/.test(text[at]));
  }

  function excerptOf(text, terms, isLater) {
    const matches = matchesIn(text, terms);
    const from = richest(matches);
    const start = edge(text, from - lead);
    const end = edge(text, from + reach);
    const parts = [];
    let done = text[start] === " " ? start + 1 : start;
    const addUpTo = (place, isMatch) => {
      if (place <= done) return;
      const last = parts[parts.length - 1];
      if (last?.isMatch === isMatch) last.text += text.slice(done, place);
      else parts.push({ text: text.slice(done, place), isMatch });
      done = place;
    };
    if (start > 0 || isLater) parts.push({ text: "… ", isMatch: false });
    for (const match of matches.filter((one) => one.start >= start && one.start < end)) {
      addUpTo(match.start, false);
      addUpTo(match.end, true);
    }
    addUpTo(end, false);
    if (done < text.length) parts.push({ text: " …", isMatch: false });
    return parts;
  }

  async function search(root, query, from, count) {
    const terms = termsOf(query);
    if (!terms.length) return { total: 0, results: [] };
    const sizes = await load(root, "sizes");
    const found = rank(sizes, await Promise.all(terms.map((term) => hitsOf(root, sizes, term))));
    const results = await Promise.all(found.slice(from, from + count).map(async ({ doc, stretch }) => {
      const { text, ...shown } = await load(root, `text/${sizes.slots}-${doc}-${stretch}`);
      return { ...shown, excerpt: excerptOf(text.normalize("NFC"), terms, stretch > 0) };
    }));
    return { total: found.length, results };
  }

  // A piece may be missing because the site has been published anew, so a failure starts afresh, once.
  return (root, query, from = 0, count = 10) =>
    search(root, query, from, count).catch(() => {
      loaded.clear();
      return search(root, query, from, count);
    });
})();
