-- Grain: one row an area, basis, sex and age group.

with bands as (
    select * from {{ ref('int_age_groups') }}
    where measure like 'survey%'
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    bands.count_date as common_date,
    bands.measure as basis,
    bands.sex,
    {{ age_label('bands.age_from', 'bands.age_to') }} as age,
    bands.age_from,
    bands.value as population
from bands
inner join areas on bands.area_id = areas.area_id
order by areas.area_id, bands.measure, bands.sex, bands.age_from
