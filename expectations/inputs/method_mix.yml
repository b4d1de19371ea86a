# How users divide among the methods.
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: share, min_value: 0}
    meta:
      problem: "The share {share} is negative."
      remedy: Give 0 or more.
  - type: expect_column_values_to_not_be_in_set
    kwargs: {column: share_sum, value_set: [0]}
    meta:
      column: share
      problem: "Every method of {area_id} in {year} has a share of 0."
      remedy: Give the shares, or remove these rows.
  - type: expect_column_values_to_be_between
    kwargs: {column: sample, min_value: 1}
    meta:
      problem: "The sample {sample} is under 1."
      remedy: Give the number of users of modern methods who were interviewed, or leave it empty.
