-- Grain: one row an area, year, basis and age group of women.

with stable as (
    select * from {{ ref('int_stable_women') }}
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    stable.year,
    stable.basis,
    {{ age_label('stable.age_from', 'stable.age_to') }} as age,
    stable.age_from,
    stable.per_birth / sum(stable.per_birth) over (partition by stable.area_id, stable.year, stable.basis) as share
from stable
inner join areas on stable.area_id = areas.area_id
order by areas.area_id, stable.year, stable.basis, stable.age_from
