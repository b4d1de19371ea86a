models:
  - name: int_fp_targets
    description: Targets, with their countries.
  - name: int_method_mix
    description: Each method's share of modern users, where the study gives it.
  - name: int_method_factors
    description: What a unit of each method protects, and what a user of it averts.
