"""Files, columns and cells that cannot be read as they stand."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "at_line": later("line {number}"),
    "at_row": later("row {number}"),
    "at_lines": later("lines {numbers}"),
    "at_rows": later("rows {numbers}"),
    "name_at": later("{name} ({at})"),
    "row_refused": later("{table}, {at}{label}: {cause}."),
    "in_column": later("in column {header}, {cause}"),
    "cell_no_number": later("'{text}' is not a number. Correct it, or leave the cell empty"),
    "cell_ambiguous": later("'{text}' may mean {small} or {large}. Use one decimal mark throughout"),
    "cell_bearing_too_large": later("the bearing '{text}' exceeds a right angle. Correct it"),
    "cell_in_degrees": later("'{text}' is in degrees, but the angle unit is gon. Set the angle unit to degrees"),
    "cell_not_packed": later("'{text}' has 60 or more minutes or seconds, so it is not DDD.MMSS. Check the angle unit"),
    "cell_impossible_minutes": later("'{text}' has impossible minutes or seconds. Correct it"),
    "cell_unknown_word": later("'{text}' is not a known {meaning}. Use one of: {options}"),
    "column_as": later("{header} as {meaning}"),
    "columns_read": later("{table}: read {readings}."),
    "field_unknown": later("{table} has no field '{name}'. Choose one of: {headers}."),
    "column_twice": later("{table} has more than one column for {meaning}: {headers}. Rename or remove one."),
    "column_missing": later("{table} has no column for {missing}. Its columns are: {headers}. Rename one."),
    "column_not_chosen": later(
        "{table} has no column for {missing}. Its columns are: {headers}. Rename one, or choose it under the advanced"
        " parameters."
    ),
    "column_unit_differs": later(
        "{table}: the column '{header}' would be read in {unit}. Set the unit or the CRS to match, or convert the "
        "column."
    ),
    "path_is_no_file": later("{path} is not a file. Check the path."),
    "file_too_large": later("{name} is larger than the limit of {limit:,} MB. Split it."),
    "file_not_read": later("{path} cannot be read: {cause}."),
    "text_damaged": later("{name} is damaged near byte {byte}: it is not valid {encoding}. Save it again."),
    "file_is_no_text": later("{name} is not a text file. Save it as CSV or as the instrument's text format."),
    "encoding_wrong": later("{name} cannot be read as {encoding}: {cause}. Correct the encoding."),
    "encoding_assumed": later(
        "{name} is not UTF-8 and was read as Windows-1252. If accented letters look wrong, set the encoding."
    ),
    "too_many_lines": later("{name} has more than {limit:,} lines, which is the limit. Split it."),
    "comments_skipped": later("{table}: these lines start like comments and were skipped: {lines}."),
    "header_missing": later(
        "{table} has no line of column names. Add one, such as id,east,north or type,station,target,value, or "
        "choose the fields under the advanced parameters."
    ),
    "line_not_split": later("{table}, line {line}: {cause}. Look for a quotation mark that is not closed."),
    "quotation_open": later("{table}, line {line}: a quotation mark is not closed. Close or remove it."),
    "line_too_long": later(
        "{table}, line {line}: it has {count} cells, the header {width}. Put quotation marks around cells that hold "
        "the separator, such as numbers with a decimal comma."
    ),
    "totals_skipped": later("{table}: the totals at its end were skipped ({at})."),
}
