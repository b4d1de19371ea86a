-- Grain: one row a Coale-Demeny family, sex, level and age group.

select
    family,
    sex,
    level,
    {{ age_label('age_from', 'age_to') }} as age,
    age_from,
    probability,
    survivors,
    years_lived,
    life_expectancy
from {{ ref('int_model_life_tables') }}
order by family, sex, level, age_from
