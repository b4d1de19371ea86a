unit_tests:
  - name: the_highest_density_interval_leaves_out_the_long_tail
    model: growth_parameters
    given:
      - input: ref('fit_growth')
        format: sql
        rows: |
          select
              'draws' as record, 'main' as variant, 'A' as area_id, 'exponential' as model, 'sigma' as quantity,
              [i * i for i in generate_series(99, 0, -1)] as draws
      - {input: ref('int_areas'), rows: [{area_id: A}]}
      - {input: ref('int_growth_inputs'), rows: [{area_id: A, year: 2000}]}
      - {input: ref('int_fit_records'), rows: []}
    expect:
      rows:
        - {hdi_lower_95: 0, hdi_upper_95: 9025}
