-- Grain: one row an area, census date, sex and age group.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    {{ parse_date('date') }} as count_date,
    sex,
    age,
    {{ age_from('age') }} as age_from,
    {{ age_to('age') }} as age_to,
    migrants
from {{ ref('net_migrants') }}
