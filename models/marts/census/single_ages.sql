-- Grain: one row an area, census, sex and single age, or the open group.

with singles as (
    select * from {{ ref('int_single_ages') }}
    where measure = 'population'
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    singles.count_date as census_date,
    singles.sex,
    {{ age_label('singles.age_from', 'singles.age_to') }} as age,
    singles.age_from,
    singles.population,
    singles.sprague,
    singles.is_split,
    singles.is_area_shared,
    {{ warnings([
        ('singles.sprague < 0', "Sprague''s formula is negative here, as the groups fall steeply. Use population."),
        ('singles.is_split and singles.sprague is null', 'Split evenly, for want of five groups of five years.')
    ]) }} as warning
from singles
inner join areas on singles.area_id = areas.area_id
order by areas.area_id, singles.count_date, singles.sex, singles.age_from
