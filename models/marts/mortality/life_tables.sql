-- Grain: one row a life table and age group.

with life as (
    select * from {{ ref('int_life_tables') }}
    where bound = 0
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    {{ life_table_columns('life') }},
    {{ age_label('life.age_from', 'life.age_to') }} as age,
    life.age_from,
    life.rate,
    life.probability,
    life.survivors,
    life.years_lived,
    life.life_expectancy,
    life.warning
from life
inner join areas on life.area_id = areas.area_id
order by life.table_id, life.age_from
