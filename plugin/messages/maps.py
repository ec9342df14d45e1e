"""What the making of maps and styles may say."""

from __future__ import annotations

from ..language import later

SENTENCES = {
    "not_a_result": later("{name} lacks the field {fields}. Give a result layer of this plugin of the right kind."),
    "no_precision_to_show": later("{name} has no values in {fields}. Give a result layer of this plugin."),
    "no_tolerance_to_show": later(
        "{name} has no shares of a tolerance. Give a tolerance, or the result of 'Check tolerances'."
    ),
    "no_shifts_to_draw": later(
        "{name} has no d_east and d_north to draw shifts from. Give adjusted points, or turn the shifts off."
    ),
    "table_without_geometry": later(
        "{name} is a table without geometry. Write the results to a GeoPackage, "
        "or use 'Create points layer from table'."
    ),
    "nothing_to_draw": later(
        "The points have no positions, so there is nothing to draw. "
        "A levelling network needs plane coordinates for a map."
    ),
    "layers_of_different_runs": later("These layers come from different runs: {names}. Choose those of one run."),
    "points_off_the_sheet": later(
        "{missed} of {count} points lie off the sheet. Change the scale or the area to show."
    ),
    "too_small_for_ellipses": later(
        "At 1 : {scale:.0f} ellipses would be specks, so they are left out. Print an atlas, or colour the points."
    ),
    "neither_pdf_nor_png": later("{name} is neither a PDF nor a PNG file. End its name in .pdf or .png."),
    "map_not_written": later(
        "{path} cannot be written. Close it in other programs, choose another place, or lower the resolution."
    ),
    "too_many_sheets": later(
        "At 1 : {scale:g} the atlas would have {count:,} sheets, and {most} is the limit. "
        "Choose a smaller scale, larger paper or a smaller area."
    ),
    "template_without_map": later(
        "{name} is no layout template with a map in it. Add a map in the layout designer, and save it as a template."
    ),
    "template_without_labels": later(
        "{name} has no label with the id {ids}, so the sheet leaves that out. Give a label that id in the template."
    ),
    "too_many_cells": later("The surface would have {count:,} cells, and {most:,} is the limit. Choose larger cells."),
    "surface_not_written": later("{path} cannot be written as a GeoTIFF. Choose another file that ends in .tif."),
}
