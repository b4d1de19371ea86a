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
         union_status: varchar}
      meta: {source: Simulated (ZZ), licence: MIT}

  - name: fertility
    description: Births and exposure, or fertility rates.
    config:
      column_types:
        {area_id: varchar, year: integer, age: varchar, births: double, exposure: double, rate: double, parity: double}
      meta: {source: "UN World Population Prospects 2022; simulated (ZZ)", licence: "CC BY 3.0 IGO; MIT"}

  - name: mortality
    description: Death rates.
    config:
      column_types: {area_id: varchar, year: integer, sex: varchar, age: varchar, rate: double}
      meta: {source: "UN World Population Prospects 2024; simulated (ZZ)", licence: "CC BY 3.0 IGO; MIT"}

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
