# The constants of methods.
seeds:
  - name: contraceptive_methods
    description: >
      How a count of each method becomes users. A short-acting method has the commodities or visits that one user needs
      in a year. A long-acting one has the share who continue each year, up to its last year of use. The copper IUD's
      published curve ends on a value of its own.
    config:
      column_types:
        {method: varchar, track20_name: varchar, family: varchar, track20_family: varchar, units_per_user: double,
         visits_per_user: double, annual_continuation: double, last_year_of_use: integer, last_continuation: double}
      meta:
        source: USAID's couple-years of protection, as in the 2022 defaults of Track20's SS to EMU tool
        licence: Published figures, cited

  - name: mooney_2025_table_1
    description: The mean and standard deviation, across countries, of the log error of a change in EMU.
    config:
      column_types:
        {ss_type: varchar, observations: integer, mean_log_sd: double, standard_error: double, sd_log_sd: double}
      meta: {source: "Mooney et al. (2025), Table 1 and section 6.1", licence: "Published figures, cited"}

  - name: default_fp_priors
    description: Each country's priors, from `lotka fit-priors`. Code 1 is for any other country.
    config:
      column_types:
        {division_numeric_code: integer, marital_status: varchar, process: varchar, parameter: varchar, k: integer,
         national_prior_mean: double, national_prior_sd: double, subnational_prior_mean: double,
         subnational_prior_sd: double}
      meta: {source: "Lotka's fit to the Track20 database of March 2026", licence: MIT}

  - name: default_fp_hyperparameters
    description: What all countries share, from the same fit.
    config:
      column_types: {marital_status: varchar, component: varchar, parameter: varchar, data_series_type: varchar, value: double}
      meta: {source: "Lotka's fit to the Track20 database of March 2026", licence: MIT}

  - name: country_names
    description: Names for the countries that a study gives by code alone.
    config:
      column_types: {m49: integer, name: varchar}
      meta: {source: ISO 3166-1, licence: "Published codes and names, cited"}
