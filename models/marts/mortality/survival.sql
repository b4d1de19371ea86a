-- Grain: one row an area, year, sex and single age.

with rates as (
    select * from {{ ref('int_survival') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

settings as (
    select * from {{ ref('int_settings') }}
)

select
    {{ area_columns('areas') }},
    rates.year,
    rates.sex,
    cast(rates.single_age as varchar) as age,
    rates.single_age as age_from,
    rates.survival,
    rates.is_interpolated
from rates
inner join areas on rates.area_id = areas.area_id
inner join settings on rates.year between settings.first_year and settings.last_year
order by areas.area_id, rates.year, rates.sex, rates.single_age
