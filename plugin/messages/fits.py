"""What a Helmert fit may say."""

from __future__ import annotations

from ..language import later

SENTENCES = {
    "east_and_north": later("east and north"),
    "with_height": later("east, north and height"),
    "in_source": later("in the source"),
    "in_target": later("in the target"),
    "too_few_pairs": later(
        "Too few common points: this fit needs at least {fewest}, and there are {count}. Points match by id and need "
        "{needed} in both layers. The source has {source}, the target {target}."
    ),
    "pairs_collinear": later(
        "The common points {points} are collinear {side}, so they do not determine the fit. Add a point off their "
        "line, or use the plane similarity."
    ),
    "pairs_coincident": later(
        "The common points {points} are coincident {side}, so they do not determine the fit. Check their coordinates."
    ),
    "pairs_in_degrees": later(
        "The coordinates of {points} {side} seem to be longitude and latitude in degrees. Reproject them to a "
        "projected CRS."
    ),
    "common_points_crowded": later(
        "These common points are coincident in the source, so they cannot land on different targets: {names}. Keep "
        "one of each."
    ),
    "mirror_refused": later(
        "The source fits the target as a mirror image at {points}: east and north seem swapped in one of them. "
        "Exchange the two columns; in Swiss and German usage Y is east."
    ),
    "mirror_fitted": later("The source fits the target as a mirror image: east and north seem swapped in one of them."),
    "upside_down": later("The fit turns the source upside down: east and north may be swapped in one of the layers."),
    "spline_impossible": later(
        "The thin-plate spline needs 3 to {most:,} common points that are not collinear. Use meshes."
    ),
    "check_field_missing": later("Neither layer has a field '{name}'. Choose the field that marks check points."),
    "neither_yes_nor_no": later(
        "'{text}' in column {column} is neither yes nor no. Write 1 for a check point, else 0 or nothing"
    ),
    "excluded_pairs_unknown": later("These ids to leave out are not in both layers: {rows}. Check their spelling."),
    "pairs_excluded": later("These pairs were left out as asked: {rows}."),
    "source_only": later("These ids are in the source only, and are carried along: {rows}."),
    "target_only": later("These ids are in the target only, and take no part: {rows}."),
    "ids_almost_equal": later(
        "These ids of source and target are almost equal, but make no pair: {names}. If they mean one point, write "
        "them alike."
    ),
    "places_almost_equal": later(
        "These source points land on target points of another id, and make no pair: {names}. If they mean one point, "
        "give them one id."
    ),
    "source_incomplete": later("These source points lack {needed}, and are not transformed: {points}."),
    "target_incomplete": later("These target points lack {needed}, and take no part: {points}."),
    "pairs_without_sd": later(
        "These pairs lack a standard deviation above 0 and were given the usual one, {usual:mm}: {points}."
    ),
    "pairs_suspect": later(
        "These pairs do not fit the others: {rows}. They miss by up to {miss:mm}. Check them, drop them, or keep them "
        "as checks."
    ),
    "pairs_removed": later(
        "These pairs do not fit the others and were left out: {rows}. They miss by up to {miss:mm}, in the source or "
        "in the target."
    ),
    "pairs_contradict": later(
        "The pairs {rows} contradict each other, and are too few to tell which is wrong. Check them, or add common "
        "points."
    ),
    "pairs_divided": later(
        "{rows:count} of {count} pairs do not fit, which is too many to be sure of the rest. Check whether a layer "
        "mixes two coordinate systems or two surveys."
    ),
    "pairs_rival": later(
        "An error in {other} would explain the misfit as well as one in {one}. Check both, or add a common point near "
        "them."
    ),
    "pairs_share_a_place": later(
        "The pairs {rows} have one place {side}, but different places in the other layer. One of them is wrong: check "
        "their ids and coordinates."
    ),
    "ids_exchanged": later(
        "These ids seem exchanged, as each source point lands on the other's target: {names}. Correct them in one "
        "layer."
    ),
    "pairs_move_points": later(
        "The doubtful pairs can move {count:,} points noticeably, by up to {shift:mm}. Correct them or leave them out."
    ),
    "pairs_by_chance": later(
        "These pairs exceed the limit of a single test, as chance makes some among {count:,} do: {rows}. Nothing "
        "needs doing."
    ),
    "checks_fail": later("These check points do not fit: {rows}. Check them, and the common points near them."),
    "fit_unchecked": later(
        "The common points are too few to check each other, so an error in one can go unseen. Add common points."
    ),
    "fit_explains_nothing": later(
        "The fit explains nothing: the pairs {rows} scatter by {sigma0:mm} within a radius of {extent:mm}. Check that "
        "equal ids mean the same points, and the units, the axes and the model."
    ),
    "pairs_scatter_more": later(
        "The pairs scatter by {sigma0:mm}, {ratio:.1f} times what their standard deviations say. The ellipses were "
        "enlarged to match. Check the standard deviations, the pairs and the model."
    ),
    "model_lacks_scale": later(
        "Source and target differ in scale by the factor {scale:.6f}, which this model cannot follow. That leaves up "
        "to {shift:mm}. {cause} Convert the layer, or choose the similarity."
    ),
    "model_lacks_rotation": later(
        "The source is turned against the target, which a translation cannot follow. That leaves up to {shift:mm}. "
        "Choose a model with a rotation."
    ),
    "fit_converts_unit": later(
        "The scale of {scale:.6f} says that one layer is in {unit}. The fit converts its positions, but not its "
        "errors. Assign that layer's CRS, or convert it."
    ),
    "fit_has_scale": later("The fit changes all lengths significantly. {cause}"),
    "scale_of_unit": later("One side seems to be in {unit} and the other in metres."),
    "scale_of_ground": later("A scale difference of {difference:ppm} is usual between the ground and a map grid."),
    "scale_of_nothing": later("Check the units."),
    "unit_feet": later("feet"),
    "unit_yards": later("yards"),
    "unit_links": later("links"),
    "unit_cm": later("centimetres"),
    "unit_mm": later("millimetres"),
    "fit_in_distorted_crs": later(
        "{name} distorts lengths here by the factor {factor:.3f}, so scale, residuals and errors are not those on the "
        "ground. Use a surveying CRS."
    ),
    "source_untrusted": later(
        "These source points come from a run that failed its tests, or were doubted on reading: {points}. They stay "
        "untrusted. Mend that first."
    ),
    "pairs_untrusted": later(
        "These common points are not trusted in the source or the target, nor is what rests on them: {rows}. Mend the "
        "run that made them, or leave them out."
    ),
    "spline_overshoots": later(
        "The spline moves these by more than three times the largest residual, because the common points do not "
        "surround them: {points}. They may be far off. Use meshes, or add common points."
    ),
    "triangles_folded": later(
        "The distribution folds these triangles over, so parcels there may overlap: {names}. Check their points."
    ),
    "slivers_folded": later(
        "These triangles are so thin that the scatter of the points folds them: {names}. That does no harm."
    ),
}
