-- The levels within reach.

select
    area_id,
    union_status,
    indicator,
    probability,
    year,
    level,
    is_converged,
    is_approximate
from target_levels
where union_status != 'unmarried'
order by all
