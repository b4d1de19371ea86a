-- The means by age and sex sum to the mean of the draws of the whole population.

with parts as (
    select
        area_id,
        year,
        sum(mean) as mean
    from {{ ref('population_by_age') }}
    where sex != 'both' and age != 'all'
    group by all
),

whole as (
    select
        area_id,
        year,
        avg(population) as mean
    from {{ ref('population_draws') }}
    group by all
)

select parts.*
from parts
full join whole using (area_id, year)
where {{ differs('parts.mean', 'whole.mean') }}
