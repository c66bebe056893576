// Moving, zooming and saving the picture.
const picture = document.querySelector("main > svg");
const byId = id => document.getElementById(id);
const view = picture.viewBox.baseVal;
const MARGIN = 24;

function shape(parent, tag, attributes) {
  const child = parent.appendChild(document.createElementNS(picture.namespaceURI, tag));
  Object.entries(attributes).forEach(([name, value]) => child.setAttribute(name, value));
  return child;
}

// The legend leaves the picture for the panel, where no zoom changes it.
const legend = byId("legend");
legend.removeAttribute("transform");
const key = shape(byId("key"), "svg", {
  width: 260, height: 30 * legend.children.length + 4, "font-size": 13,
  "font-family": picture.getAttribute("font-family") });
key.append(legend);
picture.querySelector("title").remove();

function extent() {
  const box = picture.getBBox();
  return { x: box.x - MARGIN, y: box.y - MARGIN, width: box.width + 2 * MARGIN, height: box.height + 2 * MARGIN };
}

function zoom(factor, x = view.x + view.width / 2, y = view.y + view.height / 2) {
  Object.assign(view, {
    x: x - (x - view.x) / factor, y: y - (y - view.y) / factor,
    width: view.width / factor, height: view.height / factor });
}

const scale = () => Math.min(picture.clientWidth / view.width, picture.clientHeight / view.height);

function fit() {
  Object.assign(view, extent());
  zoom(Math.min(1, 1.6 / scale()));
}

// Brings a point to the middle, close enough to read its label.
function look(spot) {
  zoom(Math.max(1, 0.9 / scale()));
  Object.assign(view, { x: spot.x - view.width / 2, y: spot.y - view.height / 2 });
}

function pan(dx, dy) {
  Object.assign(view, { x: view.x - dx / scale(), y: view.y - dy / scale() });
}

picture.addEventListener("wheel", event => {
  event.preventDefault();
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse());
  zoom(Math.exp(-event.deltaY / 500), at.x, at.y);
});

// One pointer drags, and two pinch.
const pointers = new Map();
let dragged = 0;
picture.addEventListener("pointerdown", event => { pointers.set(event.pointerId, event); dragged = 0; });
["pointerup", "pointercancel"].forEach(name => addEventListener(name, event => pointers.delete(event.pointerId)));
addEventListener("pointermove", event => {
  const last = pointers.get(event.pointerId);
  if (!last) return;
  const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  const other = [...pointers.values()].find(pointer => pointer !== last);
  if (other) zoom(apart(event, other) / apart(last, other) || 1);
  else pan(event.clientX - last.clientX, event.clientY - last.clientY);
  dragged += apart(event, last);
  pointers.set(event.pointerId, event);
});

const KEYS = {
  ArrowLeft: () => pan(60, 0), ArrowRight: () => pan(-60, 0), ArrowUp: () => pan(0, 60), ArrowDown: () => pan(0, -60),
  "+": () => zoom(1.25), "=": () => zoom(1.25), "-": () => zoom(0.8), 0: fit,
  "/": () => document.querySelector("input").focus() };
addEventListener("keydown", event => {
  if (KEYS[event.key] && event.target.tagName !== "INPUT" && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    KEYS[event.key]();
  }
});

// All that is drawn, with the legend beside it.
function standalone() {
  const box = extent(), copy = picture.cloneNode(true);
  copy.querySelectorAll(".target").forEach(target => target.remove());
  copy.appendChild(legend.cloneNode(true)).setAttribute("transform", `translate(${box.x + box.width},${box.y + MARGIN})`);
  const width = box.width + key.width.baseVal.value, height = Math.max(box.height, key.height.baseVal.value + 2 * MARGIN);
  Object.entries({ width, height, viewBox: [box.x, box.y, width, height].join(" ") })
    .forEach(([name, value]) => copy.setAttribute(name, value));
  return "data:image/svg+xml," + encodeURIComponent(new XMLSerializer().serializeToString(copy));
}

function save(name, href) {
  Object.assign(document.createElement("a"), { download: name, href }).click();
}

byId("fit").onclick = fit;
byId("svg").onclick = () => save("isogenies.svg", standalone());
byId("png").onclick = () => {
  const image = new Image();
  image.onload = () => {
    const factor = Math.min(3, 6000 / Math.max(image.width, image.height));
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width * factor, height: image.height * factor });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    save("isogenies.png", canvas.toDataURL());
  };
  image.src = standalone();
};
