"""What the tables of points and observations leave in doubt."""

from __future__ import annotations

from ..language import later

SENTENCES = {
    "instrument_height": later("instrument height"),
    "target_height": later("target height"),
    "instrument_height_carried": later(
        "{table}: the instrument height of a set-up's first pointing also serves for {at}."
    ),
    "height_column_unnamed": later(
        "{table} has no column for the {height}, so it was taken as 0. If it is among {headers}, name that one "
        "{meaning}."
    ),
    "height_column_missing": later(
        "{table} has no column for the {height}, so it was taken as 0. If there was one, add {meaning}."
    ),
    "height_cells_empty": later(
        "{table}: the {height} is empty, and was taken as 0, in {at}. Fill it in, with 0 if that is meant."
    ),
    "face_two_reduced": later("{table}: these face-two readings were reduced to face one: {at}."),
    "face_of_directions_unclear": later(
        "{table}: these directions belong to face-two zenith angles, but were taken as they stand: {at}. If they are "
        "face-two readings too, take half a turn off."
    ),
    "station_again": later(
        "{table}: these stations come up a second time, and all their directions share one orientation: {stations}. "
        "If the instrument was set up again, number the set-ups in a column named set."
    ),
    "section_below_zero": later("the section's length in column {header} is below 0. Correct it"),
    "sections_read": later("{table}: read {header} as the length of levelled sections."),
    "sections_short": later(
        "{table}: all sections are shorter than 10 m. If {header} is in kilometres, rename it to length_km."
    ),
    "rows_doubted": later(
        "{table}: these observations are marked as not trusted, so the points that rest on them may be wrong: {rows}."
        " Check them, then clear their cell in the column trusted, or switch them off."
    ),
    "excluded_rows_unknown": later(
        "{table} has no observation with these ids, so they exclude nothing: {names}. Check their spelling."
    ),
    "sight_bent": later("a sight is a line of two vertices, and this one has more. Split it with 'Explode lines'"),
    "sight_end_unclear": later("the line's {meaning} is not clearly at one point. Snap its end to the point"),
    "row_id_repeated": later("several observations have the id '{name}'. Correct it"),
    "row_id_unknown": later("no observation has the id '{name}'. Correct it"),
    "point_without_id": later("the point has no id. Give it one, or delete the row"),
    "point_id_repeated": later("this id is also in {at}, with other coordinates, role or errors. Rename or delete one"),
    "geometry_differs": later("{table}: the geometry differs from the coordinate columns, which were used ({at})."),
    "axes_seem_swapped": later(
        "{table}: the coordinates lie outside the area of the CRS. East and north seem swapped."
    ),
    "outside_the_crs": later("{table}: the coordinates lie outside the area of the CRS. Check the CRS."),
    "by_crs_area": later("the area of the CRS"),
    "by_swiss_range": later("their range, which is Swiss"),
    "by_geometry": later("the geometry"),
    "axes_unlike_geometry": later("{table}: the columns X and Y do not match the geometry, which was used."),
    "axes_decided": later("{table}: {east} was taken as east and {north} as north, going by {evidence}."),
    "axes_ambiguous": later(
        "{table}: the columns X and Y are ambiguous, as X is east in a GIS but north in many surveys. Rename them to "
        "east and north, choose the east and north fields, or set the CRS."
    ),
    "ellipse_incomplete": later("an ellipse needs ell_a, ell_b (neither below 0) and ell_az. Complete it"),
    "numbers_unused": later(
        "{table}: these columns hold numbers, but are not used: {headers}. If one is a measurement, name it for its "
        "type, such as distance or sd_distance."
    ),
    "errors_unused": later("{table}: {headers} is not used. If it holds the standard deviations, name it sd."),
    "decimals_split": later(
        "{table}: in these lines a decimal comma may have split the value in two: {lines}. Write a decimal point."
    ),
    "errors_in_metres": later(
        "{table}: standard deviations are read in mm, and the largest is {largest:g}. If they are in metres, multiply"
        " them by 1000."
    ),
    "one_sd_for_many": later(
        "{table}: one sd column cannot serve several measurements. Name them sd_direction, sd_distance and so on."
    ),
    "distance_as_section": later(
        "{table}: '{header}' was read as the length of the levelled section, not as a measurement. Rename it to "
        "length, or else to horizontal_distance."
    ),
    "distance_as_horizontal": later(
        "{table}: '{header}' was read as the horizontal distance. If it is not, rename it to slope_distance."
    ),
    "control_not_in_survey": later(
        "No point of the control layer {table} is in the survey. Its ids are {own}, the survey's {others}. Make them "
        "match."
    ),
    "control_joined": later("{table}: these points serve as control: {points}."),
    "control_replaces_own": later(
        "{table}: these points serve as control, in place of the instrument's own: {points}."
    ),
    "control_untrusted": later(
        "{table}: the run that made it failed its tests, so these control points may be wrong: {points}. Mend that "
        "run first."
    ),
    "control_positions_rough": later(
        "{table}: the run that made it did not adjust the positions of these points, so those are no control: {points}."
    ),
    "control_heights_rough": later(
        "{table}: the run that made it did not adjust the heights of these points, so those are no control: {points}."
    ),
}
