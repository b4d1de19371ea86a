# Levels that a plan aims for.
expectations:
  - type: expect_column_values_to_be_in_set
    kwargs:
      column: indicator
      value_set:
        [contraceptive_use_modern, contraceptive_use_any, non_use, unmet_need_modern, unmet_need_any, demand_satisfied,
         demand_satisfied_modern]
    meta:
      problem: "{indicator} is not an indicator that a target can be set for."
      remedy: >-
        Write contraceptive_use_modern, contraceptive_use_any, non_use, unmet_need_modern, unmet_need_any,
        demand_satisfied or demand_satisfied_modern.
  - type: expect_column_values_to_be_in_set
    kwargs: {column: measure, value_set: [proportion, count]}
    meta:
      problem: "{measure} is not a measure."
      remedy: Write proportion or count, or leave it empty for a proportion.
  - type: expect_column_values_to_be_between
    kwargs: {column: value, min_value: 0}
    meta:
      problem: "The target {value} is negative."
      remedy: Give the level to reach, and not a change.
  - type: expect_column_values_to_be_between
    kwargs: {column: proportion, max_value: 1}
    meta:
      column: value
      problem: "The target {value} is over 1."
      remedy: Give it per one, not in percent. For a number of women, write count in a column measure.
  - type: expect_column_values_to_not_be_in_set
    kwargs: {column: counted_indicator, value_set: [demand_satisfied, demand_satisfied_modern]}
    meta:
      column: measure
      problem: "{indicator} is a ratio, and has no count."
      remedy: Give it as a proportion.
