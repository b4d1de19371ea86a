-- Grain: one row an area and year.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    year,
    population
from {{ ref('population_series') }}
