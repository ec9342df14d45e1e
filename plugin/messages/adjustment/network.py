"""What is wrong with a network as it is given, or with its grid."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "projection_failed": later("The CRS cannot be used. Choose another one. PROJ says: {cause}"),
    "grid_not_projected": later("{name} is not a projected CRS. Choose a projected one."),
    "outside_the_grid": later("The coordinates lie outside {name}. Check the CRS, and east and north."),
    "grid_not_conformal": later(
        "{name} is not conformal: it distorts angles, so observations cannot be reduced to it. Use a surveying CRS "
        "such as UTM or the national grid."
    ),
    "no_probability": later("The {name} is {value}. Give a probability between 0 and 1."),
    "reduction_without_crs": later(
        "Reducing to the grid needs a projected CRS. Set the CRS, or turn the reduction off."
    ),
    "instrument_without_error": later("The instrument model gives a standard deviation of 0. Set its values above 0."),
    "too_many_correlated": later("{count:,} observations are correlated with each other; the limit is {limit:,}."),
    "correlations_contradict": later(
        "The correlations among the observations {rows} contradict each other (their matrix is not positive "
        "definite). Check the coefficients."
    ),
    "too_many_free_parts": later(
        "The network falls into very many free parts. Tie them together, or adjust them apart."
    ),
    "control_with_height_only": later(
        "These control points have only a height, so their position is computed: {points}."
    ),
    "taken_on_the_line": later(
        "These points have a chainage but no offset, and are taken to lie on their line: {points}."
    ),
    "network_too_large": later(
        "The network has {point_count:,} points and {row_count:,} observations; the limits are {most_points:,} and "
        "{most_rows:,}. Adjust it in parts."
    ),
    "half_a_position": later("Point {points}: it has only one of east and north. Give both or neither."),
    "coordinate_beyond_earth": later("Point {points}: a coordinate is beyond any on Earth. Correct it."),
    "control_without_coordinates": later(
        "Point {points}: it is control but has no coordinates. Give them, or set its role to new."
    ),
    "weighted_without_sd": later(
        "Point {points}: a weighted point needs sd_east and sd_north (or ell_a, ell_b, ell_az) above 0. Give them, or"
        " make it fixed."
    ),
    "weighted_height_without_sd": later(
        "Point {points}: a weighted height needs sd_height above 0. Give it, or set h_role to fixed or new."
    ),
    "point_correlation_impossible": later("Point {points}: corr_en must lie between -1 and 1."),
    "point_sd_absurd": later("Point {points}: a standard deviation is absurdly large. Correct it."),
    "row_without_station": later("Observation {rows}: it names no station. Fill in the station column."),
    "row_without_target": later("Observation {rows}: it names no target. Fill in the target column."),
    "row_without_reference": later(
        "Observation {rows}: its type needs a reference point. Fill in the reference column."
    ),
    "station_is_target": later("Observation {rows}: its station and target are the same point. Correct one of them."),
    "reference_is_another_end": later(
        "Observation {rows}: its reference is the same point as its station or target. Correct one of them."
    ),
    "row_without_value": later("Observation {rows}: it has no value. Give one, or set its use to off or derived."),
    "distance_not_positive": later(
        "Observation {rows}: a distance must be above 0. Correct it, or set its use to off if it was not measured."
    ),
    "row_sd_not_positive": later(
        "Observation {rows}: its sd must be above 0. Leave it empty for the instrument model, or set its use to exact."
    ),
    "row_number_absurd": later("Observation {rows}: one of its numbers is absurdly large. Correct it."),
    "correlated_with_itself": later(
        "Correlation of {first} and {second}: a row cannot be correlated with itself. Delete this correlation."
    ),
    "correlation_impossible": later(
        "Correlation of {first} and {second}: corr must lie between -1 and 1. Give the coefficient, not a covariance."
    ),
    "correlation_given_twice": later("Correlation of {first} and {second}: it is given twice and differs. Keep one."),
    "space_without_crs": later("GNSS observations and true azimuths need a projected CRS: {rows}. Set the CRS."),
    "space_without_place": later(
        "GNSS vectors and true azimuths depend on where on Earth they are, and no point has coordinates. Give one "
        "point its position, if only roughly."
    ),
    "geoid_absurd": later(
        "Point {points}: its geoid height is beyond any on Earth. Give the geoid's height above the ellipsoid."
    ),
    "size_not_positive": later("Observation {rows}: a width or an area must be above 0. Correct it."),
    "further_ends_miscounted": later(
        "Observation {rows}: its type takes four points. Give station, target, reference, and one point in the column"
        " further."
    ),
    "figure_repeats_an_end": later(
        "Observation {rows}: it names a point twice, so its figure collapses. Correct its points."
    ),
    "vertical_angles_are_zeniths": later(
        "These vertical angles are counted from the horizon, but most are nearly upright: {rows}. If they are counted"
        " from the zenith, name their type zenith."
    ),
    "position_off_the_earth": later(
        "These geocentric positions are not near the surface of the Earth: {rows}. Give X, Y and Z in metres."
    ),
}
