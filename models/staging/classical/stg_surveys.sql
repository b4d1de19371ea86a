-- Grain: one row a surveyed area.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    {{ parse_date('date') }} as count_date,
    growth_rate,
    residents,
    coalesce(uncovered, 0) as uncovered,
    female_life_expectancy,
    male_life_expectancy
from {{ ref('surveys') }}
