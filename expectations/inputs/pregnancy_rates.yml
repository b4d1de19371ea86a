# Yearly rates of pregnancy.
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: rate, min_value: 0, max_value: 1}
    meta:
      problem: "The rate {rate} is not between 0 and 1."
      remedy: Give it per one, not in percent.
