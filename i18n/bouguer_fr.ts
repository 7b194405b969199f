<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
 <!-- Model-translated from the English; corrections by native speakers are welcome. -->
 <context>
  <name>Bouguer</name>
  <message>
   <source>Bouguer anomaly at another density</source>
   <translation>Anomalie de Bouguer à une autre densité</translation>
  </message>
  <message>
   <source>Computes complete_ba again from the terms that the terrain correction stored, at once and with no DEM.</source>
   <translation>Recalcule complete_ba à partir des termes enregistrés par la correction de terrain, aussitôt et sans MNT.</translation>
  </message>
  <message>
   <source>With zones, each station takes its own zone's density, as in Gunawan et al. (2008). That cuts a step into the map at each border; give the zones to the terrain correction to avoid it.</source>
   <translation>Avec des zones, chaque station prend la densité de sa zone, comme chez Gunawan et al. (2008). Cela crée une marche dans la carte à chaque limite ; pour l'éviter, donnez les zones à la correction de terrain.</translation>
  </message>
  <message>
   <source>Stations with anomaly</source>
   <translation>Stations avec anomalie</translation>
  </message>
  <message>
   <source>The stations with complete_ba, and their density in rho_used.</source>
   <translation>Les stations avec complete_ba, et leur densité dans rho_used.</translation>
  </message>
  <message>
   <source>1. Start here</source>
   <translation>1. Pour commencer</translation>
  </message>
  <message>
   <source>2. Stations</source>
   <translation>2. Stations</translation>
  </message>
  <message>
   <source>3. Reduction</source>
   <translation>3. Réduction</translation>
  </message>
  <message>
   <source>4. Density</source>
   <translation>4. Densité</translation>
  </message>
  <message>
   <source>5. Grids and maps</source>
   <translation>5. Grilles et cartes</translation>
  </message>
  <message>
   <source>gravity,Bouguer,anomaly,geophysics</source>
   <translation>gravimétrie,pesanteur,Bouguer,anomalie,géophysique</translation>
  </message>
  <message>
   <source>Cancelled; no file was written or replaced.</source>
   <translation>Annulé ; aucun fichier n'a été écrit ni remplacé.</translation>
  </message>
  <message>
   <source>The Python package {package} is missing from QGIS; install it (python3-{package} in OSGeo4W or Debian, or with pip for QGIS's Python) and restart QGIS.</source>
   <translation>Le paquet Python {package} manque à QGIS ; installez-le (python3-{package} dans OSGeo4W ou Debian, ou avec pip pour le Python de QGIS) et redémarrez QGIS.</translation>
  </message>
  <message>
   <source>There is not enough memory; close other programs, or use larger cells or fewer stations.</source>
   <translation>La mémoire est insuffisante ; fermez d'autres programmes, ou prenez des mailles plus grandes ou moins de stations.</translation>
  </message>
  <message>
   <source>Check stations</source>
   <translation>Contrôler les stations</translation>
  </message>
  <message>
   <source>Flags repeated names and positions, heights that disagree with the DEM, and gravity that disagrees with its prediction from the other stations. It removes nothing.</source>
   <translation>Signale les noms et positions répétés, les altitudes en désaccord avec le MNT, et la pesanteur qui s'écarte de sa prédiction par les autres stations. Rien n'est supprimé.</translation>
  </message>
  <message>
   <source>An outlier is often a wrong height or position, but may be real, very local geology: look before you delete.</source>
   <translation>Une valeur aberrante vient souvent d'une altitude ou d'une position fausse, mais peut traduire une géologie très locale : regardez avant de supprimer.</translation>
  </message>
  <message>
   <source>Station name field</source>
   <translation>Champ du nom de station</translation>
  </message>
  <message>
   <source>Empty: the field station, or the first text field.</source>
   <translation>Vide : le champ station, ou le premier champ texte.</translation>
  </message>
  <message>
   <source>Height tolerance (m)</source>
   <translation>Tolérance d'altitude (m)</translation>
  </message>
  <message>
   <source>How far a station may be off the DEM. Empty: 50 m, or more on a coarse DEM.</source>
   <translation>Écart permis entre une station et le MNT. Vide : 50 m, ou plus sur un MNT grossier.</translation>
  </message>
  <message>
   <source>Outlier threshold (σ)</source>
   <translation>Seuil des valeurs aberrantes (σ)</translation>
  </message>
  <message>
   <source>Lower values flag more stations.</source>
   <translation>Une valeur plus basse signale plus de stations.</translation>
  </message>
  <message>
   <source>Checked stations</source>
   <translation>Stations contrôlées</translation>
  </message>
  <message>
   <source>The stations with qc_flag, which is NULL for sound ones, and qc_misfit in mGal.</source>
   <translation>Les stations avec qc_flag, NULL pour les stations saines, et qc_misfit en mGal.</translation>
  </message>
  <message>
   <source>Station error (mGal)</source>
   <translation>Erreur des stations (mGal)</translation>
  </message>
  <message>
   <source>For the method with a plane, where there is no error field.</source>
   <translation>Pour la méthode avec un plan, en l'absence de champ d'erreur.</translation>
  </message>
  <message>
   <source>Prior density field</source>
   <translation>Champ de densité a priori</translation>
  </message>
  <message>
   <source>For the method with a plane: what you expect of each zone.</source>
   <translation>Pour la méthode avec un plan : ce que vous attendez de chaque zone.</translation>
  </message>
  <message>
   <source>Prior σ field</source>
   <translation>Champ du σ a priori</translation>
  </message>
  <message>
   <source>The prior's standard deviation. Empty: 0.05 g/cm³.</source>
   <translation>L'écart type a priori. Vide : 0,05 g/cm³.</translation>
  </message>
  <message>
   <source>Rock samples</source>
   <translation>Échantillons de roche</translation>
  </message>
  <message>
   <source>Their mean and scatter are the prior of a zone that has none in its fields.</source>
   <translation>Leur moyenne et leur dispersion servent d'a priori à une zone qui n'en a pas dans ses champs.</translation>
  </message>
  <message>
   <source>Sample density field</source>
   <translation>Champ de densité des échantillons</translation>
  </message>
  <message>
   <source>In g/cm³ or kg/m³.</source>
   <translation>En g/cm³ ou kg/m³.</translation>
  </message>
  <message>
   <source>Density for each zone</source>
   <translation>Densité de chaque zone</translation>
  </message>
  <message>
   <source>Estimates the density of the relief from terrain-corrected stations, by six methods side by side, with a 95% interval that allows for correlated geology.</source>
   <translation>Estime la densité du relief à partir de stations corrigées du terrain, par six méthodes côte à côte, avec un intervalle à 95 % qui tient compte d'une géologie corrélée.</translation>
  </message>
  <message>
   <source>Stations in no zone get a row of their own. A zone needs eight stations and some relief; otherwise its density is NULL, and its warning says why.</source>
   <translation>Les stations hors zone ont leur propre ligne. Une zone demande huit stations et du relief ; sinon sa densité est NULL et son avertissement dit pourquoi.</translation>
  </message>
  <message>
   <source>With zones and DEMs, the joint method allows for each zone's pull on its neighbours' stations. Give it the terrain settings that the stations were corrected with.</source>
   <translation>Avec des zones et des MNT, la méthode conjointe tient compte de l'attraction de chaque zone sur les stations voisines. Donnez-lui les réglages qui ont servi à la correction de terrain.</translation>
  </message>
  <message>
   <source>Fractal distance classes</source>
   <translation>Classes de distance fractales</translation>
  </message>
  <message>
   <source>They reach to the diameter of the largest circle in the zone.</source>
   <translation>Elles vont jusqu'au diamètre du plus grand cercle inscrit dans la zone.</translation>
  </message>
  <message>
   <source>Fewest pairs in a class</source>
   <translation>Minimum de paires par classe</translation>
  </message>
  <message>
   <source>Classes with fewer are left out.</source>
   <translation>Les classes qui en ont moins sont écartées.</translation>
  </message>
  <message>
   <source>Start of the fractal range (m)</source>
   <translation>Début de la plage fractale (m)</translation>
  </message>
  <message>
   <source>Empty: the first class.</source>
   <translation>Vide : la première classe.</translation>
  </message>
  <message>
   <source>End of the fractal range (m)</source>
   <translation>Fin de la plage fractale (m)</translation>
  </message>
  <message>
   <source>Empty: where the free-air variogram stops being straight.</source>
   <translation>Vide : là où le variogramme à l'air libre cesse d'être droit.</translation>
  </message>
  <message>
   <source>Crust thickness (m)</source>
   <translation>Épaisseur de la croûte (m)</translation>
  </message>
  <message>
   <source>For the report's isostatic bias.</source>
   <translation>Pour le biais isostatique du rapport.</translation>
  </message>
  <message>
   <source>Crust density (g/cm³ or kg/m³)</source>
   <translation>Densité de la croûte (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>Density of the whole survey (g/cm³)</source>
   <translation>Densité de tout le levé (g/cm³)</translation>
  </message>
  <message>
   <source>Density outside the zones (g/cm³)</source>
   <translation>Densité hors des zones (g/cm³)</translation>
  </message>
  <message>
   <source>The survey gives no density; a later step that is fed it will take its own default.</source>
   <translation>Le levé ne donne pas de densité ; une étape suivante qui l'attend prendra sa valeur par défaut.</translation>
  </message>
  <message>
   <source>Bias of density estimates</source>
   <translation>Biais des estimations de densité</translation>
  </message>
  <message>
   <source>Computes the gravity of sinusoidal relief over a buried source, as in Gunawan et al. (2008), and shows how far each method errs: on a flat level above the summits, and on the ground.</source>
   <translation>Calcule la pesanteur d'un relief sinusoïdal sur une source enfouie, comme chez Gunawan et al. (2008), et montre l'erreur de chaque méthode : sur un niveau plat au-dessus des sommets, et au sol.</translation>
  </message>
  <message>
   <source>Enter the sizes of your own area to see what a basin, an intrusion or isostasy could do to its density. Empty sizes take the scenario's own, which the report lists.</source>
   <translation>Entrez les dimensions de votre région pour voir l'effet d'un bassin, d'une intrusion ou de l'isostasie sur sa densité. Les dimensions vides prennent celles du scénario, listées dans le rapport.</translation>
  </message>
  <message>
   <source>Density wave in the crust</source>
   <translation>Onde de densité dans la croûte</translation>
  </message>
  <message>
   <source>Regional field</source>
   <translation>Champ régional</translation>
  </message>
  <message>
   <source>Local isostasy</source>
   <translation>Isostasie locale</translation>
  </message>
  <message>
   <source>Line mass under a valley</source>
   <translation>Masse linéaire sous une vallée</translation>
  </message>
  <message>
   <source>Ribbon under a summit</source>
   <translation>Ruban sous un sommet</translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation>Scénario</translation>
  </message>
  <message>
   <source>What lies under the relief.</source>
   <translation>Ce qui se trouve sous le relief.</translation>
  </message>
  <message>
   <source>Amplitude of the relief (m)</source>
   <translation>Amplitude du relief (m)</translation>
  </message>
  <message>
   <source>Half the height from valley to summit.</source>
   <translation>La moitié du dénivelé entre vallée et sommet.</translation>
  </message>
  <message>
   <source>Half-wavelength of the relief (m)</source>
   <translation>Demi-longueur d'onde du relief (m)</translation>
  </message>
  <message>
   <source>The distance from valley to summit.</source>
   <translation>La distance de la vallée au sommet.</translation>
  </message>
  <message>
   <source>Anomaly of the source (mGal)</source>
   <translation>Anomalie de la source (mGal)</translation>
  </message>
  <message>
   <source>Its peak on the flat level. Isostasy sets its own.</source>
   <translation>Son pic sur le niveau plat. L'isostasie fixe le sien.</translation>
  </message>
  <message>
   <source>Depth of the source (m)</source>
   <translation>Profondeur de la source (m)</translation>
  </message>
  <message>
   <source>Of the line mass, the ribbon or the Moho, below sea level.</source>
   <translation>De la masse linéaire, du ruban ou du Moho, sous le niveau de la mer.</translation>
  </message>
  <message>
   <source>Wavelength of the source (m)</source>
   <translation>Longueur d'onde de la source (m)</translation>
  </message>
  <message>
   <source>Of the density wave or the regional field.</source>
   <translation>De l'onde de densité ou du champ régional.</translation>
  </message>
  <message>
   <source>Width of the ribbon (m)</source>
   <translation>Largeur du ruban (m)</translation>
  </message>
  <message>
   <source>Empty: the relief's half-wavelength.</source>
   <translation>Vide : la demi-longueur d'onde du relief.</translation>
  </message>
  <message>
   <source>Mean height of the relief (m)</source>
   <translation>Altitude moyenne du relief (m)</translation>
  </message>
  <message>
   <source>Above sea level.</source>
   <translation>Au-dessus du niveau de la mer.</translation>
  </message>
  <message>
   <source>Height of the flat level (m)</source>
   <translation>Altitude du niveau plat (m)</translation>
  </message>
  <message>
   <source>Empty: that of the summits.</source>
   <translation>Vide : celle des sommets.</translation>
  </message>
  <message>
   <source>Profile length (m)</source>
   <translation>Longueur du profil (m)</translation>
  </message>
  <message>
   <source>Empty: two wavelengths of the relief.</source>
   <translation>Vide : deux longueurs d'onde du relief.</translation>
  </message>
  <message>
   <source>Mantle density (g/cm³ or kg/m³)</source>
   <translation>Densité du manteau (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>For local isostasy.</source>
   <translation>Pour l'isostasie locale.</translation>
  </message>
  <message>
   <source>Relief as a plain slab</source>
   <translation>Relief en simple plateau</translation>
  </message>
  <message>
   <source>Takes the relief's pull as 2πG times height, not from its true shape.</source>
   <translation>Prend pour l'attraction du relief 2πG fois l'altitude, et non sa vraie forme.</translation>
  </message>
  <message>
   <source>Bias table</source>
   <translation>Table des biais</translation>
  </message>
  <message>
   <source>Each method's estimate and error, on each level.</source>
   <translation>L'estimation et l'erreur de chaque méthode, à chaque niveau.</translation>
  </message>
  <message>
   <source>Nettleton's profiles</source>
   <translation>Profils de Nettleton</translation>
  </message>
  <message>
   <source>Draws the Bouguer anomaly along a line for a range of densities, and marks the one that is uncorrelated with the relief. Lay the line across a hill or a valley, not along a steady slope.</source>
   <translation>Trace l'anomalie de Bouguer le long d'une ligne pour une gamme de densités, et marque celle qui n'est pas corrélée au relief. Placez la ligne en travers d'une colline ou d'une vallée, non sur une pente régulière.</translation>
  </message>
  <message>
   <source>Profile lines</source>
   <translation>Lignes de profil</translation>
  </message>
  <message>
   <source>Each line gives one profile.</source>
   <translation>Chaque ligne donne un profil.</translation>
  </message>
  <message>
   <source>Corridor width (m)</source>
   <translation>Largeur du couloir (m)</translation>
  </message>
  <message>
   <source>Stations within half of this from the line are used.</source>
   <translation>Les stations à moins de la moitié de cette largeur de la ligne sont utilisées.</translation>
  </message>
  <message>
   <source>Lowest density (g/cm³ or kg/m³)</source>
   <translation>Densité la plus basse (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>The first curve.</source>
   <translation>La première courbe.</translation>
  </message>
  <message>
   <source>Highest density (g/cm³ or kg/m³)</source>
   <translation>Densité la plus haute (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>The last curve.</source>
   <translation>La dernière courbe.</translation>
  </message>
  <message>
   <source>Density step (g/cm³ or kg/m³)</source>
   <translation>Pas de densité (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>Between the curves.</source>
   <translation>Entre les courbes.</translation>
  </message>
  <message>
   <source>Profile table</source>
   <translation>Table du profil</translation>
  </message>
  <message>
   <source>A row for each station and density; best is 1 at the best density.</source>
   <translation>Une ligne par station et par densité ; best vaut 1 à la meilleure densité.</translation>
  </message>
  <message>
   <source>Best density: {density:.2f} g/cm³</source>
   <translation>Meilleure densité : {density:.2f} g/cm³</translation>
  </message>
  <message>
   <source>Example island</source>
   <translation>Île d'exemple</translation>
  </message>
  <message>
   <source>Makes a synthetic survey to try the tools on: a volcanic edifice of 2.21 g/cm³ on an island of 2.71, over buried bodies and a regional gradient.</source>
   <translation>Crée un levé synthétique pour essayer les outils : un édifice volcanique de 2,21 g/cm³ sur une île de 2,71, avec des corps enfouis et un gradient régional.</translation>
  </message>
  <message>
   <source>Then run “Whole survey” with these stations, both DEMs and the zones. The field true_ba holds the anomaly that it should find.</source>
   <translation>Lancez ensuite « Levé complet » avec ces stations, les deux MNT et les zones. Le champ true_ba contient l'anomalie à retrouver.</translation>
  </message>
  <message>
   <source>Seed</source>
   <translation>Graine</translation>
  </message>
  <message>
   <source>Each number gives other ridges and stations.</source>
   <translation>Chaque nombre donne d'autres crêtes et d'autres stations.</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Dossier</translation>
  </message>
  <message>
   <source>It gets five files whose names begin with island_.</source>
   <translation>Il reçoit cinq fichiers dont le nom commence par island_.</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>Stations</translation>
  </message>
  <message>
   <source>Density zones</source>
   <translation>Zones de densité</translation>
  </message>
  <message>
   <source>Island DEM</source>
   <translation>MNT de l'île</translation>
  </message>
  <message>
   <source>Regional DEM</source>
   <translation>MNT régional</translation>
  </message>
  <message>
   <source>DEMs</source>
   <translation>MNT</translation>
  </message>
  <message>
   <source>Grid stations</source>
   <translation>Interpoler les stations</translation>
  </message>
  <message>
   <source>Interpolates a field of the stations onto a GeoTIFF. Kriging needs no tuning; minimum curvature gives the surface that other gravity programs do.</source>
   <translation>Interpole un champ des stations vers un GeoTIFF. Le krigeage ne demande aucun réglage ; la courbure minimale donne la surface des autres logiciels de gravimétrie.</translation>
  </message>
  <message>
   <source>Stations without a value are left out, and those at one place are averaged. The log gives the error of predicting each station from the others.</source>
   <translation>Les stations sans valeur sont écartées, et celles d'un même lieu moyennées. Le journal donne l'erreur de prédiction de chaque station par les autres.</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Emprise</translation>
  </message>
  <message>
   <source>Field to grid</source>
   <translation>Champ à interpoler</translation>
  </message>
  <message>
   <source>Usually an anomaly in mGal.</source>
   <translation>En général une anomalie en mGal.</translation>
  </message>
  <message>
   <source>Empty: that of the stations. Numbers without a CRS are in the grid's.</source>
   <translation>Vide : celle des stations. Des nombres sans SCR sont dans celui de la grille.</translation>
  </message>
  <message>
   <source>Mask</source>
   <translation>Masque</translation>
  </message>
  <message>
   <source>Cells outside these polygons stay blank.</source>
   <translation>Les mailles hors de ces polygones restent vides.</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Unité</translation>
  </message>
  <message>
   <source>For the legend. Empty: mGal, or metres for a height.</source>
   <translation>Pour la légende. Vide : mGal, ou mètres pour une altitude.</translation>
  </message>
  <message>
   <source>Grid</source>
   <translation>Grille</translation>
  </message>
  <message>
   <source>A GeoTIFF that records its unit and settings.</source>
   <translation>Un GeoTIFF qui garde son unité et ses réglages.</translation>
  </message>
  <message>
   <source>Grid error (1σ)</source>
   <translation>Erreur de la grille (1σ)</translation>
  </message>
  <message>
   <source>How far a new station would differ from the grid.</source>
   <translation>L'écart attendu entre une nouvelle station et la grille.</translation>
  </message>
  <message>
   <source>Import stations</source>
   <translation>Importer des stations</translation>
  </message>
  <message>
   <source>Reads a table of gravity stations as it was saved: CSV, aligned text, Geosoft XYZ, xlsx or ods, with titles, decimal commas, degrees and minutes, feet or dummy values.</source>
   <translation>Lit une table de stations gravimétriques telle qu'enregistrée : CSV, texte aligné, Geosoft XYZ, xlsx ou ods, avec titres, virgules décimales, degrés et minutes, pieds ou valeurs fictives.</translation>
  </message>
  <message>
   <source>It recognises columns by their usual names in English, French, Spanish, German and Indonesian, or by their values. The log lists each guess with the advanced parameter that overrides it.</source>
   <translation>Les colonnes sont reconnues à leurs noms usuels en anglais, français, espagnol, allemand et indonésien, ou à leurs valeurs. Le journal liste chaque déduction avec le paramètre avancé qui la remplace.</translation>
  </message>
  <message>
   <source>Its header, or its number from 1. Empty: recognise it.</source>
   <translation>Son en-tête, ou son numéro à partir de 1. Vide : la reconnaître.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automatique</translation>
  </message>
  <message>
   <source>CRS of the coordinates</source>
   <translation>SCR des coordonnées</translation>
  </message>
  <message>
   <source>Table of stations</source>
   <translation>Table des stations</translation>
  </message>
  <message>
   <source>One row a station, with its position, height and observed gravity.</source>
   <translation>Une ligne par station, avec sa position, son altitude et sa pesanteur observée.</translation>
  </message>
  <message>
   <source>EPSG:4326 for GPS longitudes and latitudes.</source>
   <translation>EPSG:4326 pour des longitudes et latitudes GPS.</translation>
  </message>
  <message>
   <source>Station name column</source>
   <translation>Colonne du nom de station</translation>
  </message>
  <message>
   <source>Longitude or easting column</source>
   <translation>Colonne de longitude ou d'abscisse</translation>
  </message>
  <message>
   <source>Latitude or northing column</source>
   <translation>Colonne de latitude ou d'ordonnée</translation>
  </message>
  <message>
   <source>Height column</source>
   <translation>Colonne d'altitude</translation>
  </message>
  <message>
   <source>Gravity column</source>
   <translation>Colonne de pesanteur</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>Feuille</translation>
  </message>
  <message>
   <source>Its name, or its number from 1. Empty: the one that holds stations.</source>
   <translation>Son nom, ou son numéro à partir de 1. Vide : celle qui contient les stations.</translation>
  </message>
  <message>
   <source>Height unit</source>
   <translation>Unité d'altitude</translation>
  </message>
  <message>
   <source>Automatic: from the header, else metres.</source>
   <translation>Automatique : d'après l'en-tête, sinon mètres.</translation>
  </message>
  <message>
   <source>Gravity unit</source>
   <translation>Unité de pesanteur</translation>
  </message>
  <message>
   <source>Automatic: from the header, or from the size of the values.</source>
   <translation>Automatique : d'après l'en-tête, ou l'ordre de grandeur des valeurs.</translation>
  </message>
  <message>
   <source>Decimal mark</source>
   <translation>Séparateur décimal</translation>
  </message>
  <message>
   <source>Settles numbers such as 1,234.</source>
   <translation>Tranche les nombres tels que 1,234.</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Point</translation>
  </message>
  <message>
   <source>Comma</source>
   <translation>Virgule</translation>
  </message>
  <message>
   <source>Delimiter</source>
   <translation>Délimiteur</translation>
  </message>
  <message>
   <source>One character, or the word tab or space. Empty: recognise it.</source>
   <translation>Un caractère, ou le mot tab ou space. Vide : le reconnaître.</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Encodage</translation>
  </message>
  <message>
   <source>Such as utf-8 or cp1251. Empty: recognise it.</source>
   <translation>Par exemple utf-8 ou cp1251. Vide : le reconnaître.</translation>
  </message>
  <message>
   <source>Dummy value</source>
   <translation>Valeur fictive</translation>
  </message>
  <message>
   <source>One more value that means no data, besides *, −9999, −99999 and the like.</source>
   <translation>Une valeur de plus qui signifie l'absence de donnée, outre *, −9999, −99999 et leurs semblables.</translation>
  </message>
  <message>
   <source>Points with station, height (m), gravity (mGal) and the other columns.</source>
   <translation>Des points avec station, height (m), gravity (mGal) et les autres colonnes.</translation>
  </message>
  <message>
   <source>The CRS is missing or cannot be read; assign the layer its true CRS.</source>
   <translation>Le SCR manque ou est illisible ; attribuez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <source>Stations with missing values, kept with a note: {reasons}.</source>
   <translation>Stations aux valeurs manquantes, gardées avec une note : {reasons}.</translation>
  </message>
  <message>
   <source>{estimate} (used: {density:.2f})</source>
   <translation>{estimate} (utilisée : {density:.2f})</translation>
  </message>
  <message>
   <source>Densities (g/cm³, 95% intervals)</source>
   <translation>Densités (g/cm³, intervalles à 95 %)</translation>
  </message>
  <message>
   <source>Density zone</source>
   <translation>Zone de densité</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Station</translation>
  </message>
  <message>
   <source>Contour, every {interval:.4g} {unit}</source>
   <translation>Isoligne, tous les {interval:.4g} {unit}</translation>
  </message>
  <message>
   <source>Contours</source>
   <translation>Isolignes</translation>
  </message>
  <message>
   <source>Map: {crs}</source>
   <translation>Carte : {crs}</translation>
  </message>
  <message>
   <source>custom projection</source>
   <translation>projection personnalisée</translation>
  </message>
  <message>
   <source>Sheet: {name}</source>
   <translation>Planche : {name}</translation>
  </message>
  <message>
   <source>the file is incomplete</source>
   <translation>le fichier est incomplet</translation>
  </message>
  <message>
   <source>Map sheet</source>
   <translation>Planche cartographique</translation>
  </message>
  <message>
   <source>Lays out a grid on an A4 sheet with shaded relief, a colour bar, graticule, scale bar, north arrow, and a box that states the densities and conventions.</source>
   <translation>Met une grille en page sur une planche A4 avec ombrage, échelle de couleurs, graticule, barre d'échelle, flèche du nord et un cadre qui indique les densités et les conventions.</translation>
  </message>
  <message>
   <source>The print layout is added to the project, where you can edit it. A grid that you have coloured yourself keeps its colours.</source>
   <translation>La mise en page est ajoutée au projet, où vous pouvez la modifier. Une grille que vous avez colorée garde ses couleurs.</translation>
  </message>
  <message>
   <source>QGIS project</source>
   <translation>Projet QGIS</translation>
  </message>
  <message>
   <source>An anomaly grid.</source>
   <translation>Une grille d'anomalie.</translation>
  </message>
  <message>
   <source>Shown as dots.</source>
   <translation>Figurées par des points.</translation>
  </message>
  <message>
   <source>Outlined, and labelled with their densities.</source>
   <translation>Délimitées, et étiquetées avec leur densité.</translation>
  </message>
  <message>
   <source>Labelled with their values.</source>
   <translation>Étiquetées avec leur valeur.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Titre</translation>
  </message>
  <message>
   <source>Empty: what the grid shows.</source>
   <translation>Vide : ce que montre la grille.</translation>
  </message>
  <message>
   <source>Notes</source>
   <translation>Notes</translation>
  </message>
  <message>
   <source>More text for the box, such as the source of the data.</source>
   <translation>Texte ajouté au cadre, par exemple la source des données.</translation>
  </message>
  <message>
   <source>Resolution (dots per inch)</source>
   <translation>Résolution (points par pouce)</translation>
  </message>
  <message>
   <source>From 50 to 1200.</source>
   <translation>De 50 à 1200.</translation>
  </message>
  <message>
   <source>A PDF or PNG file.</source>
   <translation>Un fichier PDF ou PNG.</translation>
  </message>
  <message>
   <source>A new project that holds the layout and its layers.</source>
   <translation>Un nouveau projet qui contient la mise en page et ses couches.</translation>
  </message>
  <message>
   <source>Name of the print layout</source>
   <translation>Nom de la mise en page</translation>
  </message>
  <message>
   <source>A sheet is a .pdf or .png file of 50 to 1200 dots per inch; change its name or its resolution.</source>
   <translation>Une planche est un fichier .pdf ou .png de 50 à 1200 points par pouce ; changez son nom ou sa résolution.</translation>
  </message>
  <message>
   <source>Free-air and simple Bouguer anomalies</source>
   <translation>Anomalies à l'air libre et de Bouguer simple</translation>
  </message>
  <message>
   <source>Reduces observed gravity for latitude and height. The defaults follow Hinze et al. (2005).</source>
   <translation>Réduit la pesanteur observée de la latitude et de l'altitude. Les valeurs par défaut suivent Hinze et al. (2005).</translation>
  </message>
  <message>
   <source>Units, an offset for relative surveys and a geoid for GNSS heights are among the advanced parameters. Run the terrain correction next.</source>
   <translation>Les unités, un décalage pour les levés relatifs et un géoïde pour les hauteurs GNSS sont dans les paramètres avancés. Lancez ensuite la correction de terrain.</translation>
  </message>
  <message>
   <source>Reduced stations</source>
   <translation>Stations réduites</translation>
  </message>
  <message>
   <source>The stations with normal_g, free_air, plate_unit and simple_ba.</source>
   <translation>Les stations avec normal_g, free_air, plate_unit et simple_ba.</translation>
  </message>
  <message>
   <source>complete_ba is from an earlier run; run the terrain correction again to bring it up to date.</source>
   <translation>complete_ba vient d'un calcul antérieur ; relancez la correction de terrain pour le mettre à jour.</translation>
  </message>
  <message>
   <source>Regional and residual</source>
   <translation>Régionale et résiduelle</translation>
  </message>
  <message>
   <source>Splits a grid into a smooth regional field and the residual, which shows shallow sources. Blanks are filled and edges padded for the filters, and blanked again afterwards.</source>
   <translation>Sépare une grille en un champ régional lisse et la résiduelle, qui montre les sources peu profondes. Pour les filtres, les vides sont comblés et les bords prolongés, puis masqués de nouveau.</translation>
  </message>
  <message>
   <source>Polynomial</source>
   <translation>Polynôme</translation>
  </message>
  <message>
   <source>Upward continuation</source>
   <translation>Prolongement vers le haut</translation>
  </message>
  <message>
   <source>Gaussian filter</source>
   <translation>Filtre gaussien</translation>
  </message>
  <message>
   <source>Each method uses one of the three values below.</source>
   <translation>Chaque méthode utilise l'une des trois valeurs ci-dessous.</translation>
  </message>
  <message>
   <source>Polynomial degree</source>
   <translation>Degré du polynôme</translation>
  </message>
  <message>
   <source>1 is a plane; at most 8.</source>
   <translation>1 est un plan ; 8 au plus.</translation>
  </message>
  <message>
   <source>Continuation height (m)</source>
   <translation>Hauteur de prolongement (m)</translation>
  </message>
  <message>
   <source>Empty: about a twentieth of the grid's shorter side.</source>
   <translation>Vide : environ un vingtième du petit côté de la grille.</translation>
  </message>
  <message>
   <source>Gaussian wavelength (m)</source>
   <translation>Longueur d'onde gaussienne (m)</translation>
  </message>
  <message>
   <source>Waves of this length are shared equally between the two. Empty: about half the grid's shorter side.</source>
   <translation>Les ondes de cette longueur sont partagées à égalité entre les deux. Vide : environ la moitié du petit côté de la grille.</translation>
  </message>
  <message>
   <source>The smooth part.</source>
   <translation>La partie lisse.</translation>
  </message>
  <message>
   <source>Residual anomaly</source>
   <translation>Anomalie résiduelle</translation>
  </message>
  <message>
   <source>The grid minus the regional field.</source>
   <translation>La grille moins le champ régional.</translation>
  </message>
  <message>
   <source>The regional field is the {description}.</source>
   <translation>Le champ régional est le {description}.</translation>
  </message>
  <message>
   <source>Whole survey: stations to anomaly map</source>
   <translation>Levé complet : des stations à la carte d'anomalie</translation>
  </message>
  <message>
   <source>Takes gravity stations and DEMs to a Bouguer anomaly map, a density with its error bar for each zone, and a report.</source>
   <translation>Tire de stations gravimétriques et de MNT une carte d'anomalie de Bouguer, une densité avec sa barre d'erreur pour chaque zone, et un rapport.</translation>
  </message>
  <message>
   <source>Choose the stations, their gravity (mGal) and height (m) fields, and the DEMs: a fine one around the survey, and a coarse one that reaches 167 km beyond it. Add polygons of like rock to get a density for each.</source>
   <translation>Choisissez les stations, leurs champs de pesanteur (mGal) et d'altitude (m), et les MNT : un fin autour du levé, et un grossier qui le dépasse de 167 km. Ajoutez des polygones de roche homogène pour obtenir la densité de chacun.</translation>
  </message>
  <message>
   <source>It reduces, corrects for terrain, checks the stations, estimates the densities and grids the anomaly. To try it, run “Example island” first.</source>
   <translation>L'outil réduit, corrige du terrain, contrôle les stations, estime les densités et interpole l'anomalie. Pour l'essayer, lancez d'abord « Île d'exemple ».</translation>
  </message>
  <message>
   <source>Density (g/cm³ or kg/m³; empty: estimate it)</source>
   <translation>Densité (g/cm³ ou kg/m³ ; vide : l'estimer)</translation>
  </message>
  <message>
   <source>A density here is used everywhere, zones included.</source>
   <translation>Une densité saisie ici sert partout, zones comprises.</translation>
  </message>
  <message>
   <source>Fallback density (g/cm³ or kg/m³)</source>
   <translation>Densité de repli (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>Used, with a warning, where the estimate is missing, implausible or very uncertain.</source>
   <translation>Utilisée, avec un avertissement, là où l'estimation manque, est invraisemblable ou très incertaine.</translation>
  </message>
  <message>
   <source>Grid the outliers too</source>
   <translation>Interpoler aussi les valeurs aberrantes</translation>
  </message>
  <message>
   <source>Turn it off to leave stations flagged as outliers out of the grid.</source>
   <translation>Décochez pour exclure de la grille les stations signalées comme aberrantes.</translation>
  </message>
  <message>
   <source>The stations with the fields of every step.</source>
   <translation>Les stations avec les champs de chaque étape.</translation>
  </message>
  <message>
   <source>Bouguer anomaly grid</source>
   <translation>Grille d'anomalie de Bouguer</translation>
  </message>
  <message>
   <source>The ring edges are not numbers; enter metres, such as 160, 2160, 21900.</source>
   <translation>Les limites d'anneaux ne sont pas des nombres ; entrez des mètres, comme 160, 2160, 21900.</translation>
  </message>
  <message>
   <source>Terrain correction</source>
   <translation>Correction de terrain</translation>
  </message>
  <message>
   <source>Computes the pull of the hills, valleys and sea around each station, on a spherical Earth. The DEMs need no clipping or reprojecting, and must share the stations' height datum.</source>
   <translation>Calcule l'attraction des collines, des vallées et de la mer autour de chaque station, sur une Terre sphérique. Les MNT n'ont besoin ni de découpe ni de reprojection, et doivent partager la référence d'altitude des stations.</translation>
  </message>
  <message>
   <source>Zones count as bodies of rock from sea level to the ground, so their borders cut no step into the anomaly.</source>
   <translation>Les zones comptent comme des corps rocheux du niveau de la mer au sol ; leurs limites ne créent donc pas de marche dans l'anomalie.</translation>
  </message>
  <message>
   <source>Check dem_diff (station minus DEM, in metres) and dem_cover (the share of the circle that the DEMs cover).</source>
   <translation>Vérifiez dem_diff (station moins MNT, en mètres) et dem_cover (la part du cercle que couvrent les MNT).</translation>
  </message>
  <message>
   <source>Ring edges (m)</source>
   <translation>Limites d'anneaux (m)</translation>
  </message>
  <message>
   <source>Distances such as 160, 2160, 21900 split the correction into the fields tc_ring1, tc_ring2 and so on.</source>
   <translation>Des distances comme 160, 2160, 21900 répartissent la correction dans les champs tc_ring1, tc_ring2, etc.</translation>
  </message>
  <message>
   <source>Flat Earth</source>
   <translation>Terre plate</translation>
  </message>
  <message>
   <source>Only for comparison with programs that use prisms.</source>
   <translation>Seulement pour comparer aux logiciels à prismes.</translation>
  </message>
  <message>
   <source>Terrain-corrected stations</source>
   <translation>Stations corrigées du terrain</translation>
  </message>
  <message>
   <source>The stations with terrain, topo_unit, topo_water, dem_diff, dem_cover, and complete_ba if they have free_air.</source>
   <translation>Les stations avec terrain, topo_unit, topo_water, dem_diff, dem_cover, et complete_ba si elles ont free_air.</translation>
  </message>
  <message>
   <source>no free-air anomaly</source>
   <translation>pas d'anomalie à l'air libre</translation>
  </message>
  <message>
   <source>“{label}” is not a number; enter one.</source>
   <translation>« {label} » n’est pas un nombre ; saisissez-en un.</translation>
  </message>
  <message>
   <source>“{value}” is not a known choice; use one of: {choices}.</source>
   <translation>« {value} » n'est pas un choix connu ; utilisez l'un de : {choices}.</translation>
  </message>
  <message>
   <source>Shaded relief</source>
   <translation>Ombrage</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <translation>{low} à {high}</translation>
  </message>
  <message>
   <source>No value</source>
   <translation>Sans valeur</translation>
  </message>
  <message>
   <source>Unusable</source>
   <translation>Inutilisable</translation>
  </message>
  <message>
   <source>Outlier</source>
   <translation>Aberrante</translation>
  </message>
  <message>
   <source>Off the DEM</source>
   <translation>Écart au MNT</translation>
  </message>
  <message>
   <source>Repeated position</source>
   <translation>Position répétée</translation>
  </message>
  <message>
   <source>Repeated name</source>
   <translation>Nom répété</translation>
  </message>
  <message>
   <source>Not flagged</source>
   <translation>Non signalée</translation>
  </message>
  <message>
   <source>A point layer in any CRS.</source>
   <translation>Une couche de points dans n'importe quel SCR.</translation>
  </message>
  <message>
   <source>Height field (m)</source>
   <translation>Champ d'altitude (m)</translation>
  </message>
  <message>
   <source>Height above sea level. Without such a field, the points' Z is used.</source>
   <translation>Altitude au-dessus du niveau de la mer. Sans ce champ, le Z des points est utilisé.</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Mètres</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Pieds</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>Pieds d'arpentage américains</translation>
  </message>
  <message>
   <source>The unit of the stations' heights.</source>
   <translation>L'unité des altitudes des stations.</translation>
  </message>
  <message>
   <source>Take heights from Z</source>
   <translation>Prendre les altitudes dans Z</translation>
  </message>
  <message>
   <source>Use the points' Z even if there is a height field.</source>
   <translation>Utiliser le Z des points même s'il existe un champ d'altitude.</translation>
  </message>
  <message>
   <source>Stop at values that look like a wrong unit or swapped coordinates. Turn it off only for data that you know are right.</source>
   <translation>S'arrêter aux valeurs qui évoquent une mauvaise unité ou des coordonnées inversées. Ne décochez que pour des données que vous savez justes.</translation>
  </message>
  <message>
   <source>Check units and datum</source>
   <translation>Vérifier unités et référence</translation>
  </message>
  <message>
   <source>Free-air anomaly field (mGal)</source>
   <translation>Champ d'anomalie à l'air libre (mGal)</translation>
  </message>
  <message>
   <source>As the reduction writes it.</source>
   <translation>Tel que l'écrit la réduction.</translation>
  </message>
  <message>
   <source>Pull of the relief field (mGal per g/cm³)</source>
   <translation>Champ d'attraction du relief (mGal par g/cm³)</translation>
  </message>
  <message>
   <source>As the terrain correction writes it. Without DEMs, plate_unit will do on gentle ground.</source>
   <translation>Tel que l'écrit la correction de terrain. Sans MNT, plate_unit suffit en terrain doux.</translation>
  </message>
  <message>
   <source>Pull of the water field (mGal)</source>
   <translation>Champ d'attraction de l'eau (mGal)</translation>
  </message>
  <message>
   <source>As the terrain correction writes it; needed near the sea.</source>
   <translation>Tel que l'écrit la correction de terrain ; nécessaire près de la mer.</translation>
  </message>
  <message>
   <source>Density (g/cm³ or kg/m³)</source>
   <translation>Densité (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>The density of the rock above sea level.</source>
   <translation>La densité de la roche au-dessus du niveau de la mer.</translation>
  </message>
  <message>
   <source>Polygons of like rock. Where they overlap, the smaller one counts.</source>
   <translation>Polygones de roche homogène. En cas de recouvrement, le plus petit l'emporte.</translation>
  </message>
  <message>
   <source>Each zone's density. Zones with none, and the rock outside all zones, take the density above.</source>
   <translation>La densité de chaque zone. Les zones qui n'en ont pas, et la roche hors zone, prennent la densité ci-dessus.</translation>
  </message>
  <message>
   <source>Zone density field</source>
   <translation>Champ de densité des zones</translation>
  </message>
  <message>
   <source>Grids are written as GeoTIFF; end “{path}” with .tif.</source>
   <translation>Les grilles sont écrites en GeoTIFF ; terminez « {path} » par .tif.</translation>
  </message>
  <message>
   <source>“{path}” is an input, and inputs are never changed; choose another output.</source>
   <translation>« {path} » est une entrée, et les entrées ne sont jamais modifiées ; choisissez une autre sortie.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <source>One self-contained web page.</source>
   <translation>Une page web autonome.</translation>
  </message>
  <message>
   <source>Open “{name}” in the Model Designer</source>
   <translation>Ouvrir « {name} » dans le modeleur</translation>
  </message>
  <message>
   <source>Models</source>
   <translation>Modèles</translation>
  </message>
  <message>
   <source>Bouguer gravity reduction</source>
   <translation>Réduction gravimétrique de Bouguer</translation>
  </message>
  <message>
   <source>A layer for “{label}” cannot be loaded; check that it exists and is of the right kind.</source>
   <translation>Une couche pour « {label} » ne se charge pas ; vérifiez qu'elle existe et qu'elle est du bon type.</translation>
  </message>
  <message>
   <source>“{name}” has no geometry; make points of a table with the Import stations tool.</source>
   <translation>« {name} » n'a pas de géométrie ; faites des points d'une table avec l'outil Importer des stations.</translation>
  </message>
  <message>
   <source>The layer “{name}” is empty; choose another, or clear its filter or selection.</source>
   <translation>La couche « {name} » est vide ; choisissez-en une autre, ou retirez son filtre ou sa sélection.</translation>
  </message>
  <message>
   <source>The layer “{name}” has no CRS; assign its true CRS in the layer's properties.</source>
   <translation>La couche « {name} » n'a pas de SCR ; attribuez-lui son vrai SCR dans ses propriétés.</translation>
  </message>
  <message>
   <source>The layer “{name}” has no field “{field}”; choose one of: {fields}.</source>
   <translation>La couche « {name} » n'a pas de champ « {field} » ; choisissez parmi : {fields}.</translation>
  </message>
  <message>
   <source>The layer “{name}” holds no polygons; choose one that does.</source>
   <translation>La couche « {name} » ne contient aucun polygone ; choisissez-en une qui en contient.</translation>
  </message>
  <message>
   <source>Zone {number}</source>
   <translation>Zone {number}</translation>
  </message>
  <message>
   <source>The layer “{name}” does not hold points; choose a layer of stations.</source>
   <translation>La couche « {name} » ne contient pas de points ; choisissez une couche de stations.</translation>
  </message>
  <message>
   <source>The points of “{name}” have no Z values; choose a height field instead.</source>
   <translation>Les points de « {name} » n'ont pas de Z ; choisissez plutôt un champ d'altitude.</translation>
  </message>
  <message>
   <source>Heights are taken from Z.</source>
   <translation>Les altitudes sont prises dans Z.</translation>
  </message>
  <message>
   <source>Heights are taken from “{field}”, as the reduction converted them.</source>
   <translation>Les altitudes sont prises dans « {field} », telles que la réduction les a converties.</translation>
  </message>
  <message>
   <source>These heights differ from those that the reduction used; choose the field “{field}”.</source>
   <translation>Ces altitudes diffèrent de celles de la réduction ; choisissez le champ « {field} ».</translation>
  </message>
  <message>
   <source>Two outputs are both “{path}”; give each its own file.</source>
   <translation>Deux sorties sont toutes deux « {path} » ; donnez à chacune son fichier.</translation>
  </message>
  <message>
   <source>it is a folder</source>
   <translation>c'est un dossier</translation>
  </message>
  <message>
   <source>With a plane</source>
   <translation>Avec un plan</translation>
  </message>
  <message>
   <source>Fractal</source>
   <translation>Fractale</translation>
  </message>
  <message>
   <source>Generalised</source>
   <translation>Généralisée</translation>
  </message>
  <message>
   <source>Joint</source>
   <translation>Conjointe</translation>
  </message>
  <message>
   <source>Density method</source>
   <translation>Méthode de densité</translation>
  </message>
  <message>
   <source>All are computed; this one fills the density field. Automatic is joint where zones and DEMs are given, and generalised otherwise.</source>
   <translation>Toutes sont calculées ; celle-ci remplit le champ density. Automatique : conjointe si des zones et des MNT sont donnés, généralisée sinon.</translation>
  </message>
  <message>
   <source>Station error field (mGal)</source>
   <translation>Champ d'erreur des stations (mGal)</translation>
  </message>
  <message>
   <source>Each station's standard error, to weight it by.</source>
   <translation>L'erreur type de chaque station, pour la pondérer.</translation>
  </message>
  <message>
   <source>The zones with density, its 95% interval rho_low to rho_high, each method's estimate and a warning.</source>
   <translation>Les zones avec density, son intervalle à 95 % de rho_low à rho_high, l'estimation de chaque méthode et un avertissement.</translation>
  </message>
  <message>
   <source>Densities</source>
   <translation>Densités</translation>
  </message>
  <message>
   <source>Kriging</source>
   <translation>Krigeage</translation>
  </message>
  <message>
   <source>Minimum curvature</source>
   <translation>Courbure minimale</translation>
  </message>
  <message>
   <source>Linear</source>
   <translation>Linéaire</translation>
  </message>
  <message>
   <source>Grid CRS</source>
   <translation>SCR de la grille</translation>
  </message>
  <message>
   <source>Gridding method</source>
   <translation>Méthode d'interpolation</translation>
  </message>
  <message>
   <source>Kriging fits itself to the data, and predicts best.</source>
   <translation>Le krigeage s'ajuste seul aux données et prédit le mieux.</translation>
  </message>
  <message>
   <source>Cell size (m)</source>
   <translation>Taille de maille (m)</translation>
  </message>
  <message>
   <source>Empty: about half the station spacing.</source>
   <translation>Vide : environ la moitié de l'espacement des stations.</translation>
  </message>
  <message>
   <source>Blanking distance (m)</source>
   <translation>Distance de masquage (m)</translation>
  </message>
  <message>
   <source>Cells farther than this from any station stay blank. Empty: from the station spacing. 0: none.</source>
   <translation>Les mailles plus éloignées de toute station restent vides. Vide : d'après l'espacement des stations. 0 : aucune.</translation>
  </message>
  <message>
   <source>Tension (0 to below 1)</source>
   <translation>Tension (de 0 à moins de 1)</translation>
  </message>
  <message>
   <source>For minimum curvature, as in GMT. More tension overshoots less, and peaks at the stations.</source>
   <translation>Pour la courbure minimale, comme dans GMT. Plus de tension dépasse moins, et pointe aux stations.</translation>
  </message>
  <message>
   <source>A projected CRS. Empty: the stations' own if it is in metres, else a fitting one.</source>
   <translation>Un SCR projeté. Vide : celui des stations s'il est en mètres, sinon un SCR adapté.</translation>
  </message>
  <message>
   <source>Contour interval (mGal)</source>
   <translation>Équidistance des isolignes (mGal)</translation>
  </message>
  <message>
   <source>Empty: a round one that gives about twenty levels.</source>
   <translation>Vide : une valeur ronde qui donne une vingtaine de niveaux.</translation>
  </message>
  <message>
   <source>Lines at round values, in the field level.</source>
   <translation>Des lignes à valeurs rondes, dans le champ level.</translation>
  </message>
  <message>
   <source>Cells of {cell:g} m, blank beyond {reach:.0f} m; cross-validation error {error:.3g} {unit}.</source>
   <translation>Mailles de {cell:g} m, vides au-delà de {reach:.0f} m ; erreur de validation croisée {error:.3g} {unit}.</translation>
  </message>
  <message>
   <source>Cross-validation error (RMS)</source>
   <translation>Erreur de validation croisée (RMS)</translation>
  </message>
  <message>
   <source>Observed gravity field (mGal)</source>
   <translation>Champ de pesanteur observée (mGal)</translation>
  </message>
  <message>
   <source>Absolute gravity, corrected for tides and drift. Other units are among the advanced parameters.</source>
   <translation>Pesanteur absolue, corrigée de la marée et de la dérive. Les autres unités sont dans les paramètres avancés.</translation>
  </message>
  <message>
   <source>Geoid raster (m)</source>
   <translation>Raster du géoïde (m)</translation>
  </message>
  <message>
   <source>The unit of the observed gravity.</source>
   <translation>L'unité de la pesanteur observée.</translation>
  </message>
  <message>
   <source>Gravity offset (mGal)</source>
   <translation>Décalage de pesanteur (mGal)</translation>
  </message>
  <message>
   <source>Added to every station: the base's absolute gravity for a relative survey, or about −14 for the Potsdam datum.</source>
   <translation>Ajouté à chaque station : la pesanteur absolue de la base pour un levé relatif, ou environ −14 pour le système de Potsdam.</translation>
  </message>
  <message>
   <source>For GNSS heights: the geoid's height above the ellipsoid, which is subtracted from them.</source>
   <translation>Pour les hauteurs GNSS : la hauteur du géoïde sur l'ellipsoïde, qui leur est soustraite.</translation>
  </message>
  <message>
   <source>Normal gravity</source>
   <translation>Pesanteur normale</translation>
  </message>
  <message>
   <source>GRS80, unless you must match an older survey.</source>
   <translation>GRS80, sauf pour se raccorder à un levé plus ancien.</translation>
  </message>
  <message>
   <source>Free-air correction</source>
   <translation>Correction à l'air libre</translation>
  </message>
  <message>
   <source>The linear one is 0.3086 mGal/m.</source>
   <translation>La correction linéaire vaut 0,3086 mGal/m.</translation>
  </message>
  <message>
   <source>Second order</source>
   <translation>Second ordre</translation>
  </message>
  <message>
   <source>Atmospheric correction</source>
   <translation>Correction atmosphérique</translation>
  </message>
  <message>
   <source>Adds about 0.87 mGal at sea level.</source>
   <translation>Ajoute environ 0,87 mGal au niveau de la mer.</translation>
  </message>
  <message>
   <source>Spherical cap instead of a flat slab</source>
   <translation>Calotte sphérique au lieu d'un plateau</translation>
  </message>
  <message>
   <source>The cap reaches to 166.735 km.</source>
   <translation>La calotte s'étend à 166,735 km.</translation>
  </message>
  <message>
   <source>As the file says, else metres</source>
   <translation>Selon le fichier, sinon mètres</translation>
  </message>
  <message>
   <source>Any size, CRS and order. Each place takes the finest DEM that has a value, so add a coarse one with sea depths for the far field.</source>
   <translation>Toute taille, tout SCR, tout ordre. Chaque lieu prend le MNT le plus fin qui a une valeur ; ajoutez-en donc un grossier avec la bathymétrie pour le lointain.</translation>
  </message>
  <message>
   <source>DEM height unit</source>
   <translation>Unité d'altitude des MNT</translation>
  </message>
  <message>
   <source>The unit of the heights in all the DEMs.</source>
   <translation>L'unité des altitudes de tous les MNT.</translation>
  </message>
  <message>
   <source>Leave out and warn</source>
   <translation>Omettre et avertir</translation>
  </message>
  <message>
   <source>Ground at sea level</source>
   <translation>Sol au niveau de la mer</translation>
  </message>
  <message>
   <source>Stop</source>
   <translation>Arrêter</translation>
  </message>
  <message>
   <source>Outer radius (m)</source>
   <translation>Rayon extérieur (m)</translation>
  </message>
  <message>
   <source>How far from each station the terrain counts.</source>
   <translation>Jusqu'où le terrain compte autour de chaque station.</translation>
  </message>
  <message>
   <source>Ground below sea level is under the sea</source>
   <translation>Le sol sous le niveau de la mer est immergé</translation>
  </message>
  <message>
   <source>Counts the pull of the sea water.</source>
   <translation>Compte l'attraction de l'eau de mer.</translation>
  </message>
  <message>
   <source>Where no DEM has a value</source>
   <translation>Là où aucun MNT n'a de valeur</translation>
  </message>
  <message>
   <source>Choose sea level for a DEM whose sea is nodata. Small voids are always interpolated.</source>
   <translation>Choisissez le niveau de la mer pour un MNT dont la mer est sans donnée. Les petits trous sont toujours interpolés.</translation>
  </message>
  <message>
   <source>Accuracy</source>
   <translation>Exactitude</translation>
  </message>
  <message>
   <source>Standard is within 0.02 mGal + 0.2%; precise is within 0.005 mGal + 0.05%, and slower.</source>
   <translation>Standard : à 0,02 mGal + 0,2 % près ; précise : à 0,005 mGal + 0,05 % près, et plus lente.</translation>
  </message>
  <message>
   <source>Standard</source>
   <translation>Standard</translation>
  </message>
  <message>
   <source>Precise</source>
   <translation>Précise</translation>
  </message>
  <message>
   <source>Inner radius (m)</source>
   <translation>Rayon intérieur (m)</translation>
  </message>
  <message>
   <source>Leaves out the ground closer than this, if you corrected for it in the field.</source>
   <translation>Omet le sol plus proche, si vous l'avez corrigé sur le terrain.</translation>
  </message>
  <message>
   <source>Tie radius (m)</source>
   <translation>Rayon de raccord (m)</translation>
  </message>
  <message>
   <source>The ground is bent to meet the station within this distance. Empty: three DEM cells, and 100 m at least. 0: no tie.</source>
   <translation>Le sol est infléchi pour rejoindre la station sur cette distance. Vide : trois mailles du MNT, et 100 m au moins. 0 : pas de raccord.</translation>
  </message>
  <message>
   <source>Sea water density (g/cm³ or kg/m³)</source>
   <translation>Densité de l'eau de mer (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>1.03 for the open sea.</source>
   <translation>1,03 en haute mer.</translation>
  </message>
  <message>
   <source>Dry land below sea level</source>
   <translation>Terre ferme sous le niveau de la mer</translation>
  </message>
  <message>
   <source>Polygons that the sea does not reach, such as polders and desert basins.</source>
   <translation>Polygones que la mer n'atteint pas, comme les polders et les dépressions désertiques.</translation>
  </message>
  <message>
   <source>Lakes</source>
   <translation>Lacs</translation>
  </message>
  <message>
   <source>Polygons of lakes whose bed, not surface, is in the DEM.</source>
   <translation>Polygones des lacs dont le MNT donne le fond, non la surface.</translation>
  </message>
  <message>
   <source>Lake surface height field (m)</source>
   <translation>Champ d'altitude des lacs (m)</translation>
  </message>
  <message>
   <source>Each lake's surface above sea level.</source>
   <translation>La surface de chaque lac au-dessus du niveau de la mer.</translation>
  </message>
  <message>
   <source>Lake water density (g/cm³ or kg/m³)</source>
   <translation>Densité de l'eau des lacs (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>1 for fresh water.</source>
   <translation>1 pour l'eau douce.</translation>
  </message>
  <message>
   <source>These fields of the input were replaced: {fields}.</source>
   <translation>Ces champs de l'entrée ont été remplacés : {fields}.</translation>
  </message>
  <message>
   <source>Stations without a result, kept with a note: {reasons}.</source>
   <translation>Stations sans résultat, gardées avec une note : {reasons}.</translation>
  </message>
  <message>
   <source>Station checks: {found}.</source>
   <translation>Contrôle des stations : {found}.</translation>
  </message>
  <message>
   <source>Station checks found nothing.</source>
   <translation>Le contrôle des stations n'a rien trouvé.</translation>
  </message>
  <message>
   <source>Too few stations to compare each with its neighbours.</source>
   <translation>Trop peu de stations pour comparer chacune à ses voisines.</translation>
  </message>
  <message>
   <source>The geoid raster covers none of the stations; check its extent and CRS.</source>
   <translation>Le raster du géoïde ne couvre aucune station ; vérifiez son emprise et son SCR.</translation>
  </message>
  <message>
   <source>The geoid raster holds values beyond ±120 m, so it is no geoid; choose a grid of geoid heights.</source>
   <translation>Le raster du géoïde a des valeurs au-delà de ±120 m : ce n'est pas un géoïde ; choisissez une grille de hauteurs du géoïde.</translation>
  </message>
  <message>
   <source>“{name}” holds heights such as {value:.0f}, which cannot be metres; set the DEM height unit, or choose a true DEM.</source>
   <translation>« {name} » a des altitudes comme {value:.0f}, qui ne peuvent être des mètres ; réglez l'unité d'altitude des MNT, ou choisissez un vrai MNT.</translation>
  </message>
  <message>
   <source>Choose between 1 and {limit} DEMs; join more than that in a VRT.</source>
   <translation>Choisissez de 1 à {limit} MNT ; au-delà, réunissez-les dans un VRT.</translation>
  </message>
  <message>
   <source>“{name}” is less than two cells wide; use a larger DEM.</source>
   <translation>« {name} » fait moins de deux mailles de large ; utilisez un MNT plus grand.</translation>
  </message>
  <message>
   <source>The coordinates of “{name}” are not degrees, though its CRS says so; assign its true CRS.</source>
   <translation>Les coordonnées de « {name} » ne sont pas des degrés, malgré son SCR ; attribuez-lui son vrai SCR.</translation>
  </message>
  <message>
   <source>The relief, wavelengths, widths and profile length must be above 0; enter them in metres.</source>
   <translation>Le relief, les longueurs d'onde, les largeurs et la longueur du profil doivent dépasser 0 ; entrez-les en mètres.</translation>
  </message>
  <message>
   <source>The flat level must clear the summits and the source lie below the valleys; change their heights.</source>
   <translation>Le niveau plat doit dominer les sommets et la source être sous les vallées ; changez leurs altitudes.</translation>
  </message>
  <message>
   <source>The source's wavelength is too short to reach the flat level; lengthen it.</source>
   <translation>La longueur d'onde de la source est trop courte pour atteindre le niveau plat ; allongez-la.</translation>
  </message>
  <message>
   <source>The mantle must be denser than the crust; raise its density.</source>
   <translation>Le manteau doit être plus dense que la croûte ; augmentez sa densité.</translation>
  </message>
  <message>
   <source>no free-air anomaly or terrain terms</source>
   <translation>pas d'anomalie à l'air libre ou de termes de terrain</translation>
  </message>
  <message>
   <source>The free-air field holds values too large for anomalies; choose the free_air field of a reduction.</source>
   <translation>Le champ à l'air libre a des valeurs trop grandes pour des anomalies ; choisissez le champ free_air d'une réduction.</translation>
  </message>
  <message>
   <source>dummy value</source>
   <translation>valeur fictive</translation>
  </message>
  <message>
   <source>The error field holds no positive value; choose another, or none.</source>
   <translation>Le champ d'erreur n'a aucune valeur positive ; choisissez-en un autre, ou aucun.</translation>
  </message>
  <message>
   <source>Stations left out: {reasons}.</source>
   <translation>Stations écartées : {reasons}.</translation>
  </message>
  <message>
   <source>The joint method needs each zone's pull; choose the DEMs, or another method.</source>
   <translation>La méthode conjointe a besoin de l'attraction de chaque zone ; choisissez les MNT, ou une autre méthode.</translation>
  </message>
  <message>
   <source>In no zone</source>
   <translation>Hors zone</translation>
  </message>
  <message>
   <source>Whole survey</source>
   <translation>Levé complet</translation>
  </message>
  <message>
   <source>No station lies in any zone; check the zones' CRS.</source>
   <translation>Aucune station n'est dans une zone ; vérifiez le SCR des zones.</translation>
  </message>
  <message>
   <source>The polygon was invalid, and was repaired.</source>
   <translation>Le polygone était invalide et a été réparé.</translation>
  </message>
  <message>
   <source>Smaller zones overlap this one, and take the shared area.</source>
   <translation>Des zones plus petites recouvrent celle-ci et prennent la surface commune.</translation>
  </message>
  <message>
   <source>The zones differ in density. Where they adjoin, each pulls on the other's stations, which these intervals do not allow for; give the DEMs for the joint method.</source>
   <translation>Les zones diffèrent en densité. Là où elles se touchent, chacune attire les stations de l'autre, ce que ces intervalles ignorent ; donnez les MNT pour la méthode conjointe.</translation>
  </message>
  <message>
   <source>The joint method takes up to {zones} zones, and {terms} stations times zones; dissolve zones, or choose the generalised method.</source>
   <translation>La méthode conjointe admet jusqu'à {zones} zones, et {terms} stations fois zones ; regroupez des zones, ou choisissez la méthode généralisée.</translation>
  </message>
  <message>
   <source>Enter a station error above 0, 4 to 1000 distance classes, and at least 1 pair a class.</source>
   <translation>Entrez une erreur de station supérieure à 0, de 4 à 1000 classes de distance, et au moins 1 paire par classe.</translation>
  </message>
  <message>
   <source>The fractal range ends before it starts; enter both ends in metres, or leave them empty.</source>
   <translation>La plage fractale finit avant de commencer ; entrez ses deux bornes en mètres, ou laissez-les vides.</translation>
  </message>
  <message>
   <source>Enter a corridor width above 0, and a range and step that give 2 to {limit} densities.</source>
   <translation>Entrez une largeur de couloir supérieure à 0, et une gamme et un pas qui donnent de 2 à {limit} densités.</translation>
  </message>
  <message>
   <source>Choose a layer or a selection with 1 to {limit} lines.</source>
   <translation>Choisissez une couche ou une sélection de 1 à {limit} lignes.</translation>
  </message>
  <message>
   <source>Fewer than {needed} stations lie in the corridor; widen it, or move the line.</source>
   <translation>Moins de {needed} stations sont dans le couloir ; élargissez-le, ou déplacez la ligne.</translation>
  </message>
  <message>
   <source>The line lies outside its CRS; assign the layer its true CRS.</source>
   <translation>La ligne sort de son SCR ; attribuez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <source>Too few stations or too little relief along this line for a density.</source>
   <translation>Trop peu de stations ou de relief le long de cette ligne pour une densité.</translation>
  </message>
  <message>
   <source>{density:.2f} is an implausible density for rock; check the units and the heights.</source>
   <translation>{density:.2f} est une densité invraisemblable pour une roche ; vérifiez les unités et les altitudes.</translation>
  </message>
  <message>
   <source>The relief is nearly a plane, so its pull cannot be told from a regional gradient.</source>
   <translation>Le relief est presque un plan ; son attraction ne se distingue donc pas d'un gradient régional.</translation>
  </message>
  <message>
   <source>Too few stations for a density: {count}, where {needed} are needed.</source>
   <translation>Trop peu de stations pour une densité : {count}, alors qu'il en faut {needed}.</translation>
  </message>
  <message>
   <source>Only {count} stations: too few for a firm density.</source>
   <translation>Seulement {count} stations : trop peu pour une densité solide.</translation>
  </message>
  <message>
   <source>Too little relief for a density: the stations are all at one height.</source>
   <translation>Trop peu de relief pour une densité : les stations sont toutes à la même altitude.</translation>
  </message>
  <message>
   <source>Little relief: the heights vary by only {spread:.0f} m.</source>
   <translation>Peu de relief : les altitudes ne varient que de {spread:.0f} m.</translation>
  </message>
  <message>
   <source>The fractal method has no answer: too few pairs of stations, or no least rough density.</source>
   <translation>La méthode fractale n'a pas de réponse : trop peu de paires de stations, ou pas de minimum de rugosité.</translation>
  </message>
  <message>
   <source>This method has no answer here.</source>
   <translation>Cette méthode n'a pas de réponse ici.</translation>
  </message>
  <message>
   <source>The density is poorly known (±{reach:.2f}).</source>
   <translation>La densité est mal connue (±{reach:.2f}).</translation>
  </message>
  <message>
   <source>The methods disagree, from {low:.2f} to {high:.2f}.</source>
   <translation>Les méthodes divergent, de {low:.2f} à {high:.2f}.</translation>
  </message>
  <message>
   <source>Blunders down-weighted: {count}.</source>
   <translation>Fautes sous-pondérées : {count}.</translation>
  </message>
  <message>
   <source>The CRS “{name}” is not tied to the Earth; assign a geographic or projected CRS.</source>
   <translation>Le SCR « {name} » n'est pas rattaché à la Terre ; attribuez un SCR géographique ou projeté.</translation>
  </message>
  <message>
   <source>There is no transformation from “{source}” to “{target}”; assign a CRS of the Earth.</source>
   <translation>Il n'existe pas de transformation de « {source} » vers « {target} » ; attribuez un SCR terrestre.</translation>
  </message>
  <message>
   <source>The coordinates look like degrees but the CRS “{name}” is projected; assign a geographic CRS such as EPSG:4326.</source>
   <translation>Les coordonnées ressemblent à des degrés mais le SCR « {name} » est projeté ; attribuez un SCR géographique comme EPSG:4326.</translation>
  </message>
  <message>
   <source>Coordinates such as {x:.0f}, {y:.0f} are not degrees, though the CRS says so; assign the projected CRS that they are in.</source>
   <translation>Des coordonnées comme {x:.0f}, {y:.0f} ne sont pas des degrés, malgré le SCR ; attribuez le SCR projeté qui est le leur.</translation>
  </message>
  <message>
   <source>Latitudes go beyond 90°, so latitude and longitude are swapped; swap X and Y.</source>
   <translation>Des latitudes dépassent 90° : latitude et longitude sont inversées ; échangez X et Y.</translation>
  </message>
  <message>
   <source>A polygon or line has too few vertices; delete or redraw it.</source>
   <translation>Un polygone ou une ligne a trop peu de sommets ; supprimez ou redessinez cet objet.</translation>
  </message>
  <message>
   <source>The polygon layer is empty; choose another, or clear its filter or selection.</source>
   <translation>La couche de polygones est vide ; choisissez-en une autre, ou retirez son filtre ou sa sélection.</translation>
  </message>
  <message>
   <source>{count} polygons are more than the limit of {limit}; dissolve or clip them.</source>
   <translation>{count} polygones dépassent la limite de {limit} ; regroupez-les ou découpez-les.</translation>
  </message>
  <message>
   <source>The polygons' coordinates are not degrees, though their CRS says so; assign their true CRS.</source>
   <translation>Les coordonnées des polygones ne sont pas des degrés, malgré leur SCR ; attribuez-leur leur vrai SCR.</translation>
  </message>
  <message>
   <source>“{path}” cannot be read as GeoJSON ({reason}); export the zones in that format.</source>
   <translation>« {path} » est illisible en GeoJSON ({reason}) ; exportez les zones dans ce format.</translation>
  </message>
  <message>
   <source>The extent is empty; enter another, or none.</source>
   <translation>L'emprise est vide ; entrez-en une autre, ou aucune.</translation>
  </message>
  <message>
   <source>A cell size of {cell:g} m does not suit an area of {width:.4g} by {height:.4g} km (the limit is {limit} cells); try {suggested:g} m.</source>
   <translation>Une maille de {cell:g} m ne convient pas à une zone de {width:.4g} sur {height:.4g} km (la limite est de {limit} mailles) ; essayez {suggested:g} m.</translation>
  </message>
  <message>
   <source>The grid has too few values to separate; choose a larger grid, or a lower degree.</source>
   <translation>La grille a trop peu de valeurs pour être séparée ; choisissez une grille plus grande, ou un degré plus bas.</translation>
  </message>
  <message>
   <source>Enter a degree from 0 to {limit}, and a height or wavelength above 0.</source>
   <translation>Entrez un degré de 0 à {limit}, et une hauteur ou une longueur d'onde supérieure à 0.</translation>
  </message>
  <message>
   <source>polynomial of degree {degree}</source>
   <translation>polynôme de degré {degree}</translation>
  </message>
  <message>
   <source>Gaussian filter of wavelength {length:g} m</source>
   <translation>filtre gaussien de longueur d'onde {length:g} m</translation>
  </message>
  <message>
   <source>upward continuation by {length:g} m</source>
   <translation>prolongement vers le haut de {length:g} m</translation>
  </message>
  <message>
   <source>The grid lies outside its CRS; assign the layer its true CRS.</source>
   <translation>La grille sort de son SCR ; attribuez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <source>Enter a tension from 0 to below 1, and a blanking distance of 0 or more.</source>
   <translation>Entrez une tension de 0 à moins de 1, et une distance de masquage de 0 ou plus.</translation>
  </message>
  <message>
   <source>Every cell would be blank; check the extent, the mask and the blanking distance.</source>
   <translation>Toutes les mailles seraient vides ; vérifiez l'emprise, le masque et la distance de masquage.</translation>
  </message>
  <message>
   <source>no value</source>
   <translation>pas de valeur</translation>
  </message>
  <message>
   <source>Grids need a projected CRS; choose one, or leave the CRS empty for a fitting one.</source>
   <translation>Une grille demande un SCR projeté ; choisissez-en un, ou laissez le SCR vide pour un choix automatique.</translation>
  </message>
  <message>
   <source>outside the grid's CRS</source>
   <translation>hors du SCR de la grille</translation>
  </message>
  <message>
   <source>Stations at repeated positions, which were averaged: {count}.</source>
   <translation>Stations à des positions répétées, qui ont été moyennées : {count}.</translation>
  </message>
  <message>
   <source>A grid needs values at three different places or more; check the value field.</source>
   <translation>Une grille demande des valeurs en trois lieux distincts au moins ; vérifiez le champ de valeur.</translation>
  </message>
  <message>
   <source>The stations lie along one line, so the grid says nothing of the field across it.</source>
   <translation>Les stations sont alignées ; la grille ne dit donc rien du champ en travers de la ligne.</translation>
  </message>
  <message>
   <source>The extent lies outside the grid's CRS; check the CRS of each.</source>
   <translation>L'emprise sort du SCR de la grille ; vérifiez le SCR de chacune.</translation>
  </message>
  <message>
   <source>A contour interval of {interval:g} gives more than {limit} levels; try {suggested:g}.</source>
   <translation>Une équidistance de {interval:g} donne plus de {limit} niveaux ; essayez {suggested:g}.</translation>
  </message>
  <message>
   <source>Complete Bouguer anomaly</source>
   <translation>Anomalie de Bouguer complète</translation>
  </message>
  <message>
   <source>Simple Bouguer anomaly</source>
   <translation>Anomalie de Bouguer simple</translation>
  </message>
  <message>
   <source>Free-air anomaly</source>
   <translation>Anomalie à l'air libre</translation>
  </message>
  <message>
   <source>Density: {value} g/cm³</source>
   <translation>Densité : {value} g/cm³</translation>
  </message>
  <message>
   <source>Density: not recorded</source>
   <translation>Densité : non enregistrée</translation>
  </message>
  <message>
   <source>Reduction: {value}</source>
   <translation>Réduction : {value}</translation>
  </message>
  <message>
   <source>Terrain: {value}</source>
   <translation>Terrain : {value}</translation>
  </message>
  <message>
   <source>Grid: {method}, {cell} m cells, {count} stations; cross-validation error {error:.2g}</source>
   <translation>Grille : {method}, mailles de {cell} m, {count} stations ; erreur de validation croisée {error:.2g}</translation>
  </message>
  <message>
   <source>Regional field: {method} ({size})</source>
   <translation>Champ régional : {method} ({size})</translation>
  </message>
  <message>
   <source>The raster “{name}” cannot be read ({reason}); check the file, or export it as a GeoTIFF.</source>
   <translation>Le raster « {name} » est illisible ({reason}) ; vérifiez le fichier, ou exportez-le en GeoTIFF.</translation>
  </message>
  <message>
   <source>“{name}” is a web map or a picture, not a grid of values; use a raster file such as a GeoTIFF DEM.</source>
   <translation>« {name} » est une carte web ou une image, non une grille de valeurs ; utilisez un fichier raster tel qu'un MNT GeoTIFF.</translation>
  </message>
  <message>
   <source>“{name}” holds several grids; add the one that you want as a layer, and choose that.</source>
   <translation>« {name} » contient plusieurs grilles ; ajoutez celle que vous voulez comme couche, et choisissez-la.</translation>
  </message>
  <message>
   <source>The raster “{name}” has no CRS or no georeference; assign one to it.</source>
   <translation>Le raster « {name} » n'a pas de SCR ou de géoréférencement ; attribuez-lui-en un.</translation>
  </message>
  <message>
   <source>its cells are not evenly spaced</source>
   <translation>ses mailles ne sont pas régulières</translation>
  </message>
  <message>
   <source>“{name}” has {count} cells, more than the limit of {limit}; clip or resample it.</source>
   <translation>« {name} » a {count} mailles, plus que la limite de {limit} ; découpez-le ou rééchantillonnez-le.</translation>
  </message>
  <message>
   <source>outside the geoid raster</source>
   <translation>hors du raster du géoïde</translation>
  </message>
  <message>
   <source>no usable gravity</source>
   <translation>pas de pesanteur utilisable</translation>
  </message>
  <message>
   <source>gravity is not possible at this place and height</source>
   <translation>pesanteur impossible en ce lieu et à cette altitude</translation>
  </message>
  <message>
   <source>Gravity of about {value:.6g} mGal is not absolute gravity (976,000 to 984,000); check the gravity unit, or for a relative survey enter the base station's absolute gravity as the offset.</source>
   <translation>Une pesanteur d'environ {value:.6g} mGal n'est pas absolue (976 000 à 984 000) ; vérifiez l'unité, ou pour un levé relatif entrez la pesanteur absolue de la base comme décalage.</translation>
  </message>
  <message>
   <source>Gravity of about {value:.6g} is not in the unit chosen; if the field holds such values, set the gravity unit to {unit}.</source>
   <translation>Une pesanteur d'environ {value:.6g} n'est pas dans l'unité choisie ; si le champ contient de telles valeurs, réglez l'unité de pesanteur sur {unit}.</translation>
  </message>
  <message>
   <source>Gravity falls with height only a third as fast as it must, so the heights look like feet; set the height unit to feet.</source>
   <translation>La pesanteur décroît avec l'altitude trois fois trop lentement : les altitudes semblent en pieds ; réglez l'unité d'altitude sur pieds.</translation>
  </message>
  <message>
   <source>Gravity is {level:.0f} mGal from normal at these latitudes but fits the longitudes, so the two are swapped; swap X and Y.</source>
   <translation>La pesanteur s'écarte de {level:.0f} mGal de la normale à ces latitudes mais s'accorde aux longitudes : elles sont inversées ; échangez X et Y.</translation>
  </message>
  <message>
   <source>Free-air anomalies of about {level:.0f} mGal are not possible; check the CRS, the height unit and the gravity datum.</source>
   <translation>Des anomalies à l'air libre d'environ {level:.0f} mGal sont impossibles ; vérifiez le SCR, l'unité d'altitude et la référence de pesanteur.</translation>
  </message>
  <message>
   <source>Free-air anomalies of about {level:.0f} mGal are unusual; check that latitude and longitude are not swapped, and check the height unit and the gravity offset.</source>
   <translation>Des anomalies à l'air libre d'environ {level:.0f} mGal sont inhabituelles ; vérifiez que latitude et longitude ne sont pas inversées, ainsi que l'unité d'altitude et le décalage de pesanteur.</translation>
  </message>
  <message>
   <source>Easting (km)</source>
   <translation>Abscisse (km)</translation>
  </message>
  <message>
   <source>Northing (km)</source>
   <translation>Ordonnée (km)</translation>
  </message>
  <message>
   <source>On the flat level</source>
   <translation>Sur le niveau plat</translation>
  </message>
  <message>
   <source>On the ground</source>
   <translation>Au sol</translation>
  </message>
  <message>
   <source>Height (m)</source>
   <translation>Altitude (m)</translation>
  </message>
  <message>
   <source>Buried source (mGal)</source>
   <translation>Source enfouie (mGal)</translation>
  </message>
  <message>
   <source>Distance (km)</source>
   <translation>Distance (km)</translation>
  </message>
  <message>
   <source>Free-air anomaly (mGal)</source>
   <translation>Anomalie à l'air libre (mGal)</translation>
  </message>
  <message>
   <source>Each method's estimate minus the true density of {density} g/cm³.</source>
   <translation>L'estimation de chaque méthode moins la vraie densité de {density} g/cm³.</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Méthode</translation>
  </message>
  <message>
   <source>The model, after Gunawan et al. (2008).</source>
   <translation>Le modèle, d'après Gunawan et al. (2008).</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modèle</translation>
  </message>
  <message>
   <source>Given</source>
   <translation>Donnée</translation>
  </message>
  <message>
   <source>Densities (g/cm³)</source>
   <translation>Densités (g/cm³)</translation>
  </message>
  <message>
   <source>Zone</source>
   <translation>Zone</translation>
  </message>
  <message>
   <source>Density</source>
   <translation>Densité</translation>
  </message>
  <message>
   <source>95% interval</source>
   <translation>Intervalle à 95 %</translation>
  </message>
  <message>
   <source>Textbook standard error</source>
   <translation>Erreur type classique</translation>
  </message>
  <message>
   <source>Used for the map</source>
   <translation>Utilisée pour la carte</translation>
  </message>
  <message>
   <source>For the whole survey: {density} g/cm³.</source>
   <translation>Pour tout le levé : {density} g/cm³.</translation>
  </message>
  <message>
   <source>The intervals allow for correlated geology and for noise in the heights. The textbook standard error takes stations as independent, and is given for comparison with the literature. No interval can allow for geology that copies the relief.</source>
   <translation>Les intervalles tiennent compte d'une géologie corrélée et du bruit des altitudes. L'erreur type classique suppose les stations indépendantes, et sert à comparer à la littérature. Aucun intervalle ne peut couvrir une géologie qui copie le relief.</translation>
  </message>
  <message>
   <source>All zones on one Parasnis plot. Each slope is a density.</source>
   <translation>Toutes les zones sur un diagramme de Parasnis. Chaque pente est une densité.</translation>
  </message>
  <message>
   <source>Parasnis's plot, with blunders crossed; Nettleton's correlation; the variograms, with the fractal range shaded and the break dotted; and the fractal dimension.</source>
   <translation>Le diagramme de Parasnis, fautes marquées d'une croix ; la corrélation de Nettleton ; les variogrammes, plage fractale teintée et rupture en pointillé ; et la dimension fractale.</translation>
  </message>
  <message>
   <source>Down-weighted stations</source>
   <translation>Stations sous-pondérées</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>Ligne</translation>
  </message>
  <message>
   <source>Misfit (mGal)</source>
   <translation>Écart (mGal)</translation>
  </message>
  <message>
   <source>With a plane, the regional gradient is {east} mGal/km eastward and {north} northward, and the posterior σ is {sigma} g/cm³.</source>
   <translation>Avec un plan, le gradient régional est de {east} mGal/km vers l'est et {north} vers le nord, et le σ a posteriori de {sigma} g/cm³.</translation>
  </message>
  <message>
   <source>Its prior was {density} ± {sigma}.</source>
   <translation>Son a priori était {density} ± {sigma}.</translation>
  </message>
  <message>
   <source>The fractal range is {start:.3g} to {end:.3g} km.</source>
   <translation>La plage fractale va de {start:.3g} à {end:.3g} km.</translation>
  </message>
  <message>
   <source>The free-air variogram breaks at {scale:.3g} km: the scale at which relief starts to float, unless the relief itself is no wider.</source>
   <translation>Le variogramme à l'air libre se rompt à {scale:.3g} km : l'échelle où le relief commence à flotter, à moins qu'il ne soit lui-même pas plus large.</translation>
  </message>
  <message>
   <source>The free-air variogram has no break.</source>
   <translation>Le variogramme à l'air libre n'a pas de rupture.</translation>
  </message>
  <message>
   <source>For relief of half-wavelength {length:.3g} km on {crust:g} km of crust, local isostasy would bias the density by {bias} g/cm³ (Gunawan et al. 2008, equation 7).</source>
   <translation>Pour un relief de demi-longueur d'onde {length:.3g} km sur {crust:g} km de croûte, l'isostasie locale biaiserait la densité de {bias} g/cm³ (Gunawan et al. 2008, équation 7).</translation>
  </message>
  <message>
   <source>Bouguer density</source>
   <translation>Densité de Bouguer</translation>
  </message>
  <message>
   <source>Pull of the relief (mGal per g/cm³)</source>
   <translation>Attraction du relief (mGal par g/cm³)</translation>
  </message>
  <message>
   <source>Free air</source>
   <translation>Air libre</translation>
  </message>
  <message>
   <source>Bouguer at {density:.2f}</source>
   <translation>Bouguer à {density:.2f}</translation>
  </message>
  <message>
   <source>Density (g/cm³)</source>
   <translation>Densité (g/cm³)</translation>
  </message>
  <message>
   <source>Correlation with height</source>
   <translation>Corrélation avec l'altitude</translation>
  </message>
  <message>
   <source>Too few pairs of stations</source>
   <translation>Trop peu de paires de stations</translation>
  </message>
  <message>
   <source>Mean squared difference (mGal²)</source>
   <translation>Écart quadratique moyen (mGal²)</translation>
  </message>
  <message>
   <source>Fractal dimension</source>
   <translation>Dimension fractale</translation>
  </message>
  <message>
   <source>The first {shown} of {count} rows are shown.</source>
   <translation>Les {shown} premières lignes sur {count} sont affichées.</translation>
  </message>
  <message>
   <source>Plots are left out because matplotlib is not installed.</source>
   <translation>Les graphiques sont omis car matplotlib n'est pas installé.</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Réglages</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Entrée</translation>
  </message>
  <message>
   <source>Step</source>
   <translation>Étape</translation>
  </message>
  <message>
   <source>Setting</source>
   <translation>Réglage</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <source>Bouguer anomaly (mGal)</source>
   <translation>Anomalie de Bouguer (mGal)</translation>
  </message>
  <message>
   <source>Line {number}</source>
   <translation>Ligne {number}</translation>
  </message>
  <message>
   <source>Over {count} stations, the anomaly is uncorrelated with height at {density} g/cm³. One profile gives no error bar; the density tool does.</source>
   <translation>Sur {count} stations, l'anomalie n'est pas corrélée à l'altitude pour {density} g/cm³. Un profil ne donne pas de barre d'erreur ; l'outil de densité en donne une.</translation>
  </message>
  <message>
   <source>The anomaly at each density, above the relief.</source>
   <translation>L'anomalie à chaque densité, au-dessus du relief.</translation>
  </message>
  <message>
   <source>No result can be computed; see the note.</source>
   <translation>Aucun résultat n'est calculable ; voir la note.</translation>
  </message>
  <message>
   <source>Gravity disagrees with its prediction from the other stations.</source>
   <translation>La pesanteur s'écarte de sa prédiction par les autres stations.</translation>
  </message>
  <message>
   <source>The height is more than {tolerance:.0f} m off the DEM.</source>
   <translation>L'altitude s'écarte du MNT de plus de {tolerance:.0f} m.</translation>
  </message>
  <message>
   <source>Not checked: no DEM was given.</source>
   <translation>Non contrôlé : aucun MNT n'a été donné.</translation>
  </message>
  <message>
   <source>Another station is at the same place.</source>
   <translation>Une autre station est au même endroit.</translation>
  </message>
  <message>
   <source>Another station has the same name.</source>
   <translation>Une autre station porte le même nom.</translation>
  </message>
  <message>
   <source>{flagged} of {count} stations are flagged. None was removed.</source>
   <translation>{flagged} stations sur {count} sont signalées. Aucune n'a été supprimée.</translation>
  </message>
  <message>
   <source>Flag</source>
   <translation>Signalement</translation>
  </message>
  <message>
   <source>Meaning</source>
   <translation>Signification</translation>
  </message>
  <message>
   <source>Above the DEM (m)</source>
   <translation>Au-dessus du MNT (m)</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Note</translation>
  </message>
  <message>
   <source>Station checks</source>
   <translation>Contrôle des stations</translation>
  </message>
  <message>
   <source>Gravity survey</source>
   <translation>Levé gravimétrique</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Champ</translation>
  </message>
  <message>
   <source>Lowest</source>
   <translation>Minimum</translation>
  </message>
  <message>
   <source>Median</source>
   <translation>Médiane</translation>
  </message>
  <message>
   <source>Highest</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>The rock outside all zones was taken as {density} g/cm³.</source>
   <translation>La roche hors des zones a été prise à {density} g/cm³.</translation>
  </message>
  <message>
   <source>Survey</source>
   <translation>Levé</translation>
  </message>
  <message>
   <source>Reduction</source>
   <translation>Réduction</translation>
  </message>
  <message>
   <source>Terrain</source>
   <translation>Terrain</translation>
  </message>
  <message>
   <source>The columns differ in length; give one value for each station in each.</source>
   <translation>Les colonnes n'ont pas la même longueur ; donnez dans chacune une valeur par station.</translation>
  </message>
  <message>
   <source>There are no stations; choose a layer with points, or clear its filter or selection.</source>
   <translation>Il n'y a aucune station ; choisissez une couche avec des points, ou retirez son filtre ou sa sélection.</translation>
  </message>
  <message>
   <source>{count} stations are more than the limit of {limit}; split the survey.</source>
   <translation>{count} stations dépassent la limite de {limit} ; divisez le levé.</translation>
  </message>
  <message>
   <source>“{path}” could not be written ({reason}); check the free space and your rights there, or choose another place.</source>
   <translation>« {path} » n'a pas pu être écrit ({reason}) ; vérifiez l'espace libre et vos droits, ou choisissez un autre emplacement.</translation>
  </message>
  <message>
   <source>no usable position</source>
   <translation>pas de position utilisable</translation>
  </message>
  <message>
   <source>no usable height</source>
   <translation>pas d'altitude utilisable</translation>
  </message>
  <message>
   <source>height is not that of a land station</source>
   <translation>l'altitude n'est pas celle d'une station terrestre</translation>
  </message>
  <message>
   <source>No station can be used ({reasons}); check the fields that you chose.</source>
   <translation>Aucune station n'est utilisable ({reasons}) ; vérifiez les champs choisis.</translation>
  </message>
  <message>
   <source>{value:g} is not a density; enter one in g/cm³ (2.67) or in kg/m³ (2670).</source>
   <translation>{value:g} n'est pas une densité ; entrez-en une en g/cm³ (2,67) ou en kg/m³ (2670).</translation>
  </message>
  <message>
   <source>No usable estimate, so the anomaly falls back to {density:.3f}.</source>
   <translation>Pas d'estimation utilisable ; l'anomalie se replie sur {density:.3f}.</translation>
  </message>
  <message>
   <source>The angle in column {column} goes on in {parts}.</source>
   <translation>L’angle de la colonne {column} se poursuit dans {parts}.</translation>
  </message>
  <message>
   <source>Column {column} may hold the hemisphere of {angle}; if so name it “hemisphere”, and if not remove it.</source>
   <translation>La colonne {column} contient peut-être l’hémisphère de {angle} ; si oui, nommez-la « hemisphere », sinon supprimez-la.</translation>
  </message>
  <message>
   <source>The file is not Unicode and was read as {name}; if accents look wrong, set ENCODING.</source>
   <translation>Le fichier n'est pas en Unicode et a été lu en {name} ; si les accents sont faux, réglez ENCODING.</translation>
  </message>
  <message>
   <source>The file is not text in the encoding {name}; set ENCODING, or save it as UTF-8.</source>
   <translation>Le fichier n'est pas du texte encodé en {name} ; réglez ENCODING, ou enregistrez-le en UTF-8.</translation>
  </message>
  <message>
   <source>The file is not a text table or a spreadsheet; save it as CSV, xlsx or ods.</source>
   <translation>Le fichier n'est ni une table texte ni un classeur ; enregistrez-le en CSV, xlsx ou ods.</translation>
  </message>
  <message>
   <source>Encoding: {name} (ENCODING).</source>
   <translation>Encodage : {name} (ENCODING).</translation>
  </message>
  <message>
   <source>These lines are comments or text, not stations, and were skipped: {lines}.</source>
   <translation>Ces lignes sont des commentaires ou du texte, non des stations, et ont été sautées : {lines}.</translation>
  </message>
  <message>
   <source>No rows of numbers were found; check that the file is a table of stations, or set DELIMITER.</source>
   <translation>Aucune ligne de nombres n'a été trouvée ; vérifiez que le fichier est une table de stations, ou réglez DELIMITER.</translation>
  </message>
  <message>
   <source>The file has no header.</source>
   <translation>Le fichier n'a pas d'en-tête.</translation>
  </message>
  <message>
   <source>The header has {named} columns but line {line} has {found}; save the file with semicolons or tabs between the columns, or set DELIMITER.</source>
   <translation>L'en-tête a {named} colonnes mais la ligne {line} en a {found} ; enregistrez le fichier avec des points-virgules ou des tabulations entre les colonnes, ou réglez DELIMITER.</translation>
  </message>
  <message>
   <source>Stations: {count}, from line {line}.</source>
   <translation>Stations : {count}, à partir de la ligne {line}.</translation>
  </message>
  <message>
   <source>line {line} has {found} values for {expected} columns: {text}</source>
   <translation>la ligne {line} a {found} valeurs pour {expected} colonnes : {text}</translation>
  </message>
  <message>
   <source>“{value}” in the field “{field}” may have a decimal mark or a thousands mark; convert the field to numbers.</source>
   <translation>« {value} » dans le champ « {field} » peut porter un séparateur décimal ou de milliers ; convertissez le champ en nombres.</translation>
  </message>
  <message>
   <source>Column {column} was taken for {parameter}.</source>
   <translation>La colonne {column} a été prise pour {parameter}.</translation>
  </message>
  <message>
   <source>The heights seem to be above the ellipsoid; give a geoid raster when reducing.</source>
   <translation>Les hauteurs semblent ellipsoïdales ; donnez un raster du géoïde lors de la réduction.</translation>
  </message>
  <message>
   <source>All positions are whole degrees; if minutes stand in other columns, name those “min”.</source>
   <translation>Toutes les positions sont en degrés entiers ; si les minutes sont dans d’autres colonnes, nommez celles-ci « min ».</translation>
  </message>
  <message>
   <source>No row has a position, a height and gravity; check the columns, DECIMAL and the CRS.</source>
   <translation>Aucune ligne n'a à la fois position, altitude et pesanteur ; vérifiez les colonnes, DECIMAL et le SCR.</translation>
  </message>
  <message>
   <source>The file is larger than the limit of {limit} MB; split it.</source>
   <translation>Le fichier dépasse la limite de {limit} Mo ; divisez-le.</translation>
  </message>
  <message>
   <source>“{path}” cannot be opened ({reason}); check its name and your rights.</source>
   <translation>« {path} » ne s'ouvre pas ({reason}) ; vérifiez son nom et vos droits.</translation>
  </message>
  <message>
   <source>Line {line} speaks of feet, but heights were read as metres; check HEIGHT_UNIT.</source>
   <translation>La ligne {line} parle de pieds, mais les altitudes ont été lues en mètres ; vérifiez HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>Heights are in {unit} (HEIGHT_UNIT).</source>
   <translation>Les altitudes sont en {unit} (HEIGHT_UNIT).</translation>
  </message>
  <message>
   <source>Column {column} is labelled {stated}, but its values are the size of {unit}; set GRAVITY_UNIT.</source>
   <translation>La colonne {column} est étiquetée {stated}, mais ses valeurs sont de l'ordre de {unit} ; réglez GRAVITY_UNIT.</translation>
  </message>
  <message>
   <source>The values are not absolute gravity; for a relative survey, enter an offset when reducing.</source>
   <translation>Les valeurs ne sont pas une pesanteur absolue ; pour un levé relatif, entrez un décalage lors de la réduction.</translation>
  </message>
  <message>
   <source>Gravity is in {unit} (GRAVITY_UNIT).</source>
   <translation>La pesanteur est en {unit} (GRAVITY_UNIT).</translation>
  </message>
  <message>
   <source>no value for {column}</source>
   <translation>pas de valeur pour {column}</translation>
  </message>
  <message>
   <source>“{value}” is not usable for {column}</source>
   <translation>« {value} » est inutilisable pour {column}</translation>
  </message>
  <message>
   <source>It is not clear which column is which; set {parameter} to one of: {columns}.</source>
   <translation>Le rôle des colonnes n'est pas clair ; réglez {parameter} sur l'une de : {columns}.</translation>
  </message>
  <message>
   <source>There is no single column “{name}”; set {parameter} to a number or to one of: {columns}.</source>
   <translation>Il n'y a pas de colonne unique « {name} » ; réglez {parameter} sur un numéro ou sur l'une de : {columns}.</translation>
  </message>
  <message>
   <source>One column was chosen for two purposes; choose a different one for each.</source>
   <translation>Une colonne a été choisie pour deux usages ; choisissez-en une différente pour chacun.</translation>
  </message>
  <message>
   <source>No column is named as gravity or holds absolute gravity; fill one in, or set GRAVITY_COLUMN.</source>
   <translation>Aucune colonne ne porte un nom de pesanteur ni ne contient une pesanteur absolue ; remplissez-en une, ou réglez GRAVITY_COLUMN.</translation>
  </message>
  <message>
   <source>DELIMITER must be one character, or the word tab or space.</source>
   <translation>DELIMITER doit être un caractère, ou le mot tab ou space.</translation>
  </message>
  <message>
   <source>Delimiter: {name} (DELIMITER).</source>
   <translation>Délimiteur : {name} (DELIMITER).</translation>
  </message>
  <message>
   <source>It is not clear which sheet holds the stations; set SHEET to one of: {names}.</source>
   <translation>La feuille des stations n'est pas évidente ; réglez SHEET sur l'une de : {names}.</translation>
  </message>
  <message>
   <source>Sheet: {name} (SHEET).</source>
   <translation>Feuille : {name} (SHEET).</translation>
  </message>
  <message>
   <source>DECIMAL must be a point or a comma.</source>
   <translation>DECIMAL doit être un point ou une virgule.</translation>
  </message>
  <message>
   <source>“{value}” in column {column} may have a decimal mark or a thousands mark; set DECIMAL.</source>
   <translation>« {value} » dans la colonne {column} peut porter un séparateur décimal ou de milliers ; réglez DECIMAL.</translation>
  </message>
  <message>
   <source>The mark in “{value}”, column {column}, groups thousands (DECIMAL).</source>
   <translation>Le signe dans « {value} », colonne {column}, sépare les milliers (DECIMAL).</translation>
  </message>
  <message>
   <source>Column {column} mixes units; give all its values in one.</source>
   <translation>La colonne {column} mêle des unités ; donnez toutes ses valeurs dans une seule.</translation>
  </message>
  <message>
   <source>Column {column} is in {unit}, but the CRS counts in another unit; choose the CRS that the coordinates are in.</source>
   <translation>La colonne {column} est en {unit}, mais le SCR compte dans une autre unité ; choisissez le SCR des coordonnées.</translation>
  </message>
  <message>
   <source>Column {column} counts westward or southward, as its header says.</source>
   <translation>La colonne {column} compte vers l'ouest ou le sud, comme le dit son en-tête.</translation>
  </message>
  <message>
   <source>The letter O in column {column} may mean west (ouest, oeste) or east (Ost); replace it with W or E.</source>
   <translation>La lettre O dans la colonne {column} peut signifier ouest (ouest, oeste) ou est (Ost) ; remplacez-la par W ou E.</translation>
  </message>
  <message>
   <source>Each station took its own zone's density, which cuts a false step at each border; the terrain tool treats zones as masses and leaves none.</source>
   <translation>Chaque station a pris la densité de sa zone, ce qui crée une fausse marche à chaque limite ; la correction de terrain traite les zones en masses et n'en laisse pas.</translation>
  </message>
  <message>
   <source>The zone “{name}” spans much of the globe or leaves its CRS; clip it to the survey's surroundings.</source>
   <translation>La zone « {name} » couvre une grande part du globe ou sort de son SCR ; découpez-la aux abords du levé.</translation>
  </message>
  <message>
   <source>The stations miss the DEMs but would lie on them with latitude and longitude swapped; swap X and Y.</source>
   <translation>Les stations manquent les MNT mais y seraient avec latitude et longitude inversées ; échangez X et Y.</translation>
  </message>
  <message>
   <source>No DEM has heights under the stations; choose DEMs that cover the survey, and check each layer's CRS.</source>
   <translation>Aucun MNT n'a d'altitude sous les stations ; choisissez des MNT qui couvrent le levé, et vérifiez le SCR de chaque couche.</translation>
  </message>
  <message>
   <source>The stations sit {offset:+.0f} m off “{name}” throughout, as GNSS (ellipsoidal) heights do; give a geoid raster when reducing, so that stations and DEM share one datum.</source>
   <translation>Les stations sont partout à {offset:+.0f} m de « {name} », comme des hauteurs GNSS (ellipsoïdales) ; donnez un raster du géoïde lors de la réduction, pour que stations et MNT aient la même référence.</translation>
  </message>
  <message>
   <source>“{name}” holds only values from 0 to 255 that do not match the stations' heights, like a hillshade; choose the DEM that it was made from.</source>
   <translation>« {name} » n'a que des valeurs de 0 à 255 sans rapport avec l'altitude des stations, comme un ombrage ; choisissez le MNT dont il est tiré.</translation>
  </message>
  <message>
   <source>“{name}” is 3.28 times as high as the stations, so its heights are in feet; set the DEM height unit to feet.</source>
   <translation>« {name} » est 3,28 fois plus haut que les stations : ses altitudes sont en pieds ; réglez l'unité d'altitude des MNT sur pieds.</translation>
  </message>
  <message>
   <source>The stations are 3.28 times as high as “{name}”, so their heights are in feet; set the height unit to feet.</source>
   <translation>Les stations sont 3,28 fois plus hautes que « {name} » : leurs altitudes sont en pieds ; réglez l'unité d'altitude sur pieds.</translation>
  </message>
  <message>
   <source>{count} stations are below sea level on ground that is counted as sea; if it is dry land, outline it in “Dry land below sea level” (DRY_LAND) or turn off the sea (SEA).</source>
   <translation>{count} stations sont sous le niveau de la mer sur un sol compté comme mer ; si c'est de la terre ferme, délimitez-la dans « Terre ferme sous le niveau de la mer » (DRY_LAND) ou désactivez la mer (SEA).</translation>
  </message>
  <message>
   <source>The DEMs leave gaps around {count} stations, the nearest about {near:.3g} km from one; add a DEM that reaches {outer:.4g} km beyond every station (longitude {west:.2f} to {east:.2f}, latitude {south:.2f} to {north:.2f}), or shorten the outer radius.</source>
   <translation>Les MNT laissent des lacunes autour de {count} stations, la plus proche à environ {near:.3g} km de l'une ; ajoutez un MNT qui dépasse chaque station de {outer:.4g} km (longitude {west:.2f} à {east:.2f}, latitude {south:.2f} à {north:.2f}), ou réduisez le rayon extérieur.</translation>
  </message>
  <message>
   <source>“{name}” holds {value:g} without declaring it as nodata; those cells were taken as voids.</source>
   <translation>« {name} » contient {value:g} sans le déclarer comme absence de donnée ; ces mailles ont été prises pour des trous.</translation>
  </message>
  <message>
   <source>Small voids in “{name}” were interpolated.</source>
   <translation>Les petits trous de « {name} » ont été interpolés.</translation>
  </message>
  <message>
   <source>The zones and their densities differ in number; give one density for each zone.</source>
   <translation>Les zones et leurs densités ne sont pas en même nombre ; donnez une densité par zone.</translation>
  </message>
  <message>
   <source>These zones have no density and take {density:.3f}: {names}.</source>
   <translation>Ces zones n'ont pas de densité et prennent {density:.3f} : {names}.</translation>
  </message>
  <message>
   <source>Stations times zones exceed the limit of {limit}; dissolve zones or split the survey.</source>
   <translation>Le produit des stations par les zones dépasse la limite de {limit} ; regroupez des zones ou divisez le levé.</translation>
  </message>
  <message>
   <source>no DEM under the station</source>
   <translation>pas de MNT sous la station</translation>
  </message>
  <message>
   <source>The gaps were left out.</source>
   <translation>Les lacunes ont été omises.</translation>
  </message>
  <message>
   <source>The gaps were taken as ground at sea level.</source>
   <translation>Les lacunes ont été prises pour un sol au niveau de la mer.</translation>
  </message>
  <message>
   <source>Each lake needs the height of its surface in metres; fill in that field for every lake.</source>
   <translation>Chaque lac a besoin de l'altitude de sa surface en mètres ; remplissez ce champ pour tous les lacs.</translation>
  </message>
  <message>
   <source>The radii do not make a ring; enter metres, with the outer radius above the inner and at most {limit:.0f}.</source>
   <translation>Les rayons ne forment pas un anneau ; entrez des mètres, avec un rayon extérieur supérieur à l'intérieur et d'au plus {limit:.0f}.</translation>
  </message>
  <message>
   <source>The tie radius is negative; enter metres, 0 for no tie, or leave it empty.</source>
   <translation>Le rayon de raccord est négatif ; entrez des mètres, 0 pour aucun raccord, ou laissez-le vide.</translation>
  </message>
  <message>
   <source>Ring edges must lie between the inner and the outer radius; enter up to {limit} such distances in metres.</source>
   <translation>Les limites d'anneaux doivent être entre les rayons intérieur et extérieur ; entrez jusqu'à {limit} distances en mètres.</translation>
  </message>
  <message>
   <source>The cells of “{name}” are too distorted at these stations, as near a pole; reproject it to a CRS that suits the area.</source>
   <translation>Les mailles de « {name} » sont trop déformées à ces stations, comme près d'un pôle ; reprojetez-le dans un SCR adapté à la région.</translation>
  </message>
  <message>
   <source>Reduces, corrects for terrain, estimates one density for the whole survey, and grids the anomaly at that density.</source>
   <translation>Réduit, corrige du terrain, estime une densité pour tout le levé, et interpole l'anomalie à cette densité.</translation>
  </message>
  <message>
   <source>Estimates each zone's density jointly, corrects for the zones as masses, grids the anomaly, and takes away a regional plane.</source>
   <translation>Estime conjointement la densité de chaque zone, corrige des zones comme masses, interpole l'anomalie et retire un plan régional.</translation>
  </message>
 </context>
</TS>
