# Where the users of a method get it.
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: share_sum, min_value: 0.97, max_value: 1.03}
    meta:
      column: public
      problem: "The six shares sum to {share_sum}."
      remedy: Make them sum to 1.
  - type: expect_column_values_to_be_between
    kwargs: {column: sd_logit_public, min_value: 0, max_value: 10}
    meta:
      problem: "The standard deviation {sd_logit_public} is not between 0 and 10."
      remedy: Give it on the logit scale, or leave it empty.
  - type: expect_column_values_to_be_between
    kwargs: {column: sd_logit_private, min_value: 0, max_value: 10}
    meta:
      problem: "The standard deviation {sd_logit_private} is not between 0 and 10."
      remedy: Give it on the logit scale, or leave it empty.
