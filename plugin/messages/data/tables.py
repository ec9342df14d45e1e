"""What the tables of points and observations leave in doubt."""

from __future__ import annotations

from ...language import later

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
    "collimation_removed": later(
        "{table}: the two faces show a collimation error of {mgon:.1f} mgon ({seconds:.1f}″). It was taken off."
    ),
    "index_removed": later(
        "{table}: the two faces show an index error of {mgon:.1f} mgon ({seconds:.1f}″). It was taken off."
    ),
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
    "face_one_assumed": later(
        "{table}: these directions were taken as face one, although face-two readings precede them, and no other "
        "sight checks their targets: {at}. If one is face two, its point lies on the opposite side. Add a column face"
        " with 1 or 2."
    ),
    "heights_applied": later(
        "{table}: the instrument and target heights beside these rows were applied, which changes them by up to "
        "{largest:mm}: {at}. If the values already run from mark to mark, empty h_station and h_target there."
    ),
    "lone_height_unused": later(
        "{table}: only one of h_station and h_target stands beside these rows, so their values were taken from mark "
        "to mark: {at}. Fill in both, or neither."
    ),
    "correlations_unused": later(
        "{table}: {headers} is not used. If it holds correlations between observations, give them in the table of "
        "correlations."
    ),
    "corrections_unused": later(
        "{table}: {headers} is not used, so the values count as they stand. If they still need it, apply it to them "
        "first."
    ),
    "backsight_unused": later(
        "{table}: these directions name a reference point to which the station has no direction, so it does not "
        "orient them: {at}. If the values are angles from it, set their type to angle."
    ),
    "positions_unread": later(
        "{table}: no point has a position, and these columns of numbers are not used: {headers}. If they are "
        "coordinates, name them east and north, or choose them under the advanced parameters."
    ),
    "heights_unread": later(
        "{table}: the survey measures heights, but no point has one, and these columns of numbers are not used: "
        "{headers}. If one holds the heights, name it height, or choose it under the advanced parameters."
    ),
    "point_errors_unused": later(
        "{table}: {headers} is not used. The errors of weighted points are read from sd_east, sd_north and sd_height "
        "in mm, and corr_en or cov_en."
    ),
    "point_errors_without_role": later(
        "{table} gives standard deviations but no roles, so its points are new and their errors are not used. To use "
        "them as control, add a column role with the value weighted."
    ),
    "control_in_degrees": later(
        "The control points {points} lie within {extent:mm} of each other, although the sights are long. Their "
        "coordinates seem to be longitude and latitude in degrees. Reproject them to a projected CRS."
    ),
    "same_as_twice": later("it is said to be the same as both {first} and {second}. Keep one in the column same_as"),
    "same_as_circle": later("the column same_as leads in a circle. Empty it at the name that shall count"),
    "zeros_ignored": later("{table}: ids that differ only by leading zeros were matched: {readings}."),
    "names_alike": later(
        "No observation names the control point {control}, but the new point {name} has almost its name. If they are "
        "one mark, correct the name, or give {name} the value {control} in the point column same_as."
    ),
    "places_alike": later(
        "No observation names the control point {control}, but the new point {name} lies {gap:mm} from it. If they "
        "are one mark, give {name} the value {control} in the point column same_as."
    ),
    "shots_combined": later(
        "{table}: these points have several rows with errors, and got their weighted mean: {points}."
    ),
    "shots_disagree": later(
        "{table}: the repeated coordinates of {points} differ by more than their errors allow ({at}). Delete the "
        "wrong shot, or give larger errors."
    ),
    "height_unit_differs": later(
        "The CRS has one unit for east and north ({plane:.6g} m) and another for heights ({height:.6g} m). Height"
        " differences and the heights of instrument and target were read in the first. Set the unit of observed"
        " lengths to confirm or change that."
    ),
    "control_unchecked": later(
        "Nothing checked the control points {points} in the run that made them, and too little other control checks"
        " them here. So no point counts as controlled. Tie in two checked points."
    ),
    "by_file_name": later("the file's name"),
    "axes_unnamed": later(
        "{table} has no line of column names, and nothing shows whether {first} or {second} is east. Add a line such "
        "as id,north,east,height, choose the east and north fields, or set the CRS."
    ),
    "covariance_too_large": later(
        "the covariance in {header} exceeds the product of sd_east and sd_north. Give it in the square of their unit"
    ),
}
