# Choices in the calculation of EMU.
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: earlier_provision, min_value: 0, max_value: 2}
    meta:
      problem: "{earlier_provision} is not between 0 and 2."
      remedy: Give it as a share of the first year's count.
  - type: expect_column_values_to_be_in_set
    kwargs: {column: is_adjusted, value_set: ["true", "false"]}
    meta:
      problem: "{is_adjusted} is neither true nor false."
      remedy: Write true or false, or leave it empty.
  - type: expect_column_values_to_be_in_set
    kwargs: {column: is_included, value_set: ["true", "false"]}
    meta:
      problem: "{is_included} is neither true nor false."
      remedy: Write true or false, or leave it empty.
  - type: expect_column_values_to_be_between
    kwargs: {column: commodity_factor, min_value: 0, max_value: 2}
    meta:
      problem: "The factor {commodity_factor} is not between 0 and 2."
      remedy: Give the users that one unit stands for, such as 0.25 for an injection.
  - type: expect_column_values_to_be_between
    kwargs: {column: visit_factor, min_value: 0, max_value: 2}
    meta:
      problem: "The factor {visit_factor} is not between 0 and 2."
      remedy: Give the users that one unit stands for, such as 0.25 for an injection.
