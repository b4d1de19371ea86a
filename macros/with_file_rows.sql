{# Notes, with the row in the user's own file wherever one names a row that Lotka numbered itself. #}
{% macro with_file_rows(notes) -%}
    select
        {{ notes }}.country_id,
        {{ notes }}.code,
        coalesce(
            replace({{ notes }}.message, origins.source_row || ' on', origins.file_row || ' (' || origins.file || ') on'),
            {{ notes }}.message
        ) as message
    from {{ notes }}
    left join {{ source('intake', 'row_origins') }} as origins
        on
            origins.table_name = regexp_extract({{ notes }}.message, 'rows of (\w+), from row', 1)
            and origins.source_row = try_cast(regexp_extract({{ notes }}.message, 'from row (\d+) on', 1) as integer)
{%- endmacro %}
