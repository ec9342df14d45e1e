"""What estimating a network may say: its datum, its convergence, and what it leaves undetermined."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "coordinates_ran_away": later(
        "The adjustment does not converge: the coordinates ran away. Check the observations."
    ),
    "no_convergence": later(
        "The adjustment does not converge. These points still move: {points}. Their observations may not fit together"
        " (distances that cannot meet, a wrong point id), or their start coordinates are far off. {unmet}"
    ),
    "conditions_unmet": later("These exact rows are not met, and may contradict each other: {rows}."),
    "exact_rows_contradict": later(
        "The exact row {rows} contradicts {against} by {gap:.2f} mm. Correct them, or set the use of one to observed "
        "or off."
    ),
    "those_exact_rows": later("the exact rows {rows}"),
    "fixed_points_or_exact_rows": later("the fixed points or other exact rows"),
    "conditions_prevent_convergence": later(
        "The observations contradict these exact rows so far that the adjustment does not converge: {rows}. Correct "
        "them, or set their use to off."
    ),
    "weights_too_unequal": later(
        "The standard deviations are too unequal to compute with (the extremes: {rows}). For a value that must hold, "
        "set its use to exact in place of a tiny sd. If no sd is extreme, look for a gross error at the points of "
        "these rows."
    ),
    "too_large_to_solve": later(
        "The network is too large or too densely connected: solving it would take more than {gigabytes} GB of memory."
        " Adjust it in parts."
    ),
    "no_datum": later(
        "The network has no datum: nothing holds its {motions}. To mend this, {remedies:clauses}. Or give some points"
        " the role datum, or adjust it as a free network."
    ),
    "motion_position": later("position"),
    "motion_rotation": later("rotation"),
    "motion_scale": later("scale"),
    "motion_tilt": later("tilt"),
    "motion_height": later("height"),
    "hold_position": later("fix a point"),
    "hold_rotation": later("fix a second point or add an azimuth"),
    "hold_scale": later("fix a second point or add a distance"),
    "hold_tilt": later("fix three heights or add zenith angles"),
    "hold_height": later("fix a height"),
    "no_observations": later("There is no observation to adjust. Check the observation table and its use column."),
    "no_point_determined": later("The observations determine no point. {reasons:sentences}"),
    "two_positions_fit": later(
        "Two positions fit the observations of these points equally well, so they are undetermined: {points}. Give "
        "rough coordinates, or add an observation."
    ),
    "no_position_follows": later(
        "No position follows from the observations of these points, so they are undetermined: {points}. Check their "
        "ids and add observations; if those should suffice, give rough coordinates."
    ),
    "points_undetermined": later(
        "The observations do not determine these points: {points}. They are undetermined and their observations "
        "unused. Tie them to the network with more observations, and look for sights that cannot meet."
    ),
    "heights_undetermined": later(
        "The heights of these points are undetermined, and the observations that need them unused: {points}. Tie them"
        " to a known height."
    ),
    "start_led_astray": later(
        "The given start coordinates led astray, so new ones were computed from the observations."
    ),
    "reduced_nowhere": later(
        "No point has coordinates, so the place in the grid is unknown and the observations cannot be reduced to it. "
        "Give one point rough coordinates, or turn the reduction off."
    ),
    "arbitrary_scale": later(
        "Neither a length nor coordinates give the network its size, so all lengths and their precision have an "
        "arbitrary scale. Add a distance, or give two points their coordinates."
    ),
    "points_unobserved": later("No observation in use determines these points: {points}."),
    "no_height_tied": later(
        "No known height is tied to these points, so only their plane position is given: {points}."
    ),
    "local_frame": later("Too few points have coordinates to place the network, so the result is in a local frame."),
    "local_heights": later("No point has a height, so the heights are in a local frame."),
    "datum_points_idle": later("The control holds the network, so the datum points are adjusted like new points."),
    "two_frames": later(
        "The coordinates of {points} are up to {gap:mm} from those of the other datum points, as if in another frame,"
        " so the free network lies between the two. Empty the coordinates of one set, or give only one set the role "
        "datum."
    ),
    "two_height_datums": later(
        "The heights of {points} are up to {gap:mm} from those of the other datum points, as if in another height "
        "datum, so the free network lies between the two. Empty the heights of one set, or give only one set the role"
        " datum."
    ),
    "up_or_down": later(
        "Slope distances without a zenith angle do not tell up from down, so these points may fit another place as "
        "well: {points}. Give them rough coordinates and heights, or add a zenith angle."
    ),
    "mirror_image": later(
        "Distances alone do not tell left from right: the result may be the network's mirror image. Give a further "
        "point rough coordinates."
    ),
    "unknowns_held_at_zero": later(
        "The network does not determine these unknowns, so they are held at zero: {unknowns}."
    ),
    "extra_unknown": later("{what} of {name}"),
    "groups_too_thin": later(
        "These groups have a redundancy below {least:.0f} and keep their standard deviations: {groups}."
    ),
    "components_vanish": later(
        "No variance of their own shows in these groups, so they keep their standard deviations: {groups}. Their "
        "values may be computed rather than measured, or the errors of held control outweigh them."
    ),
    "components_unsettled": later("The variance components did not settle. Use fewer or larger groups."),
    "points_weak": later("These points are uncertain by more than a metre: {points}."),
    "weight_check_fails": later(
        "The check [p/P] gives {found:.4f} in place of {expected}: rounding has spoilt the precision figures. Look "
        "for extreme standard deviations or a barely determined part."
    ),
    "no_first_stage": later("Without the exact rows the adjustment does not converge, so there is no first stage."),
    "points_without_first_stage": later(
        "Only the exact rows determine these points, so they have no first stage: {points}."
    ),
    "plan_needs_coordinates": later("A plan needs rough coordinates for every point. Give them for: {points}."),
    "planned_at_mean_height": later("These points have no height and were planned at the mean height: {points}."),
    "too_many_for_conditions": later(
        "The adjustment by conditions takes at most {most:,} observations, and this network has {count:,}. Select a "
        "part, or use 'Adjust network'."
    ),
    "repeated_conditions_left_out": later("These exact rows follow from others and are left out: {rows}."),
    "conditions_do_not_converge": later(
        "The adjustment by conditions does not converge: there is a gross error. Find it with 'Adjust network'."
    ),
    "no_figure_formed": later(
        "The observations do not form a figure: there is a gross error. Find it with 'Adjust network'."
    ),
    "nothing_to_compare": later("The adjustment by coordinates gives nothing to compare with. {cause:sentences}"),
    # For the field `note`.
    "point_unobserved": later("no observation in use"),
    "point_unchecked": later("rests on an observation that nothing checks"),
    "height_not_determined": later("the observations do not determine its height"),
    "position_not_determined": later("the observations do not determine its position"),
    "point_without_first_stage": later("only the exact rows determine it, so it has no first stage"),
    "row_at_undetermined_point": later("involves a point that is undetermined"),
    "row_follows_from_others": later("follows from other exact rows or from fixed points"),
    "row_not_derivable": later("involves a point or an orientation that is undetermined"),
    "condition_unchecked": later("nothing checks this condition"),
}
