# Births per woman a year.
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: median, min_value: 0, max_value: 1}
    meta:
      problem: A fertility rate is not between 0 and 1.
