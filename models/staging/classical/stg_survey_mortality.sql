-- Grain: one row a surveyed area, sex and age group.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    sex,
    age,
    {{ age_from('age') }} as age_from,
    {{ age_to('age') }} as age_to,
    rate,
    probability,
    adjusted_rate,
    adjusted_probability
from {{ ref('survey_mortality') }}
