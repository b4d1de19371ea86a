// How far to trust the figures.

function drawTrust({ country, area }, shared) {
  const notes = groupBy(country.datasets.notes ?? [], (row) => row.kind);
  drawTable("notes", notes.get("other") ?? [], { note: (row) => row.message });
  drawTable("no_input", notes.get("no_input") ?? [], { note: (row) => row.message });
  byId("without_input").hidden = !notes.has("no_input");
  drawTable("ages", country.rows("ages", area), {
    census: (row) => row.census_date,
    index: (row) => word(row.indicator),
    sex: (row) => word(row.sex),
    value: numeric((row) => decimals(2)(row.value)),
    verdict: (row) => withMarks(word(row.verdict), marksOf([row])),
  });
  const fits = [...(country.datasets.fits ?? []), ...shared.fits].sort((a, b) => a.is_converged - b.is_converged);
  drawTable("fits", fits, {
    model: (row) => [row.model, row.union_status, row.variant !== "main" && row.variant].filter(Boolean).map(word).join(", "),
    verdict: (row) => withMarks(row.is_converged ? word("converged") : "", marksOf([row])),
    rhat: numeric((row) => decimals(3)(row.max_rhat)),
    ess: numeric((row) => count(row.min_ess)),
    divergences: numeric((row) => count(row.divergences)),
  });
}

function drawStudy(shared, isApproximate) {
  byId("no_backtests").hidden = shared.backtests.length > 0;
  drawTable("backtests", shared.backtests, {
    topic: (row) => word(row.topic),
    model: (row) => withMarks(word(row.model), marksOf([{ ...row, is_approximate: isApproximate && row.coverage_95 != null }])),
    scored: numeric((row) => count(row.count_scored)),
    error: numeric((row) => `${decimals(1)(row.mae)} ${word(row.unit)}`),
    coverage: numeric((row) => (row.coverage_95 == null ? "" : share(row.coverage_95 / 100))),
  });
  drawTable("papers", shared.papers, {
    paper: (row) => word(row.paper),
    ours_from: (row) => word(`from_${row.ours_from}`),
    reproduced: numeric((row) => count(row.reproduced)),
    differs: numeric((row) => count(row.differs)),
    unexplained: numeric((row) => count(row.unexplained)),
    not_comparable: numeric((row) => count(row.not_comparable)),
  });
  drawTable("files", shared.files, {
    file: (row) => [row.file, row.sheet].filter(Boolean).join(", "),
    table: (row) => row.table_name,
    rows: numeric((row) => count(row.count_rows)),
  });
  drawTable("file_notes", shared.file_notes, { file: (row) => row.file, note: (row) => row.message });
}
