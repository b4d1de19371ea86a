-- Grain: one row an area, previous area, date, sex, age group and union status.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    previous_area_id,
    {{ parse_date('date') }} as census_date,
    age,
    {{ age_from('age') }} as age_from,
    {{ age_to('age') }} as age_to,
    population,
    coalesce(sex, 'both') as sex,
    coalesce(union_status, 'all') as union_status
from {{ ref('migration') }}
