models:
  - name: int_growth_parameters
    description: Summaries of the draws of each exponential line's parameters.
  - name: int_women_change
    description: Yearly rates of change in women between pairs of years, taken within each draw.
  - name: int_decisions
    description: The default model's results on targets, methods and impact.
  - name: int_target_chances
    description: Each target with its probability and the further users that it needs.
