# Total fertility.
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: median, min_value: 0, max_value: 20}
    meta:
      problem: Total fertility is not between 0 and 20.
