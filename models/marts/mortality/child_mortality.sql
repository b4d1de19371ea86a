-- Grain: one row an area, date, sex of child, model family and age group of mothers.

with bands as (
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
    bands.count_date as census_date,
    bands.sex,
    bands.family,
    bands.family = settings.life_tables_family as is_default_family,
    {{ age_label('bands.group_from', 'bands.group_from + 4') }} as age,
    bands.child_age,
    bands.multiplier,
    if(bands.estimate between 0 and 1, bands.estimate, null) as probability,
    bands.years_before,
    {{ decimal_year('bands.count_date') }} - bands.years_before as reference_year,
    {{ warnings([
        ('bands.multiplier is null', 'This needs mothers aged 15-19, 20-24 and 25-29, with children.'),
        ('bands.share_dead is null', 'No children were born to these women.'),
        (
            'bands.estimate not between 0 and 1 or bands.multiplier not between 0.5 and 1.5 or bands.years_before < 0',
            'Implausible: the parities of young women are outside the range of the method.'
        ),
        ('bands.group_from = 15', 'Children of the youngest mothers die more often than others.')
    ]) }} as warning
from bands
inner join areas on bands.area_id = areas.area_id
cross join settings
order by all
