{# Numbers a seed's rows as a spreadsheet would, so that a problem can name its row. #}
{% macro add_source_row() -%}
    create or replace table {{ this }} as
    select cast(1 + row_number() over (order by rowid) as integer) as source_row, * from {{ this }}
{%- endmacro %}
