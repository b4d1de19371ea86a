-- Grain: one row a country and note on its method mix or its base year.

with surveyed as (
    select distinct country_id from {{ ref('int_fp_areas') }}
),

mix as (
    select * from {{ ref('int_method_mix') }}
),

settings as (
    select * from {{ ref('int_settings') }}
),

chosen as (
    select * from {{ ref('study_settings') }}
)

select
    country_id,
    'no_method_mix' as code,
    'No users or commodities by method, and no pregnancies averted. They need a method_mix table.' as message
from surveyed
anti join mix using (country_id)
union all
select distinct
    country_id,
    'unused_rows' as code,
    'The method_mix is not used, because the country has no fp_surveys.' as message
from mix
anti join surveyed using (country_id)
union all
select
    mix.country_id,
    'old_method_mix' as code,
    printf('The latest method mix is of %d. Later years keep its shares, with ever wider intervals.', max(mix.year))
        as message
from mix
semi join surveyed on mix.country_id = surveyed.country_id
cross join settings
group by mix.country_id, settings.last_year
having max(mix.year) < settings.last_year - 5
union all
select
    country_id,
    'method_mix_of_others' as code,
    printf(
        'The method mix is of %s women only. It stands for the others too, whose methods may differ.',
        min(mix.union_status)
    ) as message
from mix
semi join surveyed using (country_id)
group by country_id
having count(distinct mix.union_status) = 1 and min(mix.union_status) != 'all'
union all
select
    surveyed.country_id,
    'base_year_moved' as code,
    printf(
        'Additional users are counted from %d, because the base_year %d is outside the years of the study.',
        settings.family_planning_base_year, chosen.family_planning_base_year
    ) as message
from surveyed
cross join settings
cross join chosen
where settings.family_planning_base_year != chosen.family_planning_base_year
