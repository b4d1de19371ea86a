-- Grain: one row a life table and age group.

with tables as (
    select * from {{ ref('int_life_tables') }}
    where bound = 0
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    {{ life_table_columns('tables') }},
    {{ age_label('tables.age_from', 'tables.age_to') }} as age,
    tables.age_from,
    tables.rate,
    tables.probability,
    tables.survivors,
    tables.years_lived,
    tables.life_expectancy,
    tables.warning
from tables
inner join areas on tables.area_id = areas.area_id
order by tables.table_id, tables.age_from
