select
    area_id,
    census_date,
    sex,
    union_status
from {{ ref('net_migration') }}
group by all
having
    abs(sum(age_proportion) - 1) > 1e-9 * sum(abs(age_proportion))
    or (sum(abs(bounded_proportion)) > 0 and {{ differs('sum(abs(bounded_proportion))', 1) }})
