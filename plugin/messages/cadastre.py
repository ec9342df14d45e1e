"""What measurement lines, parcels and drawn ellipses may say."""

from __future__ import annotations

from ..language import later

SENTENCES = {
    "no_chainage": later(
        "The observations hold no chainage. Give rows of type chainage and offset, with station and reference as the "
        "line's ends."
    ),
    "foot_disagrees": later(
        "Line {line}, point {points}: it is measured more than once, with values that disagree. Correct or turn off "
        "one."
    ),
    "end_with_offset": later(
        "Line {line}, point {points}: an end of the line cannot have an offset. Correct the reference or the target."
    ),
    "offset_alone": later("Line {line}, point {points}: it has an offset but no chainage. Add its chainage."),
    "line_not_positive": later(
        "Line {line}, point {points}: the line's length is not above 0. Chainages must grow from the station to the "
        "reference."
    ),
    "line_without_length": later("Line {line}: its two ends are at one place. Check their coordinates."),
    "line_ends_unknown": later(
        "These ends of lines have no coordinates, and no line determines them: {points}. Give their coordinates."
    ),
    "lines_circular": later(
        "These lines hang on each other in a circular dependence: {names}. Give coordinates for one of their ends and "
        "make it fixed, or use 'Adjust network'."
    ),
    "lines_need_a_grid": later(
        "Lengths can only be reduced to a projected CRS. Choose one, or turn the reduction off."
    ),
    "lines_fail": later(
        "The measured and the computed length of these lines differ by more than the tolerance: {names}. Check their "
        "lengths and the coordinates of their ends."
    ),
    "determinations_differ": later(
        "These points were determined more than once and fail a check: {points}. Compare their chainages and offsets "
        "with the field sketch."
    ),
    "ties_fail": later(
        "These tie distances exceed the tolerance: {rows}. Check them, and the chainages and offsets of their ends."
    ),
    "lines_unchecked": later(
        "These lines have no measured length, so they are unchecked: {names}. Add the chainage of their reference."
    ),
    "lines_long": later("These lines are longer than {longest:g} m: {names}."),
    "lines_blind": later(
        "These lines run so near an axis that the check is blind to an error in the smaller coordinate difference: "
        "{names}."
    ),
    "offsets_off": later("The offsets to these chainages are off, so they place no point: {rows}."),
    "rows_in_no_line": later(
        "These rows are neither part of a line nor a tie between known points, and were not used: {rows}. 'Adjust "
        "network' can use them."
    ),
    "lines_share_a_scale": later(
        "The lines would close if every length were multiplied by {scale:.6f}. {cause} Set the unit of observed "
        "lengths, or the reduction."
    ),
    "lines_not_reduced": later(
        "The tape's lengths were not reduced from the ground to the grid. That would move points by up to {shift:mm} "
        "and change misclosures by up to {closure:mm}. Turn the reduction on, unless they are reduced already."
    ),
    "lines_at_height_0": later(
        "No point has a height, so lengths were reduced for height 0. Each 1,000 m of height shortens 100 m by 16 mm. "
        "Give a mean height."
    ),
    "given_points_untrusted": later(
        "These given points come from a run that failed its tests: {points}. They stay untrusted. Mend that run first."
    ),
    "line_points_doubted": later(
        "These points fail a check, or hang on a line or a point that is in doubt: {points}. Mend that first."
    ),
    "no_polygon": later("{name} holds no polygon. Choose the layer of parcels."),
    "vertices_unmatched": later(
        "{count:,} vertices match no determined point within {tolerance:mm}, so these parcels have no sd_area: "
        "{points}. Survey them, or raise the tolerance."
    ),
    "register_unit": later(
        "The registered areas seem to be in {unit}, and were converted for the test. Set their unit to confirm that."
    ),
    "square_metres": later("square metres"),
    "ares": later("ares"),
    "hectares": later("hectares"),
    "square_kilometres": later("square kilometres"),
    "square_feet": later("square feet"),
    "acres": later("acres"),
    "register_surface": later(
        "The registered areas seem to be those {surface}, which differ from the grid's by up to {size:.2f} m², and "
        "were tested so. Set their surface to confirm that."
    ),
    "on_the_ground": later("on the ground"),
    "on_the_ellipsoid": later("on the ellipsoid"),
    "register_in_the_grid": later(
        "The registered areas were taken for areas in the grid. Those on the ground differ by up to {size:.2f} m²."
    ),
    "register_shares_a_factor": later(
        "Most registered areas are {factor:.6g} times the computed ones, so the cause is not in single parcels. Check "
        "the register's unit, whether it holds areas on the ground, and the reduction with its heights."
    ),
    "surface_needs_a_grid": later(
        "Areas on the ground or the ellipsoid need a projected CRS. Choose one, or the surface 'The grid'."
    ),
    "errors_impossible": later("a standard deviation is below 0, or the correlation beyond -1 to 1. Correct it"),
    "without_ellipse": later("These points lack a position or errors, and get no ellipse: {points}."),
    "ellipses_stretched": later(
        "{name} distorts lengths here by up to the factor {factor:.3f}. The ellipses are drawn so too; their fields "
        "hold the sizes on the ground."
    ),
}
