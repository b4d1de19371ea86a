# The bundled study. example/SOURCES.md says which rows come from where.
seeds:
  - name: areas
    description: Areas and their parents.
    config:
      column_types: {area_id: varchar, name: varchar, parent_id: varchar, m49: integer, is_simulated: varchar}
      meta: {source: "OCHA P-codes; ISO 3166-2 codes; simulated (ZZ)", licence: "CC BY-IGO; MIT"}

  - name: area_changes
    description: Old areas and their successors.
    config:
      column_types: {old_area_id: varchar, area_id: varchar, weight: double, date: varchar}
      meta: {source: Simulated (ZZ), licence: MIT}

  - name: census
    description: Counts of people.
    config:
      column_types:
        {area_id: varchar, date: varchar, sex: varchar, age: varchar, population: double, union_status: varchar,
         se: double}
      meta:
        source: BUCREP censuses of 1976, 1987 and 2005; Nsashiyi et al. (2022), Table 1; simulated (ZZ)
        licence: Official figures, cited; CC BY 4.0; MIT

  - name: migration
    description: People by current and previous residence.
    config:
      column_types:
        {area_id: varchar, previous_area_id: varchar, date: varchar, age: varchar, population: double, sex: varchar,
         union_status: varchar, se: double}
      meta: {source: Simulated (ZZ), licence: MIT}

  - name: fertility
    description: Births and exposure, or fertility rates.
    config:
      column_types:
        {area_id: varchar, year: integer, age: varchar, births: double, exposure: double, rate: double, parity: double,
         se: double}
      meta: {source: "UN World Population Prospects 2022; simulated (ZZ)", licence: "CC BY 3.0 IGO; MIT"}

  - name: mortality
    description: Death rates.
    config:
      column_types: {area_id: varchar, year: integer, sex: varchar, age: varchar, rate: double, probability: double, ax: double}
      meta:
        source: UN World Population Prospects 2024; Bangha, Tables 3a-c; simulated (ZZ)
        licence: CC BY 3.0 IGO; published figures, cited; MIT

  - name: national_population
    description: National population by age and sex.
    config:
      column_types: {area_id: varchar, year: integer, sex: varchar, age: varchar, population: double}
      meta: {source: UN World Population Prospects 2024, licence: CC BY 3.0 IGO}

  - name: union_shares
    description: Shares of women who are married or in a union.
    config:
      column_types: {area_id: varchar, year: integer, age: varchar, share: double, se: double}
      meta: {source: CIA World Factbook, licence: Public domain}

  - name: population_series
    description: Total population by year.
    config:
      column_types: {area_id: varchar, year: integer, population: double}
      meta: {source: "World Bank, the 1960-2020 vintage; the Saudi growth paper, Table 3", licence: "CC BY 4.0; cited"}

  - name: fp_surveys
    description: Surveys of contraceptive use and unmet need.
    config:
      column_types:
        {division_numeric_code: integer, start_date: double, end_date: double, is_in_union: varchar,
         data_series_type: varchar, contraceptive_use_modern: double, contraceptive_use_traditional: double,
         contraceptive_use_any: double, unmet_need_modern: double, unmet_need_any: double, se_modern: double,
         se_traditional: double, se_unmet_need: double, possible_outlier: double, possible_outlier_userinput: double,
         age_range: varchar, group_type_relative_to_baseline: varchar, has_geographical_region_bias: varchar,
         has_non_pregnant_and_other_positive_biases: varchar, age_group_bias: varchar, modern_method_bias: varchar,
         record_id: varchar, region_code: varchar}
      meta:
        source: DHS and MICS results in the World Bank's World Development Indicators; simulated (ZZ)
        licence: CC BY 4.0; MIT

  - name: fp_population
    description: Married and unmarried women, where they are not to come from the censuses.
    config:
      column_types:
        {division_numeric_code: integer, is_in_union: varchar, year: integer, population_count: double,
         age_range: varchar, region_code: varchar}
      meta: {source: Empty, licence: MIT}

  - name: emu
    description: Estimated modern use, as calculated elsewhere.
    config:
      column_types:
        {division_numeric_code: integer, year: double, ss_type: varchar, emu: double, pop_type: varchar,
         sd_emu: double, emu_roc: double, sd_emu_roc: double, include: varchar, region_code: varchar}
      meta:
        source: Simulated (ZZ)
        licence: MIT

  - name: service_statistics
    description: Commodities, visits or users, by method.
    config:
      column_types:
        {area_id: varchar, year: integer, ss_type: varchar, method: varchar, value: double, month: varchar,
         reporting_rate: double}
      meta:
        source: Simulated (ZZ)
        licence: MIT

  - name: supply_shares
    description: Where the users of a method get it.
    config:
      column_types:
        {area_id: varchar, year: integer, method: varchar, public: double, ngo: double, private_clinic: double,
         pharmacy: double, shop: double, other: double, sd_logit_public: double, sd_logit_private: double}
      meta:
        source: Simulated (ZZ)
        licence: MIT

  - name: sector_reporting
    description: How fully each sector reports.
    config:
      column_types:
        {area_id: varchar, ss_type: varchar, public: double, ngo: double, private_clinic: double, pharmacy: double,
         shop: double, other: double}
      meta:
        source: Simulated (ZZ)
        licence: MIT

  - name: method_options
    description: Choices in the calculation of EMU.
    config:
      column_types:
        {area_id: varchar, method: varchar, earlier_provision: double, is_adjusted: varchar, is_included: varchar,
         commodity_factor: double, visit_factor: double}
      meta:
        source: Simulated (ZZ)
        licence: MIT

  - name: emu_training
    description: Annual changes in EMU beside those in modern use.
    config:
      column_types:
        {division_numeric_code: integer, ss_type: varchar, emu_roc: double, mcpr_roc: double, sd_emu_roc: double}
      meta: {source: Empty, licence: MIT}

  - name: fp_priors
    description: Priors that replace the default ones.
    config:
      column_types:
        {division_numeric_code: integer, marital_status: varchar, process: varchar, parameter: varchar, k: integer,
         national_prior_mean: double, national_prior_sd: double, subnational_prior_mean: double,
         subnational_prior_sd: double}
      meta: {source: Empty, licence: MIT}

  - name: fp_hyperparameters
    description: Hyperparameters that replace the default ones.
    config:
      column_types:
        {marital_status: varchar, component: varchar, parameter: varchar, data_series_type: varchar, value: double}
      meta: {source: Empty, licence: MIT}

  - name: deaths
    description: >
      Deaths in the twelve months before a date.
    config:
      column_types:
        {area_id: varchar, date: varchar, sex: varchar, age: varchar, deaths: double}
      meta:
        source: >
          Simulated (ZZ)
        licence: MIT

  - name: net_migrants
    description: >
      Net migrants a year, since the census before.
    config:
      column_types:
        {area_id: varchar, date: varchar, sex: varchar, age: varchar, migrants: double}
      meta:
        source: >
          Simulated (ZZ)
        licence: MIT

  - name: child_survival
    description: >
      Children ever born and dead, by the age of their mothers.
    config:
      column_types:
        {area_id: varchar, date: varchar, age: varchar, women: double, children_born: double,
         children_dead: double, sex: varchar}
      meta:
        source: >
          Simulated (ZZ)
        licence: MIT

  - name: surveys
    description: >
      The date and growth rate of each survey.
    config:
      column_types:
        {area_id: varchar, date: varchar, growth_rate: double, residents: double, uncovered: double,
         female_life_expectancy: double, male_life_expectancy: double}
      meta:
        source: >
          IFORD (1979), Synthèse des enquêtes démographiques au Cameroun, volume II
        licence: Published figures, cited

  - name: survey_population
    description: >
      The people of each survey.
    config:
      column_types:
        {area_id: varchar, sex: varchar, age: varchar, population: double}
      meta:
        source: >
          IFORD (1979), Synthèse des enquêtes démographiques au Cameroun, volume II
        licence: Published figures, cited

  - name: survey_fertility
    description: >
      The fertility rates and parities of each survey.
    config:
      column_types:
        {area_id: varchar, age: varchar, rate: double, parity: double}
      meta:
        source: >
          IFORD (1979), Synthèse des enquêtes démographiques au Cameroun, volume II
        licence: Published figures, cited

  - name: survey_mortality
    description: >
      The death rates of each survey.
    config:
      column_types:
        {area_id: varchar, sex: varchar, age: varchar, rate: double, probability: double,
         adjusted_rate: double, adjusted_probability: double}
      meta:
        source: >
          IFORD (1979), Synthèse des enquêtes démographiques au Cameroun, volume II
        licence: Published figures, cited
