-- Grain: one row an area, date, sex of child, model family and age group of mothers.

with groups as (
    select
        *,
        multiplier * share_dead as estimate
    from {{ ref('int_child_mortality') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

settings as (
    select * from {{ ref('study_settings') }}
)

select
    {{ area_columns('areas') }},
    groups.count_date as census_date,
    groups.sex,
    groups.family,
    groups.family = settings.life_tables_family as is_default_family,
    {{ age_label('groups.group_from', 'groups.group_from + 4') }} as age,
    groups.child_age,
    groups.multiplier,
    if(groups.estimate between 0 and 1, groups.estimate, null) as probability,
    groups.years_before,
    {{ decimal_year('groups.count_date') }} - groups.years_before as reference_year,
    {{ warnings([
        ('groups.multiplier is null', 'This needs mothers aged 15-19, 20-24 and 25-29, with children.'),
        ('groups.share_dead is null', 'No children were born to these women.'),
        (
            'groups.estimate not between 0 and 1 or groups.multiplier not between 0.5 and 1.5 or groups.years_before < 0',
            'Implausible: the parities of young women are outside the range of the method.'
        ),
        ('groups.group_from = 15', 'Children of the youngest mothers die more often than others.')
    ]) }} as warning
from groups
inner join areas on groups.area_id = areas.area_id
cross join settings
order by all
