-- Grain: one row an area, sex, pair of censuses and age group that both have.
-- Where their open groups differ, the younger one holds for both.

with counts as (
    select
        pairs.*,
        groups.count_date,
        groups.age_from,
        groups.age_to,
        groups.value
    from {{ ref('int_census_pairs') }} as pairs
    inner join {{ ref('int_five_year_groups') }} as groups
        on pairs.area_id = groups.area_id and pairs.sex = groups.sex
    where groups.measure = 'population' and groups.count_date in (pairs.start_date, pairs.end_date)
),

groups as (
    {{ common_age_groups('counts', 'area_id, sex, start_date', 'count_date') }}
)

select
    groups.*,
    counts.end_date,
    counts.years_apart,
    counts.is_area_shared,
    sum(counts.value) filter (where counts.count_date = counts.start_date) as first_count,
    sum(counts.value) filter (where counts.count_date = counts.end_date) as second_count
from counts
inner join groups
    on
        counts.area_id = groups.area_id and counts.sex = groups.sex and counts.start_date = groups.start_date
        and counts.age_from between groups.age_from and groups.age_to
group by all
