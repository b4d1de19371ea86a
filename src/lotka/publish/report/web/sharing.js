// The link to a view, and the downloads of a figure or table.

const pickers = () => [...document.querySelectorAll("select")];
const isProfile = () => document.body.classList.contains("profile");

function readLink() {
  const choices = new URLSearchParams(location.hash.slice(1));
  for (const select of pickers()) select.dataset.chosen = choices.get(select.id) ?? "";
  document.body.classList.toggle("profile", choices.has("profile"));
}

function writeLink() {
  const choices = new URLSearchParams(pickers().filter((each) => each.value).map((each) => [each.id, each.value]));
  if (isProfile()) choices.set("profile", "1");
  history.replaceState(null, "", `#${choices}`);
  byId("link").href = location.href;
}

// For each figure and table that is showing, its rows and any chart.
const downloads = new Map();
const FOR_DRAWING = new Set(["series", "tip", "name", "type", "is_marked", "usual", "kind", "rank"]);

// A spreadsheet would run text that starts like a formula.
const csvCell = (value) =>
  typeof value === "string" ? `"${value.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"` : (value ?? "");

function csvOf(rows) {
  const isData = (key) => !FOR_DRAWING.has(key) && rows.every((row) => row[key] == null || typeof row[key] !== "object");
  const keys = distinct(rows.flatMap(Object.keys)).filter(isData);
  const lines = [keys, ...rows.map((row) => keys.map((key) => csvCell(row[key])))];
  // Without this mark Excel does not read UTF-8.
  return `\ufeff${lines.map((cells) => cells.join(",")).join("\r\n")}\r\n`;
}

function titleOf(node) {
  const heading = node.querySelector("h3");
  return [heading.textContent, heading.dataset.detail].filter(Boolean).join(" · ");
}

// An image travels without the page, so it carries its title, place and marks.
async function imageOf(node, spec) {
  const place = node.closest("#compared") ? byId("scope").textContent : byId("area").selectedOptions[0].text.trim();
  const subtitle = [place, ...[...node.querySelectorAll(".marks .mark")].map((mark) => mark.textContent)].join(" · ");
  const title = { text: titleOf(node), subtitle, anchor: "start" };
  const chart = await vegaEmbed(element("div"), { ...structuredClone(spec), title, width: 640, background: "#fff" }, CHART_OPTIONS);
  const canvas = await chart.view.toCanvas(2);
  chart.finalize();
  return new Promise((done) => canvas.toBlob(done));
}

async function download(button) {
  const node = button.closest("figure, .listing");
  const { rows, spec } = downloads.get(node.id);
  const content = button.value === "csv" ? new Blob([csvOf(rows)], { type: "text/csv" }) : await imageOf(node, spec);
  const name = [node.id, byId("area").value].join("_").replace(/[^\p{L}\p{N}_-]+/gu, "_");
  const link = Object.assign(element("a"), { href: URL.createObjectURL(content), download: `${name}.${button.value}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
