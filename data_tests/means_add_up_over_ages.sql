-- Single ages and five-year groups each sum to ages 15-49. Of the summaries, only means add up.

with sums as (
    select
        area_id,
        year,
        union_status,
        model,
        age_width,
        sum(mean) as mean
    from {{ ref('women') }}
    group by all
),

whole as (
    select * from sums
    where age_width = 35
)

select parts.*
from sums as parts
left join whole using (area_id, year, union_status, model)
where {{ differs('parts.mean', 'whole.mean') }}
