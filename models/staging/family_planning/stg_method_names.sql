-- Grain: one row a way to write a method, or a family of methods, in `method_mix`.
-- A family's commodities are those of a usual product.

with methods as (
    select * from {{ ref('contraceptive_methods') }}
),

products as (
    select
        method,
        method as product,
        if(family = 'other', 'other_modern', family) as family,  -- noqa: RF04
        unnest([method, lower(track20_name)]) as spelling
    from methods
),

families as (
    select
        usual.family as method,
        usual.product,
        usual.family,
        unnest([usual.family, lower(methods.track20_family), lower(methods.track20_family) || 's']) as spelling
    from (
        values
        ('pill', 'combined_pill'), ('injectable', 'dmpa'), ('implant', 'implant_4_years'), ('iud', 'copper_iud'),
        ('female_sterilisation', 'female_sterilisation'), ('male_sterilisation', 'male_sterilisation'),
        ('other_modern', null)
    ) as usual (family, product)
    inner join methods on replace(usual.family, '_modern', '') = methods.family
)

select * from products
union
select * from families
