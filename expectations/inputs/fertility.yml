# Births and exposure, or rates.
expectations:
  - type: expect_column_values_to_be_in_set
    kwargs: {column: is_incomplete, value_set: [false]}
    meta:
      column: births
      problem: The row has neither both births and exposure, nor a rate alone.
      remedy: Give births and exposure, or leave both empty and give the rate.
  - type: expect_column_values_to_be_between
    kwargs: {column: births, min_value: 0}
    meta:
      problem: "The count of births {births} is negative."
      remedy: Give the number of births, 0 or more.
  - type: expect_column_values_to_be_between
    kwargs: {column: exposure, min_value: 0}
    meta:
      problem: "The exposure {exposure} is negative."
      remedy: Give the years that women lived, 0 or more.
  - type: expect_column_values_to_be_in_set
    kwargs: {column: has_births_without_exposure, value_set: [false]}
    meta:
      column: exposure
      problem: "There are {births} births but no exposure."
      remedy: Give the years that women lived in this age group.
  - type: expect_column_values_to_be_between
    kwargs: {column: births_per_woman, max_value: 1}
    meta:
      column: births
      problem: "{births} births in {exposure} years of exposure is over one a woman a year."
      remedy: Check that the columns are not swapped, and that exposure is not in thousands.
  - type: expect_column_values_to_be_between
    kwargs: {column: rate, min_value: 0, max_value: 1}
    meta:
      problem: "The rate {rate} is not between 0 and 1."
      remedy: Give births per woman a year, not per thousand.
