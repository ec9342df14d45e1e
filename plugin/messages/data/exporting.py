"""What writing files for other programs and for instruments may say."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "gama_foreign_rows": later(
        "Gama has no exact rows, chainages or offsets, nor other conditions: {rows}. Set their use to off."
    ),
    "gama_rows_off": later("Rows that are off, derived or unused in our adjustment are not exported: {rows}."),
    "gama_undetermined": later("The observations do not determine these points, so they are not exported: {points}."),
    "gama_unadjusted": later(
        "The tables are exported as they stand, without reductions, because they cannot be adjusted here: "
        "{causes:sentences}"
    ),
    "gama_reduced": later("The observations are exported reduced to the grid, so Gama must not reduce them again."),
    "export_control_characters": later("XML cannot hold the control characters in these ids: {names}. Rename them."),
    "gama_correlations": later(
        "Gama cannot correlate across sets or families of observations: {rows}. Remove those correlations."
    ),
    "gama_partial_vector": later(
        "Gama needs all three parts of a vector, and both east and north of a point: {rows}. Complete them."
    ),
    "export_no_points": later("{table} holds no point with coordinates. Choose the points of an adjustment."),
    "export_points_left_out": later(
        "These points are undetermined or have no coordinates that the format can hold, and are not exported: {points}."
    ),
    "export_points_untrusted": later(
        "These points are not trusted, and the file cannot say so: {points}. Do not set them out before the cause "
        "is mended."
    ),
    "export_gsi_ids": later(
        "GSI holds ids of at most {width} plain characters, without blanks or leading zeros that tell them apart: "
        "{points}. Rename them, or choose another format."
    ),
    "export_gsi_digits": later(
        "The coordinates of these points have more than the 8 digits of GSI-8: {points}. Choose GSI-16."
    ),
    "gama_restated": later(
        "GNSS rows are exported as grid coordinates and their differences, true azimuths as grid azimuths, and "
        "vertical angles as zenith angles."
    ),
}
