# Probabilities of surviving one year.
expectations:
  - type: expect_column_values_to_not_be_null
    kwargs: {column: survival}
    meta:
      problem: survival is missing.
  - type: expect_column_values_to_be_between
    kwargs: {column: survival, min_value: 0, max_value: 1}
    meta:
      problem: survival is not a probability.
