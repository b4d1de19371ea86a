-- Grain: one row an area, date, sex of child and age group of mothers.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    {{ parse_date('date') }} as count_date,
    coalesce(sex, 'both') as sex,
    age,
    {{ age_from('age') }} as age_from,
    {{ age_to('age') }} as age_to,
    women,
    children_born,
    children_dead
from {{ ref('child_survival') }}
