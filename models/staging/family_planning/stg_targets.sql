-- Grain: one row a target.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    year,
    union_status,
    indicator,
    coalesce(measure, 'proportion') as measure,
    value
from {{ ref('targets') }}
