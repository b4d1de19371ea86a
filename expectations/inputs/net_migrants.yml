# Arrivals less departures, a year, since the census before.
expectations:
  - type: expect_column_values_to_not_be_null
    kwargs: {column: date}
    meta:
      problem: The cell is empty.
      remedy: Fill it in, or remove the row.
  - type: expect_column_values_to_not_be_null
    kwargs: {column: sex}
    meta:
      problem: The cell is empty.
      remedy: Fill it in, or remove the row.
  - type: expect_column_values_to_not_be_null
    kwargs: {column: migrants}
    meta:
      problem: The cell is empty.
      remedy: Fill it in, or remove the row.
