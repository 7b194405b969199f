<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
 <!-- Model-translated from the English; corrections by native speakers are welcome. -->
 <context>
  <name>Bouguer</name>
  <message>
   <source>Ties</source>
   <translation>Rattachements</translation>
  </message>
  <message>
   <source>A table of stations with known gravity, and its error (1σ).</source>
   <translation>Une table de stations de pesanteur connue, avec son erreur (1σ).</translation>
  </message>
  <message>
   <source>Base station</source>
   <translation>Station de base</translation>
  </message>
  <message>
   <source>In place of ties: the name of one station that was read.</source>
   <translation>À la place des rattachements : le nom d'une station mesurée.</translation>
  </message>
  <message>
   <source>Gravity at the base (mGal)</source>
   <translation>Pesanteur à la base (mGal)</translation>
  </message>
  <message>
   <source>Empty: 0, for relative gravity.</source>
   <translation>Vide : 0, pour une pesanteur relative.</translation>
  </message>
  <message>
   <source>A GNSS layer or table with the stations' names, positions and heights.</source>
   <translation>Une couche ou une table GNSS avec les noms, positions et altitudes des stations.</translation>
  </message>
  <message>
   <source>Surveyed points</source>
   <translation>Points levés</translation>
  </message>
  <message>
   <source>Network adjustment</source>
   <translation>Compensation du réseau</translation>
  </message>
  <message>
   <source>Turns readings into each station's gravity and its error, by least squares: with a drift for each loop, instrument heights, and the meters' scale factors where the ties allow. With surveyed points, the result goes straight into “Whole survey”.</source>
   <translation>Tire des lectures la pesanteur de chaque station et son erreur, par moindres carrés : avec une dérive par boucle, les hauteurs d'instrument, et les facteurs d'échelle des gravimètres si les rattachements le permettent. Avec des points levés, le résultat passe directement dans « Levé complet ».</translation>
  </message>
  <message>
   <source>It finds tares, mistyped dials, a failing sensor, misnamed stations and a clock that is hours off, and says what it did about each. A station that the readings do not determine gets no value, and a note.</source>
   <translation>L'outil détecte les sauts, les valeurs de cadran mal saisies, un capteur défaillant, les stations mal nommées et une horloge décalée de plusieurs heures, et dit ce qu'il a fait dans chaque cas. Une station que les lectures ne déterminent pas reste sans valeur, avec une note.</translation>
  </message>
  <message>
   <source>Estimated for each meter from its repeats</source>
   <translation>Estimées pour chaque gravimètre d'après ses reprises</translation>
  </message>
  <message>
   <source>Equal, then scaled by s₀</source>
   <translation>Égales, puis multipliées par s₀</translation>
  </message>
  <message>
   <source>By the readings' SD, then scaled by s₀</source>
   <translation>Selon l'écart type des lectures, puis multipliées par s₀</translation>
  </message>
  <message>
   <source>Degree of drift</source>
   <translation>Degré de la dérive</translation>
  </message>
  <message>
   <source>For each loop: 0 none, 1 a line, 2 or 3 a curve.</source>
   <translation>Pour chaque boucle : 0 aucune, 1 une droite, 2 ou 3 une courbe.</translation>
  </message>
  <message>
   <source>Vertical gradient (mGal/m)</source>
   <translation>Gradient vertical (mGal/m)</translation>
  </message>
  <message>
   <source>Where a tie gives none.</source>
   <translation>Là où un rattachement n'en donne pas.</translation>
  </message>
  <message>
   <source>Readings</source>
   <translation>Lectures</translation>
  </message>
  <message>
   <source>From Import readings, with your edits.</source>
   <translation>Issues de « Charger des lectures », avec vos modifications.</translation>
  </message>
  <message>
   <source>Find and mend blunders</source>
   <translation>Détecter et corriger les fautes</translation>
  </message>
  <message>
   <source>Tares, mistyped dials, bad readings, misnamed stations and wrong ties.</source>
   <translation>Sauts, valeurs de cadran mal saisies, mauvaises lectures, stations mal nommées et rattachements erronés.</translation>
  </message>
  <message>
   <source>Find and mend wrong clocks</source>
   <translation>Détecter et corriger les erreurs d'horloge</translation>
  </message>
  <message>
   <source>From the tide left in the repeats.</source>
   <translation>D'après la marée qui subsiste dans les reprises.</translation>
  </message>
  <message>
   <source>Solve for scale factors</source>
   <translation>Estimer les facteurs d'échelle</translation>
  </message>
  <message>
   <source>It needs two ties far apart in gravity.</source>
   <translation>Il faut deux rattachements de pesanteurs très différentes.</translation>
  </message>
  <message>
   <source>Errors of occupations</source>
   <translation>Erreurs des occupations</translation>
  </message>
  <message>
   <source>The last two scale the ties' errors too.</source>
   <translation>Les deux derniers choix multiplient aussi les erreurs des rattachements.</translation>
  </message>
  <message>
   <source>Expected error of an occupation (mGal)</source>
   <translation>Erreur attendue d'une occupation (mGal)</translation>
  </message>
  <message>
   <source>0.005 suits a modern meter, and 0.015 one read by eye.</source>
   <translation>0,005 convient à un gravimètre moderne, et 0,015 à un gravimètre à lecture visuelle.</translation>
  </message>
  <message>
   <source>Error of the base (mGal)</source>
   <translation>Erreur de la base (mGal)</translation>
  </message>
  <message>
   <source>1σ; 0 holds it fixed.</source>
   <translation>1σ ; 0 la maintient fixe.</translation>
  </message>
  <message>
   <source>Use instrument heights</source>
   <translation>Utiliser les hauteurs d'instrument</translation>
  </message>
  <message>
   <source>Moves each reading down to the mark.</source>
   <translation>Ramène chaque lecture au repère.</translation>
  </message>
  <message>
   <source>Adjusted stations</source>
   <translation>Stations compensées</translation>
  </message>
  <message>
   <source>Points with station, gravity and g_sigma (mGal), height (m), visits and note.</source>
   <translation>Des points avec station, gravity et g_sigma (mGal), height (m), visits et note.</translation>
  </message>
  <message>
   <source>Occupations</source>
   <translation>Occupations</translation>
  </message>
  <message>
   <source>A row a visit, with its drift and its residual (fitted − observed, mGal).</source>
   <translation>Une ligne par passage, avec sa dérive et son résidu (calculé − observé, mGal).</translation>
  </message>
  <message>
   <source>Meter {name} has a scale factor of {scale:.6f} ± {sigma:.6f}.</source>
   <translation>Le gravimètre {name} a un facteur d'échelle de {scale:.6f} ± {sigma:.6f}.</translation>
  </message>
  <message>
   <source>Stations without a result, kept with a note: {reasons}.</source>
   <translation>Stations sans résultat, gardées avec une note : {reasons}.</translation>
  </message>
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
   <source>2. Gravimeter readings</source>
   <translation>2. Lectures de gravimètre</translation>
  </message>
  <message>
   <source>3. Stations</source>
   <translation>3. Stations</translation>
  </message>
  <message>
   <source>4. Reduction</source>
   <translation>4. Réduction</translation>
  </message>
  <message>
   <source>5. Density</source>
   <translation>5. Densité</translation>
  </message>
  <message>
   <source>6. Final anomalies</source>
   <translation>6. Anomalies finales</translation>
  </message>
  <message>
   <source>7. Grids</source>
   <translation>7. Grilles</translation>
  </message>
  <message>
   <source>8. Maps</source>
   <translation>8. Cartes</translation>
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
   <source>Station checks</source>
   <translation>Vérification des stations</translation>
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
   <source>Estimates the density of the relief from terrain-corrected stations, by six methods side by side, with a 95% interval that allows for buried masses, patchy rock, rough borders, wrong heights and a coarse DEM. The report says what limits each density.</source>
   <translation>Estime la densité du relief à partir de stations corrigées du terrain, par six méthodes côte à côte, avec un intervalle à 95 % qui tient compte des masses enfouies, d'une roche hétérogène, de limites approximatives, d'altitudes fausses et d'un MNT grossier. Le rapport dit ce qui limite la précision de chaque densité.</translation>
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
   <source>Sources of bias in a density</source>
   <translation>Sources de biais d'une densité</translation>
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
   <source>Density map, with no zones</source>
   <translation>Densité en carte, sans zones</translation>
  </message>
  <message>
   <source>Maps the density of the relief from terrain-corrected stations, with its standard error. Use it to see where the rock changes, before you draw zones.</source>
   <translation>Cartographie la densité du relief à partir de stations corrigées du terrain, avec son erreur type. Servez-vous-en pour voir où la roche change, avant de tracer des zones.</translation>
  </message>
  <message>
   <source>The map is blank where the ground is too flat to say anything. It needs 30 stations, and shows bodies of rock that hold a few dozen.</source>
   <translation>La carte est vide là où le sol est trop plat pour conclure. Elle demande 30 stations, et montre les corps rocheux qui en portent quelques dizaines.</translation>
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
   <source>Density map</source>
   <translation>Carte de densité</translation>
  </message>
  <message>
   <source>A GeoTIFF of density in g/cm³.</source>
   <translation>Un GeoTIFF de la densité en g/cm³.</translation>
  </message>
  <message>
   <source>Density error (1σ)</source>
   <translation>Erreur de la densité (1σ)</translation>
  </message>
  <message>
   <source>How far the rock may differ from the map.</source>
   <translation>L'écart possible entre la roche et la carte.</translation>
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
   <source>Tilt and derivatives</source>
   <translation>Tilt et dérivées</translation>
  </message>
  <message>
   <source>Sharpens an anomaly grid to show the edges of bodies. The vertical derivative and the tilt are positive over dense rock; the total horizontal gradient has its ridges over faults and contacts.</source>
   <translation>Rehausse une grille d'anomalie pour montrer les bords des corps. La dérivée verticale et le tilt sont positifs sur la roche dense ; le gradient horizontal total a ses crêtes sur les failles et les contacts.</translation>
  </message>
  <message>
   <source>Derivatives raise noise: if the result is speckled, continue upward by a cell or two. The grid is taken as level, so on rough ground grid it on a level first.</source>
   <translation>Les dérivées amplifient le bruit : si le résultat est moucheté, prolongez vers le haut d'une maille ou deux. La grille est supposée horizontale ; en terrain accidenté, interpolez donc d'abord sur un niveau plat.</translation>
  </message>
  <message>
   <source>Grid</source>
   <translation>Grille</translation>
  </message>
  <message>
   <source>An anomaly grid, in metres, feet or degrees.</source>
   <translation>Une grille d'anomalie, en mètres, pieds ou degrés.</translation>
  </message>
  <message>
   <source>Continue upward by (m)</source>
   <translation>Prolonger vers le haut de (m)</translation>
  </message>
  <message>
   <source>Calms noise, and loses the shallowest detail. 0: the grid as it is.</source>
   <translation>Atténue le bruit, au prix des détails les plus superficiels. 0 : la grille telle quelle.</translation>
  </message>
  <message>
   <source>Vertical derivative</source>
   <translation>Dérivée verticale</translation>
  </message>
  <message>
   <source>In mGal/km, positive downward.</source>
   <translation>En mGal/km, positive vers le bas.</translation>
  </message>
  <message>
   <source>Total horizontal gradient</source>
   <translation>Gradient horizontal total</translation>
  </message>
  <message>
   <source>The steepest slope, in mGal/km.</source>
   <translation>La plus forte pente, en mGal/km.</translation>
  </message>
  <message>
   <source>Tilt angle</source>
   <translation>Angle de tilt</translation>
  </message>
  <message>
   <source>The arctangent of the vertical derivative over the horizontal gradient, in degrees.</source>
   <translation>L'arc tangente du rapport de la dérivée verticale au gradient horizontal, en degrés.</translation>
  </message>
  <message>
   <source>All three outputs are skipped; choose at least one.</source>
   <translation>Les trois sorties sont ignorées ; choisissez-en au moins une.</translation>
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
   <source>To start from the field instead, the folder also gets a CG-6 gravimeter's file, GNSS points and two ties, for “Import readings” and “Network adjustment”.</source>
   <translation>Pour partir plutôt des mesures de terrain, le dossier reçoit aussi un fichier de gravimètre CG-6, des points GNSS et deux rattachements, pour « Charger des lectures » et « Compensation du réseau ».</translation>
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
   <source>It gets eight files whose names begin with island_.</source>
   <translation>Il reçoit huit fichiers dont le nom commence par island_.</translation>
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
   <source>Meter file</source>
   <translation>Fichier de gravimètre</translation>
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
   <source>Stations without a value are left out, and those at one place are averaged. The log names the stations that disagree with their neighbours, and gives the error to expect of the map.</source>
   <translation>Les stations sans valeur sont écartées, et celles d'un même lieu moyennées. Le journal nomme les stations en désaccord avec leurs voisines, et donne l'erreur attendue de la carte.</translation>
  </message>
  <message>
   <source>On rough ground, enter a level before you filter the grid or take its derivatives. Only that needs the stations' heights. Stations with no CRS are taken to be in metres.</source>
   <translation>En terrain accidenté, entrez un niveau avant de filtrer la grille ou de la dériver. C'est le seul cas qui demande l'altitude des stations. Des stations sans SCR sont supposées en mètres.</translation>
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
   <source>Station error field</source>
   <translation>Champ d'erreur des stations</translation>
  </message>
  <message>
   <source>Each station's standard error, such as ba_sigma. Kriging leans less on the unsure ones.</source>
   <translation>L'erreur type de chaque station, comme ba_sigma. Le krigeage donne moins de poids aux stations incertaines.</translation>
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
   <source>A GeoTIFF that records its unit and settings.</source>
   <translation>Un GeoTIFF qui garde son unité et ses réglages.</translation>
  </message>
  <message>
   <source>Grid error (1σ)</source>
   <translation>Erreur de la grille (1σ)</translation>
  </message>
  <message>
   <source>How far a new station would differ from the grid; on a level, the true field.</source>
   <translation>L'écart attendu entre la grille et une nouvelle station ou, sur un niveau plat, le vrai champ.</translation>
  </message>
  <message>
   <source>The stations have no CRS, so their coordinates are taken as metres.</source>
   <translation>Les stations n'ont pas de SCR ; leurs coordonnées sont donc supposées en mètres.</translation>
  </message>
  <message>
   <source>The stations have no field “{field}”, so “{other}” is gridded.</source>
   <translation>Les stations n'ont pas de champ « {field} » ; c'est donc « {other} » qui est interpolé.</translation>
  </message>
  <message>
   <source>Meter files and field books</source>
   <translation>Fichiers de gravimètre et carnets de terrain</translation>
  </message>
  <message>
   <source>Of any meters and days, as they were saved.</source>
   <translation>Quels que soient les gravimètres et les jours, tels qu'enregistrés.</translation>
  </message>
  <message>
   <source>For readings in counter units: one table a meter, of counter reading, mGal and factor.</source>
   <translation>Pour les lectures en unités de compteur : une table par gravimètre, avec lecture du compteur, mGal et facteur.</translation>
  </message>
  <message>
   <source>Calibration tables</source>
   <translation>Tables d'étalonnage</translation>
  </message>
  <message>
   <source>Clock's offset from UTC (h)</source>
   <translation>Décalage de l'horloge par rapport à UTC (h)</translation>
  </message>
  <message>
   <source>East is positive; 0 for UTC. Field books need it. If no file does, it corrects the zone that was typed into a CG-5 or a Burris.</source>
   <translation>Positif à l'est ; 0 pour UTC. Les carnets de terrain en ont besoin. Si aucun fichier n'en a besoin, il corrige le fuseau saisi dans un CG-5 ou un Burris.</translation>
  </message>
  <message>
   <source>Import readings</source>
   <translation>Charger des lectures</translation>
  </message>
  <message>
   <source>Reads the files of Scintrex CG-5 and CG-6 and ZLS Burris gravimeters, and field books such as a LaCoste &amp; Romberg's. It takes the meter's tide out, computes a better one, and says if the meter's was wrong.</source>
   <translation>Lit les fichiers des gravimètres Scintrex CG-5 et CG-6 et ZLS Burris, et les carnets de terrain comme ceux d'un LaCoste &amp; Romberg. L'outil retire la marée du gravimètre, en calcule une meilleure, et dit si celle du gravimètre était fausse.</translation>
  </message>
  <message>
   <source>In the attribute table you can then rename a station, change a loop or untick use. Go on with “Network adjustment”.</source>
   <translation>Dans la table d'attributs, vous pouvez ensuite renommer une station, changer une boucle ou décocher use. Poursuivez avec « Compensation du réseau ».</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automatique</translation>
  </message>
  <message>
   <source>Standard (elastic Earth)</source>
   <translation>Standard (Terre élastique)</translation>
  </message>
  <message>
   <source>The meter's own</source>
   <translation>Celle du gravimètre</translation>
  </message>
  <message>
   <source>Longman, factor 1.16</source>
   <translation>Longman, facteur 1,16</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Aucune</translation>
  </message>
  <message>
   <source>Day, month, year</source>
   <translation>Jour, mois, année</translation>
  </message>
  <message>
   <source>Month, day, year</source>
   <translation>Mois, jour, année</translation>
  </message>
  <message>
   <source>Year, month, day</source>
   <translation>Année, mois, jour</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>Oui</translation>
  </message>
  <message>
   <source>No</source>
   <translation>Non</translation>
  </message>
  <message>
   <source>Earth tide</source>
   <translation>Marée terrestre</translation>
  </message>
  <message>
   <source>It goes in the field tide; reading never holds one.</source>
   <translation>Elle va dans le champ tide ; reading n'en contient jamais.</translation>
  </message>
  <message>
   <source>A layer or table with the stations' names and positions, for the tide.</source>
   <translation>Une couche ou une table avec les noms et positions des stations, pour la marée.</translation>
  </message>
  <message>
   <source>Position of the survey</source>
   <translation>Position du levé</translation>
  </message>
  <message>
   <source>For the tide, in place of one typed into the meter, or of none. Click on the map, or type longitude, latitude. Within 50 km will do.</source>
   <translation>Pour la marée, si la position saisie dans le gravimètre manque ou doit être remplacée. Cliquez sur la carte, ou tapez longitude, latitude. Une position à 50 km près suffit.</translation>
  </message>
  <message>
   <source>Known scale factors</source>
   <translation>Facteurs d'échelle connus</translation>
  </message>
  <message>
   <source>They multiply the readings: one number, or pairs such as G106=1.0019; D37=0.9991.</source>
   <translation>Ils multiplient les lectures : un seul nombre, ou des paires comme G106=1.0019; D37=0.9991.</translation>
  </message>
  <message>
   <source>Gap that ends a loop (h)</source>
   <translation>Interruption qui termine une boucle (h)</translation>
  </message>
  <message>
   <source>A field book's own loops are kept.</source>
   <translation>Les boucles indiquées dans un carnet de terrain sont gardées.</translation>
  </message>
  <message>
   <source>Order of dates</source>
   <translation>Ordre des dates</translation>
  </message>
  <message>
   <source>Settles dates such as 03/04/2024.</source>
   <translation>Tranche les dates telles que 03/04/2024.</translation>
  </message>
  <message>
   <source>The line is part of a station's name</source>
   <translation>La ligne fait partie du nom de station</translation>
  </message>
  <message>
   <source>Automatic: if station numbers recur on other lines with other gravity.</source>
   <translation>Automatique : si des numéros de station reviennent sur d'autres lignes avec une autre pesanteur.</translation>
  </message>
  <message>
   <source>The meter applied its tide</source>
   <translation>Le gravimètre a appliqué sa marée</translation>
  </message>
  <message>
   <source>For a file that does not say. Automatic: yes, with a warning.</source>
   <translation>Pour un fichier qui ne le dit pas. Automatique : oui, avec un avertissement.</translation>
  </message>
  <message>
   <source>Use the calibration table's printed values</source>
   <translation>Utiliser les valeurs imprimées de la table d'étalonnage</translation>
  </message>
  <message>
   <source>Otherwise they are summed from its factors, which avoids steps of 5 µGal from rounding.</source>
   <translation>Sinon elles sont cumulées à partir de ses facteurs, ce qui évite des marches de 5 µGal dues aux arrondis.</translation>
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
   <source>A row a reading: station, meter, time (UTC), reading and tide (mGal), sd, inst_h, loop, use, note.</source>
   <translation>Une ligne par lecture : station, meter, time (UTC), reading et tide (mGal), sd, inst_h, loop, use, note.</translation>
  </message>
  <message>
   <source>Import stations</source>
   <translation>Importer des stations</translation>
  </message>
  <message>
   <source>Reads a table of gravity stations as it was saved or published: CSV, aligned text, Geosoft XYZ, ASEG-GDF2, xlsx or ods, also as gz, xz or zip, with titles, decimal commas, degrees and minutes, feet or dummy values.</source>
   <translation>Lit une table de stations gravimétriques telle qu'enregistrée ou publiée : CSV, texte aligné, Geosoft XYZ, ASEG-GDF2, xlsx ou ods, y compris en gz, xz ou zip, avec titres, virgules décimales, degrés et minutes, pieds ou valeurs fictives.</translation>
  </message>
  <message>
   <source>It takes the columns that make physical sense together, with their headers and the file's own anomalies as evidence, and asks where that does not settle it. The log lists each guess with the advanced parameter that overrides it.</source>
   <translation>L'outil retient les colonnes physiquement cohérentes entre elles, en s'appuyant sur leurs en-têtes et sur les anomalies du fichier, et vous demande de trancher si cela ne suffit pas. Le journal liste chaque déduction avec le paramètre avancé qui la remplace.</translation>
  </message>
  <message>
   <source>A table may hold anomalies and no gravity. A free-air anomaly with heights can go through the whole survey; any other value can be gridded.</source>
   <translation>Une table peut contenir des anomalies sans pesanteur. Une anomalie à l'air libre avec des altitudes peut passer par le levé complet ; toute autre valeur peut être interpolée.</translation>
  </message>
  <message>
   <source>Its header, or its number from 1. Empty: recognise it.</source>
   <translation>Son en-tête, ou son numéro à partir de 1. Vide : la reconnaître.</translation>
  </message>
  <message>
   <source>Table of stations</source>
   <translation>Table des stations</translation>
  </message>
  <message>
   <source>One row a station, with its position, and its height and gravity or an anomaly.</source>
   <translation>Une ligne par station, avec sa position, et soit son altitude et sa pesanteur, soit une anomalie.</translation>
  </message>
  <message>
   <source>CRS of the coordinates</source>
   <translation>SCR des coordonnées</translation>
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
   <source>Free-air anomaly column</source>
   <translation>Colonne d'anomalie à l'air libre</translation>
  </message>
  <message>
   <source>To start from this anomaly and not from gravity: its header, or its number from 1.</source>
   <translation>Pour partir de cette anomalie et non de la pesanteur : son en-tête, ou son numéro à partir de 1.</translation>
  </message>
  <message>
   <source>Column of another value to grid</source>
   <translation>Colonne d'une autre valeur à interpoler</translation>
  </message>
  <message>
   <source>Such as a Bouguer anomaly. The table then needs neither gravity nor heights.</source>
   <translation>Par exemple une anomalie de Bouguer. La table n'a alors besoin ni de pesanteur ni d'altitudes.</translation>
  </message>
  <message>
   <source>File in a zip archive</source>
   <translation>Fichier dans une archive zip</translation>
  </message>
  <message>
   <source>Its name. Empty: the only table there.</source>
   <translation>Son nom. Vide : la seule table qui s'y trouve.</translation>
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
   <source>Decimetres</source>
   <translation>Décimètres</translation>
  </message>
  <message>
   <source>Centimetres</source>
   <translation>Centimètres</translation>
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
   <source>Dummy value</source>
   <translation>Valeur fictive</translation>
  </message>
  <message>
   <source>One more value that means no data, besides *, −9999, −99999 and the like.</source>
   <translation>Une valeur de plus qui signifie l'absence de donnée, outre *, −9999, −99999 et leurs semblables.</translation>
  </message>
  <message>
   <source>Points with station, height (m), gravity or the anomalies (mGal), and the other columns.</source>
   <translation>Des points avec station, height (m), gravity ou les anomalies (mGal), et les autres colonnes.</translation>
  </message>
  <message>
   <source>Stations with missing values, kept with a note: {reasons}.</source>
   <translation>Stations aux valeurs manquantes, gardées avec une note : {reasons}.</translation>
  </message>
  <message>
   <source>Decimal degrees</source>
   <translation>Degrés décimaux</translation>
  </message>
  <message>
   <source>Packed: 613730.6 is 61°37′30.6″</source>
   <translation>Compacté : 613730.6 vaut 61°37′30,6″</translation>
  </message>
  <message>
   <source>Packed: 6137.51 is 61°37.51′</source>
   <translation>Compacté : 6137.51 vaut 61°37,51′</translation>
  </message>
  <message>
   <source>Packed: 61.37306 is 61°37′30.6″</source>
   <translation>Compacté : 61.37306 vaut 61°37′30,6″</translation>
  </message>
  <message>
   <source>Form of the angles</source>
   <translation>Format des angles</translation>
  </message>
  <message>
   <source>A packed angle may be written without its decimal point.</source>
   <translation>Un angle compacté peut être écrit sans séparateur décimal.</translation>
  </message>
  <message>
   <source>All longitudes are west</source>
   <translation>Toutes les longitudes sont ouest</translation>
  </message>
  <message>
   <source>For a table that gives them no sign.</source>
   <translation>Pour une table qui les donne sans signe.</translation>
  </message>
  <message>
   <source>All latitudes are south</source>
   <translation>Toutes les latitudes sont sud</translation>
  </message>
  <message>
   <source>Local grid with no CRS</source>
   <translation>Repère local sans SCR</translation>
  </message>
  <message>
   <source>The coordinates are metres on a site grid. Such stations can be gridded, but not reduced.</source>
   <translation>Les coordonnées sont des mètres dans un repère local. De telles stations peuvent être interpolées, mais non réduites.</translation>
  </message>
  <message>
   <source>The CRS is missing or cannot be read; choose one, or for a site grid set LOCAL_GRID.</source>
   <translation>Le SCR manque ou est illisible ; choisissez-en un, ou cochez LOCAL_GRID pour un repère local.</translation>
  </message>
  <message>
   <source>complete_ba was reduced with {used:.2f} g/cm³, but the roots bear relief of {density:.2f}; enter the same density, unless you mean them to differ.</source>
   <translation>complete_ba a été réduite avec {used:.2f} g/cm³, mais les racines portent un relief de {density:.2f} ; entrez la même densité, sauf si cette différence est voulue.</translation>
  </message>
  <message>
   <source>Isostatic anomaly</source>
   <translation>Anomalie isostatique</translation>
  </message>
  <message>
   <source>Mountains float on roots of light crust, which give the Bouguer anomaly a broad low over high ground and a high towards the ocean. This tool removes their pull, so that the crust's own geology stands out.</source>
   <translation>Les montagnes flottent sur des racines de croûte légère, qui donnent à l'anomalie de Bouguer un large minimum sur les hautes terres et un maximum vers l'océan. Cet outil retire leur attraction, pour faire ressortir la géologie propre de la croûte.</translation>
  </message>
  <message>
   <source>It follows Airy on a spherical Earth: under each place the Moho is lowered by the load over the contrast. Run the terrain correction first, and give the same density, water and outer radius here. The DEMs must reach that radius, and should hold the sea's depths.</source>
   <translation>Il suit le modèle d'Airy sur une Terre sphérique : sous chaque lieu, le Moho est abaissé de la charge divisée par le contraste. Lancez d'abord la correction de terrain, et donnez ici la même densité, la même eau et le même rayon extérieur. Les MNT doivent atteindre ce rayon, et de préférence contenir la bathymétrie.</translation>
  </message>
  <message>
   <source>Published isostatic anomalies add the rest of the Earth, which over one survey is nearly a plane.</source>
   <translation>Les anomalies isostatiques publiées ajoutent le reste de la Terre, dont l'effet est presque un plan à l'échelle d'un levé.</translation>
  </message>
  <message>
   <source>Accuracy</source>
   <translation>Exactitude</translation>
  </message>
  <message>
   <source>Standard is within 0.05 mGal + 0.2%; precise suits long, high, parallel ranges, and is slower.</source>
   <translation>Standard : à 0,05 mGal + 0,2 % près ; précise : adaptée aux chaînes longues, hautes et parallèles, et plus lente.</translation>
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
   <source>Leaves out the roots of the ground closer than this.</source>
   <translation>Omet les racines du sol plus proche que cette distance.</translation>
  </message>
  <message>
   <source>Stations with isostatic anomaly</source>
   <translation>Stations avec anomalie isostatique</translation>
  </message>
  <message>
   <source>The stations with iso_corr, and iso_anom if they have complete_ba.</source>
   <translation>Les stations avec iso_corr, et iso_anom si elles ont complete_ba.</translation>
  </message>
  <message>
   <source>The stations have no complete_ba, so iso_anom is left out; the terrain correction writes it.</source>
   <translation>Les stations n'ont pas de champ complete_ba, qu'écrit la correction de terrain ; iso_anom est donc omis.</translation>
  </message>
  <message>
   <source>no complete Bouguer anomaly</source>
   <translation>pas d'anomalie de Bouguer complète</translation>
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
   <source>Lays out a grid on an A4 sheet with shaded relief, a colour bar, graticule, scale bar, north arrow, and a box that states the densities and conventions. DEMs add the coastline and topographic contours.</source>
   <translation>Met une grille en page sur une planche A4 avec ombrage, échelle de couleurs, graticule, barre d'échelle, flèche du nord et un cadre qui indique les densités et les conventions. Les MNT ajoutent le trait de côte et les courbes de niveau.</translation>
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
   <source>Ground below sea level is under the sea</source>
   <translation>Le sol sous le niveau de la mer est immergé</translation>
  </message>
  <message>
   <source>Turn it off in a dry basin below sea level, which has no coastline.</source>
   <translation>Décochez dans une dépression sèche sous le niveau de la mer, qui n'a pas de trait de côte.</translation>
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
   <source>Contours</source>
   <translation>Isolignes</translation>
  </message>
  <message>
   <source>Labelled with their values.</source>
   <translation>Étiquetées avec leur valeur.</translation>
  </message>
  <message>
   <source>For the coastline and light topographic contours.</source>
   <translation>Pour le trait de côte et de fines courbes de niveau.</translation>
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
   <source>A new project with the layout. Temporary layers are saved in files beside it.</source>
   <translation>Un nouveau projet avec la mise en page. Les couches temporaires sont enregistrées dans des fichiers à côté de lui.</translation>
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
   <source>Reduces observed gravity for latitude and height. The default formulas are those of Hinze et al. (2005), but heights are above sea level, where that standard has them above the ellipsoid. Its Bouguer anomaly is higher by about 0.2 mGal for each metre of geoid height.</source>
   <translation>Réduit la pesanteur observée de la latitude et de l'altitude. Les formules par défaut sont celles de Hinze et al. (2005), mais les altitudes sont comptées depuis le niveau de la mer, alors que cette norme les compte depuis l'ellipsoïde. Son anomalie de Bouguer est plus élevée d'environ 0,2 mGal par mètre de hauteur du géoïde.</translation>
  </message>
  <message>
   <source>A relative survey is tied by its base station; with no tie, the anomalies' level is arbitrary. A layer with no gravity is reduced from its free-air anomaly.</source>
   <translation>Un levé relatif est rattaché par sa station de base ; sans rattachement, le niveau des anomalies est arbitraire. Une couche sans pesanteur est réduite à partir de son anomalie à l'air libre.</translation>
  </message>
  <message>
   <source>Units, the base and a geoid for GNSS heights are among the advanced parameters. Run the terrain correction next.</source>
   <translation>Les unités, la base et un géoïde pour les hauteurs GNSS sont dans les paramètres avancés. Lancez ensuite la correction de terrain.</translation>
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
   <source>Map the isostatic anomaly</source>
   <translation>Cartographier l'anomalie isostatique</translation>
  </message>
  <message>
   <source>Removes the pull of the roots that hold the relief up. For regional surveys.</source>
   <translation>Retire l'attraction des racines qui portent le relief. Pour les levés régionaux.</translation>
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
   <source>A web page of the error budget: which source dominates, and where.</source>
   <translation>Une page web du bilan d'erreur : quelle source domine, et où.</translation>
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
   <source>Zones count as bodies of rock from their base (sea level, unless you give another) to the ground, so their borders cut no step into the anomaly.</source>
   <translation>Les zones comptent comme des corps rocheux de leur base (le niveau de la mer, sauf si vous en donnez une autre) au sol ; leurs limites ne créent donc pas de marche dans l'anomalie.</translation>
  </message>
  <message>
   <source>Check dem_diff (station minus DEM, in metres) and dem_cover (the share of the circle that the DEMs cover).</source>
   <translation>Vérifiez dem_diff (station moins MNT, en mètres) et dem_cover (la part du cercle que couvrent les MNT).</translation>
  </message>
  <message>
   <source>tc_sigma is the correction's standard error, and ba_sigma the anomaly's, with the errors of gravity and height. The report shows which source dominates, and where.</source>
   <translation>tc_sigma est l'erreur type de la correction, et ba_sigma celle de l'anomalie, erreurs de pesanteur et d'altitude comprises. Le rapport montre quelle source domine, et où.</translation>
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
   <source>The stations with terrain, topo_unit, topo_water, dem_diff, dem_cover, tc_sigma, ba_sigma, and complete_ba if they have free_air.</source>
   <translation>Les stations avec terrain, topo_unit, topo_water, dem_diff, dem_cover, tc_sigma, ba_sigma, et complete_ba si elles ont free_air.</translation>
  </message>
  <message>
   <source>no free-air anomaly</source>
   <translation>pas d'anomalie à l'air libre</translation>
  </message>
  <message>
   <source>QGIS has lost the definition of a layer's custom CRS; save the project and open it again.</source>
   <translation>QGIS a perdu la définition du SCR personnalisé d'une couche ; enregistrez le projet et rouvrez-le.</translation>
  </message>
  <message>
   <source>it is not a GeoPackage</source>
   <translation>ce n'est pas un GeoPackage</translation>
  </message>
  <message>
   <source>“{path}” is an input, and inputs are never changed; choose another output.</source>
   <translation>« {path} » est une entrée, et les entrées ne sont jamais modifiées ; choisissez une autre sortie.</translation>
  </message>
  <message>
   <source>“{path}” holds {layers}, which replacing the file would destroy; choose Save to GeoPackage to write one table in it, or choose another file.</source>
   <translation>« {path} » contient {layers}, que le remplacement du fichier détruirait ; choisissez « Enregistrer dans un GeoPackage » pour y écrire une seule table, ou choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>it is part of a Shapefile</source>
   <translation>il fait partie d'un Shapefile</translation>
  </message>
  <message>
   <source>it is read-only</source>
   <translation>il est en lecture seule</translation>
  </message>
  <message>
   <source>“{name}” in it is not a table of features</source>
   <translation>« {name} » n'y est pas une table d'entités</translation>
  </message>
  <message>
   <source>The layer “{name}” is being edited, and an output would replace it; stop editing it, or choose another output.</source>
   <translation>La couche « {name} » est en cours d'édition, et une sortie la remplacerait ; quittez le mode édition, ou choisissez une autre sortie.</translation>
  </message>
  <message>
   <source>“{path}” cannot be replaced while it is loaded as “{layers}”; remove that from the project, or choose another file.</source>
   <translation>« {path} » ne peut pas être remplacé tant qu'il est chargé comme « {layers} » ; retirez-le du projet, ou choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>“{path}” cannot be replaced while it is open in QGIS or another program; close it there, or choose another file.</source>
   <translation>« {path} » ne peut pas être remplacé tant qu'il est ouvert dans QGIS ou un autre programme ; fermez-le, ou choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>“{value}” is not a known choice; use one of: {choices}.</source>
   <translation>« {value} » n'est pas un choix connu ; utilisez l'un de : {choices}.</translation>
  </message>
  <message>
   <source>A layer for “{label}” cannot be loaded; check that it exists and is of the right kind.</source>
   <translation>Une couche pour « {label} » ne se charge pas ; vérifiez qu'elle existe et qu'elle est du bon type.</translation>
  </message>
  <message>
   <source>Using the project's transformation from {source} to {target}.</source>
   <translation>Utilisation de la transformation du projet de {source} vers {target}.</translation>
  </message>
  <message>
   <source>The expression for “{label}” fails ({reason}); correct it.</source>
   <translation>L'expression de « {label} » échoue ({reason}) ; corrigez-la.</translation>
  </message>
  <message>
   <source>The expression for “{label}” gives NULL, so the default is used.</source>
   <translation>L'expression de « {label} » donne NULL ; la valeur par défaut est donc utilisée.</translation>
  </message>
  <message>
   <source>“{label}” is not a number; enter one.</source>
   <translation>« {label} » n’est pas un nombre ; saisissez-en un.</translation>
  </message>
  <message>
   <source>“{value}” is not a known CRS; give one such as EPSG:32632.</source>
   <translation>« {value} » n'est pas un SCR connu ; donnez-en un comme EPSG:32632.</translation>
  </message>
  <message>
   <source>Keep these files with the project, which reads them: {files}.</source>
   <translation>Gardez ces fichiers avec le projet, qui les lit : {files}.</translation>
  </message>
  <message>
   <source>degrees</source>
   <translation>degrés</translation>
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
   <source>The grid “{name}” is all blank; choose one with values.</source>
   <translation>La grille « {name} » est entièrement vide ; choisissez-en une qui a des valeurs.</translation>
  </message>
  <message>
   <source>custom projection</source>
   <translation>projection personnalisée</translation>
  </message>
  <message>
   <source>Map: {crs}</source>
   <translation>Carte : {crs}</translation>
  </message>
  <message>
   <source>local coordinates in metres</source>
   <translation>coordonnées locales en mètres</translation>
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
   <source>Coastline</source>
   <translation>Trait de côte</translation>
  </message>
  <message>
   <source>Ground, every {interval:g} m</source>
   <translation>Courbe de niveau, tous les {interval:g} m</translation>
  </message>
  <message>
   <source>Contour, every {interval:.4g} {unit}</source>
   <translation>Isoligne, tous les {interval:.4g} {unit}</translation>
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
   <source>In no zone</source>
   <translation>Hors zone</translation>
  </message>
  <message>
   <source>Whole survey</source>
   <translation>Levé complet</translation>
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
   <source>Station name field</source>
   <translation>Champ du nom de station</translation>
  </message>
  <message>
   <source>Empty: the field station, or the first text field.</source>
   <translation>Vide : le champ station, ou le premier champ texte.</translation>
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
   <source>FlatGeobuf cannot hold rows that have no position; choose a GeoPackage.</source>
   <translation>FlatGeobuf ne peut pas contenir de lignes sans position ; choisissez un GeoPackage.</translation>
  </message>
  <message>
   <source>Grids are written as GeoTIFF; end “{path}” with .tif.</source>
   <translation>Les grilles sont écrites en GeoTIFF ; terminez « {path} » par .tif.</translation>
  </message>
  <message>
   <source>Two outputs are both “{path}”; give each its own file.</source>
   <translation>Deux sorties sont toutes deux « {path} » ; donnez à chacune son fichier.</translation>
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
   <source>“{name}” has {count} bands, and the first is used.</source>
   <translation>« {name} » a {count} bandes ; la première est utilisée.</translation>
  </message>
  <message>
   <source>Copying “{name}” to a temporary file.</source>
   <translation>Copie de « {name} » dans un fichier temporaire.</translation>
  </message>
  <message>
   <source>The layer “{name}” is empty; choose another, or clear its filter or selection.</source>
   <translation>La couche « {name} » est vide ; choisissez-en une autre, ou retirez son filtre ou sa sélection.</translation>
  </message>
  <message>
   <source>The layer “{name}” has no field “{field}”; choose one of: {fields}.</source>
   <translation>La couche « {name} » n'a pas de champ « {field} » ; choisissez parmi : {fields}.</translation>
  </message>
  <message>
   <source>“{label}” is empty; choose one of: {fields}.</source>
   <translation>« {label} » est vide ; choisissez parmi : {fields}.</translation>
  </message>
  <message>
   <source>“{name}” has no geometry; make points of a table with the Import stations tool.</source>
   <translation>« {name} » n'a pas de géométrie ; faites des points d'une table avec l'outil Importer des stations.</translation>
  </message>
  <message>
   <source>The layer “{name}” has no CRS; assign its true CRS in the layer's properties. For a local site grid, georeference the layer first (Affine transform, then assign a projected CRS), since this tool needs latitudes; Grid stations takes it as it is.</source>
   <translation>La couche « {name} » n'a pas de SCR ; attribuez-lui son vrai SCR dans ses propriétés. Pour un repère local, géoréférencez d'abord la couche (« Transformation affine », puis attribuez un SCR projeté), car cet outil a besoin des latitudes ; « Interpoler les stations » l'accepte telle quelle.</translation>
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
   <source>Heights are taken from Z.</source>
   <translation>Les altitudes sont prises dans Z.</translation>
  </message>
  <message>
   <source>By the layer's CRS its Z is above the ellipsoid; if so, give a geoid when reducing.</source>
   <translation>D'après le SCR de la couche, son Z est compté depuis l'ellipsoïde ; si c'est le cas, donnez un géoïde lors de la réduction.</translation>
  </message>
  <message>
   <source>The points of “{name}” have no Z values; choose a height field instead.</source>
   <translation>Les points de « {name} » n'ont pas de Z ; choisissez plutôt un champ d'altitude.</translation>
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
   <source>it is a folder</source>
   <translation>c'est un dossier</translation>
  </message>
  <message>
   <source>{failure} Some older files could not be put back; they are kept in “{folder}”.</source>
   <translation>{failure} Certains anciens fichiers n'ont pas pu être remis en place ; ils sont gardés dans « {folder} ».</translation>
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
   <source>Gravity error field (mGal)</source>
   <translation>Champ d'erreur de pesanteur (mGal)</translation>
  </message>
  <message>
   <source>Each station's standard error of gravity. Empty: the field g_sigma, if there is one.</source>
   <translation>L'erreur type de la pesanteur de chaque station. Vide : le champ g_sigma, s'il existe.</translation>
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
   <source>Low end of the 95% interval outside the zones (g/cm³)</source>
   <translation>Borne inférieure de l'intervalle à 95 % hors des zones (g/cm³)</translation>
  </message>
  <message>
   <source>High end of the 95% interval outside the zones (g/cm³)</source>
   <translation>Borne supérieure de l'intervalle à 95 % hors des zones (g/cm³)</translation>
  </message>
  <message>
   <source>Height error (m, 1σ; empty: estimate it)</source>
   <translation>Erreur d'altitude (m, 1σ ; vide : l'estimer)</translation>
  </message>
  <message>
   <source>About 0.05 for survey GNSS or levelling, and 2 to 5 for a barometer or a hand-held GPS.</source>
   <translation>Environ 0,05 pour un GNSS de précision ou un nivellement, et 2 à 5 pour un baromètre ou un GPS de poche.</translation>
  </message>
  <message>
   <source>Height error field (m)</source>
   <translation>Champ d'erreur d'altitude (m)</translation>
  </message>
  <message>
   <source>Each station's own standard error. Stations without one take the height error above.</source>
   <translation>L'erreur type propre à chaque station. Les stations qui n'en ont pas prennent l'erreur d'altitude ci-dessus.</translation>
  </message>
  <message>
   <source>Gravity errors are taken from “{field}”.</source>
   <translation>Les erreurs de pesanteur sont prises dans « {field} ».</translation>
  </message>
  <message>
   <source>The layer “{name}” lacks one of the fields station, time and reading; choose a layer that Import readings made.</source>
   <translation>Il manque à la couche « {name} » l'un des champs station, time et reading ; choisissez une couche créée par « Charger des lectures ».</translation>
  </message>
  <message>
   <source>The layer has no field “tide”, so its readings are taken to be corrected for the tide.</source>
   <translation>La couche n'a pas de champ « tide » ; ses lectures sont donc supposées corrigées de la marée.</translation>
  </message>
  <message>
   <source>It is not clear which field of “{name}” is the {label}; choose it in {parameter}.</source>
   <translation>On ne sait pas quel champ de « {name} » est le {label} ; choisissez-le dans {parameter}.</translation>
  </message>
  <message>
   <source>Empty: recognise it by its name.</source>
   <translation>Vide : le reconnaître à son nom.</translation>
  </message>
  <message>
   <source>Tie name field</source>
   <translation>Champ du nom des rattachements</translation>
  </message>
  <message>
   <source>Tie gravity field</source>
   <translation>Champ de pesanteur des rattachements</translation>
  </message>
  <message>
   <source>Tie error field</source>
   <translation>Champ d'erreur des rattachements</translation>
  </message>
  <message>
   <source>1σ. Empty: recognise it. A tie with none is held fixed.</source>
   <translation>1σ. Vide : le reconnaître. Un rattachement sans erreur est maintenu fixe.</translation>
  </message>
  <message>
   <source>Tie gradient field</source>
   <translation>Champ de gradient des rattachements</translation>
  </message>
  <message>
   <source>The vertical gradient. Empty: recognise it.</source>
   <translation>Le gradient vertical. Vide : le reconnaître.</translation>
  </message>
  <message>
   <source>Tie height field</source>
   <translation>Champ de hauteur des rattachements</translation>
  </message>
  <message>
   <source>How far above the mark the value holds. Empty: at it.</source>
   <translation>La hauteur au-dessus du repère à laquelle la valeur s'applique. Vide : au repère.</translation>
  </message>
  <message>
   <source>The ties have no field of errors, so they are held fixed.</source>
   <translation>Les rattachements n'ont pas de champ d'erreur ; ils sont donc maintenus fixes.</translation>
  </message>
  <message>
   <source>No station of known gravity is named; give TIES, or BASE and BASE_GRAVITY.</source>
   <translation>Aucune station de pesanteur connue n'est désignée ; donnez TIES, ou BASE et BASE_GRAVITY.</translation>
  </message>
  <message>
   <source>The base has no gravity; enter BASE_GRAVITY, or leave BASE empty and use the ties.</source>
   <translation>La base n'a pas de pesanteur ; entrez BASE_GRAVITY, ou laissez BASE vide et utilisez les rattachements.</translation>
  </message>
  <message>
   <source>BASE_GRAVITY is empty, so gravity is relative to the base.</source>
   <translation>BASE_GRAVITY est vide ; la pesanteur est donc relative à la base.</translation>
  </message>
  <message>
   <source>Point name field</source>
   <translation>Champ du nom des points</translation>
  </message>
  <message>
   <source>Point height field</source>
   <translation>Champ d'altitude des points</translation>
  </message>
  <message>
   <source>Empty: recognise it, or take Z.</source>
   <translation>Vide : le reconnaître, ou prendre Z.</translation>
  </message>
  <message>
   <source>CRS of a table of points</source>
   <translation>SCR d'une table de points</translation>
  </message>
  <message>
   <source>For a table without geometry. Empty: its longitudes and latitudes are WGS 84.</source>
   <translation>Pour une table sans géométrie. Vide : ses longitudes et latitudes sont en WGS 84.</translation>
  </message>
  <message>
   <source>“{name}” has no geometry; give it the fields longitude and latitude, or easting and northing and set their CRS.</source>
   <translation>« {name} » n'a pas de géométrie ; donnez-lui les champs longitude et latitude, ou easting et northing en indiquant leur SCR.</translation>
  </message>
  <message>
   <source>The heights seem to be above the ellipsoid; give a geoid raster when reducing.</source>
   <translation>Les hauteurs semblent ellipsoïdales ; donnez un raster du géoïde lors de la réduction.</translation>
  </message>
  <message>
   <source>No heights were found in “{name}”; choose HEIGHT_FIELD.</source>
   <translation>Aucune altitude n'a été trouvée dans « {name} » ; choisissez HEIGHT_FIELD.</translation>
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
   <source>Blanking distance (m)</source>
   <translation>Distance de masquage (m)</translation>
  </message>
  <message>
   <source>Cells farther than this from any station stay blank. Empty: the map follows the survey's outline, and bridges its lines and roads. 0: none.</source>
   <translation>Les mailles plus éloignées de toute station restent vides. Vide : la carte suit le contour du levé, et comble l'espace entre ses lignes et ses routes. 0 : aucune.</translation>
  </message>
  <message>
   <source>Level (m; empty: on the ground)</source>
   <translation>Niveau (m ; vide : au sol)</translation>
  </message>
  <message>
   <source>Grids the field on a flat level at this height, as filters and models assume. Take one just above the highest station. It needs kriging.</source>
   <translation>Interpole le champ sur un niveau plat à cette altitude, comme le supposent les filtres et les modèles. Prenez-le juste au-dessus de la plus haute station. Il faut le krigeage.</translation>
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
   <source>Turn it off to leave stations that disagree with their neighbours out of the grid.</source>
   <translation>Décochez pour exclure de la grille les stations en désaccord avec leurs voisines.</translation>
  </message>
  <message>
   <source>Grid the outliers too</source>
   <translation>Interpoler aussi les valeurs aberrantes</translation>
  </message>
  <message>
   <source>Lines at round values, in the field level.</source>
   <translation>Des lignes à valeurs rondes, dans le champ level.</translation>
  </message>
  <message>
   <source>Cells of {cell:g} m.</source>
   <translation>Mailles de {cell:g} m.</translation>
  </message>
  <message>
   <source>No mapped cell is over {reach:.0f} m from a station.</source>
   <translation>Aucune maille cartographiée n'est à plus de {reach:.0f} m d'une station.</translation>
  </message>
  <message>
   <source>Expected error of the map: {map:.3g} {unit}. Cross-validation error: {error:.3g} {unit}.</source>
   <translation>Erreur attendue de la carte : {map:.3g} {unit}. Erreur de validation croisée : {error:.3g} {unit}.</translation>
  </message>
  <message>
   <source>The stations were weighted by their errors.</source>
   <translation>Les stations ont été pondérées selon leurs erreurs.</translation>
  </message>
  <message>
   <source>Cross-validation error (RMS)</source>
   <translation>Erreur de validation croisée (RMS)</translation>
  </message>
  <message>
   <source>Expected error of the map (RMS)</source>
   <translation>Erreur attendue de la carte (RMS)</translation>
  </message>
  <message>
   <source>Normal thickness of the crust (m)</source>
   <translation>Épaisseur normale de la croûte (m)</translation>
  </message>
  <message>
   <source>The depth of the Moho under ground at sea level.</source>
   <translation>La profondeur du Moho sous un sol au niveau de la mer.</translation>
  </message>
  <message>
   <source>Density contrast at the Moho (g/cm³ or kg/m³)</source>
   <translation>Contraste de densité au Moho (g/cm³ ou kg/m³)</translation>
  </message>
  <message>
   <source>The mantle's density less the crust's.</source>
   <translation>La densité du manteau moins celle de la croûte.</translation>
  </message>
  <message>
   <source>Observed gravity field (mGal)</source>
   <translation>Champ de pesanteur observée (mGal)</translation>
  </message>
  <message>
   <source>Absolute or relative gravity, corrected for tides and drift. Where a layer has none, its field free_air is used. Units and a base station are among the advanced parameters.</source>
   <translation>Pesanteur absolue ou relative, corrigée de la marée et de la dérive. Si la couche n'en a pas, son champ free_air est utilisé. Les unités et la station de base sont dans les paramètres avancés.</translation>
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
   <source>Free-air anomaly field, instead of gravity</source>
   <translation>Champ d'anomalie à l'air libre, au lieu de la pesanteur</translation>
  </message>
  <message>
   <source>For a table that holds no observed gravity. The anomaly is used as it is, in the gravity unit.</source>
   <translation>Pour une table sans pesanteur observée. L'anomalie est utilisée telle quelle, dans l'unité de pesanteur.</translation>
  </message>
  <message>
   <source>For a relative survey: a station whose absolute gravity is known, as the name field calls it.</source>
   <translation>Pour un levé relatif : une station de pesanteur absolue connue, désignée comme dans le champ du nom.</translation>
  </message>
  <message>
   <source>Absolute gravity at the base (mGal)</source>
   <translation>Pesanteur absolue à la base (mGal)</translation>
  </message>
  <message>
   <source>Every station is shifted alike so that the base has this value, whatever it reads.</source>
   <translation>Toutes les stations sont décalées d'autant pour que la base ait cette valeur, quelle que soit sa lecture.</translation>
  </message>
  <message>
   <source>Gravity offset (mGal)</source>
   <translation>Décalage de pesanteur (mGal)</translation>
  </message>
  <message>
   <source>Added to every station: about −14 for the Potsdam datum, or for a relative survey the base's absolute gravity minus its value in the layer, which BASE works out for you.</source>
   <translation>Ajouté à chaque station : environ −14 pour le système de Potsdam ou, pour un levé relatif, la pesanteur absolue de la base moins sa valeur dans la couche, ce que BASE calcule pour vous.</translation>
  </message>
  <message>
   <source>For GNSS heights: the geoid's height above the ellipsoid, which is subtracted from them.</source>
   <translation>Pour les hauteurs GNSS : la hauteur du géoïde sur l'ellipsoïde, qui leur est soustraite.</translation>
  </message>
  <message>
   <source>Geoid height (m)</source>
   <translation>Hauteur du géoïde (m)</translation>
  </message>
  <message>
   <source>Instead of a geoid raster, for a small survey: one number, which is subtracted from GNSS heights.</source>
   <translation>Au lieu d'un raster du géoïde, pour un petit levé : un seul nombre, soustrait des hauteurs GNSS.</translation>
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
   <source>The free-air anomaly is taken from “{field}”, with the conventions it was made with.</source>
   <translation>L'anomalie à l'air libre est prise dans « {field} », avec les conventions qui ont servi à la calculer.</translation>
  </message>
  <message>
   <source>“{field}” is already reduced; map it with Grid stations, or choose a field of gravity or of free-air anomalies.</source>
   <translation>« {field} » est déjà réduit ; cartographiez-le avec « Interpoler les stations », ou choisissez un champ de pesanteur ou d'anomalie à l'air libre.</translation>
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
   <source>Standard is within 0.02 mGal + 0.2%; precise is within 0.005 mGal + 0.05%, and slower.</source>
   <translation>Standard : à 0,02 mGal + 0,2 % près ; précise : à 0,005 mGal + 0,05 % près, et plus lente.</translation>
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
   <source>Base of the zones (m above sea level)</source>
   <translation>Base des zones (m au-dessus du niveau de la mer)</translation>
  </message>
  <message>
   <source>Each zone is a body of rock from this height up to the ground. For hills that stand on a plateau, enter the plateau's height; for a basin or a root, a negative one.</source>
   <translation>Chaque zone est un corps rocheux qui va de cette altitude au sol. Pour des collines posées sur un plateau, entrez l'altitude du plateau ; pour un bassin ou une racine, une altitude négative.</translation>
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
   <source>Stations with a note: {reasons}.</source>
   <translation>Stations avec une note : {reasons}.</translation>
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
   <source>“{name}” holds heights such as {value:.0f}, which cannot be metres; set the DEM height unit, or choose a true DEM.</source>
   <translation>« {name} » a des altitudes comme {value:.0f}, qui ne peuvent être des mètres ; réglez l'unité d'altitude des MNT, ou choisissez un vrai MNT.</translation>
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
   <source>longitude {x:.4f}, latitude {y:.4f}</source>
   <translation>longitude {x:.4f}, latitude {y:.4f}</translation>
  </message>
  <message>
   <source>One of “{fine}” and “{coarse}” is 3.28 times as high as the other where they overlap, so its heights are in feet; convert it to metres.</source>
   <translation>Là où « {fine} » et « {coarse} » se recouvrent, l'un est 3,28 fois plus haut que l'autre : ses altitudes sont en pieds ; convertissez-le en mètres.</translation>
  </message>
  <message>
   <source>“{fine}” lies {offset:+.1f} m off “{coarse}” where they overlap, as at {place}, which leaves a false step at its edge; if one has ellipsoidal heights or another datum, convert it.</source>
   <translation>« {fine} » est décalé de {offset:+.1f} m par rapport à « {coarse} » là où ils se recouvrent (par exemple : {place}), ce qui laisse une fausse marche à son bord ; si l'un a des hauteurs ellipsoïdales ou une autre référence, convertissez-le.</translation>
  </message>
  <message>
   <source>“{fine}” is level at {level:.1f} m where “{coarse}” is up to {depth:.0f} m deeper, as at {place}; if that is water and its depth should count, make it nodata, and give any lake in LAKES.</source>
   <translation>« {fine} » est plat à {level:.1f} m là où « {coarse} » descend jusqu'à {depth:.0f} m plus bas (par exemple : {place}) ; si c'est de l'eau dont la profondeur doit compter, mettez ces mailles sans donnée, et donnez les lacs éventuels dans LAKES.</translation>
  </message>
  <message>
   <source>“{fine}” and “{coarse}” differ by up to {size:.0f} m, as at {place}; the first was used, so look at it there, and check both layers' CRS and nodata.</source>
   <translation>« {fine} » et « {coarse} » présentent des écarts allant jusqu'à {size:.0f} m (par exemple : {place}) ; le premier a été utilisé : examinez-le à cet endroit, et vérifiez le SCR et la valeur sans donnée des deux couches.</translation>
  </message>
  <message>
   <source>“{name}” is padded with {value:g} where other DEMs have ground {drop:.0f} m higher, as at {place}; those cells were taken as voids.</source>
   <translation>« {name} » est rempli de {value:g} là où d'autres MNT ont un sol plus haut de {drop:.0f} m (par exemple : {place}) ; ces mailles ont été prises pour des trous.</translation>
  </message>
  <message>
   <source>“{name}” ends in a cliff of {drop:.0f} m down to cells of {value:g}, as at {place}; if they are padding from a warp or a clip and not the sea, set {value:g} as the layer's nodata.</source>
   <translation>« {name} » se termine par une falaise de {drop:.0f} m qui tombe sur des mailles à {value:g} (par exemple : {place}) ; si c'est un remplissage dû à une reprojection ou à une découpe, et non la mer, déclarez {value:g} comme valeur sans donnée de la couche.</translation>
  </message>
  <message>
   <source>“{name}” has its sea flattened at {level:g} m; the depths of the coarser DEM were used there.</source>
   <translation>La mer de « {name} » est aplanie à {level:g} m ; les profondeurs du MNT plus grossier y ont été utilisées.</translation>
  </message>
  <message>
   <source>The rock outside all zones is taken as {density:.3f} g/cm³ (95%: {low:.3f} to {high:.3f}).</source>
   <translation>La roche hors des zones est prise à {density:.3f} g/cm³ (95 % : {low:.3f} à {high:.3f}).</translation>
  </message>
  <message>
   <source>The data leave it open, so this is the density of the zones that adjoin it.</source>
   <translation>Les données ne la déterminent pas ; c'est donc la densité des zones voisines.</translation>
  </message>
  <message>
   <source>The density is limited by {causes}.</source>
   <translation>La précision de la densité est limitée par {causes}.</translation>
  </message>
  <message>
   <source>geology</source>
   <translation>la géologie</translation>
  </message>
  <message>
   <source>gentle relief</source>
   <translation>le relief peu marqué</translation>
  </message>
  <message>
   <source>heights and station noise</source>
   <translation>les altitudes et le bruit des stations</translation>
  </message>
  <message>
   <source>the DEM</source>
   <translation>le MNT</translation>
  </message>
  <message>
   <source>patchy rock</source>
   <translation>l'hétérogénéité de la roche</translation>
  </message>
  <message>
   <source>the zone's border and depth</source>
   <translation>la limite et la profondeur de la zone</translation>
  </message>
  <message>
   <source>To narrow the interval, add stations close together across steep hills and valleys.</source>
   <translation>Pour resserrer l'intervalle, ajoutez des stations rapprochées en travers de collines et de vallées escarpées.</translation>
  </message>
  <message>
   <source>To narrow the interval, add stations on the highest and lowest ground, or join the zone to a hillier one.</source>
   <translation>Pour resserrer l'intervalle, ajoutez des stations aux points les plus hauts et les plus bas, ou réunissez la zone à une autre plus accidentée.</translation>
  </message>
  <message>
   <source>To narrow the interval, measure the heights and positions with GNSS, and check the meter's drift.</source>
   <translation>Pour resserrer l'intervalle, mesurez les altitudes et les positions au GNSS, et vérifiez la dérive du gravimètre.</translation>
  </message>
  <message>
   <source>To narrow the interval, use a finer DEM around the stations.</source>
   <translation>Pour resserrer l'intervalle, utilisez un MNT plus fin autour des stations.</translation>
  </message>
  <message>
   <source>To narrow the interval, split the zone where the rock changes; the density map shows where.</source>
   <translation>Pour resserrer l'intervalle, divisez la zone là où la roche change ; la carte de densité montre où.</translation>
  </message>
  <message>
   <source>To narrow the interval, draw the border more exactly, or add stations well inside the zone.</source>
   <translation>Pour resserrer l'intervalle, tracez la limite plus exactement, ou ajoutez des stations bien à l'intérieur de la zone.</translation>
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
   <source>The joint method needs each zone's pull; choose the DEMs, or another method.</source>
   <translation>La méthode conjointe a besoin de l'attraction de chaque zone ; choisissez les MNT, ou une autre méthode.</translation>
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
   <source>The joint method takes up to {zones} zones, and {terms} stations times zones; dissolve zones, or choose the generalised method.</source>
   <translation>La méthode conjointe admet jusqu'à {zones} zones, et {terms} stations fois zones ; regroupez des zones, ou choisissez la méthode généralisée.</translation>
  </message>
  <message>
   <source>A density map needs {needed} stations, and there are {count}; estimate one density for all instead.</source>
   <translation>Une carte de densité demande {needed} stations, et il y en a {count} ; estimez plutôt une seule densité pour l'ensemble.</translation>
  </message>
  <message>
   <source>The map uses {count} of the stations; for more detail, map parts of it.</source>
   <translation>La carte utilise {count} des stations ; pour plus de détail, cartographiez par parties.</translation>
  </message>
  <message>
   <source>The relief is too gentle to say anything of density; add stations on hills and in valleys.</source>
   <translation>Le relief est trop doux pour renseigner sur la densité ; ajoutez des stations sur les collines et dans les vallées.</translation>
  </message>
  <message>
   <source>The map reaches {density:.2f} g/cm³. Few hills are that dense, and light fill in the valleys looks the same; check the geology there.</source>
   <translation>La carte atteint {density:.2f} g/cm³. Peu de collines sont aussi denses, et un remplissage léger des vallées a le même effet ; vérifiez la géologie à cet endroit.</translation>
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
   <source>Taken down to {base:.0f} m, this zone paints a false step of about {step:.0f} mGal on the map, which the data do not show; raise the base of the zones (ZONE_BASE) to about {better:.0f} m.</source>
   <translation>Prolongée en profondeur jusqu'à l'altitude {base:.0f} m, cette zone crée sur la carte une fausse marche d'environ {step:.0f} mGal, que les données ne montrent pas ; relevez la base des zones (ZONE_BASE) à environ {better:.0f} m.</translation>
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
   <source>The automatic method would narrow the interval.</source>
   <translation>La méthode automatique resserrerait l'intervalle.</translation>
  </message>
  <message>
   <source>The density is poorly known (±{reach:.2f}).</source>
   <translation>La densité est mal connue (±{reach:.2f}).</translation>
  </message>
  <message>
   <source>Stations over {size:g} mGal from their prediction were down-weighted: {count}. Check those that the report lists.</source>
   <translation>Stations à plus de {size:g} mGal de leur prédiction, qui ont été sous-pondérées : {count}. Vérifiez celles que liste le rapport.</translation>
  </message>
  <message>
   <source>The columns differ in length; give one value for each station in each.</source>
   <translation>Les colonnes n'ont pas la même longueur ; donnez dans chacune une valeur par station.</translation>
  </message>
  <message>
   <source>Too few repeats for that degree of drift; a lower one served: {loops}.</source>
   <translation>Trop peu de reprises pour ce degré de dérive ; un degré inférieur a été utilisé : {loops}.</translation>
  </message>
  <message>
   <source>a wrong name for another station</source>
   <translation>nom erroné d'une autre station</translation>
  </message>
  <message>
   <source>no usable reading</source>
   <translation>pas de lecture utilisable</translation>
  </message>
  <message>
   <source>not connected to a tie</source>
   <translation>non reliée à un rattachement</translation>
  </message>
  <message>
   <source>No tie reaches these stations, so they have no gravity: {stations}. Give one of them a known value, or check the name of the station that they share with the rest.</source>
   <translation>Ces stations ne sont reliées à aucun rattachement, et n'ont donc pas de pesanteur : {stations}. Donnez à l'une d'elles une valeur connue, ou vérifiez le nom de la station qu'elles ont en commun avec le reste du réseau.</translation>
  </message>
  <message>
   <source>no repeat determines the drift</source>
   <translation>aucune reprise ne détermine la dérive</translation>
  </message>
  <message>
   <source>No repeat determines the drift in {loops}, so stations that hang on it have no gravity. Join it to another loop in the field “loop”, or set DRIFT_DEGREE to 0 to assume no drift.</source>
   <translation>Aucune reprise ne détermine la dérive dans {loops} ; les stations qui en dépendent n'ont donc pas de pesanteur. Réunissez cette boucle à une autre dans le champ « loop », ou réglez DRIFT_DEGREE sur 0 pour supposer une dérive nulle.</translation>
  </message>
  <message>
   <source>depends on a blunder that the repeats cannot place</source>
   <translation>dépend d'une faute que les reprises ne permettent pas de situer</translation>
  </message>
  <message>
   <source>g_sigma allows for a blunder that the repeats cannot place</source>
   <translation>g_sigma tient compte d'une faute que les reprises ne permettent pas de situer</translation>
  </message>
  <message>
   <source>its visits disagree, and the likelier was kept</source>
   <translation>ses passages sont en désaccord, et le plus vraisemblable a été gardé</translation>
  </message>
  <message>
   <source>No third visit tells which of two is right at {stations}. The likelier was kept; check the field notes, and untick or rename the wrong one.</source>
   <translation>Aucun troisième passage ne départage les deux autres à {stations}. Le plus vraisemblable a été gardé ; consultez les notes de terrain, et décochez ou renommez le mauvais.</translation>
  </message>
  <message>
   <source>The ties at {stations} disagree with the readings, and it cannot be told which is wrong. All were kept; check their values and heights.</source>
   <translation>Les rattachements à {stations} sont en désaccord avec les lectures, sans qu'on puisse dire lequel est faux. Tous ont été gardés ; vérifiez leurs valeurs et leurs hauteurs.</translation>
  </message>
  <message>
   <source>No repeat is left to check the readings, so g_sigma is only the error expected.</source>
   <translation>Il ne reste aucune reprise pour contrôler les lectures ; g_sigma n'est donc que l'erreur attendue.</translation>
  </message>
  <message>
   <source>The repeats misfit {s0:.1f} times as much as expected, and g_sigma allows for that. Look at the residuals in the report; an older meter may merely need a larger OCCUPATION_ERROR.</source>
   <translation>Les écarts des reprises valent {s0:.1f} fois ceux attendus, et g_sigma en tient compte. Examinez les résidus dans le rapport ; un gravimètre ancien peut simplement demander une valeur plus grande de OCCUPATION_ERROR.</translation>
  </message>
  <message>
   <source>The drift is curved in {loops}; try DRIFT_DEGREE 2.</source>
   <translation>La dérive n'est pas linéaire dans {loops} ; essayez DRIFT_DEGREE à 2.</translation>
  </message>
  <message>
   <source>The drift is so steep that it may hide a tare in {loops}.</source>
   <translation>La dérive est si forte qu'elle peut cacher un saut dans {loops}.</translation>
  </message>
  <message>
   <source>no surveyed point</source>
   <translation>pas de point levé</translation>
  </message>
  <message>
   <source>Stations without a surveyed point: {names}.</source>
   <translation>Stations sans point levé : {names}.</translation>
  </message>
  <message>
   <source>several surveyed points that disagree</source>
   <translation>plusieurs points levés en désaccord</translation>
  </message>
  <message>
   <source>Points of one name disagree, so none was taken for: {names}.</source>
   <translation>Des points de même nom sont en désaccord ; aucun n'a donc été retenu pour : {names}.</translation>
  </message>
  <message>
   <source>Surveyed points that were not read: {names}.</source>
   <translation>Points levés sans lecture : {names}.</translation>
  </message>
  <message>
   <source>Loop {loop}: the readings jump by {amount:+.3f} mGal between {before} and {after} ({time}), as after a mistyped dial. It was solved as a step.</source>
   <translation>Boucle {loop} : les lectures sautent de {amount:+.3f} mGal entre {before} et {after} ({time}), comme après une valeur de cadran mal saisie. Cet écart a été modélisé par une marche.</translation>
  </message>
  <message>
   <source>Loop {loop}: a tare of {amount:+.3f} mGal between {before} and {after} ({time}) was solved as a step.</source>
   <translation>Boucle {loop} : un saut de {amount:+.3f} mGal entre {before} et {after} ({time}) a été modélisé par une marche.</translation>
  </message>
  <message>
   <source>The tie at {station} is {amount:+.3f} mGal from what the other ties give, and was left out.</source>
   <translation>Le rattachement à {station} s'écarte de {amount:+.3f} mGal de ce que donnent les autres, et a été écarté.</translation>
  </message>
  <message>
   <source>Loop {loop}: the visit to {station} at {time} is {amount:+.3f} mGal off, and was left out. It may have a wrong name, dial or height.</source>
   <translation>Boucle {loop} : le passage à {station} ({time}) présente un écart de {amount:+.3f} mGal, et a été écarté. Son nom, sa valeur de cadran ou sa hauteur sont peut-être faux.</translation>
  </message>
  <message>
   <source>The repeats allow another place for it; g_sigma allows for that.</source>
   <translation>Les reprises permettent aussi de situer cette faute ailleurs ; g_sigma en tient compte.</translation>
  </message>
  <message>
   <source>Loop {loop}: the visit to “{logged}” at {time} has the gravity of {station}, and was taken as that.</source>
   <translation>Boucle {loop} : le passage à « {logged} » ({time}) a la pesanteur de {station}, et a été attribué à cette station.</translation>
  </message>
  <message>
   <source>Loop {loop} misfits throughout, as with a failing sensor, and was left out.</source>
   <translation>La boucle {loop} s'ajuste mal d'un bout à l'autre, comme avec un capteur défaillant, et a été écartée.</translation>
  </message>
  <message>
   <source>In loops {loops} the field “tide” does not fit the repeats, and was computed again.</source>
   <translation>Dans les boucles {loops}, le champ « tide » ne s'accorde pas aux reprises, et a été recalculé.</translation>
  </message>
  <message>
   <source>The clock was wrong in loops {loops}: the readings fit the tide of {hours:+d} h from the logged times, so that tide was used. Check the time zone.</source>
   <translation>L'horloge était fausse dans les boucles {loops} : les lectures s'accordent à la marée décalée de {hours:+d} h par rapport aux heures enregistrées, qui a donc été utilisée. Vérifiez le fuseau horaire.</translation>
  </message>
  <message>
   <source>The meter's own position is far from the surveyed point at {stations}; check those names in both files.</source>
   <translation>La position donnée par le gravimètre est loin du point levé à {stations} ; vérifiez ces noms dans les deux fichiers.</translation>
  </message>
  <message>
   <source>no station</source>
   <translation>pas de station</translation>
  </message>
  <message>
   <source>no time</source>
   <translation>pas d'heure</translation>
  </message>
  <message>
   <source>no reading</source>
   <translation>pas de lecture</translation>
  </message>
  <message>
   <source>no tide</source>
   <translation>pas de marée</translation>
  </message>
  <message>
   <source>No reading can be used ({reasons}); choose the layer that Import readings made, and tick “use”.</source>
   <translation>Aucune lecture n'est utilisable ({reasons}) ; choisissez la couche créée par « Charger des lectures », et cochez « use ».</translation>
  </message>
  <message>
   <source>marked as not used</source>
   <translation>marquée comme non utilisée</translation>
  </message>
  <message>
   <source>Readings left out: {reasons}.</source>
   <translation>Lectures écartées : {reasons}.</translation>
  </message>
  <message>
   <source>An instrument height of {height:g} is not in metres; correct the field inst_h, or untick USE_HEIGHTS.</source>
   <translation>Une hauteur d'instrument de {height:g} n'est pas en mètres ; corrigez le champ inst_h, ou décochez USE_HEIGHTS.</translation>
  </message>
  <message>
   <source>{count} readings have no instrument height, and got their loop's median.</source>
   <translation>{count} lectures n'ont pas de hauteur d'instrument, et ont reçu la médiane de leur boucle.</translation>
  </message>
  <message>
   <source>The tide had been computed up to {km:.0f} km from the stations. It was computed again at their positions, which changed it by up to {change:.0f} µGal.</source>
   <translation>La marée avait été calculée jusqu'à {km:.0f} km des stations. Elle a été recalculée à leurs positions, ce qui l'a modifiée de {change:.0f} µGal au plus.</translation>
  </message>
  <message>
   <source>No station of known gravity ({ties}) was read; name one of these in TIES or BASE: {stations}.</source>
   <translation>Aucune station de pesanteur connue ({ties}) n'a été mesurée ; désignez l'une de celles-ci dans TIES ou BASE : {stations}.</translation>
  </message>
  <message>
   <source>These ties were not read, or have no gravity: {names}.</source>
   <translation>Ces rattachements n'ont pas été mesurés, ou n'ont pas de pesanteur : {names}.</translation>
  </message>
  <message>
   <source>Loop {loop}: {count} readings from {time} on, at {stations}, jump about or stand still as a failing sensor's do, and were left out.</source>
   <translation>Boucle {loop} : {count} lectures à partir de {time}, à {stations}, sont erratiques ou figées comme celles d'un capteur défaillant, et ont été écartées.</translation>
  </message>
  <message>
   <source>All the readings jump about; check their units, or untick FIND_BLUNDERS.</source>
   <translation>Toutes les lectures sont erratiques ; vérifiez leurs unités, ou décochez FIND_BLUNDERS.</translation>
  </message>
  <message>
   <source>Stations with gravity: {solved} of {count}, from {occupations} occupations in {loops} loops.</source>
   <translation>Stations avec pesanteur : {solved} sur {count}, d'après {occupations} occupations en {loops} boucles.</translation>
  </message>
  <message>
   <source>fails the τ test</source>
   <translation>échoue au test τ</translation>
  </message>
  <message>
   <source>failing sensor</source>
   <translation>capteur défaillant</translation>
  </message>
  <message>
   <source>logged as {name}</source>
   <translation>enregistrée sous le nom {name}</translation>
  </message>
  <message>
   <source>first after a step</source>
   <translation>première après une marche</translation>
  </message>
  <message>
   <source>outlier</source>
   <translation>valeur aberrante</translation>
  </message>
  <message>
   <source>The ties give a scale factor far from 1 ({factors}); check their values, and the calibration.</source>
   <translation>Les rattachements donnent un facteur d'échelle éloigné de 1 ({factors}) ; vérifiez leurs valeurs, et l'étalonnage.</translation>
  </message>
  <message>
   <source>The meters disagree: their scale factors seem to be {factors}. Give two ties far apart in gravity and let the scales be solved for, or enter known factors when importing.</source>
   <translation>Les gravimètres sont en désaccord : leurs facteurs d'échelle semblent être {factors}. Donnez deux rattachements de pesanteurs très différentes et faites estimer les facteurs, ou entrez des facteurs connus au chargement des lectures.</translation>
  </message>
  <message>
   <source>The meter disagrees with the ties, as if its scale factor were {factors}.</source>
   <translation>Le gravimètre est en désaccord avec les rattachements, comme si son facteur d'échelle était {factors}.</translation>
  </message>
  <message>
   <source>The drift's degree must be from 0 to {most}.</source>
   <translation>Le degré de la dérive doit être compris entre 0 et {most}.</translation>
  </message>
  <message>
   <source>An occupation's error must be in mGal, above 0 and at most 1.</source>
   <translation>L'erreur d'une occupation doit être en mGal, supérieure à 0 et d'au plus 1.</translation>
  </message>
  <message>
   <source>The vertical gradient must be in mGal/m, and negative, such as −0.3086.</source>
   <translation>Le gradient vertical doit être en mGal/m et négatif, comme −0,3086.</translation>
  </message>
  <message>
   <source>The time runs back at line {line}, so the rest of that day was taken as {hours:.0f} hours later.</source>
   <translation>L'heure recule à la ligne {line} ; le reste de cette journée a donc été placé {hours:.0f} heures plus tard.</translation>
  </message>
  <message>
   <source>marked with # in the file</source>
   <translation>marquée d'un # dans le fichier</translation>
  </message>
  <message>
   <source>“{name}” is not a calibration table, or has a misprint; give counter reading, mGal and factor, in that order.</source>
   <translation>« {name} » n'est pas une table d'étalonnage, ou contient une coquille ; donnez la lecture du compteur, les mGal et le facteur, dans cet ordre.</translation>
  </message>
  <message>
   <source>In “{name}” the factor at {counter:g} does not lead to the next value; the values were believed. Check the table.</source>
   <translation>Dans « {name} », le facteur à {counter:g} ne mène pas à la valeur suivante ; ce sont les valeurs qui ont été retenues. Vérifiez la table.</translation>
  </message>
  <message>
   <source>It is not clear which calibration table is that of meter “{meter}”; give one table for each meter, with a first line such as “# meter, G106”.</source>
   <translation>On ne sait pas quelle table d'étalonnage est celle du gravimètre « {meter} » ; donnez une table par gravimètre, avec une première ligne comme « # meter, G106 ».</translation>
  </message>
  <message>
   <source>The readings are in mGal already, so no calibration table was used.</source>
   <translation>Les lectures sont déjà en mGal ; aucune table d'étalonnage n'a donc été utilisée.</translation>
  </message>
  <message>
   <source>The field book's readings may be in counter units; give the meter's calibration table, or its factor in SCALE_FACTORS (1 if they are in mGal).</source>
   <translation>Les lectures du carnet de terrain sont peut-être en unités de compteur ; donnez la table d'étalonnage du gravimètre, ou son facteur dans SCALE_FACTORS (1 si elles sont en mGal).</translation>
  </message>
  <message>
   <source>outside the calibration table</source>
   <translation>hors de la table d'étalonnage</translation>
  </message>
  <message>
   <source>SCALE_FACTORS is not understood; enter one number, or pairs such as “G106=1.0019; D37=0.9991” for these meters: {meters}.</source>
   <translation>SCALE_FACTORS n'est pas compris ; entrez un seul nombre, ou des paires comme « G106=1.0019; D37=0.9991 » pour ces gravimètres : {meters}.</translation>
  </message>
  <message>
   <source>the meter's terrain correction was taken out</source>
   <translation>la correction de terrain du gravimètre a été retirée</translation>
  </message>
  <message>
   <source>No note names the station of {count} readings, so they are named by position; rename them in the table.</source>
   <translation>Aucune note ne nomme la station de {count} lectures, qui sont donc nommées d'après leur position ; renommez-les dans la table.</translation>
  </message>
  <message>
   <source>holds the meter's ocean loading correction</source>
   <translation>contient la correction de surcharge océanique du gravimètre</translation>
  </message>
  <message>
   <source>The date “{date}” can be read in more than one way; set DATE_ORDER to say which part is the day.</source>
   <translation>La date « {date} » peut se lire de plusieurs façons ; réglez DATE_ORDER pour indiquer où est le jour.</translation>
  </message>
  <message>
   <source>Readings seconds apart with names like B7-0 and B7-1 were taken as one station.</source>
   <translation>Les noms qui numérotent des lectures à quelques secondes d'intervalle, comme B7-0 et B7-1, désignent une seule station.</translation>
  </message>
  <message>
   <source>Column “{column}” was taken for the stations' names; if that is wrong, call the right one “Station”.</source>
   <translation>La colonne « {column} » a été prise pour les noms des stations ; si c'est une erreur, nommez la bonne « Station ».</translation>
  </message>
  <message>
   <source>The time “{cell}” was read as {time}; check that.</source>
   <translation>L'heure « {cell} » a été lue comme {time} ; vérifiez-la.</translation>
  </message>
  <message>
   <source>Column “{feedback}” was not added to “{reading}”. If that does not hold it already, give the sum in a column “Gravity (mGal)”.</source>
   <translation>La colonne « {feedback} » n'a pas été ajoutée à « {reading} ». Si celle-ci ne l'inclut pas déjà, donnez la somme dans une colonne « Gravity (mGal) ».</translation>
  </message>
  <message>
   <source>Stations are in column “{station}” and readings in “{reading}”.</source>
   <translation>Les stations sont dans la colonne « {station} » et les lectures dans « {reading} ».</translation>
  </message>
  <message>
   <source>more values than columns</source>
   <translation>plus de valeurs que de colonnes</translation>
  </message>
  <message>
   <source>no time that can be read</source>
   <translation>pas d'heure lisible</translation>
  </message>
  <message>
   <source>not a reading</source>
   <translation>n'est pas une lecture</translation>
  </message>
  <message>
   <source>“{text}” is not a date and time</source>
   <translation>« {text} » n'est pas une date avec heure</translation>
  </message>
  <message>
   <source>No date and time can be read, as in “{text}” on line {line}; write them as 2024-03-16 14:05, or check DATE_ORDER.</source>
   <translation>Aucune date avec heure n'est lisible, par exemple « {text} » à la ligne {line} ; écrivez-les sous la forme 2024-03-16 14:05, ou vérifiez DATE_ORDER.</translation>
  </message>
  <message>
   <source>field book</source>
   <translation>carnet de terrain</translation>
  </message>
  <message>
   <source>The readings have no date and time of day, which the tide and the drift need; add columns “date” and “time”. If they are already corrected, use Import stations and set GRAVITY_COLUMN.</source>
   <translation>Les lectures n'ont pas la date et l'heure que demandent la marée et la dérive ; ajoutez des colonnes « date » et « time ». Si elles sont déjà corrigées, utilisez « Importer des stations » et réglez GRAVITY_COLUMN.</translation>
  </message>
  <message>
   <source>No readings were found; give a CG-5, CG-6 or Burris file, or a table whose header names the columns station, date, time and reading. For stations with absolute gravity, use Import stations.</source>
   <translation>Aucune lecture n'a été trouvée ; donnez un fichier CG-5, CG-6 ou Burris, ou une table dont l'en-tête nomme les colonnes station, date, time et reading. Pour des stations en pesanteur absolue, utilisez « Importer des stations ».</translation>
  </message>
  <message>
   <source>the same as an earlier reading</source>
   <translation>identique à une lecture précédente</translation>
  </message>
  <message>
   <source>The readings were taken to hold no tide. If they come from a meter that applied its own, as a CG-5, CG-6 or Burris usually does, choose the tide “None”.</source>
   <translation>Les lectures ont été supposées sans correction de marée. Si elles viennent d'un gravimètre qui a appliqué la sienne, comme le fait d'ordinaire un CG-5, un CG-6 ou un Burris, choisissez la marée « Aucune ».</translation>
  </message>
  <message>
   <source>The file does not say whether the meter applied its tide. It was taken to have, as is usual; if it did not, set TIDE_APPLIED.</source>
   <translation>Le fichier ne dit pas si le gravimètre a appliqué sa marée. On a supposé que oui, comme c'est l'usage ; sinon, réglez TIDE_APPLIED.</translation>
  </message>
  <message>
   <source>The readings in “{name}” hold a tide that is not given; choose the tide “None”.</source>
   <translation>Les lectures de « {name} » incluent une correction de marée qui n'est pas donnée ; choisissez la marée « Aucune ».</translation>
  </message>
  <message>
   <source>the tide that the reading holds is not given</source>
   <translation>la correction de marée incluse dans la lecture n'est pas donnée</translation>
  </message>
  <message>
   <source>The meter applied no tide to these readings.</source>
   <translation>Le gravimètre n'a appliqué aucune marée à ces lectures.</translation>
  </message>
  <message>
   <source>The meter's tide is up to {error:.0f} µGal RMS off in {count} of {loops} loops, most from line {line}: {cause}</source>
   <translation>L'erreur de la marée du gravimètre atteint {error:.0f} µGal RMS dans {count} boucles sur {loops}, surtout à partir de la ligne {line} : {cause}</translation>
  </message>
  <message>
   <source>The meter's tide fits its time and place, within {error:.1f} µGal RMS.</source>
   <translation>La marée du gravimètre s'accorde à son heure et à son lieu, à {error:.1f} µGal RMS près.</translation>
  </message>
  <message>
   <source>There is no tide of the meter's; choose another tide.</source>
   <translation>Le gravimètre ne fournit pas de marée ; choisissez-en une autre.</translation>
  </message>
  <message>
   <source>There is no position for the tide; enter POSITION, or choose the stations' POSITIONS.</source>
   <translation>Il n'y a pas de position pour la marée ; entrez POSITION, ou choisissez celles des stations dans POSITIONS.</translation>
  </message>
  <message>
   <source>{format}; {count} readings of {stations} stations.</source>
   <translation>{format} ; {count} lectures de {stations} stations.</translation>
  </message>
  <message>
   <source>Lines left out, {count} × {reason}: {lines}.</source>
   <translation>Lignes écartées, {count} × {reason} : {lines}.</translation>
  </message>
  <message>
   <source>Readings kept with “use” unticked: {reasons}.</source>
   <translation>Lectures gardées avec « use » décoché : {reasons}.</translation>
  </message>
  <message>
   <source>The gap that ends a loop must be more than 0 hours.</source>
   <translation>L'interruption qui termine une boucle doit dépasser 0 heure.</translation>
  </message>
  <message>
   <source>POSITION is not a longitude and a latitude; give it with its CRS.</source>
   <translation>POSITION n'est pas une longitude et une latitude ; donnez-la avec son SCR.</translation>
  </message>
  <message>
   <source>There is no file to read; choose one or more.</source>
   <translation>Il n'y a aucun fichier à lire ; choisissez-en un ou plusieurs.</translation>
  </message>
  <message>
   <source>Station numbers recur on other lines with other gravity, so stations are named line/station; LINE_IN_NAME overrides this.</source>
   <translation>Des numéros de station reviennent sur d'autres lignes avec une autre pesanteur ; les stations sont donc nommées ligne/station. LINE_IN_NAME permet d'en décider autrement.</translation>
  </message>
  <message>
   <source>Names that recur on other lines were taken as one station; if they are not, set LINE_IN_NAME.</source>
   <translation>Les noms qui reviennent sur d'autres lignes ont été pris pour une même station ; si ce n'est pas le cas, réglez LINE_IN_NAME.</translation>
  </message>
  <message>
   <source>not a whole reading</source>
   <translation>lecture incomplète</translation>
  </message>
  <message>
   <source>“{name}” does not state its time zone; enter in UTC_OFFSET the hours by which its clock was ahead of UTC (0 for UTC).</source>
   <translation>« {name} » n'indique pas son fuseau horaire ; entrez dans UTC_OFFSET l'avance de son horloge sur UTC, en heures (0 pour UTC).</translation>
  </message>
  <message>
   <source>Its own tide fits an offset of {hours:g} h.</source>
   <translation>Sa propre marée correspond à un décalage de {hours:g} h.</translation>
  </message>
  <message>
   <source>GMT DIFF. is {typed:+g}, which looks like the wrong sign at longitude {longitude}°. If the clock showed local time, set UTC_OFFSET to {typed:g}.</source>
   <translation>GMT DIFF. vaut {typed:+g}, ce qui semble être le mauvais signe à la longitude {longitude}°. Si l'horloge était à l'heure locale, réglez UTC_OFFSET sur {typed:g}.</translation>
  </message>
  <message>
   <source>The rows from line {line} have no date, and the meter's tide shows that they are {days:+g} days from the one that the header gives; they were moved.</source>
   <translation>À partir de la ligne {line}, les lectures n'ont pas de date, et la marée du gravimètre les situe à {days:+g} jours de celle de l'en-tête ; elles ont été décalées.</translation>
  </message>
  <message>
   <source>UTC_OFFSET must be hours, from −14 to 14.</source>
   <translation>UTC_OFFSET doit être en heures, de −14 à 14.</translation>
  </message>
  <message>
   <source>The meter's own tide shows that its clock was set to UTC.</source>
   <translation>La marée du gravimètre montre que son horloge était réglée sur UTC.</translation>
  </message>
  <message>
   <source>The meter took its clock for UTC{stated:+g}; it was read as UTC{given:+g}, as you entered.</source>
   <translation>Le gravimètre supposait son horloge en UTC{stated:+g} ; elle a été lue en UTC{given:+g}, comme vous l'avez indiqué.</translation>
  </message>
  <message>
   <source>The file states its time zone, so UTC_OFFSET was not used for it.</source>
   <translation>Le fichier indique son fuseau horaire ; UTC_OFFSET ne lui a donc pas été appliqué.</translation>
  </message>
  <message>
   <source>the meter had a wrong position, {latitude:.2f}°, {longitude:.2f}°, which is {km:.0f} km away.</source>
   <translation>le gravimètre avait une position fausse, {latitude:.2f}°, {longitude:.2f}°, à {km:.0f} km de là.</translation>
  </message>
  <message>
   <source>it has the opposite sign.</source>
   <translation>elle est de signe opposé.</translation>
  </message>
  <message>
   <source>the meter had a wrong position, in another hemisphere.</source>
   <translation>le gravimètre avait une position fausse, dans un autre hémisphère.</translation>
  </message>
  <message>
   <source>it fits a time {hours:+g} h away, so one of the two time zones is wrong.</source>
   <translation>elle correspond à une heure décalée de {hours:+g} h ; l'un des deux fuseaux horaires est donc faux.</translation>
  </message>
  <message>
   <source>it fits a date {days:+.0f} days away, so one of the two dates is wrong.</source>
   <translation>elle correspond à une date décalée de {days:+.0f} jours ; l'une des deux dates est donc fausse.</translation>
  </message>
  <message>
   <source>the meter had a wrong position or date.</source>
   <translation>le gravimètre avait une position ou une date fausse.</translation>
  </message>
  <message>
   <source>The CRS is missing or cannot be read; assign the layer its true CRS.</source>
   <translation>Le SCR manque ou est illisible ; attribuez à la couche son vrai SCR.</translation>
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
   <source>The datum transformation chosen for “{name}” cannot be used; install its grid file, or choose another in the project's properties.</source>
   <translation>La transformation de datum choisie pour « {name} » est inutilisable ; installez son fichier de grille, ou choisissez-en une autre dans les propriétés du projet.</translation>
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
   <source>The grid lies outside its CRS; assign the layer its true CRS.</source>
   <translation>La grille sort de son SCR ; attribuez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <source>The field can be continued upward only; enter a height of 0 or more.</source>
   <translation>Le champ ne peut être prolongé que vers le haut ; entrez une hauteur de 0 ou plus.</translation>
  </message>
  <message>
   <source>The grid has too few values for derivatives; choose one of 3 by 3 cells or more.</source>
   <translation>La grille a trop peu de valeurs pour être dérivée ; choisissez-en une d'au moins 3 mailles sur 3.</translation>
  </message>
  <message>
   <source>The grid's cells differ too much in true size; clip it, or reproject it to a CRS that suits its area.</source>
   <translation>La taille réelle des mailles de la grille varie trop ; découpez-la, ou reprojetez-la dans un SCR adapté à sa région.</translation>
  </message>
  <message>
   <source>The grid holds {values}, which it does not declare as nodata, so {count} cells were taken as blank; set the layer's nodata value to be sure.</source>
   <translation>La grille contient {values} sans le déclarer comme absence de donnée ; {count} mailles ont donc été tenues pour vides. Pour lever le doute, définissez la valeur sans donnée de la couche.</translation>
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
   <source>Enter a tension from 0 to below 1, and a blanking distance of 0 or more.</source>
   <translation>Entrez une tension de 0 à moins de 1, et une distance de masquage de 0 ou plus.</translation>
  </message>
  <message>
   <source>A level of {level:g} m is too far from the ground; enter another.</source>
   <translation>Un niveau de {level:g} m est trop loin du sol ; entrez-en un autre.</translation>
  </message>
  <message>
   <source>Only kriging can grid on a level; choose it, or leave the level empty.</source>
   <translation>Seul le krigeage peut interpoler sur un niveau plat ; choisissez-le, ou laissez le niveau vide.</translation>
  </message>
  <message>
   <source>no usable position</source>
   <translation>pas de position utilisable</translation>
  </message>
  <message>
   <source>outside the grid's CRS</source>
   <translation>hors du SCR de la grille</translation>
  </message>
  <message>
   <source>The stations have no CRS, and their coordinates look like degrees; assign their CRS.</source>
   <translation>Les stations n'ont pas de SCR, et leurs coordonnées ressemblent à des degrés ; attribuez-leur leur SCR.</translation>
  </message>
  <message>
   <source>no value</source>
   <translation>pas de valeur</translation>
  </message>
  <message>
   <source>The stations have no CRS, so they cannot be put in another; assign theirs, or clear the grid's.</source>
   <translation>Les stations n'ont pas de SCR, et ne peuvent donc pas être reprojetées ; attribuez-leur le leur, ou videz celui de la grille.</translation>
  </message>
  <message>
   <source>Grids need a projected CRS; choose one, or leave the CRS empty for a fitting one.</source>
   <translation>Une grille demande un SCR projeté ; choisissez-en un, ou laissez le SCR vide pour un choix automatique.</translation>
  </message>
  <message>
   <source>A grid on a level needs the stations' heights; give them, or leave the level empty.</source>
   <translation>Une grille sur un niveau plat demande l'altitude des stations ; donnez-la, ou laissez le niveau vide.</translation>
  </message>
  <message>
   <source>No station has an error above 0, so all count alike; check the error field.</source>
   <translation>Aucune station n'a d'erreur supérieure à 0 ; toutes ont donc le même poids. Vérifiez le champ d'erreur.</translation>
  </message>
  <message>
   <source>Stations with no error above 0, which were given the median of {error:.3g}: {count}.</source>
   <translation>Stations sans erreur supérieure à 0, qui ont reçu la médiane de {error:.3g} : {count}.</translation>
  </message>
  <message>
   <source>A grid needs values at three different places or more; check the value field.</source>
   <translation>Une grille demande des valeurs en trois lieux distincts au moins ; vérifiez le champ de valeur.</translation>
  </message>
  <message>
   <source>Stations at repeated positions, which were averaged: {count}.</source>
   <translation>Stations à des positions répétées, qui ont été moyennées : {count}.</translation>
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
   <source>Only one of the stations and the mask has a CRS; assign the other's too.</source>
   <translation>Des deux couches, stations et masque, une seule a un SCR ; attribuez aussi le sien à l'autre.</translation>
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
   <source>Only kriging weights stations by their errors; choose it, or clear the error field.</source>
   <translation>Seul le krigeage pondère les stations selon leurs erreurs ; choisissez-le, ou videz le champ d'erreur.</translation>
  </message>
  <message>
   <source>Every cell would be blank; check the extent, the mask and the blanking distance.</source>
   <translation>Toutes les mailles seraient vides ; vérifiez l'emprise, le masque et la distance de masquage.</translation>
  </message>
  <message>
   <source>row {row}</source>
   <translation>ligne {row}</translation>
  </message>
  <message>
   <source>Stations that disagree with their neighbours, and show as bullseyes ({count}): {stations}. Check them, or turn off “Grid the outliers too”.</source>
   <translation>Stations en désaccord avec leurs voisines, qui forment des « yeux de bœuf » ({count}) : {stations}. Vérifiez-les, ou décochez « Interpoler aussi les valeurs aberrantes ».</translation>
  </message>
  <message>
   <source>Stations that disagree with their neighbours, and were left out of the grid ({count}): {stations}.</source>
   <translation>Stations en désaccord avec leurs voisines, qui ont été exclues de la grille ({count}) : {stations}.</translation>
  </message>
  <message>
   <source>The level of {level:g} m lies below {count} of the {total} stations, where the grid is less sure and misses any mass above it; a level of {highest} m clears them all.</source>
   <translation>Le niveau de {level:g} m passe sous {count} des {total} stations ; la grille y est moins sûre et ignore les masses situées au-dessus. Un niveau de {highest} m les domine toutes.</translation>
  </message>
  <message>
   <source>Relief of no density has no roots; enter the density of the rock, such as 2.67.</source>
   <translation>Un relief de densité nulle n'a pas de racines ; entrez la densité de la roche, comme 2,67.</translation>
  </message>
  <message>
   <source>A crust {value:g} m thick is not possible; enter metres from {low:.0f} to {high:.0f}, such as 30000.</source>
   <translation>Une croûte de {value:g} m d'épaisseur est impossible ; entrez des mètres, de {low:.0f} à {high:.0f}, comme 30000.</translation>
  </message>
  <message>
   <source>{value:g} g/cm³ is no density contrast for the Moho; enter the mantle's density less the crust's, from {low:g} to {high:g}, such as 0.3.</source>
   <translation>{value:g} g/cm³ n'est pas un contraste de densité pour le Moho ; entrez la densité du manteau moins celle de la croûte, de {low:g} à {high:g}, comme 0,3.</translation>
  </message>
  <message>
   <source>A contour interval of {interval:g} gives more than {limit} levels; try {suggested:g}.</source>
   <translation>Une équidistance de {interval:g} donne plus de {limit} niveaux ; essayez {suggested:g}.</translation>
  </message>
  <message>
   <source>vertical derivative</source>
   <translation>dérivée verticale</translation>
  </message>
  <message>
   <source>total horizontal gradient</source>
   <translation>gradient horizontal total</translation>
  </message>
  <message>
   <source>tilt angle</source>
   <translation>angle de tilt</translation>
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
   <source>Bouguer anomaly</source>
   <translation>Anomalie de Bouguer</translation>
  </message>
  <message>
   <source>Gravity anomaly</source>
   <translation>Anomalie gravimétrique</translation>
  </message>
  <message>
   <source>Isostatic correction</source>
   <translation>Correction isostatique</translation>
  </message>
  <message>
   <source>Terrain correction's error (1σ)</source>
   <translation>Erreur de la correction de terrain (1σ)</translation>
  </message>
  <message>
   <source>Bouguer anomaly's error (1σ)</source>
   <translation>Erreur de l'anomalie de Bouguer (1σ)</translation>
  </message>
  <message>
   <source>Density of the relief</source>
   <translation>Densité du relief</translation>
  </message>
  <message>
   <source>Residual density</source>
   <translation>Densité résiduelle</translation>
  </message>
  <message>
   <source>Regional density</source>
   <translation>Densité régionale</translation>
  </message>
  <message>
   <source>{title} at {level:g} m</source>
   <translation>{title} à {level:g} m</translation>
  </message>
  <message>
   <source>{title} (arbitrary level)</source>
   <translation>{title} (niveau arbitraire)</translation>
  </message>
  <message>
   <source>Values: the density of the relief, estimated from gravity</source>
   <translation>Valeurs : la densité du relief, estimée par gravimétrie</translation>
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
   <source>Tied to no base: only differences between values have meaning</source>
   <translation>Sans rattachement à une base : seules les différences entre valeurs ont un sens</translation>
  </message>
  <message>
   <source>Terrain: {value}</source>
   <translation>Terrain : {value}</translation>
  </message>
  <message>
   <source>Isostasy: {value}</source>
   <translation>Isostasie : {value}</translation>
  </message>
  <message>
   <source>crust and contrast not recorded</source>
   <translation>croûte et contraste non enregistrés</translation>
  </message>
  <message>
   <source>Grid: {method}, {cell} m cells, {count} stations</source>
   <translation>Grille : {method}, mailles de {cell} m, {count} stations</translation>
  </message>
  <message>
   <source>On a flat level {level:g} m above sea level</source>
   <translation>Sur un niveau plat à {level:g} m d'altitude</translation>
  </message>
  <message>
   <source>Expected error of the unfiltered map: {error} RMS</source>
   <translation>Erreur attendue de la carte non filtrée : {error} RMS</translation>
  </message>
  <message>
   <source>Expected error of the map: {error} RMS</source>
   <translation>Erreur attendue de la carte : {error} RMS</translation>
  </message>
  <message>
   <source>Cross-validation error at the stations: {error} RMS; between them it may be far larger</source>
   <translation>Erreur de validation croisée aux stations : {error} RMS ; entre elles, l'erreur peut être bien plus grande</translation>
  </message>
  <message>
   <source>Regional field: {method} ({size})</source>
   <translation>Champ régional : {method} ({size})</translation>
  </message>
  <message>
   <source>Continued upward by {height} m</source>
   <translation>Prolongement vers le haut de {height} m</translation>
  </message>
  <message>
   <source>Positive over dense rock (the derivative is downward)</source>
   <translation>Valeurs positives sur la roche dense (la dérivée est prise vers le bas)</translation>
  </message>
  <message>
   <source>A grid with no CRS cannot be placed on a DEM; leave the DEMs out, or georeference it.</source>
   <translation>Une grille sans SCR ne peut pas être placée sur un MNT ; omettez les MNT, ou géoréférencez-la.</translation>
  </message>
  <message>
   <source>The DEMs have no heights within the map, so it has no coast or contours; check their extent.</source>
   <translation>Les MNT n'ont pas d'altitude dans l'emprise de la carte, qui n'a donc ni trait de côte ni courbes de niveau ; vérifiez leur emprise.</translation>
  </message>
  <message>
   <source>The raster “{name}” cannot be read ({reason}); check the file, or export it as a GeoTIFF.</source>
   <translation>Le raster « {name} » est illisible ({reason}) ; vérifiez le fichier, ou exportez-le en GeoTIFF.</translation>
  </message>
  <message>
   <source>“{name}” holds several grids; add the one that you want as a layer, and choose that.</source>
   <translation>« {name} » contient plusieurs grilles ; ajoutez celle que vous voulez comme couche, et choisissez-la.</translation>
  </message>
  <message>
   <source>“{name}” is a web map or a picture, not a grid of values; use a raster file such as a GeoTIFF DEM.</source>
   <translation>« {name} » est une carte web ou une image, non une grille de valeurs ; utilisez un fichier raster tel qu'un MNT GeoTIFF.</translation>
  </message>
  <message>
   <source>The raster “{name}” has no CRS or no georeference; assign one to it.</source>
   <translation>Le raster « {name} » n'a pas de SCR ou de géoréférencement ; attribuez-lui-en un.</translation>
  </message>
  <message>
   <source>“{name}” has {count} cells, more than the limit of {limit}; clip or resample it.</source>
   <translation>« {name} » a {count} mailles, plus que la limite de {limit} ; découpez-le ou rééchantillonnez-le.</translation>
  </message>
  <message>
   <source>its cells are not evenly spaced</source>
   <translation>ses mailles ne sont pas régulières</translation>
  </message>
  <message>
   <source>The stations have no names to find the base by; add a field “station”, or use OFFSET.</source>
   <translation>Les stations n'ont pas de nom qui permette de trouver la base ; ajoutez un champ « station », ou utilisez OFFSET.</translation>
  </message>
  <message>
   <source>No station is named “{base}”; set BASE to a name such as {names}.</source>
   <translation>Aucune station ne s'appelle « {base} » ; réglez BASE sur un nom comme {names}.</translation>
  </message>
  <message>
   <source>The base “{base}” has no gravity value; fill it in, or choose another.</source>
   <translation>La base « {base} » n'a pas de valeur de pesanteur ; renseignez-la, ou choisissez une autre base.</translation>
  </message>
  <message>
   <source>The stations named “{base}” differ by {spread:.1f} mGal; give the base a name of its own.</source>
   <translation>Les stations nommées « {base} » diffèrent de {spread:.1f} mGal ; donnez à la base un nom qui lui soit propre.</translation>
  </message>
  <message>
   <source>The {count} values of the base “{base}” differ by {spread:.2f} mGal, and their mean was used; check that tides and drift have been removed.</source>
   <translation>Les {count} valeurs de la base « {base} » diffèrent de {spread:.2f} mGal, et leur moyenne a été utilisée ; vérifiez que la marée et la dérive ont été retirées.</translation>
  </message>
  <message>
   <source>A tie needs both BASE and BASE_GRAVITY; enter both, or neither.</source>
   <translation>Un rattachement demande à la fois BASE et BASE_GRAVITY ; entrez les deux, ou aucun.</translation>
  </message>
  <message>
   <source>BASE and OFFSET each set the level of gravity; clear one of them.</source>
   <translation>BASE et OFFSET fixent chacun le niveau de la pesanteur ; videz l'un des deux.</translation>
  </message>
  <message>
   <source>A free-air anomaly cannot be tied to a base; clear BASE and BASE_GRAVITY.</source>
   <translation>Une anomalie à l'air libre ne peut pas être rattachée à une base ; videz BASE et BASE_GRAVITY.</translation>
  </message>
  <message>
   <source>Both a geoid raster and a geoid height are given; clear one of them.</source>
   <translation>Un raster du géoïde et une hauteur du géoïde sont tous deux donnés ; videz l'un des deux.</translation>
  </message>
  <message>
   <source>The geoid is nowhere beyond ±120 m of the ellipsoid; enter its height in metres.</source>
   <translation>Le géoïde n'est nulle part à plus de ±120 m de l'ellipsoïde ; entrez sa hauteur en mètres.</translation>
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
   <source>outside the geoid raster</source>
   <translation>hors du raster du géoïde</translation>
  </message>
  <message>
   <source>Gravity of about {value:.6g} is not in the unit chosen; if the field holds such values, set the gravity unit to {unit}.</source>
   <translation>Une pesanteur d'environ {value:.6g} n'est pas dans l'unité choisie ; si le champ contient de telles valeurs, réglez l'unité de pesanteur sur {unit}.</translation>
  </message>
  <message>
   <source>The values are not absolute gravity and were taken for a relative survey in {unit}, so the level of the anomalies is arbitrary; their shape and the densities are not affected. To fix the level, set BASE and BASE_GRAVITY.</source>
   <translation>Les valeurs ne sont pas une pesanteur absolue et ont été prises pour un levé relatif en {unit} ; le niveau des anomalies est donc arbitraire, mais leur forme et les densités n'en sont pas affectées. Pour fixer le niveau, réglez BASE et BASE_GRAVITY.</translation>
  </message>
  <message>
   <source>Gravity of about {value:.6g} mGal is not absolute gravity (976,000 to 984,000); check the gravity unit and the offset, or tie a relative survey with BASE and BASE_GRAVITY.</source>
   <translation>Une pesanteur d'environ {value:.6g} mGal n'est pas absolue (976 000 à 984 000) ; vérifiez l'unité de pesanteur et le décalage, ou rattachez un levé relatif avec BASE et BASE_GRAVITY.</translation>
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
   <source>These values are not absolute gravity, nor relative gravity in the unit chosen, since they do not fall with height; check the gravity field and its unit. A free-air anomaly goes in FREE_AIR_FIELD, and a Bouguer anomaly goes straight to Grid stations.</source>
   <translation>Ces valeurs ne sont ni une pesanteur absolue, ni une pesanteur relative dans l'unité choisie, car elles ne décroissent pas avec l'altitude ; vérifiez le champ de pesanteur et son unité. Une anomalie à l'air libre va dans FREE_AIR_FIELD, et une anomalie de Bouguer directement dans « Interpoler les stations ».</translation>
  </message>
  <message>
   <source>These values are not absolute gravity, and they vary between neighbours far more than relative gravity can; check the gravity unit (µGal and µm/s² are common) and the CRS.</source>
   <translation>Ces valeurs ne sont pas une pesanteur absolue, et varient entre stations voisines bien plus que ne le peut une pesanteur relative ; vérifiez l'unité de pesanteur (µGal et µm/s² sont courants) et le SCR.</translation>
  </message>
  <message>
   <source>Gravity varies with height and latitude as if it were in µm/s² (gu); check the gravity unit.</source>
   <translation>La pesanteur varie avec l'altitude et la latitude comme si elle était en µm/s² (gu) ; vérifiez l'unité de pesanteur.</translation>
  </message>
  <message>
   <source>Values of about {value:.6g} mGal that vary as these do are no free-air anomaly; check the field and the gravity unit.</source>
   <translation>Des valeurs d'environ {value:.6g} mGal qui varient ainsi ne sont pas une anomalie à l'air libre ; vérifiez le champ et l'unité de pesanteur.</translation>
  </message>
  <message>
   <source>Gravity falls with height only a third as fast as it must, so the heights look like feet; set the height unit to feet.</source>
   <translation>La pesanteur décroît avec l'altitude trois fois trop lentement : les altitudes semblent en pieds ; réglez l'unité d'altitude sur pieds.</translation>
  </message>
  <message>
   <source>Tare</source>
   <translation>Saut</translation>
  </message>
  <message>
   <source>Mistyped dial</source>
   <translation>Valeur de cadran mal saisie</translation>
  </message>
  <message>
   <source>Failing sensor</source>
   <translation>Capteur défaillant</translation>
  </message>
  <message>
   <source>Misnamed station</source>
   <translation>Station mal nommée</translation>
  </message>
  <message>
   <source>Wrong tie</source>
   <translation>Rattachement erroné</translation>
  </message>
  <message>
   <source>Wrong clock</source>
   <translation>Erreur d'horloge</translation>
  </message>
  <message>
   <source>Wrong tide</source>
   <translation>Marée erronée</translation>
  </message>
  <message>
   <source>What was found</source>
   <translation>Problèmes détectés</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Type</translation>
  </message>
  <message>
   <source>What was done</source>
   <translation>Traitement appliqué</translation>
  </message>
  <message>
   <source>No blunder was found.</source>
   <translation>Aucune faute n'a été détectée.</translation>
  </message>
  <message>
   <source>Blunders were not looked for.</source>
   <translation>Les fautes n'ont pas été recherchées.</translation>
  </message>
  <message>
   <source>Stations that were visited once, so that nothing checks them: {count}.</source>
   <translation>Stations occupées une seule fois, que rien ne contrôle donc : {count}.</translation>
  </message>
  <message>
   <source>Tests</source>
   <translation>Tests</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Réussi</translation>
  </message>
  <message>
   <source>Failed: worse than expected</source>
   <translation>Échec : moins bon qu'attendu</translation>
  </message>
  <message>
   <source>Better than expected</source>
   <translation>Meilleur qu'attendu</translation>
  </message>
  <message>
   <source>Test</source>
   <translation>Test</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <source>Passes at 95%</source>
   <translation>Admis à 95 %</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Résultat</translation>
  </message>
  <message>
   <source>χ² test of s₀, the misfit over that expected; degrees of freedom: {count}</source>
   <translation>Test du χ² sur s₀, rapport de l'écart observé à l'écart attendu ; degrés de liberté : {count}</translation>
  </message>
  <message>
   <source>Pope's τ test of the largest residual</source>
   <translation>Test τ de Pope sur le plus grand résidu</translation>
  </message>
  <message>
   <source>Occupations that fail: {count}</source>
   <translation>Occupations en échec : {count}</translation>
  </message>
  <message>
   <source>Meters and ties</source>
   <translation>Gravimètres et rattachements</translation>
  </message>
  <message>
   <source>Meter</source>
   <translation>Gravimètre</translation>
  </message>
  <message>
   <source>Scale factor</source>
   <translation>Facteur d'échelle</translation>
  </message>
  <message>
   <source>Error of an occupation (µGal)</source>
   <translation>Erreur d'une occupation (µGal)</translation>
  </message>
  <message>
   <source>A scale factor without σ was not solved for.</source>
   <translation>Un facteur d'échelle sans σ n'a pas été estimé.</translation>
  </message>
  <message>
   <source>Tie</source>
   <translation>Rattachement</translation>
  </message>
  <message>
   <source>Gravity at the mark (mGal)</source>
   <translation>Pesanteur au repère (mGal)</translation>
  </message>
  <message>
   <source>Residual (µGal)</source>
   <translation>Résidu (µGal)</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Note</translation>
  </message>
  <message>
   <source>left out</source>
   <translation>écarté</translation>
  </message>
  <message>
   <source>held fixed</source>
   <translation>maintenu fixe</translation>
  </message>
  <message>
   <source>Drift</source>
   <translation>Dérive</translation>
  </message>
  <message>
   <source>{shown} of {count} loops are drawn, those with findings first. The layer of occupations holds the drift of all.</source>
   <translation>{shown} boucles sur {count} sont tracées, en commençant par celles où un problème a été détecté. La couche des occupations contient la dérive de toutes.</translation>
  </message>
  <message>
   <source>Each loop's drift as applied, with its steps. Dots are repeated visits, ticks visits that nothing checks, and crosses those left out.</source>
   <translation>La dérive appliquée à chaque boucle, avec ses marches. Les points sont les reprises, les traits les passages que rien ne contrôle, et les croix ceux qui ont été écartés.</translation>
  </message>
  <message>
   <source>Loop</source>
   <translation>Boucle</translation>
  </message>
  <message>
   <source>Start (UTC)</source>
   <translation>Début (UTC)</translation>
  </message>
  <message>
   <source>Hours</source>
   <translation>Heures</translation>
  </message>
  <message>
   <source>Degree</source>
   <translation>Degré</translation>
  </message>
  <message>
   <source>Drift (µGal/h)</source>
   <translation>Dérive (µGal/h)</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Résidus</translation>
  </message>
  <message>
   <source>Fitted − observed. A slope against gravity is a wrong scale factor.</source>
   <translation>Calculé − observé. Une pente en fonction de la pesanteur traduit un facteur d'échelle faux.</translation>
  </message>
  <message>
   <source>The largest:</source>
   <translation>Les plus grands :</translation>
  </message>
  <message>
   <source>Time (UTC)</source>
   <translation>Heure (UTC)</translation>
  </message>
  <message>
   <source>Network</source>
   <translation>Réseau</translation>
  </message>
  <message>
   <source>The stations with their errors, and the legs between successive visits.</source>
   <translation>Les stations avec leurs erreurs, et les liaisons entre passages successifs.</translation>
  </message>
  <message>
   <source>There is no map, since the stations have no positions; give the surveyed points.</source>
   <translation>Il n'y a pas de carte, car les stations n'ont pas de position ; donnez les points levés.</translation>
  </message>
  <message>
   <source>Stations without a surveyed point</source>
   <translation>Stations sans point levé</translation>
  </message>
  <message>
   <source>Surveyed points that were not read</source>
   <translation>Points levés sans lecture</translation>
  </message>
  <message>
   <source>Adjustment</source>
   <translation>Compensation</translation>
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
   <source>Limited by</source>
   <translation>Limitée par</translation>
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
   <source>The intervals allow for buried masses, patchy rock, each zone's depth and border, wrong heights and a coarse DEM. The textbook standard error takes stations as independent, and is given for comparison with the literature. No interval covers geology that copies the relief, such as valley fill.</source>
   <translation>Les intervalles tiennent compte des masses enfouies, d'une roche hétérogène, de la profondeur et de la limite de chaque zone, d'altitudes fausses et d'un MNT grossier. L'erreur type classique suppose les stations indépendantes, et sert à comparer à la littérature. Aucun intervalle ne couvre une géologie qui copie le relief, comme le remplissage des vallées.</translation>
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
   <source>Density (g/cm³)</source>
   <translation>Densité (g/cm³)</translation>
  </message>
  <message>
   <source>Standard error (g/cm³)</source>
   <translation>Erreur type (g/cm³)</translation>
  </message>
  <message>
   <source>The density of the relief, blank where the relief says nothing. The dots are the stations.</source>
   <translation>La densité du relief, en blanc là où le relief ne renseigne pas. Les points sont les stations.</translation>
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
   <source>Believe a change only where it is more than twice the error. A sharp border is drawn where both the anomaly and the relief show one; it is an arc, so take its course as rough. Draw zones from this map and the geology, and estimate their densities with “Density for each zone”.</source>
   <translation>Ne vous fiez à une variation que là où elle dépasse deux fois l'erreur. Une limite nette est tracée là où l'anomalie et le relief en montrent tous deux une ; c'est un arc, dont le tracé est donc approximatif. Tracez des zones d'après cette carte et la géologie, et estimez leurs densités avec « Densité de chaque zone ».</translation>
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
   <source>Error budget</source>
   <translation>Bilan d'erreur</translation>
  </message>
  <message>
   <source>No station has an anomaly.</source>
   <translation>Aucune station n'a d'anomalie.</translation>
  </message>
  <message>
   <source>Source (mGal, 1σ)</source>
   <translation>Source (mGal, 1σ)</translation>
  </message>
  <message>
   <source>95th percentile</source>
   <translation>95e centile</translation>
  </message>
  <message>
   <source>Stations where it leads</source>
   <translation>Stations où elle domine</translation>
  </message>
  <message>
   <source>Together (ba_sigma)</source>
   <translation>Ensemble (ba_sigma)</translation>
  </message>
  <message>
   <source>Each station's standard error, and its largest source. Distances are from the survey's middle.</source>
   <translation>L'erreur type de chaque station, et sa source principale. Les distances sont comptées depuis le centre du levé.</translation>
  </message>
  <message>
   <source>The least sure stations</source>
   <translation>Les stations les moins sûres</translation>
  </message>
  <message>
   <source>Largest source</source>
   <translation>Source principale</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>Erreur type</translation>
  </message>
  <message>
   <source>East (km)</source>
   <translation>Est (km)</translation>
  </message>
  <message>
   <source>North (km)</source>
   <translation>Nord (km)</translation>
  </message>
  <message>
   <source>Terrain</source>
   <translation>Terrain</translation>
  </message>
  <message>
   <source>No drift was determined</source>
   <translation>Aucune dérive n'a été déterminée</translation>
  </message>
  <message>
   <source>Drift (µGal)</source>
   <translation>Dérive (µGal)</translation>
  </message>
  <message>
   <source>Occupation, by loop and time</source>
   <translation>Occupation, par boucle et par heure</translation>
  </message>
  <message>
   <source>Gravity above {station} (mGal)</source>
   <translation>Pesanteur par rapport à {station} (mGal)</translation>
  </message>
  <message>
   <source>Count</source>
   <translation>Effectif</translation>
  </message>
  <message>
   <source>g_sigma (µGal)</source>
   <translation>g_sigma (µGal)</translation>
  </message>
  <message>
   <source>Finding</source>
   <translation>Problème détecté</translation>
  </message>
  <message>
   <source>No gravity</source>
   <translation>Sans pesanteur</translation>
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
   <source>Gravity survey</source>
   <translation>Levé gravimétrique</translation>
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
   <source>Isostasy</source>
   <translation>Isostasie</translation>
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
   <source>“{path}” could not be written ({reason}); if it is open in QGIS or another program, close it there, or else choose a place where you may write.</source>
   <translation>« {path} » n'a pas pu être écrit ({reason}) ; s'il est ouvert dans QGIS ou un autre programme, fermez-le ; sinon, choisissez un emplacement où vous avez le droit d'écrire.</translation>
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
   <source>The data leave it open, so the anomaly takes the adjoining zones' {density:.3f}.</source>
   <translation>Les données ne la déterminent pas ; l'anomalie prend donc celle des zones voisines, {density:.3f}.</translation>
  </message>
  <message>
   <source>No usable estimate, so the anomaly falls back to {density:.3f}.</source>
   <translation>Pas d'estimation utilisable ; l'anomalie se replie sur {density:.3f}.</translation>
  </message>
  <message>
   <source>Column {column} holds whole degrees, so {parts} went into it as minutes and seconds; if that is wrong, remove them.</source>
   <translation>La colonne {column} contient des degrés entiers ; on y a donc ajouté {parts} comme minutes et secondes. Si c'est une erreur, supprimez ces colonnes.</translation>
  </message>
  <message>
   <source>The angle in column {column} goes on in {parts}.</source>
   <translation>L’angle de la colonne {column} se poursuit dans {parts}.</translation>
  </message>
  <message>
   <source>Column {column} could be the seconds of {angle}, but was not used; if it is, name it “sec”.</source>
   <translation>La colonne {column} pourrait contenir les secondes de {angle}, mais n'a pas été utilisée ; si c'est le cas, nommez-la « sec ».</translation>
  </message>
  <message>
   <source>Column {column} may hold the hemisphere of {angle}; if so name it “hemisphere”, and if not remove it.</source>
   <translation>La colonne {column} contient peut-être l’hémisphère de {angle} ; si oui, nommez-la « hemisphere », sinon supprimez-la.</translation>
  </message>
  <message>
   <source>The archive is damaged, cut short or locked; download it again, or unpack it yourself.</source>
   <translation>L'archive est endommagée, tronquée ou verrouillée ; téléchargez-la de nouveau, ou décompressez-la vous-même.</translation>
  </message>
  <message>
   <source>The file is larger than the limit of {limit} MB; split it.</source>
   <translation>Le fichier dépasse la limite de {limit} Mo ; divisez-le.</translation>
  </message>
  <message>
   <source>It is not clear which file holds the stations; set MEMBER to one of: {names}.</source>
   <translation>On ne sait pas quel fichier contient les stations ; réglez MEMBER sur l'un de : {names}.</translation>
  </message>
  <message>
   <source>“{path}” cannot be opened ({reason}); check its name and your rights.</source>
   <translation>« {path} » ne s'ouvre pas ({reason}) ; vérifiez son nom et vos droits.</translation>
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
   <source>The .dfn file defines no fields; mend it, or move it away to read the table without it.</source>
   <translation>Le fichier .dfn ne définit aucun champ ; corrigez-le, ou déplacez-le pour lire la table sans lui.</translation>
  </message>
  <message>
   <source>line {line} does not fit the .dfn file</source>
   <translation>la ligne {line} ne correspond pas au fichier .dfn</translation>
  </message>
  <message>
   <source>No record fits the .dfn file; mend it, or move it away to read the table without it.</source>
   <translation>Aucun enregistrement ne correspond au fichier .dfn ; corrigez-le, ou déplacez-le pour lire la table sans lui.</translation>
  </message>
  <message>
   <source>These lines are comments or text, not stations, and were skipped: {lines}.</source>
   <translation>Ces lignes sont des commentaires ou du texte, non des stations, et ont été sautées : {lines}.</translation>
  </message>
  <message>
   <source>No rows of numbers were found; check that the file is a table of stations, with a column for each coordinate, or set DELIMITER.</source>
   <translation>Aucune ligne de nombres n'a été trouvée ; vérifiez que le fichier est une table de stations, avec une colonne par coordonnée, ou réglez DELIMITER.</translation>
  </message>
  <message>
   <source>The file has no header.</source>
   <translation>Le fichier n'a pas d'en-tête.</translation>
  </message>
  <message>
   <source>The header on line {line} has more words than there are columns, so the columns were told by their values; check their units.</source>
   <translation>L'en-tête de la ligne {line} a plus de mots qu'il n'y a de colonnes ; celles-ci ont donc été reconnues à leurs valeurs. Vérifiez leurs unités.</translation>
  </message>
  <message>
   <source>The header has {named} columns but line {line} has {found}; save the file with semicolons or tabs between the columns, or set DELIMITER.</source>
   <translation>L'en-tête a {named} colonnes mais la ligne {line} en a {found} ; enregistrez le fichier avec des points-virgules ou des tabulations entre les colonnes, ou réglez DELIMITER.</translation>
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
   <source>File in the archive: {name} (MEMBER).</source>
   <translation>Fichier dans l'archive : {name} (MEMBER).</translation>
  </message>
  <message>
   <source>The columns are as the .dfn file defines them (ASEG-GDF2).</source>
   <translation>Les colonnes sont celles que définit le fichier .dfn (ASEG-GDF2).</translation>
  </message>
  <message>
   <source>This file holds the readings of a gravimeter ({meter}), not stations; open it with Import readings (bouguer:importreadings), then adjust them.</source>
   <translation>Ce fichier contient les lectures d'un gravimètre ({meter}), non des stations ; ouvrez-le avec « Charger des lectures » (bouguer:importreadings), puis compensez le réseau.</translation>
  </message>
  <message>
   <source>For a site grid with no CRS set LOCAL_GRID, and for angles whose digits are run together, ANGLES.</source>
   <translation>Pour un repère local sans SCR, cochez LOCAL_GRID ; pour des angles aux chiffres accolés, réglez ANGLES.</translation>
  </message>
  <message>
   <source>Column {column} is on the datum {datum}, but the CRS is not; choose a CRS on that datum, or the stations may be 100 m or more out of place.</source>
   <translation>La colonne {column} est dans le datum {datum}, mais pas le SCR ; choisissez un SCR fondé sur ce datum, sinon les stations peuvent être décalées de 100 m ou plus.</translation>
  </message>
  <message>
   <source>Column {column} was taken for the easting or longitude, since the other way round does not fit; check the CRS, and the stations on a map.</source>
   <translation>La colonne {column} a été prise pour l'abscisse ou la longitude, car l'ordre inverse ne convient pas ; vérifiez le SCR, et les stations sur une carte.</translation>
  </message>
  <message>
   <source>All positions are whole degrees; if minutes stand in other columns, name those “min”.</source>
   <translation>Toutes les positions sont en degrés entiers ; si les minutes sont dans d’autres colonnes, nommez celles-ci « min ».</translation>
  </message>
  <message>
   <source>The angles were read as packed ({form}); if they are projected coordinates, choose their CRS.</source>
   <translation>Les angles ont été lus comme compactés ({form}) ; si ce sont des coordonnées projetées, choisissez leur SCR.</translation>
  </message>
  <message>
   <source>The angles' digits suggest dd.mmss and not decimal degrees; if so, set ANGLES.</source>
   <translation>Les chiffres des angles évoquent le format dd.mmss, non des degrés décimaux ; si c'est le cas, réglez ANGLES.</translation>
  </message>
  <message>
   <source>The coordinates were read as degrees; if they are metres on a site grid, set LOCAL_GRID.</source>
   <translation>Les coordonnées ont été lues en degrés ; si ce sont des mètres dans un repère local, cochez LOCAL_GRID.</translation>
  </message>
  <message>
   <source>The longitudes were read as east, but seem to be west; if so, set WEST_LONGITUDES.</source>
   <translation>Les longitudes ont été comptées vers l'est, mais semblent être à l'ouest ; si c'est le cas, cochez WEST_LONGITUDES.</translation>
  </message>
  <message>
   <source>Column {column} gives the zones {zones}, but all stations were placed in “{crs}”; import each zone with its own CRS, or use longitudes and latitudes.</source>
   <translation>La colonne {column} donne les fuseaux {zones}, mais toutes les stations ont été placées dans « {crs} » ; importez chaque fuseau avec son propre SCR, ou utilisez les longitudes et latitudes.</translation>
  </message>
  <message>
   <source>The stations are far outside the area of “{crs}”; check the CRS.</source>
   <translation>Les stations sont loin hors de la zone d'utilisation de « {crs} » ; vérifiez le SCR.</translation>
  </message>
  <message>
   <source>In this CRS the positions are far from the file's own degrees in {columns}, by about {distance}; choose the CRS that the coordinates are in, or a geographic one such as EPSG:4326 to use the degrees.</source>
   <translation>Dans ce SCR, les positions s'écartent d'environ {distance} des degrés que le fichier donne dans {columns} ; choisissez le SCR des coordonnées, ou un SCR géographique comme EPSG:4326 pour utiliser les degrés.</translation>
  </message>
  <message>
   <source>It is not clear which column is which.</source>
   <translation>Le rôle des colonnes n'est pas clair.</translation>
  </message>
  <message>
   <source>Set {parameter} to one of: {columns}.</source>
   <translation>Réglez {parameter} sur l'une de : {columns}.</translation>
  </message>
  <message>
   <source>No column can be {parameter}; add one to the table.</source>
   <translation>Aucune colonne ne convient pour {parameter} ; ajoutez-en une à la table.</translation>
  </message>
  <message>
   <source>Taken so far: {guesses}.</source>
   <translation>Retenu jusqu'ici : {guesses}.</translation>
  </message>
  <message>
   <source>The columns, which may be given by header or by number:</source>
   <translation>Les colonnes, à désigner par leur en-tête ou leur numéro :</translation>
  </message>
  <message>
   <source>One column was chosen for two purposes; choose a different one for each.</source>
   <translation>Une colonne a été choisie pour deux usages ; choisissez-en une différente pour chacun.</translation>
  </message>
  <message>
   <source>There is no single column “{name}”; set {parameter} to one of: {columns}.</source>
   <translation>Il n'y a pas de colonne unique « {name} » ; réglez {parameter} sur l'une de : {columns}.</translation>
  </message>
  <message>
   <source>Stations: {count}, from line {line}.</source>
   <translation>Stations : {count}, à partir de la ligne {line}.</translation>
  </message>
  <message>
   <source>Column {column} was taken for {parameter}.</source>
   <translation>La colonne {column} a été prise pour {parameter}.</translation>
  </message>
  <message>
   <source>Angles are packed as {form}: {cell} is {degrees:.6f}° (ANGLES).</source>
   <translation>Les angles sont compactés au format {form} : {cell} vaut {degrees:.6f}° (ANGLES).</translation>
  </message>
  <message>
   <source>The stations lie about longitude {x:.2f}°, latitude {y:.2f}°; west and south are negative (WEST_LONGITUDES, SOUTH_LATITUDES).</source>
   <translation>Les stations sont vers la longitude {x:.2f}°, latitude {y:.2f}° ; l'ouest et le sud sont négatifs (WEST_LONGITUDES, SOUTH_LATITUDES).</translation>
  </message>
  <message>
   <source>Heights are in {unit}, as the file's own anomalies show (HEIGHT_UNIT).</source>
   <translation>Les altitudes sont en {unit}, comme le montrent les anomalies du fichier (HEIGHT_UNIT).</translation>
  </message>
  <message>
   <source>Gravity fits the heights better if they are in {unit}; check HEIGHT_UNIT.</source>
   <translation>La pesanteur s'accorde mieux aux altitudes si elles sont en {unit} ; vérifiez HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>Each height's unit is in column {column}.</source>
   <translation>L'unité de chaque altitude est dans la colonne {column}.</translation>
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
   <source>Gravity is in hundredths of a mGal.</source>
   <translation>La pesanteur est en centièmes de mGal.</translation>
  </message>
  <message>
   <source>Gravity is in {unit} (GRAVITY_UNIT).</source>
   <translation>La pesanteur est en {unit} (GRAVITY_UNIT).</translation>
  </message>
  <message>
   <source>Gravity lacks its leading digits; {value:.0f} mGal was added, as its header says.</source>
   <translation>Il manque à la pesanteur ses premiers chiffres ; {value:.0f} mGal ont été ajoutés, comme le dit son en-tête.</translation>
  </message>
  <message>
   <source>Gravity lacks its leading digits; {value:.0f} mGal was added, as the file's own anomalies show.</source>
   <translation>Il manque à la pesanteur ses premiers chiffres ; {value:.0f} mGal ont été ajoutés, d'après les anomalies du fichier.</translation>
  </message>
  <message>
   <source>The values in {column} are not absolute gravity. A relative survey is tied with BASE and BASE_GRAVITY when reducing; for an anomaly, set FREE_AIR_COLUMN or VALUE_COLUMN.</source>
   <translation>Les valeurs de {column} ne sont pas une pesanteur absolue. Un levé relatif se rattache avec BASE et BASE_GRAVITY lors de la réduction ; pour une anomalie, réglez FREE_AIR_COLUMN ou VALUE_COLUMN.</translation>
  </message>
  <message>
   <source>Column {column} was taken for the field {field}.</source>
   <translation>La colonne {column} a été prise pour le champ {field}.</translation>
  </message>
  <message>
   <source>No gravity was recognised, so column {column} was taken for a value to grid; if it is gravity or a free-air anomaly, set GRAVITY_COLUMN or FREE_AIR_COLUMN.</source>
   <translation>Aucune pesanteur n'a été reconnue ; la colonne {column} a donc été prise pour une valeur à interpoler. Si c'est une pesanteur ou une anomalie à l'air libre, réglez GRAVITY_COLUMN ou FREE_AIR_COLUMN.</translation>
  </message>
  <message>
   <source>No height was found, so these stations can only be gridded (HEIGHT_COLUMN).</source>
   <translation>Aucune altitude n'a été trouvée ; ces stations ne peuvent donc qu'être interpolées (HEIGHT_COLUMN).</translation>
  </message>
  <message>
   <source>No row has a position, a height and gravity; check the columns, DECIMAL and the CRS.</source>
   <translation>Aucune ligne n'a à la fois position, altitude et pesanteur ; vérifiez les colonnes, DECIMAL et le SCR.</translation>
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
   <source>To grid a column with no heights, set VALUE_COLUMN instead.</source>
   <translation>Pour interpoler une colonne sans altitudes, réglez plutôt VALUE_COLUMN.</translation>
  </message>
  <message>
   <source>The angles may be packed in more than one way; set ANGLES.</source>
   <translation>Les angles peuvent être compactés de plusieurs façons ; réglez ANGLES.</translation>
  </message>
  <message>
   <source>For a table of anomalies, set FREE_AIR_COLUMN or VALUE_COLUMN instead.</source>
   <translation>Pour une table d'anomalies, réglez plutôt FREE_AIR_COLUMN ou VALUE_COLUMN.</translation>
  </message>
  <message>
   <source>No two columns make a likely position in this CRS; choose the CRS that the coordinates are in, or set X_COLUMN and Y_COLUMN, LOCAL_GRID or ANGLES.</source>
   <translation>Aucune paire de colonnes ne donne une position vraisemblable dans ce SCR ; choisissez le SCR des coordonnées, ou réglez X_COLUMN et Y_COLUMN, LOCAL_GRID ou ANGLES.</translation>
  </message>
  <message>
   <source>A second table stands beside the stations, in the columns {columns}, and was left out; to use it, give it a sheet or a file of its own.</source>
   <translation>Une seconde table se trouve à côté des stations, dans les colonnes {columns}, et a été écartée ; pour l'utiliser, mettez-la dans une feuille ou un fichier à part.</translation>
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
   <source>This looks like a field book of gravimeter readings; open it with Import readings (bouguer:importreadings), or if its gravity is already corrected, set GRAVITY_COLUMN.</source>
   <translation>Ce fichier ressemble à un carnet de lectures de gravimètre ; ouvrez-le avec « Charger des lectures » (bouguer:importreadings) ou, si sa pesanteur est déjà corrigée, réglez GRAVITY_COLUMN.</translation>
  </message>
  <message>
   <source>The heights seem to be above the ellipsoid; give a geoid raster or GEOID_HEIGHT when reducing.</source>
   <translation>Les hauteurs semblent ellipsoïdales ; donnez un raster du géoïde ou GEOID_HEIGHT lors de la réduction.</translation>
  </message>
  <message>
   <source>Column {geoid} seems to hold the geoid's height, about {value:.1f} m, and was not used; if {column} is above the ellipsoid, enter that as GEOID_HEIGHT when reducing.</source>
   <translation>La colonne {geoid} semble contenir la hauteur du géoïde, environ {value:.1f} m, et n'a pas été utilisée ; si {column} est une hauteur ellipsoïdale, entrez cette valeur dans GEOID_HEIGHT lors de la réduction.</translation>
  </message>
  <message>
   <source>Column {column} was taken for the height for want of a better; check it.</source>
   <translation>La colonne {column} a été prise pour l'altitude, faute de mieux ; vérifiez-la.</translation>
  </message>
  <message>
   <source>Column {other} differs by {gap:+.1f} m from the heights in {column}; if it is the height above sea level, set HEIGHT_COLUMN.</source>
   <translation>La colonne {other} diffère de {gap:+.1f} m des altitudes de {column} ; si c'est elle qui donne l'altitude au-dessus du niveau de la mer, réglez HEIGHT_COLUMN.</translation>
  </message>
  <message>
   <source>Gravity seems to be on the Potsdam datum, about 14 mGal too high; set OFFSET when reducing.</source>
   <translation>La pesanteur semble être dans le système de Potsdam, trop forte d'environ 14 mGal ; réglez OFFSET lors de la réduction.</translation>
  </message>
  <message>
   <source>The file's two anomalies differ as they would if the heights were in feet; set HEIGHT_UNIT to feet.</source>
   <translation>Les deux anomalies du fichier diffèrent comme si les altitudes étaient en pieds ; réglez HEIGHT_UNIT sur pieds.</translation>
  </message>
  <message>
   <source>The file's two anomalies differ as they would if they were in µm/s² (gu); set GRAVITY_UNIT to that.</source>
   <translation>Les deux anomalies du fichier diffèrent comme si elles étaient en µm/s² (gu) ; réglez GRAVITY_UNIT sur cette unité.</translation>
  </message>
  <message>
   <source>These columns also speak of a position, a height or gravity, and are only copied: {columns}.</source>
   <translation>Ces colonnes évoquent aussi une position, une altitude ou une pesanteur, et sont seulement copiées : {columns}.</translation>
  </message>
  <message>
   <source>Some stations have no value in {column} but have one in {other}; if it is the same quantity, merge the two.</source>
   <translation>Certaines stations n'ont pas de valeur dans {column} mais en ont une dans {other} ; si c'est la même grandeur, fusionnez les deux colonnes.</translation>
  </message>
  <message>
   <source>The file's own free-air anomaly {column} differs by about {misfit:.1f} mGal from what its position, height and gravity give; check those columns, their units and the CRS.</source>
   <translation>L'anomalie à l'air libre {column} du fichier diffère d'environ {misfit:.1f} mGal de ce que donnent sa position, son altitude et sa pesanteur ; vérifiez ces colonnes, leurs unités et le SCR.</translation>
  </message>
  <message>
   <source>The columns give the file's own free-air anomaly {column} to {misfit:.2f} mGal. To match it, reduce with NORMAL_GRAVITY {normal}, FREE_AIR {formula} and ATMOSPHERE {atmosphere}.</source>
   <translation>Les colonnes redonnent l'anomalie à l'air libre {column} du fichier à {misfit:.2f} mGal près. Pour la retrouver, réduisez avec NORMAL_GRAVITY {normal}, FREE_AIR {formula} et ATMOSPHERE {atmosphere}.</translation>
  </message>
  <message>
   <source>on</source>
   <translation>coché</translation>
  </message>
  <message>
   <source>off</source>
   <translation>décoché</translation>
  </message>
  <message>
   <source>The columns give the file's own Bouguer anomaly {column} with a density of {density:.2f} g/cm³.</source>
   <translation>Les colonnes redonnent l'anomalie de Bouguer {column} du fichier avec une densité de {density:.2f} g/cm³.</translation>
  </message>
  <message>
   <source>The file's own free-air anomaly {column} is {offset:+.1f} mGal from what the columns give. Either it was made from heights that differ by about {metres:+.0f} m, as sea level does from the ellipsoid, or from another gravity datum; see GEOID_HEIGHT and OFFSET when reducing.</source>
   <translation>L'anomalie à l'air libre {column} du fichier s'écarte de {offset:+.1f} mGal de ce que donnent les colonnes. Elle a été calculée soit avec des altitudes qui diffèrent d'environ {metres:+.0f} m, comme le niveau de la mer diffère de l'ellipsoïde, soit dans une autre référence de pesanteur ; voyez GEOID_HEIGHT et OFFSET lors de la réduction.</translation>
  </message>
  <message>
   <source>The columns agree with the file's own anomaly {column}.</source>
   <translation>Les colonnes s'accordent avec l'anomalie {column} du fichier.</translation>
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
   <source>taken as afloat: if it is on land, use a finer DEM</source>
   <translation>supposée sur l'eau : si elle est à terre, utilisez un MNT plus fin</translation>
  </message>
  <message>
   <source>taken as on land, though the DEM shows water: use a finer DEM</source>
   <translation>supposée à terre, bien que le MNT montre de l'eau : utilisez un MNT plus fin</translation>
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
   <source>The stations sit {offset:+.0f} m off “{name}”, which is more than any geoid explains; check the height field and both layers' CRS, and give any lake in LAKES.</source>
   <translation>Les stations sont à {offset:+.0f} m de « {name} », plus qu'aucun géoïde ne peut l'expliquer ; vérifiez le champ d'altitude et le SCR des deux couches, et donnez les lacs éventuels dans LAKES.</translation>
  </message>
  <message>
   <source>“{name}” lies {offset:+.0f} m off the stations, which agree with “{other}”, so it seems to hold ellipsoidal heights; subtract the geoid from that DEM.</source>
   <translation>« {name} » est à {offset:+.0f} m des stations, qui s'accordent avec « {other} » : il semble contenir des hauteurs ellipsoïdales ; soustrayez le géoïde de ce MNT.</translation>
  </message>
  <message>
   <source>The stations sit {offset:+.0f} m off “{name}” throughout, as GNSS (ellipsoidal) heights do; give a geoid raster or GEOID_HEIGHT when reducing, or check the sign of the one that you gave.</source>
   <translation>Les stations sont partout à {offset:+.0f} m de « {name} », comme des hauteurs GNSS (ellipsoïdales) ; donnez un raster du géoïde ou GEOID_HEIGHT lors de la réduction, ou vérifiez le signe de celui que vous avez donné.</translation>
  </message>
  <message>
   <source>The stations and “{name}” differ by {offset:+.0f} m throughout, so one of them has ellipsoidal heights; if the stations' are from GNSS, give a geoid raster or GEOID_HEIGHT when reducing, and if not, subtract the geoid from the DEM.</source>
   <translation>Les stations et « {name} » diffèrent partout de {offset:+.0f} m : d'un côté ou de l'autre, les hauteurs sont ellipsoïdales. Si celles des stations viennent du GNSS, donnez un raster du géoïde ou GEOID_HEIGHT lors de la réduction ; sinon, soustrayez le géoïde du MNT.</translation>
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
   <source>{count} stations are below sea level on ground that is counted as sea; if it is dry land, outline it in “Dry land below sea level” (DRY_LAND) or turn off the sea (SEA). If they were measured on a ship, their height is 0, not the water's depth.</source>
   <translation>{count} stations sont sous le niveau de la mer sur un sol compté comme mer ; si c'est de la terre ferme, délimitez-la dans « Terre ferme sous le niveau de la mer » (DRY_LAND) ou désactivez la mer (SEA). Si elles ont été mesurées sur un navire, leur altitude est 0, non la profondeur de l'eau.</translation>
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
   <source>far above the DEM: check its height and position</source>
   <translation>très au-dessus du MNT : vérifiez son altitude et sa position</translation>
  </message>
  <message>
   <source>far below the DEM: check its height and position</source>
   <translation>très au-dessous du MNT : vérifiez son altitude et sa position</translation>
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
   <source>The DEMs show the sea near the stations as flat at 0 m, with no depths, so it was counted as rock. Beside deep water that is wrong by up to tens of mGal; add a coarse DEM with depths, such as GEBCO or ETOPO, that reaches the outer radius.</source>
   <translation>Les MNT montrent la mer près des stations comme un plan à 0 m, sans profondeurs ; elle a donc été comptée comme de la roche. Près d'une eau profonde, l'erreur peut atteindre des dizaines de mGal ; ajoutez un MNT grossier avec les profondeurs, tel que GEBCO ou ETOPO, qui atteigne le rayon extérieur.</translation>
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
   <source>The zones' base must lie between {low:.0f} and {high:.0f} m; enter its height in metres above sea level.</source>
   <translation>La base des zones doit être entre {low:.0f} et {high:.0f} m ; entrez son altitude en mètres au-dessus du niveau de la mer.</translation>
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
   <source>This terrain correction does not describe its DEMs; take it from terrain_correction.</source>
   <translation>Cette correction de terrain ne décrit pas ses MNT ; obtenez-la avec terrain_correction.</translation>
  </message>
  <message>
   <source>No gravity error was given, so ba_sigma takes gravity as exact.</source>
   <translation>Aucune erreur de pesanteur n'a été donnée ; ba_sigma suppose donc la pesanteur exacte.</translation>
  </message>
  <message>
   <source>{count} stations have no gravity error, and take the others' median.</source>
   <translation>{count} stations n'ont pas d'erreur de pesanteur, et prennent la médiane des autres.</translation>
  </message>
  <message>
   <source>{count} stations have no height error, and take the others' median.</source>
   <translation>{count} stations n'ont pas d'erreur d'altitude, et prennent la médiane des autres.</translation>
  </message>
  <message>
   <source>{value:g} is not a standard error; enter one that is small and positive, or none.</source>
   <translation>{value:g} n'est pas une erreur type ; entrez une petite valeur positive, ou aucune.</translation>
  </message>
  <message>
   <source>No height error was given, and the heights seem to be read from the DEM. Their error is estimated from its roughness, at typically {error:.2g} m; give HEIGHT_ERROR if you know it.</source>
   <translation>Aucune erreur d'altitude n'a été donnée, et les altitudes semblent lues sur le MNT. Leur erreur est estimée d'après sa rugosité, en général à {error:.2g} m ; donnez HEIGHT_ERROR si vous la connaissez.</translation>
  </message>
  <message>
   <source>No height error was given, and the DEM is too coarse to show it. It is estimated at {error:.2g} m, which is little more than a guess; give HEIGHT_ERROR.</source>
   <translation>Aucune erreur d'altitude n'a été donnée, et le MNT est trop grossier pour la révéler. Elle est estimée à {error:.2g} m, ce qui n'est guère qu'une supposition ; donnez HEIGHT_ERROR.</translation>
  </message>
  <message>
   <source>No height error was given. It is estimated at {error:.2g} m from the stations' scatter, which may partly be the DEM's; give HEIGHT_ERROR if you know it.</source>
   <translation>Aucune erreur d'altitude n'a été donnée. Elle est estimée à {error:.2g} m d'après la dispersion des stations, qui peut venir en partie du MNT ; donnez HEIGHT_ERROR si vous la connaissez.</translation>
  </message>
  <message>
   <source>Gravity</source>
   <translation>Pesanteur</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Altitudes</translation>
  </message>
  <message>
   <source>Relief finer than the DEM</source>
   <translation>Relief plus fin que le MNT</translation>
  </message>
  <message>
   <source>Mismatch with the DEM</source>
   <translation>Désaccord avec le MNT</translation>
  </message>
  <message>
   <source>Gaps in the DEMs</source>
   <translation>Lacunes des MNT</translation>
  </message>
  <message>
   <source>the gravity readings, so repeat them or tie the loops more often</source>
   <translation>les lectures de pesanteur ; répétez-les donc, ou rattachez les boucles plus souvent</translation>
  </message>
  <message>
   <source>the heights, so survey them better</source>
   <translation>les altitudes ; mesurez-les donc plus précisément</translation>
  </message>
  <message>
   <source>the DEM's coarseness, so get a finer DEM, and check the stations' positions</source>
   <translation>la faible résolution du MNT ; prenez donc un MNT plus fin, et vérifiez la position des stations</translation>
  </message>
  <message>
   <source>the ground that no DEM covers, so add a wider DEM</source>
   <translation>le sol qu'aucun MNT ne couvre ; ajoutez donc un MNT plus étendu</translation>
  </message>
  <message>
   <source>the heights, if their estimated error is right, so state it or survey them better</source>
   <translation>les altitudes, si leur erreur estimée est juste ; indiquez donc cette erreur, ou mesurez-les plus précisément</translation>
  </message>
  <message>
   <source>The anomaly's standard error is typically {sigma:.2g} mGal. The largest source is {cause}. Without that source it would be {rest:.2g} mGal.</source>
   <translation>L'erreur type de l'anomalie est en général de {sigma:.2g} mGal. Source principale : {cause}. Sans cette source, l'erreur serait de {rest:.2g} mGal.</translation>
  </message>
  <message>
   <source>At the least sure 10% of the stations, over {sigma:.2g} mGal, the largest source is {cause}.</source>
   <translation>Source principale pour les 10 % de stations dont l'erreur dépasse {sigma:.2g} mGal : {cause}.</translation>
  </message>
  <message>
   <source>The density's error is shared by all stations, and is not in ba_sigma. Each {error:g} g/cm³ of it shifts the highest station's anomaly against the lowest's by {effect:.2f} mGal.</source>
   <translation>L'erreur de la densité est commune à toutes les stations, et n'est pas dans ba_sigma. Chaque tranche de {error:g} g/cm³ décale de {effect:.2f} mGal l'anomalie de la station la plus haute par rapport à celle de la plus basse.</translation>
  </message>
  <message>
   <source>The density's error is shared by all stations, and is not in ba_sigma. At {error:.3f} g/cm³ (1σ) it shifts the highest station's anomaly against the lowest's by {effect:.2f} mGal.</source>
   <translation>L'erreur de la densité est commune à toutes les stations, et n'est pas dans ba_sigma. À {error:.3f} g/cm³ (1σ), elle décale de {effect:.2f} mGal l'anomalie de la station la plus haute par rapport à celle de la plus basse.</translation>
  </message>
  <message>
   <source>Reads gravimeter files, adjusts the network to the ties or the base, joins the GNSS points, and runs the whole survey.</source>
   <translation>Lit des fichiers de gravimètre, compense le réseau sur les rattachements ou la base, joint les points GNSS, et lance le levé complet.</translation>
  </message>
  <message>
   <source>Report of the adjustment</source>
   <translation>Rapport de la compensation</translation>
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
