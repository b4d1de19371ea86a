-- Grain: one row an area, date, sex, indicator and age group.

with ratios as (
    select * from {{ ref('int_age_ratios') }}
    union all by name
    select * rename (start_date as count_date) from {{ ref('int_intercensal_change') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

bounded as (
    select
        *,
        case indicator
            when 'age_ratio' then [90, 110]
            when 'sex_ratio' then [case when age_to < 15 then 95 when age_to < 60 then 85 else 40 end, 110]
            when 'sex_ratio_of_deaths' then if(age_to < 70, [100, 300], [40, 150])
            when 'growth_rate' then [0, 0.03]
            -- Few populations lose more than this to death alone.
            when 'cohort_survival'
                then [exp(-(0.02 + 0.001 * exp(0.08 * age_to)) * (end_date - count_date) / 365.25), 1]
        end as usual
    from ratios
)

select
    {{ area_columns('areas') }},
    bounded.count_date as census_date,
    bounded.end_date as next_census_date,
    bounded.sex,
    bounded.indicator,
    {{ age_label('bounded.age_from', 'bounded.age_to') }} as age,
    bounded.age_from,
    bounded.ratio as value,
    bounded.usual[1] as usual_from,
    bounded.usual[2] as usual_to,
    case
        when bounded.ratio is null then 'not computed: a count is zero'
        when bounded.ratio < bounded.usual[1] then 'unusually low'
        when bounded.ratio > bounded.usual[2] then 'unusually high'
        else 'usual'
    end as verdict
from bounded
inner join areas on bounded.area_id = areas.area_id
order by areas.area_id, bounded.count_date, bounded.sex, bounded.indicator, bounded.age_from
