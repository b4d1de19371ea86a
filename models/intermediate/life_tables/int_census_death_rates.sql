-- Grain: one row an area, census year, sex and abridged age group: the deaths of a census over its people.

with matched as (
    select * from {{ ref('int_matched_counts') }}
    where measure = 'deaths'
    qualify census_date = max(census_date) over (partition by area_id, sex, year(census_date))
),

counts as (
    select
        matched.area_id,
        matched.sex,
        cast(year(matched.census_date) as integer) as year,
        groups.measure,
        groups.age_from,
        if(
            groups.age_to = max(groups.age_to) over series and {{ reaches_old_age('groups.age_to') }},
            {{ oldest_age() }},
            groups.age_to
        ) as age_to,
        groups.value
    from matched
    inner join {{ ref('int_age_groups') }} as groups on matched.area_id = groups.area_id and matched.sex = groups.sex
    where
        groups.measure = 'population' and groups.count_date = matched.census_date
        or groups.measure = 'deaths' and groups.count_date = matched.count_date
    window series as (partition by matched.area_id, matched.sex, matched.census_date, groups.measure)
),

groups as (
    {{ common_age_groups(
        'counts', 'area_id, sex, year', 'measure',
        keep='boundary in (1, ' ~ oldest_age() ~ ' + 1) or boundary % 5 = 0 and boundary <= 85'
    ) }}
)

select
    groups.*,
    sum(counts.value) filter (where counts.measure = 'deaths')
    / nullif(sum(counts.value) filter (where counts.measure = 'population'), 0) as rate
from counts
inner join groups
    on
        counts.area_id = groups.area_id and counts.sex = groups.sex and counts.year = groups.year
        and counts.age_from between groups.age_from and groups.age_to
group by all
