unit_tests:
  - name: statuses_are_regressed_only_if_every_count_has_one
    model: int_women_series
    given:
      - input: ref('int_census_remainders')
        format: csv
        rows: |
          country_id,union_status,sex,age,age_from,age_to,married,remainder,rounding_allowance,is_owner
          Always,married,female,15-49,15,49,60,60,0,true
          Always,unmarried,female,15-49,15,49,60,40,0,true
          Always,all,female,15-49,15,49,60,100,0,true
          Always,all,male,15-49,15,49,,100,0,true
          Once,married,female,15-49,15,49,60,60,0,true
          Once,all,female,15-49,15,49,60,100,0,true
          Once,all,female,15-49,15,49,,120,0,true
      - input: ref('stg_union_shares')
        rows: []
      - input: ref('int_areas')
        rows: []
    expect:
      rows:
        - {country_id: Always, union_status: married, is_regressed: true, age_width: 35}
        - {country_id: Always, union_status: unmarried, is_regressed: true, age_width: 35}
        - {country_id: Once, union_status: all, is_regressed: true, age_width: 35}
        - {country_id: Once, union_status: married, is_regressed: false, age_width: 35}
