"""What reading GNSS data, and the jobs of STAR*NET and DynAdjust, may say."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "gnss_vectors_unused": later(
        "{file} has GNSS vectors too. The controller's coordinates were taken; turn on 'GNSS vectors instead of "
        "coordinates' to adjust the vectors."
    ),
    "gnss_next_steps": later(
        "Give the adjustment the table of correlations too, and the geoid if your heights are above it."
    ),
    "gnss_needs_crs": later(
        "GNSS vectors, geocentric positions and true azimuths need a projected CRS. Import the files again with "
        "the CRS set."
    ),
    "gnss_factors_alike": later(
        "{file} weighs position and height differently, which needs a CRS and a point with coordinates. The larger"
        " error was taken for both."
    ),
    "gnss_frames_differ": later(
        "{file} mixes reference frames: {frames}. They are not transformed, which can cost millimetres in vectors "
        "and metres in positions. Bring them into the frame of the CRS first."
    ),
    "control_partly_held": later(
        "{file} holds only some axes of {points}, which cannot be kept. The point is new; give it a role in the table."
    ),
    "dynadjust_version": later(
        "{file} is no station or measurement file of DNA version 3. Export it from DynAdjust again."
    ),
    "rtklib_heights": later(
        "{file} has heights above a geoid, or another datum. Write the solution in WGS84 with ellipsoidal heights,"
        " or as X/Y/Z."
    ),
    "rtklib_track": later(
        "{file} is the track of a moving receiver, not one point. Process each occupation by itself, in static mode."
    ),
    "rtklib_solution": later(
        "{file}: {count:,} epochs give the point {points}. RTKLIB's standard deviations are usually too small; "
        "estimate variance components."
    ),
    "starnet_project": later("{file}: read with the options and instruments of the project {project}."),
    "starnet_project_damaged": later("The project of {file} is damaged: {cause}. Save it again in STAR*NET."),
    "starnet_no_instrument": later(
        "{file}: no project gives the standard errors of some rows. Set the instrument's accuracy when you adjust,"
        " or import the .snproj file."
    ),
    "starnet_curvature": later(
        "{file}: as in its local project, the zenith angles were corrected for curvature and refraction. Do not "
        "reduce them again."
    ),
    "starnet_units_assumed": later(
        "{file} does not state its units, so that of the CRS (else metres) was assumed, and north before east "
        "unless it says otherwise. Add .UNITS and .ORDER, or import the .snproj file."
    ),
    "starnet_includes_itself": later("{file} includes itself, or its files nest too deep. Remove that .INCLUDE."),
    "starnet_file_missing": later("{file} needs the file '{name}', which is not in its folder. Copy it there."),
}
