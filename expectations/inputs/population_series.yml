# Total population by year.
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: population, min_value: 0, strict_min: true}
    meta:
      problem: "The population {population} is not above zero."
      remedy: Remove the years in which the area had nobody.
