-- Grain: one row a life table and indicator.

with indicators as (
    select * from {{ ref('int_life_table_indicators') }}
    where is_of_adults
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    {{ life_table_columns('indicators') }},
    indicators.indicator,
    indicators.value,
    indicators.lower_95,
    indicators.upper_95,
    indicators.warning
from indicators
inner join areas on indicators.area_id = areas.area_id
order by all
