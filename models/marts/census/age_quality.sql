-- Grain: one row an area, census, sex and indicator.

with indices as (
    select * from {{ ref('int_age_heaping') }}
    union all by name
    select * from {{ ref('int_age_sex_accuracy') }}
),

shared as (
    select distinct * exclude (age_from, age_to, value) from {{ ref('int_age_groups') }}
    where measure = 'population' and is_area_shared
),

areas as (
    select * from {{ ref('int_areas') }}
),

-- The values at which each verdict ends. The index is five scores, so each gets a fifth of its limits.
graded as (
    select
        *,
        case
            when indicator = 'whipple' then [1.1, 1.25, 1.75]
            when indicator = 'un_accuracy_index' then [20, 20, 40]
            when indicator like '%score' then [4, 4, 8]
            else [2, 5, 15]
        end as limits
    from indices
)

select
    {{ area_columns('areas') }},
    graded.count_date as census_date,
    graded.sex,
    graded.indicator,
    cast(graded.age_from as integer) as age_from,
    cast(graded.age_to as integer) as age_to,
    graded.value,
    case
        when graded.value is null then 'not computed'
        when graded.value < graded.limits[1] then 'accurate'
        when graded.value < graded.limits[2] then 'approximate'
        when graded.value < graded.limits[3] then 'rough'
        else 'very rough'
    end as verdict,
    graded.warning,
    shared.area_id is not null as is_area_shared
from graded
inner join areas on graded.area_id = areas.area_id
left join shared
    on graded.area_id = shared.area_id and graded.count_date = shared.count_date and graded.sex = shared.sex
order by areas.area_id, graded.count_date, graded.sex, graded.indicator
