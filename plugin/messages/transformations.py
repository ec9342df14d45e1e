"""What entering, reading and applying a saved transformation may say."""

from __future__ import annotations

from ..language import later

SENTENCES = {
    "transformation_damaged": later(
        "{name} is damaged, or not a saved transformation ({reason}). Make it again with 'Fit Helmert transformation'."
    ),
    "entry_damaged": later("the entry '{name}' is missing or cannot be used"),
    "not_readable": later("its content cannot be read"),
    "transformation_newer": later(
        "{name} has format version {version}, which is newer than this plugin reads ({known}). Update the plugin."
    ),
    "transformation_failed": later(
        "The transformation comes from a fit that failed its tests, so what it moves may be wrong. Mend that fit first."
    ),
    "transformation_doubted": later(
        "Common points of the transformation are wrong or not trusted, and can move these features noticeably: "
        "{points}. Mend that fit first."
    ),
    "transformation_without_errors": later(
        "The transformation states no accuracy of its own, so none is added to the errors of the features."
    ),
    "input_untrusted": later(
        "These features come from a run that failed its tests, and stay untrusted: {points}. Mend that run first."
    ),
    "fields_renewed": later(
        "These fields describe the points' places or errors, and were transformed with them: {names}."
    ),
    "fields_stale": later(
        "Attributes are kept as they are, so these fields still hold the old coordinates or errors: {names}."
    ),
    "turned_invalid": later("These geometries were valid and turned invalid: {points}. Repair them."),
    "invalid_before": later("These geometries were invalid already, so their areas mean little: {points}."),
    "vertices_added": later(
        "{count:,} vertices were added to edges on which a neighbour has one, so that no gap opens."
    ),
    "byte_order": later("The geometry of row {row} is stored in an unusual byte order. Save the layer again."),
    "z_needed": later(
        "A spatial transformation needs Z values, which these features lack: {points}. Add them, or fit a plane model."
    ),
    "datum_at_height_0": later(
        "Vertices without Z were taken to lie on the ellipsoid. A height of {height:mm} would move them by {shift:mm}."
    ),
    "nothing_to_move": later(
        "{name} has no geometry to move. Make a layer of it first, with 'Create points layer from table'."
    ),
    "starts_elsewhere": later(
        "{name} is in {own}, but the transformation starts from {start}. Reproject the layer, or assign its right CRS."
    ),
    "projected_coordinates": later("projected coordinates"),
    "geocentric_on_a_map": later(
        "{name} is in {own}, but the parameters are for geocentric X, Y and Z. Enter them again with a source and a "
        "target CRS."
    ),
    "one_crs_only": later(
        "A spatial transformation needs both a source and a target CRS, or neither. Choose the other one too."
    ),
    "numbers_expected": later(
        "{name}: '{text}' is not {count} number(s). Separate them by spaces, and leave out the units."
    ),
    "convention_unstated": later(
        "Rotations mean nothing without their convention. Choose position vector or coordinate frame, as the "
        "publication says."
    ),
    "rotations_not_small": later(
        "The rotations are too large for the matrix of small angles. Check their unit, or choose exact rotations."
    ),
    "scale_not_positive": later("The scale factor would be {scale:g}. Check the scale and its unit."),
    "scale_looks_like_factor": later(
        "The scale {value:.9g} was read as a difference, but looks like a factor. Check its unit."
    ),
    "parameters_ignore_units": later(
        "The two CRSs have different units, and these parameters change true lengths by the factor {scale:.4f}. Put "
        "the conversion into the scale."
    ),
}
