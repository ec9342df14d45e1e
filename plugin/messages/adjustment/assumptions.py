"""What an adjustment had to assume about units, frames and reductions."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "assumption_unchecked": later("{assumption} That can move points by up to {shift:mm}."),
    "assumed_reduced": later(
        "The reductions from the ground to the grid are off, but reach {size:.1f} standard deviations (observation "
        "{row}). Turn them on, unless the observations are reduced already."
    ),
    "assumed_unreduced": later(
        "The observations were reduced to the grid. Turn the reduction off if the instrument or another program has "
        "done that already."
    ),
    "assumed_flat_earth": later(
        "Without a CRS the Earth is taken as flat, but curvature and refraction reach {size:.1f} standard deviations "
        "(observation {row}). Set the CRS and turn the reduction on, unless the zenith angles are corrected already."
    ),
    "assumed_sea_level": later(
        "No real height is given, so the lengths were reduced as if measured at height 0. Give the mean height: the "
        "site may well lie {height:.0f} m higher."
    ),
    "assumed_grid_north": later(
        "Azimuths and vectors are taken to count from grid north. If they count from true north, give them the type "
        "true_azimuth, or local_east and local_north."
    ),
    "assumed_no_geoid": later(
        "The control's heights are taken to be above the ellipsoid. If they are above the geoid, give the geoid's "
        "height: 50 m change the vectors by 8 ppm."
    ),
    "control_ids_exchanged": later(
        "The observations only fit if the control points {points} are exchanged. Check their ids in the point table "
        "and in the field book."
    ),
    "cause_no_geoid": later("the geoid's height is missing"),
    "cause_unreduced": later("the reduction to the grid is missing"),
    "cause_reduced_twice": later("the observations seem to be reduced twice"),
    "cause_flat_earth": later("the Earth's curvature is not allowed for"),
    "cause_sea_level": later("the reduction lacks the site's height"),
    "cause_grid_north": later("azimuths or vectors count from true north"),
    "crs_unsuitable": later("The observations may not suit the CRS. {cause:sentences}"),
    "pyproj_missing": later(
        "pyproj is missing, so it was not checked whether the observations need reducing to the grid."
    ),
    "angles_fit_another_unit": later(
        "The angles were read as {read}, but they fit as {fit}. Set the angle unit to {fit}."
    ),
    "angle_unit_gon": later("gon"),
    "angle_unit_degrees": later("degrees"),
    "angle_unit_packed": later("packed DDD.MMSS"),
    "axes_swapped": later(
        "East and north seem swapped (or the angles run anticlockwise): the observations only fit the mirror image of"
        " the points. Exchange the two columns; in Swiss and German usage Y is east."
    ),
    "lengths_fit_as_feet": later(
        "The lengths do not fit the coordinates, but they do as feet. Set the unit of the observed lengths."
    ),
    "lengths_fit_as_metres": later(
        "The lengths do not fit the coordinates, but they do as metres. Set the unit of the observed lengths."
    ),
    "lengths_fit_by_a_factor": later(
        "The lengths only fit the control when they are multiplied by {factor:.4f}. Check their unit, and that the "
        "coordinates are in a surveying CRS: Web Mercator, for one, stretches them."
    ),
    "angles_look_like_gon": later("The angles were read as degrees, but look like gon. Check the angle unit."),
    "angles_look_like_degrees": later("The angles were read as gon, but look like degrees. Check the angle unit."),
}
