// The panel: what was chosen, and the search.
function add(parent, tag, text = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
}

function section(heading, facts) {
  add(byId("details"), "h2", heading);
  const list = add(byId("details"), "dl");
  for (const [name, value] of Object.entries(facts).filter(fact => (fact[1] ?? "") !== "")) {
    const term = add(list, "dt", name), text = add(list, "dd", value);
    if (String(value).length > 12) {
      add(term, "button", "Copy").onclick = () => {
        getSelection().selectAllChildren(text);
        navigator.clipboard ? navigator.clipboard.writeText(value) : document.execCommand("copy");
      };
    }
  }
}

function choose(element) {
  picture.querySelector(".chosen")?.classList.remove("chosen");
  element?.classList.add("chosen");
  byId("details").replaceChildren();
  byId("status").textContent = spots.size === data.vertices.length ? ""
    : `${spots.size} of ${data.vertices.length} vertices are shown. Step to a dashed one for more.`;
}

const label = v => data.vertices[v].label;

function showVertex(v) {
  reveal(v);
  choose(spots.get(v).element);
  const { j, model, level } = data.vertices[v];
  section("Vertex " + label(v), { "j-invariant": j, model, level });
  const steps = add(byId("details"), "nav");
  neighbours(v).forEach(w => add(steps, "button", "→ " + label(w)).onclick = () => goTo(w));
}

function goTo(v) {
  showVertex(v);
  look(spots.get(v));
  byId("details").querySelector("nav button")?.focus({ preventScroll: true });
}

function showLine(line) {
  choose(strokes.get(line).element);
  for (const [from, to, degree, kernel] of data.lines[line][0].map(arc => data.arcs[arc])) {
    section(`Isogeny from ${label(from)} to ${label(to)}`, { degree, kernel, codomain: data.vertices[to].model });
  }
}

function activate(target) {
  const { vertex, line } = target.closest("[data-vertex], [data-line]")?.dataset ?? {};
  if (vertex !== undefined) showVertex(Number(vertex));
  else if (line !== undefined) showLine(Number(line));
  else choose(null);
}

picture.addEventListener("click", event => dragged < 5 && activate(event.target));
picture.addEventListener("keydown", event => ["Enter", " "].includes(event.key) && activate(event.target));

// Terms may come in any order, with or without spaces and stars. Twists share j, so a repeat finds the next.
const terms = text => text.replace(/[\s*]/g, "").replace(/^(?!-)/, "+").split(/(?=[-+])/).sort().join("");
let found = -1;
byId("search").onsubmit = event => {
  event.preventDefault();
  const wanted = terms(event.target.querySelector("input").value);
  const matches = data.vertices.flatMap((vertex, v) => terms(vertex.j) === wanted ? [v] : []);
  found = matches.find(v => v > found) ?? matches[0] ?? -1;
  if (found >= 0) goTo(found);
  else byId("status").textContent = "No vertex has that j-invariant, as this page writes it.";
};

document.title = byId("title").textContent = data.title;
data.summary.forEach(line => add(byId("summary"), "p", line));
choose(null);
fit();
