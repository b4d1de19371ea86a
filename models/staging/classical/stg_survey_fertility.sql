-- Grain: one row a surveyed area and age group.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    age,
    {{ age_from('age') }} as age_from,
    {{ age_to('age') }} as age_to,
    rate,
    parity
from {{ ref('survey_fertility') }}
