-- Grain: one row an old area, date of change and successor.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    old_area_id,
    area_id,
    weight,
    {{ parse_date('date') }} as change_date
from {{ ref('area_changes') }}
