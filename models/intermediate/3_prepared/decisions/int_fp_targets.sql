-- Grain: one row a target.

select
    areas.country_id,
    targets.*
from {{ ref('stg_targets') }} as targets
inner join {{ ref('int_areas') }} as areas on targets.area_id = areas.area_id
