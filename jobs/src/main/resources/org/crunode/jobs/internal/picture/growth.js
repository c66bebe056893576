// A large graph grows around the vertices that the user steps to. What is drawn stays in its place.
const RADIUS = 13;
const spots = new Map(), strokes = new Map();
const ends = line => data.arcs[data.lines[line][0][0]];
const incident = data.vertices.map(() => []);
data.lines.forEach((_, line) => new Set(ends(line).slice(0, 2)).forEach(v => incident[v].push(line)));
const neighbours = v => [...new Set(incident[v].flatMap(line => ends(line).slice(0, 2)))].filter(w => w !== v);

function adoptVertex(element) {
  const { e: x, f: y } = element.transform.baseVal[0].matrix;
  element.setAttribute("tabindex", 0);
  element.setAttribute("role", "button");
  spots.set(Number(element.dataset.vertex), { x, y, element });
}

// A wide clear copy of a line makes it easy to hit.
function adoptLine(element) {
  const d = element.firstChild.getAttribute("d");
  shape(element, "path", { class: "target", d, fill: "none", stroke: "transparent", "stroke-width": 10 });
  const numbers = d.match(/-?[\d.]+(e-?\d+)?/g).map(Number);
  const curve = [0, 2, 4, 6].map(i => ({ x: numbers[i], y: numbers[i + 1] }));
  strokes.set(Number(element.dataset.line), { element, samples: samples(curve) });
}

const mix = (a, b, t) => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
const polar = (at, radius, angle) => ({ x: at.x + radius * Math.cos(angle), y: at.y + radius * Math.sin(angle) });
const blossom = (curve, ...times) => times.reduce((c, t) => c.slice(1).map((p, i) => mix(c[i], p, t)), curve)[0];
const samples = curve => Array.from({ length: 41 }, (_, i) => blossom(curve, i / 40, i / 40, i / 40));
const outside = (point, spot, v) =>
  Math.hypot(Math.max(0, Math.abs(point.x - spot.x) - data.vertices[v].half), point.y - spot.y) - RADIUS;
const best = (options, score) => options.map(o => [score(o), o]).reduce((a, b) => b[0] > a[0] ? b : a)[1];

// How far points stay from the drawn vertices, up to a distance that is enough.
function clearance(points, enough, ...skipped) {
  let least = enough;
  spots.forEach((spot, v) => skipped.includes(v) || points.forEach(p => least = Math.min(least, outside(p, spot, v))));
  return least;
}

function place(v, beside) {
  const from = spots.get(beside), half = data.vertices[v].half, options = [];
  for (let radius = 110 + 2 * half; radius < 900; radius += 70) {
    for (let i = 0; i < 24; i++) options.push({ ...polar(from, radius, (i + radius / 100) * Math.PI / 12), radius });
  }
  const drawn = [...strokes.values()].flatMap(stroke => stroke.samples);
  draw(v, best(options, o =>
    clearance([o], 60 + half) + 3 * drawn.reduce((least, p) => Math.min(least, outside(p, o, v)), 12) - o.radius / 40));
}

function draw(v, spot) {
  const element = shape(byId("vertices"), "g", { "data-vertex": v, transform: `translate(${spot.x},${spot.y})` });
  element.innerHTML = data.vertices[v].body;
  adoptVertex(element);
}

function route(line) {
  const [v, w] = ends(line), a = spots.get(v), b = spots.get(w), [arcs, [colour, dashes, width]] = data.lines[line];
  const angle = Math.atan2(b.y - a.y, b.x - a.x) + Math.PI / 2, size = 78 + data.vertices[v].half;
  const curves = Array.from({ length: 21 }, (_, k) => {
    const turn = k % 2 ? (k + 1) / 2 : -k / 2;
    return v === w ? [a, polar(a, size, 0.3 * turn - 0.5), polar(a, size, 0.3 * turn + 0.5), a]
      : [a, polar(mix(a, b, 0.3), 22 * turn, angle), polar(mix(a, b, 0.7), 22 * turn, angle), b];
  });
  const others = [...incident[v], ...incident[w]].flatMap(other => strokes.get(other)?.samples ?? []);
  const whole = best(curves, curve => {
    const points = samples(curve);
    const hidden = points.slice(8, 33).filter(p => others.some(q => Math.hypot(p.x - q.x, p.y - q.y) < 6)).length;
    return 10 * clearance(points, 8, v, w) - Math.max(0, hidden - 2);
  });
  const exit = (t, step, u) => {
    while (Math.abs(t - 0.5) > 0.01 && outside(blossom(whole, t, t, t), spots.get(u), u) < 1) t += step;
    return t;
  };
  const s = exit(0, 0.002, v), t = exit(1, -0.002, w);
  const [p, q, r, tip] = [[s, s, s], [s, s, t], [s, t, t], [t, t, t]].map(times => blossom(whole, ...times));
  const text = list => list.map(point => point.x.toFixed(1) + "," + point.y.toFixed(1)).join(" ");
  const element = shape(byId("lines"), "g", { "data-line": line, "data-ends": v + " " + w });
  shape(element, "path", { d: `M${text([p])}C${text([q, r, tip])}`, fill: "none", stroke: colour,
    "stroke-dasharray": dashes, "stroke-width": width });
  const back = Math.atan2(r.y - tip.y, r.x - tip.x);
  if (arcs.length === 1) {
    shape(element, "polygon", { points: text([tip, polar(tip, 12, back + 0.42), polar(tip, 12, back - 0.42)]), fill: colour });
  }
  adoptLine(element);
}

// A vertex with neighbours still to come has a dashed outline.
function markOpen() {
  spots.forEach((spot, v) => spot.element.classList.toggle("open", neighbours(v).some(w => !spots.has(w))));
}

// Draws a vertex with all its neighbours. A far one starts a new picture.
function reveal(v) {
  if (!spots.has(v)) {
    spots.clear();
    strokes.clear();
    ["vertices", "lines"].forEach(id => byId(id).replaceChildren());
    draw(v, { x: 0, y: 0 });
  }
  for (const w of [v, ...neighbours(v)]) {
    if (!spots.has(w)) place(w, v);
    incident[w].filter(line => !strokes.has(line) && ends(line).slice(0, 2).every(u => spots.has(u))).forEach(route);
  }
  markOpen();
}

picture.querySelectorAll("[data-vertex]").forEach(adoptVertex);
picture.querySelectorAll("[data-line]").forEach(adoptLine);
markOpen();
