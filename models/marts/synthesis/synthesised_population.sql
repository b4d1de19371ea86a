-- Grain: one row an area, basis, sex and age group.

with groups as (
    select * from {{ ref('int_age_groups') }}
    where measure like 'survey%'
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    groups.count_date as common_date,
    groups.measure as basis,
    groups.sex,
    {{ age_label('groups.age_from', 'groups.age_to') }} as age,
    groups.age_from,
    groups.value as population
from groups
inner join areas on groups.area_id = areas.area_id
order by areas.area_id, groups.measure, groups.sex, groups.age_from
