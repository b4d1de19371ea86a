-- Grain: one row a series of deaths, range of ages, variant of extinct generations and age group.
-- ggb_seg first brings the first census to the coverage of the second.

with runs as (
    select
        series_id,
        age_from,
        age_to,
        'seg' as method,
        'none' as growth,
        1 as k1_over_k2
    from {{ ref('int_completeness_ranges') }}
    union all
    select
        series_id,
        age_from,
        age_to,
        'ggb_seg' as method,
        growth,
        k1_over_k2
    from {{ ref('int_growth_balance') }}
    where fit = 'sd_ratio'
),

numbered as (
    select
        cast(row_number() over (order by series_id, age_from, age_to, growth) as integer) as run_id,
        *
    from runs
)

select
    numbered.*,
    groups.age_from as group_from,
    groups.is_open,
    groups.deaths,
    groups.people / sqrt(numbered.k1_over_k2) as people_covered,
    groups.birthdays / sqrt(numbered.k1_over_k2) as birthdays_covered,
    ln(numbered.k1_over_k2 * groups.second_count / groups.first_count) / groups.years_apart
    - groups.migrants / people_covered as growth_rate,
    5 * (sum(growth_rate) over (partition by numbered.run_id order by groups.age_from) - growth_rate) as growth_below
from numbered
inner join {{ ref('int_intercensal_deaths') }} as groups on numbered.series_id = groups.series_id
