<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="de"><context><name>CadastralAdjustment</name>
<message><source>'{entry}' must be a list in square brackets, with each limit in braces</source><translation>'{entry}' muss eine Liste in eckigen Klammern sein, jede Toleranz in geschweiften</translation></message>
<message><source>'{entry}' must be a number that is not negative</source><translation>'{entry}' muss eine nicht negative Zahl sein</translation></message>
<message><source>'{entry}' must be one of: {words}</source><translation>'{entry}' muss einer dieser Werte sein: {words}</translation></message>
<message><source>'{entry}' must be text in quotation marks</source><translation>'{entry}' muss ein Text in Anführungszeichen sein</translation></message>
<message><source>'{entry}' must be true or false</source><translation>'{entry}' muss true oder false sein</translation></message>
<message><source>'{text}' has 60 or more minutes or seconds, so it is not DDD.MMSS. Check the angle unit</source><translation>'{text}' hat 60 oder mehr Minuten oder Sekunden und ist daher nicht DDD.MMSS. Prüfen Sie die Winkeleinheit</translation></message>
<message><source>'{text}' has impossible minutes or seconds. Correct it</source><translation>'{text}' hat unmögliche Minuten oder Sekunden. Korrigieren Sie den Wert</translation></message>
<message><source>'{text}' in column {column} is neither yes nor no. Write 1 for a check point, else 0 or nothing</source><translation>'{text}' in Spalte {column} ist weder ja noch nein. Schreiben Sie 1 für einen Kontrollpunkt, sonst 0 oder nichts</translation></message>
<message><source>'{text}' is in degrees, but the angle unit is gon. Set the angle unit to degrees</source><translation>'{text}' ist in Grad, die Winkeleinheit aber Gon. Stellen Sie die Winkeleinheit auf Grad</translation></message>
<message><source>'{text}' is not a known {meaning}. Use one of: {options}</source><translation>'{text}' ist kein bekannter Wert für {meaning}. Möglich sind: {options}</translation></message>
<message><source>'{text}' is not a known {meaning}. Use one of: {words}</source><translation>'{text}' ist kein bekannter Wert für {meaning}. Möglich sind: {words}</translation></message>
<message><source>'{text}' is not a number</source><translation>'{text}' ist keine Zahl</translation></message>
<message><source>'{text}' is not a number. Correct it, or leave the cell empty</source><translation>'{text}' ist keine Zahl. Korrigieren Sie den Wert, oder lassen Sie die Zelle leer</translation></message>
<message><source>'{text}' is not degrees, minutes and seconds</source><translation>'{text}' sind nicht Grad, Minuten und Sekunden</translation></message>
<message><source>'{text}' is not {count} names of points</source><translation>'{text}' sind nicht {count} Punktnamen</translation></message>
<message><source>'{text}' may mean {small} or {large}. Use one decimal mark throughout</source><translation>'{text}' kann {small} oder {large} bedeuten. Verwenden Sie durchgehend dasselbe Dezimalzeichen</translation></message>
<message><source>1 Read and hand over survey data</source><translation>1 Messdaten lesen und abgeben</translation></message>
<message><source>100 to 1000 ppm</source><translation>100 bis 1000 ppm</translation></message>
<message><source>1: observations alone</source><translation>1: Beobachtungen allein</translation></message>
<message><source>2 Plan and adjust a network</source><translation>2 Netz planen und ausgleichen</translation></message>
<message><source>2 mm + 2 ppm then gives 4 mm at 1 km, as data sheets mean it. Otherwise the squares are added.</source><translation>2 mm + 2 ppm ergeben dann 4 mm auf 1 km, wie es Datenblätter meinen. Sonst werden die Quadrate addiert.</translation></message>
<message><source>2: the conditions alone</source><translation>2: Bedingungen allein</translation></message>
<message><source>3 Fit onto other coordinates</source><translation>3 Auf andere Koordinaten einpassen</translation></message>
<message><source>4 Compute parcels, improve a map</source><translation>4 Parzellen rechnen, Karte verbessern</translation></message>
<message><source>5 Check control, movement and tolerances</source><translation>5 Festpunkte, Bewegung und Toleranzen prüfen</translation></message>
<message><source>6 Show and print accuracy</source><translation>6 Genauigkeit zeigen und drucken</translation></message>
<message><source>7 Ready-made models</source><translation>7 Fertige Modelle</translation></message>
<message><source>A GeoTIFF file, with its style beside it.</source><translation>Eine GeoTIFF-Datei, mit ihrem Stil daneben.</translation></message>
<message><source>A PDF or PNG file.</source><translation>Eine PDF- oder PNG-Datei.</translation></message>
<message><source>A blunder may still be in the result. Do not use it yet.</source><translation>Ein grober Fehler kann noch im Ergebnis stecken. Verwenden Sie es noch nicht.</translation></message>
<message><source>A difference is the check point minus the layer. RMSE is the root of their mean square.</source><translation>Eine Differenz ist Kontrollpunkt minus Layer. RMSE ist die Wurzel ihres mittleren Quadrats.</translation></message>
<message><source>A difference of 20 ppm is the factor 1.00002.</source><translation>Eine Differenz von 20 ppm ist der Faktor 1.00002.</translation></message>
<message><source>A later edition exists. Check which one applies to your work.</source><translation>Es gibt eine neuere Ausgabe. Prüfen Sie, welche für Ihre Arbeit gilt.</translation></message>
<message><source>A line's closure does not check single offsets. Tie distances do.</source><translation>Der Abschluss einer Linie prüft die einzelnen Ordinaten nicht. Spannmasse tun es.</translation></message>
<message><source>A mark is tested in all these coordinates at once.</source><translation>Ein Punkt wird in all diesen Koordinaten zugleich getestet.</translation></message>
<message><source>A name for these accuracies</source><translation>Ein Name für diese Genauigkeiten</translation></message>
<message><source>A plan needs rough coordinates for every point. Give them for: {points}.</source><translation>Eine Planung braucht für jeden Punkt Näherungskoordinaten. Geben Sie sie an für: {points}.</translation></message>
<message><source>A point layer, or a table with east and north.</source><translation>Ein Punktlayer oder eine Tabelle mit east und north.</translation></message>
<message><source>A positive value means that the measured lengths are too long by that much.</source><translation>Ein positiver Wert bedeutet, dass die gemessenen Längen um so viel zu lang sind.</translation></message>
<message><source>A priori trusts the given standard deviations. A posteriori scales them by the scatter of the residuals.</source><translation>A priori vertraut den gegebenen Standardabweichungen. A posteriori skaliert sie mit der Streuung der Verbesserungen.</translation></message>
<message><source>A projected CRS for the points. Without any, coordinates are metres.</source><translation>Ein projiziertes KBS für die Punkte. Ohne KBS sind die Koordinaten Meter.</translation></message>
<message><source>A projected CRS to work in. Default: that of the parcels.</source><translation>Ein projiziertes KBS zum Arbeiten. Vorgabe: das der Parzellen.</translation></message>
<message><source>A projected CRS to work in. Default: that of the points. Without any, coordinates are metres.</source><translation>Das projizierte KBS der Berechnung. Vorgabe: das der Punkte. Ohne KBS sind die Koordinaten Meter.</translation></message>
<message><source>A raster or a PROJ grid (GeoTIFF, GTX) of the geoid's height above the ellipsoid, in metres. Heights are then above the geoid. A point's own value in the column geoid goes first.</source><translation>Ein Raster oder PROJ-Gitter (GeoTIFF, GTX) der Geoidhöhe über dem Ellipsoid, in Metern. Höhen gelten dann über dem Geoid. Der eigene Wert eines Punkts in der Spalte geoid geht vor.</translation></message>
<message><source>A result layer of this plugin.</source><translation>Ein Ergebnislayer dieser Erweiterung.</translation></message>
<message><source>A saved transformation: fitted, entered or inverted.</source><translation>Eine gespeicherte Transformation: eingepasst, eingegeben oder umgekehrt.</translation></message>
<message><source>A scale difference of {difference:ppm} is usual between the ground and a map grid.</source><translation>Ein Massstabsunterschied von {difference:ppm} ist zwischen Gelände und Projektion üblich.</translation></message>
<message><source>A shift of {} mm would probably have shown at any of them.</source><translation>Eine Verschiebung von {} mm wäre wahrscheinlich an jedem aufgefallen.</translation></message>
<message><source>A spatial transformation needs Z values, which these features lack: {points}. Add them, or fit a plane model.</source><translation>Eine räumliche Transformation braucht Z-Werte, die diesen Objekten fehlen: {points}. Ergänzen Sie sie, oder wählen Sie ein ebenes Modell.</translation></message>
<message><source>A spatial transformation needs both a source and a target CRS, or neither. Choose the other one too.</source><translation>Eine räumliche Transformation braucht Quell- und Ziel-KBS oder keines von beiden. Wählen Sie auch das andere.</translation></message>
<message><source>A standard deviation, for rows that give no sd.</source><translation>Eine Standardabweichung, für Zeilen ohne sd.</translation></message>
<message><source>ALTA/NSPS (2011)</source><translation>ALTA/NSPS (2011)</translation></message>
<message><source>ALTA/NSPS (2021), adjacent corners</source><translation>ALTA/NSPS (2021), benachbarte Grenzpunkte</translation></message>
<message><source>About the origin and without the distribution.</source><translation>Bezogen auf den Ursprung und ohne die Verteilung.</translation></message>
<message><source>Accuracy (mm)</source><translation>Genauigkeit (mm)</translation></message>
<message><source>Accuracy by group</source><translation>Genauigkeit nach Gruppe</translation></message>
<message><source>Accuracy map</source><translation>Genauigkeitskarte</translation></message>
<message><source>Accuracy of the instrument</source><translation>Genauigkeit des Instruments</translation></message>
<message><source>Accuracy surface</source><translation>Genauigkeitsfläche</translation></message>
<message><source>Add centring to given standard deviations</source><translation>Zentrierung zu gegebenen Standardabweichungen addieren</translation></message>
<message><source>Add common points.</source><translation>Fügen Sie Passpunkte hinzu.</translation></message>
<message><source>Add control points, or adjust the tables as a free network.</source><translation>Fügen Sie Festpunkte hinzu, oder gleichen Sie die Tabellen als freies Netz aus.</translation></message>
<message><source>Add independent observations.</source><translation>Fügen Sie unabhängige Beobachtungen hinzu.</translation></message>
<message><source>Add observations for the undetermined points: {}.</source><translation>Fügen Sie Beobachtungen für die unbestimmten Punkte hinzu: {}.</translation></message>
<message><source>Add to its bearings</source><translation>Zuschlag zu seinen Richtungen</translation></message>
<message><source>Added in proportion to the length. 100 ppm is 1 : 10,000.</source><translation>Wird im Verhältnis zur Länge addiert. 100 ppm ist 1 : 10 000.</translation></message>
<message><source>Added to heights for the reductions and for GNSS, unless the column geoid or a model gives it. 6.4 m changes distances by 1 ppm.</source><translation>Wird für die Reduktionen und für GNSS zu den Höhen addiert, sofern nicht die Spalte geoid oder ein Modell sie liefert. 6,4 m ändern Strecken um 1 ppm.</translation></message>
<message><source>Added to the limit, in proportion to the pair's length.</source><translation>Wird proportional zur Länge des Paars zum Grenzwert addiert.</translation></message>
<message><source>Adjust by conditions</source><translation>Nach Bedingungen ausgleichen</translation></message>
<message><source>Adjust network</source><translation>Netz ausgleichen</translation></message>
<message><source>Adjust parcels</source><translation>Parzellen ausgleichen</translation></message>
<message><source>Adjust this survey</source><translation>Diese Aufnahme ausgleichen</translation></message>
<message><source>Adjust with the rest</source><translation>Mit ausgleichen</translation></message>
<message><source>Adjusted</source><translation>Ausgeglichen</translation></message>
<message><source>Adjusted observations</source><translation>Ausgeglichene Beobachtungen</translation></message>
<message><source>Adjusted parcels</source><translation>Ausgeglichene Parzellen</translation></message>
<message><source>Adjusted points</source><translation>Ausgeglichene Punkte</translation></message>
<message><source>Adjusted points or pairs</source><translation>Ausgeglichene Punkte oder Paare</translation></message>
<message><source>Adjusting them is rigorous. Holding keeps their coordinates and adds their errors to those of the observations.</source><translation>Mit ausgleichen ist streng. Festhalten bewahrt ihre Koordinaten und addiert ihre Fehler zu denen der Beobachtungen.</translation></message>
<message><source>Adjustment by coordinates, as an independent check</source><translation>Vermittelnde Ausgleichung, als unabhängige Probe</translation></message>
<message><source>Adjusts a network and moves the parcels' vertices with their points. Each parcel gets its area before and after with a standard deviation, and each boundary its length and relative ellipse. Neighbours stay free of gaps.</source><translation>Gleicht ein Netz aus und verschiebt die Stützpunkte der Parzellen mit ihren Punkten. Jede Parzelle erhält ihre Fläche vorher und nachher mit Standardabweichung, jede Grenze ihre Länge und relative Ellipse. Nachbarn bleiben lückenlos.</translation></message>
<message><source>Affine (6)</source><translation>Affin (6)</translation></message>
<message><source>Against the register</source><translation>Vergleich mit dem Register</translation></message>
<message><source>All are within their limits.</source><translation>Alle liegen innerhalb ihrer Grenzwerte.</translation></message>
<message><source>All conditions close.</source><translation>Alle Bedingungen schliessen.</translation></message>
<message><source>All features were moved.</source><translation>Alle Objekte wurden verschoben.</translation></message>
<message><source>All files</source><translation>Alle Dateien</translation></message>
<message><source>All given heights are 0, so the GNSS vectors were taken to lie at sea level. Each 100 m that the site is higher changes the network's size by {shift:mm}. Give the real heights, or empty the cells and set the mean height.</source><translation>Alle gegebenen Höhen sind 0, daher wurden die GNSS-Vektoren auf Meereshöhe angenommen. Je 100 m, die das Gebiet höher liegt, ändert sich die Grösse des Netzes um {shift:mm}. Geben Sie die wirklichen Höhen an, oder leeren Sie die Zellen und setzen Sie die mittlere Höhe.</translation></message>
<message><source>All lines close within the tolerance.</source><translation>Alle Linien schliessen innerhalb der Toleranz.</translation></message>
<message><source>All observations</source><translation>Alle Beobachtungen</translation></message>
<message><source>All observations fit if the targets {targets} are exchanged at the station {station}, which then lies elsewhere. Check their ids in the field book.</source><translation>Alle Beobachtungen passen, wenn auf der Station {station} die Ziele {targets} vertauscht werden; sie liegt dann anderswo. Prüfen Sie die Nummern im Feldbuch.</translation></message>
<message><source>All points, with the discrepancy in mm where two lines determine one.</source><translation>Alle Punkte, mit der Abweichung in mm, wo zwei Linien einen Punkt bestimmen.</translation></message>
<message><source>All source points; at common points the residuals in mm.</source><translation>Alle Quellpunkte; an Passpunkten die Restklaffen in mm.</translation></message>
<message><source>All that both surveys determine</source><translation>Alles, was beide Messungen bestimmen</translation></message>
<message><source>All three give the same result by different computations.</source><translation>Alle drei liefern auf verschiedenen Rechenwegen dasselbe Ergebnis.</translation></message>
<message><source>Also the name of the layout.</source><translation>Zugleich der Name des Layouts.</translation></message>
<message><source>An area in the grid differs from that on the ground by up to a thousandth.</source><translation>Eine Fläche in der Projektion weicht um bis zu ein Tausendstel von der im Gelände ab.</translation></message>
<message><source>An error in observation {rows} would explain as much as a shift of {points}. Check it too.</source><translation>Ein Fehler in der Beobachtung {rows} würde so viel erklären wie eine Verschiebung von {points}. Prüfen Sie auch sie.</translation></message>
<message><source>An error in one of the surveys may reach these marks, so their shifts prove nothing: {points}. Mend that survey first.</source><translation>Ein Fehler in einer der Messungen kann diese Punkte erreichen; ihre Verschiebungen beweisen daher nichts: {points}. Korrigieren Sie zuerst jene Messung.</translation></message>
<message><source>An error in {other} would explain the misfit as well as one in {one}. Check both, or add a common point near them.</source><translation>Ein Fehler in {other} würde den Widerspruch ebenso gut erklären wie einer in {one}. Prüfen Sie beide, oder fügen Sie in ihrer Nähe einen Passpunkt hinzu.</translation></message>
<message><source>An overview, then tiles at this scale wherever there are points.</source><translation>Eine Übersicht, dann Blätter in diesem Massstab, wo Punkte liegen.</translation></message>
<message><source>An own limit is given together with a standard. Choose the standard 'Own limits', or leave the limit empty.</source><translation>Ein eigener Grenzwert ist zusammen mit einer Norm angegeben. Wählen Sie 'Eigene Grenzwerte', oder lassen Sie den Grenzwert leer.</translation></message>
<message><source>Angle unit</source><translation>Winkeleinheit</translation></message>
<message><source>Angles</source><translation>Winkel</translation></message>
<message><source>Angular limit (mgon or arc seconds)</source><translation>Grenzwert der Winkel (mgon oder Bogensekunden)</translation></message>
<message><source>Angular misclosures</source><translation>Winkelabschlussfehler</translation></message>
<message><source>Angular variations</source><translation>Winkeländerungen</translation></message>
<message><source>Another distance meter can make distant marks seem to move.</source><translation>Ein anderer Distanzmesser kann ferne Punkte verschoben erscheinen lassen.</translation></message>
<message><source>Another explanation fits about as well, with points up to {shift:mm} elsewhere: {causes:clauses}. Check both against the field book, or tie in a further control point.</source><translation>Eine andere Erklärung passt etwa gleich gut, mit Punkten bis {shift:mm} daneben: {causes:clauses}. Vergleichen Sie beide mit dem Feldbuch, oder schliessen Sie einen weiteren Festpunkt an.</translation></message>
<message><source>Any polygons, drawn under the network.</source><translation>Beliebige Polygone, unter dem Netz gezeichnet.</translation></message>
<message><source>Any raster or vector layer, drawn under all others.</source><translation>Ein Raster- oder Vektorlayer, unter allen anderen gezeichnet.</translation></message>
<message><source>Apply the height and scale reduction, the arc-to-chord correction, and curvature and refraction. Needs a conformal CRS.</source><translation>Bringt Höhen- und Massstabsreduktion, Richtungsreduktion sowie Erdkrümmung und Refraktion an. Braucht ein winkeltreues KBS.</translation></message>
<message><source>Apply transformation</source><translation>Transformation anwenden</translation></message>
<message><source>Arc seconds</source><translation>Bogensekunden</translation></message>
<message><source>Area</source><translation>Fläche</translation></message>
<message><source>Area after</source><translation>Fläche nachher</translation></message>
<message><source>Area before</source><translation>Fläche vorher</translation></message>
<message><source>Area to show</source><translation>Kartenausschnitt</translation></message>
<message><source>Areas are in the square of the CRS's unit.</source><translation>Flächen sind im Quadrat der KBS-Einheit angegeben.</translation></message>
<message><source>Areas on the ground or the ellipsoid need a projected CRS. Choose one, or the surface 'The grid'.</source><translation>Flächen im Gelände oder auf dem Ellipsoid brauchen ein projiziertes KBS. Wählen Sie eines, oder die Bezugsfläche 'Die Projektion'.</translation></message>
<message><source>Around {points} the map's error changes more abruptly than elsewhere, as where two sheets meet. Give the sheets or source areas as a layer, or survey more points there.</source><translation>Um {points} ändert sich der Fehler der Karte sprunghafter als anderswo, wie dort, wo zwei Blätter aneinanderstossen. Geben Sie die Blätter oder Quellgebiete als Layer an, oder messen Sie dort mehr Punkte.</translation></message>
<message><source>Arrows from the given to the adjusted coordinates.</source><translation>Pfeile von den gegebenen zu den ausgeglichenen Koordinaten.</translation></message>
<message><source>As in Gama, these observations are off, because a point of theirs has neither fix nor adj: {rows}.</source><translation>Wie in Gama sind diese Beobachtungen ausgeschaltet, weil einer ihrer Punkte weder fix noch adj hat: {rows}.</translation></message>
<message><source>As the layers have them</source><translation>Wie in den Layern</translation></message>
<message><source>As the publication gives them.</source><translation>Wie sie die Veröffentlichung angibt.</translation></message>
<message><source>At 1 : {scale:.0f} ellipses would be specks, so they are left out. Print an atlas, or colour the points.</source><translation>Im Massstab 1 : {scale:.0f} wären Ellipsen nur Tupfen und entfallen daher. Drucken Sie einen Atlas oder färben Sie die Punkte ein.</translation></message>
<message><source>At 1 : {scale:g} the atlas would have {count:,} sheets, and {most} is the limit. Choose a smaller scale, larger paper or a smaller area.</source><translation>Im Massstab 1 : {scale:g} hätte der Atlas {count:,} Blätter; die Grenze ist {most}. Wählen Sie einen kleineren Massstab, grösseres Papier oder ein kleineres Gebiet.</translation></message>
<message><source>Attributes are kept as they are, so these fields still hold the old coordinates or errors: {names}.</source><translation>Die Attribute bleiben unverändert, daher enthalten diese Felder noch die alten Koordinaten oder Fehler: {names}.</translation></message>
<message><source>Australia (SP1), positional or relative uncertainty</source><translation>Australien (SP1), absolute oder relative Lageunsicherheit</translation></message>
<message><source>Australia (SP1), uncertainty of the height</source><translation>Australien (SP1), Unsicherheit der Höhe</translation></message>
<message><source>Austria (2016), GNSS point</source><translation>Österreich (2016), GNSS-Punkt</translation></message>
<message><source>Austria (2016), GNSS tie to the control</source><translation>Österreich (2016), GNSS-Anschluss an die Festpunkte</translation></message>
<message><source>Austria (2016), boundary point</source><translation>Österreich (2016), Grenzpunkt</translation></message>
<message><source>Austria (2016), terrestrial survey point</source><translation>Österreich (2016), terrestrischer Messpunkt</translation></message>
<message><source>Azimuth of a</source><translation>Azimut von a</translation></message>
<message><source>Azimuths and vectors are taken to count from grid north. If they count from true north, give them the type true_azimuth, or local_east and local_north.</source><translation>Azimute und Vektoren gelten als auf Gitternord bezogen. Beziehen sie sich auf geografisch Nord, geben Sie ihnen den Typ true_azimuth oder local_east und local_north.</translation></message>
<message><source>Background</source><translation>Hintergrund</translation></message>
<message><source>Balance the angles first</source><translation>Winkel zuerst abgleichen</translation></message>
<message><source>Bearing</source><translation>Richtung</translation></message>
<message><source>Blunder</source><translation>Grober Fehler</translation></message>
<message><source>Blunders</source><translation>Grobe Fehler</translation></message>
<message><source>Both: the result</source><translation>Beide: das Ergebnis</translation></message>
<message><source>Boundaries</source><translation>Grenzen</translation></message>
<message><source>Buildings</source><translation>Gebäude</translation></message>
<message><source>By id</source><translation>Nach Nummer</translation></message>
<message><source>By id if any id is shared, else by place</source><translation>Nach Nummer, wenn eine gemeinsam ist, sonst nach Lage</translation></message>
<message><source>By place</source><translation>Nach Lage</translation></message>
<message><source>By place, each check point takes the nearest point or vertex.</source><translation>Nach Lage nimmt jeder Kontrollpunkt den nächsten Punkt oder Stützpunkt.</translation></message>
<message><source>C of the French rule. A check point whose error exceeds the limit divided by this is named.</source><translation>C der französischen Regel. Ein Kontrollpunkt, dessen Fehler den Grenzwert geteilt durch diese Zahl übersteigt, wird genannt.</translation></message>
<message><source>Cancel</source><translation>Abbrechen</translation></message>
<message><source>Cell size (0: automatic)</source><translation>Zellgrösse (0: automatisch)</translation></message>
<message><source>Chance that it is this vertex (%)</source><translation>Wahrscheinlichkeit für diesen Stützpunkt (%)</translation></message>
<message><source>Change</source><translation>Änderung</translation></message>
<message><source>Check against measured points</source><translation>Mit Kontrollpunkten vergleichen</translation></message>
<message><source>Check control points</source><translation>Festpunkte prüfen</translation></message>
<message><source>Check it against the field book, and correct h_station.</source><translation>Vergleichen Sie mit dem Feldbuch, und berichtigen Sie h_station.</translation></message>
<message><source>Check its mark and its coordinates, or release it by the role new.</source><translation>Prüfen Sie Zeichen und Koordinaten, oder geben Sie ihn mit der Rolle new frei.</translation></message>
<message><source>Check of the computation, [p/P]</source><translation>Rechenprobe, [p/P]</translation></message>
<message><source>Check parcel misclosures</source><translation>Abschluss von Parzellen prüfen</translation></message>
<message><source>Check points</source><translation>Kontrollpunkte</translation></message>
<message><source>Check points compared</source><translation>Verglichene Kontrollpunkte</translation></message>
<message><source>Check points without a match</source><translation>Kontrollpunkte ohne Zuordnung</translation></message>
<message><source>Check the centring, or give that station a name of its own.</source><translation>Prüfen Sie die Zentrierung, oder geben Sie dieser Station einen eigenen Namen.</translation></message>
<message><source>Check the common points of the folded triangles.</source><translation>Prüfen Sie die Passpunkte der umgeklappten Dreiecke.</translation></message>
<message><source>Check the instrument's index error, or measure in both faces.</source><translation>Prüfen Sie den Indexfehler des Instruments, oder messen Sie in beiden Lagen.</translation></message>
<message><source>Check the marks and the coordinates. If they have moved, set their role to new and adjust again.</source><translation>Prüfen Sie Vermarkung und Koordinaten. Haben sich die Punkte verschoben, setzen Sie ihre Rolle auf new und gleichen Sie erneut aus.</translation></message>
<message><source>Check the marks and the layer at: {}.</source><translation>Prüfen Sie die Vermarkung und den Layer bei: {}.</translation></message>
<message><source>Check the prism constant that was set at that station.</source><translation>Prüfen Sie die auf dieser Station eingestellte Prismenkonstante.</translation></message>
<message><source>Check the prism constant, or estimate the constant as an unknown.</source><translation>Prüfen Sie die Prismenkonstante, oder schätzen Sie die Konstante als Unbekannte.</translation></message>
<message><source>Check the reduction to the grid, its heights and the control's scale, or estimate the scale as an unknown.</source><translation>Prüfen Sie die Reduktion ins Gitter, ihre Höhen und den Massstab der Festpunkte, oder schätzen Sie den Massstab als Unbekannte.</translation></message>
<message><source>Check the units.</source><translation>Prüfen Sie die Einheiten.</translation></message>
<message><source>Check these observations against the field book: {}.</source><translation>Vergleichen Sie diese Beobachtungen mit dem Feldbuch: {}.</translation></message>
<message><source>Check these points, or drop them: {}.</source><translation>Prüfen Sie diese Punkte, oder lassen Sie sie weg: {}.</translation></message>
<message><source>Check tolerances</source><translation>Toleranzen prüfen</translation></message>
<message><source>Check traverse misclosures</source><translation>Abschluss von Polygonzügen prüfen</translation></message>
<message><source>Checked</source><translation>Kontrolliert</translation></message>
<message><source>Checked control</source><translation>Geprüfte Festpunkte</translation></message>
<message><source>Checked observations</source><translation>Geprüfte Beobachtungen</translation></message>
<message><source>Choose the layers, and run.</source><translation>Wählen Sie die Layer und starten Sie.</translation></message>
<message><source>Cited as</source><translation>Zitiert als</translation></message>
<message><source>Class</source><translation>Klasse</translation></message>
<message><source>Class in the rule file</source><translation>Klasse in der Regeldatei</translation></message>
<message><source>Colour by</source><translation>Einfärben nach</translation></message>
<message><source>Colour by accuracy</source><translation>Nach Genauigkeit einfärben</translation></message>
<message><source>Colours</source><translation>Farben</translation></message>
<message><source>Colours the points, boundaries or parcels of a result by their precision, by their share of a tolerance, or by trust. The layer gets a further style; its earlier one stays under Styles in its context menu.</source><translation>Färbt die Punkte, Grenzen oder Parzellen eines Ergebnisses nach Genauigkeit, nach ihrem Anteil an einer Toleranz oder nach Vertrauen ein. Der Layer erhält einen weiteren Stil; der bisherige bleibt im Kontextmenü unter Stile.</translation></message>
<message><source>Columns first and second (observation ids) and corr (the coefficient, between -1 and 1).</source><translation>Spalten first und second (Beobachtungs-IDs) und corr (der Koeffizient, zwischen -1 und 1).</translation></message>
<message><source>Columns id, east, north, height and role (new, fixed, weighted or datum). Only id is needed; a point layer's geometry serves as coordinates.</source><translation>Spalten id, east, north, height und role (new, fixed, weighted oder datum). Nur id ist nötig; die Geometrie eines Punktlayers dient als Koordinaten.</translation></message>
<message><source>Columns id, east, north, sd_east and sd_north (mm), or a point layer. They are matched to vertices by place; points that are no vertex do no harm.</source><translation>Spalten id, east, north, sd_east und sd_north (mm), oder ein Punktlayer. Sie werden den Stützpunkten nach der Lage zugeordnet; Punkte, die kein Stützpunkt sind, schaden nicht.</translation></message>
<message><source>Columns type, station, target, value and sd (in mm, mgon or arc seconds), or one row a pointing with a column for each measurement.</source><translation>Spalten type, station, target, value und sd (in mm, mgon oder Bogensekunden), oder eine Zeile je Zielung mit einer Spalte für jede Messung.</translation></message>
<message><source>Command</source><translation>Befehl</translation></message>
<message><source>Common points</source><translation>Passpunkte</translation></message>
<message><source>Common points of the transformation are wrong or not trusted, and can move these features noticeably: {points}. Mend that fit first.</source><translation>Passpunkte der Transformation sind falsch oder nicht vertrauenswürdig und können diese Objekte merklich verschieben: {points}. Bereinigen Sie zuerst jene Einpassung.</translation></message>
<message><source>Common points used</source><translation>Verwendete Passpunkte</translation></message>
<message><source>Compare</source><translation>Vergleichen</translation></message>
<message><source>Compare the ellipses with the accuracy that you need.</source><translation>Vergleichen Sie die Ellipsen mit der Genauigkeit, die Sie brauchen.</translation></message>
<message><source>Compare the lines and points named in the warnings with the field sketch.</source><translation>Vergleichen Sie die in den Warnungen genannten Linien und Punkte mit dem Handriss.</translation></message>
<message><source>Compare the points' precision with your tolerances.</source><translation>Vergleichen Sie die Genauigkeit der Punkte mit Ihren Toleranzen.</translation></message>
<message><source>Compare two surveys</source><translation>Zwei Messepochen vergleichen</translation></message>
<message><source>Compared marks</source><translation>Verglichene Punkte</translation></message>
<message><source>Compares any layer with points that were measured independently and better. It gives the differences as arrows, their statistics, and a verdict by a standard or your own limit. The layer need not come from an adjustment.</source><translation>Vergleicht einen beliebigen Layer mit unabhängig und genauer gemessenen Punkten. Liefert die Differenzen als Pfeile, ihre Statistik und ein Urteil nach einer Norm oder einem eigenen Grenzwert. Der Layer muss nicht aus einer Ausgleichung stammen.</translation></message>
<message><source>Compute measurement lines</source><translation>Messungslinien berechnen</translation></message>
<message><source>Computed</source><translation>Berechnet</translation></message>
<message><source>Computed points</source><translation>Berechnete Punkte</translation></message>
<message><source>Computes boundary points from chainages and offsets, as in old field sketches. A line runs from the station to the reference; offsets to the right are positive. The chainage of the reference is the measured length, and its misclosure is spread in proportion. Distances between points serve as checks.</source><translation>Berechnet Grenzpunkte aus Abszissen und Ordinaten, wie in alten Handrissen. Eine Linie läuft von station nach reference; Ordinaten nach rechts sind positiv. Die Abszisse von reference ist die gemessene Länge, deren Widerspruch proportional verteilt wird. Strecken zwischen Punkten dienen als Kontrolle.</translation></message>
<message><source>Computes the best coordinates from redundant survey observations, by least squares. It tells how precise each point is and which observations do not fit. New points need no coordinates; plane, height and spatial networks all work.</source><translation>Berechnet nach der Methode der kleinsten Quadrate die besten Koordinaten aus überschüssigen Beobachtungen. Zeigt, wie genau jeder Punkt ist und welche Beobachtungen nicht passen. Neupunkte brauchen keine Koordinaten; Lage-, Höhen- und räumliche Netze sind möglich.</translation></message>
<message><source>Conditions</source><translation>Bedingungen</translation></message>
<message><source>Conditions that do not close</source><translation>Bedingungen, die nicht schliessen</translation></message>
<message><source>Conditions to impose or forbid</source><translation>Bedingungen zum Erzwingen oder Verbieten</translation></message>
<message><source>Confidence level</source><translation>Konfidenzniveau</translation></message>
<message><source>Control point (LFP3)</source><translation>Lagefixpunkt (LFP3)</translation></message>
<message><source>Control points</source><translation>Festpunkte</translation></message>
<message><source>Control points are also tested for their reliability.</source><translation>Bei Fixpunkten wird auch die Zuverlässigkeit geprüft.</translation></message>
<message><source>Coordinate frame (EPSG method 9607): turns the points clockwise</source><translation>Koordinatenrahmen (EPSG-Methode 9607): dreht die Punkte im Uhrzeigersinn</translation></message>
<message><source>Coordinate grid</source><translation>Koordinatennetz</translation></message>
<message><source>Coordinate reference system</source><translation>Koordinatenbezugssystem</translation></message>
<message><source>Coordinates are in the unit of the CRS. a and b are the axes of the standard ellipse, M is the point error (M₁ before exact conditions). Shift is the most that a blunder could move the point without being noticed.</source><translation>Koordinaten sind in der Einheit des KBS. a und b sind die Halbachsen der Standardellipse, M ist der Punktfehler (M₁ vor den strengen Bedingungen). Verschiebung ist das Höchste, um das ein unbemerkter grober Fehler den Punkt versetzen könnte.</translation></message>
<message><source>Coordinates, with shifts and precision in mm.</source><translation>Koordinaten, mit Verschiebungen und Genauigkeit in mm.</translation></message>
<message><source>Copy this job as a qgis_process command</source><translation>Diesen Auftrag als qgis_process-Befehl kopieren</translation></message>
<message><source>Correct {} to {}</source><translation>{} zu {} berichtigen</translation></message>
<message><source>Correlates</source><translation>Korrelaten</translation></message>
<message><source>Correlation of {first} and {second}: a row cannot be correlated with itself. Delete this correlation.</source><translation>Korrelation von {first} und {second}: Eine Zeile kann nicht mit sich selbst korreliert sein. Löschen Sie diese Korrelation.</translation></message>
<message><source>Correlation of {first} and {second}: corr must lie between -1 and 1. Give the coefficient, not a covariance.</source><translation>Korrelation von {first} und {second}: corr muss zwischen -1 und 1 liegen. Geben Sie den Koeffizienten an, keine Kovarianz.</translation></message>
<message><source>Correlation of {first} and {second}: it is given twice and differs. Keep one.</source><translation>Korrelation von {first} und {second}: Sie ist zweimal mit verschiedenen Werten angegeben. Behalten Sie eine.</translation></message>
<message><source>Correlations</source><translation>Korrelationen</translation></message>
<message><source>Course field: {}</source><translation>Feld der Seiten: {}</translation></message>
<message><source>Courses</source><translation>Seiten</translation></message>
<message><source>Create survey tables</source><translation>Vermessungstabellen anlegen</translation></message>
<message><source>Crosses, with their coordinates in the margin.</source><translation>Netzkreuze, mit ihren Koordinaten am Rand.</translation></message>
<message><source>DDD.MMSS</source><translation>GGG.MMSS</translation></message>
<message><source>Decimals</source><translation>Dezimalen</translation></message>
<message><source>Default: 1 mgon, or 3.24 arc seconds.</source><translation>Vorgabe: 1 mgon oder 3,24 Bogensekunden.</translation></message>
<message><source>Default: 1.5 mgon, or 4.86 arc seconds.</source><translation>Vorgabe: 1,5 mgon oder 4,86 Bogensekunden.</translation></message>
<message><source>Default: that of the points.</source><translation>Standard: das der Punkte.</translation></message>
<message><source>Default: the field remark.</source><translation>Standard: das Feld remark.</translation></message>
<message><source>Degrees</source><translation>Grad</translation></message>
<message><source>Degrees (decimal or d m s)</source><translation>Grad (dezimal oder ° ′ ″)</translation></message>
<message><source>Degrees of freedom</source><translation>Freiheitsgrade</translation></message>
<message><source>Degrees of freedom (surplus observations)</source><translation>Freiheitsgrade (überschüssige Beobachtungen)</translation></message>
<message><source>Delete</source><translation>Löschen</translation></message>
<message><source>Densification in two steps</source><translation>Verdichtung in zwei Stufen</translation></message>
<message><source>Derived quantities</source><translation>Abgeleitete Grössen</translation></message>
<message><source>Detectable</source><translation>Aufdeckbar</translation></message>
<message><source>Detectable (mm)</source><translation>Erkennbar (mm)</translation></message>
<message><source>Difference in height</source><translation>Höhendifferenz</translation></message>
<message><source>Difference in plan</source><translation>Lagedifferenz</translation></message>
<message><source>Difference in ppb</source><translation>Differenz in ppb</translation></message>
<message><source>Difference in ppm</source><translation>Differenz in ppm</translation></message>
<message><source>Differences</source><translation>Differenzen</translation></message>
<message><source>Differences over {}</source><translation>Differenzen über {}</translation></message>
<message><source>Dimensions and observations were reduced to the grid from a height of {height:.0f} m.</source><translation>Masse und Beobachtungen wurden aus einer Höhe von {height:.0f} m in die Projektion reduziert.</translation></message>
<message><source>Direction; zenith angle</source><translation>Richtung; Zenitwinkel</translation></message>
<message><source>Discrepancy (mm)</source><translation>Abweichung (mm)</translation></message>
<message><source>Distance</source><translation>Distanz</translation></message>
<message><source>Distance over which the distortion changes</source><translation>Distanz, über die sich die Verzerrung ändert</translation></message>
<message><source>Distances alone do not tell left from right: the result may be the network's mirror image. Give a further point rough coordinates.</source><translation>Strecken allein unterscheiden links nicht von rechts: Das Ergebnis kann das Spiegelbild des Netzes sein. Geben Sie einem weiteren Punkt Näherungskoordinaten.</translation></message>
<message><source>Distortion, shared by neighbours</source><translation>Verzerrung, den Nachbarn gemeinsam</translation></message>
<message><source>Distribution of residuals</source><translation>Verteilung der Restklaffen</translation></message>
<message><source>Doubtful matches</source><translation>Zweifelhafte Zuordnungen</translation></message>
<message><source>Draw error ellipses</source><translation>Fehlerellipsen zeichnen</translation></message>
<message><source>Draw the points' shifts</source><translation>Verschiebungen der Punkte zeichnen</translation></message>
<message><source>Drawn on the old map, so that it can be edited and given back.</source><translation>Auf der alten Karte gezeichnet, damit er bearbeitet und zurückgegeben werden kann.</translation></message>
<message><source>Draws confidence ellipses for any points that have errors in fields. These are sd_east, sd_north and corr_en, or the standard ellipse's ell_a, ell_b and ell_az. Other field names can be chosen under the advanced parameters.</source><translation>Zeichnet Konfidenzellipsen für Punkte, deren Fehler in Feldern stehen. Das sind sd_east, sd_north und corr_en, oder ell_a, ell_b und ell_az der Standardellipse. Andere Feldnamen lassen sich in den erweiterten Parametern wählen.</translation></message>
<message><source>Drop them one by one</source><translation>Einzeln ausscheiden</translation></message>
<message><source>Each common point is left out in turn and predicted from the others. The method with the smallest errors suits these points best.</source><translation>Jeder Passpunkt wird einmal weggelassen und aus den übrigen vorhergesagt. Die Methode mit den kleinsten Fehlern passt am besten zu diesen Punkten.</translation></message>
<message><source>Each condition with its misclosure and test.</source><translation>Jede Bedingung mit Widerspruch und Test.</translation></message>
<message><source>Each line with its factors and its misclosure in mm.</source><translation>Jede Linie mit ihren Faktoren und ihrem Widerspruch in mm.</translation></message>
<message><source>Each mark with its status, its shift, and the least shift that could be found, in mm.</source><translation>Jeder Punkt mit Status, Verschiebung und kleinster erkennbarer Verschiebung, in mm.</translation></message>
<message><source>Each point with its estimated shift in mm and its test.</source><translation>Jeder Punkt mit seiner geschätzten Verschiebung in mm und seinem Test.</translation></message>
<message><source>Each residual divided by its own standard deviation. Sound observations follow the curve.</source><translation>Jede Verbesserung geteilt durch ihre eigene Standardabweichung. Gute Beobachtungen folgen der Kurve.</translation></message>
<message><source>Each side once, with its length, and its precision in mm.</source><translation>Jede Seite einmal, mit ihrer Länge und ihrer Genauigkeit in mm.</translation></message>
<message><source>Each vertex with its old and new place, its precision in mm and its surveyed point.</source><translation>Jeder Stützpunkt mit alter und neuer Lage, seiner Genauigkeit in mm und seinem gemessenen Punkt.</translation></message>
<message><source>Each was adjusted free, without its blunders.</source><translation>Jede wurde frei und ohne ihre groben Fehler ausgeglichen.</translation></message>
<message><source>East</source><translation>Ost</translation></message>
<message><source>East and north seem swapped (or the angles run anticlockwise): the observations only fit the mirror image of the points. Exchange the two columns; in Swiss and German usage Y is east.</source><translation>Ost und Nord scheinen vertauscht (oder die Winkel laufen gegen den Uhrzeigersinn): Die Beobachtungen passen nur zum Spiegelbild der Punkte. Tauschen Sie die beiden Spalten; in der Schweiz und in Deutschland ist Y Ost.</translation></message>
<message><source>Edition</source><translation>Ausgabe</translation></message>
<message><source>Ellipse</source><translation>Ellipse</translation></message>
<message><source>Ellipses and arrows</source><translation>Ellipsen und Pfeile</translation></message>
<message><source>Ellipses of the shifts</source><translation>Ellipsen der Verschiebungen</translation></message>
<message><source>Empty: the network, or a small site without its distant control.</source><translation>Leer: das Netz, oder ein kleines Gebiet ohne seine fernen Festpunkte.</translation></message>
<message><source>Enter Helmert parameters</source><translation>Helmert-Parameter eingeben</translation></message>
<message><source>Error ellipses</source><translation>Fehlerellipsen</translation></message>
<message><source>Error of a registered area of 1000 m²</source><translation>Fehler einer Grundbuchfläche von 1000 m²</translation></message>
<message><source>Error of each vertex alone</source><translation>Fehler des einzelnen Stützpunkts</translation></message>
<message><source>Error of surveyed points (mm)</source><translation>Fehler der gemessenen Punkte (mm)</translation></message>
<message><source>Estimate a constant for distances</source><translation>Additionskonstante für Strecken schätzen</translation></message>
<message><source>Estimate a rotation of azimuths</source><translation>Drehung der Richtungswinkel schätzen</translation></message>
<message><source>Estimate a scale for distances</source><translation>Massstab für Strecken schätzen</translation></message>
<message><source>Estimate a scale for each measurement line</source><translation>Massstab für jede Messungslinie schätzen</translation></message>
<message><source>Estimate a scale of GNSS vectors</source><translation>Massstab der GNSS-Vektoren schätzen</translation></message>
<message><source>Estimate rotations of GNSS vectors</source><translation>Drehungen der GNSS-Vektoren schätzen</translation></message>
<message><source>Estimate variance components</source><translation>Varianzkomponenten schätzen</translation></message>
<message><source>Estimated from the evidence. Errors are standard deviations of one coordinate.</source><translation>Aus den Daten geschätzt. Die Fehler sind Standardabweichungen einer Koordinate.</translation></message>
<message><source>Every check point, with its difference in mm and its verdict.</source><translation>Jeder Kontrollpunkt mit seiner Differenz in mm und seinem Urteil.</translation></message>
<message><source>Every determined point is trusted</source><translation>Jeder bestimmte Punkt ist vertrauenswürdig</translation></message>
<message><source>Every input row as a line, with its residual and tests.</source><translation>Jede Eingabezeile als Linie, mit Verbesserung und Tests.</translation></message>
<message><source>Every input row; tie distances with their difference in mm.</source><translation>Jede Eingabezeile; Spannmasse mit ihrer Differenz in mm.</translation></message>
<message><source>Everything that the run has to say, worst first, and on the map where it has a place.</source><translation>Alles, was der Lauf zu sagen hat, das Schlimmste zuerst, und auf der Karte, wo es einen Ort hat.</translation></message>
<message><source>Exact conditions</source><translation>Strenge Bedingungen</translation></message>
<message><source>Exact rotations</source><translation>Strenge Drehungen</translation></message>
<message><source>Exact rows that fail their test</source><translation>Strenge Bedingungen, die den Test nicht bestehen</translation></message>
<message><source>Export points</source><translation>Punkte exportieren</translation></message>
<message><source>Export to GNU Gama</source><translation>Nach GNU Gama exportieren</translation></message>
<message><source>Factor</source><translation>Faktor</translation></message>
<message><source>Factor applied</source><translation>Angewandter Faktor</translation></message>
<message><source>Factor on the sd of bearings</source><translation>Faktor auf die Standardabweichung der Richtungen</translation></message>
<message><source>Factor on the sd of lengths</source><translation>Faktor auf die Standardabweichung der Längen</translation></message>
<message><source>Factor on the sd of observations</source><translation>Faktor auf die Standardabweichung der Beobachtungen</translation></message>
<message><source>Fault</source><translation>Fehler</translation></message>
<message><source>Faults</source><translation>Fehler</translation></message>
<message><source>Features</source><translation>Objekte</translation></message>
<message><source>Feet</source><translation>Fuss</translation></message>
<message><source>Field file to accuracy map</source><translation>Von der Felddatei zur Genauigkeitskarte</translation></message>
<message><source>Field that marks check points</source><translation>Feld, das Kontrollpunkte kennzeichnet</translation></message>
<message><source>Field to show</source><translation>Darzustellendes Feld</translation></message>
<message><source>Field with the class</source><translation>Feld mit der Klasse</translation></message>
<message><source>Field with the description</source><translation>Feld mit der Beschreibung</translation></message>
<message><source>Field with the level</source><translation>Feld mit der Stufe</translation></message>
<message><source>Field with the limit (mm)</source><translation>Feld mit dem Grenzwert (mm)</translation></message>
<message><source>Field with the registered area</source><translation>Feld mit der eingetragenen Fläche</translation></message>
<message><source>File</source><translation>Datei</translation></message>
<message><source>Find a point, a row or a status</source><translation>Punkt, Zeile oder Status suchen</translation></message>
<message><source>Find out which layer is wrong at {}, then correct it or name the pair under 'Leave out'.</source><translation>Klären Sie, welcher Layer bei {} falsch ist, und korrigieren Sie ihn oder nennen Sie das Paar unter 'Weglassen'.</translation></message>
<message><source>Find out why these areas differ: {}.</source><translation>Klären Sie, warum diese Flächen abweichen: {}.</translation></message>
<message><source>Find out why these observations were wrong: {}.</source><translation>Klären Sie, warum diese Beobachtungen falsch waren: {}.</translation></message>
<message><source>Find right angles, straight lines and parallels</source><translation>Rechte Winkel, Geraden und Parallelen suchen</translation></message>
<message><source>Findings</source><translation>Befunde</translation></message>
<message><source>Finds the control point that has moved or has wrong coordinates. Each is tested as if it were set free; the worst is released and the others are tested again, so that one bad point does not accuse its neighbours.</source><translation>Findet den Festpunkt, der sich verschoben hat oder falsche Koordinaten hat. Jeder wird geprüft, als wäre er frei; der schlechteste wird freigegeben und die übrigen erneut geprüft, damit ein schlechter Punkt nicht seine Nachbarn belastet.</translation></message>
<message><source>Finds the figures in a network and shows how well each closes. These are station sums, triangles, side conditions, traverses, loops and repeats. It then adjusts the observations by these conditions alone, and compares that with the adjustment by coordinates. For at most 5,000 observations.</source><translation>Findet die Figuren eines Netzes und zeigt, wie gut jede schliesst. Das sind Stationssummen, Dreiecke, Seitenbedingungen, Polygonzüge, Schleifen und Wiederholungen. Gleicht dann die Beobachtungen allein nach diesen Bedingungen aus und vergleicht mit der vermittelnden Ausgleichung. Für höchstens 5000 Beobachtungen.</translation></message>
<message><source>Finds the traverses and loops of a survey and tests how they close, before any adjustment. Where one fails, it names the angle or the leg that would explain it.</source><translation>Findet die Polygonzüge und Schleifen einer Vermessung und prüft vor jeder Ausgleichung ihren Abschluss. Wo einer nicht schliesst, wird der Winkel oder die Seite genannt, die es erklären würde.</translation></message>
<message><source>First survey</source><translation>Erste Messung</translation></message>
<message><source>Fit Helmert transformation</source><translation>Helmert-Transformation bestimmen</translation></message>
<message><source>Fit robustly</source><translation>Robust einpassen</translation></message>
<message><source>Fits one set of points onto another, by the points whose id is in both. It shows what is left at each common point, and can spread these residuals so that the common points land exactly. Save the transformation to move whole layers.</source><translation>Passt eine Punktmenge in eine andere ein, über die Punkte, deren ID in beiden vorkommt. Zeigt die Restklaffe jedes Passpunkts und kann die Restklaffen so verteilen, dass die Passpunkte genau treffen. Speichern Sie die Transformation, um ganze Layer zu verschieben.</translation></message>
<message><source>Fixed vertices</source><translation>Feste Stützpunkte</translation></message>
<message><source>Flag them</source><translation>Kennzeichnen</translation></message>
<message><source>Flagging keeps every row in the result. Removing takes out the worst and adjusts again. Robust also lowers the weight of doubtful rows.</source><translation>Kennzeichnen behält jede Zeile im Ergebnis. Entfernen nimmt die schlechteste heraus und gleicht erneut aus. Robust senkt auch das Gewicht zweifelhafter Zeilen.</translation></message>
<message><source>Folded triangles</source><translation>Umgeklappte Dreiecke</translation></message>
<message><source>For 'Apply transformation'.</source><translation>Für «Transformation anwenden».</translation></message>
<message><source>For 'Own limits', and for a standard that sets none.</source><translation>Für 'Eigene Grenzwerte' und für eine Norm, die keine festlegt.</translation></message>
<message><source>For 'Own limits'. With both parts empty, the limit is 20 mm + 100 ppm, which is no standard's.</source><translation>Für 'Eigene Grenzwerte'. Sind beide Teile leer, gilt 20 mm + 100 ppm, was keiner Norm entstammt.</translation></message>
<message><source>For GNSS, the geoid was taken as {height:g} m above the ellipsoid throughout. That is right for heights above the ellipsoid. For heights above sea level, a usual slope of the geoid would change them by {shift:mm} across the network: give the column geoid or a geoid model.</source><translation>Für GNSS wurde das Geoid überall {height:g} m über dem Ellipsoid angenommen. Für ellipsoidische Höhen ist das richtig. Höhen über Meer würde eine übliche Geoidneigung über das Netz um {shift:mm} ändern: Geben Sie die Spalte geoid oder ein Geoidmodell an.</translation></message>
<message><source>For a verdict, give the limit that your contract sets.</source><translation>Geben Sie für ein Urteil die Toleranz aus Ihrem Vertrag an.</translation></message>
<message><source>For an sd that covers the reading alone: the errors of centring and of heights are added to it.</source><translation>Für ein sd, das nur die Ablesung umfasst: Die Fehler der Zentrierung und der Höhen werden addiert.</translation></message>
<message><source>For colours by the share of a tolerance: the largest point error in mm, or the largest standard deviation of an area. 0 takes the shares that 'Check tolerances' gave.</source><translation>Für Farben nach dem Anteil an einer Toleranz: der grösste Punktfehler in mm oder die grösste Standardabweichung einer Fläche. 0 nimmt die Anteile aus 'Toleranzen prüfen'.</translation></message>
<message><source>For dimensions and observations that were measured on the ground. Needs a conformal CRS.</source><translation>Für Masse und Beobachtungen, die im Gelände gemessen wurden. Braucht ein winkeltreues KBS.</translation></message>
<message><source>For dimensions and observations.</source><translation>Für Masse und Beobachtungen.</translation></message>
<message><source>For distances, height differences and instrument heights.</source><translation>Für Strecken, Höhenunterschiede und Instrumentenhöhen.</translation></message>
<message><source>For distances, radii and arcs.</source><translation>Für Strecken, Radien und Bögen.</translation></message>
<message><source>For lines whose length was measured; reported in ppm.</source><translation>Für Linien mit gemessener Länge; angegeben in ppm.</translation></message>
<message><source>For matching by place. Make it larger than any error that you expect.</source><translation>Für die Zuordnung nach Lage. Wählen Sie ihn grösser als jeden erwarteten Fehler.</translation></message>
<message><source>For new points tied to control alone: where each two observations meet. Their weighted mean is the adjusted point.</source><translation>Für Neupunkte, die nur an Festpunkten hängen: wo sich je zwei Beobachtungen schneiden. Ihr gewichtetes Mittel ist der ausgeglichene Punkt.</translation></message>
<message><source>For one angle; it grows with the root of their number. Default: 10 mgon, or 32.4 arc seconds.</source><translation>Für einen Winkel; wächst mit der Wurzel ihrer Anzahl. Vorgabe: 10 mgon oder 32,4 Bogensekunden.</translation></message>
<message><source>For rows that give no sd. Named instruments serve all your projects.</source><translation>Für Zeilen ohne sd. Benannte Instrumente stehen allen Ihren Projekten zur Verfügung.</translation></message>
<message><source>For text files that are neither UTF-8 nor UTF-16, such as cp1250 or cp1251. Default: cp1252.</source><translation>Für Textdateien, die weder UTF-8 noch UTF-16 sind, etwa cp1250 oder cp1251. Vorgabe: cp1252.</translation></message>
<message><source>For the reduction of zenith angles: the Earth's radius over that of the sight. STAR*NET's coefficient is half of this one: its 0.07 is 0.14 here.</source><translation>Für die Reduktion der Zenitwinkel: Erdradius durch Radius der Visur. Der Koeffizient von STAR*NET ist halb so gross: Seine 0,07 sind hier 0,14.</translation></message>
<message><source>For the reduction, in the unit of the CRS. Default: the mean height of the surveyed points, else 0.</source><translation>Für die Reduktion, in der Einheit des KBS. Vorgabe: die mittlere Höhe der gemessenen Punkte, sonst 0.</translation></message>
<message><source>For the reductions, at points without a height; in the unit of the CRS. Default: the mean of the known heights, else 0.</source><translation>Für die Reduktionen, an Punkten ohne Höhe; in der Einheit des KBS. Vorgabe: das Mittel der bekannten Höhen, sonst 0.</translation></message>
<message><source>Format</source><translation>Format</translation></message>
<message><source>France (2003), internal class</source><translation>Frankreich (2003), innere Genauigkeitsklasse</translation></message>
<message><source>France (2003), total class</source><translation>Frankreich (2003), gesamte Genauigkeitsklasse</translation></message>
<message><source>Free</source><translation>Frei</translation></message>
<message><source>Free adjustment, fitted onto the control</source><translation>Freie Ausgleichung, in die Festpunkte eingepasst</translation></message>
<message><source>Free if it explains the shifts better</source><translation>Frei, wenn er die Verschiebungen besser erklärt</translation></message>
<message><source>Free network</source><translation>Freies Netz</translation></message>
<message><source>Full listing in the report</source><translation>Vollständiges Protokoll im Bericht</translation></message>
<message><source>Further survey files</source><translation>Weitere Messdateien</translation></message>
<message><source>GNSS observations and true azimuths need a projected CRS: {rows}. Set the CRS.</source><translation>GNSS-Beobachtungen und geodätische Azimute brauchen ein projiziertes KBS: {rows}. Setzen Sie das KBS.</translation></message>
<message><source>GNSS position</source><translation>GNSS-Position</translation></message>
<message><source>GNSS rows are exported as grid coordinates and their differences, true azimuths as grid azimuths, and vertical angles as zenith angles.</source><translation>GNSS-Zeilen werden als Projektionskoordinaten und deren Differenzen exportiert, geografische Azimute als Richtungswinkel und Höhenwinkel als Zenitwinkel.</translation></message>
<message><source>GNSS vector</source><translation>GNSS-Vektor</translation></message>
<message><source>GNSS vectors and true azimuths depend on where on Earth they are, and no point has coordinates. Give one point its position, if only roughly.</source><translation>GNSS-Vektoren und geodätische Azimute hängen vom Ort auf der Erde ab, und kein Punkt hat Koordinaten. Geben Sie einem Punkt seine Lage, wenn auch nur genähert.</translation></message>
<message><source>GNSS vectors instead of coordinates</source><translation>GNSS-Vektoren statt Koordinaten</translation></message>
<message><source>GNSS vectors, geocentric positions and true azimuths need a projected CRS. Import the files again with the CRS set.</source><translation>GNSS-Vektoren, geozentrische Positionen und geografische Azimute brauchen ein projiziertes KBS. Importieren Sie die Dateien nochmals mit gesetztem KBS.</translation></message>
<message><source>GSI holds ids of at most {width} plain characters, without blanks or leading zeros that tell them apart: {points}. Rename them, or choose another format.</source><translation>GSI nimmt Nummern mit höchstens {width} einfachen Zeichen auf, ohne Leerzeichen und ohne unterscheidende führende Nullen: {points}. Benennen Sie sie um, oder wählen Sie ein anderes Format.</translation></message>
<message><source>Gama cannot correlate across sets or families of observations: {rows}. Remove those correlations.</source><translation>Gama kann nicht über Sätze oder Beobachtungsfamilien hinweg korrelieren: {rows}. Entfernen Sie diese Korrelationen.</translation></message>
<message><source>Gama file</source><translation>Gama-Datei</translation></message>
<message><source>Gama has no exact rows, chainages or offsets, nor other conditions: {rows}. Set their use to off.</source><translation>Gama kennt keine exakten Zeilen, Abszissen, Ordinaten oder andere Bedingungen: {rows}. Setzen Sie ihr use auf off.</translation></message>
<message><source>Gama needs all three parts of a vector, and both east and north of a point: {rows}. Complete them.</source><translation>Gama braucht alle drei Teile eines Vektors und von einem Punkt Ost und Nord: {rows}. Ergänzen Sie sie.</translation></message>
<message><source>Gama would scale this file's precision a posteriori; choose the same to compare.</source><translation>Gama würde die Genauigkeit dieser Datei a posteriori skalieren; wählen Sie zum Vergleichen dasselbe.</translation></message>
<message><source>Gap (mm)</source><translation>Klaffung (mm)</translation></message>
<message><source>Geoid height (m)</source><translation>Geoidhöhe (m)</translation></message>
<message><source>Geoid model</source><translation>Geoidmodell</translation></message>
<message><source>Geometries that turned invalid</source><translation>Ungültig gewordene Geometrien</translation></message>
<message><source>Give a number from {} to {}.</source><translation>Geben Sie eine Zahl von {} bis {} an.</translation></message>
<message><source>Give the adjustment the table of correlations too, and the geoid if your heights are above it.</source><translation>Geben Sie der Ausgleichung auch die Korrelationstabelle, und das Geoid, wenn Ihre Höhen darauf bezogen sind.</translation></message>
<message><source>Give them a set of their own.</source><translation>Geben Sie ihnen einen eigenen Satz.</translation></message>
<message><source>Given coordinates and their changes</source><translation>Gegebene Koordinaten und ihre Änderungen</translation></message>
<message><source>Given sd</source><translation>Gegebene Stdabw.</translation></message>
<message><source>Gives the labels of an accuracy map the verdict of its layers.</source><translation>Liefert den Beschriftungen einer Genauigkeitskarte das Urteil ihrer Layer.</translation></message>
<message><source>Gives the unit of the pairs' lengths, if the layer has no CRS.</source><translation>Gibt die Einheit der Paarlängen an, wenn der Layer kein KBS hat.</translation></message>
<message><source>Global test</source><translation>Globaltest</translation></message>
<message><source>Global test passed</source><translation>Globaltest bestanden</translation></message>
<message><source>Gon</source><translation>Gon</translation></message>
<message><source>Group</source><translation>Gruppe</translation></message>
<message><source>Height</source><translation>Höhe</translation></message>
<message><source>Hold, and allow for their errors</source><translation>Festhalten und ihre Fehler berücksichtigen</translation></message>
<message><source>How far a vertex may be from its point's given coordinates.</source><translation>Wie weit ein Stützpunkt von den gegebenen Koordinaten seines Punkts entfernt sein darf.</translation></message>
<message><source>How far from a surveyed point its vertex is looked for.</source><translation>Wie weit von einem gemessenen Punkt sein Stützpunkt gesucht wird.</translation></message>
<message><source>How far the measured values miss each figure, worst first. w is the misclosure over its standard deviation.</source><translation>Um wie viel die Messwerte jede Figur verfehlen, die schlechteste zuerst. w ist der Widerspruch geteilt durch seine Standardabweichung.</translation></message>
<message><source>How many times ellipses and arrows are enlarged.</source><translation>Wievielfach Ellipsen und Pfeile vergrössert werden.</translation></message>
<message><source>How many times ellipses and arrows are enlarged; 0 chooses. Change it later in the layer variable 'magnification'.</source><translation>Wievielfach Ellipsen und Pfeile vergrössert werden; 0 wählt selbst. Später in der Layervariablen «magnification» änderbar.</translation></message>
<message><source>How to remove what the fit leaves. The report compares the methods.</source><translation>Wie beseitigt wird, was die Einpassung übrig lässt. Der Bericht vergleicht die Methoden.</translation></message>
<message><source>Id</source><translation>ID</translation></message>
<message><source>Id field of the check points</source><translation>Nummernfeld der Kontrollpunkte</translation></message>
<message><source>Id field of the layer</source><translation>Nummernfeld des Layers</translation></message>
<message><source>Ids of its observations, separated by commas.</source><translation>Nummern ihrer Beobachtungen, durch Kommas getrennt.</translation></message>
<message><source>Ids, separated by commas, of observations or of the pairs of a fit that are to stay unused.</source><translation>Durch Kommas getrennte Nummern der Beobachtungen oder Passpunkte, die ungenutzt bleiben sollen.</translation></message>
<message><source>If one of {rows} is wrong instead of the measure that was left out, vertices move by up to {shift:mm}. Check them, and leave out the wrong one.</source><translation>Ist eines von {rows} falsch statt des weggelassenen Masses, verschieben sich Stützpunkte um bis zu {shift:mm}. Prüfen Sie sie und lassen Sie das falsche weg.</translation></message>
<message><source>Ignore the control: every point carries the datum. This shows the quality of the observations alone.</source><translation>Festpunkte ignorieren: Jeder Punkt trägt das Datum. Das zeigt die Qualität der Beobachtungen allein.</translation></message>
<message><source>Import survey</source><translation>Vermessung importieren</translation></message>
<message><source>Improve a cadastral map</source><translation>Katasterkarte verbessern</translation></message>
<message><source>Improved buildings</source><translation>Verbesserte Gebäude</translation></message>
<message><source>Improved parcels</source><translation>Verbesserte Parzellen</translation></message>
<message><source>In height</source><translation>In der Höhe</translation></message>
<message><source>In landscape.</source><translation>Im Querformat.</translation></message>
<message><source>In mm. Default: the point error, sd_point.</source><translation>In mm. Vorgabe: der Punktfehler, sd_point.</translation></message>
<message><source>In plan</source><translation>In der Lage</translation></message>
<message><source>In space, for large angles. Parameters of datums are published for the matrix of small ones.</source><translation>Im Raum, für grosse Winkel. Datumsparameter werden für die Matrix kleiner Winkel veröffentlicht.</translation></message>
<message><source>In the CRS of the fit's target points.</source><translation>Im KBS der Zielpunkte der Einpassung.</translation></message>
<message><source>In the coordinates of the fit's source points.</source><translation>In den Koordinaten der Quellpunkte der Einpassung.</translation></message>
<message><source>In the square of the CRS's unit. Default: 1 if all registered areas are whole numbers, else 0.</source><translation>Im Quadrat der KBS-Einheit. Vorgabe: 1, wenn alle eingetragenen Flächen ganze Zahlen sind, sonst 0.</translation></message>
<message><source>In the square of the CRS's unit. The areas count as evidence, with an accuracy that is estimated.</source><translation>Im Quadrat der Einheit des KBS. Die Flächen zählen als Beobachtungen, deren Genauigkeit geschätzt wird.</translation></message>
<message><source>In the unit chosen below. Default: lengths stay as they are.</source><translation>In der unten gewählten Einheit. Vorgabe: Die Längen bleiben gleich.</translation></message>
<message><source>In the unit of the CRS.</source><translation>In der Einheit des KBS.</translation></message>
<message><source>Input row</source><translation>Eingabezeile</translation></message>
<message><source>Inputs and settings</source><translation>Eingaben und Einstellungen</translation></message>
<message><source>Inspect these marks, and do not use them as control.</source><translation>Besichtigen Sie diese Punkte, und verwenden Sie sie nicht als Festpunkte.</translation></message>
<message><source>Install {} with your package manager (apt install on Debian and Ubuntu), or with the Python of QGIS run: {}</source><translation>Installieren Sie {} mit Ihrer Paketverwaltung (apt install unter Debian und Ubuntu), oder führen Sie mit dem Python von QGIS aus: {}</translation></message>
<message><source>Instrument</source><translation>Instrument</translation></message>
<message><source>Instrument: add mm and ppm linearly</source><translation>Instrument: mm und ppm linear addieren</translation></message>
<message><source>Instrument: centring at each end (mm)</source><translation>Instrument: Zentrierung je Ende (mm)</translation></message>
<message><source>Instrument: centring of the target (mm)</source><translation>Instrument: Zentrierung des Ziels (mm)</translation></message>
<message><source>Instrument: chainage and offset (mm)</source><translation>Instrument: Abszisse und Ordinate (mm)</translation></message>
<message><source>Instrument: direction (mgon or arc seconds)</source><translation>Instrument: Richtung (mgon oder Bogensekunden)</translation></message>
<message><source>Instrument: distance (mm)</source><translation>Instrument: Strecke (mm)</translation></message>
<message><source>Instrument: distance (ppm)</source><translation>Instrument: Strecke (ppm)</translation></message>
<message><source>Instrument: instrument and target height (mm)</source><translation>Instrument: Instrumenten- und Zielhöhe (mm)</translation></message>
<message><source>Instrument: levelling (mm for 1 km)</source><translation>Instrument: Nivellement (mm für 1 km)</translation></message>
<message><source>Instrument: vector or coordinate (mm)</source><translation>Instrument: Vektor oder Koordinate (mm)</translation></message>
<message><source>Instrument: zenith angle (mgon or arc seconds)</source><translation>Instrument: Zenitwinkel (mgon oder Bogensekunden)</translation></message>
<message><source>Instruments</source><translation>Instrumente</translation></message>
<message><source>Inverse distance</source><translation>Inverse Distanz</translation></message>
<message><source>Inverse transformation</source><translation>Umgekehrte Transformation</translation></message>
<message><source>Invert transformation</source><translation>Transformation umkehren</translation></message>
<message><source>It cannot be told for every mark whether it moved.</source><translation>Nicht für jeden Punkt lässt sich sagen, ob er sich verschoben hat.</translation></message>
<message><source>It is not known whether the distances need reducing to the grid. {cause:sentences}</source><translation>Ob die Strecken in die Projektion zu reduzieren sind, ist unbekannt. {cause:sentences}</translation></message>
<message><source>It takes {count} gross errors to explain the observations, which is too many to believe. Look for one mistake behind them, such as a wrong station id, or give the new points rough coordinates.</source><translation>Es bräuchte {count} grobe Fehler, um die Beobachtungen zu erklären; das ist unglaubhaft. Suchen Sie ein einzelnes Versehen dahinter, etwa eine falsche Stationsnummer, oder geben Sie den Neupunkten Näherungskoordinaten.</translation></message>
<message><source>It {rivals}. Measure again to decide.</source><translation>Offen bleibt: {rivals}. Messen Sie nach, um zu entscheiden.</translation></message>
<message><source>Its format is recognised by its content.</source><translation>Das Format wird am Inhalt erkannt.</translation></message>
<message><source>Job</source><translation>Auftrag</translation></message>
<message><source>Judge</source><translation>Beurteilen</translation></message>
<message><source>Judge by precision alone where a point rests on an observation that nothing checks.</source><translation>Nur nach der Genauigkeit urteilen, wo ein Punkt auf einer unkontrollierten Beobachtung beruht.</translation></message>
<message><source>Judge whether a scatter of {} mm suits your purpose.</source><translation>Beurteilen Sie, ob eine Streuung von {} mm Ihrem Zweck genügt.</translation></message>
<message><source>Known points, joined to the survey by id. They are weighted where they have errors, as an earlier result does, and fixed otherwise.</source><translation>Bekannte Punkte, über die ID mit der Vermessung verbunden. Sie sind gewichtet, wo sie Fehler haben, wie ein früheres Ergebnis, und sonst fest.</translation></message>
<message><source>Largest change of an angle by the distribution</source><translation>Grösste Winkeländerung durch die Verteilung</translation></message>
<message><source>Largest change of scale by the distribution</source><translation>Grösste Massstabsänderung durch die Verteilung</translation></message>
<message><source>Largest changes of area</source><translation>Grösste Flächenänderungen</translation></message>
<message><source>Largest difference</source><translation>Grösste Differenz</translation></message>
<message><source>Largest error (mm)</source><translation>Grösster Fehler (mm)</translation></message>
<message><source>Largest error of the map (m)</source><translation>Grösster Fehler der Karte (m)</translation></message>
<message><source>Largest share of the limit</source><translation>Grösster Anteil am Grenzwert</translation></message>
<message><source>Largest shift by an undetected blunder</source><translation>Grösste Verschiebung durch einen unentdeckten groben Fehler</translation></message>
<message><source>Largest standard deviation of a height</source><translation>Grösste Standardabweichung einer Höhe</translation></message>
<message><source>Largest standard ellipse axis</source><translation>Grösste Halbachse einer Standardellipse</translation></message>
<message><source>Largest value</source><translation>Grösster Wert</translation></message>
<message><source>Layer</source><translation>Layer</translation></message>
<message><source>Layer to check</source><translation>Zu prüfender Layer</translation></message>
<message><source>Layer to move</source><translation>Zu verschiebender Layer</translation></message>
<message><source>Layout template</source><translation>Layoutvorlage</translation></message>
<message><source>Least checked observations</source><translation>Am schwächsten kontrollierte Beobachtungen</translation></message>
<message><source>Least precise points</source><translation>Ungenaueste Punkte</translation></message>
<message><source>Leave out</source><translation>Weglassen</translation></message>
<message><source>Leave out of the second survey</source><translation>Aus der zweiten Messung weglassen</translation></message>
<message><source>Left out (mm)</source><translation>Weggelassen (mm)</translation></message>
<message><source>Length</source><translation>Länge</translation></message>
<message><source>Length (m)</source><translation>Länge (m)</translation></message>
<message><source>Lengths can only be reduced to a projected CRS. Choose one, or turn the reduction off.</source><translation>Längen lassen sich nur in ein projiziertes KBS reduzieren. Wählen Sie eines, oder schalten Sie die Reduktion aus.</translation></message>
<message><source>Let unchecked points pass</source><translation>Unkontrollierte Punkte bestehen lassen</translation></message>
<message><source>Levelling loops</source><translation>Nivellementsschleifen</translation></message>
<message><source>Likely cause: {cause}.</source><translation>Wahrscheinliche Ursache: {cause}.</translation></message>
<message><source>Limit</source><translation>Grenzwert</translation></message>
<message><source>Line {line}, point {points}: an end of the line cannot have an offset. Correct the reference or the target.</source><translation>Linie {line}, Punkt {points}: Ein Endpunkt der Linie kann keine Ordinate haben. Korrigieren Sie reference oder target.</translation></message>
<message><source>Line {line}, point {points}: it has an offset but no chainage. Add its chainage.</source><translation>Linie {line}, Punkt {points}: Er hat eine Ordinate, aber keine Abszisse. Ergänzen Sie die Abszisse.</translation></message>
<message><source>Line {line}, point {points}: it is measured more than once, with values that disagree. Correct or turn off one.</source><translation>Linie {line}, Punkt {points}: Er ist mehrfach gemessen, mit widersprüchlichen Werten. Korrigieren Sie einen oder schalten Sie ihn aus.</translation></message>
<message><source>Line {line}, point {points}: the line's length is not above 0. Chainages must grow from the station to the reference.</source><translation>Linie {line}, Punkt {points}: Die Länge der Linie ist nicht grösser als 0. Die Abszissen müssen von station zu reference wachsen.</translation></message>
<message><source>Line {line}: its two ends are at one place. Check their coordinates.</source><translation>Linie {line}: Ihre beiden Endpunkte fallen zusammen. Prüfen Sie deren Koordinaten.</translation></message>
<message><source>Lines</source><translation>Linien</translation></message>
<message><source>Lines between a vertex and a surveyed point. The field 'use' forces (on) or forbids (off) the match.</source><translation>Linien zwischen einem Stützpunkt und einem gemessenen Punkt. Das Feld 'use' erzwingt (on) oder verbietet (off) die Zuordnung.</translation></message>
<message><source>Lines from vertex to vertex, with the columns distance and sd_dist (mm), bearing and sd_bear, and plan. Each plan has its own north. A missing sd is estimated.</source><translation>Linien von Stützpunkt zu Stützpunkt, mit den Spalten distance und sd_dist (mm), bearing und sd_bear, sowie plan. Jeder Plan hat sein eigenes Nord. Eine fehlende Standardabweichung wird geschätzt.</translation></message>
<message><source>Lines that fail</source><translation>Linien ausserhalb der Toleranz</translation></message>
<message><source>Lines through vertices, with the fields 'kind' (right_angle, straight or parallel) and 'use' (on, off or test). The layer of an earlier run can be edited and given back.</source><translation>Linien durch Stützpunkte, mit den Feldern 'kind' (right_angle, straight oder parallel) und 'use' (on, off oder test). Der Layer eines früheren Laufs kann bearbeitet und zurückgegeben werden.</translation></message>
<message><source>Local coordinates</source><translation>Lokale Koordinaten</translation></message>
<message><source>Look at the doubtful matches, set their field 'use' to on or off, and give the layer back.</source><translation>Sehen Sie die zweifelhaften Zuordnungen an, setzen Sie ihr Feld 'use' auf on oder off und geben Sie den Layer zurück.</translation></message>
<message><source>Look for gross errors and poor start coordinates.</source><translation>Suchen Sie nach groben Fehlern und schlechten Näherungskoordinaten.</translation></message>
<message><source>Look for the wrong value in: {}.</source><translation>Suchen Sie den falschen Wert in: {}.</translation></message>
<message><source>Lower Saxony, connection of a polar or GNSS survey</source><translation>Niedersachsen, Anschluss einer Polar- oder GNSS-Vermessung</translation></message>
<message><source>Lower Saxony, new point measured twice or set out</source><translation>Niedersachsen, doppelt bestimmter oder abgesteckter Neupunkt</translation></message>
<message><source>Lower Saxony, unmoved control or network point</source><translation>Niedersachsen, unveränderter Fest- oder Netzpunkt</translation></message>
<message><source>Magnification (0: as the layers have it)</source><translation>Vergrösserung (0: wie in den Layern)</translation></message>
<message><source>Magnification (0: automatic)</source><translation>Vergrösserung (0: automatisch)</translation></message>
<message><source>Magnified arrows from the fitted place to the target.</source><translation>Vergrösserte Pfeile von der eingepassten Lage zum Ziel.</translation></message>
<message><source>Magnified arrows from the layer to the check points.</source><translation>Vergrösserte Pfeile vom Layer zu den Kontrollpunkten.</translation></message>
<message><source>Magnified arrows from the old places.</source><translation>Vergrösserte Pfeile ab der alten Lage.</translation></message>
<message><source>Magnified arrows; up or down the sheet if only heights are compared.</source><translation>Vergrösserte Pfeile; nach oben oder unten, wenn nur Höhen verglichen werden.</translation></message>
<message><source>Magnified confidence ellipses, at the tips of the arrows.</source><translation>Vergrösserte Konfidenzellipsen an den Pfeilspitzen.</translation></message>
<message><source>Magnified confidence ellipses, with their axes in mm.</source><translation>Vergrösserte Konfidenzellipsen, mit ihren Halbachsen in mm.</translation></message>
<message><source>Make accuracy map</source><translation>Genauigkeitskarte erstellen</translation></message>
<message><source>Make accuracy surface</source><translation>Genauigkeitsfläche erstellen</translation></message>
<message><source>Makes a print layout from result layers, and a PDF or PNG of it. It has a legend, a scale bar for the map and one for the ellipses, and a title block with the verdict. The layout stays in the project; its variable 'print_magnification' sets the size of ellipses and arrows.</source><translation>Erstellt aus Ergebnislayern ein Drucklayout und davon ein PDF oder PNG. Es hat eine Legende, je einen Massstabsbalken für Karte und Ellipsen und ein Schriftfeld mit dem Befund. Das Layout bleibt im Projekt; seine Variable «print_magnification» bestimmt die Grösse der Ellipsen und Pfeile.</translation></message>
<message><source>Makes a saved transformation from published parameters. Two shifts give a plane transformation of east and north. Three give a spatial one of geocentric X, Y and Z; with a projected CRS on both sides it moves maps from one datum to the other.</source><translation>Erzeugt aus veröffentlichten Parametern eine gespeicherte Transformation. Zwei Verschiebungen ergeben eine ebene Transformation von Ost und Nord. Drei ergeben eine räumliche von geozentrischem X, Y und Z; mit einem projizierten KBS auf beiden Seiten bringt sie Karten von einem Datum ins andere.</translation></message>
<message><source>Makes an empty point layer and an empty observation table for typing a survey in. Their forms have drop-down lists for roles, types and uses. Save them as GeoPackage to keep the forms.</source><translation>Legt einen leeren Punktlayer und eine leere Beobachtungstabelle zum Eintippen einer Vermessung an. Ihre Formulare haben Auswahllisten für Rolle, Typ und Verwendung. Speichern Sie sie als GeoPackage, um die Formulare zu behalten.</translation></message>
<message><source>Makes the saved transformation that leads back, from the target to the source. It undoes the distribution of residuals too. Turning the signs of the parameters would only come near that.</source><translation>Erzeugt die gespeicherte Transformation, die vom Ziel zur Quelle zurückführt. Sie macht auch die Verteilung der Restklaffen rückgängig. Die Vorzeichen der Parameter umzukehren käme dem nur nahe.</translation></message>
<message><source>Map</source><translation>Karte</translation></message>
<message><source>Map scale (0: to fit)</source><translation>Kartenmassstab (0: passend)</translation></message>
<message><source>Map sheets</source><translation>Kartenblätter</translation></message>
<message><source>Marks that moved</source><translation>Verschobene Punkte</translation></message>
<message><source>Match the points</source><translation>Punkte zuordnen</translation></message>
<message><source>Match these by id, or leave them out: {}.</source><translation>Ordnen Sie diese nach Nummer zu, oder lassen Sie sie weg: {}.</translation></message>
<message><source>Matched points</source><translation>Zugeordnete Punkte</translation></message>
<message><source>Matches</source><translation>Zuordnungen</translation></message>
<message><source>Matches to force or forbid</source><translation>Zuordnungen zum Erzwingen oder Verbieten</translation></message>
<message><source>Matching tolerance (mm)</source><translation>Zuordnungstoleranz (mm)</translation></message>
<message><source>Mean difference</source><translation>Mittlere Differenz</translation></message>
<message><source>Mean height</source><translation>Mittlere Höhe</translation></message>
<message><source>Mean move to the east and to the north</source><translation>Mittlere Verschiebung nach Ost und nach Nord</translation></message>
<message><source>Means with the largest spread</source><translation>Mittel mit der grössten Streuung</translation></message>
<message><source>Measure them to their end, or add tie distances.</source><translation>Messen Sie sie bis zum Ende, oder fügen Sie Spannmasse hinzu.</translation></message>
<message><source>Measure these points a second, independent time: {}.</source><translation>Messen Sie diese Punkte ein zweites, unabhängiges Mal: {}.</translation></message>
<message><source>Measured</source><translation>Gemessen</translation></message>
<message><source>Measured independently; they must not have served to make the layer.</source><translation>Unabhängig gemessen; sie dürfen nicht zur Erstellung des Layers gedient haben.</translation></message>
<message><source>Measurement lines</source><translation>Messungslinien</translation></message>
<message><source>Measures that do not fit</source><translation>Masse, die nicht passen</translation></message>
<message><source>Mend the faults below, worst first.</source><translation>Beheben Sie die Fehler unten, den schlimmsten zuerst.</translation></message>
<message><source>Meridians</source><translation>Nordrichtungen</translation></message>
<message><source>Meshes</source><translation>Maschen</translation></message>
<message><source>Meshes (triangles)</source><translation>Maschen (Dreiecke)</translation></message>
<message><source>Method</source><translation>Methode</translation></message>
<message><source>Metres</source><translation>Meter</translation></message>
<message><source>Milliarcseconds</source><translation>Millibogensekunden</translation></message>
<message><source>Misclosure</source><translation>Widerspruch</translation></message>
<message><source>Misclosure (mm)</source><translation>Widerspruch (mm)</translation></message>
<message><source>Misclosures</source><translation>Abschlussfehler</translation></message>
<message><source>Model</source><translation>Modell</translation></message>
<message><source>More settings</source><translation>Weitere Einstellungen</translation></message>
<message><source>More than one input row is called {names}. Mend the right one by hand.</source><translation>Mehr als eine Eingabezeile heisst {names}. Berichtigen Sie die richtige von Hand.</translation></message>
<message><source>Most registered areas are {factor:.6g} times the computed ones, so the cause is not in single parcels. Check the register's unit, whether it holds areas on the ground, and the reduction with its heights.</source><translation>Die meisten Grundbuchflächen betragen das {factor:.6g}-Fache der berechneten; die Ursache liegt also nicht bei einzelnen Parzellen. Prüfen Sie die Einheit des Registers, ob es Flächen im Gelände führt, und die Reduktion mit ihren Höhen.</translation></message>
<message><source>Move east (mm)</source><translation>Verschiebung Ost (mm)</translation></message>
<message><source>Move north (mm)</source><translation>Verschiebung Nord (mm)</translation></message>
<message><source>Move of a vertex, typical and largest</source><translation>Verschiebung eines Stützpunkts, typisch und grösste</translation></message>
<message><source>Move the other layers of this map with 'Apply transformation'.</source><translation>Führen Sie die übrigen Layer dieser Karte mit 'Transformation anwenden' nach.</translation></message>
<message><source>Moves a digitised parcel map onto surveyed points and recorded dimensions. It estimates how wrong the map is, finds which point is which vertex, keeps true right angles and straight lines, and names wrong dimensions. Every vertex gets its error, and neighbours stay free of gaps.</source><translation>Passt eine digitalisierte Parzellenkarte auf gemessene Punkte und überlieferte Masse ein. Es schätzt, wie falsch die Karte ist, findet, welcher Punkt welcher Stützpunkt ist, erhält echte rechte Winkel und Geraden und nennt falsche Masse. Jeder Stützpunkt erhält seinen Fehler, und Nachbarn bleiben lückenlos.</translation></message>
<message><source>Moves any vector layer with a saved transformation. Attributes, Z, M, parts and arcs are kept, and shared vertices stay identical. Polygons get their area before and after.</source><translation>Verschiebt einen Vektorlayer mit einer gespeicherten Transformation. Attribute, Z, M, Teile und Kreisbögen bleiben erhalten, gemeinsame Stützpunkte bleiben identisch. Polygone erhalten ihre Fläche vorher und nachher.</translation></message>
<message><source>Moves of the vertices</source><translation>Verschiebungen der Stützpunkte</translation></message>
<message><source>Much of the difference is one shift in height, of {height:mm}. Look for a different height system or geoid.</source><translation>Ein grosser Teil der Differenz ist ein Höhenversatz von {height:mm}. Suchen Sie nach einem anderen Höhensystem oder Geoid.</translation></message>
<message><source>Much of the difference is one shift: {east:mm} east and {north:mm} north. Look for a different datum or control.</source><translation>Ein grosser Teil der Differenz ist eine Verschiebung: {east:mm} nach Osten und {north:mm} nach Norden. Suchen Sie nach einem anderen Datum oder Anschluss.</translation></message>
<message><source>NSSDA (1998), figures without a limit</source><translation>NSSDA (1998), Kennzahlen ohne Toleranz</translation></message>
<message><source>NSSDA accuracy in height, 95 % (mm)</source><translation>NSSDA-Höhengenauigkeit, 95 % (mm)</translation></message>
<message><source>NSSDA accuracy in plan, 95 % (mm)</source><translation>NSSDA-Lagegenauigkeit, 95 % (mm)</translation></message>
<message><source>Name of the layout</source><translation>Name des Layouts</translation></message>
<message><source>Name of the style</source><translation>Name des Stils</translation></message>
<message><source>Named vertices</source><translation>Benannte Stützpunkte</translation></message>
<message><source>Needed if the file has several classes.</source><translation>Nötig, wenn die Datei mehrere Klassen hat.</translation></message>
<message><source>Neither a length nor coordinates give the network its size, so all lengths and their precision have an arbitrary scale. Add a distance, or give two points their coordinates.</source><translation>Weder eine Länge noch Koordinaten geben dem Netz seine Grösse; alle Längen und ihre Genauigkeit haben einen willkürlichen Massstab. Fügen Sie eine Strecke hinzu, oder geben Sie zwei Punkten Koordinaten.</translation></message>
<message><source>Neither layer has a field '{name}'. Choose the field that marks check points.</source><translation>Keiner der Layer hat ein Feld '{name}'. Wählen Sie das Feld, das die Kontrollpunkte kennzeichnet.</translation></message>
<message><source>Network</source><translation>Netz</translation></message>
<message><source>No common point in use stands out from the others.</source><translation>Kein verwendeter Passpunkt fällt gegenüber den anderen auf.</translation></message>
<message><source>No distance was measured from {first} to {second}. Correct the route.</source><translation>Von {first} nach {second} wurde keine Strecke gemessen. Korrigieren Sie den Zug.</translation></message>
<message><source>No input layer in this project has that row.</source><translation>Kein Eingabelayer dieses Projekts hat diese Zeile.</translation></message>
<message><source>No input of the job has {names}. Run it again, or mend the input by hand.</source><translation>Keine Eingabe des Auftrags enthält {names}. Rechnen Sie neu oder berichtigen Sie die Eingabe von Hand.</translation></message>
<message><source>No known height is tied to the GNSS vectors, so they were taken to lie {height:.0f} m high. An error of 100 m in that changes the network's size by {shift:mm}. Give one point its height, or set the mean height.</source><translation>An die GNSS-Vektoren ist keine bekannte Höhe angeschlossen, daher wurden sie in {height:.0f} m Höhe angenommen. Ein Fehler von 100 m ändert die Grösse des Netzes um {shift:mm}. Geben Sie einem Punkt seine Höhe, oder setzen Sie die mittlere Höhe.</translation></message>
<message><source>No known height is tied to these points, so only their plane position is given: {points}.</source><translation>Diese Punkte hängen an keiner bekannten Höhe, darum wird nur ihre Lage angegeben: {points}.</translation></message>
<message><source>No limit was given. The largest value is {} mm.</source><translation>Es ist keine Toleranz angegeben. Der grösste Wert ist {} mm.</translation></message>
<message><source>No observation in use determines these points: {points}.</source><translation>Keine verwendete Beobachtung bestimmt diese Punkte: {points}.</translation></message>
<message><source>No observation names the control point {control}, but the new point {name} has almost its name. If they are one mark, correct the name, or give {name} the value {control} in the point column same_as.</source><translation>Keine Beobachtung nennt den Festpunkt {control}, aber der Neupunkt {name} heisst fast gleich. Ist es derselbe Punkt, so korrigieren Sie den Namen, oder tragen Sie bei {name} in der Punktspalte same_as {control} ein.</translation></message>
<message><source>No observation names the control point {control}, but the new point {name} lies {gap:mm} from it. If they are one mark, give {name} the value {control} in the point column same_as.</source><translation>Keine Beobachtung nennt den Festpunkt {control}, aber der Neupunkt {name} liegt {gap:mm} daneben. Ist es derselbe Punkt, so tragen Sie bei {name} in der Punktspalte same_as {control} ein.</translation></message>
<message><source>No observation touches a fixed or weighted point, so there is no control to check. Set the roles.</source><translation>Keine Beobachtung berührt einen festen oder gewichteten Punkt; es gibt nichts zu prüfen. Setzen Sie die Rollen.</translation></message>
<message><source>No place was found for {points}, so these observations are not used: {rows}. Check the names, or give rough coordinates.</source><translation>Für {points} wurde keine Lage gefunden, daher werden diese Beobachtungen nicht verwendet: {rows}. Prüfen Sie die Namen oder geben Sie Näherungskoordinaten an.</translation></message>
<message><source>No point has a height, so lengths were reduced for height 0. Each 1,000 m of height shortens 100 m by 16 mm. Give a mean height.</source><translation>Kein Punkt hat eine Höhe, daher wurden die Längen für die Höhe 0 reduziert. Je 1000 m Höhe verkürzen 100 m um 16 mm. Geben Sie eine mittlere Höhe an.</translation></message>
<message><source>No point has a height, so the heights are in a local frame.</source><translation>Kein Punkt hat eine Höhe; die Höhen liegen in einem lokalen System.</translation></message>
<message><source>No point has coordinates, so the place in the grid is unknown and the observations cannot be reduced to it. Give one point rough coordinates, or turn the reduction off.</source><translation>Kein Punkt hat Koordinaten. Der Ort im Gitter ist unbekannt, und die Beobachtungen lassen sich nicht reduzieren. Geben Sie einem Punkt Näherungskoordinaten, oder schalten Sie die Reduktion aus.</translation></message>
<message><source>No point of the control layer {table} is in the survey. Its ids are {own}, the survey's {others}. Make them match.</source><translation>Kein Punkt des Festpunktlayers {table} kommt in der Messung vor. Seine Nummern sind {own}, die der Messung {others}. Gleichen Sie sie an.</translation></message>
<message><source>No point of {checks} lies within {radius:g} m of a point or vertex of {table}. Check the CRS and the id fields, or widen the search radius.</source><translation>Kein Punkt von {checks} liegt innerhalb von {radius:g} m eines Punkts oder Stützpunkts von {table}. Prüfen Sie das KBS und die Nummernfelder, oder vergrössern Sie den Suchradius.</translation></message>
<message><source>No position follows from the observations of these points, so they are undetermined: {points}. Check their ids and add observations; if those should suffice, give rough coordinates.</source><translation>Aus den Beobachtungen dieser Punkte folgt keine Lage, darum sind sie unbestimmt: {points}. Prüfen Sie ihre Nummern und ergänzen Sie Beobachtungen; sollten diese genügen, geben Sie Näherungskoordinaten an.</translation></message>
<message><source>No real height is given, so the lengths were reduced as if measured at height 0. Give the mean height: the site may well lie {height:.0f} m higher.</source><translation>Es ist keine wirkliche Höhe gegeben, darum wurden die Längen reduziert, als wären sie auf Höhe 0 gemessen. Geben Sie die mittlere Höhe an: Das Gebiet kann gut {height:.0f} m höher liegen.</translation></message>
<message><source>No real height is given. A site {height:.0f} m high would change a misclosure by {size:mm}. Give the mean height and turn the reduction on, unless the distances are reduced already.</source><translation>Es ist keine echte Höhe angegeben. Eine Lage auf {height:.0f} m Höhe würde einen Abschlussfehler um {size:mm} ändern. Geben Sie die mittlere Höhe an und schalten Sie die Reduktion ein, sofern die Distanzen nicht schon reduziert sind.</translation></message>
<message><source>No single one of these marks moved measurably, but together they changed their shape: {points}. Look for a slow deformation, or for an error that many observations share.</source><translation>Keiner dieser Punkte hat sich einzeln messbar verschoben, aber zusammen haben sie ihre Form geändert: {points}. Suchen Sie nach einer langsamen Verformung oder einem Fehler, den viele Beobachtungen teilen.</translation></message>
<message><source>No surveyed point could be matched to a vertex, so nothing tells where the map belongs. Give points that are vertices, and check their CRS. If the map is off by more than {search:g} m, move it roughly first with 'Fit Helmert transformation'.</source><translation>Kein gemessener Punkt liess sich einem Stützpunkt zuordnen, also sagt nichts, wohin die Karte gehört. Geben Sie Punkte an, die Stützpunkte sind, und prüfen Sie ihr KBS. Liegt die Karte mehr als {search:g} m daneben, verschieben Sie sie zuerst grob mit 'Helmert-Transformation bestimmen'.</translation></message>
<message><source>No table of the report is cut short, and an adjustment lists every observation and given coordinate.</source><translation>Keine Tabelle des Berichts wird gekürzt, und eine Ausgleichung führt jede Beobachtung und gegebene Koordinate auf.</translation></message>
<message><source>No traverse closes on control or on itself. It needs a horizontal distance, or a slope distance with its zenith angle, on each leg, and angles, directions or azimuths between them.</source><translation>Kein Polygonzug schliesst an Festpunkte oder an sich selbst an. Dazu braucht jede Seite eine Horizontalstrecke oder eine Schrägstrecke mit Zenitwinkel, und dazwischen Winkel, Richtungen oder Azimute.</translation></message>
<message><source>No variance of their own shows in these groups, so they keep their standard deviations: {groups}. Their values may be computed rather than measured, or the errors of held control outweigh them.</source><translation>In diesen Gruppen zeigt sich keine eigene Varianz, darum behalten sie ihre Standardabweichungen: {groups}. Ihre Werte sind vielleicht berechnet statt gemessen, oder die Fehler der festgehaltenen Punkte überwiegen.</translation></message>
<message><source>No vertex of the map lies inside the working area. Check the area and its CRS.</source><translation>Kein Stützpunkt der Karte liegt im Arbeitsgebiet. Prüfen Sie das Gebiet und sein KBS.</translation></message>
<message><source>None fails, but not all could be tested.</source><translation>Keiner fällt durch, aber nicht alle waren prüfbar.</translation></message>
<message><source>None of the {} marks moved measurably.</source><translation>Keiner der {} Punkte hat sich messbar verschoben.</translation></message>
<message><source>None of the {} points is trusted.</source><translation>Keiner der {} Punkte ist vertrauenswürdig.</translation></message>
<message><source>None: leave the residuals</source><translation>Keine: Restklaffen belassen</translation></message>
<message><source>North</source><translation>Nord</translation></message>
<message><source>Not stated: only without rotations</source><translation>Nicht angegeben: nur ohne Drehungen</translation></message>
<message><source>Note</source><translation>Bemerkung</translation></message>
<message><source>Nothing checked the control points {points} in the run that made them, and too little other control checks them here. So no point counts as controlled. Tie in two checked points.</source><translation>Nichts hat die Festpunkte {points} in dem Lauf kontrolliert, aus dem sie stammen, und zu wenige andere Festpunkte kontrollieren sie hier. Darum gilt kein Punkt als kontrolliert. Schliessen Sie an zwei kontrollierte Punkte an.</translation></message>
<message><source>Nothing checks the observations: an error would go unnoticed.</source><translation>Nichts kontrolliert die Beobachtungen: Ein Fehler bliebe unbemerkt.</translation></message>
<message><source>Nothing checks these control points: {}.</source><translation>Nichts kontrolliert diese Festpunkte: {}.</translation></message>
<message><source>Nothing else orients these stations, so an azimuth row holds the instrument's own orientation: {points}.</source><translation>Nichts sonst orientiert diese Stationen; darum hält ein Azimut die Orientierung des Instruments: {points}.</translation></message>
<message><source>Nothing moves outside these polygons, or on their border.</source><translation>Ausserhalb dieser Polygone und auf ihrem Rand bewegt sich nichts.</translation></message>
<message><source>Observation field: {}</source><translation>Beobachtungsfeld: {}</translation></message>
<message><source>Observation {rows} ({points}) is off by about {sizes}, and is still in the result. Check it against the field book, or switch it off. {details:sentences}</source><translation>Die Beobachtung {rows} ({points}) ist um etwa {sizes} falsch und noch im Ergebnis. Vergleichen Sie mit dem Feldbuch, oder schalten Sie sie aus. {details:sentences}</translation></message>
<message><source>Observation {rows}: a distance must be above 0. Correct it, or set its use to off if it was not measured.</source><translation>Beobachtung {rows}: Eine Strecke muss grösser als 0 sein. Korrigieren Sie sie, oder setzen Sie use auf off, wenn sie nicht gemessen wurde.</translation></message>
<message><source>Observation {rows}: a width or an area must be above 0. Correct it.</source><translation>Beobachtung {rows}: Eine Breite oder Fläche muss grösser als 0 sein. Korrigieren Sie sie.</translation></message>
<message><source>Observation {rows}: it has no value. Give one, or set its use to off or derived.</source><translation>Beobachtung {rows}: Sie hat keinen Wert. Geben Sie einen an, oder setzen Sie use auf off oder derived.</translation></message>
<message><source>Observation {rows}: it names a point twice, so its figure collapses. Correct its points.</source><translation>Beobachtung {rows}: Sie nennt einen Punkt zweimal, sodass ihre Figur zusammenfällt. Korrigieren Sie ihre Punkte.</translation></message>
<message><source>Observation {rows}: it names no station. Fill in the station column.</source><translation>Beobachtung {rows}: Sie nennt keinen Standpunkt. Füllen Sie die Spalte station aus.</translation></message>
<message><source>Observation {rows}: it names no target. Fill in the target column.</source><translation>Beobachtung {rows}: Sie nennt keinen Zielpunkt. Füllen Sie die Spalte target aus.</translation></message>
<message><source>Observation {rows}: its reference is the same point as its station or target. Correct one of them.</source><translation>Beobachtung {rows}: Ihr Bezugspunkt ist derselbe wie ihr Stand- oder Zielpunkt. Korrigieren Sie einen davon.</translation></message>
<message><source>Observation {rows}: its sd must be above 0. Leave it empty for the instrument model, or set its use to exact.</source><translation>Beobachtung {rows}: Ihr sd muss grösser als 0 sein. Lassen Sie es für das Instrumentenmodell leer, oder setzen Sie use auf exact.</translation></message>
<message><source>Observation {rows}: its station and target are the same point. Correct one of them.</source><translation>Beobachtung {rows}: Stand- und Zielpunkt sind derselbe Punkt. Korrigieren Sie einen davon.</translation></message>
<message><source>Observation {rows}: its type needs a reference point. Fill in the reference column.</source><translation>Beobachtung {rows}: Ihr Typ braucht einen Bezugspunkt. Füllen Sie die Spalte reference aus.</translation></message>
<message><source>Observation {rows}: its type takes four points. Give station, target, reference, and one point in the column further.</source><translation>Beobachtung {rows}: Ihr Typ braucht vier Punkte. Geben Sie station, target, reference und einen Punkt in der Spalte further an.</translation></message>
<message><source>Observation {rows}: one of its numbers is absurdly large. Correct it.</source><translation>Beobachtung {rows}: Eine ihrer Zahlen ist unsinnig gross. Korrigieren Sie sie.</translation></message>
<message><source>Observations</source><translation>Beobachtungen</translation></message>
<message><source>Observations of the second survey</source><translation>Beobachtungen der zweiten Messung</translation></message>
<message><source>Of a PNG file.</source><translation>Einer PNG-Datei.</translation></message>
<message><source>Of the file's coordinates. Lengths are written in its unit, or in metres without one. Default: that of the control points.</source><translation>Der Koordinaten in der Datei. Längen werden in seiner Einheit geschrieben, ohne KBS in Metern. Vorgabe: das der Festpunkte.</translation></message>
<message><source>Of the standard deviations or axes, which are 1 sigma.</source><translation>Der Standardabweichungen oder Halbachsen, die 1 Sigma sind.</translation></message>
<message><source>Of the target and the results, if the target has none.</source><translation>Des Ziels und der Ergebnisse, wenn das Ziel keines hat.</translation></message>
<message><source>Of the variance, if it was estimated; 0 if it was known beforehand, or to read the field dof.</source><translation>Der Varianz, falls sie geschätzt wurde; 0, falls sie vorher bekannt war, oder um das Feld dof zu lesen.</translation></message>
<message><source>Of {count:,} marks only these kept their shape, and all shifts refer to them: {points}. Make sure that they stand on firm ground.</source><translation>Von {count:,} Punkten haben nur diese ihre Form behalten, und alle Verschiebungen beziehen sich auf sie: {points}. Stellen Sie sicher, dass sie auf festem Grund stehen.</translation></message>
<message><source>One HTML page with the verdict, the figures and the settings.</source><translation>Eine HTML-Seite mit Befund, Zahlen und Einstellungen.</translation></message>
<message><source>One cause explains the misfit: {cause}. {advice} {details:sentences}</source><translation>Eine Ursache erklärt die Widersprüche: {cause}. {advice} {details:sentences}</translation></message>
<message><source>One for each observed or derived pair of points, at its midpoint.</source><translation>Eine für jedes beobachtete oder abgeleitete Punktpaar, in seiner Mitte.</translation></message>
<message><source>One in the plane; in space those about X, Y and Z. Default: none.</source><translation>Eine in der Ebene; im Raum die um X, Y und Z. Vorgabe: keine.</translation></message>
<message><source>One line each, with its misclosure in mm, its limit and its verdict.</source><translation>Je eine Linie mit Abschlussfehler in mm, Grenzwert und Urteil.</translation></message>
<message><source>One mistake spoils several observations. Do not use the result yet.</source><translation>Ein Versehen verdirbt mehrere Beobachtungen. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>One of the control points {points} has moved, but they cannot be told apart. Tie in a further control point.</source><translation>Einer der Festpunkte {points} hat sich verschoben, aber sie sind nicht zu unterscheiden. Schliessen Sie einen weiteren Festpunkt an.</translation></message>
<message><source>One of: boundary, other boundary, control; or the classes of the rule file.</source><translation>Eines von: boundary, other boundary, control; oder die Klassen der Regeldatei.</translation></message>
<message><source>One row a course, in order: parcel, bearing and distance. A curve has its chord's bearing and length, and a radius that is negative to the left.</source><translation>Eine Zeile je Seite, der Reihe nach: parcel, bearing und distance. Ein Bogen hat Azimut und Länge seiner Sehne und in radius einen Radius, der nach links negativ ist.</translation></message>
<message><source>One row an instrument, with the columns instrument, sd_direction, sd_distance, sd_ppm and so on. Observations choose theirs in the column instrument. Empty cells take the values above.</source><translation>Eine Zeile je Instrument, mit den Spalten instrument, sd_direction, sd_distance, sd_ppm usw. Beobachtungen wählen ihres in der Spalte instrument. Leere Zellen übernehmen die Werte oben.</translation></message>
<message><source>One side seems to be in {unit} and the other in metres.</source><translation>Eine Seite scheint in {unit} zu sein und die andere in Metern.</translation></message>
<message><source>One unknown for each group of GNSS vectors. It needs two control points, or distances.</source><translation>Eine Unbekannte je Gruppe von GNSS-Vektoren. Sie braucht zwei Festpunkte oder Strecken.</translation></message>
<message><source>One unknown for each group of azimuths, such as the bearings of one plan on its own meridian.</source><translation>Eine Unbekannte je Gruppe von Richtungswinkeln, etwa denen eines Plans mit eigener Nordrichtung.</translation></message>
<message><source>One unknown for each group of distances, reported in mm.</source><translation>Eine Unbekannte je Streckengruppe, angegeben in mm.</translation></message>
<message><source>One unknown for each group of distances, reported in ppm.</source><translation>Eine Unbekannte je Streckengruppe, angegeben in ppm.</translation></message>
<message><source>One wrong angle would explain it, at: {candidates}.</source><translation>Ein falscher Winkel würde es erklären, bei: {candidates}.</translation></message>
<message><source>One wrong bearing would explain it: {candidates}.</source><translation>Ein falsches Azimut würde es erklären: {candidates}.</translation></message>
<message><source>One wrong length would explain it: {candidates}.</source><translation>Eine falsche Länge würde es erklären: {candidates}.</translation></message>
<message><source>Only the exact rows determine these points, so they have no first stage: {points}.</source><translation>Nur die exakten Zeilen bestimmen diese Punkte, darum haben sie keine erste Stufe: {points}.</translation></message>
<message><source>Only the first survey determines these marks, so they have no shift: {points}.</source><translation>Nur die erste Messung bestimmt diese Punkte; sie haben daher keine Verschiebung: {points}.</translation></message>
<message><source>Only the second survey determines these marks, so they have no shift: {points}.</source><translation>Nur die zweite Messung bestimmt diese Punkte; sie haben daher keine Verschiebung: {points}.</translation></message>
<message><source>Only {count:,} of {total:,} surveyed points were matched, and chance could do as well. Check the CRS of the points, add points, or force a few matches that you know.</source><translation>Nur {count:,} von {total:,} gemessenen Punkten wurden zugeordnet; das könnte auch Zufall sein. Prüfen Sie das KBS der Punkte, fügen Sie Punkte hinzu oder erzwingen Sie einige Zuordnungen, die Sie kennen.</translation></message>
<message><source>Only {count} vertices are surveyed. That is too few to tell how distorted the map is, so the errors rest on an assumed {distortion:mm}. Survey at least five, spread over the map.</source><translation>Nur {count} Stützpunkte sind gemessen. Das ist zu wenig, um die Verzerrung der Karte zu bestimmen; die Fehler beruhen daher auf angenommenen {distortion:mm}. Messen Sie mindestens fünf, über die Karte verteilt.</translation></message>
<message><source>Open the example project</source><translation>Beispielprojekt öffnen</translation></message>
<message><source>Open the report</source><translation>Bericht öffnen</translation></message>
<message><source>Orthoptic circles</source><translation>Orthoptische Kreise</translation></message>
<message><source>Other boundary point</source><translation>Anderer Grenzpunkt</translation></message>
<message><source>Other days or instruments of the same job, in the order of the field work. Ids join them.</source><translation>Andere Tage oder Instrumente desselben Auftrags, in der Reihenfolge der Feldarbeit. Die Punktnummern verbinden sie.</translation></message>
<message><source>Overview</source><translation>Übersicht</translation></message>
<message><source>Own limit (mm)</source><translation>Eigener Grenzwert (mm)</translation></message>
<message><source>Own limit (ppm)</source><translation>Eigener Grenzwert (ppm)</translation></message>
<message><source>Own limit for pairs (ppm)</source><translation>Eigener Grenzwert für Paare (ppm)</translation></message>
<message><source>Own limit or French class (mm)</source><translation>Eigener Grenzwert oder französische Klasse (mm)</translation></message>
<message><source>Own limits</source><translation>Eigene Grenzwerte</translation></message>
<message><source>Own limits need a limit, a limit field or zones. Give one of them.</source><translation>Eigene Grenzwerte brauchen einen Grenzwert, ein Feld oder Zonen. Geben Sie eines davon an.</translation></message>
<message><source>Own values</source><translation>Eigene Werte</translation></message>
<message><source>PNEZD and PENZD are text with commas: point, north and east in that order, height, description.</source><translation>PNEZD und PENZD sind Text mit Kommas: Punkt, Nord und Ost in der genannten Reihenfolge, Höhe, Beschreibung.</translation></message>
<message><source>PROJ pipeline</source><translation>PROJ-Pipeline</translation></message>
<message><source>PROJ pipeline of the fit</source><translation>PROJ-Pipeline der Einpassung</translation></message>
<message><source>Packed degrees (DDD.MMSS)</source><translation>Gepackte Grad (DDD.MMSS)</translation></message>
<message><source>Pairs that do not fit</source><translation>Paare, die nicht passen</translation></message>
<message><source>Pairs with 1 or true in it are compared with the fit but do not shape it.</source><translation>Paare mit 1 oder true darin werden mit der Einpassung verglichen, bestimmen sie aber nicht.</translation></message>
<message><source>Pairwise intersections</source><translation>Paarweise Schnittpunkte</translation></message>
<message><source>Paper</source><translation>Papier</translation></message>
<message><source>Parameter</source><translation>Parameter</translation></message>
<message><source>Parameters</source><translation>Parameter</translation></message>
<message><source>Parcels</source><translation>Parzellen</translation></message>
<message><source>Passed</source><translation>Bestanden</translation></message>
<message><source>Pedal curves</source><translation>Fusspunktkurven</translation></message>
<message><source>Pivot</source><translation>Drehpunkt</translation></message>
<message><source>Plan</source><translation>Plan</translation></message>
<message><source>Plan and height are judged apart.</source><translation>Lage und Höhe werden getrennt beurteilt.</translation></message>
<message><source>Plan network</source><translation>Netz planen</translation></message>
<message><source>Point</source><translation>Punkt</translation></message>
<message><source>Point error</source><translation>Punktfehler</translation></message>
<message><source>Point error (mm)</source><translation>Punktfehler (mm)</translation></message>
<message><source>Point field: {}</source><translation>Punktfeld: {}</translation></message>
<message><source>Point file</source><translation>Punktdatei</translation></message>
<message><source>Point {points} has {count} coordinates. Give east, north and perhaps a height.</source><translation>Der Punkt {points} hat {count} Koordinaten. Geben Sie Ost, Nord und allenfalls eine Höhe an.</translation></message>
<message><source>Point {points}: a coordinate is beyond any on Earth. Correct it.</source><translation>Punkt {points}: Eine Koordinate liegt jenseits aller irdischen. Korrigieren Sie sie.</translation></message>
<message><source>Point {points}: a standard deviation is absurdly large. Correct it.</source><translation>Punkt {points}: Eine Standardabweichung ist unsinnig gross. Korrigieren Sie sie.</translation></message>
<message><source>Point {points}: a weighted height needs sd_height above 0. Give it, or set h_role to fixed or new.</source><translation>Punkt {points}: Eine gewichtete Höhe braucht ein sd_height über 0. Geben Sie es an, oder setzen Sie h_role auf fixed oder new.</translation></message>
<message><source>Point {points}: a weighted point needs sd_east and sd_north (or ell_a, ell_b, ell_az) above 0. Give them, or make it fixed.</source><translation>Punkt {points}: Ein gewichteter Punkt braucht sd_east und sd_north (oder ell_a, ell_b, ell_az) über 0. Geben Sie sie an, oder halten Sie ihn fest.</translation></message>
<message><source>Point {points}: corr_en must lie between -1 and 1.</source><translation>Punkt {points}: corr_en muss zwischen -1 und 1 liegen.</translation></message>
<message><source>Point {points}: it has only one of east and north. Give both or neither.</source><translation>Punkt {points}: Er hat nur eine der Koordinaten Ost und Nord. Geben Sie beide oder keine an.</translation></message>
<message><source>Point {points}: it is control but has no coordinates. Give them, or set its role to new.</source><translation>Punkt {points}: Er ist Festpunkt, hat aber keine Koordinaten. Geben Sie sie an, oder setzen Sie role auf new.</translation></message>
<message><source>Point {points}: its geoid height is beyond any on Earth. Give the geoid's height above the ellipsoid.</source><translation>Punkt {points}: Seine Geoidhöhe liegt jenseits aller irdischen. Geben Sie die Höhe des Geoids über dem Ellipsoid an.</translation></message>
<message><source>Pointings</source><translation>Zielungen</translation></message>
<message><source>Points</source><translation>Punkte</translation></message>
<message><source>Points for the Swiss limits; relative ellipses or boundaries for ALTA/NSPS.</source><translation>Punkte für die Schweizer Grenzwerte; relative Ellipsen oder Grenzen für ALTA/NSPS.</translation></message>
<message><source>Points in order, such as A,1,2,B; separate routes by semicolons. Empty: all that can be found.</source><translation>Punkte der Reihe nach, etwa A,1,2,B; Züge durch Strichpunkte trennen. Leer: alle, die sich finden lassen.</translation></message>
<message><source>Points in the source only</source><translation>Punkte nur in der Quelle</translation></message>
<message><source>Points on vertices, with an id. A surveyed point of the same id is that vertex.</source><translation>Punkte auf Stützpunkten, mit einer id. Ein gemessener Punkt mit derselben id ist dieser Stützpunkt.</translation></message>
<message><source>Points that fail a check</source><translation>Punkte, die eine Kontrolle nicht bestehen</translation></message>
<message><source>Points, or lines and polygons, whose vertices are checked.</source><translation>Punkte, oder Linien und Polygone, deren Stützpunkte geprüft werden.</translation></message>
<message><source>Polygons of the sheets or sources that the map was made from. Each gets its own shift and accuracy.</source><translation>Polygone der Blätter oder Quellen, aus denen die Karte entstand. Jedes erhält seine eigene Verschiebung und Genauigkeit.</translation></message>
<message><source>Polygons that set the level or the limit. The strictest one counts.</source><translation>Polygone, die die Stufe oder den Grenzwert festlegen. Das strengste gilt.</translation></message>
<message><source>Polygons whose vertices lie at the points' given coordinates.</source><translation>Polygone, deren Stützpunkte auf den gegebenen Koordinaten der Punkte liegen.</translation></message>
<message><source>Position vector (EPSG method 9606): turns the points anticlockwise</source><translation>Ortsvektor (EPSG-Methode 9606): dreht die Punkte gegen den Uhrzeigersinn</translation></message>
<message><source>Power of tests</source><translation>Macht der Tests</translation></message>
<message><source>Precision</source><translation>Genauigkeit</translation></message>
<message><source>Precision from</source><translation>Genauigkeit aus</translation></message>
<message><source>Precision is scaled</source><translation>Skalierung der Genauigkeit</translation></message>
<message><source>Projected or geocentric. Without any, the parameters act on the bare coordinates.</source><translation>Projiziert oder geozentrisch. Ohne Angabe wirken die Parameter auf die blossen Koordinaten.</translation></message>
<message><source>QGIS reads {name} differently from how its file is written. Give the file itself as the input.</source><translation>QGIS liest {name} anders, als die Datei geschrieben ist. Geben Sie die Datei selbst als Eingabe an.</translation></message>
<message><source>Quantity</source><translation>Grösse</translation></message>
<message><source>Quantity for own limits</source><translation>Grösse für eigene Grenzwerte</translation></message>
<message><source>RMSE in height (mm)</source><translation>RMSE der Höhe (mm)</translation></message>
<message><source>RMSE in plan (mm)</source><translation>RMSE der Lage (mm)</translation></message>
<message><source>Radius of the 95 % circle</source><translation>Radius des 95-%-Kreises</translation></message>
<message><source>Reach around each point (0: automatic)</source><translation>Reichweite um jeden Punkt (0: automatisch)</translation></message>
<message><source>Read as geocentric, most of these vectors would be very steep: {rows}. If they are differences on the grid, name them delta_east, delta_north and delta_height.</source><translation>Geozentrisch gelesen wären die meisten dieser Vektoren sehr steil: {rows}. Wenn es Differenzen in der Projektionsebene sind, nennen Sie sie delta_east, delta_north und delta_height.</translation></message>
<message><source>Read the warnings below.</source><translation>Lesen Sie die Warnungen unten.</translation></message>
<message><source>Recognise it</source><translation>Erkennen</translation></message>
<message><source>Recorded dimensions</source><translation>Überlieferte Masse</translation></message>
<message><source>Records not understood</source><translation>Nicht verstandene Datensätze</translation></message>
<message><source>Records used</source><translation>Verwendete Datensätze</translation></message>
<message><source>Reduce both faces and repeated rounds of a set-up to one mean a target, and flag pointings that disagree.</source><translation>Beide Lagen und wiederholte Sätze einer Aufstellung zu einem Mittel je Ziel reduzieren und abweichende Zielungen kennzeichnen.</translation></message>
<message><source>Reduce from the ground to the grid</source><translation>Vom Gelände in die Projektion reduzieren</translation></message>
<message><source>Reduce rounds to means</source><translation>Sätze zu Mitteln reduzieren</translation></message>
<message><source>Reducing to the grid needs a projected CRS. Set the CRS, or turn the reduction off.</source><translation>Die Reduktion in die Projektionsebene braucht ein projiziertes KBS. Setzen Sie das KBS, oder schalten Sie die Reduktion aus.</translation></message>
<message><source>Reduction</source><translation>Reduktion</translation></message>
<message><source>Redundancy</source><translation>Redundanz</translation></message>
<message><source>Reference</source><translation>Referenz</translation></message>
<message><source>Refraction coefficient</source><translation>Refraktionskoeffizient</translation></message>
<message><source>Registered areas</source><translation>Grundbuchflächen</translation></message>
<message><source>Relative ellipses</source><translation>Relative Ellipsen</translation></message>
<message><source>Release {}</source><translation>{} freigeben</translation></message>
<message><source>Remove them one by one</source><translation>Einzeln entfernen</translation></message>
<message><source>Removed as a blunder: {rows} ({points}), off by about {sizes}. Find out why it was wrong. {details:sentences}</source><translation>Als grober Fehler entfernt: {rows} ({points}), um etwa {sizes} falsch. Klären Sie, warum. {details:sentences}</translation></message>
<message><source>Removed observations</source><translation>Entfernte Beobachtungen</translation></message>
<message><source>Repair these parcels: {}.</source><translation>Reparieren Sie diese Parzellen: {}.</translation></message>
<message><source>Repair these, or choose another distribution: {}.</source><translation>Reparieren Sie diese, oder wählen Sie eine andere Verteilung: {}.</translation></message>
<message><source>Report</source><translation>Bericht</translation></message>
<message><source>Residual</source><translation>Verbesserung</translation></message>
<message><source>Residual vectors</source><translation>Restklaffenvektoren</translation></message>
<message><source>Residuals and standard deviations are in mm for lengths and in {} for angles.</source><translation>Verbesserungen und Standardabweichungen sind für Längen in mm und für Winkel in {} angegeben.</translation></message>
<message><source>Residuals are target minus fitted, before any distribution.</source><translation>Restklaffen sind Ziel minus eingepasst, vor jeder Verteilung.</translation></message>
<message><source>Resolution (dots per inch)</source><translation>Auflösung (Punkte pro Zoll)</translation></message>
<message><source>Results, worst first</source><translation>Ergebnisse, das schlechteste zuerst</translation></message>
<message><source>Reweight robustly</source><translation>Robust neu gewichten</translation></message>
<message><source>Right angles, straight lines and parallels</source><translation>Rechte Winkel, Geraden und Parallelen</translation></message>
<message><source>Rigid (3)</source><translation>Starr (3)</translation></message>
<message><source>Risk of a false movement</source><translation>Risiko einer falschen Verschiebung</translation></message>
<message><source>Role</source><translation>Rolle</translation></message>
<message><source>Rotation convention</source><translation>Drehsinn-Konvention</translation></message>
<message><source>Rotation of the fit</source><translation>Drehung der Einpassung</translation></message>
<message><source>Rotation, added to azimuths</source><translation>Drehung, zu Azimuten addiert</translation></message>
<message><source>Rotations</source><translation>Drehungen</translation></message>
<message><source>Rotations mean nothing without their convention. Choose position vector or coordinate frame, as the publication says.</source><translation>Drehungen sind ohne ihre Konvention mehrdeutig. Wählen Sie Ortsvektor oder Koordinatenrahmen, wie es die Veröffentlichung angibt.</translation></message>
<message><source>Rounding of the registered areas</source><translation>Rundung der eingetragenen Flächen</translation></message>
<message><source>Routes</source><translation>Züge</translation></message>
<message><source>Row {row} could not be written to {destination}: {cause} Choose another file or format.</source><translation>Datensatz {row} konnte nicht nach {destination} geschrieben werden: {cause} Wählen Sie eine andere Datei oder ein anderes Format.</translation></message>
<message><source>Rows</source><translation>Zeilen</translation></message>
<message><source>Rows of {name} were deleted since the last run. Run the job again first.</source><translation>Seit der letzten Berechnung wurden Zeilen von {name} gelöscht. Rechnen Sie zuerst neu.</translation></message>
<message><source>Rows that are off, derived or unused in our adjustment are not exported: {rows}.</source><translation>Ausgeschaltete, abgeleitete oder in unserer Ausgleichung unbenutzte Zeilen werden nicht exportiert: {rows}.</translation></message>
<message><source>Rows that take their sd from it</source><translation>Zeilen, die ihr sd daraus nehmen</translation></message>
<message><source>Rule</source><translation>Regel</translation></message>
<message><source>Rule file</source><translation>Regeldatei</translation></message>
<message><source>Run</source><translation>Rechnen</translation></message>
<message><source>Run 'Adjust network' on the tables.</source><translation>Führen Sie «Netz ausgleichen» mit den Tabellen aus.</translation></message>
<message><source>Run again</source><translation>Neu rechnen</translation></message>
<message><source>Run the OSGeo4W setup and add {}, or in the OSGeo4W shell run: {}</source><translation>Starten Sie das OSGeo4W-Setup und fügen Sie {} hinzu, oder führen Sie in der OSGeo4W-Shell aus: {}</translation></message>
<message><source>Save as…</source><translation>Speichern als…</translation></message>
<message><source>Scale</source><translation>Massstab</translation></message>
<message><source>Scale between the surveys</source><translation>Massstab zwischen den Messungen</translation></message>
<message><source>Scale of atlas sheets (0: one sheet)</source><translation>Massstab der Atlasblätter (0: ein Blatt)</translation></message>
<message><source>Scale of the fit</source><translation>Massstab der Einpassung</translation></message>
<message><source>Scale the standard deviations of each group to what the residuals show.</source><translation>Die Standardabweichungen jeder Gruppe auf das skalieren, was die Verbesserungen zeigen.</translation></message>
<message><source>Scale the tape's lengths for the height and the projection. Needs a projected CRS.</source><translation>Die Bandlängen für Höhe und Projektion skalieren. Braucht ein projiziertes KBS.</translation></message>
<message><source>Scales and constants</source><translation>Massstäbe und Konstanten</translation></message>
<message><source>Search radius (m)</source><translation>Suchradius (m)</translation></message>
<message><source>Second survey</source><translation>Zweite Messung</translation></message>
<message><source>Second survey minus first, relative to the stable marks. A shift of the detectable size is found with a probability of {} %; a smaller one may be missed.</source><translation>Zweite Messung minus erste, bezogen auf die stabilen Punkte. Eine Verschiebung der erkennbaren Grösse wird mit {} % Wahrscheinlichkeit gefunden; eine kleinere kann unbemerkt bleiben.</translation></message>
<message><source>Semi-major axis at 95 %</source><translation>Grosse Halbachse bei 95 %</translation></message>
<message><source>Semi-major axis, 1 sigma</source><translation>Grosse Halbachse, 1 Sigma</translation></message>
<message><source>Separated by spaces: east and north in the unit of the target CRS, or X, Y and Z in metres.</source><translation>Durch Leerzeichen getrennt: Ost und Nord in der Einheit des Ziel-KBS, oder X, Y und Z in Metern.</translation></message>
<message><source>Set {} of {} to {}</source><translation>{} von {} auf {} setzen</translation></message>
<message><source>Share (%)</source><translation>Anteil (%)</translation></message>
<message><source>Share of the tolerance</source><translation>Anteil an der Toleranz</translation></message>
<message><source>Shear</source><translation>Scherung</translation></message>
<message><source>Sheet {} of {}</source><translation>Blatt {} von {}</translation></message>
<message><source>Sheets</source><translation>Blätter</translation></message>
<message><source>Shift (mm)</source><translation>Verschiebung (mm)</translation></message>
<message><source>Shift of vertices (m)</source><translation>Verschiebung der Stützpunkte (m)</translation></message>
<message><source>Shifts</source><translation>Verschiebungen</translation></message>
<message><source>Show the input row</source><translation>Eingabezeile zeigen</translation></message>
<message><source>Show the panel</source><translation>Bedienfeld zeigen</translation></message>
<message><source>Shows how precise and how well checked a network will be, before anything is measured. Points need rough coordinates, observations need no values. Lines drawn between the points are sights: a direction and a distance each.</source><translation>Zeigt vor jeder Messung, wie genau und wie gut kontrolliert ein Netz sein wird. Punkte brauchen grobe Koordinaten, Beobachtungen keine Werte. Zwischen den Punkten gezeichnete Linien sind Visuren: je eine Richtung und eine Strecke.</translation></message>
<message><source>Sigma0 (mm)</source><translation>Sigma0 (mm)</translation></message>
<message><source>Sigma0 of one coordinate, √([pvv] / degrees of freedom), mean weight 1</source><translation>Sigma0 einer Koordinate, √([pvv] / Freiheitsgrade), mittleres Gewicht 1</translation></message>
<message><source>Sigma0 of the first stage</source><translation>Sigma0 der ersten Stufe</translation></message>
<message><source>Sigma0 of the second stage alone</source><translation>Sigma0 der zweiten Stufe allein</translation></message>
<message><source>Sigma0 with all control</source><translation>Sigma0 mit allen Festpunkten</translation></message>
<message><source>Sigma0 with the suspects released</source><translation>Sigma0 nach Freigabe der verdächtigen</translation></message>
<message><source>Sigma0, a posteriori over a priori</source><translation>Sigma0, a posteriori zu a priori</translation></message>
<message><source>Sigma0: real over expected scatter (ideal: 1)</source><translation>Sigma0: wirkliche zu erwarteter Streuung (ideal: 1)</translation></message>
<message><source>Significance level of tests</source><translation>Signifikanzniveau der Tests</translation></message>
<message><source>Significant</source><translation>Signifikant</translation></message>
<message><source>Similarity (4 parameters)</source><translation>Ähnlichkeit (4 Parameter)</translation></message>
<message><source>Similarity shifts, turns and scales. Rigid keeps the scale. Affine also stretches.</source><translation>Ähnlichkeit verschiebt, dreht und skaliert. Starr behält den Massstab. Affin dehnt zusätzlich.</translation></message>
<message><source>Slope distances without a zenith angle do not tell up from down, so these points may fit another place as well: {points}. Give them rough coordinates and heights, or add a zenith angle.</source><translation>Schrägstrecken ohne Zenitwinkel unterscheiden oben nicht von unten; diese Punkte passen vielleicht auch an einen anderen Ort: {points}. Geben Sie ihnen genäherte Koordinaten und Höhen, oder fügen Sie einen Zenitwinkel hinzu.</translation></message>
<message><source>Some areas differ significantly from the register.</source><translation>Einige Flächen weichen signifikant vom Register ab.</translation></message>
<message><source>Some checks fail. Do not use the result yet.</source><translation>Einige Kontrollen schlagen fehl. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>Some common points do not fit. Do not use the result yet.</source><translation>Einige Passpunkte passen nicht. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>Some geometries turned invalid.</source><translation>Einige Geometrien sind ungültig geworden.</translation></message>
<message><source>Some lines have no measured length and are unchecked.</source><translation>Einige Linien haben keine gemessene Länge und sind unkontrolliert.</translation></message>
<message><source>Some names are used again for other places; the later points were renamed: {points}.</source><translation>Einige Namen werden für andere Orte nochmals verwendet; die späteren Punkte wurden umbenannt: {points}.</translation></message>
<message><source>Some observations are suspect.</source><translation>Einige Beobachtungen sind verdächtig.</translation></message>
<message><source>Some observations do not fit. Do not use the result yet.</source><translation>Einige Beobachtungen passen nicht. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>Some points are not trusted, so no coordinates were written to hand over. See the report.</source><translation>Einige Punkte sind nicht vertrauenswürdig; daher wurden keine Koordinaten zur Abgabe geschrieben. Siehe Bericht.</translation></message>
<message><source>Some points cannot be trusted. Do not use them yet.</source><translation>Einige Punkte sind nicht vertrauenswürdig. Verwenden Sie sie noch nicht.</translation></message>
<message><source>Some points could not be determined.</source><translation>Einige Punkte liessen sich nicht bestimmen.</translation></message>
<message><source>Some points may have a second solution. Do not use the result yet.</source><translation>Einige Punkte haben womöglich eine zweite Lösung. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>Some points rest on observations that nothing checks.</source><translation>Einige Punkte beruhen auf Beobachtungen, die nichts kontrolliert.</translation></message>
<message><source>Source</source><translation>Quelle</translation></message>
<message><source>Source CRS</source><translation>Quell-KBS</translation></message>
<message><source>Source and target differ in scale by the factor {scale:.6f}, which this model cannot follow. That leaves up to {shift:mm}. {cause} Convert the layer, or choose the similarity.</source><translation>Quelle und Ziel unterscheiden sich im Massstab um den Faktor {scale:.6f}, dem dieses Modell nicht folgen kann. Es bleiben bis zu {shift:mm}. {cause} Rechnen Sie den Layer um, oder wählen Sie die Ähnlichkeitstransformation.</translation></message>
<message><source>Source field: {}</source><translation>Quellfeld: {}</translation></message>
<message><source>Source points</source><translation>Quellpunkte</translation></message>
<message><source>Spatial similarity (7)</source><translation>Räumliche Ähnlichkeit (7)</translation></message>
<message><source>Spread</source><translation>Streuung</translation></message>
<message><source>Spread the angular misclosure evenly before the linear one is computed.</source><translation>Den Winkelabschlussfehler gleichmässig verteilen, bevor der lineare berechnet wird.</translation></message>
<message><source>Spreads the precision of result points into a half-transparent raster, to lay over other maps. Its cells hold mm, or -1 around points that are not trusted. It shows how good the points nearby are, and says nothing about what was not surveyed.</source><translation>Breitet die Genauigkeit von Ergebnispunkten zu einem halbtransparenten Raster aus, das über andere Karten gelegt wird. Die Zellen enthalten mm, oder -1 um nicht vertrauenswürdige Punkte. Es zeigt, wie gut die nahen Punkte sind, und sagt nichts über nicht Vermessenes.</translation></message>
<message><source>Stage</source><translation>Stufe</translation></message>
<message><source>Standard</source><translation>Norm</translation></message>
<message><source>Standard deviation of the height</source><translation>Standardabweichung der Höhe</translation></message>
<message><source>Standardised residuals</source><translation>Normierte Verbesserungen</translation></message>
<message><source>Station</source><translation>Station</translation></message>
<message><source>Status</source><translation>Status</translation></message>
<message><source>Strengthen the survey at: {}.</source><translation>Verstärken Sie die Vermessung bei: {}.</translation></message>
<message><source>Stretch of east against north</source><translation>Dehnung von Ost gegenüber Nord</translation></message>
<message><source>Sum of p/P</source><translation>Summe von p/P</translation></message>
<message><source>Sum of p/P in the first stage</source><translation>Summe von p/P in der ersten Stufe</translation></message>
<message><source>Summary</source><translation>Zusammenfassung</translation></message>
<message><source>Surface of the registered areas</source><translation>Bezugsfläche der Grundbuchflächen</translation></message>
<message><source>Survey file</source><translation>Vermessungsdatei</translation></message>
<message><source>Survey files</source><translation>Vermessungsdateien</translation></message>
<message><source>Survey the unmatched vertices of these parcels, or raise the tolerance: {}.</source><translation>Messen Sie die nicht zugeordneten Stützpunkte dieser Parzellen ein, oder erhöhen Sie die Toleranz: {}.</translation></message>
<message><source>Surveyed in this order, to 20 mm, these vertices lower the error of the whole map most.</source><translation>In dieser Reihenfolge auf 20 mm gemessen, senken diese Stützpunkte den Fehler der ganzen Karte am meisten.</translation></message>
<message><source>Surveyed points</source><translation>Gemessene Punkte</translation></message>
<message><source>Surveying the vertices {points} would lower the typical error from {now:mm} to {then:mm}.</source><translation>Das Messen der Stützpunkte {points} würde den typischen Fehler von {now:mm} auf {then:mm} senken.</translation></message>
<message><source>Suspect control points</source><translation>Verdächtige Festpunkte</translation></message>
<message><source>Suspect observations</source><translation>Verdächtige Beobachtungen</translation></message>
<message><source>Suspect or removed pairs</source><translation>Verdächtige oder entfernte Paare</translation></message>
<message><source>Swiss cadastral survey (1994, as of 2008), repealed</source><translation>Amtliche Vermessung Schweiz (1994, Stand 2008), aufgehoben</translation></message>
<message><source>Swiss class of points</source><translation>Schweizer Punktklasse</translation></message>
<message><source>Swiss tolerance level</source><translation>Schweizer Toleranzstufe</translation></message>
<message><source>Switch off {}</source><translation>{} ausschalten</translation></message>
<message><source>Switch on {}</source><translation>{} einschalten</translation></message>
<message><source>Switched off: {}</source><translation>Ausgeschaltet: {}</translation></message>
<message><source>TS2 is built-up land, TS5 alpine and unproductive land.</source><translation>TS2 ist überbautes Gebiet, TS5 Alp- und unproduktives Gebiet.</translation></message>
<message><source>TS2 to TS5, or the levels of the rule file.</source><translation>TS2 bis TS5, oder die Stufen der Regeldatei.</translation></message>
<message><source>Take {} as {}</source><translation>{} als {} nehmen</translation></message>
<message><source>Target</source><translation>Ziel</translation></message>
<message><source>Target CRS</source><translation>Ziel-KBS</translation></message>
<message><source>Target field: {}</source><translation>Zielfeld: {}</translation></message>
<message><source>Target points</source><translation>Zielpunkte</translation></message>
<message><source>Tells which marks moved between two surveys, in the plane, in height or in space. No point is assumed to have stayed, not even the control: shifts refer to the largest group that kept its shape. Blunders are left out and reported, so that they do not pass for movement.</source><translation>Zeigt, welche Punkte sich zwischen zwei Messungen verschoben haben, in der Lage, in der Höhe oder im Raum. Kein Punkt gilt von vornherein als stabil, auch kein Festpunkt: Verschiebungen beziehen sich auf die grösste Gruppe, die ihre Form behalten hat. Grobe Fehler werden weggelassen und gemeldet, damit sie nicht als Bewegung gelten.</translation></message>
<message><source>Test</source><translation>Test</translation></message>
<message><source>Test of single observations</source><translation>Test einzelner Beobachtungen</translation></message>
<message><source>Test over its limit</source><translation>Testgrösse durch Grenzwert</translation></message>
<message><source>Tested dimensions</source><translation>Geprüfte Masse</translation></message>
<message><source>Tests the precision of adjusted points or pairs against a standard or your own limits. Each gets pass, fail or not testable, and the share of its limit that it uses. The Swiss limits are those of the 1994 ordinance, which was repealed on 2024-01-01.</source><translation>Prüft die Genauigkeit ausgeglichener Punkte oder Paare gegen eine Norm oder eigene Toleranzen. Jeder ist bestanden, nicht bestanden oder nicht prüfbar, mit dem genutzten Anteil seiner Toleranz. Die Schweizer Toleranzen sind die der Verordnung von 1994, die am 2024-01-01 aufgehoben wurde.</translation></message>
<message><source>Tests whether parcels that are given by bearings and distances close, and gives their areas. Where one fails, it names the course that would explain it.</source><translation>Prüft, ob durch Azimute und Strecken gegebene Parzellen schliessen, und liefert ihre Flächen. Wo eine nicht schliesst, wird die Seite genannt, die es erklären würde.</translation></message>
<message><source>Text encoding</source><translation>Textkodierung</translation></message>
<message><source>That of the CRS</source><translation>Die des KBS</translation></message>
<message><source>That shift takes in</source><translation>Diese Verschiebung berücksichtigt</translation></message>
<message><source>The CRS '{name}' is not known. Choose one from the list, or leave the parameter empty.</source><translation>Das KBS '{name}' ist unbekannt. Wählen Sie eines aus der Liste, oder lassen Sie den Parameter leer.</translation></message>
<message><source>The CRS cannot be used. Choose another one. PROJ says: {cause}</source><translation>Das KBS ist nicht verwendbar. Wählen Sie ein anderes. PROJ meldet: {cause}</translation></message>
<message><source>The CRS has an ellipsoid of its own. Geocentric positions and geoid heights must refer to that one; those in WGS 84 or ETRS89 may be hundreds of metres off. Vectors may be slightly turned and scaled against it. If in doubt, adjust in a CRS on the GNSS frame and transform the result.</source><translation>Das KBS hat ein eigenes Ellipsoid. Geozentrische Positionen und Geoidhöhen müssen sich auf dieses beziehen; solche in WGS 84 oder ETRS89 können um Hunderte Meter abweichen. Vektoren können dagegen leicht gedreht und skaliert sein. Gleichen Sie im Zweifel in einem KBS im GNSS-Bezugsrahmen aus, und transformieren Sie das Ergebnis.</translation></message>
<message><source>The CRS has one unit for east and north ({plane:.6g} m) and another for heights ({height:.6g} m). Height differences and the heights of instrument and target were read in the first. Set the unit of observed lengths to confirm or change that.</source><translation>Das KBS hat eine Einheit für Ost und Nord ({plane:.6g} m) und eine andere für Höhen ({height:.6g} m). Höhenunterschiede sowie Instrumenten- und Zielhöhen wurden in der ersten gelesen. Setzen Sie die Einheit der gemessenen Längen, um das zu bestätigen oder zu ändern.</translation></message>
<message><source>The CRS {crs} has only heights. Choose a projected CRS, or none.</source><translation>Das KBS {crs} hat nur Höhen. Wählen Sie ein projiziertes KBS oder keines.</translation></message>
<message><source>The CRS {crs} is geocentric, so it has no east, north and height. Choose a projected CRS, such as the national grid or UTM, and reproject the points to it.</source><translation>Das KBS {crs} ist geozentrisch und hat daher weder Ost noch Nord noch Höhe. Wählen Sie ein projiziertes KBS, etwa das Landessystem oder UTM, und reprojizieren Sie die Punkte dorthin.</translation></message>
<message><source>The CRS {crs} is geographic, with coordinates in degrees. Choose a projected CRS, such as the national grid or UTM, or reproject the layer.</source><translation>Das KBS {crs} ist geografisch, mit Koordinaten in Grad. Wählen Sie ein projiziertes KBS, etwa das Landessystem oder UTM, oder reprojizieren Sie den Layer.</translation></message>
<message><source>The GNSS heights of these points differ from the known heights by {offset:mm} throughout: {points}. That is likely the geoid, as GNSS gives heights above the ellipsoid. Give the column geoid, a geoid model or the geoid height.</source><translation>Die GNSS-Höhen dieser Punkte weichen durchwegs um {offset:mm} von den bekannten Höhen ab: {points}. Das ist wohl das Geoid, denn GNSS liefert Höhen über dem Ellipsoid. Geben Sie die Spalte geoid, ein Geoidmodell oder die Geoidhöhe an.</translation></message>
<message><source>The GNSS vectors and antenna heights are read in feet, the unit of the CRS. Confirm or change that in 'Unit of observed lengths'.</source><translation>Die GNSS-Vektoren und Antennenhöhen werden in Fuss gelesen, der Einheit des KBS. Bestätigen oder ändern Sie das bei der Einheit der gemessenen Längen.</translation></message>
<message><source>The Swiss instructions of Sporrer's time allowed 150 m.</source><translation>Die Schweizer Vorschriften zu Sporrers Zeit erlaubten 150 m.</translation></message>
<message><source>The Swiss ordinance was repealed on 2024-01-01. ALTA/NSPS allows 20 mm + 50 ppm for the 95 % relative ellipse.</source><translation>Die Schweizer Verordnung wurde am 2024-01-01 aufgehoben. ALTA/NSPS erlaubt 20 mm + 50 ppm für die relative 95-%-Ellipse.</translation></message>
<message><source>The adjustment by conditions does not converge: there is a gross error. Find it with 'Adjust network'.</source><translation>Die bedingte Ausgleichung konvergiert nicht: Es gibt einen groben Fehler. Suchen Sie ihn mit 'Netz ausgleichen'.</translation></message>
<message><source>The adjustment by conditions takes at most {most:,} observations, and this network has {count:,}. Select a part, or use 'Adjust network'.</source><translation>Die bedingte Ausgleichung nimmt höchstens {most:,} Beobachtungen, und dieses Netz hat {count:,}. Wählen Sie einen Teil, oder verwenden Sie 'Netz ausgleichen'.</translation></message>
<message><source>The adjustment by coordinates gives nothing to compare with. {cause:sentences}</source><translation>Die Ausgleichung nach Koordinaten liefert nichts zum Vergleich. {cause:sentences}</translation></message>
<message><source>The adjustment does not converge. These points still move: {points}. Their observations may not fit together (distances that cannot meet, a wrong point id), or their start coordinates are far off. {unmet}</source><translation>Die Ausgleichung konvergiert nicht. Diese Punkte bewegen sich noch: {points}. Ihre Beobachtungen passen vielleicht nicht zusammen (Strecken ohne Schnitt, eine falsche Punktnummer), oder ihre Näherungskoordinaten sind weit daneben. {unmet}</translation></message>
<message><source>The adjustment does not converge: the coordinates ran away. Check the observations.</source><translation>Die Ausgleichung konvergiert nicht: Die Koordinaten laufen davon. Prüfen Sie die Beobachtungen.</translation></message>
<message><source>The adjustment of the map did not settle. Look for imposed conditions, forced matches or fixed vertices that contradict each other.</source><translation>Die Ausgleichung der Karte kam nicht zur Ruhe. Suchen Sie erzwungene Bedingungen, erzwungene Zuordnungen oder feste Stützpunkte, die einander widersprechen.</translation></message>
<message><source>The angle from grid north to each plan's own north, in gon or degrees as the bearings.</source><translation>Der Winkel von Gitternord zum Nord jedes Plans, in Gon oder Grad wie die Richtungen.</translation></message>
<message><source>The angles of {name} do not close. Compare them with the field book, and check the backsights. {hints:sentences}</source><translation>Die Winkel von {name} schliessen nicht. Vergleichen Sie sie mit dem Feldbuch, und prüfen Sie die Anschlussvisuren. {hints:sentences}</translation></message>
<message><source>The angles were read as degrees, but look like gon. Check the angle unit.</source><translation>Die Winkel wurden als Grad gelesen, sehen aber nach Gon aus. Prüfen Sie die Winkeleinheit.</translation></message>
<message><source>The angles were read as gon, but look like degrees. Check the angle unit.</source><translation>Die Winkel wurden als Gon gelesen, sehen aber nach Grad aus. Prüfen Sie die Winkeleinheit.</translation></message>
<message><source>The angles were read as {read}, but they fit as {fit}. Set the angle unit to {fit}.</source><translation>Die Winkel wurden als {read} gelesen, passen aber als {fit}. Stellen Sie die Winkeleinheit auf {fit}.</translation></message>
<message><source>The areas in '{name}' are typically {ratio:.4g} times those in the map. Give them in the square of the CRS's unit.</source><translation>Die Flächen in '{name}' sind typisch {ratio:.4g}-mal so gross wie in der Karte. Geben Sie sie im Quadrat der Einheit des KBS an.</translation></message>
<message><source>The check [p/P] gives {found:.4f} in place of {expected}: rounding has spoilt the precision figures. Look for extreme standard deviations or a barely determined part.</source><translation>Die Probe [p/P] ergibt {found:.4f} statt {expected}: Rundung hat die Genauigkeitsmasse verdorben. Suchen Sie extreme Standardabweichungen oder einen kaum bestimmten Teil.</translation></message>
<message><source>The check is better by a factor of</source><translation>Die Kontrolle ist genauer um den Faktor</translation></message>
<message><source>The check points have exactly the layer's coordinates. Use points that were measured independently.</source><translation>Die Kontrollpunkte haben genau die Koordinaten des Layers. Verwenden Sie unabhängig gemessene Punkte.</translation></message>
<message><source>The check points were matched by id.</source><translation>Die Kontrollpunkte wurden nach Nummer zugeordnet.</translation></message>
<message><source>The check points were matched by place, within {radius:g} m.</source><translation>Die Kontrollpunkte wurden nach Lage zugeordnet, innerhalb von {radius:g} m.</translation></message>
<message><source>The command is on the clipboard.</source><translation>Der Befehl ist in der Zwischenablage.</translation></message>
<message><source>The common points are too few to check each other, so an error in one can go unseen. Add common points.</source><translation>Die Passpunkte sind zu wenige, um sich gegenseitig zu kontrollieren; ein Fehler kann unbemerkt bleiben. Fügen Sie Passpunkte hinzu.</translation></message>
<message><source>The common points {points} are coincident {side}, so they do not determine the fit. Check their coordinates.</source><translation>Die Passpunkte {points} fallen {side} zusammen und bestimmen die Einpassung daher nicht. Prüfen Sie ihre Koordinaten.</translation></message>
<message><source>The common points {points} are collinear {side}, so they do not determine the fit. Add a point off their line, or use the plane similarity.</source><translation>Die Passpunkte {points} liegen {side} auf einer Geraden und bestimmen die Einpassung daher nicht. Fügen Sie einen Punkt abseits hinzu, oder wählen Sie die ebene Ähnlichkeitstransformation.</translation></message>
<message><source>The condition imposed on {points} contradicts the other evidence. Check it, or set its use to test.</source><translation>Die für {points} erzwungene Bedingung widerspricht den übrigen Daten. Prüfen Sie sie oder setzen Sie ihr use auf test.</translation></message>
<message><source>The conditions close as well as chance allows.</source><translation>Die Bedingungen schliessen so gut, wie es der Zufall erlaubt.</translation></message>
<message><source>The control comes from a run that failed. Do not use the result yet.</source><translation>Die Festpunkte stammen aus einer gescheiterten Berechnung. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>The control comes from a run that is not trusted. Mend that run first.</source><translation>Die Festpunkte stammen aus einem Lauf, der nicht vertrauenswürdig ist. Bereinigen Sie zuerst jenen Lauf.</translation></message>
<message><source>The control holds the network, so the datum points are adjusted like new points.</source><translation>Die Festpunkte halten das Netz, darum werden die Datumspunkte wie Neupunkte ausgeglichen.</translation></message>
<message><source>The control points fit the observations.</source><translation>Die Festpunkte passen zu den Beobachtungen.</translation></message>
<message><source>The control points {points} lie within {extent:mm} of each other, although the sights are long. Their coordinates seem to be longitude and latitude in degrees. Reproject them to a projected CRS.</source><translation>Die Festpunkte {points} liegen innerhalb von {extent:mm}, obwohl die Visuren lang sind. Ihre Koordinaten scheinen Länge und Breite in Grad zu sein. Reprojizieren Sie sie in ein projiziertes KBS.</translation></message>
<message><source>The control's heights are taken to be above the ellipsoid. If they are above the geoid, give the geoid's height: 50 m change the vectors by 8 ppm.</source><translation>Die Höhen der Festpunkte gelten als ellipsoidisch. Liegen sie über dem Geoid, geben Sie die Geoidhöhe an: 50 m ändern die Vektoren um 8 ppm.</translation></message>
<message><source>The coordinates lie outside {name}. Check the CRS, and east and north.</source><translation>Die Koordinaten liegen ausserhalb von {name}. Prüfen Sie das KBS sowie Ost und Nord.</translation></message>
<message><source>The coordinates of these points have more than the 8 digits of GSI-8: {points}. Choose GSI-16.</source><translation>Die Koordinaten dieser Punkte haben mehr als die 8 Stellen von GSI-8: {points}. Wählen Sie GSI-16.</translation></message>
<message><source>The coordinates of {points} are up to {gap:mm} from those of the other datum points, as if in another frame, so the free network lies between the two. Empty the coordinates of one set, or give only one set the role datum.</source><translation>Die Koordinaten von {points} weichen bis {gap:mm} von denen der anderen Datumspunkte ab, wie in einem anderen System; das freie Netz liegt zwischen beiden. Leeren Sie die Koordinaten der einen Gruppe, oder geben Sie nur einer die Rolle datum.</translation></message>
<message><source>The coordinates of {points} {side} seem to be longitude and latitude in degrees. Reproject them to a projected CRS.</source><translation>Die Koordinaten von {points} {side} scheinen Länge und Breite in Grad zu sein. Projizieren Sie sie in ein projiziertes KBS um.</translation></message>
<message><source>The correlation table. Give it to the adjustment with GNSS vectors and Gama files.</source><translation>Die Korrelationstabelle. Geben Sie sie bei GNSS-Vektoren und Gama-Dateien der Ausgleichung mit.</translation></message>
<message><source>The correlations among the observations {rows} contradict each other (their matrix is not positive definite). Check the coefficients.</source><translation>Die Korrelationen der Beobachtungen {rows} widersprechen sich (ihre Matrix ist nicht positiv definit). Prüfen Sie die Koeffizienten.</translation></message>
<message><source>The date of this edition is not known. Check that it still applies.</source><translation>Das Datum dieser Ausgabe ist nicht bekannt. Prüfen Sie, ob sie noch gilt.</translation></message>
<message><source>The denominator: 1000 for 1 : 1000.</source><translation>Die Massstabszahl: 1000 für 1 : 1000.</translation></message>
<message><source>The difference is tested. Its unit and surface are recognised, unless they are set.</source><translation>Die Differenz wird getestet. Einheit und Bezugsfläche werden erkannt, wenn sie nicht gesetzt sind.</translation></message>
<message><source>The distribution folds the plane over. Do not use the result yet.</source><translation>Die Verteilung klappt die Ebene um. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>The distribution folds these triangles over, so parcels there may overlap: {names}. Check their points.</source><translation>Die Verteilung klappt diese Dreiecke um, sodass sich Parzellen dort überlappen können: {names}. Prüfen Sie ihre Punkte.</translation></message>
<message><source>The doubtful pairs can move {count:,} points noticeably, by up to {shift:mm}. Correct them or leave them out.</source><translation>Die zweifelhaften Paare können {count:,} Punkte merklich verschieben, um bis zu {shift:mm}. Korrigieren Sie sie oder lassen Sie sie weg.</translation></message>
<message><source>The ellipsoid</source><translation>Das Ellipsoid</translation></message>
<message><source>The error in each direction, magnified like the ellipse.</source><translation>Der Fehler in jeder Richtung, vergrössert wie die Ellipse.</translation></message>
<message><source>The errors in east and north differ too much for the NSSDA's formula, so it gives no figure in plan.</source><translation>Die Fehler in Ost und Nord sind für die NSSDA-Formel zu verschieden; sie liefert daher keinen Wert für die Lage.</translation></message>
<message><source>The evidence moves these vertices much farther than their neighbours: {points}. Either they were drawn wrongly, or their dimensions are wrong. Check them against the plans.</source><translation>Die Daten verschieben diese Stützpunkte viel weiter als ihre Nachbarn: {points}. Entweder sind sie falsch gezeichnet, oder ihre Masse sind falsch. Prüfen Sie sie an den Plänen.</translation></message>
<message><source>The exact row {rows} contradicts {against} by {gap:.2f} mm. Correct them, or set the use of one to observed or off.</source><translation>Die exakte Zeile {rows} widerspricht {against} um {gap:.2f} mm. Berichtigen Sie sie, oder setzen Sie use bei einer auf observed oder off.</translation></message>
<message><source>The field that serves as the column '{}', if it is not found by its name.</source><translation>Das Feld, das als Spalte «{}» dient, wenn sie nicht an ihrem Namen erkannt wird.</translation></message>
<message><source>The field {column} of {name} cannot hold {value}. Change the field's type.</source><translation>Das Feld {column} von {name} kann {value} nicht aufnehmen. Ändern Sie den Feldtyp.</translation></message>
<message><source>The figures come from the authority's instruction, not from the rule's own text.</source><translation>Die Zahlen stammen aus der Weisung der Behörde, nicht aus dem Text der Regel selbst.</translation></message>
<message><source>The file was read completely.</source><translation>Die Datei wurde vollständig gelesen.</translation></message>
<message><source>The file was read, with warnings.</source><translation>Die Datei wurde gelesen, mit Warnungen.</translation></message>
<message><source>The first {} of {} rows. The result layer has them all.</source><translation>Die ersten {} von {} Zeilen. Der Ergebnislayer enthält alle.</translation></message>
<message><source>The fit changes all lengths significantly. {cause}</source><translation>Die Einpassung ändert alle Längen signifikant. {cause}</translation></message>
<message><source>The fit does not hold. Do not use the result yet.</source><translation>Die Einpassung hält nicht stand. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>The fit explains nothing: the pairs {rows} scatter by {sigma0:mm} within a radius of {extent:mm}. Check that equal ids mean the same points, and the units, the axes and the model.</source><translation>Die Einpassung erklärt nichts: Die Paare {rows} streuen um {sigma0:mm} bei einem Radius von {extent:mm}. Prüfen Sie, ob gleiche Nummern dieselben Punkte meinen, sowie Einheiten, Achsen und Modell.</translation></message>
<message><source>The fit holds without the pairs that were left out.</source><translation>Die Einpassung hält ohne die weggelassenen Paare stand.</translation></message>
<message><source>The fit turns the source upside down: east and north may be swapped in one of the layers.</source><translation>Die Einpassung stellt die Quelle auf den Kopf: In einem der Layer sind Ost und Nord vielleicht vertauscht.</translation></message>
<message><source>The folder {folder} for the output {name} does not exist. Create it, or choose another.</source><translation>Den Ordner {folder} für die Ausgabe {name} gibt es nicht. Legen Sie ihn an, oder wählen Sie einen anderen.</translation></message>
<message><source>The format of {file} is not recognised. The known ones are {formats}; tables need no import.</source><translation>Das Format von {file} wird nicht erkannt. Bekannt sind {formats}; Tabellen brauchen keinen Import.</translation></message>
<message><source>The formulas come from secondary sources, not from the rule's own text.</source><translation>Die Formeln stammen aus Sekundärquellen, nicht aus dem Text der Regel selbst.</translation></message>
<message><source>The geoid model covers none of the points, so their heights were not converted. Choose a model for this area, and check the CRS.</source><translation>Das Geoidmodell deckt keinen der Punkte ab, ihre Höhen wurden daher nicht umgerechnet. Wählen Sie ein Modell für dieses Gebiet, und prüfen Sie das KBS.</translation></message>
<message><source>The geoid model {name} cannot be read. Choose a raster file, such as a GeoTIFF or a GTX grid.</source><translation>Das Geoidmodell {name} ist nicht lesbar. Wählen Sie eine Rasterdatei, etwa ein GeoTIFF oder ein GTX-Gitter.</translation></message>
<message><source>The geoid model {name} has no CRS, or the survey has none. Set both.</source><translation>Das Geoidmodell {name} oder die Vermessung hat kein KBS. Setzen Sie beide.</translation></message>
<message><source>The geometry of row {row} is stored in an unusual byte order. Save the layer again.</source><translation>Die Geometrie von Zeile {row} ist in einer unüblichen Byte-Reihenfolge gespeichert. Speichern Sie den Layer neu.</translation></message>
<message><source>The given standard deviations (a priori)</source><translation>Den gegebenen Standardabweichungen (a priori)</translation></message>
<message><source>The given start coordinates led astray, so new ones were computed from the observations.</source><translation>Die gegebenen Näherungskoordinaten führten in die Irre, darum wurden neue aus den Beobachtungen berechnet.</translation></message>
<message><source>The grid</source><translation>Die Projektion</translation></message>
<message><source>The ground</source><translation>Das Gelände</translation></message>
<message><source>The heights given or observed for these points differ from the others by {offset:mm} throughout: {points}. That is likely the geoid: some heights are above the ellipsoid and some above sea level. Convert them to one kind.</source><translation>Die gegebenen oder beobachteten Höhen dieser Punkte weichen durchwegs um {offset:mm} von den übrigen ab: {points}. Das ist wohl das Geoid: Manche Höhen gelten über dem Ellipsoid, andere über Meer. Rechnen Sie sie auf eine Art um.</translation></message>
<message><source>The heights of these points are undetermined, and the observations that need them unused: {points}. Tie them to a known height.</source><translation>Die Höhen dieser Punkte sind unbestimmt und die Beobachtungen, die sie brauchen, ungenutzt: {points}. Schliessen Sie sie an eine bekannte Höhe an.</translation></message>
<message><source>The heights of {points} are up to {gap:mm} from those of the other datum points, as if in another height datum, so the free network lies between the two. Empty the heights of one set, or give only one set the role datum.</source><translation>Die Höhen von {points} weichen bis {gap:mm} von denen der anderen Datumspunkte ab, wie in einem anderen Höhensystem; das freie Netz liegt zwischen beiden. Leeren Sie die Höhen der einen Gruppe, oder geben Sie nur einer die Rolle datum.</translation></message>
<message><source>The improved map minus the recorded value, and w, the gap in standard deviations.</source><translation>Die verbesserte Karte minus den überlieferten Wert, und w, die Abweichung in Standardabweichungen.</translation></message>
<message><source>The input with limit, share and verdict.</source><translation>Die Eingabe mit Grenzwert, Anteil und Befund.</translation></message>
<message><source>The input {name} is missing. Choose a layer or a file.</source><translation>Die Eingabe {name} fehlt. Wählen Sie einen Layer oder eine Datei.</translation></message>
<message><source>The instrument model gives a standard deviation of 0. Set its values above 0.</source><translation>Das Instrumentenmodell ergibt eine Standardabweichung von 0. Setzen Sie seine Werte über 0.</translation></message>
<message><source>The job could not be computed.</source><translation>Der Auftrag konnte nicht gerechnet werden.</translation></message>
<message><source>The job has changed. Run it again.</source><translation>Der Auftrag wurde geändert. Rechnen Sie neu.</translation></message>
<message><source>The largest difference allowed; for France the class, such as 100 for 10 cm.</source><translation>Die grösste zulässige Differenz; für Frankreich die Klasse, etwa 100 für 10 cm.</translation></message>
<message><source>The last run said: {}</source><translation>Die letzte Berechnung ergab: {}</translation></message>
<message><source>The later survey, with the same ids for the same marks. Its sights may differ.</source><translation>Die spätere Messung, mit denselben Nummern für dieselben Punkte. Ihre Visuren dürfen andere sein.</translation></message>
<message><source>The layer does not meet the rule.</source><translation>Der Layer erfüllt die Regel nicht.</translation></message>
<message><source>The layer meets the rule at {} check points.</source><translation>Der Layer erfüllt die Regel an {} Kontrollpunkten.</translation></message>
<message><source>The lengths do not fit the coordinates, but they do as feet. Set the unit of the observed lengths.</source><translation>Die Längen passen nicht zu den Koordinaten, als Fuss aber schon. Stellen Sie die Einheit der gemessenen Längen ein.</translation></message>
<message><source>The lengths do not fit the coordinates, but they do as metres. Set the unit of the observed lengths.</source><translation>Die Längen passen nicht zu den Koordinaten, als Meter aber schon. Stellen Sie die Einheit der gemessenen Längen ein.</translation></message>
<message><source>The lengths only fit the control when they are multiplied by {factor:.4f}. Check their unit, and that the coordinates are in a surveying CRS: Web Mercator, for one, stretches them.</source><translation>Die Längen passen nur zu den Festpunkten, wenn man sie mit {factor:.4f} multipliziert. Prüfen Sie ihre Einheit und ob die Koordinaten in einem Vermessungs-KBS liegen: Web Mercator etwa dehnt sie.</translation></message>
<message><source>The level, if the rule has levels; else the limit in mm.</source><translation>Die Stufe, wenn die Regel Stufen hat; sonst die Toleranz in mm.</translation></message>
<message><source>The levelling loop through {points} misses by {gap:mm} over {length:.0f} m, where {allowed:mm} is usual at most. Check its readings and the names of its points.</source><translation>Die Nivellementsschleife über {points} hat auf {length:.0f} m einen Widerspruch von {gap:mm}; üblich sind höchstens {allowed:mm}. Prüfen Sie die Ablesungen und Punktnamen.</translation></message>
<message><source>The limit comes from a secondary source; the quantity was read in a reprint of the rule.</source><translation>Die Toleranz stammt aus einer Sekundärquelle; die Grösse aus einem Nachdruck der Regel.</translation></message>
<message><source>The limit is the ordinance's. Taking √(a² + b²) as the point error is this plugin's reading; the ordinance's definition is not verified.</source><translation>Die Toleranz ist die der Verordnung. √(a² + b²) als Punktlagegenauigkeit ist die Lesart dieses Plugins; die Definition der Verordnung ist nicht überprüft.</translation></message>
<message><source>The lines would close if every length were multiplied by {scale:.6f}. {cause} Set the unit of observed lengths, or the reduction.</source><translation>Die Linien würden schliessen, wenn jede Länge mit {scale:.6f} multipliziert würde. {cause} Setzen Sie die Einheit der gemessenen Längen oder die Reduktion.</translation></message>
<message><source>The map as it was</source><translation>Die Karte, wie sie war</translation></message>
<message><source>The map as it was digitised.</source><translation>Die Karte, wie sie digitalisiert wurde.</translation></message>
<message><source>The map could not be improved with confidence. Do not use it yet.</source><translation>Die Karte liess sich nicht verlässlich verbessern. Verwenden Sie sie noch nicht.</translation></message>
<message><source>The map has {count:,} vertices, and one run takes {limit:,} at most. Give a working area, and improve the region part by part.</source><translation>Die Karte hat {count:,} Stützpunkte, und ein Lauf nimmt höchstens {limit:,}. Geben Sie ein Arbeitsgebiet an und verbessern Sie die Region Teil für Teil.</translation></message>
<message><source>The map is adjusted in the plane, so these observations serve at most to level slope distances: {rows}.</source><translation>Die Karte wird in der Ebene ausgeglichen; diese Beobachtungen dienen daher höchstens zum Horizontieren von Schrägdistanzen: {rows}.</translation></message>
<message><source>The map is improved. Its vertices are now good to about {}.</source><translation>Die Karte ist verbessert. Ihre Stützpunkte stimmen jetzt auf etwa {}.</translation></message>
<message><source>The map seems to be made of {count} rectangular sheets, each off by about {sd:mm}. They were adjusted as such. If you know the sheets, give them.</source><translation>Die Karte scheint aus {count} rechteckigen Blättern zu bestehen, jedes um etwa {sd:mm} verschoben. Sie wurden als solche ausgeglichen. Wenn Sie die Blätter kennen, geben Sie sie an.</translation></message>
<message><source>The marks differ, and no group of them kept its shape, so it cannot be told which moved. Check the ids and the units, and include marks on firm ground.</source><translation>Die Punkte weichen ab, und keine Gruppe hat ihre Form behalten; welche sich verschoben haben, lässt sich daher nicht sagen. Prüfen Sie Nummern und Einheiten, und beziehen Sie Punkte auf festem Grund ein.</translation></message>
<message><source>The mean difference at {} check points is {} mm. This standard sets no limit.</source><translation>Die mittlere Differenz an {} Kontrollpunkten ist {} mm. Diese Norm setzt keinen Grenzwert.</translation></message>
<message><source>The mean difference is too large for this class. Improve the layer as a whole.</source><translation>Die mittlere Differenz ist für diese Klasse zu gross. Verbessern Sie den Layer als Ganzes.</translation></message>
<message><source>The measured and the computed length of these lines differ by more than the tolerance: {names}. Check their lengths and the coordinates of their ends.</source><translation>Gemessene und berechnete Länge dieser Linien weichen um mehr als die Toleranz ab: {names}. Prüfen Sie ihre Längen und die Koordinaten ihrer Endpunkte.</translation></message>
<message><source>The measurements do not tie these stations to control: {points}. They are held where the instrument had them, and their points are not trusted. Give the control points that they were found from.</source><translation>Die Messungen verbinden diese Stationen nicht mit Festpunkten: {points}. Sie werden dort festgehalten, wo das Instrument sie hatte, und ihre Punkte gelten nicht als verlässlich. Geben Sie die Festpunkte an, aus denen sie bestimmt wurden.</translation></message>
<message><source>The misclosure is what the observations alone give, minus the required value.</source><translation>Der Widerspruch ist das, was die Beobachtungen allein ergeben, minus den Sollwert.</translation></message>
<message><source>The network does not determine these unknowns, so they are held at zero: {unknowns}.</source><translation>Das Netz bestimmt diese Unbekannten nicht, darum bleiben sie null: {unknowns}.</translation></message>
<message><source>The network fails the global test. Do not use the result yet.</source><translation>Das Netz besteht den Globaltest nicht. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>The network falls into very many free parts. Tie them together, or adjust them apart.</source><translation>Das Netz zerfällt in sehr viele freie Teile. Verbinden Sie sie, oder gleichen Sie sie getrennt aus.</translation></message>
<message><source>The network has a shape, but no size.</source><translation>Das Netz hat eine Form, aber keinen Maßstab.</translation></message>
<message><source>The network has no datum: nothing holds its {motions}. To mend this, {remedies:clauses}. Or give some points the role datum, or adjust it as a free network.</source><translation>Das Netz hat kein Datum. Nicht festgelegt: {motions}. Abhilfe: {remedies:clauses}. Oder geben Sie einigen Punkten die Rolle datum, oder gleichen Sie es als freies Netz aus.</translation></message>
<message><source>The network has {point_count:,} points and {row_count:,} observations; the limits are {most_points:,} and {most_rows:,}. Adjust it in parts.</source><translation>Das Netz hat {point_count:,} Punkte und {row_count:,} Beobachtungen; die Grenzen sind {most_points:,} und {most_rows:,}. Gleichen Sie es in Teilen aus.</translation></message>
<message><source>The network is too large or too densely connected: solving it would take more than {gigabytes} GB of memory. Adjust it in parts.</source><translation>Das Netz ist zu gross oder zu dicht verknüpft: Die Lösung bräuchte mehr als {gigabytes} GB Speicher. Gleichen Sie es in Teilen aus.</translation></message>
<message><source>The observation table.</source><translation>Die Beobachtungstabelle.</translation></message>
<message><source>The observations agree better than their standard deviations say, so the a priori precision is on the safe side.</source><translation>Die Beobachtungen stimmen besser überein, als ihre Standardabweichungen besagen; die Genauigkeit a priori liegt also auf der sicheren Seite.</translation></message>
<message><source>The observations are exported reduced to the grid, so Gama must not reduce them again.</source><translation>Die Beobachtungen werden in die Projektion reduziert exportiert; Gama darf sie nicht nochmals reduzieren.</translation></message>
<message><source>The observations contradict an exact condition. Do not use the result yet.</source><translation>Die Beobachtungen widersprechen einer strengen Bedingung. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>The observations contradict the exact row {rows} ({points}), which was enforced all the same. Check that it really holds. {details:sentences}</source><translation>Die Beobachtungen widersprechen der exakten Zeile {rows} ({points}), die trotzdem erzwungen wurde. Prüfen Sie, ob sie wirklich gilt. {details:sentences}</translation></message>
<message><source>The observations contradict these exact rows so far that the adjustment does not converge: {rows}. Correct them, or set their use to off.</source><translation>Die Beobachtungen widersprechen diesen exakten Zeilen so stark, dass die Ausgleichung nicht konvergiert: {rows}. Berichtigen Sie sie, oder setzen Sie use auf off.</translation></message>
<message><source>The observations determine no point. {reasons:sentences}</source><translation>Die Beobachtungen bestimmen keinen Punkt. {reasons:sentences}</translation></message>
<message><source>The observations do not determine these points, so they are not exported: {points}.</source><translation>Die Beobachtungen bestimmen diese Punkte nicht; sie werden darum nicht exportiert: {points}.</translation></message>
<message><source>The observations do not determine these points: {points}. Add observations, or give their coordinates.</source><translation>Die Beobachtungen bestimmen diese Punkte nicht: {points}. Ergänzen Sie Beobachtungen oder geben Sie ihre Koordinaten an.</translation></message>
<message><source>The observations do not determine these points: {points}. They are undetermined and their observations unused. Tie them to the network with more observations, and look for sights that cannot meet.</source><translation>Die Beobachtungen bestimmen diese Punkte nicht: {points}. Sie bleiben unbestimmt und ihre Beobachtungen ungenutzt. Binden Sie sie mit weiteren Beobachtungen ans Netz, und suchen Sie Visuren ohne Schnitt.</translation></message>
<message><source>The observations do not form a figure: there is a gross error. Find it with 'Adjust network'.</source><translation>Die Beobachtungen bilden keine Figur: Es gibt einen groben Fehler. Suchen Sie ihn mit 'Netz ausgleichen'.</translation></message>
<message><source>The observations fit together after blunders were removed.</source><translation>Die Beobachtungen passen zusammen, nachdem grobe Fehler entfernt wurden.</translation></message>
<message><source>The observations fit together, but there are warnings.</source><translation>Die Beobachtungen passen zusammen, aber es gibt Warnungen.</translation></message>
<message><source>The observations fit together. The result can be used.</source><translation>Die Beobachtungen passen zusammen. Das Ergebnis kann verwendet werden.</translation></message>
<message><source>The observations hold no chainage. Give rows of type chainage and offset, with station and reference as the line's ends.</source><translation>Die Beobachtungen enthalten keine Abszisse. Geben Sie Zeilen vom Typ chainage und offset an, mit station und reference als Endpunkten der Linie.</translation></message>
<message><source>The observations may not suit the CRS. {cause:sentences}</source><translation>Die Beobachtungen passen vielleicht nicht zum KBS. {cause:sentences}</translation></message>
<message><source>The observations name instruments that {table} lacks: {names}. Add them, or correct the column instrument.</source><translation>Die Beobachtungen nennen Instrumente, die in {table} fehlen: {names}. Ergänzen Sie sie, oder korrigieren Sie die Spalte instrument.</translation></message>
<message><source>The observations only fit if the control points {points} are exchanged. Check their ids in the point table and in the field book.</source><translation>Die Beobachtungen passen nur, wenn die Festpunkte {points} vertauscht werden. Prüfen Sie ihre Nummern in der Punkttabelle und im Feldbuch.</translation></message>
<message><source>The observations put the control point {points} about {size:mm} from where it is given. Check its mark and its coordinates, or release it by the role new.</source><translation>Die Beobachtungen setzen den Festpunkt {points} etwa {size:mm} neben seine gegebene Lage. Prüfen Sie Zeichen und Koordinaten, oder geben Sie ihn mit der Rolle new frei.</translation></message>
<message><source>The observations were reduced to the grid. Turn the reduction off if the instrument or another program has done that already.</source><translation>Die Beobachtungen wurden ins Gitter reduziert. Schalten Sie die Reduktion aus, wenn das Instrument oder ein anderes Programm das schon getan hat.</translation></message>
<message><source>The offsets to these chainages are off, so they place no point: {rows}.</source><translation>Die Ordinaten zu diesen Abszissen sind ausgeschaltet, daher bestimmen sie keinen Punkt: {rows}.</translation></message>
<message><source>The other points are not affected.</source><translation>Die übrigen Punkte sind nicht betroffen.</translation></message>
<message><source>The output {name} cannot be made. Choose another place or format. {cause}</source><translation>Die Ausgabe {name} lässt sich nicht anlegen. Wählen Sie einen anderen Ort oder ein anderes Format. {cause}</translation></message>
<message><source>The output {name} would overwrite the input {file}. Choose another file.</source><translation>Die Ausgabe {name} würde die Eingabe {file} überschreiben. Wählen Sie eine andere Datei.</translation></message>
<message><source>The outputs {name} and {other} would overwrite each other in {file}. Give each its own file.</source><translation>Die Ausgaben {name} und {other} würden sich in {file} gegenseitig überschreiben. Geben Sie jeder eine eigene Datei.</translation></message>
<message><source>The pairs scatter by {sigma0:mm}, {ratio:.1f} times what their standard deviations say. The ellipses were enlarged to match. Check the standard deviations, the pairs and the model.</source><translation>Die Paare streuen um {sigma0:mm}, das {ratio:.1f}-Fache ihrer Standardabweichungen. Die Ellipsen wurden entsprechend vergrössert. Prüfen Sie die Standardabweichungen, die Paare und das Modell.</translation></message>
<message><source>The pairs {rows} contradict each other, and are too few to tell which is wrong. Check them, or add common points.</source><translation>Die Paare {rows} widersprechen sich und sind zu wenige, um das falsche zu erkennen. Prüfen Sie sie, oder fügen Sie Passpunkte hinzu.</translation></message>
<message><source>The pairs {rows} have one place {side}, but different places in the other layer. One of them is wrong: check their ids and coordinates.</source><translation>Die Paare {rows} haben {side} dieselbe Lage, im anderen Layer aber verschiedene. Eines ist falsch: Prüfen Sie Nummern und Koordinaten.</translation></message>
<message><source>The parcels are not on this sheet.</source><translation>Die Parzellen sind nicht auf diesem Blatt.</translation></message>
<message><source>The parcels of a LandXML plan, with their arcs.</source><translation>Die Parzellen eines LandXML-Plans, mit ihren Bögen.</translation></message>
<message><source>The part that grows with the length.</source><translation>Der Anteil, der mit der Länge wächst.</translation></message>
<message><source>The part that grows with the root of the length.</source><translation>Der Anteil, der mit der Wurzel der Länge wächst.</translation></message>
<message><source>The plan determines and checks every point.</source><translation>Der Plan bestimmt und kontrolliert jeden Punkt.</translation></message>
<message><source>The point table.</source><translation>Die Punkttabelle.</translation></message>
<message><source>The points have no positions, so there is nothing to draw. A levelling network needs plane coordinates for a map.</source><translation>Die Punkte haben keine Lage, es gibt also nichts zu zeichnen. Ein Nivellementsnetz braucht für eine Karte Lagekoordinaten.</translation></message>
<message><source>The points in the chosen format.</source><translation>Die Punkte im gewählten Format.</translation></message>
<message><source>The points of an adjustment, or any point table.</source><translation>Die Punkte einer Ausgleichung oder irgendeine Punkttabelle.</translation></message>
<message><source>The points to move: id, east, north, and for weights sd_east and sd_north in mm.</source><translation>Die zu verschiebenden Punkte: id, east, north und für Gewichte sd_east und sd_north in mm.</translation></message>
<message><source>The precision comes from the residuals: the given standard deviations count {first:.2f} times in the first survey and {second:.2f} times in the second.</source><translation>Die Genauigkeit stammt aus den Verbesserungen: Die gegebenen Standardabweichungen zählen in der ersten Messung {first:.2f}-fach und in der zweiten {second:.2f}-fach.</translation></message>
<message><source>The precision of some areas is unknown.</source><translation>Die Genauigkeit einiger Flächen ist unbekannt.</translation></message>
<message><source>The probability, between 0 and 1, of finding a blunder of the minimal detectable size.</source><translation>Die Wahrscheinlichkeit, zwischen 0 und 1, einen groben Fehler der kleinsten aufdeckbaren Grösse zu finden.</translation></message>
<message><source>The probability, between 0 and 1, that a test rejects a sound value. 0.001 is 0.1 %.</source><translation>Die Wahrscheinlichkeit, zwischen 0 und 1, dass ein Test einen guten Wert verwirft. 0,001 ist 0,1 %.</translation></message>
<message><source>The probability, between 0 and 1, that an ellipse holds the true point.</source><translation>Die Wahrscheinlichkeit, zwischen 0 und 1, dass eine Ellipse den wahren Punkt enthält.</translation></message>
<message><source>The probability, between 0 and 1, that any mark is called moved when none has.</source><translation>Die Wahrscheinlichkeit, zwischen 0 und 1, dass irgendein Punkt als verschoben gilt, obwohl es keiner ist.</translation></message>
<message><source>The project of {file} is damaged: {cause}. Save it again in STAR*NET.</source><translation>Das Projekt von {file} ist beschädigt: {cause}. Speichern Sie es in STAR*NET neu.</translation></message>
<message><source>The published standard deviation of a coordinate. It is added to the errors of moved points.</source><translation>Die veröffentlichte Standardabweichung einer Koordinate. Sie kommt zu den Fehlern verschobener Punkte hinzu.</translation></message>
<message><source>The reduction to the grid needs a CRS. Give the parcels theirs.</source><translation>Die Reduktion in die Projektion braucht ein KBS. Weisen Sie den Parzellen ihres zu.</translation></message>
<message><source>The reductions from the ground to the grid are off, but reach {size:.1f} standard deviations (observation {row}). Turn them on, unless the observations are reduced already.</source><translation>Die Reduktionen vom Gelände ins Gitter sind aus, erreichen aber {size:.1f} Standardabweichungen (Beobachtung {row}). Schalten Sie sie ein, ausser die Beobachtungen sind schon reduziert.</translation></message>
<message><source>The reductions from the ground to the grid are off, but would change a misclosure by {size:mm}. Turn them on, unless the distances are reduced already.</source><translation>Die Reduktionen in die Projektion sind ausgeschaltet, würden aber einen Abschlussfehler um {size:mm} ändern. Schalten Sie sie ein, ausser die Strecken sind schon reduziert.</translation></message>
<message><source>The registered areas of these parcels do not fit, and were left out: {names}. Check the register and the boundaries.</source><translation>Die Grundbuchflächen dieser Parzellen passen nicht und wurden weggelassen: {names}. Prüfen Sie das Register und die Grenzen.</translation></message>
<message><source>The registered areas seem to be in {unit}, and were converted for the test. Set their unit to confirm that.</source><translation>Die Grundbuchflächen scheinen in {unit} angegeben und wurden für den Test umgerechnet. Setzen Sie ihre Einheit, um das zu bestätigen.</translation></message>
<message><source>The registered areas seem to be those {surface}, which differ from the grid's by up to {size:.2f} m², and were tested so. Set their surface to confirm that.</source><translation>Die Grundbuchflächen scheinen die {surface} zu sein, die um bis zu {size:.2f} m² von denen der Projektion abweichen, und wurden so getestet. Setzen Sie ihre Bezugsfläche, um das zu bestätigen.</translation></message>
<message><source>The registered areas were taken for areas in the grid. Those on the ground differ by up to {size:.2f} m².</source><translation>Die Grundbuchflächen wurden als Flächen in der Projektion angenommen. Die im Gelände weichen um bis zu {size:.2f} m² ab.</translation></message>
<message><source>The residuals (a posteriori)</source><translation>Den Verbesserungen (a posteriori)</translation></message>
<message><source>The residuals are {ratio:.2f} times as large as expected. The global test notices that, but it is too little to matter.</source><translation>Die Verbesserungen sind {ratio:.2f}-mal so gross wie erwartet. Der Globaltest bemerkt das, aber es ist ohne Belang.</translation></message>
<message><source>The residuals are {ratio:.2f} times as large as the standard deviations lead one to expect, and no single cause explains that. Check the standard deviations and the input as a whole, or take the precision from the residuals.</source><translation>Die Verbesserungen sind {ratio:.2f}-mal so gross, wie die Standardabweichungen erwarten lassen, und keine einzelne Ursache erklärt das. Prüfen Sie die Standardabweichungen und die Eingabe als Ganzes, oder nehmen Sie die Genauigkeit aus den Verbesserungen.</translation></message>
<message><source>The residuals of the group {group} are {ratio:.1f} times as large as its standard deviations lead one to expect. Correct those, or estimate variance components.</source><translation>Die Verbesserungen der Gruppe {group} sind {ratio:.1f}-mal so gross, wie ihre Standardabweichungen erwarten lassen. Berichtigen Sie diese, oder schätzen Sie Varianzkomponenten.</translation></message>
<message><source>The results stay in the square of the CRS's unit.</source><translation>Die Ergebnisse bleiben im Quadrat der Einheit des KBS.</translation></message>
<message><source>The rotations are too large for the matrix of small angles. Check their unit, or choose exact rotations.</source><translation>Die Drehungen sind für die Matrix kleiner Winkel zu gross. Prüfen Sie ihre Einheit, oder wählen Sie strenge Drehungen.</translation></message>
<message><source>The route {route} does not close. Let it run from control to control, or end where it starts.</source><translation>Der Zug {route} schliesst nicht. Führen Sie ihn von Festpunkt zu Festpunkt oder zurück zum Anfang.</translation></message>
<message><source>The routes name '{name}', which is no point of the survey. Separate points by commas, and routes by semicolons.</source><translation>Die Züge nennen '{name}', das kein Punkt der Vermessung ist. Trennen Sie Punkte durch Kommas und Züge durch Strichpunkte.</translation></message>
<message><source>The row {rows} fits worse than any control point, and was left out of this check. Check it.</source><translation>Die Zeile {rows} passt schlechter als jeder Festpunkt und blieb in dieser Prüfung weg. Prüfen Sie sie.</translation></message>
<message><source>The rule '{name}' has no classes. Leave the class in the rule file empty.</source><translation>Die Regel '{name}' hat keine Klassen. Lassen Sie die Klasse in der Regeldatei leer.</translation></message>
<message><source>The rule '{name}' has no limit for heights. Judge in plan, or give your own limit.</source><translation>Die Regel '{name}' hat keinen Grenzwert für Höhen. Beurteilen Sie die Lage, oder geben Sie einen eigenen Grenzwert an.</translation></message>
<message><source>The rule '{name}' has the classes {classes}. Give one of them as the class in the rule file.</source><translation>Die Regel '{name}' hat die Klassen {classes}. Geben Sie eine davon als Klasse in der Regeldatei an.</translation></message>
<message><source>The rule '{name}' has the levels {levels}. Give a field or zones that hold them.</source><translation>Die Regel '{name}' hat die Stufen {levels}. Geben Sie ein Feld oder Zonen an, die sie enthalten.</translation></message>
<message><source>The rule file {file} cannot be read: {cause}. Choose another file.</source><translation>Die Regeldatei {file} ist nicht lesbar: {cause}. Wählen Sie eine andere Datei.</translation></message>
<message><source>The rule in {file} tests '{found}', and this algorithm tests '{wanted}'. Choose another file or algorithm.</source><translation>Die Regel in {file} prüft '{found}', dieser Algorithmus aber '{wanted}'. Wählen Sie eine andere Datei oder einen anderen Algorithmus.</translation></message>
<message><source>The rule is for adjacent corners, and the pairs in {table} may be others. Use the boundaries that 'Adjust parcels' gives.</source><translation>Die Regel gilt für benachbarte Grenzpunkte, und die Paare in {table} können andere sein. Verwenden Sie die Grenzen aus der Ausgleichung der Parzellen.</translation></message>
<message><source>The rule is met</source><translation>Die Regel ist erfüllt</translation></message>
<message><source>The run found nothing to report.</source><translation>Die Berechnung hat nichts zu melden.</translation></message>
<message><source>The same in both</source><translation>In beiden gleich</translation></message>
<message><source>The scale differs significantly from 1</source><translation>Der Massstab weicht signifikant von 1 ab</translation></message>
<message><source>The scale factor would be {scale:g}. Check the scale and its unit.</source><translation>Der Massstabsfaktor wäre {scale:g}. Prüfen Sie den Massstab und seine Einheit.</translation></message>
<message><source>The scale of the fit exceeds its limit. Check the control points and the reductions.</source><translation>Der Massstab der Einpassung überschreitet seinen Grenzwert. Prüfen Sie die Festpunkte und die Reduktionen.</translation></message>
<message><source>The scale of {scale:.6f} says that one layer is in {unit}. The fit converts its positions, but not its errors. Assign that layer's CRS, or convert it.</source><translation>Der Massstab {scale:.6f} zeigt, dass ein Layer in {unit} ist. Die Einpassung rechnet seine Lagen um, nicht aber seine Fehler. Weisen Sie ihm sein KBS zu, oder rechnen Sie ihn um.</translation></message>
<message><source>The scale {value:.9g} was read as a difference, but looks like a factor. Check its unit.</source><translation>Der Massstab {value:.9g} wurde als Differenz gelesen, sieht aber wie ein Faktor aus. Prüfen Sie seine Einheit.</translation></message>
<message><source>The search for blunders stopped before it was done. Check the input as a whole.</source><translation>Die Suche nach groben Fehlern wurde vorzeitig beendet. Prüfen Sie die Eingabe als Ganzes.</translation></message>
<message><source>The second survey is {scale:ppm} larger in scale than the first, and this was not counted as movement. Check the distance meter and its corrections. If the ground itself stretched, set the scale to 'The same in both'.</source><translation>Die zweite Messung ist im Massstab um {scale:ppm} grösser als die erste; das wurde nicht als Bewegung gezählt. Prüfen Sie den Distanzmesser und seine Korrekturen. Hat sich der Boden selbst gedehnt, setzen Sie den Massstab auf 'In beiden gleich'.</translation></message>
<message><source>The second table has the observations whose adjusted values gain most from the conditions.</source><translation>Die zweite Tabelle zeigt die Beobachtungen, deren ausgeglichene Werte am meisten durch die Bedingungen gewinnen.</translation></message>
<message><source>The settings of this run</source><translation>Die Einstellungen dieses Laufs</translation></message>
<message><source>The sheet gets a coloured copy of that layer.</source><translation>Das Blatt erhält eine eingefärbte Kopie dieses Layers.</translation></message>
<message><source>The shift is where the observations put the point, minus where it is given.</source><translation>Die Verschiebung ist die Lage nach den Beobachtungen minus die gegebene Lage.</translation></message>
<message><source>The source fits the target as a mirror image at {points}: east and north seem swapped in one of them. Exchange the two columns; in Swiss and German usage Y is east.</source><translation>Die Quelle passt bei {points} spiegelbildlich zum Ziel: In einem Layer scheinen Ost und Nord vertauscht. Tauschen Sie die beiden Spalten; in der Schweiz und in Deutschland ist Y Ost.</translation></message>
<message><source>The source fits the target as a mirror image: east and north seem swapped in one of them.</source><translation>Die Quelle passt spiegelbildlich zum Ziel: In einem Layer scheinen Ost und Nord vertauscht.</translation></message>
<message><source>The source is turned against the target, which a translation cannot follow. That leaves up to {shift:mm}. Choose a model with a rotation.</source><translation>Die Quelle ist gegen das Ziel verdreht; dem kann eine Verschiebung nicht folgen. Es bleiben bis zu {shift:mm}. Wählen Sie ein Modell mit Drehung.</translation></message>
<message><source>The source point to turn and scale about, as in Molodensky-Badekas. Default: the origin.</source><translation>Der Quellpunkt, um den gedreht und skaliert wird, wie bei Molodensky-Badekas. Vorgabe: der Ursprung.</translation></message>
<message><source>The spline is unreliable away from the common points. Do not use the result yet.</source><translation>Abseits der identischen Punkte ist der Spline unzuverlässig. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>The spline moves these by more than three times the largest residual, because the common points do not surround them: {points}. They may be far off. Use meshes, or add common points.</source><translation>Der Spline verschiebt diese um mehr als das Dreifache der grössten Restklaffe, weil die Passpunkte sie nicht umgeben: {points}. Sie können weit daneben liegen. Wählen Sie Maschen, oder fügen Sie Passpunkte hinzu.</translation></message>
<message><source>The spread is the standard deviation of one pointing.</source><translation>Die Streuung ist die Standardabweichung einer Zielung.</translation></message>
<message><source>The stable marks kept their shape</source><translation>Die stabilen Punkte haben ihre Form behalten</translation></message>
<message><source>The standard deviations are too unequal to compute with (the extremes: {rows}). For a value that must hold, set its use to exact in place of a tiny sd. If no sd is extreme, look for a gross error at the points of these rows.</source><translation>Die Standardabweichungen sind zum Rechnen zu ungleich (die Extreme: {rows}). Setzen Sie für einen Wert, der gelten muss, use auf exact statt eines winzigen sd. Ist kein sd extrem, suchen Sie an den Punkten dieser Zeilen einen groben Fehler.</translation></message>
<message><source>The statistics are the same for all; the verdict differs.</source><translation>Die Statistik ist für alle gleich; das Urteil unterscheidet sich.</translation></message>
<message><source>The surface would have {count:,} cells, and {most:,} is the limit. Choose larger cells.</source><translation>Die Fläche hätte {count:,} Zellen; die Grenze ist {most:,}. Wählen Sie grössere Zellen.</translation></message>
<message><source>The surveys are not of like precision: their residuals are {first:.2f} and {second:.2f} times the given standard deviations. Check those standard deviations.</source><translation>Die Messungen sind nicht gleich genau: Ihre Verbesserungen betragen das {first:.2f}- und das {second:.2f}-Fache der gegebenen Standardabweichungen. Prüfen Sie diese Standardabweichungen.</translation></message>
<message><source>The surveys are of like precision</source><translation>Die Messungen sind gleich genau</translation></message>
<message><source>The surveys give nothing to compare at these marks: {points}.</source><translation>An diesen Punkten geben die Messungen nichts zu vergleichen: {points}.</translation></message>
<message><source>The surveys share {count:,} coordinates, and the limit is {most:,}. Compare plan and height apart, or the area in parts.</source><translation>Die Messungen haben {count:,} Koordinaten gemeinsam, die Grenze liegt bei {most:,}. Vergleichen Sie Lage und Höhe getrennt, oder das Gebiet in Teilen.</translation></message>
<message><source>The tables are exported as they stand, without reductions, because they cannot be adjusted here: {causes:sentences}</source><translation>Die Tabellen werden unverändert und ohne Reduktionen exportiert, weil sie hier nicht ausgeglichen werden können: {causes:sentences}</translation></message>
<message><source>The tape's lengths were not reduced from the ground to the grid. That would move points by up to {shift:mm} and change misclosures by up to {closure:mm}. Turn the reduction on, unless they are reduced already.</source><translation>Die Bandlängen wurden nicht vom Gelände in die Projektion reduziert. Das würde Punkte um bis zu {shift:mm} verschieben und Abschlussfehler um bis zu {closure:mm} ändern. Schalten Sie die Reduktion ein, falls sie nicht schon reduziert sind.</translation></message>
<message><source>The thin-plate spline needs 3 to {most:,} common points that are not collinear. Use meshes.</source><translation>Der Thin-Plate-Spline braucht 3 bis {most:,} Passpunkte, die nicht auf einer Geraden liegen. Wählen Sie Maschen.</translation></message>
<message><source>The three conditions of the class</source><translation>Die drei Bedingungen der Klasse</translation></message>
<message><source>The tolerance of a length d in metres is a + b·√d + c·d. Set your own rule; the default is no standard's.</source><translation>Die Toleranz einer Länge d in Metern ist a + b·√d + c·d. Setzen Sie Ihre eigene Regel; die Vorgabe stammt aus keiner Norm.</translation></message>
<message><source>The transformation comes from a fit that failed its tests, so what it moves may be wrong. Mend that fit first.</source><translation>Die Transformation stammt aus einer Einpassung, die ihre Tests nicht bestanden hat; was sie verschiebt, kann falsch sein. Bereinigen Sie zuerst jene Einpassung.</translation></message>
<message><source>The transformation is saved.</source><translation>Die Transformation ist gespeichert.</translation></message>
<message><source>The transformation states no accuracy of its own, so none is added to the errors of the features.</source><translation>Die Transformation nennt keine eigene Genauigkeit; zu den Fehlern der Objekte kommt daher nichts hinzu.</translation></message>
<message><source>The two CRSs have different units, and these parameters change true lengths by the factor {scale:.4f}. Put the conversion into the scale.</source><translation>Die beiden KBS haben verschiedene Einheiten, und diese Parameter ändern wahre Längen um den Faktor {scale:.4f}. Nehmen Sie die Umrechnung in den Massstab auf.</translation></message>
<message><source>The two computations disagree. Do not use the result yet.</source><translation>Die beiden Berechnungen stimmen nicht überein. Verwenden Sie das Ergebnis noch nicht.</translation></message>
<message><source>The two differ in the sign of the rotations, often by tens of metres. The publication must say.</source><translation>Die beiden unterscheiden sich im Vorzeichen der Drehungen, oft um Dutzende Meter. Die Veröffentlichung muss es angeben.</translation></message>
<message><source>The two stages</source><translation>Die beiden Stufen</translation></message>
<message><source>The two surveys</source><translation>Die beiden Messungen</translation></message>
<message><source>The two surveys determine too few of the same marks to be compared. Check that the marks have the same ids in both, and that both determine the chosen coordinates.</source><translation>Die beiden Messungen bestimmen zu wenige gleiche Punkte für einen Vergleich. Prüfen Sie, ob die Punkte in beiden dieselben Nummern haben und ob beide die gewählten Koordinaten bestimmen.</translation></message>
<message><source>The unit of the angles in the tables. Their standard deviations are in mgon for gon, else in arc seconds.</source><translation>Die Einheit der Winkel in den Tabellen. Ihre Standardabweichungen sind bei Gon in mgon, sonst in Bogensekunden.</translation></message>
<message><source>The usual table. It names surveyed points, named vertices, and new points such as stations.</source><translation>Die übliche Tabelle. Sie nennt gemessene Punkte, benannte Stützpunkte und Neupunkte wie Stationen.</translation></message>
<message><source>The value of '{}' ({}) is missing or cannot be used: {}</source><translation>Der Wert von «{}» ({}) fehlt oder ist nicht verwendbar: {}</translation></message>
<message><source>The variance components did not settle. Use fewer or larger groups.</source><translation>Die Varianzkomponenten haben sich nicht eingependelt. Verwenden Sie weniger oder grössere Gruppen.</translation></message>
<message><source>The zones need a zone field. Choose the field that holds their level or limit.</source><translation>Die Zonen brauchen ein Zonenfeld. Wählen Sie das Feld mit ihrer Stufe oder Toleranz.</translation></message>
<message><source>The {name} is {value}. Give a probability between 0 and 1.</source><translation>Der Wert von {name} ist {value}. Geben Sie eine Wahrscheinlichkeit zwischen 0 und 1 an.</translation></message>
<message><source>The {what} scatter {factor:.1f} times as much as their sd says, and were weighted accordingly. Check their sd and their unit.</source><translation>Die {what} streuen {factor:.1f}-mal so stark, wie ihre Standardabweichung sagt, und wurden entsprechend gewichtet. Prüfen Sie Standardabweichung und Einheit.</translation></message>
<message><source>Their limit is a setting of this run, and no part of the standard.</source><translation>Ihr Grenzwert ist eine Einstellung dieses Laufs und nicht Teil der Norm.</translation></message>
<message><source>Their radius is the point error, magnified like the ellipse.</source><translation>Ihr Radius ist der Punktfehler, vergrössert wie die Ellipse.</translation></message>
<message><source>There is no observation to adjust. Check the observation table and its use column.</source><translation>Es gibt keine Beobachtung zum Ausgleichen. Prüfen Sie die Beobachtungstabelle und ihre Spalte use.</translation></message>
<message><source>There is not enough memory for this job. Close other programs, or work in parts.</source><translation>Der Arbeitsspeicher reicht für diese Aufgabe nicht. Schliessen Sie andere Programme, oder arbeiten Sie in Teilen.</translation></message>
<message><source>These are precise enough, but rest on an observation that nothing checks, so a blunder would go unseen: {points}. Measure them a second time, independently.</source><translation>Diese sind genau genug, beruhen aber auf einer unkontrollierten Beobachtung, sodass ein grober Fehler unbemerkt bliebe: {points}. Messen Sie sie unabhängig ein zweites Mal.</translation></message>
<message><source>These are to be left out, but are no check points: {names}. Check their spelling.</source><translation>Diese sollen weggelassen werden, sind aber keine Kontrollpunkte: {names}. Prüfen Sie ihre Schreibweise.</translation></message>
<message><source>These check points are not in the layer, and were not compared: {points}. Check their ids.</source><translation>Diese Kontrollpunkte fehlen im Layer und wurden nicht verglichen: {points}. Prüfen Sie ihre Nummern.</translation></message>
<message><source>These check points are the layer's own fixed control, and were not used: {points}.</source><translation>Diese Kontrollpunkte sind die eigenen Festpunkte des Layers und wurden nicht verwendet: {points}.</translation></message>
<message><source>These check points are too imprecise for this limit, which asks for {wanted:mm} or better: {points}. Measure them better.</source><translation>Diese Kontrollpunkte sind zu ungenau für diesen Grenzwert, der {wanted:mm} oder besser verlangt: {points}. Messen Sie sie genauer.</translation></message>
<message><source>These check points do not fit: {rows}. Check them, and the common points near them.</source><translation>Diese Kontrollpunkte passen nicht: {rows}. Prüfen Sie sie und die Passpunkte in ihrer Nähe.</translation></message>
<message><source>These check points have no point or vertex of their own within {radius:g} m, so the layer may be worse than the figures say: {points}. Widen the search radius, or leave them out.</source><translation>Diese Kontrollpunkte haben innerhalb von {radius:g} m keinen eigenen Punkt oder Stützpunkt; der Layer kann also schlechter sein, als die Zahlen sagen: {points}. Vergrössern Sie den Suchradius, oder lassen Sie sie weg.</translation></message>
<message><source>These check points lie almost as near to a second vertex. The nearer was taken, which may flatter the layer: {points}. Match by id, or leave them out.</source><translation>Diese Kontrollpunkte liegen fast ebenso nahe an einem zweiten Stützpunkt. Der nähere wurde genommen, was den Layer schönen kann: {points}. Ordnen Sie nach Nummer zu, oder lassen Sie sie weg.</translation></message>
<message><source>These check points, or their partners, come from a run that does not trust them: {points}. Mend that run, or leave them out.</source><translation>Diese Kontrollpunkte oder ihre Partner stammen aus einem Lauf, der ihnen nicht vertraut: {points}. Korrigieren Sie jenen Lauf, oder lassen Sie sie weg.</translation></message>
<message><source>These check points, or their partners, lack the coordinate to compare: {points}. Complete them, or leave them out.</source><translation>Diesen Kontrollpunkten oder ihren Partnern fehlt die zu vergleichende Koordinate: {points}. Ergänzen Sie sie, oder lassen Sie sie weg.</translation></message>
<message><source>These common points are coincident in the source, so they cannot land on different targets: {names}. Keep one of each.</source><translation>Diese Passpunkte fallen in der Quelle zusammen und können nicht auf verschiedene Ziele treffen: {names}. Behalten Sie je einen.</translation></message>
<message><source>These common points are not trusted in the source or the target, nor is what rests on them: {rows}. Mend the run that made them, or leave them out.</source><translation>Diese Passpunkte sind in der Quelle oder im Ziel nicht vertrauenswürdig, ebenso wenig, was auf ihnen beruht: {rows}. Bereinigen Sie den Lauf, aus dem sie stammen, oder lassen Sie sie weg.</translation></message>
<message><source>These control points do not fit: {}.</source><translation>Diese Festpunkte passen nicht: {}.</translation></message>
<message><source>These control points have only a height, so their position is computed: {points}.</source><translation>Diese Festpunkte haben nur eine Höhe, ihre Lage wird daher berechnet: {points}.</translation></message>
<message><source>These could not be tested; see the reasons below: {}.</source><translation>Diese waren nicht prüfbar; die Gründe stehen unten: {}.</translation></message>
<message><source>These dimensions do not run clearly from one vertex to another, within {snap:mm}, and are not used: {rows}. Snap their ends to the map as it was digitised.</source><translation>Diese Masse laufen nicht eindeutig, innert {snap:mm}, von einem Stützpunkt zu einem anderen und werden nicht verwendet: {rows}. Fangen Sie ihre Enden auf der Karte, wie sie digitalisiert wurde.</translation></message>
<message><source>These ends of lines have no coordinates, and no line determines them: {points}. Give their coordinates.</source><translation>Diese Linienendpunkte haben keine Koordinaten, und keine Linie bestimmt sie: {points}. Geben Sie ihre Koordinaten an.</translation></message>
<message><source>These exact rows are not met, and may contradict each other: {rows}.</source><translation>Diese exakten Zeilen sind nicht erfüllt und widersprechen sich vielleicht: {rows}.</translation></message>
<message><source>These exact rows fail their test, and were enforced all the same: {rows}. Mend any fault first, then check that they really hold.</source><translation>Diese exakten Zeilen bestehen ihren Test nicht und wurden trotzdem erzwungen: {rows}. Beheben Sie zuerst allfällige Fehler, und prüfen Sie dann, ob sie wirklich gelten.</translation></message>
<message><source>These exact rows follow from others and are left out: {rows}.</source><translation>Diese exakten Zeilen folgen aus anderen und werden weggelassen: {rows}.</translation></message>
<message><source>These features come from a run that failed its tests, and stay untrusted: {points}. Mend that run first.</source><translation>Diese Objekte stammen aus einem Lauf, der seine Tests nicht bestanden hat, und bleiben nicht vertrauenswürdig: {points}. Bereinigen Sie zuerst jenen Lauf.</translation></message>
<message><source>These fields describe the points' places or errors, and were transformed with them: {names}.</source><translation>Diese Felder beschreiben Lage oder Fehler der Punkte und wurden mittransformiert: {names}.</translation></message>
<message><source>These geocentric positions are not near the surface of the Earth: {rows}. Give X, Y and Z in metres.</source><translation>Diese geozentrischen Positionen liegen nicht nahe der Erdoberfläche: {rows}. Geben Sie X, Y und Z in Metern an.</translation></message>
<message><source>These geometries were invalid already, so their areas mean little: {names}.</source><translation>Diese Geometrien waren schon ungültig, ihre Flächen sagen daher wenig: {names}.</translation></message>
<message><source>These geometries were invalid already, so their areas mean little: {points}.</source><translation>Diese Geometrien waren schon ungültig, ihre Flächen sagen daher wenig: {points}.</translation></message>
<message><source>These geometries were valid and turned invalid: {names}. Repair them.</source><translation>Diese Geometrien waren gültig und wurden ungültig: {names}. Reparieren Sie sie.</translation></message>
<message><source>These geometries were valid and turned invalid: {points}. Repair them.</source><translation>Diese Geometrien waren gültig und wurden ungültig: {points}. Reparieren Sie sie.</translation></message>
<message><source>These given points come from a run that failed its tests: {points}. They stay untrusted. Mend that run first.</source><translation>Diese gegebenen Punkte stammen aus einem Lauf, der seine Tests nicht bestanden hat: {points}. Sie bleiben nicht vertrauenswürdig. Bereinigen Sie zuerst jenen Lauf.</translation></message>
<message><source>These groups have a redundancy below {least:.0f} and keep their standard deviations: {groups}.</source><translation>Diese Gruppen haben eine Redundanz unter {least:.0f} und behalten ihre Standardabweichungen: {groups}.</translation></message>
<message><source>These ids are in the source only, and are carried along: {rows}.</source><translation>Diese Nummern stehen nur in der Quelle und werden mitgeführt: {rows}.</translation></message>
<message><source>These ids are in the target only, and take no part: {rows}.</source><translation>Diese Nummern stehen nur im Ziel und nehmen nicht teil: {rows}.</translation></message>
<message><source>These ids differ from the control's only in leading zeros, and were taken for them: {pairs}.</source><translation>Diese Nummern unterscheiden sich nur durch führende Nullen von den Festpunkten und gelten als diese: {pairs}.</translation></message>
<message><source>These ids of source and target are almost equal, but make no pair: {names}. If they mean one point, write them alike.</source><translation>Diese Nummern von Quelle und Ziel sind fast gleich, bilden aber kein Paar: {names}. Meinen sie denselben Punkt, schreiben Sie sie gleich.</translation></message>
<message><source>These ids seem exchanged, as each source point lands on the other's target: {names}. Correct them in one layer.</source><translation>Diese Nummern scheinen vertauscht, denn jeder Quellpunkt trifft das Ziel des anderen: {names}. Korrigieren Sie sie in einem Layer.</translation></message>
<message><source>These ids to leave out are not in both layers: {rows}. Check their spelling.</source><translation>Diese wegzulassenden Nummern stehen nicht in beiden Layern: {rows}. Prüfen Sie die Schreibweise.</translation></message>
<message><source>These ids to leave out are those of no point, dimension or observation: {names}. Check their spelling.</source><translation>Diese wegzulassenden Ids gehören zu keinem Punkt, keinem Mass und keiner Beobachtung: {names}. Prüfen Sie die Schreibweise.</translation></message>
<message><source>These layers come from different runs.</source><translation>Diese Layer stammen aus verschiedenen Berechnungen.</translation></message>
<message><source>These layers come from different runs: {names}. Choose those of one run.</source><translation>Diese Layer stammen aus verschiedenen Berechnungen: {names}. Wählen Sie die einer einzigen.</translation></message>
<message><source>These layers record no verdict. See the report.</source><translation>Diese Layer enthalten keinen Befund. Siehe den Bericht.</translation></message>
<message><source>These limits are for points, and {table} holds pairs. Use the adjusted points.</source><translation>Diese Toleranzen gelten für Punkte, und {table} enthält Paare. Verwenden Sie die ausgeglichenen Punkte.</translation></message>
<message><source>These lines are longer than {longest:g} m: {names}.</source><translation>Diese Linien sind länger als {longest:g} m: {names}.</translation></message>
<message><source>These lines hang on each other in a circular dependence: {names}. Give coordinates for one of their ends and make it fixed, or use 'Adjust network'.</source><translation>Diese Linien hängen im Kreis voneinander ab: {names}. Geben Sie einem ihrer Endpunkte Koordinaten und halten Sie ihn fest, oder verwenden Sie 'Netz ausgleichen'.</translation></message>
<message><source>These lines have no measured length, so they are unchecked: {names}. Add the chainage of their reference.</source><translation>Diese Linien haben keine gemessene Länge und sind daher unkontrolliert: {names}. Ergänzen Sie die Abszisse ihres Endpunkts.</translation></message>
<message><source>These lines run so near an axis that the check is blind to an error in the smaller coordinate difference: {names}.</source><translation>Diese Linien verlaufen so nahe an einer Achse, dass die Probe einen Fehler in der kleineren Koordinatendifferenz nicht sieht: {names}.</translation></message>
<message><source>These marks differ, but a blunder that no check would reveal could do the same: {points}. Measure them again, from another station.</source><translation>Diese Punkte weichen ab, aber ein grober Fehler, den keine Kontrolle aufdecken würde, könnte dasselbe bewirken: {points}. Messen Sie sie erneut, von einer anderen Station.</translation></message>
<message><source>These marks moved: {}.</source><translation>Diese Punkte haben sich verschoben: {}.</translation></message>
<message><source>These measures do not fit but are still used: {rows}. Check them, and leave out the wrong ones.</source><translation>Diese Masse passen nicht, werden aber noch verwendet: {rows}. Prüfen Sie sie und lassen Sie die falschen weg.</translation></message>
<message><source>These measures just fail their test, as a few sound ones do, and were left out: {rows}.</source><translation>Diese Masse verfehlen ihren Test knapp, wie es auch einige richtige tun, und wurden weggelassen: {rows}.</translation></message>
<message><source>These observations are not used: {rows}. A slope distance needs its zenith angle, and GNSS or a true azimuth needs 'Adjust network' first. Give its result as surveyed points.</source><translation>Diese Beobachtungen werden nicht verwendet: {rows}. Eine Schrägdistanz braucht ihren Zenitwinkel, und GNSS oder ein geografisches Azimut braucht zuerst 'Netz ausgleichen'. Geben Sie dessen Ergebnis als gemessene Punkte an.</translation></message>
<message><source>These observations were removed, though chance alone could give their residuals: {rows}.</source><translation>Diese Beobachtungen wurden entfernt, obwohl auch der Zufall ihre Verbesserungen erklären könnte: {rows}.</translation></message>
<message><source>These pairs do not fit the others and were left out: {rows}. They miss by up to {miss:mm}, in the source or in the target.</source><translation>Diese Paare passen nicht zu den anderen und wurden weggelassen: {rows}. Sie weichen um bis zu {miss:mm} ab, in der Quelle oder im Ziel.</translation></message>
<message><source>These pairs do not fit the others: {rows}. They miss by up to {miss:mm}. Check them, drop them, or keep them as checks.</source><translation>Diese Paare passen nicht zu den anderen: {rows}. Sie weichen um bis zu {miss:mm} ab. Prüfen Sie sie, lassen Sie sie weg, oder behalten Sie sie als Kontrollpunkte.</translation></message>
<message><source>These pairs exceed the limit of a single test, as chance makes some among {count:,} do: {rows}. Nothing needs doing.</source><translation>Diese Paare überschreiten die Grenze des Einzeltests, wie es unter {count:,} zufällig vorkommt: {rows}. Es ist nichts zu tun.</translation></message>
<message><source>These pairs lack a standard deviation above 0 and were given the usual one, {usual:mm}: {points}.</source><translation>Diesen Paaren fehlt eine Standardabweichung über 0; sie erhielten die übliche, {usual:mm}: {points}.</translation></message>
<message><source>These pairs were left out as asked: {rows}.</source><translation>Diese Paare wurden wie verlangt weggelassen: {rows}.</translation></message>
<message><source>These parcels rest on untrusted points: {}.</source><translation>Diese Parzellen beruhen auf nicht vertrauenswürdigen Punkten: {}.</translation></message>
<message><source>These points are not trusted, and the file cannot say so: {points}. Do not set them out before the cause is mended.</source><translation>Diese Punkte gelten nicht als verlässlich, und die Datei kann das nicht vermerken: {points}. Stecken Sie sie nicht ab, bevor die Ursache behoben ist.</translation></message>
<message><source>These points are uncertain by more than a metre: {points}.</source><translation>Diese Punkte sind um mehr als einen Meter unsicher: {points}.</translation></message>
<message><source>These points are undetermined or have no coordinates that the format can hold, and are not exported: {points}.</source><translation>Diese Punkte sind unbestimmt oder haben keine Koordinaten, die das Format aufnehmen kann, und werden nicht exportiert: {points}.</translation></message>
<message><source>These points fail a check, or hang on a line or a point that is in doubt: {points}. Mend that first.</source><translation>Diese Punkte bestehen eine Kontrolle nicht oder hängen an einer zweifelhaften Linie oder einem zweifelhaften Punkt: {points}. Bereinigen Sie das zuerst.</translation></message>
<message><source>These points have a chainage but no offset, and are taken to lie on their line: {points}.</source><translation>Diese Punkte haben eine Abszisse, aber keine Ordinate, und gelten als auf ihrer Linie liegend: {points}.</translation></message>
<message><source>These points have no coordinates, and are not used: {points}. Give them east and north.</source><translation>Diese Punkte haben keine Koordinaten und werden nicht verwendet: {points}. Geben Sie ihnen Ost und Nord.</translation></message>
<message><source>These points have no geoid height, so it was carried over from their neighbours: {points}. Their heights may be off by centimetres. Fill in the column geoid, or choose a model that covers them.</source><translation>Diese Punkte haben keine Geoidhöhe, sie wurde daher von den Nachbarn übertragen: {points}. Ihre Höhen können um Zentimeter falsch sein. Füllen Sie die Spalte geoid aus, oder wählen Sie ein Modell, das sie abdeckt.</translation></message>
<message><source>These points have no height and were planned at the mean height: {points}.</source><translation>Diese Punkte haben keine Höhe und wurden auf der mittleren Höhe geplant: {points}.</translation></message>
<message><source>These points lack a position or errors, and get no ellipse: {points}.</source><translation>Diesen Punkten fehlen Lage oder Fehler; sie erhalten keine Ellipse: {points}.</translation></message>
<message><source>These points were determined more than once and fail a check: {points}. Compare their chainages and offsets with the field sketch.</source><translation>Diese Punkte wurden mehrfach bestimmt und bestehen eine Kontrolle nicht: {points}. Vergleichen Sie ihre Abszissen und Ordinaten mit dem Handriss.</translation></message>
<message><source>These points were keyed in or published, so they are control: {points}.</source><translation>Diese Punkte wurden eingegeben oder publiziert und sind darum Festpunkte: {points}.</translation></message>
<message><source>These rows are neither part of a line nor a tie between known points, and were not used: {rows}. 'Adjust network' can use them.</source><translation>Diese Zeilen gehören weder zu einer Linie noch sind sie Spannmasse zwischen bekannten Punkten, und wurden nicht verwendet: {rows}. 'Netz ausgleichen' kann sie verwenden.</translation></message>
<message><source>These rows were removed with it: {rows}.</source><translation>Diese Zeilen wurden deshalb entfernt: {rows}.</translation></message>
<message><source>These source points come from a run that failed its tests, or were doubted on reading: {points}. They stay untrusted. Mend that first.</source><translation>Diese Quellpunkte stammen aus einem Lauf, der seine Tests nicht bestanden hat, oder wurden beim Lesen angezweifelt: {points}. Sie bleiben nicht vertrauenswürdig. Bereinigen Sie das zuerst.</translation></message>
<message><source>These source points lack {needed}, and are not transformed: {points}.</source><translation>Diesen Quellpunkten fehlen {needed}; sie werden nicht transformiert: {points}.</translation></message>
<message><source>These source points land on target points of another id, and make no pair: {names}. If they mean one point, give them one id.</source><translation>Diese Quellpunkte treffen Zielpunkte mit anderer Nummer und bilden kein Paar: {names}. Meinen sie denselben Punkt, geben Sie ihnen dieselbe Nummer.</translation></message>
<message><source>These stations lie on no closed traverse, so no misclosure checks them: {points}. Close the traverse, or check them in an adjustment.</source><translation>Diese Stationen liegen auf keinem geschlossenen Zug, kein Abschluss kontrolliert sie: {points}. Schliessen Sie den Zug ab, oder prüfen Sie sie in einer Ausgleichung.</translation></message>
<message><source>These surveyed points are no vertex of the map: {points}.</source><translation>Diese gemessenen Punkte sind kein Stützpunkt der Karte: {points}.</translation></message>
<message><source>These surveyed points are not trusted, so neither is the map around them: {points}. Mend the survey that they come from, or leave them out.</source><translation>Diese gemessenen Punkte sind nicht verlässlich, also auch die Karte um sie herum nicht: {points}. Bereinigen Sie die Messung, aus der sie stammen, oder lassen Sie sie weg.</translation></message>
<message><source>These surveyed points may be vertices, but not surely enough, and were left out: {points}. Force or forbid them in the layer of matches.</source><translation>Diese gemessenen Punkte können Stützpunkte sein, aber nicht sicher genug, und wurden weggelassen: {points}. Erzwingen oder verbieten Sie sie im Layer der Zuordnungen.</translation></message>
<message><source>These target points lack {needed}, and take no part: {points}.</source><translation>Diesen Zielpunkten fehlen {needed}; sie nehmen nicht teil: {points}.</translation></message>
<message><source>These tie distances exceed the tolerance: {rows}. Check them, and the chainages and offsets of their ends.</source><translation>Diese Spannmasse überschreiten die Toleranz: {rows}. Prüfen Sie sie sowie Abszissen und Ordinaten ihrer Endpunkte.</translation></message>
<message><source>These triangles are so thin that the scatter of the points folds them: {names}. That does no harm.</source><translation>Diese Dreiecke sind so schmal, dass die Streuung der Punkte sie umklappt: {names}. Das schadet nicht.</translation></message>
<message><source>These vertical angles are counted from the horizon, but most are nearly upright: {rows}. If they are counted from the zenith, name their type zenith.</source><translation>Diese Höhenwinkel zählen ab dem Horizont, doch die meisten sind fast senkrecht: {rows}. Wenn sie ab dem Zenit zählen, nennen Sie ihren Typ zenith.</translation></message>
<message><source>These vertices are fixed, but the evidence puts them up to {gap:mm} elsewhere: {points}. Their errors include that. Release them, or give them as surveyed points if they are right.</source><translation>Diese Stützpunkte sind fest, doch die Daten legen sie bis zu {gap:mm} anderswohin: {points}. Ihre Fehler schliessen das ein. Geben Sie sie frei, oder als gemessene Punkte an, wenn sie stimmen.</translation></message>
<message><source>These vertices would have crossed a boundary, and were kept on their side: {points}.</source><translation>Diese Stützpunkte hätten eine Grenze überquert und wurden auf ihrer Seite gehalten: {points}.</translation></message>
<message><source>They are found from the best half of the pairs. The last two choices both leave them out.</source><translation>Sie werden von der besten Hälfte der Paare aus gesucht. Die letzten beiden Möglichkeiten lassen sie beide weg.</translation></message>
<message><source>They lie within east {} to {} and north {} to {}.</source><translation>Sie liegen zwischen Ost {} und {} und Nord {} und {}.</translation></message>
<message><source>They move with the parcels.</source><translation>Sie bewegen sich mit den Parzellen.</translation></message>
<message><source>They were left out. The gap is to where all other evidence puts the vertex.</source><translation>Sie wurden weggelassen. Die Klaffung gilt zur Lage, die alle übrigen Daten dem Stützpunkt geben.</translation></message>
<message><source>Thin-plate spline</source><translation>Thin-Plate-Spline</translation></message>
<message><source>This check says nothing: every difference is zero.</source><translation>Diese Kontrolle sagt nichts aus: Jede Differenz ist null.</translation></message>
<message><source>This limit is for pairs of points, and {table} has no length column. Use relative ellipses or boundaries.</source><translation>Diese Toleranz gilt für Punktpaare, und {table} hat keine Spalte length. Verwenden Sie relative Ellipsen oder Grenzen.</translation></message>
<message><source>This rule first fits the layer to the check points. That takes {least} of them, and there are {count}. Measure more.</source><translation>Diese Regel passt den Layer zuerst auf die Kontrollpunkte ein. Dazu braucht es {least}, vorhanden sind {count}. Messen Sie weitere.</translation></message>
<message><source>This rule needs a class. Give it as the limit in mm, such as 100 for the class of 10 cm.</source><translation>Diese Regel braucht eine Klasse. Geben Sie sie als Grenzwert in mm an, etwa 100 für die Klasse 10 cm.</translation></message>
<message><source>This rule was repealed on {date}.</source><translation>Diese Regel wurde am {date} aufgehoben.</translation></message>
<message><source>This standard needs a limit. Give one, or choose another standard.</source><translation>Diese Norm braucht einen Grenzwert. Geben Sie einen an, oder wählen Sie eine andere Norm.</translation></message>
<message><source>Three unknowns for each group of GNSS vectors, about east, north and up. They take up a datum that is turned, and the slope of the geoid. They need three control points with heights.</source><translation>Drei Unbekannte je Gruppe von GNSS-Vektoren, um Ost, Nord und die Lotrichtung. Sie fangen ein gedrehtes Datum und die Geoidneigung auf. Sie brauchen drei Festpunkte mit Höhen.</translation></message>
<message><source>Tie distances</source><translation>Spannmasse</translation></message>
<message><source>Tilt about east</source><translation>Kippung um Ost</translation></message>
<message><source>Tilt about north</source><translation>Kippung um Nord</translation></message>
<message><source>Title</source><translation>Titel</translation></message>
<message><source>Tolerance a (mm)</source><translation>Toleranz a (mm)</translation></message>
<message><source>Tolerance b (mm per √m)</source><translation>Toleranz b (mm pro √m)</translation></message>
<message><source>Tolerance c (mm per m)</source><translation>Toleranz c (mm pro m)</translation></message>
<message><source>Tolerance check</source><translation>Toleranzprüfung</translation></message>
<message><source>Tolerance for the colours</source><translation>Toleranz für die Farben</translation></message>
<message><source>Too few common points to check the fit: an error would go unnoticed.</source><translation>Zu wenige Passpunkte, um die Einpassung zu prüfen: Ein Fehler bliebe unbemerkt.</translation></message>
<message><source>Too few common points: this fit needs at least {fewest}, and there are {count}. Points match by id and need {needed} in both layers. The source has {source}, the target {target}.</source><translation>Zu wenige Passpunkte: Diese Einpassung braucht mindestens {fewest}, vorhanden sind {count}. Punkte werden über die Nummer zugeordnet und brauchen {needed} in beiden Layern. Die Quelle hat {source}, das Ziel {target}.</translation></message>
<message><source>Too few points have coordinates to place the network, so the result is in a local frame.</source><translation>Zu wenige Punkte haben Koordinaten, um das Netz zu lagern; das Ergebnis liegt in einem lokalen System.</translation></message>
<message><source>Transformation</source><translation>Transformation</translation></message>
<message><source>Transformed layer</source><translation>Transformierter Layer</translation></message>
<message><source>Transformed points</source><translation>Transformierte Punkte</translation></message>
<message><source>Translation (2)</source><translation>Translation (2)</translation></message>
<message><source>Translation at the centroid</source><translation>Translation im Schwerpunkt</translation></message>
<message><source>Triangles between the common points, with the deformation in ppm.</source><translation>Dreiecke zwischen den Passpunkten, mit der Verformung in ppm.</translation></message>
<message><source>Trust</source><translation>Vertrauen</translation></message>
<message><source>Try it on a point that is known on both sides.</source><translation>Erproben Sie sie an einem Punkt, der auf beiden Seiten bekannt ist.</translation></message>
<message><source>Turn off: {}</source><translation>Ausschalten: {}</translation></message>
<message><source>Turn on: {}</source><translation>Einschalten: {}</translation></message>
<message><source>Turns the files of total stations, levels, GNSS receivers and other adjustment programs into the tables that the adjustment reads. Only points that were keyed in or published become control.</source><translation>Macht aus den Dateien von Tachymetern, Nivellieren, GNSS-Empfängern und anderen Ausgleichungsprogrammen die Tabellen, welche die Ausgleichung liest. Nur eingegebene oder publizierte Punkte werden Festpunkte.</translation></message>
<message><source>Two equally large groups each kept their shape and moved against each other: {first}; and {second}. Include more marks on firm ground, to tell which stayed.</source><translation>Zwei gleich grosse Gruppen haben je ihre Form behalten und sich gegeneinander verschoben: {first}; und {second}. Beziehen Sie weitere Punkte auf festem Grund ein, um die stabile zu erkennen.</translation></message>
<message><source>Two phases</source><translation>Zwei Phasen</translation></message>
<message><source>Two positions fit the observations of these points equally well, so they are undetermined: {points}. Give rough coordinates, or add an observation.</source><translation>Zwei Lagen passen gleich gut zu den Beobachtungen dieser Punkte, darum sind sie unbestimmt: {points}. Geben Sie Näherungskoordinaten an, oder fügen Sie eine Beobachtung hinzu.</translation></message>
<message><source>Type</source><translation>Typ</translation></message>
<message><source>Typical error (mm)</source><translation>Typischer Fehler (mm)</translation></message>
<message><source>Typical error after it (mm)</source><translation>Typischer Fehler danach (mm)</translation></message>
<message><source>Typical error of a vertex now</source><translation>Typischer Fehler eines Stützpunkts jetzt</translation></message>
<message><source>Typical figures are root mean squares of the distance.</source><translation>Typische Werte sind quadratische Mittel des Abstands.</translation></message>
<message><source>US survey feet</source><translation>US-Vermessungsfuss</translation></message>
<message><source>Uncertainty of the height at 95 %</source><translation>Unsicherheit der Höhe bei 95 %</translation></message>
<message><source>Uncontrolled observations</source><translation>Unkontrollierte Beobachtungen</translation></message>
<message><source>Undetermined points</source><translation>Unbestimmte Punkte</translation></message>
<message><source>Undo</source><translation>Rückgängig</translation></message>
<message><source>Undo: {}</source><translation>Rückgängig: {}</translation></message>
<message><source>Unit</source><translation>Einheit</translation></message>
<message><source>Unit of observed lengths</source><translation>Einheit der gemessenen Längen</translation></message>
<message><source>Unit of the errors</source><translation>Einheit der Fehler</translation></message>
<message><source>Unit of the registered areas</source><translation>Einheit der Grundbuchflächen</translation></message>
<message><source>Unit of the rotations</source><translation>Einheit der Drehungen</translation></message>
<message><source>Unit of the scale</source><translation>Einheit des Massstabs</translation></message>
<message><source>Unknowns, conditions, datum defect</source><translation>Unbekannte, Bedingungen, Datumsdefekt</translation></message>
<message><source>Unmatched vertices</source><translation>Nicht zugeordnete Stützpunkte</translation></message>
<message><source>Use meshes, or add common points around: {}.</source><translation>Verwenden Sie Maschen, oder ergänzen Sie identische Punkte rund um: {}.</translation></message>
<message><source>Usual at most (mm)</source><translation>Üblich bis (mm)</translation></message>
<message><source>Usual values</source><translation>Übliche Werte</translation></message>
<message><source>Value</source><translation>Wert</translation></message>
<message><source>Verdict</source><translation>Befund</translation></message>
<message><source>Vertex</source><translation>Stützpunkt</translation></message>
<message><source>Vertices</source><translation>Stützpunkte</translation></message>
<message><source>Vertices that must not move: points on them, lines through them, or polygons around them.</source><translation>Stützpunkte, die sich nicht bewegen dürfen: Punkte darauf, Linien hindurch oder Polygone darum.</translation></message>
<message><source>Vertices without Z were taken to lie on the ellipsoid. A height of {height:mm} would move them by {shift:mm}.</source><translation>Stützpunkte ohne Z wurden auf dem Ellipsoid angenommen. Eine Höhe von {height:mm} würde sie um {shift:mm} verschieben.</translation></message>
<message><source>Victoria (2005)</source><translation>Victoria (2005)</translation></message>
<message><source>Victoria (2005), slopes over 10°</source><translation>Victoria (2005), Neigung über 10°</translation></message>
<message><source>Victoria's edition of 2005 allows 15 mm + 100 ppm, or 150 ppm on steep slopes.</source><translation>Victorias Ausgabe von 2005 erlaubt 15 mm + 100 ppm, an steilen Hängen 150 ppm.</translation></message>
<message><source>Warn of lines longer than (m)</source><translation>Warnen bei Linien länger als (m)</translation></message>
<message><source>Warning</source><translation>Warnung</translation></message>
<message><source>Warnings</source><translation>Warnungen</translation></message>
<message><source>Weight by the standard deviations</source><translation>Nach den Standardabweichungen gewichten</translation></message>
<message><source>Weighted control points</source><translation>Gewichtete Festpunkte</translation></message>
<message><source>Well-defined boundary point</source><translation>Exakt definierter Grenzpunkt</translation></message>
<message><source>What is compared with the limit, in mm.</source><translation>Was mit dem Grenzwert verglichen wird, in mm.</translation></message>
<message><source>What is not trusted is always red.</source><translation>Was nicht vertrauenswürdig ist, ist immer rot.</translation></message>
<message><source>What to do next</source><translation>Was als Nächstes zu tun ist</translation></message>
<message><source>Where a file has both. The controller's coordinates hold its localisation; vectors need the right CRS.</source><translation>Wenn eine Datei beides hat. Die Koordinaten des Feldrechners enthalten seine Lagerung; Vektoren brauchen das richtige KBS.</translation></message>
<message><source>Where either layer has them.</source><translation>Sofern einer der Layer sie hat.</translation></message>
<message><source>Where it differs from the instrument's, as on a pole. Default: the same at each end.</source><translation>Wo sie von der des Instruments abweicht, wie beim Lotstab. Vorgabe: an beiden Enden gleich.</translation></message>
<message><source>Where it is filled in, it overrides every other limit.</source><translation>Wo es ausgefüllt ist, geht es jedem anderen Grenzwert vor.</translation></message>
<message><source>Where the common points belong, with the same columns.</source><translation>Wohin die Passpunkte gehören, mit denselben Spalten.</translation></message>
<message><source>Where the geoid's height varies: turn this on for zenith angles as a levelled instrument measures them. Leave it off for those corrected to the normal of the ellipsoid.</source><translation>Wo die Geoidhöhe variiert: Schalten Sie dies ein für Zenitwinkel, wie ein horizontiertes Instrument sie misst. Lassen Sie es aus für solche, die auf die Ellipsoidnormale reduziert sind.</translation></message>
<message><source>Where to survey next</source><translation>Wo als Nächstes messen</translation></message>
<message><source>Which distribution to choose</source><translation>Welche Verteilung wählen</translation></message>
<message><source>With all observations the adjustment does not converge, so gross errors were left out.</source><translation>Mit allen Beobachtungen konvergiert die Ausgleichung nicht, darum wurden grobe Fehler weggelassen.</translation></message>
<message><source>With areas in the square of the CRS's unit.</source><translation>Mit Flächen im Quadrat der KBS-Einheit.</translation></message>
<message><source>With their own attributes.</source><translation>Mit ihren eigenen Attributen.</translation></message>
<message><source>Without a CRS the Earth is taken as flat, but curvature and refraction reach {size:.1f} standard deviations (observation {row}). Set the CRS and turn the reduction on, unless the zenith angles are corrected already.</source><translation>Ohne KBS gilt die Erde als flach, aber Krümmung und Refraktion erreichen {size:.1f} Standardabweichungen (Beobachtung {row}). Setzen Sie das KBS und schalten Sie die Reduktion ein, ausser die Zenitwinkel sind schon korrigiert.</translation></message>
<message><source>Without a measurement</source><translation>Ohne Messung</translation></message>
<message><source>Without the exact rows the adjustment does not converge, so there is no first stage.</source><translation>Ohne die exakten Zeilen konvergiert die Ausgleichung nicht, darum gibt es keine erste Stufe.</translation></message>
<message><source>Without this, only the conditions that you give are used.</source><translation>Ohne dies werden nur die Bedingungen verwendet, die Sie angeben.</translation></message>
<message><source>Work through the warnings below. The layer of findings shows where they are.</source><translation>Arbeiten Sie die Warnungen unten durch. Der Layer der Befunde zeigt, wo sie liegen.</translation></message>
<message><source>Working area</source><translation>Arbeitsgebiet</translation></message>
<message><source>Worst observations</source><translation>Schlechteste Beobachtungen</translation></message>
<message><source>Writes adjusted points for an instrument or a CAD program, in the unit of their CRS. Undetermined points are left out.</source><translation>Schreibt ausgeglichene Punkte für ein Instrument oder ein CAD-Programm, in der Einheit ihres KBS. Unbestimmte Punkte werden weggelassen.</translation></message>
<message><source>Writes the network as it is adjusted here, as XML input for gama-local, for a second opinion. The file is in metres and gon, with x to the north. Gama has no exact rows, chainages or offsets.</source><translation>Schreibt das Netz, wie es hier ausgeglichen wird, als XML-Eingabe für gama-local, für eine Zweitmeinung. Die Datei ist in Metern und Gon, mit x nach Norden. Gama kennt keine exakten Zeilen, Abszissen oder Ordinaten.</translation></message>
<message><source>XML cannot hold the control characters in these ids: {names}. Rename them.</source><translation>XML kann die Steuerzeichen in diesen Nummern nicht aufnehmen: {names}. Benennen Sie sie um.</translation></message>
<message><source>XML input for gama-local.</source><translation>XML-Eingabe für gama-local.</translation></message>
<message><source>Your office's own rule, as a JSON file. It takes the place of the standard.</source><translation>Die eigene Regel Ihres Büros, als JSON-Datei. Sie tritt an die Stelle der Norm.</translation></message>
<message><source>Your own layout. Its map, legend and labels with the ids title, verdict and facts are filled.</source><translation>Ihr eigenes Layout. Seine Karte, die Legende und die Beschriftungen mit den Kennungen title, verdict und facts werden gefüllt.</translation></message>
<message><source>Zenith angles are from the plumb line</source><translation>Zenitwinkel gelten ab der Lotlinie</translation></message>
<message><source>Zenith angles were taken from the normal of the ellipsoid. If they were measured from the plumb line and not corrected, height differences are off by up to {shift:mm}: then turn on 'Zenith angles are from the plumb line'.</source><translation>Die Zenitwinkel wurden ab der Ellipsoidnormale angenommen. Wurden sie ab der Lotlinie gemessen und nicht korrigiert, sind Höhenunterschiede um bis zu {shift:mm} falsch: Schalten Sie dann 'Zenitwinkel gelten ab der Lotlinie' ein.</translation></message>
<message><source>Zone field</source><translation>Zonenfeld</translation></message>
<message><source>Zones</source><translation>Zonen</translation></message>
<message><source>a at the confidence level (mm)</source><translation>a beim Konfidenzniveau (mm)</translation></message>
<message><source>a bearing exceeds a right angle</source><translation>ein Quadrantenwinkel ist grösser als ein rechter Winkel</translation></message>
<message><source>a constant of the prism or the distance meter was not applied</source><translation>eine Konstante des Prismas oder Distanzmessers wurde nicht angebracht</translation></message>
<message><source>a coordinate is missing</source><translation>eine Koordinate fehlt</translation></message>
<message><source>a distance and an sd must be above 0. Correct the cell, or empty it</source><translation>eine Distanz und eine Standardabweichung müssen über 0 liegen. Berichtigen oder leeren Sie die Zelle</translation></message>
<message><source>a face-two reading: it is off by {half}</source><translation>eine Ablesung in zweiter Lage: um {half} falsch</translation></message>
<message><source>a face-two reading: the zenith angle counts from the other side</source><translation>eine Ablesung in zweiter Lage: Der Zenitwinkel zählt von der anderen Seite</translation></message>
<message><source>a negative distance</source><translation>eine negative Distanz</translation></message>
<message><source>a posteriori, by sigma0</source><translation>a posteriori, mit Sigma0</translation></message>
<message><source>a priori, as the standard deviations say</source><translation>a priori, nach den Standardabweichungen</translation></message>
<message><source>a resection that gave no station</source><translation>eine freie Stationierung ohne Ergebnis</translation></message>
<message><source>a reversed bearing: it is off by {half}</source><translation>ein umgekehrtes Azimut: um {half} falsch</translation></message>
<message><source>a right angle or a straight line needs three vertices or more, and a parallel four: one side, then the other. Draw it again</source><translation>ein rechter Winkel oder eine Gerade braucht mindestens drei Stützpunkte, eine Parallele vier: die eine Seite, dann die andere. Zeichnen Sie sie neu</translation></message>
<message><source>a second set-up on {point}: the directions {rows} are turned by {size} against the others</source><translation>eine zweite Aufstellung auf {point}: Die Richtungen {rows} sind gegen die übrigen um {size} verdreht</translation></message>
<message><source>a second vertex is almost as near</source><translation>ein zweiter Stützpunkt ist fast ebenso nahe</translation></message>
<message><source>a sight is a line of two vertices, and this one has more. Split it with 'Explode lines'</source><translation>eine Visur ist eine Linie mit zwei Stützpunkten, diese hat mehr. Zerlegen Sie sie mit 'Linien sprengen'</translation></message>
<message><source>a sight to the station itself</source><translation>eine Visur zur Station selbst</translation></message>
<message><source>a staff reading without its backsight or foresight</source><translation>eine Lattenablesung ohne ihren Rück- oder Vorblick</translation></message>
<message><source>a standard deviation is below 0, or the correlation beyond -1 to 1. Correct it</source><translation>eine Standardabweichung ist kleiner als 0, oder die Korrelation liegt ausserhalb von -1 bis 1. Korrigieren Sie das</translation></message>
<message><source>a standard deviation is below 0. Correct it</source><translation>eine Standardabweichung ist kleiner als 0. Korrigieren Sie sie</translation></message>
<message><source>a unit is none of the LandXML schema</source><translation>eine Einheit gehört nicht zum LandXML-Schema</translation></message>
<message><source>a value is missing or impossible</source><translation>ein Wert fehlt oder ist unmöglich</translation></message>
<message><source>a wrong pointing, left out of the mean</source><translation>eine falsche Zielung, nicht im Mittel</translation></message>
<message><source>acres</source><translation>Acres</translation></message>
<message><source>adjusted point</source><translation>ausgeglichener Punkt</translation></message>
<message><source>agrees, within {} sd</source><translation>stimmt überein, auf {} Stdabw.</translation></message>
<message><source>all distances</source><translation>alle Strecken</translation></message>
<message><source>all observations</source><translation>alle Beobachtungen</translation></message>
<message><source>all zenith angles are off by about {size}</source><translation>alle Zenitwinkel sind um etwa {size} falsch</translation></message>
<message><source>an angle is missing on this route</source><translation>auf diesem Zug fehlt ein Winkel</translation></message>
<message><source>an azimuth mark: it orients its station, and has no position</source><translation>ein Fernziel: Es orientiert seinen Standpunkt und hat keine Lage</translation></message>
<message><source>an ellipse needs ell_a, ell_b (neither below 0) and ell_az. Complete it</source><translation>eine Ellipse braucht ell_a, ell_b (beide nicht negativ) und ell_az. Ergänzen Sie sie</translation></message>
<message><source>an impossible zenith angle</source><translation>ein unmöglicher Zenitwinkel</translation></message>
<message><source>an offset could not be applied</source><translation>ein Exzentrum konnte nicht angebracht werden</translation></message>
<message><source>and {} more</source><translation>und {} weitere</translation></message>
<message><source>ares</source><translation>Aren</translation></message>
<message><source>azimuth mark</source><translation>Fernziel</translation></message>
<message><source>azimuths or vectors count from true north</source><translation>Azimute oder Vektoren beziehen sich auf geografisch Nord</translation></message>
<message><source>boundary</source><translation>Grenze</translation></message>
<message><source>by chance</source><translation>zufällig</translation></message>
<message><source>cannot be told apart from: {others:clauses}</source><translation>nicht zu unterscheiden von: {others:clauses}</translation></message>
<message><source>centimetres</source><translation>Zentimetern</translation></message>
<message><source>check only</source><translation>nur Kontrolle</translation></message>
<message><source>check point</source><translation>Kontrollpunkt</translation></message>
<message><source>checked</source><translation>kontrolliert</translation></message>
<message><source>common point</source><translation>Passpunkt</translation></message>
<message><source>condition on a figure</source><translation>Bedingung an eine Figur</translation></message>
<message><source>constant error: {distances} are about {size:mm} {sense}</source><translation>konstanter Fehler: {distances} sind etwa {size:mm} {sense}</translation></message>
<message><source>control point</source><translation>Festpunkt</translation></message>
<message><source>control point {point} seems to have moved, by about {size:mm}</source><translation>der Festpunkt {point} scheint sich um etwa {size:mm} verschoben zu haben</translation></message>
<message><source>datum point</source><translation>Datumspunkt</translation></message>
<message><source>default</source><translation>Vorgabe</translation></message>
<message><source>degrees</source><translation>Grad</translation></message>
<message><source>derived</source><translation>abgeleitet</translation></message>
<message><source>differs from the register</source><translation>weicht vom Register ab</translation></message>
<message><source>differs, by {} sd</source><translation>weicht ab, um {} Stdabw.</translation></message>
<message><source>doubtful</source><translation>zweifelhaft</translation></message>
<message><source>each instrument needs a name of its own. Correct it</source><translation>jedes Instrument braucht einen eigenen Namen. Korrigieren Sie ihn</translation></message>
<message><source>east and north</source><translation>Ost und Nord</translation></message>
<message><source>east, north and height</source><translation>Ost, Nord und Höhe</translation></message>
<message><source>ellipse, magnified {} times</source><translation>Ellipse, {}-fach vergrössert</translation></message>
<message><source>exact condition</source><translation>strenge Bedingung</translation></message>
<message><source>expected</source><translation>erwartet</translation></message>
<message><source>fail</source><translation>nicht erfüllt</translation></message>
<message><source>failed</source><translation>nicht bestanden</translation></message>
<message><source>fault</source><translation>Fehler</translation></message>
<message><source>feet</source><translation>Fuss</translation></message>
<message><source>field observations</source><translation>Feldbeobachtungen</translation></message>
<message><source>fix a height</source><translation>eine Höhe festhalten</translation></message>
<message><source>fix a point</source><translation>einen Punkt festhalten</translation></message>
<message><source>fix a second point or add a distance</source><translation>einen zweiten Punkt festhalten oder eine Strecke hinzufügen</translation></message>
<message><source>fix a second point or add an azimuth</source><translation>einen zweiten Punkt festhalten oder ein Azimut hinzufügen</translation></message>
<message><source>fix three heights or add zenith angles</source><translation>drei Höhen festhalten oder Zenitwinkel hinzufügen</translation></message>
<message><source>fixed point</source><translation>Festpunkt</translation></message>
<message><source>folded</source><translation>umgeklappt</translation></message>
<message><source>follows from other exact rows or from fixed points</source><translation>folgt aus anderen exakten Zeilen oder aus Festpunkten</translation></message>
<message><source>given up</source><translation>aufgegeben</translation></message>
<message><source>gon</source><translation>Gon</translation></message>
<message><source>hectares</source><translation>Hektaren</translation></message>
<message><source>height</source><translation>Höhe</translation></message>
<message><source>held fixed, so this run says nothing of its precision</source><translation>festgehalten, daher sagt dieser Lauf nichts über seine Genauigkeit</translation></message>
<message><source>in column {header}, {cause}</source><translation>Spalte {header}: {cause}</translation></message>
<message><source>in the source</source><translation>in der Quelle</translation></message>
<message><source>in the target</source><translation>im Ziel</translation></message>
<message><source>instrument height</source><translation>Instrumentenhöhe</translation></message>
<message><source>involves a point or an orientation that is undetermined</source><translation>betrifft einen Punkt oder eine Orientierung, die unbestimmt sind</translation></message>
<message><source>involves a point that is undetermined</source><translation>betrifft einen unbestimmten Punkt</translation></message>
<message><source>it has no partner in the layer</source><translation>kein Partner im Layer</translation></message>
<message><source>it has no precision figure</source><translation>keine Genauigkeitsangabe</translation></message>
<message><source>it has no reliability figure</source><translation>keine Zuverlässigkeitsangabe</translation></message>
<message><source>it holds {count} networks, where gama-local takes one</source><translation>es enthält {count} Netze, gama-local nimmt aber genau eines</translation></message>
<message><source>it is not clear which limit applies. Give each its own class or level, and give those to all or none</source><translation>es ist unklar, welche Toleranz gilt. Geben Sie jeder eine eigene Klasse oder Stufe, und zwar allen oder keiner</translation></message>
<message><source>it is said to be the same as both {first} and {second}. Keep one in the column same_as</source><translation>der Punkt soll sowohl mit {first} als auch mit {second} identisch sein. Behalten Sie in der Spalte same_as eine Angabe</translation></message>
<message><source>it rests on an observation that nothing checks</source><translation>beruht auf einer unkontrollierten Beobachtung</translation></message>
<message><source>its bearing is {degrees:.2f}° off</source><translation>seine Richtung weicht um {degrees:.2f}° ab</translation></message>
<message><source>its content cannot be read</source><translation>der Inhalt ist nicht lesbar</translation></message>
<message><source>its dim, band and {entries} entries do not fit the {size} observations before it</source><translation>dim, band und die {entries} Einträge passen nicht zu den {size} Beobachtungen davor</translation></message>
<message><source>its length is {gap:mm} off</source><translation>seine Länge weicht um {gap:mm} ab</translation></message>
<message><source>its run failed a test, so its precision figure does not hold</source><translation>sein Lauf hat einen Test nicht bestanden, daher gilt seine Genauigkeit nicht</translation></message>
<message><source>its value is off</source><translation>sein Wert weicht ab</translation></message>
<message><source>kept</source><translation>eingehalten</translation></message>
<message><source>latitude and longitude need a CRS</source><translation>Breite und Länge brauchen ein KBS</translation></message>
<message><source>left out</source><translation>weggelassen</translation></message>
<message><source>likely a blunder; it also strains the rows around it</source><translation>wahrscheinlich ein grober Fehler; er belastet auch die Zeilen ringsum</translation></message>
<message><source>limit</source><translation>Grenzwert</translation></message>
<message><source>line {line} ({cause})</source><translation>Zeile {line} ({cause})</translation></message>
<message><source>line {number}</source><translation>Zeile {number}</translation></message>
<message><source>lines {numbers}</source><translation>Zeilen {numbers}</translation></message>
<message><source>links</source><translation>Links</translation></message>
<message><source>matched</source><translation>zugeordnet</translation></message>
<message><source>matched to a surveyed point</source><translation>einem gemessenen Punkt zugeordnet</translation></message>
<message><source>millimetres</source><translation>Millimetern</translation></message>
<message><source>moved</source><translation>verschoben</translation></message>
<message><source>new point</source><translation>Neupunkt</translation></message>
<message><source>no</source><translation>nein</translation></message>
<message><source>no figure</source><translation>ohne Wert</translation></message>
<message><source>no limit applies to it</source><translation>keine Toleranz anwendbar</translation></message>
<message><source>no observation has the id '{name}'. Correct it</source><translation>keine Beobachtung hat die Nummer '{name}'. Korrigieren Sie sie</translation></message>
<message><source>no observation in use</source><translation>keine verwendete Beobachtung</translation></message>
<message><source>no point, or nothing measured</source><translation>kein Punkt oder nichts gemessen</translation></message>
<message><source>no vertex</source><translation>kein Stützpunkt</translation></message>
<message><source>none</source><translation>keines</translation></message>
<message><source>not checked in every direction</source><translation>nicht in jeder Richtung kontrolliert</translation></message>
<message><source>not compared</source><translation>nicht verglichen</translation></message>
<message><source>not compared: see the warnings</source><translation>nicht verglichen: siehe Warnungen</translation></message>
<message><source>not on vertices</source><translation>nicht auf Stützpunkten</translation></message>
<message><source>not precise enough</source><translation>nicht genau genug</translation></message>
<message><source>not recorded</source><translation>nicht erfasst</translation></message>
<message><source>not reliable enough</source><translation>nicht zuverlässig genug</translation></message>
<message><source>not set</source><translation>nicht gesetzt</translation></message>
<message><source>not testable</source><translation>nicht prüfbar</translation></message>
<message><source>not trusted</source><translation>nicht vertrauenswürdig</translation></message>
<message><source>nothing checks this condition</source><translation>nichts kontrolliert diese Bedingung</translation></message>
<message><source>observation</source><translation>Beobachtung</translation></message>
<message><source>on the ellipsoid</source><translation>auf dem Ellipsoid</translation></message>
<message><source>on the ground</source><translation>im Gelände</translation></message>
<message><source>only in the first survey</source><translation>nur in der ersten Messung</translation></message>
<message><source>only in the second survey</source><translation>nur in der zweiten Messung</translation></message>
<message><source>only nearly so</source><translation>nur beinahe</translation></message>
<message><source>only the exact rows determine it, so it has no first stage</source><translation>nur die exakten Zeilen bestimmen ihn, darum hat er keine erste Stufe</translation></message>
<message><source>outside the common points</source><translation>ausserhalb der Passpunkte</translation></message>
<message><source>over 1000 ppm</source><translation>über 1000 ppm</translation></message>
<message><source>over the threshold that only a few may exceed</source><translation>über der Schwelle, die nur wenige überschreiten dürfen</translation></message>
<message><source>p/P after</source><translation>p/P nachher</translation></message>
<message><source>p/P before</source><translation>p/P vorher</translation></message>
<message><source>packed DDD.MMSS</source><translation>gepackte GGG.MMSS</translation></message>
<message><source>parallel</source><translation>Parallele</translation></message>
<message><source>parcel, with its area ± sd</source><translation>Parzelle, mit Fläche ± σ</translation></message>
<message><source>pass</source><translation>erfüllt</translation></message>
<message><source>pass, over 75 % of the limit</source><translation>erfüllt, über 75 % des Grenzwerts</translation></message>
<message><source>pass, up to 75 % of the limit</source><translation>erfüllt, bis 75 % des Grenzwerts</translation></message>
<message><source>passed</source><translation>bestanden</translation></message>
<message><source>position</source><translation>Lage</translation></message>
<message><source>precise enough, but it rests on an observation that nothing checks</source><translation>genau genug, beruht aber auf einer unkontrollierten Beobachtung</translation></message>
<message><source>precision unknown</source><translation>Genauigkeit unbekannt</translation></message>
<message><source>projected coordinates</source><translation>projizierten Koordinaten</translation></message>
<message><source>pyproj is missing, so it was not checked whether the observations need reducing to the grid.</source><translation>pyproj fehlt, darum wurde nicht geprüft, ob die Beobachtungen ins Gitter zu reduzieren sind.</translation></message>
<message><source>r is the share of an error that shows in the row's own residual: 0 is unchecked, above 0.3 is good. Blunder is by how much the value seems too large; detectable is the least error that the test would find.</source><translation>r ist der Anteil eines Fehlers, der sich in der eigenen Verbesserung der Zeile zeigt: 0 ist unkontrolliert, über 0,3 ist gut. Grober Fehler gibt an, um wie viel der Wert zu gross scheint; aufdeckbar ist der kleinste Fehler, den der Test fände.</translation></message>
<message><source>recorded bearings</source><translation>überlieferten Richtungen</translation></message>
<message><source>recorded lengths</source><translation>überlieferten Längen</translation></message>
<message><source>removed</source><translation>entfernt</translation></message>
<message><source>residual</source><translation>Restklaffe</translation></message>
<message><source>residual, magnified {} times</source><translation>Restklaffe, {}-fach vergrössert</translation></message>
<message><source>rests on an observation that nothing checks</source><translation>beruht auf einer Beobachtung, die nichts kontrolliert</translation></message>
<message><source>right angle</source><translation>rechter Winkel</translation></message>
<message><source>rotation</source><translation>Drehung</translation></message>
<message><source>row {number}</source><translation>Datensatz {number}</translation></message>
<message><source>row {}</source><translation>Zeile {}</translation></message>
<message><source>rows {numbers}</source><translation>Datensätze {numbers}</translation></message>
<message><source>scale</source><translation>Massstab</translation></message>
<message><source>scale error: {distances} are about {size:ppm} {sense}</source><translation>Massstabsfehler: {distances} sind etwa {size:ppm} {sense}</translation></message>
<message><source>sd</source><translation>Stdabw.</translation></message>
<message><source>sd after</source><translation>Stdabw. nachher</translation></message>
<message><source>sd before</source><translation>Stdabw. vorher</translation></message>
<message><source>sd of Δ height (mm)</source><translation>σ von Δ Höhe (mm)</translation></message>
<message><source>sd that the data shows</source><translation>Stdabw. laut Daten</translation></message>
<message><source>selected features only</source><translation>nur gewählte Objekte</translation></message>
<message><source>several observations have the id '{name}'. Correct it</source><translation>mehrere Beobachtungen haben die Nummer '{name}'. Korrigieren Sie sie</translation></message>
<message><source>shift</source><translation>Verschiebung</translation></message>
<message><source>shift, magnified {} times</source><translation>Verschiebung, {}-fach vergrössert</translation></message>
<message><source>square feet</source><translation>Quadratfuss</translation></message>
<message><source>square kilometres</source><translation>Quadratkilometern</translation></message>
<message><source>square metres</source><translation>Quadratmetern</translation></message>
<message><source>stable</source><translation>stabil</translation></message>
<message><source>straight line</source><translation>Gerade</translation></message>
<message><source>strained</source><translation>verspannt</translation></message>
<message><source>strained, or suspect by chance</source><translation>verspannt oder zufällig verdächtig</translation></message>
<message><source>suspect</source><translation>verdächtig</translation></message>
<message><source>suspect or removed</source><translation>verdächtig oder entfernt</translation></message>
<message><source>suspect, removed or check</source><translation>verdächtig, entfernt oder Kontrolle</translation></message>
<message><source>target height</source><translation>Zielhöhe</translation></message>
<message><source>the Earth's curvature is not allowed for</source><translation>die Erdkrümmung ist nicht berücksichtigt</translation></message>
<message><source>the GNSS solution had no fixed ambiguities</source><translation>die GNSS-Lösung hatte keine festgesetzten Mehrdeutigkeiten</translation></message>
<message><source>the angular misclosure exceeds its limit</source><translation>der Winkelabschlussfehler überschreitet seinen Grenzwert</translation></message>
<message><source>the arc has no radius. Give one, negative for a curve to the left</source><translation>der Bogen hat keinen Radius. Geben Sie einen an, negativ für einen Linksbogen</translation></message>
<message><source>the area of the CRS</source><translation>dem Gebiet des KBS</translation></message>
<message><source>the attribute {name} is missing</source><translation>das Attribut {name} fehlt</translation></message>
<message><source>the bearing '{text}' exceeds a right angle. Correct it</source><translation>der Quadrantenwinkel '{text}' ist grösser als ein rechter Winkel. Korrigieren Sie ihn</translation></message>
<message><source>the column same_as leads in a circle. Empty it at the name that shall count</source><translation>die Spalte same_as führt im Kreis. Leeren Sie sie beim Namen, der gelten soll</translation></message>
<message><source>the course has no bearing. Give one; for a curve that of its chord</source><translation>die Seite hat kein Azimut. Geben Sie eines an; bei einem Bogen das der Sehne</translation></message>
<message><source>the course has no distance above 0. Give one, or an arc with its radius</source><translation>die Seite hat keine Strecke über 0. Geben Sie eine an, oder einen Bogen mit Radius</translation></message>
<message><source>the covariance in column {header} needs both standard deviations, and must be smaller than their product. Check them and their units</source><translation>die Kovarianz in Spalte {header} braucht beide Standardabweichungen und muss kleiner als ihr Produkt sein. Prüfen Sie sie und ihre Einheiten</translation></message>
<message><source>the covariance in {header} exceeds the product of sd_east and sd_north. Give it in the square of their unit</source><translation>die Kovarianz in {header} übersteigt das Produkt von sd_east und sd_north. Geben Sie sie im Quadrat ihrer Einheit an</translation></message>
<message><source>the covariances are impossible</source><translation>die Kovarianzen sind unmöglich</translation></message>
<message><source>the difference exceeds the limit</source><translation>die Differenz überschreitet den Grenzwert</translation></message>
<message><source>the distance is not the chord of this arc and radius. Correct one of them, or leave the distance empty</source><translation>die Strecke ist nicht die Sehne zu diesem Bogen und Radius. Korrigieren Sie eines davon, oder lassen Sie die Strecke leer</translation></message>
<message><source>the distances from {point} are about {size:mm} {sense}</source><translation>die Strecken von {point} sind etwa {size:mm} {sense}</translation></message>
<message><source>the distances of the group {group}</source><translation>die Strecken der Gruppe {group}</translation></message>
<message><source>the element Units is missing</source><translation>das Element Units fehlt</translation></message>
<message><source>the entry '{entry}' is missing or empty. Add it</source><translation>der Eintrag '{entry}' fehlt oder ist leer. Ergänzen Sie ihn</translation></message>
<message><source>the entry '{entry}' is not known here. Use one of: {words}</source><translation>der Eintrag '{entry}' ist hier unbekannt. Möglich sind: {words}</translation></message>
<message><source>the entry '{name}' is missing or cannot be used</source><translation>der Eintrag '{name}' fehlt oder ist unbrauchbar</translation></message>
<message><source>the exact rows {rows}</source><translation>den exakten Zeilen {rows}</translation></message>
<message><source>the file's name</source><translation>dem Dateinamen</translation></message>
<message><source>the fixed point {name} is given again with other coordinates</source><translation>der Festpunkt {name} kommt nochmals mit anderen Koordinaten vor</translation></message>
<message><source>the fixed points or other exact rows</source><translation>den Festpunkten oder anderen exakten Zeilen</translation></message>
<message><source>the geoid's height is missing</source><translation>die Geoidhöhe fehlt</translation></message>
<message><source>the geometry</source><translation>der Geometrie</translation></message>
<message><source>the ids {named} and {meant} seem exchanged</source><translation>die Nummern {named} und {meant} scheinen vertauscht</translation></message>
<message><source>the instrument height at {point} seems to be {fitting:.3f} in place of {booked:.3f}</source><translation>die Instrumentenhöhe auf {point} scheint {fitting:.3f} statt {booked:.3f} zu sein</translation></message>
<message><source>the instrument seems to have stood about {size:mm} beside {point}</source><translation>das Instrument scheint etwa {size:mm} neben {point} gestanden zu haben</translation></message>
<message><source>the line does not join a vertex and a surveyed point, within {snap:mm}. Snap its ends</source><translation>die Linie verbindet keinen Stützpunkt mit einem gemessenen Punkt, innert {snap:mm}. Fangen Sie ihre Enden</translation></message>
<message><source>the line leaves the vertices by more than {snap:mm}. Snap it to the map as it was digitised</source><translation>die Linie verfehlt die Stützpunkte um mehr als {snap:mm}. Fangen Sie sie auf der Karte, wie sie digitalisiert wurde</translation></message>
<message><source>the line's {meaning} is not clearly at one point. Snap its end to the point</source><translation>das Linienende für {meaning} liegt nicht eindeutig bei einem Punkt. Fangen Sie es auf den Punkt</translation></message>
<message><source>the misclosure exceeds its limit</source><translation>der Abschlussfehler überschreitet seinen Grenzwert</translation></message>
<message><source>the observations around each point, with a margin of 4 %</source><translation>die Beobachtungen um jeden Punkt, mit einem Zuschlag von 4 %</translation></message>
<message><source>the observations contradict this condition</source><translation>die Beobachtungen widersprechen dieser Bedingung</translation></message>
<message><source>the observations do not determine its height</source><translation>die Beobachtungen bestimmen seine Höhe nicht</translation></message>
<message><source>the observations do not determine its position</source><translation>die Beobachtungen bestimmen seine Lage nicht</translation></message>
<message><source>the observations seem to be reduced twice</source><translation>die Beobachtungen scheinen doppelt reduziert</translation></message>
<message><source>the parcel's point {name} has no coordinates</source><translation>der Punkt {name} der Parzelle hat keine Koordinaten</translation></message>
<message><source>the point has no id. Give it one, or delete the row</source><translation>der Punkt hat keine Nummer. Geben Sie ihm eine, oder löschen Sie die Zeile</translation></message>
<message><source>the point is undetermined</source><translation>der Punkt ist unbestimmt</translation></message>
<message><source>the pointings to this target disagree</source><translation>die Zielungen zu diesem Ziel widersprechen sich</translation></message>
<message><source>the radius is too small for this chord or arc. Correct one of them</source><translation>der Radius ist zu klein für diese Sehne oder diesen Bogen. Korrigieren Sie eines davon</translation></message>
<message><source>the reduction lacks the site's height</source><translation>der Reduktion fehlt die Höhe des Gebiets</translation></message>
<message><source>the reduction to the grid is missing</source><translation>die Reduktion ins Gitter fehlt</translation></message>
<message><source>the section's length in column {header} is below 0. Correct it</source><translation>die Länge der Strecke in Spalte {header} ist negativ. Korrigieren Sie sie</translation></message>
<message><source>the station is held at the instrument's own result</source><translation>die Station wird auf dem Ergebnis des Instruments festgehalten</translation></message>
<message><source>the unknown record '{record}'</source><translation>der unbekannte Datensatz '{record}'</translation></message>
<message><source>the unknown set-up '{name}'</source><translation>die unbekannte Aufstellung '{name}'</translation></message>
<message><source>the unknown unit '{unit}'</source><translation>die unbekannte Einheit '{unit}'</translation></message>
<message><source>the value fits with the opposite sign</source><translation>der Wert passt mit umgekehrtem Vorzeichen</translation></message>
<message><source>the vector runs the other way: exchange its station and target</source><translation>der Vektor läuft umgekehrt: Vertauschen Sie Stand- und Zielpunkt</translation></message>
<message><source>their range, which is Swiss</source><translation>ihrem schweizerischen Wertebereich</translation></message>
<message><source>this id also names another vertex. Rename one</source><translation>diese Id bezeichnet auch einen anderen Stützpunkt. Benennen Sie einen um</translation></message>
<message><source>this id is also in {at}, with other coordinates, role or errors. Rename or delete one</source><translation>diese Nummer steht auch in {at}, mit anderen Koordinaten, anderer Rolle oder anderen Fehlern. Benennen Sie einen Punkt um, oder löschen Sie ihn</translation></message>
<message><source>this point is also forced onto another vertex. Switch one of the two off</source><translation>dieser Punkt ist auch auf einen anderen Stützpunkt gezwungen. Schalten Sie eines von beiden aus</translation></message>
<message><source>tilt</source><translation>Neigung</translation></message>
<message><source>too little redundancy to tell</source><translation>zu wenig Redundanz für eine Aussage</translation></message>
<message><source>too long</source><translation>zu lang</translation></message>
<message><source>too short</source><translation>zu kurz</translation></message>
<message><source>transformed point</source><translation>transformierter Punkt</translation></message>
<message><source>transposed digits: {fitting} fits in place of {booked}</source><translation>Zahlendreher: {fitting} passt statt {booked}</translation></message>
<message><source>trusted</source><translation>vertrauenswürdig</translation></message>
<message><source>unchecked</source><translation>unkontrolliert</translation></message>
<message><source>unchecked point</source><translation>unkontrollierter Punkt</translation></message>
<message><source>unconfirmed</source><translation>unbestätigt</translation></message>
<message><source>uncontrolled</source><translation>unkontrolliert</translation></message>
<message><source>undetermined</source><translation>unbestimmt</translation></message>
<message><source>undetermined point</source><translation>unbestimmter Punkt</translation></message>
<message><source>unused</source><translation>nicht verwendet</translation></message>
<message><source>up to 100 ppm</source><translation>bis 100 ppm</translation></message>
<message><source>v is the measured minus the computed length. Sporrer's check finds it from the factors: f = φ² + ψ² − 1.</source><translation>v ist die gemessene minus die berechnete Länge. Sporrers Probe findet es aus den Faktoren: f = φ² + ψ² − 1.</translation></message>
<message><source>warning</source><translation>Warnung</translation></message>
<message><source>weighted control point</source><translation>gewichteter Festpunkt</translation></message>
<message><source>with unsaved edits</source><translation>mit ungespeicherten Änderungen</translation></message>
<message><source>without a backsight, only the distance between its ends is checked</source><translation>ohne Anschlussvisur ist nur der Abstand seiner Enden kontrolliert</translation></message>
<message><source>without a match</source><translation>ohne Zuordnung</translation></message>
<message><source>wrong antenna height: {fitting:.3f} at the target fits in place of {booked:.3f}, or the station's is off the other way</source><translation>falsche Antennenhöhe: Am Ziel passt {fitting:.3f} statt {booked:.3f}, oder die des Standpunkts ist umgekehrt falsch</translation></message>
<message><source>wrong target height: {fitting:.3f} fits in place of {booked:.3f}</source><translation>falsche Zielhöhe: {fitting:.3f} passt statt {booked:.3f}</translation></message>
<message><source>wrong target id: the value fits point {meant}</source><translation>falsche Zielnummer: Der Wert passt zum Punkt {meant}</translation></message>
<message><source>yards</source><translation>Yards</translation></message>
<message><source>yes</source><translation>ja</translation></message>
<message><source>{assumption} That can move points by up to {shift:mm}.</source><translation>{assumption} Das kann Punkte um bis zu {shift:mm} verschieben.</translation></message>
<message><source>{cause}. Choose another layer or file.</source><translation>{cause}. Wählen Sie einen anderen Layer oder eine andere Datei.</translation></message>
<message><source>{clauses:clauses}</source><translation>{clauses:clauses}</translation></message>
<message><source>{count:,} levelling loops close within {gap:mm}.</source><translation>{count:,} Nivellementsschleifen schliessen innerhalb von {gap:mm}.</translation></message>
<message><source>{count:,} observations are correlated with each other; the limit is {limit:,}.</source><translation>{count:,} Beobachtungen sind miteinander korreliert; die Grenze ist {limit:,}.</translation></message>
<message><source>{count:,} observations give no sd and take it from the instrument model.</source><translation>{count:,} Beobachtungen haben kein sd und erhalten es aus dem Instrumentenmodell.</translation></message>
<message><source>{count:,} of the {total:,} {what} do not fit. Check their unit, their sd and the vertices that they join.</source><translation>{count:,} der {total:,} {what} passen nicht. Prüfen Sie Einheit, Standardabweichung und die Stützpunkte, die sie verbinden.</translation></message>
<message><source>{count:,} of {total:,} matched points lie on their vertices more exactly than their own errors allow. The map was fitted to them before, so they cannot tell how good the rest of it is. Use the map as it was digitised, or other points.</source><translation>{count:,} von {total:,} zugeordneten Punkten liegen genauer auf ihren Stützpunkten, als ihre eigenen Fehler erlauben. Die Karte wurde schon auf sie eingepasst; sie sagen also nicht, wie gut der Rest ist. Verwenden Sie die Karte, wie sie digitalisiert wurde, oder andere Punkte.</translation></message>
<message><source>{count:,} points are drawn in a local frame, because no control places them. The adjustment does not use these coordinates.</source><translation>{count:,} Punkte sind in einem lokalen System gezeichnet, weil kein Festpunkt sie lagert. Die Ausgleichung verwendet diese Koordinaten nicht.</translation></message>
<message><source>{count:,} surveyed points give no sd and take {sd:mm}.</source><translation>{count:,} gemessene Punkte geben keine Standardabweichung an und erhalten {sd:mm}.</translation></message>
<message><source>{count:,} vertices lie in no sheet. Together they count as one more.</source><translation>{count:,} Stützpunkte liegen in keinem Blatt. Zusammen zählen sie als ein weiteres.</translation></message>
<message><source>{count:,} vertices match no determined point within {tolerance:mm}, so these parcels have no sd_area: {points}. Survey them, or raise the tolerance.</source><translation>{count:,} Stützpunkte treffen innerhalb von {tolerance:mm} keinen bestimmten Punkt, daher haben diese Parzellen kein sd_area: {points}. Messen Sie sie ein, oder erhöhen Sie die Toleranz.</translation></message>
<message><source>{count:,} vertices were added to edges on which a neighbour has one, so that no gap opens.</source><translation>{count:,} Stützpunkte wurden in Kanten eingefügt, auf denen ein Nachbar einen hat, damit keine Lücke entsteht.</translation></message>
<message><source>{count} of {total} conditions do not close. Check the observations that are in most of them: {rows}.</source><translation>{count} von {total} Bedingungen schliessen nicht. Prüfen Sie die Beobachtungen, die in den meisten davon stehen: {rows}.</translation></message>
<message><source>{file} cannot take several tables, because its path has an apostrophe. Give the output {name} a file of its own.</source><translation>{file} kann nicht mehrere Tabellen aufnehmen, weil der Pfad einen Apostroph enthält. Geben Sie der Ausgabe {name} eine eigene Datei.</translation></message>
<message><source>{file} declares an XML entity, which is refused for safety. Write its text out in place.</source><translation>{file} deklariert eine XML-Entität, was aus Sicherheitsgründen abgelehnt wird. Schreiben Sie ihren Text aus.</translation></message>
<message><source>{file} does not state its angle unit, and this one was assumed: {unit}. Check an angle, or add label 23.</source><translation>{file} nennt keine Winkeleinheit; angenommen wurde: {unit}. Prüfen Sie einen Winkel, oder ergänzen Sie Label 23.</translation></message>
<message><source>{file} does not state its angle unit. Its stored coordinates show it: {unit}.</source><translation>{file} nennt keine Winkeleinheit. Die gespeicherten Koordinaten zeigen sie: {unit}.</translation></message>
<message><source>{file} does not state its units, so metres and degrees, minutes and seconds were assumed. Check a distance and an angle.</source><translation>{file} nennt keine Einheiten; angenommen wurden Meter sowie Grad, Minuten und Sekunden. Prüfen Sie eine Distanz und einen Winkel.</translation></message>
<message><source>{file} does not state its units, so that of the CRS (else metres) was assumed, and north before east unless it says otherwise. Add .UNITS and .ORDER, or import the .snproj file.</source><translation>{file} nennt keine Einheiten; angenommen wurde die des KBS (sonst Meter) und, wo nichts anderes steht, Nord vor Ost. Ergänzen Sie .UNITS und .ORDER, oder importieren Sie die .snproj-Datei.</translation></message>
<message><source>{file} gives these points more than one set of coordinates; the last was taken: {points}.</source><translation>{file} gibt diesen Punkten mehrere Koordinaten; es gelten die letzten: {points}.</translation></message>
<message><source>{file} has GNSS vectors too. The controller's coordinates were taken; turn on 'GNSS vectors instead of coordinates' to adjust the vectors.</source><translation>{file} hat auch GNSS-Vektoren. Genommen wurden die Koordinaten des Feldrechners; schalten Sie 'GNSS-Vektoren statt Koordinaten' ein, um die Vektoren auszugleichen.</translation></message>
<message><source>{file} has heights above a geoid, or another datum. Write the solution in WGS84 with ellipsoidal heights, or as X/Y/Z.</source><translation>{file} hat Höhen über einem Geoid oder ein anderes Datum. Schreiben Sie die Lösung in WGS84 mit ellipsoidischen Höhen oder als X/Y/Z.</translation></message>
<message><source>{file} has no word 87, so target heights were taken from code blocks 2 (word 44) and 3 (word 42).</source><translation>{file} hat kein Wort 87; die Zielhöhen stammen darum aus den Codeblöcken 2 (Wort 44) und 3 (Wort 42).</translation></message>
<message><source>{file} has several sheets that could be {name}: {sheets}. Add the right one to the project, and choose that layer.</source><translation>{file} hat mehrere Blätter, die {name} sein könnten: {sheets}. Fügen Sie das richtige zum Projekt hinzu, und wählen Sie diesen Layer.</translation></message>
<message><source>{file} holds only some axes of {points}, which cannot be kept. The point is new; give it a role in the table.</source><translation>{file} hält nur einzelne Achsen von {points} fest, was sich nicht übernehmen lässt. Der Punkt ist neu; geben Sie ihm in der Tabelle eine Rolle.</translation></message>
<message><source>{file} holds the scale factor {factor}, which its measured distances lack. Turn on the reduction to the grid when you adjust, or estimate a scale.</source><translation>{file} enthält den Massstabsfaktor {factor}, der in den gemessenen Distanzen fehlt. Schalten Sie beim Ausgleichen die Reduktion in die Projektion ein, oder schätzen Sie einen Massstab.</translation></message>
<message><source>{file} includes itself, or its files nest too deep. Remove that .INCLUDE.</source><translation>{file} bindet sich selbst ein, oder die Dateien sind zu tief verschachtelt. Entfernen Sie dieses .INCLUDE.</translation></message>
<message><source>{file} is XML with the root &lt;{tag}&gt;, which is no survey format. The known ones are {formats}.</source><translation>{file} ist XML mit der Wurzel &lt;{tag}&gt;, also kein Vermessungsformat. Bekannt sind {formats}.</translation></message>
<message><source>{file} is in another foot than the CRS, so its coordinates change by 2 ppm of their size. Check the CRS and the unit of the job.</source><translation>{file} hat einen anderen Fuss als das KBS; die Koordinaten ändern sich darum um 2 ppm ihres Betrags. Prüfen Sie das KBS und die Einheit des Auftrags.</translation></message>
<message><source>{file} is no station or measurement file of DNA version 3. Export it from DynAdjust again.</source><translation>{file} ist keine Stations- oder Messdatei der DNA-Version 3. Exportieren Sie sie nochmals aus DynAdjust.</translation></message>
<message><source>{file} is the track of a moving receiver, not one point. Process each occupation by itself, in static mode.</source><translation>{file} ist die Spur eines bewegten Empfängers, kein einzelner Punkt. Werten Sie jede Aufstellung einzeln und statisch aus.</translation></message>
<message><source>{file} mixes reference frames: {frames}. They are not transformed, which can cost millimetres in vectors and metres in positions. Bring them into the frame of the CRS first.</source><translation>{file} mischt Bezugsrahmen: {frames}. Sie werden nicht transformiert, was bei Vektoren Millimeter und bei Positionen Meter kosten kann. Bringen Sie sie zuerst in den Rahmen des KBS.</translation></message>
<message><source>{file} names no station for some pointings. Assumed: {stations}, with an instrument height of 0 unless the file gives one. If the instrument was moved in between, split these rows by hand.</source><translation>{file} nennt für einige Zielungen keine Station. Angenommen: {stations}, mit der Instrumentenhöhe 0, wenn die Datei keine angibt. Wurde das Instrument dazwischen umgestellt, so trennen Sie diese Zeilen von Hand.</translation></message>
<message><source>{file} names the unit '{unit}', which is not known. Export the job in metres or feet, and in degrees or gon.</source><translation>{file} nennt die unbekannte Einheit '{unit}'. Exportieren Sie den Auftrag in Metern oder Fuss und in Grad oder Gon.</translation></message>
<message><source>{file} needs the file '{name}', which is not in its folder. Copy it there.</source><translation>{file} braucht die Datei '{name}', die nicht im selben Ordner liegt. Kopieren Sie sie dorthin.</translation></message>
<message><source>{file} nests its elements more than {depth} deep, so it is not a survey file.</source><translation>{file} verschachtelt seine Elemente tiefer als {depth} und ist darum keine Vermessungsdatei.</translation></message>
<message><source>{file} only says 'feet', and the international foot was taken. The US survey foot is 2 ppm longer, which moves large coordinates. Set a CRS in feet to choose.</source><translation>{file} nennt nur 'Fuss'; genommen wurde der internationale Fuss. Der US Survey Foot ist 2 ppm länger, was grosse Koordinaten verschiebt. Wählen Sie mit einem KBS in Fuss.</translation></message>
<message><source>{file} weighs position and height differently, which needs a CRS and a point with coordinates. The larger error was taken for both.</source><translation>{file} gewichtet Lage und Höhe verschieden; das braucht ein KBS und einen Punkt mit Koordinaten. Für beide gilt der grössere Fehler.</translation></message>
<message><source>{file} yields no point and no observation. Check that it was exported with its measurements.</source><translation>{file} ergibt keinen Punkt und keine Beobachtung. Prüfen Sie, ob die Datei mit ihren Messungen exportiert wurde.</translation></message>
<message><source>{file}, line {line}, &lt;{tag}&gt;: {cause}. Correct it.</source><translation>{file}, Zeile {line}, &lt;{tag}&gt;: {cause}. Korrigieren Sie das.</translation></message>
<message><source>{file}, line {line}: the XML is damaged ({cause}). Repair it.</source><translation>{file}, Zeile {line}: Das XML ist beschädigt ({cause}). Reparieren Sie es.</translation></message>
<message><source>{file}, line {line}: this is not valid JSON in UTF-8. Check its commas, quotation marks and brackets.</source><translation>{file}, Zeile {line}: Das ist kein gültiges JSON in UTF-8. Prüfen Sie Kommas, Anführungszeichen und Klammern.</translation></message>
<message><source>{file}: as in its local project, the zenith angles were corrected for curvature and refraction. Do not reduce them again.</source><translation>{file}: Wie im lokalen Projekt wurden die Zenitwinkel um Erdkrümmung und Refraktion korrigiert. Reduzieren Sie sie nicht nochmals.</translation></message>
<message><source>{file}: code blocks {code} were read as stations, with the name in word 42 and the instrument height in word 43.</source><translation>{file}: Codeblöcke {code} wurden als Stationen gelesen, mit dem Namen in Wort 42 und der Instrumentenhöhe in Wort 43.</translation></message>
<message><source>{file}: its mode record names an unknown unit. Use UN0, UN1 or UN2, and AU0 or AU1.</source><translation>{file}: Der Modus-Datensatz nennt eine unbekannte Einheit. Verwenden Sie UN0, UN1 oder UN2 und AU0 oder AU1.</translation></message>
<message><source>{file}: line {line} sights a point with its station's name, which was renamed {points}.</source><translation>{file}: Zeile {line} zielt einen Punkt mit dem Namen der Station an; er heisst nun {points}.</translation></message>
<message><source>{file}: no project gives the standard errors of some rows. Set the instrument's accuracy when you adjust, or import the .snproj file.</source><translation>{file}: Kein Projekt gibt die Standardabweichungen einiger Zeilen an. Setzen Sie beim Ausgleichen die Genauigkeit des Instruments, oder importieren Sie die .snproj-Datei.</translation></message>
<message><source>{file}: read with the options and instruments of the project {project}.</source><translation>{file}: gelesen mit den Optionen und Instrumenten des Projekts {project}.</translation></message>
<message><source>{file}: the circle was set anew on {points} in line {line}, which begins another set.</source><translation>{file}: In Zeile {line} wurde der Teilkreis auf {points} neu gesetzt; dort beginnt ein neuer Satz.</translation></message>
<message><source>{file}: the coordinates of these stations lie far from the points that they sight, so they are no control: {points}.</source><translation>{file}: Die Koordinaten dieser Standpunkte liegen weit von ihren Zielpunkten entfernt; sie sind daher keine Festpunkte: {points}.</translation></message>
<message><source>{file}: the coordinates only fit the angles with east and north exchanged, and were read that way.</source><translation>{file}: Die Koordinaten passen nur mit vertauschtem Ost und Nord zu den Winkeln und wurden so gelesen.</translation></message>
<message><source>{file}: the distances hold a correction of {ppm} ppm, more than weather gives. If that is the scale of the grid, do not reduce them again when you adjust.</source><translation>{file}: Die Distanzen enthalten eine Korrektur von {ppm} ppm, mehr als das Wetter ergibt. Ist das der Projektionsmassstab, so reduzieren Sie beim Ausgleichen nicht nochmals.</translation></message>
<message><source>{file}: the header does not end in the six digits that give the units. Download the job again.</source><translation>{file}: Die Kopfzeile endet nicht mit den sechs Ziffern der Einheiten. Lesen Sie den Auftrag nochmals aus.</translation></message>
<message><source>{file}: the header's angle unit 4 was read as {turn} to the full circle. Check a zenith angle.</source><translation>{file}: Die Winkeleinheit 4 der Kopfzeile wurde als {turn} auf den Vollkreis gelesen. Prüfen Sie einen Zenitwinkel.</translation></message>
<message><source>{file}: the measurements do not give the instrument's own coordinates for these points, which are not trusted: {points}. Look for an offset or a changed height that the file does not record.</source><translation>{file}: Die Messungen ergeben für diese Punkte nicht die Koordinaten des Instruments; sie gelten nicht als verlässlich: {points}. Suchen Sie nach einem Exzentrum oder einer geänderten Höhe, die in der Datei fehlen.</translation></message>
<message><source>{file}: the mode record has an EDM offset of {offset}, which was not applied to the distances. Check a known distance.</source><translation>{file}: Der Modus-Datensatz hat einen EDM-Offset von {offset}, der an den Distanzen nicht angebracht wurde. Prüfen Sie eine bekannte Distanz.</translation></message>
<message><source>{file}: the table was found on the sheet '{sheet}'.</source><translation>{file}: Die Tabelle wurde auf dem Blatt '{sheet}' gefunden.</translation></message>
<message><source>{file}: these code blocks were taken for descriptions, which change no measurement: {codes}.</source><translation>{file}: Diese Codeblöcke gelten als Beschreibungen, die keine Messung ändern: {codes}.</translation></message>
<message><source>{file}: these pointings disagree with the others to their target; see the column flag: {sights}.</source><translation>{file}: Diese Zielungen widersprechen den anderen zum selben Ziel; siehe die Spalte flag: {sights}.</translation></message>
<message><source>{file}: these points are not trusted, because {cause}: {points}. Check their rows, then set the column trusted to true.</source><translation>{file}: Diese Punkte gelten nicht als verlässlich ({cause}): {points}. Prüfen Sie ihre Zeilen, und setzen Sie dann die Spalte trusted auf wahr.</translation></message>
<message><source>{file}: these records were not understood and are left out ({records:count}): {records}. Check whether they change a measurement.</source><translation>{file}: Diese Datensätze wurden nicht verstanden und weggelassen ({records:count}): {records}. Prüfen Sie, ob sie eine Messung ändern.</translation></message>
<message><source>{file}: these stations or backsights have the very coordinates of an earlier point, and were taken for it: {pairs}.</source><translation>{file}: Diese Stationen oder Anschlüsse haben genau die Koordinaten eines früheren Punkts und gelten als dieser: {pairs}.</translation></message>
<message><source>{file}: these stations were set up without coordinates, so their 0, 0 is no control: {points}.</source><translation>{file}: Diese Stationen wurden ohne Koordinaten aufgestellt; ihr 0, 0 ist kein Festpunkt: {points}.</translation></message>
<message><source>{file}: turning points that only share their number with another point were renamed: {points}.</source><translation>{file}: Wechselpunkte, die mit einem anderen Punkt nur die Nummer teilen, wurden umbenannt: {points}.</translation></message>
<message><source>{file}: what was deleted or overwritten in the field is left out: {deleted}.</source><translation>{file}: Was im Feld gelöscht oder überschrieben wurde, ist weggelassen: {deleted}.</translation></message>
<message><source>{file}: {cause}.</source><translation>{file}: {cause}.</translation></message>
<message><source>{file}: {count:,} epochs give the point {points}. RTKLIB's standard deviations are usually too small; estimate variance components.</source><translation>{file}: {count:,} Epochen ergeben den Punkt {points}. Die Standardabweichungen von RTKLIB sind meist zu klein; schätzen Sie Varianzkomponenten.</translation></message>
<message><source>{file}: {count:,} points differ from the instrument's own coordinates by at most {gap:mm}.</source><translation>{file}: {count:,} Punkte weichen höchstens {gap:mm} von den Koordinaten des Instruments ab.</translation></message>
<message><source>{gap:mm} from the instrument's own result</source><translation>{gap:mm} neben dem Ergebnis des Instruments</translation></message>
<message><source>{header} as {meaning}</source><translation>{header} als {meaning}</translation></message>
<message><source>{missed} of {count} points lie off the sheet. Change the scale or the area to show.</source><translation>{missed} von {count} Punkten liegen ausserhalb des Blatts. Ändern Sie den Massstab oder den Ausschnitt.</translation></message>
<message><source>{name} (line {line})</source><translation>{name} (Zeile {line})</translation></message>
<message><source>{name} ({at})</source><translation>{name} ({at})</translation></message>
<message><source>{name} cannot be edited. Export it to a GeoPackage, and choose that in the job.</source><translation>{name} kann nicht bearbeitet werden. Exportieren Sie den Layer in ein GeoPackage und wählen Sie dieses im Auftrag.</translation></message>
<message><source>{name} cannot be read as {encoding}: {cause}. Correct the encoding.</source><translation>{name} kann nicht als {encoding} gelesen werden: {cause}. Korrigieren Sie die Kodierung.</translation></message>
<message><source>{name} distorts lengths here by the factor {factor:.3f}, so scale, residuals and errors are not those on the ground. Use a surveying CRS.</source><translation>{name} verzerrt Längen hier um den Faktor {factor:.3f}; Massstab, Restklaffen und Fehler sind daher nicht die im Gelände. Verwenden Sie ein Vermessungs-KBS.</translation></message>
<message><source>{name} distorts lengths here by up to the factor {factor:.3f}. The ellipses are drawn so too; their fields hold the sizes on the ground.</source><translation>{name} verzerrt Längen hier um bis zu den Faktor {factor:.3f}. Die Ellipsen sind ebenso gezeichnet; ihre Felder enthalten die Grössen im Gelände.</translation></message>
<message><source>{name} has changed since, so this cannot be undone. Its {column} was '{value}'.</source><translation>{name} wurde seither geändert, daher lässt sich dies nicht rückgängig machen. {column} war '{value}'.</translation></message>
<message><source>{name} has format version {version}, which is newer than this plugin reads ({known}). Update the plugin.</source><translation>{name} hat die Formatversion {version}; sie ist neuer, als dieses Plugin liest ({known}). Aktualisieren Sie das Plugin.</translation></message>
<message><source>{name} has more than {limit:,} lines, which is the limit. Split it.</source><translation>{name} hat mehr als die zulässigen {limit:,} Zeilen. Teilen Sie die Datei auf.</translation></message>
<message><source>{name} has more than {limit:,} rows, which is the limit. Split it.</source><translation>{name} hat mehr als die zulässigen {limit:,} Datensätze. Teilen Sie den Layer auf.</translation></message>
<message><source>{name} has no column for {column}. Mend the row by hand.</source><translation>{name} hat keine Spalte für {column}. Berichtigen Sie die Zeile von Hand.</translation></message>
<message><source>{name} has no d_east and d_north to draw shifts from. Give adjusted points, or turn the shifts off.</source><translation>{name} hat kein d_east und d_north, um Verschiebungen zu zeichnen. Geben Sie ausgeglichene Punkte an oder schalten Sie die Verschiebungen aus.</translation></message>
<message><source>{name} has no geometry to move. Make a layer of it first, with 'Create points layer from table'.</source><translation>{name} hat keine Geometrie zum Verschieben. Erzeugen Sie zuerst mit 'Punktlayer aus Tabelle erzeugen' einen Layer daraus.</translation></message>
<message><source>{name} has no label with the id {ids}, so the sheet leaves that out. Give a label that id in the template.</source><translation>{name} hat keine Beschriftung mit der Kennung {ids}; das Blatt lässt dies daher weg. Geben Sie in der Vorlage einer Beschriftung diese Kennung.</translation></message>
<message><source>{name} has no lines. Choose a layer of lines that are drawn on the map.</source><translation>{name} hat keine Linien. Wählen Sie einen Layer mit Linien, die auf der Karte gezeichnet sind.</translation></message>
<message><source>{name} has no points. Choose a layer of points that are drawn on the map.</source><translation>{name} hat keine Punkte. Wählen Sie einen Layer mit Punkten, die auf der Karte gezeichnet sind.</translation></message>
<message><source>{name} has no shares of a tolerance. Give a tolerance, or the result of 'Check tolerances'.</source><translation>{name} enthält keine Anteile an einer Toleranz. Geben Sie eine Toleranz an oder das Ergebnis von 'Toleranzen prüfen'.</translation></message>
<message><source>{name} has no values in {fields}. Give a result layer of this plugin.</source><translation>{name} hat keine Werte in {fields}. Geben Sie einen Ergebnislayer dieses Plugins an.</translation></message>
<message><source>{name} has the value {value:g} within the network, which is no height of the geoid in metres. Choose a geoid model, not a terrain model.</source><translation>{name} hat im Netz den Wert {value:g}, was keine Geoidhöhe in Metern ist. Wählen Sie ein Geoidmodell, kein Geländemodell.</translation></message>
<message><source>{name} has unsaved edits, and is read from its file. Save them first.</source><translation>{name} hat ungespeicherte Änderungen und wird aus der Datei gelesen. Speichern Sie zuerst.</translation></message>
<message><source>{name} has unsaved edits, which a command would not see. Save them first.</source><translation>{name} hat ungespeicherte Änderungen, die ein Befehl nicht sähe. Speichern Sie sie zuerst.</translation></message>
<message><source>{name} holds no polygon. Choose a layer of polygons.</source><translation>{name} enthält kein Polygon. Wählen Sie einen Polygonlayer.</translation></message>
<message><source>{name} holds no polygon. Choose the layer of parcels.</source><translation>{name} enthält kein Polygon. Wählen Sie den Parzellenlayer.</translation></message>
<message><source>{name} is '{value}', but may only hold {choices}</source><translation>{name} ist '{value}', darf aber nur {choices} enthalten</translation></message>
<message><source>{name} is a table without geometry. Write the results to a GeoPackage, or use 'Create points layer from table'.</source><translation>{name} ist eine Tabelle ohne Geometrie. Schreiben Sie die Ergebnisse in ein GeoPackage oder verwenden Sie 'Punktlayer aus Tabelle erzeugen'.</translation></message>
<message><source>{name} is a temporary layer, which a command cannot read. Save the project first.</source><translation>{name} ist ein temporärer Layer, den ein Befehl nicht lesen kann. Speichern Sie zuerst das Projekt.</translation></message>
<message><source>{name} is damaged near byte {byte}: it is not valid {encoding}. Save it again.</source><translation>{name} ist bei Byte {byte} beschädigt: kein gültiges {encoding}. Speichern Sie die Datei neu.</translation></message>
<message><source>{name} is damaged, or not a saved transformation ({reason}). Make it again with 'Fit Helmert transformation'.</source><translation>{name} ist beschädigt oder keine gespeicherte Transformation ({reason}). Erzeugen Sie die Datei mit einer Helmert-Einpassung neu.</translation></message>
<message><source>{name} is in {own}, but the parameters are for geocentric X, Y and Z. Enter them again with a source and a target CRS.</source><translation>{name} ist in {own}, die Parameter gelten aber für geozentrisches X, Y und Z. Geben Sie sie mit Quell- und Ziel-KBS neu ein.</translation></message>
<message><source>{name} is in {own}, but the transformation starts from {start}. Reproject the layer, or assign its right CRS.</source><translation>{name} ist in {own}, die Transformation geht aber von {start} aus. Projizieren Sie den Layer um, oder weisen Sie ihm sein richtiges KBS zu.</translation></message>
<message><source>{name} is large and has no spatial index. 'Create spatial index' makes it draw faster.</source><translation>{name} ist gross und hat keinen räumlichen Index. Mit 'Räumlichen Index erzeugen' wird schneller gezeichnet.</translation></message>
<message><source>{name} is larger than the limit of {limit:,} MB. Split it.</source><translation>{name} überschreitet die Grenze von {limit:,} MB. Teilen Sie die Datei auf.</translation></message>
<message><source>{name} is neither a PDF nor a PNG file. End its name in .pdf or .png.</source><translation>{name} ist weder eine PDF- noch eine PNG-Datei. Lassen Sie den Namen auf .pdf oder .png enden.</translation></message>
<message><source>{name} is no layout template with a map in it. Add a map in the layout designer, and save it as a template.</source><translation>{name} ist keine Layoutvorlage mit einer Karte. Fügen Sie im Layout eine Karte ein und speichern Sie es als Vorlage.</translation></message>
<message><source>{name} is not UTF-8 and was read as Windows-1252. If accented letters look wrong, set the encoding.</source><translation>{name} ist nicht UTF-8 und wurde als Windows-1252 gelesen. Wenn Umlaute falsch aussehen, geben Sie die Kodierung an.</translation></message>
<message><source>{name} is not a projected CRS. Choose a projected one.</source><translation>{name} ist kein projiziertes KBS. Wählen Sie ein projiziertes.</translation></message>
<message><source>{name} is not a text file. Save it as CSV or as the instrument's text format.</source><translation>{name} ist keine Textdatei. Speichern Sie sie als CSV oder im Textformat des Instruments.</translation></message>
<message><source>{name} is not conformal: it distorts angles, so observations cannot be reduced to it. Use a surveying CRS such as UTM or the national grid.</source><translation>{name} ist nicht winkeltreu, daher lassen sich Beobachtungen nicht darauf reduzieren. Verwenden Sie ein Vermessungs-KBS wie UTM oder die Landesprojektion.</translation></message>
<message><source>{name} is temporary and could not be stored in {path}: {cause} Use 'Make Permanent', and save again.</source><translation>{name} ist temporär und konnte nicht in {path} gespeichert werden: {cause} Verwenden Sie 'Permanent machen' und speichern Sie erneut.</translation></message>
<message><source>{name} lacks the field {fields}. Give a result layer of this plugin of the right kind.</source><translation>{name} fehlt das Feld {fields}. Geben Sie einen passenden Ergebnislayer dieses Plugins an.</translation></message>
<message><source>{name} misses by {gap:mm}, and {limit:mm} is allowed. Compare its values with their source. {hints:sentences}</source><translation>{name} verfehlt den Abschluss um {gap:mm}, zulässig sind {limit:mm}. Vergleichen Sie die Werte mit ihrer Quelle. {hints:sentences}</translation></message>
<message><source>{name}, row {row}: a vertex has no coordinates. Repair the geometry.</source><translation>{name}, Zeile {row}: Ein Stützpunkt hat keine Koordinaten. Reparieren Sie die Geometrie.</translation></message>
<message><source>{name}: '{text}' is not {count} number(s). Separate them by spaces, and leave out the units.</source><translation>{name}: '{text}' sind nicht {count} Zahl(en). Trennen Sie sie durch Leerzeichen, und lassen Sie die Einheiten weg.</translation></message>
<message><source>{name}: the distances are typically {ratio:.3f} times those in the map. Check the unit of observed lengths.</source><translation>{name}: Die Distanzen sind typisch {ratio:.3f}-mal so lang wie in der Karte. Prüfen Sie die Einheit der gemessenen Längen.</translation></message>
<message><source>{name}: these are not clearly on one vertex, within {snap:mm}, and are not used: {names}. Snap them to the map.</source><translation>{name}: Diese liegen nicht eindeutig, innert {snap:mm}, auf einem Stützpunkt und werden nicht verwendet: {names}. Fangen Sie sie auf der Karte.</translation></message>
<message><source>{name}: within their plans, the bearings are typically {degrees:.0f}° off the map. Check the angle unit and the column plan.</source><translation>{name}: Innerhalb ihrer Pläne weichen die Richtungen typisch um {degrees:.0f}° von der Karte ab. Prüfen Sie die Winkeleinheit und die Spalte plan.</translation></message>
<message><source>{path} cannot be read: {cause}.</source><translation>{path} kann nicht gelesen werden: {cause}.</translation></message>
<message><source>{path} cannot be written as a GeoTIFF. Choose another file that ends in .tif.</source><translation>{path} kann nicht als GeoTIFF geschrieben werden. Wählen Sie eine andere Datei mit der Endung .tif.</translation></message>
<message><source>{path} cannot be written. Close it in other programs, choose another place, or lower the resolution.</source><translation>{path} kann nicht geschrieben werden. Schliessen Sie die Datei in anderen Programmen, wählen Sie einen anderen Ort oder senken Sie die Auflösung.</translation></message>
<message><source>{path} cannot be written: {cause}. Choose another place.</source><translation>{path} lässt sich nicht schreiben: {cause}. Wählen Sie einen anderen Ort.</translation></message>
<message><source>{path} is not a file. Check the path.</source><translation>{path} ist keine Datei. Prüfen Sie den Pfad.</translation></message>
<message><source>{points} moved by {size:mm}. Do not use its earlier coordinates.</source><translation>{points} hat sich um {size:mm} verschoben. Verwenden Sie seine früheren Koordinaten nicht.</translation></message>
<message><source>{point} has the id of a vertex that all other evidence puts {gap:mm} away, so it was left out. Check the id, or force the match.</source><translation>{point} hat die Id eines Stützpunkts, den alle übrigen Daten {gap:mm} entfernt legen, und wurde daher weggelassen. Prüfen Sie die Id oder erzwingen Sie die Zuordnung.</translation></message>
<message><source>{point} was forced onto a vertex that all other evidence puts {gap:mm} away. Check that match.</source><translation>{point} wurde auf einen Stützpunkt gezwungen, den alle übrigen Daten {gap:mm} entfernt legen. Prüfen Sie diese Zuordnung.</translation></message>
<message><source>{rows:count} of {count} pairs do not fit, which is too many to be sure of the rest. Check whether a layer mixes two coordinate systems or two surveys.</source><translation>{rows:count} von {count} Paaren passen nicht; das sind zu viele, um des Rests sicher zu sein. Prüfen Sie, ob ein Layer zwei Koordinatensysteme oder zwei Aufnahmen mischt.</translation></message>
<message><source>{rows} may be wrong</source><translation>{rows} könnte falsch sein</translation></message>
<message><source>{row} was left out: {size} (w = {w:.1f}). Check it against its source.</source><translation>{row} wurde weggelassen: {size} (w = {w:.1f}). Prüfen Sie es an seiner Quelle.</translation></message>
<message><source>{row} was left out: {size} (w = {w:.1f}). Only the drawing speaks against it, so it may be {points} that is wrong. Check the source, or survey the vertex.</source><translation>{row} wurde weggelassen: {size} (w = {w:.1f}). Nur die Zeichnung spricht dagegen, also kann auch {points} falsch sein. Prüfen Sie die Quelle oder messen Sie den Stützpunkt.</translation></message>
<message><source>{row} was left out: {size} (w = {w:.1f}). The error may as well lie in {others}. Check them against their sources.</source><translation>{row} wurde weggelassen: {size} (w = {w:.1f}). Der Fehler kann ebenso gut in {others} liegen. Prüfen Sie sie an ihren Quellen.</translation></message>
<message><source>{second} lies only {gap:mm} from {first}. If they are one mark, enter {first} as same_as of {second}; the observations then check each other.</source><translation>{second} liegt nur {gap:mm} neben {first}. Ist es dasselbe Zeichen, tragen Sie bei {second} unter same_as {first} ein; dann kontrollieren sich die Beobachtungen gegenseitig.</translation></message>
<message><source>{size:.1f} arc seconds</source><translation>{size:.1f} Bogensekunden</translation></message>
<message><source>{size:.1f} mgon</source><translation>{size:.1f} mgon</translation></message>
<message><source>{size:.2f} m²</source><translation>{size:.2f} m²</translation></message>
<message><source>{size:mm}</source><translation>{size:mm}</translation></message>
<message><source>{survey}: {said}</source><translation>{survey}: {said}</translation></message>
<message><source>{table} and {checks} have no pair with the coordinates to compare, other than the layer's own control. Check that both have positions, or heights if you judge those.</source><translation>{table} und {checks} haben ausser den eigenen Festpunkten des Layers kein Paar mit den zu vergleichenden Koordinaten. Prüfen Sie, ob beide eine Lage haben, oder Höhen, wenn Sie diese beurteilen.</translation></message>
<message><source>{table} and {checks} share no id. Choose the id fields, or match by place.</source><translation>{table} und {checks} haben keine gemeinsame Nummer. Wählen Sie die Nummernfelder, oder ordnen Sie nach Lage zu.</translation></message>
<message><source>{table} cannot be transformed from {source} to {target}. Check its CRS.</source><translation>{table} kann nicht von {source} nach {target} transformiert werden. Prüfen Sie das KBS.</translation></message>
<message><source>{table} claims to be in degrees but is not, and was read as {crs}.</source><translation>{table} soll in Grad sein, ist es aber nicht, und wurde als {crs} gelesen.</translation></message>
<message><source>{table} gives standard deviations but no roles, so its points are new and their errors are not used. To use them as control, add a column role with the value weighted.</source><translation>{table} enthält Standardabweichungen, aber keine Rollen, daher sind die Punkte neu und ihre Fehler bleiben unbenutzt. Sollen sie als Anschluss dienen, so ergänzen Sie eine Spalte role mit dem Wert weighted.</translation></message>
<message><source>{table} has more than one column for {meaning}: {headers}. Rename or remove one.</source><translation>{table} hat mehrere Spalten für {meaning}: {headers}. Benennen Sie eine um, oder entfernen Sie sie.</translation></message>
<message><source>{table} has no column 'controlled', so it is not known whether anything checks its rows.</source><translation>{table} hat keine Spalte 'controlled'; ob seine Zeilen kontrolliert sind, ist daher unbekannt.</translation></message>
<message><source>{table} has no column for the {height}, so it was taken as 0. If it is among {headers}, name that one {meaning}.</source><translation>{table} hat keine Spalte für die {height}, daher gilt 0. Steht sie in einer der Spalten {headers}, so nennen Sie diese {meaning}.</translation></message>
<message><source>{table} has no column for the {height}, so it was taken as 0. If there was one, add {meaning}.</source><translation>{table} hat keine Spalte für die {height}, daher gilt 0. Gab es eine solche Höhe, so ergänzen Sie {meaning}.</translation></message>
<message><source>{table} has no column for {missing}. Its columns are: {headers}. Rename one, or choose it under the advanced parameters.</source><translation>{table} hat keine Spalte für {missing}. Vorhanden sind: {headers}. Benennen Sie eine um, oder wählen Sie sie in den erweiterten Parametern.</translation></message>
<message><source>{table} has no column for {missing}. Its columns are: {headers}. Rename one.</source><translation>{table} hat keine Spalte für {missing}. Vorhanden sind: {headers}. Benennen Sie eine um.</translation></message>
<message><source>{table} has no field '{name}'. Choose one of: {headers}.</source><translation>{table} hat kein Feld '{name}'. Wählen Sie eines von diesen: {headers}.</translation></message>
<message><source>{table} has no line of column names, and nothing shows whether {first} or {second} is east. Add a line such as id,north,east,height, choose the east and north fields, or set the CRS.</source><translation>{table} hat keine Zeile mit Spaltennamen, und nichts zeigt, ob {first} oder {second} Ost ist. Fügen Sie eine Zeile wie id,north,east,height ein, wählen Sie die Felder für Ost und Nord, oder geben Sie das KBS an.</translation></message>
<message><source>{table} has no line of column names. Add one, such as id,east,north or type,station,target,value, or choose the fields under the advanced parameters.</source><translation>{table} hat keine Zeile mit Spaltennamen. Fügen Sie eine ein, etwa id,east,north oder type,station,target,value, oder wählen Sie die Felder in den erweiterten Parametern.</translation></message>
<message><source>{table} has no observation with these ids, so they exclude nothing: {names}. Check their spelling.</source><translation>{table} hat keine Beobachtung mit diesen Nummern, daher schliessen sie nichts aus: {names}. Prüfen Sie die Schreibweise.</translation></message>
<message><source>{table} has no rows. Give one for each course.</source><translation>{table} hat keine Zeilen. Geben Sie eine je Seite an.</translation></message>
<message><source>{table} has these ids more than once, at different places: {points}. Rename them, or match by place.</source><translation>{table} hat diese Nummern mehrfach, an verschiedenen Orten: {points}. Benennen Sie sie um, oder ordnen Sie nach Lage zu.</translation></message>
<message><source>{table} holds no point with coordinates. Choose the points of an adjustment.</source><translation>{table} enthält keinen Punkt mit Koordinaten. Wählen Sie die Punkte einer Ausgleichung.</translation></message>
<message><source>{table} is not used, as no observation names an instrument. Add the column instrument to the observations.</source><translation>{table} wird nicht verwendet, da keine Beobachtung ein Instrument nennt. Ergänzen Sie bei den Beobachtungen die Spalte instrument.</translation></message>
<message><source>{table} was transformed from {source} to {target}.</source><translation>{table} wurde von {source} nach {target} transformiert.</translation></message>
<message><source>{table} was transformed from {source} to {target}. Between different datums that can be off by decimetres or more; check the transformation that QGIS uses.</source><translation>{table} wurde von {source} nach {target} transformiert. Zwischen verschiedenen Datumsdefinitionen kann das um Dezimeter oder mehr abweichen; prüfen Sie die Transformation, die QGIS verwendet.</translation></message>
<message><source>{table}, line {line}: a quotation mark is not closed. Close or remove it.</source><translation>{table}, Zeile {line}: Ein Anführungszeichen ist nicht geschlossen. Schliessen oder entfernen Sie es.</translation></message>
<message><source>{table}, line {line}: it has {count} cells, the header {width}. Put quotation marks around cells that hold the separator, such as numbers with a decimal comma.</source><translation>{table}, Zeile {line}: Sie hat {count} Zellen, die Kopfzeile {width}. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen, etwa Zahlen mit Dezimalkomma.</translation></message>
<message><source>{table}, line {line}: {cause}. Look for a quotation mark that is not closed.</source><translation>{table}, Zeile {line}: {cause}. Suchen Sie ein Anführungszeichen, das nicht geschlossen ist.</translation></message>
<message><source>{table}, row {row}: it cannot be transformed to the CRS of the other inputs. Check its CRS.</source><translation>{table}, Datensatz {row}: Er kann nicht in das KBS der anderen Eingaben transformiert werden. Prüfen Sie das KBS.</translation></message>
<message><source>{table}, row {row}: it has several points in one feature. Split it with 'Multipart to singleparts'.</source><translation>{table}, Datensatz {row}: Das Objekt enthält mehrere Punkte. Zerlegen Sie es mit 'Mehr- zu einteilig'.</translation></message>
<message><source>{table}, {at}{label}: {cause}.</source><translation>{table}, {at}{label}: {cause}.</translation></message>
<message><source>{table}: '{header}' was read as the horizontal distance. If it is not, rename it to slope_distance.</source><translation>{table}: '{header}' wurde als Horizontaldistanz gelesen. Trifft das nicht zu, so nennen Sie die Spalte slope_distance.</translation></message>
<message><source>{table}: '{header}' was read as the length of the levelled section, not as a measurement. Rename it to length, or else to horizontal_distance.</source><translation>{table}: '{header}' wurde als Länge der Nivellementsstrecke gelesen, nicht als Messung. Nennen Sie die Spalte length, oder andernfalls horizontal_distance.</translation></message>
<message><source>{table}: all sections are shorter than 10 m. If {header} is in kilometres, rename it to length_km.</source><translation>{table}: Alle Strecken sind kürzer als 10 m. Ist {header} in Kilometern, so nennen Sie die Spalte length_km.</translation></message>
<message><source>{table}: covariances are read in the square of the unit of length, which gives a typical sd of {typical:mm}. If they are in mm², end their headers with (mm2).</source><translation>{table}: Kovarianzen werden im Quadrat der Längeneinheit gelesen, was ein typisches sd von {typical:mm} ergibt. Sind sie in mm², beenden Sie ihre Spaltennamen mit (mm2).</translation></message>
<message><source>{table}: ids that differ only by leading zeros were matched: {readings}.</source><translation>{table}: Nummern, die sich nur durch führende Nullen unterscheiden, wurden zugeordnet: {readings}.</translation></message>
<message><source>{table}: in these lines a decimal comma may have split the value in two: {lines}. Write a decimal point.</source><translation>{table}: In diesen Zeilen hat vielleicht ein Dezimalkomma den Wert geteilt: {lines}. Schreiben Sie einen Dezimalpunkt.</translation></message>
<message><source>{table}: no point has a position, and these columns of numbers are not used: {headers}. If they are coordinates, name them east and north, or choose them under the advanced parameters.</source><translation>{table}: Kein Punkt hat eine Lage, und diese Zahlenspalten werden nicht verwendet: {headers}. Sind es Koordinaten, so nennen Sie sie east und north, oder wählen Sie sie in den erweiterten Parametern.</translation></message>
<message><source>{table}: one sd column cannot serve several measurements. Name them sd_direction, sd_distance and so on.</source><translation>{table}: Eine Spalte sd kann nicht für mehrere Messgrössen gelten. Nennen Sie die Spalten sd_direction, sd_distance und so weiter.</translation></message>
<message><source>{table}: only one of h_station and h_target stands beside these rows, so their values were taken from mark to mark: {at}. Fill in both, or neither.</source><translation>{table}: Bei diesen Beobachtungen steht nur eine der Höhen h_station und h_target, daher gelten ihre Werte von Punkt zu Punkt: {at}. Tragen Sie beide ein oder keine.</translation></message>
<message><source>{table}: read {header} as the length of levelled sections.</source><translation>{table}: {header} wurde als Länge der Nivellementsstrecken gelesen.</translation></message>
<message><source>{table}: read {readings}.</source><translation>{table}: gelesen wurde {readings}.</translation></message>
<message><source>{table}: standard deviations are read in mm, and the largest is {largest:g}. If they are in metres, multiply them by 1000.</source><translation>{table}: Standardabweichungen werden in mm gelesen, und die grösste ist {largest:g}. Sind sie in Metern, so multiplizieren Sie sie mit 1000.</translation></message>
<message><source>{table}: the column '{header}' would be read in {unit}. Set the unit or the CRS to match, or convert the column.</source><translation>{table}: Die Spalte '{header}' würde in {unit} gelesen. Passen Sie die Einheit oder das KBS an, oder rechnen Sie die Spalte um.</translation></message>
<message><source>{table}: the columns X and Y are ambiguous, as X is east in a GIS but north in many surveys. Rename them to east and north, choose the east and north fields, or set the CRS.</source><translation>{table}: Die Spalten X und Y sind mehrdeutig, denn X ist im GIS Ost, in der Vermessung aber oft Nord. Nennen Sie sie east und north, wählen Sie die Felder für Ost und Nord, oder geben Sie das KBS an.</translation></message>
<message><source>{table}: the columns X and Y do not match the geometry, which was used.</source><translation>{table}: Die Spalten X und Y passen nicht zur Geometrie; verwendet wurde die Geometrie.</translation></message>
<message><source>{table}: the coordinates lie outside the area of the CRS. Check the CRS.</source><translation>{table}: Die Koordinaten liegen ausserhalb des Gebiets des KBS. Prüfen Sie das KBS.</translation></message>
<message><source>{table}: the coordinates lie outside the area of the CRS. East and north seem swapped.</source><translation>{table}: Die Koordinaten liegen ausserhalb des Gebiets des KBS. Ost und Nord scheinen vertauscht.</translation></message>
<message><source>{table}: the geometry differs from the coordinate columns, which were used ({at}).</source><translation>{table}: Die Geometrie weicht von den Koordinatenspalten ab; verwendet wurden die Spalten ({at}).</translation></message>
<message><source>{table}: the instrument and target heights beside these rows were applied, which changes them by up to {largest:mm}: {at}. If the values already run from mark to mark, empty h_station and h_target there.</source><translation>{table}: Die Instrumenten- und Zielhöhen dieser Beobachtungen wurden angebracht, was sie um bis zu {largest:mm} ändert: {at}. Gelten die Werte schon von Punkt zu Punkt, so leeren Sie dort h_station und h_target.</translation></message>
<message><source>{table}: the instrument height of a set-up's first pointing also serves for {at}.</source><translation>{table}: Die Instrumentenhöhe der ersten Zielung einer Aufstellung gilt auch für die weiteren ({at}).</translation></message>
<message><source>{table}: the repeated coordinates of {points} differ by more than their errors allow ({at}). Delete the wrong shot, or give larger errors.</source><translation>{table}: Die wiederholten Koordinaten von {points} weichen stärker voneinander ab, als ihre Fehler erlauben ({at}). Löschen Sie die falsche Messung, oder geben Sie grössere Fehler an.</translation></message>
<message><source>{table}: the run that made it did not adjust the heights of these points, so those are no control: {points}.</source><translation>{table}: Die Berechnung, aus der die Tabelle stammt, hat die Höhen dieser Punkte nicht ausgeglichen, daher dienen sie nicht als Anschluss: {points}.</translation></message>
<message><source>{table}: the run that made it did not adjust the positions of these points, so those are no control: {points}.</source><translation>{table}: Die Berechnung, aus der die Tabelle stammt, hat die Lage dieser Punkte nicht ausgeglichen, daher dient sie nicht als Anschluss: {points}.</translation></message>
<message><source>{table}: the run that made it failed its tests, so these control points may be wrong: {points}. Mend that run first.</source><translation>{table}: Die Berechnung, aus der die Tabelle stammt, hat ihre Tests nicht bestanden, daher können diese Festpunkte falsch sein: {points}. Bereinigen Sie zuerst jene Berechnung.</translation></message>
<message><source>{table}: the survey measures heights, but no point has one, and these columns of numbers are not used: {headers}. If one holds the heights, name it height, or choose it under the advanced parameters.</source><translation>{table}: Die Messung bestimmt Höhen, aber kein Punkt hat eine, und diese Zahlenspalten werden nicht verwendet: {headers}. Enthält eine die Höhen, so nennen Sie sie height, oder wählen Sie sie in den erweiterten Parametern.</translation></message>
<message><source>{table}: the totals at its end were skipped ({at}).</source><translation>{table}: Die Summen am Ende wurden übergangen ({at}).</translation></message>
<message><source>{table}: the two faces show a collimation error of {mgon:.1f} mgon ({seconds:.1f}″). It was taken off.</source><translation>{table}: Die beiden Lagen zeigen einen Zielachsfehler von {mgon:.1f} mgon ({seconds:.1f}″). Er wurde abgezogen.</translation></message>
<message><source>{table}: the two faces show an index error of {mgon:.1f} mgon ({seconds:.1f}″). It was taken off.</source><translation>{table}: Die beiden Lagen zeigen einen Indexfehler von {mgon:.1f} mgon ({seconds:.1f}″). Er wurde abgezogen.</translation></message>
<message><source>{table}: the {height} is empty, and was taken as 0, in {at}. Fill it in, with 0 if that is meant.</source><translation>{table}, {at}: Die {height} ist leer, daher gilt 0. Tragen Sie sie ein, auch wenn 0 gemeint ist.</translation></message>
<message><source>{table}: these are not trusted, so they cannot pass: {points}. Mend the run that made them.</source><translation>{table}: Diese sind nicht vertrauenswürdig und können nicht bestehen: {points}. Korrigieren Sie den Lauf, aus dem sie stammen.</translation></message>
<message><source>{table}: these columns are not used: {headers}. The known ones are {known}.</source><translation>{table}: Diese Spalten werden nicht verwendet: {headers}. Bekannt sind {known}.</translation></message>
<message><source>{table}: these columns hold numbers, but are not used: {headers}. If one is a measurement, name it for its type, such as distance or sd_distance.</source><translation>{table}: Diese Spalten enthalten Zahlen, werden aber nicht verwendet: {headers}. Ist eine davon eine Messung, so benennen Sie sie nach ihrem Typ, etwa distance oder sd_distance.</translation></message>
<message><source>{table}: these directions belong to face-two zenith angles, but were taken as they stand: {at}. If they are face-two readings too, take half a turn off.</source><translation>{table}: Diese Richtungen gehören zu Zenitwinkeln der zweiten Lage, wurden aber unverändert übernommen: {at}. Stammen sie auch aus der zweiten Lage, so ziehen Sie einen Halbkreis ab.</translation></message>
<message><source>{table}: these directions name a reference point to which the station has no direction, so it does not orient them: {at}. If the values are angles from it, set their type to angle.</source><translation>{table}: Diese Richtungen nennen einen Anschlusspunkt, zu dem die Station keine Richtung hat, daher orientiert er sie nicht: {at}. Sind die Werte Winkel ab diesem Punkt, so setzen Sie den Typ auf angle.</translation></message>
<message><source>{table}: these directions were taken as face one, although face-two readings precede them, and no other sight checks their targets: {at}. If one is face two, its point lies on the opposite side. Add a column face with 1 or 2.</source><translation>{table}: Diese Richtungen gelten als erste Lage, obwohl Ablesungen der zweiten vorangehen, und keine andere Visur prüft ihre Ziele: {at}. Stammt eine aus der zweiten Lage, so liegt ihr Punkt auf der Gegenseite. Ergänzen Sie eine Spalte face mit 1 oder 2.</translation></message>
<message><source>{table}: these face-two readings were reduced to face one: {at}.</source><translation>{table}: Diese Ablesungen der zweiten Lage wurden auf die erste reduziert: {at}.</translation></message>
<message><source>{table}: these lines start like comments and were skipped: {lines}.</source><translation>{table}: Diese Zeilen beginnen wie Kommentare und wurden übergangen: {lines}.</translation></message>
<message><source>{table}: these observations are marked as not trusted, so the points that rest on them may be wrong: {rows}. Check them, then clear their cell in the column trusted, or switch them off.</source><translation>{table}: Diese Beobachtungen sind als nicht vertrauenswürdig markiert, daher können die Punkte falsch sein, die auf ihnen beruhen: {rows}. Prüfen Sie sie und leeren Sie dann ihre Zelle in der Spalte trusted, oder schalten Sie sie aus.</translation></message>
<message><source>{table}: these points have several rows with errors, and got their weighted mean: {points}.</source><translation>{table}: Diese Punkte haben mehrere Zeilen mit Fehlern und erhielten deren gewichtetes Mittel: {points}.</translation></message>
<message><source>{table}: these points serve as control, in place of the instrument's own: {points}.</source><translation>{table}: Diese Punkte dienen als Festpunkte, anstelle derer des Instruments: {points}.</translation></message>
<message><source>{table}: these points serve as control: {points}.</source><translation>{table}: Diese Punkte dienen als Festpunkte: {points}.</translation></message>
<message><source>{table}: these stations come up a second time, and all their directions share one orientation: {stations}. If the instrument was set up again, number the set-ups in a column named set.</source><translation>{table}: Diese Stationen kommen ein zweites Mal vor, und alle ihre Richtungen teilen eine Orientierung: {stations}. Wurde das Instrument neu aufgestellt, so nummerieren Sie die Aufstellungen in einer Spalte set.</translation></message>
<message><source>{table}: {east} was taken as east and {north} as north, going by {evidence}.</source><translation>{table}: Nach {evidence} gilt {east} als Ost und {north} als Nord.</translation></message>
<message><source>{table}: {headers} is not used, so the values count as they stand. If they still need it, apply it to them first.</source><translation>{table}: {headers} wird nicht verwendet, die Werte gelten also unverändert. Fehlt ihnen diese Korrektur noch, so bringen Sie sie zuerst an.</translation></message>
<message><source>{table}: {headers} is not used. If it holds correlations between observations, give them in the table of correlations.</source><translation>{table}: {headers} wird nicht verwendet. Stehen dort Korrelationen zwischen Beobachtungen, so geben Sie sie in der Tabelle der Korrelationen an.</translation></message>
<message><source>{table}: {headers} is not used. If it holds the standard deviations, name it sd.</source><translation>{table}: {headers} wird nicht verwendet. Stehen dort die Standardabweichungen, so nennen Sie die Spalte sd.</translation></message>
<message><source>{table}: {headers} is not used. The errors of weighted points are read from sd_east, sd_north and sd_height in mm, and corr_en or cov_en.</source><translation>{table}: {headers} wird nicht verwendet. Die Fehler gewichteter Punkte werden aus sd_east, sd_north und sd_height in mm sowie aus corr_en oder cov_en gelesen.</translation></message>
<message><source>{table}: {headers} is only a part of a GNSS vector or position. Give all three components; if these are differences on the grid, name them delta_east and delta_north.</source><translation>{table}: {headers} ist nur ein Teil eines GNSS-Vektors oder einer Position. Geben Sie alle drei Komponenten an; sind es Differenzen in der Projektionsebene, nennen Sie sie delta_east und delta_north.</translation></message>
<message><source>{turn} to the full circle</source><translation>{turn} auf den Vollkreis</translation></message>
<message><source>{value} is not one of: {options}.</source><translation>{value} ist keines von: {options}.</translation></message>
<message><source>{what} of {name}</source><translation>{what} von {name}</translation></message>
<message><source>{} % ellipse, magnified {} times</source><translation>{}-%-Ellipse, {}-fach vergrössert</translation></message>
<message><source>{} (edited)</source><translation>{} (bearbeitet)</translation></message>
<message><source>{} features reach outside the common points. The fit is less certain there.</source><translation>{} Objekte reichen über die Passpunkte hinaus. Dort ist die Einpassung unsicherer.</translation></message>
<message><source>{} needs Python packages that are missing: {}. {} Then restart QGIS.</source><translation>{} braucht Python-Pakete, die fehlen: {}. {} Starten Sie dann QGIS neu.</translation></message>
<message><source>{} observations are marked suspect, which is what chance gives in a network of this size.</source><translation>{} Beobachtungen sind als verdächtig markiert; so viele ergibt der Zufall in einem Netz dieser Grösse.</translation></message>
<message><source>{} of {} conditions do not close.</source><translation>{} von {} Bedingungen schliessen nicht.</translation></message>
<message><source>{} of {} exceed their limit.</source><translation>{} von {} überschreiten ihren Grenzwert.</translation></message>
<message><source>{} of {} marks moved: {}.</source><translation>{} von {} Punkten haben sich verschoben: {}.</translation></message>
<message><source>{} of {} points are not trusted: {}.</source><translation>{} von {} Punkten sind nicht vertrauenswürdig: {}.</translation></message>
<message><source>{} of {} points have an ellipse.</source><translation>{} von {} Punkten haben eine Ellipse.</translation></message>
<message><source>{} points lie outside the common points. The fit is less certain there.</source><translation>{} Punkte liegen ausserhalb der Passpunkte. Dort ist die Einpassung unsicherer.</translation></message>
</context></TS>
