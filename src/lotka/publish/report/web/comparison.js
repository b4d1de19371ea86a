// The parts of the chosen area side by side, or else the area beside its neighbours.

const RANKED_AT_EACH_END = 30;

function drawMap(view, rows, isShare, format) {
  const shapes = rows.flatMap((row) =>
    view.country.rows("outlines", row.area).map(({ geojson }) => ({
      ...row,
      type: "Feature",
      geometry: geojson,
      is_marked: doubtsOf([row]).length > 0,
      tip: tip(row.area.area_name, row, format),
    })),
  );
  // Turning the globe keeps a country whole where it crosses the date line.
  const longitude = shapes[0]?.geometry.coordinates[0][0][0][0] ?? 0;
  const projection = { type: "mercator", rotate: [-longitude, 0, 0] };
  const byFigure = groupBy(shapes, (shape) => shape.median != null);
  drawFigure("map", isShare ? "map_of_shares" : "map_of_counts", byFigure.get(true) ?? [], { others: byFigure.get(false), projection });
}

function drawRanking(view, areas, measure) {
  const union_status = { women: "all", married_women: "married" }[measure] ?? view.status;
  const names = groupBy(areas, (area) => area.area_name);
  const rates = areas.flatMap((area) =>
    view.country.rows("change", area, { union_status }).map((change) => {
      // A rate rests on whatever its counts rest on.
      const counts = view.country.rows("women", area, { union_status, is_default_model: true });
      const row = { ...change, is_borrowed: counts[0]?.is_borrowed, is_split: counts[0]?.is_split, usual: counts[0]?.usual };
      const signs = doubtsOf([row]).map((name) => TEXTS.marks[name].sign).join("");
      const code = names.get(area.area_name).length > 1 ? ` (${area.area_id})` : "";
      return { ...row, name: `${signs} ${area.area_name}${code}`.trim(), tip: tip(area.area_name, row, rate) };
    }),
  );
  rates.sort((a, b) => b.median - a.median);
  rates.splice(RANKED_AT_EACH_END, Math.max(0, rates.length - 2 * RANKED_AT_EACH_END));
  drawFigure("ranking", "ranking", rates, { height: 19 * rates.length });
  byId("ranking").querySelector("h3").dataset.detail = `${word(union_status)}, ${rates[0]?.start_year}–${rates[0]?.end_year}`;
}

function drawComparison(view) {
  const { country, area } = view;
  const measuresOf = (part) => Object.keys(MEASURES).filter((name) => MEASURES[name](view, part));
  const partsOf = (whole) => country.within(whole).slice(1).filter((part) => measuresOf(part).length);
  const scope = partsOf(area).length ? area : (country.areas.get(area.parent_id) ?? area);
  const levels = groupBy(partsOf(scope), (part) => part.area_level);
  const depths = [...levels.keys()].sort((a, b) => a - b);
  const nameOf = (depth) => distinct(levels.get(depth).map((part) => part.level_name)).filter(Boolean).join(" / ") || depth;
  const level = choose("level", depths.map((depth) => [depth, `${nameOf(depth)} (${levels.get(depth).length} ${PAGE.areas})`]));
  const areas = country.within(scope).filter((part) => part.area_level === level);
  const measure = choose("measure", distinct(areas.flatMap(measuresOf)).map((name) => [name, word(name)]));
  const isShare = measure?.endsWith("_share");
  const format = isShare ? share : count;
  const rows = areas.map((part) => ({ area_id: part.area_id, area_name: part.area_name, ...MEASURES[measure](view, part), area: part }));

  byId("scope").textContent = scope.area_name;
  const who = measure?.endsWith("women") ? [] : [word(view.status)];
  for (const heading of document.querySelectorAll(":is(#map, #by_area) h3")) {
    heading.dataset.detail = [word(measure), ...who, view.year].join(", ");
  }
  drawMap(view, rows, isShare, format);
  drawTable("by_area", rows.sort((a, b) => (b.median ?? -1) - (a.median ?? -1)), {
    area: (row) => withMarks(row.area.area_name, doubtsOf([row])),
    estimate: numeric((row) => format(row.median, row)),
    interval: numeric((row) => interval(row, format)),
  });
  drawRanking(view, areas, measure);
}
