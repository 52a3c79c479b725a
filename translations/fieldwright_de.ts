<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="de">
<context>
    <name>core</name>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Check the folder&apos;s permissions and free space.</source>
        <translation>%1 kann nicht geschrieben werden: %2. Prüfen Sie die Rechte des Ordners und den freien Platz.</translation>
    </message>
    <message>
        <source>%1 is not valid %2 text. Save it as UTF-8.</source>
        <translation>%1 ist kein gültiger %2-Text. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>There is no file %1. Check its name and folder.</source>
        <translation>Die Datei %1 gibt es nicht. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; lies below the ground plane. Move it up to z ≥ 0.</source>
        <translation>Das Teil „%1“ liegt unter der Massefläche. Verschieben Sie es nach z ≥ 0.</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; is a sheet or an open surface, so it cannot be made of &quot;%2&quot;. Use &quot;pec&quot;, or give it a thickness.</source>
        <translation>Das Teil „%1“ ist ein Blech oder eine offene Fläche und kann daher nicht aus „%2“ bestehen. Verwenden Sie „pec“ oder geben Sie ihm eine Dicke.</translation>
    </message>
    <message>
        <source>The geometry kernel cannot cut the parts against each other. Let them overlap clearly instead of grazing.</source>
        <translation>Der Geometriekern kann die Teile nicht miteinander verschneiden. Lassen Sie sie deutlich überlappen, statt sich zu streifen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; overlaps &quot;%2&quot;. Move one of them.</source>
        <translation>„%1“ überlappt „%2“. Verschieben Sie eines davon.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches below the ground plane. Move it up.</source>
        <translation>„%1“ reicht unter die Massefläche. Verschieben Sie es nach oben.</translation>
    </message>
    <message>
        <source>The gap &quot;%1&quot; lies on or in a solid conductor, which shorts it. Let it span only the space between conductors.</source>
        <translation>Der Spalt „%1“ liegt auf oder in einem massiven Leiter, der ihn kurzschließt. Er darf nur den Raum zwischen Leitern überspannen.</translation>
    </message>
    <message>
        <source>A conductor covers the aperture of &quot;%1&quot;. The pin may be no wider than the inner radius there, and &quot;direction&quot; must point out of the conducting plane.</source>
        <translation>Ein Leiter verdeckt die Öffnung von „%1“. Der Stift darf dort nicht breiter als der Innenradius sein, und „direction“ muss aus der leitenden Ebene herauszeigen.</translation>
    </message>
    <message>
        <source>%1 is damaged or holds no surfaces. Export it again.</source>
        <translation>%1 ist beschädigt oder enthält keine Flächen. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The geometry kernel cannot build this (%1). Check its dimensions.</source>
        <translation>Der Geometriekern kann dies nicht erzeugen (%1). Prüfen Sie die Maße.</translation>
    </message>
    <message>
        <source>All points of the outline are the same. Move them apart.</source>
        <translation>Alle Punkte des Umrisses sind gleich. Rücken Sie sie auseinander.</translation>
    </message>
    <message>
        <source>The outline crosses itself or encloses no area. List its corners in order round it.</source>
        <translation>Der Umriss kreuzt sich selbst oder umschließt keine Fläche. Geben Sie die Ecken der Reihe nach an.</translation>
    </message>
    <message>
        <source>A union cannot mix solids and sheets. Make them separate parts; conductors that touch are joined anyway.</source>
        <translation>Eine Vereinigung kann Körper und Bleche nicht mischen. Machen Sie eigene Teile daraus; Leiter, die sich berühren, sind ohnehin verbunden.</translation>
    </message>
    <message>
        <source>A sheet cannot cut a solid. Give it a thickness.</source>
        <translation>Ein Blech kann keinen Körper schneiden. Geben Sie ihm eine Dicke.</translation>
    </message>
    <message>
        <source>The geometry kernel cannot combine these shapes. Let them overlap clearly instead of grazing.</source>
        <translation>Der Geometriekern kann diese Formen nicht verknüpfen. Lassen Sie sie deutlich überlappen, statt sich zu streifen.</translation>
    </message>
    <message>
        <source>Nothing is left of this shape. Check the positions and the order of its operands.</source>
        <translation>Von dieser Form bleibt nichts übrig. Prüfen Sie Lage und Reihenfolge der Operanden.</translation>
    </message>
    <message>
        <source>Only a sheet can be extruded or revolved, such as a polygon or a disc.</source>
        <translation>Nur ein Blech, etwa ein Polygon oder eine Scheibe, lässt sich extrudieren oder rotieren.</translation>
    </message>
    <message>
        <source>The sheet sweeps out no volume. It must move out of its own plane.</source>
        <translation>Das Blech überstreicht kein Volumen. Es muss sich aus seiner Ebene herausbewegen.</translation>
    </message>
    <message>
        <source>Gmsh cannot mesh one of the faces (%1). Simplify the shape, or change its mesh size.</source>
        <translation>Gmsh kann eine der Flächen nicht vernetzen (%1). Vereinfachen Sie die Form oder ändern Sie ihre Netzweite.</translation>
    </message>
    <message>
        <source>Metal runs along the gap &quot;%1&quot; and shorts it. Make it as wide as the sheet that it cuts.</source>
        <translation>Metall läuft am Spalt „%1“ entlang und schließt ihn kurz. Machen Sie ihn so breit wie das Blech, das er trennt.</translation>
    </message>
    <message>
        <source>This end of the gap &quot;%1&quot; touches no conductor along its width. Move it onto one, or turn the gap with &quot;across&quot;.</source>
        <translation>Dieses Ende des Spalts „%1“ berührt entlang seiner Breite keinen Leiter. Verschieben Sie es auf einen oder drehen Sie den Spalt mit „across“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; do not touch along a line. Move them together, or remove this.</source>
        <translation>„%1“ und „%2“ berühren sich nicht entlang einer Linie. Rücken Sie sie zusammen oder entfernen Sie diesen Eintrag.</translation>
    </message>
    <message>
        <source>The contact of &quot;%1&quot; and &quot;%2&quot; already has a port, a load or an insulation. Remove one.</source>
        <translation>Der Kontakt von „%1“ und „%2“ hat schon ein Tor, eine Last oder eine Isolierung. Entfernen Sie eines davon.</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; has no effect: later parts, conductors or the background cover all of it. Where solids overlap, the later one wins.</source>
        <translation>Das Teil „%1“ ist wirkungslos: Spätere Teile, Leiter oder der Hintergrund verdecken es ganz. Wo Körper überlappen, gilt der spätere.</translation>
    </message>
    <message>
        <source>Conductors touch in a single point at (%1, %2, %3) mm, which carries no current and spoils the accuracy. Let them overlap, or leave a gap.</source>
        <translation>Leiter berühren sich bei (%1, %2, %3) mm in einem einzigen Punkt, der keinen Strom führt und die Genauigkeit verdirbt. Lassen Sie sie überlappen oder lassen Sie einen Spalt.</translation>
    </message>
    <message>
        <source>The mesh of &quot;%1&quot; has only %2 triangles to a wavelength at %3, so results may be wrong. Refine it.</source>
        <translation>Das Netz von „%1“ hat bei %3 nur %2 Dreiecke pro Wellenlänge; die Ergebnisse können falsch sein. Verfeinern Sie es.</translation>
    </message>
    <message>
        <source>No pin stands on the inner conductor of &quot;%1&quot;, so it is an open-ended line. For a probe, add a conducting cylinder that starts in the aperture&apos;s plane and comes after any dielectric round it.</source>
        <translation>Auf dem Innenleiter von „%1“ steht kein Stift; es ist also eine offene Leitung. Fügen Sie für eine Sonde einen leitenden Zylinder hinzu, der in der Ebene der Öffnung beginnt und nach dem umgebenden Dielektrikum steht.</translation>
    </message>
    <message>
        <source>%1 is not a Gmsh mesh of three-node or six-node triangles%2. Export it again.</source>
        <translation>%1 ist kein Gmsh-Netz aus Dreiecken mit drei oder sechs Knoten%2. Exportieren Sie es erneut.</translation>
    </message>
    <message>
        <source>The mesh has holes or inner walls, so it bounds no solid of &quot;%1&quot;. Close it, or make the part &quot;pec&quot;.</source>
        <translation>Das Netz hat Löcher oder Innenwände und begrenzt daher keinen Körper aus „%1“. Schließen Sie es oder machen Sie das Teil zu „pec“.</translation>
    </message>
    <message>
        <source>Meshing</source>
        <translation>Vernetzen</translation>
    </message>
    <message>
        <source>There is nothing to solve. Add a part that differs from the background.</source>
        <translation>Es gibt nichts zu rechnen. Fügen Sie ein Teil hinzu, das sich von der Umgebung unterscheidet.</translation>
    </message>
    <message>
        <source>A variable&apos;s name may hold only the letters a to z, digits and _, and may not start with a digit.</source>
        <translation>Ein Variablenname darf nur die Buchstaben a bis z, Ziffern und _ enthalten und nicht mit einer Ziffer beginnen.</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;. Define it, or did you mean &quot;%2&quot;?</source>
        <translation>Die Variable „%1“ gibt es nicht. Definieren Sie sie, oder meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>These variables depend on each other in a circle: %1 → %2. Give one a number.</source>
        <translation>Diese Variablen hängen im Kreis voneinander ab: %1 → %2. Geben Sie einer eine Zahl.</translation>
    </message>
    <message>
        <source>More than %1 variables depend on each other in a chain. Shorten it.</source>
        <translation>Mehr als %1 Variablen hängen in einer Kette voneinander ab. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds a comma. Write decimals with a point.</source>
        <translation>„%1“ enthält ein Komma. Schreiben Sie Dezimalzahlen mit Punkt.</translation>
    </message>
    <message>
        <source>Cannot read the expression &quot;%1&quot;: %2</source>
        <translation>Der Ausdruck „%1“ ist nicht lesbar: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number. Look for a division by zero or the root of a negative number.</source>
        <translation>„%1“ ist keine endliche Zahl. Suchen Sie nach einer Division durch null oder der Wurzel einer negativen Zahl.</translation>
    </message>
    <message>
        <source>There is no study &quot;%1&quot;. The project has: %2.</source>
        <translation>Die Studie „%1“ gibt es nicht. Das Projekt hat: %2.</translation>
    </message>
    <message>
        <source>The file is nested more than %1 levels deep. Flatten it.</source>
        <translation>Die Datei ist mehr als %1 Ebenen tief verschachtelt. Vereinfachen Sie sie.</translation>
    </message>
    <message>
        <source>This key is given twice. Remove one.</source>
        <translation>Dieser Schlüssel steht doppelt. Entfernen Sie einen.</translation>
    </message>
    <message>
        <source>The text is not UTF-8 (%1). Save the file as UTF-8.</source>
        <translation>Der Text ist kein UTF-8 (%1). Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1. Check the commas, quotes and brackets there.</source>
        <translation>Das ist kein gültiges JSON: %1. Prüfen Sie dort Kommas, Anführungszeichen und Klammern.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is used twice. Rename one.</source>
        <translation>Der Name „%1“ kommt doppelt vor. Benennen Sie eines um.</translation>
    </message>
    <message>
        <source>This material is built in. Choose another name.</source>
        <translation>Dieses Material ist eingebaut. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>There is no material &quot;%1&quot;. Define it under &quot;materials&quot;, or did you mean &quot;%2&quot;?</source>
        <translation>Das Material „%1“ gibt es nicht. Definieren Sie es unter „materials“, oder meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>This direction runs along the gap. It must run across it.</source>
        <translation>Diese Richtung läuft längs des Spalts. Sie muss quer dazu laufen.</translation>
    </message>
    <message>
        <source>There is no conducting part &quot;%1&quot;. Name one; only the first may be the ground plane.</source>
        <translation>Ein leitendes Teil „%1“ gibt es nicht. Nennen Sie eines; nur das erste darf die Massefläche sein.</translation>
    </message>
    <message>
        <source>Name two different parts.</source>
        <translation>Nennen Sie zwei verschiedene Teile.</translation>
    </message>
    <message>
        <source>The outer radius must be greater than the inner radius.</source>
        <translation>Der Außenradius muss größer als der Innenradius sein.</translation>
    </message>
    <message>
        <source>The load is empty. Give it a resistance, an inductance or a capacitance.</source>
        <translation>Die Last ist leer. Geben Sie ihr einen Widerstand, eine Induktivität oder eine Kapazität.</translation>
    </message>
    <message>
        <source>A wave cannot come from below the ground plane. Keep θ within 90°.</source>
        <translation>Eine Welle kann nicht von unterhalb der Massefläche kommen. θ darf höchstens 90° sein.</translation>
    </message>
    <message>
        <source>The sweep runs backwards. Swap &quot;start&quot; and &quot;stop&quot;.</source>
        <translation>Der Durchlauf läuft rückwärts. Vertauschen Sie Anfang und Ende.</translation>
    </message>
    <message>
        <source>A single frequency takes one point, and a band at least two. Change &quot;points&quot; or &quot;stop&quot;.</source>
        <translation>Eine einzelne Frequenz braucht einen Punkt, ein Band mindestens zwei. Ändern Sie die Punkte oder das Ende.</translation>
    </message>
    <message>
        <source>A study&apos;s name becomes a folder&apos;s, so it may not hold / or \ or start with a dot.</source>
        <translation>Der Name einer Studie wird zum Ordnernamen und darf daher weder / noch \ enthalten noch mit einem Punkt beginnen.</translation>
    </message>
    <message>
        <source>This is not a Fieldwright project, which starts with {&quot;format&quot;: &quot;fieldwright/1&quot;.</source>
        <translation>Das ist kein Fieldwright-Projekt; ein solches beginnt mit {&quot;format&quot;: &quot;fieldwright/1&quot;.</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot; to set. The project has: %2.</source>
        <translation>Die Variable „%1“ gibt es nicht. Das Projekt hat: %2.</translation>
    </message>
    <message>
        <source>Expected a number or an expression in quotes, not %1.</source>
        <translation>Erwartet wird eine Zahl oder ein Ausdruck in Anführungszeichen, nicht %1.</translation>
    </message>
    <message>
        <source>Must be at least %1, but is %2.</source>
        <translation>Muss mindestens %1 sein, ist aber %2.</translation>
    </message>
    <message>
        <source>Must be greater than %1, but is %2.</source>
        <translation>Muss größer als %1 sein, ist aber %2.</translation>
    </message>
    <message>
        <source>Must be at most %1, but is %2.</source>
        <translation>Darf höchstens %1 sein, ist aber %2.</translation>
    </message>
    <message>
        <source>Expected a whole number, not %1.</source>
        <translation>Erwartet wird eine ganze Zahl, nicht %1.</translation>
    </message>
    <message>
        <source>This version of Fieldwright knows only &quot;%2&quot; here, not &quot;%1&quot;.</source>
        <translation>Diese Version von Fieldwright kennt hier nur „%2“, nicht „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is unknown. Did you mean &quot;%2&quot;? The choices are: %3.</source>
        <translation>„%1“ ist unbekannt. Meinten Sie „%2“? Zur Wahl stehen: %3.</translation>
    </message>
    <message>
        <source>Expected a list in [ ], not %1.</source>
        <translation>Erwartet wird eine Liste in [ ], nicht %1.</translation>
    </message>
    <message>
        <source>Too few entries: %1 where %2 are needed.</source>
        <translation>Zu wenige Einträge: %1, nötig sind %2.</translation>
    </message>
    <message>
        <source>Too many entries: %1 where %2 are allowed.</source>
        <translation>Zu viele Einträge: %1, erlaubt sind %2.</translation>
    </message>
    <message>
        <source>Unknown key &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>Unbekannter Schlüssel „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing. Add it.</source>
        <translation>Der Schlüssel „%1“ fehlt. Fügen Sie ihn hinzu.</translation>
    </message>
    <message>
        <source>Expected keys and values in { }, not %1.</source>
        <translation>Erwartet werden Schlüssel und Werte in { }, nicht %1.</translation>
    </message>
    <message>
        <source>The key &quot;type&quot; is missing. Add one of: %1.</source>
        <translation>Der Schlüssel „type“ fehlt. Wählen Sie aus: %1.</translation>
    </message>
    <message>
        <source>Expected text in quotes, not %1.</source>
        <translation>Erwartet wird Text in Anführungszeichen, nicht %1.</translation>
    </message>
    <message>
        <source>This may not be empty.</source>
        <translation>Dies darf nicht leer sein.</translation>
    </message>
    <message>
        <source>Expected true or false, not %1.</source>
        <translation>Erwartet wird true oder false, nicht %1.</translation>
    </message>
    <message>
        <source>The box has no thickness. Move a corner, or use a rectangle for a sheet.</source>
        <translation>Der Quader hat keine Dicke. Verschieben Sie eine Ecke oder verwenden Sie für ein Blech ein Rechteck.</translation>
    </message>
    <message>
        <source>A rectangle&apos;s corners must be equal in exactly one coordinate. Use a box for a solid.</source>
        <translation>Die Ecken eines Rechtecks müssen in genau einer Koordinate gleich sein. Verwenden Sie für einen Körper einen Quader.</translation>
    </message>
    <message>
        <source>A revolution needs either &quot;profile&quot; or &quot;shape&quot;.</source>
        <translation>Ein Rotationskörper braucht entweder ein Profil oder ein Blech.</translation>
    </message>
    <message>
        <source>A distance from the axis cannot be negative.</source>
        <translation>Ein Abstand von der Achse kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>A direction cannot be zero.</source>
        <translation>Eine Richtung kann nicht null sein.</translation>
    </message>
    <message>
        <source>&quot;from&quot; and &quot;to&quot; are the same point. Move one.</source>
        <translation>Anfang und Ende sind derselbe Punkt. Verschieben Sie einen.</translation>
    </message>
    <message>
        <source>An ogive&apos;s radius must be less than half its length.</source>
        <translation>Der Radius einer Ogive muss kleiner als ihre halbe Länge sein.</translation>
    </message>
    <message>
        <source>The system of equations is singular. Look for surfaces that lie on each other.</source>
        <translation>Das Gleichungssystem ist singulär. Suchen Sie nach Flächen, die aufeinanderliegen.</translation>
    </message>
    <message>
        <source>%1 is damaged or is no results file (at &quot;%2&quot;). Run the study again.</source>
        <translation>%1 ist beschädigt oder keine Ergebnisdatei (bei „%2“). Rechnen Sie die Studie erneut.</translation>
    </message>
    <message>
        <source>Cannot write %1. Check the folder&apos;s permissions and free space.</source>
        <translation>%1 kann nicht geschrieben werden. Prüfen Sie die Rechte des Ordners und den freien Platz.</translation>
    </message>
    <message>
        <source>Best match</source>
        <translation>Beste Anpassung</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Reflexion</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>VSWR</translation>
    </message>
    <message>
        <source>Directivity</source>
        <translation>Richtfaktor</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Realised gain</source>
        <translation>Realisierter Gewinn</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Wirkungsgrad</translation>
    </message>
    <message>
        <source>Strongest scattering</source>
        <translation>Stärkste Streuung</translation>
    </message>
    <message>
        <source>Peak bistatic RCS</source>
        <translation>Größter bistatischer RCS</translation>
    </message>
    <message>
        <source>Scattering cross-section</source>
        <translation>Streuquerschnitt</translation>
    </message>
    <message>
        <source>Absorption cross-section</source>
        <translation>Absorptionsquerschnitt</translation>
    </message>
    <message>
        <source>−10 dB band</source>
        <translation>−10-dB-Band</translation>
    </message>
    <message>
        <source>Refined unknowns</source>
        <translation>Unbekannte, verfeinert</translation>
    </message>
    <message>
        <source>S moved by</source>
        <translation>Änderung von S</translation>
    </message>
    <message>
        <source>Best match moved by</source>
        <translation>Verschiebung der Anpassung</translation>
    </message>
    <message>
        <source>Pattern moved by</source>
        <translation>Änderung des Diagramms</translation>
    </message>
    <message>
        <source>%1 has format version %2, and this Fieldwright reads up to %3. Update Fieldwright.</source>
        <translation>%1 hat die Formatversion %2; dieses Fieldwright liest bis %3. Aktualisieren Sie Fieldwright.</translation>
    </message>
    <message>
        <source>%1, line %2: the data are missing or end early. Check that the name&apos;s ending gives the number of ports.</source>
        <translation>%1, Zeile %2: Die Daten fehlen oder enden zu früh. Prüfen Sie, ob die Endung die Zahl der Tore nennt.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a number. Write decimals with a point, and comments after !.</source>
        <translation>%1, Zeile %2: „%3“ ist keine Zahl. Schreiben Sie Dezimalzahlen mit Punkt und Kommentare nach !.</translation>
    </message>
    <message>
        <source>%1, line %2: the option &quot;%3&quot; is not supported. Export the network as S-parameters.</source>
        <translation>%1, Zeile %2: Die Option „%3“ wird nicht unterstützt. Exportieren Sie das Netzwerk als S-Parameter.</translation>
    </message>
    <message>
        <source>%1, line %2: the frequencies must rise. Check that the name&apos;s ending gives the number of ports.</source>
        <translation>%1, Zeile %2: Die Frequenzen müssen steigen. Prüfen Sie, ob die Endung die Zahl der Tore nennt.</translation>
    </message>
    <message>
        <source>The mesh has no inner edge to carry a current. Refine it.</source>
        <translation>Das Netz hat keine innere Kante, die Strom führen könnte. Verfeinern Sie es.</translation>
    </message>
    <message>
        <source>Preparing %1 unknowns</source>
        <translation>%1 Unbekannte werden vorbereitet</translation>
    </message>
    <message>
        <source>Solving at %1</source>
        <translation>Lösen bei %1</translation>
    </message>
    <message>
        <source>The solution at %1 is not finite. Check the materials and the units.</source>
        <translation>Die Lösung bei %1 ist nicht endlich. Prüfen Sie Materialien und Einheiten.</translation>
    </message>
    <message>
        <source>At %1 the inside of a solid conductor resonates, which falsifies the currents shown on it. Fields outside and S-parameters are not affected. To see the true currents, shift the frequency a little.</source>
        <translation>Bei %1 ist das Innere eines massiven Leiters in Resonanz, was die auf ihm gezeigten Ströme verfälscht. Außenfelder und S-Parameter sind nicht betroffen. Für die wahren Ströme verschieben Sie die Frequenz ein wenig.</translation>
    </message>
    <message>
        <source>Nothing drives the study &quot;%1&quot;. Add a port, a plane wave or a monostatic RCS.</source>
        <translation>Nichts regt die Studie „%1“ an. Fügen Sie ein Tor, eine ebene Welle oder einen monostatischen RCS hinzu.</translation>
    </message>
    <message>
        <source>The power balance is off by %1 %, so the results may be as far off. Refine the mesh.</source>
        <translation>Die Leistungsbilanz weicht um %1 % ab; die Ergebnisse können ebenso weit abweichen. Verfeinern Sie das Netz.</translation>
    </message>
    <message>
        <source>Reciprocity is off by %1 %, so the results may be as far off. Refine the mesh.</source>
        <translation>Die Reziprozität weicht um %1 % ab; die Ergebnisse können ebenso weit abweichen. Verfeinern Sie das Netz.</translation>
    </message>
    <message>
        <source>The model is too big for the memory. It is %1 wavelengths across at %2 and takes about %3 unknowns and %4, but this machine has %5. Check the units, or lower the frequency or the mesh&apos;s refinement.</source>
        <translation>Das Modell ist zu groß für den Speicher. Es misst bei %2 %1 Wellenlängen und braucht etwa %3 Unbekannte und %4, dieser Rechner hat aber %5. Prüfen Sie die Einheiten oder senken Sie Frequenz oder Verfeinerung.</translation>
    </message>
    <message>
        <source>The surfaces near (%1, %2, %3) mm do not close properly. Let parts there overlap or stand clear instead of grazing each other.</source>
        <translation>Die Flächen nahe (%1, %2, %3) mm schließen nicht richtig. Lassen Sie die Teile dort überlappen oder Abstand halten, statt sich zu streifen.</translation>
    </message>
    <message>
        <source>Cannot start %1. Build or install Fieldwright again.</source>
        <translation>%1 lässt sich nicht starten. Bauen oder installieren Sie Fieldwright erneut.</translation>
    </message>
    <message>
        <source>The geometry kernel stopped unexpectedly. Simplify the shapes that you changed last, or export the CAD file again. %1</source>
        <translation>Der Geometriekern wurde unerwartet beendet. Vereinfachen Sie die zuletzt geänderten Formen oder exportieren Sie die CAD-Datei erneut. %1</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is taken. Choose another.</source>
        <translation>Der Name „%1“ ist vergeben. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Click a conducting pin, a flat conductor or the ground plane.</source>
        <translation>Klicken Sie auf einen leitenden Stift, einen ebenen Leiter oder die Massefläche.</translation>
    </message>
    <message>
        <source>Click a flat conducting strip, where its sides are parallel.</source>
        <translation>Klicken Sie auf einen ebenen leitenden Streifen, wo seine Seiten parallel sind.</translation>
    </message>
    <message>
        <source>Click a straight edge of a conductor.</source>
        <translation>Klicken Sie auf eine gerade Kante eines Leiters.</translation>
    </message>
    <message>
        <source>No other conductor faces this edge. Place the port between two points instead.</source>
        <translation>Dieser Kante liegt kein anderer Leiter gegenüber. Setzen Sie das Tor stattdessen zwischen zwei Punkte.</translation>
    </message>
    <message>
        <source>--set takes VAR=VALUE, not &quot;%1&quot;.</source>
        <translation>--set erwartet VAR=WERT, nicht „%1“.</translation>
    </message>
    <message>
        <source>The project has no study. Add one.</source>
        <translation>Das Projekt hat keine Studie. Fügen Sie eine hinzu.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>A Fieldwright project, saved as NAME.fw.json.</source>
        <translation>Ein Fieldwright-Projekt, gespeichert als NAME.fw.json.</translation>
    </message>
    <message>
        <source>Schema</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>For text editors; ignored.</source>
        <translation>Für Texteditoren; wird ignoriert.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>First view</source>
        <translation>Erste Ansicht</translation>
    </message>
    <message>
        <source>What the window shows once there are results.</source>
        <translation>Was das Fenster zeigt, sobald es Ergebnisse gibt.</translation>
    </message>
    <message>
        <source>geometry</source>
        <translation>Geometrie</translation>
    </message>
    <message>
        <source>mesh</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>currents</source>
        <translation>Ströme</translation>
    </message>
    <message>
        <source>fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>pattern</source>
        <translation>Richtdiagramm</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Names for numbers or expressions, in any order.</source>
        <translation>Namen für Zahlen oder Ausdrücke, in beliebiger Reihenfolge.</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materialien</translation>
    </message>
    <message>
        <source>By name. `pec` and `vacuum` are built in.</source>
        <translation>Nach Namen. `pec` und `vacuum` sind eingebaut.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Where solids overlap, the later one wins. Conducting sheets are always kept.</source>
        <translation>Wo Körper überlappen, gilt der spätere. Leitende Bleche bleiben immer erhalten.</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Tore</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>Insulations</source>
        <translation>Isolierungen</translation>
    </message>
    <message>
        <source>Excitations</source>
        <translation>Anregungen</translation>
    </message>
    <message>
        <source>Each is solved on its own. Ports and monostatic studies need none.</source>
        <translation>Jede wird für sich gelöst. Tore und monostatische Studien brauchen keine.</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>Angles</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>First, last and count.</source>
        <translation>Erster Wert, letzter Wert und Anzahl.</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>The units of plain numbers. Angles are always degrees.</source>
        <translation>Die Einheiten bloßer Zahlen. Winkel sind immer in Grad.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>`lm` is light metres.</source>
        <translation>`lm` sind Lichtmeter.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>A uniform, isotropic medium.</source>
        <translation>Ein homogenes, isotropes Medium.</translation>
    </message>
    <message>
        <source>Relative permittivity</source>
        <translation>Relative Permittivität</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>Verlustfaktor</translation>
    </message>
    <message>
        <source>Relative permeability</source>
        <translation>Relative Permeabilität</translation>
    </message>
    <message>
        <source>Magnetic loss tangent</source>
        <translation>Magnetischer Verlustfaktor</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Leitfähigkeit</translation>
    </message>
    <message>
        <source>Free space</source>
        <translation>Freiraum</translation>
    </message>
    <message>
        <source>Vacuum all round.</source>
        <translation>Ringsum Vakuum.</translation>
    </message>
    <message>
        <source>Ground plane</source>
        <translation>Massefläche</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>A solid or a sheet of one material.</source>
        <translation>Ein Körper oder ein Blech aus einem Material.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Sheets must be conductors.</source>
        <translation>Bleche müssen Leiter sein.</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ausgeblendet</translation>
    </message>
    <message>
        <source>The window does not draw it, but it is still solved.</source>
        <translation>Das Fenster zeichnet es nicht, gerechnet wird es trotzdem.</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Quader</translation>
    </message>
    <message>
        <source>A solid block with its edges along the axes.</source>
        <translation>Ein massiver Block mit Kanten längs der Achsen.</translation>
    </message>
    <message>
        <source>First corner</source>
        <translation>Erste Ecke</translation>
    </message>
    <message>
        <source>Opposite corner</source>
        <translation>Gegenecke</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>Kugel</translation>
    </message>
    <message>
        <source>A solid ball.</source>
        <translation>Eine massive Kugel.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Zylinder</translation>
    </message>
    <message>
        <source>A solid round rod.</source>
        <translation>Ein massiver runder Stab.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The centre of one end.</source>
        <translation>Die Mitte des einen Endes.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The centre of the other end.</source>
        <translation>Die Mitte des anderen Endes.</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>Kegel</translation>
    </message>
    <message>
        <source>A solid cone, pointed or cut off.</source>
        <translation>Ein massiver Kegel, spitz oder stumpf.</translation>
    </message>
    <message>
        <source>The centre of the base.</source>
        <translation>Die Mitte der Grundfläche.</translation>
    </message>
    <message>
        <source>The tip, or the centre of the top.</source>
        <translation>Die Spitze oder die Mitte der Deckfläche.</translation>
    </message>
    <message>
        <source>Base radius</source>
        <translation>Radius unten</translation>
    </message>
    <message>
        <source>Top radius</source>
        <translation>Radius oben</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>Ellipsoid</translation>
    </message>
    <message>
        <source>A solid ellipsoid with its axes along x, y and z.</source>
        <translation>Ein massives Ellipsoid mit Achsen längs x, y und z.</translation>
    </message>
    <message>
        <source>Semi-axes</source>
        <translation>Halbachsen</translation>
    </message>
    <message>
        <source>Ogive</source>
        <translation>Ogive</translation>
    </message>
    <message>
        <source>A circular arc turned about the x axis: a solid with two tips, centred on the origin.</source>
        <translation>Ein um die x-Achse gedrehter Kreisbogen: ein Körper mit zwei Spitzen, zentriert im Ursprung.</translation>
    </message>
    <message>
        <source>From tip to tip.</source>
        <translation>Von Spitze zu Spitze.</translation>
    </message>
    <message>
        <source>At the middle; less than half the length.</source>
        <translation>In der Mitte; kleiner als die halbe Länge.</translation>
    </message>
    <message>
        <source>Almond</source>
        <translation>Mandel</translation>
    </message>
    <message>
        <source>The NASA almond: tip on +x, widest along y at x = 0.</source>
        <translation>Die NASA-Mandel: Spitze auf +x, am breitesten längs y bei x = 0.</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>A sheet between two corners that are equal in one coordinate.</source>
        <translation>Ein Blech zwischen zwei Ecken, die in einer Koordinate gleich sind.</translation>
    </message>
    <message>
        <source>Disc</source>
        <translation>Scheibe</translation>
    </message>
    <message>
        <source>A round sheet.</source>
        <translation>Ein rundes Blech.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygon</translation>
    </message>
    <message>
        <source>A horizontal sheet with straight sides.</source>
        <translation>Ein waagerechtes Blech mit geraden Seiten.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Umriss</translation>
    </message>
    <message>
        <source>The corners in order, either way round.</source>
        <translation>Die Ecken der Reihe nach, in beliebigem Umlaufsinn.</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Löcher</translation>
    </message>
    <message>
        <source>Outlines to cut out.</source>
        <translation>Umrisse, die ausgeschnitten werden.</translation>
    </message>
    <message>
        <source>Extrusion</source>
        <translation>Extrusion</translation>
    </message>
    <message>
        <source>The solid that a sheet sweeps out along a straight line.</source>
        <translation>Der Körper, den ein Blech längs einer Geraden überstreicht.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blech</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>Revolution</source>
        <translation>Rotationskörper</translation>
    </message>
    <message>
        <source>What a profile or a sheet sweeps out round an axis. Give one of the two.</source>
        <translation>Was ein Profil oder ein Blech um eine Achse überstreicht. Geben Sie eines von beiden an.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Pairs of the distance from the axis and the height along it.</source>
        <translation>Paare aus Abstand von der Achse und Höhe längs der Achse.</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Massiv</translation>
    </message>
    <message>
        <source>Close and fill the profile. Otherwise it makes a thin shell, such as a horn.</source>
        <translation>Das Profil schließen und füllen. Sonst entsteht eine dünne Schale, etwa ein Horn.</translation>
    </message>
    <message>
        <source>Point on the axis</source>
        <translation>Punkt auf der Achse</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>Vereinigung</translation>
    </message>
    <message>
        <source>Everything that lies in any of the shapes.</source>
        <translation>Alles, was in einer der Formen liegt.</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formen</translation>
    </message>
    <message>
        <source>All solids, or all sheets.</source>
        <translation>Nur Körper oder nur Bleche.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>The first shape less the rest.</source>
        <translation>Die erste Form ohne die übrigen.</translation>
    </message>
    <message>
        <source>A solid cuts solids and sheets; a sheet cuts sheets.</source>
        <translation>Ein Körper schneidet Körper und Bleche; ein Blech schneidet Bleche.</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Schnittmenge</translation>
    </message>
    <message>
        <source>What all the shapes have in common.</source>
        <translation>Was allen Formen gemeinsam ist.</translation>
    </message>
    <message>
        <source>Solids or sheets.</source>
        <translation>Körper oder Bleche.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>A shape, shifted.</source>
        <translation>Eine verschobene Form.</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>A shape, turned anticlockwise as seen from the tip of the axis.</source>
        <translation>Eine Form, von der Achsenspitze aus gesehen gegen den Uhrzeigersinn gedreht.</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>The mirror image of a shape, without the original.</source>
        <translation>Das Spiegelbild einer Form, ohne das Original.</translation>
    </message>
    <message>
        <source>Normal of the mirror</source>
        <translation>Normale des Spiegels</translation>
    </message>
    <message>
        <source>Point on the mirror</source>
        <translation>Punkt auf dem Spiegel</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalieren</translation>
    </message>
    <message>
        <source>A shape, enlarged or shrunk.</source>
        <translation>Eine vergrößerte oder verkleinerte Form.</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Streckung</translation>
    </message>
    <message>
        <source>Further factors along x, y and z.</source>
        <translation>Weitere Faktoren längs x, y und z.</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <translation>Fixpunkt</translation>
    </message>
    <message>
        <source>Picked solid or face</source>
        <translation>Gewählter Körper oder Fläche</translation>
    </message>
    <message>
        <source>The one solid or face of a shape that is nearest to a point. A face is a sheet.</source>
        <translation>Der Körper oder die Fläche einer Form, die einem Punkt am nächsten liegt. Eine Fläche ist ein Blech.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>solid</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>face</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Imported file</source>
        <translation>Importierte Datei</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Relative to the project file.</source>
        <translation>Relativ zur Projektdatei.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Tor</translation>
    </message>
    <message>
        <source>Coaxial port</source>
        <translation>Koaxialtor</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>The centre of the aperture; z is 0 if left out.</source>
        <translation>Die Mitte der Öffnung; ohne Angabe ist z gleich 0.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>The way that the pin points.</source>
        <translation>Wohin der Stift zeigt.</translation>
    </message>
    <message>
        <source>Inner radius</source>
        <translation>Innenradius</translation>
    </message>
    <message>
        <source>Outer radius</source>
        <translation>Außenradius</translation>
    </message>
    <message>
        <source>Permittivity of the line</source>
        <translation>Permittivität der Leitung</translation>
    </message>
    <message>
        <source>Reference impedance</source>
        <translation>Bezugsimpedanz</translation>
    </message>
    <message>
        <source>S is referred to it, and it terminates the port while another is driven.</source>
        <translation>S bezieht sich darauf, und sie schließt das Tor ab, während ein anderes gespeist wird.</translation>
    </message>
    <message>
        <source>Lumped port</source>
        <translation>Konzentriertes Tor</translation>
    </message>
    <message>
        <source>A rectangular gap with a uniform voltage. It bridges two conductors, or cuts across the whole width of a sheet.</source>
        <translation>Ein rechteckiger Spalt mit gleichmäßiger Spannung. Er überbrückt zwei Leiter oder trennt ein Blech auf ganzer Breite.</translation>
    </message>
    <message>
        <source>The middle of the negative end, on a conductor.</source>
        <translation>Die Mitte des negativen Endes, auf einem Leiter.</translation>
    </message>
    <message>
        <source>The middle of the positive end, on a conductor.</source>
        <translation>Die Mitte des positiven Endes, auf einem Leiter.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Direction of the width</source>
        <translation>Richtung der Breite</translation>
    </message>
    <message>
        <source>By default it follows the sheet or the edge that the gap touches.</source>
        <translation>Ohne Angabe folgt sie dem Blech oder der Kante, die der Spalt berührt.</translation>
    </message>
    <message>
        <source>Port at a contact</source>
        <translation>Tor an einem Kontakt</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Zwischen</translation>
    </message>
    <message>
        <source>Two conducting parts that touch, the negative one first. The first may be `ground_plane`.</source>
        <translation>Zwei leitende Teile, die sich berühren, das negative zuerst. Das erste darf `ground_plane` sein.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Lumped load</source>
        <translation>Konzentrierte Last</translation>
    </message>
    <message>
        <source>A resistor, an inductor and a capacitor, or some of them, in a gap like a lumped port&apos;s.</source>
        <translation>Widerstand, Spule und Kondensator oder einige davon, in einem Spalt wie bei einem konzentrierten Tor.</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Schaltung</translation>
    </message>
    <message>
        <source>series</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>parallel</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Inductance</source>
        <translation>Induktivität</translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Load at a contact</source>
        <translation>Last an einem Kontakt</translation>
    </message>
    <message>
        <source>The same along the line where two conductors touch.</source>
        <translation>Dasselbe längs der Linie, an der sich zwei Leiter berühren.</translation>
    </message>
    <message>
        <source>Insulation</source>
        <translation>Isolierung</translation>
    </message>
    <message>
        <source>No current crosses the line where two conductors touch.</source>
        <translation>Über die Linie, an der sich zwei Leiter berühren, fließt kein Strom.</translation>
    </message>
    <message>
        <source>Excitation</source>
        <translation>Anregung</translation>
    </message>
    <message>
        <source>Plane wave</source>
        <translation>Ebene Welle</translation>
    </message>
    <message>
        <source>1 V/m, with phase zero at the origin.</source>
        <translation>1 V/m, mit Phase null im Ursprung.</translation>
    </message>
    <message>
        <source>θ</source>
        <translation>θ</translation>
    </message>
    <message>
        <source>The wave comes from this direction.</source>
        <translation>Die Welle kommt aus dieser Richtung.</translation>
    </message>
    <message>
        <source>φ</source>
        <translation>φ</translation>
    </message>
    <message>
        <source>Polarisation</source>
        <translation>Polarisation</translation>
    </message>
    <message>
        <source>theta</source>
        <translation>θ</translation>
    </message>
    <message>
        <source>phi</source>
        <translation>φ</translation>
    </message>
    <message>
        <source>Overrides for the whole model. Whatever is left out is automatic.</source>
        <translation>Vorgaben für das ganze Modell. Was fehlt, wird automatisch gewählt.</translation>
    </message>
    <message>
        <source>Refinement</source>
        <translation>Verfeinerung</translation>
    </message>
    <message>
        <source>Divides every triangle size. Use 1.5 to check convergence.</source>
        <translation>Teilt jede Dreiecksgröße. Mit 1.5 prüfen Sie die Konvergenz.</translation>
    </message>
    <message>
        <source>Triangle size</source>
        <translation>Dreiecksgröße</translation>
    </message>
    <message>
        <source>Replaces the size that follows from the wavelength and the part&apos;s extent. Curves, edges and feeds may still be finer.</source>
        <translation>Ersetzt die Größe, die aus Wellenlänge und Ausdehnung des Teils folgt. Krümmungen, Kanten und Speisungen können feiner bleiben.</translation>
    </message>
    <message>
        <source>Curvature angle</source>
        <translation>Krümmungswinkel</translation>
    </message>
    <message>
        <source>The largest turn of a curved surface across one triangle.</source>
        <translation>Die größte Drehung einer gekrümmten Fläche über ein Dreieck.</translation>
    </message>
    <message>
        <source>Edge layers</source>
        <translation>Kantenschichten</translation>
    </message>
    <message>
        <source>Rows of thin triangles along sharp edges. 0 switches them off.</source>
        <translation>Reihen schmaler Dreiecke längs scharfer Kanten. 0 schaltet sie ab.</translation>
    </message>
    <message>
        <source>Curved triangles</source>
        <translation>Gekrümmte Dreiecke</translation>
    </message>
    <message>
        <source>Six-node triangles on curved surfaces. Otherwise all are flat.</source>
        <translation>Dreiecke mit sechs Knoten auf gekrümmten Flächen. Sonst sind alle eben.</translation>
    </message>
    <message>
        <source>Mesh of a part</source>
        <translation>Netz eines Teils</translation>
    </message>
    <message>
        <source>Overrides for one part. Its refinement multiplies the model&apos;s; the rest replace the model&apos;s.</source>
        <translation>Vorgaben für ein Teil. Seine Verfeinerung multipliziert die des Modells; die übrigen ersetzen die des Modells.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Frequency study</source>
        <translation>Frequenzstudie</translation>
    </message>
    <message>
        <source>Solves every port and plane wave at evenly spaced frequencies.</source>
        <translation>Löst jedes Tor und jede ebene Welle bei gleichmäßig verteilten Frequenzen.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>The start, if left out.</source>
        <translation>Ohne Angabe der Anfang.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>201 for a band and 1 for a single frequency, if left out.</source>
        <translation>Ohne Angabe 201 für ein Band und 1 für eine einzelne Frequenz.</translation>
    </message>
    <message>
        <source>Sweep tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The relative error allowed between the solved frequencies. 0 solves every point.</source>
        <translation>Der erlaubte relative Fehler zwischen den gelösten Frequenzen. 0 löst jeden Punkt.</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>Fernfeld</translation>
    </message>
    <message>
        <source>Monostatic RCS</source>
        <translation>Monostatischer RCS</translation>
    </message>
    <message>
        <source>Near field</source>
        <translation>Nahfeld</translation>
    </message>
    <message>
        <source>Co-polar direction</source>
        <translation>Kopolare Richtung</translation>
    </message>
    <message>
        <source>From +x, by Ludwig&apos;s third definition. By default the one that holds the most power.</source>
        <translation>Von +x aus, nach Ludwigs dritter Definition. Ohne Angabe die mit der meisten Leistung.</translation>
    </message>
    <message>
        <source>The directions of the radar, for `monostatic.csv`.</source>
        <translation>Die Richtungen des Radars, für `monostatic.csv`.</translation>
    </message>
    <message>
        <source>The points at which to write the total E and H to `near_field.csv`.</source>
        <translation>Die Punkte, an denen das gesamte E und H in `near_field.csv` geschrieben wird.</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>NASA almond</source>
        <translation>NASA-Mandel</translation>
    </message>
    <message>
        <source>The radar cross-section of a stealthy test body, from nose to tail.</source>
        <translation>Der Radarquerschnitt eines schwer ortbaren Testkörpers, von der Spitze bis zum Heck.</translation>
    </message>
    <message>
        <source>Coupled monopoles</source>
        <translation>Gekoppelte Monopole</translation>
    </message>
    <message>
        <source>A loaded strip between two monopoles lessens the power that one passes to the other.</source>
        <translation>Ein belasteter Streifen zwischen zwei Monopolen verringert ihre Kopplung.</translation>
    </message>
    <message>
        <source>Probe-fed cylindrical DRA</source>
        <translation>Zylindrische DRA mit Sonde</translation>
    </message>
    <message>
        <source>A ceramic cylinder on a ground plane, driven in its broadside mode by the pin of a coaxial line.</source>
        <translation>Ein Keramikzylinder auf einer Massefläche, vom Stift einer Koaxialleitung als Querstrahler angeregt.</translation>
    </message>
    <message>
        <source>Dielectric bar with seven strips</source>
        <translation>Stab mit sieben Streifen</translation>
    </message>
    <message>
        <source>Strips lie on a bar and stand off it. After Shin, Glisson and Kishk (ACES Journal, 2005); the places of the strips are ours.</source>
        <translation>Streifen liegen auf einem dielektrischen Stab und stehen von ihm ab. Nach Shin, Glisson und Kishk (ACES Journal, 2005); die Lage der Streifen stammt von uns.</translation>
    </message>
    <message>
        <source>Metal block among dielectrics</source>
        <translation>Metallblock mit Dielektrika</translation>
    </message>
    <message>
        <source>A metal bar, a strip and three dielectric bars meet along shared edges. After Shin, Glisson and Kishk (ACES Journal, 2005); the places of the dielectric bars are ours.</source>
        <translation>Ein Metallstab, ein Streifen und drei dielektrische Stäbe treffen sich an gemeinsamen Kanten. Nach Shin, Glisson und Kishk (ACES Journal, 2005); die Lage der dielektrischen Stäbe stammt von uns.</translation>
    </message>
    <message>
        <source>T-junction with a phantom</source>
        <translation>T-Stoß mit Phantom</translation>
    </message>
    <message>
        <source>Three strips meet beside a dielectric of vacuum, which must change nothing. After Shin, Glisson and Kishk (ACES Journal, 2005); the dimensions are theirs.</source>
        <translation>Drei Streifen treffen sich neben einem Dielektrikum aus Vakuum, das nichts ändern darf. Nach Shin, Glisson und Kishk (ACES Journal, 2005); die Maße stammen von ihnen.</translation>
    </message>
    <message>
        <source>Dielectric sphere as a lens</source>
        <translation>Dielektrische Kugel als Linse</translation>
    </message>
    <message>
        <source>A plane wave comes to a focus behind a sphere of PTFE.</source>
        <translation>Eine ebene Welle wird hinter einer Kugel aus PTFE gebündelt.</translation>
    </message>
    <message>
        <source>U-slot patch</source>
        <translation>Patch mit U-Schlitz</translation>
    </message>
    <message>
        <source>A slot adds a second resonance to a patch in air, and so widens its band.</source>
        <translation>Ein Schlitz gibt einem Patch in Luft eine zweite Resonanz und verbreitert so sein Band.</translation>
    </message>
    <message>
        <source>Three-element Yagi</source>
        <translation>Yagi mit drei Elementen</translation>
    </message>
    <message>
        <source>A reflector and a director turn a strip dipole with a lumped port into a beam.</source>
        <translation>Reflektor und Direktor bündeln die Strahlung eines Streifendipols mit konzentriertem Tor.</translation>
    </message>
    <message>
        <source>At %1 the model or its finest detail is so small against the wavelength that the results may be wrong. Check the unit of frequency, or raise it.</source>
        <translation>Bei %1 ist das Modell oder sein feinstes Detail so klein gegen die Wellenlänge, dass die Ergebnisse falsch sein können. Prüfen Sie die Frequenzeinheit oder erhöhen Sie die Frequenz.</translation>
    </message>
    <message>
        <source>%1, line %2: expected two numbers, a time and a value.</source>
        <translation>%1, Zeile %2: Erwartet werden zwei Zahlen, eine Zeit und ein Wert.</translation>
    </message>
    <message>
        <source>%1, line %2: the time does not rise. Sort the samples, and give each time once.</source>
        <translation>%1, Zeile %2: Die Zeit steigt nicht. Sortieren Sie die Abtastwerte und geben Sie jede Zeit nur einmal an.</translation>
    </message>
    <message>
        <source>%1 holds no pulse. It needs at least three lines with a time and a value, not all zero.</source>
        <translation>%1 enthält keinen Puls. Nötig sind mindestens drei Zeilen mit Zeit und Wert, nicht alle null.</translation>
    </message>
    <message>
        <source>The pulse in %1 must start and end at zero, since no mesh resolves a jump. Add its flanks.</source>
        <translation>Der Puls in %1 muss bei null beginnen und enden, denn kein Netz löst einen Sprung auf. Ergänzen Sie seine Flanken.</translation>
    </message>
    <message>
        <source>%1 has %2 samples; the limit is %3. Thin them out.</source>
        <translation>%1 hat %2 Abtastwerte; die Grenze ist %3. Dünnen Sie sie aus.</translation>
    </message>
    <message>
        <source>This asks for %1 samples over all frequencies or times; the limit is %2. Use fewer points.</source>
        <translation>Das verlangt %1 Werte über alle Frequenzen oder Zeiten; die Grenze ist %2. Verwenden Sie weniger Punkte.</translation>
    </message>
    <message>
        <source>This may not be zero.</source>
        <translation>Dies darf nicht null sein.</translation>
    </message>
    <message>
        <source>The pulse holds nothing at %1. Its band is %2 to %3: stay within it, or shorten the pulse.</source>
        <translation>Der Puls enthält bei %1 nichts. Sein Band reicht von %2 bis %3: Bleiben Sie darin oder verkürzen Sie den Puls.</translation>
    </message>
    <message>
        <source>The pulse&apos;s numbers are out of range. Check their units.</source>
        <translation>Die Werte des Pulses liegen außerhalb des zulässigen Bereichs. Prüfen Sie ihre Einheiten.</translation>
    </message>
    <message>
        <source>Peak far field r·E</source>
        <translation>Fernfeldspitze r·E</translation>
    </message>
    <message>
        <source>Time of the peak</source>
        <translation>Zeit der Spitze</translation>
    </message>
    <message>
        <source>This formulation marches on dielectric bodies in free space, with no metal and no edge where three regions meet. Use &quot;pmchwt&quot;.</source>
        <translation>Diese Formulierung rechnet gradweise an dielektrischen Körpern im freien Raum, ohne Metall und ohne Kanten, an denen drei Gebiete zusammentreffen. Verwenden Sie „pmchwt“.</translation>
    </message>
    <message>
        <source>The pulse alone takes more than %1 degrees. Shorten it, or leave the scale to be chosen.</source>
        <translation>Schon der Puls braucht mehr als %1 Grade. Verkürzen Sie ihn oder lassen Sie die Skala wählen.</translation>
    </message>
    <message>
        <source>The series grows without bound. Refine the mesh, shorten the duration, or use the formulation &quot;pmchwt&quot; and the route &quot;automatic&quot;.</source>
        <translation>Die Reihe wächst unbeschränkt. Verfeinern Sie das Netz, verkürzen Sie die Dauer oder verwenden Sie die Formulierung „pmchwt“ und den Weg „automatic“.</translation>
    </message>
    <message>
        <source>Marching takes %1 for its %2 matrices, but this machine has %3. Use the formulation &quot;pmchwt&quot; and the route &quot;automatic&quot;, or a longer pulse.</source>
        <translation>Das gradweise Lösen braucht %1 für seine %2 Matrizen, aber dieser Rechner hat %3. Verwenden Sie die Formulierung „pmchwt“ und den Weg „automatic“ oder einen längeren Puls.</translation>
    </message>
    <message>
        <source>Filling %1 matrices</source>
        <translation>%1 Matrizen werden gefüllt</translation>
    </message>
    <message>
        <source>Marching on in degree</source>
        <translation>Lösen, Grad für Grad</translation>
    </message>
    <message>
        <source>Solving %1 degrees on a contour</source>
        <translation>%1 Grade werden auf einer Kontur gelöst</translation>
    </message>
    <message>
        <source>Nothing drives the study &quot;%1&quot;. Add a port or a plane wave.</source>
        <translation>Nichts regt die Studie „%1“ an. Fügen Sie ein Tor oder eine ebene Welle hinzu.</translation>
    </message>
    <message>
        <source>The pulse takes too long to get there. Move the probes and the origin closer to the model.</source>
        <translation>Der Puls braucht zu lange bis dorthin. Rücken Sie die Sonden und den Ursprung näher an das Modell.</translation>
    </message>
    <message>
        <source>Computing the waveforms</source>
        <translation>Zeitverläufe werden berechnet</translation>
    </message>
    <message>
        <source>Computing the spectrum</source>
        <translation>Spektrum wird berechnet</translation>
    </message>
    <message>
        <source>With %1 degrees the waveforms may be off by %2 %, most of all late in the record. Allow more degrees, or shorten the duration.</source>
        <translation>Mit %1 Graden können die Zeitverläufe um %2 % abweichen, vor allem gegen Ende. Erlauben Sie mehr Grade oder verkürzen Sie die Dauer.</translation>
    </message>
    <message>
        <source>The pulse is weak in a part of the spectrum, where the results over frequency may be wrong. Its band is %1 to %2.</source>
        <translation>Der Puls ist in einem Teil des Spektrums schwach; dort können die Ergebnisse über der Frequenz falsch sein. Sein Band reicht von %1 bis %2.</translation>
    </message>
    <message>
        <source>The pulse was smoothed above %1, which changes it by %2 %. Give it finer samples, or less noise.</source>
        <translation>Der Puls wurde oberhalb von %1 geglättet, was ihn um %2 % verändert. Tasten Sie ihn feiner ab oder verringern Sie das Rauschen.</translation>
    </message>
    <message>
        <source>The record ends before the pulse arrives. Lengthen the duration, or shorten the delay.</source>
        <translation>Die Aufzeichnung endet, bevor der Puls ankommt. Verlängern Sie die Dauer oder verkürzen Sie die Verzögerung.</translation>
    </message>
    <message>
        <source>Films are encoded by the program ffmpeg, which is missing. Install it.</source>
        <translation>Filme kodiert das Programm ffmpeg, das fehlt. Installieren Sie es.</translation>
    </message>
    <message>
        <source>The film %1 could not be written. ffmpeg says: %2</source>
        <translation>Der Film %1 konnte nicht geschrieben werden. ffmpeg meldet: %2</translation>
    </message>
    <message>
        <source>There are no current results. Add --run.</source>
        <translation>Es gibt keine aktuellen Ergebnisse. Ergänzen Sie --run.</translation>
    </message>
    <message>
        <source>Transient study</source>
        <translation>Zeitbereichsstudie</translation>
    </message>
    <message>
        <source>Drives every port and plane wave with a pulse, and follows the currents in time.</source>
        <translation>Regt jedes Tor und jede ebene Welle mit einem Puls an und verfolgt die Ströme in der Zeit.</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Time samples</source>
        <translation>Zeitpunkte</translation>
    </message>
    <message>
        <source>Evenly spaced from 0 to the duration.</source>
        <translation>Gleichmäßig von 0 bis zur Dauer.</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sonden</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Formulation</source>
        <translation>Formulierung</translation>
    </message>
    <message>
        <source>The six besides PMCHWT are for dielectric bodies in a plane wave.</source>
        <translation>Die sechs neben PMCHWT gelten für dielektrische Körper in einer ebenen Welle.</translation>
    </message>
    <message>
        <source>pmchwt</source>
        <translation>PMCHWT</translation>
    </message>
    <message>
        <source>efie1</source>
        <translation>EFIE 1</translation>
    </message>
    <message>
        <source>efie2</source>
        <translation>EFIE 2</translation>
    </message>
    <message>
        <source>efie3</source>
        <translation>EFIE 3</translation>
    </message>
    <message>
        <source>mfie1</source>
        <translation>MFIE 1</translation>
    </message>
    <message>
        <source>mfie2</source>
        <translation>MFIE 2</translation>
    </message>
    <message>
        <source>mfie3</source>
        <translation>MFIE 3</translation>
    </message>
    <message>
        <source>Series tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The series grows until its estimated relative error is below this.</source>
        <translation>Die Reihe wächst, bis ihr geschätzter relativer Fehler darunter liegt.</translation>
    </message>
    <message>
        <source>Scale s</source>
        <translation>Skala s</translation>
    </message>
    <message>
        <source>Of the Laguerre functions, per second. It follows from the pulse, if left out.</source>
        <translation>Der Laguerre-Funktionen, pro Sekunde. Ohne Angabe folgt sie aus dem Puls.</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Grade</translation>
    </message>
    <message>
        <source>As many as the tolerance needs, if left out.</source>
        <translation>Ohne Angabe so viele, wie die Toleranz verlangt.</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>marching</source>
        <translation>gradweise</translation>
    </message>
    <message>
        <source>contour</source>
        <translation>Kontur</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaußpuls</translation>
    </message>
    <message>
        <source>exp(−x²) with x = (t − delay) / τ.</source>
        <translation>exp(−x²) mit x = (t − Verzögerung) / τ.</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>In V/m for a plane wave, and in volts for the wave into a port.</source>
        <translation>In V/m für eine ebene Welle und in Volt für die Welle in ein Tor.</translation>
    </message>
    <message>
        <source>τ</source>
        <translation>τ</translation>
    </message>
    <message>
        <source>The time in which the Gaussian falls from its peak to 1/e.</source>
        <translation>Die Zeit, in der der Gaußpuls von seiner Spitze auf 1/e fällt.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>When its middle is at the origin or the port. 4 τ, if left out.</source>
        <translation>Wann seine Mitte am Ursprung oder am Tor ist. Ohne Angabe 4 τ.</translation>
    </message>
    <message>
        <source>Differentiated Gaussian</source>
        <translation>Differenzierter Gaußpuls</translation>
    </message>
    <message>
        <source>−√(2e) x exp(−x²), which peaks at the amplitude and has no mean.</source>
        <translation>−√(2e) x exp(−x²), mit der Amplitude als Spitzenwert und ohne Gleichanteil.</translation>
    </message>
    <message>
        <source>Modulated Gaussian</source>
        <translation>Modulierter Gaußpuls</translation>
    </message>
    <message>
        <source>exp(−x²) cos(2π frequency (t − delay)).</source>
        <translation>exp(−x²) cos(2π Frequenz (t − Verzögerung)).</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Abtastwerte</translation>
    </message>
    <message>
        <source>From a CSV file of times and values, which start and end at zero.</source>
        <translation>Aus einer CSV-Datei mit Zeiten und Werten, die bei null beginnen und enden.</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Records E and H at a point, and J and M at the nearest point of a surface.</source>
        <translation>Zeichnet E und H an einem Punkt auf, dazu J und M am nächsten Punkt einer Fläche.</translation>
    </message>
    <message>
        <source>The frequencies at which a pulse also gives S-parameters and patterns. By default they span its band.</source>
        <translation>Die Frequenzen, bei denen ein Puls auch S-Parameter und Richtdiagramme liefert. Standardmäßig überdecken sie sein Band.</translation>
    </message>
    <message>
        <source>The directions to write to `far_field.csv` and, for a pulse, to `far_field_time.csv`.</source>
        <translation>Die Richtungen für `far_field.csv` und, bei einem Puls, für `far_field_time.csv`.</translation>
    </message>
    <message>
        <source>Pulse on the NASA almond</source>
        <translation>Puls auf der NASA-Mandel</translation>
    </message>
    <message>
        <source>Currents ring from tip to tail after the pulse has gone. After Wang, Yan, Shi, Ding and Chen (2011).</source>
        <translation>Ströme schwingen von der Spitze zum Heck, wenn der Puls längst fort ist. Nach Wang, Yan, Shi, Ding und Chen (2011).</translation>
    </message>
    <message>
        <source>A DRA ringing after a pulse</source>
        <translation>Eine DRA schwingt nach</translation>
    </message>
    <message>
        <source>Six formulations side by side</source>
        <translation>Sechs Formulierungen</translation>
    </message>
    <message>
        <source>The EFIE and the MFIE in three forms each, against PMCHWT on one sphere. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>EFIE und MFIE in je drei Formen, verglichen mit PMCHWT an einer Kugel. Nach Jung, Sarkar und Salazar-Palma.</translation>
    </message>
    <message>
        <source>Pulse on a dielectric cone</source>
        <translation>Puls auf dielektrischem Kegel</translation>
    </message>
    <message>
        <source>A pulse meets a cone tip first. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>Ein Puls trifft einen Kegel an der Spitze. Nach Jung, Sarkar und Salazar-Palma.</translation>
    </message>
    <message>
        <source>Pulse on a dielectric cube</source>
        <translation>Puls auf dielektrischem Würfel</translation>
    </message>
    <message>
        <source>The front and the back face each send an echo. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>Vorder- und Rückseite senden je ein Echo. Nach Jung, Sarkar und Salazar-Palma.</translation>
    </message>
    <message>
        <source>Pulse on a dielectric cylinder</source>
        <translation>Puls auf dielektrischem Zylinder</translation>
    </message>
    <message>
        <source>A pulse runs down the axis of a cylinder. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>Ein Puls läuft die Achse eines Zylinders entlang. Nach Jung, Sarkar und Salazar-Palma.</translation>
    </message>
    <message>
        <source>Pulse on a dielectric hemisphere</source>
        <translation>Puls auf dielektrischer Halbkugel</translation>
    </message>
    <message>
        <source>A pulse meets the dome of half a sphere. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>Ein Puls trifft die Kuppel einer Halbkugel. Nach Jung, Sarkar und Salazar-Palma.</translation>
    </message>
    <message>
        <source>Pulse through a dielectric sphere</source>
        <translation>Puls durch dielektrische Kugel</translation>
    </message>
    <message>
        <source>The sphere slows the pulse and focuses it. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>Die Kugel bremst den Puls und bündelt ihn. Nach Jung, Sarkar und Salazar-Palma.</translation>
    </message>
    <message>
        <source>Pulse on an ogive</source>
        <translation>Puls auf einer Ogive</translation>
    </message>
    <message>
        <source>One modulated pulse gives the bistatic RCS from 20 to 300 MHz. After Wang, Yan, Shi, Ding and Chen (2011).</source>
        <translation>Ein modulierter Puls liefert den bistatischen RCS von 20 bis 300 MHz. Nach Wang, Yan, Shi, Ding und Chen (2011).</translation>
    </message>
    <message>
        <source>Pulse on a metal sphere</source>
        <translation>Puls auf einer Metallkugel</translation>
    </message>
    <message>
        <source>A Gaussian pulse sweeps over a sphere; shorten τ to see the creeping wave. After Wang, Yan, Shi, Ding and Chen (2011).</source>
        <translation>Ein Gaußpuls streicht über eine Kugel; mit kürzerem τ zeigt sich die Kriechwelle. Nach Wang, Yan, Shi, Ding und Chen (2011).</translation>
    </message>
    <message>
        <source>This scale is too far from the %1 per second that suits the pulse. Stay within a factor of 20, or leave it out.</source>
        <translation>Diese Skala liegt zu weit von den %1 pro Sekunde entfernt, die zum Puls passen. Bleiben Sie innerhalb eines Faktors 20 oder lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>A short pulse goes into the probe, and the resonator rings on. The same run gives S11; a plain Gaussian pulse also gives the TDR trace.</source>
        <translation>Ein kurzer Puls läuft in den Stift, und der Resonator schwingt nach. Derselbe Lauf liefert S11; ein einfacher Gaußpuls liefert auch die TDR-Kurve.</translation>
    </message>
    <message>
        <source>A slab must be a dielectric with eps_r of at least 1 and mu_r of 1. Choose another material.</source>
        <translation>Eine Platte muss ein Dielektrikum mit eps_r von mindestens 1 und mu_r von 1 sein. Wählen Sie ein anderes Material.</translation>
    </message>
    <message>
        <source>Surface waves</source>
        <translation>Oberflächenwellen</translation>
    </message>
    <message>
        <source>Grounded slab</source>
        <translation>Geerdete Platte</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Patch on an infinite substrate</source>
        <translation>Patch auf unendlichem Substrat</translation>
    </message>
    <message>
        <source>Only the metal is meshed, and the summary says how much power leaves as surface waves.</source>
        <translation>Nur das Metall wird vernetzt, und die Übersicht nennt die Leistung, die als Oberflächenwellen abfließt.</translation>
    </message>
    <message>
        <source>Line %2 of %1 is not as a search wrote it. Start again without resuming.</source>
        <translation>Zeile %2 von %1 ist nicht so, wie eine Suche sie schreibt. Beginnen Sie neu, ohne fortzusetzen.</translation>
    </message>
    <message>
        <source>No variable has a range. Give one to each that should move.</source>
        <translation>Keine Variable hat einen Bereich. Geben Sie jeder einen, die sich ändern soll.</translation>
    </message>
    <message>
        <source>There is no goal. Add one.</source>
        <translation>Es gibt kein Ziel. Fügen Sie eines hinzu.</translation>
    </message>
    <message>
        <source>The project has changed since that search. Start again without resuming.</source>
        <translation>Das Projekt hat sich seit dieser Suche geändert. Beginnen Sie neu, ohne fortzusetzen.</translation>
    </message>
    <message>
        <source>Optimising</source>
        <translation>Optimierung</translation>
    </message>
    <message>
        <source>No design within the ranges could be solved. %1</source>
        <translation>Kein Entwurf innerhalb der Bereiche ließ sich lösen. %1</translation>
    </message>
    <message>
        <source>The formulas give %1 = %2, which cannot be made. The nearest that works is %3.</source>
        <translation>Die Formeln ergeben %1 = %2, was nicht herstellbar ist. Der nächste mögliche Wert ist %3.</translation>
    </message>
    <message>
        <source>A probe of radius %1 does not fit in this patch. Take a thinner one.</source>
        <translation>Ein Speisestift mit dem Radius %1 passt nicht in diesen Patch. Nehmen Sie einen dünneren.</translation>
    </message>
    <message>
        <source>The frequency must lie between 10 MHz and 300 GHz. Check its unit.</source>
        <translation>Die Frequenz muss zwischen 10 MHz und 300 GHz liegen. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The permittivity must lie between 1 and 30.</source>
        <translation>Die Permittivität muss zwischen 1 und 30 liegen.</translation>
    </message>
    <message>
        <source>The loss tangent must lie between 0 and 0.2.</source>
        <translation>Der Verlustfaktor muss zwischen 0 und 0.2 liegen.</translation>
    </message>
    <message>
        <source>The bandwidth must lie between 2 and 60 %.</source>
        <translation>Die Bandbreite muss zwischen 2 und 60 % liegen.</translation>
    </message>
    <message>
        <source>The thickness must lie between %1 and %2 for this frequency and substrate. About %3 gives a wide band.</source>
        <translation>Die Dicke muss für diese Frequenz und dieses Substrat zwischen %1 und %2 liegen. Etwa %3 ergibt ein breites Band.</translation>
    </message>
    <message>
        <source>The probe is too thin. Check the unit of its radius.</source>
        <translation>Der Speisestift ist zu dünn. Prüfen Sie die Einheit seines Radius.</translation>
    </message>
    <message>
        <source>The board must reach between %1 and %2 beyond the patch.</source>
        <translation>Die Platine muss zwischen %1 und %2 über den Patch hinausragen.</translation>
    </message>
    <message>
        <source>Tuning the first design</source>
        <translation>Abgleich des ersten Entwurfs</translation>
    </message>
    <message>
        <source>Searching all shapes</source>
        <translation>Suche über alle Formen</translation>
    </message>
    <message>
        <source>Tuning on the full mesh</source>
        <translation>Abgleich auf dem vollen Netz</translation>
    </message>
    <message>
        <source>Finding the widest band</source>
        <translation>Suche nach dem breitesten Band</translation>
    </message>
    <message>
        <source>Trying other thicknesses</source>
        <translation>Versuch mit anderen Dicken</translation>
    </message>
    <message>
        <source>A search of all shapes found no band of %2 % on this substrate. The widest is %1 %.</source>
        <translation>Eine Suche über alle Formen fand auf diesem Substrat kein Band von %2 %. Das breiteste hat %1 %.</translation>
    </message>
    <message>
        <source>The band is %1 % wide, short of the %2 % that was aimed for.</source>
        <translation>Das Band ist %1 % breit und erreicht die angestrebten %2 % nicht.</translation>
    </message>
    <message>
        <source>A thickness of %1 reaches %2 %.</source>
        <translation>Eine Dicke von %1 erreicht %2 %.</translation>
    </message>
    <message>
        <source>No other thickness that was tried reaches it either. Ask for less, or take a lower permittivity.</source>
        <translation>Auch keine andere versuchte Dicke erreicht das. Verlangen Sie weniger, oder nehmen Sie eine kleinere Permittivität.</translation>
    </message>
    <message>
        <source>The sweep has more than %1 designs. Take fewer variables or steps.</source>
        <translation>Die Parameterstudie hat mehr als %1 Entwürfe. Nehmen Sie weniger Variablen oder Schritte.</translation>
    </message>
    <message>
        <source>There is no horizontal metal to etch. Export the model as STEP instead.</source>
        <translation>Es gibt kein waagerechtes Metall zum Ätzen. Exportieren Sie das Modell stattdessen als STEP.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has metal that is neither horizontal nor an upright pin. That is left out.</source>
        <translation>„%1“ hat Metall, das weder waagerecht noch ein senkrechter Stift ist. Es wird weggelassen.</translation>
    </message>
    <message>
        <source>The name %1 must end in .dxf, .svg, .gbr or .step.</source>
        <translation>Der Name %1 muss auf .dxf, .svg, .gbr oder .step enden.</translation>
    </message>
    <message>
        <source>A mesh file cannot be written as STEP. Import the CAD file instead.</source>
        <translation>Eine Netzdatei lässt sich nicht als STEP schreiben. Importieren Sie stattdessen die CAD-Datei.</translation>
    </message>
    <message>
        <source>There is nothing to export. Add a part.</source>
        <translation>Es gibt nichts zu exportieren. Fügen Sie ein Teil hinzu.</translation>
    </message>
    <message>
        <source>The model cannot be cut at its plane of symmetry. Switch symmetry off.</source>
        <translation>Das Modell lässt sich an seiner Symmetrieebene nicht schneiden. Schalten Sie die Symmetrie aus.</translation>
    </message>
    <message>
        <source>The line is too short to tell its waves apart. Make it at least %1 long.</source>
        <translation>Die Leitung ist zu kurz, um ihre Wellen zu trennen. Machen Sie sie mindestens %1 lang.</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;. Define it, or remove this range.</source>
        <translation>Es gibt keine Variable „%1“. Definieren Sie sie, oder entfernen Sie diesen Bereich.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two ranges. Remove one.</source>
        <translation>„%1“ hat zwei Bereiche. Entfernen Sie einen.</translation>
    </message>
    <message>
        <source>There is no port %1. The project has %2.</source>
        <translation>Es gibt kein Tor %1. Das Projekt hat %2.</translation>
    </message>
    <message>
        <source>Give either &quot;at_most&quot; or &quot;at_least&quot;.</source>
        <translation>Geben Sie entweder „at_most“ oder „at_least“ an.</translation>
    </message>
    <message>
        <source>No lone strip of this width runs from &quot;%1&quot; to its reference plane. Check the port&apos;s direction, width and length.</source>
        <translation>Von „%1“ führt kein einzelner Streifen dieser Breite zur Bezugsebene. Prüfen Sie Richtung, Breite und Länge des Tors.</translation>
    </message>
    <message>
        <source>Line impedance</source>
        <translation>Wellenwiderstand</translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation>Effektive Permittivität</translation>
    </message>
    <message>
        <source>Sweeping the pulse&apos;s band</source>
        <translation>Durchlauf durch das Band des Pulses</translation>
    </message>
    <message>
        <source>This needs a port. Add one.</source>
        <translation>Dafür wird ein Tor gebraucht. Fügen Sie eines hinzu.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 wird ausgelassen. %2</translation>
    </message>
    <message>
        <source>All goals are met.</source>
        <translation>Alle Ziele sind erreicht.</translation>
    </message>
    <message>
        <source>The goals are missed by %1 dB.</source>
        <translation>Die Ziele werden um %1 dB verfehlt.</translation>
    </message>
    <message>
        <source>--vary takes VAR=MIN:MAX or VAR=MIN:MAX:STEPS, not &quot;%1&quot;.</source>
        <translation>--vary erwartet VAR=MIN:MAX oder VAR=MIN:MAX:STEPS, nicht „%1“.</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Microstrip port</source>
        <translation>Mikrostreifentor</translation>
    </message>
    <message>
        <source>Feeds the end of a strip against the ground. S is that of the line&apos;s waves at the reference plane, without the feed and the line.</source>
        <translation>Speist das Ende eines Streifens gegen Masse. S gilt für die Leitungswellen in der Bezugsebene, ohne Speisung und Leitung.</translation>
    </message>
    <message>
        <source>The middle of the strip&apos;s end.</source>
        <translation>Die Mitte des Streifenendes.</translation>
    </message>
    <message>
        <source>Along the strip, towards the circuit.</source>
        <translation>Entlang des Streifens, zur Schaltung hin.</translation>
    </message>
    <message>
        <source>From the end to the reference plane. The strip must be straight and alone that far.</source>
        <translation>Vom Ende bis zur Bezugsebene. So weit muss der Streifen gerade und allein sein.</translation>
    </message>
    <message>
        <source>Use symmetry</source>
        <translation>Symmetrie nutzen</translation>
    </message>
    <message>
        <source>Whether to mesh one half and mirror it, if the model has a mirror plane. That halves the matrix.</source>
        <translation>Ob eine Hälfte vernetzt und gespiegelt wird, wenn das Modell eine Spiegelebene hat. Das halbiert die Matrix.</translation>
    </message>
    <message>
        <source>always</source>
        <translation>immer</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Marching is much faster, and the contour needs the memory of one matrix only. The sweep transforms solves at real frequencies.</source>
        <translation>Das Gradschrittverfahren ist viel schneller, und die Kontur braucht nur den Speicher einer Matrix. Der Durchlauf transformiert Lösungen bei reellen Frequenzen.</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>Durchlauf</translation>
    </message>
    <message>
        <source>What parameter sweeps and the optimiser may change, and what they aim for.</source>
        <translation>Was Parameterstudien und der Optimierer ändern dürfen, und was sie anstreben.</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>The model search needs the fewest solves. The genetic and random ones look everywhere.</source>
        <translation>Die Modellsuche braucht die wenigsten Lösungen. Die genetische und die zufällige suchen überall.</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>powell</source>
        <translation>Powell</translation>
    </message>
    <message>
        <source>genetic</source>
        <translation>genetisch</translation>
    </message>
    <message>
        <source>random</source>
        <translation>zufällig</translation>
    </message>
    <message>
        <source>Designs to try</source>
        <translation>Anzahl Entwürfe</translation>
    </message>
    <message>
        <source>The search ends sooner if all goals are met.</source>
        <translation>Die Suche endet früher, wenn alle Ziele erreicht sind.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed repeats a search.</source>
        <translation>Derselbe Startwert wiederholt eine Suche.</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>A variable that may move, and its bounds.</source>
        <translation>Eine Variable, die sich ändern darf, und ihre Grenzen.</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>The values in a parameter sweep.</source>
        <translation>Die Anzahl der Werte in einer Parameterstudie.</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>S-parameter</source>
        <translation>S-Parameter</translation>
    </message>
    <message>
        <source>The magnitude of one S-parameter over a band. Give one of the two limits.</source>
        <translation>Der Betrag eines S-Parameters über ein Band. Geben Sie eine der beiden Grenzen an.</translation>
    </message>
    <message>
        <source>Driven port</source>
        <translation>Gespeistes Tor</translation>
    </message>
    <message>
        <source>Its number, from 1.</source>
        <translation>Seine Nummer, ab 1.</translation>
    </message>
    <message>
        <source>Receiving port</source>
        <translation>Empfangstor</translation>
    </message>
    <message>
        <source>The driven one, if left out.</source>
        <translation>Ohne Angabe das gespeiste.</translation>
    </message>
    <message>
        <source>At most (dB)</source>
        <translation>Höchstens (dB)</translation>
    </message>
    <message>
        <source>At least (dB)</source>
        <translation>Mindestens (dB)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Multiplies the decibels by which the goal is missed.</source>
        <translation>Multipliziert die Dezibel, um die das Ziel verfehlt wird.</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>An unbroken matched band that holds a frequency, though not always in its middle.</source>
        <translation>Ein lückenlos angepasstes Band, das eine Frequenz enthält, wenn auch nicht immer in der Mitte.</translation>
    </message>
    <message>
        <source>Width (%)</source>
        <translation>Breite (%)</translation>
    </message>
    <message>
        <source>Margin (%)</source>
        <translation>Abstand (%)</translation>
    </message>
    <message>
        <source>The least distance from the frequency to an edge. Half the width centres the band.</source>
        <translation>Der kleinste Abstand der Frequenz von einer Bandgrenze. Die halbe Breite zentriert das Band.</translation>
    </message>
    <message>
        <source>The gain in one direction over a band, in dBi.</source>
        <translation>Der Gewinn in einer Richtung über ein Band, in dBi.</translation>
    </message>
    <message>
        <source>Counts the reflected power as lost.</source>
        <translation>Zählt die reflektierte Leistung als Verlust.</translation>
    </message>
    <message>
        <source>Cross-polarisation</source>
        <translation>Kreuzpolarisation</translation>
    </message>
    <message>
        <source>The strongest cross-polar field in a cone round +z, against the strongest co-polar one there.</source>
        <translation>Das stärkste kreuzpolare Feld in einem Kegel um +z, bezogen auf das stärkste kopolare dort.</translation>
    </message>
    <message>
        <source>Half-angle of the cone</source>
        <translation>Halber Kegelwinkel</translation>
    </message>
    <message>
        <source>Microstrip low-pass filter</source>
        <translation>Mikrostreifen-Tiefpass</translation>
    </message>
    <message>
        <source>Two open stubs stop the band from 6 to 8 GHz. The dimensions are those of Sheen, Ali, Abouzahra and Kong (1990).</source>
        <translation>Zwei offene Stichleitungen sperren das Band von 6 bis 8 GHz. Die Maße stammen von Sheen, Ali, Abouzahra und Kong (1990).</translation>
    </message>
    <message>
        <source>Line-fed patch</source>
        <translation>Leitungsgespeister Patch</translation>
    </message>
    <message>
        <source>A microstrip port takes the feed line out of the result. The dimensions are those of Sheen, Ali, Abouzahra and Kong (1990).</source>
        <translation>Ein Mikrostreifentor rechnet die Speiseleitung aus dem Ergebnis heraus. Die Maße stammen von Sheen, Ali, Abouzahra und Kong (1990).</translation>
    </message>
    <message>
        <source>Pulse on a U-slot patch</source>
        <translation>Puls auf einem U-Schlitz-Patch</translation>
    </message>
    <message>
        <source>A pulse climbs the probe and runs round the slot. On the infinite substrate it comes from a sweep by inverse transform.</source>
        <translation>Ein Puls steigt den Speisestift hinauf und läuft um den Schlitz. Auf dem unendlichen Substrat folgt er durch Rücktransformation aus einem Frequenzdurchlauf.</translation>
    </message>
    <message>
        <source>Wideband U-slot patch</source>
        <translation>Breitbandiger U-Schlitz-Patch</translation>
    </message>
    <message>
        <source>The wizard&apos;s design for 2.4 GHz, with sliders and a goal. Press F7 to tune it.</source>
        <translation>Der Entwurf des Assistenten für 2,4 GHz, mit Reglern und einem Ziel. Drücken Sie F7 zum Abgleichen.</translation>
    </message>
    <message>
        <source>The cavity has too many modes up to %1; the limit is about %2. Check the units, or lower the band.</source>
        <translation>Der Hohlraum hat bis %1 zu viele Moden; die Grenze liegt bei etwa %2. Prüfen Sie die Einheiten, oder senken Sie das Band.</translation>
    </message>
    <message>
        <source>No standard waveguide suits %1.</source>
        <translation>Kein Normhohlleiter passt zu %1.</translation>
    </message>
    <message>
        <source>The radius must lie between %1 and %2 for this frequency.</source>
        <translation>Der Radius muss bei dieser Frequenz zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>No TM and TE modes coincide within 1 % of this frequency. Try a radius of %1.</source>
        <translation>Keine TM- und TE-Moden fallen innerhalb von 1 % dieser Frequenz zusammen. Versuchen Sie einen Radius von %1.</translation>
    </message>
    <message>
        <source>The permittivity must lie between 4 and 100.</source>
        <translation>Die Permittivität muss zwischen 4 und 100 liegen.</translation>
    </message>
    <message>
        <source>The upper disc&apos;s permittivity must lie between 1.5 and 100.</source>
        <translation>Die Permittivität der oberen Scheibe muss zwischen 1,5 und 100 liegen.</translation>
    </message>
    <message>
        <source>The bandwidth must lie between 0.1 and 60 %.</source>
        <translation>Die Bandbreite muss zwischen 0,1 und 60 % liegen.</translation>
    </message>
    <message>
        <source>The ground&apos;s side must lie between %1 and %2.</source>
        <translation>Die Seite der Massefläche muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>A cavity&apos;s shape must be a solid, and no mesh file.</source>
        <translation>Die Form eines Hohlraums muss ein Körper sein und keine Netzdatei.</translation>
    </message>
    <message>
        <source>A conductor covers the aperture of &quot;%1&quot;. Check its size, and let &quot;direction&quot; point out of the conducting plane.</source>
        <translation>Ein Leiter verdeckt die Öffnung von „%1“. Prüfen Sie ihre Größe, und lassen Sie „direction“ aus der leitenden Ebene herauszeigen.</translation>
    </message>
    <message>
        <source>A cavity&apos;s wall must be a metal. To fill the cavity, add a part.</source>
        <translation>Die Wand eines Hohlraums muss ein Metall sein. Fügen Sie ein Teil hinzu, um den Hohlraum zu füllen.</translation>
    </message>
    <message>
        <source>Give the waveguide a standard size, or a width and a smaller height.</source>
        <translation>Geben Sie dem Hohlleiter eine Normgröße oder eine Breite und eine kleinere Höhe.</translation>
    </message>
    <message>
        <source>The broad side must be at right angles to the direction.</source>
        <translation>Die Breitseite muss senkrecht zur Richtung stehen.</translation>
    </message>
    <message>
        <source>There is no port &quot;%1&quot;.</source>
        <translation>Es gibt kein Tor „%1“.</translation>
    </message>
    <message>
        <source>The mix drives no port. Add one, or raise an amplitude.</source>
        <translation>Die Mischung speist kein Tor. Fügen Sie eines hinzu, oder erhöhen Sie eine Amplitude.</translation>
    </message>
    <message>
        <source>The band is empty. Make &quot;stop&quot; higher than &quot;start&quot;.</source>
        <translation>Das Band ist leer. Wählen Sie „stop“ höher als „start“.</translation>
    </message>
    <message>
        <source>Characteristic modes need an unbroken ground plane. Cut the slots into a sheet instead.</source>
        <translation>Charakteristische Moden brauchen eine lückenlose Massefläche. Schneiden Sie die Schlitze stattdessen in eine Fläche.</translation>
    </message>
    <message>
        <source>The waveguide &quot;%1&quot; carries one mode from %2 to %3. Stay within that band, or change its size.</source>
        <translation>Der Hohlleiter „%1“ führt von %2 bis %3 nur eine Mode. Bleiben Sie in diesem Band, oder ändern Sie seine Größe.</translation>
    </message>
    <message>
        <source>No wave from outside reaches into a cavity. Use a port.</source>
        <translation>Keine Welle von außen gelangt in einen Hohlraum. Verwenden Sie ein Tor.</translation>
    </message>
    <message>
        <source>There is no standard waveguide &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>Es gibt keinen Normhohlleiter „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>Behind the ground</source>
        <translation>Hinter der Masse</translation>
    </message>
    <message>
        <source>Axial ratio at θ = 0°</source>
        <translation>Achsenverhältnis bei θ = 0°</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Resonanz</translation>
    </message>
    <message>
        <source>Highest significance</source>
        <translation>Höchste Signifikanz</translation>
    </message>
    <message>
        <source>Absorbed</source>
        <translation>Absorbiert</translation>
    </message>
    <message>
        <source>Resonances moved by</source>
        <translation>Resonanzen verschoben um</translation>
    </message>
    <message>
        <source>Significance moved by</source>
        <translation>Signifikanz geändert um</translation>
    </message>
    <message>
        <source>Eigenvalue error</source>
        <translation>Eigenwertfehler</translation>
    </message>
    <message>
        <source>Power balance error</source>
        <translation>Fehler der Leistungsbilanz</translation>
    </message>
    <message>
        <source>Truncation error</source>
        <translation>Abbruchfehler</translation>
    </message>
    <message>
        <source>Reciprocity error</source>
        <translation>Reziprozitätsfehler</translation>
    </message>
    <message>
        <source>Sweep error</source>
        <translation>Interpolationsfehler</translation>
    </message>
    <message>
        <source>Computing the modes&apos; fields</source>
        <translation>Felder der Moden werden berechnet</translation>
    </message>
    <message>
        <source>Matching modes</source>
        <translation>Moden werden angepasst</translation>
    </message>
    <message>
        <source>Mode matching takes only coaxial discs and rings of low loss, clear of the walls of a cavity without ports. The surface solver was used instead.</source>
        <translation>Die Modenanpassung gilt nur für koaxiale, verlustarme Scheiben und Ringe mit Abstand zu den Wänden eines Hohlraums ohne Tore. Stattdessen wurde der Oberflächenlöser verwendet.</translation>
    </message>
    <message>
        <source>No mode with a Q above %1 lies between %2 and %3.</source>
        <translation>Zwischen %2 und %3 liegt keine Mode mit einer Güte über %1.</translation>
    </message>
    <message>
        <source>Between %1 and %2 the modes lie too close to tell all apart, so some may be missing. Narrow the band, or raise the least Q.</source>
        <translation>Zwischen %1 und %2 liegen die Moden zu dicht, um alle zu trennen; es können welche fehlen. Verengen Sie das Band, oder erhöhen Sie die Mindestgüte.</translation>
    </message>
    <message>
        <source>RCS</source>
        <translation>RCS</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Wählen Sie eines von: %1.</translation>
    </message>
    <message>
        <source>An infinite conductor at z = 0, which cuts off whatever lies below unless it has slots.</source>
        <translation>Ein unendlicher Leiter bei z = 0, der alles darunter abschneidet, sofern er keine Schlitze hat.</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Schlitze</translation>
    </message>
    <message>
        <source>Sheets at z = 0 that are cut out of it. With any, parts and ports may also lie below it.</source>
        <translation>Flächen bei z = 0, die aus ihr ausgeschnitten werden. Dann dürfen Teile und Tore auch darunter liegen.</translation>
    </message>
    <message>
        <source>Cavity</source>
        <translation>Hohlraum</translation>
    </message>
    <message>
        <source>The inside of a closed conductor, which cuts off whatever lies beyond its wall.</source>
        <translation>Das Innere eines geschlossenen Leiters, der alles jenseits seiner Wand abschneidet.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Schlitz</translation>
    </message>
    <message>
        <source>Waveguide port</source>
        <translation>Hohlleitertor</translation>
    </message>
    <message>
        <source>The centre of the aperture.</source>
        <translation>Die Mitte der Öffnung.</translation>
    </message>
    <message>
        <source>The way that the incident wave runs.</source>
        <translation>Die Richtung, in die die einfallende Welle läuft.</translation>
    </message>
    <message>
        <source>Of the broad side; horizontal, if left out. E points along the narrow side, towards rising coordinates.</source>
        <translation>Der Breitseite; ohne Angabe waagerecht. E zeigt entlang der Schmalseite zu steigenden Koordinaten.</translation>
    </message>
    <message>
        <source>Standard size</source>
        <translation>Normgröße</translation>
    </message>
    <message>
        <source>From WR-2300 to WR-3.</source>
        <translation>Von WR-2300 bis WR-3.</translation>
    </message>
    <message>
        <source>That of the standard size, if left out.</source>
        <translation>Ohne Angabe die der Normgröße.</translation>
    </message>
    <message>
        <source>Mix of ports</source>
        <translation>Mischung von Toren</translation>
    </message>
    <message>
        <source>Drives several ports at once. It is summed from their results, so changing it needs no new solve.</source>
        <translation>Speist mehrere Tore zugleich. Sie wird aus deren Ergebnissen summiert, sodass eine Änderung keine neue Rechnung braucht.</translation>
    </message>
    <message>
        <source>Feeds</source>
        <translation>Speisungen</translation>
    </message>
    <message>
        <source>All ports in phase, if there are none.</source>
        <translation>Ohne Angabe alle Tore gleichphasig.</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Speisung</translation>
    </message>
    <message>
        <source>One port&apos;s share in a mix.</source>
        <translation>Der Anteil eines Tors an einer Mischung.</translation>
    </message>
    <message>
        <source>The root of the incident power in watts.</source>
        <translation>Die Wurzel der einfallenden Leistung in Watt.</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Natural modes</source>
        <translation>Eigenmoden</translation>
    </message>
    <message>
        <source>Finds the resonances in a band, with their Q and their fields. Ports are terminated.</source>
        <translation>Findet die Resonanzen in einem Band, mit Güte und Feldern. Tore sind abgeschlossen.</translation>
    </message>
    <message>
        <source>Least Q</source>
        <translation>Mindestgüte</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Mode matching is for coaxial discs and rings in a cavity, and is chosen there automatically.</source>
        <translation>Die Modenanpassung gilt für koaxiale Scheiben und Ringe in einem Hohlraum und wird dort automatisch gewählt.</translation>
    </message>
    <message>
        <source>mode_matching</source>
        <translation>Modenanpassung</translation>
    </message>
    <message>
        <source>surface</source>
        <translation>Oberfläche</translation>
    </message>
    <message>
        <source>Characteristic modes</source>
        <translation>Charakteristische Moden</translation>
    </message>
    <message>
        <source>Follows the most significant characteristic modes of conductors over frequency. Ports are shorted.</source>
        <translation>Verfolgt die signifikantesten charakteristischen Moden von Leitern über der Frequenz. Tore sind kurzgeschlossen.</translation>
    </message>
    <message>
        <source>Each is solved. 31 for a band, if left out.</source>
        <translation>Jeder wird gerechnet. Ohne Angabe 31 für ein Band.</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Moden</translation>
    </message>
    <message>
        <source>Applicator, empty</source>
        <translation>Applikator, leer</translation>
    </message>
    <message>
        <source>Two waveguides feed a TE and a TM mode of one cavity through an axial and an azimuthal iris.</source>
        <translation>Zwei Hohlleiter speisen eine TE- und eine TM-Mode eines Hohlraums durch eine axiale und eine azimutale Blende.</translation>
    </message>
    <message>
        <source>Applicator with a load</source>
        <translation>Applikator mit Last</translation>
    </message>
    <message>
        <source>Slide alpha to mix the two ports, and choose Heat to see where a resin disc absorbs their power.</source>
        <translation>Mischen Sie mit alpha die beiden Tore, und wählen Sie Wärme, um zu sehen, wo eine Harzscheibe ihre Leistung aufnimmt.</translation>
    </message>
    <message>
        <source>Resonator in a box</source>
        <translation>Resonator im Kasten</translation>
    </message>
    <message>
        <source>A floating disc in a one-inch cube. It is case B of Wang, Safavi-Naeini and Volakis; the cube and the losses are ours.</source>
        <translation>Eine schwebende Scheibe in einem Ein-Zoll-Würfel. Es ist Fall B von Wang, Safavi-Naeini und Volakis; Würfel und Verluste stammen von uns.</translation>
    </message>
    <message>
        <source>Resonator in the middle</source>
        <translation>Resonator in der Mitte</translation>
    </message>
    <message>
        <source>Seven TE, TM and hybrid modes of a disc in the middle of a round cavity. It is Table 3 of Wang, Safavi-Naeini and Volakis; the losses are ours.</source>
        <translation>Sieben TE-, TM- und Hybridmoden einer Scheibe mitten in einem runden Hohlraum. Es ist Tabelle 3 von Wang, Safavi-Naeini und Volakis; die Verluste stammen von uns.</translation>
    </message>
    <message>
        <source>Rod in a box</source>
        <translation>Stab im Kasten</translation>
    </message>
    <message>
        <source>A ceramic rod from lid to lid of a rectangular cavity. It is Table 4 of Wang, Safavi-Naeini and Volakis, with b = 30 and 40.</source>
        <translation>Ein Keramikstab von Deckel zu Deckel eines rechteckigen Hohlraums. Es ist Tabelle 4 von Wang, Safavi-Naeini und Volakis, mit b = 30 und 40.</translation>
    </message>
    <message>
        <source>Resonator on a support</source>
        <translation>Resonator auf einer Stütze</translation>
    </message>
    <message>
        <source>A ceramic disc on a support in a round cavity, by mode matching. It is Table 1 and case A of Wang, Safavi-Naeini and Volakis; the losses are ours.</source>
        <translation>Eine Keramikscheibe auf einer Stütze in einem runden Hohlraum, mit Modenanpassung. Es sind Tabelle 1 und Fall A von Wang, Safavi-Naeini und Volakis; die Verluste stammen von uns.</translation>
    </message>
    <message>
        <source>Air-gap tuner</source>
        <translation>Luftspalt-Abstimmung</translation>
    </message>
    <message>
        <source>The gap between two discs tunes the cavity. Sweep it for a mode chart. The dimensions are ours.</source>
        <translation>Der Spalt zwischen zwei Scheiben stimmt den Hohlraum ab. Variieren Sie ihn für ein Modendiagramm. Die Maße stammen von uns.</translation>
    </message>
    <message>
        <source>Circularly polarised DRA</source>
        <translation>Zirkular polarisierte DRA</translation>
    </message>
    <message>
        <source>Two probes in quadrature. Slide phase or balance, and the pattern follows without a new solve.</source>
        <translation>Zwei Stifte in Quadratur. Verschieben Sie phase oder balance, und das Diagramm folgt ohne neue Rechnung.</translation>
    </message>
    <message>
        <source>Modes of a ceramic puck</source>
        <translation>Moden einer Keramikscheibe</translation>
    </message>
    <message>
        <source>The natural resonances of an isolated cylinder, each with its Q, its field and its pattern.</source>
        <translation>Die Eigenresonanzen eines freien Zylinders, jede mit Güte, Feld und Richtdiagramm.</translation>
    </message>
    <message>
        <source>Slot-fed rectangular DRA</source>
        <translation>Schlitzgespeiste Quader-DRA</translation>
    </message>
    <message>
        <source>Shin, Glisson and Kishk&apos;s antenna on its finite ground. Sweep board_extra to compare a truncated and a full substrate.</source>
        <translation>Die Antenne von Shin, Glisson und Kishk auf ihrer endlichen Masse. Variieren Sie board_extra, um ein gekürztes mit einem vollen Substrat zu vergleichen.</translation>
    </message>
    <message>
        <source>The U-slot patch&apos;s two modes</source>
        <translation>Die zwei Moden des U-Schlitz-Patches</translation>
    </message>
    <message>
        <source>Characteristic modes show where the wide band comes from. Two of them resonate at its ends, and take nearly all of the probe&apos;s power.</source>
        <translation>Charakteristische Moden zeigen, woher das breite Band kommt. Zwei von ihnen schwingen an seinen Enden und nehmen fast die ganze Leistung des Stifts auf.</translation>
    </message>
    <message>
        <source>%1, line %2: there are more cells than the header has. With decimal commas, part the cells by semicolons.</source>
        <translation>%1, Zeile %2: Es gibt mehr Zellen als in der Kopfzeile. Trennen Sie die Zellen bei Dezimalkommas mit Semikolons.</translation>
    </message>
    <message>
        <source>%1 has the column &quot;%2&quot; twice. Remove one.</source>
        <translation>%1 hat die Spalte „%2“ zweimal. Entfernen Sie eine.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; under %4 is no number. Correct it, or remove the line.</source>
        <translation>%1, Zeile %2: „%3“ unter %4 ist keine Zahl. Berichtigen Sie es, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>This is %1 wavelengths, and must be from %2 to %3. Check the units.</source>
        <translation>Das sind %1 Wellenlängen; es müssen %2 bis %3 sein. Prüfen Sie die Einheiten.</translation>
    </message>
    <message>
        <source>With these settings the study needs &quot;%1&quot;. Add it.</source>
        <translation>Mit diesen Einstellungen braucht die Studie „%1“. Fügen Sie es hinzu.</translation>
    </message>
    <message>
        <source>A thin strip must be a dielectric that is not magnetic. Choose another material.</source>
        <translation>Ein dünner Streifen muss ein unmagnetisches Dielektrikum sein. Wählen Sie ein anderes Material.</translation>
    </message>
    <message>
        <source>Distances run from the reflector, and must be greater than 0.</source>
        <translation>Abstände zählen vom Reflektor und müssen größer als 0 sein.</translation>
    </message>
    <message>
        <source>Give either measured samples or a source to scan, not both.</source>
        <translation>Geben Sie entweder Messwerte oder eine abzutastende Quelle an, nicht beides.</translation>
    </message>
    <message>
        <source>The ellipsoid must be oblate. Give the longer semi-axis first.</source>
        <translation>Das Ellipsoid muss abgeplattet sein. Nennen Sie die längere Halbachse zuerst.</translation>
    </message>
    <message>
        <source>The voltages are all zero, or out of range. Check their columns.</source>
        <translation>Die Spannungen sind alle null oder außerhalb des Zahlenbereichs. Prüfen Sie ihre Spalten.</translation>
    </message>
    <message>
        <source>Ring %1 varies faster than the field of this ellipsoid can, at %2 dB. Check the ellipsoid, the frequency and the samples.</source>
        <translation>Ring %1 ändert sich schneller, als es das Feld dieses Ellipsoids kann, mit %2 dB. Prüfen Sie Ellipsoid, Frequenz und Messwerte.</translation>
    </message>
    <message>
        <source>Ring %1 has %2 samples. It needs at least %3, and should have %4.</source>
        <translation>Ring %1 hat %2 Werte. Er braucht mindestens %3 und sollte %4 haben.</translation>
    </message>
    <message>
        <source>Ring %1 has a gap from φ = %2° to %3° that is too wide to bridge. Measure there.</source>
        <translation>Ring %1 hat von φ = %2° bis %3° eine Lücke, die nicht zu überbrücken ist. Messen Sie dort.</translation>
    </message>
    <message>
        <source>Ring %1 has a gap from φ = %2° to %3°, so the field there is uncertain. Measure there.</source>
        <translation>Ring %1 hat von φ = %2° bis %3° eine Lücke, sodass das Feld dort unsicher ist. Messen Sie dort.</translation>
    </message>
    <message>
        <source>Ring %1 has only %2 samples, so fine detail is lost. It should have %3.</source>
        <translation>Ring %1 hat nur %2 Werte, sodass Feinheiten verloren gehen. Er sollte %3 haben.</translation>
    </message>
    <message>
        <source>There is a gap inside ring %1 at %2, so the field there is uncertain. Add a ring.</source>
        <translation>Innerhalb von Ring %1 bei %2 ist eine Lücke, sodass das Feld dort unsicher ist. Fügen Sie einen Ring hinzu.</translation>
    </message>
    <message>
        <source>%1 has no positions. Its header needs rho_m and phi_deg, or alpha_deg and delta_deg.</source>
        <translation>%1 hat keine Positionen. Die Kopfzeile braucht rho_m und phi_deg oder alpha_deg und delta_deg.</translation>
    </message>
    <message>
        <source>%1 has no voltages. Its header needs v_rho_re, v_rho_im, v_phi_re and v_phi_im.</source>
        <translation>%1 hat keine Spannungen. Die Kopfzeile braucht v_rho_re, v_rho_im, v_phi_re und v_phi_im.</translation>
    </message>
    <message>
        <source>%1 is in the scanner&apos;s coordinates. Give the study the length of the &quot;arm&quot;.</source>
        <translation>%1 ist in den Koordinaten des Scanners. Geben Sie der Studie die Armlänge „arm“.</translation>
    </message>
    <message>
        <source>%1, line %2: the sample lies %3 wavelengths from the centre; the limit is %4. Check the units.</source>
        <translation>%1, Zeile %2: Der Wert liegt %3 Wellenlängen von der Mitte; die Grenze ist %4. Prüfen Sie die Einheiten.</translation>
    </message>
    <message>
        <source>%1, line %2: this sample lies off the rest of ring %3. Correct its radius.</source>
        <translation>%1, Zeile %2: Dieser Wert liegt abseits des übrigen Rings %3. Berichtigen Sie seinen Radius.</translation>
    </message>
    <message>
        <source>%1 holds fewer than three rings. Check the units, or scan farther out.</source>
        <translation>%1 enthält weniger als drei Ringe. Prüfen Sie die Einheiten, oder tasten Sie weiter außen ab.</translation>
    </message>
    <message>
        <source>%1 is no probe pattern. It needs the columns theta_deg, e_re, e_im, h_re and h_im, and two rows or more.</source>
        <translation>%1 ist kein Sondendiagramm. Es braucht die Spalten theta_deg, e_re, e_im, h_re und h_im und mindestens zwei Zeilen.</translation>
    </message>
    <message>
        <source>%1, line %2: θ must start at 0, where the pattern is not zero, and rise.</source>
        <translation>%1, Zeile %2: θ muss bei 0 beginnen, wo das Diagramm nicht null ist, und steigen.</translation>
    </message>
    <message>
        <source>Geometrical optics</source>
        <translation>Geometrische Optik</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>Lehrbuch</translation>
    </message>
    <message>
        <source>Stationary phase</source>
        <translation>Stationäre Phase</translation>
    </message>
    <message>
        <source>Steepest descent</source>
        <translation>Sattelpunkt</translation>
    </message>
    <message>
        <source>Physical optics</source>
        <translation>Physikalische Optik</translation>
    </message>
    <message>
        <source>Total field</source>
        <translation>Gesamtfeld</translation>
    </message>
    <message>
        <source>Total phase</source>
        <translation>Gesamtphase</translation>
    </message>
    <message>
        <source>First ray</source>
        <translation>Erster Strahl</translation>
    </message>
    <message>
        <source>First ray&apos;s phase</source>
        <translation>Phase des ersten Strahls</translation>
    </message>
    <message>
        <source>Second ray</source>
        <translation>Zweiter Strahl</translation>
    </message>
    <message>
        <source>Second ray&apos;s phase</source>
        <translation>Phase des zweiten Strahls</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Normalised phase</source>
        <translation>Normierte Phase</translation>
    </message>
    <message>
        <source>Caustic</source>
        <translation>Kaustik</translation>
    </message>
    <message>
        <source>Marked point</source>
        <translation>Markierter Punkt</translation>
    </message>
    <message>
        <source>Field there</source>
        <translation>Feld dort</translation>
    </message>
    <message>
        <source>Textbook&apos;s error</source>
        <translation>Fehler, Lehrbuch</translation>
    </message>
    <message>
        <source>Stationary phase&apos;s error</source>
        <translation>Fehler, stationäre Phase</translation>
    </message>
    <message>
        <source>Steepest descent&apos;s error</source>
        <translation>Fehler, Sattelpunkt</translation>
    </message>
    <message>
        <source>The expansions are off by %1 %, since they leave out the cusp and the arc&apos;s ends. Rely on physical optics, or take a larger reflector or a ray nearer 45°.</source>
        <translation>Die Entwicklungen weichen um %1 % ab, da sie die Spitze und die Enden des Bogens auslassen. Vertrauen Sie der physikalischen Optik, oder nehmen Sie einen größeren Reflektor oder einen Strahl näher an 45°.</translation>
    </message>
    <message>
        <source>Reflected field</source>
        <translation>Reflektiertes Feld</translation>
    </message>
    <message>
        <source>Planned rings</source>
        <translation>Geplante Ringe</translation>
    </message>
    <message>
        <source>Planned samples</source>
        <translation>Geplante Werte</translation>
    </message>
    <message>
        <source>Classical bi-polar grid</source>
        <translation>Klassisches Bipolarraster</translation>
    </message>
    <message>
        <source>Square grid</source>
        <translation>Quadratisches Raster</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>Enlargement χ′</source>
        <translation>Erweiterung χ′</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Reconstructed</source>
        <translation>Rekonstruiert</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Wahr</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Transformed</source>
        <translation>Transformiert</translation>
    </message>
    <message>
        <source>Valid within ±%1°. Beamwidth %2°</source>
        <translation>Gültig innerhalb ±%1°. Keulenbreite %2°</translation>
    </message>
    <message>
        <source>Valid within ±%1°</source>
        <translation>Gültig innerhalb ±%1°</translation>
    </message>
    <message>
        <source>Pattern&apos;s error</source>
        <translation>Fehler des Diagramms</translation>
    </message>
    <message>
        <source>The far field is valid only up to θ = %1°. For more, scan farther out or closer to the antenna.</source>
        <translation>Das Fernfeld gilt nur bis θ = %1°. Tasten Sie für mehr weiter außen oder näher an der Antenne ab.</translation>
    </message>
    <message>
        <source>Aperture field</source>
        <translation>Aperturfeld</translation>
    </message>
    <message>
        <source>Aperture phase</source>
        <translation>Aperturphase</translation>
    </message>
    <message>
        <source>The plane must clear the ellipsoid, which reaches up to %1. Move it farther away.</source>
        <translation>Die Ebene muss über dem Ellipsoid liegen, das bis %1 reicht. Rücken Sie sie weiter weg.</translation>
    </message>
    <message>
        <source>The model reaches %1 from the origin. Move it there.</source>
        <translation>Das Modell reicht %1 vom Ursprung. Verschieben Sie es dorthin.</translation>
    </message>
    <message>
        <source>The scan&apos;s radius is %1, and must be from %2 to %3. Change it, or the distance.</source>
        <translation>Der Abtastradius ist %1 und muss %2 bis %3 sein. Ändern Sie ihn oder den Abstand.</translation>
    </message>
    <message>
        <source>The arm cannot reach the scan&apos;s radius of %1. Make it half as long as that, or longer.</source>
        <translation>Der Arm erreicht den Abtastradius von %1 nicht. Machen Sie ihn mindestens halb so lang.</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Abtastung läuft</translation>
    </message>
    <message>
        <source>Valid up to</source>
        <translation>Gültig bis</translation>
    </message>
    <message>
        <source>Transforming</source>
        <translation>Transformation läuft</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>Restfehler</translation>
    </message>
    <message>
        <source>Level at the rim</source>
        <translation>Pegel am Rand</translation>
    </message>
    <message>
        <source>The field at the scan&apos;s rim is only %1 dB below its peak, so the pattern has ripples. Scan farther out.</source>
        <translation>Das Feld am Rand der Abtastung liegt nur %1 dB unter seiner Spitze, sodass das Diagramm wellig ist. Tasten Sie weiter außen ab.</translation>
    </message>
    <message>
        <source>Mean-square error</source>
        <translation>Quadratischer Fehler</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>The strip is too large: it is %1 wavelengths wide, and %2 thick in its material. Check the units, or make it smaller.</source>
        <translation>Der Streifen ist zu groß: Er ist %1 Wellenlängen breit und in seinem Material %2 dick. Prüfen Sie die Einheiten, oder verkleinern Sie ihn.</translation>
    </message>
    <message>
        <source>Backward, over incidence</source>
        <translation>Rückwärts, über dem Einfall</translation>
    </message>
    <message>
        <source>Its parts, over incidence</source>
        <translation>Seine Anteile, über dem Einfall</translation>
    </message>
    <message>
        <source>Incidence</source>
        <translation>Einfall</translation>
    </message>
    <message>
        <source>Bistatic</source>
        <translation>Bistatisch</translation>
    </message>
    <message>
        <source>Its parts</source>
        <translation>Seine Anteile</translation>
    </message>
    <message>
        <source>Backward, over width</source>
        <translation>Rückwärts, über der Breite</translation>
    </message>
    <message>
        <source>Backward parts, over width</source>
        <translation>Anteile rückwärts, über der Breite</translation>
    </message>
    <message>
        <source>Forward, over width</source>
        <translation>Vorwärts, über der Breite</translation>
    </message>
    <message>
        <source>Forward parts, over width</source>
        <translation>Anteile vorwärts, über der Breite</translation>
    </message>
    <message>
        <source>Backward, over ε′</source>
        <translation>Rückwärts, über ε′</translation>
    </message>
    <message>
        <source>Forward, over ε′</source>
        <translation>Vorwärts, über ε′</translation>
    </message>
    <message>
        <source>Backward, over ε″</source>
        <translation>Rückwärts, über ε″</translation>
    </message>
    <message>
        <source>Forward, over ε″</source>
        <translation>Vorwärts, über ε″</translation>
    </message>
    <message>
        <source>Solving %1 strips</source>
        <translation>%1 Streifen werden gerechnet</translation>
    </message>
    <message>
        <source>Closed form</source>
        <translation>Geschlossene Form</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Multiple</source>
        <translation>Mehrfach</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>Moment method</source>
        <translation>Momentenmethode</translation>
    </message>
    <message>
        <source>Echo width</source>
        <translation>Echobreite</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Closed form&apos;s error</source>
        <translation>Fehler der Formel</translation>
    </message>
    <message>
        <source>The closed form is off by %1 dB on average. It needs a strip that is thin, not very narrow, and reflects little of its surface wave. Rely on the moment method.</source>
        <translation>Die geschlossene Form weicht im Mittel um %1 dB ab. Sie braucht einen dünnen, nicht sehr schmalen Streifen, der wenig von seiner Oberflächenwelle reflektiert. Vertrauen Sie der Momentenmethode.</translation>
    </message>
    <message>
        <source>A strip of vacuum scatters nothing. Choose another material.</source>
        <translation>Ein Streifen aus Vakuum streut nichts. Wählen Sie ein anderes Material.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Near field to far field</source>
        <translation>Nahfeld zu Fernfeld</translation>
    </message>
    <message>
        <source>Plans a bi-polar scan, and transforms measured or simulated samples to the far field.</source>
        <translation>Plant eine bipolare Abtastung und transformiert gemessene oder simulierte Werte ins Fernfeld.</translation>
    </message>
    <message>
        <source>Of the scanned plane along z.</source>
        <translation>Der abgetasteten Ebene entlang z.</translation>
    </message>
    <message>
        <source>The semi-axes, across and along z, of an ellipsoid round the origin that holds the antenna. They follow from a source, if left out.</source>
        <translation>Die Halbachsen, quer zu und entlang z, eines Ellipsoids um den Ursprung, das die Antenne enthält. Ohne Angabe folgen sie aus der Quelle.</translation>
    </message>
    <message>
        <source>A CSV file of measured voltages.</source>
        <translation>Eine CSV-Datei mit gemessenen Spannungen.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>What a virtual range scans. With neither this nor samples, only the plan is made.</source>
        <translation>Was ein virtueller Messplatz abtastet. Ohne dies und ohne Messwerte entsteht nur der Plan.</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>ideal</translation>
    </message>
    <message>
        <source>circular_waveguide</source>
        <translation>Rundhohlleiter</translation>
    </message>
    <message>
        <source>table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Probe radius</source>
        <translation>Sondenradius</translation>
    </message>
    <message>
        <source>Of a circular waveguide.</source>
        <translation>Eines Rundhohlleiters.</translation>
    </message>
    <message>
        <source>Probe pattern</source>
        <translation>Sondendiagramm</translation>
    </message>
    <message>
        <source>A CSV file with the probe&apos;s two principal cuts.</source>
        <translation>Eine CSV-Datei mit den beiden Hauptschnitten der Sonde.</translation>
    </message>
    <message>
        <source>Scan radius</source>
        <translation>Abtastradius</translation>
    </message>
    <message>
        <source>By default that which is valid to 70°.</source>
        <translation>Ohne Angabe der, der bis 70° gilt.</translation>
    </message>
    <message>
        <source>Arm length</source>
        <translation>Armlänge</translation>
    </message>
    <message>
        <source>As long as the scan radius, if left out.</source>
        <translation>Ohne Angabe so lang wie der Abtastradius.</translation>
    </message>
    <message>
        <source>Retained samples</source>
        <translation>Behaltene Werte</translation>
    </message>
    <message>
        <source>On each side of a point, for the interpolation.</source>
        <translation>Auf jeder Seite eines Punkts, für die Interpolation.</translation>
    </message>
    <message>
        <source>Of the bandwidth. It follows from the ellipsoid&apos;s size, if left out.</source>
        <translation>Der Bandbreite. Ohne Angabe folgt sie aus der Größe des Ellipsoids.</translation>
    </message>
    <message>
        <source>Oversampling χ</source>
        <translation>Überabtastung χ</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Thin strip</source>
        <translation>Dünner Streifen</translation>
    </message>
    <message>
        <source>The echo width of an endless dielectric strip, with E along it: in closed form, by a spectral integral, and by the moment method.</source>
        <translation>Die Echobreite eines endlosen dielektrischen Streifens mit E in Längsrichtung: in geschlossener Form, als Spektralintegral und mit der Momentenmethode.</translation>
    </message>
    <message>
        <source>From the normal. 90° is edge-on.</source>
        <translation>Von der Normalen. 90° ist streifend.</translation>
    </message>
    <message>
        <source>From the normal on the lit side. That of incidence is the specular one.</source>
        <translation>Von der Normalen auf der beleuchteten Seite. Der des Einfalls ist der Spiegelwinkel.</translation>
    </message>
    <message>
        <source>Widths</source>
        <translation>Breiten</translation>
    </message>
    <message>
        <source>First, last and count, for the forward and backward echoes over the width.</source>
        <translation>Erste, letzte und Anzahl, für das Vorwärts- und Rückwärtsecho über der Breite.</translation>
    </message>
    <message>
        <source>Permittivities</source>
        <translation>Permittivitäten</translation>
    </message>
    <message>
        <source>The same over the real part of the permittivity.</source>
        <translation>Dasselbe über dem Realteil der Permittivität.</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>Verluste</translation>
    </message>
    <message>
        <source>The same over the size of its imaginary part.</source>
        <translation>Dasselbe über dem Betrag ihres Imaginärteils.</translation>
    </message>
    <message>
        <source>The field along a ray that a concave quarter circle reflects, by five methods.</source>
        <translation>Das Feld entlang eines Strahls, den ein konkaver Viertelkreis reflektiert, nach fünf Verfahren.</translation>
    </message>
    <message>
        <source>Ray</source>
        <translation>Strahl</translation>
    </message>
    <message>
        <source>The angle at which it is reflected, from +x.</source>
        <translation>Der Winkel, bei dem er reflektiert wird, von +x.</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Abstände</translation>
    </message>
    <message>
        <source>Along the ray. From 0.1 to 1.5 times that of the caustic, if left out.</source>
        <translation>Entlang des Strahls. Ohne Angabe das 0,1- bis 1,5-Fache des Abstands der Kaustik.</translation>
    </message>
    <message>
        <source>Its distance along the ray. On the caustic, if left out.</source>
        <translation>Sein Abstand entlang des Strahls. Ohne Angabe auf der Kaustik.</translation>
    </message>
    <message>
        <source>Circular array</source>
        <translation>Kreisgruppe</translation>
    </message>
    <message>
        <source>Huygens sources on rings in the plane z = 0, polarised along y.</source>
        <translation>Huygensquellen auf Ringen in der Ebene z = 0, entlang y polarisiert.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>0.7 wavelengths, if left out.</source>
        <translation>Ohne Angabe 0,7 Wellenlängen.</translation>
    </message>
    <message>
        <source>Sidelobes (dB)</source>
        <translation>Nebenkeulen (dB)</translation>
    </message>
    <message>
        <source>Below the beam, by a Taylor taper. Uniform, if left out.</source>
        <translation>Unter der Hauptkeule, durch eine Taylor-Belegung. Ohne Angabe gleichförmig.</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>Schwenkung</translation>
    </message>
    <message>
        <source>Of the beam towards +x.</source>
        <translation>Der Keule nach +x.</translation>
    </message>
    <message>
        <source>This model</source>
        <translation>Dieses Modell</translation>
    </message>
    <message>
        <source>The parts, driven by the first mix, port or wave.</source>
        <translation>Die Teile, gespeist von der ersten Mischung, dem ersten Tor oder der ersten Welle.</translation>
    </message>
    <message>
        <source>The bounds of a virtual range&apos;s random errors.</source>
        <translation>Die Schranken der zufälligen Fehler eines virtuellen Messplatzes.</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radial</translation>
    </message>
    <message>
        <source>In steps between rings.</source>
        <translation>In Schritten zwischen den Ringen.</translation>
    </message>
    <message>
        <source>Angular</source>
        <translation>Im Winkel</translation>
    </message>
    <message>
        <source>In steps along a ring.</source>
        <translation>In Schritten entlang eines Rings.</translation>
    </message>
    <message>
        <source>Noise (dB)</source>
        <translation>Rauschen (dB)</translation>
    </message>
    <message>
        <source>Against the strongest sample.</source>
        <translation>Gegenüber dem stärksten Wert.</translation>
    </message>
    <message>
        <source>Amplitude (dB)</source>
        <translation>Amplitude (dB)</translation>
    </message>
    <message>
        <source>A text beside the model, with sliders and questions.</source>
        <translation>Ein Text neben dem Modell, mit Reglern und Fragen.</translation>
    </message>
    <message>
        <source>Paragraphs</source>
        <translation>Absätze</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Absatz</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>It moves a variable that is a plain number.</source>
        <translation>Er bewegt eine Variable, die eine reine Zahl ist.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Its answer is hidden until it is asked for.</source>
        <translation>Ihre Antwort bleibt verborgen, bis man danach fragt.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Lesson: a caustic</source>
        <translation>Lektion: eine Kaustik</translation>
    </message>
    <message>
        <source>Rays crowd together, and geometrical optics fails. After Booysen (ACES Journal, 2005).</source>
        <translation>Strahlen drängen sich, und die geometrische Optik versagt. Nach Booysen (ACES Journal, 2005).</translation>
    </message>
    <message>
        <source>A plane wave comes from the left and meets a curved mirror. The reflected rays touch a bright curve, the caustic. Two rays pass through each point on its lit side, and their interference makes the fringes.</source>
        <translation>Eine ebene Welle kommt von links und trifft einen gekrümmten Spiegel. Die reflektierten Strahlen berühren eine helle Kurve, die Kaustik. Durch jeden Punkt ihrer beleuchteten Seite gehen zwei Strahlen, deren Interferenz die Streifen ergibt.</translation>
    </message>
    <message>
        <source>The plots follow the blue ray. Geometrical optics is infinite on the caustic. The textbook form is right there and nowhere else. The other two follow physical optics throughout.</source>
        <translation>Die Diagramme folgen dem blauen Strahl. Die geometrische Optik ist auf der Kaustik unendlich. Die Lehrbuchform stimmt dort und sonst nirgends. Die beiden anderen folgen überall der physikalischen Optik.</translation>
    </message>
    <message>
        <source>Marked point, over the distance of the caustic</source>
        <translation>Markierter Punkt, bezogen auf den Abstand der Kaustik</translation>
    </message>
    <message>
        <source>Angle of the ray in degrees</source>
        <translation>Winkel des Strahls in Grad</translation>
    </message>
    <message>
        <source>Radius in wavelengths</source>
        <translation>Radius in Wellenlängen</translation>
    </message>
    <message>
        <source>Where is the field strongest?</source>
        <translation>Wo ist das Feld am stärksten?</translation>
    </message>
    <message>
        <source>Just beside the caustic, on its lit side. The ray passes that fringe twice.</source>
        <translation>Gleich neben der Kaustik, auf ihrer beleuchteten Seite. Der Strahl durchquert diesen Streifen zweimal.</translation>
    </message>
    <message>
        <source>How does the field on the caustic grow with the radius?</source>
        <translation>Wie wächst das Feld auf der Kaustik mit dem Radius?</translation>
    </message>
    <message>
        <source>As its sixth root: a mirror 64 times as large doubles it.</source>
        <translation>Mit seiner sechsten Wurzel: Ein 64-mal so großer Spiegel verdoppelt es.</translation>
    </message>
    <message>
        <source>Lesson: the modes of a DRA</source>
        <translation>Lektion: die Moden einer DRA</translation>
    </message>
    <message>
        <source>A ceramic cylinder rings at its own frequencies, and radiates as it does.</source>
        <translation>Ein Keramikzylinder schwingt bei seinen eigenen Frequenzen und strahlt dabei.</translation>
    </message>
    <message>
        <source>No source drives this cylinder: these are the fields with which it rings by itself. Q tells for how many cycles, and so how narrow an antenna&apos;s band will be.</source>
        <translation>Keine Quelle speist diesen Zylinder: Mit diesen Feldern schwingt er von selbst. Die Güte sagt, wie viele Perioden lang, und damit, wie schmal das Band einer Antenne wird.</translation>
    </message>
    <message>
        <source>Choose each mode below the picture. The lowest radiates straight up. Some of the higher ones hardly radiate at all, and make poor antennas.</source>
        <translation>Wählen Sie unter dem Bild jede Mode. Die tiefste strahlt senkrecht nach oben. Manche der höheren strahlen kaum und sind schlechte Antennen.</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>Permittivität</translation>
    </message>
    <message>
        <source>Height in millimetres</source>
        <translation>Höhe in Millimetern</translation>
    </message>
    <message>
        <source>What is the price of a smaller antenna from a denser ceramic?</source>
        <translation>Was kostet eine kleinere Antenne aus dichterer Keramik?</translation>
    </message>
    <message>
        <source>Bandwidth. The frequency falls as the root of the permittivity, and Q rises faster than the permittivity itself.</source>
        <translation>Bandbreite. Die Frequenz fällt mit der Wurzel der Permittivität, und die Güte steigt schneller als die Permittivität selbst.</translation>
    </message>
    <message>
        <source>Lesson: a junction</source>
        <translation>Lektion: eine Verzweigung</translation>
    </message>
    <message>
        <source>Where three strips meet, the current divides.</source>
        <translation>Wo drei Streifen sich treffen, teilt sich der Strom.</translation>
    </message>
    <message>
        <source>The wave&apos;s field lies along the bar, and drives a current on it. The stem lies across the field, so it gets its current through the junction.</source>
        <translation>Das Feld der Welle liegt entlang des Balkens und treibt auf ihm einen Strom. Der Steg liegt quer zum Feld und erhält seinen Strom über die Verzweigung.</translation>
    </message>
    <message>
        <source>No charge may pile up on the line where the three faces meet. Of their three currents only two are free, and the solver has two unknowns on each edge there. Switch on the arrows to follow them.</source>
        <translation>Auf der Linie, an der die drei Flächen sich treffen, darf sich keine Ladung stauen. Von ihren drei Strömen sind nur zwei frei, und der Löser hat dort zwei Unbekannte je Kante. Schalten Sie die Pfeile ein, um ihnen zu folgen.</translation>
    </message>
    <message>
        <source>Place of the stem in metres</source>
        <translation>Ort des Stegs in Metern</translation>
    </message>
    <message>
        <source>Length of the stem in metres</source>
        <translation>Länge des Stegs in Metern</translation>
    </message>
    <message>
        <source>Where must the stem stand to carry no current?</source>
        <translation>Wo muss der Steg stehen, damit er keinen Strom führt?</translation>
    </message>
    <message>
        <source>In the middle. The bar&apos;s charge is odd about it, so nothing pushes current into the stem.</source>
        <translation>In der Mitte. Die Ladung des Balkens ist dazu ungerade, also treibt nichts Strom in den Steg.</translation>
    </message>
    <message>
        <source>How many unknowns has an edge where four strips meet?</source>
        <translation>Wie viele Unbekannte hat eine Kante, an der vier Streifen sich treffen?</translation>
    </message>
    <message>
        <source>Three: one fewer than there are faces.</source>
        <translation>Drei: eine weniger, als es Flächen gibt.</translation>
    </message>
    <message>
        <source>Lesson: the Laguerre series</source>
        <translation>Lektion: die Laguerre-Reihe</translation>
    </message>
    <message>
        <source>A waveform is built from functions that decay, so it cannot blow up.</source>
        <translation>Ein Zeitverlauf wird aus abklingenden Funktionen gebaut und kann daher nicht anwachsen.</translation>
    </message>
    <message>
        <source>This solver takes no steps in time. It writes the current as a sum of Laguerre functions, and finds one degree after the other. Each degree reaches a little later and wiggles a little faster.</source>
        <translation>Dieser Löser macht keine Zeitschritte. Er schreibt den Strom als Summe von Laguerre-Funktionen und findet einen Grad nach dem anderen. Jeder Grad reicht etwas später und schwingt etwas schneller.</translation>
    </message>
    <message>
        <source>Take degrees away, and watch the echo fall apart. Then change the scale, which squeezes all the functions in time.</source>
        <translation>Nehmen Sie Grade weg, und sehen Sie das Echo zerfallen. Ändern Sie dann den Maßstab, der alle Funktionen in der Zeit staucht.</translation>
    </message>
    <message>
        <source>Number of degrees</source>
        <translation>Anzahl der Grade</translation>
    </message>
    <message>
        <source>Why does the echo never grow at late times?</source>
        <translation>Warum wächst das Echo zu späten Zeiten nie an?</translation>
    </message>
    <message>
        <source>Every Laguerre function dies away, and so does any finite sum of them.</source>
        <translation>Jede Laguerre-Funktion klingt ab, und damit auch jede endliche Summe von ihnen.</translation>
    </message>
    <message>
        <source>Why is there a best scale?</source>
        <translation>Warum gibt es einen besten Maßstab?</translation>
    </message>
    <message>
        <source>Too small, and the functions are too slow for the pulse. Too large, and they end before it does.</source>
        <translation>Ist er zu klein, sind die Funktionen zu langsam für den Puls. Ist er zu groß, enden sie vor ihm.</translation>
    </message>
    <message>
        <source>Lesson: near field to far field</source>
        <translation>Lektion: Nahfeld zu Fernfeld</translation>
    </message>
    <message>
        <source>A few rings of samples close to an antenna give its pattern far away.</source>
        <translation>Wenige Ringe von Messwerten nahe einer Antenne ergeben ihr Diagramm in der Ferne.</translation>
    </message>
    <message>
        <source>A probe samples the field five wavelengths above an array. The menu over the picture shows the lattice of samples, the near field, and the field carried back to the aperture.</source>
        <translation>Eine Sonde tastet das Feld fünf Wellenlängen über einer Gruppe ab. Das Menü über dem Bild zeigt das Gitter der Messwerte, das Nahfeld und das zur Apertur zurückgerechnete Feld.</translation>
    </message>
    <message>
        <source>The Fourier transform of the near field is the pattern. It follows the true one between the two dashed lines, which mark the directions from the antenna&apos;s rim to the rim of the scan.</source>
        <translation>Die Fourier-Transformierte des Nahfelds ist das Diagramm. Es folgt dem wahren zwischen den beiden gestrichelten Linien, die die Richtungen vom Rand der Antenne zum Rand der Abtastung markieren.</translation>
    </message>
    <message>
        <source>Radius of the scan in wavelengths</source>
        <translation>Abtastradius in Wellenlängen</translation>
    </message>
    <message>
        <source>Steering in degrees</source>
        <translation>Schwenkung in Grad</translation>
    </message>
    <message>
        <source>Noise in decibels</source>
        <translation>Rauschen in Dezibel</translation>
    </message>
    <message>
        <source>Why may the outer rings lie so far apart?</source>
        <translation>Warum dürfen die äußeren Ringe so weit auseinander liegen?</translation>
    </message>
    <message>
        <source>From out there the antenna looks small, so its field varies slowly once the phase of the path is taken out.</source>
        <translation>Von dort wirkt die Antenne klein, sodass ihr Feld sich langsam ändert, sobald die Phase des Wegs herausgenommen ist.</translation>
    </message>
    <message>
        <source>Why does noise harm the pattern less than the near field?</source>
        <translation>Warum schadet Rauschen dem Diagramm weniger als dem Nahfeld?</translation>
    </message>
    <message>
        <source>The transform adds the signal of all samples in phase, and their noise at random.</source>
        <translation>Die Transformation addiert das Signal aller Werte gleichphasig und ihr Rauschen zufällig.</translation>
    </message>
    <message>
        <source>Lesson: a thin strip</source>
        <translation>Lektion: ein dünner Streifen</translation>
    </message>
    <message>
        <source>Two edges make a pattern, and talk to each other.</source>
        <translation>Zwei Kanten bilden ein Diagramm und sprechen miteinander.</translation>
    </message>
    <message>
        <source>A plane wave meets a dielectric strip a fortieth of a wavelength thick. The main lobe is its mirror reflection, and the side lobes are the waves from its two edges, in and out of step.</source>
        <translation>Eine ebene Welle trifft einen dielektrischen Streifen von einer vierzigstel Wellenlänge Dicke. Die Hauptkeule ist seine Spiegelung, und die Nebenkeulen sind die Wellen seiner beiden Kanten, im Gleich- und Gegentakt.</translation>
    </message>
    <message>
        <source>Choose “Its parts” in the right plot, and turn the wave towards 90°. Edge-on, the strip guides a wave from one edge to the other.</source>
        <translation>Wählen Sie im rechten Diagramm „Seine Anteile“, und drehen Sie die Welle gegen 90°. Streifend führt der Streifen eine Welle von einer Kante zur anderen.</translation>
    </message>
    <message>
        <source>Width in wavelengths</source>
        <translation>Breite in Wellenlängen</translation>
    </message>
    <message>
        <source>Incidence in degrees</source>
        <translation>Einfall in Grad</translation>
    </message>
    <message>
        <source>What does doubling the width do to the main lobe?</source>
        <translation>Was macht die doppelte Breite mit der Hauptkeule?</translation>
    </message>
    <message>
        <source>It becomes half as wide and 6 dB higher, since twice the current adds in phase.</source>
        <translation>Sie wird halb so breit und 6 dB höher, da sich der doppelte Strom gleichphasig addiert.</translation>
    </message>
    <message>
        <source>When does multiple diffraction matter?</source>
        <translation>Wann zählt die Mehrfachbeugung?</translation>
    </message>
    <message>
        <source>Near grazing angles, where the far edge lies in the shadow of the near one.</source>
        <translation>Bei streifenden Winkeln, wo die ferne Kante im Schatten der nahen liegt.</translation>
    </message>
    <message>
        <source>Lesson: the U-slot patch</source>
        <translation>Lektion: das U-Schlitz-Patch</translation>
    </message>
    <message>
        <source>Two coupled resonances tie a loop round the middle of the Smith chart.</source>
        <translation>Zwei gekoppelte Resonanzen legen eine Schleife um die Mitte des Smith-Diagramms.</translation>
    </message>
    <message>
        <source>A plain patch resonates once. The slot adds a second resonance, and the two together make the loop on the Smith chart. The band is wide while that loop lies within the shaded disc.</source>
        <translation>Ein einfaches Patch hat eine Resonanz. Der Schlitz fügt eine zweite hinzu, und beide zusammen bilden die Schleife im Smith-Diagramm. Das Band ist breit, solange sie in der schattierten Scheibe liegt.</translation>
    </message>
    <message>
        <source>Click on each dip of S11, and see where the current flows.</source>
        <translation>Klicken Sie auf jede Senke von S11, und sehen Sie, wo der Strom fließt.</translation>
    </message>
    <message>
        <source>Length of the slot in millimetres</source>
        <translation>Länge des Schlitzes in Millimetern</translation>
    </message>
    <message>
        <source>Length of the patch in millimetres</source>
        <translation>Länge des Patches in Millimetern</translation>
    </message>
    <message>
        <source>Place of the probe in millimetres</source>
        <translation>Ort des Stifts in Millimetern</translation>
    </message>
    <message>
        <source>What does a slightly longer slot do to the loop?</source>
        <translation>Was macht ein etwas längerer Schlitz mit der Schleife?</translation>
    </message>
    <message>
        <source>It draws the two resonances together, so the loop shrinks: a better match, over a narrower band.</source>
        <translation>Er zieht die beiden Resonanzen zusammen, sodass die Schleife schrumpft: bessere Anpassung in einem schmaleren Band.</translation>
    </message>
    <message>
        <source>Why is the best loop not the smallest?</source>
        <translation>Warum ist die beste Schleife nicht die kleinste?</translation>
    </message>
    <message>
        <source>A loop that just fills the disc spreads the two resonances furthest apart, and so gives the widest band.</source>
        <translation>Eine Schleife, die die Scheibe gerade füllt, spreizt die Resonanzen am weitesten und ergibt so das breiteste Band.</translation>
    </message>
    <message>
        <source>Bi-polar scan of an array</source>
        <translation>Bipolare Abtastung einer Gruppe</translation>
    </message>
    <message>
        <source>Displaced samples still give the pattern of a large array, uniform or with 40 dB sidelobes. After Ferrara, Gennarelli, Iacone, Riccio and Savarese (ACES Journal, 2005).</source>
        <translation>Auch verschobene Messwerte ergeben das Diagramm einer großen Gruppe, gleichförmig oder mit 40 dB Nebenkeulenabstand. Nach Ferrara, Gennarelli, Iacone, Riccio und Savarese (ACES Journal, 2005).</translation>
    </message>
    <message>
        <source>A patch on a virtual range</source>
        <translation>Patch auf virtuellem Messplatz</translation>
    </message>
    <message>
        <source>Any solved antenna can be scanned, with position errors and noise.</source>
        <translation>Jede gerechnete Antenne lässt sich abtasten, mit Positionsfehlern und Rauschen.</translation>
    </message>
    <message>
        <source>Thin dielectric strip</source>
        <translation>Dünner dielektrischer Streifen</translation>
    </message>
    <message>
        <source>Echo widths over angle, width and permittivity, by three methods. Each study is named after the figures of Koh (2004) that it repeats.</source>
        <translation>Echobreiten über Winkel, Breite und Permittivität, nach drei Verfahren. Jede Studie heißt nach den Abbildungen von Koh (2004), die sie wiederholt.</translation>
    </message>
    <message>
        <source>The rings lie too far apart, most of all inside ring %1 at %2. Add rings there.</source>
        <translation>Die Ringe liegen zu weit auseinander, vor allem innerhalb von Ring %1 bei %2. Fügen Sie dort Ringe hinzu.</translation>
    </message>
    <message>
        <source>The near field&apos;s error is %1 dB. Check that the ellipsoid holds the source, retain more samples, or lower the errors.</source>
        <translation>Der Fehler des Nahfelds ist %1 dB. Prüfen Sie, ob das Ellipsoid die Quelle enthält, behalten Sie mehr Werte, oder senken Sie die Fehler.</translation>
    </message>
    <message>
        <source>Thin wires are left out. To export one, make it a cylinder.</source>
        <translation>Dünne Drähte werden ausgelassen. Um einen zu exportieren, machen Sie ihn zu einem Zylinder.</translation>
    </message>
    <message>
        <source>A wire can be moved, rotated, mirrored and scaled, but not combined or swept. Make it a part of its own; wires that touch are joined anyway.</source>
        <translation>Ein Draht lässt sich verschieben, drehen, spiegeln und skalieren, aber nicht verknüpfen oder extrudieren. Machen Sie ihn zu einem eigenen Teil; Drähte, die sich berühren, werden ohnehin verbunden.</translation>
    </message>
    <message>
        <source>The wires &quot;%1&quot; and &quot;%2&quot; overlap, but their axes do not meet, so they are not joined. Let the axes meet, or move them apart.</source>
        <translation>Die Drähte „%1“ und „%2“ überlappen sich, aber ihre Achsen treffen sich nicht; sie sind daher nicht verbunden. Lassen Sie die Achsen sich treffen, oder rücken Sie die Drähte auseinander.</translation>
    </message>
    <message>
        <source>The wire &quot;%1&quot; runs along a surface. Lift it off by its radius, or use a strip.</source>
        <translation>Der Draht „%1“ verläuft in einer Fläche. Heben Sie ihn um seinen Radius ab, oder verwenden Sie einen Streifen.</translation>
    </message>
    <message>
        <source>The wire &quot;%1&quot; runs inside &quot;%2&quot;, and is left out there.</source>
        <translation>Der Draht „%1“ verläuft in „%2“ und wird dort ausgelassen.</translation>
    </message>
    <message>
        <source>The port &quot;%1&quot; is at a free end of its wire, where hardly any current flows. Move it, or let that end touch a conductor.</source>
        <translation>Das Tor „%1“ liegt an einem freien Drahtende, wo kaum Strom fließt. Verschieben Sie es, oder lassen Sie dieses Ende einen Leiter berühren.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies inside a conductor or below the ground plane. Move it along its wire.</source>
        <translation>„%1“ liegt in einem Leiter oder unter der Massefläche. Verschieben Sie es entlang des Drahts.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too thick for a thin wire at %2, so the results may be wrong. Check its radius, or use a cylinder.</source>
        <translation>„%1“ ist bei %2 zu dick für einen dünnen Draht; die Ergebnisse können falsch sein. Prüfen Sie den Radius, oder verwenden Sie einen Zylinder.</translation>
    </message>
    <message>
        <source>Soil must be no metal, with eps_r of at least 1 and mu_r of 1. Choose another material, or the ground plane.</source>
        <translation>Erdboden darf kein Metall sein und braucht eps_r von mindestens 1 und mu_r von 1. Wählen Sie ein anderes Material oder die Massefläche.</translation>
    </message>
    <message>
        <source>A wire must conduct at least 10 S/m. Use &quot;pec&quot;, or give &quot;%1&quot; a conductivity.</source>
        <translation>Ein Draht muss mindestens 10 S/m leiten. Verwenden Sie „pec“, oder geben Sie „%1“ eine Leitfähigkeit.</translation>
    </message>
    <message>
        <source>A study takes one grid of near fields. Move this to another study.</source>
        <translation>Eine Studie nimmt nur ein Nahfeldgitter. Verschieben Sie dieses in eine andere Studie.</translation>
    </message>
    <message>
        <source>A hybrid study drives ports, in free space or over real ground, and takes no plane wave. Use a transient study.</source>
        <translation>Eine Hybridstudie speist Tore, im freien Raum oder über realem Boden, und nimmt keine ebene Welle. Verwenden Sie eine transiente Studie.</translation>
    </message>
    <message>
        <source>There is no part &quot;%1&quot;.</source>
        <translation>Es gibt kein Teil „%1“.</translation>
    </message>
    <message>
        <source>A fixed reactance has no meaning for a pulse. Use an inductance or a capacitance.</source>
        <translation>Ein fester Blindwiderstand hat für einen Puls keinen Sinn. Verwenden Sie eine Induktivität oder eine Kapazität.</translation>
    </message>
    <message>
        <source>The wire has no length. Move a point.</source>
        <translation>Der Draht hat keine Länge. Verschieben Sie einen Punkt.</translation>
    </message>
    <message>
        <source>The wire has no length. Give it more pieces, or a wider angle.</source>
        <translation>Der Draht hat keine Länge. Geben Sie ihm mehr Stücke oder einen größeren Winkel.</translation>
    </message>
    <message>
        <source>An arc may span at most 360°. For more turns, use a helix.</source>
        <translation>Ein Bogen darf höchstens 360° umfassen. Verwenden Sie für mehr Windungen eine Helix.</translation>
    </message>
    <message>
        <source>There is no wire &quot;%1&quot;. Name a part that is a wire, an arc, a helix or a spiral.</source>
        <translation>Es gibt keinen Draht „%1“. Nennen Sie ein Teil, das ein Draht, ein Bogen, eine Helix oder eine Spirale ist.</translation>
    </message>
    <message>
        <source>A line cannot end at &quot;%1&quot;. Name a load, or a port that is neither microstrip nor waveguide.</source>
        <translation>Eine Leitung kann nicht an „%1“ enden. Nennen Sie eine Last oder ein Tor, das weder Mikrostreifen- noch Hohlleitertor ist.</translation>
    </message>
    <message>
        <source>Name two different ends.</source>
        <translation>Nennen Sie zwei verschiedene Enden.</translation>
    </message>
    <message>
        <source>A wire grazes a surface near (%1, %2, %3) mm. Let it pass through clearly, or stand clear.</source>
        <translation>Ein Draht streift eine Fläche bei (%1, %2, %3) mm. Lassen Sie ihn deutlich hindurchgehen oder Abstand halten.</translation>
    </message>
    <message>
        <source>This is no NEC card, which starts with two letters. Put CM before a comment.</source>
        <translation>Dies ist keine NEC-Karte; sie beginnt mit zwei Buchstaben. Setzen Sie CM vor einen Kommentar.</translation>
    </message>
    <message>
        <source>%1 of type %2 is not supported, and leaving it out would change the answer. Remove or replace it.</source>
        <translation>%1 vom Typ %2 wird nicht unterstützt, und ohne die Karte änderte sich das Ergebnis. Entfernen oder ersetzen Sie sie.</translation>
    </message>
    <message>
        <source>This segment already has a source. Remove one.</source>
        <translation>Dieses Segment hat schon eine Quelle. Entfernen Sie eine.</translation>
    </message>
    <message>
        <source>LD 5 must cover whole wires. Split the wire where its conductivity changes.</source>
        <translation>LD 5 muss ganze Drähte umfassen. Teilen Sie den Draht, wo sich seine Leitfähigkeit ändert.</translation>
    </message>
    <message>
        <source>The deck has no wire. Add a GW card, or check that this is a NEC deck.</source>
        <translation>Die Datei hat keinen Draht. Fügen Sie eine GW-Karte hinzu, oder prüfen Sie, ob dies eine NEC-Datei ist.</translation>
    </message>
    <message>
        <source>GE asks for a ground, but no GN card gives one. As in NEC, the model is in free space.</source>
        <translation>GE verlangt einen Boden, aber keine GN-Karte gibt einen an. Wie in NEC liegt das Modell im freien Raum.</translation>
    </message>
    <message>
        <source>The card %1 is not supported, and leaving it out could change the answer. Remove or replace it.</source>
        <translation>Die Karte %1 wird nicht unterstützt, und ohne sie könnte sich das Ergebnis ändern. Entfernen oder ersetzen Sie sie.</translation>
    </message>
    <message>
        <source>Line %1 changes the model after a run. Only the model as it stands at the end is solved.</source>
        <translation>Zeile %1 ändert das Modell nach einem Lauf. Gelöst wird nur das Modell, wie es am Ende steht.</translation>
    </message>
    <message>
        <source>As in NEC, the %1 card in line %2 replaces the earlier ones, since another card lies between. Put them together to keep all.</source>
        <translation>Wie in NEC ersetzt die %1-Karte in Zeile %2 die früheren, weil eine andere Karte dazwischen liegt. Stellen Sie sie zusammen, um alle zu behalten.</translation>
    </message>
    <message>
        <source>FR needs frequencies above zero, in MHz.</source>
        <translation>FR braucht Frequenzen über null, in MHz.</translation>
    </message>
    <message>
        <source>%1 needs from 1 to %2 segments.</source>
        <translation>%1 braucht 1 bis %2 Segmente.</translation>
    </message>
    <message>
        <source>GH needs a spacing and a length. For a flat spiral, use that part in a project.</source>
        <translation>GH braucht eine Ganghöhe und eine Länge. Verwenden Sie für eine flache Spirale dieses Teil in einem Projekt.</translation>
    </message>
    <message>
        <source>%1 makes more than %2 wires, or moves one more than %3 times. Use fewer copies.</source>
        <translation>%1 erzeugt mehr als %2 Drähte oder bewegt einen mehr als %3-mal. Verwenden Sie weniger Kopien.</translation>
    </message>
    <message>
        <source>No wire has the tag %1 yet. Check this card.</source>
        <translation>Noch kein Draht hat die Kennung %1. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>There is no segment %1 with the tag %2, which has %3. Check this card.</source>
        <translation>Es gibt kein Segment %1 mit der Kennung %2; sie hat %3. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>An expression is longer than %1 letters. Shorten it.</source>
        <translation>Ein Ausdruck ist länger als %1 Zeichen. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>SY takes NAME=VALUE, with commas between several.</source>
        <translation>SY nimmt NAME=WERT, mehrere mit Kommas dazwischen.</translation>
    </message>
    <message>
        <source>SAR frequency</source>
        <translation>SAR-Frequenz</translation>
    </message>
    <message>
        <source>Absorbed in the grid</source>
        <translation>Im Gitter absorbiert</translation>
    </message>
    <message>
        <source>Peak local SAR</source>
        <translation>Höchste lokale SAR</translation>
    </message>
    <message>
        <source>Place of the peak</source>
        <translation>Ort des Höchstwerts</translation>
    </message>
    <message>
        <source>Peak SAR over 10 g</source>
        <translation>Höchste SAR über 10 g</translation>
    </message>
    <message>
        <source>Last change</source>
        <translation>Letzte Änderung</translation>
    </message>
    <message>
        <source>The Huygens surface finds no room round the antenna. Make the cell smaller.</source>
        <translation>Die Huygens-Fläche findet um die Antenne keinen Platz. Verkleinern Sie die Zelle.</translation>
    </message>
    <message>
        <source>The wire &quot;%1&quot; does not fit the edges of cells of %2, so the grid only approximates it. Change the cell, or take it out of the grid.</source>
        <translation>Der Draht „%1“ passt nicht auf die Kanten von Zellen mit %2; das Gitter nähert ihn nur an. Ändern Sie die Zelle, oder nehmen Sie ihn aus dem Gitter.</translation>
    </message>
    <message>
        <source>The grid takes the loss tangent of &quot;%1&quot; as a conductivity, so it is right only near %2.</source>
        <translation>Das Gitter nimmt den Verlustfaktor von „%1“ als Leitfähigkeit; er stimmt daher nur nahe %2.</translation>
    </message>
    <message>
        <source>The antenna touches or lies in the soil or a part in the grid. Move it clear, or name only the other parts under &quot;grid_parts&quot;.</source>
        <translation>Die Antenne berührt den Boden oder ein Teil im Gitter oder liegt darin. Rücken Sie sie ab, oder nennen Sie unter „grid_parts“ nur die anderen Teile.</translation>
    </message>
    <message>
        <source>The antenna comes within %1 of something in the grid, whose cells are %2. Move it clear, or make the cell smaller.</source>
        <translation>Die Antenne kommt etwas im Gitter bis auf %1 nahe, und die Zellen messen %2. Rücken Sie sie ab, oder verkleinern Sie die Zelle.</translation>
    </message>
    <message>
        <source>The grid has only %1 cells to a wavelength at %2, so results may be wrong. Make the cell smaller.</source>
        <translation>Das Gitter hat bei %2 nur %1 Zellen je Wellenlänge; die Ergebnisse können falsch sein. Verkleinern Sie die Zelle.</translation>
    </message>
    <message>
        <source>The grid takes %1 cells of %2 and %3, but this machine has %4. Check the units, lengthen the pulse, or move the probes closer and the antenna further off.</source>
        <translation>Das Gitter braucht %1 Zellen von %2 und %3, aber dieser Rechner hat %4. Prüfen Sie die Einheiten, verlängern Sie den Puls, oder rücken Sie die Sonden näher und die Antenne weiter ab.</translation>
    </message>
    <message>
        <source>The record is more than %1 periods of the pulse&apos;s band long. Shorten the duration.</source>
        <translation>Die Aufzeichnung ist länger als %1 Perioden des Pulsbands. Verkürzen Sie die Dauer.</translation>
    </message>
    <message>
        <source>Over real ground the far field is that of the antenna and the soil alone, without the other parts in the grid.</source>
        <translation>Über realem Boden ist das Fernfeld nur das der Antenne und des Bodens, ohne die anderen Teile im Gitter.</translation>
    </message>
    <message>
        <source>The power balance is off by %1 %, so the results may be as far off. Make the cell smaller, or the margin wider.</source>
        <translation>Die Leistungsbilanz weicht um %1 % ab; die Ergebnisse können ebenso abweichen. Verkleinern Sie die Zelle, oder verbreitern Sie den Rand.</translation>
    </message>
    <message>
        <source>The resonances are too many or too sharp for %1 frequencies, so the waveforms may be wrong. Lengthen the pulse.</source>
        <translation>Die Resonanzen sind für %1 Frequenzen zu viele oder zu scharf; die Zeitverläufe können falsch sein. Verlängern Sie den Puls.</translation>
    </message>
    <message>
        <source>Pass %1 through the grid</source>
        <translation>Durchgang %1 durch das Gitter</translation>
    </message>
    <message>
        <source>After %1 passes the port current still changes by %2 %. Move the antenna further off, or make the cell smaller.</source>
        <translation>Nach %1 Durchgängen ändert sich der Torstrom noch um %2 %. Rücken Sie die Antenne weiter ab, oder verkleinern Sie die Zelle.</translation>
    </message>
    <message>
        <source>The fields still ring when the grid stops, so the results over frequency may be wrong. Lengthen the duration.</source>
        <translation>Die Felder schwingen noch, wenn das Gitter anhält; die Ergebnisse über der Frequenz können falsch sein. Verlängern Sie die Dauer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies on a part in the grid. Take that part out of &quot;grid_parts&quot;.</source>
        <translation>„%1“ liegt auf einem Teil im Gitter. Nehmen Sie dieses Teil aus „grid_parts“.</translation>
    </message>
    <message>
        <source>A hybrid study cannot be optimised. Sweep its variables, or use a frequency study.</source>
        <translation>Eine Hybridstudie lässt sich nicht optimieren. Variieren Sie ihre Variablen, oder verwenden Sie eine Frequenzstudie.</translation>
    </message>
    <message>
        <source>Nothing drives the study &quot;%1&quot;. Add a port.</source>
        <translation>Nichts speist die Studie „%1“. Fügen Sie ein Tor hinzu.</translation>
    </message>
    <message>
        <source>Click a thin wire.</source>
        <translation>Klicken Sie auf einen dünnen Draht.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Leitungen</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>In kg/m³, for the SAR.</source>
        <translation>In kg/m³, für die SAR.</translation>
    </message>
    <message>
        <source>Real ground</source>
        <translation>Realer Boden</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>Draht</translation>
    </message>
    <message>
        <source>A thin wire through points. Wires are joined to the wires and conductors that they touch.</source>
        <translation>Ein dünner Draht durch Punkte. Drähte werden mit den Drähten und Leitern verbunden, die sie berühren.</translation>
    </message>
    <message>
        <source>Radius of the wire</source>
        <translation>Drahtradius</translation>
    </message>
    <message>
        <source>Wire arc</source>
        <translation>Drahtbogen</translation>
    </message>
    <message>
        <source>A thin wire along a circle, by default a closed loop.</source>
        <translation>Ein dünner Draht entlang eines Kreises, standardmäßig eine geschlossene Schleife.</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Erster Winkel</translation>
    </message>
    <message>
        <source>Anticlockwise round the axis; from +x if that is z.</source>
        <translation>Gegen den Uhrzeigersinn um die Achse; ab +x, wenn diese z ist.</translation>
    </message>
    <message>
        <source>Last angle</source>
        <translation>Letzter Winkel</translation>
    </message>
    <message>
        <source>Straight pieces</source>
        <translation>Gerade Stücke</translation>
    </message>
    <message>
        <source>It is smooth, if left out.</source>
        <translation>Ohne Angabe ist er glatt.</translation>
    </message>
    <message>
        <source>Helix</source>
        <translation>Helix</translation>
    </message>
    <message>
        <source>A thin wire that winds up an axis from the centre of its base.</source>
        <translation>Ein dünner Draht, der sich von der Mitte seiner Grundfläche aus um eine Achse hinaufwindet.</translation>
    </message>
    <message>
        <source>The radius, if left out.</source>
        <translation>Ohne Angabe der Radius.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Ganghöhe</translation>
    </message>
    <message>
        <source>The rise in one turn.</source>
        <translation>Der Anstieg in einer Windung.</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Windungen</translation>
    </message>
    <message>
        <source>Left-handed</source>
        <translation>Linksgängig</translation>
    </message>
    <message>
        <source>Spiral</source>
        <translation>Spirale</translation>
    </message>
    <message>
        <source>A thin wire that winds outwards in a plane.</source>
        <translation>Ein dünner Draht, der sich in einer Ebene nach außen windet.</translation>
    </message>
    <message>
        <source>Arms</source>
        <translation>Arme</translation>
    </message>
    <message>
        <source>Two arms are one wire, whose middle is the centre.</source>
        <translation>Zwei Arme sind ein Draht, dessen Mitte das Zentrum ist.</translation>
    </message>
    <message>
        <source>Wire port</source>
        <translation>Drahttor</translation>
    </message>
    <message>
        <source>A gap in a thin wire. Its current counts in the direction of the wire.</source>
        <translation>Ein Spalt in einem dünnen Draht. Sein Strom zählt in Richtung des Drahts.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>As a share of the length of the wire, from its start.</source>
        <translation>Als Anteil der Drahtlänge, vom Anfang aus.</translation>
    </message>
    <message>
        <source>Length of the gap</source>
        <translation>Länge des Spalts</translation>
    </message>
    <message>
        <source>As a share too. Two diameters, if left out.</source>
        <translation>Ebenfalls als Anteil. Ohne Angabe zwei Durchmesser.</translation>
    </message>
    <message>
        <source>Wire load</source>
        <translation>Drahtlast</translation>
    </message>
    <message>
        <source>The same in a gap of a thin wire. Gaps in one place are in series.</source>
        <translation>Dasselbe in einem Spalt eines dünnen Drahts. Spalte an derselben Stelle liegen in Reihe.</translation>
    </message>
    <message>
        <source>Reactance</source>
        <translation>Blindwiderstand</translation>
    </message>
    <message>
        <source>The same at all frequencies.</source>
        <translation>Bei allen Frequenzen gleich.</translation>
    </message>
    <message>
        <source>Transmission line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>A line that neither radiates nor loses, between two ports or loads. A load may be empty if a line ends at it.</source>
        <translation>Eine Leitung ohne Strahlung und Verlust zwischen zwei Toren oder Lasten. Eine Last darf leer sein, wenn eine Leitung an ihr endet.</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>The distance between its ends, if left out.</source>
        <translation>Ohne Angabe der Abstand ihrer Enden.</translation>
    </message>
    <message>
        <source>Velocity factor</source>
        <translation>Verkürzungsfaktor</translation>
    </message>
    <message>
        <source>Crossed</source>
        <translation>Gekreuzt</translation>
    </message>
    <message>
        <source>Shunt conductances</source>
        <translation>Querleitwerte</translation>
    </message>
    <message>
        <source>Across each end, in siemens.</source>
        <translation>Über jedem Ende, in Siemens.</translation>
    </message>
    <message>
        <source>Shunt susceptances</source>
        <translation>Querblindleitwerte</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Speisung</translation>
    </message>
    <message>
        <source>Whether the feeds are the incident waves, or the ratios of the voltages across the ports.</source>
        <translation>Ob die Speisungen die einfallenden Wellen oder die Verhältnisse der Torspannungen sind.</translation>
    </message>
    <message>
        <source>waves</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>voltages</source>
        <translation>Spannungen</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>linear</translation>
    </message>
    <message>
        <source>logarithmic</source>
        <translation>logarithmisch</translation>
    </message>
    <message>
        <source>Near field on spheres</source>
        <translation>Nahfeld auf Kugeln</translation>
    </message>
    <message>
        <source>Hybrid study</source>
        <translation>Hybridstudie</translation>
    </message>
    <message>
        <source>Drives every port with a pulse. The moment method solves the antenna, and an FDTD grid the bodies beside it.</source>
        <translation>Speist jedes Tor mit einem Puls. Die Momentenmethode löst die Antenne, ein FDTD-Gitter die Körper daneben.</translation>
    </message>
    <message>
        <source>Parts in the grid</source>
        <translation>Teile im Gitter</translation>
    </message>
    <message>
        <source>All dielectric parts, if there are none.</source>
        <translation>Ohne Angabe alle dielektrischen Teile.</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Zellgröße</translation>
    </message>
    <message>
        <source>It follows from the pulse and the parts, if left out.</source>
        <translation>Ohne Angabe folgt sie aus dem Puls und den Teilen.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>Between the model and the absorbing layers. Ten cells, if left out.</source>
        <translation>Zwischen dem Modell und den absorbierenden Schichten. Ohne Angabe zehn Zellen.</translation>
    </message>
    <message>
        <source>Stand-off</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Between the antenna and the Huygens surface. Six cells, if left out.</source>
        <translation>Zwischen der Antenne und der Huygens-Fläche. Ohne Angabe sechs Zellen.</translation>
    </message>
    <message>
        <source>Centre of the slices</source>
        <translation>Mitte der Schnitte</translation>
    </message>
    <message>
        <source>The fields are recorded on three planes through it. The middle of the antenna, if left out.</source>
        <translation>Die Felder werden auf drei Ebenen durch sie aufgezeichnet. Ohne Angabe die Mitte der Antenne.</translation>
    </message>
    <message>
        <source>Frequency of the SAR</source>
        <translation>Frequenz der SAR</translation>
    </message>
    <message>
        <source>The middle of the band, if left out.</source>
        <translation>Ohne Angabe die Bandmitte.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The passes end when the port current changes by less than this share.</source>
        <translation>Die Durchgänge enden, wenn sich der Torstrom um weniger als diesen Anteil ändert.</translation>
    </message>
    <message>
        <source>The same at points given by their spherical coordinates.</source>
        <translation>Dasselbe an Punkten, die durch ihre Kugelkoordinaten gegeben sind.</translation>
    </message>
    <message>
        <source>r</source>
        <translation>r</translation>
    </message>
    <message>
        <source>A dipole from a dozen matrices</source>
        <translation>Ein Dipol aus zwölf Matrizen</translation>
    </message>
    <message>
        <source>A differentiated Gaussian drives a half-metre wire. Its current comes from interpolated matrices and an inverse transform.</source>
        <translation>Ein differenzierter Gaußpuls speist einen halben Meter Draht. Sein Strom folgt aus interpolierten Matrizen und einer Rücktransformation.</translation>
    </message>
    <message>
        <source>A dipole and a Gaussian pulse</source>
        <translation>Ein Dipol und ein Gaußpuls</translation>
    </message>
    <message>
        <source>The pulse reaches down to zero frequency. It charges the wire, which then rings and discharges through the port.</source>
        <translation>Der Puls reicht bis zur Frequenz null hinab. Er lädt den Draht, der dann schwingt und sich über das Tor entlädt.</translation>
    </message>
    <message>
        <source>A dipole beside a head</source>
        <translation>Ein Dipol neben einem Kopf</translation>
    </message>
    <message>
        <source>Skin, bone and brain absorb much of the power at 900 MHz. Choose SAR in the field view to see where.</source>
        <translation>Haut, Knochen und Hirn absorbieren bei 900 MHz einen großen Teil der Leistung. Wählen Sie SAR in der Feldansicht, um zu sehen, wo.</translation>
    </message>
    <message>
        <source>A helix that rings</source>
        <translation>Eine Helix, die nachschwingt</translation>
    </message>
    <message>
        <source>Six turns resonate sharply, and the frequency samples crowd there. Lower the port&apos;s impedance, and it rings for longer.</source>
        <translation>Sechs Windungen schwingen scharf, und die Frequenzpunkte drängen sich dort. Mit kleinerer Torimpedanz schwingt sie länger nach.</translation>
    </message>
    <message>
        <source>Through a Huygens surface</source>
        <translation>Durch eine Huygens-Fläche</translation>
    </message>
    <message>
        <source>A dipole&apos;s field enters an FDTD grid three cells from the wire. The probe lies outside that surface.</source>
        <translation>Das Feld eines Dipols tritt drei Zellen vom Draht entfernt in ein FDTD-Gitter ein. Die Sonde liegt außerhalb dieser Fläche.</translation>
    </message>
    <message>
        <source>A spiral over crossed wires</source>
        <translation>Spirale über gekreuzten Drähten</translation>
    </message>
    <message>
        <source>The moment method solves a square spiral, and the grid the two wires below it. Their echo returns to the feed.</source>
        <translation>Die Momentenmethode löst eine quadratische Spirale, das Gitter die zwei Drähte darunter. Ihr Echo kehrt zur Speisung zurück.</translation>
    </message>
    <message>
        <source>Helix on a disc</source>
        <translation>Helix auf einer Scheibe</translation>
    </message>
    <message>
        <source>A copper wire stands on a round plate, and beams a circularly polarised wave along its axis.</source>
        <translation>Ein Kupferdraht steht auf einer runden Platte und strahlt eine zirkular polarisierte Welle entlang seiner Achse.</translation>
    </message>
    <message>
        <source>Log-periodic array over soil</source>
        <translation>Log-periodische Antenne über Boden</translation>
    </message>
    <message>
        <source>Crossed lines feed seven dipoles from the front. Real ground lifts the beam off the horizon.</source>
        <translation>Gekreuzte Leitungen speisen sieben Dipole von vorn. Realer Boden hebt die Keule vom Horizont ab.</translation>
    </message>
    <message>
        <source>This shape cannot be a cross-section. Use rectangles, polygons and discs in z = 0, upright solids, and booleans of them.</source>
        <translation>Diese Form kann kein Querschnitt sein. Verwenden Sie Rechtecke, Polygone und Scheiben in z = 0, aufrechte Körper und deren boolesche Verknüpfungen.</translation>
    </message>
    <message>
        <source>A study in two dimensions takes no background. Choose free space.</source>
        <translation>Eine zweidimensionale Studie nimmt keinen Hintergrund. Wählen Sie den freien Raum.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no area in the plane z = 0, where the cross-sections lie. Move it there.</source>
        <translation>„%1“ hat keine Fläche in der Ebene z = 0, in der die Querschnitte liegen. Verschieben Sie es dorthin.</translation>
    </message>
    <message>
        <source>A stack takes up to %1 layers. Use fewer.</source>
        <translation>Ein Stapel nimmt bis zu %1 Schichten. Verwenden Sie weniger.</translation>
    </message>
    <message>
        <source>A guide is made of dielectrics that are not magnetic. Choose another material.</source>
        <translation>Ein Wellenleiter besteht aus unmagnetischen Dielektrika. Wählen Sie ein anderes Material.</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Zeitschritt</translation>
    </message>
    <message>
        <source>Stability limit</source>
        <translation>Stabilitätsgrenze</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Error, at most about</source>
        <translation>Fehler, höchstens etwa</translation>
    </message>
    <message>
        <source>Against the exact solution. The tolerance is %1 %.</source>
        <translation>Gegen die exakte Lösung. Die Toleranz ist %1 %.</translation>
    </message>
    <message>
        <source>Against the best grid. The tolerance is %1 %.</source>
        <translation>Gegen das beste Gitter. Die Toleranz ist %1 %.</translation>
    </message>
    <message>
        <source>Error over cell size</source>
        <translation>Fehler über Zellgröße</translation>
    </message>
    <message>
        <source>Error over time taken</source>
        <translation>Fehler über Rechenzeit</translation>
    </message>
    <message>
        <source>Time taken</source>
        <translation>Rechenzeit</translation>
    </message>
    <message>
        <source>Error in speed</source>
        <translation>Geschwindigkeitsfehler</translation>
    </message>
    <message>
        <source>Numerical dispersion</source>
        <translation>Numerische Dispersion</translation>
    </message>
    <message>
        <source>Dispersion over direction</source>
        <translation>Dispersion über Richtung</translation>
    </message>
    <message>
        <source>At %1 cells per wavelength.</source>
        <translation>Bei %1 Zellen je Wellenlänge.</translation>
    </message>
    <message>
        <source>Cells per wavelength</source>
        <translation>Zellen je Wellenlänge</translation>
    </message>
    <message>
        <source>One stencil serves %1.</source>
        <translation>Derselbe Differenzenstern dient für %1.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Steady field</source>
        <translation>Eingeschwungenes Feld</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Transmission</translation>
    </message>
    <message>
        <source>Phase of the reflection</source>
        <translation>Phase der Reflexion</translation>
    </message>
    <message>
        <source>Phase of the transmission</source>
        <translation>Phase der Transmission</translation>
    </message>
    <message>
        <source>Share of the power</source>
        <translation>Anteil der Leistung</translation>
    </message>
    <message>
        <source>In the mode</source>
        <translation>In der Mode</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>In the second guide</source>
        <translation>Im zweiten Wellenleiter</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <source>At the last monitor</source>
        <translation>Am letzten Monitor</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Effective index</source>
        <translation>Effektiver Index</translation>
    </message>
    <message>
        <source>Behind the source</source>
        <translation>Hinter der Quelle</translation>
    </message>
    <message>
        <source>Coupling length</source>
        <translation>Koppellänge</translation>
    </message>
    <message>
        <source>By the exact modes</source>
        <translation>Nach den exakten Moden</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>Querschnitt</translation>
    </message>
    <message>
        <source>The shortest wavelength in the materials is %1. Use a cell of %2 or less.</source>
        <translation>Die kürzeste Wellenlänge in den Materialien ist %1. Verwenden Sie eine Zelle von höchstens %2.</translation>
    </message>
    <message>
        <source>The scheme &quot;%1&quot; is unstable with this time step. With cells of %2 its limit is %3, where c Δt is %4 cells. Use a shorter step, or leave it out.</source>
        <translation>Das Schema „%1“ ist mit diesem Zeitschritt instabil. Mit Zellen von %2 liegt seine Grenze bei %3, wo c Δt %4 Zellen beträgt. Verwenden Sie einen kürzeren Schritt, oder lassen Sie ihn weg.</translation>
    </message>
    <message>
        <source>The model is %1 wavelengths across, and its grid would take %2 cells and %3 steps, which is too much. Check the units, the cell and the time step.</source>
        <translation>Das Modell ist %1 Wellenlängen groß, und sein Gitter bräuchte %2 Zellen und %3 Schritte; das ist zu viel. Prüfen Sie die Einheiten, die Zelle und den Zeitschritt.</translation>
    </message>
    <message>
        <source>%1 with cells of %2</source>
        <translation>%1 mit Zellen von %2</translation>
    </message>
    <message>
        <source>No wave passes a grid as coarse as this. Use a smaller cell.</source>
        <translation>Durch ein so grobes Gitter läuft keine Welle. Verwenden Sie eine kleinere Zelle.</translation>
    </message>
    <message>
        <source>%1: the field still rang when the run ended, so sharp resonances are too low.</source>
        <translation>%1: Das Feld schwang am Ende des Laufs noch, daher sind scharfe Resonanzen zu niedrig.</translation>
    </message>
    <message>
        <source>%1: there was only one grid, so its error is unknown. Try a smaller cell.</source>
        <translation>%1: Es gab nur ein Gitter, daher ist sein Fehler unbekannt. Versuchen Sie eine kleinere Zelle.</translation>
    </message>
    <message>
        <source>%1: the error is about %2 %, which is above the tolerance. Try a smaller cell.</source>
        <translation>%1: Der Fehler ist etwa %2 % und liegt über der Toleranz. Versuchen Sie eine kleinere Zelle.</translation>
    </message>
    <message>
        <source>Explicit (2,4)</source>
        <translation>Explizit (2,4)</translation>
    </message>
    <message>
        <source>Compact (2,4)</source>
        <translation>Kompakt (2,4)</translation>
    </message>
    <message>
        <source>Wider stencils would reach through metal, so Yee&apos;s scheme was used.</source>
        <translation>Breitere Differenzensterne würden durch Metall hindurchgreifen, daher wurde Yees Schema verwendet.</translation>
    </message>
    <message>
        <source>A core guides only if its permittivity is above the cladding&apos;s. Choose another material.</source>
        <translation>Ein Kern führt nur, wenn seine Permittivität über der des Mantels liegt. Wählen Sie ein anderes Material.</translation>
    </message>
    <message>
        <source>This mode is cut off. It needs a core that is wider than %1.</source>
        <translation>Diese Mode ist nicht ausbreitungsfähig. Sie braucht einen Kern, der breiter als %1 ist.</translation>
    </message>
    <message>
        <source>Only a study in time has a film. Add one, as the last study.</source>
        <translation>Nur eine Studie im Zeitbereich hat einen Film. Fügen Sie eine als letzte Studie hinzu.</translation>
    </message>
    <message>
        <source>Layer stack</source>
        <translation>Schichtstapel</translation>
    </message>
    <message>
        <source>Reflection and transmission of layers in vacuum at normal incidence, on a grid in one dimension.</source>
        <translation>Reflexion und Transmission von Schichten im Vakuum bei senkrechtem Einfall, auf einem eindimensionalen Gitter.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>From the first port to the second.</source>
        <translation>Vom ersten Tor zum zweiten.</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Perioden</translation>
    </message>
    <message>
        <source>How often the layers follow each other.</source>
        <translation>Wie oft die Schichten aufeinander folgen.</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Further schemes, which are shown beside the first.</source>
        <translation>Weitere Schemata, die neben dem ersten gezeigt werden.</translation>
    </message>
    <message>
        <source>Material matrix</source>
        <translation>Materialmatrix</translation>
    </message>
    <message>
        <source>Time correction</source>
        <translation>Zeitkorrektur</translation>
    </message>
    <message>
        <source>Scattering in 2-D</source>
        <translation>Streuung in 2-D</translation>
    </message>
    <message>
        <source>The echo width of endless cylinders with E along them. The parts in z = 0 are their cross-sections.</source>
        <translation>Die Echobreite endloser Zylinder mit E längs der Achse. Die Teile in z = 0 sind ihre Querschnitte.</translation>
    </message>
    <message>
        <source>Where the wave comes from, from +x.</source>
        <translation>Woher die Welle kommt, ab +x.</translation>
    </message>
    <message>
        <source>From +x.</source>
        <translation>Ab +x.</translation>
    </message>
    <message>
        <source>Guided wave</source>
        <translation>Geführte Welle</translation>
    </message>
    <message>
        <source>A mode of a dielectric slab guide on a grid in two dimensions, with E along z. Parts in z = 0 stand in its way.</source>
        <translation>Eine Mode eines dielektrischen Schichtwellenleiters auf einem zweidimensionalen Gitter, mit E längs z. Teile in z = 0 stehen ihr im Weg.</translation>
    </message>
    <message>
        <source>Wavelength</source>
        <translation>Wellenlänge</translation>
    </message>
    <message>
        <source>In vacuum.</source>
        <translation>Im Vakuum.</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>Cladding</source>
        <translation>Mantel</translation>
    </message>
    <message>
        <source>The number of its zeros across the guide.</source>
        <translation>Die Zahl ihrer Nullstellen quer zum Wellenleiter.</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Wellenleiter</translation>
    </message>
    <message>
        <source>Finite differences: `yee`, `explicit4`, `compact4`. The others are MRTD, in which `daubechies4`, `cdf22` and `deslauriers_dubuc` share one stencil.</source>
        <translation>Finite Differenzen: `yee`, `explicit4`, `compact4`. Die anderen sind MRTD, wobei `daubechies4`, `cdf22` und `deslauriers_dubuc` denselben Differenzenstern haben.</translation>
    </message>
    <message>
        <source>yee</source>
        <translation>Yee</translation>
    </message>
    <message>
        <source>explicit4</source>
        <translation>Explizit (2,4)</translation>
    </message>
    <message>
        <source>compact4</source>
        <translation>Kompakt (2,4)</translation>
    </message>
    <message>
        <source>battle_lemarie</source>
        <translation>Battle–Lemarié</translation>
    </message>
    <message>
        <source>daubechies4</source>
        <translation>Daubechies D4</translation>
    </message>
    <message>
        <source>cdf22</source>
        <translation>CDF (2,2)</translation>
    </message>
    <message>
        <source>cdf44</source>
        <translation>CDF (4,4)</translation>
    </message>
    <message>
        <source>deslauriers_dubuc</source>
        <translation>Deslauriers–Dubuc</translation>
    </message>
    <message>
        <source>Of MRTD: all overlaps of the scaling functions, or only each with itself.</source>
        <translation>Bei MRTD: alle Überlappungen der Skalierungsfunktionen, oder nur jede mit sich selbst.</translation>
    </message>
    <message>
        <source>full</source>
        <translation>voll</translation>
    </message>
    <message>
        <source>diagonal</source>
        <translation>diagonal</translation>
    </message>
    <message>
        <source>The error at which the grid is no longer refined.</source>
        <translation>Der Fehler, bei dem das Gitter nicht weiter verfeinert wird.</translation>
    </message>
    <message>
        <source>Refined until the tolerance is met, if left out.</source>
        <translation>Ohne Angabe wird verfeinert, bis die Toleranz erreicht ist.</translation>
    </message>
    <message>
        <source>A stable one, if left out. It needs a cell.</source>
        <translation>Ohne Angabe ein stabiler. Er braucht eine Zelle.</translation>
    </message>
    <message>
        <source>Takes the time step&apos;s error out of the spectra, in all schemes but Yee&apos;s.</source>
        <translation>Nimmt den Fehler des Zeitschritts aus den Spektren, in allen Schemata außer dem von Yee.</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Straight guide</source>
        <translation>Gerader Wellenleiter</translation>
    </message>
    <message>
        <source>Along the x axis.</source>
        <translation>Längs der x-Achse.</translation>
    </message>
    <message>
        <source>Cosine bend</source>
        <translation>Kosinusbogen</translation>
    </message>
    <message>
        <source>Half a period of a cosine, from x = 0.</source>
        <translation>Eine halbe Periode eines Kosinus, ab x = 0.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Of its end, along y.</source>
        <translation>Seines Endes, längs y.</translation>
    </message>
    <message>
        <source>Directional coupler</source>
        <translation>Richtkoppler</translation>
    </message>
    <message>
        <source>A second guide like the first starts beside it at x = 0.</source>
        <translation>Ein zweiter, gleicher Wellenleiter beginnt bei x = 0 neben dem ersten.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Spalt</translation>
    </message>
    <message>
        <source>A slab on eight grids</source>
        <translation>Eine Platte auf acht Gittern</translation>
    </message>
    <message>
        <source>Every scheme refines its grid until it meets the exact curve. The slab is that of Cao and Tamma.</source>
        <translation>Jedes Schema verfeinert sein Gitter, bis es die exakte Kurve trifft. Die Platte ist die von Cao und Tamma.</translation>
    </message>
    <message>
        <source>Square cylinder</source>
        <translation>Quadratischer Zylinder</translation>
    </message>
    <message>
        <source>A pulse crosses a glass bar, and gives its echo width up to 5 GHz. The bar is that of Cao and Tamma.</source>
        <translation>Ein Puls durchquert einen Glasstab und liefert dessen Echobreite bis 5 GHz. Der Stab ist der von Cao und Tamma.</translation>
    </message>
    <message>
        <source>Ten layers</source>
        <translation>Zehn Schichten</translation>
    </message>
    <message>
        <source>A periodic stack reflects whole bands, and rings long at their edges. It is that of Cao and Tamma.</source>
        <translation>Ein periodischer Stapel reflektiert ganze Bänder und schwingt an deren Rändern lange nach. Es ist der von Cao und Tamma.</translation>
    </message>
    <message>
        <source>Light follows an S-bend, and a little of it changes mode. The dimensions are those of Abdallah.</source>
        <translation>Licht folgt einem S-Bogen, und ein wenig davon wechselt die Mode. Die Maße sind die von Abdallah.</translation>
    </message>
    <message>
        <source>Light crosses over to a second guide. The widths and the gap are those of Abdallah, and the index is ours.</source>
        <translation>Licht wechselt in einen zweiten Wellenleiter. Breiten und Spalt sind die von Abdallah, der Index ist unserer.</translation>
    </message>
    <message>
        <source>Straight light guide</source>
        <translation>Gerader Lichtleiter</translation>
    </message>
    <message>
        <source>A slab mode arrives as it was launched, and nothing leaks behind the source. After Abdallah.</source>
        <translation>Eine Schichtmode kommt an, wie sie angeregt wurde, und nichts leckt hinter die Quelle. Nach Abdallah.</translation>
    </message>
    <message>
        <source>Lesson: numerical dispersion</source>
        <translation>Lektion: numerische Dispersion</translation>
    </message>
    <message>
        <source>On a grid, short waves travel at the wrong speed.</source>
        <translation>Auf einem Gitter laufen kurze Wellen mit falscher Geschwindigkeit.</translation>
    </message>
    <message>
        <source>One pulse crosses empty space on four grids. It should keep its shape, but a difference is not a derivative: the shorter a wave, the further its speed is off.</source>
        <translation>Ein Puls durchquert leeren Raum auf vier Gittern. Er sollte seine Form behalten, doch eine Differenz ist keine Ableitung: Je kürzer eine Welle, desto mehr weicht ihre Geschwindigkeit ab.</translation>
    </message>
    <message>
        <source>Press Play. The left plot shows the error that each frequency has gathered, and the right one the error in speed.</source>
        <translation>Drücken Sie Abspielen. Das linke Diagramm zeigt den Fehler, den jede Frequenz angesammelt hat, das rechte den Fehler der Geschwindigkeit.</translation>
    </message>
    <message>
        <source>Cells per wavelength at 10 GHz</source>
        <translation>Zellen je Wellenlänge bei 10 GHz</translation>
    </message>
    <message>
        <source>Time step in cells, c Δt / Δx</source>
        <translation>Zeitschritt in Zellen, c Δt / Δx</translation>
    </message>
    <message>
        <source>Distance in wavelengths</source>
        <translation>Strecke in Wellenlängen</translation>
    </message>
    <message>
        <source>Why do ripples trail Yee&apos;s pulse, but run ahead of the last one?</source>
        <translation>Warum laufen Yees Puls Wellen nach, dem letzten aber voraus?</translation>
    </message>
    <message>
        <source>A difference in space slows short waves, and one in time speeds them up. Battle–Lemarié&apos;s derivative is almost exact, so only the error in time is left.</source>
        <translation>Eine Differenz im Raum bremst kurze Wellen, eine in der Zeit beschleunigt sie. Die Ableitung von Battle–Lemarié ist fast exakt, daher bleibt nur der Zeitfehler.</translation>
    </message>
    <message>
        <source>Does a shorter time step always help?</source>
        <translation>Hilft ein kürzerer Zeitschritt immer?</translation>
    </message>
    <message>
        <source>No. It makes Yee&apos;s scheme worse, whose two errors partly cancel. The others gain until their error in space takes over.</source>
        <translation>Nein. Er verschlechtert Yees Schema, dessen zwei Fehler sich teilweise aufheben. Die anderen gewinnen, bis ihr räumlicher Fehler überwiegt.</translation>
    </message>
    <message>
        <source>What do twice as many cells bring?</source>
        <translation>Was bringen doppelt so viele Zellen?</translation>
    </message>
    <message>
        <source>A quarter of the error at second order. At fourth order it is a sixteenth, but only if the error in time is small.</source>
        <translation>Ein Viertel des Fehlers bei zweiter Ordnung. Bei vierter Ordnung ein Sechzehntel, aber nur, wenn der Zeitfehler klein ist.</translation>
    </message>
    <message>
        <source>%1: finer grids leave an error of about %2 %. Metal counts as perfect here; or else narrow the band.</source>
        <translation>%1: Feinere Gitter lassen einen Fehler von etwa %2 %. Metall gilt hier als ideal; andernfalls verengen Sie das Band.</translation>
    </message>
    <message>
        <source>%1 has %2 MB, and the limit is %3 MB. Check that it is the right file, or simplify it.</source>
        <translation>%1 hat %2 MB, und die Grenze ist %3 MB. Prüfen Sie, ob es die richtige Datei ist, oder vereinfachen Sie sie.</translation>
    </message>
    <message>
        <source>This has more than %1 entries. Simplify the model, or import it as a file.</source>
        <translation>Dies hat mehr als %1 Einträge. Vereinfachen Sie das Modell, oder importieren Sie es als Datei.</translation>
    </message>
    <message>
        <source>Gaps and overlaps of less than %1 between the parts were closed.</source>
        <translation>Spalte und Überlappungen unter %1 zwischen den Teilen wurden geschlossen.</translation>
    </message>
    <message>
        <source>%1 loose faces were sewn along %2 edges.</source>
        <translation>%1 lose Flächen wurden entlang %2 Kanten vernäht.</translation>
    </message>
    <message>
        <source>%1 does not state its unit. Give one, such as &quot;unit&quot;: &quot;mm&quot; in the shape, or --unit mm.</source>
        <translation>%1 nennt keine Einheit. Geben Sie eine an, etwa &quot;unit&quot;: &quot;mm&quot; in der Form oder --unit mm.</translation>
    </message>
    <message>
        <source>Files of the type &quot;%1&quot; cannot be imported. Use .step, .iges, .brep, .stl, .dxf, .msh or .nas.</source>
        <translation>Dateien vom Typ „%1“ lassen sich nicht importieren. Verwenden Sie .step, .iges, .brep, .stl, .dxf, .msh oder .nas.</translation>
    </message>
    <message>
        <source>%1 has more than %2 curves, or blocks within themselves. Simplify it.</source>
        <translation>%1 hat mehr als %2 Kurven oder Blöcke, die sich selbst enthalten. Vereinfachen Sie die Datei.</translation>
    </message>
    <message>
        <source>%1 is a binary DXF file. Save it as text.</source>
        <translation>%1 ist eine binäre DXF-Datei. Speichern Sie sie als Text.</translation>
    </message>
    <message>
        <source>In %1, the outline round (%2, %3) mm crosses itself or one of its holes. Redraw it.</source>
        <translation>In %1 kreuzt der Umriss um (%2, %3) mm sich selbst oder eines seiner Löcher. Zeichnen Sie ihn neu.</translation>
    </message>
    <message>
        <source>%1 has no closed outline there. Close the outlines, or choose among its layers: %2.</source>
        <translation>%1 hat dort keinen geschlossenen Umriss. Schließen Sie die Umrisse, oder wählen Sie eine der Ebenen: %2.</translation>
    </message>
    <message>
        <source>%1 repeated vertices and %2 repeated outlines were dropped.</source>
        <translation>%1 doppelte Ecken und %2 doppelte Umrisse wurden entfernt.</translation>
    </message>
    <message>
        <source>%1 has %2 outlines that do not close. They are left out.</source>
        <translation>%1 hat %2 Umrisse, die sich nicht schließen. Sie werden ausgelassen.</translation>
    </message>
    <message>
        <source>%1 has entities that are left out: %2. Turn them into polylines.</source>
        <translation>%1 hat Elemente, die ausgelassen werden: %2. Wandeln Sie sie in Polylinien um.</translation>
    </message>
    <message>
        <source>All layers of %1 are taken as one part: %2. Choose one with &quot;layer&quot;.</source>
        <translation>Alle Ebenen von %1 gelten als ein Teil: %2. Wählen Sie eine mit &quot;layer&quot;.</translation>
    </message>
    <message>
        <source>%1 could not be remeshed, so its facets are used as they are. Long thin ones spoil the accuracy: import a STEP file instead.</source>
        <translation>%1 ließ sich nicht neu vernetzen, daher werden die Facetten unverändert verwendet. Lange dünne mindern die Genauigkeit: Importieren Sie stattdessen eine STEP-Datei.</translation>
    </message>
    <message>
        <source>%1 repeated vertices were joined.</source>
        <translation>%1 doppelte Ecken wurden vereinigt.</translation>
    </message>
    <message>
        <source>%1 triangles were repeated or had no area, and were dropped.</source>
        <translation>%1 Dreiecke waren doppelt oder ohne Fläche und wurden entfernt.</translation>
    </message>
    <message>
        <source>%1 triangles faced the other way than their neighbours, and were turned.</source>
        <translation>%1 Dreiecke waren anders orientiert als ihre Nachbarn und wurden umgedreht.</translation>
    </message>
    <message>
        <source>%1 has more than %2 triangles. Export it more coarsely.</source>
        <translation>%1 hat mehr als %2 Dreiecke. Exportieren Sie gröber.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a number. Check the columns, or export the mesh again.</source>
        <translation>%1, Zeile %2: „%3“ ist keine Zahl. Prüfen Sie die Spalten, oder exportieren Sie das Netz erneut.</translation>
    </message>
    <message>
        <source>%1, line %2: this %3 card is not supported. Export one file of triangles, in global coordinates.</source>
        <translation>%1, Zeile %2: Diese Karte %3 wird nicht unterstützt. Exportieren Sie eine einzige Datei aus Dreiecken, in globalen Koordinaten.</translation>
    </message>
    <message>
        <source>%1, line %2: there is no GRID %3. Export the mesh again.</source>
        <translation>%1, Zeile %2: Es gibt kein GRID %3. Exportieren Sie das Netz erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; missed &quot;%2&quot; by %3 along %4, and was made to meet it.</source>
        <translation>„%1“ verfehlte „%2“ um %3 längs %4 und wurde daran angeschlossen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is only %2 thick, and is solved as a sheet.</source>
        <translation>„%1“ ist nur %2 dick und wird als Fläche gelöst.</translation>
    </message>
    <message>
        <source>%1 needs one reference impedance above zero, or one for each port.</source>
        <translation>%1 braucht eine Bezugsimpedanz über null, oder eine für jedes Tor.</translation>
    </message>
    <message>
        <source>%1 has G or H parameters, which only a two-port can have. Check its option line.</source>
        <translation>%1 hat G- oder H-Parameter, die nur ein Zweitor haben kann. Prüfen Sie die Optionszeile.</translation>
    </message>
    <message>
        <source>%1, line %2: there are too many numbers. Check that the name&apos;s ending gives the number of ports.</source>
        <translation>%1, Zeile %2: Es sind zu viele Zahlen. Prüfen Sie, ob die Endung des Namens die Zahl der Tore angibt.</translation>
    </message>
    <message>
        <source>%1 lacks the ports&apos; impedances at %2. Export it renormalised to 50 Ω.</source>
        <translation>In %1 fehlen die Impedanzen der Tore bei %2. Exportieren Sie auf 50 Ω renormiert.</translation>
    </message>
    <message>
        <source>%1 has no finite S-parameters at %2. Check its numbers there.</source>
        <translation>%1 hat bei %2 keine endlichen S-Parameter. Prüfen Sie dort die Zahlen.</translation>
    </message>
    <message>
        <source>Resuming at %1</source>
        <translation>Fortsetzen bei %1</translation>
    </message>
    <message>
        <source>This is not a project (.fw.json), a NEC deck (.nec), a CAD or mesh file, or a Touchstone file.</source>
        <translation>Dies ist kein Projekt (.fw.json), kein NEC-Deck (.nec), keine CAD- oder Netzdatei und keine Touchstone-Datei.</translation>
    </message>
    <message>
        <source>A project may have up to %1 MB. Check that it is the right file.</source>
        <translation>Ein Projekt darf bis zu %1 MB haben. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no unit of length. Use m, cm, mm, um, in or mil.</source>
        <translation>„%1“ ist keine Längeneinheit. Verwenden Sie m, cm, mm, um, in oder mil.</translation>
    </message>
    <message>
        <source>%1 has %2 ports, so the name %3 must end in %4 or .ts.</source>
        <translation>%1 hat %2 Tore, daher muss der Name %3 auf %4 oder .ts enden.</translation>
    </message>
    <message>
        <source>The window needs OpenGL 3.2. Install your graphics driver or Mesa (libgl1-mesa-dri), or use fieldwright-cli.</source>
        <translation>Das Fenster braucht OpenGL 3.2. Installieren Sie Ihren Grafiktreiber oder Mesa (libgl1-mesa-dri), oder verwenden Sie fieldwright-cli.</translation>
    </message>
    <message>
        <source>A STEP, IGES, BREP, STL or DXF file, or a Gmsh or NASTRAN mesh whose triangles are used as they are.</source>
        <translation>Eine STEP-, IGES-, BREP-, STL- oder DXF-Datei, oder ein Gmsh- oder NASTRAN-Netz, dessen Dreiecke unverändert verwendet werden.</translation>
    </message>
    <message>
        <source>For files that state none.</source>
        <translation>Für Dateien, die keine nennen.</translation>
    </message>
    <message>
        <source>Of a DXF file. All, if left out.</source>
        <translation>Einer DXF-Datei. Ohne Angabe alle.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Closes hairline gaps and overlaps, and solves foil as a sheet.</source>
        <translation>Schließt haarfeine Spalte und Überlappungen, und löst Folie als Fläche.</translation>
    </message>
    <message>
        <source>%1 has no such component. Choose among: %2.</source>
        <translation>%1 hat keine solche Komponente. Wählen Sie unter: %2.</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>Of a STEP assembly, by its name. All, if left out.</source>
        <translation>Einer STEP-Baugruppe, nach ihrem Namen. Ohne Angabe alle.</translation>
    </message>
    <message>
        <source>The compressed matrix gives no solution within %1 steps. Set the study&apos;s &quot;matrix&quot; to &quot;dense&quot;, or move the frequency off a sharp resonance.</source>
        <translation>Die komprimierte Matrix liefert in %1 Schritten keine Lösung. Setzen Sie &quot;matrix&quot; der Studie auf &quot;dense&quot;, oder rücken Sie die Frequenz von einer scharfen Resonanz ab.</translation>
    </message>
    <message>
        <source>This program was built without MPI. Start it once, without a launcher.</source>
        <translation>Dieses Programm wurde ohne MPI gebaut. Starten Sie es einmal, ohne Starter.</translation>
    </message>
    <message>
        <source>Each rank&apos;s part of the matrix would pass 32 GB. Start more ranks.</source>
        <translation>Der Teil der Matrix je Prozess überstiege 32 GB. Starten Sie mehr Prozesse.</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>A compressed one is quicker and smaller for large models. It is chosen when it pays.</source>
        <translation>Eine komprimierte ist bei großen Modellen schneller und kleiner. Sie wird gewählt, wenn es sich lohnt.</translation>
    </message>
    <message>
        <source>dense</source>
        <translation>voll besetzt</translation>
    </message>
    <message>
        <source>compressed</source>
        <translation>komprimiert</translation>
    </message>
    <message>
        <source>DRA on its housing</source>
        <translation>DRA auf ihrem Gehäuse</translation>
    </message>
    <message>
        <source>A ceramic resonator on a metal box four wavelengths long, whose edges ripple the pattern. The matrix is compressed.</source>
        <translation>Ein Keramikresonator auf einem vier Wellenlängen langen Metallkasten, dessen Kanten das Diagramm wellig machen. Die Matrix wird komprimiert.</translation>
    </message>
    <message>
        <source>This kind of study takes no waveguide port, whose impedance varies over frequency. Use a frequency study.</source>
        <translation>Diese Art von Studie verträgt kein Hohlleitertor, dessen Impedanz von der Frequenz abhängt. Verwenden Sie eine Frequenzstudie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not go with &quot;%2&quot;. The manual&apos;s page &quot;What goes together&quot; lists what does.</source>
        <translation>„%1“ passt nicht zu „%2“. Die Handbuchseite „What goes together“ nennt, was zusammenpasst.</translation>
    </message>
    <message>
        <source>A cavity has no far field, since nothing radiates from it. Use near fields, or an open background.</source>
        <translation>Ein Hohlraum hat kein Fernfeld, da er nichts abstrahlt. Verwenden Sie Nahfelder oder einen offenen Hintergrund.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; may have decimals or thousands, since the file has both points and commas in its numbers. Save it without separators of thousands.</source>
        <translation>%1, Zeile %2: &quot;%3&quot; kann Dezimalstellen oder Tausender haben, da die Zahlen der Datei sowohl Punkte als auch Kommas enthalten. Speichern Sie sie ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>A slot or an aperture of the ground plane reaches beyond the board.</source>
        <translation>Ein Schlitz oder eine Öffnung der Massefläche reicht über die Platine hinaus.</translation>
    </message>
    <message>
        <source>Copper of layer %1 lies beyond the board or over a cut-out, where it would be milled away.</source>
        <translation>Kupfer der Lage %1 liegt außerhalb der Platine oder über einem Ausschnitt, wo es weggefräst würde.</translation>
    </message>
    <message>
        <source>A Gerber file reaches only 10 m from the origin. Move the model, or export it as DXF.</source>
        <translation>Eine Gerber-Datei reicht nur 10 m weit vom Ursprung. Verschieben Sie das Modell oder exportieren Sie es als DXF.</translation>
    </message>
    <message>
        <source>The pin &quot;%1&quot; does not run from one copper layer to another, and gets no hole.</source>
        <translation>Der Stift „%1“ führt nicht von einer Kupferlage zu einer anderen und erhält keine Bohrung.</translation>
    </message>
    <message>
        <source>The pin &quot;%1&quot; does not touch the board&apos;s dielectric, and gets no plated hole.</source>
        <translation>Der Stift „%1“ berührt das Dielektrikum der Platine nicht und erhält keine Durchkontaktierung.</translation>
    </message>
    <message>
        <source>The pin &quot;%1&quot; goes on beyond the copper layers that it meets. Only its hole is in the files.</source>
        <translation>Der Stift „%1“ reicht über die Kupferlagen hinaus, die er trifft. Die Dateien enthalten nur seine Bohrung.</translation>
    </message>
    <message>
        <source>%1 does not belong to this board. Do not send it with the others.</source>
        <translation>%1 gehört nicht zu dieser Platine. Schicken Sie die Datei nicht mit den anderen ein.</translation>
    </message>
    <message>
        <source>The contact of &quot;%1&quot; and &quot;%2&quot; is not within a copper layer, so the files show no gap there. Keep the two apart yourself.</source>
        <translation>Der Kontakt von „%1“ und „%2“ liegt in keiner Kupferlage, daher zeigen die Dateien dort keinen Spalt. Halten Sie die beiden selbst getrennt.</translation>
    </message>
    <message>
        <source>The contact of &quot;%1&quot; and &quot;%2&quot; is drawn with no width. The files give it a gap of %3.</source>
        <translation>Der Kontakt von „%1“ und „%2“ ist ohne Breite gezeichnet. Die Dateien geben ihm einen Spalt von %3.</translation>
    </message>
    <message>
        <source>The gap between &quot;%1&quot; and &quot;%2&quot; is too narrow to etch. The files widen it to %3.</source>
        <translation>Der Spalt zwischen „%1“ und „%2“ ist zum Ätzen zu schmal. Die Dateien verbreitern ihn auf %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies on the wire &quot;%2&quot;. The files give it a gap of %3 round the wire&apos;s end, in layer %4.</source>
        <translation>„%1“ liegt auf dem Draht „%2“. Die Dateien sehen dafür in Lage %4 einen Spalt von %3 um das Drahtende vor.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not within a copper layer, so the files do not show it. Make room for it yourself.</source>
        <translation>„%1“ liegt in keiner Kupferlage und fehlt daher in den Dateien. Schaffen Sie selbst Platz dafür.</translation>
    </message>
    <message>
        <source>The gap &quot;%1&quot; is only %2 long, and may not etch. Make it at least %3.</source>
        <translation>Der Spalt „%1“ ist nur %2 lang und lässt sich vielleicht nicht ätzen. Machen Sie ihn mindestens %3 lang.</translation>
    </message>
    <message>
        <source>The load &quot;%1&quot; is a component. Solder it across its gap.</source>
        <translation>Die Last „%1“ ist ein Bauteil. Löten Sie es über seinen Spalt.</translation>
    </message>
    <message>
        <source>Ideal transmission lines are left out. Draw them as strips, or add cables.</source>
        <translation>Ideale Leitungen werden ausgelassen. Zeichnen Sie sie als Streifen oder ergänzen Sie Kabel.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a mesh file, and is left out. Import its CAD or DXF file instead.</source>
        <translation>„%1“ ist eine Netzdatei und wird ausgelassen. Importieren Sie stattdessen die CAD- oder DXF-Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no part of the board, and is left out.</source>
        <translation>„%1“ gehört nicht zur Platine und wird ausgelassen.</translation>
    </message>
    <message>
        <source>There is only air from z = %1 to %2, so the copper layers are not those of one board.</source>
        <translation>Von z = %1 bis %2 ist nur Luft, die Kupferlagen gehören also nicht zu einer einzigen Platine.</translation>
    </message>
    <message>
        <source>From z = %1 to %2 the board has a pocket, a step, a slope or an inlay, which the files do not show.</source>
        <translation>Von z = %1 bis %2 hat die Platine eine Tasche, eine Stufe, eine Schräge oder eine Einlage, die die Dateien nicht zeigen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches past the outer copper layers. The files end at those, and so do their holes.</source>
        <translation>„%1“ reicht über die äußeren Kupferlagen hinaus. Die Dateien und ihre Bohrungen enden an diesen Lagen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; conducts too poorly to be copper, and is left out.</source>
        <translation>„%1“ leitet zu schlecht, um Kupfer zu sein, und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The wire &quot;%1&quot; is left out, since only a straight, upright one becomes a hole.</source>
        <translation>Der Draht „%1“ wird ausgelassen, denn nur ein gerader, senkrechter Draht wird zur Bohrung.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 thick, which is more than etched copper. The files show its top face.</source>
        <translation>„%1“ ist %2 dick und damit dicker als geätztes Kupfer. Die Dateien zeigen seine Oberseite.</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; is a sheet, and &quot;%2&quot; conducts too poorly to go without a &quot;thickness&quot;. Give the material one.</source>
        <translation>Das Teil „%1“ ist eine Fläche, und „%2“ leitet zu schlecht, um ohne „thickness“ auszukommen. Geben Sie dem Material eine Dicke.</translation>
    </message>
    <message>
        <source>%2 entities of %1 could not be read, so faces may be missing. Check the model, or export it again.</source>
        <translation>%2 Elemente von %1 waren nicht lesbar, daher können Flächen fehlen. Prüfen Sie das Modell, oder exportieren Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 has %2 curves that bound no face. They are left out: draw them as wires if they conduct.</source>
        <translation>%1 hat %2 Kurven, die keine Fläche begrenzen. Sie werden weggelassen: Zeichnen Sie sie als Drähte, wenn sie leiten.</translation>
    </message>
    <message>
        <source>%1 has bodies made of facets, which are left out. Export those as STL.</source>
        <translation>%1 hat Körper aus Facetten, die weggelassen werden. Exportieren Sie diese als STL.</translation>
    </message>
    <message>
        <source>The aperture of &quot;%1&quot; reaches beyond the curved wall, or the wall bends too much under it. Move it, turn its direction to the wall&apos;s normal, or draw a short line and feed that.</source>
        <translation>Die Apertur von „%1“ ragt über die gekrümmte Wand hinaus, oder die Wand ist darunter zu stark gekrümmt. Verschieben Sie sie, drehen Sie ihre Richtung in die Wandnormale, oder zeichnen Sie eine kurze Leitung und speisen Sie diese.</translation>
    </message>
    <message>
        <source>%1 has more than %2 wide segments and filled areas. Choose one layer, or export the outlines instead.</source>
        <translation>%1 hat mehr als %2 breite Segmente und gefüllte Flächen. Wählen Sie einen Layer, oder exportieren Sie stattdessen die Umrisse.</translation>
    </message>
    <message>
        <source>%1 has %2 curves that lie in no plane with their outline. They are left out.</source>
        <translation>%1 hat %2 Kurven, die mit ihrem Umriss in keiner Ebene liegen. Sie werden weggelassen.</translation>
    </message>
    <message>
        <source>%1 has %2 filled areas whose rims are open or cross themselves. They are left out.</source>
        <translation>%1 hat %2 gefüllte Flächen, deren Ränder offen sind oder sich kreuzen. Sie werden weggelassen.</translation>
    </message>
    <message>
        <source>%1 has %2 entities that are invisible, on hidden layers or in paper space. They are left out.</source>
        <translation>%1 hat %2 Elemente, die unsichtbar sind oder auf verborgenen Layern oder im Papierbereich liegen. Sie werden weggelassen.</translation>
    </message>
    <message>
        <source>%1 has %2 entities with a thickness, which is ignored. Extrude the sheets instead.</source>
        <translation>%1 hat %2 Elemente mit einer Objekthöhe, die nicht beachtet wird. Extrudieren Sie stattdessen die Flächen.</translation>
    </message>
    <message>
        <source>%1 has %2 lines that divide an outline, one of them at (%3, %4) mm. They are left out. If one side is a cut-out, draw it as a closed polyline.</source>
        <translation>%1 hat %2 Linien, die einen Umriss teilen, eine davon bei (%3, %4) mm. Sie werden weggelassen. Ist eine Seite ein Ausschnitt, zeichnen Sie ihn als geschlossene Polylinie.</translation>
    </message>
    <message>
        <source>%1 states its own unit, %2, which overrules the given unit of %3. If the file is wrong, scale the shape by %4.</source>
        <translation>%1 nennt eine eigene Einheit, %2, die Vorrang vor der angegebenen Einheit %3 hat. Irrt die Datei, skalieren Sie die Form mit %4.</translation>
    </message>
    <message>
        <source>%1 texts, dimensions and points were passed over.</source>
        <translation>%1 Texte, Bemaßungen und Punkte wurden übergangen.</translation>
    </message>
    <message>
        <source>This needs the exact shape, which a mesh file does not have. Import the CAD file instead.</source>
        <translation>Dafür wird die genaue Form gebraucht, die eine Netzdatei nicht hat. Importieren Sie stattdessen die CAD-Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is magnetic, and at %2 only %3 skin depths deep. The flux inside it is left out, so its loss and inductance may be far off. For a round rod, use a wire.</source>
        <translation>„%1“ ist magnetisch und bei %2 nur %3 Eindringtiefen tief. Der Fluss darin wird weggelassen, daher können Verlust und Induktivität weit abweichen. Nehmen Sie für einen runden Stab einen Draht.</translation>
    </message>
    <message>
        <source>At %2, &quot;%1&quot; is only %3 skin depths deep. The loss of a current along it is right, but that of eddy currents may be off by a third. For a foil, use a sheet with a thickness.</source>
        <translation>Bei %2 ist „%1“ nur %3 Eindringtiefen tief. Der Verlust eines Längsstroms stimmt, der von Wirbelströmen kann aber um ein Drittel abweichen. Nehmen Sie für eine Folie eine Fläche mit Dicke.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is many skin depths thick, and is solved by its surface. Fields inside it are given as zero.</source>
        <translation>„%1“ ist viele Eindringtiefen dick und wird über seine Oberfläche gelöst. Die Felder darin werden als null angegeben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies only %2 from another face, and their triangles could not be made alike, so results may be wrong. Let the two touch, make them parallel planes, cylinders or spheres, or refine the mesh there.</source>
        <translation>„%1“ liegt nur %2 von einer anderen Fläche entfernt, und ihre Dreiecke ließen sich nicht angleichen, daher können die Ergebnisse falsch sein. Lassen Sie beide sich berühren, machen Sie sie zu parallelen Ebenen, Zylindern oder Kugeln, oder verfeinern Sie dort das Netz.</translation>
    </message>
    <message>
        <source>The aperture of &quot;%1&quot; must lie wholly in a conductor, or close the open end of a line exactly. Check its position, its direction and its size, or choose the ground_plane background.</source>
        <translation>Die Apertur von „%1“ muss ganz in einem Leiter liegen oder das offene Ende einer Leitung genau verschließen. Prüfen Sie Lage, Richtung und Größe, oder wählen Sie den Hintergrund ground_plane.</translation>
    </message>
    <message>
        <source>A mesh file that touches or cuts other shapes may have at most %1 triangles. Make it coarser, move it clear, or import the CAD file instead.</source>
        <translation>Eine Netzdatei, die andere Formen berührt oder schneidet, darf höchstens %1 Dreiecke haben. Vergröbern Sie sie, rücken Sie sie ab, oder importieren Sie stattdessen die CAD-Datei.</translation>
    </message>
    <message>
        <source>%1, line %2: GRID %3 has been given before, at another place. Renumber the mesh.</source>
        <translation>%1, Zeile %2: GRID %3 wurde schon an anderer Stelle angegeben. Nummerieren Sie das Netz neu.</translation>
    </message>
    <message>
        <source>%1, line %2: the coordinate system %3 is missing or ill defined. Export the mesh in global coordinates.</source>
        <translation>%1, Zeile %2: Das Koordinatensystem %3 fehlt oder ist fehlerhaft. Exportieren Sie das Netz in globalen Koordinaten.</translation>
    </message>
    <message>
        <source>%1 has elements that are left out: %2. Export the surfaces of solids as triangles, and draw rods as wires.</source>
        <translation>%1 hat Elemente, die weggelassen werden: %2. Exportieren Sie die Oberflächen von Körpern als Dreiecke, und zeichnen Sie Stäbe als Drähte.</translation>
    </message>
    <message>
        <source>%2 elements of %1 are offset from their points by ZOFFS, which is ignored. Move the points instead.</source>
        <translation>%2 Elemente von %1 sind durch ZOFFS gegen ihre Punkte versetzt, was nicht beachtet wird. Verschieben Sie stattdessen die Punkte.</translation>
    </message>
    <message>
        <source>This touches or crosses a mesh file.</source>
        <translation>Dies berührt oder durchdringt eine Netzdatei.</translation>
    </message>
    <message>
        <source>Only the triangles of %1 are taken, and %2 lines or outer faces of volumes are left out. Export every surface as triangles.</source>
        <translation>Nur die Dreiecke von %1 werden übernommen; %2 Linien oder Außenflächen von Volumen werden weggelassen. Exportieren Sie jede Oberfläche als Dreiecke.</translation>
    </message>
    <message>
        <source>The wires &quot;%1&quot; and &quot;%2&quot; touch where no ends of their segments meet, so as in NEC they are not joined (pairs like this: %3). To join them, let such ends meet.</source>
        <translation>Die Drähte „%1“ und „%2“ berühren sich, wo keine Segmentenden zusammentreffen, und werden daher wie in NEC nicht verbunden (solche Paare: %3). Lassen Sie Segmentenden zusammentreffen, um sie zu verbinden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; rested on foil, and was made to follow it by %2. If air is left under it in the real antenna, draw the foil as a sheet and that film as a gap.</source>
        <translation>„%1“ lag auf einer Folie und wurde ihr um %2 nachgeführt. Bleibt in der echten Antenne Luft darunter, zeichnen Sie die Folie als Fläche und den Luftfilm als Spalt.</translation>
    </message>
    <message>
        <source>A ground plane of real metal takes no slots and no characteristic modes. Remove its material, or draw the ground as a part.</source>
        <translation>Eine Masseebene aus realem Metall erlaubt keine Schlitze und keine charakteristischen Moden. Entfernen Sie ihr Material, oder zeichnen Sie die Masse als Teil.</translation>
    </message>
    <message>
        <source>The ground plane must be a good conductor. For soil, choose real ground; for a resistive film, draw a sheet.</source>
        <translation>Die Masseebene muss ein guter Leiter sein. Wählen Sie für Erdboden den realen Boden; zeichnen Sie für eine Widerstandsschicht eine Fläche.</translation>
    </message>
    <message>
        <source>Typical values: %1. Check them against your data sheet.</source>
        <translation>Typische Werte: %1. Prüfen Sie sie anhand Ihres Datenblatts.</translation>
    </message>
    <message>
        <source>%1 at %2. Source: %3.</source>
        <translation>%1 bei %2. Quelle: %3.</translation>
    </message>
    <message>
        <source>A sheet resistance takes the place of conductivity, thickness and roughness. Give either it or those.</source>
        <translation>Ein Flächenwiderstand ersetzt Leitfähigkeit, Dicke und Rauheit. Geben Sie entweder ihn oder diese an.</translation>
    </message>
    <message>
        <source>Only a conductor has this. Give the material a conductivity, or remove it.</source>
        <translation>Das hat nur ein Leiter. Geben Sie dem Material eine Leitfähigkeit, oder entfernen Sie die Angabe.</translation>
    </message>
    <message>
        <source>A grid takes no resistive sheet or film, such as &quot;%1&quot;. Draw it as a solid with a conductivity, or use a frequency study.</source>
        <translation>Ein Gitter nimmt keine Widerstandsfläche oder -schicht wie „%1“ auf. Zeichnen Sie sie als Körper mit Leitfähigkeit, oder nehmen Sie eine Frequenzstudie.</translation>
    </message>
    <message>
        <source>A current source needs a mix with the drive &quot;voltages&quot;. Choose that.</source>
        <translation>Eine Stromquelle braucht eine Mischung mit der Speisung „voltages“. Wählen Sie diese.</translation>
    </message>
    <message>
        <source>%1 has %2 columns, and its times are in column %3. Choose another &quot;column&quot; for the values.</source>
        <translation>%1 hat %2 Spalten, und die Zeiten stehen in Spalte %3. Wählen Sie für die Werte eine andere &quot;column&quot;.</translation>
    </message>
    <message>
        <source>%1 numbers its samples, but gives no times. Add a column such as time_ns.</source>
        <translation>%1 nummeriert die Abtastwerte, nennt aber keine Zeiten. Fügen Sie eine Spalte wie time_ns hinzu.</translation>
    </message>
    <message>
        <source>%1 has its values in decibels, which have no sign. Give them in volts.</source>
        <translation>Die Werte von %1 stehen in Dezibel und haben daher kein Vorzeichen. Geben Sie sie in Volt an.</translation>
    </message>
    <message>
        <source>The unit of the column &quot;%2&quot; in %1 is not known, so its numbers are taken as plain ones. Name a unit such as ns or mV.</source>
        <translation>Die Einheit der Spalte &quot;%2&quot; in %1 ist unbekannt, daher gelten ihre Zahlen als solche ohne Einheit. Nennen Sie eine Einheit wie ns oder mV.</translation>
    </message>
    <message>
        <source>%1 has several columns of values, and column %2 is taken. Choose one with &quot;column&quot;.</source>
        <translation>%1 hat mehrere Spalten mit Werten, und Spalte %2 wird verwendet. Wählen Sie eine mit &quot;column&quot;.</translation>
    </message>
    <message>
        <source>A facet&apos;s corners must lie in one plane, and not on one line. Move one, or use triangles.</source>
        <translation>Die Ecken einer Facette müssen in einer Ebene und dürfen nicht auf einer Geraden liegen. Verschieben Sie eine, oder verwenden Sie Dreiecke.</translation>
    </message>
    <message>
        <source>The ellipticity of &quot;%1&quot; has no meaning for a pulse. Remove it, or use a frequency study.</source>
        <translation>Die Elliptizität von „%1“ hat für einen Puls keine Bedeutung. Entfernen Sie sie, oder verwenden Sie eine Frequenzstudie.</translation>
    </message>
    <message>
        <source>There is no material &quot;%1&quot;. For the library&apos;s values, put &quot;%1&quot;: %2 under &quot;materials&quot;.</source>
        <translation>Es gibt kein Material „%1“. Für die Werte der Bibliothek tragen Sie &quot;%1&quot;: %2 unter &quot;materials&quot; ein.</translation>
    </message>
    <message>
        <source>A hybrid study has the soil itself in its grid. Draw radials as wires, and switch &quot;pattern_only&quot; off.</source>
        <translation>Eine Hybridstudie hat den Boden selbst im Gitter. Zeichnen Sie Radials als Drähte, und schalten Sie „pattern_only“ aus.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read in two ways. Write &quot;%2&quot; or &quot;%3&quot;.</source>
        <translation>&quot;%1&quot; lässt sich auf zwei Arten lesen. Schreiben Sie &quot;%2&quot; oder &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length. Give it a unit such as mm, um or in.</source>
        <translation>&quot;%1&quot; ist keine Länge. Geben Sie eine Einheit wie mm, um oder in an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frequency. Give it a unit such as MHz or GHz.</source>
        <translation>&quot;%1&quot; ist keine Frequenz. Geben Sie eine Einheit wie MHz oder GHz an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Give it a unit such as ns or ps.</source>
        <translation>&quot;%1&quot; ist keine Zeit. Geben Sie eine Einheit wie ns oder ps an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle. Give it the unit deg or rad.</source>
        <translation>&quot;%1&quot; ist kein Winkel. Geben Sie die Einheit deg oder rad an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a resistance. Give it a unit such as mohm, ohm, kohm or Mohm.</source>
        <translation>&quot;%1&quot; ist kein Widerstand. Geben Sie eine Einheit wie mohm, ohm, kohm oder Mohm an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an inductance. Give it a unit such as nH, uH or mH.</source>
        <translation>&quot;%1&quot; ist keine Induktivität. Geben Sie eine Einheit wie nH, uH oder mH an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a capacitance. Give it a unit such as pF, nF or uF.</source>
        <translation>&quot;%1&quot; ist keine Kapazität. Geben Sie eine Einheit wie pF, nF oder uF an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a conductivity. Give it a unit such as S/m, mS/m or MS/m.</source>
        <translation>&quot;%1&quot; ist keine Leitfähigkeit. Geben Sie eine Einheit wie S/m, mS/m oder MS/m an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a unit, but this is a plain number. Leave the unit out, or divide by it.</source>
        <translation>&quot;%1&quot; hat eine Einheit, doch hier steht eine reine Zahl. Lassen Sie die Einheit weg, oder teilen Sie durch sie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. To multiply, write * before it: &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; ist keine Einheit. Schreiben Sie zum Multiplizieren * davor: &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. Write one such as mm, GHz, ns, deg, kohm, Mohm, nH or pF. To multiply by a variable, write * before it.</source>
        <translation>&quot;%1&quot; ist keine Einheit. Schreiben Sie eine wie mm, GHz, ns, deg, kohm, Mohm, nH oder pF. Um mit einer Variablen zu multiplizieren, schreiben Sie * davor.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is both a variable and a unit. Write &quot;%2&quot; to multiply, or &quot;%3&quot; for the unit.</source>
        <translation>&quot;%1&quot; ist sowohl eine Variable als auch eine Einheit. Schreiben Sie &quot;%2&quot; zum Multiplizieren oder &quot;%3&quot; für die Einheit.</translation>
    </message>
    <message>
        <source>The expression is nested more than %1 levels deep. Use variables.</source>
        <translation>Der Ausdruck ist mehr als %1 Ebenen tief verschachtelt. Verwenden Sie Variablen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; mixes units that do not cancel in this project. Make each value a plain number by dividing it by a unit, as in &quot;1 s / (f / 1 Hz)&quot;.</source>
        <translation>&quot;%1&quot; mischt Einheiten, die sich in diesem Projekt nicht kürzen. Machen Sie jeden Wert zu einer reinen Zahl, indem Sie ihn durch eine Einheit teilen, wie in &quot;1 s / (f / 1 Hz)&quot;.</translation>
    </message>
    <message>
        <source>The soil shapes only the pattern, so the impedance lacks its loss. At %1 the model is only %2 wavelengths above it, and below 0.2 the gain comes out too high. Add the loss as a load.</source>
        <translation>Der Boden formt nur das Diagramm, daher fehlt sein Verlust in der Impedanz. Bei %1 liegt das Modell nur %2 Wellenlängen darüber, und unter 0,2 fällt der Gewinn zu hoch aus. Fügen Sie den Verlust als Last hinzu.</translation>
    </message>
    <message>
        <source>The soil shapes only the pattern, so the near field is that over a perfect ground.</source>
        <translation>Der Boden formt nur das Diagramm, daher ist das Nahfeld das über idealer Masse.</translation>
    </message>
    <message>
        <source>%1 has no rows for %2. Give the study one of its frequencies, such as %3.</source>
        <translation>%1 hat keine Zeilen für %2. Geben Sie der Studie eine der dortigen Frequenzen, etwa %3.</translation>
    </message>
    <message>
        <source>%1 holds several scans of the same places. Keep one, or tell them apart by a column frequency_ghz.</source>
        <translation>%1 enthält mehrere Messungen derselben Orte. Behalten Sie eine, oder unterscheiden Sie sie durch eine Spalte frequency_ghz.</translation>
    </message>
    <message>
        <source>A coordinate of this wire is far too large. Check its card.</source>
        <translation>Eine Koordinate dieses Drahts ist viel zu groß. Prüfen Sie seine Karte.</translation>
    </message>
    <message>
        <source>EX asks for more than %1 plane waves. Use fewer, or a project with a monostatic study.</source>
        <translation>EX verlangt mehr als %1 ebene Wellen. Verwenden Sie weniger oder ein Projekt mit monostatischer Studie.</translation>
    </message>
    <message>
        <source>Of the waves in line %1, %2 would come from below the ground, and are left out.</source>
        <translation>Von den Wellen in Zeile %1 kämen %2 von unterhalb der Masse und werden weggelassen.</translation>
    </message>
    <message>
        <source>LD 5 needs a conductivity above zero. For a perfect wire, remove the card.</source>
        <translation>LD 5 braucht eine Leitfähigkeit über null. Entfernen Sie die Karte für einen idealen Draht.</translation>
    </message>
    <message>
        <source>The network in line %1 can give power, so the efficiency and S may pass 100 %. Check its admittances.</source>
        <translation>Das Netzwerk in Zeile %1 kann Leistung abgeben, daher können Wirkungsgrad und S 100 % übersteigen. Prüfen Sie seine Admittanzen.</translation>
    </message>
    <message>
        <source>The real parts of Y11 and Y22 cannot be negative. Check this card.</source>
        <translation>Die Realteile von Y11 und Y22 dürfen nicht negativ sein. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>Only the structure before the NX card in line %1 is solved. Put the next into a deck of its own.</source>
        <translation>Nur die Struktur vor der NX-Karte in Zeile %1 wird gelöst. Legen Sie die nächste in eine eigene Datei.</translation>
    </message>
    <message>
        <source>The output that %1 asks for in line %2 is not written. The rest is solved.</source>
        <translation>Die Ausgabe, die %1 in Zeile %2 verlangt, wird nicht geschrieben. Der Rest wird gelöst.</translation>
    </message>
    <message>
        <source>%1 is a card of NEC-4 that is not supported, and leaving it out would change the answer. Draw a catenary with GW cards, and a medium as a part of a project.</source>
        <translation>%1 ist eine nicht unterstützte Karte von NEC-4, und ohne sie wäre das Ergebnis ein anderes. Zeichnen Sie eine Kettenlinie mit GW-Karten und ein Medium als Teil eines Projekts.</translation>
    </message>
    <message>
        <source>Wires lie below the ground, as only NEC-4 allows. They are cut off there, so the results lack them. Solve buried wires with a hybrid study.</source>
        <translation>Drähte liegen unter der Erde, was nur NEC-4 erlaubt. Sie werden dort abgeschnitten und fehlen in den Ergebnissen. Lösen Sie vergrabene Drähte mit einer Hybridstudie.</translation>
    </message>
    <message>
        <source>As in NEC, wires that end on the ground are not joined to it after GE %1. To join them, write GE 1.</source>
        <translation>Wie in NEC werden Drähte, die auf der Masse enden, nach GE %1 nicht mit ihr verbunden. Schreiben Sie GE 1, um sie zu verbinden.</translation>
    </message>
    <message>
        <source>The comma of &quot;%2&quot; in line %1 is read as a decimal comma, as are others like it. NEC would read two fields. Write decimals with a point.</source>
        <translation>Das Komma von „%2“ in Zeile %1 wird wie andere seiner Art als Dezimalkomma gelesen. NEC läse zwei Felder. Schreiben Sie Dezimalzahlen mit Punkt.</translation>
    </message>
    <message>
        <source>As in NEC, the comma of &quot;%2&quot; in line %1 parts two fields. If it is a decimal comma, write a point.</source>
        <translation>Wie in NEC trennt das Komma von „%2“ in Zeile %1 zwei Felder. Ist es ein Dezimalkomma, schreiben Sie einen Punkt.</translation>
    </message>
    <message>
        <source>&quot;in&quot; may mean inches here, or start a remark. Put &apos; before the remark.</source>
        <translation>„in“ kann hier Zoll bedeuten oder eine Bemerkung beginnen. Setzen Sie &apos; vor die Bemerkung.</translation>
    </message>
    <message>
        <source>In line %1, &quot;%2&quot; is taken as a remark, and the fields that are left out as zero. Put &apos; before a remark.</source>
        <translation>In Zeile %1 gilt „%2“ als Bemerkung, und die fehlenden Felder gelten als null. Setzen Sie &apos; vor eine Bemerkung.</translation>
    </message>
    <message>
        <source>Line %1 has more fields than %2 takes. Look for a blank or a comma within one.</source>
        <translation>Zeile %1 hat mehr Felder, als %2 nimmt. Suchen Sie nach einem Leerzeichen oder Komma innerhalb eines Felds.</translation>
    </message>
    <message>
        <source>GN takes the types -1 to 3, and real ground needs a permittivity of at least 1. Check this card.</source>
        <translation>GN nimmt die Typen -1 bis 3, und realer Boden braucht eine Permittivität von mindestens 1. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>A screen of radials needs their length and their radius, in the third and fourth real fields of GN.</source>
        <translation>Ein Radialnetz braucht Länge und Radius der Drähte im dritten und vierten reellen Feld von GN.</translation>
    </message>
    <message>
        <source>A coat needs a permittivity of at least 1, and an outer radius above its wire&apos;s, in metres. Check this card.</source>
        <translation>Ein Mantel braucht eine Permittivität von mindestens 1 und einen Außenradius in Metern über dem seines Drahts. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>As in NEC, every section that GX or GR made has the loads of the first, and no others. To load them as written, make the copies with GM.</source>
        <translation>Wie in NEC hat jeder von GX oder GR erzeugte Abschnitt die Lasten des ersten und keine anderen. Erzeugen Sie die Kopien mit GM, um sie wie geschrieben zu belasten.</translation>
    </message>
    <message>
        <source>As in NEC-4, the LD card in line %1 gives its wire a relative permeability of %2. NEC-2 would ignore that field.</source>
        <translation>Wie in NEC-4 gibt die LD-Karte in Zeile %1 ihrem Draht die relative Permeabilität %2. NEC-2 würde dieses Feld übergehen.</translation>
    </message>
    <message>
        <source>These SP cards give only centres and areas, and neither cover a convex body nor fit together as squares. Give their corners, with SP and SC.</source>
        <translation>Diese SP-Karten nennen nur Mittelpunkte und Flächen, und sie bedecken weder einen konvexen Körper, noch passen sie als Quadrate zusammen. Geben Sie ihre Ecken mit SP und SC an.</translation>
    </message>
    <message>
        <source>The patch has no area. Check this card.</source>
        <translation>Das Flächenstück hat keine Fläche. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>The patches from line %1 keep their places when a symbol changes, since they have no corners. Give those, with SP and SC.</source>
        <translation>Die Flächenstücke ab Zeile %1 bleiben bei Änderung eines Symbols an ihrem Ort, da sie keine Ecken haben. Geben Sie diese mit SP und SC an.</translation>
    </message>
    <message>
        <source>Tiny wires far away are taken as mere ends of lines, and drawn just above the model: %1. Their lines keep their lengths.</source>
        <translation>Winzige, weit entfernte Drähte gelten als bloße Leitungsenden und werden knapp über dem Modell gezeichnet: %1. Ihre Leitungen behalten ihre Länge.</translation>
    </message>
    <message>
        <source>The ground wave that line %1 asks for is not computed. The rest is solved.</source>
        <translation>Die Bodenwelle, die Zeile %1 verlangt, wird nicht berechnet. Der Rest wird gelöst.</translation>
    </message>
    <message>
        <source>The pattern of line %1 is that over the first ground alone, without the cliff and the second medium. At low angles it may be far off.</source>
        <translation>Das Diagramm von Zeile %1 ist das über dem ersten Boden allein, ohne Klippe und zweites Medium. Bei flachen Winkeln kann es stark abweichen.</translation>
    </message>
    <message>
        <source>The output of line %1 is left out, since it has too many points. Use fewer.</source>
        <translation>Die Ausgabe von Zeile %1 entfällt, da sie zu viele Punkte hat. Verwenden Sie weniger.</translation>
    </message>
    <message>
        <source>The range of GM ends before it starts. Check its tags.</source>
        <translation>Der Bereich von GM endet, bevor er beginnt. Prüfen Sie seine Kennzahlen.</translation>
    </message>
    <message>
        <source>GS needs a factor above zero, as its third field.</source>
        <translation>GS braucht im dritten Feld einen Faktor über null.</translation>
    </message>
    <message>
        <source>As in 4nec2 and xnec2c, the GS card in line %1 scales only the tags %2 to %3. NEC-2 would scale all.</source>
        <translation>Wie in 4nec2 und xnec2c skaliert die GS-Karte in Zeile %1 nur die Kennzahlen %2 bis %3. NEC-2 würde alle skalieren.</translation>
    </message>
    <message>
        <source>GC must follow a GW card with a radius of zero. Check that card.</source>
        <translation>GC muss auf eine GW-Karte mit dem Radius null folgen. Prüfen Sie jene Karte.</translation>
    </message>
    <message>
        <source>The GH card in line %1 is read as NEC-4&apos;s: turns, height, the two radii of the helix, and the two of the wire.</source>
        <translation>Die GH-Karte in Zeile %1 wird als die von NEC-4 gelesen: Windungen, Höhe, die beiden Radien der Wendel und die beiden des Drahts.</translation>
    </message>
    <message>
        <source>SC must follow SP, SM, or the SC card of a patch with four corners.</source>
        <translation>SC muss auf SP, SM oder die SC-Karte eines Flächenstücks mit vier Ecken folgen.</translation>
    </message>
    <message>
        <source>GW needs a wire radius above zero, or a GC card after it that tapers it.</source>
        <translation>GW braucht einen Drahtradius über null oder danach eine GC-Karte, die den Draht verjüngt.</translation>
    </message>
    <message>
        <source>%1 needs an SC card after it, with the other corners.</source>
        <translation>Auf %1 muss eine SC-Karte mit den übrigen Ecken folgen.</translation>
    </message>
    <message>
        <source>The deck has more than %1 segments. Use fewer.</source>
        <translation>Die Datei hat mehr als %1 Segmente. Verwenden Sie weniger.</translation>
    </message>
    <message>
        <source>A segment&apos;s percentage must be from 0 to 100. Check this card.</source>
        <translation>Die Prozentangabe eines Segments muss zwischen 0 und 100 liegen. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>%1 needs a wire radius above zero.</source>
        <translation>%1 braucht einen Drahtradius über null.</translation>
    </message>
    <message>
        <source>GC needs a ratio above zero or, in NEC-4, segments that are shorter than their wire. Check this card.</source>
        <translation>GC braucht ein Verhältnis über null oder, in NEC-4, Segmente, die kürzer als ihr Draht sind. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>GC makes a segment of no length. Bring its ratio closer to 1.</source>
        <translation>GC erzeugt ein Segment ohne Länge. Wählen Sie ein Verhältnis näher an 1.</translation>
    </message>
    <message>
        <source>The GH card of NEC-4 needs turns, and radii above zero. Check this card.</source>
        <translation>Die GH-Karte von NEC-4 braucht Windungen und Radien über null. Prüfen Sie diese Karte.</translation>
    </message>
    <message>
        <source>not checked (what the soil absorbs is not computed)</source>
        <translation>nicht geprüft (was der Boden absorbiert, wird nicht berechnet)</translation>
    </message>
    <message>
        <source>not checked (what the materials absorb was not computed)</source>
        <translation>nicht geprüft (was die Materialien absorbieren, wurde nicht berechnet)</translation>
    </message>
    <message>
        <source>Mesh coarseness</source>
        <translation>Grobheit des Netzes</translation>
    </message>
    <message>
        <source>%1 of its limit</source>
        <translation>%1 des Grenzwerts</translation>
    </message>
    <message>
        <source>does not radiate</source>
        <translation>strahlt nicht</translation>
    </message>
    <message>
        <source>%1 holds a %2-port network, whatever its ending says, and is read as one. Rename it to end in .s%2p.</source>
        <translation>%1 enthält entgegen der Endung ein %2-Tor und wird als solches gelesen. Ändern Sie die Endung in .s%2p.</translation>
    </message>
    <message>
        <source>%1, line %2: only the first option line counts. If the data below have other units, put them into a file of their own.</source>
        <translation>%1, Zeile %2: Nur die erste Optionszeile zählt. Haben die folgenden Daten andere Einheiten, legen Sie sie in eine eigene Datei.</translation>
    </message>
    <message>
        <source>%1 has %2 points that repeat a frequency with other values, from %3 on. The first of each is taken. Give each sweep a file of its own.</source>
        <translation>%1 hat ab %3 %2 Punkte, die eine Frequenz mit anderen Werten wiederholen. Jeweils der erste wird verwendet. Geben Sie jedem Durchlauf eine eigene Datei.</translation>
    </message>
    <message>
        <source>%1 gives no impedance after its R, so 50 Ω is taken. Write the right one there.</source>
        <translation>%1 nennt nach dem R keine Impedanz, daher werden 50 Ω angenommen. Tragen Sie dort die richtige ein.</translation>
    </message>
    <message>
        <source>The model is %1 wavelengths across at %2, so its pattern is too fine for the memory. Check the units, or bring its parts closer together.</source>
        <translation>Das Modell misst bei %2 %1 Wellenlängen, daher ist sein Diagramm zu fein für den Speicher. Prüfen Sie die Einheiten, oder rücken Sie seine Teile näher zusammen.</translation>
    </message>
    <message>
        <source>The mesh is too coarse for these currents: their charge jumps from cell to cell %1 times as much as it should, so the results may be far off. Raise the mesh&apos;s &quot;refinement&quot;, and keep its edge layers.</source>
        <translation>Das Netz ist für diese Ströme zu grob: Ihre Ladung springt von Zelle zu Zelle %1-mal so stark, wie sie sollte, daher können die Ergebnisse weit abweichen. Erhöhen Sie &quot;refinement&quot; des Netzes und behalten Sie seine Randschichten bei.</translation>
    </message>
    <message>
        <source>At %1 the ports returned %2 % more power than they got, which a passive model cannot. S was limited to 0 dB, but may be as far off. Refine the mesh, or lower the study&apos;s &quot;tolerance&quot;.</source>
        <translation>Bei %1 gaben die Tore %2 % mehr Leistung zurück, als sie erhielten, was ein passives Modell nicht kann. S wurde auf 0 dB begrenzt, kann aber ebenso weit abweichen. Verfeinern Sie das Netz oder senken Sie &quot;tolerance&quot; der Studie.</translation>
    </message>
    <message>
        <source>The power balance is off by %1 %, because a radial screen or a ground for the pattern only is an approximation. Gains may be as far off.</source>
        <translation>Die Leistungsbilanz weicht um %1 % ab, weil ein Radialnetz oder ein Boden nur für das Diagramm eine Näherung ist. Die Gewinne können ebenso weit abweichen.</translation>
    </message>
    <message>
        <source>Solving the spectrum of a model that still rings</source>
        <translation>Löse das Spektrum eines Modells, das noch nachschwingt</translation>
    </message>
    <message>
        <source>The gap takes up more than half of the second part. Make it narrower, or name the parts the other way round.</source>
        <translation>Der Spalt nimmt mehr als die Hälfte des zweiten Teils ein. Machen Sie ihn schmaler, oder nennen Sie die Teile in umgekehrter Reihenfolge.</translation>
    </message>
    <message>
        <source>The model does not radiate.</source>
        <translation>Das Modell strahlt nicht.</translation>
    </message>
    <message>
        <source>From 100000 S/m on, the material is a metal. A poorer conductor is solved by its surface too, where it is several skin depths thick.</source>
        <translation>Ab 100000 S/m ist das Material ein Metall. Auch ein schlechterer Leiter wird über seine Oberfläche gelöst, wo er mehrere Eindringtiefen dick ist.</translation>
    </message>
    <message>
        <source>Foil thickness</source>
        <translation>Foliendicke</translation>
    </message>
    <message>
        <source>Of a conductor that is drawn as a sheet. Without it, the sheet counts as many skin depths thick.</source>
        <translation>Eines Leiters, der als Fläche gezeichnet ist. Ohne sie gilt die Fläche als viele Eindringtiefen dick.</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>The RMS height of a metal&apos;s surface.</source>
        <translation>Der Effektivwert der Oberflächenhöhe eines Metalls.</translation>
    </message>
    <message>
        <source>Sheet resistance</source>
        <translation>Flächenwiderstand</translation>
    </message>
    <message>
        <source>In ohms per square, for a resistive sheet. It takes the place of conductivity and thickness.</source>
        <translation>In Ohm pro Quadrat, für eine Widerstandsfläche. Er ersetzt Leitfähigkeit und Dicke.</translation>
    </message>
    <message>
        <source>A metal, whose loss then counts. A perfect conductor, if left out.</source>
        <translation>Ein Metall, dessen Verlust dann zählt. Ohne Angabe ein idealer Leiter.</translation>
    </message>
    <message>
        <source>Radials</source>
        <translation>Radials</translation>
    </message>
    <message>
        <source>Only for the pattern</source>
        <translation>Nur für das Diagramm</translation>
    </message>
    <message>
        <source>As in MININEC, the currents and near fields are those over a perfect ground.</source>
        <translation>Wie in MININEC sind Ströme und Nahfelder die über idealer Masse.</translation>
    </message>
    <message>
        <source>A screen of wires that lie on the soil and run outwards from the origin.</source>
        <translation>Ein Netz aus Drähten, die auf dem Boden liegen und vom Ursprung nach außen laufen.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>As a wire of NEC</source>
        <translation>Als Draht von NEC</translation>
    </message>
    <message>
        <source>Where a thin wire follows NEC&apos;s rules in place of ours.</source>
        <translation>Wo ein dünner Draht den Regeln von NEC statt unseren folgt.</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>It is joined to other such wires only where the ends of their segments meet. The mesh has segments of its own.</source>
        <translation>Er wird mit anderen solchen Drähten nur verbunden, wo Segmentenden zusammentreffen. Das Netz hat eigene Segmente.</translation>
    </message>
    <message>
        <source>Clear of the ground</source>
        <translation>Frei von der Masse</translation>
    </message>
    <message>
        <source>An end on the ground is not joined to it, and stops one radius above it.</source>
        <translation>Ein Ende auf der Masse wird nicht mit ihr verbunden und endet einen Radius darüber.</translation>
    </message>
    <message>
        <source>Materials in series</source>
        <translation>Materialien in Reihe</translation>
    </message>
    <message>
        <source>The wire&apos;s internal impedance in each of these is added to its own.</source>
        <translation>Die innere Impedanz des Drahts in jedem davon wird zu seiner eigenen addiert.</translation>
    </message>
    <message>
        <source>Facet</source>
        <translation>Facette</translation>
    </message>
    <message>
        <source>A flat sheet with straight sides, in any plane.</source>
        <translation>Ein ebenes Blech mit geraden Seiten in beliebiger Ebene.</translation>
    </message>
    <message>
        <source>A ring-shaped aperture in the ground plane, in a conductor or on the open end of a line, fed from behind by a coaxial line. The pin is an ordinary part. The aperture is the reference plane.</source>
        <translation>Eine ringförmige Apertur in der Masseebene, in einem Leiter oder am offenen Ende einer Leitung, von hinten durch eine Koaxialleitung gespeist. Der Stift ist ein gewöhnliches Teil. Die Apertur ist die Bezugsebene.</translation>
    </message>
    <message>
        <source>A rectangular aperture in a conductor or on the open end of a guide, fed from behind by a waveguide. S is that of its TE10 wave at the aperture.</source>
        <translation>Eine rechteckige Apertur in einem Leiter oder am offenen Ende eines Hohlleiters, von hinten durch einen Hohlleiter gespeist. S ist das seiner TE10-Welle an der Apertur.</translation>
    </message>
    <message>
        <source>A narrow gap along the line where two conductors touch.</source>
        <translation>Ein schmaler Spalt entlang der Linie, an der sich zwei Leiter berühren.</translation>
    </message>
    <message>
        <source>Its width, taken off the second part. If left out, it is a tenth of the contact&apos;s length, and at most a fiftieth of that part&apos;s.</source>
        <translation>Seine Breite, die vom zweiten Teil abgeht. Ohne Angabe ist sie ein Zehntel der Kontaktlänge und höchstens ein Fünfzigstel der Länge dieses Teils.</translation>
    </message>
    <message>
        <source>Mutual admittance</source>
        <translation>Koppeladmittanz</translation>
    </message>
    <message>
        <source>The real and imaginary parts of Y₁₂, in siemens. It makes a fixed two-port in place of the line, with the shunts as Y₁₁ and Y₂₂.</source>
        <translation>Real- und Imaginärteil von Y₁₂ in Siemens. Damit tritt ein festes Zweitor an die Stelle der Leitung, mit den Queradmittanzen als Y₁₁ und Y₂₂.</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Turns E on from there, in the sense from θ to φ.</source>
        <translation>Dreht E von dort weiter, im Sinn von θ nach φ.</translation>
    </message>
    <message>
        <source>Ellipticity</source>
        <translation>Elliptizität</translation>
    </message>
    <message>
        <source>The minor over the major axis: 1 for a right-handed circular wave, and -1 for a left-handed one.</source>
        <translation>Kleine durch große Achse: 1 für eine rechtsdrehend zirkulare Welle und -1 für eine linksdrehende.</translation>
    </message>
    <message>
        <source>Current source</source>
        <translation>Stromquelle</translation>
    </message>
    <message>
        <source>In a mix of voltages, this feed gives its port&apos;s current instead, in amperes against their volts.</source>
        <translation>In einer Mischung von Spannungen gibt diese Speisung stattdessen den Strom ihres Tors an, in Ampere gegenüber deren Volt.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>That of the values, counted from 1. It is the first after the times, if left out.</source>
        <translation>Die der Werte, ab 1 gezählt. Ohne Angabe ist es die erste nach den Zeiten.</translation>
    </message>
    <message>
        <source>DRA with films of air</source>
        <translation>DRA mit Luftfilmen</translation>
    </message>
    <message>
        <source>The probe-fed cylinder as it is built: in a drilled hole, and not quite flat on a ground of brass. Move the sliders to see what a few micrometres do.</source>
        <translation>Der stiftgespeiste Zylinder, wie er gebaut wird: mit einer Bohrung und nicht ganz plan auf einer Masse aus Messing. Bewegen Sie die Schieber, um zu sehen, was wenige Mikrometer bewirken.</translation>
    </message>
    <message>
        <source>Patch with its connector and losses</source>
        <translation>Patch mit Stecker und Verlusten</translation>
    </message>
    <message>
        <source>Rough copper foil on a small board, fed at the open end of a brass connector. The efficiency counts the metal and the laminate.</source>
        <translation>Raue Kupferfolie auf einer kleinen Platine, am offenen Ende eines Messingsteckers gespeist. Der Wirkungsgrad berücksichtigt Metall und Laminat.</translation>
    </message>
    <message>
        <source>A number of the deck, or one that follows from it, is far too large. Check its coordinates and scales.</source>
        <translation>Eine Zahl des Decks, oder eine daraus folgende, ist viel zu groß. Prüfen Sie seine Koordinaten und Maßstäbe.</translation>
    </message>
    <message>
        <source>The pin &quot;%1&quot; crosses the air between two boards. Solder a real pin through its holes.</source>
        <translation>Der Stift &quot;%1&quot; durchquert die Luft zwischen zwei Platinen. Löten Sie einen echten Stift in seine Löcher.</translation>
    </message>
    <message>
        <source>The layer of &quot;%1&quot; from z = %2 to %3 carries no copper. Cut it to the outline, and mount it separately.</source>
        <translation>Die Schicht aus &quot;%1&quot; von z = %2 bis %3 trägt kein Kupfer. Schneiden Sie sie auf den Umriss zu, und montieren Sie sie getrennt.</translation>
    </message>
    <message>
        <source>There is no laminate from z = %1 to %2, so the copper layers are not those of one board. Keep the boards that far apart.</source>
        <translation>Von z = %1 bis %2 gibt es kein Laminat, die Kupferlagen gehören also nicht zu einer Platine. Halten Sie die Platinen auf diesem Abstand.</translation>
    </message>
    <message>
        <source>A slot must be a flat sheet in its plane. Draw it at z = %1.</source>
        <translation>Ein Schlitz muss eine ebene Fläche in seiner Ebene sein. Zeichnen Sie ihn bei z = %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches into the conductor above the layers. Move it down.</source>
        <translation>„%1“ reicht in den Leiter über den Schichten. Verschieben Sie es nach unten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; crosses the conducting plane at z = %2. Let it end there.</source>
        <translation>„%1“ kreuzt die leitende Ebene bei z = %2. Lassen Sie es dort enden.</translation>
    </message>
    <message>
        <source>The aperture of &quot;%1&quot; lies in a slot. Remove the slot there, since the port makes its own opening.</source>
        <translation>Die Apertur von „%1“ liegt in einem Schlitz. Entfernen Sie dort den Schlitz, denn das Tor schafft seine eigene Öffnung.</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; lies inside a conducting half-space. Move it into the layers, between z = 0 and %2, or make &quot;below&quot; or &quot;above&quot; a dielectric.</source>
        <translation>Das Teil „%1“ liegt in einem leitenden Halbraum. Verschieben Sie es in die Schichten zwischen z = 0 und %2, oder machen Sie &quot;below&quot; oder &quot;above&quot; zu einem Dielektrikum.</translation>
    </message>
    <message>
        <source>The geometry kernel cannot cut this at the interface z = %1. Move it a little, so that it does not graze the interface.</source>
        <translation>Der Geometriekern kann dies nicht an der Grenzfläche z = %1 schneiden. Verschieben Sie es ein wenig, damit es die Grenzfläche nicht streift.</translation>
    </message>
    <message>
        <source>The conductors of the line of &quot;%1&quot; have round or sloping sides. Draw them as sheets or boxes, or use a coaxial or a lumped port.</source>
        <translation>Die Leiter der Leitung von „%1“ haben runde oder schräge Seiten. Zeichnen Sie sie als Flächen oder Quader, oder verwenden Sie ein koaxiales oder ein konzentriertes Tor.</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; is not uniform. No lone strip of one cross-section runs to its reference plane: %2 from its end there is a bend, a step, a stub, a via, a slot or the edge of a board. Make &quot;length&quot; end before that, or draw the line longer.</source>
        <translation>Die Leitung von „%1“ ist nicht homogen. Kein einzelner Streifen gleichen Querschnitts führt zur Bezugsebene: %2 von ihrem Ende liegt ein Knick, eine Stufe, eine Stichleitung, eine Durchkontaktierung, ein Schlitz oder der Rand einer Platine. Lassen Sie &quot;length&quot; davor enden, oder zeichnen Sie die Leitung länger.</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; is short, so S may be off by 0.02. Make it %2 long.</source>
        <translation>Die Leitung von „%1“ ist kurz, daher kann S um 0,02 abweichen. Machen Sie sie %2 lang.</translation>
    </message>
    <message>
        <source>The lines of &quot;%1&quot; and &quot;%2&quot; are coupled. Give them one direction and one reference plane, so that they are de-embedded together, or lead them %3 apart.</source>
        <translation>Die Leitungen von „%1“ und „%2“ sind gekoppelt. Geben Sie ihnen dieselbe Richtung und Bezugsebene, damit sie gemeinsam herausgerechnet werden, oder führen Sie sie %3 auseinander.</translation>
    </message>
    <message>
        <source>Other metal runs beside the line of &quot;%1&quot; and couples to it, so S may be off by %2. Keep %3 clear on both sides up to the reference plane, or give that metal a port too.</source>
        <translation>Neben der Leitung von „%1“ verläuft anderes Metall und koppelt mit ihr, daher kann S um %2 abweichen. Halten Sie bis zur Bezugsebene beiderseits %3 frei, oder geben Sie auch diesem Metall ein Tor.</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; lies in a medium that is too lossy to de-embed it well. Use a lumped port.</source>
        <translation>Die Leitung von „%1“ liegt in einem Medium, das zu verlustreich ist, um sie gut herauszurechnen. Verwenden Sie ein konzentriertes Tor.</translation>
    </message>
    <message>
        <source>&quot;%2&quot; touches more than one infinite conductor, so &quot;%1&quot; names no single place. Make it two parts, or use a lumped gap.</source>
        <translation>„%2“ berührt mehr als einen unendlichen Leiter, daher bezeichnet „%1“ keine eindeutige Stelle. Teilen Sie es in zwei Teile, oder verwenden Sie einen konzentrierten Spalt.</translation>
    </message>
    <message>
        <source>The dielectric &quot;%1&quot; touches real ground. Lift it, or choose the background &quot;stackup&quot; with the soil as &quot;below&quot;.</source>
        <translation>Das Dielektrikum „%1“ berührt den realen Boden. Heben Sie es an, oder wählen Sie den Hintergrund &quot;stackup&quot; mit dem Boden als &quot;below&quot;.</translation>
    </message>
    <message>
        <source>The layers are %1 wavelengths thick at %2, and may have at most %3. Check the units, or make the thickest layer a half-space.</source>
        <translation>Die Schichten sind bei %2 %1 Wellenlängen dick, erlaubt sind höchstens %3. Prüfen Sie die Einheiten, oder machen Sie die dickste Schicht zu einem Halbraum.</translation>
    </message>
    <message>
        <source>The model is %1 wavelengths wide at %2, and on layers may have at most %3. Check the units, or remove the parts that lie far off.</source>
        <translation>Das Modell ist bei %2 %1 Wellenlängen breit, auf Schichten sind höchstens %3 erlaubt. Prüfen Sie die Einheiten, oder entfernen Sie die weit entfernten Teile.</translation>
    </message>
    <message>
        <source>The thin wire &quot;%1&quot; passes through a slot, or ends in one. Draw it as a cylinder there.</source>
        <translation>Der dünne Draht „%1“ führt durch einen Schlitz oder endet in einem. Zeichnen Sie ihn dort als Zylinder.</translation>
    </message>
    <message>
        <source>No causal material follows the table of &quot;%1&quot; closely. At %2 the closest has ε′ = %3 and ε″ = %4, where the table has %5 and %6. Check that row, add rows near it, or give poles.</source>
        <translation>Kein kausales Material folgt der Tabelle von &quot;%1&quot; genau. Bei %2 hat das ähnlichste ε′ = %3 und ε″ = %4, die Tabelle aber %5 und %6. Prüfen Sie diese Zeile, ergänzen Sie Zeilen in ihrer Nähe, oder geben Sie Pole an.</translation>
    </message>
    <message>
        <source>The table of &quot;%1&quot; covers %2 to %3, but the study reaches from %4 to %5. Beyond the table its values are a guess. Add rows there.</source>
        <translation>Die Tabelle von &quot;%1&quot; reicht von %2 bis %3, die Studie aber von %4 bis %5. Außerhalb der Tabelle sind die Werte geraten. Ergänzen Sie dort Zeilen.</translation>
    </message>
    <message>
        <source>Near %2, the permittivity of &quot;%1&quot; is negative, and its faces may carry plasmons that are shorter than the triangles, most of all at edges. Check the result with a finer mesh.</source>
        <translation>Nahe %2 ist die Permittivität von &quot;%1&quot; negativ, und seine Flächen können Plasmonen tragen, die kürzer als die Dreiecke sind, vor allem an Kanten. Prüfen Sie das Ergebnis mit einem feineren Netz.</translation>
    </message>
    <message>
        <source>A layer or a half-space needs a positive permittivity, but that of &quot;%1&quot; is %2 at %3, where the study &quot;%4&quot; solves. Move the band, or draw the layer as a part.</source>
        <translation>Eine Schicht oder ein Halbraum braucht eine positive Permittivität, aber die von &quot;%1&quot; ist %2 bei %3, wo die Studie &quot;%4&quot; rechnet. Verschieben Sie das Band, oder zeichnen Sie die Schicht als Teil.</translation>
    </message>
    <message>
        <source>Characteristic modes cannot be found over real ground. Use the ground plane, or the study &quot;modes&quot;.</source>
        <translation>Über realem Boden lassen sich keine charakteristischen Moden finden. Verwenden Sie die Massefläche oder die Studie &quot;modes&quot;.</translation>
    </message>
    <message>
        <source>Characteristic modes are those of conductors in free space, over the ground plane or in layers. For dielectric parts and cavities, use the study &quot;modes&quot;.</source>
        <translation>Charakteristische Moden sind die von Leitern im freien Raum, über der Massefläche oder in Schichten. Verwenden Sie für dielektrische Teile und Hohlräume die Studie &quot;modes&quot;.</translation>
    </message>
    <message>
        <source>Layers and real ground take the route &quot;sweep&quot;. Choose that, or &quot;automatic&quot;.</source>
        <translation>Schichten und realer Boden nehmen den Weg &quot;sweep&quot;. Wählen Sie diesen oder &quot;automatic&quot;.</translation>
    </message>
    <message>
        <source>Real ground takes no coaxial or waveguide port. Use the ground plane, a stack-up or a hybrid study.</source>
        <translation>Realer Boden erlaubt kein Koaxial- und kein Hohlleitertor. Verwenden Sie die Massefläche, einen Lagenaufbau oder eine hybride Studie.</translation>
    </message>
    <message>
        <source>A microstrip port needs the ground plane or a grounded slab under it. Choose one as the background, or use a line port or a lumped port.</source>
        <translation>Ein Mikrostreifentor braucht die Masseebene oder ein Substrat auf Masse unter sich. Wählen Sie eines davon als Hintergrund, oder verwenden Sie ein Leitungstor oder ein konzentriertes Tor.</translation>
    </message>
    <message>
        <source>A line port takes no real ground, no cavity and no hybrid study. Use a lumped port.</source>
        <translation>Ein Leitungstor verträgt sich nicht mit realem Boden, einem Hohlraum oder einer hybriden Studie. Verwenden Sie ein konzentriertes Tor.</translation>
    </message>
    <message>
        <source>This kind of study takes no dispersive part or soil. Use a frequency or a transient study, or give the material constant values.</source>
        <translation>Diese Art von Studie erlaubt keine dispersiven Teile oder Böden. Verwenden Sie eine Frequenz- oder eine transiente Studie, oder geben Sie dem Material feste Werte.</translation>
    </message>
    <message>
        <source>The poles give this material its loss. Remove the loss tangent.</source>
        <translation>Die Pole geben diesem Material seinen Verlust. Entfernen Sie den Verlustfaktor.</translation>
    </message>
    <message>
        <source>This frequency must lie between &quot;lowest&quot; and &quot;highest&quot;, which are %1 and %2. Change it, or them.</source>
        <translation>Diese Frequenz muss zwischen &quot;lowest&quot; und &quot;highest&quot; liegen, also zwischen %1 und %2. Ändern Sie sie oder die Grenzen.</translation>
    </message>
    <message>
        <source>If this loss lasted up to %1, the permittivity would fall below that of vacuum. Lower &quot;highest&quot;, or give poles or a table.</source>
        <translation>Hielte dieser Verlust bis %1 an, fiele die Permittivität unter die des Vakuums. Senken Sie &quot;highest&quot;, oder geben Sie Pole oder eine Tabelle an.</translation>
    </message>
    <message>
        <source>Give a row either &quot;tan_delta&quot; or &quot;eps_loss&quot;, and only &quot;eps_loss&quot; where eps_r is not positive.</source>
        <translation>Geben Sie einer Zeile entweder &quot;tan_delta&quot; oder &quot;eps_loss&quot;, und nur &quot;eps_loss&quot;, wo eps_r nicht positiv ist.</translation>
    </message>
    <message>
        <source>A permittivity that is not positive needs some loss. Give &quot;eps_loss&quot;.</source>
        <translation>Eine Permittivität, die nicht positiv ist, braucht etwas Verlust. Geben Sie &quot;eps_loss&quot; an.</translation>
    </message>
    <message>
        <source>The table takes the place of eps_r and tan_delta. Remove them.</source>
        <translation>Die Tabelle ersetzt eps_r und tan_delta. Entfernen Sie diese.</translation>
    </message>
    <message>
        <source>The frequencies of a table must rise. Give this row one above %1.</source>
        <translation>Die Frequenzen einer Tabelle müssen steigen. Geben Sie dieser Zeile eine über %1.</translation>
    </message>
    <message>
        <source>A metal or a conducting sheet takes no dispersion. Remove it, or give the material a Drude pole in place of its conductivity.</source>
        <translation>Ein Metall oder eine leitende Schicht kann keine Dispersion haben. Entfernen Sie sie, oder geben Sie dem Material einen Drude-Pol anstelle der Leitfähigkeit.</translation>
    </message>
    <message>
        <source>These values are too large or too small to compute with. Check their units.</source>
        <translation>Diese Werte sind zum Rechnen zu groß oder zu klein. Prüfen Sie ihre Einheiten.</translation>
    </message>
    <message>
        <source>This kind of study takes no dispersive material, such as &quot;%1&quot;. Give it constant values for the frequency of interest.</source>
        <translation>Diese Art von Studie erlaubt kein dispersives Material wie &quot;%1&quot;. Geben Sie ihm feste Werte für die gewünschte Frequenz.</translation>
    </message>
    <message>
        <source>A port&apos;s line is horizontal. Make the z of this direction 0.</source>
        <translation>Die Leitung eines Tors ist waagerecht. Setzen Sie z dieser Richtung auf 0.</translation>
    </message>
    <message>
        <source>A layer cannot be of the metal &quot;%1&quot;. Add an infinite conductor to &quot;planes&quot;, or draw the copper as a part.</source>
        <translation>Eine Schicht kann nicht aus dem Metall &quot;%1&quot; bestehen. Fügen Sie unter &quot;planes&quot; einen unendlichen Leiter hinzu, oder zeichnen Sie das Kupfer als Teil.</translation>
    </message>
    <message>
        <source>The layer of &quot;%1&quot; has no thickness. Give it one above zero, or remove it.</source>
        <translation>Die Schicht aus &quot;%1&quot; hat keine Dicke. Geben Sie ihr eine über null, oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>An infinite plane must be a good conductor, which &quot;%1&quot; is not. Choose a metal; for a resistive film, draw a sheet.</source>
        <translation>Eine unendliche Ebene muss gut leiten, und das tut &quot;%1&quot; nicht. Wählen Sie ein Metall; zeichnen Sie für eine Widerstandsschicht ein Blech.</translation>
    </message>
    <message>
        <source>The plane at z = %1 lies on or in the conductor that &quot;%2&quot; names. Set &quot;%2&quot; to &quot;vacuum&quot;, or move the plane between the layers.</source>
        <translation>Die Ebene bei z = %1 liegt auf oder in dem Leiter, den &quot;%2&quot; nennt. Setzen Sie &quot;%2&quot; auf &quot;vacuum&quot;, oder legen Sie die Ebene zwischen die Schichten.</translation>
    </message>
    <message>
        <source>There are two planes at z = %1. Give one of them all the slots, and remove the other.</source>
        <translation>Bei z = %1 liegen zwei Ebenen. Geben Sie einer alle Schlitze, und entfernen Sie die andere.</translation>
    </message>
    <message>
        <source>There is no room between the conductors below and above. Add a layer.</source>
        <translation>Zwischen den Leitern unten und oben ist kein Platz. Fügen Sie eine Schicht hinzu.</translation>
    </message>
    <message>
        <source>A wave cannot come from the half-space &quot;%1&quot;, which conducts or has losses. Let it come from the other side, or make that material a layer.</source>
        <translation>Eine Welle kann nicht aus dem Halbraum &quot;%1&quot; kommen, der leitet oder Verluste hat. Lassen Sie sie von der anderen Seite kommen, oder machen Sie das Material zu einer Schicht.</translation>
    </message>
    <message>
        <source>Real ground takes no dielectric part if it has radials, is only for the pattern, or earths a conductor. Use a stack-up with the soil below.</source>
        <translation>Realer Boden nimmt kein dielektrisches Teil, wenn er Radials hat, nur für das Diagramm gilt oder einen Leiter erdet. Verwenden Sie einen Lagenaufbau mit dem Boden darunter.</translation>
    </message>
    <message>
        <source>A conductor ends on the real ground, so the currents are those over a perfect earth, and the soil shapes only the pattern. The impedance lacks the earth&apos;s resistance, and the gain comes out too high. Add that as a load, or bury the earth wires in a stack-up with the soil below.</source>
        <translation>Ein Leiter endet auf dem realen Boden. Die Ströme sind daher die über idealer Erde, und der Boden formt nur das Diagramm. Der Impedanz fehlt der Erdwiderstand, und der Gewinn fällt zu hoch aus. Fügen Sie ihn als Last hinzu, oder vergraben Sie die Erddrähte in einem Lagenaufbau mit dem Boden darunter.</translation>
    </message>
    <message>
        <source>At %1 the model is only %2 wavelengths above the real ground. Below 0.2, reflection coefficients give a poor impedance and efficiency. Bare soil and hybrid studies do without them.</source>
        <translation>Bei %1 liegt das Modell nur %2 Wellenlängen über dem realen Boden. Unter 0,2 liefern Reflexionsfaktoren Impedanz und Wirkungsgrad nur ungenau. Bloßer Boden und hybride Studien kommen ohne sie aus.</translation>
    </message>
    <message>
        <source>The near field lacks the ground wave, which at %1 matters as close to the soil as (%2, %3, %4) m. The field there may be far off. Take higher points, or remove the radials.</source>
        <translation>Dem Nahfeld fehlt die Bodenwelle, die bei %1 so nah am Boden wie bei (%2, %3, %4) m ins Gewicht fällt. Das Feld kann dort weit abweichen. Wählen Sie höhere Punkte, oder entfernen Sie die Radiale.</translation>
    </message>
    <message>
        <source>The model is too many wavelengths wide or high for the tables of its layers. Check the units, or bring its parts closer together.</source>
        <translation>Das Modell ist für die Tabellen seiner Schichten zu viele Wellenlängen breit oder hoch. Prüfen Sie die Einheiten, oder rücken Sie die Teile näher zusammen.</translation>
    </message>
    <message>
        <source>At %1 the point (%2, %3, %4) m is so many wavelengths away that its near field lacks the waves along the ground. Take nearer points.</source>
        <translation>Bei %1 ist der Punkt (%2, %3, %4) m so viele Wellenlängen entfernt, dass seinem Nahfeld die Wellen entlang des Bodens fehlen. Wählen Sie nähere Punkte.</translation>
    </message>
    <message>
        <source>At %1 a port&apos;s line has no quasi-TEM mode. Lower the frequency, or use a lumped port.</source>
        <translation>Bei %1 hat die Leitung eines Tors keinen Quasi-TEM-Modus. Senken Sie die Frequenz, oder verwenden Sie ein konzentriertes Tor.</translation>
    </message>
    <message>
        <source>Radiated downwards</source>
        <translation>Nach unten abgestrahlt</translation>
    </message>
    <message>
        <source>Loss in the soil</source>
        <translation>Verlust im Boden</translation>
    </message>
    <message>
        <source>Dielectric loss</source>
        <translation>Dielektrischer Verlust</translation>
    </message>
    <message>
        <source>Metal loss</source>
        <translation>Metallverlust</translation>
    </message>
    <message>
        <source>Line loss</source>
        <translation>Leitungsdämpfung</translation>
    </message>
    <message>
        <source>Modes: impedance</source>
        <translation>Moden: Impedanz</translation>
    </message>
    <message>
        <source>Modes: permittivity</source>
        <translation>Moden: Permittivität</translation>
    </message>
    <message>
        <source>Modes: loss</source>
        <translation>Moden: Dämpfung</translation>
    </message>
    <message>
        <source>Modes: current here</source>
        <translation>Moden: Strom hier</translation>
    </message>
    <message>
        <source>Mode matching takes no dispersive material. The surface solver was used instead.</source>
        <translation>Die Modenanpassung erlaubt kein dispersives Material. Stattdessen wurde der Oberflächenlöser verwendet.</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; has no return. Let a ground run under, over or beside it, from its very end to the reference plane.</source>
        <translation>Die Leitung von „%1“ hat keinen Rückleiter. Führen Sie eine Masse unter, über oder neben ihr, von ihrem Ende bis zur Bezugsebene.</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>How the permittivity changes over frequency. Without it, `eps_r` and `tan_delta` hold at all frequencies.</source>
        <translation>Wie sich die Permittivität mit der Frequenz ändert. Ohne sie gelten `eps_r` und `tan_delta` bei allen Frequenzen.</translation>
    </message>
    <message>
        <source>Wideband laminate</source>
        <translation>Breitband-Laminat</translation>
    </message>
    <message>
        <source>The material has its `eps_r` and `tan_delta` at one frequency. Its loss is nearly the same over many decades, and its permittivity falls as causality demands.</source>
        <translation>Das Material hat sein `eps_r` und `tan_delta` bei einer Frequenz. Sein Verlust ist über viele Dekaden fast gleich, und seine Permittivität fällt, wie es die Kausalität verlangt.</translation>
    </message>
    <message>
        <source>At which `eps_r` and `tan_delta` hold.</source>
        <translation>Bei der `eps_r` und `tan_delta` gelten.</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Tiefste Frequenz</translation>
    </message>
    <message>
        <source>Below it the loss fades. 1 kHz, if left out.</source>
        <translation>Darunter klingt der Verlust ab. Ohne Angabe 1 kHz.</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Höchste Frequenz</translation>
    </message>
    <message>
        <source>Above it the loss fades. 1 THz, if left out.</source>
        <translation>Darüber klingt der Verlust ab. Ohne Angabe 1 THz.</translation>
    </message>
    <message>
        <source>Poles</source>
        <translation>Pole</translation>
    </message>
    <message>
        <source>Terms that are added to `eps_r`, which is then the permittivity far above them all.</source>
        <translation>Terme, die zu `eps_r` addiert werden. Dieses ist dann die Permittivität weit oberhalb von allen.</translation>
    </message>
    <message>
        <source>Table of permittivities</source>
        <translation>Tabelle der Permittivitäten</translation>
    </message>
    <message>
        <source>Values at rising frequencies, in place of `eps_r` and `tan_delta`. Causal poles are fitted to them.</source>
        <translation>Werte bei steigenden Frequenzen, anstelle von `eps_r` und `tan_delta`. An sie werden kausale Pole angepasst.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Pole</source>
        <translation>Pol</translation>
    </message>
    <message>
        <source>Debye pole</source>
        <translation>Debye-Pol</translation>
    </message>
    <message>
        <source>A relaxation, as of water or tissue: Δε / (1 + j2πfτ).</source>
        <translation>Eine Relaxation, wie bei Wasser oder Gewebe: Δε / (1 + j2πfτ).</translation>
    </message>
    <message>
        <source>Step Δε</source>
        <translation>Stufe Δε</translation>
    </message>
    <message>
        <source>What it adds to the permittivity at low frequencies.</source>
        <translation>Was er bei tiefen Frequenzen zur Permittivität beiträgt.</translation>
    </message>
    <message>
        <source>Relaxation time</source>
        <translation>Relaxationszeit</translation>
    </message>
    <message>
        <source>τ. The loss peaks at the frequency 1 / 2πτ.</source>
        <translation>τ. Der Verlust ist bei der Frequenz 1 / 2πτ am größten.</translation>
    </message>
    <message>
        <source>Drude pole</source>
        <translation>Drude-Pol</translation>
    </message>
    <message>
        <source>Free charges, as of a plasma: −fp² / (f² − jfΓ).</source>
        <translation>Freie Ladungen, wie in einem Plasma: −fp² / (f² − jfΓ).</translation>
    </message>
    <message>
        <source>Plasma frequency</source>
        <translation>Plasmafrequenz</translation>
    </message>
    <message>
        <source>Linewidth</source>
        <translation>Linienbreite</translation>
    </message>
    <message>
        <source>Γ: the collisions per second, over 2π.</source>
        <translation>Γ: die Stöße pro Sekunde, geteilt durch 2π.</translation>
    </message>
    <message>
        <source>Lorentz pole</source>
        <translation>Lorentz-Pol</translation>
    </message>
    <message>
        <source>A resonance: Δε f₀² / (f₀² − f² + jfΓ).</source>
        <translation>Eine Resonanz: Δε f₀² / (f₀² − f² + jfΓ).</translation>
    </message>
    <message>
        <source>Γ: the full width of the loss&apos;s peak at half its height.</source>
        <translation>Γ: die volle Breite des Verlustmaximums bei halber Höhe.</translation>
    </message>
    <message>
        <source>Row of permittivities</source>
        <translation>Zeile der Permittivitäten</translation>
    </message>
    <message>
        <source>The permittivity ε′ − jε″ at one frequency.</source>
        <translation>Die Permittivität ε′ − jε″ bei einer Frequenz.</translation>
    </message>
    <message>
        <source>Loss ε″</source>
        <translation>Verlust ε″</translation>
    </message>
    <message>
        <source>In place of the loss tangent.</source>
        <translation>Anstelle des Verlustfaktors.</translation>
    </message>
    <message>
        <source>An infinite substrate on the ground plane: a stack-up of one layer.</source>
        <translation>Ein unendliches Substrat auf der Massefläche: ein Lagenaufbau aus einer Schicht.</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>Lagenaufbau</translation>
    </message>
    <message>
        <source>Infinite layers from z = 0 upwards, with conducting planes among them. Parts may lie anywhere, and cross them.</source>
        <translation>Unendliche Schichten von z = 0 aufwärts, mit leitenden Ebenen dazwischen. Teile dürfen überall liegen und sie kreuzen.</translation>
    </message>
    <message>
        <source>From the bottom up.</source>
        <translation>Von unten nach oben.</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Darunter</translation>
    </message>
    <message>
        <source>What fills z &lt; 0. A perfect conductor, if left out.</source>
        <translation>Was z &lt; 0 füllt. Ohne Angabe ein idealer Leiter.</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Darüber</translation>
    </message>
    <message>
        <source>What lies over the last layer. Vacuum, if left out.</source>
        <translation>Was über der letzten Schicht liegt. Ohne Angabe Vakuum.</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Soil below z = 0, which earths what touches it. In a hybrid study it fills the grid there.</source>
        <translation>Boden unter z = 0, der erdet, was ihn berührt. In einer Hybridstudie füllt er dort das Gitter.</translation>
    </message>
    <message>
        <source>Layer of a stack-up</source>
        <translation>Schicht eines Lagenaufbaus</translation>
    </message>
    <message>
        <source>A dielectric or magnetic layer without end.</source>
        <translation>Eine dielektrische oder magnetische Schicht ohne Ende.</translation>
    </message>
    <message>
        <source>Plane of a stack-up</source>
        <translation>Ebene eines Lagenaufbaus</translation>
    </message>
    <message>
        <source>An infinite conductor, of which only the slots are meshed.</source>
        <translation>Ein unendlicher Leiter, von dem nur die Schlitze vernetzt werden.</translation>
    </message>
    <message>
        <source>Sheets at its height that are cut out of it.</source>
        <translation>Flächen auf ihrer Höhe, die aus ihr ausgeschnitten werden.</translation>
    </message>
    <message>
        <source>An opening in an infinite conducting plane.</source>
        <translation>Eine Öffnung in einer unendlichen leitenden Ebene.</translation>
    </message>
    <message>
        <source>Line port</source>
        <translation>Leitungstor</translation>
    </message>
    <message>
        <source>Feeds the end of a microstrip, a stripline or a coplanar line against the grounds round it. S is that of the line&apos;s waves at the reference plane. Coupled lines that share that plane are de-embedded together.</source>
        <translation>Speist das Ende einer Mikrostreifen-, Streifen- oder Koplanarleitung gegen die Massen ringsum. S gilt für die Wellen der Leitung in der Bezugsebene. Gekoppelte Leitungen mit derselben Bezugsebene werden gemeinsam herausgerechnet.</translation>
    </message>
    <message>
        <source>From the end to the reference plane. The line must keep one cross-section that far.</source>
        <translation>Vom Ende bis zur Bezugsebene. So weit muss die Leitung ihren Querschnitt behalten.</translation>
    </message>
    <message>
        <source>Coplanar ground</source>
        <translation>Koplanare Masse</translation>
    </message>
    <message>
        <source>Whether the metal beside the strip is its ground. If left out, the width and the distance of that metal decide.</source>
        <translation>Ob das Metall neben dem Streifen seine Masse ist. Ohne Angabe entscheiden Breite und Abstand dieses Metalls.</translation>
    </message>
    <message>
        <source>The film of air must be between %1 and %2 thick.</source>
        <translation>Der Luftfilm muss zwischen %1 und %2 dick sein.</translation>
    </message>
    <message>
        <source>A strip is fed where it touches the ground, so it takes no film of air. Choose another feed.</source>
        <translation>Ein Streifen wird dort gespeist, wo er die Masse berührt, und erlaubt daher keinen Luftfilm. Wählen Sie eine andere Speisung.</translation>
    </message>
    <message>
        <source>This feed has no board. Choose a slot, a microstrip or a coplanar line.</source>
        <translation>Diese Speisung hat keine Platine. Wählen Sie einen Schlitz, eine Mikrostreifen- oder eine Koplanarleitung.</translation>
    </message>
    <message>
        <source>The board&apos;s permittivity must lie between 1 and 13.</source>
        <translation>Die Permittivität der Platine muss zwischen 1 und 13 liegen.</translation>
    </message>
    <message>
        <source>The laminate must be between %1 and %2 thick.</source>
        <translation>Das Laminat muss zwischen %1 und %2 dick sein.</translation>
    </message>
    <message>
        <source>The spacer must be between %1 and %2 thick.</source>
        <translation>Die Abstandsschicht muss zwischen %1 und %2 dick sein.</translation>
    </message>
    <message>
        <source>The cover must be between %1 and %2 thick.</source>
        <translation>Die Abdeckung muss zwischen %1 und %2 dick sein.</translation>
    </message>
    <message>
        <source>The gap under the upper patch must lie between %1 and %2.</source>
        <translation>Der Abstand unter dem oberen Patch muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>A spacer of %1 reaches %2 %.</source>
        <translation>Eine Abstandsschicht von %1 erreicht %2 %.</translation>
    </message>
    <message>
        <source>--eps-r is required, unless --laminate names the substrate.</source>
        <translation>--eps-r ist nötig, sofern --laminate nicht das Substrat nennt.</translation>
    </message>
    <message>
        <source>Aperture-coupled patch</source>
        <translation>Aperturgekoppelter Patch</translation>
    </message>
    <message>
        <source>A line under the ground plane feeds the patch through a slot. Pull the layers apart to see all three, and press Ctrl+L for the stack-up.</source>
        <translation>Eine Leitung unter der Massefläche speist den Patch durch einen Schlitz. Ziehen Sie die Schichten auseinander, um alle drei zu sehen; Strg+L zeigt den Lagenaufbau.</translation>
    </message>
    <message>
        <source>Dipole low over soil</source>
        <translation>Dipol dicht über dem Erdboden</translation>
    </message>
    <message>
        <source>A dipole for 7.1 MHz, a tenth of a wavelength above average soil, sends its beam straight up. Move the height to see what the soil absorbs.</source>
        <translation>Ein Dipol für 7,1 MHz, eine Zehntelwellenlänge über mittlerem Boden, strahlt steil nach oben. Ändern Sie die Höhe, um zu sehen, was der Boden aufnimmt.</translation>
    </message>
    <message>
        <source>Slot-fed DRA on a board</source>
        <translation>Schlitzgespeiste DRA auf einer Platine</translation>
    </message>
    <message>
        <source>A line under the board feeds the resonator through a slot in the plane on top. Neither the board nor the plane is meshed.</source>
        <translation>Eine Leitung unter der Platine speist den Resonator durch einen Schlitz in der oberen Ebene. Weder Platine noch Ebene werden vernetzt.</translation>
    </message>
    <message>
        <source>Stacked patches</source>
        <translation>Gestapelte Patches</translation>
    </message>
    <message>
        <source>A second patch on foam adds a resonance, and widens the band several times. Only the metal is meshed.</source>
        <translation>Ein zweiter Patch auf Schaumstoff fügt eine Resonanz hinzu und vervielfacht die Bandbreite. Nur das Metall wird vernetzt.</translation>
    </message>
    <message>
        <source>Suspended U-slot patch</source>
        <translation>U-Schlitz-Patch über Luft</translation>
    </message>
    <message>
        <source>A thin laminate over air gives the wide band of a thick substrate, with far less power in surface waves. The wizard designed it.</source>
        <translation>Ein dünnes Laminat über Luft gibt das breite Band eines dicken Substrats, mit viel weniger Leistung in Oberflächenwellen. Der Assistent hat es entworfen.</translation>
    </message>
    <message>
        <source>There is no part &quot;%1&quot;. Add it.</source>
        <translation>Es gibt kein Teil „%1“. Fügen Sie es hinzu.</translation>
    </message>
    <message>
        <source>There is no part &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>Es gibt kein Teil „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>These parts follow each other in a circle: %1 → %2. Give one a number or a shape of its own.</source>
        <translation>Diese Teile folgen einander im Kreis: %1 → %2. Geben Sie einem eine Zahl oder eine eigene Form.</translation>
    </message>
    <message>
        <source>More than %1 parts follow each other in a chain. Shorten it.</source>
        <translation>Mehr als %1 Teile folgen einander in einer Kette. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; is no imported file, so it has no components. Leave that key out.</source>
        <translation>Das Teil „%1“ ist keine importierte Datei und hat daher keine Komponenten. Lassen Sie diesen Schlüssel weg.</translation>
    </message>
    <message>
        <source>The shape of &quot;%1&quot; has no measure &quot;%2&quot;. Use a number, or the measure of a simpler part.</source>
        <translation>Die Form von „%1“ hat kein Maß „%2“. Verwenden Sie eine Zahl oder das Maß eines einfacheren Teils.</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; lies in an infinite plane. For a coplanar line, give the port the type &quot;line&quot;.</source>
        <translation>Die Leitung von „%1“ liegt in einer unendlichen Ebene. Geben Sie dem Tor für eine Koplanarleitung den Typ „line“.</translation>
    </message>
    <message>
        <source>Each point of a strip must differ from the last, and lie in the plane that &quot;normal&quot; stands on. Move this one.</source>
        <translation>Jeder Punkt eines Streifens muss sich vom vorigen unterscheiden und in der Ebene liegen, auf der „normal“ steht. Verschieben Sie diesen.</translation>
    </message>
    <message>
        <source>The strip turns back on itself. Move this point.</source>
        <translation>Der Streifen läuft in sich zurück. Verschieben Sie diesen Punkt.</translation>
    </message>
    <message>
        <source>A pick needs either &quot;at&quot; or &quot;share&quot;.</source>
        <translation>Eine Auswahl braucht entweder „at“ oder „share“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the measure of a part, which cannot be used here. Use a number or a variable.</source>
        <translation>„%1“ ist das Maß eines Teils und kann hier nicht stehen. Verwenden Sie eine Zahl oder eine Variable.</translation>
    </message>
    <message>
        <source>The copies would lie on each other. Give them a step.</source>
        <translation>Die Kopien lägen aufeinander. Geben Sie ihnen einen Schritt.</translation>
    </message>
    <message>
        <source>A slot is cut from a flat sheet. For a solid, draw a box and subtract it.</source>
        <translation>Ein Schlitz wird aus einem ebenen Blech geschnitten. Zeichnen Sie für einen Körper einen Quader und ziehen Sie ihn ab.</translation>
    </message>
    <message>
        <source>Click a conducting sheet. This background has no plane that takes slots.</source>
        <translation>Klicken Sie auf ein leitendes Blech. Dieser Hintergrund hat keine Ebene, die Schlitze aufnimmt.</translation>
    </message>
    <message>
        <source>The plane is seen from its edge. Turn the view with Ctrl and the left button.</source>
        <translation>Die Ebene ist nur von der Kante zu sehen. Drehen Sie die Ansicht mit Strg und der linken Taste.</translation>
    </message>
    <message>
        <source>That leaves it without a size. Click further off, or type a value.</source>
        <translation>So hätte es keine Größe. Klicken Sie weiter weg oder tippen Sie einen Wert.</translation>
    </message>
    <message>
        <source>Click a flat face of a part.</source>
        <translation>Klicken Sie auf eine ebene Fläche eines Teils.</translation>
    </message>
    <message>
        <source>Click the side of a cylinder.</source>
        <translation>Klicken Sie auf den Mantel eines Zylinders.</translation>
    </message>
    <message>
        <source>Click a flat face of another part.</source>
        <translation>Klicken Sie auf eine ebene Fläche eines anderen Teils.</translation>
    </message>
    <message>
        <source>The part is hidden, or its file is still being read.</source>
        <translation>Das Teil ist ausgeblendet, oder seine Datei wird noch gelesen.</translation>
    </message>
    <message>
        <source>The clipboard holds no parts. Select some, and copy them first.</source>
        <translation>Die Zwischenablage enthält keine Teile. Wählen Sie welche aus und kopieren Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>A flat sheet of one width along a path, such as a line or a slot. Its ends are square and its bends mitred.</source>
        <translation>Ein ebenes Blech gleicher Breite entlang eines Pfades, etwa eine Leitung oder ein Schlitz. Die Enden sind gerade, die Knicke auf Gehrung.</translation>
    </message>
    <message>
        <source>Point in shares</source>
        <translation>Punkt in Anteilen</translation>
    </message>
    <message>
        <source>In place of `at`: from 0 to 1 across the box round the shape, before that is moved or turned. The point then follows the shape&apos;s size and place.</source>
        <translation>Anstelle von `at`: von 0 bis 1 über den Quader um die Form, bevor diese verschoben oder gedreht wird. Der Punkt folgt dann Größe und Lage der Form.</translation>
    </message>
    <message>
        <source>Shape of a part</source>
        <translation>Form eines Teils</translation>
    </message>
    <message>
        <source>The shape of another part, which it follows.</source>
        <translation>Die Form eines anderen Teils, dem es folgt.</translation>
    </message>
    <message>
        <source>The band must start above zero, and not end before it starts.</source>
        <translation>Das Band muss über null beginnen und darf nicht vor seinem Anfang enden.</translation>
    </message>
    <message>
        <source>The band from %1 to %2 reaches beyond the S-parameters, which go from %3 to %4. Choose a band within those.</source>
        <translation>Das Band von %1 bis %2 reicht über die S-Parameter hinaus, die von %3 bis %4 gehen. Wählen Sie ein Band innerhalb davon.</translation>
    </message>
    <message>
        <source>At %1 the port takes no power, so nothing can match it. Choose another band, or check the measurement&apos;s calibration.</source>
        <translation>Bei %1 nimmt das Tor keine Leistung auf, daher lässt es sich nicht anpassen. Wählen Sie ein anderes Band oder prüfen Sie die Kalibrierung der Messung.</translation>
    </message>
    <message>
        <source>The band has only %1 frequencies, so the match may be worse between them. Give the sweep more points.</source>
        <translation>Das Band hat nur %1 Frequenzen, dazwischen kann die Anpassung schlechter sein. Geben Sie dem Frequenzgang mehr Punkte.</translation>
    </message>
    <message>
        <source>There is no port %1 to match. Choose another, or remove the ladder.</source>
        <translation>Es gibt kein Tor %1 zum Anpassen. Wählen Sie ein anderes oder entfernen Sie das Netzwerk.</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3, and so does not cover the band. Use a file that does, or narrow the band.</source>
        <translation>%1 geht von %2 bis %3 und deckt das Band daher nicht ab. Verwenden Sie eine passende Datei oder verengen Sie das Band.</translation>
    </message>
    <message>
        <source>%1 lets nothing through at %2. Give it the other place, or use another file.</source>
        <translation>%1 lässt bei %2 nichts durch. Geben Sie ihm die andere Lage oder verwenden Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>%1 has %2 ports. A part of a ladder has one or two.</source>
        <translation>%1 hat %2 Tore. Ein Bauteil eines Netzwerks hat eines oder zwei.</translation>
    </message>
    <message>
        <source>Total efficiency</source>
        <translation>Gesamtwirkungsgrad</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Hauptkeule</translation>
    </message>
    <message>
        <source>Write the band as its two ends, such as 2.4GHz:2.5GHz.</source>
        <translation>Schreiben Sie das Band mit seinen beiden Enden, etwa 2.4GHz:2.5GHz.</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>A ladder of lumped parts in front of one port. Changing it needs no new solve.</source>
        <translation>Ein Abzweignetzwerk aus konzentrierten Bauteilen vor einem Tor. Eine Änderung braucht keine neue Lösung.</translation>
    </message>
    <message>
        <source>Most parts</source>
        <translation>Bauteile höchstens</translation>
    </message>
    <message>
        <source>The inductors and capacitors that a search may use.</source>
        <translation>Die Spulen und Kondensatoren, die eine Suche verwenden darf.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>The series in which the parts are sold.</source>
        <translation>Die Normreihe, in der die Bauteile verkauft werden.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>E12</source>
        <translation>E12</translation>
    </message>
    <message>
        <source>E24</source>
        <translation>E24</translation>
    </message>
    <message>
        <source>Q of inductors</source>
        <translation>Güte der Spulen</translation>
    </message>
    <message>
        <source>Without loss, if left out.</source>
        <translation>Ohne Angabe verlustfrei.</translation>
    </message>
    <message>
        <source>Q of capacitors</source>
        <translation>Güte der Kondensatoren</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>From the antenna towards the source.</source>
        <translation>Von der Antenne zur Quelle.</translation>
    </message>
    <message>
        <source>Part of a ladder</source>
        <translation>Bauteil eines Netzwerks</translation>
    </message>
    <message>
        <source>Inductor</source>
        <translation>Spule</translation>
    </message>
    <message>
        <source>shunt</source>
        <translation>quer</translation>
    </message>
    <message>
        <source>Capacitor</source>
        <translation>Kondensator</translation>
    </message>
    <message>
        <source>Measured part</source>
        <translation>Gemessenes Bauteil</translation>
    </message>
    <message>
        <source>A Touchstone file of one or two ports. Port 1 faces the source, and in shunt port 2 is earthed.</source>
        <translation>Eine Touchstone-Datei mit einem oder zwei Toren. Tor 1 zeigt zur Quelle, und im Querzweig ist Tor 2 geerdet.</translation>
    </message>
    <message>
        <source>Short dipole with a matching ladder</source>
        <translation>Kurzer Dipol mit Anpassnetzwerk</translation>
    </message>
    <message>
        <source>Two standard parts match a dipole that is too short for its band. F8 shows the ladder, and finds others.</source>
        <translation>Zwei Normbauteile passen einen Dipol an, der für sein Band zu kurz ist. F8 zeigt das Netzwerk und findet andere.</translation>
    </message>
    <message>
        <source>U-slot patch on a finite board</source>
        <translation>U-Schlitz-Patch auf endlicher Platine</translation>
    </message>
    <message>
        <source>The ground, the patch and the probe follow the board, and the port follows the probe. Drag any of them in the view.</source>
        <translation>Masse, Patch und Stift folgen der Platine, und das Tor folgt dem Stift. Ziehen Sie sie in der Ansicht.</translation>
    </message>
    <message>
        <source>No variable is a plain number, so there are no derivatives.</source>
        <translation>Keine Variable ist eine reine Zahl, daher gibt es keine Ableitungen.</translation>
    </message>
    <message>
        <source>Preparing the derivatives</source>
        <translation>Die Ableitungen werden vorbereitet</translation>
    </message>
    <message>
        <source>Differentiating by %1</source>
        <translation>Ableitung nach %1</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; has no derivative, since no design beside this one can be built.</source>
        <translation>Die Variable „%1“ hat keine Ableitung, da sich kein benachbarter Entwurf bauen lässt.</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; changes nothing in this study, so its derivatives are zero.</source>
        <translation>Die Variable „%1“ ändert in dieser Studie nichts, daher sind ihre Ableitungen null.</translation>
    </message>
    <message>
        <source>The mesh cannot follow the variable &quot;%1&quot;, so its derivatives are rough: they are differences between new meshes, %2 % to each side.</source>
        <translation>Das Netz kann der Variablen „%1“ nicht folgen, daher sind ihre Ableitungen grob: Es sind Differenzen zwischen neuen Netzen, %2 % nach jeder Seite.</translation>
    </message>
    <message>
        <source>Building a model for %1 designs</source>
        <translation>Ein Modell für %1 Entwürfe wird aufgebaut</translation>
    </message>
    <message>
        <source>The mesh cannot follow the shapes that far. Narrow the ranges.</source>
        <translation>Das Netz kann den Formen nicht so weit folgen. Verengen Sie die Bereiche.</translation>
    </message>
    <message>
        <source>The reduced model has no solution. Solve the design itself.</source>
        <translation>Das reduzierte Modell hat keine Lösung. Lösen Sie den Entwurf selbst.</translation>
    </message>
    <message>
        <source>Only a frequency study with a port has derivatives, so &quot;%1&quot; has none.</source>
        <translation>Nur eine Frequenzstudie mit einem Tor hat Ableitungen, „%1“ daher nicht.</translation>
    </message>
    <message>
        <source>This needs a frequency study with a port. Choose or add one.</source>
        <translation>Dafür ist eine Frequenzstudie mit einem Tor nötig. Wählen Sie eine oder fügen Sie eine hinzu.</translation>
    </message>
    <message>
        <source>%1 has %2 ports, but the model has %3. Use a measurement of all its ports.</source>
        <translation>%1 hat %2 Tore, das Modell aber %3. Verwenden Sie eine Messung aller seiner Tore.</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3, and has too few points within the study&apos;s band. Move the band there.</source>
        <translation>%1 geht von %2 bis %3 und hat zu wenige Punkte im Band der Studie. Verschieben Sie das Band dorthin.</translation>
    </message>
    <message>
        <source>Fitting, with model %1</source>
        <translation>Anpassung an die Messung, mit Modell %1</translation>
    </message>
    <message>
        <source>No model can be built round this design. A shape may break or meet another as &quot;%1&quot; moves, so leave it out.</source>
        <translation>Um diesen Entwurf lässt sich kein Modell aufbauen. Eine Form kann zerfallen oder eine andere berühren, wenn sich „%1“ ändert. Lassen Sie diese Variable weg.</translation>
    </message>
    <message>
        <source>The fit was still moving when it ended. Fit again from its result.</source>
        <translation>Die Werte änderten sich noch, als die Suche endete. Beginnen Sie erneut von ihrem Ergebnis.</translation>
    </message>
    <message>
        <source>The measurement does not determine &quot;%1&quot;. It changes too little, or others make up for it.</source>
        <translation>Die Messung legt „%1“ nicht fest. Die Variable bewirkt zu wenig, oder andere gleichen sie aus.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has come to the end of its range. Widen that.</source>
        <translation>„%1“ ist am Ende des Bereichs angekommen. Erweitern Sie ihn.</translation>
    </message>
    <message>
        <source>Goal %1 is on the pattern, which is not predicted. The yield leaves it out.</source>
        <translation>Ziel %1 betrifft das Richtdiagramm, das nicht vorhergesagt wird. Die Ausbeute lässt es aus.</translation>
    </message>
    <message>
        <source>This goal lies outside the study&apos;s band. Widen the band.</source>
        <translation>Dieses Ziel liegt außerhalb des Bandes der Studie. Erweitern Sie das Band.</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;. Define it, or remove this tolerance.</source>
        <translation>Es gibt keine Variable „%1“. Legen Sie sie an oder entfernen Sie diese Toleranz.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two tolerances. Remove one.</source>
        <translation>„%1“ hat zwei Toleranzen. Entfernen Sie eine.</translation>
    </message>
    <message>
        <source>No variable has a tolerance. Give one to each that varies in the making.</source>
        <translation>Keine Variable hat eine Toleranz. Geben Sie jeder eine, die in der Fertigung streut.</translation>
    </message>
    <message>
        <source>No model can be built over these tolerances. A shape may break or meet another within that of &quot;%1&quot;, so narrow it.</source>
        <translation>Über diese Toleranzen lässt sich kein Modell aufbauen. Innerhalb der von „%1“ kann eine Form zerfallen oder eine andere berühren. Verengen Sie sie.</translation>
    </message>
    <message>
        <source>The model is off by %1 in S, so the result is rough. Narrow the tolerances.</source>
        <translation>Das Modell weicht in S um %1 ab, daher ist das Ergebnis grob. Verengen Sie die Toleranzen.</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; changes nothing in this study.</source>
        <translation>Die Variable „%1“ ändert in dieser Studie nichts.</translation>
    </message>
    <message>
        <source>--tolerance takes VAR=WITHIN, not &quot;%1&quot;.</source>
        <translation>--tolerance erwartet VAR=ABWEICHUNG, nicht „%1“.</translation>
    </message>
    <message>
        <source>Tolerances</source>
        <translation>Toleranzen</translation>
    </message>
    <message>
        <source>How far a variable scatters from one built antenna to the next.</source>
        <translation>Wie weit eine Variable von einer gebauten Antenne zur nächsten streut.</translation>
    </message>
    <message>
        <source>Within ±</source>
        <translation>Innerhalb ±</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>A normal one has three standard deviations to each side.</source>
        <translation>Eine Normalverteilung hat nach jeder Seite drei Standardabweichungen.</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>uniform</source>
        <translation>gleichverteilt</translation>
    </message>
</context>
<context>
    <name>fw::ApplicatorWizard</name>
    <message>
        <source>Design a Microwave Applicator</source>
        <translation>Mikrowellenapplikator entwerfen</translation>
    </message>
    <message>
        <source>The map is |E|² in the plane where the TE mode is strongest, and is lightest where that is highest. Uniformity is one less its standard deviation over its mean.</source>
        <translation>Die Karte zeigt das Betragsquadrat von E in der Ebene, in der die TE-Mode am stärksten ist, und ist am hellsten, wo es am größten ist. Die Gleichmäßigkeit ist eins minus seine Standardabweichung durch seinen Mittelwert.</translation>
    </message>
    <message>
        <source>The list has each height at which a TM and a TE mode of the empty cavity coincide within 1 % of the frequency.</source>
        <translation>Die Liste nennt jede Höhe, bei der eine TM- und eine TE-Mode des leeren Hohlraums innerhalb von 1 % der Frequenz zusammenfallen.</translation>
    </message>
    <message>
        <source>%1 and %2 coincide at %3, where the height is %4.</source>
        <translation>%1 und %2 fallen bei %3 zusammen, bei einer Höhe von %4.</translation>
    </message>
    <message>
        <source>α = %1: uniformity &lt;b&gt;%2&lt;/b&gt;. The best is %3, at α = %4.</source>
        <translation>α = %1: Gleichmäßigkeit &lt;b&gt;%2&lt;/b&gt;. Die beste ist %3, bei α = %4.</translation>
    </message>
    <message>
        <source>Frequency (GHz)</source>
        <translation>Frequenz (GHz)</translation>
    </message>
    <message>
        <source>Radius (mm)</source>
        <translation>Radius (mm)</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Moden</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>A lossy disc</source>
        <translation>Eine verlustbehaftete Scheibe</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>fw::BuiltCommands</name>
    <message>
        <source>Edit the Tolerances</source>
        <translation>Toleranzen bearbeiten</translation>
    </message>
    <message>
        <source>Show the Spread and the Yield</source>
        <translation>Streuung und Ausbeute zeigen</translation>
    </message>
    <message>
        <source>Fit the Ticked to %1</source>
        <translation>Die angehakten an %1 angleichen</translation>
    </message>
    <message>
        <source>Fit the Ticked to the Magnitudes of %1</source>
        <translation>Die angehakten an die Beträge von %1 angleichen</translation>
    </message>
    <message>
        <source>To Fit Variables, Drop a Touchstone File on the Window</source>
        <translation>Zum Angleichen eine Touchstone-Datei auf das Fenster ziehen</translation>
    </message>
    <message>
        <source>Predicted: 95 % of built antennas lie in the shade.</source>
        <translation>Vorhersage: 95 % der gebauten Antennen liegen im Schatten.</translation>
    </message>
    <message>
        <source>Yield %1 %.</source>
        <translation>Ausbeute %1 %.</translation>
    </message>
    <message>
        <source>%1 costs most.</source>
        <translation>%1 kostet am meisten.</translation>
    </message>
    <message>
        <source>%1 matters most.</source>
        <translation>%1 wirkt am stärksten.</translation>
    </message>
    <message>
        <source>Misfit in S before</source>
        <translation>Abweichung in S vorher</translation>
    </message>
    <message>
        <source>Misfit in S now</source>
        <translation>Abweichung in S jetzt</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Angleichen</translation>
    </message>
</context>
<context>
    <name>fw::Charts</name>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Beamwidth %1°</source>
        <translation>Halbwertsbreite %1°</translation>
    </message>
    <message>
        <source>Front/back %1 dB</source>
        <translation>Vor/Rück %1 dB</translation>
    </message>
    <message>
        <source>RCS</source>
        <translation>RCS</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>VSWR</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Reactance</source>
        <translation>Reaktanz</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Realised gain</source>
        <translation>Realisierter Gewinn</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Wirkungsgrad</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>Strahlung</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>Querschnitt</translation>
    </message>
    <message>
        <source>Scattering</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Absorption</source>
        <translation>Absorption</translation>
    </message>
    <message>
        <source>Co-polar</source>
        <translation>Kopolar</translation>
    </message>
    <message>
        <source>Cross-polar</source>
        <translation>Kreuzpolar</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bester</translation>
    </message>
    <message>
        <source>Tried</source>
        <translation>Versucht</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Missed by</source>
        <translation>Verfehlt um</translation>
    </message>
    <message>
        <source>Right-hand</source>
        <translation>Rechtsdrehend</translation>
    </message>
    <message>
        <source>Left-hand</source>
        <translation>Linksdrehend</translation>
    </message>
    <message>
        <source>Axial ratio</source>
        <translation>Achsenverhältnis</translation>
    </message>
    <message>
        <source>%1 lies outside this band, from %2 to %3.</source>
        <translation>%1 liegt außerhalb dieses Bandes, von %2 bis %3.</translation>
    </message>
    <message>
        <source>Group delay</source>
        <translation>Gruppenlaufzeit</translation>
    </message>
    <message>
        <source>Axis Limits</source>
        <translation>Achsengrenzen</translation>
    </message>
    <message>
        <source>Envelope correlation</source>
        <translation>Hüllkurvenkorrelation</translation>
    </message>
    <message>
        <source>Active impedance</source>
        <translation>Aktive Impedanz</translation>
    </message>
    <message>
        <source>Active reflection</source>
        <translation>Aktive Reflexion</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Angepasst</translation>
    </message>
</context>
<context>
    <name>fw::DesignWizard</name>
    <message>
        <source>Optimise it first, which takes a minute or a few</source>
        <translation>Zuerst optimieren, was eine bis wenige Minuten dauert</translation>
    </message>
    <message>
        <source>Create Project</source>
        <translation>Projekt anlegen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>Permittivität</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>Verlustfaktor</translation>
    </message>
    <message>
        <source>VSWR below 2: %1</source>
        <translation>VSWR unter 2: %1</translation>
    </message>
    <message>
        <source>VSWR %1 at best</source>
        <translation>VSWR bestenfalls %1</translation>
    </message>
    <message>
        <source>Stop and Take the Best</source>
        <translation>Anhalten und Besten übernehmen</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Can be bought</source>
        <translation>Lieferbar</translation>
    </message>
    <message>
        <source>It could not be solved. Create the project and run it to see why.</source>
        <translation>Es ließ sich nicht lösen. Erstellen und starten Sie das Projekt, um den Grund zu sehen.</translation>
    </message>
</context>
<context>
    <name>fw::Designs</name>
    <message>
        <source>without %1</source>
        <translation>ohne %1</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>mit %1</translation>
    </message>
</context>
<context>
    <name>fw::DraWizard</name>
    <message>
        <source>Design a Dielectric Resonator Antenna</source>
        <translation>Dielektrische Resonatorantenne entwerfen</translation>
    </message>
    <message>
        <source>Grey values are suggestions. The loop is that of the first estimate, on an infinite ground.</source>
        <translation>Graue Werte sind Vorschläge. Die Ortskurve ist die der ersten Schätzung, auf unendlicher Masse.</translation>
    </message>
    <message>
        <source>Frequency (GHz)</source>
        <translation>Frequenz (GHz)</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Zylinder</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Quader</translation>
    </message>
    <message>
        <source>Hemisphere</source>
        <translation>Halbkugel</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Ring</translation>
    </message>
    <message>
        <source>Stacked</source>
        <translation>Gestapelt</translation>
    </message>
    <message>
        <source>Ceramic</source>
        <translation>Keramik</translation>
    </message>
    <message>
        <source>Upper permittivity</source>
        <translation>Obere Permittivität</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Speisung</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>Conformal strip</source>
        <translation>Anliegender Streifen</translation>
    </message>
    <message>
        <source>Line and slot</source>
        <translation>Leitung und Schlitz</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Infinite</source>
        <translation>Unendlich</translation>
    </message>
    <message>
        <source>Finite</source>
        <translation>Endlich</translation>
    </message>
    <message>
        <source>Ground side (mm)</source>
        <translation>Seite der Masse (mm)</translation>
    </message>
    <message>
        <source>Bandwidth (%)</source>
        <translation>Bandbreite (%)</translation>
    </message>
    <message>
        <source>Slot in a board</source>
        <translation>Schlitz in Platine</translation>
    </message>
    <message>
        <source>Microstrip line</source>
        <translation>Mikrostreifenleitung</translation>
    </message>
    <message>
        <source>Coplanar line</source>
        <translation>Koplanarleitung</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Platine</translation>
    </message>
    <message>
        <source>Its permittivity</source>
        <translation>Ihre Permittivität</translation>
    </message>
    <message>
        <source>Thickness (mm)</source>
        <translation>Dicke (mm)</translation>
    </message>
    <message>
        <source>Air film (mm)</source>
        <translation>Luftfilm (mm)</translation>
    </message>
</context>
<context>
    <name>fw::DrawBar</name>
    <message>
        <source>The work plane, for where the mouse is on no flat face</source>
        <translation>Die Arbeitsebene, wo die Maus auf keiner ebenen Fläche steht</translation>
    </message>
</context>
<context>
    <name>fw::DrawTool</name>
    <message>
        <source>Click where it ends, or type its height.</source>
        <translation>Klicken Sie auf das Ende oder tippen Sie die Höhe.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Click the centre, on a flat face or on the work plane.</source>
        <translation>Klicken Sie auf den Mittelpunkt, auf einer ebenen Fläche oder der Arbeitsebene.</translation>
    </message>
    <message>
        <source>Click where the slot starts, on a conducting sheet or plane.</source>
        <translation>Klicken Sie auf den Anfang des Schlitzes, auf einem leitenden Blech oder einer Ebene.</translation>
    </message>
    <message>
        <source>Click the first point, on a flat face or on the work plane.</source>
        <translation>Klicken Sie auf den ersten Punkt, auf einer ebenen Fläche oder der Arbeitsebene.</translation>
    </message>
    <message>
        <source>Click a corner, on a flat face or on the work plane.</source>
        <translation>Klicken Sie auf eine Ecke, auf einer ebenen Fläche oder der Arbeitsebene.</translation>
    </message>
    <message>
        <source>Click the rim, or type the radius.</source>
        <translation>Klicken Sie auf den Rand oder tippen Sie den Radius.</translation>
    </message>
    <message>
        <source>Click the opposite corner, or type the sides with Tab between them.</source>
        <translation>Klicken Sie auf die Gegenecke oder tippen Sie die Seiten, mit Tab dazwischen.</translation>
    </message>
    <message>
        <source>Click the next point, or type the step to it. A double click or Enter ends the path.</source>
        <translation>Klicken Sie auf den nächsten Punkt oder tippen Sie den Schritt dorthin. Doppelklick oder Eingabe beendet den Pfad.</translation>
    </message>
</context>
<context>
    <name>fw::EditCommands</name>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Umordnen</translation>
    </message>
    <message>
        <source>Move U&amp;p</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>Nach u&amp;nten</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>&amp;Ausblenden</translation>
    </message>
    <message>
        <source>Hide or Show</source>
        <translation>Aus- oder Einblenden</translation>
    </message>
    <message>
        <source>&amp;Keep Results as Overlay</source>
        <translation>Ergebnisse zum &amp;Vergleich behalten</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>New Material</source>
        <translation>Neues Material</translation>
    </message>
</context>
<context>
    <name>fw::ExportCommands</name>
    <message>
        <source>Report (PDF)…</source>
        <translation>Bericht (PDF)…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>3-D View (PNG)…</source>
        <translation>3D-Ansicht (PNG)…</translation>
    </message>
    <message>
        <source>3-D View</source>
        <translation>3D-Ansicht</translation>
    </message>
    <message>
        <source>S-Parameters (Touchstone)…</source>
        <translation>S-Parameter (Touchstone)…</translation>
    </message>
    <message>
        <source>Currents (VTK)…</source>
        <translation>Ströme (VTK)…</translation>
    </message>
    <message>
        <source>All Result Files…</source>
        <translation>Alle Ergebnisdateien…</translation>
    </message>
    <message>
        <source>Film (MP4, GIF)…</source>
        <translation>Film (MP4, GIF)…</translation>
    </message>
    <message>
        <source>Film</source>
        <translation>Film</translation>
    </message>
    <message>
        <source>Currents over Time (ParaView)…</source>
        <translation>Ströme über der Zeit (ParaView)…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Metal (Gerber, DXF, SVG)…</source>
        <translation>Metall (Gerber, DXF, SVG)…</translation>
    </message>
    <message>
        <source>Model (STEP)…</source>
        <translation>Modell (STEP)…</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
</context>
<context>
    <name>fw::FileCommands</name>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>Projekte</translation>
    </message>
    <message>
        <source>&amp;Import CAD…</source>
        <translation>CAD &amp;importieren…</translation>
    </message>
    <message>
        <source>Import CAD</source>
        <translation>CAD importieren</translation>
    </message>
    <message>
        <source>CAD files and meshes</source>
        <translation>CAD-Dateien und Netze</translation>
    </message>
    <message>
        <source>Overlay a &amp;Touchstone File…</source>
        <translation>Mit &amp;Touchstone-Datei vergleichen…</translation>
    </message>
    <message>
        <source>Overlay a Touchstone File</source>
        <translation>Mit Touchstone-Datei vergleichen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>Die Änderungen an diesem Projekt speichern?</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Design a &amp;U-Slot Patch…</source>
        <translation>&amp;U-Schlitz-Patch entwerfen…</translation>
    </message>
    <message>
        <source>Design a &amp;DRA…</source>
        <translation>&amp;DRA entwerfen…</translation>
    </message>
    <message>
        <source>Design an App&amp;licator…</source>
        <translation>App&amp;likator entwerfen…</translation>
    </message>
    <message>
        <source>Projects and NEC decks</source>
        <translation>Projekte und NEC-Dateien</translation>
    </message>
    <message>
        <source>Unless the file states a unit, its lengths are in:</source>
        <translation>Sofern die Datei keine Einheit nennt, sind ihre Längen in:</translation>
    </message>
</context>
<context>
    <name>fw::FrequencyBar</name>
    <message>
        <source>The port or wave whose results are shown</source>
        <translation>Das Tor oder die Welle, deren Ergebnisse gezeigt werden</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>A pulse gives results in time and over frequency</source>
        <translation>Ein Puls liefert Ergebnisse in der Zeit und über der Frequenz</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
</context>
<context>
    <name>fw::Gallery</name>
    <message>
        <source>U-slot patches</source>
        <translation>U-Schlitz-Patches</translation>
    </message>
    <message>
        <source>Dielectric resonator antennas</source>
        <translation>Dielektrische Resonatorantennen</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulse</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Patches and lines on boards</source>
        <translation>Patches und Leitungen auf Platinen</translation>
    </message>
    <message>
        <source>Wire antennas</source>
        <translation>Drahtantennen</translation>
    </message>
    <message>
        <source>Cavities and applicators</source>
        <translation>Hohlräume und Applikatoren</translation>
    </message>
    <message>
        <source>Antennas beside bodies</source>
        <translation>Antennen neben Körpern</translation>
    </message>
    <message>
        <source>Grids and guides</source>
        <translation>Gitter und Wellenleiter</translation>
    </message>
    <message>
        <source>Scattering, scans and more</source>
        <translation>Streuung, Scans und mehr</translation>
    </message>
    <message>
        <source>No example has all these words.</source>
        <translation>Kein Beispiel enthält all diese Wörter.</translation>
    </message>
</context>
<context>
    <name>fw::HandleTool</name>
    <message>
        <source>Resize</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
</context>
<context>
    <name>fw::HistoryPane</name>
    <message>
        <source>Each design that you solve is listed here, to compare with or to go back to.</source>
        <translation>Jeder gelöste Entwurf steht hier, zum Vergleichen oder Zurückholen.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Nicht mehr vergleichen</translation>
    </message>
    <message>
        <source>This is the present design</source>
        <translation>Dies ist der aktuelle Entwurf</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurückholen</translation>
    </message>
</context>
<context>
    <name>fw::ImportPanel</name>
    <message>
        <source>Material of the selected bodies</source>
        <translation>Material der gewählten Körper</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Die Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Low corner</source>
        <translation>Untere Ecke</translation>
    </message>
    <message>
        <source>Assign Material</source>
        <translation>Material zuweisen</translation>
    </message>
</context>
<context>
    <name>fw::ItemTexts</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Gebiete</translation>
    </message>
    <message>
        <source>Junctions</source>
        <translation>Stoßstellen</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Vergleichskurven</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Conductors</source>
        <translation>Leiter</translation>
    </message>
    <message>
        <source>Dielectrics</source>
        <translation>Dielektrika</translation>
    </message>
    <message>
        <source>Metal and dielectric</source>
        <translation>Metall und Dielektrikum</translation>
    </message>
    <message>
        <source>ground plane</source>
        <translation>Massefläche</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>außen</translation>
    </message>
    <message>
        <source>Solid conductor (PF0)</source>
        <translation>Massiver Leiter (PF0)</translation>
    </message>
    <message>
        <source>Sheet (PF1)</source>
        <translation>Blech (PF1)</translation>
    </message>
    <message>
        <source>Sheet on an interface (PF2)</source>
        <translation>Blech auf Grenzfläche (PF2)</translation>
    </message>
    <message>
        <source>Dielectric interface (DF)</source>
        <translation>Dielektrische Grenzfläche (DF)</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Basis functions on each edge</source>
        <translation>Basisfunktionen je Kante</translation>
    </message>
    <message>
        <source>Unknowns on each edge</source>
        <translation>Unbekannte je Kante</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>Unbekannte</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Dreiecke</translation>
    </message>
    <message>
        <source>Edge lengths</source>
        <translation>Kantenlängen</translation>
    </message>
    <message>
        <source>Mean and least quality</source>
        <translation>Mittlere, kleinste Güte</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Time for each solve</source>
        <translation>Zeit je Lösung</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>below the ground</source>
        <translation>unter der Masse</translation>
    </message>
    <message>
        <source>in the cavity</source>
        <translation>im Hohlraum</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Mode matching</source>
        <translation>Modenanpassung</translation>
    </message>
    <message>
        <source>Wire segments</source>
        <translation>Drahtsegmente</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>Komprimiert</translation>
    </message>
    <message>
        <source>dispersive</source>
        <translation>dispersiv</translation>
    </message>
    <message>
        <source>above the plane</source>
        <translation>über der Ebene</translation>
    </message>
    <message>
        <source>below the plane</source>
        <translation>unter der Ebene</translation>
    </message>
    <message>
        <source>above the planes</source>
        <translation>über den Ebenen</translation>
    </message>
    <message>
        <source>below the planes</source>
        <translation>unter den Ebenen</translation>
    </message>
    <message>
        <source>between planes %1 and %2</source>
        <translation>zwischen Ebene %1 und %2</translation>
    </message>
</context>
<context>
    <name>fw::JobRunner</name>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Checking the convergence of %1</source>
        <translation>Die Konvergenz von %1 wird geprüft</translation>
    </message>
    <message>
        <source>Started %1</source>
        <translation>%1 gestartet</translation>
    </message>
    <message>
        <source>Finished %1 in %2 s</source>
        <translation>%1 nach %2 s beendet</translation>
    </message>
    <message>
        <source>Estimating</source>
        <translation>Schätzung</translation>
    </message>
</context>
<context>
    <name>fw::LessonPane</name>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
</context>
<context>
    <name>fw::MainWindow</name>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Start &amp;Page</source>
        <translation>St&amp;artseite</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Rechnen</translation>
    </message>
    <message>
        <source>Solve every study that has no current results (F5)</source>
        <translation>Jede Studie ohne aktuelle Ergebnisse lösen (F5)</translation>
    </message>
    <message>
        <source>Check Con&amp;vergence</source>
        <translation>&amp;Konvergenz prüfen</translation>
    </message>
    <message>
        <source>Refine the mesh where it matters, solve again, and report how far the answer moves (F6)</source>
        <translation>Das Netz verfeinern, wo es darauf ankommt, erneut lösen und die Änderung angeben (F6)</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;About Fieldwright</source>
        <translation>Ü&amp;ber Fieldwright</translation>
    </message>
    <message>
        <source>Fieldwright %1 is free software under the GNU General Public License, version 3 or later.</source>
        <translation>Fieldwright %1 ist freie Software unter der GNU General Public License, Version 3 oder später.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Panes</source>
        <translation>&amp;Bereiche</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language changes when Fieldwright starts again.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Fieldwright.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Add:</source>
        <translation>Neu:</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>&amp;Tune, Sweep and Optimise</source>
        <translation>Ab&amp;gleichen und optimieren</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>P&amp;resentation</source>
        <translation>P&amp;räsentation</translation>
    </message>
    <message>
        <source>&amp;Stack-up…</source>
        <translation>&amp;Lagenaufbau…</translation>
    </message>
    <message>
        <source>Check on a &amp;Finite Board</source>
        <translation>Auf &amp;endlicher Platine prüfen</translation>
    </message>
    <message>
        <source>Keep the results as an overlay, cut the layers to a board round the model, and solve again</source>
        <translation>Die Ergebnisse als Überlagerung behalten, die Schichten zu einer Platine um das Modell zuschneiden und erneut lösen</translation>
    </message>
    <message>
        <source>infinite board</source>
        <translation>unendliche Platine</translation>
    </message>
    <message>
        <source>Make the Board Finite</source>
        <translation>Platine begrenzen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>Draw a shape with the buttons above, or drop a CAD file here.</source>
        <translation>Zeichnen Sie mit den Knöpfen oben eine Form oder ziehen Sie eine CAD-Datei hierher.</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>&amp;Match with a Ladder</source>
        <translation>Mit &amp;Netzwerk anpassen</translation>
    </message>
</context>
<context>
    <name>fw::ManualWindow</name>
    <message>
        <source>Fieldwright Manual</source>
        <translation>Fieldwright-Handbuch</translation>
    </message>
</context>
<context>
    <name>fw::MarkerPane</name>
    <message>
        <source>Moves the plane of the S-parameters in the plots along a matched line in air, towards the antenna</source>
        <translation>Verschiebt die Ebene der S-Parameter in den Diagrammen entlang einer angepassten Luftleitung zur Antenne hin</translation>
    </message>
    <message>
        <source>Add a Marker</source>
        <translation>Marker hinzufügen</translation>
    </message>
    <message>
        <source>Marker to the Minimum</source>
        <translation>Marker auf das Minimum</translation>
    </message>
    <message>
        <source>Markers at the Band&apos;s Edges</source>
        <translation>Marker an die Bandkanten</translation>
    </message>
    <message>
        <source>Read the Others against This Marker</source>
        <translation>Die anderen auf diesen Marker beziehen</translation>
    </message>
    <message>
        <source>Remove the Marker</source>
        <translation>Marker entfernen</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Reference plane of %1</source>
        <translation>Bezugsebene von %1</translation>
    </message>
    <message>
        <source>Reference plane</source>
        <translation>Bezugsebene</translation>
    </message>
</context>
<context>
    <name>fw::MatchingPane</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Find the best ladder of any form for the band</source>
        <translation>Das beste Netzwerk jeder Form für das Band suchen</translation>
    </message>
    <message>
        <source>Retune</source>
        <translation>Nachstimmen</translation>
    </message>
    <message>
        <source>Keep the ladder&apos;s form, and find its best values</source>
        <translation>Die Form des Netzwerks behalten und seine besten Werte suchen</translation>
    </message>
    <message>
        <source>Remove the ladder</source>
        <translation>Das Netzwerk entfernen</translation>
    </message>
    <message>
        <source>Remove the Ladder</source>
        <translation>Netzwerk entfernen</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Anpassen</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Solve a study with a port first.</source>
        <translation>Lösen Sie zuerst eine Studie mit einem Tor.</translation>
    </message>
    <message>
        <source>Give the band under Properties, or put two markers at its ends. Then click Find.</source>
        <translation>Geben Sie das Band unter Eigenschaften an oder setzen Sie zwei Marker an seine Enden. Klicken Sie dann auf Suchen.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Worst reflection alone</source>
        <translation>Größte Reflexion allein</translation>
    </message>
    <message>
        <source>With the ladder</source>
        <translation>Mit dem Netzwerk</translation>
    </message>
    <message>
        <source>Least power delivered</source>
        <translation>Kleinste Wirkleistung</translation>
    </message>
    <message>
        <source>The antenna&apos;s results are outdated.</source>
        <translation>Die Ergebnisse der Antenne sind veraltet.</translation>
    </message>
    <message>
        <source>Q of the antenna</source>
        <translation>Güte der Antenne</translation>
    </message>
    <message>
        <source>Bode–Fano limit</source>
        <translation>Bode-Fano-Grenze</translation>
    </message>
</context>
<context>
    <name>fw::ModeCharts</name>
    <message>
        <source>Multiplicity</source>
        <translation>Vielfachheit</translation>
    </message>
    <message>
        <source>Significance</source>
        <translation>Signifikanz</translation>
    </message>
    <message>
        <source>Characteristic angle</source>
        <translation>Charakteristischer Winkel</translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation>Leitwert</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
</context>
<context>
    <name>fw::NumberField</name>
    <message>
        <source>Create %1 = %2</source>
        <translation>%1 = %2 anlegen</translation>
    </message>
</context>
<context>
    <name>fw::PartCommands</name>
    <message>
        <source>Unite</source>
        <translation>Vereinigen</translation>
    </message>
    <message>
        <source>Select several parts with Ctrl. The first takes in the others.</source>
        <translation>Wählen Sie mit Strg mehrere Teile. Das erste nimmt die anderen auf.</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Abziehen</translation>
    </message>
    <message>
        <source>Select a part, and then with Ctrl those to cut from it.</source>
        <translation>Wählen Sie ein Teil und dann mit Strg die, die herausgeschnitten werden.</translation>
    </message>
    <message>
        <source>Intersect</source>
        <translation>Schneiden</translation>
    </message>
    <message>
        <source>Select several parts with Ctrl. The first keeps what they share.</source>
        <translation>Wählen Sie mit Strg mehrere Teile. Das erste behält, was allen gemeinsam ist.</translation>
    </message>
    <message>
        <source>Repeat in a Row or Ring…</source>
        <translation>In Reihe oder Ring wiederholen…</translation>
    </message>
    <message>
        <source>Set on the Ground</source>
        <translation>Auf den Boden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Align with the First</source>
        <translation>Am ersten ausrichten</translation>
    </message>
    <message>
        <source>Low Sides in %1</source>
        <translation>Untere Seiten in %1</translation>
    </message>
    <message>
        <source>Middles in %1</source>
        <translation>Mitten in %1</translation>
    </message>
    <message>
        <source>High Sides in %1</source>
        <translation>Obere Seiten in %1</translation>
    </message>
    <message>
        <source>Add a Mirror Image</source>
        <translation>Spiegelbild hinzufügen</translation>
    </message>
    <message>
        <source>Mirror in %1 = 0</source>
        <translation>An %1 = 0 spiegeln</translation>
    </message>
</context>
<context>
    <name>fw::Placing</name>
    <message>
        <source>The expression has become %1</source>
        <translation>Der Ausdruck lautet jetzt %1</translation>
    </message>
</context>
<context>
    <name>fw::PlaneBar</name>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>The grid recorded only three planes. The study sets their centre.</source>
        <translation>Das Gitter hat nur drei Ebenen aufgezeichnet. Die Studie legt ihre Mitte fest.</translation>
    </message>
</context>
<context>
    <name>fw::PlayerBar</name>
    <message>
        <source>Loop</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Pause (Space)</source>
        <translation>Pause (Leertaste)</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>Abspielen (Leertaste)</translation>
    </message>
</context>
<context>
    <name>fw::Plot</name>
    <message>
        <source>Axis Limits…</source>
        <translation>Achsengrenzen…</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Fill the Window</source>
        <translation>Fenster füllen</translation>
    </message>
</context>
<context>
    <name>fw::PlotPane</name>
    <message>
        <source>Response</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>S-parameters</source>
        <translation>S-Parameter</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>VSWR</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Wirkungsgrad</translation>
    </message>
    <message>
        <source>Monostatic RCS</source>
        <translation>Monostatischer RCS</translation>
    </message>
    <message>
        <source>Cross-sections</source>
        <translation>Querschnitte</translation>
    </message>
    <message>
        <source>Smith chart</source>
        <translation>Smith-Diagramm</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Richtdiagramm</translation>
    </message>
    <message>
        <source>Polar</source>
        <translation>Polar</translation>
    </message>
    <message>
        <source>Export Plot…</source>
        <translation>Diagramm exportieren…</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Converging…</source>
        <translation>Konvergiert noch…</translation>
    </message>
    <message>
        <source>%1 at the clicked point</source>
        <translation>%1 am angeklickten Punkt</translation>
    </message>
    <message>
        <source>%1 at the probes</source>
        <translation>%1 an den Sonden</translation>
    </message>
    <message>
        <source>Waveforms</source>
        <translation>Zeitverläufe</translation>
    </message>
    <message>
        <source>Port waves</source>
        <translation>Torwellen</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>Fernfeld</translation>
    </message>
    <message>
        <source>Port voltages</source>
        <translation>Torspannungen</translation>
    </message>
    <message>
        <source>Port currents</source>
        <translation>Torströme</translation>
    </message>
    <message>
        <source>TDR</source>
        <translation>TDR</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>All studies</source>
        <translation>Alle Studien</translation>
    </message>
    <message>
        <source>Axial ratio</source>
        <translation>Achsenverhältnis</translation>
    </message>
    <message>
        <source>Mode chart</source>
        <translation>Modendiagramm</translation>
    </message>
    <message>
        <source>Resonances</source>
        <translation>Resonanzen</translation>
    </message>
    <message>
        <source>Modal significance</source>
        <translation>Modale Signifikanz</translation>
    </message>
    <message>
        <source>Characteristic angle</source>
        <translation>Charakteristischer Winkel</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Eigenwerte</translation>
    </message>
    <message>
        <source>Modal conductance</source>
        <translation>Modaler Leitwert</translation>
    </message>
    <message>
        <source>Circular</source>
        <translation>Zirkular</translation>
    </message>
    <message>
        <source>Field cut</source>
        <translation>Feldschnitt</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Group delay</source>
        <translation>Gruppenlaufzeit</translation>
    </message>
    <message>
        <source>Add a Marker Here</source>
        <translation>Hier einen Marker setzen</translation>
    </message>
    <message>
        <source>Remove All Markers</source>
        <translation>Alle Marker entfernen</translation>
    </message>
    <message>
        <source>The reference plane is moved by %1.</source>
        <translation>Die Bezugsebene ist um %1 verschoben.</translation>
    </message>
    <message>
        <source>Active reflection</source>
        <translation>Aktive Reflexion</translation>
    </message>
    <message>
        <source>Active impedance</source>
        <translation>Aktive Impedanz</translation>
    </message>
    <message>
        <source>Envelope correlation</source>
        <translation>Hüllkurvenkorrelation</translation>
    </message>
</context>
<context>
    <name>fw::ProjectTree</name>
    <message>
        <source>outdated</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>overlay</source>
        <translation>Vergleich</translation>
    </message>
</context>
<context>
    <name>fw::PropertyPane</name>
    <message>
        <source>Lines where three or more faces meet, or two conductors. They are found automatically.</source>
        <translation>Linien, an denen sich drei oder mehr Flächen oder zwei Leiter treffen. Sie werden automatisch gefunden.</translation>
    </message>
    <message>
        <source>The bodies of dielectric that remain once the parts have been cut against each other.</source>
        <translation>Die dielektrischen Körper, die nach dem Verschneiden der Teile übrig bleiben.</translation>
    </message>
    <message>
        <source>Keep results as an overlay to compare them with later runs. Overlays are drawn dashed.</source>
        <translation>Behalten Sie Ergebnisse, um sie mit späteren Läufen zu vergleichen. Vergleichskurven sind gestrichelt.</translation>
    </message>
    <message>
        <source>Right-click in the tree, or use the Add menu, to add one.</source>
        <translation>Zum Hinzufügen klicken Sie mit rechts in den Baum oder verwenden das Menü „Einfügen“.</translation>
    </message>
    <message>
        <source>Where %1 touches %2:</source>
        <translation>Wo %1 %2 berührt:</translation>
    </message>
    <message>
        <source>Joined</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Insulated</source>
        <translation>Isoliert</translation>
    </message>
    <message>
        <source>A port</source>
        <translation>Ein Tor</translation>
    </message>
    <message>
        <source>A load</source>
        <translation>Eine Last</translation>
    </message>
    <message>
        <source>Change Contact</source>
        <translation>Kontakt ändern</translation>
    </message>
    <message>
        <source>Edit the Stack-up…</source>
        <translation>Lagenaufbau bearbeiten…</translation>
    </message>
    <message>
        <source>Turn It into a Stack-up…</source>
        <translation>In Lagenaufbau umwandeln…</translation>
    </message>
</context>
<context>
    <name>fw::PullTool</name>
    <message>
        <source>Click where it ends, or type its height.</source>
        <translation>Klicken Sie auf das Ende oder tippen Sie die Höhe.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Click a flat face, or drag it.</source>
        <translation>Klicken Sie auf eine ebene Fläche oder ziehen Sie sie.</translation>
    </message>
</context>
<context>
    <name>fw::RepeatDialog</name>
    <message>
        <source>Repeat</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>In a row</source>
        <translation>In einer Reihe</translation>
    </message>
    <message>
        <source>In a ring round x</source>
        <translation>Im Ring um x</translation>
    </message>
    <message>
        <source>In a ring round y</source>
        <translation>Im Ring um y</translation>
    </message>
    <message>
        <source>In a ring round z</source>
        <translation>Im Ring um z</translation>
    </message>
    <message>
        <source>Step (%1)</source>
        <translation>Schritt (%1)</translation>
    </message>
    <message>
        <source>Point on the axis (%1)</source>
        <translation>Punkt auf der Achse (%1)</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>Kopien</translation>
    </message>
    <message>
        <source>How many in all</source>
        <translation>Anzahl insgesamt</translation>
    </message>
</context>
<context>
    <name>fw::Report</name>
    <message>
        <source>From above: x to the right, y upwards</source>
        <translation>Von oben: x nach rechts, y nach oben</translation>
    </message>
    <message>
        <source>From the front: z upwards</source>
        <translation>Von vorn: z nach oben</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Stack-up, from the top down</source>
        <translation>Lagenaufbau, von oben nach unten</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Thickness (%1)</source>
        <translation>Dicke (%1)</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Plane with slots</source>
        <translation>Ebene mit Schlitzen</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Darüber</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Darunter</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Size (%1)</source>
        <translation>Größe (%1)</translation>
    </message>
    <message>
        <source>Low corner (%1)</source>
        <translation>Untere Ecke (%1)</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>The project has changed since these results, so its drawing and tables are left out.</source>
        <translation>Das Projekt hat sich seit diesen Ergebnissen geändert, daher fehlen seine Zeichnung und Tabellen.</translation>
    </message>
    <message>
        <source>Drawing, in %1</source>
        <translation>Zeichnung, in %1</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
</context>
<context>
    <name>fw::Scene</name>
    <message>
        <source>Absorbed</source>
        <translation>Absorbiert</translation>
    </message>
</context>
<context>
    <name>fw::SchemaForm</name>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Create %1</source>
        <translation>%1 anlegen</translation>
    </message>
</context>
<context>
    <name>fw::SetOnFaceTool</name>
    <message>
        <source>Click the flat face that it is to stand on.</source>
        <translation>Klicken Sie auf die ebene Fläche, auf der es stehen soll.</translation>
    </message>
</context>
<context>
    <name>fw::SketchTool</name>
    <message>
        <source>Esc ends this.</source>
        <translation>Esc beendet dies.</translation>
    </message>
</context>
<context>
    <name>fw::StackupDrawing</name>
    <message>
        <source>Perfect conductor</source>
        <translation>Idealer Leiter</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Luft</translation>
    </message>
    <message>
        <source>1 slot</source>
        <translation>1 Schlitz</translation>
    </message>
    <message>
        <source>%1 slots</source>
        <translation>%1 Schlitze</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>All below</source>
        <translation>Alles darunter</translation>
    </message>
    <message>
        <source>All above</source>
        <translation>Alles darüber</translation>
    </message>
</context>
<context>
    <name>fw::StackupEditor</name>
    <message>
        <source>Parts and ports move with their layers</source>
        <translation>Teile und Tore wandern mit ihren Schichten</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>Lagenaufbau</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Add a layer on top of the selected one</source>
        <translation>Eine Schicht auf die gewählte legen</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Add Plane</source>
        <translation>Ebene hinzufügen</translation>
    </message>
    <message>
        <source>Add an infinite conductor on top of the selected layer</source>
        <translation>Einen unendlichen Leiter auf die gewählte Schicht legen</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Schlitz</translation>
    </message>
    <message>
        <source>Add Slot</source>
        <translation>Schlitz hinzufügen</translation>
    </message>
    <message>
        <source>Cut a slot into the selected plane</source>
        <translation>Einen Schlitz in die gewählte Ebene schneiden</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Turn It into a Stack-up</source>
        <translation>In Lagenaufbau umwandeln</translation>
    </message>
    <message>
        <source>Add Layer</source>
        <translation>Schicht hinzufügen</translation>
    </message>
    <message>
        <source>The background is no stack-up yet. As one, it keeps what it has, and takes more layers and planes.</source>
        <translation>Die Umgebung ist noch kein Lagenaufbau. Als solcher behält sie, was sie hat, und nimmt weitere Schichten und Ebenen auf.</translation>
    </message>
    <message>
        <source>A cavity, or real ground with radials or for the pattern only, cannot become a stack-up. Choose another background first.</source>
        <translation>Ein Hohlraum oder realer Boden mit Radials oder nur für das Diagramm kann kein Lagenaufbau werden. Wählen Sie zuerst eine andere Umgebung.</translation>
    </message>
    <message>
        <source>The thickness is an expression, which this would replace.</source>
        <translation>Die Dicke ist ein Ausdruck, der hiermit ersetzt würde.</translation>
    </message>
    <message>
        <source>Layer %1 of %2</source>
        <translation>Schicht %1 von %2</translation>
    </message>
    <message>
        <source>Plane %1 of %2</source>
        <translation>Ebene %1 von %2</translation>
    </message>
    <message>
        <source>These values hold for all that is made of it.</source>
        <translation>Diese Werte gelten für alles aus diesem Material.</translation>
    </message>
    <message>
        <source>Sheets that can be bought (mm)</source>
        <translation>Lieferbare Dicken (mm)</translation>
    </message>
    <message>
        <source>Choose a Sheet</source>
        <translation>Dicke wählen</translation>
    </message>
</context>
<context>
    <name>fw::StartPage</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>an untitled project</source>
        <translation>einem unbenannten Projekt</translation>
    </message>
    <message>
        <source>Fieldwright stopped with unsaved changes to %1 (%2).</source>
        <translation>Fieldwright wurde mit ungespeicherten Änderungen an %1 beendet (%2).</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Search the examples</source>
        <translation>Beispiele durchsuchen</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Zurück zu %1</translation>
    </message>
</context>
<context>
    <name>fw::StatusBar</name>
    <message>
        <source>About %1 left</source>
        <translation>Noch etwa %1</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>Wartend: %1</translation>
    </message>
    <message>
        <source>Meshing…</source>
        <translation>Vernetzen…</translation>
    </message>
    <message>
        <source>Press Run to solve.</source>
        <translation>Zum Lösen auf „Rechnen“ klicken.</translation>
    </message>
</context>
<context>
    <name>fw::SummaryPane</name>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>Unbekannte</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Gelöst</translation>
    </message>
    <message>
        <source>%1 of %2 in %3 s</source>
        <translation>%1 von %2 in %3 s</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>The project has changed since these results.</source>
        <translation>Das Projekt hat sich seit diesen Ergebnissen geändert.</translation>
    </message>
    <message>
        <source>%1 degrees in %2 s</source>
        <translation>%1 Grade in %2 s</translation>
    </message>
    <message>
        <source>Scale s</source>
        <translation>Skala s</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Moden</translation>
    </message>
    <message>
        <source>%1 modes in %2 s</source>
        <translation>%1 Moden in %2 s</translation>
    </message>
    <message>
        <source>%1 points in %2 s</source>
        <translation>%1 Punkte in %2 s</translation>
    </message>
    <message>
        <source>Matrices filled</source>
        <translation>Gefüllte Matrizen</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Compressed matrix</source>
        <translation>Komprimierte Matrix</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Halved by symmetry from</source>
        <translation>Durch Symmetrie halbiert von</translation>
    </message>
</context>
<context>
    <name>fw::TuningPane</name>
    <message>
        <source>Sweep</source>
        <translation>Variieren</translation>
    </message>
    <message>
        <source>Solve for several values, and overlay the curves</source>
        <translation>Für mehrere Werte lösen und die Kurven überlagern</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Edit the goals, the ranges and the search</source>
        <translation>Ziele, Bereiche und Suche bearbeiten</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Move the ticked variables towards the goals</source>
        <translation>Die angekreuzten Variablen zu den Zielen hin verändern</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Stop, and take the best design so far</source>
        <translation>Anhalten und den bisher besten Entwurf übernehmen</translation>
    </message>
    <message>
        <source>Resume the search</source>
        <translation>Die Suche fortsetzen</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 von %2 bis %3</translation>
    </message>
    <message>
        <source>All Combinations of the Ticked</source>
        <translation>Alle Kombinationen der angekreuzten</translation>
    </message>
    <message>
        <source>Tolerances, and fits to a measurement</source>
        <translation>Toleranzen, und Angleichen an eine Messung</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Angleichen</translation>
    </message>
</context>
<context>
    <name>fw::USlotWizard</name>
    <message>
        <source>Design a U-Slot Patch</source>
        <translation>U-Schlitz-Patch entwerfen</translation>
    </message>
    <message>
        <source>Method I</source>
        <translation>Methode I</translation>
    </message>
    <message>
        <source>Fixed ratios, and a width from our own fit</source>
        <translation>Feste Verhältnisse, Breite aus eigener Anpassung</translation>
    </message>
    <message>
        <source>Method II</source>
        <translation>Methode II</translation>
    </message>
    <message>
        <source>Three resonances across the band</source>
        <translation>Drei Resonanzen über das Band</translation>
    </message>
    <message>
        <source>Method III</source>
        <translation>Methode III</translation>
    </message>
    <message>
        <source>Fixed ratios, and a plain patch&apos;s width</source>
        <translation>Feste Verhältnisse, Breite eines einfachen Patches</translation>
    </message>
    <message>
        <source>Frequency (GHz)</source>
        <translation>Frequenz (GHz)</translation>
    </message>
    <message>
        <source>Bandwidth (%)</source>
        <translation>Bandbreite (%)</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>Substrat</translation>
    </message>
    <message>
        <source>Thickness (mm)</source>
        <translation>Dicke (mm)</translation>
    </message>
    <message>
        <source>Probe radius (mm)</source>
        <translation>Stiftradius (mm)</translation>
    </message>
    <message>
        <source>Infinite</source>
        <translation>Unendlich</translation>
    </message>
    <message>
        <source>Finite</source>
        <translation>Endlich</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Platine</translation>
    </message>
    <message>
        <source>Margin (mm)</source>
        <translation>Rand (mm)</translation>
    </message>
    <message>
        <source>Grey values are suggestions. The loops are those of an infinite board.</source>
        <translation>Graue Werte sind Vorschläge. Die Schleifen gelten für eine unendliche Platine.</translation>
    </message>
    <message>
        <source>Check on a Finite Board</source>
        <translation>Auf endlicher Platine prüfen</translation>
    </message>
    <message>
        <source>A real board ends, and its edges radiate and reflect the surface waves.</source>
        <translation>Die Ränder einer echten Platine strahlen und reflektieren die Oberflächenwellen.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>finite</source>
        <translation>endlich</translation>
    </message>
    <message>
        <source>Surface waves take %1 % of the power</source>
        <translation>Oberflächenwellen: %1 % der Leistung</translation>
    </message>
    <message>
        <source>%1 with a margin of %2, dashed: %3</source>
        <translation>%1 mit %2 Rand, gestrichelt: %3</translation>
    </message>
    <message>
        <source>It lies on</source>
        <translation>Es liegt auf</translation>
    </message>
    <message>
        <source>The ground</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Luft</translation>
    </message>
    <message>
        <source>Foam</source>
        <translation>Schaumstoff</translation>
    </message>
    <message>
        <source>Spacer (mm)</source>
        <translation>Abstand (mm)</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Patches</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Einer</translation>
    </message>
    <message>
        <source>Two, stacked</source>
        <translation>Zwei, gestapelt</translation>
    </message>
    <message>
        <source>Gap between (mm)</source>
        <translation>Zwischenraum (mm)</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Cover (mm)</source>
        <translation>Abdeckung (mm)</translation>
    </message>
</context>
<context>
    <name>fw::VariableSliders</name>
    <message>
        <source>The optimiser may move it</source>
        <translation>Der Optimierer darf sie ändern</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Each variable that is a plain number gets a slider here. Add one from the Variables menu, and use its name in a dimension.</source>
        <translation>Jede Variable, die eine reine Zahl ist, erhält hier einen Regler. Fügen Sie eine über das Menü Variablen hinzu, und verwenden Sie ihren Namen in einem Maß.</translation>
    </message>
</context>
<context>
    <name>fw::ViewPane</name>
    <message>
        <source>Geometry</source>
        <translation>Geometrie</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>Ströme</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Richtdiagramm</translation>
    </message>
    <message>
        <source>Electric or magnetic</source>
        <translation>Elektrisch oder magnetisch</translation>
    </message>
    <message>
        <source>Look From</source>
        <translation>Blickrichtung</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Schräg</translation>
    </message>
    <message>
        <source>Top (+z)</source>
        <translation>Oben (+z)</translation>
    </message>
    <message>
        <source>Front (−y)</source>
        <translation>Vorn (−y)</translation>
    </message>
    <message>
        <source>Right (+x)</source>
        <translation>Rechts (+x)</translation>
    </message>
    <message>
        <source>Bottom (−z)</source>
        <translation>Unten (−z)</translation>
    </message>
    <message>
        <source>Back (+y)</source>
        <translation>Hinten (+y)</translation>
    </message>
    <message>
        <source>Left (−x)</source>
        <translation>Links (−x)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>See Through</source>
        <translation>Durchsichtig</translation>
    </message>
    <message>
        <source>Clip Plane</source>
        <translation>Schnittebene</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>Dezibel</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeile</translation>
    </message>
    <message>
        <source>Animate over Phase</source>
        <translation>Über die Phase animieren</translation>
    </message>
    <message>
        <source>These results are outdated. Press Run to solve again.</source>
        <translation>Diese Ergebnisse sind veraltet. Klicken Sie auf „Rechnen“, um neu zu lösen.</translation>
    </message>
    <message>
        <source>Computing the field on the plane… %1 %</source>
        <translation>Das Feld in der Ebene wird berechnet… %1 %</translation>
    </message>
    <message>
        <source>Plotted</source>
        <translation>Im Diagramm</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Wärme</translation>
    </message>
    <message>
        <source>%1, 1 W offered</source>
        <translation>%1, 1 W angeboten</translation>
    </message>
    <message>
        <source>Pull the Layers Apart</source>
        <translation>Schichten auseinanderziehen</translation>
    </message>
</context>
<context>
    <name>fw::ViewTools</name>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Click two points. Corners and edges attract the mouse.</source>
        <translation>Klicken Sie auf zwei Punkte. Ecken und Kanten ziehen die Maus an.</translation>
    </message>
    <message>
        <source>Coaxial Port at a Pin or Face</source>
        <translation>Koaxialtor an Stift oder Fläche</translation>
    </message>
    <message>
        <source>Lumped Port Across a Strip</source>
        <translation>Konzentriertes Tor quer über einen Streifen</translation>
    </message>
    <message>
        <source>Lumped Port from an Edge</source>
        <translation>Konzentriertes Tor an einer Kante</translation>
    </message>
    <message>
        <source>Lumped Port Between Two Points</source>
        <translation>Konzentriertes Tor zwischen zwei Punkten</translation>
    </message>
    <message>
        <source>Click the negative end, then the positive end.</source>
        <translation>Klicken Sie auf das negative, dann auf das positive Ende.</translation>
    </message>
    <message>
        <source>Esc ends this.</source>
        <translation>Esc beendet dies.</translation>
    </message>
    <message>
        <source>Add Port</source>
        <translation>Tor hinzufügen</translation>
    </message>
    <message>
        <source>Assign Material</source>
        <translation>Material zuweisen</translation>
    </message>
    <message>
        <source>Material of the Part</source>
        <translation>Material des Teils</translation>
    </message>
    <message>
        <source>Material of This Solid</source>
        <translation>Material dieses Körpers</translation>
    </message>
    <message>
        <source>Cover This Face with Metal</source>
        <translation>Diese Fläche metallisieren</translation>
    </message>
    <message>
        <source>Port on a Wire</source>
        <translation>Tor auf einem Draht</translation>
    </message>
    <message>
        <source>Draw a Rectangle</source>
        <translation>Rechteck zeichnen</translation>
    </message>
    <message>
        <source>Draw a Circle</source>
        <translation>Kreis zeichnen</translation>
    </message>
    <message>
        <source>Draw a Polygon</source>
        <translation>Polygon zeichnen</translation>
    </message>
    <message>
        <source>Draw a Strip</source>
        <translation>Streifen zeichnen</translation>
    </message>
    <message>
        <source>Cut a Slot</source>
        <translation>Schlitz schneiden</translation>
    </message>
    <message>
        <source>Draw a Box</source>
        <translation>Quader zeichnen</translation>
    </message>
    <message>
        <source>Draw a Cylinder</source>
        <translation>Zylinder zeichnen</translation>
    </message>
    <message>
        <source>Draw a Wire</source>
        <translation>Draht zeichnen</translation>
    </message>
    <message>
        <source>Pull a Face to a Solid</source>
        <translation>Fläche zum Körper ziehen</translation>
    </message>
    <message>
        <source>Wrap a Strip on a Cylinder</source>
        <translation>Streifen um einen Zylinder legen</translation>
    </message>
    <message>
        <source>Set on a Face</source>
        <translation>Auf eine Fläche</translation>
    </message>
    <message>
        <source>Click a patch to feed it with a probe, or a pin, a flat conductor or the ground plane.</source>
        <translation>Klicken Sie auf einen Patch, um ihn mit einem Stift zu speisen, oder auf einen Stift, einen ebenen Leiter oder die Massefläche.</translation>
    </message>
    <message>
        <source>Cover the Face Behind with Metal</source>
        <translation>Die Fläche dahinter metallisieren</translation>
    </message>
</context>
<context>
    <name>fw::WaveformCharts</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>Einfallend</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>Reflektiert</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
</context>
<context>
    <name>fw::WindowFiller</name>
    <message>
        <source>Back (Esc)</source>
        <translation>Zurück (Esc)</translation>
    </message>
</context>
<context>
    <name>fw::Worker</name>
    <message>
        <source>Out of memory. Close other programs, or coarsen the mesh.</source>
        <translation>Der Speicher ist voll. Schließen Sie andere Programme oder vergröbern Sie das Netz.</translation>
    </message>
</context>
<context>
    <name>fw::WrapTool</name>
    <message>
        <source>Click the opposite corner, or type the sides with Tab between them.</source>
        <translation>Klicken Sie auf die Gegenecke oder tippen Sie die Seiten, mit Tab dazwischen.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Click a corner of the strip, on the side of a cylinder.</source>
        <translation>Klicken Sie auf eine Ecke des Streifens, auf dem Mantel eines Zylinders.</translation>
    </message>
</context>
</TS>
