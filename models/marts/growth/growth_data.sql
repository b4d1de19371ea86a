-- Grain: one row an area and year of population_series.

with series as (
    select * from {{ ref('int_growth_inputs') }}
),

areas as (
    select * from {{ ref('int_areas') }}
)

select
    {{ area_columns('areas') }},
    series.year,
    series.population
from series
inner join areas on series.area_id = areas.area_id
order by areas.area_id, series.year
