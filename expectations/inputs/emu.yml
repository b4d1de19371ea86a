# Estimated modern use, in any of FPET's three layouts.
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: emu, min_value: 0, max_value: 1.5}
    meta:
      problem: "The EMU {emu} is not between 0 and 1.5."
      remedy: Give it per one, not in percent.
  - type: expect_column_values_to_be_between
    kwargs: {column: sd_emu, min_value: 0, max_value: 1}
    meta:
      problem: "The standard error {sd_emu} is not between 0 and 1."
      remedy: Give it per one, not in percent, or leave it empty.
  - type: expect_column_values_to_be_in_set
    kwargs: {column: pop_type, value_set: [mw, married women, married, aw, all women, all]}
    meta:
      problem: "{pop_type} is not a population."
      remedy: Write MW or Married women, or AW or All women.
  - type: expect_column_values_to_be_in_set
    kwargs: {column: include, value_set: ["y", "n", "yes", "no", "1", "0", "true", "false"]}
    meta:
      problem: "{include} is neither yes nor no."
      remedy: Write Y or N, or leave it empty.
