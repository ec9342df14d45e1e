"""What reading instrument files, and the files of other programs, may say."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "file_format_unknown": later(
        "The format of {file} is not recognised. The known ones are {formats}; tables need no import."
    ),
    "file_xml_unknown": later(
        "{file} is XML with the root <{tag}>, which is no survey format. The known ones are {formats}."
    ),
    "file_empty": later("{file} yields no point and no observation. Check that it was exported with its measurements."),
    "xml_element": later("{file}, line {line}, <{tag}>: {cause}. Correct it."),
    "xml_too_deep": later("{file} nests its elements more than {depth} deep, so it is not a survey file."),
    "xml_entity": later("{file} declares an XML entity, which is refused for safety. Write its text out in place."),
    "xml_damaged": later("{file}, line {line}: the XML is damaged ({cause}). Repair it."),
    "file_records_skipped": later(
        "{file}: these records were not understood and are left out ({records:count}): {records}. Check whether they "
        "change a measurement."
    ),
    "file_deleted": later("{file}: what was deleted or overwritten in the field is left out: {deleted}."),
    "file_units_assumed": later(
        "{file} does not state its units, so metres and degrees, minutes and seconds were assumed. Check a "
        "distance and an angle."
    ),
    "file_unit_unknown": later(
        "{file} names the unit '{unit}', which is not known. Export the job in metres or feet, and in degrees or gon."
    ),
    "file_angle_unit_found": later("{file} does not state its angle unit. Its stored coordinates show it: {unit}."),
    "file_angle_unit_guessed": later(
        "{file} does not state its angle unit, and this one was assumed: {unit}. Check an angle, or add label 23."
    ),
    "file_foot_assumed": later(
        "{file} only says 'feet', and the international foot was taken. The US survey foot is 2 ppm longer, which "
        "moves large coordinates. Set a CRS in feet to choose."
    ),
    "file_foot_differs": later(
        "{file} is in another foot than the CRS, so its coordinates change by 2 ppm of their size. Check the CRS "
        "and the unit of the job."
    ),
    "file_scale_factor": later(
        "{file} holds the scale factor {factor}, which its measured distances lack. Turn on the reduction to the "
        "grid when you adjust, or estimate a scale."
    ),
    "file_scaled_distances": later(
        "{file}: the distances hold a correction of {ppm} ppm, more than weather gives. If that is the scale of "
        "the grid, do not reduce them again when you adjust."
    ),
    "file_edm_offset": later(
        "{file}: the mode record has an EDM offset of {offset}, which was not applied to the distances. Check a "
        "known distance."
    ),
    "file_namesake": later("{file}: line {line} sights a point with its station's name, which was renamed {points}."),
    "file_zero_stations": later(
        "{file}: these stations were set up without coordinates, so their 0, 0 is no control: {points}."
    ),
    "file_second_set": later("{file}: the circle was set anew on {points} in line {line}, which begins another set."),
    "file_axes_exchanged": later(
        "{file}: the coordinates only fit the angles with east and north exchanged, and were read that way."
    ),
    "file_same_coordinates": later(
        "{file}: these stations or backsights have the very coordinates of an earlier point, and were taken for "
        "it: {pairs}."
    ),
    "file_stations_assumed": later(
        "{file} names no station for some pointings. Assumed: {stations}, with an instrument height of 0 unless "
        "the file gives one. If the instrument was moved in between, split these rows by hand."
    ),
    "file_names_reused": later("Some names are used again for other places; the later points were renamed: {points}."),
    "file_turning_points": later(
        "{file}: turning points that only share their number with another point were renamed: {points}."
    ),
    "file_control": later("These points were keyed in or published, so they are control: {points}."),
    "file_control_changed": later(
        "{file} gives these points more than one set of coordinates; the last was taken: {points}."
    ),
    "file_own_orientation": later(
        "Nothing else orients these stations, so an azimuth row holds the instrument's own orientation: {points}."
    ),
    "file_stations_held": later(
        "The measurements do not tie these stations to control: {points}. They are held where the instrument had "
        "them, and their points are not trusted. Give the control points that they were found from."
    ),
    "file_compared": later(
        "{file}: {count:,} points differ from the instrument's own coordinates by at most {gap:mm}."
    ),
    "file_differs": later(
        "{file}: the measurements do not give the instrument's own coordinates for these points, which are not "
        "trusted: {points}. Look for an offset or a changed height that the file does not record."
    ),
    "file_pointings_disagree": later(
        "{file}: these pointings disagree with the others to their target; see the column flag: {sights}."
    ),
    "file_rows_doubted": later(
        "{file}: these points are not trusted, because {cause}: {points}. Check their rows, then set the column "
        "trusted to true."
    ),
    "file_ids_matched": later(
        "These ids differ from the control's only in leading zeros, and were taken for them: {pairs}."
    ),
    "file_local_sketch": later(
        "{count:,} points are drawn in a local frame, because no control places them. The adjustment does not use "
        "these coordinates."
    ),
    "loops_closed": later("{count:,} levelling loops close within {gap:mm}."),
    "loop_misclosed": later(
        "The levelling loop through {points} misses by {gap:mm} over {length:.0f} m, where {allowed:mm} is usual "
        "at most. Check its readings and the names of its points."
    ),
    "gsi_station_codes": later(
        "{file}: code blocks {code} were read as stations, with the name in word 42 and the instrument height in "
        "word 43."
    ),
    "gsi_feature_codes": later(
        "{file}: these code blocks were taken for descriptions, which change no measurement: {codes}."
    ),
    "gsi_coded_heights": later(
        "{file} has no word 87, so target heights were taken from code blocks 2 (word 44) and 3 (word 42)."
    ),
    "rw5_mode": later("{file}: its mode record names an unknown unit. Use UN0, UN1 or UN2, and AU0 or AU1."),
    "sdr_header": later(
        "{file}: the header does not end in the six digits that give the units. Download the job again."
    ),
    "sdr_angle_unit": later(
        "{file}: the header's angle unit 4 was read as {turn} to the full circle. Check a zenith angle."
    ),
    "gama_a_posteriori": later("Gama would scale this file's precision a posteriori; choose the same to compare."),
    "gama_undeclared": later(
        "As in Gama, these observations are off, because a point of theirs has neither fix nor adj: {rows}."
    ),
    "file_station_elsewhere": later(
        "{file}: the coordinates of these stations lie far from the points that they sight, so they are no "
        "control: {points}."
    ),
}
