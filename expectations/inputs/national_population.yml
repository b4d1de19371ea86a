# National totals by age and sex.
expectations:
  - type: expect_column_values_to_not_be_null
    kwargs: {column: sex}
    meta:
      problem: The cell is empty.
      remedy: Fill it in, or remove the row.
