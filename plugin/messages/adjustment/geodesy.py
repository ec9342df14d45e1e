"""What GNSS, the geoid and the table of instruments may say."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "vector_incomplete": later(
        "{table}: {headers} is only a part of a GNSS vector or position. Give all three components; if these are "
        "differences on the grid, name them delta_east and delta_north."
    ),
    "variances_in_square_metres": later(
        "{table}: covariances are read in the square of the unit of length, which gives a typical sd of {typical:mm}."
        " If they are in mm², end their headers with (mm2)."
    ),
    "covariance_unlike_errors": later(
        "the covariance in column {header} needs both standard deviations, and must be smaller than their product. "
        "Check them and their units"
    ),
    "vectors_in_feet": later(
        "The GNSS vectors and antenna heights are read in feet, the unit of the CRS. Confirm or change that in 'Unit "
        "of observed lengths'."
    ),
    "instrument_name_unusable": later("each instrument needs a name of its own. Correct it"),
    "accuracy_below_zero": later("a standard deviation is below 0. Correct it"),
    "accuracies_unused": later("{table}: these columns are not used: {headers}. The known ones are {known}."),
    "instruments_unknown": later(
        "The observations name instruments that {table} lacks: {names}. Add them, or correct the column instrument."
    ),
    "instruments_unused": later(
        "{table} is not used, as no observation names an instrument. Add the column instrument to the observations."
    ),
    "geoid_unreadable": later(
        "The geoid model {name} cannot be read. Choose a raster file, such as a GeoTIFF or a GTX grid."
    ),
    "geoid_without_crs": later("The geoid model {name} has no CRS, or the survey has none. Set both."),
    "raster_is_no_geoid": later(
        "{name} has the value {value:g} within the network, which is no height of the geoid in metres. Choose a geoid"
        " model, not a terrain model."
    ),
    "geoid_not_covering": later(
        "The geoid model covers none of the points, so their heights were not converted. Choose a model for this "
        "area, and check the CRS."
    ),
    "geoid_continued": later(
        "These points have no geoid height, so it was carried over from their neighbours: {points}. Their heights may"
        " be off by centimetres. Fill in the column geoid, or choose a model that covers them."
    ),
    "geoid_taken_as_level": later(
        "For GNSS, the geoid was taken as {height:g} m above the ellipsoid throughout. That is right for heights "
        "above the ellipsoid. For heights above sea level, a usual slope of the geoid would change them by {shift:mm}"
        " across the network: give the column geoid or a geoid model."
    ),
    "vectors_without_height": later(
        "No known height is tied to the GNSS vectors, so they were taken to lie {height:.0f} m high. An error of 100 "
        "m in that changes the network's size by {shift:mm}. Give one point its height, or set the mean height."
    ),
    "datum_not_geocentric": later(
        "The CRS has an ellipsoid of its own. Geocentric positions and geoid heights must refer to that one; those in"
        " WGS 84 or ETRS89 may be hundreds of metres off. Vectors may be slightly turned and scaled against it. If in"
        " doubt, adjust in a CRS on the GNSS frame and transform the result."
    ),
    "zeniths_from_normals": later(
        "Zenith angles were taken from the normal of the ellipsoid. If they were measured from the plumb line and not"
        " corrected, height differences are off by up to {shift:mm}: then turn on 'Zenith angles are from the plumb "
        "line'."
    ),
    "vectors_not_geocentric": later(
        "Read as geocentric, most of these vectors would be very steep: {rows}. If they are differences on the grid, "
        "name them delta_east, delta_north and delta_height."
    ),
    "geoid_left_out": later(
        "The GNSS heights of these points differ from the known heights by {offset:mm} throughout: {points}. That is "
        "likely the geoid, as GNSS gives heights above the ellipsoid. Give the column geoid, a geoid model or the "
        "geoid height."
    ),
    "two_kinds_of_height": later(
        "The heights given or observed for these points differ from the others by {offset:mm} throughout: {points}. "
        "That is likely the geoid: some heights are above the ellipsoid and some above sea level. Convert them to one"
        " kind."
    ),
    "azimuth_mark": later("an azimuth mark: it orients its station, and has no position"),
    "size_of_area": later("{size:.2f} m²"),
    "wrong_antenna_height": later(
        "wrong antenna height: {fitting:.3f} at the target fits in place of {booked:.3f}, or the station's is off the"
        " other way"
    ),
    "vector_reversed": later("the vector runs the other way: exchange its station and target"),
    "vectors_at_height_zero": later(
        "All given heights are 0, so the GNSS vectors were taken to lie at sea level. Each 100 m that the site is "
        "higher changes the network's size by {shift:mm}. Give the real heights, or empty the cells and set the mean "
        "height."
    ),
}
