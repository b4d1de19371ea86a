-- Grain: one row an area, year, basis, sex and age group of the life table that goes with its people and births.
-- That is the area's own, from birth, of the nearest year within five. A table for both sexes stands in for each.
{{ config(materialized='work_view') }}

with wanted as (
    select
        area_id,
        year,
        basis
    from {{ ref('int_age_structures') }}
    union
    select
        area_id,
        year,
        basis
    from {{ ref('int_birth_rates') }}
),

tables as (
    select * from {{ ref('int_life_tables') }}
    where method = 'direct'
),

chosen as (
    select
        wanted.*,
        sexes.sex,
        arg_min(tables.table_id, (abs(tables.start_year - wanted.year), tables.sex != sexes.sex, tables.table_id))
            as table_id
    from wanted
    cross join (values ('female'), ('male')) as sexes (sex)
    inner join tables
        on wanted.area_id = tables.area_id and wanted.basis = tables.basis and tables.sex in (sexes.sex, 'both')
    where tables.age_from = 0 and abs(tables.start_year - wanted.year) <= 5
    group by all
)

select
    chosen.* exclude (table_id),  -- noqa: RF02
    tables.age_from,
    tables.age_to,
    tables.is_open,
    tables.probability,
    tables.survivors,
    tables.years_lived,
    tables.life_expectancy
from chosen
inner join tables on chosen.table_id = tables.table_id
