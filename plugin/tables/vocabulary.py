"""Names of columns, types, roles and uses in English, French and German. The first is the product's own."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ...algorithms.network.model import Kind, Role, Use

FROM_INSTRUMENT = "instrument"  # the source of a point, or the group of a row, that is in the instrument's frame
SKETCHED = "sketch"  # the source of a point whose coordinates only serve to draw it
_UNIT = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]\s*$|(?<=\w)[_ ](m|cm|mm|ft|gon|mgon|deg)$", re.IGNORECASE)


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """A name without its case, accents, punctuation and unit."""
    plain = unicodedata.normalize("NFKD", _UNIT.sub("", text).casefold())
    return re.sub(r"[^a-z0-9]", "", plain)


def unit_of(header: str) -> str:
    """The unit that a header names in brackets or at its end, or nothing."""
    found = _UNIT.search(header)
    return (found[1] or found[2] or "").strip().casefold() if found else ""


def _words(table: dict) -> dict:
    return {meaning: [key(word) for word in words.split()] for meaning, words in table.items()}


POINT_COLUMNS = _words(
    {
        "id": "id point_id pt_id point name point_name point_no point_number pt nr no num number "
        "punkt punktnummer punktnr punktname pktnr pkt nummer nom numéro no_point matricule",
        "east": "east easting e rechtswert rechts ost ostwert est",
        "north": "north northing n hochwert hoch nord nordwert",
        "height": "height h z elevation elev höhe hoehe altitude alt cote hauteur el ele elv ht hgt "
        "rl reduced_level ortho_height orthometric_height ortho_ht h_ortho normal_height z_coord coord_z kote "
        "meereshöhe gebrauchshöhe höhe_ü_m höheüm müm nhn h_nhn h_ln02 h_lhn95 h_geom cota quota hoogte "
        "navd88 ahd ngf z_ngf",
        "x": "x x_coord coord_x",
        "y": "y y_coord coord_y",
        "role": "role rolle punktart",
        "h_role": "h_role height_role role_h höhenrolle",
        "sd_east": "sd_east sd_e sd_easting sigma_east sigma_e std_e std_east stdev_e rms_e sd_ost sd_est",
        "sd_north": "sd_north sd_n sd_northing sigma_north sigma_n std_n std_north stdev_n rms_n sd_nord",
        "sd_height": "sd_height sd_h sd_z sigma_height sigma_h sigma_z std_h std_height stdev_h rms_h sd_höhe",
        "corr_en": "corr_en corr_ne rho_en",
        "cov_en": "cov_en cov_ne cov_east_north covariance_en kov_en",
        "same_as": "same_as identisch_mit identique_à",
        "geoid": "geoid geoid_height geoid_ht geoid_separation geoid_sep undulation geoid_undulation geoidhöhe "
        "geoidundulation ondulation",
        "ell_a": "ell_a",
        "ell_b": "ell_b",
        "ell_az": "ell_az",
        "status": "status",
        "source": "source",
        "sd_point": "sd_point",
        "trusted": "trusted",
        "dof": "dof",
    }
)

OBSERVATION_COLUMNS = _words(
    {
        "id": "id obs_id nr no nummer numéro",
        "type": "type kind obs_type typ art messart genre nature",
        "station": "station from stn at occupied from_point from_point_id from_station base "
        "standpunkt stand von de depuis",
        "target": "target to to_point to_point_id to_station rover "
        "foresight fs ziel zielpunkt nach cible visée point_visé vers point punkt",
        "reference": "reference ref backsight bs referenz anschluss rückblick arrière",
        "further": "further further_points weitere weitere_punkte autres autres_points",
        "instrument": "instrument instrument_name gerät geraet appareil",
        "value": "value val observed measurement wert messwert beobachtung valeur mesure",
        "sd": "sd stdev std_dev std sigma standard_deviation standardabweichung stdabw écart_type emq",
        "set": "set setup satz aufstellung série",
        "group": "group gruppe groupe",
        "h_station": "h_station hi ih instrument_height inst_height instr_height inst_ht instr_ht h_inst h_instr "
        "h_instrument height_of_instrument from_dh instrumentenhöhe instrumentenhoehe "
        "kippachshöhe hauteur_instrument hauteur_station hauteur_tourillons from_antenna_height base_antenna_height",
        "h_target": "h_target ht th hr rh target_height target_ht prism_height prism_ht h_prism reflector_height "
        "refl_ht h_reflector rod_height rod_ht pole_height height_of_target to_dh zielhöhe zielhoehe reflektorhöhe "
        "reflektorhoehe prismenhöhe tafelhöhe hauteur_prisme hauteur_cible hauteur_réflecteur hauteur_voyant "
        "to_antenna_height rover_antenna_height",
        "face": "face lage fernrohrlage cercle",
        "use": "use verwendung utilisation usage",
        "trusted": "trusted",
    }
)

FACE_TWO_MARKS = ("2", "ii", "f2", "face2", "r", "fr", "right", "reverse", "cd")  # as `key` spells them
VAGUE_DISTANCE = ["distance", "dist", "strecke", "distanz"]
SECTION_LENGTH = ["length", "sectionlength", "lange", "laenge", "longueur"]  # as `key` spells them
SECTION_LENGTH += ["km", "lengthkm", "langekm", "distkm", "distancekm", *VAGUE_DISTANCE]

CORRELATION_COLUMNS = _words(
    {
        "first": "first erste première premier",
        "second": "second zweite seconde deuxième",
        "corr": "corr correlation coefficient korrelation",
    }
)

KINDS = _words(
    {
        Kind.DIRECTION: "direction dir hz horizontal_direction richtung horizontalrichtung direction_horizontale",
        Kind.AZIMUTH: "azimuth az bearing azimut richtungswinkel gisement",
        Kind.DISTANCE: "distance dist hd horizontal_distance strecke distanz horizontalstrecke horizontaldistanz "
        "distance_horizontale",
        Kind.SLOPE_DISTANCE: "slope_distance slope slope_dist s_distance sd schrägstrecke schraegstrecke "
        "schrägdistanz schraegdistanz distance_inclinée distance_oblique distance_suivant_la_pente",
        Kind.ZENITH: "zenith v vz za z_angle zenith_angle zenit zenitwinkel zenitdistanz vertikalwinkel "
        "angle_zénithal distance_zénithale",
        Kind.HEIGHT_DIFFERENCE: "height_difference dh levelling leveling höhenunterschied hoehenunterschied "
        "höhendifferenz nivellement dénivelée dénivelé",
        Kind.ANGLE: "angle horizontal_angle winkel angle_horizontal",
        Kind.CHAINAGE: "chainage abscissa abszisse abscisse",
        Kind.OFFSET: "offset ordinate ordonnée",
        Kind.DELTA_EAST: "delta_east delta_e delta_ost delta_est",
        Kind.DELTA_NORTH: "delta_north delta_n delta_nord",
        Kind.DELTA_HEIGHT: "delta_height delta_h delta_höhe delta_altitude",
        Kind.EAST: "east easting ost rechtswert est",
        Kind.NORTH: "north northing nord hochwert",
        Kind.HEIGHT: "height elevation höhe hoehe altitude",
        Kind.DELTA_X: "delta_x dx ecef_dx dx_ecef",
        Kind.DELTA_Y: "delta_y dy ecef_dy dy_ecef",
        Kind.DELTA_Z: "delta_z dz ecef_dz dz_ecef",
        Kind.LOCAL_EAST: "local_east lokal_ost local_est",
        Kind.LOCAL_NORTH: "local_north lokal_nord local_nord",
        Kind.LOCAL_UP: "local_up du delta_up delta_u lokal_oben local_haut",
        Kind.GEOCENTRIC_X: "geocentric_x ecef_x x_ecef geozentrisch_x géocentrique_x",
        Kind.GEOCENTRIC_Y: "geocentric_y ecef_y y_ecef geozentrisch_y géocentrique_y",
        Kind.GEOCENTRIC_Z: "geocentric_z ecef_z z_ecef geozentrisch_z géocentrique_z",
        Kind.TRUE_AZIMUTH: "true_azimuth true_bearing geodetic_azimuth geodätisches_azimut azimut_géographique",
        Kind.VERTICAL_ANGLE: "vertical_angle elevation_angle höhenwinkel hoehenwinkel angle_de_site",
        Kind.PARALLEL: "parallel parallèle",
        Kind.WIDTH: "width breite largeur",
        Kind.EQUAL_LENGTH: "equal_length gleiche_länge même_longueur",
        Kind.ON_CIRCLE: "on_circle auf_kreis sur_cercle",
        Kind.AREA: "area fläche flaeche surface",
    }
)

ROLES = _words(
    {
        Role.NEW: "new adjust unknown neu neupunkt nouveau",
        Role.FIXED: "fixed fix control known fest festpunkt fixpunkt fixe connu",
        Role.WEIGHTED: "weighted stochastic gewichtet beweglich pondéré",
        Role.DATUM: "datum constrained datumspunkt lagerung lagerungspunkt",
    }
)

USES = _words(
    {
        Use.OBSERVED: "observed on yes beobachtet gemessen ja observé mesuré oui",
        Use.OFF: "off no unused aus nein non désactivé",
        Use.EXACT: "exact condition exakt bedingung",
        Use.DERIVED: "derived abgeleitet dérivé",
    }
)

FEATURE_NAMES = ["id", "parcel", "parzelle", "parcelle", *POINT_COLUMNS["id"]]

COLUMN_KEYS = {
    word
    for table in (POINT_COLUMNS, OBSERVATION_COLUMNS, CORRELATION_COLUMNS, KINDS)
    for words in table.values()
    for word in words
}


def header_score(cells: list) -> int:
    """How many different column names a row holds."""
    return len({key(cell) for cell in cells if isinstance(cell, str) and len(cell) < 60} & COLUMN_KEYS)
