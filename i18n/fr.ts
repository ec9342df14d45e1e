<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="fr"><context><name>CadastralAdjustment</name>
<message><source>'{entry}' must be a list in square brackets, with each limit in braces</source><translation>'{entry}' doit être une liste entre crochets, chaque tolérance entre accolades</translation></message>
<message><source>'{entry}' must be a number that is not negative</source><translation>'{entry}' doit être un nombre non négatif</translation></message>
<message><source>'{entry}' must be one of: {words}</source><translation>'{entry}' doit valoir l'un de : {words}</translation></message>
<message><source>'{entry}' must be text in quotation marks</source><translation>'{entry}' doit être un texte entre guillemets</translation></message>
<message><source>'{entry}' must be true or false</source><translation>'{entry}' doit valoir true ou false</translation></message>
<message><source>'{text}' has 60 or more minutes or seconds, so it is not DDD.MMSS. Check the angle unit</source><translation>'{text}' compte 60 minutes ou secondes ou plus, et n'est donc pas en DDD.MMSS. Vérifiez l'unité d'angle</translation></message>
<message><source>'{text}' has impossible minutes or seconds. Correct it</source><translation>'{text}' a des minutes ou des secondes impossibles. Corrigez la valeur</translation></message>
<message><source>'{text}' in column {column} is neither yes nor no. Write 1 for a check point, else 0 or nothing</source><translation>'{text}' dans la colonne {column} n'est ni oui ni non. Écrivez 1 pour un point de contrôle, sinon 0 ou rien</translation></message>
<message><source>'{text}' is in degrees, but the angle unit is gon. Set the angle unit to degrees</source><translation>'{text}' est en degrés, mais l'unité d'angle est le gon. Choisissez les degrés comme unité d'angle</translation></message>
<message><source>'{text}' is not a known {meaning}. Use one of: {options}</source><translation>'{text}' n'est pas une valeur connue pour {meaning}. Valeurs possibles : {options}</translation></message>
<message><source>'{text}' is not a known {meaning}. Use one of: {words}</source><translation>'{text}' n'est pas une valeur connue pour {meaning}. Valeurs possibles : {words}</translation></message>
<message><source>'{text}' is not a number</source><translation>'{text}' n'est pas un nombre</translation></message>
<message><source>'{text}' is not a number. Correct it, or leave the cell empty</source><translation>'{text}' n'est pas un nombre. Corrigez-le, ou laissez la cellule vide</translation></message>
<message><source>'{text}' is not degrees, minutes and seconds</source><translation>'{text}' n'est pas en degrés, minutes et secondes</translation></message>
<message><source>'{text}' is not {count} names of points</source><translation>'{text}' n'est pas {count} noms de points</translation></message>
<message><source>'{text}' may mean {small} or {large}. Use one decimal mark throughout</source><translation>'{text}' peut signifier {small} ou {large}. Utilisez partout le même séparateur décimal</translation></message>
<message><source>1 Read and hand over survey data</source><translation>1 Lire et livrer des mesures</translation></message>
<message><source>100 to 1000 ppm</source><translation>100 à 1000 ppm</translation></message>
<message><source>1: observations alone</source><translation>1 : observations seules</translation></message>
<message><source>2 Plan and adjust a network</source><translation>2 Planifier et compenser un réseau</translation></message>
<message><source>2 mm + 2 ppm then gives 4 mm at 1 km, as data sheets mean it. Otherwise the squares are added.</source><translation>2 mm + 2 ppm donnent alors 4 mm à 1 km, comme l'entendent les fiches techniques. Sinon les carrés sont additionnés.</translation></message>
<message><source>2: the conditions alone</source><translation>2 : conditions seules</translation></message>
<message><source>3 Fit onto other coordinates</source><translation>3 Adapter à d'autres coordonnées</translation></message>
<message><source>4 Compute parcels, improve a map</source><translation>4 Calculer des parcelles, améliorer un plan</translation></message>
<message><source>5 Check control, movement and tolerances</source><translation>5 Contrôler points d'appui, mouvements et tolérances</translation></message>
<message><source>6 Show and print accuracy</source><translation>6 Montrer et imprimer la précision</translation></message>
<message><source>7 Ready-made models</source><translation>7 Modèles prêts à l'emploi</translation></message>
<message><source>A GeoTIFF file, with its style beside it.</source><translation>Un fichier GeoTIFF, accompagné de son style.</translation></message>
<message><source>A PDF or PNG file.</source><translation>Un fichier PDF ou PNG.</translation></message>
<message><source>A blunder may still be in the result. Do not use it yet.</source><translation>Une faute peut subsister dans le résultat. Ne l'utilisez pas encore.</translation></message>
<message><source>A difference is the check point minus the layer. RMSE is the root of their mean square.</source><translation>Un écart est le point de contrôle moins la couche. L'EMQ est la racine de leur carré moyen.</translation></message>
<message><source>A difference of 20 ppm is the factor 1.00002.</source><translation>Un écart de 20 ppm correspond au facteur 1.00002.</translation></message>
<message><source>A later edition exists. Check which one applies to your work.</source><translation>Il existe une édition plus récente. Vérifiez laquelle s'applique à votre travail.</translation></message>
<message><source>A line's closure does not check single offsets. Tie distances do.</source><translation>La fermeture d'une ligne ne contrôle pas chaque ordonnée. Les distances de contrôle le font.</translation></message>
<message><source>A mark is tested in all these coordinates at once.</source><translation>Un repère est testé dans toutes ces coordonnées à la fois.</translation></message>
<message><source>A name for these accuracies</source><translation>Un nom pour ces précisions</translation></message>
<message><source>A plan needs rough coordinates for every point. Give them for: {points}.</source><translation>Un projet demande des coordonnées approchées pour chaque point. Donnez-les pour : {points}.</translation></message>
<message><source>A point layer, or a table with east and north.</source><translation>Une couche de points, ou une table avec east et north.</translation></message>
<message><source>A positive value means that the measured lengths are too long by that much.</source><translation>Une valeur positive signifie que les longueurs mesurées sont trop longues d'autant.</translation></message>
<message><source>A priori trusts the given standard deviations. A posteriori scales them by the scatter of the residuals.</source><translation>A priori se fie aux écarts-types donnés. A posteriori les ajuste à la dispersion des résidus.</translation></message>
<message><source>A projected CRS for the points. Without any, coordinates are metres.</source><translation>Un SCR projeté pour les points. Sans SCR, les coordonnées sont en mètres.</translation></message>
<message><source>A projected CRS to work in. Default: that of the parcels.</source><translation>Un SCR projeté pour le calcul. Par défaut : celui des parcelles.</translation></message>
<message><source>A projected CRS to work in. Default: that of the points. Without any, coordinates are metres.</source><translation>Le SCR projeté du calcul. Par défaut : celui des points. Sans SCR, les coordonnées sont en mètres.</translation></message>
<message><source>A raster or a PROJ grid (GeoTIFF, GTX) of the geoid's height above the ellipsoid, in metres. Heights are then above the geoid. A point's own value in the column geoid goes first.</source><translation>Un raster ou une grille PROJ (GeoTIFF, GTX) de la hauteur du géoïde au-dessus de l'ellipsoïde, en mètres. Les altitudes sont alors au-dessus du géoïde. La valeur propre d'un point dans la colonne geoid l'emporte.</translation></message>
<message><source>A result layer of this plugin.</source><translation>Une couche de résultats de cette extension.</translation></message>
<message><source>A saved transformation: fitted, entered or inverted.</source><translation>Une transformation enregistrée : calculée, saisie ou inversée.</translation></message>
<message><source>A scale difference of {difference:ppm} is usual between the ground and a map grid.</source><translation>Un écart d'échelle de {difference:ppm} est courant entre le terrain et une projection.</translation></message>
<message><source>A shift of {} mm would probably have shown at any of them.</source><translation>Un déplacement de {} mm serait probablement apparu sur chacun d'eux.</translation></message>
<message><source>A spatial transformation needs Z values, which these features lack: {points}. Add them, or fit a plane model.</source><translation>Une transformation spatiale exige des valeurs Z, qui manquent à ces objets : {points}. Ajoutez-les, ou choisissez un modèle plan.</translation></message>
<message><source>A spatial transformation needs both a source and a target CRS, or neither. Choose the other one too.</source><translation>Une transformation spatiale exige un SCR source et un SCR cible, ou aucun. Choisissez aussi l'autre.</translation></message>
<message><source>A standard deviation, for rows that give no sd.</source><translation>Un écart-type, pour les lignes sans sd.</translation></message>
<message><source>ALTA/NSPS (2011)</source><translation>ALTA/NSPS (2011)</translation></message>
<message><source>ALTA/NSPS (2021), adjacent corners</source><translation>ALTA/NSPS (2021), sommets adjacents</translation></message>
<message><source>About the origin and without the distribution.</source><translation>Par rapport à l'origine et sans la répartition.</translation></message>
<message><source>Accuracy (mm)</source><translation>Exactitude (mm)</translation></message>
<message><source>Accuracy by group</source><translation>Précision par groupe</translation></message>
<message><source>Accuracy map</source><translation>Carte de précision</translation></message>
<message><source>Accuracy of the instrument</source><translation>Précision de l'instrument</translation></message>
<message><source>Accuracy surface</source><translation>Surface de précision</translation></message>
<message><source>Add centring to given standard deviations</source><translation>Ajouter le centrage aux écarts-types donnés</translation></message>
<message><source>Add common points.</source><translation>Ajoutez des points communs.</translation></message>
<message><source>Add control points, or adjust the tables as a free network.</source><translation>Ajoutez des points de rattachement, ou compensez les tables en réseau libre.</translation></message>
<message><source>Add independent observations.</source><translation>Ajoutez des observations indépendantes.</translation></message>
<message><source>Add observations for the undetermined points: {}.</source><translation>Ajoutez des observations pour les points indéterminés : {}.</translation></message>
<message><source>Add to its bearings</source><translation>À ajouter à ses gisements</translation></message>
<message><source>Added in proportion to the length. 100 ppm is 1 : 10,000.</source><translation>Ajoutée en proportion de la longueur. 100 ppm font 1 : 10 000.</translation></message>
<message><source>Added to heights for the reductions and for GNSS, unless the column geoid or a model gives it. 6.4 m changes distances by 1 ppm.</source><translation>Ajoutée aux altitudes pour les réductions et le GNSS, sauf si la colonne geoid ou un modèle la donne. 6,4 m changent les distances de 1 ppm.</translation></message>
<message><source>Added to the limit, in proportion to the pair's length.</source><translation>Ajouté à la limite, en proportion de la longueur du couple.</translation></message>
<message><source>Adjust by conditions</source><translation>Compenser par les conditions</translation></message>
<message><source>Adjust network</source><translation>Compenser le réseau</translation></message>
<message><source>Adjust parcels</source><translation>Compenser les parcelles</translation></message>
<message><source>Adjust this survey</source><translation>Compenser ce levé</translation></message>
<message><source>Adjust with the rest</source><translation>Compenser avec le reste</translation></message>
<message><source>Adjusted</source><translation>Compensé</translation></message>
<message><source>Adjusted observations</source><translation>Observations compensées</translation></message>
<message><source>Adjusted parcels</source><translation>Parcelles compensées</translation></message>
<message><source>Adjusted points</source><translation>Points compensés</translation></message>
<message><source>Adjusted points or pairs</source><translation>Points ou couples compensés</translation></message>
<message><source>Adjusting them is rigorous. Holding keeps their coordinates and adds their errors to those of the observations.</source><translation>Les compenser est rigoureux. Les fixer garde leurs coordonnées et ajoute leurs erreurs à celles des observations.</translation></message>
<message><source>Adjustment by coordinates, as an independent check</source><translation>Compensation par les coordonnées, comme contrôle indépendant</translation></message>
<message><source>Adjusts a network and moves the parcels' vertices with their points. Each parcel gets its area before and after with a standard deviation, and each boundary its length and relative ellipse. Neighbours stay free of gaps.</source><translation>Compense un réseau et déplace les sommets des parcelles avec leurs points. Chaque parcelle reçoit sa surface avant et après avec un écart-type, chaque limite sa longueur et son ellipse relative. Les voisines restent jointives.</translation></message>
<message><source>Affine (6)</source><translation>Affine (6)</translation></message>
<message><source>Against the register</source><translation>Comparaison avec le registre</translation></message>
<message><source>All are within their limits.</source><translation>Tous respectent leur limite.</translation></message>
<message><source>All conditions close.</source><translation>Toutes les conditions ferment.</translation></message>
<message><source>All features were moved.</source><translation>Toutes les entités ont été déplacées.</translation></message>
<message><source>All files</source><translation>Tous les fichiers</translation></message>
<message><source>All given heights are 0, so the GNSS vectors were taken to lie at sea level. Each 100 m that the site is higher changes the network's size by {shift:mm}. Give the real heights, or empty the cells and set the mean height.</source><translation>Toutes les altitudes données valent 0, les vecteurs GNSS ont donc été supposés au niveau de la mer. Chaque tranche de 100 m d'altitude du site change la taille du réseau de {shift:mm}. Donnez les vraies altitudes, ou videz les cellules et indiquez l'altitude moyenne.</translation></message>
<message><source>All lines close within the tolerance.</source><translation>Toutes les lignes ferment dans la tolérance.</translation></message>
<message><source>All observations</source><translation>Toutes les observations</translation></message>
<message><source>All observations fit if the targets {targets} are exchanged at the station {station}, which then lies elsewhere. Check their ids in the field book.</source><translation>Toutes les observations concordent si les cibles {targets} sont permutées à la station {station}, qui se trouve alors ailleurs. Vérifiez leurs numéros dans le carnet de terrain.</translation></message>
<message><source>All points, with the discrepancy in mm where two lines determine one.</source><translation>Tous les points, avec l'écart en mm quand deux lignes en déterminent un.</translation></message>
<message><source>All source points; at common points the residuals in mm.</source><translation>Tous les points source ; aux points communs, les résidus en mm.</translation></message>
<message><source>All that both surveys determine</source><translation>Tout ce que les deux levés déterminent</translation></message>
<message><source>All three give the same result by different computations.</source><translation>Les trois donnent le même résultat par des calculs différents.</translation></message>
<message><source>Also the name of the layout.</source><translation>C'est aussi le nom de la mise en page.</translation></message>
<message><source>An area in the grid differs from that on the ground by up to a thousandth.</source><translation>Une surface en projection diffère de celle du terrain jusqu'à un millième.</translation></message>
<message><source>An error in observation {rows} would explain as much as a shift of {points}. Check it too.</source><translation>Une faute dans l'observation {rows} expliquerait autant qu'un déplacement de {points}. Vérifiez-la aussi.</translation></message>
<message><source>An error in one of the surveys may reach these marks, so their shifts prove nothing: {points}. Mend that survey first.</source><translation>Une erreur dans l'un des levés peut atteindre ces repères ; leurs déplacements ne prouvent donc rien : {points}. Corrigez d'abord ce levé.</translation></message>
<message><source>An error in {other} would explain the misfit as well as one in {one}. Check both, or add a common point near them.</source><translation>Une faute en {other} expliquerait l'écart aussi bien qu'une faute en {one}. Vérifiez les deux, ou ajoutez un point commun à proximité.</translation></message>
<message><source>An overview, then tiles at this scale wherever there are points.</source><translation>Une vue d'ensemble, puis des feuilles à cette échelle là où il y a des points.</translation></message>
<message><source>An own limit is given together with a standard. Choose the standard 'Own limits', or leave the limit empty.</source><translation>Une limite personnelle est donnée avec une norme. Choisissez 'Limites personnelles', ou laissez la limite vide.</translation></message>
<message><source>Angle unit</source><translation>Unité d'angle</translation></message>
<message><source>Angles</source><translation>Angles</translation></message>
<message><source>Angular limit (mgon or arc seconds)</source><translation>Limite angulaire (mgon ou secondes d'arc)</translation></message>
<message><source>Angular misclosures</source><translation>Fermetures angulaires</translation></message>
<message><source>Angular variations</source><translation>Variations angulaires</translation></message>
<message><source>Another distance meter can make distant marks seem to move.</source><translation>Un autre distancemètre peut faire paraître déplacés des repères éloignés.</translation></message>
<message><source>Another explanation fits about as well, with points up to {shift:mm} elsewhere: {causes:clauses}. Check both against the field book, or tie in a further control point.</source><translation>Une autre explication convient à peu près aussi bien, avec des points déplacés jusqu'à {shift:mm} : {causes:clauses}. Comparez les deux au carnet de terrain, ou rattachez un point fixe de plus.</translation></message>
<message><source>Any polygons, drawn under the network.</source><translation>Des polygones quelconques, dessinés sous le réseau.</translation></message>
<message><source>Any raster or vector layer, drawn under all others.</source><translation>Une couche raster ou vecteur, dessinée sous toutes les autres.</translation></message>
<message><source>Apply the height and scale reduction, the arc-to-chord correction, and curvature and refraction. Needs a conformal CRS.</source><translation>Applique les réductions d'altitude et d'échelle, la réduction à la corde, la courbure et la réfraction. Exige un SCR conforme.</translation></message>
<message><source>Apply transformation</source><translation>Appliquer une transformation</translation></message>
<message><source>Arc seconds</source><translation>Secondes d'arc</translation></message>
<message><source>Area</source><translation>Surface</translation></message>
<message><source>Area after</source><translation>Surface après</translation></message>
<message><source>Area before</source><translation>Surface avant</translation></message>
<message><source>Area to show</source><translation>Emprise à montrer</translation></message>
<message><source>Areas are in the square of the CRS's unit.</source><translation>Les surfaces sont dans le carré de l'unité du SCR.</translation></message>
<message><source>Areas on the ground or the ellipsoid need a projected CRS. Choose one, or the surface 'The grid'.</source><translation>Des surfaces au sol ou sur l'ellipsoïde exigent un SCR projeté. Choisissez-en un, ou la référence 'La projection'.</translation></message>
<message><source>Around {points} the map's error changes more abruptly than elsewhere, as where two sheets meet. Give the sheets or source areas as a layer, or survey more points there.</source><translation>Autour de {points}, l'erreur du plan change plus brusquement qu'ailleurs, comme au raccord de deux feuilles. Donnez les feuilles ou les zones d'origine sous forme de couche, ou levez-y davantage de points.</translation></message>
<message><source>Arrows from the given to the adjusted coordinates.</source><translation>Flèches des coordonnées données aux coordonnées compensées.</translation></message>
<message><source>As in Gama, these observations are off, because a point of theirs has neither fix nor adj: {rows}.</source><translation>Comme dans Gama, ces observations sont désactivées, car un de leurs points n'a ni fix ni adj : {rows}.</translation></message>
<message><source>As the layers have them</source><translation>Comme dans les couches</translation></message>
<message><source>As the publication gives them.</source><translation>Telles que la publication les donne.</translation></message>
<message><source>At 1 : {scale:.0f} ellipses would be specks, so they are left out. Print an atlas, or colour the points.</source><translation>Au 1 : {scale:.0f}, les ellipses ne seraient que des taches et sont donc omises. Imprimez un atlas, ou colorez les points.</translation></message>
<message><source>At 1 : {scale:g} the atlas would have {count:,} sheets, and {most} is the limit. Choose a smaller scale, larger paper or a smaller area.</source><translation>Au 1 : {scale:g}, l'atlas aurait {count:,} feuilles ; la limite est {most}. Choisissez une échelle plus petite, un papier plus grand ou une zone plus petite.</translation></message>
<message><source>Attributes are kept as they are, so these fields still hold the old coordinates or errors: {names}.</source><translation>Les attributs restent inchangés ; ces champs contiennent donc encore les anciennes coordonnées ou erreurs : {names}.</translation></message>
<message><source>Australia (SP1), positional or relative uncertainty</source><translation>Australie (SP1), incertitude de position absolue ou relative</translation></message>
<message><source>Australia (SP1), uncertainty of the height</source><translation>Australie (SP1), incertitude de l'altitude</translation></message>
<message><source>Austria (2016), GNSS point</source><translation>Autriche (2016), point GNSS</translation></message>
<message><source>Austria (2016), GNSS tie to the control</source><translation>Autriche (2016), rattachement GNSS aux points fixes</translation></message>
<message><source>Austria (2016), boundary point</source><translation>Autriche (2016), point limite</translation></message>
<message><source>Austria (2016), terrestrial survey point</source><translation>Autriche (2016), point de levé terrestre</translation></message>
<message><source>Azimuth of a</source><translation>Azimut de a</translation></message>
<message><source>Azimuths and vectors are taken to count from grid north. If they count from true north, give them the type true_azimuth, or local_east and local_north.</source><translation>Gisements et vecteurs sont comptés depuis le nord de la projection. S'ils partent du nord géographique, donnez-leur le type true_azimuth, ou local_east et local_north.</translation></message>
<message><source>Background</source><translation>Fond de carte</translation></message>
<message><source>Balance the angles first</source><translation>Répartir d'abord l'écart angulaire</translation></message>
<message><source>Bearing</source><translation>Gisement</translation></message>
<message><source>Blunder</source><translation>Faute</translation></message>
<message><source>Blunders</source><translation>Fautes</translation></message>
<message><source>Both: the result</source><translation>Les deux : le résultat</translation></message>
<message><source>Boundaries</source><translation>Limites</translation></message>
<message><source>Buildings</source><translation>Bâtiments</translation></message>
<message><source>By id</source><translation>Par identifiant</translation></message>
<message><source>By id if any id is shared, else by place</source><translation>Par identifiant s'il y en a de communs, sinon par position</translation></message>
<message><source>By place</source><translation>Par position</translation></message>
<message><source>By place, each check point takes the nearest point or vertex.</source><translation>Par position, chaque point de contrôle prend le point ou sommet le plus proche.</translation></message>
<message><source>C of the French rule. A check point whose error exceeds the limit divided by this is named.</source><translation>C de la règle française. Un point de contrôle dont l'erreur dépasse la limite divisée par ce nombre est signalé.</translation></message>
<message><source>Cancel</source><translation>Annuler</translation></message>
<message><source>Cell size (0: automatic)</source><translation>Taille des cellules (0 : automatique)</translation></message>
<message><source>Chance that it is this vertex (%)</source><translation>Probabilité que ce soit ce sommet (%)</translation></message>
<message><source>Change</source><translation>Variation</translation></message>
<message><source>Check against measured points</source><translation>Comparer à des points de contrôle</translation></message>
<message><source>Check control points</source><translation>Vérifier les points de rattachement</translation></message>
<message><source>Check it against the field book, and correct h_station.</source><translation>Comparez-la au carnet de terrain et corrigez h_station.</translation></message>
<message><source>Check its mark and its coordinates, or release it by the role new.</source><translation>Vérifiez son repère et ses coordonnées, ou libérez-le par le rôle new.</translation></message>
<message><source>Check of the computation, [p/P]</source><translation>Contrôle du calcul, [p/P]</translation></message>
<message><source>Check parcel misclosures</source><translation>Contrôler la fermeture des parcelles</translation></message>
<message><source>Check points</source><translation>Points de contrôle</translation></message>
<message><source>Check points compared</source><translation>Points de contrôle comparés</translation></message>
<message><source>Check points without a match</source><translation>Points de contrôle sans homologue</translation></message>
<message><source>Check the centring, or give that station a name of its own.</source><translation>Vérifiez le centrage, ou donnez à cette station son propre nom.</translation></message>
<message><source>Check the common points of the folded triangles.</source><translation>Vérifiez les points communs des triangles repliés.</translation></message>
<message><source>Check the instrument's index error, or measure in both faces.</source><translation>Vérifiez l'erreur d'index de l'instrument, ou mesurez dans les deux positions.</translation></message>
<message><source>Check the marks and the coordinates. If they have moved, set their role to new and adjust again.</source><translation>Vérifiez les repères et les coordonnées. S'ils ont bougé, mettez leur rôle à new et compensez de nouveau.</translation></message>
<message><source>Check the marks and the layer at: {}.</source><translation>Vérifiez les repères et la couche en : {}.</translation></message>
<message><source>Check the prism constant that was set at that station.</source><translation>Vérifiez la constante de prisme réglée à cette station.</translation></message>
<message><source>Check the prism constant, or estimate the constant as an unknown.</source><translation>Vérifiez la constante de prisme, ou estimez la constante comme inconnue.</translation></message>
<message><source>Check the reduction to the grid, its heights and the control's scale, or estimate the scale as an unknown.</source><translation>Vérifiez la réduction à la projection, ses altitudes et l'échelle des points fixes, ou estimez l'échelle comme inconnue.</translation></message>
<message><source>Check the units.</source><translation>Vérifiez les unités.</translation></message>
<message><source>Check these observations against the field book: {}.</source><translation>Comparez ces observations au carnet de terrain : {}.</translation></message>
<message><source>Check these points, or drop them: {}.</source><translation>Vérifiez ces points, ou écartez-les : {}.</translation></message>
<message><source>Check tolerances</source><translation>Vérifier les tolérances</translation></message>
<message><source>Check traverse misclosures</source><translation>Contrôler la fermeture des cheminements</translation></message>
<message><source>Checked</source><translation>Contrôlé</translation></message>
<message><source>Checked control</source><translation>Points de rattachement vérifiés</translation></message>
<message><source>Checked observations</source><translation>Observations vérifiées</translation></message>
<message><source>Choose the layers, and run.</source><translation>Choisissez les couches, puis lancez.</translation></message>
<message><source>Cited as</source><translation>Référence</translation></message>
<message><source>Class</source><translation>Classe</translation></message>
<message><source>Class in the rule file</source><translation>Classe dans le fichier de règle</translation></message>
<message><source>Colour by</source><translation>Colorer selon</translation></message>
<message><source>Colour by accuracy</source><translation>Colorer selon la précision</translation></message>
<message><source>Colours</source><translation>Couleurs</translation></message>
<message><source>Colours the points, boundaries or parcels of a result by their precision, by their share of a tolerance, or by trust. The layer gets a further style; its earlier one stays under Styles in its context menu.</source><translation>Colore les points, limites ou parcelles d'un résultat selon leur précision, leur part d'une tolérance ou la confiance. La couche reçoit un style de plus ; le précédent reste sous Styles dans son menu contextuel.</translation></message>
<message><source>Columns first and second (observation ids) and corr (the coefficient, between -1 and 1).</source><translation>Colonnes first et second (identifiants d'observations) et corr (le coefficient, entre -1 et 1).</translation></message>
<message><source>Columns id, east, north, height and role (new, fixed, weighted or datum). Only id is needed; a point layer's geometry serves as coordinates.</source><translation>Colonnes id, east, north, height et role (new, fixed, weighted ou datum). Seul id est requis ; la géométrie d'une couche de points sert de coordonnées.</translation></message>
<message><source>Columns id, east, north, sd_east and sd_north (mm), or a point layer. They are matched to vertices by place; points that are no vertex do no harm.</source><translation>Colonnes id, east, north, sd_east et sd_north (mm), ou une couche de points. Ils sont appariés aux sommets selon leur position ; ceux qui ne sont pas des sommets ne gênent pas.</translation></message>
<message><source>Columns type, station, target, value and sd (in mm, mgon or arc seconds), or one row a pointing with a column for each measurement.</source><translation>Colonnes type, station, target, value et sd (en mm, mgon ou secondes d'arc), ou une ligne par visée avec une colonne par mesure.</translation></message>
<message><source>Command</source><translation>Commande</translation></message>
<message><source>Common points</source><translation>Points communs</translation></message>
<message><source>Common points of the transformation are wrong or not trusted, and can move these features noticeably: {points}. Mend that fit first.</source><translation>Des points communs de la transformation sont faux ou non fiables et peuvent déplacer sensiblement ces objets : {points}. Corrigez d'abord cette adaptation.</translation></message>
<message><source>Common points used</source><translation>Points communs utilisés</translation></message>
<message><source>Compare</source><translation>Comparer</translation></message>
<message><source>Compare the ellipses with the accuracy that you need.</source><translation>Comparez les ellipses à la précision dont vous avez besoin.</translation></message>
<message><source>Compare the lines and points named in the warnings with the field sketch.</source><translation>Comparez au croquis les lignes et les points cités dans les avertissements.</translation></message>
<message><source>Compare the points' precision with your tolerances.</source><translation>Comparez la précision des points à vos tolérances.</translation></message>
<message><source>Compare two surveys</source><translation>Comparer deux levés</translation></message>
<message><source>Compared marks</source><translation>Repères comparés</translation></message>
<message><source>Compares any layer with points that were measured independently and better. It gives the differences as arrows, their statistics, and a verdict by a standard or your own limit. The layer need not come from an adjustment.</source><translation>Compare une couche quelconque à des points mesurés indépendamment et plus précisément. Donne les écarts en flèches, leurs statistiques et un verdict selon une norme ou votre limite. La couche n'a pas à provenir d'une compensation.</translation></message>
<message><source>Compute measurement lines</source><translation>Calculer les lignes de mesure</translation></message>
<message><source>Computed</source><translation>Calculé</translation></message>
<message><source>Computed points</source><translation>Points calculés</translation></message>
<message><source>Computes boundary points from chainages and offsets, as in old field sketches. A line runs from the station to the reference; offsets to the right are positive. The chainage of the reference is the measured length, and its misclosure is spread in proportion. Distances between points serve as checks.</source><translation>Calcule les points limites par abscisses et ordonnées, comme dans les anciens croquis. Une ligne va de station à reference ; les ordonnées à droite sont positives. L'abscisse de reference est la longueur mesurée, dont l'écart est réparti en proportion. Les distances entre points servent de contrôle.</translation></message>
<message><source>Computes the best coordinates from redundant survey observations, by least squares. It tells how precise each point is and which observations do not fit. New points need no coordinates; plane, height and spatial networks all work.</source><translation>Calcule par les moindres carrés les meilleures coordonnées à partir d'observations surabondantes. Indique la précision de chaque point et les observations qui ne concordent pas. Les points nouveaux n'ont pas besoin de coordonnées ; réseaux planimétriques, altimétriques et spatiaux conviennent.</translation></message>
<message><source>Conditions</source><translation>Conditions</translation></message>
<message><source>Conditions that do not close</source><translation>Conditions qui ne ferment pas</translation></message>
<message><source>Conditions to impose or forbid</source><translation>Conditions à imposer ou à interdire</translation></message>
<message><source>Confidence level</source><translation>Niveau de confiance</translation></message>
<message><source>Control point (LFP3)</source><translation>Point fixe planimétrique (PFP3)</translation></message>
<message><source>Control points</source><translation>Points de rattachement</translation></message>
<message><source>Control points are also tested for their reliability.</source><translation>La fiabilité des points fixes est aussi vérifiée.</translation></message>
<message><source>Coordinate frame (EPSG method 9607): turns the points clockwise</source><translation>Rotation du repère (méthode EPSG 9607) : tourne les points dans le sens horaire</translation></message>
<message><source>Coordinate grid</source><translation>Quadrillage</translation></message>
<message><source>Coordinate reference system</source><translation>Système de coordonnées de référence</translation></message>
<message><source>Coordinates are in the unit of the CRS. a and b are the axes of the standard ellipse, M is the point error (M₁ before exact conditions). Shift is the most that a blunder could move the point without being noticed.</source><translation>Les coordonnées sont dans l'unité du SCR. a et b sont les demi-axes de l'ellipse standard, M l'erreur du point (M₁ avant les conditions exactes). Le déplacement est le plus grand qu'une faute non détectée pourrait causer.</translation></message>
<message><source>Coordinates, with shifts and precision in mm.</source><translation>Coordonnées, avec déplacements et précision en mm.</translation></message>
<message><source>Copy this job as a qgis_process command</source><translation>Copier ce travail comme commande qgis_process</translation></message>
<message><source>Correct {} to {}</source><translation>Corriger {} en {}</translation></message>
<message><source>Correlates</source><translation>Corrélatifs</translation></message>
<message><source>Correlation of {first} and {second}: a row cannot be correlated with itself. Delete this correlation.</source><translation>Corrélation de {first} et {second} : une ligne ne peut pas être corrélée avec elle-même. Supprimez cette corrélation.</translation></message>
<message><source>Correlation of {first} and {second}: corr must lie between -1 and 1. Give the coefficient, not a covariance.</source><translation>Corrélation de {first} et {second} : corr doit être compris entre -1 et 1. Donnez le coefficient, pas une covariance.</translation></message>
<message><source>Correlation of {first} and {second}: it is given twice and differs. Keep one.</source><translation>Corrélation de {first} et {second} : elle est donnée deux fois avec des valeurs différentes. Gardez-en une.</translation></message>
<message><source>Correlations</source><translation>Corrélations</translation></message>
<message><source>Course field: {}</source><translation>Champ des côtés : {}</translation></message>
<message><source>Courses</source><translation>Côtés</translation></message>
<message><source>Create survey tables</source><translation>Créer les tables du levé</translation></message>
<message><source>Crosses, with their coordinates in the margin.</source><translation>Des croix, avec leurs coordonnées dans la marge.</translation></message>
<message><source>DDD.MMSS</source><translation>DDD.MMSS</translation></message>
<message><source>Decimals</source><translation>Décimales</translation></message>
<message><source>Default: 1 mgon, or 3.24 arc seconds.</source><translation>Par défaut : 1 mgon, ou 3,24 secondes d'arc.</translation></message>
<message><source>Default: 1.5 mgon, or 4.86 arc seconds.</source><translation>Par défaut : 1,5 mgon, ou 4,86 secondes d'arc.</translation></message>
<message><source>Default: that of the points.</source><translation>Par défaut : celui des points.</translation></message>
<message><source>Default: the field remark.</source><translation>Par défaut : le champ remark.</translation></message>
<message><source>Degrees</source><translation>Degrés</translation></message>
<message><source>Degrees (decimal or d m s)</source><translation>Degrés (décimaux ou ° ′ ″)</translation></message>
<message><source>Degrees of freedom</source><translation>Degrés de liberté</translation></message>
<message><source>Degrees of freedom (surplus observations)</source><translation>Degrés de liberté (observations surabondantes)</translation></message>
<message><source>Delete</source><translation>Supprimer</translation></message>
<message><source>Densification in two steps</source><translation>Densification en deux étapes</translation></message>
<message><source>Derived quantities</source><translation>Grandeurs dérivées</translation></message>
<message><source>Detectable</source><translation>Détectable</translation></message>
<message><source>Detectable (mm)</source><translation>Décelable (mm)</translation></message>
<message><source>Difference in height</source><translation>Écart altimétrique</translation></message>
<message><source>Difference in plan</source><translation>Écart planimétrique</translation></message>
<message><source>Difference in ppb</source><translation>Écart en ppb</translation></message>
<message><source>Difference in ppm</source><translation>Écart en ppm</translation></message>
<message><source>Differences</source><translation>Écarts</translation></message>
<message><source>Differences over {}</source><translation>Écarts de plus de {}</translation></message>
<message><source>Dimensions and observations were reduced to the grid from a height of {height:.0f} m.</source><translation>Les cotes et les observations ont été réduites à la projection depuis une altitude de {height:.0f} m.</translation></message>
<message><source>Direction; zenith angle</source><translation>Direction ; angle zénithal</translation></message>
<message><source>Discrepancy (mm)</source><translation>Écart (mm)</translation></message>
<message><source>Distance</source><translation>Distance</translation></message>
<message><source>Distance over which the distortion changes</source><translation>Distance sur laquelle la déformation change</translation></message>
<message><source>Distances alone do not tell left from right: the result may be the network's mirror image. Give a further point rough coordinates.</source><translation>Les distances seules ne distinguent pas la gauche de la droite : le résultat peut être le réseau en miroir. Donnez des coordonnées approchées à un point de plus.</translation></message>
<message><source>Distortion, shared by neighbours</source><translation>Déformation, commune aux voisins</translation></message>
<message><source>Distribution of residuals</source><translation>Répartition des résidus</translation></message>
<message><source>Doubtful matches</source><translation>Appariements douteux</translation></message>
<message><source>Draw error ellipses</source><translation>Dessiner les ellipses d'erreur</translation></message>
<message><source>Draw the points' shifts</source><translation>Dessiner les déplacements des points</translation></message>
<message><source>Drawn on the old map, so that it can be edited and given back.</source><translation>Dessinée sur l'ancien plan, pour pouvoir être modifiée et redonnée.</translation></message>
<message><source>Draws confidence ellipses for any points that have errors in fields. These are sd_east, sd_north and corr_en, or the standard ellipse's ell_a, ell_b and ell_az. Other field names can be chosen under the advanced parameters.</source><translation>Dessine les ellipses de confiance de points dont les erreurs sont dans des champs. Ce sont sd_east, sd_north et corr_en, ou ell_a, ell_b et ell_az de l'ellipse standard. D'autres noms se choisissent dans les paramètres avancés.</translation></message>
<message><source>Drop them one by one</source><translation>Les écarter un à un</translation></message>
<message><source>Each common point is left out in turn and predicted from the others. The method with the smallest errors suits these points best.</source><translation>Chaque point commun est omis à son tour et prédit par les autres. La méthode aux plus petites erreurs convient le mieux à ces points.</translation></message>
<message><source>Each condition with its misclosure and test.</source><translation>Chaque condition avec son écart de fermeture et son test.</translation></message>
<message><source>Each line with its factors and its misclosure in mm.</source><translation>Chaque ligne avec ses facteurs et son écart de fermeture en mm.</translation></message>
<message><source>Each mark with its status, its shift, and the least shift that could be found, in mm.</source><translation>Chaque repère avec son état, son déplacement et le plus petit déplacement décelable, en mm.</translation></message>
<message><source>Each point with its estimated shift in mm and its test.</source><translation>Chaque point avec son déplacement estimé en mm et son test.</translation></message>
<message><source>Each residual divided by its own standard deviation. Sound observations follow the curve.</source><translation>Chaque résidu divisé par son propre écart-type. Les bonnes observations suivent la courbe.</translation></message>
<message><source>Each side once, with its length, and its precision in mm.</source><translation>Chaque côté une fois, avec sa longueur et sa précision en mm.</translation></message>
<message><source>Each vertex with its old and new place, its precision in mm and its surveyed point.</source><translation>Chaque sommet avec son ancienne et sa nouvelle position, sa précision en mm et son point levé.</translation></message>
<message><source>Each was adjusted free, without its blunders.</source><translation>Chacun a été compensé en réseau libre, sans ses fautes.</translation></message>
<message><source>East</source><translation>Est</translation></message>
<message><source>East and north seem swapped (or the angles run anticlockwise): the observations only fit the mirror image of the points. Exchange the two columns; in Swiss and German usage Y is east.</source><translation>Est et nord semblent permutés (ou les angles tournent en sens antihoraire) : les observations ne conviennent qu'aux points en miroir. Échangez les deux colonnes ; en Suisse et en Allemagne, Y est l'est.</translation></message>
<message><source>Edition</source><translation>Édition</translation></message>
<message><source>Ellipse</source><translation>Ellipse</translation></message>
<message><source>Ellipses and arrows</source><translation>Ellipses et flèches</translation></message>
<message><source>Ellipses of the shifts</source><translation>Ellipses des déplacements</translation></message>
<message><source>Empty: the network, or a small site without its distant control.</source><translation>Vide : le réseau, ou un petit site sans ses points d'appui lointains.</translation></message>
<message><source>Enter Helmert parameters</source><translation>Saisir des paramètres de Helmert</translation></message>
<message><source>Error ellipses</source><translation>Ellipses d'erreur</translation></message>
<message><source>Error of a registered area of 1000 m²</source><translation>Erreur d'une surface inscrite de 1000 m²</translation></message>
<message><source>Error of each vertex alone</source><translation>Erreur propre à chaque sommet</translation></message>
<message><source>Error of surveyed points (mm)</source><translation>Erreur des points levés (mm)</translation></message>
<message><source>Estimate a constant for distances</source><translation>Estimer une constante d'addition des distances</translation></message>
<message><source>Estimate a rotation of azimuths</source><translation>Estimer une rotation des gisements</translation></message>
<message><source>Estimate a scale for distances</source><translation>Estimer une échelle des distances</translation></message>
<message><source>Estimate a scale for each measurement line</source><translation>Estimer une échelle par ligne de mesure</translation></message>
<message><source>Estimate a scale of GNSS vectors</source><translation>Estimer une échelle des vecteurs GNSS</translation></message>
<message><source>Estimate rotations of GNSS vectors</source><translation>Estimer des rotations des vecteurs GNSS</translation></message>
<message><source>Estimate variance components</source><translation>Estimer les composantes de la variance</translation></message>
<message><source>Estimated from the evidence. Errors are standard deviations of one coordinate.</source><translation>Estimé à partir des données. Les erreurs sont des écarts-types d'une coordonnée.</translation></message>
<message><source>Every check point, with its difference in mm and its verdict.</source><translation>Chaque point de contrôle, avec son écart en mm et son verdict.</translation></message>
<message><source>Every determined point is trusted</source><translation>Chaque point déterminé est digne de confiance</translation></message>
<message><source>Every input row as a line, with its residual and tests.</source><translation>Chaque ligne d'entrée sous forme de trait, avec son résidu et ses tests.</translation></message>
<message><source>Every input row; tie distances with their difference in mm.</source><translation>Chaque ligne d'entrée ; les distances de contrôle avec leur différence en mm.</translation></message>
<message><source>Everything that the run has to say, worst first, and on the map where it has a place.</source><translation>Tout ce que le calcul a à dire, le plus grave d'abord, et sur la carte s'il a un lieu.</translation></message>
<message><source>Exact conditions</source><translation>Conditions exactes</translation></message>
<message><source>Exact rotations</source><translation>Rotations rigoureuses</translation></message>
<message><source>Exact rows that fail their test</source><translation>Conditions exactes qui échouent au test</translation></message>
<message><source>Export points</source><translation>Exporter des points</translation></message>
<message><source>Export to GNU Gama</source><translation>Exporter vers GNU Gama</translation></message>
<message><source>Factor</source><translation>Facteur</translation></message>
<message><source>Factor applied</source><translation>Facteur appliqué</translation></message>
<message><source>Factor on the sd of bearings</source><translation>Facteur sur l'écart-type des gisements</translation></message>
<message><source>Factor on the sd of lengths</source><translation>Facteur sur l'écart-type des longueurs</translation></message>
<message><source>Factor on the sd of observations</source><translation>Facteur sur l'écart-type des observations</translation></message>
<message><source>Fault</source><translation>Faute</translation></message>
<message><source>Faults</source><translation>Fautes</translation></message>
<message><source>Features</source><translation>Entités</translation></message>
<message><source>Feet</source><translation>Pieds</translation></message>
<message><source>Field file to accuracy map</source><translation>Du fichier de terrain à la carte de précision</translation></message>
<message><source>Field that marks check points</source><translation>Champ marquant les points de contrôle</translation></message>
<message><source>Field to show</source><translation>Champ à représenter</translation></message>
<message><source>Field with the class</source><translation>Champ de la classe</translation></message>
<message><source>Field with the description</source><translation>Champ de la description</translation></message>
<message><source>Field with the level</source><translation>Champ du niveau</translation></message>
<message><source>Field with the limit (mm)</source><translation>Champ de la limite (mm)</translation></message>
<message><source>Field with the registered area</source><translation>Champ de la surface inscrite</translation></message>
<message><source>File</source><translation>Fichier</translation></message>
<message><source>Find a point, a row or a status</source><translation>Chercher un point, une ligne ou un état</translation></message>
<message><source>Find out which layer is wrong at {}, then correct it or name the pair under 'Leave out'.</source><translation>Cherchez quelle couche est fausse en {}, puis corrigez-la ou indiquez la paire sous 'Exclure'.</translation></message>
<message><source>Find out why these areas differ: {}.</source><translation>Cherchez pourquoi ces surfaces diffèrent : {}.</translation></message>
<message><source>Find out why these observations were wrong: {}.</source><translation>Cherchez pourquoi ces observations étaient fausses : {}.</translation></message>
<message><source>Find right angles, straight lines and parallels</source><translation>Chercher les angles droits, alignements et parallèles</translation></message>
<message><source>Findings</source><translation>Constats</translation></message>
<message><source>Finds the control point that has moved or has wrong coordinates. Each is tested as if it were set free; the worst is released and the others are tested again, so that one bad point does not accuse its neighbours.</source><translation>Trouve le point de rattachement qui a bougé ou dont les coordonnées sont fausses. Chacun est testé comme s'il était libre ; le pire est libéré et les autres sont testés de nouveau, afin qu'un mauvais point n'accuse pas ses voisins.</translation></message>
<message><source>Finds the figures in a network and shows how well each closes. These are station sums, triangles, side conditions, traverses, loops and repeats. It then adjusts the observations by these conditions alone, and compares that with the adjustment by coordinates. For at most 5,000 observations.</source><translation>Trouve les figures d'un réseau et montre comment chacune ferme. Ce sont les tours d'horizon, triangles, équations aux côtés, cheminements, boucles et répétitions. Compense ensuite les observations par ces seules conditions et compare avec la compensation par les coordonnées. Pour 5000 observations au plus.</translation></message>
<message><source>Finds the traverses and loops of a survey and tests how they close, before any adjustment. Where one fails, it names the angle or the leg that would explain it.</source><translation>Trouve les cheminements et les boucles d'un levé et contrôle leur fermeture, avant toute compensation. En cas d'échec, indique l'angle ou le côté qui l'expliquerait.</translation></message>
<message><source>First survey</source><translation>Premier levé</translation></message>
<message><source>Fit Helmert transformation</source><translation>Calculer une transformation de Helmert</translation></message>
<message><source>Fit robustly</source><translation>Ajuster de façon robuste</translation></message>
<message><source>Fits one set of points onto another, by the points whose id is in both. It shows what is left at each common point, and can spread these residuals so that the common points land exactly. Save the transformation to move whole layers.</source><translation>Adapte un ensemble de points sur un autre, par les points dont l'identifiant figure dans les deux. Montre le résidu de chaque point commun et peut les répartir pour que les points communs tombent juste. Enregistrez la transformation pour déplacer des couches entières.</translation></message>
<message><source>Fixed vertices</source><translation>Sommets fixes</translation></message>
<message><source>Flag them</source><translation>Les signaler</translation></message>
<message><source>Flagging keeps every row in the result. Removing takes out the worst and adjusts again. Robust also lowers the weight of doubtful rows.</source><translation>Signaler garde chaque ligne dans le résultat. Éliminer retire la pire et compense de nouveau. Robuste réduit aussi le poids des lignes douteuses.</translation></message>
<message><source>Folded triangles</source><translation>Triangles repliés</translation></message>
<message><source>For 'Apply transformation'.</source><translation>Pour « Appliquer une transformation ».</translation></message>
<message><source>For 'Own limits', and for a standard that sets none.</source><translation>Pour 'Limites personnelles', et pour une norme qui n'en fixe pas.</translation></message>
<message><source>For 'Own limits'. With both parts empty, the limit is 20 mm + 100 ppm, which is no standard's.</source><translation>Pour 'Limites personnelles'. Si les deux parts sont vides, la limite est 20 mm + 100 ppm, qui ne vient d'aucune norme.</translation></message>
<message><source>For GNSS, the geoid was taken as {height:g} m above the ellipsoid throughout. That is right for heights above the ellipsoid. For heights above sea level, a usual slope of the geoid would change them by {shift:mm} across the network: give the column geoid or a geoid model.</source><translation>Pour le GNSS, le géoïde a été supposé partout à {height:g} m au-dessus de l'ellipsoïde. C'est juste pour des hauteurs ellipsoïdales. Pour des altitudes, une pente usuelle du géoïde les changerait de {shift:mm} à travers le réseau : donnez la colonne geoid ou un modèle de géoïde.</translation></message>
<message><source>For a verdict, give the limit that your contract sets.</source><translation>Pour un verdict, donnez la tolérance que fixe votre contrat.</translation></message>
<message><source>For an sd that covers the reading alone: the errors of centring and of heights are added to it.</source><translation>Pour un sd qui ne couvre que la lecture : les erreurs de centrage et de hauteur y sont ajoutées.</translation></message>
<message><source>For colours by the share of a tolerance: the largest point error in mm, or the largest standard deviation of an area. 0 takes the shares that 'Check tolerances' gave.</source><translation>Pour les couleurs selon la part d'une tolérance : la plus grande erreur de point en mm, ou le plus grand écart-type d'une surface. 0 prend les parts issues du contrôle des tolérances.</translation></message>
<message><source>For dimensions and observations that were measured on the ground. Needs a conformal CRS.</source><translation>Pour les cotes et observations mesurées sur le terrain. Demande un SCR conforme.</translation></message>
<message><source>For dimensions and observations.</source><translation>Pour les cotes et les observations.</translation></message>
<message><source>For distances, height differences and instrument heights.</source><translation>Pour les distances, dénivelées et hauteurs d'instrument.</translation></message>
<message><source>For distances, radii and arcs.</source><translation>Pour les distances, rayons et arcs.</translation></message>
<message><source>For lines whose length was measured; reported in ppm.</source><translation>Pour les lignes dont la longueur est mesurée ; donnée en ppm.</translation></message>
<message><source>For matching by place. Make it larger than any error that you expect.</source><translation>Pour l'appariement par position. Prenez-le plus grand que toute erreur attendue.</translation></message>
<message><source>For new points tied to control alone: where each two observations meet. Their weighted mean is the adjusted point.</source><translation>Pour les points nouveaux liés aux seuls points connus : où les observations se coupent deux à deux. Leur moyenne pondérée est le point compensé.</translation></message>
<message><source>For one angle; it grows with the root of their number. Default: 10 mgon, or 32.4 arc seconds.</source><translation>Pour un angle ; croît avec la racine de leur nombre. Par défaut : 10 mgon, ou 32,4 secondes d'arc.</translation></message>
<message><source>For rows that give no sd. Named instruments serve all your projects.</source><translation>Pour les lignes sans sd. Les instruments nommés servent à tous vos projets.</translation></message>
<message><source>For text files that are neither UTF-8 nor UTF-16, such as cp1250 or cp1251. Default: cp1252.</source><translation>Pour les fichiers texte ni UTF-8 ni UTF-16, par exemple cp1250 ou cp1251. Par défaut : cp1252.</translation></message>
<message><source>For the reduction of zenith angles: the Earth's radius over that of the sight. STAR*NET's coefficient is half of this one: its 0.07 is 0.14 here.</source><translation>Pour la réduction des angles zénithaux : le rayon de la Terre sur celui de la visée. Le coefficient de STAR*NET en est la moitié : son 0,07 vaut ici 0,14.</translation></message>
<message><source>For the reduction, in the unit of the CRS. Default: the mean height of the surveyed points, else 0.</source><translation>Pour la réduction, dans l'unité du SCR. Par défaut : l'altitude moyenne des points levés, sinon 0.</translation></message>
<message><source>For the reductions, at points without a height; in the unit of the CRS. Default: the mean of the known heights, else 0.</source><translation>Pour les réductions, aux points sans altitude ; dans l'unité du SCR. Par défaut : la moyenne des altitudes connues, sinon 0.</translation></message>
<message><source>Format</source><translation>Format</translation></message>
<message><source>France (2003), internal class</source><translation>France (2003), classe de précision interne</translation></message>
<message><source>France (2003), total class</source><translation>France (2003), classe de précision totale</translation></message>
<message><source>Free</source><translation>Libre</translation></message>
<message><source>Free adjustment, fitted onto the control</source><translation>Compensation libre, adaptée sur les points connus</translation></message>
<message><source>Free if it explains the shifts better</source><translation>Libre si elle explique mieux les déplacements</translation></message>
<message><source>Free network</source><translation>Réseau libre</translation></message>
<message><source>Full listing in the report</source><translation>Listage complet dans le rapport</translation></message>
<message><source>Further survey files</source><translation>Autres fichiers de levé</translation></message>
<message><source>GNSS observations and true azimuths need a projected CRS: {rows}. Set the CRS.</source><translation>Les observations GNSS et les azimuts géographiques demandent un SCR projeté : {rows}. Indiquez le SCR.</translation></message>
<message><source>GNSS position</source><translation>position GNSS</translation></message>
<message><source>GNSS rows are exported as grid coordinates and their differences, true azimuths as grid azimuths, and vertical angles as zenith angles.</source><translation>Les lignes GNSS sont exportées en coordonnées projetées et leurs différences, les azimuts vrais en gisements, et les angles de site en angles zénithaux.</translation></message>
<message><source>GNSS vector</source><translation>vecteur GNSS</translation></message>
<message><source>GNSS vectors and true azimuths depend on where on Earth they are, and no point has coordinates. Give one point its position, if only roughly.</source><translation>Les vecteurs GNSS et les azimuts géographiques dépendent du lieu sur la Terre, et aucun point n'a de coordonnées. Donnez sa position à un point, même approchée.</translation></message>
<message><source>GNSS vectors instead of coordinates</source><translation>Vecteurs GNSS au lieu des coordonnées</translation></message>
<message><source>GNSS vectors, geocentric positions and true azimuths need a projected CRS. Import the files again with the CRS set.</source><translation>Les vecteurs GNSS, les positions géocentriques et les azimuts vrais exigent un SCR projeté. Importez à nouveau les fichiers en indiquant le SCR.</translation></message>
<message><source>GSI holds ids of at most {width} plain characters, without blanks or leading zeros that tell them apart: {points}. Rename them, or choose another format.</source><translation>GSI accepte des numéros d'au plus {width} caractères simples, sans espaces ni zéros initiaux distinctifs : {points}. Renommez-les, ou choisissez un autre format.</translation></message>
<message><source>Gama cannot correlate across sets or families of observations: {rows}. Remove those correlations.</source><translation>Gama ne peut pas corréler entre séries ou familles d'observations : {rows}. Supprimez ces corrélations.</translation></message>
<message><source>Gama file</source><translation>Fichier Gama</translation></message>
<message><source>Gama has no exact rows, chainages or offsets, nor other conditions: {rows}. Set their use to off.</source><translation>Gama n'a ni lignes exactes, ni abscisses, ni ordonnées, ni autres conditions : {rows}. Mettez leur use à off.</translation></message>
<message><source>Gama needs all three parts of a vector, and both east and north of a point: {rows}. Complete them.</source><translation>Gama exige les trois composantes d'un vecteur, et l'est et le nord d'un point : {rows}. Complétez-les.</translation></message>
<message><source>Gama would scale this file's precision a posteriori; choose the same to compare.</source><translation>Gama mettrait à l'échelle la précision de ce fichier a posteriori ; faites de même pour comparer.</translation></message>
<message><source>Gap (mm)</source><translation>Écart (mm)</translation></message>
<message><source>Geoid height (m)</source><translation>Hauteur du géoïde (m)</translation></message>
<message><source>Geoid model</source><translation>Modèle de géoïde</translation></message>
<message><source>Geometries that turned invalid</source><translation>Géométries devenues invalides</translation></message>
<message><source>Give a number from {} to {}.</source><translation>Indiquez un nombre de {} à {}.</translation></message>
<message><source>Give the adjustment the table of correlations too, and the geoid if your heights are above it.</source><translation>Donnez aussi à la compensation la table des corrélations, et le géoïde si vos altitudes s'y rapportent.</translation></message>
<message><source>Give them a set of their own.</source><translation>Donnez-leur leur propre série.</translation></message>
<message><source>Given coordinates and their changes</source><translation>Coordonnées données et leurs changements</translation></message>
<message><source>Given sd</source><translation>Écart-type donné</translation></message>
<message><source>Gives the labels of an accuracy map the verdict of its layers.</source><translation>Donne aux étiquettes d'une carte de précision le verdict de ses couches.</translation></message>
<message><source>Gives the unit of the pairs' lengths, if the layer has no CRS.</source><translation>Donne l'unité des longueurs des couples, si la couche n'a pas de SCR.</translation></message>
<message><source>Global test</source><translation>Test global</translation></message>
<message><source>Global test passed</source><translation>Test global réussi</translation></message>
<message><source>Gon</source><translation>Gon</translation></message>
<message><source>Group</source><translation>Groupe</translation></message>
<message><source>Height</source><translation>Altitude</translation></message>
<message><source>Hold, and allow for their errors</source><translation>Fixer, en tenant compte de leurs erreurs</translation></message>
<message><source>How far a vertex may be from its point's given coordinates.</source><translation>Distance admise entre un sommet et les coordonnées données de son point.</translation></message>
<message><source>How far from a surveyed point its vertex is looked for.</source><translation>Jusqu'à quelle distance d'un point levé son sommet est cherché.</translation></message>
<message><source>How far the measured values miss each figure, worst first. w is the misclosure over its standard deviation.</source><translation>De combien les mesures manquent chaque figure, la pire d'abord. w est l'écart de fermeture divisé par son écart-type.</translation></message>
<message><source>How many times ellipses and arrows are enlarged.</source><translation>Facteur d'agrandissement des ellipses et des flèches.</translation></message>
<message><source>How many times ellipses and arrows are enlarged; 0 chooses. Change it later in the layer variable 'magnification'.</source><translation>Facteur d'agrandissement des ellipses et des flèches ; 0 le choisit. Modifiable ensuite dans la variable de couche « magnification ».</translation></message>
<message><source>How to remove what the fit leaves. The report compares the methods.</source><translation>Comment éliminer ce que l'ajustement laisse. Le rapport compare les méthodes.</translation></message>
<message><source>Id</source><translation>Id</translation></message>
<message><source>Id field of the check points</source><translation>Champ identifiant des points de contrôle</translation></message>
<message><source>Id field of the layer</source><translation>Champ identifiant de la couche</translation></message>
<message><source>Ids of its observations, separated by commas.</source><translation>Identifiants de ses observations, séparés par des virgules.</translation></message>
<message><source>Ids, separated by commas, of observations or of the pairs of a fit that are to stay unused.</source><translation>Identifiants, séparés par des virgules, des observations ou des points d'ajustage à ne pas utiliser.</translation></message>
<message><source>If one of {rows} is wrong instead of the measure that was left out, vertices move by up to {shift:mm}. Check them, and leave out the wrong one.</source><translation>Si l'une de {rows} est fausse à la place de la mesure écartée, des sommets bougent jusqu'à {shift:mm}. Vérifiez-les et écartez la fausse.</translation></message>
<message><source>Ignore the control: every point carries the datum. This shows the quality of the observations alone.</source><translation>Ignorer le rattachement : chaque point porte le datum. Cela montre la qualité des seules observations.</translation></message>
<message><source>Import survey</source><translation>Importer un levé</translation></message>
<message><source>Improve a cadastral map</source><translation>Améliorer un plan cadastral</translation></message>
<message><source>Improved buildings</source><translation>Bâtiments améliorés</translation></message>
<message><source>Improved parcels</source><translation>Parcelles améliorées</translation></message>
<message><source>In height</source><translation>En altimétrie</translation></message>
<message><source>In landscape.</source><translation>En paysage.</translation></message>
<message><source>In mm. Default: the point error, sd_point.</source><translation>En mm. Par défaut : l'erreur de point, sd_point.</translation></message>
<message><source>In plan</source><translation>En planimétrie</translation></message>
<message><source>In space, for large angles. Parameters of datums are published for the matrix of small ones.</source><translation>Dans l'espace, pour de grands angles. Les paramètres de datum sont publiés pour la matrice des petits angles.</translation></message>
<message><source>In the CRS of the fit's target points.</source><translation>Dans le SCR des points cible de l'ajustement.</translation></message>
<message><source>In the coordinates of the fit's source points.</source><translation>Dans les coordonnées des points source de l'ajustement.</translation></message>
<message><source>In the square of the CRS's unit. Default: 1 if all registered areas are whole numbers, else 0.</source><translation>Dans le carré de l'unité du SCR. Par défaut : 1 si toutes les surfaces inscrites sont entières, sinon 0.</translation></message>
<message><source>In the square of the CRS's unit. The areas count as evidence, with an accuracy that is estimated.</source><translation>Dans le carré de l'unité du SCR. Les surfaces comptent comme observations, dont la précision est estimée.</translation></message>
<message><source>In the unit chosen below. Default: lengths stay as they are.</source><translation>Dans l'unité choisie ci-dessous. Par défaut, les longueurs ne changent pas.</translation></message>
<message><source>In the unit of the CRS.</source><translation>Dans l'unité du SCR.</translation></message>
<message><source>Input row</source><translation>Ligne d'entrée</translation></message>
<message><source>Inputs and settings</source><translation>Données et réglages</translation></message>
<message><source>Inspect these marks, and do not use them as control.</source><translation>Inspectez ces repères, et ne les utilisez pas comme points fixes.</translation></message>
<message><source>Install {} with your package manager (apt install on Debian and Ubuntu), or with the Python of QGIS run: {}</source><translation>Installez {} avec votre gestionnaire de paquets (apt install sous Debian et Ubuntu), ou lancez avec le Python de QGIS : {}</translation></message>
<message><source>Instrument</source><translation>Instrument</translation></message>
<message><source>Instrument: add mm and ppm linearly</source><translation>Instrument : additionner mm et ppm linéairement</translation></message>
<message><source>Instrument: centring at each end (mm)</source><translation>Instrument : centrage à chaque extrémité (mm)</translation></message>
<message><source>Instrument: centring of the target (mm)</source><translation>Instrument : centrage de la cible (mm)</translation></message>
<message><source>Instrument: chainage and offset (mm)</source><translation>Instrument : abscisse et ordonnée (mm)</translation></message>
<message><source>Instrument: direction (mgon or arc seconds)</source><translation>Instrument : direction (mgon ou secondes d'arc)</translation></message>
<message><source>Instrument: distance (mm)</source><translation>Instrument : distance (mm)</translation></message>
<message><source>Instrument: distance (ppm)</source><translation>Instrument : distance (ppm)</translation></message>
<message><source>Instrument: instrument and target height (mm)</source><translation>Instrument : hauteur d'instrument et de cible (mm)</translation></message>
<message><source>Instrument: levelling (mm for 1 km)</source><translation>Instrument : nivellement (mm pour 1 km)</translation></message>
<message><source>Instrument: vector or coordinate (mm)</source><translation>Instrument : vecteur ou coordonnée (mm)</translation></message>
<message><source>Instrument: zenith angle (mgon or arc seconds)</source><translation>Instrument : angle zénithal (mgon ou secondes d'arc)</translation></message>
<message><source>Instruments</source><translation>Instruments</translation></message>
<message><source>Inverse distance</source><translation>Inverse de la distance</translation></message>
<message><source>Inverse transformation</source><translation>Transformation inverse</translation></message>
<message><source>Invert transformation</source><translation>Inverser une transformation</translation></message>
<message><source>It cannot be told for every mark whether it moved.</source><translation>On ne peut pas dire de chaque repère s'il a bougé.</translation></message>
<message><source>It is not known whether the distances need reducing to the grid. {cause:sentences}</source><translation>On ignore si les distances doivent être réduites à la projection. {cause:sentences}</translation></message>
<message><source>It takes {count} gross errors to explain the observations, which is too many to believe. Look for one mistake behind them, such as a wrong station id, or give the new points rough coordinates.</source><translation>Il faudrait {count} fautes grossières pour expliquer les observations, ce qui n'est pas crédible. Cherchez une seule erreur à leur origine, par exemple un numéro de station, ou donnez des coordonnées approchées aux points nouveaux.</translation></message>
<message><source>It {rivals}. Measure again to decide.</source><translation>Doute : {rivals}. Remesurez pour trancher.</translation></message>
<message><source>Its format is recognised by its content.</source><translation>Son format est reconnu à son contenu.</translation></message>
<message><source>Job</source><translation>Travail</translation></message>
<message><source>Judge</source><translation>Juger</translation></message>
<message><source>Judge by precision alone where a point rests on an observation that nothing checks.</source><translation>Juger sur la seule précision là où un point repose sur une observation non contrôlée.</translation></message>
<message><source>Judge whether a scatter of {} mm suits your purpose.</source><translation>Jugez si une dispersion de {} mm convient à votre usage.</translation></message>
<message><source>Known points, joined to the survey by id. They are weighted where they have errors, as an earlier result does, and fixed otherwise.</source><translation>Points connus, joints au levé par l'identifiant. Ils sont pondérés s'ils ont des erreurs, comme un résultat antérieur, et fixes sinon.</translation></message>
<message><source>Largest change of an angle by the distribution</source><translation>Plus grande variation d'angle due à la répartition</translation></message>
<message><source>Largest change of scale by the distribution</source><translation>Plus grande variation d'échelle due à la répartition</translation></message>
<message><source>Largest changes of area</source><translation>Plus grandes variations de surface</translation></message>
<message><source>Largest difference</source><translation>Écart maximal</translation></message>
<message><source>Largest error (mm)</source><translation>Plus grande erreur (mm)</translation></message>
<message><source>Largest error of the map (m)</source><translation>Plus grande erreur du plan (m)</translation></message>
<message><source>Largest share of the limit</source><translation>Plus grande part de la limite</translation></message>
<message><source>Largest shift by an undetected blunder</source><translation>Plus grand déplacement par une faute non détectée</translation></message>
<message><source>Largest standard deviation of a height</source><translation>Plus grand écart-type d'une altitude</translation></message>
<message><source>Largest standard ellipse axis</source><translation>Plus grand demi-axe d'une ellipse standard</translation></message>
<message><source>Largest value</source><translation>Valeur la plus grande</translation></message>
<message><source>Layer</source><translation>Couche</translation></message>
<message><source>Layer to check</source><translation>Couche à contrôler</translation></message>
<message><source>Layer to move</source><translation>Couche à déplacer</translation></message>
<message><source>Layout template</source><translation>Modèle de mise en page</translation></message>
<message><source>Least checked observations</source><translation>Observations les moins contrôlées</translation></message>
<message><source>Least precise points</source><translation>Points les moins précis</translation></message>
<message><source>Leave out</source><translation>Exclure</translation></message>
<message><source>Leave out of the second survey</source><translation>Écarter du second levé</translation></message>
<message><source>Left out (mm)</source><translation>Omis (mm)</translation></message>
<message><source>Length</source><translation>Longueur</translation></message>
<message><source>Length (m)</source><translation>Longueur (m)</translation></message>
<message><source>Lengths can only be reduced to a projected CRS. Choose one, or turn the reduction off.</source><translation>Les longueurs ne peuvent être réduites qu'à un SCR projeté. Choisissez-en un, ou désactivez la réduction.</translation></message>
<message><source>Let unchecked points pass</source><translation>Accepter les points non contrôlés</translation></message>
<message><source>Levelling loops</source><translation>Boucles de nivellement</translation></message>
<message><source>Likely cause: {cause}.</source><translation>Cause probable : {cause}.</translation></message>
<message><source>Limit</source><translation>Limite</translation></message>
<message><source>Line {line}, point {points}: an end of the line cannot have an offset. Correct the reference or the target.</source><translation>Ligne {line}, point {points} : une extrémité de la ligne ne peut pas avoir d'ordonnée. Corrigez reference ou target.</translation></message>
<message><source>Line {line}, point {points}: it has an offset but no chainage. Add its chainage.</source><translation>Ligne {line}, point {points} : il a une ordonnée mais pas d'abscisse. Ajoutez son abscisse.</translation></message>
<message><source>Line {line}, point {points}: it is measured more than once, with values that disagree. Correct or turn off one.</source><translation>Ligne {line}, point {points} : il est mesuré plusieurs fois, avec des valeurs discordantes. Corrigez-en une ou désactivez-la.</translation></message>
<message><source>Line {line}, point {points}: the line's length is not above 0. Chainages must grow from the station to the reference.</source><translation>Ligne {line}, point {points} : la longueur de la ligne n'est pas supérieure à 0. Les abscisses doivent croître de station vers reference.</translation></message>
<message><source>Line {line}: its two ends are at one place. Check their coordinates.</source><translation>Ligne {line} : ses deux extrémités sont confondues. Vérifiez leurs coordonnées.</translation></message>
<message><source>Lines</source><translation>Lignes</translation></message>
<message><source>Lines between a vertex and a surveyed point. The field 'use' forces (on) or forbids (off) the match.</source><translation>Lignes entre un sommet et un point levé. Le champ 'use' impose (on) ou interdit (off) l'appariement.</translation></message>
<message><source>Lines from vertex to vertex, with the columns distance and sd_dist (mm), bearing and sd_bear, and plan. Each plan has its own north. A missing sd is estimated.</source><translation>Lignes de sommet à sommet, avec les colonnes distance et sd_dist (mm), bearing et sd_bear, et plan. Chaque plan a son propre nord. Un écart-type manquant est estimé.</translation></message>
<message><source>Lines that fail</source><translation>Lignes hors tolérance</translation></message>
<message><source>Lines through vertices, with the fields 'kind' (right_angle, straight or parallel) and 'use' (on, off or test). The layer of an earlier run can be edited and given back.</source><translation>Lignes passant par des sommets, avec les champs 'kind' (right_angle, straight ou parallel) et 'use' (on, off ou test). La couche d'un calcul précédent peut être modifiée et redonnée.</translation></message>
<message><source>Local coordinates</source><translation>Coordonnées locales</translation></message>
<message><source>Look at the doubtful matches, set their field 'use' to on or off, and give the layer back.</source><translation>Examinez les appariements douteux, mettez leur champ 'use' à on ou off, et redonnez la couche.</translation></message>
<message><source>Look for gross errors and poor start coordinates.</source><translation>Cherchez des fautes grossières et de mauvaises coordonnées approchées.</translation></message>
<message><source>Look for the wrong value in: {}.</source><translation>Cherchez la valeur fausse dans : {}.</translation></message>
<message><source>Lower Saxony, connection of a polar or GNSS survey</source><translation>Basse-Saxe, rattachement d'un levé polaire ou GNSS</translation></message>
<message><source>Lower Saxony, new point measured twice or set out</source><translation>Basse-Saxe, point nouveau levé deux fois ou implanté</translation></message>
<message><source>Lower Saxony, unmoved control or network point</source><translation>Basse-Saxe, point fixe ou de réseau inchangé</translation></message>
<message><source>Magnification (0: as the layers have it)</source><translation>Agrandissement (0 : celui des couches)</translation></message>
<message><source>Magnification (0: automatic)</source><translation>Agrandissement (0 : automatique)</translation></message>
<message><source>Magnified arrows from the fitted place to the target.</source><translation>Flèches agrandies de la position ajustée à la cible.</translation></message>
<message><source>Magnified arrows from the layer to the check points.</source><translation>Flèches agrandies, de la couche vers les points de contrôle.</translation></message>
<message><source>Magnified arrows from the old places.</source><translation>Flèches agrandies depuis les anciennes positions.</translation></message>
<message><source>Magnified arrows; up or down the sheet if only heights are compared.</source><translation>Flèches agrandies ; vers le haut ou le bas si seules les altitudes sont comparées.</translation></message>
<message><source>Magnified confidence ellipses, at the tips of the arrows.</source><translation>Ellipses de confiance agrandies, à la pointe des flèches.</translation></message>
<message><source>Magnified confidence ellipses, with their axes in mm.</source><translation>Ellipses de confiance agrandies, avec leurs demi-axes en mm.</translation></message>
<message><source>Make accuracy map</source><translation>Créer une carte de précision</translation></message>
<message><source>Make accuracy surface</source><translation>Créer une surface de précision</translation></message>
<message><source>Makes a print layout from result layers, and a PDF or PNG of it. It has a legend, a scale bar for the map and one for the ellipses, and a title block with the verdict. The layout stays in the project; its variable 'print_magnification' sets the size of ellipses and arrows.</source><translation>Crée une mise en page à partir des couches de résultats, et son PDF ou PNG. Elle a une légende, une échelle pour la carte et une pour les ellipses, et un cartouche avec le verdict. La mise en page reste dans le projet ; sa variable « print_magnification » règle la taille des ellipses et des flèches.</translation></message>
<message><source>Makes a saved transformation from published parameters. Two shifts give a plane transformation of east and north. Three give a spatial one of geocentric X, Y and Z; with a projected CRS on both sides it moves maps from one datum to the other.</source><translation>Crée une transformation enregistrée à partir de paramètres publiés. Deux translations donnent une transformation plane en est et nord. Trois donnent une transformation spatiale en X, Y et Z géocentriques ; avec un SCR projeté de chaque côté, elle fait passer des plans d'un datum à l'autre.</translation></message>
<message><source>Makes an empty point layer and an empty observation table for typing a survey in. Their forms have drop-down lists for roles, types and uses. Save them as GeoPackage to keep the forms.</source><translation>Crée une couche de points et une table d'observations vides pour saisir un levé. Leurs formulaires ont des listes déroulantes pour les rôles, types et usages. Enregistrez-les en GeoPackage pour garder les formulaires.</translation></message>
<message><source>Makes the saved transformation that leads back, from the target to the source. It undoes the distribution of residuals too. Turning the signs of the parameters would only come near that.</source><translation>Crée la transformation enregistrée qui ramène de la cible à la source. Elle annule aussi la répartition des résidus. Changer le signe des paramètres n'en serait qu'une approximation.</translation></message>
<message><source>Map</source><translation>Carte</translation></message>
<message><source>Map scale (0: to fit)</source><translation>Échelle de la carte (0 : ajustée)</translation></message>
<message><source>Map sheets</source><translation>Feuilles du plan</translation></message>
<message><source>Marks that moved</source><translation>Repères déplacés</translation></message>
<message><source>Match the points</source><translation>Apparier les points</translation></message>
<message><source>Match these by id, or leave them out: {}.</source><translation>Appariez ceux-ci par identifiant, ou écartez-les : {}.</translation></message>
<message><source>Matched points</source><translation>Points appariés</translation></message>
<message><source>Matches</source><translation>Appariements</translation></message>
<message><source>Matches to force or forbid</source><translation>Appariements à imposer ou à interdire</translation></message>
<message><source>Matching tolerance (mm)</source><translation>Tolérance d'appariement (mm)</translation></message>
<message><source>Mean difference</source><translation>Écart moyen</translation></message>
<message><source>Mean height</source><translation>Altitude moyenne</translation></message>
<message><source>Mean move to the east and to the north</source><translation>Déplacement moyen vers l'est et vers le nord</translation></message>
<message><source>Means with the largest spread</source><translation>Moyennes les plus dispersées</translation></message>
<message><source>Measure them to their end, or add tie distances.</source><translation>Mesurez-les jusqu'au bout, ou ajoutez des distances de contrôle.</translation></message>
<message><source>Measure these points a second, independent time: {}.</source><translation>Levez ces points une seconde fois, indépendamment : {}.</translation></message>
<message><source>Measured</source><translation>Mesuré</translation></message>
<message><source>Measured independently; they must not have served to make the layer.</source><translation>Mesurés indépendamment ; ils ne doivent pas avoir servi à établir la couche.</translation></message>
<message><source>Measurement lines</source><translation>Lignes de mesure</translation></message>
<message><source>Measures that do not fit</source><translation>Mesures qui ne concordent pas</translation></message>
<message><source>Mend the faults below, worst first.</source><translation>Corrigez les fautes ci-dessous, la plus grave d'abord.</translation></message>
<message><source>Meridians</source><translation>Orientations des plans</translation></message>
<message><source>Meshes</source><translation>Mailles</translation></message>
<message><source>Meshes (triangles)</source><translation>Mailles (triangles)</translation></message>
<message><source>Method</source><translation>Méthode</translation></message>
<message><source>Metres</source><translation>Mètres</translation></message>
<message><source>Milliarcseconds</source><translation>Millisecondes d'arc</translation></message>
<message><source>Misclosure</source><translation>Écart de fermeture</translation></message>
<message><source>Misclosure (mm)</source><translation>Écart de fermeture (mm)</translation></message>
<message><source>Misclosures</source><translation>Écarts de fermeture</translation></message>
<message><source>Model</source><translation>Modèle</translation></message>
<message><source>More settings</source><translation>Autres réglages</translation></message>
<message><source>More than one input row is called {names}. Mend the right one by hand.</source><translation>Plusieurs lignes d'entrée s'appellent {names}. Corrigez la bonne à la main.</translation></message>
<message><source>Most registered areas are {factor:.6g} times the computed ones, so the cause is not in single parcels. Check the register's unit, whether it holds areas on the ground, and the reduction with its heights.</source><translation>La plupart des surfaces du registre valent {factor:.6g} fois les surfaces calculées ; la cause n'est donc pas dans des parcelles isolées. Vérifiez l'unité du registre, s'il contient des surfaces au sol, et la réduction avec ses altitudes.</translation></message>
<message><source>Move east (mm)</source><translation>Déplacement est (mm)</translation></message>
<message><source>Move north (mm)</source><translation>Déplacement nord (mm)</translation></message>
<message><source>Move of a vertex, typical and largest</source><translation>Déplacement d'un sommet, typique et maximal</translation></message>
<message><source>Move the other layers of this map with 'Apply transformation'.</source><translation>Déplacez les autres couches de ce plan avec 'Appliquer une transformation'.</translation></message>
<message><source>Moves a digitised parcel map onto surveyed points and recorded dimensions. It estimates how wrong the map is, finds which point is which vertex, keeps true right angles and straight lines, and names wrong dimensions. Every vertex gets its error, and neighbours stay free of gaps.</source><translation>Recale un plan parcellaire numérisé sur des points levés et des cotes d'archives. Il estime l'erreur du plan, trouve quel point est quel sommet, conserve les vrais angles droits et alignements, et désigne les cotes fausses. Chaque sommet reçoit son erreur, et les voisins restent jointifs.</translation></message>
<message><source>Moves any vector layer with a saved transformation. Attributes, Z, M, parts and arcs are kept, and shared vertices stay identical. Polygons get their area before and after.</source><translation>Déplace une couche vecteur avec une transformation enregistrée. Attributs, Z, M, parties et arcs sont conservés, et les sommets partagés restent identiques. Les polygones reçoivent leur surface avant et après.</translation></message>
<message><source>Moves of the vertices</source><translation>Déplacements des sommets</translation></message>
<message><source>Much of the difference is one shift in height, of {height:mm}. Look for a different height system or geoid.</source><translation>Une grande part de l'écart est un décalage d'altitude de {height:mm}. Cherchez un autre système altimétrique ou géoïde.</translation></message>
<message><source>Much of the difference is one shift: {east:mm} east and {north:mm} north. Look for a different datum or control.</source><translation>Une grande part de l'écart est une translation : {east:mm} vers l'est et {north:mm} vers le nord. Cherchez un autre datum ou rattachement.</translation></message>
<message><source>NSSDA (1998), figures without a limit</source><translation>NSSDA (1998), indicateurs sans tolérance</translation></message>
<message><source>NSSDA accuracy in height, 95 % (mm)</source><translation>Exactitude altimétrique NSSDA, 95 % (mm)</translation></message>
<message><source>NSSDA accuracy in plan, 95 % (mm)</source><translation>Exactitude planimétrique NSSDA, 95 % (mm)</translation></message>
<message><source>Name of the layout</source><translation>Nom de la mise en page</translation></message>
<message><source>Name of the style</source><translation>Nom du style</translation></message>
<message><source>Named vertices</source><translation>Sommets nommés</translation></message>
<message><source>Needed if the file has several classes.</source><translation>Nécessaire si le fichier a plusieurs classes.</translation></message>
<message><source>Neither a length nor coordinates give the network its size, so all lengths and their precision have an arbitrary scale. Add a distance, or give two points their coordinates.</source><translation>Ni longueur ni coordonnées ne donnent sa taille au réseau : les longueurs et leur précision ont une échelle arbitraire. Ajoutez une distance ou donnez leurs coordonnées à deux points.</translation></message>
<message><source>Neither layer has a field '{name}'. Choose the field that marks check points.</source><translation>Aucune des couches n'a de champ '{name}'. Choisissez le champ qui marque les points de contrôle.</translation></message>
<message><source>Network</source><translation>Réseau</translation></message>
<message><source>No common point in use stands out from the others.</source><translation>Aucun point commun utilisé ne se distingue des autres.</translation></message>
<message><source>No distance was measured from {first} to {second}. Correct the route.</source><translation>Aucune distance n'a été mesurée de {first} à {second}. Corrigez le parcours.</translation></message>
<message><source>No input layer in this project has that row.</source><translation>Aucune couche d'entrée de ce projet n'a cette ligne.</translation></message>
<message><source>No input of the job has {names}. Run it again, or mend the input by hand.</source><translation>Aucune entrée du travail ne contient {names}. Relancez-le, ou corrigez l'entrée à la main.</translation></message>
<message><source>No known height is tied to the GNSS vectors, so they were taken to lie {height:.0f} m high. An error of 100 m in that changes the network's size by {shift:mm}. Give one point its height, or set the mean height.</source><translation>Aucune altitude connue n'est rattachée aux vecteurs GNSS, ils ont donc été supposés à {height:.0f} m d'altitude. Une erreur de 100 m change la taille du réseau de {shift:mm}. Donnez son altitude à un point, ou indiquez l'altitude moyenne.</translation></message>
<message><source>No known height is tied to these points, so only their plane position is given: {points}.</source><translation>Aucune altitude connue n'est rattachée à ces points ; seule leur position planimétrique est donnée : {points}.</translation></message>
<message><source>No limit was given. The largest value is {} mm.</source><translation>Aucune tolérance n'est donnée. La plus grande valeur est {} mm.</translation></message>
<message><source>No observation in use determines these points: {points}.</source><translation>Aucune observation utilisée ne détermine ces points : {points}.</translation></message>
<message><source>No observation names the control point {control}, but the new point {name} has almost its name. If they are one mark, correct the name, or give {name} the value {control} in the point column same_as.</source><translation>Aucune observation ne cite le point de rattachement {control}, mais le point nouveau {name} porte presque son nom. S'il s'agit du même repère, corrigez le nom, ou donnez à {name} la valeur {control} dans la colonne same_as des points.</translation></message>
<message><source>No observation names the control point {control}, but the new point {name} lies {gap:mm} from it. If they are one mark, give {name} the value {control} in the point column same_as.</source><translation>Aucune observation ne cite le point de rattachement {control}, mais le point nouveau {name} en est à {gap:mm}. S'il s'agit du même repère, donnez à {name} la valeur {control} dans la colonne same_as des points.</translation></message>
<message><source>No observation touches a fixed or weighted point, so there is no control to check. Set the roles.</source><translation>Aucune observation ne touche un point fixe ou pondéré ; il n'y a rien à contrôler. Définissez les rôles.</translation></message>
<message><source>No place was found for {points}, so these observations are not used: {rows}. Check the names, or give rough coordinates.</source><translation>Aucune position n'a été trouvée pour {points} ; ces observations ne sont donc pas utilisées : {rows}. Vérifiez les noms, ou donnez des coordonnées approchées.</translation></message>
<message><source>No point has a height, so lengths were reduced for height 0. Each 1,000 m of height shortens 100 m by 16 mm. Give a mean height.</source><translation>Aucun point n'a d'altitude ; les longueurs ont donc été réduites pour l'altitude 0. Chaque 1000 m d'altitude raccourcit 100 m de 16 mm. Indiquez une altitude moyenne.</translation></message>
<message><source>No point has a height, so the heights are in a local frame.</source><translation>Aucun point n'a d'altitude ; les altitudes sont dans un repère local.</translation></message>
<message><source>No point has coordinates, so the place in the grid is unknown and the observations cannot be reduced to it. Give one point rough coordinates, or turn the reduction off.</source><translation>Aucun point n'a de coordonnées : le lieu dans la projection est inconnu et les observations ne peuvent y être réduites. Donnez des coordonnées approchées à un point, ou désactivez la réduction.</translation></message>
<message><source>No point of the control layer {table} is in the survey. Its ids are {own}, the survey's {others}. Make them match.</source><translation>Aucun point de la couche de rattachement {table} ne figure dans le levé. Ses identifiants sont {own}, ceux du levé {others}. Faites-les concorder.</translation></message>
<message><source>No point of {checks} lies within {radius:g} m of a point or vertex of {table}. Check the CRS and the id fields, or widen the search radius.</source><translation>Aucun point de {checks} n'est à moins de {radius:g} m d'un point ou sommet de {table}. Vérifiez le SCR et les champs identifiants, ou élargissez le rayon de recherche.</translation></message>
<message><source>No position follows from the observations of these points, so they are undetermined: {points}. Check their ids and add observations; if those should suffice, give rough coordinates.</source><translation>Aucune position ne découle des observations de ces points, qui restent indéterminés : {points}. Vérifiez leurs numéros et ajoutez des observations ; si elles devraient suffire, donnez des coordonnées approchées.</translation></message>
<message><source>No real height is given, so the lengths were reduced as if measured at height 0. Give the mean height: the site may well lie {height:.0f} m higher.</source><translation>Aucune altitude réelle n'est donnée ; les longueurs ont donc été réduites comme mesurées à l'altitude 0. Donnez l'altitude moyenne : le site peut bien être {height:.0f} m plus haut.</translation></message>
<message><source>No real height is given. A site {height:.0f} m high would change a misclosure by {size:mm}. Give the mean height and turn the reduction on, unless the distances are reduced already.</source><translation>Aucune altitude réelle n'est donnée. Un site à {height:.0f} m d'altitude changerait un écart de fermeture de {size:mm}. Donnez l'altitude moyenne et activez la réduction, sauf si les distances sont déjà réduites.</translation></message>
<message><source>No single one of these marks moved measurably, but together they changed their shape: {points}. Look for a slow deformation, or for an error that many observations share.</source><translation>Aucun de ces repères n'a bougé seul de façon mesurable, mais ensemble ils ont changé de forme : {points}. Cherchez une déformation lente, ou une erreur commune à de nombreuses observations.</translation></message>
<message><source>No surveyed point could be matched to a vertex, so nothing tells where the map belongs. Give points that are vertices, and check their CRS. If the map is off by more than {search:g} m, move it roughly first with 'Fit Helmert transformation'.</source><translation>Aucun point levé n'a pu être apparié à un sommet ; rien ne dit donc où le plan doit se trouver. Donnez des points qui sont des sommets, et vérifiez leur SCR. Si le plan est décalé de plus de {search:g} m, déplacez-le d'abord grossièrement avec 'Calculer une transformation de Helmert'.</translation></message>
<message><source>No table of the report is cut short, and an adjustment lists every observation and given coordinate.</source><translation>Aucun tableau du rapport n'est abrégé, et une compensation énumère chaque observation et coordonnée donnée.</translation></message>
<message><source>No traverse closes on control or on itself. It needs a horizontal distance, or a slope distance with its zenith angle, on each leg, and angles, directions or azimuths between them.</source><translation>Aucun cheminement ne se ferme sur des points fixes ou sur lui-même. Il faut sur chaque côté une distance horizontale, ou inclinée avec son angle zénithal, et entre eux des angles, directions ou gisements.</translation></message>
<message><source>No variance of their own shows in these groups, so they keep their standard deviations: {groups}. Their values may be computed rather than measured, or the errors of held control outweigh them.</source><translation>Ces groupes ne montrent aucune variance propre et gardent leurs écarts-types : {groups}. Leurs valeurs sont peut-être calculées plutôt que mesurées, ou les erreurs des points tenus l'emportent.</translation></message>
<message><source>No vertex of the map lies inside the working area. Check the area and its CRS.</source><translation>Aucun sommet du plan ne se trouve dans la zone de travail. Vérifiez la zone et son SCR.</translation></message>
<message><source>None fails, but not all could be tested.</source><translation>Aucun n'échoue, mais tous n'ont pas pu être testés.</translation></message>
<message><source>None of the {} marks moved measurably.</source><translation>Aucun des {} repères n'a bougé de façon mesurable.</translation></message>
<message><source>None of the {} points is trusted.</source><translation>Aucun des {} points n'est digne de confiance.</translation></message>
<message><source>None: leave the residuals</source><translation>Aucune : laisser les résidus</translation></message>
<message><source>North</source><translation>Nord</translation></message>
<message><source>Not stated: only without rotations</source><translation>Non indiquée : seulement sans rotations</translation></message>
<message><source>Note</source><translation>Remarque</translation></message>
<message><source>Nothing checked the control points {points} in the run that made them, and too little other control checks them here. So no point counts as controlled. Tie in two checked points.</source><translation>Rien n'a contrôlé les points d'appui {points} dans le calcul dont ils sont issus, et trop peu d'autres points d'appui les contrôlent ici. Aucun point ne compte donc comme contrôlé. Rattachez le levé à deux points contrôlés.</translation></message>
<message><source>Nothing checks the observations: an error would go unnoticed.</source><translation>Rien ne contrôle les observations : une faute passerait inaperçue.</translation></message>
<message><source>Nothing checks these control points: {}.</source><translation>Rien ne contrôle ces points de rattachement : {}.</translation></message>
<message><source>Nothing else orients these stations, so an azimuth row holds the instrument's own orientation: {points}.</source><translation>Rien d'autre n'oriente ces stations ; un gisement tient donc l'orientation de l'instrument : {points}.</translation></message>
<message><source>Nothing moves outside these polygons, or on their border.</source><translation>Rien ne bouge hors de ces polygones, ni sur leur bord.</translation></message>
<message><source>Observation field: {}</source><translation>Champ des observations : {}</translation></message>
<message><source>Observation {rows} ({points}) is off by about {sizes}, and is still in the result. Check it against the field book, or switch it off. {details:sentences}</source><translation>L'observation {rows} ({points}) est fausse d'environ {sizes} et reste dans le résultat. Comparez-la au carnet de terrain, ou désactivez-la. {details:sentences}</translation></message>
<message><source>Observation {rows}: a distance must be above 0. Correct it, or set its use to off if it was not measured.</source><translation>Observation {rows} : une distance doit être supérieure à 0. Corrigez-la, ou mettez use à off si elle n'a pas été mesurée.</translation></message>
<message><source>Observation {rows}: a width or an area must be above 0. Correct it.</source><translation>Observation {rows} : une largeur ou une surface doit être supérieure à 0. Corrigez-la.</translation></message>
<message><source>Observation {rows}: it has no value. Give one, or set its use to off or derived.</source><translation>Observation {rows} : elle n'a pas de valeur. Donnez-en une, ou mettez use à off ou derived.</translation></message>
<message><source>Observation {rows}: it names a point twice, so its figure collapses. Correct its points.</source><translation>Observation {rows} : elle nomme un point deux fois, sa figure dégénère donc. Corrigez ses points.</translation></message>
<message><source>Observation {rows}: it names no station. Fill in the station column.</source><translation>Observation {rows} : elle ne nomme aucune station. Remplissez la colonne station.</translation></message>
<message><source>Observation {rows}: it names no target. Fill in the target column.</source><translation>Observation {rows} : elle ne nomme aucun point visé. Remplissez la colonne target.</translation></message>
<message><source>Observation {rows}: its reference is the same point as its station or target. Correct one of them.</source><translation>Observation {rows} : sa référence est le même point que sa station ou son point visé. Corrigez l'un d'eux.</translation></message>
<message><source>Observation {rows}: its sd must be above 0. Leave it empty for the instrument model, or set its use to exact.</source><translation>Observation {rows} : son sd doit être supérieur à 0. Laissez-le vide pour le modèle d'instrument, ou mettez use à exact.</translation></message>
<message><source>Observation {rows}: its station and target are the same point. Correct one of them.</source><translation>Observation {rows} : sa station et son point visé sont le même point. Corrigez l'un d'eux.</translation></message>
<message><source>Observation {rows}: its type needs a reference point. Fill in the reference column.</source><translation>Observation {rows} : son type demande un point de référence. Remplissez la colonne reference.</translation></message>
<message><source>Observation {rows}: its type takes four points. Give station, target, reference, and one point in the column further.</source><translation>Observation {rows} : son type demande quatre points. Donnez station, target, reference et un point dans la colonne further.</translation></message>
<message><source>Observation {rows}: one of its numbers is absurdly large. Correct it.</source><translation>Observation {rows} : l'un de ses nombres est démesuré. Corrigez-le.</translation></message>
<message><source>Observations</source><translation>Observations</translation></message>
<message><source>Observations of the second survey</source><translation>Observations du second levé</translation></message>
<message><source>Of a PNG file.</source><translation>D'un fichier PNG.</translation></message>
<message><source>Of the file's coordinates. Lengths are written in its unit, or in metres without one. Default: that of the control points.</source><translation>Des coordonnées du fichier. Les longueurs sont écrites dans son unité, ou en mètres sans SCR. Par défaut : celui des points de rattachement.</translation></message>
<message><source>Of the standard deviations or axes, which are 1 sigma.</source><translation>Des écarts-types ou des demi-axes, qui sont à 1 sigma.</translation></message>
<message><source>Of the target and the results, if the target has none.</source><translation>De la cible et des résultats, si la cible n'en a pas.</translation></message>
<message><source>Of the variance, if it was estimated; 0 if it was known beforehand, or to read the field dof.</source><translation>De la variance, si elle a été estimée ; 0 si elle était connue d'avance, ou pour lire le champ dof.</translation></message>
<message><source>Of {count:,} marks only these kept their shape, and all shifts refer to them: {points}. Make sure that they stand on firm ground.</source><translation>Sur {count:,} repères, seuls ceux-ci ont gardé leur forme, et tous les déplacements s'y rapportent : {points}. Assurez-vous qu'ils sont en terrain stable.</translation></message>
<message><source>One HTML page with the verdict, the figures and the settings.</source><translation>Une page HTML avec le verdict, les chiffres et les réglages.</translation></message>
<message><source>One cause explains the misfit: {cause}. {advice} {details:sentences}</source><translation>Une même cause explique les écarts : {cause}. {advice} {details:sentences}</translation></message>
<message><source>One for each observed or derived pair of points, at its midpoint.</source><translation>Une par couple de points observé ou dérivé, en son milieu.</translation></message>
<message><source>One in the plane; in space those about X, Y and Z. Default: none.</source><translation>Une dans le plan ; dans l'espace, celles autour de X, Y et Z. Par défaut : aucune.</translation></message>
<message><source>One line each, with its misclosure in mm, its limit and its verdict.</source><translation>Une ligne chacun, avec son écart de fermeture en mm, sa limite et son verdict.</translation></message>
<message><source>One mistake spoils several observations. Do not use the result yet.</source><translation>Une même erreur fausse plusieurs observations. N'utilisez pas encore le résultat.</translation></message>
<message><source>One of the control points {points} has moved, but they cannot be told apart. Tie in a further control point.</source><translation>L'un des points fixes {points} a bougé, mais on ne peut les distinguer. Rattachez un point fixe de plus.</translation></message>
<message><source>One of: boundary, other boundary, control; or the classes of the rule file.</source><translation>L'un de : boundary, other boundary, control ; ou les classes du fichier de règle.</translation></message>
<message><source>One row a course, in order: parcel, bearing and distance. A curve has its chord's bearing and length, and a radius that is negative to the left.</source><translation>Une ligne par côté, dans l'ordre : parcel, bearing et distance. Une courbe a le gisement et la longueur de sa corde, et dans radius un rayon, négatif vers la gauche.</translation></message>
<message><source>One row an instrument, with the columns instrument, sd_direction, sd_distance, sd_ppm and so on. Observations choose theirs in the column instrument. Empty cells take the values above.</source><translation>Une ligne par instrument, avec les colonnes instrument, sd_direction, sd_distance, sd_ppm, etc. Les observations choisissent le leur dans la colonne instrument. Les cellules vides prennent les valeurs ci-dessus.</translation></message>
<message><source>One side seems to be in {unit} and the other in metres.</source><translation>Un côté semble être en {unit} et l'autre en mètres.</translation></message>
<message><source>One unknown for each group of GNSS vectors. It needs two control points, or distances.</source><translation>Une inconnue par groupe de vecteurs GNSS. Elle demande deux points d'appui, ou des distances.</translation></message>
<message><source>One unknown for each group of azimuths, such as the bearings of one plan on its own meridian.</source><translation>Une inconnue par groupe de gisements, par exemple ceux d'un plan ayant son propre nord.</translation></message>
<message><source>One unknown for each group of distances, reported in mm.</source><translation>Une inconnue par groupe de distances, donnée en mm.</translation></message>
<message><source>One unknown for each group of distances, reported in ppm.</source><translation>Une inconnue par groupe de distances, donnée en ppm.</translation></message>
<message><source>One wrong angle would explain it, at: {candidates}.</source><translation>Un angle faux l'expliquerait, en : {candidates}.</translation></message>
<message><source>One wrong bearing would explain it: {candidates}.</source><translation>Un gisement faux l'expliquerait : {candidates}.</translation></message>
<message><source>One wrong length would explain it: {candidates}.</source><translation>Une longueur fausse l'expliquerait : {candidates}.</translation></message>
<message><source>Only the exact rows determine these points, so they have no first stage: {points}.</source><translation>Seules les lignes exactes déterminent ces points, qui n'ont donc pas de première étape : {points}.</translation></message>
<message><source>Only the first survey determines these marks, so they have no shift: {points}.</source><translation>Seul le premier levé détermine ces repères, qui n'ont donc pas de déplacement : {points}.</translation></message>
<message><source>Only the second survey determines these marks, so they have no shift: {points}.</source><translation>Seul le second levé détermine ces repères, qui n'ont donc pas de déplacement : {points}.</translation></message>
<message><source>Only {count:,} of {total:,} surveyed points were matched, and chance could do as well. Check the CRS of the points, add points, or force a few matches that you know.</source><translation>Seuls {count:,} des {total:,} points levés ont été appariés, et le hasard ferait aussi bien. Vérifiez le SCR des points, ajoutez-en, ou imposez quelques appariements que vous connaissez.</translation></message>
<message><source>Only {count} vertices are surveyed. That is too few to tell how distorted the map is, so the errors rest on an assumed {distortion:mm}. Survey at least five, spread over the map.</source><translation>Seuls {count} sommets sont levés. C'est trop peu pour connaître la déformation du plan ; les erreurs reposent donc sur une hypothèse de {distortion:mm}. Levez-en au moins cinq, répartis sur le plan.</translation></message>
<message><source>Open the example project</source><translation>Ouvrir le projet d'exemple</translation></message>
<message><source>Open the report</source><translation>Ouvrir le rapport</translation></message>
<message><source>Orthoptic circles</source><translation>Cercles orthoptiques</translation></message>
<message><source>Other boundary point</source><translation>Autre point limite</translation></message>
<message><source>Other days or instruments of the same job, in the order of the field work. Ids join them.</source><translation>Autres jours ou instruments du même chantier, dans l'ordre du terrain. Les numéros de points les relient.</translation></message>
<message><source>Overview</source><translation>Vue d'ensemble</translation></message>
<message><source>Own limit (mm)</source><translation>Limite personnelle (mm)</translation></message>
<message><source>Own limit (ppm)</source><translation>Limite personnelle (ppm)</translation></message>
<message><source>Own limit for pairs (ppm)</source><translation>Limite personnelle pour les couples (ppm)</translation></message>
<message><source>Own limit or French class (mm)</source><translation>Limite personnelle ou classe française (mm)</translation></message>
<message><source>Own limits</source><translation>Limites personnelles</translation></message>
<message><source>Own limits need a limit, a limit field or zones. Give one of them.</source><translation>Les limites personnelles demandent une limite, un champ ou des zones. Donnez l'un d'eux.</translation></message>
<message><source>Own values</source><translation>Valeurs propres</translation></message>
<message><source>PNEZD and PENZD are text with commas: point, north and east in that order, height, description.</source><translation>PNEZD et PENZD sont du texte à virgules : point, nord et est dans l'ordre indiqué, altitude, description.</translation></message>
<message><source>PROJ pipeline</source><translation>Pipeline PROJ</translation></message>
<message><source>PROJ pipeline of the fit</source><translation>Pipeline PROJ de l'ajustement</translation></message>
<message><source>Packed degrees (DDD.MMSS)</source><translation>Degrés condensés (DDD.MMSS)</translation></message>
<message><source>Pairs that do not fit</source><translation>Couples qui ne concordent pas</translation></message>
<message><source>Pairs with 1 or true in it are compared with the fit but do not shape it.</source><translation>Les couples qui y ont 1 ou true sont comparés à l'ajustement sans y participer.</translation></message>
<message><source>Pairwise intersections</source><translation>Intersections deux à deux</translation></message>
<message><source>Paper</source><translation>Papier</translation></message>
<message><source>Parameter</source><translation>Paramètre</translation></message>
<message><source>Parameters</source><translation>Paramètres</translation></message>
<message><source>Parcels</source><translation>Parcelles</translation></message>
<message><source>Passed</source><translation>Réussi</translation></message>
<message><source>Pedal curves</source><translation>Podaires</translation></message>
<message><source>Pivot</source><translation>Pivot</translation></message>
<message><source>Plan</source><translation>Plan</translation></message>
<message><source>Plan and height are judged apart.</source><translation>Planimétrie et altimétrie sont jugées séparément.</translation></message>
<message><source>Plan network</source><translation>Planifier le réseau</translation></message>
<message><source>Point</source><translation>Point</translation></message>
<message><source>Point error</source><translation>Erreur du point</translation></message>
<message><source>Point error (mm)</source><translation>Erreur de point (mm)</translation></message>
<message><source>Point field: {}</source><translation>Champ des points : {}</translation></message>
<message><source>Point file</source><translation>Fichier de points</translation></message>
<message><source>Point {points} has {count} coordinates. Give east, north and perhaps a height.</source><translation>Le point {points} a {count} coordonnées. Donnez l'est, le nord et éventuellement une altitude.</translation></message>
<message><source>Point {points}: a coordinate is beyond any on Earth. Correct it.</source><translation>Point {points} : une coordonnée dépasse toutes celles de la Terre. Corrigez-la.</translation></message>
<message><source>Point {points}: a standard deviation is absurdly large. Correct it.</source><translation>Point {points} : un écart-type est démesuré. Corrigez-le.</translation></message>
<message><source>Point {points}: a weighted height needs sd_height above 0. Give it, or set h_role to fixed or new.</source><translation>Point {points} : une altitude pondérée demande un sd_height supérieur à 0. Donnez-le, ou mettez h_role à fixed ou new.</translation></message>
<message><source>Point {points}: a weighted point needs sd_east and sd_north (or ell_a, ell_b, ell_az) above 0. Give them, or make it fixed.</source><translation>Point {points} : un point pondéré demande sd_east et sd_north (ou ell_a, ell_b, ell_az) supérieurs à 0. Donnez-les, ou rendez-le fixe.</translation></message>
<message><source>Point {points}: corr_en must lie between -1 and 1.</source><translation>Point {points} : corr_en doit être compris entre -1 et 1.</translation></message>
<message><source>Point {points}: it has only one of east and north. Give both or neither.</source><translation>Point {points} : il n'a qu'une des coordonnées est et nord. Donnez les deux ou aucune.</translation></message>
<message><source>Point {points}: it is control but has no coordinates. Give them, or set its role to new.</source><translation>Point {points} : c'est un point d'appui sans coordonnées. Donnez-les, ou mettez role à new.</translation></message>
<message><source>Point {points}: its geoid height is beyond any on Earth. Give the geoid's height above the ellipsoid.</source><translation>Point {points} : sa hauteur du géoïde dépasse toutes celles de la Terre. Donnez la hauteur du géoïde au-dessus de l'ellipsoïde.</translation></message>
<message><source>Pointings</source><translation>Visées</translation></message>
<message><source>Points</source><translation>Points</translation></message>
<message><source>Points for the Swiss limits; relative ellipses or boundaries for ALTA/NSPS.</source><translation>Des points pour les limites suisses ; des ellipses relatives ou des limites de parcelles pour ALTA/NSPS.</translation></message>
<message><source>Points in order, such as A,1,2,B; separate routes by semicolons. Empty: all that can be found.</source><translation>Les points dans l'ordre, comme A,1,2,B ; séparez les parcours par des points-virgules. Vide : tous ceux qui peuvent être trouvés.</translation></message>
<message><source>Points in the source only</source><translation>Points de la source seule</translation></message>
<message><source>Points on vertices, with an id. A surveyed point of the same id is that vertex.</source><translation>Points sur des sommets, avec un id. Un point levé de même id est ce sommet.</translation></message>
<message><source>Points that fail a check</source><translation>Points qui échouent à un contrôle</translation></message>
<message><source>Points, or lines and polygons, whose vertices are checked.</source><translation>Des points, ou des lignes et polygones dont les sommets sont contrôlés.</translation></message>
<message><source>Polygons of the sheets or sources that the map was made from. Each gets its own shift and accuracy.</source><translation>Polygones des feuilles ou des sources dont le plan est issu. Chacune reçoit son propre décalage et sa précision.</translation></message>
<message><source>Polygons that set the level or the limit. The strictest one counts.</source><translation>Polygones qui fixent le niveau ou la limite. Le plus strict l'emporte.</translation></message>
<message><source>Polygons whose vertices lie at the points' given coordinates.</source><translation>Polygones dont les sommets sont aux coordonnées données des points.</translation></message>
<message><source>Position vector (EPSG method 9606): turns the points anticlockwise</source><translation>Vecteur position (méthode EPSG 9606) : tourne les points dans le sens antihoraire</translation></message>
<message><source>Power of tests</source><translation>Puissance des tests</translation></message>
<message><source>Precision</source><translation>Précision</translation></message>
<message><source>Precision from</source><translation>Précision d'après</translation></message>
<message><source>Precision is scaled</source><translation>Échelle de la précision</translation></message>
<message><source>Projected or geocentric. Without any, the parameters act on the bare coordinates.</source><translation>Projeté ou géocentrique. À défaut, les paramètres agissent sur les coordonnées brutes.</translation></message>
<message><source>QGIS reads {name} differently from how its file is written. Give the file itself as the input.</source><translation>QGIS lit {name} autrement que son fichier n'est écrit. Donnez le fichier lui-même en entrée.</translation></message>
<message><source>Quantity</source><translation>Grandeur</translation></message>
<message><source>Quantity for own limits</source><translation>Grandeur pour les limites personnelles</translation></message>
<message><source>RMSE in height (mm)</source><translation>EMQ altimétrique (mm)</translation></message>
<message><source>RMSE in plan (mm)</source><translation>EMQ planimétrique (mm)</translation></message>
<message><source>Radius of the 95 % circle</source><translation>Rayon du cercle à 95 %</translation></message>
<message><source>Reach around each point (0: automatic)</source><translation>Portée autour de chaque point (0 : automatique)</translation></message>
<message><source>Read as geocentric, most of these vectors would be very steep: {rows}. If they are differences on the grid, name them delta_east, delta_north and delta_height.</source><translation>Lus comme géocentriques, la plupart de ces vecteurs seraient très raides : {rows}. S'il s'agit de différences en projection, nommez-les delta_east, delta_north et delta_height.</translation></message>
<message><source>Read the warnings below.</source><translation>Lisez les avertissements ci-dessous.</translation></message>
<message><source>Recognise it</source><translation>Reconnaître</translation></message>
<message><source>Recorded dimensions</source><translation>Cotes d'archives</translation></message>
<message><source>Records not understood</source><translation>Enregistrements non compris</translation></message>
<message><source>Records used</source><translation>Enregistrements utilisés</translation></message>
<message><source>Reduce both faces and repeated rounds of a set-up to one mean a target, and flag pointings that disagree.</source><translation>Réduire les deux positions et les séries d'une station à une moyenne par cible, et signaler les visées discordantes.</translation></message>
<message><source>Reduce from the ground to the grid</source><translation>Réduire du terrain à la projection</translation></message>
<message><source>Reduce rounds to means</source><translation>Réduire les séries à des moyennes</translation></message>
<message><source>Reducing to the grid needs a projected CRS. Set the CRS, or turn the reduction off.</source><translation>La réduction à la projection demande un SCR projeté. Indiquez le SCR, ou désactivez la réduction.</translation></message>
<message><source>Reduction</source><translation>Réduction</translation></message>
<message><source>Redundancy</source><translation>Redondance</translation></message>
<message><source>Reference</source><translation>Référence</translation></message>
<message><source>Refraction coefficient</source><translation>Coefficient de réfraction</translation></message>
<message><source>Registered areas</source><translation>Surfaces inscrites</translation></message>
<message><source>Relative ellipses</source><translation>Ellipses relatives</translation></message>
<message><source>Release {}</source><translation>Libérer {}</translation></message>
<message><source>Remove them one by one</source><translation>Les éliminer une à une</translation></message>
<message><source>Removed as a blunder: {rows} ({points}), off by about {sizes}. Find out why it was wrong. {details:sentences}</source><translation>Écartée comme faute : {rows} ({points}), fausse d'environ {sizes}. Cherchez pourquoi. {details:sentences}</translation></message>
<message><source>Removed observations</source><translation>Observations éliminées</translation></message>
<message><source>Repair these parcels: {}.</source><translation>Réparez ces parcelles : {}.</translation></message>
<message><source>Repair these, or choose another distribution: {}.</source><translation>Réparez celles-ci, ou choisissez une autre répartition : {}.</translation></message>
<message><source>Report</source><translation>Rapport</translation></message>
<message><source>Residual</source><translation>Résidu</translation></message>
<message><source>Residual vectors</source><translation>Vecteurs des résidus</translation></message>
<message><source>Residuals and standard deviations are in mm for lengths and in {} for angles.</source><translation>Les résidus et écarts-types sont en mm pour les longueurs et en {} pour les angles.</translation></message>
<message><source>Residuals are target minus fitted, before any distribution.</source><translation>Les résidus sont la cible moins la position ajustée, avant toute répartition.</translation></message>
<message><source>Resolution (dots per inch)</source><translation>Résolution (points par pouce)</translation></message>
<message><source>Results, worst first</source><translation>Résultats, le pire d'abord</translation></message>
<message><source>Reweight robustly</source><translation>Repondérer de façon robuste</translation></message>
<message><source>Right angles, straight lines and parallels</source><translation>Angles droits, alignements et parallèles</translation></message>
<message><source>Rigid (3)</source><translation>Rigide (3)</translation></message>
<message><source>Risk of a false movement</source><translation>Risque de faux déplacement</translation></message>
<message><source>Role</source><translation>Rôle</translation></message>
<message><source>Rotation convention</source><translation>Convention de rotation</translation></message>
<message><source>Rotation of the fit</source><translation>Rotation de l'ajustement</translation></message>
<message><source>Rotation, added to azimuths</source><translation>Rotation, ajoutée aux gisements</translation></message>
<message><source>Rotations</source><translation>Rotations</translation></message>
<message><source>Rotations mean nothing without their convention. Choose position vector or coordinate frame, as the publication says.</source><translation>Des rotations sont ambiguës sans leur convention. Choisissez vecteur position ou rotation du repère, selon la publication.</translation></message>
<message><source>Rounding of the registered areas</source><translation>Arrondi des surfaces inscrites</translation></message>
<message><source>Routes</source><translation>Parcours</translation></message>
<message><source>Row {row} could not be written to {destination}: {cause} Choose another file or format.</source><translation>L'enregistrement {row} n'a pas pu être écrit dans {destination} : {cause} Choisissez un autre fichier ou un autre format.</translation></message>
<message><source>Rows</source><translation>Lignes</translation></message>
<message><source>Rows of {name} were deleted since the last run. Run the job again first.</source><translation>Des lignes de {name} ont été supprimées depuis le dernier calcul. Relancez d'abord le travail.</translation></message>
<message><source>Rows that are off, derived or unused in our adjustment are not exported: {rows}.</source><translation>Les lignes désactivées, dérivées ou inutilisées dans notre compensation ne sont pas exportées : {rows}.</translation></message>
<message><source>Rows that take their sd from it</source><translation>Lignes qui en tirent leur sd</translation></message>
<message><source>Rule</source><translation>Règle</translation></message>
<message><source>Rule file</source><translation>Fichier de règle</translation></message>
<message><source>Run</source><translation>Lancer</translation></message>
<message><source>Run 'Adjust network' on the tables.</source><translation>Lancez « Compenser le réseau » sur les tables.</translation></message>
<message><source>Run again</source><translation>Relancer</translation></message>
<message><source>Run the OSGeo4W setup and add {}, or in the OSGeo4W shell run: {}</source><translation>Lancez l'installateur OSGeo4W et ajoutez {}, ou lancez dans le shell OSGeo4W : {}</translation></message>
<message><source>Save as…</source><translation>Enregistrer sous…</translation></message>
<message><source>Scale</source><translation>Échelle</translation></message>
<message><source>Scale between the surveys</source><translation>Échelle entre les levés</translation></message>
<message><source>Scale of atlas sheets (0: one sheet)</source><translation>Échelle des feuilles de l'atlas (0 : une feuille)</translation></message>
<message><source>Scale of the fit</source><translation>Échelle de l'ajustement</translation></message>
<message><source>Scale the standard deviations of each group to what the residuals show.</source><translation>Ajuster les écarts-types de chaque groupe à ce que montrent les résidus.</translation></message>
<message><source>Scale the tape's lengths for the height and the projection. Needs a projected CRS.</source><translation>Réduire les longueurs du ruban pour l'altitude et la projection. Exige un SCR projeté.</translation></message>
<message><source>Scales and constants</source><translation>Échelles et constantes</translation></message>
<message><source>Search radius (m)</source><translation>Rayon de recherche (m)</translation></message>
<message><source>Second survey</source><translation>Second levé</translation></message>
<message><source>Second survey minus first, relative to the stable marks. A shift of the detectable size is found with a probability of {} %; a smaller one may be missed.</source><translation>Second levé moins le premier, par rapport aux repères stables. Un déplacement de la taille décelable est trouvé avec une probabilité de {} % ; un plus petit peut échapper.</translation></message>
<message><source>Semi-major axis at 95 %</source><translation>Demi-grand axe à 95 %</translation></message>
<message><source>Semi-major axis, 1 sigma</source><translation>Demi-grand axe, 1 sigma</translation></message>
<message><source>Separated by spaces: east and north in the unit of the target CRS, or X, Y and Z in metres.</source><translation>Séparées par des espaces : est et nord dans l'unité du SCR cible, ou X, Y et Z en mètres.</translation></message>
<message><source>Set {} of {} to {}</source><translation>Mettre {} de {} à {}</translation></message>
<message><source>Share (%)</source><translation>Part (%)</translation></message>
<message><source>Share of the tolerance</source><translation>Part de la tolérance</translation></message>
<message><source>Shear</source><translation>Cisaillement</translation></message>
<message><source>Sheet {} of {}</source><translation>Feuille {} sur {}</translation></message>
<message><source>Sheets</source><translation>Feuilles</translation></message>
<message><source>Shift (mm)</source><translation>Déplacement (mm)</translation></message>
<message><source>Shift of vertices (m)</source><translation>Déplacement des sommets (m)</translation></message>
<message><source>Shifts</source><translation>Déplacements</translation></message>
<message><source>Show the input row</source><translation>Montrer la ligne d'entrée</translation></message>
<message><source>Show the panel</source><translation>Afficher le panneau</translation></message>
<message><source>Shows how precise and how well checked a network will be, before anything is measured. Points need rough coordinates, observations need no values. Lines drawn between the points are sights: a direction and a distance each.</source><translation>Montre, avant toute mesure, la précision et la fiabilité qu'aura un réseau. Les points ont besoin de coordonnées grossières, les observations d'aucune valeur. Les lignes tracées entre les points sont des visées : une direction et une distance chacune.</translation></message>
<message><source>Sigma0 (mm)</source><translation>Sigma0 (mm)</translation></message>
<message><source>Sigma0 of one coordinate, √([pvv] / degrees of freedom), mean weight 1</source><translation>Sigma0 d'une coordonnée, √([pvv] / degrés de liberté), poids moyen 1</translation></message>
<message><source>Sigma0 of the first stage</source><translation>Sigma0 de la première étape</translation></message>
<message><source>Sigma0 of the second stage alone</source><translation>Sigma0 de la seconde étape seule</translation></message>
<message><source>Sigma0 with all control</source><translation>Sigma0 avec tous les points de rattachement</translation></message>
<message><source>Sigma0 with the suspects released</source><translation>Sigma0 après libération des suspects</translation></message>
<message><source>Sigma0, a posteriori over a priori</source><translation>Sigma0, a posteriori sur a priori</translation></message>
<message><source>Sigma0: real over expected scatter (ideal: 1)</source><translation>Sigma0 : dispersion réelle sur attendue (idéal : 1)</translation></message>
<message><source>Significance level of tests</source><translation>Seuil de signification des tests</translation></message>
<message><source>Significant</source><translation>Significatif</translation></message>
<message><source>Similarity (4 parameters)</source><translation>Similitude (4 paramètres)</translation></message>
<message><source>Similarity shifts, turns and scales. Rigid keeps the scale. Affine also stretches.</source><translation>La similitude translate, tourne et change l'échelle. Rigide garde l'échelle. Affine étire en plus.</translation></message>
<message><source>Slope distances without a zenith angle do not tell up from down, so these points may fit another place as well: {points}. Give them rough coordinates and heights, or add a zenith angle.</source><translation>Des distances inclinées sans angle zénithal ne distinguent pas le haut du bas ; ces points conviennent peut-être aussi ailleurs : {points}. Donnez-leur coordonnées et altitudes approchées, ou ajoutez un angle zénithal.</translation></message>
<message><source>Some areas differ significantly from the register.</source><translation>Certaines surfaces diffèrent significativement du registre.</translation></message>
<message><source>Some checks fail. Do not use the result yet.</source><translation>Certains contrôles échouent. N'utilisez pas encore le résultat.</translation></message>
<message><source>Some common points do not fit. Do not use the result yet.</source><translation>Certains points communs ne concordent pas. N'utilisez pas encore le résultat.</translation></message>
<message><source>Some geometries turned invalid.</source><translation>Certaines géométries sont devenues invalides.</translation></message>
<message><source>Some lines have no measured length and are unchecked.</source><translation>Certaines lignes n'ont pas de longueur mesurée et ne sont pas contrôlées.</translation></message>
<message><source>Some names are used again for other places; the later points were renamed: {points}.</source><translation>Certains noms sont réutilisés pour d'autres lieux ; les points suivants ont été renommés : {points}.</translation></message>
<message><source>Some observations are suspect.</source><translation>Certaines observations sont suspectes.</translation></message>
<message><source>Some observations do not fit. Do not use the result yet.</source><translation>Certaines observations ne concordent pas. N'utilisez pas encore le résultat.</translation></message>
<message><source>Some points are not trusted, so no coordinates were written to hand over. See the report.</source><translation>Certains points ne sont pas fiables ; aucune coordonnée à livrer n'a donc été écrite. Voir le rapport.</translation></message>
<message><source>Some points cannot be trusted. Do not use them yet.</source><translation>Certains points ne sont pas dignes de confiance. Ne les utilisez pas encore.</translation></message>
<message><source>Some points could not be determined.</source><translation>Certains points n'ont pas pu être déterminés.</translation></message>
<message><source>Some points may have a second solution. Do not use the result yet.</source><translation>Certains points ont peut-être une seconde solution. N'utilisez pas encore le résultat.</translation></message>
<message><source>Some points rest on observations that nothing checks.</source><translation>Certains points reposent sur des observations que rien ne contrôle.</translation></message>
<message><source>Source</source><translation>Source</translation></message>
<message><source>Source CRS</source><translation>SCR source</translation></message>
<message><source>Source and target differ in scale by the factor {scale:.6f}, which this model cannot follow. That leaves up to {shift:mm}. {cause} Convert the layer, or choose the similarity.</source><translation>La source et la cible diffèrent en échelle du facteur {scale:.6f}, que ce modèle ne peut pas suivre. Il reste jusqu'à {shift:mm}. {cause} Convertissez la couche, ou choisissez la similitude.</translation></message>
<message><source>Source field: {}</source><translation>Champ de la source : {}</translation></message>
<message><source>Source points</source><translation>Points source</translation></message>
<message><source>Spatial similarity (7)</source><translation>Similitude spatiale (7)</translation></message>
<message><source>Spread</source><translation>Dispersion</translation></message>
<message><source>Spread the angular misclosure evenly before the linear one is computed.</source><translation>Répartir également la fermeture angulaire avant de calculer la fermeture linéaire.</translation></message>
<message><source>Spreads the precision of result points into a half-transparent raster, to lay over other maps. Its cells hold mm, or -1 around points that are not trusted. It shows how good the points nearby are, and says nothing about what was not surveyed.</source><translation>Étend la précision des points d'un résultat en un raster semi-transparent, à superposer à d'autres cartes. Ses cellules contiennent des mm, ou -1 autour des points non fiables. Il montre la qualité des points voisins et ne dit rien de ce qui n'a pas été levé.</translation></message>
<message><source>Stage</source><translation>Étape</translation></message>
<message><source>Standard</source><translation>Norme</translation></message>
<message><source>Standard deviation of the height</source><translation>Écart-type de l'altitude</translation></message>
<message><source>Standardised residuals</source><translation>Résidus normés</translation></message>
<message><source>Station</source><translation>Station</translation></message>
<message><source>Status</source><translation>État</translation></message>
<message><source>Strengthen the survey at: {}.</source><translation>Renforcez le levé en : {}.</translation></message>
<message><source>Stretch of east against north</source><translation>Étirement de l'est par rapport au nord</translation></message>
<message><source>Sum of p/P</source><translation>Somme des p/P</translation></message>
<message><source>Sum of p/P in the first stage</source><translation>Somme des p/P à la première étape</translation></message>
<message><source>Summary</source><translation>Résumé</translation></message>
<message><source>Surface of the registered areas</source><translation>Référence des surfaces du registre</translation></message>
<message><source>Survey file</source><translation>Fichier du levé</translation></message>
<message><source>Survey files</source><translation>Fichiers de levé</translation></message>
<message><source>Survey the unmatched vertices of these parcels, or raise the tolerance: {}.</source><translation>Levez les sommets non appariés de ces parcelles, ou augmentez la tolérance : {}.</translation></message>
<message><source>Surveyed in this order, to 20 mm, these vertices lower the error of the whole map most.</source><translation>Levés dans cet ordre, à 20 mm, ces sommets réduisent le plus l'erreur de tout le plan.</translation></message>
<message><source>Surveyed points</source><translation>Points levés</translation></message>
<message><source>Surveying the vertices {points} would lower the typical error from {now:mm} to {then:mm}.</source><translation>Lever les sommets {points} ramènerait l'erreur typique de {now:mm} à {then:mm}.</translation></message>
<message><source>Suspect control points</source><translation>Points de rattachement suspects</translation></message>
<message><source>Suspect observations</source><translation>Observations suspectes</translation></message>
<message><source>Suspect or removed pairs</source><translation>Couples suspects ou écartés</translation></message>
<message><source>Swiss cadastral survey (1994, as of 2008), repealed</source><translation>Mensuration officielle suisse (1994, état 2008), abrogée</translation></message>
<message><source>Swiss class of points</source><translation>Classe suisse des points</translation></message>
<message><source>Swiss tolerance level</source><translation>Niveau de tolérance suisse</translation></message>
<message><source>Switch off {}</source><translation>Désactiver {}</translation></message>
<message><source>Switch on {}</source><translation>Activer {}</translation></message>
<message><source>Switched off: {}</source><translation>Désactivé : {}</translation></message>
<message><source>TS2 is built-up land, TS5 alpine and unproductive land.</source><translation>TS2 est le territoire bâti, TS5 les alpages et les terres improductives.</translation></message>
<message><source>TS2 to TS5, or the levels of the rule file.</source><translation>TS2 à TS5, ou les niveaux du fichier de règle.</translation></message>
<message><source>Take {} as {}</source><translation>Prendre {} pour {}</translation></message>
<message><source>Target</source><translation>Cible</translation></message>
<message><source>Target CRS</source><translation>SCR cible</translation></message>
<message><source>Target field: {}</source><translation>Champ de la cible : {}</translation></message>
<message><source>Target points</source><translation>Points cible</translation></message>
<message><source>Tells which marks moved between two surveys, in the plane, in height or in space. No point is assumed to have stayed, not even the control: shifts refer to the largest group that kept its shape. Blunders are left out and reported, so that they do not pass for movement.</source><translation>Indique quels repères ont bougé entre deux levés, en plan, en altitude ou dans l'espace. Aucun point n'est supposé stable, pas même les points fixes : les déplacements se rapportent au plus grand groupe qui a gardé sa forme. Les fautes sont écartées et signalées, pour ne pas passer pour un mouvement.</translation></message>
<message><source>Test</source><translation>Test</translation></message>
<message><source>Test of single observations</source><translation>Test des observations individuelles</translation></message>
<message><source>Test over its limit</source><translation>Test sur sa limite</translation></message>
<message><source>Tested dimensions</source><translation>Cotes testées</translation></message>
<message><source>Tests the precision of adjusted points or pairs against a standard or your own limits. Each gets pass, fail or not testable, and the share of its limit that it uses. The Swiss limits are those of the 1994 ordinance, which was repealed on 2024-01-01.</source><translation>Compare la précision de points ou de paires compensés à une norme ou à vos tolérances. Chacun est accepté, refusé ou non testable, avec la part de sa tolérance qu'il utilise. Les tolérances suisses sont celles de l'ordonnance de 1994, abrogée le 2024-01-01.</translation></message>
<message><source>Tests whether parcels that are given by bearings and distances close, and gives their areas. Where one fails, it names the course that would explain it.</source><translation>Contrôle la fermeture de parcelles données par gisements et distances, et donne leurs surfaces. En cas d'échec, indique le côté qui l'expliquerait.</translation></message>
<message><source>Text encoding</source><translation>Encodage du texte</translation></message>
<message><source>That of the CRS</source><translation>Celle du SCR</translation></message>
<message><source>That shift takes in</source><translation>Ce déplacement tient compte de</translation></message>
<message><source>The CRS '{name}' is not known. Choose one from the list, or leave the parameter empty.</source><translation>Le SCR '{name}' est inconnu. Choisissez-en un dans la liste, ou laissez le paramètre vide.</translation></message>
<message><source>The CRS cannot be used. Choose another one. PROJ says: {cause}</source><translation>Le SCR est inutilisable. Choisissez-en un autre. PROJ indique : {cause}</translation></message>
<message><source>The CRS has an ellipsoid of its own. Geocentric positions and geoid heights must refer to that one; those in WGS 84 or ETRS89 may be hundreds of metres off. Vectors may be slightly turned and scaled against it. If in doubt, adjust in a CRS on the GNSS frame and transform the result.</source><translation>Le SCR a son propre ellipsoïde. Les positions géocentriques et les hauteurs du géoïde doivent s'y rapporter ; celles en WGS 84 ou ETRS89 peuvent s'en écarter de centaines de mètres. Les vecteurs peuvent être légèrement tournés et mis à l'échelle par rapport à lui. En cas de doute, compensez dans un SCR du repère GNSS et transformez le résultat.</translation></message>
<message><source>The CRS has one unit for east and north ({plane:.6g} m) and another for heights ({height:.6g} m). Height differences and the heights of instrument and target were read in the first. Set the unit of observed lengths to confirm or change that.</source><translation>Le SCR a une unité pour l'est et le nord ({plane:.6g} m) et une autre pour les altitudes ({height:.6g} m). Les dénivelées et les hauteurs d'instrument et de cible ont été lues dans la première. Indiquez l'unité des longueurs observées pour le confirmer ou le changer.</translation></message>
<message><source>The CRS {crs} has only heights. Choose a projected CRS, or none.</source><translation>Le SCR {crs} n'a que des altitudes. Choisissez un SCR projeté, ou aucun.</translation></message>
<message><source>The CRS {crs} is geocentric, so it has no east, north and height. Choose a projected CRS, such as the national grid or UTM, and reproject the points to it.</source><translation>Le SCR {crs} est géocentrique et n'a donc ni est, ni nord, ni altitude. Choisissez un SCR projeté, comme le système national ou UTM, et reprojetez-y les points.</translation></message>
<message><source>The CRS {crs} is geographic, with coordinates in degrees. Choose a projected CRS, such as the national grid or UTM, or reproject the layer.</source><translation>Le SCR {crs} est géographique, avec des coordonnées en degrés. Choisissez un SCR projeté, comme le système national ou UTM, ou reprojetez la couche.</translation></message>
<message><source>The GNSS heights of these points differ from the known heights by {offset:mm} throughout: {points}. That is likely the geoid, as GNSS gives heights above the ellipsoid. Give the column geoid, a geoid model or the geoid height.</source><translation>Les hauteurs GNSS de ces points s'écartent toutes de {offset:mm} des altitudes connues : {points}. C'est probablement le géoïde, car le GNSS donne des hauteurs ellipsoïdales. Donnez la colonne geoid, un modèle de géoïde ou la hauteur du géoïde.</translation></message>
<message><source>The GNSS vectors and antenna heights are read in feet, the unit of the CRS. Confirm or change that in 'Unit of observed lengths'.</source><translation>Les vecteurs GNSS et les hauteurs d'antenne sont lus en pieds, l'unité du SCR. Confirmez ou changez cela dans l'unité des longueurs observées.</translation></message>
<message><source>The Swiss instructions of Sporrer's time allowed 150 m.</source><translation>Les instructions suisses du temps de Sporrer admettaient 150 m.</translation></message>
<message><source>The Swiss ordinance was repealed on 2024-01-01. ALTA/NSPS allows 20 mm + 50 ppm for the 95 % relative ellipse.</source><translation>L'ordonnance suisse a été abrogée le 2024-01-01. ALTA/NSPS admet 20 mm + 50 ppm pour l'ellipse relative à 95 %.</translation></message>
<message><source>The adjustment by conditions does not converge: there is a gross error. Find it with 'Adjust network'.</source><translation>La compensation conditionnelle ne converge pas : il y a une faute. Cherchez-la avec 'Compenser le réseau'.</translation></message>
<message><source>The adjustment by conditions takes at most {most:,} observations, and this network has {count:,}. Select a part, or use 'Adjust network'.</source><translation>La compensation conditionnelle prend au plus {most:,} observations, et ce réseau en a {count:,}. Choisissez une partie, ou utilisez 'Compenser le réseau'.</translation></message>
<message><source>The adjustment by coordinates gives nothing to compare with. {cause:sentences}</source><translation>La compensation par coordonnées ne donne rien à comparer. {cause:sentences}</translation></message>
<message><source>The adjustment does not converge. These points still move: {points}. Their observations may not fit together (distances that cannot meet, a wrong point id), or their start coordinates are far off. {unmet}</source><translation>La compensation ne converge pas. Ces points bougent encore : {points}. Leurs observations ne concordent peut-être pas (distances sans intersection, numéro de point erroné), ou leurs coordonnées approchées sont très fausses. {unmet}</translation></message>
<message><source>The adjustment does not converge: the coordinates ran away. Check the observations.</source><translation>La compensation ne converge pas : les coordonnées divergent. Vérifiez les observations.</translation></message>
<message><source>The adjustment of the map did not settle. Look for imposed conditions, forced matches or fixed vertices that contradict each other.</source><translation>La compensation du plan n'a pas convergé. Cherchez des conditions imposées, des appariements imposés ou des sommets fixes qui se contredisent.</translation></message>
<message><source>The angle from grid north to each plan's own north, in gon or degrees as the bearings.</source><translation>L'angle du nord de la projection au nord de chaque plan, en grades ou en degrés comme les gisements.</translation></message>
<message><source>The angles of {name} do not close. Compare them with the field book, and check the backsights. {hints:sentences}</source><translation>Les angles de {name} ne ferment pas. Comparez-les au carnet de terrain, et vérifiez les visées d'orientation. {hints:sentences}</translation></message>
<message><source>The angles were read as degrees, but look like gon. Check the angle unit.</source><translation>Les angles ont été lus en degrés, mais ressemblent à des grades. Vérifiez l'unité d'angle.</translation></message>
<message><source>The angles were read as gon, but look like degrees. Check the angle unit.</source><translation>Les angles ont été lus en grades, mais ressemblent à des degrés. Vérifiez l'unité d'angle.</translation></message>
<message><source>The angles were read as {read}, but they fit as {fit}. Set the angle unit to {fit}.</source><translation>Les angles ont été lus en {read}, mais concordent en {fit}. Réglez l'unité d'angle sur {fit}.</translation></message>
<message><source>The areas in '{name}' are typically {ratio:.4g} times those in the map. Give them in the square of the CRS's unit.</source><translation>Les surfaces de '{name}' valent typiquement {ratio:.4g} fois celles du plan. Donnez-les dans le carré de l'unité du SCR.</translation></message>
<message><source>The check [p/P] gives {found:.4f} in place of {expected}: rounding has spoilt the precision figures. Look for extreme standard deviations or a barely determined part.</source><translation>Le contrôle [p/P] donne {found:.4f} au lieu de {expected} : les arrondis ont faussé les précisions. Cherchez des écarts-types extrêmes ou une partie à peine déterminée.</translation></message>
<message><source>The check is better by a factor of</source><translation>Coefficient de sécurité du contrôle</translation></message>
<message><source>The check points have exactly the layer's coordinates. Use points that were measured independently.</source><translation>Les points de contrôle ont exactement les coordonnées de la couche. Utilisez des points mesurés indépendamment.</translation></message>
<message><source>The check points were matched by id.</source><translation>Les points de contrôle ont été appariés par identifiant.</translation></message>
<message><source>The check points were matched by place, within {radius:g} m.</source><translation>Les points de contrôle ont été appariés par position, à moins de {radius:g} m.</translation></message>
<message><source>The command is on the clipboard.</source><translation>La commande est dans le presse-papiers.</translation></message>
<message><source>The common points are too few to check each other, so an error in one can go unseen. Add common points.</source><translation>Les points communs sont trop peu nombreux pour se contrôler ; une faute peut passer inaperçue. Ajoutez des points communs.</translation></message>
<message><source>The common points {points} are coincident {side}, so they do not determine the fit. Check their coordinates.</source><translation>Les points communs {points} sont confondus {side} et ne déterminent donc pas l'adaptation. Vérifiez leurs coordonnées.</translation></message>
<message><source>The common points {points} are collinear {side}, so they do not determine the fit. Add a point off their line, or use the plane similarity.</source><translation>Les points communs {points} sont alignés {side} et ne déterminent donc pas l'adaptation. Ajoutez un point hors de leur droite, ou prenez la similitude plane.</translation></message>
<message><source>The condition imposed on {points} contradicts the other evidence. Check it, or set its use to test.</source><translation>La condition imposée à {points} contredit les autres données. Vérifiez-la, ou mettez son use à test.</translation></message>
<message><source>The conditions close as well as chance allows.</source><translation>Les conditions ferment aussi bien que le hasard le permet.</translation></message>
<message><source>The control comes from a run that failed. Do not use the result yet.</source><translation>Les points d'appui proviennent d'un calcul en échec. N'utilisez pas encore le résultat.</translation></message>
<message><source>The control comes from a run that is not trusted. Mend that run first.</source><translation>Les points fixes viennent d'un calcul qui n'est pas digne de confiance. Corrigez d'abord ce calcul.</translation></message>
<message><source>The control holds the network, so the datum points are adjusted like new points.</source><translation>Les points fixes tiennent le réseau ; les points de datum sont donc compensés comme des points nouveaux.</translation></message>
<message><source>The control points fit the observations.</source><translation>Les points de rattachement concordent avec les observations.</translation></message>
<message><source>The control points {points} lie within {extent:mm} of each other, although the sights are long. Their coordinates seem to be longitude and latitude in degrees. Reproject them to a projected CRS.</source><translation>Les points de rattachement {points} tiennent dans {extent:mm}, alors que les visées sont longues. Leurs coordonnées semblent être des longitudes et latitudes en degrés. Reprojetez-les dans un SCR projeté.</translation></message>
<message><source>The control's heights are taken to be above the ellipsoid. If they are above the geoid, give the geoid's height: 50 m change the vectors by 8 ppm.</source><translation>Les altitudes des points fixes sont tenues pour ellipsoïdales. Si elles sont au-dessus du géoïde, donnez sa hauteur : 50 m changent les vecteurs de 8 ppm.</translation></message>
<message><source>The coordinates lie outside {name}. Check the CRS, and east and north.</source><translation>Les coordonnées sont hors de {name}. Vérifiez le SCR, ainsi que l'est et le nord.</translation></message>
<message><source>The coordinates of these points have more than the 8 digits of GSI-8: {points}. Choose GSI-16.</source><translation>Les coordonnées de ces points ont plus que les 8 chiffres de GSI-8 : {points}. Choisissez GSI-16.</translation></message>
<message><source>The coordinates of {points} are up to {gap:mm} from those of the other datum points, as if in another frame, so the free network lies between the two. Empty the coordinates of one set, or give only one set the role datum.</source><translation>Les coordonnées de {points} s'écartent jusqu'à {gap:mm} de celles des autres points de datum, comme dans un autre repère ; le réseau libre se place entre les deux. Videz les coordonnées d'un groupe, ou ne donnez le rôle datum qu'à un seul.</translation></message>
<message><source>The coordinates of {points} {side} seem to be longitude and latitude in degrees. Reproject them to a projected CRS.</source><translation>Les coordonnées de {points} {side} semblent être des longitudes et latitudes en degrés. Reprojetez-les dans un SCR projeté.</translation></message>
<message><source>The correlation table. Give it to the adjustment with GNSS vectors and Gama files.</source><translation>La table des corrélations. Donnez-la à la compensation avec les vecteurs GNSS et les fichiers Gama.</translation></message>
<message><source>The correlations among the observations {rows} contradict each other (their matrix is not positive definite). Check the coefficients.</source><translation>Les corrélations des observations {rows} se contredisent (leur matrice n'est pas définie positive). Vérifiez les coefficients.</translation></message>
<message><source>The date of this edition is not known. Check that it still applies.</source><translation>La date de cette édition est inconnue. Vérifiez qu'elle s'applique encore.</translation></message>
<message><source>The denominator: 1000 for 1 : 1000.</source><translation>Le dénominateur : 1000 pour 1 : 1000.</translation></message>
<message><source>The difference is tested. Its unit and surface are recognised, unless they are set.</source><translation>L'écart est testé. L'unité et la surface de référence sont reconnues, si elles ne sont pas fixées.</translation></message>
<message><source>The distribution folds the plane over. Do not use the result yet.</source><translation>La répartition replie le plan. N'utilisez pas encore le résultat.</translation></message>
<message><source>The distribution folds these triangles over, so parcels there may overlap: {names}. Check their points.</source><translation>La répartition replie ces triangles, où des parcelles peuvent donc se chevaucher : {names}. Vérifiez leurs points.</translation></message>
<message><source>The doubtful pairs can move {count:,} points noticeably, by up to {shift:mm}. Correct them or leave them out.</source><translation>Les paires douteuses peuvent déplacer sensiblement {count:,} points, jusqu'à {shift:mm}. Corrigez-les ou excluez-les.</translation></message>
<message><source>The ellipsoid</source><translation>L'ellipsoïde</translation></message>
<message><source>The error in each direction, magnified like the ellipse.</source><translation>L'erreur dans chaque direction, agrandie comme l'ellipse.</translation></message>
<message><source>The errors in east and north differ too much for the NSSDA's formula, so it gives no figure in plan.</source><translation>Les erreurs en est et en nord diffèrent trop pour la formule NSSDA, qui ne donne donc pas de valeur planimétrique.</translation></message>
<message><source>The evidence moves these vertices much farther than their neighbours: {points}. Either they were drawn wrongly, or their dimensions are wrong. Check them against the plans.</source><translation>Les données déplacent ces sommets bien plus que leurs voisins : {points}. Soit ils sont mal dessinés, soit leurs cotes sont fausses. Comparez-les aux plans.</translation></message>
<message><source>The exact row {rows} contradicts {against} by {gap:.2f} mm. Correct them, or set the use of one to observed or off.</source><translation>La ligne exacte {rows} contredit {against} de {gap:.2f} mm. Corrigez-les, ou mettez use à observed ou off pour l'une d'elles.</translation></message>
<message><source>The field that serves as the column '{}', if it is not found by its name.</source><translation>Le champ qui sert de colonne « {} », si elle n'est pas reconnue à son nom.</translation></message>
<message><source>The field {column} of {name} cannot hold {value}. Change the field's type.</source><translation>Le champ {column} de {name} ne peut pas contenir {value}. Changez le type du champ.</translation></message>
<message><source>The figures come from the authority's instruction, not from the rule's own text.</source><translation>Les chiffres viennent de l'instruction de l'administration, non du texte même de la règle.</translation></message>
<message><source>The file was read completely.</source><translation>Le fichier a été lu en entier.</translation></message>
<message><source>The file was read, with warnings.</source><translation>Le fichier a été lu, avec des avertissements.</translation></message>
<message><source>The first {} of {} rows. The result layer has them all.</source><translation>Les {} premières lignes sur {}. La couche de résultats les contient toutes.</translation></message>
<message><source>The fit changes all lengths significantly. {cause}</source><translation>L'adaptation modifie toutes les longueurs de façon significative. {cause}</translation></message>
<message><source>The fit does not hold. Do not use the result yet.</source><translation>L'adaptation ne tient pas. N'utilisez pas encore le résultat.</translation></message>
<message><source>The fit explains nothing: the pairs {rows} scatter by {sigma0:mm} within a radius of {extent:mm}. Check that equal ids mean the same points, and the units, the axes and the model.</source><translation>L'adaptation n'explique rien : les paires {rows} se dispersent de {sigma0:mm} dans un rayon de {extent:mm}. Vérifiez que les mêmes identifiants désignent les mêmes points, ainsi que les unités, les axes et le modèle.</translation></message>
<message><source>The fit holds without the pairs that were left out.</source><translation>L'adaptation tient sans les paires écartées.</translation></message>
<message><source>The fit turns the source upside down: east and north may be swapped in one of the layers.</source><translation>L'adaptation retourne la source : est et nord sont peut-être intervertis dans l'une des couches.</translation></message>
<message><source>The folder {folder} for the output {name} does not exist. Create it, or choose another.</source><translation>Le dossier {folder} de la sortie {name} n'existe pas. Créez-le, ou choisissez-en un autre.</translation></message>
<message><source>The format of {file} is not recognised. The known ones are {formats}; tables need no import.</source><translation>Le format de {file} n'est pas reconnu. Sont connus : {formats} ; les tables n'ont pas besoin d'import.</translation></message>
<message><source>The formulas come from secondary sources, not from the rule's own text.</source><translation>Les formules viennent de sources secondaires, non du texte même de la règle.</translation></message>
<message><source>The geoid model covers none of the points, so their heights were not converted. Choose a model for this area, and check the CRS.</source><translation>Le modèle de géoïde ne couvre aucun des points, leurs altitudes n'ont donc pas été converties. Choisissez un modèle de cette région, et vérifiez le SCR.</translation></message>
<message><source>The geoid model {name} cannot be read. Choose a raster file, such as a GeoTIFF or a GTX grid.</source><translation>Le modèle de géoïde {name} est illisible. Choisissez un fichier raster, tel qu'un GeoTIFF ou une grille GTX.</translation></message>
<message><source>The geoid model {name} has no CRS, or the survey has none. Set both.</source><translation>Le modèle de géoïde {name} ou le levé n'a pas de SCR. Indiquez les deux.</translation></message>
<message><source>The geometry of row {row} is stored in an unusual byte order. Save the layer again.</source><translation>La géométrie de la ligne {row} est stockée dans un ordre d'octets inhabituel. Réenregistrez la couche.</translation></message>
<message><source>The given standard deviations (a priori)</source><translation>Les écarts-types donnés (a priori)</translation></message>
<message><source>The given start coordinates led astray, so new ones were computed from the observations.</source><translation>Les coordonnées approchées données égaraient le calcul ; de nouvelles ont été tirées des observations.</translation></message>
<message><source>The grid</source><translation>La projection</translation></message>
<message><source>The ground</source><translation>Le terrain</translation></message>
<message><source>The heights given or observed for these points differ from the others by {offset:mm} throughout: {points}. That is likely the geoid: some heights are above the ellipsoid and some above sea level. Convert them to one kind.</source><translation>Les altitudes données ou observées de ces points s'écartent toutes de {offset:mm} des autres : {points}. C'est probablement le géoïde : certaines sont au-dessus de l'ellipsoïde, d'autres au-dessus de la mer. Convertissez-les en un seul type.</translation></message>
<message><source>The heights of these points are undetermined, and the observations that need them unused: {points}. Tie them to a known height.</source><translation>Les altitudes de ces points sont indéterminées, et les observations qui en dépendent inutilisées : {points}. Rattachez-les à une altitude connue.</translation></message>
<message><source>The heights of {points} are up to {gap:mm} from those of the other datum points, as if in another height datum, so the free network lies between the two. Empty the heights of one set, or give only one set the role datum.</source><translation>Les altitudes de {points} s'écartent jusqu'à {gap:mm} de celles des autres points de datum, comme dans un autre système ; le réseau libre se place entre les deux. Videz les altitudes d'un groupe, ou ne donnez le rôle datum qu'à un seul.</translation></message>
<message><source>The improved map minus the recorded value, and w, the gap in standard deviations.</source><translation>Le plan amélioré moins la valeur d'archives, et w, l'écart en écarts-types.</translation></message>
<message><source>The input with limit, share and verdict.</source><translation>L'entrée avec limite, part et verdict.</translation></message>
<message><source>The input {name} is missing. Choose a layer or a file.</source><translation>L'entrée {name} manque. Choisissez une couche ou un fichier.</translation></message>
<message><source>The instrument model gives a standard deviation of 0. Set its values above 0.</source><translation>Le modèle d'instrument donne un écart-type de 0. Donnez-lui des valeurs supérieures à 0.</translation></message>
<message><source>The job could not be computed.</source><translation>Le travail n'a pas pu être calculé.</translation></message>
<message><source>The job has changed. Run it again.</source><translation>Le travail a changé. Relancez-le.</translation></message>
<message><source>The largest difference allowed; for France the class, such as 100 for 10 cm.</source><translation>Le plus grand écart admis ; pour la France, la classe, par exemple 100 pour 10 cm.</translation></message>
<message><source>The last run said: {}</source><translation>Le dernier calcul disait : {}</translation></message>
<message><source>The later survey, with the same ids for the same marks. Its sights may differ.</source><translation>Le levé le plus récent, avec les mêmes identifiants pour les mêmes repères. Ses visées peuvent différer.</translation></message>
<message><source>The layer does not meet the rule.</source><translation>La couche ne respecte pas la règle.</translation></message>
<message><source>The layer meets the rule at {} check points.</source><translation>La couche respecte la règle sur {} points de contrôle.</translation></message>
<message><source>The lengths do not fit the coordinates, but they do as feet. Set the unit of the observed lengths.</source><translation>Les longueurs ne concordent pas avec les coordonnées, sauf en pieds. Réglez l'unité des longueurs observées.</translation></message>
<message><source>The lengths do not fit the coordinates, but they do as metres. Set the unit of the observed lengths.</source><translation>Les longueurs ne concordent pas avec les coordonnées, sauf en mètres. Réglez l'unité des longueurs observées.</translation></message>
<message><source>The lengths only fit the control when they are multiplied by {factor:.4f}. Check their unit, and that the coordinates are in a surveying CRS: Web Mercator, for one, stretches them.</source><translation>Les longueurs ne concordent avec les points fixes que multipliées par {factor:.4f}. Vérifiez leur unité, et que les coordonnées sont dans un SCR de mensuration : Web Mercator, par exemple, les étire.</translation></message>
<message><source>The level, if the rule has levels; else the limit in mm.</source><translation>Le niveau, si la règle en a ; sinon la tolérance en mm.</translation></message>
<message><source>The levelling loop through {points} misses by {gap:mm} over {length:.0f} m, where {allowed:mm} is usual at most. Check its readings and the names of its points.</source><translation>La boucle de nivellement par {points} a un écart de {gap:mm} sur {length:.0f} m, alors que {allowed:mm} est le maximum usuel. Vérifiez ses lectures et les noms de ses points.</translation></message>
<message><source>The limit comes from a secondary source; the quantity was read in a reprint of the rule.</source><translation>La tolérance vient d'une source secondaire ; la grandeur, d'une réimpression de la règle.</translation></message>
<message><source>The limit is the ordinance's. Taking √(a² + b²) as the point error is this plugin's reading; the ordinance's definition is not verified.</source><translation>La tolérance est celle de l'ordonnance. Prendre √(a² + b²) pour erreur du point est la lecture de cette extension ; la définition de l'ordonnance n'est pas vérifiée.</translation></message>
<message><source>The lines would close if every length were multiplied by {scale:.6f}. {cause} Set the unit of observed lengths, or the reduction.</source><translation>Les lignes fermeraient si chaque longueur était multipliée par {scale:.6f}. {cause} Réglez l'unité des longueurs observées, ou la réduction.</translation></message>
<message><source>The map as it was</source><translation>Le plan tel qu'il était</translation></message>
<message><source>The map as it was digitised.</source><translation>Le plan tel qu'il a été numérisé.</translation></message>
<message><source>The map could not be improved with confidence. Do not use it yet.</source><translation>Le plan n'a pas pu être amélioré de façon sûre. Ne l'utilisez pas encore.</translation></message>
<message><source>The map has {count:,} vertices, and one run takes {limit:,} at most. Give a working area, and improve the region part by part.</source><translation>Le plan a {count:,} sommets, et un calcul en prend au plus {limit:,}. Donnez une zone de travail, et améliorez la région partie par partie.</translation></message>
<message><source>The map is adjusted in the plane, so these observations serve at most to level slope distances: {rows}.</source><translation>Le plan est compensé en planimétrie ; ces observations servent donc au plus à réduire des distances inclinées : {rows}.</translation></message>
<message><source>The map is improved. Its vertices are now good to about {}.</source><translation>Le plan est amélioré. Ses sommets sont maintenant justes à environ {}.</translation></message>
<message><source>The map seems to be made of {count} rectangular sheets, each off by about {sd:mm}. They were adjusted as such. If you know the sheets, give them.</source><translation>Le plan semble fait de {count} feuilles rectangulaires, chacune décalée d'environ {sd:mm}. Elles ont été compensées comme telles. Si vous connaissez les feuilles, donnez-les.</translation></message>
<message><source>The marks differ, and no group of them kept its shape, so it cannot be told which moved. Check the ids and the units, and include marks on firm ground.</source><translation>Les repères diffèrent et aucun groupe n'a gardé sa forme ; on ne peut donc dire lesquels ont bougé. Vérifiez les identifiants et les unités, et incluez des repères en terrain stable.</translation></message>
<message><source>The mean difference at {} check points is {} mm. This standard sets no limit.</source><translation>L'écart moyen sur {} points de contrôle est de {} mm. Cette norme ne fixe pas de limite.</translation></message>
<message><source>The mean difference is too large for this class. Improve the layer as a whole.</source><translation>L'écart moyen est trop grand pour cette classe. Améliorez la couche dans son ensemble.</translation></message>
<message><source>The measured and the computed length of these lines differ by more than the tolerance: {names}. Check their lengths and the coordinates of their ends.</source><translation>Les longueurs mesurée et calculée de ces lignes diffèrent de plus que la tolérance : {names}. Vérifiez leurs longueurs et les coordonnées de leurs extrémités.</translation></message>
<message><source>The measurements do not tie these stations to control: {points}. They are held where the instrument had them, and their points are not trusted. Give the control points that they were found from.</source><translation>Les mesures ne rattachent pas ces stations à des points d'appui : {points}. Elles sont tenues là où l'instrument les avait, et leurs points ne sont pas fiables. Donnez les points d'appui dont elles ont été déduites.</translation></message>
<message><source>The misclosure is what the observations alone give, minus the required value.</source><translation>L'écart de fermeture est ce que donnent les seules observations, moins la valeur imposée.</translation></message>
<message><source>The network does not determine these unknowns, so they are held at zero: {unknowns}.</source><translation>Le réseau ne détermine pas ces inconnues, qui restent à zéro : {unknowns}.</translation></message>
<message><source>The network fails the global test. Do not use the result yet.</source><translation>Le réseau échoue au test global. N'utilisez pas encore le résultat.</translation></message>
<message><source>The network falls into very many free parts. Tie them together, or adjust them apart.</source><translation>Le réseau se divise en de très nombreuses parties libres. Reliez-les, ou compensez-les séparément.</translation></message>
<message><source>The network has a shape, but no size.</source><translation>Le réseau a une forme, mais pas d'échelle.</translation></message>
<message><source>The network has no datum: nothing holds its {motions}. To mend this, {remedies:clauses}. Or give some points the role datum, or adjust it as a free network.</source><translation>Le réseau n'a pas de datum. Rien ne fixe : {motions}. Pour y remédier, {remedies:clauses}. Ou donnez le rôle datum à quelques points, ou compensez-le en réseau libre.</translation></message>
<message><source>The network has {point_count:,} points and {row_count:,} observations; the limits are {most_points:,} and {most_rows:,}. Adjust it in parts.</source><translation>Le réseau compte {point_count:,} points et {row_count:,} observations ; les limites sont {most_points:,} et {most_rows:,}. Compensez-le par parties.</translation></message>
<message><source>The network is too large or too densely connected: solving it would take more than {gigabytes} GB of memory. Adjust it in parts.</source><translation>Le réseau est trop grand ou trop densément lié : sa résolution prendrait plus de {gigabytes} Go de mémoire. Compensez-le par parties.</translation></message>
<message><source>The observation table.</source><translation>La table des observations.</translation></message>
<message><source>The observations agree better than their standard deviations say, so the a priori precision is on the safe side.</source><translation>Les observations concordent mieux que ne le disent leurs écarts-types ; la précision a priori est donc prudente.</translation></message>
<message><source>The observations are exported reduced to the grid, so Gama must not reduce them again.</source><translation>Les observations sont exportées réduites à la projection ; Gama ne doit pas les réduire à nouveau.</translation></message>
<message><source>The observations contradict an exact condition. Do not use the result yet.</source><translation>Les observations contredisent une condition exacte. N'utilisez pas encore le résultat.</translation></message>
<message><source>The observations contradict the exact row {rows} ({points}), which was enforced all the same. Check that it really holds. {details:sentences}</source><translation>Les observations contredisent la ligne exacte {rows} ({points}), imposée malgré tout. Vérifiez qu'elle est bien vraie. {details:sentences}</translation></message>
<message><source>The observations contradict these exact rows so far that the adjustment does not converge: {rows}. Correct them, or set their use to off.</source><translation>Les observations contredisent ces lignes exactes au point que la compensation ne converge pas : {rows}. Corrigez-les, ou mettez use à off.</translation></message>
<message><source>The observations determine no point. {reasons:sentences}</source><translation>Les observations ne déterminent aucun point. {reasons:sentences}</translation></message>
<message><source>The observations do not determine these points, so they are not exported: {points}.</source><translation>Les observations ne déterminent pas ces points ; ils ne sont donc pas exportés : {points}.</translation></message>
<message><source>The observations do not determine these points: {points}. Add observations, or give their coordinates.</source><translation>Les observations ne déterminent pas ces points : {points}. Ajoutez des observations, ou donnez leurs coordonnées.</translation></message>
<message><source>The observations do not determine these points: {points}. They are undetermined and their observations unused. Tie them to the network with more observations, and look for sights that cannot meet.</source><translation>Les observations ne déterminent pas ces points : {points}. Ils restent indéterminés et leurs observations inutilisées. Rattachez-les au réseau par d'autres observations et cherchez les visées sans intersection.</translation></message>
<message><source>The observations do not form a figure: there is a gross error. Find it with 'Adjust network'.</source><translation>Les observations ne forment pas une figure : il y a une faute. Cherchez-la avec 'Compenser le réseau'.</translation></message>
<message><source>The observations fit together after blunders were removed.</source><translation>Les observations concordent après élimination des fautes.</translation></message>
<message><source>The observations fit together, but there are warnings.</source><translation>Les observations concordent, mais il y a des avertissements.</translation></message>
<message><source>The observations fit together. The result can be used.</source><translation>Les observations concordent. Le résultat peut être utilisé.</translation></message>
<message><source>The observations hold no chainage. Give rows of type chainage and offset, with station and reference as the line's ends.</source><translation>Les observations ne contiennent aucune abscisse. Donnez des lignes de type chainage et offset, avec station et reference comme extrémités.</translation></message>
<message><source>The observations may not suit the CRS. {cause:sentences}</source><translation>Les observations ne conviennent peut-être pas au SCR. {cause:sentences}</translation></message>
<message><source>The observations name instruments that {table} lacks: {names}. Add them, or correct the column instrument.</source><translation>Les observations nomment des instruments absents de {table} : {names}. Ajoutez-les, ou corrigez la colonne instrument.</translation></message>
<message><source>The observations only fit if the control points {points} are exchanged. Check their ids in the point table and in the field book.</source><translation>Les observations ne concordent que si les points fixes {points} sont permutés. Vérifiez leurs numéros dans la table des points et dans le carnet de terrain.</translation></message>
<message><source>The observations put the control point {points} about {size:mm} from where it is given. Check its mark and its coordinates, or release it by the role new.</source><translation>Les observations placent le point fixe {points} à environ {size:mm} de sa position donnée. Vérifiez son repère et ses coordonnées, ou libérez-le par le rôle new.</translation></message>
<message><source>The observations were reduced to the grid. Turn the reduction off if the instrument or another program has done that already.</source><translation>Les observations ont été réduites à la projection. Désactivez la réduction si l'instrument ou un autre programme l'a déjà faite.</translation></message>
<message><source>The offsets to these chainages are off, so they place no point: {rows}.</source><translation>Les ordonnées de ces abscisses sont désactivées ; elles ne placent donc aucun point : {rows}.</translation></message>
<message><source>The other points are not affected.</source><translation>Les autres points ne sont pas touchés.</translation></message>
<message><source>The output {name} cannot be made. Choose another place or format. {cause}</source><translation>La sortie {name} ne peut pas être créée. Choisissez un autre emplacement ou format. {cause}</translation></message>
<message><source>The output {name} would overwrite the input {file}. Choose another file.</source><translation>La sortie {name} écraserait l'entrée {file}. Choisissez un autre fichier.</translation></message>
<message><source>The outputs {name} and {other} would overwrite each other in {file}. Give each its own file.</source><translation>Les sorties {name} et {other} s'écraseraient dans {file}. Donnez à chacune son propre fichier.</translation></message>
<message><source>The pairs scatter by {sigma0:mm}, {ratio:.1f} times what their standard deviations say. The ellipses were enlarged to match. Check the standard deviations, the pairs and the model.</source><translation>Les paires se dispersent de {sigma0:mm}, soit {ratio:.1f} fois leurs écarts-types. Les ellipses ont été agrandies d'autant. Vérifiez les écarts-types, les paires et le modèle.</translation></message>
<message><source>The pairs {rows} contradict each other, and are too few to tell which is wrong. Check them, or add common points.</source><translation>Les paires {rows} se contredisent et sont trop peu nombreuses pour désigner la fausse. Vérifiez-les, ou ajoutez des points communs.</translation></message>
<message><source>The pairs {rows} have one place {side}, but different places in the other layer. One of them is wrong: check their ids and coordinates.</source><translation>Les paires {rows} ont la même position {side}, mais des positions différentes dans l'autre couche. L'une est fausse : vérifiez leurs identifiants et coordonnées.</translation></message>
<message><source>The parcels are not on this sheet.</source><translation>Les parcelles ne figurent pas sur cette feuille.</translation></message>
<message><source>The parcels of a LandXML plan, with their arcs.</source><translation>Les parcelles d'un plan LandXML, avec leurs arcs.</translation></message>
<message><source>The part that grows with the length.</source><translation>La part qui croît avec la longueur.</translation></message>
<message><source>The part that grows with the root of the length.</source><translation>La part qui croît avec la racine de la longueur.</translation></message>
<message><source>The plan determines and checks every point.</source><translation>Le projet détermine et contrôle chaque point.</translation></message>
<message><source>The point table.</source><translation>La table des points.</translation></message>
<message><source>The points have no positions, so there is nothing to draw. A levelling network needs plane coordinates for a map.</source><translation>Les points n'ont pas de position, il n'y a donc rien à dessiner. Un réseau de nivellement a besoin de coordonnées planes pour une carte.</translation></message>
<message><source>The points in the chosen format.</source><translation>Les points dans le format choisi.</translation></message>
<message><source>The points of an adjustment, or any point table.</source><translation>Les points d'une compensation, ou toute table de points.</translation></message>
<message><source>The points to move: id, east, north, and for weights sd_east and sd_north in mm.</source><translation>Les points à déplacer : id, east, north et, pour les poids, sd_east et sd_north en mm.</translation></message>
<message><source>The precision comes from the residuals: the given standard deviations count {first:.2f} times in the first survey and {second:.2f} times in the second.</source><translation>La précision vient des résidus : les écarts-types donnés comptent {first:.2f} fois dans le premier levé et {second:.2f} fois dans le second.</translation></message>
<message><source>The precision of some areas is unknown.</source><translation>La précision de certaines surfaces est inconnue.</translation></message>
<message><source>The probability, between 0 and 1, of finding a blunder of the minimal detectable size.</source><translation>La probabilité, entre 0 et 1, de trouver une faute de la plus petite taille détectable.</translation></message>
<message><source>The probability, between 0 and 1, that a test rejects a sound value. 0.001 is 0.1 %.</source><translation>La probabilité, entre 0 et 1, qu'un test rejette une bonne valeur. 0,001 vaut 0,1 %.</translation></message>
<message><source>The probability, between 0 and 1, that an ellipse holds the true point.</source><translation>La probabilité, entre 0 et 1, qu'une ellipse contienne le vrai point.</translation></message>
<message><source>The probability, between 0 and 1, that any mark is called moved when none has.</source><translation>La probabilité, entre 0 et 1, qu'un repère soit dit déplacé alors qu'aucun n'a bougé.</translation></message>
<message><source>The project of {file} is damaged: {cause}. Save it again in STAR*NET.</source><translation>Le projet de {file} est endommagé : {cause}. Enregistrez-le à nouveau dans STAR*NET.</translation></message>
<message><source>The published standard deviation of a coordinate. It is added to the errors of moved points.</source><translation>L'écart-type publié d'une coordonnée. Il s'ajoute aux erreurs des points déplacés.</translation></message>
<message><source>The reduction to the grid needs a CRS. Give the parcels theirs.</source><translation>La réduction à la projection demande un SCR. Attribuez le leur aux parcelles.</translation></message>
<message><source>The reductions from the ground to the grid are off, but reach {size:.1f} standard deviations (observation {row}). Turn them on, unless the observations are reduced already.</source><translation>Les réductions du terrain à la projection sont désactivées, mais atteignent {size:.1f} écarts-types (observation {row}). Activez-les, sauf si les observations sont déjà réduites.</translation></message>
<message><source>The reductions from the ground to the grid are off, but would change a misclosure by {size:mm}. Turn them on, unless the distances are reduced already.</source><translation>Les réductions à la projection sont désactivées, mais changeraient une fermeture de {size:mm}. Activez-les, sauf si les distances sont déjà réduites.</translation></message>
<message><source>The registered areas of these parcels do not fit, and were left out: {names}. Check the register and the boundaries.</source><translation>Les surfaces inscrites de ces parcelles ne concordent pas et ont été écartées : {names}. Vérifiez le registre et les limites.</translation></message>
<message><source>The registered areas seem to be in {unit}, and were converted for the test. Set their unit to confirm that.</source><translation>Les surfaces du registre semblent être en {unit} et ont été converties pour le test. Fixez leur unité pour le confirmer.</translation></message>
<message><source>The registered areas seem to be those {surface}, which differ from the grid's by up to {size:.2f} m², and were tested so. Set their surface to confirm that.</source><translation>Les surfaces du registre semblent être celles {surface}, qui diffèrent de celles en projection jusqu'à {size:.2f} m², et ont été testées ainsi. Fixez leur référence pour le confirmer.</translation></message>
<message><source>The registered areas were taken for areas in the grid. Those on the ground differ by up to {size:.2f} m².</source><translation>Les surfaces du registre ont été prises pour des surfaces en projection. Celles au sol en diffèrent jusqu'à {size:.2f} m².</translation></message>
<message><source>The residuals (a posteriori)</source><translation>Les résidus (a posteriori)</translation></message>
<message><source>The residuals are {ratio:.2f} times as large as expected. The global test notices that, but it is too little to matter.</source><translation>Les résidus sont {ratio:.2f} fois plus grands que prévu. Le test global le remarque, mais c'est sans conséquence.</translation></message>
<message><source>The residuals are {ratio:.2f} times as large as the standard deviations lead one to expect, and no single cause explains that. Check the standard deviations and the input as a whole, or take the precision from the residuals.</source><translation>Les résidus sont {ratio:.2f} fois plus grands que ne le laissent attendre les écarts-types, et aucune cause isolée ne l'explique. Vérifiez les écarts-types et l'ensemble des données, ou tirez la précision des résidus.</translation></message>
<message><source>The residuals of the group {group} are {ratio:.1f} times as large as its standard deviations lead one to expect. Correct those, or estimate variance components.</source><translation>Les résidus du groupe {group} sont {ratio:.1f} fois plus grands que ne le laissent attendre ses écarts-types. Corrigez ceux-ci, ou estimez les composantes de la variance.</translation></message>
<message><source>The results stay in the square of the CRS's unit.</source><translation>Les résultats restent dans le carré de l'unité du SCR.</translation></message>
<message><source>The rotations are too large for the matrix of small angles. Check their unit, or choose exact rotations.</source><translation>Les rotations sont trop grandes pour la matrice des petits angles. Vérifiez leur unité, ou choisissez les rotations rigoureuses.</translation></message>
<message><source>The route {route} does not close. Let it run from control to control, or end where it starts.</source><translation>Le parcours {route} ne se ferme pas. Menez-le d'un point fixe à un autre, ou ramenez-le à son départ.</translation></message>
<message><source>The routes name '{name}', which is no point of the survey. Separate points by commas, and routes by semicolons.</source><translation>Les parcours citent '{name}', qui n'est pas un point du levé. Séparez les points par des virgules et les parcours par des points-virgules.</translation></message>
<message><source>The row {rows} fits worse than any control point, and was left out of this check. Check it.</source><translation>La ligne {rows} concorde moins que tout point fixe et a été écartée de ce contrôle. Vérifiez-la.</translation></message>
<message><source>The rule '{name}' has no classes. Leave the class in the rule file empty.</source><translation>La règle '{name}' n'a pas de classes. Laissez vide la classe dans le fichier de règle.</translation></message>
<message><source>The rule '{name}' has no limit for heights. Judge in plan, or give your own limit.</source><translation>La règle '{name}' n'a pas de limite pour les altitudes. Jugez en planimétrie, ou donnez votre limite.</translation></message>
<message><source>The rule '{name}' has the classes {classes}. Give one of them as the class in the rule file.</source><translation>La règle '{name}' a les classes {classes}. Donnez-en une comme classe dans le fichier de règle.</translation></message>
<message><source>The rule '{name}' has the levels {levels}. Give a field or zones that hold them.</source><translation>La règle '{name}' a les niveaux {levels}. Donnez un champ ou des zones qui les contiennent.</translation></message>
<message><source>The rule file {file} cannot be read: {cause}. Choose another file.</source><translation>Le fichier de règle {file} est illisible : {cause}. Choisissez un autre fichier.</translation></message>
<message><source>The rule in {file} tests '{found}', and this algorithm tests '{wanted}'. Choose another file or algorithm.</source><translation>La règle de {file} teste '{found}', et cet algorithme '{wanted}'. Choisissez un autre fichier ou algorithme.</translation></message>
<message><source>The rule is for adjacent corners, and the pairs in {table} may be others. Use the boundaries that 'Adjust parcels' gives.</source><translation>La règle vaut pour des sommets adjacents, et les paires de {table} peuvent en être d'autres. Utilisez les limites issues de la compensation des parcelles.</translation></message>
<message><source>The rule is met</source><translation>La règle est respectée</translation></message>
<message><source>The run found nothing to report.</source><translation>Le calcul n'a rien à signaler.</translation></message>
<message><source>The same in both</source><translation>La même dans les deux</translation></message>
<message><source>The scale differs significantly from 1</source><translation>L'échelle diffère significativement de 1</translation></message>
<message><source>The scale factor would be {scale:g}. Check the scale and its unit.</source><translation>Le facteur d'échelle serait {scale:g}. Vérifiez l'échelle et son unité.</translation></message>
<message><source>The scale of the fit exceeds its limit. Check the control points and the reductions.</source><translation>L'échelle de l'ajustement dépasse sa limite. Vérifiez les points fixes et les réductions.</translation></message>
<message><source>The scale of {scale:.6f} says that one layer is in {unit}. The fit converts its positions, but not its errors. Assign that layer's CRS, or convert it.</source><translation>L'échelle de {scale:.6f} indique qu'une couche est en {unit}. L'adaptation convertit ses positions, mais pas ses erreurs. Attribuez-lui son SCR, ou convertissez-la.</translation></message>
<message><source>The scale {value:.9g} was read as a difference, but looks like a factor. Check its unit.</source><translation>L'échelle {value:.9g} a été lue comme un écart, mais ressemble à un facteur. Vérifiez son unité.</translation></message>
<message><source>The search for blunders stopped before it was done. Check the input as a whole.</source><translation>La recherche des fautes s'est arrêtée avant la fin. Vérifiez les données dans leur ensemble.</translation></message>
<message><source>The second survey is {scale:ppm} larger in scale than the first, and this was not counted as movement. Check the distance meter and its corrections. If the ground itself stretched, set the scale to 'The same in both'.</source><translation>L'échelle du second levé dépasse celle du premier de {scale:ppm}, ce qui n'a pas été compté comme mouvement. Vérifiez le distancemètre et ses corrections. Si le terrain lui-même s'est étiré, réglez l'échelle sur 'La même dans les deux'.</translation></message>
<message><source>The second table has the observations whose adjusted values gain most from the conditions.</source><translation>Le second tableau donne les observations dont les valeurs compensées gagnent le plus aux conditions.</translation></message>
<message><source>The settings of this run</source><translation>Les réglages de ce calcul</translation></message>
<message><source>The sheet gets a coloured copy of that layer.</source><translation>La feuille reçoit une copie colorée de cette couche.</translation></message>
<message><source>The shift is where the observations put the point, minus where it is given.</source><translation>Le déplacement est la position d'après les observations, moins la position donnée.</translation></message>
<message><source>The source fits the target as a mirror image at {points}: east and north seem swapped in one of them. Exchange the two columns; in Swiss and German usage Y is east.</source><translation>La source correspond à la cible en miroir aux points {points} : est et nord semblent intervertis dans l'une d'elles. Échangez les deux colonnes ; en Suisse et en Allemagne, Y est l'est.</translation></message>
<message><source>The source fits the target as a mirror image: east and north seem swapped in one of them.</source><translation>La source correspond à la cible en miroir : est et nord semblent intervertis dans l'une d'elles.</translation></message>
<message><source>The source is turned against the target, which a translation cannot follow. That leaves up to {shift:mm}. Choose a model with a rotation.</source><translation>La source est tournée par rapport à la cible, ce qu'une translation ne peut pas suivre. Il reste jusqu'à {shift:mm}. Choisissez un modèle avec rotation.</translation></message>
<message><source>The source point to turn and scale about, as in Molodensky-Badekas. Default: the origin.</source><translation>Le point source autour duquel agissent rotation et échelle, comme chez Molodensky-Badekas. Par défaut : l'origine.</translation></message>
<message><source>The spline is unreliable away from the common points. Do not use the result yet.</source><translation>La spline n'est pas fiable loin des points communs. N'utilisez pas encore le résultat.</translation></message>
<message><source>The spline moves these by more than three times the largest residual, because the common points do not surround them: {points}. They may be far off. Use meshes, or add common points.</source><translation>La spline les déplace de plus de trois fois le plus grand résidu, car les points communs ne les entourent pas : {points}. Ils peuvent être très faux. Prenez les mailles, ou ajoutez des points communs.</translation></message>
<message><source>The spread is the standard deviation of one pointing.</source><translation>La dispersion est l'écart-type d'une visée.</translation></message>
<message><source>The stable marks kept their shape</source><translation>Les repères stables ont gardé leur forme</translation></message>
<message><source>The standard deviations are too unequal to compute with (the extremes: {rows}). For a value that must hold, set its use to exact in place of a tiny sd. If no sd is extreme, look for a gross error at the points of these rows.</source><translation>Les écarts-types sont trop inégaux pour le calcul (les extrêmes : {rows}). Pour une valeur imposée, mettez use à exact au lieu d'un sd minuscule. Si aucun sd n'est extrême, cherchez une faute aux points de ces lignes.</translation></message>
<message><source>The statistics are the same for all; the verdict differs.</source><translation>Les statistiques sont les mêmes pour toutes ; le verdict diffère.</translation></message>
<message><source>The surface would have {count:,} cells, and {most:,} is the limit. Choose larger cells.</source><translation>La surface aurait {count:,} cellules ; la limite est {most:,}. Choisissez des cellules plus grandes.</translation></message>
<message><source>The surveys are not of like precision: their residuals are {first:.2f} and {second:.2f} times the given standard deviations. Check those standard deviations.</source><translation>Les levés ne sont pas de même précision : leurs résidus valent {first:.2f} et {second:.2f} fois les écarts-types donnés. Vérifiez ces écarts-types.</translation></message>
<message><source>The surveys are of like precision</source><translation>Les levés sont de même précision</translation></message>
<message><source>The surveys give nothing to compare at these marks: {points}.</source><translation>Les levés ne donnent rien à comparer sur ces repères : {points}.</translation></message>
<message><source>The surveys share {count:,} coordinates, and the limit is {most:,}. Compare plan and height apart, or the area in parts.</source><translation>Les levés ont {count:,} coordonnées en commun, et la limite est {most:,}. Comparez plan et altitude séparément, ou la zone par parties.</translation></message>
<message><source>The tables are exported as they stand, without reductions, because they cannot be adjusted here: {causes:sentences}</source><translation>Les tables sont exportées telles quelles, sans réductions, car elles ne peuvent pas être compensées ici : {causes:sentences}</translation></message>
<message><source>The tape's lengths were not reduced from the ground to the grid. That would move points by up to {shift:mm} and change misclosures by up to {closure:mm}. Turn the reduction on, unless they are reduced already.</source><translation>Les longueurs du ruban n'ont pas été réduites du terrain à la projection. Cela déplacerait des points jusqu'à {shift:mm} et changerait les écarts de fermeture jusqu'à {closure:mm}. Activez la réduction, sauf si elles sont déjà réduites.</translation></message>
<message><source>The thin-plate spline needs 3 to {most:,} common points that are not collinear. Use meshes.</source><translation>La spline plaque mince exige de 3 à {most:,} points communs non alignés. Prenez les mailles.</translation></message>
<message><source>The three conditions of the class</source><translation>Les trois conditions de la classe</translation></message>
<message><source>The tolerance of a length d in metres is a + b·√d + c·d. Set your own rule; the default is no standard's.</source><translation>La tolérance d'une longueur d en mètres est a + b·√d + c·d. Fixez votre règle ; la valeur par défaut ne vient d'aucune norme.</translation></message>
<message><source>The transformation comes from a fit that failed its tests, so what it moves may be wrong. Mend that fit first.</source><translation>La transformation provient d'une adaptation qui a échoué à ses tests ; ce qu'elle déplace peut être faux. Corrigez d'abord cette adaptation.</translation></message>
<message><source>The transformation is saved.</source><translation>La transformation est enregistrée.</translation></message>
<message><source>The transformation states no accuracy of its own, so none is added to the errors of the features.</source><translation>La transformation n'indique pas sa propre exactitude ; rien n'est donc ajouté aux erreurs des objets.</translation></message>
<message><source>The two CRSs have different units, and these parameters change true lengths by the factor {scale:.4f}. Put the conversion into the scale.</source><translation>Les deux SCR ont des unités différentes, et ces paramètres modifient les vraies longueurs du facteur {scale:.4f}. Incluez la conversion dans l'échelle.</translation></message>
<message><source>The two computations disagree. Do not use the result yet.</source><translation>Les deux calculs divergent. N'utilisez pas encore le résultat.</translation></message>
<message><source>The two differ in the sign of the rotations, often by tens of metres. The publication must say.</source><translation>Les deux diffèrent par le signe des rotations, souvent de dizaines de mètres. La publication doit le préciser.</translation></message>
<message><source>The two stages</source><translation>Les deux étapes</translation></message>
<message><source>The two surveys</source><translation>Les deux levés</translation></message>
<message><source>The two surveys determine too few of the same marks to be compared. Check that the marks have the same ids in both, and that both determine the chosen coordinates.</source><translation>Les deux levés déterminent trop peu de repères communs pour être comparés. Vérifiez que les repères y ont les mêmes identifiants, et que tous deux déterminent les coordonnées choisies.</translation></message>
<message><source>The unit of the angles in the tables. Their standard deviations are in mgon for gon, else in arc seconds.</source><translation>L'unité des angles dans les tables. Leurs écarts-types sont en mgon pour les gons, sinon en secondes d'arc.</translation></message>
<message><source>The usual table. It names surveyed points, named vertices, and new points such as stations.</source><translation>La table habituelle. Elle nomme des points levés, des sommets nommés et des points nouveaux comme les stations.</translation></message>
<message><source>The value of '{}' ({}) is missing or cannot be used: {}</source><translation>La valeur de « {} » ({}) manque ou est inutilisable : {}</translation></message>
<message><source>The variance components did not settle. Use fewer or larger groups.</source><translation>Les composantes de la variance ne se sont pas stabilisées. Prenez des groupes moins nombreux ou plus grands.</translation></message>
<message><source>The zones need a zone field. Choose the field that holds their level or limit.</source><translation>Les zones demandent un champ. Choisissez celui qui contient leur niveau ou leur tolérance.</translation></message>
<message><source>The {name} is {value}. Give a probability between 0 and 1.</source><translation>La valeur de {name} est {value}. Donnez une probabilité entre 0 et 1.</translation></message>
<message><source>The {what} scatter {factor:.1f} times as much as their sd says, and were weighted accordingly. Check their sd and their unit.</source><translation>Les {what} ont une dispersion de {factor:.1f} fois leur écart-type, et leur poids en tient compte. Vérifiez leur écart-type et leur unité.</translation></message>
<message><source>Their limit is a setting of this run, and no part of the standard.</source><translation>Leur limite est un réglage de ce calcul, et ne fait pas partie de la norme.</translation></message>
<message><source>Their radius is the point error, magnified like the ellipse.</source><translation>Leur rayon est l'erreur du point, agrandie comme l'ellipse.</translation></message>
<message><source>There is no observation to adjust. Check the observation table and its use column.</source><translation>Il n'y a aucune observation à compenser. Vérifiez la table des observations et sa colonne use.</translation></message>
<message><source>There is not enough memory for this job. Close other programs, or work in parts.</source><translation>La mémoire ne suffit pas pour ce calcul. Fermez d'autres programmes, ou travaillez par parties.</translation></message>
<message><source>These are precise enough, but rest on an observation that nothing checks, so a blunder would go unseen: {points}. Measure them a second time, independently.</source><translation>Ceux-ci sont assez précis, mais reposent sur une observation non contrôlée ; une faute passerait inaperçue : {points}. Mesurez-les une seconde fois, indépendamment.</translation></message>
<message><source>These are to be left out, but are no check points: {names}. Check their spelling.</source><translation>Ceux-ci sont à écarter, mais ne sont pas des points de contrôle : {names}. Vérifiez leur orthographe.</translation></message>
<message><source>These check points are not in the layer, and were not compared: {points}. Check their ids.</source><translation>Ces points de contrôle manquent dans la couche et n'ont pas été comparés : {points}. Vérifiez leurs identifiants.</translation></message>
<message><source>These check points are the layer's own fixed control, and were not used: {points}.</source><translation>Ces points de contrôle sont les propres points fixes de la couche et n'ont pas servi : {points}.</translation></message>
<message><source>These check points are too imprecise for this limit, which asks for {wanted:mm} or better: {points}. Measure them better.</source><translation>Ces points de contrôle sont trop imprécis pour cette limite, qui demande {wanted:mm} ou mieux : {points}. Mesurez-les mieux.</translation></message>
<message><source>These check points do not fit: {rows}. Check them, and the common points near them.</source><translation>Ces points de contrôle ne concordent pas : {rows}. Vérifiez-les, ainsi que les points communs voisins.</translation></message>
<message><source>These check points have no point or vertex of their own within {radius:g} m, so the layer may be worse than the figures say: {points}. Widen the search radius, or leave them out.</source><translation>Ces points de contrôle n'ont pas de point ou sommet propre à moins de {radius:g} m ; la couche peut donc être pire que les chiffres ne le disent : {points}. Élargissez le rayon de recherche, ou écartez-les.</translation></message>
<message><source>These check points lie almost as near to a second vertex. The nearer was taken, which may flatter the layer: {points}. Match by id, or leave them out.</source><translation>Ces points de contrôle sont presque aussi près d'un second sommet. Le plus proche a été pris, ce qui peut flatter la couche : {points}. Appariez par identifiant, ou écartez-les.</translation></message>
<message><source>These check points, or their partners, come from a run that does not trust them: {points}. Mend that run, or leave them out.</source><translation>Ces points de contrôle, ou leurs homologues, viennent d'un calcul qui ne s'y fie pas : {points}. Corrigez ce calcul, ou écartez-les.</translation></message>
<message><source>These check points, or their partners, lack the coordinate to compare: {points}. Complete them, or leave them out.</source><translation>Il manque à ces points de contrôle, ou à leurs homologues, la coordonnée à comparer : {points}. Complétez-les, ou écartez-les.</translation></message>
<message><source>These common points are coincident in the source, so they cannot land on different targets: {names}. Keep one of each.</source><translation>Ces points communs sont confondus dans la source et ne peuvent atteindre des cibles différentes : {names}. Gardez-en un de chaque.</translation></message>
<message><source>These common points are not trusted in the source or the target, nor is what rests on them: {rows}. Mend the run that made them, or leave them out.</source><translation>Ces points communs ne sont pas fiables dans la source ou la cible, ni ce qui repose sur eux : {rows}. Corrigez le calcul dont ils proviennent, ou excluez-les.</translation></message>
<message><source>These control points do not fit: {}.</source><translation>Ces points de rattachement ne concordent pas : {}.</translation></message>
<message><source>These control points have only a height, so their position is computed: {points}.</source><translation>Ces points d'appui n'ont qu'une altitude, leur position est donc calculée : {points}.</translation></message>
<message><source>These could not be tested; see the reasons below: {}.</source><translation>Ceux-ci n'ont pas pu être testés ; voir les raisons ci-dessous : {}.</translation></message>
<message><source>These dimensions do not run clearly from one vertex to another, within {snap:mm}, and are not used: {rows}. Snap their ends to the map as it was digitised.</source><translation>Ces cotes ne vont pas clairement d'un sommet à un autre, à {snap:mm} près, et ne sont pas utilisées : {rows}. Accrochez leurs extrémités au plan tel qu'il a été numérisé.</translation></message>
<message><source>These ends of lines have no coordinates, and no line determines them: {points}. Give their coordinates.</source><translation>Ces extrémités de lignes n'ont pas de coordonnées, et aucune ligne ne les détermine : {points}. Donnez leurs coordonnées.</translation></message>
<message><source>These exact rows are not met, and may contradict each other: {rows}.</source><translation>Ces lignes exactes ne sont pas satisfaites et se contredisent peut-être : {rows}.</translation></message>
<message><source>These exact rows fail their test, and were enforced all the same: {rows}. Mend any fault first, then check that they really hold.</source><translation>Ces lignes exactes échouent à leur test et ont été imposées malgré tout : {rows}. Corrigez d'abord les fautes, puis vérifiez qu'elles sont bien vraies.</translation></message>
<message><source>These exact rows follow from others and are left out: {rows}.</source><translation>Ces lignes exactes découlent d'autres et sont écartées : {rows}.</translation></message>
<message><source>These features come from a run that failed its tests, and stay untrusted: {points}. Mend that run first.</source><translation>Ces objets proviennent d'un calcul qui a échoué à ses tests et restent non fiables : {points}. Corrigez d'abord ce calcul.</translation></message>
<message><source>These fields describe the points' places or errors, and were transformed with them: {names}.</source><translation>Ces champs décrivent la position ou les erreurs des points et ont été transformés avec eux : {names}.</translation></message>
<message><source>These geocentric positions are not near the surface of the Earth: {rows}. Give X, Y and Z in metres.</source><translation>Ces positions géocentriques ne sont pas proches de la surface de la Terre : {rows}. Donnez X, Y et Z en mètres.</translation></message>
<message><source>These geometries were invalid already, so their areas mean little: {names}.</source><translation>Ces géométries étaient déjà invalides ; leurs surfaces ont donc peu de sens : {names}.</translation></message>
<message><source>These geometries were invalid already, so their areas mean little: {points}.</source><translation>Ces géométries étaient déjà invalides ; leurs surfaces ont donc peu de sens : {points}.</translation></message>
<message><source>These geometries were valid and turned invalid: {names}. Repair them.</source><translation>Ces géométries étaient valides et sont devenues invalides : {names}. Réparez-les.</translation></message>
<message><source>These geometries were valid and turned invalid: {points}. Repair them.</source><translation>Ces géométries étaient valides et sont devenues invalides : {points}. Réparez-les.</translation></message>
<message><source>These given points come from a run that failed its tests: {points}. They stay untrusted. Mend that run first.</source><translation>Ces points donnés proviennent d'un calcul qui a échoué à ses tests : {points}. Ils restent non fiables. Corrigez d'abord ce calcul.</translation></message>
<message><source>These groups have a redundancy below {least:.0f} and keep their standard deviations: {groups}.</source><translation>Ces groupes ont une redondance inférieure à {least:.0f} et gardent leurs écarts-types : {groups}.</translation></message>
<message><source>These ids are in the source only, and are carried along: {rows}.</source><translation>Ces identifiants ne figurent que dans la source et sont entraînés : {rows}.</translation></message>
<message><source>These ids are in the target only, and take no part: {rows}.</source><translation>Ces identifiants ne figurent que dans la cible et ne participent pas : {rows}.</translation></message>
<message><source>These ids differ from the control's only in leading zeros, and were taken for them: {pairs}.</source><translation>Ces numéros ne diffèrent de ceux des points d'appui que par des zéros initiaux, et ont été pris pour eux : {pairs}.</translation></message>
<message><source>These ids of source and target are almost equal, but make no pair: {names}. If they mean one point, write them alike.</source><translation>Ces identifiants de la source et de la cible sont presque égaux, mais ne forment pas de paire : {names}. S'ils désignent un même point, écrivez-les pareil.</translation></message>
<message><source>These ids seem exchanged, as each source point lands on the other's target: {names}. Correct them in one layer.</source><translation>Ces identifiants semblent échangés, car chaque point source tombe sur la cible de l'autre : {names}. Corrigez-les dans une couche.</translation></message>
<message><source>These ids to leave out are not in both layers: {rows}. Check their spelling.</source><translation>Ces identifiants à exclure ne figurent pas dans les deux couches : {rows}. Vérifiez leur orthographe.</translation></message>
<message><source>These ids to leave out are those of no point, dimension or observation: {names}. Check their spelling.</source><translation>Ces identifiants à écarter ne sont ceux d'aucun point, cote ou observation : {names}. Vérifiez leur orthographe.</translation></message>
<message><source>These layers come from different runs.</source><translation>Ces couches proviennent de calculs différents.</translation></message>
<message><source>These layers come from different runs: {names}. Choose those of one run.</source><translation>Ces couches proviennent de calculs différents : {names}. Choisissez celles d'un seul calcul.</translation></message>
<message><source>These layers record no verdict. See the report.</source><translation>Ces couches ne portent pas de verdict. Voir le rapport.</translation></message>
<message><source>These limits are for points, and {table} holds pairs. Use the adjusted points.</source><translation>Ces tolérances valent pour des points, et {table} contient des paires. Utilisez les points compensés.</translation></message>
<message><source>These lines are longer than {longest:g} m: {names}.</source><translation>Ces lignes dépassent {longest:g} m : {names}.</translation></message>
<message><source>These lines hang on each other in a circular dependence: {names}. Give coordinates for one of their ends and make it fixed, or use 'Adjust network'.</source><translation>Ces lignes dépendent les unes des autres en cercle : {names}. Donnez des coordonnées à une de leurs extrémités et fixez-la, ou utilisez 'Compenser le réseau'.</translation></message>
<message><source>These lines have no measured length, so they are unchecked: {names}. Add the chainage of their reference.</source><translation>Ces lignes n'ont pas de longueur mesurée et ne sont donc pas contrôlées : {names}. Ajoutez l'abscisse de leur extrémité.</translation></message>
<message><source>These lines run so near an axis that the check is blind to an error in the smaller coordinate difference: {names}.</source><translation>Ces lignes sont si proches d'un axe que le contrôle ne voit pas une faute dans la plus petite différence de coordonnées : {names}.</translation></message>
<message><source>These marks differ, but a blunder that no check would reveal could do the same: {points}. Measure them again, from another station.</source><translation>Ces repères diffèrent, mais une faute qu'aucun contrôle ne révélerait pourrait en faire autant : {points}. Mesurez-les à nouveau, depuis une autre station.</translation></message>
<message><source>These marks moved: {}.</source><translation>Ces repères ont bougé : {}.</translation></message>
<message><source>These measures do not fit but are still used: {rows}. Check them, and leave out the wrong ones.</source><translation>Ces mesures ne concordent pas mais sont encore utilisées : {rows}. Vérifiez-les et écartez les fausses.</translation></message>
<message><source>These measures just fail their test, as a few sound ones do, and were left out: {rows}.</source><translation>Ces mesures échouent de peu à leur test, comme quelques mesures justes, et ont été écartées : {rows}.</translation></message>
<message><source>These observations are not used: {rows}. A slope distance needs its zenith angle, and GNSS or a true azimuth needs 'Adjust network' first. Give its result as surveyed points.</source><translation>Ces observations ne sont pas utilisées : {rows}. Une distance inclinée demande son angle zénithal, et le GNSS ou un azimut géographique demande d'abord 'Compenser le réseau'. Donnez son résultat comme points levés.</translation></message>
<message><source>These observations were removed, though chance alone could give their residuals: {rows}.</source><translation>Ces observations ont été écartées, bien que le hasard seul puisse donner leurs résidus : {rows}.</translation></message>
<message><source>These pairs do not fit the others and were left out: {rows}. They miss by up to {miss:mm}, in the source or in the target.</source><translation>Ces paires ne concordent pas avec les autres et ont été écartées : {rows}. Elles s'écartent jusqu'à {miss:mm}, dans la source ou dans la cible.</translation></message>
<message><source>These pairs do not fit the others: {rows}. They miss by up to {miss:mm}. Check them, drop them, or keep them as checks.</source><translation>Ces paires ne concordent pas avec les autres : {rows}. Elles s'écartent jusqu'à {miss:mm}. Vérifiez-les, écartez-les, ou gardez-les comme contrôles.</translation></message>
<message><source>These pairs exceed the limit of a single test, as chance makes some among {count:,} do: {rows}. Nothing needs doing.</source><translation>Ces paires dépassent la limite d'un test isolé, comme le hasard le veut parmi {count:,} : {rows}. Il n'y a rien à faire.</translation></message>
<message><source>These pairs lack a standard deviation above 0 and were given the usual one, {usual:mm}: {points}.</source><translation>Ces paires n'ont pas d'écart-type supérieur à 0 et ont reçu l'écart-type habituel, {usual:mm} : {points}.</translation></message>
<message><source>These pairs were left out as asked: {rows}.</source><translation>Ces paires ont été exclues comme demandé : {rows}.</translation></message>
<message><source>These parcels rest on untrusted points: {}.</source><translation>Ces parcelles reposent sur des points non fiables : {}.</translation></message>
<message><source>These points are not trusted, and the file cannot say so: {points}. Do not set them out before the cause is mended.</source><translation>Ces points ne sont pas fiables, et le fichier ne peut pas le dire : {points}. Ne les implantez pas avant d'avoir corrigé la cause.</translation></message>
<message><source>These points are uncertain by more than a metre: {points}.</source><translation>Ces points sont incertains de plus d'un mètre : {points}.</translation></message>
<message><source>These points are undetermined or have no coordinates that the format can hold, and are not exported: {points}.</source><translation>Ces points sont indéterminés ou n'ont pas de coordonnées que le format puisse contenir, et ne sont pas exportés : {points}.</translation></message>
<message><source>These points fail a check, or hang on a line or a point that is in doubt: {points}. Mend that first.</source><translation>Ces points échouent à un contrôle, ou dépendent d'une ligne ou d'un point douteux : {points}. Corrigez d'abord cela.</translation></message>
<message><source>These points have a chainage but no offset, and are taken to lie on their line: {points}.</source><translation>Ces points ont une abscisse mais pas d'ordonnée, et sont supposés sur leur ligne : {points}.</translation></message>
<message><source>These points have no coordinates, and are not used: {points}. Give them east and north.</source><translation>Ces points n'ont pas de coordonnées et ne sont pas utilisés : {points}. Donnez-leur un est et un nord.</translation></message>
<message><source>These points have no geoid height, so it was carried over from their neighbours: {points}. Their heights may be off by centimetres. Fill in the column geoid, or choose a model that covers them.</source><translation>Ces points n'ont pas de hauteur du géoïde, elle a donc été reprise de leurs voisins : {points}. Leurs altitudes peuvent être fausses de quelques centimètres. Remplissez la colonne geoid, ou choisissez un modèle qui les couvre.</translation></message>
<message><source>These points have no height and were planned at the mean height: {points}.</source><translation>Ces points n'ont pas d'altitude et ont été projetés à l'altitude moyenne : {points}.</translation></message>
<message><source>These points lack a position or errors, and get no ellipse: {points}.</source><translation>Ces points n'ont pas de position ou pas d'erreurs, et ne reçoivent pas d'ellipse : {points}.</translation></message>
<message><source>These points were determined more than once and fail a check: {points}. Compare their chainages and offsets with the field sketch.</source><translation>Ces points ont été déterminés plusieurs fois et échouent à un contrôle : {points}. Comparez leurs abscisses et ordonnées au croquis.</translation></message>
<message><source>These points were keyed in or published, so they are control: {points}.</source><translation>Ces points ont été saisis ou publiés ; ce sont donc des points d'appui : {points}.</translation></message>
<message><source>These rows are neither part of a line nor a tie between known points, and were not used: {rows}. 'Adjust network' can use them.</source><translation>Ces observations ne font partie d'aucune ligne, ne relient pas des points connus et n'ont pas été utilisées : {rows}. 'Compenser le réseau' peut les utiliser.</translation></message>
<message><source>These rows were removed with it: {rows}.</source><translation>Ces lignes ont été écartées en conséquence : {rows}.</translation></message>
<message><source>These source points come from a run that failed its tests, or were doubted on reading: {points}. They stay untrusted. Mend that first.</source><translation>Ces points source proviennent d'un calcul qui a échoué à ses tests, ou ont été mis en doute à la lecture : {points}. Ils restent non fiables. Corrigez d'abord cela.</translation></message>
<message><source>These source points lack {needed}, and are not transformed: {points}.</source><translation>Il manque {needed} à ces points source, qui ne sont pas transformés : {points}.</translation></message>
<message><source>These source points land on target points of another id, and make no pair: {names}. If they mean one point, give them one id.</source><translation>Ces points source tombent sur des points cible d'un autre identifiant et ne forment pas de paire : {names}. S'ils désignent un même point, donnez-leur le même identifiant.</translation></message>
<message><source>These stations lie on no closed traverse, so no misclosure checks them: {points}. Close the traverse, or check them in an adjustment.</source><translation>Ces stations ne sont sur aucun cheminement fermé, aucune fermeture ne les contrôle : {points}. Fermez le cheminement, ou contrôlez-les dans une compensation.</translation></message>
<message><source>These surveyed points are no vertex of the map: {points}.</source><translation>Ces points levés ne sont pas des sommets du plan : {points}.</translation></message>
<message><source>These surveyed points are not trusted, so neither is the map around them: {points}. Mend the survey that they come from, or leave them out.</source><translation>Ces points levés ne sont pas fiables, donc le plan autour d'eux non plus : {points}. Corrigez le levé dont ils proviennent, ou écartez-les.</translation></message>
<message><source>These surveyed points may be vertices, but not surely enough, and were left out: {points}. Force or forbid them in the layer of matches.</source><translation>Ces points levés sont peut-être des sommets, mais pas assez sûrement, et ont été écartés : {points}. Imposez-les ou interdisez-les dans la couche des appariements.</translation></message>
<message><source>These target points lack {needed}, and take no part: {points}.</source><translation>Il manque {needed} à ces points cible, qui ne participent pas : {points}.</translation></message>
<message><source>These tie distances exceed the tolerance: {rows}. Check them, and the chainages and offsets of their ends.</source><translation>Ces distances de contrôle dépassent la tolérance : {rows}. Vérifiez-les, ainsi que les abscisses et ordonnées de leurs extrémités.</translation></message>
<message><source>These triangles are so thin that the scatter of the points folds them: {names}. That does no harm.</source><translation>Ces triangles sont si minces que la dispersion des points les replie : {names}. C'est sans conséquence.</translation></message>
<message><source>These vertical angles are counted from the horizon, but most are nearly upright: {rows}. If they are counted from the zenith, name their type zenith.</source><translation>Ces angles de site sont comptés depuis l'horizon, mais la plupart sont presque verticaux : {rows}. S'ils sont comptés depuis le zénith, nommez leur type zenith.</translation></message>
<message><source>These vertices are fixed, but the evidence puts them up to {gap:mm} elsewhere: {points}. Their errors include that. Release them, or give them as surveyed points if they are right.</source><translation>Ces sommets sont fixes, mais les données les placent jusqu'à {gap:mm} ailleurs : {points}. Leurs erreurs en tiennent compte. Libérez-les, ou donnez-les comme points levés s'ils sont justes.</translation></message>
<message><source>These vertices would have crossed a boundary, and were kept on their side: {points}.</source><translation>Ces sommets auraient franchi une limite, et ont été maintenus de leur côté : {points}.</translation></message>
<message><source>They are found from the best half of the pairs. The last two choices both leave them out.</source><translation>Elles sont cherchées à partir de la meilleure moitié des paires. Les deux derniers choix les écartent tous deux.</translation></message>
<message><source>They lie within east {} to {} and north {} to {}.</source><translation>Ils se trouvent entre est {} et {} et nord {} et {}.</translation></message>
<message><source>They move with the parcels.</source><translation>Ils se déplacent avec les parcelles.</translation></message>
<message><source>They were left out. The gap is to where all other evidence puts the vertex.</source><translation>Ils ont été écartés. L'écart se rapporte à la position que toutes les autres données donnent au sommet.</translation></message>
<message><source>Thin-plate spline</source><translation>Spline plaque mince</translation></message>
<message><source>This check says nothing: every difference is zero.</source><translation>Ce contrôle ne dit rien : tous les écarts sont nuls.</translation></message>
<message><source>This limit is for pairs of points, and {table} has no length column. Use relative ellipses or boundaries.</source><translation>Cette tolérance vaut pour des paires de points, et {table} n'a pas de colonne length. Utilisez des ellipses relatives ou des limites.</translation></message>
<message><source>This rule first fits the layer to the check points. That takes {least} of them, and there are {count}. Measure more.</source><translation>Cette règle ajuste d'abord la couche aux points de contrôle. Il en faut {least}, et il y en a {count}. Mesurez-en d'autres.</translation></message>
<message><source>This rule needs a class. Give it as the limit in mm, such as 100 for the class of 10 cm.</source><translation>Cette règle demande une classe. Donnez-la comme limite en mm, par exemple 100 pour la classe 10 cm.</translation></message>
<message><source>This rule was repealed on {date}.</source><translation>Cette règle a été abrogée le {date}.</translation></message>
<message><source>This standard needs a limit. Give one, or choose another standard.</source><translation>Cette norme demande une limite. Donnez-en une, ou choisissez une autre norme.</translation></message>
<message><source>Three unknowns for each group of GNSS vectors, about east, north and up. They take up a datum that is turned, and the slope of the geoid. They need three control points with heights.</source><translation>Trois inconnues par groupe de vecteurs GNSS, autour de l'est, du nord et de la verticale. Elles absorbent un datum tourné et la pente du géoïde. Elles demandent trois points d'appui avec altitude.</translation></message>
<message><source>Tie distances</source><translation>Distances de contrôle</translation></message>
<message><source>Tilt about east</source><translation>Basculement autour de l'est</translation></message>
<message><source>Tilt about north</source><translation>Basculement autour du nord</translation></message>
<message><source>Title</source><translation>Titre</translation></message>
<message><source>Tolerance a (mm)</source><translation>Tolérance a (mm)</translation></message>
<message><source>Tolerance b (mm per √m)</source><translation>Tolérance b (mm par √m)</translation></message>
<message><source>Tolerance c (mm per m)</source><translation>Tolérance c (mm par m)</translation></message>
<message><source>Tolerance check</source><translation>Vérification des tolérances</translation></message>
<message><source>Tolerance for the colours</source><translation>Tolérance pour les couleurs</translation></message>
<message><source>Too few common points to check the fit: an error would go unnoticed.</source><translation>Trop peu de points communs pour contrôler l'ajustement : une faute passerait inaperçue.</translation></message>
<message><source>Too few common points: this fit needs at least {fewest}, and there are {count}. Points match by id and need {needed} in both layers. The source has {source}, the target {target}.</source><translation>Trop peu de points communs : cette adaptation en exige au moins {fewest}, et il y en a {count}. Les points sont appariés par identifiant et exigent {needed} dans les deux couches. La source a {source}, la cible {target}.</translation></message>
<message><source>Too few points have coordinates to place the network, so the result is in a local frame.</source><translation>Trop peu de points ont des coordonnées pour placer le réseau ; le résultat est dans un repère local.</translation></message>
<message><source>Transformation</source><translation>Transformation</translation></message>
<message><source>Transformed layer</source><translation>Couche transformée</translation></message>
<message><source>Transformed points</source><translation>Points transformés</translation></message>
<message><source>Translation (2)</source><translation>Translation (2)</translation></message>
<message><source>Translation at the centroid</source><translation>Translation au centre de gravité</translation></message>
<message><source>Triangles between the common points, with the deformation in ppm.</source><translation>Triangles entre les points communs, avec la déformation en ppm.</translation></message>
<message><source>Trust</source><translation>Confiance</translation></message>
<message><source>Try it on a point that is known on both sides.</source><translation>Essayez-la sur un point connu des deux côtés.</translation></message>
<message><source>Turn off: {}</source><translation>Désactiver : {}</translation></message>
<message><source>Turn on: {}</source><translation>Activer : {}</translation></message>
<message><source>Turns the files of total stations, levels, GNSS receivers and other adjustment programs into the tables that the adjustment reads. Only points that were keyed in or published become control.</source><translation>Transforme les fichiers de stations totales, de niveaux, de récepteurs GNSS et d'autres programmes de compensation en tables pour la compensation. Seuls les points saisis ou publiés deviennent des points d'appui.</translation></message>
<message><source>Two equally large groups each kept their shape and moved against each other: {first}; and {second}. Include more marks on firm ground, to tell which stayed.</source><translation>Deux groupes de même taille ont chacun gardé leur forme et bougé l'un par rapport à l'autre : {first} ; et {second}. Incluez d'autres repères en terrain stable, pour savoir lequel est resté.</translation></message>
<message><source>Two phases</source><translation>Deux phases</translation></message>
<message><source>Two positions fit the observations of these points equally well, so they are undetermined: {points}. Give rough coordinates, or add an observation.</source><translation>Deux positions conviennent aussi bien aux observations de ces points, qui restent donc indéterminés : {points}. Donnez des coordonnées approchées ou ajoutez une observation.</translation></message>
<message><source>Type</source><translation>Type</translation></message>
<message><source>Typical error (mm)</source><translation>Erreur typique (mm)</translation></message>
<message><source>Typical error after it (mm)</source><translation>Erreur typique ensuite (mm)</translation></message>
<message><source>Typical error of a vertex now</source><translation>Erreur typique d'un sommet maintenant</translation></message>
<message><source>Typical figures are root mean squares of the distance.</source><translation>Les valeurs typiques sont des moyennes quadratiques de la distance.</translation></message>
<message><source>US survey feet</source><translation>Pieds d'arpentage US</translation></message>
<message><source>Uncertainty of the height at 95 %</source><translation>Incertitude de l'altitude à 95 %</translation></message>
<message><source>Uncontrolled observations</source><translation>Observations non contrôlées</translation></message>
<message><source>Undetermined points</source><translation>Points indéterminés</translation></message>
<message><source>Undo</source><translation>Défaire</translation></message>
<message><source>Undo: {}</source><translation>Défaire : {}</translation></message>
<message><source>Unit</source><translation>Unité</translation></message>
<message><source>Unit of observed lengths</source><translation>Unité des longueurs observées</translation></message>
<message><source>Unit of the errors</source><translation>Unité des erreurs</translation></message>
<message><source>Unit of the registered areas</source><translation>Unité des surfaces du registre</translation></message>
<message><source>Unit of the rotations</source><translation>Unité des rotations</translation></message>
<message><source>Unit of the scale</source><translation>Unité de l'échelle</translation></message>
<message><source>Unknowns, conditions, datum defect</source><translation>Inconnues, conditions, défaut de datum</translation></message>
<message><source>Unmatched vertices</source><translation>Sommets non appariés</translation></message>
<message><source>Use meshes, or add common points around: {}.</source><translation>Utilisez les mailles, ou ajoutez des points communs autour de : {}.</translation></message>
<message><source>Usual at most (mm)</source><translation>Maximum usuel (mm)</translation></message>
<message><source>Usual values</source><translation>Valeurs usuelles</translation></message>
<message><source>Value</source><translation>Valeur</translation></message>
<message><source>Verdict</source><translation>Verdict</translation></message>
<message><source>Vertex</source><translation>Sommet</translation></message>
<message><source>Vertices</source><translation>Sommets</translation></message>
<message><source>Vertices that must not move: points on them, lines through them, or polygons around them.</source><translation>Sommets qui ne doivent pas bouger : des points dessus, des lignes qui y passent, ou des polygones autour.</translation></message>
<message><source>Vertices without Z were taken to lie on the ellipsoid. A height of {height:mm} would move them by {shift:mm}.</source><translation>Les sommets sans Z ont été supposés sur l'ellipsoïde. Une altitude de {height:mm} les déplacerait de {shift:mm}.</translation></message>
<message><source>Victoria (2005)</source><translation>Victoria (2005)</translation></message>
<message><source>Victoria (2005), slopes over 10°</source><translation>Victoria (2005), pentes de plus de 10°</translation></message>
<message><source>Victoria's edition of 2005 allows 15 mm + 100 ppm, or 150 ppm on steep slopes.</source><translation>L'édition 2005 du Victoria admet 15 mm + 100 ppm, ou 150 ppm sur de fortes pentes.</translation></message>
<message><source>Warn of lines longer than (m)</source><translation>Signaler les lignes plus longues que (m)</translation></message>
<message><source>Warning</source><translation>Avertissement</translation></message>
<message><source>Warnings</source><translation>Avertissements</translation></message>
<message><source>Weight by the standard deviations</source><translation>Pondérer par les écarts-types</translation></message>
<message><source>Weighted control points</source><translation>Points de rattachement pondérés</translation></message>
<message><source>Well-defined boundary point</source><translation>Point limite défini exactement</translation></message>
<message><source>What is compared with the limit, in mm.</source><translation>Ce qui est comparé à la limite, en mm.</translation></message>
<message><source>What is not trusted is always red.</source><translation>Ce qui n'est pas fiable est toujours rouge.</translation></message>
<message><source>What to do next</source><translation>Que faire ensuite</translation></message>
<message><source>Where a file has both. The controller's coordinates hold its localisation; vectors need the right CRS.</source><translation>Si un fichier a les deux. Les coordonnées du carnet contiennent sa calibration ; les vecteurs exigent le bon SCR.</translation></message>
<message><source>Where either layer has them.</source><translation>Si l'une des couches en a.</translation></message>
<message><source>Where it differs from the instrument's, as on a pole. Default: the same at each end.</source><translation>S'il diffère de celui de l'instrument, comme sur une canne. Par défaut : le même aux deux extrémités.</translation></message>
<message><source>Where it is filled in, it overrides every other limit.</source><translation>Là où il est rempli, il prime toute autre limite.</translation></message>
<message><source>Where the common points belong, with the same columns.</source><translation>Où les points communs doivent tomber, avec les mêmes colonnes.</translation></message>
<message><source>Where the geoid's height varies: turn this on for zenith angles as a levelled instrument measures them. Leave it off for those corrected to the normal of the ellipsoid.</source><translation>Si la hauteur du géoïde varie : activez ceci pour des angles zénithaux tels qu'un instrument calé les mesure. Laissez désactivé pour ceux ramenés à la normale de l'ellipsoïde.</translation></message>
<message><source>Where to survey next</source><translation>Où lever ensuite</translation></message>
<message><source>Which distribution to choose</source><translation>Quelle répartition choisir</translation></message>
<message><source>With all observations the adjustment does not converge, so gross errors were left out.</source><translation>Avec toutes les observations la compensation ne converge pas ; les fautes grossières ont donc été écartées.</translation></message>
<message><source>With areas in the square of the CRS's unit.</source><translation>Avec les surfaces dans le carré de l'unité du SCR.</translation></message>
<message><source>With their own attributes.</source><translation>Avec leurs propres attributs.</translation></message>
<message><source>Without a CRS the Earth is taken as flat, but curvature and refraction reach {size:.1f} standard deviations (observation {row}). Set the CRS and turn the reduction on, unless the zenith angles are corrected already.</source><translation>Sans SCR la Terre est tenue pour plate, mais courbure et réfraction atteignent {size:.1f} écarts-types (observation {row}). Choisissez le SCR et activez la réduction, sauf si les angles zénithaux sont déjà corrigés.</translation></message>
<message><source>Without a measurement</source><translation>Sans mesure</translation></message>
<message><source>Without the exact rows the adjustment does not converge, so there is no first stage.</source><translation>Sans les lignes exactes la compensation ne converge pas ; il n'y a donc pas de première étape.</translation></message>
<message><source>Without this, only the conditions that you give are used.</source><translation>Sans cela, seules les conditions que vous donnez sont utilisées.</translation></message>
<message><source>Work through the warnings below. The layer of findings shows where they are.</source><translation>Traitez les avertissements ci-dessous. La couche des constats montre où ils se trouvent.</translation></message>
<message><source>Working area</source><translation>Zone de travail</translation></message>
<message><source>Worst observations</source><translation>Pires observations</translation></message>
<message><source>Writes adjusted points for an instrument or a CAD program, in the unit of their CRS. Undetermined points are left out.</source><translation>Écrit les points compensés pour un instrument ou un programme de DAO, dans l'unité de leur SCR. Les points indéterminés sont écartés.</translation></message>
<message><source>Writes the network as it is adjusted here, as XML input for gama-local, for a second opinion. The file is in metres and gon, with x to the north. Gama has no exact rows, chainages or offsets.</source><translation>Écrit le réseau tel qu'il est compensé ici, comme entrée XML de gama-local, pour un second avis. Le fichier est en mètres et en gon, avec x vers le nord. Gama n'a ni lignes exactes, ni abscisses, ni ordonnées.</translation></message>
<message><source>XML cannot hold the control characters in these ids: {names}. Rename them.</source><translation>XML ne peut pas contenir les caractères de contrôle de ces numéros : {names}. Renommez-les.</translation></message>
<message><source>XML input for gama-local.</source><translation>Entrée XML pour gama-local.</translation></message>
<message><source>Your office's own rule, as a JSON file. It takes the place of the standard.</source><translation>La règle propre à votre bureau, en fichier JSON. Elle remplace la norme.</translation></message>
<message><source>Your own layout. Its map, legend and labels with the ids title, verdict and facts are filled.</source><translation>Votre propre mise en page. Sa carte, sa légende et ses étiquettes d'identifiants title, verdict et facts sont remplies.</translation></message>
<message><source>Zenith angles are from the plumb line</source><translation>Les angles zénithaux partent de la verticale</translation></message>
<message><source>Zenith angles were taken from the normal of the ellipsoid. If they were measured from the plumb line and not corrected, height differences are off by up to {shift:mm}: then turn on 'Zenith angles are from the plumb line'.</source><translation>Les angles zénithaux ont été comptés depuis la normale de l'ellipsoïde. S'ils ont été mesurés depuis la verticale sans correction, les dénivelées sont fausses de {shift:mm} au plus : activez alors « Les angles zénithaux partent de la verticale ».</translation></message>
<message><source>Zone field</source><translation>Champ des zones</translation></message>
<message><source>Zones</source><translation>Zones</translation></message>
<message><source>a at the confidence level (mm)</source><translation>a au niveau de confiance (mm)</translation></message>
<message><source>a bearing exceeds a right angle</source><translation>un relèvement dépasse l'angle droit</translation></message>
<message><source>a constant of the prism or the distance meter was not applied</source><translation>une constante du prisme ou du distancemètre n'a pas été appliquée</translation></message>
<message><source>a coordinate is missing</source><translation>il manque une coordonnée</translation></message>
<message><source>a distance and an sd must be above 0. Correct the cell, or empty it</source><translation>une distance et un écart-type doivent dépasser 0. Corrigez la cellule, ou videz-la</translation></message>
<message><source>a face-two reading: it is off by {half}</source><translation>une lecture en position II : fausse de {half}</translation></message>
<message><source>a face-two reading: the zenith angle counts from the other side</source><translation>une lecture en position II : l'angle zénithal compte de l'autre côté</translation></message>
<message><source>a negative distance</source><translation>une distance négative</translation></message>
<message><source>a posteriori, by sigma0</source><translation>a posteriori, par sigma0</translation></message>
<message><source>a priori, as the standard deviations say</source><translation>a priori, selon les écarts-types</translation></message>
<message><source>a resection that gave no station</source><translation>une station libre sans résultat</translation></message>
<message><source>a reversed bearing: it is off by {half}</source><translation>un gisement inversé : faux de {half}</translation></message>
<message><source>a right angle or a straight line needs three vertices or more, and a parallel four: one side, then the other. Draw it again</source><translation>un angle droit ou un alignement demande au moins trois sommets, et une parallèle quatre : un côté, puis l'autre. Redessinez-la</translation></message>
<message><source>a second set-up on {point}: the directions {rows} are turned by {size} against the others</source><translation>une deuxième mise en station en {point} : les directions {rows} sont tournées de {size} par rapport aux autres</translation></message>
<message><source>a second vertex is almost as near</source><translation>un second sommet est presque aussi proche</translation></message>
<message><source>a sight is a line of two vertices, and this one has more. Split it with 'Explode lines'</source><translation>une visée est une ligne à deux sommets, et celle-ci en a plus. Divisez-la avec 'Exploser des lignes'</translation></message>
<message><source>a sight to the station itself</source><translation>une visée vers la station elle-même</translation></message>
<message><source>a staff reading without its backsight or foresight</source><translation>une lecture de mire sans sa visée arrière ou avant</translation></message>
<message><source>a standard deviation is below 0, or the correlation beyond -1 to 1. Correct it</source><translation>un écart-type est inférieur à 0, ou la corrélation sort de -1 à 1. Corrigez cela</translation></message>
<message><source>a standard deviation is below 0. Correct it</source><translation>un écart-type est inférieur à 0. Corrigez-le</translation></message>
<message><source>a unit is none of the LandXML schema</source><translation>une unité n'appartient pas au schéma LandXML</translation></message>
<message><source>a value is missing or impossible</source><translation>une valeur manque ou est impossible</translation></message>
<message><source>a wrong pointing, left out of the mean</source><translation>un pointé faux, exclu de la moyenne</translation></message>
<message><source>acres</source><translation>acres</translation></message>
<message><source>adjusted point</source><translation>point compensé</translation></message>
<message><source>agrees, within {} sd</source><translation>concorde, à {} écart-type près</translation></message>
<message><source>all distances</source><translation>toutes les distances</translation></message>
<message><source>all observations</source><translation>toutes les observations</translation></message>
<message><source>all zenith angles are off by about {size}</source><translation>tous les angles zénithaux sont faux d'environ {size}</translation></message>
<message><source>an angle is missing on this route</source><translation>il manque un angle sur ce parcours</translation></message>
<message><source>an azimuth mark: it orients its station, and has no position</source><translation>un repère d'azimut : il oriente sa station et n'a pas de position</translation></message>
<message><source>an ellipse needs ell_a, ell_b (neither below 0) and ell_az. Complete it</source><translation>une ellipse demande ell_a, ell_b (non négatifs) et ell_az. Complétez-la</translation></message>
<message><source>an impossible zenith angle</source><translation>un angle zénithal impossible</translation></message>
<message><source>an offset could not be applied</source><translation>un excentrement n'a pas pu être appliqué</translation></message>
<message><source>and {} more</source><translation>et {} autres</translation></message>
<message><source>ares</source><translation>ares</translation></message>
<message><source>azimuth mark</source><translation>repère d'azimut</translation></message>
<message><source>azimuths or vectors count from true north</source><translation>gisements ou vecteurs partent du nord géographique</translation></message>
<message><source>boundary</source><translation>limite</translation></message>
<message><source>by chance</source><translation>par hasard</translation></message>
<message><source>cannot be told apart from: {others:clauses}</source><translation>ne se distingue pas de : {others:clauses}</translation></message>
<message><source>centimetres</source><translation>centimètres</translation></message>
<message><source>check only</source><translation>contrôle seulement</translation></message>
<message><source>check point</source><translation>point de contrôle</translation></message>
<message><source>checked</source><translation>contrôlée</translation></message>
<message><source>common point</source><translation>point commun</translation></message>
<message><source>condition on a figure</source><translation>condition sur une figure</translation></message>
<message><source>constant error: {distances} are about {size:mm} {sense}</source><translation>erreur constante : {distances} sont {sense} d'environ {size:mm}</translation></message>
<message><source>control point</source><translation>point de rattachement</translation></message>
<message><source>control point {point} seems to have moved, by about {size:mm}</source><translation>le point fixe {point} semble avoir bougé d'environ {size:mm}</translation></message>
<message><source>datum point</source><translation>point du datum</translation></message>
<message><source>default</source><translation>par défaut</translation></message>
<message><source>degrees</source><translation>degrés</translation></message>
<message><source>derived</source><translation>dérivée</translation></message>
<message><source>differs from the register</source><translation>diffère du registre</translation></message>
<message><source>differs, by {} sd</source><translation>diffère de {} écarts-types</translation></message>
<message><source>doubtful</source><translation>douteux</translation></message>
<message><source>each instrument needs a name of its own. Correct it</source><translation>chaque instrument doit avoir son propre nom. Corrigez-le</translation></message>
<message><source>east and north</source><translation>est et nord</translation></message>
<message><source>east, north and height</source><translation>est, nord et altitude</translation></message>
<message><source>ellipse, magnified {} times</source><translation>ellipse, agrandie {} fois</translation></message>
<message><source>exact condition</source><translation>condition exacte</translation></message>
<message><source>expected</source><translation>attendu</translation></message>
<message><source>fail</source><translation>non conforme</translation></message>
<message><source>failed</source><translation>échoué</translation></message>
<message><source>fault</source><translation>faute</translation></message>
<message><source>feet</source><translation>pieds</translation></message>
<message><source>field observations</source><translation>observations de terrain</translation></message>
<message><source>fix a height</source><translation>fixez une altitude</translation></message>
<message><source>fix a point</source><translation>fixez un point</translation></message>
<message><source>fix a second point or add a distance</source><translation>fixez un deuxième point ou ajoutez une distance</translation></message>
<message><source>fix a second point or add an azimuth</source><translation>fixez un deuxième point ou ajoutez un gisement</translation></message>
<message><source>fix three heights or add zenith angles</source><translation>fixez trois altitudes ou ajoutez des angles zénithaux</translation></message>
<message><source>fixed point</source><translation>point fixe</translation></message>
<message><source>folded</source><translation>replié</translation></message>
<message><source>follows from other exact rows or from fixed points</source><translation>découle d'autres lignes exactes ou de points fixes</translation></message>
<message><source>given up</source><translation>abandonné</translation></message>
<message><source>gon</source><translation>grades</translation></message>
<message><source>hectares</source><translation>hectares</translation></message>
<message><source>height</source><translation>altitude</translation></message>
<message><source>held fixed, so this run says nothing of its precision</source><translation>tenu fixe, ce calcul ne dit donc rien de sa précision</translation></message>
<message><source>in column {header}, {cause}</source><translation>dans la colonne {header}, {cause}</translation></message>
<message><source>in the source</source><translation>dans la source</translation></message>
<message><source>in the target</source><translation>dans la cible</translation></message>
<message><source>instrument height</source><translation>hauteur d'instrument</translation></message>
<message><source>involves a point or an orientation that is undetermined</source><translation>concerne un point ou une orientation indéterminés</translation></message>
<message><source>involves a point that is undetermined</source><translation>concerne un point indéterminé</translation></message>
<message><source>it has no partner in the layer</source><translation>pas d'homologue dans la couche</translation></message>
<message><source>it has no precision figure</source><translation>pas d'indication de précision</translation></message>
<message><source>it has no reliability figure</source><translation>pas d'indication de fiabilité</translation></message>
<message><source>it holds {count} networks, where gama-local takes one</source><translation>il contient {count} réseaux, alors que gama-local en prend un seul</translation></message>
<message><source>it is not clear which limit applies. Give each its own class or level, and give those to all or none</source><translation>on ne sait pas quelle tolérance s'applique. Donnez à chacune sa classe ou son niveau, à toutes ou à aucune</translation></message>
<message><source>it is said to be the same as both {first} and {second}. Keep one in the column same_as</source><translation>le point est dit identique à la fois à {first} et à {second}. N'en gardez qu'un dans la colonne same_as</translation></message>
<message><source>it rests on an observation that nothing checks</source><translation>repose sur une observation non contrôlée</translation></message>
<message><source>its bearing is {degrees:.2f}° off</source><translation>son gisement s'écarte de {degrees:.2f}°</translation></message>
<message><source>its content cannot be read</source><translation>son contenu est illisible</translation></message>
<message><source>its dim, band and {entries} entries do not fit the {size} observations before it</source><translation>dim, band et les {entries} valeurs ne correspondent pas aux {size} observations qui précèdent</translation></message>
<message><source>its length is {gap:mm} off</source><translation>sa longueur s'écarte de {gap:mm}</translation></message>
<message><source>its run failed a test, so its precision figure does not hold</source><translation>son calcul a échoué à un test, sa précision ne vaut donc pas</translation></message>
<message><source>its value is off</source><translation>sa valeur s'écarte</translation></message>
<message><source>kept</source><translation>conservé</translation></message>
<message><source>latitude and longitude need a CRS</source><translation>la latitude et la longitude exigent un SCR</translation></message>
<message><source>left out</source><translation>écarté</translation></message>
<message><source>likely a blunder; it also strains the rows around it</source><translation>probablement une faute ; elle pèse aussi sur les lignes voisines</translation></message>
<message><source>limit</source><translation>limite</translation></message>
<message><source>line {line} ({cause})</source><translation>ligne {line} ({cause})</translation></message>
<message><source>line {number}</source><translation>ligne {number}</translation></message>
<message><source>lines {numbers}</source><translation>lignes {numbers}</translation></message>
<message><source>links</source><translation>chaînons</translation></message>
<message><source>matched</source><translation>apparié</translation></message>
<message><source>matched to a surveyed point</source><translation>apparié à un point levé</translation></message>
<message><source>millimetres</source><translation>millimètres</translation></message>
<message><source>moved</source><translation>déplacé</translation></message>
<message><source>new point</source><translation>point nouveau</translation></message>
<message><source>no</source><translation>non</translation></message>
<message><source>no figure</source><translation>sans valeur</translation></message>
<message><source>no limit applies to it</source><translation>aucune tolérance ne s'applique</translation></message>
<message><source>no observation has the id '{name}'. Correct it</source><translation>aucune observation n'a l'identifiant '{name}'. Corrigez-le</translation></message>
<message><source>no observation in use</source><translation>aucune observation utilisée</translation></message>
<message><source>no point, or nothing measured</source><translation>pas de point, ou rien de mesuré</translation></message>
<message><source>no vertex</source><translation>pas un sommet</translation></message>
<message><source>none</source><translation>aucun</translation></message>
<message><source>not checked in every direction</source><translation>pas contrôlé dans toutes les directions</translation></message>
<message><source>not compared</source><translation>non comparé</translation></message>
<message><source>not compared: see the warnings</source><translation>non comparé : voir les avertissements</translation></message>
<message><source>not on vertices</source><translation>pas sur des sommets</translation></message>
<message><source>not precise enough</source><translation>pas assez précis</translation></message>
<message><source>not recorded</source><translation>non enregistré</translation></message>
<message><source>not reliable enough</source><translation>pas assez fiable</translation></message>
<message><source>not set</source><translation>non défini</translation></message>
<message><source>not testable</source><translation>non vérifiable</translation></message>
<message><source>not trusted</source><translation>non fiable</translation></message>
<message><source>nothing checks this condition</source><translation>rien ne contrôle cette condition</translation></message>
<message><source>observation</source><translation>observation</translation></message>
<message><source>on the ellipsoid</source><translation>sur l'ellipsoïde</translation></message>
<message><source>on the ground</source><translation>au sol</translation></message>
<message><source>only in the first survey</source><translation>seulement dans le premier levé</translation></message>
<message><source>only in the second survey</source><translation>seulement dans le second levé</translation></message>
<message><source>only nearly so</source><translation>seulement presque</translation></message>
<message><source>only the exact rows determine it, so it has no first stage</source><translation>seules les lignes exactes le déterminent ; il n'a pas de première étape</translation></message>
<message><source>outside the common points</source><translation>hors des points communs</translation></message>
<message><source>over 1000 ppm</source><translation>plus de 1000 ppm</translation></message>
<message><source>over the threshold that only a few may exceed</source><translation>au-delà du seuil que seuls quelques-uns peuvent dépasser</translation></message>
<message><source>p/P after</source><translation>p/P après</translation></message>
<message><source>p/P before</source><translation>p/P avant</translation></message>
<message><source>packed DDD.MMSS</source><translation>DDD.MMSS compactés</translation></message>
<message><source>parallel</source><translation>parallèle</translation></message>
<message><source>parcel, with its area ± sd</source><translation>parcelle, avec sa surface ± σ</translation></message>
<message><source>pass</source><translation>conforme</translation></message>
<message><source>pass, over 75 % of the limit</source><translation>conforme, plus de 75 % de la limite</translation></message>
<message><source>pass, up to 75 % of the limit</source><translation>conforme, jusqu'à 75 % de la limite</translation></message>
<message><source>passed</source><translation>réussi</translation></message>
<message><source>position</source><translation>position</translation></message>
<message><source>precise enough, but it rests on an observation that nothing checks</source><translation>assez précis, mais repose sur une observation non contrôlée</translation></message>
<message><source>precision unknown</source><translation>précision inconnue</translation></message>
<message><source>projected coordinates</source><translation>coordonnées projetées</translation></message>
<message><source>pyproj is missing, so it was not checked whether the observations need reducing to the grid.</source><translation>pyproj manque ; il n'a donc pas été vérifié si les observations sont à réduire à la projection.</translation></message>
<message><source>r is the share of an error that shows in the row's own residual: 0 is unchecked, above 0.3 is good. Blunder is by how much the value seems too large; detectable is the least error that the test would find.</source><translation>r est la part d'une erreur qui apparaît dans le résidu de la ligne : 0 signifie non contrôlé, plus de 0,3 est bon. La faute indique de combien la valeur semble trop grande ; détectable est la plus petite faute que le test trouverait.</translation></message>
<message><source>recorded bearings</source><translation>gisements d'archives</translation></message>
<message><source>recorded lengths</source><translation>longueurs d'archives</translation></message>
<message><source>removed</source><translation>éliminée</translation></message>
<message><source>residual</source><translation>résidu</translation></message>
<message><source>residual, magnified {} times</source><translation>résidu, agrandi {} fois</translation></message>
<message><source>rests on an observation that nothing checks</source><translation>repose sur une observation que rien ne contrôle</translation></message>
<message><source>right angle</source><translation>angle droit</translation></message>
<message><source>rotation</source><translation>rotation</translation></message>
<message><source>row {number}</source><translation>enregistrement {number}</translation></message>
<message><source>row {}</source><translation>ligne {}</translation></message>
<message><source>rows {numbers}</source><translation>enregistrements {numbers}</translation></message>
<message><source>scale</source><translation>échelle</translation></message>
<message><source>scale error: {distances} are about {size:ppm} {sense}</source><translation>erreur d'échelle : {distances} sont {sense} d'environ {size:ppm}</translation></message>
<message><source>sd</source><translation>é.-t.</translation></message>
<message><source>sd after</source><translation>é.-t. après</translation></message>
<message><source>sd before</source><translation>é.-t. avant</translation></message>
<message><source>sd of Δ height (mm)</source><translation>σ de Δ altitude (mm)</translation></message>
<message><source>sd that the data shows</source><translation>é.-t. d'après les données</translation></message>
<message><source>selected features only</source><translation>entités sélectionnées seulement</translation></message>
<message><source>several observations have the id '{name}'. Correct it</source><translation>plusieurs observations ont l'identifiant '{name}'. Corrigez-le</translation></message>
<message><source>shift</source><translation>déplacement</translation></message>
<message><source>shift, magnified {} times</source><translation>déplacement, agrandi {} fois</translation></message>
<message><source>square feet</source><translation>pieds carrés</translation></message>
<message><source>square kilometres</source><translation>kilomètres carrés</translation></message>
<message><source>square metres</source><translation>mètres carrés</translation></message>
<message><source>stable</source><translation>stable</translation></message>
<message><source>straight line</source><translation>alignement</translation></message>
<message><source>strained</source><translation>sous tension</translation></message>
<message><source>strained, or suspect by chance</source><translation>sous tension, ou suspecte par hasard</translation></message>
<message><source>suspect</source><translation>suspect</translation></message>
<message><source>suspect or removed</source><translation>suspect ou éliminé</translation></message>
<message><source>suspect, removed or check</source><translation>suspect, écarté ou contrôle</translation></message>
<message><source>target height</source><translation>hauteur de cible</translation></message>
<message><source>the Earth's curvature is not allowed for</source><translation>la courbure terrestre n'est pas prise en compte</translation></message>
<message><source>the GNSS solution had no fixed ambiguities</source><translation>la solution GNSS n'avait pas d'ambiguïtés fixées</translation></message>
<message><source>the angular misclosure exceeds its limit</source><translation>la fermeture angulaire dépasse sa limite</translation></message>
<message><source>the arc has no radius. Give one, negative for a curve to the left</source><translation>l'arc n'a pas de rayon. Donnez-en un, négatif pour une courbe à gauche</translation></message>
<message><source>the area of the CRS</source><translation>le domaine du SCR</translation></message>
<message><source>the attribute {name} is missing</source><translation>l'attribut {name} manque</translation></message>
<message><source>the bearing '{text}' exceeds a right angle. Correct it</source><translation>le gisement '{text}' dépasse un angle droit. Corrigez-le</translation></message>
<message><source>the column same_as leads in a circle. Empty it at the name that shall count</source><translation>la colonne same_as tourne en rond. Videz-la pour le nom qui doit compter</translation></message>
<message><source>the course has no bearing. Give one; for a curve that of its chord</source><translation>le côté n'a pas de gisement. Donnez-en un ; pour une courbe, celui de sa corde</translation></message>
<message><source>the course has no distance above 0. Give one, or an arc with its radius</source><translation>le côté n'a pas de distance supérieure à 0. Donnez-en une, ou un arc avec son rayon</translation></message>
<message><source>the covariance in column {header} needs both standard deviations, and must be smaller than their product. Check them and their units</source><translation>la covariance de la colonne {header} demande les deux écarts-types et doit être inférieure à leur produit. Vérifiez-les, ainsi que leurs unités</translation></message>
<message><source>the covariance in {header} exceeds the product of sd_east and sd_north. Give it in the square of their unit</source><translation>la covariance dans {header} dépasse le produit de sd_east et sd_north. Donnez-la dans le carré de leur unité</translation></message>
<message><source>the covariances are impossible</source><translation>les covariances sont impossibles</translation></message>
<message><source>the difference exceeds the limit</source><translation>l'écart dépasse la limite</translation></message>
<message><source>the distance is not the chord of this arc and radius. Correct one of them, or leave the distance empty</source><translation>la distance n'est pas la corde de cet arc et de ce rayon. Corrigez l'un d'eux, ou laissez la distance vide</translation></message>
<message><source>the distances from {point} are about {size:mm} {sense}</source><translation>les distances depuis {point} sont {sense} d'environ {size:mm}</translation></message>
<message><source>the distances of the group {group}</source><translation>les distances du groupe {group}</translation></message>
<message><source>the element Units is missing</source><translation>l'élément Units manque</translation></message>
<message><source>the entry '{entry}' is missing or empty. Add it</source><translation>l'entrée '{entry}' manque ou est vide. Ajoutez-la</translation></message>
<message><source>the entry '{entry}' is not known here. Use one of: {words}</source><translation>l'entrée '{entry}' est inconnue ici. Entrées possibles : {words}</translation></message>
<message><source>the entry '{name}' is missing or cannot be used</source><translation>l'entrée '{name}' manque ou est inutilisable</translation></message>
<message><source>the exact rows {rows}</source><translation>les lignes exactes {rows}</translation></message>
<message><source>the file's name</source><translation>le nom du fichier</translation></message>
<message><source>the fixed point {name} is given again with other coordinates</source><translation>le point fixe {name} revient avec d'autres coordonnées</translation></message>
<message><source>the fixed points or other exact rows</source><translation>les points fixes ou d'autres lignes exactes</translation></message>
<message><source>the geoid's height is missing</source><translation>la hauteur du géoïde manque</translation></message>
<message><source>the geometry</source><translation>la géométrie</translation></message>
<message><source>the ids {named} and {meant} seem exchanged</source><translation>les numéros {named} et {meant} semblent permutés</translation></message>
<message><source>the instrument height at {point} seems to be {fitting:.3f} in place of {booked:.3f}</source><translation>la hauteur d'instrument en {point} semble être {fitting:.3f} au lieu de {booked:.3f}</translation></message>
<message><source>the instrument seems to have stood about {size:mm} beside {point}</source><translation>l'instrument semble avoir été à environ {size:mm} de {point}</translation></message>
<message><source>the line does not join a vertex and a surveyed point, within {snap:mm}. Snap its ends</source><translation>la ligne ne relie pas un sommet et un point levé, à {snap:mm} près. Accrochez ses extrémités</translation></message>
<message><source>the line leaves the vertices by more than {snap:mm}. Snap it to the map as it was digitised</source><translation>la ligne s'écarte des sommets de plus de {snap:mm}. Accrochez-la au plan tel qu'il a été numérisé</translation></message>
<message><source>the line's {meaning} is not clearly at one point. Snap its end to the point</source><translation>l'extrémité {meaning} de la ligne n'est pas clairement sur un point. Accrochez-la au point</translation></message>
<message><source>the misclosure exceeds its limit</source><translation>l'écart de fermeture dépasse sa limite</translation></message>
<message><source>the observations around each point, with a margin of 4 %</source><translation>les observations autour de chaque point, avec une marge de 4 %</translation></message>
<message><source>the observations contradict this condition</source><translation>les observations contredisent cette condition</translation></message>
<message><source>the observations do not determine its height</source><translation>les observations ne déterminent pas son altitude</translation></message>
<message><source>the observations do not determine its position</source><translation>les observations ne déterminent pas sa position</translation></message>
<message><source>the observations seem to be reduced twice</source><translation>les observations semblent réduites deux fois</translation></message>
<message><source>the parcel's point {name} has no coordinates</source><translation>le point {name} de la parcelle n'a pas de coordonnées</translation></message>
<message><source>the point has no id. Give it one, or delete the row</source><translation>le point n'a pas d'identifiant. Donnez-lui-en un, ou supprimez la ligne</translation></message>
<message><source>the point is undetermined</source><translation>le point est indéterminé</translation></message>
<message><source>the pointings to this target disagree</source><translation>les pointés vers cette cible se contredisent</translation></message>
<message><source>the radius is too small for this chord or arc. Correct one of them</source><translation>le rayon est trop petit pour cette corde ou cet arc. Corrigez l'un d'eux</translation></message>
<message><source>the reduction lacks the site's height</source><translation>il manque à la réduction l'altitude du site</translation></message>
<message><source>the reduction to the grid is missing</source><translation>la réduction à la projection manque</translation></message>
<message><source>the section's length in column {header} is below 0. Correct it</source><translation>la longueur du tronçon dans la colonne {header} est négative. Corrigez-la</translation></message>
<message><source>the station is held at the instrument's own result</source><translation>la station est tenue au résultat de l'instrument</translation></message>
<message><source>the unknown record '{record}'</source><translation>l'enregistrement inconnu '{record}'</translation></message>
<message><source>the unknown set-up '{name}'</source><translation>la mise en station inconnue '{name}'</translation></message>
<message><source>the unknown unit '{unit}'</source><translation>l'unité inconnue '{unit}'</translation></message>
<message><source>the value fits with the opposite sign</source><translation>la valeur convient avec le signe opposé</translation></message>
<message><source>the vector runs the other way: exchange its station and target</source><translation>le vecteur va dans l'autre sens : échangez sa station et son point visé</translation></message>
<message><source>their range, which is Swiss</source><translation>leur plage de valeurs, qui est suisse</translation></message>
<message><source>this id also names another vertex. Rename one</source><translation>cet identifiant désigne aussi un autre sommet. Renommez-en un</translation></message>
<message><source>this id is also in {at}, with other coordinates, role or errors. Rename or delete one</source><translation>cet identifiant figure aussi ailleurs ({at}), avec d'autres coordonnées, un autre rôle ou d'autres erreurs. Renommez ou supprimez l'un des deux</translation></message>
<message><source>this point is also forced onto another vertex. Switch one of the two off</source><translation>ce point est aussi imposé sur un autre sommet. Désactivez l'un des deux</translation></message>
<message><source>tilt</source><translation>inclinaison</translation></message>
<message><source>too little redundancy to tell</source><translation>trop peu de redondance pour conclure</translation></message>
<message><source>too long</source><translation>trop longues</translation></message>
<message><source>too short</source><translation>trop courtes</translation></message>
<message><source>transformed point</source><translation>point transformé</translation></message>
<message><source>transposed digits: {fitting} fits in place of {booked}</source><translation>chiffres inversés : {fitting} convient au lieu de {booked}</translation></message>
<message><source>trusted</source><translation>fiable</translation></message>
<message><source>unchecked</source><translation>non contrôlé</translation></message>
<message><source>unchecked point</source><translation>point non contrôlé</translation></message>
<message><source>unconfirmed</source><translation>non confirmé</translation></message>
<message><source>uncontrolled</source><translation>non contrôlée</translation></message>
<message><source>undetermined</source><translation>indéterminé</translation></message>
<message><source>undetermined point</source><translation>point indéterminé</translation></message>
<message><source>unused</source><translation>non utilisée</translation></message>
<message><source>up to 100 ppm</source><translation>jusqu'à 100 ppm</translation></message>
<message><source>v is the measured minus the computed length. Sporrer's check finds it from the factors: f = φ² + ψ² − 1.</source><translation>v est la longueur mesurée moins la longueur calculée. Le contrôle de Sporrer la tire des facteurs : f = φ² + ψ² − 1.</translation></message>
<message><source>warning</source><translation>avertissement</translation></message>
<message><source>weighted control point</source><translation>point de rattachement pondéré</translation></message>
<message><source>with unsaved edits</source><translation>avec des modifications non enregistrées</translation></message>
<message><source>without a backsight, only the distance between its ends is checked</source><translation>sans visée d'orientation, seule la distance entre ses extrémités est contrôlée</translation></message>
<message><source>without a match</source><translation>sans homologue</translation></message>
<message><source>wrong antenna height: {fitting:.3f} at the target fits in place of {booked:.3f}, or the station's is off the other way</source><translation>hauteur d'antenne erronée : {fitting:.3f} convient au point visé au lieu de {booked:.3f}, ou celle de la station est fausse en sens inverse</translation></message>
<message><source>wrong target height: {fitting:.3f} fits in place of {booked:.3f}</source><translation>hauteur de cible erronée : {fitting:.3f} convient au lieu de {booked:.3f}</translation></message>
<message><source>wrong target id: the value fits point {meant}</source><translation>numéro de cible erroné : la valeur convient au point {meant}</translation></message>
<message><source>yards</source><translation>yards</translation></message>
<message><source>yes</source><translation>oui</translation></message>
<message><source>{assumption} That can move points by up to {shift:mm}.</source><translation>{assumption} Cela peut déplacer des points jusqu'à {shift:mm}.</translation></message>
<message><source>{cause}. Choose another layer or file.</source><translation>{cause}. Choisissez une autre couche ou un autre fichier.</translation></message>
<message><source>{clauses:clauses}</source><translation>{clauses:clauses}</translation></message>
<message><source>{count:,} levelling loops close within {gap:mm}.</source><translation>{count:,} boucles de nivellement ferment à {gap:mm} près.</translation></message>
<message><source>{count:,} observations are correlated with each other; the limit is {limit:,}.</source><translation>{count:,} observations sont corrélées entre elles ; la limite est de {limit:,}.</translation></message>
<message><source>{count:,} observations give no sd and take it from the instrument model.</source><translation>{count:,} observations n'ont pas de sd et le reçoivent du modèle de l'instrument.</translation></message>
<message><source>{count:,} of the {total:,} {what} do not fit. Check their unit, their sd and the vertices that they join.</source><translation>{count:,} des {total:,} {what} ne concordent pas. Vérifiez leur unité, leur écart-type et les sommets reliés.</translation></message>
<message><source>{count:,} of {total:,} matched points lie on their vertices more exactly than their own errors allow. The map was fitted to them before, so they cannot tell how good the rest of it is. Use the map as it was digitised, or other points.</source><translation>{count:,} des {total:,} points appariés tombent sur leurs sommets plus exactement que leurs propres erreurs ne le permettent. Le plan a déjà été calé sur eux ; ils ne peuvent donc pas dire ce que vaut le reste. Utilisez le plan tel qu'il a été numérisé, ou d'autres points.</translation></message>
<message><source>{count:,} points are drawn in a local frame, because no control places them. The adjustment does not use these coordinates.</source><translation>{count:,} points sont dessinés dans un repère local, car aucun point d'appui ne les situe. La compensation n'utilise pas ces coordonnées.</translation></message>
<message><source>{count:,} surveyed points give no sd and take {sd:mm}.</source><translation>{count:,} points levés ne donnent pas d'écart-type et reçoivent {sd:mm}.</translation></message>
<message><source>{count:,} vertices lie in no sheet. Together they count as one more.</source><translation>{count:,} sommets ne sont dans aucune feuille. Ensemble, ils en forment une de plus.</translation></message>
<message><source>{count:,} vertices match no determined point within {tolerance:mm}, so these parcels have no sd_area: {points}. Survey them, or raise the tolerance.</source><translation>{count:,} sommets ne correspondent à aucun point déterminé à {tolerance:mm} près ; ces parcelles n'ont donc pas de sd_area : {points}. Levez-les, ou augmentez la tolérance.</translation></message>
<message><source>{count:,} vertices were added to edges on which a neighbour has one, so that no gap opens.</source><translation>{count:,} sommets ont été ajoutés à des côtés sur lesquels un voisin en a un, afin qu'aucun vide ne s'ouvre.</translation></message>
<message><source>{count} of {total} conditions do not close. Check the observations that are in most of them: {rows}.</source><translation>{count} conditions sur {total} ne ferment pas. Vérifiez les observations qui figurent dans la plupart : {rows}.</translation></message>
<message><source>{file} cannot take several tables, because its path has an apostrophe. Give the output {name} a file of its own.</source><translation>{file} ne peut pas recevoir plusieurs tables, car son chemin contient une apostrophe. Donnez à la sortie {name} son propre fichier.</translation></message>
<message><source>{file} declares an XML entity, which is refused for safety. Write its text out in place.</source><translation>{file} déclare une entité XML, ce qui est refusé par sécurité. Écrivez son texte à sa place.</translation></message>
<message><source>{file} does not state its angle unit, and this one was assumed: {unit}. Check an angle, or add label 23.</source><translation>{file} n'indique pas son unité d'angle ; celle-ci a été supposée : {unit}. Vérifiez un angle, ou ajoutez le label 23.</translation></message>
<message><source>{file} does not state its angle unit. Its stored coordinates show it: {unit}.</source><translation>{file} n'indique pas son unité d'angle. Ses coordonnées enregistrées la révèlent : {unit}.</translation></message>
<message><source>{file} does not state its units, so metres and degrees, minutes and seconds were assumed. Check a distance and an angle.</source><translation>{file} n'indique pas ses unités ; les mètres et les degrés, minutes et secondes ont été supposés. Vérifiez une distance et un angle.</translation></message>
<message><source>{file} does not state its units, so that of the CRS (else metres) was assumed, and north before east unless it says otherwise. Add .UNITS and .ORDER, or import the .snproj file.</source><translation>{file} n'indique pas ses unités ; celle du SCR (sinon le mètre) a été supposée, et le nord avant l'est sauf mention contraire. Ajoutez .UNITS et .ORDER, ou importez le fichier .snproj.</translation></message>
<message><source>{file} gives these points more than one set of coordinates; the last was taken: {points}.</source><translation>{file} donne plusieurs jeux de coordonnées à ces points ; le dernier a été retenu : {points}.</translation></message>
<message><source>{file} has GNSS vectors too. The controller's coordinates were taken; turn on 'GNSS vectors instead of coordinates' to adjust the vectors.</source><translation>{file} contient aussi des vecteurs GNSS. Les coordonnées du carnet ont été prises ; activez 'Vecteurs GNSS au lieu des coordonnées' pour compenser les vecteurs.</translation></message>
<message><source>{file} has heights above a geoid, or another datum. Write the solution in WGS84 with ellipsoidal heights, or as X/Y/Z.</source><translation>{file} a des altitudes au-dessus d'un géoïde, ou un autre datum. Écrivez la solution en WGS84 avec des hauteurs ellipsoïdales, ou en X/Y/Z.</translation></message>
<message><source>{file} has no word 87, so target heights were taken from code blocks 2 (word 44) and 3 (word 42).</source><translation>{file} n'a pas de mot 87 ; les hauteurs de cible viennent donc des blocs de code 2 (mot 44) et 3 (mot 42).</translation></message>
<message><source>{file} has several sheets that could be {name}: {sheets}. Add the right one to the project, and choose that layer.</source><translation>{file} a plusieurs feuilles qui pourraient être {name} : {sheets}. Ajoutez la bonne au projet, et choisissez cette couche.</translation></message>
<message><source>{file} holds only some axes of {points}, which cannot be kept. The point is new; give it a role in the table.</source><translation>{file} ne fixe que certains axes de {points}, ce qui ne peut pas être repris. Le point est nouveau ; donnez-lui un rôle dans la table.</translation></message>
<message><source>{file} holds the scale factor {factor}, which its measured distances lack. Turn on the reduction to the grid when you adjust, or estimate a scale.</source><translation>{file} contient le facteur d'échelle {factor}, absent de ses distances mesurées. Activez la réduction à la projection lors de la compensation, ou estimez une échelle.</translation></message>
<message><source>{file} includes itself, or its files nest too deep. Remove that .INCLUDE.</source><translation>{file} s'inclut lui-même, ou ses fichiers s'imbriquent trop. Supprimez cet .INCLUDE.</translation></message>
<message><source>{file} is XML with the root &lt;{tag}&gt;, which is no survey format. The known ones are {formats}.</source><translation>{file} est du XML de racine &lt;{tag}&gt;, ce qui n'est pas un format de levé. Sont connus : {formats}.</translation></message>
<message><source>{file} is in another foot than the CRS, so its coordinates change by 2 ppm of their size. Check the CRS and the unit of the job.</source><translation>{file} est dans un autre pied que le SCR ; ses coordonnées changent donc de 2 ppm de leur valeur. Vérifiez le SCR et l'unité du chantier.</translation></message>
<message><source>{file} is no station or measurement file of DNA version 3. Export it from DynAdjust again.</source><translation>{file} n'est pas un fichier de stations ou de mesures DNA version 3. Exportez-le à nouveau de DynAdjust.</translation></message>
<message><source>{file} is the track of a moving receiver, not one point. Process each occupation by itself, in static mode.</source><translation>{file} est la trace d'un récepteur en mouvement, pas un point. Traitez chaque occupation séparément, en mode statique.</translation></message>
<message><source>{file} mixes reference frames: {frames}. They are not transformed, which can cost millimetres in vectors and metres in positions. Bring them into the frame of the CRS first.</source><translation>{file} mélange des cadres de référence : {frames}. Ils ne sont pas transformés, ce qui peut coûter des millimètres aux vecteurs et des mètres aux positions. Ramenez-les d'abord au cadre du SCR.</translation></message>
<message><source>{file} names no station for some pointings. Assumed: {stations}, with an instrument height of 0 unless the file gives one. If the instrument was moved in between, split these rows by hand.</source><translation>{file} ne nomme aucune station pour certains pointés. Supposé : {stations}, avec une hauteur d'instrument de 0 si le fichier n'en donne pas. Si l'instrument a été déplacé entre-temps, séparez ces lignes à la main.</translation></message>
<message><source>{file} names the unit '{unit}', which is not known. Export the job in metres or feet, and in degrees or gon.</source><translation>{file} cite l'unité inconnue '{unit}'. Exportez le chantier en mètres ou en pieds, et en degrés ou en gon.</translation></message>
<message><source>{file} needs the file '{name}', which is not in its folder. Copy it there.</source><translation>{file} a besoin du fichier '{name}', qui n'est pas dans son dossier. Copiez-le à cet endroit.</translation></message>
<message><source>{file} nests its elements more than {depth} deep, so it is not a survey file.</source><translation>{file} imbrique ses éléments sur plus de {depth} niveaux ; ce n'est donc pas un fichier de levé.</translation></message>
<message><source>{file} only says 'feet', and the international foot was taken. The US survey foot is 2 ppm longer, which moves large coordinates. Set a CRS in feet to choose.</source><translation>{file} dit seulement 'pieds' ; le pied international a été pris. Le pied d'arpentage US est plus long de 2 ppm, ce qui déplace les grandes coordonnées. Choisissez par un SCR en pieds.</translation></message>
<message><source>{file} weighs position and height differently, which needs a CRS and a point with coordinates. The larger error was taken for both.</source><translation>{file} pondère différemment la planimétrie et l'altitude, ce qui exige un SCR et un point avec coordonnées. L'erreur la plus grande a été prise pour les deux.</translation></message>
<message><source>{file} yields no point and no observation. Check that it was exported with its measurements.</source><translation>{file} ne donne ni point ni observation. Vérifiez que le fichier a été exporté avec ses mesures.</translation></message>
<message><source>{file}, line {line}, &lt;{tag}&gt;: {cause}. Correct it.</source><translation>{file}, ligne {line}, &lt;{tag}&gt; : {cause}. Corrigez-le.</translation></message>
<message><source>{file}, line {line}: the XML is damaged ({cause}). Repair it.</source><translation>{file}, ligne {line} : le XML est endommagé ({cause}). Réparez-le.</translation></message>
<message><source>{file}, line {line}: this is not valid JSON in UTF-8. Check its commas, quotation marks and brackets.</source><translation>{file}, ligne {line} : ce n'est pas du JSON valide en UTF-8. Vérifiez virgules, guillemets et parenthèses.</translation></message>
<message><source>{file}: as in its local project, the zenith angles were corrected for curvature and refraction. Do not reduce them again.</source><translation>{file} : comme dans son projet local, les angles zénithaux ont été corrigés de la courbure et de la réfraction. Ne les réduisez pas une seconde fois.</translation></message>
<message><source>{file}: code blocks {code} were read as stations, with the name in word 42 and the instrument height in word 43.</source><translation>{file} : les blocs de code {code} ont été lus comme stations, avec le nom dans le mot 42 et la hauteur d'instrument dans le mot 43.</translation></message>
<message><source>{file}: its mode record names an unknown unit. Use UN0, UN1 or UN2, and AU0 or AU1.</source><translation>{file} : son enregistrement de mode cite une unité inconnue. Utilisez UN0, UN1 ou UN2, et AU0 ou AU1.</translation></message>
<message><source>{file}: line {line} sights a point with its station's name, which was renamed {points}.</source><translation>{file} : la ligne {line} vise un point qui porte le nom de sa station ; il a été renommé {points}.</translation></message>
<message><source>{file}: no project gives the standard errors of some rows. Set the instrument's accuracy when you adjust, or import the .snproj file.</source><translation>{file} : aucun projet ne donne les écarts-types de certaines lignes. Indiquez la précision de l'instrument lors de la compensation, ou importez le fichier .snproj.</translation></message>
<message><source>{file}: read with the options and instruments of the project {project}.</source><translation>{file} : lu avec les options et les instruments du projet {project}.</translation></message>
<message><source>{file}: the circle was set anew on {points} in line {line}, which begins another set.</source><translation>{file} : le cercle a été recalé sur {points} à la ligne {line}, où commence une autre série.</translation></message>
<message><source>{file}: the coordinates of these stations lie far from the points that they sight, so they are no control: {points}.</source><translation>{file} : les coordonnées de ces stations sont loin des points visés, ce ne sont donc pas des points d'appui : {points}.</translation></message>
<message><source>{file}: the coordinates only fit the angles with east and north exchanged, and were read that way.</source><translation>{file} : les coordonnées ne s'accordent aux angles qu'en échangeant est et nord, et ont été lues ainsi.</translation></message>
<message><source>{file}: the distances hold a correction of {ppm} ppm, more than weather gives. If that is the scale of the grid, do not reduce them again when you adjust.</source><translation>{file} : les distances contiennent une correction de {ppm} ppm, plus que n'en donne la météo. Si c'est l'échelle de la projection, ne les réduisez pas une seconde fois.</translation></message>
<message><source>{file}: the header does not end in the six digits that give the units. Download the job again.</source><translation>{file} : l'en-tête ne se termine pas par les six chiffres des unités. Déchargez le chantier à nouveau.</translation></message>
<message><source>{file}: the header's angle unit 4 was read as {turn} to the full circle. Check a zenith angle.</source><translation>{file} : l'unité d'angle 4 de l'en-tête a été lue comme {turn} par tour. Vérifiez un angle zénithal.</translation></message>
<message><source>{file}: the measurements do not give the instrument's own coordinates for these points, which are not trusted: {points}. Look for an offset or a changed height that the file does not record.</source><translation>{file} : les mesures ne redonnent pas les coordonnées de l'instrument pour ces points, qui ne sont pas fiables : {points}. Cherchez un excentrement ou une hauteur modifiée que le fichier n'enregistre pas.</translation></message>
<message><source>{file}: the mode record has an EDM offset of {offset}, which was not applied to the distances. Check a known distance.</source><translation>{file} : l'enregistrement de mode a un décalage EDM de {offset}, qui n'a pas été appliqué aux distances. Vérifiez une distance connue.</translation></message>
<message><source>{file}: the table was found on the sheet '{sheet}'.</source><translation>{file} : la table a été trouvée sur la feuille '{sheet}'.</translation></message>
<message><source>{file}: these code blocks were taken for descriptions, which change no measurement: {codes}.</source><translation>{file} : ces blocs de code ont été pris pour des descriptions, qui ne modifient aucune mesure : {codes}.</translation></message>
<message><source>{file}: these pointings disagree with the others to their target; see the column flag: {sights}.</source><translation>{file} : ces pointés contredisent les autres vers leur cible ; voir la colonne flag : {sights}.</translation></message>
<message><source>{file}: these points are not trusted, because {cause}: {points}. Check their rows, then set the column trusted to true.</source><translation>{file} : ces points ne sont pas fiables, car {cause} : {points}. Vérifiez leurs lignes, puis mettez la colonne trusted à vrai.</translation></message>
<message><source>{file}: these records were not understood and are left out ({records:count}): {records}. Check whether they change a measurement.</source><translation>{file} : ces enregistrements n'ont pas été compris et sont écartés ({records:count}) : {records}. Vérifiez s'ils modifient une mesure.</translation></message>
<message><source>{file}: these stations or backsights have the very coordinates of an earlier point, and were taken for it: {pairs}.</source><translation>{file} : ces stations ou références ont exactement les coordonnées d'un point antérieur, et ont été prises pour lui : {pairs}.</translation></message>
<message><source>{file}: these stations were set up without coordinates, so their 0, 0 is no control: {points}.</source><translation>{file} : ces stations ont été installées sans coordonnées ; leur 0, 0 n'est pas un point d'appui : {points}.</translation></message>
<message><source>{file}: turning points that only share their number with another point were renamed: {points}.</source><translation>{file} : les points de passage qui ne partagent que leur numéro avec un autre point ont été renommés : {points}.</translation></message>
<message><source>{file}: what was deleted or overwritten in the field is left out: {deleted}.</source><translation>{file} : ce qui a été supprimé ou écrasé sur le terrain est écarté : {deleted}.</translation></message>
<message><source>{file}: {cause}.</source><translation>{file} : {cause}.</translation></message>
<message><source>{file}: {count:,} epochs give the point {points}. RTKLIB's standard deviations are usually too small; estimate variance components.</source><translation>{file} : {count:,} époques donnent le point {points}. Les écarts-types de RTKLIB sont souvent trop petits ; estimez les composantes de la variance.</translation></message>
<message><source>{file}: {count:,} points differ from the instrument's own coordinates by at most {gap:mm}.</source><translation>{file} : {count:,} points diffèrent d'au plus {gap:mm} des coordonnées de l'instrument.</translation></message>
<message><source>{gap:mm} from the instrument's own result</source><translation>à {gap:mm} du résultat de l'instrument</translation></message>
<message><source>{header} as {meaning}</source><translation>{header} comme {meaning}</translation></message>
<message><source>{missed} of {count} points lie off the sheet. Change the scale or the area to show.</source><translation>{missed} points sur {count} sont hors de la feuille. Changez l'échelle ou la zone à montrer.</translation></message>
<message><source>{name} (line {line})</source><translation>{name} (ligne {line})</translation></message>
<message><source>{name} ({at})</source><translation>{name} ({at})</translation></message>
<message><source>{name} cannot be edited. Export it to a GeoPackage, and choose that in the job.</source><translation>{name} ne peut pas être modifiée. Exportez-la dans un GeoPackage et choisissez celui-ci dans le travail.</translation></message>
<message><source>{name} cannot be read as {encoding}: {cause}. Correct the encoding.</source><translation>{name} ne peut pas être lu en {encoding} : {cause}. Corrigez l'encodage.</translation></message>
<message><source>{name} distorts lengths here by the factor {factor:.3f}, so scale, residuals and errors are not those on the ground. Use a surveying CRS.</source><translation>{name} déforme ici les longueurs du facteur {factor:.3f} ; échelle, résidus et erreurs ne sont donc pas ceux du terrain. Utilisez un SCR de mensuration.</translation></message>
<message><source>{name} distorts lengths here by up to the factor {factor:.3f}. The ellipses are drawn so too; their fields hold the sizes on the ground.</source><translation>{name} déforme ici les longueurs jusqu'au facteur {factor:.3f}. Les ellipses sont dessinées de même ; leurs champs donnent les dimensions sur le terrain.</translation></message>
<message><source>{name} has changed since, so this cannot be undone. Its {column} was '{value}'.</source><translation>{name} a changé depuis ; ceci ne peut donc pas être défait. Son {column} était '{value}'.</translation></message>
<message><source>{name} has format version {version}, which is newer than this plugin reads ({known}). Update the plugin.</source><translation>{name} a la version de format {version}, plus récente que celle que lit cette extension ({known}). Mettez l'extension à jour.</translation></message>
<message><source>{name} has more than {limit:,} lines, which is the limit. Split it.</source><translation>{name} dépasse la limite de {limit:,} lignes. Divisez le fichier.</translation></message>
<message><source>{name} has more than {limit:,} rows, which is the limit. Split it.</source><translation>{name} dépasse la limite de {limit:,} enregistrements. Divisez la couche.</translation></message>
<message><source>{name} has no column for {column}. Mend the row by hand.</source><translation>{name} n'a pas de colonne pour {column}. Corrigez la ligne à la main.</translation></message>
<message><source>{name} has no d_east and d_north to draw shifts from. Give adjusted points, or turn the shifts off.</source><translation>{name} n'a pas de d_east et d_north pour dessiner des déplacements. Donnez des points compensés, ou désactivez les déplacements.</translation></message>
<message><source>{name} has no geometry to move. Make a layer of it first, with 'Create points layer from table'.</source><translation>{name} n'a pas de géométrie à déplacer. Faites-en d'abord une couche avec 'Créer une couche de points à partir d'une table'.</translation></message>
<message><source>{name} has no label with the id {ids}, so the sheet leaves that out. Give a label that id in the template.</source><translation>{name} n'a pas d'étiquette d'identifiant {ids} ; la feuille omet donc cela. Donnez cet identifiant à une étiquette du modèle.</translation></message>
<message><source>{name} has no lines. Choose a layer of lines that are drawn on the map.</source><translation>{name} n'a pas de lignes. Choisissez une couche de lignes dessinées sur le plan.</translation></message>
<message><source>{name} has no points. Choose a layer of points that are drawn on the map.</source><translation>{name} n'a pas de points. Choisissez une couche de points dessinés sur le plan.</translation></message>
<message><source>{name} has no shares of a tolerance. Give a tolerance, or the result of 'Check tolerances'.</source><translation>{name} ne contient pas de parts d'une tolérance. Donnez une tolérance, ou le résultat du contrôle des tolérances.</translation></message>
<message><source>{name} has no values in {fields}. Give a result layer of this plugin.</source><translation>{name} n'a pas de valeurs dans {fields}. Donnez une couche de résultats de cette extension.</translation></message>
<message><source>{name} has the value {value:g} within the network, which is no height of the geoid in metres. Choose a geoid model, not a terrain model.</source><translation>{name} a la valeur {value:g} dans le réseau, ce qui n'est pas une hauteur du géoïde en mètres. Choisissez un modèle de géoïde, pas un modèle de terrain.</translation></message>
<message><source>{name} has unsaved edits, and is read from its file. Save them first.</source><translation>{name} a des modifications non enregistrées, et la couche est lue depuis son fichier. Enregistrez-les d'abord.</translation></message>
<message><source>{name} has unsaved edits, which a command would not see. Save them first.</source><translation>{name} a des modifications non enregistrées, qu'une commande ne verrait pas. Enregistrez-les d'abord.</translation></message>
<message><source>{name} holds no polygon. Choose a layer of polygons.</source><translation>{name} ne contient aucun polygone. Choisissez une couche de polygones.</translation></message>
<message><source>{name} holds no polygon. Choose the layer of parcels.</source><translation>{name} ne contient aucun polygone. Choisissez la couche des parcelles.</translation></message>
<message><source>{name} is '{value}', but may only hold {choices}</source><translation>{name} vaut '{value}', mais ne peut contenir que {choices}</translation></message>
<message><source>{name} is a table without geometry. Write the results to a GeoPackage, or use 'Create points layer from table'.</source><translation>{name} est une table sans géométrie. Écrivez les résultats dans un GeoPackage, ou utilisez « Créer une couche de points à partir d'une table ».</translation></message>
<message><source>{name} is a temporary layer, which a command cannot read. Save the project first.</source><translation>{name} est une couche temporaire, qu'une commande ne peut pas lire. Enregistrez d'abord le projet.</translation></message>
<message><source>{name} is damaged near byte {byte}: it is not valid {encoding}. Save it again.</source><translation>{name} est endommagé vers l'octet {byte} : ce n'est pas du {encoding} valide. Enregistrez-le à nouveau.</translation></message>
<message><source>{name} is damaged, or not a saved transformation ({reason}). Make it again with 'Fit Helmert transformation'.</source><translation>{name} est endommagé, ou n'est pas une transformation enregistrée ({reason}). Recréez-le par une adaptation de Helmert.</translation></message>
<message><source>{name} is in {own}, but the parameters are for geocentric X, Y and Z. Enter them again with a source and a target CRS.</source><translation>{name} est en {own}, mais les paramètres valent pour X, Y et Z géocentriques. Saisissez-les à nouveau avec un SCR source et un SCR cible.</translation></message>
<message><source>{name} is in {own}, but the transformation starts from {start}. Reproject the layer, or assign its right CRS.</source><translation>{name} est en {own}, mais la transformation part de {start}. Reprojetez la couche, ou attribuez-lui son vrai SCR.</translation></message>
<message><source>{name} is large and has no spatial index. 'Create spatial index' makes it draw faster.</source><translation>{name} est volumineux et sans index spatial. 'Créer un index spatial' accélère son affichage.</translation></message>
<message><source>{name} is larger than the limit of {limit:,} MB. Split it.</source><translation>{name} dépasse la limite de {limit:,} Mo. Divisez le fichier.</translation></message>
<message><source>{name} is neither a PDF nor a PNG file. End its name in .pdf or .png.</source><translation>{name} n'est ni un fichier PDF ni un fichier PNG. Terminez son nom par .pdf ou .png.</translation></message>
<message><source>{name} is no layout template with a map in it. Add a map in the layout designer, and save it as a template.</source><translation>{name} n'est pas un modèle de mise en page contenant une carte. Ajoutez une carte à la mise en page et enregistrez-la comme modèle.</translation></message>
<message><source>{name} is not UTF-8 and was read as Windows-1252. If accented letters look wrong, set the encoding.</source><translation>{name} n'est pas en UTF-8 et a été lu en Windows-1252. Si les lettres accentuées sont fausses, indiquez l'encodage.</translation></message>
<message><source>{name} is not a projected CRS. Choose a projected one.</source><translation>{name} n'est pas un SCR projeté. Choisissez-en un qui le soit.</translation></message>
<message><source>{name} is not a text file. Save it as CSV or as the instrument's text format.</source><translation>{name} n'est pas un fichier texte. Enregistrez-le en CSV ou dans le format texte de l'instrument.</translation></message>
<message><source>{name} is not conformal: it distorts angles, so observations cannot be reduced to it. Use a surveying CRS such as UTM or the national grid.</source><translation>{name} n'est pas conforme : il déforme les angles, les observations ne peuvent donc pas y être réduites. Utilisez un SCR de mensuration tel que l'UTM ou la projection nationale.</translation></message>
<message><source>{name} is temporary and could not be stored in {path}: {cause} Use 'Make Permanent', and save again.</source><translation>{name} est temporaire et n'a pas pu être enregistrée dans {path} : {cause} Utilisez « Convertir en couche permanente », puis enregistrez à nouveau.</translation></message>
<message><source>{name} lacks the field {fields}. Give a result layer of this plugin of the right kind.</source><translation>Il manque à {name} le champ {fields}. Donnez une couche de résultats de cette extension, du bon type.</translation></message>
<message><source>{name} misses by {gap:mm}, and {limit:mm} is allowed. Compare its values with their source. {hints:sentences}</source><translation>{name} ferme à {gap:mm}, pour {limit:mm} admis. Comparez ses valeurs à leur source. {hints:sentences}</translation></message>
<message><source>{name}, row {row}: a vertex has no coordinates. Repair the geometry.</source><translation>{name}, ligne {row} : un sommet n'a pas de coordonnées. Réparez la géométrie.</translation></message>
<message><source>{name}: '{text}' is not {count} number(s). Separate them by spaces, and leave out the units.</source><translation>{name} : '{text}' ne fait pas {count} nombre(s). Séparez-les par des espaces, sans les unités.</translation></message>
<message><source>{name}: the distances are typically {ratio:.3f} times those in the map. Check the unit of observed lengths.</source><translation>{name} : les distances valent typiquement {ratio:.3f} fois celles du plan. Vérifiez l'unité des longueurs observées.</translation></message>
<message><source>{name}: these are not clearly on one vertex, within {snap:mm}, and are not used: {names}. Snap them to the map.</source><translation>{name} : ceux-ci ne sont pas clairement sur un sommet, à {snap:mm} près, et ne sont pas utilisés : {names}. Accrochez-les au plan.</translation></message>
<message><source>{name}: within their plans, the bearings are typically {degrees:.0f}° off the map. Check the angle unit and the column plan.</source><translation>{name} : au sein de leurs plans, les gisements s'écartent typiquement de {degrees:.0f}° du plan cadastral. Vérifiez l'unité d'angle et la colonne plan.</translation></message>
<message><source>{path} cannot be read: {cause}.</source><translation>{path} ne peut pas être lu : {cause}.</translation></message>
<message><source>{path} cannot be written as a GeoTIFF. Choose another file that ends in .tif.</source><translation>{path} ne peut pas être écrit en GeoTIFF. Choisissez un autre fichier terminé par .tif.</translation></message>
<message><source>{path} cannot be written. Close it in other programs, choose another place, or lower the resolution.</source><translation>{path} ne peut pas être écrit. Fermez-le dans les autres programmes, choisissez un autre emplacement ou baissez la résolution.</translation></message>
<message><source>{path} cannot be written: {cause}. Choose another place.</source><translation>Impossible d'écrire {path} : {cause}. Choisissez un autre emplacement.</translation></message>
<message><source>{path} is not a file. Check the path.</source><translation>{path} n'est pas un fichier. Vérifiez le chemin.</translation></message>
<message><source>{points} moved by {size:mm}. Do not use its earlier coordinates.</source><translation>{points} a bougé de {size:mm}. N'utilisez pas ses anciennes coordonnées.</translation></message>
<message><source>{point} has the id of a vertex that all other evidence puts {gap:mm} away, so it was left out. Check the id, or force the match.</source><translation>{point} a l'identifiant d'un sommet que toutes les autres données placent à {gap:mm} ; il a donc été écarté. Vérifiez l'identifiant, ou imposez l'appariement.</translation></message>
<message><source>{point} was forced onto a vertex that all other evidence puts {gap:mm} away. Check that match.</source><translation>{point} a été imposé sur un sommet que toutes les autres données placent à {gap:mm}. Vérifiez cet appariement.</translation></message>
<message><source>{rows:count} of {count} pairs do not fit, which is too many to be sure of the rest. Check whether a layer mixes two coordinate systems or two surveys.</source><translation>{rows:count} paires sur {count} ne concordent pas, trop pour être sûr du reste. Vérifiez si une couche mêle deux systèmes de coordonnées ou deux levés.</translation></message>
<message><source>{rows} may be wrong</source><translation>{rows} pourrait être en cause</translation></message>
<message><source>{row} was left out: {size} (w = {w:.1f}). Check it against its source.</source><translation>{row} a été écartée : {size} (w = {w:.1f}). Comparez-la à sa source.</translation></message>
<message><source>{row} was left out: {size} (w = {w:.1f}). Only the drawing speaks against it, so it may be {points} that is wrong. Check the source, or survey the vertex.</source><translation>{row} a été écartée : {size} (w = {w:.1f}). Seul le dessin la contredit ; c'est donc peut-être {points} qui est faux. Vérifiez la source, ou levez le sommet.</translation></message>
<message><source>{row} was left out: {size} (w = {w:.1f}). The error may as well lie in {others}. Check them against their sources.</source><translation>{row} a été écartée : {size} (w = {w:.1f}). L'erreur peut tout aussi bien se trouver dans {others}. Comparez-les à leurs sources.</translation></message>
<message><source>{second} lies only {gap:mm} from {first}. If they are one mark, enter {first} as same_as of {second}; the observations then check each other.</source><translation>{second} n'est qu'à {gap:mm} de {first}. S'il s'agit du même repère, inscrivez {first} dans same_as de {second} ; les observations se contrôlent alors.</translation></message>
<message><source>{size:.1f} arc seconds</source><translation>{size:.1f} secondes d'arc</translation></message>
<message><source>{size:.1f} mgon</source><translation>{size:.1f} mgon</translation></message>
<message><source>{size:.2f} m²</source><translation>{size:.2f} m²</translation></message>
<message><source>{size:mm}</source><translation>{size:mm}</translation></message>
<message><source>{survey}: {said}</source><translation>{survey} : {said}</translation></message>
<message><source>{table} and {checks} have no pair with the coordinates to compare, other than the layer's own control. Check that both have positions, or heights if you judge those.</source><translation>{table} et {checks} n'ont aucune paire avec les coordonnées à comparer, hormis les points fixes de la couche. Vérifiez que tous deux ont des positions, ou des altitudes si vous jugez celles-ci.</translation></message>
<message><source>{table} and {checks} share no id. Choose the id fields, or match by place.</source><translation>{table} et {checks} n'ont aucun identifiant commun. Choisissez les champs identifiants, ou appariez par position.</translation></message>
<message><source>{table} cannot be transformed from {source} to {target}. Check its CRS.</source><translation>{table} ne peut pas être transformé de {source} vers {target}. Vérifiez son SCR.</translation></message>
<message><source>{table} claims to be in degrees but is not, and was read as {crs}.</source><translation>{table} se dit en degrés mais ne l'est pas, et a été lu en {crs}.</translation></message>
<message><source>{table} gives standard deviations but no roles, so its points are new and their errors are not used. To use them as control, add a column role with the value weighted.</source><translation>{table} donne des écarts-types mais pas de rôles : ses points sont donc nouveaux et leurs erreurs ne servent pas. Pour s'y rattacher, ajoutez une colonne role avec la valeur weighted.</translation></message>
<message><source>{table} has more than one column for {meaning}: {headers}. Rename or remove one.</source><translation>{table} a plusieurs colonnes pour {meaning} : {headers}. Renommez-en une, ou supprimez-la.</translation></message>
<message><source>{table} has no column 'controlled', so it is not known whether anything checks its rows.</source><translation>{table} n'a pas de colonne 'controlled' ; on ignore donc si ses lignes sont contrôlées.</translation></message>
<message><source>{table} has no column for the {height}, so it was taken as 0. If it is among {headers}, name that one {meaning}.</source><translation>{table} n'a pas de colonne pour la {height}, qui vaut donc 0. Si elle figure parmi {headers}, nommez cette colonne {meaning}.</translation></message>
<message><source>{table} has no column for the {height}, so it was taken as 0. If there was one, add {meaning}.</source><translation>{table} n'a pas de colonne pour la {height}, qui vaut donc 0. S'il y en avait une, ajoutez {meaning}.</translation></message>
<message><source>{table} has no column for {missing}. Its columns are: {headers}. Rename one, or choose it under the advanced parameters.</source><translation>{table} n'a pas de colonne pour {missing}. Ses colonnes sont : {headers}. Renommez-en une, ou choisissez-la dans les paramètres avancés.</translation></message>
<message><source>{table} has no column for {missing}. Its columns are: {headers}. Rename one.</source><translation>{table} n'a pas de colonne pour {missing}. Ses colonnes sont : {headers}. Renommez-en une.</translation></message>
<message><source>{table} has no field '{name}'. Choose one of: {headers}.</source><translation>{table} n'a pas de champ '{name}'. Choisissez parmi : {headers}.</translation></message>
<message><source>{table} has no line of column names, and nothing shows whether {first} or {second} is east. Add a line such as id,north,east,height, choose the east and north fields, or set the CRS.</source><translation>{table} n'a pas de ligne de noms de colonnes, et rien n'indique si l'est est {first} ou {second}. Ajoutez une ligne comme id,north,east,height, choisissez les champs de l'est et du nord, ou indiquez le SCR.</translation></message>
<message><source>{table} has no line of column names. Add one, such as id,east,north or type,station,target,value, or choose the fields under the advanced parameters.</source><translation>{table} n'a pas de ligne de noms de colonnes. Ajoutez-en une, par exemple id,east,north ou type,station,target,value, ou choisissez les champs dans les paramètres avancés.</translation></message>
<message><source>{table} has no observation with these ids, so they exclude nothing: {names}. Check their spelling.</source><translation>{table} n'a pas d'observation avec ces identifiants, qui n'excluent donc rien : {names}. Vérifiez leur orthographe.</translation></message>
<message><source>{table} has no rows. Give one for each course.</source><translation>{table} n'a aucune ligne. Donnez-en une par côté.</translation></message>
<message><source>{table} has these ids more than once, at different places: {points}. Rename them, or match by place.</source><translation>{table} a ces identifiants plusieurs fois, à des endroits différents : {points}. Renommez-les, ou appariez par position.</translation></message>
<message><source>{table} holds no point with coordinates. Choose the points of an adjustment.</source><translation>{table} ne contient aucun point avec coordonnées. Choisissez les points d'une compensation.</translation></message>
<message><source>{table} is not used, as no observation names an instrument. Add the column instrument to the observations.</source><translation>{table} n'est pas utilisé, car aucune observation ne nomme d'instrument. Ajoutez la colonne instrument aux observations.</translation></message>
<message><source>{table} was transformed from {source} to {target}.</source><translation>{table} a été transformé de {source} vers {target}.</translation></message>
<message><source>{table} was transformed from {source} to {target}. Between different datums that can be off by decimetres or more; check the transformation that QGIS uses.</source><translation>{table} a été transformé de {source} vers {target}. Entre des datums différents, l'écart peut atteindre des décimètres ou plus ; vérifiez la transformation utilisée par QGIS.</translation></message>
<message><source>{table}, line {line}: a quotation mark is not closed. Close or remove it.</source><translation>{table}, ligne {line} : un guillemet n'est pas fermé. Fermez-le ou supprimez-le.</translation></message>
<message><source>{table}, line {line}: it has {count} cells, the header {width}. Put quotation marks around cells that hold the separator, such as numbers with a decimal comma.</source><translation>{table}, ligne {line} : elle a {count} cellules, l'en-tête {width}. Mettez entre guillemets les cellules qui contiennent le séparateur, comme les nombres à virgule.</translation></message>
<message><source>{table}, line {line}: {cause}. Look for a quotation mark that is not closed.</source><translation>{table}, ligne {line} : {cause}. Cherchez un guillemet qui n'est pas fermé.</translation></message>
<message><source>{table}, row {row}: it cannot be transformed to the CRS of the other inputs. Check its CRS.</source><translation>{table}, enregistrement {row} : il ne peut pas être transformé vers le SCR des autres entrées. Vérifiez son SCR.</translation></message>
<message><source>{table}, row {row}: it has several points in one feature. Split it with 'Multipart to singleparts'.</source><translation>{table}, enregistrement {row} : l'entité contient plusieurs points. Divisez-la avec 'De morceaux multiples à morceaux uniques'.</translation></message>
<message><source>{table}, {at}{label}: {cause}.</source><translation>{table}, {at}{label} : {cause}.</translation></message>
<message><source>{table}: '{header}' was read as the horizontal distance. If it is not, rename it to slope_distance.</source><translation>{table} : '{header}' a été lu comme distance horizontale. Si ce n'est pas le cas, renommez la colonne slope_distance.</translation></message>
<message><source>{table}: '{header}' was read as the length of the levelled section, not as a measurement. Rename it to length, or else to horizontal_distance.</source><translation>{table} : '{header}' a été lu comme longueur du tronçon nivelé, non comme une mesure. Renommez la colonne length, ou sinon horizontal_distance.</translation></message>
<message><source>{table}: all sections are shorter than 10 m. If {header} is in kilometres, rename it to length_km.</source><translation>{table} : tous les tronçons font moins de 10 m. Si {header} est en kilomètres, renommez la colonne length_km.</translation></message>
<message><source>{table}: covariances are read in the square of the unit of length, which gives a typical sd of {typical:mm}. If they are in mm², end their headers with (mm2).</source><translation>{table} : les covariances sont lues dans le carré de l'unité de longueur, ce qui donne un sd typique de {typical:mm}. Si elles sont en mm², terminez leurs en-têtes par (mm2).</translation></message>
<message><source>{table}: ids that differ only by leading zeros were matched: {readings}.</source><translation>{table} : les identifiants qui ne diffèrent que par des zéros initiaux ont été appariés : {readings}.</translation></message>
<message><source>{table}: in these lines a decimal comma may have split the value in two: {lines}. Write a decimal point.</source><translation>{table} : dans ces lignes, une virgule décimale a peut-être coupé la valeur en deux : {lines}. Écrivez un point décimal.</translation></message>
<message><source>{table}: no point has a position, and these columns of numbers are not used: {headers}. If they are coordinates, name them east and north, or choose them under the advanced parameters.</source><translation>{table} : aucun point n'a de position, et ces colonnes de nombres ne sont pas utilisées : {headers}. Si ce sont des coordonnées, nommez-les east et north, ou choisissez-les dans les paramètres avancés.</translation></message>
<message><source>{table}: one sd column cannot serve several measurements. Name them sd_direction, sd_distance and so on.</source><translation>{table} : une seule colonne sd ne peut pas servir à plusieurs mesures. Nommez-les sd_direction, sd_distance, etc.</translation></message>
<message><source>{table}: only one of h_station and h_target stands beside these rows, so their values were taken from mark to mark: {at}. Fill in both, or neither.</source><translation>{table} : une seule des hauteurs h_station et h_target accompagne ces observations, dont les valeurs ont donc été prises de repère à repère : {at}. Saisissez les deux, ou aucune.</translation></message>
<message><source>{table}: read {header} as the length of levelled sections.</source><translation>{table} : {header} a été lu comme longueur des tronçons nivelés.</translation></message>
<message><source>{table}: read {readings}.</source><translation>{table} : lecture de {readings}.</translation></message>
<message><source>{table}: standard deviations are read in mm, and the largest is {largest:g}. If they are in metres, multiply them by 1000.</source><translation>{table} : les écarts-types sont lus en mm, et le plus grand vaut {largest:g}. S'ils sont en mètres, multipliez-les par 1000.</translation></message>
<message><source>{table}: the column '{header}' would be read in {unit}. Set the unit or the CRS to match, or convert the column.</source><translation>{table} : la colonne '{header}' serait lue en {unit}. Adaptez l'unité ou le SCR, ou convertissez la colonne.</translation></message>
<message><source>{table}: the columns X and Y are ambiguous, as X is east in a GIS but north in many surveys. Rename them to east and north, choose the east and north fields, or set the CRS.</source><translation>{table} : les colonnes X et Y sont ambiguës, car X est l'est dans un SIG mais souvent le nord en mensuration. Renommez-les east et north, choisissez les champs de l'est et du nord, ou indiquez le SCR.</translation></message>
<message><source>{table}: the columns X and Y do not match the geometry, which was used.</source><translation>{table} : les colonnes X et Y ne correspondent pas à la géométrie, qui a été utilisée.</translation></message>
<message><source>{table}: the coordinates lie outside the area of the CRS. Check the CRS.</source><translation>{table} : les coordonnées sont hors du domaine du SCR. Vérifiez le SCR.</translation></message>
<message><source>{table}: the coordinates lie outside the area of the CRS. East and north seem swapped.</source><translation>{table} : les coordonnées sont hors du domaine du SCR. L'est et le nord semblent intervertis.</translation></message>
<message><source>{table}: the geometry differs from the coordinate columns, which were used ({at}).</source><translation>{table} : la géométrie diffère des colonnes de coordonnées, qui ont été utilisées ({at}).</translation></message>
<message><source>{table}: the instrument and target heights beside these rows were applied, which changes them by up to {largest:mm}: {at}. If the values already run from mark to mark, empty h_station and h_target there.</source><translation>{table} : les hauteurs d'instrument et de cible de ces observations ont été appliquées, ce qui les change de {largest:mm} au plus : {at}. Si les valeurs vont déjà de repère à repère, videz-y h_station et h_target.</translation></message>
<message><source>{table}: the instrument height of a set-up's first pointing also serves for {at}.</source><translation>{table} : la hauteur d'instrument de la première visée d'une mise en station vaut aussi pour les suivantes ({at}).</translation></message>
<message><source>{table}: the repeated coordinates of {points} differ by more than their errors allow ({at}). Delete the wrong shot, or give larger errors.</source><translation>{table} : les coordonnées répétées de {points} diffèrent plus que leurs erreurs ne le permettent ({at}). Supprimez la mauvaise mesure, ou indiquez des erreurs plus grandes.</translation></message>
<message><source>{table}: the run that made it did not adjust the heights of these points, so those are no control: {points}.</source><translation>{table} : le calcul dont provient cette table n'a pas compensé les altitudes de ces points, qui ne servent donc pas au rattachement : {points}.</translation></message>
<message><source>{table}: the run that made it did not adjust the positions of these points, so those are no control: {points}.</source><translation>{table} : le calcul dont provient cette table n'a pas compensé la position de ces points, qui ne sert donc pas au rattachement : {points}.</translation></message>
<message><source>{table}: the run that made it failed its tests, so these control points may be wrong: {points}. Mend that run first.</source><translation>{table} : le calcul dont provient cette table a échoué à ses tests, et ces points de rattachement peuvent être faux : {points}. Corrigez d'abord ce calcul.</translation></message>
<message><source>{table}: the survey measures heights, but no point has one, and these columns of numbers are not used: {headers}. If one holds the heights, name it height, or choose it under the advanced parameters.</source><translation>{table} : le levé mesure des altitudes, mais aucun point n'en a, et ces colonnes de nombres ne sont pas utilisées : {headers}. Si l'une contient les altitudes, nommez-la height, ou choisissez-la dans les paramètres avancés.</translation></message>
<message><source>{table}: the totals at its end were skipped ({at}).</source><translation>{table} : les totaux à la fin ont été ignorés ({at}).</translation></message>
<message><source>{table}: the two faces show a collimation error of {mgon:.1f} mgon ({seconds:.1f}″). It was taken off.</source><translation>{table} : les deux positions de la lunette montrent une erreur de collimation de {mgon:.1f} mgon ({seconds:.1f}″). Elle a été retranchée.</translation></message>
<message><source>{table}: the two faces show an index error of {mgon:.1f} mgon ({seconds:.1f}″). It was taken off.</source><translation>{table} : les deux positions de la lunette montrent une erreur d'index de {mgon:.1f} mgon ({seconds:.1f}″). Elle a été retranchée.</translation></message>
<message><source>{table}: the {height} is empty, and was taken as 0, in {at}. Fill it in, with 0 if that is meant.</source><translation>{table}, {at} : la {height} est vide et vaut donc 0. Saisissez-la, même si elle est bien nulle.</translation></message>
<message><source>{table}: these are not trusted, so they cannot pass: {points}. Mend the run that made them.</source><translation>{table} : ceux-ci ne sont pas dignes de confiance et ne peuvent être acceptés : {points}. Corrigez le calcul qui les a produits.</translation></message>
<message><source>{table}: these columns are not used: {headers}. The known ones are {known}.</source><translation>{table} : ces colonnes ne sont pas utilisées : {headers}. Les colonnes connues sont {known}.</translation></message>
<message><source>{table}: these columns hold numbers, but are not used: {headers}. If one is a measurement, name it for its type, such as distance or sd_distance.</source><translation>{table} : ces colonnes contiennent des nombres, mais ne sont pas utilisées : {headers}. Si l'une est une mesure, nommez-la d'après son type, par exemple distance ou sd_distance.</translation></message>
<message><source>{table}: these directions belong to face-two zenith angles, but were taken as they stand: {at}. If they are face-two readings too, take half a turn off.</source><translation>{table} : ces directions accompagnent des angles zénithaux en position II, mais ont été prises telles quelles : {at}. Si elles sont aussi en position II, retranchez un demi-tour.</translation></message>
<message><source>{table}: these directions name a reference point to which the station has no direction, so it does not orient them: {at}. If the values are angles from it, set their type to angle.</source><translation>{table} : ces directions citent un point de référence vers lequel la station n'a pas de direction, et qui ne les oriente donc pas : {at}. Si les valeurs sont des angles depuis ce point, donnez-leur le type angle.</translation></message>
<message><source>{table}: these directions were taken as face one, although face-two readings precede them, and no other sight checks their targets: {at}. If one is face two, its point lies on the opposite side. Add a column face with 1 or 2.</source><translation>{table} : ces directions ont été prises en position I, bien que des lectures en position II les précèdent, et aucune autre visée ne contrôle leurs cibles : {at}. Si l'une est en position II, son point se trouve du côté opposé. Ajoutez une colonne face avec 1 ou 2.</translation></message>
<message><source>{table}: these face-two readings were reduced to face one: {at}.</source><translation>{table} : ces lectures en position II ont été ramenées en position I : {at}.</translation></message>
<message><source>{table}: these lines start like comments and were skipped: {lines}.</source><translation>{table} : ces lignes commencent comme des commentaires et ont été ignorées : {lines}.</translation></message>
<message><source>{table}: these observations are marked as not trusted, so the points that rest on them may be wrong: {rows}. Check them, then clear their cell in the column trusted, or switch them off.</source><translation>{table} : ces observations sont marquées comme non fiables, et les points qui en dépendent peuvent être faux : {rows}. Vérifiez-les, puis videz leur cellule dans la colonne trusted, ou désactivez-les.</translation></message>
<message><source>{table}: these points have several rows with errors, and got their weighted mean: {points}.</source><translation>{table} : ces points ont plusieurs lignes avec des erreurs, et en ont reçu la moyenne pondérée : {points}.</translation></message>
<message><source>{table}: these points serve as control, in place of the instrument's own: {points}.</source><translation>{table} : ces points servent au rattachement, à la place de ceux de l'instrument : {points}.</translation></message>
<message><source>{table}: these points serve as control: {points}.</source><translation>{table} : ces points servent au rattachement : {points}.</translation></message>
<message><source>{table}: these stations come up a second time, and all their directions share one orientation: {stations}. If the instrument was set up again, number the set-ups in a column named set.</source><translation>{table} : ces stations reviennent une seconde fois, et toutes leurs directions partagent une orientation : {stations}. Si l'instrument a été remis en station, numérotez les mises en station dans une colonne set.</translation></message>
<message><source>{table}: {east} was taken as east and {north} as north, going by {evidence}.</source><translation>{table} : {east} a été pris pour l'est et {north} pour le nord, d'après {evidence}.</translation></message>
<message><source>{table}: {headers} is not used, so the values count as they stand. If they still need it, apply it to them first.</source><translation>{table} : {headers} n'est pas utilisé, et les valeurs comptent donc telles quelles. Si elles en ont encore besoin, appliquez-le d'abord.</translation></message>
<message><source>{table}: {headers} is not used. If it holds correlations between observations, give them in the table of correlations.</source><translation>{table} : {headers} n'est pas utilisé. S'il s'agit de corrélations entre observations, donnez-les dans la table des corrélations.</translation></message>
<message><source>{table}: {headers} is not used. If it holds the standard deviations, name it sd.</source><translation>{table} : {headers} n'est pas utilisé. Si cette colonne contient les écarts-types, nommez-la sd.</translation></message>
<message><source>{table}: {headers} is not used. The errors of weighted points are read from sd_east, sd_north and sd_height in mm, and corr_en or cov_en.</source><translation>{table} : {headers} n'est pas utilisé. Les erreurs des points pondérés sont lues dans sd_east, sd_north et sd_height en mm, et dans corr_en ou cov_en.</translation></message>
<message><source>{table}: {headers} is only a part of a GNSS vector or position. Give all three components; if these are differences on the grid, name them delta_east and delta_north.</source><translation>{table} : {headers} n'est qu'une partie d'un vecteur ou d'une position GNSS. Donnez les trois composantes ; s'il s'agit de différences en projection, nommez-les delta_east et delta_north.</translation></message>
<message><source>{turn} to the full circle</source><translation>{turn} par tour</translation></message>
<message><source>{value} is not one of: {options}.</source><translation>{value} ne fait pas partie de : {options}.</translation></message>
<message><source>{what} of {name}</source><translation>{what} de {name}</translation></message>
<message><source>{} % ellipse, magnified {} times</source><translation>ellipse à {} %, agrandie {} fois</translation></message>
<message><source>{} (edited)</source><translation>{} (modifiée)</translation></message>
<message><source>{} features reach outside the common points. The fit is less certain there.</source><translation>{} entités débordent des points communs. L'ajustement y est moins sûr.</translation></message>
<message><source>{} needs Python packages that are missing: {}. {} Then restart QGIS.</source><translation>{} a besoin de paquets Python qui manquent : {}. {} Redémarrez ensuite QGIS.</translation></message>
<message><source>{} observations are marked suspect, which is what chance gives in a network of this size.</source><translation>{} observations sont marquées suspectes, ce que donne le hasard dans un réseau de cette taille.</translation></message>
<message><source>{} of {} conditions do not close.</source><translation>{} conditions sur {} ne ferment pas.</translation></message>
<message><source>{} of {} exceed their limit.</source><translation>{} sur {} dépassent leur limite.</translation></message>
<message><source>{} of {} marks moved: {}.</source><translation>{} repères sur {} ont bougé : {}.</translation></message>
<message><source>{} of {} points are not trusted: {}.</source><translation>{} points sur {} ne sont pas dignes de confiance : {}.</translation></message>
<message><source>{} of {} points have an ellipse.</source><translation>{} points sur {} ont une ellipse.</translation></message>
<message><source>{} points lie outside the common points. The fit is less certain there.</source><translation>{} points sont hors des points communs. L'ajustement y est moins sûr.</translation></message>
</context></TS>
