"""What improving a map may say."""

from __future__ import annotations

from ..language import later

SENTENCES = {
    # The inputs
    "no_polygon_in_layer": later("{name} holds no polygon. Choose a layer of polygons."),
    "vertex_not_a_number": later("{name}, row {row}: a vertex has no coordinates. Repair the geometry."),
    "lines_needed": later("{name} has no lines. Choose a layer of lines that are drawn on the map."),
    "points_needed": later("{name} has no points. Choose a layer of points that are drawn on the map."),
    "map_too_large": later(
        "The map has {count:,} vertices, and one run takes {limit:,} at most. Give a working area, and improve the "
        "region part by part."
    ),
    "working_area_empty": later("No vertex of the map lies inside the working area. Check the area and its CRS."),
    "vertices_in_no_sheet": later("{count:,} vertices lie in no sheet. Together they count as one more."),
    "names_unplaced": later(
        "{name}: these are not clearly on one vertex, within {snap:mm}, and are not used: {names}. Snap them to the "
        "map."
    ),
    "name_of_two_vertices": later("this id also names another vertex. Rename one"),
    "dimension_not_positive": later("a distance and an sd must be above 0. Correct the cell, or empty it"),
    "dimensions_unplaced": later(
        "These dimensions do not run clearly from one vertex to another, within {snap:mm}, and are not used: {rows}. "
        "Snap their ends to the map as it was digitised."
    ),
    "lengths_misread": later(
        "{name}: the distances are typically {ratio:.3f} times those in the map. Check the unit of observed lengths."
    ),
    "bearings_misread": later(
        "{name}: within their plans, the bearings are typically {degrees:.0f}° off the map. Check the angle unit and "
        "the column plan."
    ),
    "areas_misread": later(
        "The areas in '{name}' are typically {ratio:.4g} times those in the map. Give them in the square of the CRS's "
        "unit."
    ),
    "match_unplaced": later("the line does not join a vertex and a surveyed point, within {snap:mm}. Snap its ends"),
    "point_forced_twice": later("this point is also forced onto another vertex. Switch one of the two off"),
    "condition_unplaced": later(
        "the line leaves the vertices by more than {snap:mm}. Snap it to the map as it was digitised"
    ),
    "condition_misdrawn": later(
        "a right angle or a straight line needs three vertices or more, and a parallel four: one side, then the "
        "other. Draw it again"
    ),
    "nothing_to_leave_out": later(
        "These ids to leave out are those of no point, dimension or observation: {names}. Check their spelling."
    ),
    "points_take_usual_sd": later("{count:,} surveyed points give no sd and take {sd:mm}."),
    "points_without_place": later(
        "These points have no coordinates, and are not used: {points}. Give them east and north."
    ),
    "map_has_no_heights": later(
        "The map is adjusted in the plane, so these observations serve at most to level slope distances: {rows}."
    ),
    "rows_not_in_plane": later(
        "These observations are not used: {rows}. A slope distance needs its zenith angle, and GNSS or a true azimuth "
        "needs 'Adjust network' first. Give its result as surveyed points."
    ),
    "rows_not_placed": later(
        "No place was found for {points}, so these observations are not used: {rows}. Check the names, or give rough "
        "coordinates."
    ),
    "map_reduction_needs_crs": later("The reduction to the grid needs a CRS. Give the parcels theirs."),
    "map_measures_reduced": later(
        "Dimensions and observations were reduced to the grid from a height of {height:.0f} m."
    ),
    # The map as a whole
    "map_not_settled": later(
        "The adjustment of the map did not settle. Look for imposed conditions, forced matches or fixed vertices that "
        "contradict each other."
    ),
    "map_not_anchored": later(
        "No surveyed point could be matched to a vertex, so nothing tells where the map belongs. Give points that are "
        "vertices, and check their CRS. If the map is off by more than {search:g} m, move it roughly first with 'Fit "
        "Helmert transformation'."
    ),
    "matches_may_be_chance": later(
        "Only {count:,} of {total:,} surveyed points were matched, and chance could do as well. Check the CRS of the "
        "points, add points, or force a few matches that you know."
    ),
    "few_matches": later(
        "Only {count} vertices are surveyed. That is too few to tell how distorted the map is, so the errors rest on "
        "an assumed {distortion:mm}. Survey at least five, spread over the map."
    ),
    "map_made_from_points": later(
        "{count:,} of {total:,} matched points lie on their vertices more exactly than their own errors allow. The "
        "map was fitted to them before, so they cannot tell how good the rest of it is. Use the map as it was "
        "digitised, or other points."
    ),
    "seams_found": later(
        "The map seems to be made of {count} rectangular sheets, each off by about {sd:mm}. They were adjusted as "
        "such. If you know the sheets, give them."
    ),
    "map_torn": later(
        "Around {points} the map's error changes more abruptly than elsewhere, as where two sheets meet. Give the "
        "sheets or source areas as a layer, or survey more points there."
    ),
    "survey_next": later("Surveying the vertices {points} would lower the typical error from {now:mm} to {then:mm}."),
    # Points and vertices
    "forced_match_misfits": later(
        "{point} was forced onto a vertex that all other evidence puts {gap:mm} away. Check that match."
    ),
    "named_match_misfits": later(
        "{point} has the id of a vertex that all other evidence puts {gap:mm} away, so it was left out. Check the id, "
        "or force the match."
    ),
    "matches_doubtful": later(
        "These surveyed points may be vertices, but not surely enough, and were left out: {points}. Force or forbid "
        "them in the layer of matches."
    ),
    "points_no_vertex": later("These surveyed points are no vertex of the map: {points}."),
    "matched_points_untrusted": later(
        "These surveyed points are not trusted, so neither is the map around them: {points}. Mend the survey that "
        "they come from, or leave them out."
    ),
    "field_points_undetermined": later(
        "The observations do not determine these points: {points}. Add observations, or give their coordinates."
    ),
    "vertices_misdrawn": later(
        "The evidence moves these vertices much farther than their neighbours: {points}. Either they were drawn "
        "wrongly, or their dimensions are wrong. Check them against the plans."
    ),
    "vertices_kept_from_crossing": later(
        "These vertices would have crossed a boundary, and were kept on their side: {points}."
    ),
    "fixed_against_evidence": later(
        "These vertices are fixed, but the evidence puts them up to {gap:mm} elsewhere: {points}. Their errors "
        "include that. Release them, or give them as surveyed points if they are right."
    ),
    "imposed_condition_misfits": later(
        "The condition imposed on {points} contradicts the other evidence. Check it, or set its use to test."
    ),
    "map_invalid_before": later("These geometries were invalid already, so their areas mean little: {names}."),
    "map_turned_invalid": later("These geometries were valid and turned invalid: {names}. Repair them."),
    # Measures
    "recorded_lengths": later("recorded lengths"),
    "recorded_bearings": later("recorded bearings"),
    "field_observations": later("field observations"),
    "length_off_by": later("its length is {gap:mm} off"),
    "bearing_off_by": later("its bearing is {degrees:.2f}° off"),
    "value_off": later("its value is off"),
    "measure_wrong": later("{row} was left out: {size} (w = {w:.1f}). Check it against its source."),
    "measure_wrong_or_rival": later(
        "{row} was left out: {size} (w = {w:.1f}). The error may as well lie in {others}. Check them against their "
        "sources."
    ),
    "measure_or_vertex_wrong": later(
        "{row} was left out: {size} (w = {w:.1f}). Only the drawing speaks against it, so it may be {points} that is "
        "wrong. Check the source, or survey the vertex."
    ),
    "measures_marginal": later(
        "These measures just fail their test, as a few sound ones do, and were left out: {rows}."
    ),
    "blunders_not_located": later(
        "If one of {rows} is wrong instead of the measure that was left out, vertices move by up to {shift:mm}. Check "
        "them, and leave out the wrong one."
    ),
    "measures_strained": later(
        "These measures do not fit but are still used: {rows}. Check them, and leave out the wrong ones."
    ),
    "measures_mostly_wrong": later(
        "{count:,} of the {total:,} {what} do not fit. Check their unit, their sd and the vertices that they join."
    ),
    "measures_scatter_more": later(
        "The {what} scatter {factor:.1f} times as much as their sd says, and were weighted accordingly. Check their "
        "sd and their unit."
    ),
    "registered_areas_left_out": later(
        "The registered areas of these parcels do not fit, and were left out: {names}. Check the register and the "
        "boundaries."
    ),
}
