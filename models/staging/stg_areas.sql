-- Grain: one row an area.
-- depends_on: {{ ref('input_checks') }}

select
    source_row,
    area_id,
    name as area_name,
    parent_id,
    m49,
    coalesce(is_simulated = 'true', false) as is_simulated
from {{ ref('areas') }}
