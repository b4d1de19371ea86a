-- The users of the methods add up to the users of modern methods, and no need is negative or missing.

with needs as (
    select * from {{ ref('method_needs') }}
),

by_area as (
    select
        area_id,
        year,
        union_status,
        sum(mean) filter (where measure = 'users') as users,
        bool_and(coalesce(lower_95 >= 0 and isfinite(upper_95), false)) as is_sound
    from needs
    group by all
),

modern as (
    select * from {{ ref('family_planning') }}
    where is_default_model and measure = 'count' and indicator = 'contraceptive_use_modern'
)

select by_area.*
from by_area
left join modern using (area_id, year, union_status)
where not coalesce(by_area.is_sound and abs(by_area.users - modern.mean) < 1 + 1e-6 * modern.mean, false)
