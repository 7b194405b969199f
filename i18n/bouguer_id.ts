<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
 <!-- Model-translated from the English; corrections by native speakers are welcome. -->
 <context>
  <name>Bouguer</name>
  <message>
   <source>Ties</source>
   <translation>Titik ikat</translation>
  </message>
  <message>
   <source>A table of stations with known gravity, and its error (1σ).</source>
   <translation>Tabel stasiun yang gaya beratnya diketahui, beserta galatnya (1σ).</translation>
  </message>
  <message>
   <source>Base station</source>
   <translation>Stasiun basis</translation>
  </message>
  <message>
   <source>In place of ties: the name of one station that was read.</source>
   <translation>Sebagai ganti titik ikat: nama satu stasiun yang dibaca.</translation>
  </message>
  <message>
   <source>Gravity at the base (mGal)</source>
   <translation>Gaya berat di basis (mGal)</translation>
  </message>
  <message>
   <source>Empty: 0, for relative gravity.</source>
   <translation>Kosong: 0, untuk gaya berat relatif.</translation>
  </message>
  <message>
   <source>A GNSS layer or table with the stations' names, positions and heights.</source>
   <translation>Layer atau tabel GNSS berisi nama, posisi, dan ketinggian stasiun.</translation>
  </message>
  <message>
   <source>Surveyed points</source>
   <translation>Titik terukur</translation>
  </message>
  <message>
   <source>Network adjustment</source>
   <translation>Perataan jaringan</translation>
  </message>
  <message>
   <source>Turns readings into each station's gravity and its error, by least squares: with a drift for each loop, instrument heights, and the meters' scale factors where the ties allow. With surveyed points, the result goes straight into “Whole survey”.</source>
   <translation>Mengolah bacaan menjadi gaya berat tiap stasiun beserta galatnya, dengan kuadrat terkecil: memperhitungkan apungan (drift) tiap loop, tinggi alat, dan faktor skala gravimeter bila titik ikat memungkinkan. Dengan titik terukur, hasilnya dapat langsung dipakai di “Seluruh survei”.</translation>
  </message>
  <message>
   <source>It finds tares, mistyped dials, a failing sensor, misnamed stations and a clock that is hours off, and says what it did about each. A station that the readings do not determine gets no value, and a note.</source>
   <translation>Alat ini menemukan tare (loncatan bacaan), dial yang salah ketik, sensor bermasalah, stasiun salah nama, dan jam yang meleset beberapa jam, lalu melaporkan penanganan masing-masing. Stasiun yang tidak dapat ditentukan dari bacaan tidak diberi nilai, tetapi diberi catatan.</translation>
  </message>
  <message>
   <source>Estimated for each meter from its repeats</source>
   <translation>Ditaksir untuk tiap gravimeter dari pengulangannya</translation>
  </message>
  <message>
   <source>Equal, then scaled by s₀</source>
   <translation>Sama besar, lalu diskalakan dengan s₀</translation>
  </message>
  <message>
   <source>By the readings' SD, then scaled by s₀</source>
   <translation>Menurut simpangan baku bacaan, lalu diskalakan dengan s₀</translation>
  </message>
  <message>
   <source>Degree of drift</source>
   <translation>Derajat apungan</translation>
  </message>
  <message>
   <source>For each loop: 0 none, 1 a line, 2 or 3 a curve.</source>
   <translation>Untuk tiap loop: 0 tanpa apungan, 1 garis lurus, 2 atau 3 kurva.</translation>
  </message>
  <message>
   <source>Vertical gradient (mGal/m)</source>
   <translation>Gradien vertikal (mGal/m)</translation>
  </message>
  <message>
   <source>Where a tie gives none.</source>
   <translation>Bila titik ikat tidak mencantumkannya.</translation>
  </message>
  <message>
   <source>Readings</source>
   <translation>Bacaan</translation>
  </message>
  <message>
   <source>From Import readings, with your edits.</source>
   <translation>Dari Impor bacaan, beserta suntingan Anda.</translation>
  </message>
  <message>
   <source>Find and mend blunders</source>
   <translation>Cari dan perbaiki kesalahan kasar</translation>
  </message>
  <message>
   <source>Tares, mistyped dials, bad readings, misnamed stations and wrong ties.</source>
   <translation>Tare, dial salah ketik, bacaan buruk, stasiun salah nama, dan titik ikat yang salah.</translation>
  </message>
  <message>
   <source>Find and mend wrong clocks</source>
   <translation>Cari dan perbaiki jam yang salah</translation>
  </message>
  <message>
   <source>From the tide left in the repeats.</source>
   <translation>Dari pasang surut yang tersisa dalam pengulangan.</translation>
  </message>
  <message>
   <source>Solve for scale factors</source>
   <translation>Hitung faktor skala</translation>
  </message>
  <message>
   <source>It needs two ties far apart in gravity.</source>
   <translation>Memerlukan dua titik ikat yang gaya beratnya jauh berbeda.</translation>
  </message>
  <message>
   <source>Errors of occupations</source>
   <translation>Galat okupasi</translation>
  </message>
  <message>
   <source>The last two scale the ties' errors too.</source>
   <translation>Dua pilihan terakhir juga menskalakan galat titik ikat.</translation>
  </message>
  <message>
   <source>Expected error of an occupation (mGal)</source>
   <translation>Perkiraan galat satu okupasi (mGal)</translation>
  </message>
  <message>
   <source>0.005 suits a modern meter, and 0.015 one read by eye.</source>
   <translation>0,005 cocok untuk gravimeter modern, dan 0,015 untuk yang dibaca manual.</translation>
  </message>
  <message>
   <source>Error of the base (mGal)</source>
   <translation>Galat basis (mGal)</translation>
  </message>
  <message>
   <source>1σ; 0 holds it fixed.</source>
   <translation>1σ; 0 berarti nilainya dianggap tetap.</translation>
  </message>
  <message>
   <source>Use instrument heights</source>
   <translation>Gunakan tinggi alat</translation>
  </message>
  <message>
   <source>Moves each reading down to the mark.</source>
   <translation>Mereduksi tiap bacaan ke ketinggian patok.</translation>
  </message>
  <message>
   <source>Adjusted stations</source>
   <translation>Stasiun hasil perataan</translation>
  </message>
  <message>
   <source>Points with station, gravity and g_sigma (mGal), height (m), visits and note.</source>
   <translation>Titik dengan station, gravity dan g_sigma (mGal), height (m), visits, dan note.</translation>
  </message>
  <message>
   <source>Occupations</source>
   <translation>Okupasi</translation>
  </message>
  <message>
   <source>A row a visit, with its drift and its residual (fitted − observed, mGal).</source>
   <translation>Satu baris per kunjungan, dengan apungan dan residunya (hitungan − pengamatan, mGal).</translation>
  </message>
  <message>
   <source>Meter {name} has a scale factor of {scale:.6f} ± {sigma:.6f}.</source>
   <translation>Gravimeter {name} memiliki faktor skala {scale:.6f} ± {sigma:.6f}.</translation>
  </message>
  <message>
   <source>Stations without a result, kept with a note: {reasons}.</source>
   <translation>Stasiun tanpa hasil, disimpan dengan catatan: {reasons}.</translation>
  </message>
  <message>
   <source>Bouguer anomaly at another density</source>
   <translation>Anomali Bouguer pada densitas lain</translation>
  </message>
  <message>
   <source>Computes complete_ba again from the terms that the terrain correction stored, at once and with no DEM.</source>
   <translation>Menghitung ulang complete_ba dari suku-suku yang disimpan koreksi medan, seketika dan tanpa DEM.</translation>
  </message>
  <message>
   <source>With zones, each station takes its own zone's density, as in Gunawan et al. (2008). That cuts a step into the map at each border; give the zones to the terrain correction to avoid it.</source>
   <translation>Dengan zona, tiap stasiun memakai densitas zonanya, seperti pada Gunawan dkk. (2008). Ini menimbulkan loncatan di tiap batas pada peta; berikan zona kepada koreksi medan untuk menghindarinya.</translation>
  </message>
  <message>
   <source>Stations with anomaly</source>
   <translation>Stasiun dengan anomali</translation>
  </message>
  <message>
   <source>The stations with complete_ba, and their density in rho_used.</source>
   <translation>Stasiun dengan complete_ba, dan densitasnya dalam rho_used.</translation>
  </message>
  <message>
   <source>1. Start here</source>
   <translation>1. Mulai di sini</translation>
  </message>
  <message>
   <source>2. Gravimeter readings</source>
   <translation>2. Bacaan gravimeter</translation>
  </message>
  <message>
   <source>3. Stations</source>
   <translation>3. Stasiun</translation>
  </message>
  <message>
   <source>4. Reduction</source>
   <translation>4. Reduksi</translation>
  </message>
  <message>
   <source>5. Density</source>
   <translation>5. Densitas</translation>
  </message>
  <message>
   <source>6. Final anomalies</source>
   <translation>6. Anomali akhir</translation>
  </message>
  <message>
   <source>7. Grids</source>
   <translation>7. Grid</translation>
  </message>
  <message>
   <source>8. Maps</source>
   <translation>8. Peta</translation>
  </message>
  <message>
   <source>gravity,Bouguer,anomaly,geophysics</source>
   <translation>gravitasi,gaya berat,Bouguer,anomali,geofisika</translation>
  </message>
  <message>
   <source>Cancelled; no file was written or replaced.</source>
   <translation>Dibatalkan; tidak ada berkas yang ditulis atau diganti.</translation>
  </message>
  <message>
   <source>The Python package {package} is missing from QGIS; install it (python3-{package} in OSGeo4W or Debian, or with pip for QGIS's Python) and restart QGIS.</source>
   <translation>Paket Python {package} tidak ada di QGIS; pasanglah (python3-{package} di OSGeo4W atau Debian, atau dengan pip untuk Python milik QGIS) lalu mulai ulang QGIS.</translation>
  </message>
  <message>
   <source>There is not enough memory; close other programs, or use larger cells or fewer stations.</source>
   <translation>Memori tidak cukup; tutup program lain, atau gunakan sel lebih besar atau lebih sedikit stasiun.</translation>
  </message>
  <message>
   <source>Station checks</source>
   <translation>Pemeriksaan stasiun</translation>
  </message>
  <message>
   <source>Flags repeated names and positions, heights that disagree with the DEM, and gravity that disagrees with its prediction from the other stations. It removes nothing.</source>
   <translation>Menandai nama dan posisi berulang, ketinggian yang tidak sesuai DEM, dan gaya berat yang menyimpang dari prediksi stasiun lain. Tidak ada yang dihapus.</translation>
  </message>
  <message>
   <source>An outlier is often a wrong height or position, but may be real, very local geology: look before you delete.</source>
   <translation>Pencilan sering berasal dari ketinggian atau posisi yang salah, tetapi bisa juga geologi yang sangat lokal: periksa sebelum menghapus.</translation>
  </message>
  <message>
   <source>Height tolerance (m)</source>
   <translation>Toleransi ketinggian (m)</translation>
  </message>
  <message>
   <source>How far a station may be off the DEM. Empty: 50 m, or more on a coarse DEM.</source>
   <translation>Selisih yang diizinkan antara stasiun dan DEM. Kosong: 50 m, atau lebih pada DEM kasar.</translation>
  </message>
  <message>
   <source>Outlier threshold (σ)</source>
   <translation>Ambang pencilan (σ)</translation>
  </message>
  <message>
   <source>Lower values flag more stations.</source>
   <translation>Nilai lebih rendah menandai lebih banyak stasiun.</translation>
  </message>
  <message>
   <source>Checked stations</source>
   <translation>Stasiun terperiksa</translation>
  </message>
  <message>
   <source>The stations with qc_flag, which is NULL for sound ones, and qc_misfit in mGal.</source>
   <translation>Stasiun dengan qc_flag, yang NULL bila tidak bermasalah, dan qc_misfit dalam mGal.</translation>
  </message>
  <message>
   <source>Station error (mGal)</source>
   <translation>Galat stasiun (mGal)</translation>
  </message>
  <message>
   <source>For the method with a plane, where there is no error field.</source>
   <translation>Untuk metode dengan bidang, bila tidak ada field galat.</translation>
  </message>
  <message>
   <source>Prior density field</source>
   <translation>Field densitas prior</translation>
  </message>
  <message>
   <source>For the method with a plane: what you expect of each zone.</source>
   <translation>Untuk metode dengan bidang: perkiraan Anda bagi tiap zona.</translation>
  </message>
  <message>
   <source>Prior σ field</source>
   <translation>Field σ prior</translation>
  </message>
  <message>
   <source>The prior's standard deviation. Empty: 0.05 g/cm³.</source>
   <translation>Simpangan baku prior. Kosong: 0,05 g/cm³.</translation>
  </message>
  <message>
   <source>Rock samples</source>
   <translation>Sampel batuan</translation>
  </message>
  <message>
   <source>Their mean and scatter are the prior of a zone that has none in its fields.</source>
   <translation>Rerata dan sebarannya menjadi prior bagi zona yang tidak memilikinya dalam field.</translation>
  </message>
  <message>
   <source>Sample density field</source>
   <translation>Field densitas sampel</translation>
  </message>
  <message>
   <source>In g/cm³ or kg/m³.</source>
   <translation>Dalam g/cm³ atau kg/m³.</translation>
  </message>
  <message>
   <source>Density for each zone</source>
   <translation>Densitas tiap zona</translation>
  </message>
  <message>
   <source>Estimates the density of the relief from terrain-corrected stations, by six methods side by side, with a 95% interval that allows for buried masses, patchy rock, rough borders, wrong heights and a coarse DEM. The report says what limits each density.</source>
   <translation>Menaksir densitas relief dari stasiun terkoreksi medan dengan enam metode berdampingan, beserta selang 95% yang memperhitungkan massa terpendam, batuan tak seragam, batas yang kurang tepat, ketinggian yang salah, dan DEM kasar. Laporan menyebutkan apa yang membatasi ketelitian tiap densitas.</translation>
  </message>
  <message>
   <source>Stations in no zone get a row of their own. A zone needs eight stations and some relief; otherwise its density is NULL, and its warning says why.</source>
   <translation>Stasiun di luar zona mendapat baris sendiri. Zona memerlukan delapan stasiun dan cukup relief; jika tidak, densitasnya NULL dan peringatannya menjelaskan sebabnya.</translation>
  </message>
  <message>
   <source>With zones and DEMs, the joint method allows for each zone's pull on its neighbours' stations. Give it the terrain settings that the stations were corrected with.</source>
   <translation>Dengan zona dan DEM, metode gabungan memperhitungkan tarikan tiap zona pada stasiun tetangganya. Berikan pengaturan medan yang dipakai saat mengoreksi stasiun.</translation>
  </message>
  <message>
   <source>Fractal distance classes</source>
   <translation>Kelas jarak fraktal</translation>
  </message>
  <message>
   <source>They reach to the diameter of the largest circle in the zone.</source>
   <translation>Kelas menjangkau hingga diameter lingkaran terbesar di dalam zona.</translation>
  </message>
  <message>
   <source>Fewest pairs in a class</source>
   <translation>Pasangan paling sedikit per kelas</translation>
  </message>
  <message>
   <source>Classes with fewer are left out.</source>
   <translation>Kelas dengan pasangan lebih sedikit diabaikan.</translation>
  </message>
  <message>
   <source>Start of the fractal range (m)</source>
   <translation>Awal rentang fraktal (m)</translation>
  </message>
  <message>
   <source>Empty: the first class.</source>
   <translation>Kosong: kelas pertama.</translation>
  </message>
  <message>
   <source>End of the fractal range (m)</source>
   <translation>Akhir rentang fraktal (m)</translation>
  </message>
  <message>
   <source>Empty: where the free-air variogram stops being straight.</source>
   <translation>Kosong: tempat variogram udara bebas tidak lagi lurus.</translation>
  </message>
  <message>
   <source>Crust thickness (m)</source>
   <translation>Tebal kerak (m)</translation>
  </message>
  <message>
   <source>For the report's isostatic bias.</source>
   <translation>Untuk bias isostatik dalam laporan.</translation>
  </message>
  <message>
   <source>Crust density (g/cm³ or kg/m³)</source>
   <translation>Densitas kerak (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>Density of the whole survey (g/cm³)</source>
   <translation>Densitas seluruh survei (g/cm³)</translation>
  </message>
  <message>
   <source>Density outside the zones (g/cm³)</source>
   <translation>Densitas di luar zona (g/cm³)</translation>
  </message>
  <message>
   <source>The survey gives no density; a later step that is fed it will take its own default.</source>
   <translation>Survei tidak menghasilkan densitas; langkah berikut yang menerimanya akan memakai nilai bawaannya.</translation>
  </message>
  <message>
   <source>Sources of bias in a density</source>
   <translation>Sumber bias pada densitas</translation>
  </message>
  <message>
   <source>Computes the gravity of sinusoidal relief over a buried source, as in Gunawan et al. (2008), and shows how far each method errs: on a flat level above the summits, and on the ground.</source>
   <translation>Menghitung gaya berat relief sinusoidal di atas sumber terpendam, seperti pada Gunawan dkk. (2008), dan menunjukkan galat tiap metode: pada bidang datar di atas puncak, dan di permukaan tanah.</translation>
  </message>
  <message>
   <source>Enter the sizes of your own area to see what a basin, an intrusion or isostasy could do to its density. Empty sizes take the scenario's own, which the report lists.</source>
   <translation>Masukkan ukuran daerah Anda untuk melihat pengaruh cekungan, intrusi, atau isostasi pada densitasnya. Ukuran yang kosong memakai nilai skenario, yang tercantum dalam laporan.</translation>
  </message>
  <message>
   <source>Density wave in the crust</source>
   <translation>Gelombang densitas dalam kerak</translation>
  </message>
  <message>
   <source>Regional field</source>
   <translation>Medan regional</translation>
  </message>
  <message>
   <source>Local isostasy</source>
   <translation>Isostasi lokal</translation>
  </message>
  <message>
   <source>Line mass under a valley</source>
   <translation>Massa garis di bawah lembah</translation>
  </message>
  <message>
   <source>Ribbon under a summit</source>
   <translation>Pita di bawah puncak</translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation>Skenario</translation>
  </message>
  <message>
   <source>What lies under the relief.</source>
   <translation>Apa yang ada di bawah relief.</translation>
  </message>
  <message>
   <source>Amplitude of the relief (m)</source>
   <translation>Amplitudo relief (m)</translation>
  </message>
  <message>
   <source>Half the height from valley to summit.</source>
   <translation>Setengah beda tinggi lembah ke puncak.</translation>
  </message>
  <message>
   <source>Half-wavelength of the relief (m)</source>
   <translation>Setengah panjang gelombang relief (m)</translation>
  </message>
  <message>
   <source>The distance from valley to summit.</source>
   <translation>Jarak dari lembah ke puncak.</translation>
  </message>
  <message>
   <source>Anomaly of the source (mGal)</source>
   <translation>Anomali sumber (mGal)</translation>
  </message>
  <message>
   <source>Its peak on the flat level. Isostasy sets its own.</source>
   <translation>Puncaknya pada bidang datar. Isostasi menentukan nilainya sendiri.</translation>
  </message>
  <message>
   <source>Depth of the source (m)</source>
   <translation>Kedalaman sumber (m)</translation>
  </message>
  <message>
   <source>Of the line mass, the ribbon or the Moho, below sea level.</source>
   <translation>Untuk massa garis, pita, atau Moho, di bawah muka laut.</translation>
  </message>
  <message>
   <source>Wavelength of the source (m)</source>
   <translation>Panjang gelombang sumber (m)</translation>
  </message>
  <message>
   <source>Of the density wave or the regional field.</source>
   <translation>Untuk gelombang densitas atau medan regional.</translation>
  </message>
  <message>
   <source>Width of the ribbon (m)</source>
   <translation>Lebar pita (m)</translation>
  </message>
  <message>
   <source>Empty: the relief's half-wavelength.</source>
   <translation>Kosong: setengah panjang gelombang relief.</translation>
  </message>
  <message>
   <source>Mean height of the relief (m)</source>
   <translation>Tinggi rerata relief (m)</translation>
  </message>
  <message>
   <source>Above sea level.</source>
   <translation>Di atas muka laut.</translation>
  </message>
  <message>
   <source>Height of the flat level (m)</source>
   <translation>Tinggi bidang datar (m)</translation>
  </message>
  <message>
   <source>Empty: that of the summits.</source>
   <translation>Kosong: setinggi puncak.</translation>
  </message>
  <message>
   <source>Profile length (m)</source>
   <translation>Panjang profil (m)</translation>
  </message>
  <message>
   <source>Empty: two wavelengths of the relief.</source>
   <translation>Kosong: dua panjang gelombang relief.</translation>
  </message>
  <message>
   <source>Mantle density (g/cm³ or kg/m³)</source>
   <translation>Densitas mantel (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>For local isostasy.</source>
   <translation>Untuk isostasi lokal.</translation>
  </message>
  <message>
   <source>Relief as a plain slab</source>
   <translation>Relief sebagai lempeng sederhana</translation>
  </message>
  <message>
   <source>Takes the relief's pull as 2πG times height, not from its true shape.</source>
   <translation>Menganggap tarikan relief sebesar 2πG kali ketinggian, bukan dari bentuk sebenarnya.</translation>
  </message>
  <message>
   <source>Bias table</source>
   <translation>Tabel bias</translation>
  </message>
  <message>
   <source>Each method's estimate and error, on each level.</source>
   <translation>Taksiran dan galat tiap metode, pada tiap bidang.</translation>
  </message>
  <message>
   <source>Density map, with no zones</source>
   <translation>Peta densitas, tanpa zona</translation>
  </message>
  <message>
   <source>Maps the density of the relief from terrain-corrected stations, with its standard error. Use it to see where the rock changes, before you draw zones.</source>
   <translation>Memetakan densitas relief dari stasiun terkoreksi medan, beserta galat bakunya. Gunakan untuk melihat di mana batuan berubah, sebelum Anda menggambar zona.</translation>
  </message>
  <message>
   <source>The map is blank where the ground is too flat to say anything. It needs 30 stations, and shows bodies of rock that hold a few dozen.</source>
   <translation>Peta kosong di tempat yang terlalu datar untuk ditaksir. Diperlukan 30 stasiun, dan tubuh batuan akan tampak bila memuat beberapa puluh stasiun.</translation>
  </message>
  <message>
   <source>Cell size (m)</source>
   <translation>Ukuran sel (m)</translation>
  </message>
  <message>
   <source>Empty: about half the station spacing.</source>
   <translation>Kosong: sekitar setengah jarak antarstasiun.</translation>
  </message>
  <message>
   <source>Density map</source>
   <translation>Peta densitas</translation>
  </message>
  <message>
   <source>A GeoTIFF of density in g/cm³.</source>
   <translation>GeoTIFF densitas dalam g/cm³.</translation>
  </message>
  <message>
   <source>Density error (1σ)</source>
   <translation>Galat densitas (1σ)</translation>
  </message>
  <message>
   <source>How far the rock may differ from the map.</source>
   <translation>Seberapa jauh densitas batuan dapat berbeda dari peta.</translation>
  </message>
  <message>
   <source>Nettleton's profiles</source>
   <translation>Profil Nettleton</translation>
  </message>
  <message>
   <source>Draws the Bouguer anomaly along a line for a range of densities, and marks the one that is uncorrelated with the relief. Lay the line across a hill or a valley, not along a steady slope.</source>
   <translation>Menggambar anomali Bouguer sepanjang garis untuk serangkaian densitas, dan menandai yang tidak berkorelasi dengan relief. Letakkan garis melintasi bukit atau lembah, bukan sepanjang lereng yang rata.</translation>
  </message>
  <message>
   <source>Profile lines</source>
   <translation>Garis profil</translation>
  </message>
  <message>
   <source>Each line gives one profile.</source>
   <translation>Tiap garis menghasilkan satu profil.</translation>
  </message>
  <message>
   <source>Corridor width (m)</source>
   <translation>Lebar koridor (m)</translation>
  </message>
  <message>
   <source>Stations within half of this from the line are used.</source>
   <translation>Stasiun dalam jarak setengah lebar ini dari garis akan dipakai.</translation>
  </message>
  <message>
   <source>Lowest density (g/cm³ or kg/m³)</source>
   <translation>Densitas terendah (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>The first curve.</source>
   <translation>Kurva pertama.</translation>
  </message>
  <message>
   <source>Highest density (g/cm³ or kg/m³)</source>
   <translation>Densitas tertinggi (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>The last curve.</source>
   <translation>Kurva terakhir.</translation>
  </message>
  <message>
   <source>Density step (g/cm³ or kg/m³)</source>
   <translation>Langkah densitas (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>Between the curves.</source>
   <translation>Antarkurva.</translation>
  </message>
  <message>
   <source>Profile table</source>
   <translation>Tabel profil</translation>
  </message>
  <message>
   <source>A row for each station and density; best is 1 at the best density.</source>
   <translation>Satu baris per stasiun dan densitas; best bernilai 1 pada densitas terbaik.</translation>
  </message>
  <message>
   <source>Best density: {density:.2f} g/cm³</source>
   <translation>Densitas terbaik: {density:.2f} g/cm³</translation>
  </message>
  <message>
   <source>Tilt and derivatives</source>
   <translation>Tilt dan turunan</translation>
  </message>
  <message>
   <source>Sharpens an anomaly grid to show the edges of bodies. The vertical derivative and the tilt are positive over dense rock; the total horizontal gradient has its ridges over faults and contacts.</source>
   <translation>Mempertajam grid anomali untuk menampakkan tepi benda. Turunan vertikal dan tilt bernilai positif di atas batuan berdensitas tinggi; gradien horizontal total memuncak di atas sesar dan kontak.</translation>
  </message>
  <message>
   <source>Derivatives raise noise: if the result is speckled, continue upward by a cell or two. The grid is taken as level, so on rough ground grid it on a level first.</source>
   <translation>Turunan memperkuat derau: bila hasilnya berbintik, lakukan kontinuasi ke atas setinggi satu atau dua sel. Grid dianggap datar, jadi di medan terjal buatlah grid pada bidang datar dahulu.</translation>
  </message>
  <message>
   <source>Grid</source>
   <translation>Grid</translation>
  </message>
  <message>
   <source>An anomaly grid, in metres, feet or degrees.</source>
   <translation>Grid anomali, dengan koordinat dalam meter, kaki, atau derajat.</translation>
  </message>
  <message>
   <source>Continue upward by (m)</source>
   <translation>Kontinuasi ke atas setinggi (m)</translation>
  </message>
  <message>
   <source>Calms noise, and loses the shallowest detail. 0: the grid as it is.</source>
   <translation>Meredam derau, tetapi menghilangkan detail terdangkal. 0: grid apa adanya.</translation>
  </message>
  <message>
   <source>Vertical derivative</source>
   <translation>Turunan vertikal</translation>
  </message>
  <message>
   <source>In mGal/km, positive downward.</source>
   <translation>Dalam mGal/km, positif ke bawah.</translation>
  </message>
  <message>
   <source>Total horizontal gradient</source>
   <translation>Gradien horizontal total</translation>
  </message>
  <message>
   <source>The steepest slope, in mGal/km.</source>
   <translation>Kemiringan tercuram, dalam mGal/km.</translation>
  </message>
  <message>
   <source>Tilt angle</source>
   <translation>Sudut tilt</translation>
  </message>
  <message>
   <source>The arctangent of the vertical derivative over the horizontal gradient, in degrees.</source>
   <translation>Arkus tangen dari turunan vertikal dibagi gradien horizontal, dalam derajat.</translation>
  </message>
  <message>
   <source>All three outputs are skipped; choose at least one.</source>
   <translation>Ketiga keluaran dilewati; pilih sedikitnya satu.</translation>
  </message>
  <message>
   <source>Example island</source>
   <translation>Pulau contoh</translation>
  </message>
  <message>
   <source>Makes a synthetic survey to try the tools on: a volcanic edifice of 2.21 g/cm³ on an island of 2.71, over buried bodies and a regional gradient.</source>
   <translation>Membuat survei sintetis untuk mencoba alat: tubuh gunung api 2,21 g/cm³ di pulau 2,71, di atas benda terpendam dan gradien regional.</translation>
  </message>
  <message>
   <source>Then run “Whole survey” with these stations, both DEMs and the zones. The field true_ba holds the anomaly that it should find.</source>
   <translation>Lalu jalankan “Seluruh survei” dengan stasiun ini, kedua DEM, dan zonanya. Field true_ba berisi anomali yang seharusnya ditemukan.</translation>
  </message>
  <message>
   <source>To start from the field instead, the folder also gets a CG-6 gravimeter's file, GNSS points and two ties, for “Import readings” and “Network adjustment”.</source>
   <translation>Bila ingin memulai dari data lapangan, folder juga diisi berkas gravimeter CG-6, titik GNSS, dan dua titik ikat, untuk “Impor bacaan” dan “Perataan jaringan”.</translation>
  </message>
  <message>
   <source>Seed</source>
   <translation>Benih acak</translation>
  </message>
  <message>
   <source>Each number gives other ridges and stations.</source>
   <translation>Tiap angka memberi punggungan dan stasiun yang lain.</translation>
  </message>
  <message>
   <source>Folder</source>
   <translation>Folder</translation>
  </message>
  <message>
   <source>It gets eight files whose names begin with island_.</source>
   <translation>Akan diisi delapan berkas yang namanya berawalan island_.</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>Stasiun</translation>
  </message>
  <message>
   <source>Density zones</source>
   <translation>Zona densitas</translation>
  </message>
  <message>
   <source>Island DEM</source>
   <translation>DEM pulau</translation>
  </message>
  <message>
   <source>Regional DEM</source>
   <translation>DEM regional</translation>
  </message>
  <message>
   <source>DEMs</source>
   <translation>DEM</translation>
  </message>
  <message>
   <source>Meter file</source>
   <translation>Berkas gravimeter</translation>
  </message>
  <message>
   <source>Grid stations</source>
   <translation>Buat grid dari stasiun</translation>
  </message>
  <message>
   <source>Interpolates a field of the stations onto a GeoTIFF. Kriging needs no tuning; minimum curvature gives the surface that other gravity programs do.</source>
   <translation>Menginterpolasi sebuah field stasiun ke GeoTIFF. Kriging tidak perlu disetel; kelengkungan minimum memberi permukaan seperti program gaya berat lain.</translation>
  </message>
  <message>
   <source>Stations without a value are left out, and those at one place are averaged. The log names the stations that disagree with their neighbours, and gives the error to expect of the map.</source>
   <translation>Stasiun tanpa nilai diabaikan, dan yang setempat dirata-ratakan. Log menyebutkan stasiun yang menyimpang dari tetangganya, dan memuat perkiraan galat peta.</translation>
  </message>
  <message>
   <source>On rough ground, enter a level before you filter the grid or take its derivatives. Only that needs the stations' heights. Stations with no CRS are taken to be in metres.</source>
   <translation>Di medan terjal, masukkan tinggi bidang datar sebelum Anda memfilter grid atau menghitung turunannya. Ketinggian stasiun hanya diperlukan untuk itu. Stasiun tanpa CRS dianggap berkoordinat meter.</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Cakupan</translation>
  </message>
  <message>
   <source>Field to grid</source>
   <translation>Field yang digrid</translation>
  </message>
  <message>
   <source>Usually an anomaly in mGal.</source>
   <translation>Biasanya anomali dalam mGal.</translation>
  </message>
  <message>
   <source>Station error field</source>
   <translation>Field galat stasiun</translation>
  </message>
  <message>
   <source>Each station's standard error, such as ba_sigma. Kriging leans less on the unsure ones.</source>
   <translation>Galat baku tiap stasiun, misalnya ba_sigma. Kriging memberi bobot lebih kecil pada stasiun yang kurang pasti.</translation>
  </message>
  <message>
   <source>Empty: that of the stations. Numbers without a CRS are in the grid's.</source>
   <translation>Kosong: cakupan stasiun. Angka tanpa CRS dianggap dalam CRS grid.</translation>
  </message>
  <message>
   <source>Mask</source>
   <translation>Mask</translation>
  </message>
  <message>
   <source>Cells outside these polygons stay blank.</source>
   <translation>Sel di luar poligon ini dibiarkan kosong.</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Satuan</translation>
  </message>
  <message>
   <source>For the legend. Empty: mGal, or metres for a height.</source>
   <translation>Untuk legenda. Kosong: mGal, atau meter untuk ketinggian.</translation>
  </message>
  <message>
   <source>A GeoTIFF that records its unit and settings.</source>
   <translation>GeoTIFF yang mencatat satuan dan pengaturannya.</translation>
  </message>
  <message>
   <source>Grid error (1σ)</source>
   <translation>Galat grid (1σ)</translation>
  </message>
  <message>
   <source>How far a new station would differ from the grid; on a level, the true field.</source>
   <translation>Seberapa jauh stasiun baru akan berbeda dari grid; pada bidang datar, seberapa jauh medan sebenarnya berbeda.</translation>
  </message>
  <message>
   <source>The stations have no CRS, so their coordinates are taken as metres.</source>
   <translation>Stasiun tidak memiliki CRS, jadi koordinatnya dianggap dalam meter.</translation>
  </message>
  <message>
   <source>The stations have no field “{field}”, so “{other}” is gridded.</source>
   <translation>Stasiun tidak memiliki field “{field}”, jadi grid dibuat dari “{other}”.</translation>
  </message>
  <message>
   <source>Meter files and field books</source>
   <translation>Berkas gravimeter dan buku lapangan</translation>
  </message>
  <message>
   <source>Of any meters and days, as they were saved.</source>
   <translation>Dari gravimeter dan hari mana pun, apa adanya.</translation>
  </message>
  <message>
   <source>For readings in counter units: one table a meter, of counter reading, mGal and factor.</source>
   <translation>Untuk bacaan dalam satuan counter: satu tabel per gravimeter, berisi bacaan counter, mGal, dan faktor.</translation>
  </message>
  <message>
   <source>Calibration tables</source>
   <translation>Tabel kalibrasi</translation>
  </message>
  <message>
   <source>Clock's offset from UTC (h)</source>
   <translation>Selisih jam terhadap UTC (jam)</translation>
  </message>
  <message>
   <source>East is positive; 0 for UTC. Field books need it. If no file does, it corrects the zone that was typed into a CG-5 or a Burris.</source>
   <translation>Timur positif; 0 untuk UTC. Buku lapangan memerlukannya. Bila tidak ada berkas yang memerlukannya, nilai ini mengoreksi zona waktu yang diketik pada CG-5 atau Burris.</translation>
  </message>
  <message>
   <source>Import readings</source>
   <translation>Impor bacaan</translation>
  </message>
  <message>
   <source>Reads the files of Scintrex CG-5 and CG-6 and ZLS Burris gravimeters, and field books such as a LaCoste &amp; Romberg's. It takes the meter's tide out, computes a better one, and says if the meter's was wrong.</source>
   <translation>Membaca berkas gravimeter Scintrex CG-5 dan CG-6 serta ZLS Burris, dan buku lapangan seperti untuk LaCoste &amp; Romberg. Alat ini mengeluarkan koreksi pasang surut gravimeter, menghitung yang lebih baik, dan memberi tahu bila koreksi gravimeter itu salah.</translation>
  </message>
  <message>
   <source>In the attribute table you can then rename a station, change a loop or untick use. Go on with “Network adjustment”.</source>
   <translation>Setelah itu, di tabel atribut Anda dapat mengganti nama stasiun, mengubah loop, atau menghapus centang use. Lanjutkan dengan “Perataan jaringan”.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Otomatis</translation>
  </message>
  <message>
   <source>Standard (elastic Earth)</source>
   <translation>Standar (Bumi elastis)</translation>
  </message>
  <message>
   <source>The meter's own</source>
   <translation>Bawaan gravimeter</translation>
  </message>
  <message>
   <source>Longman, factor 1.16</source>
   <translation>Longman, faktor 1,16</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Tidak ada</translation>
  </message>
  <message>
   <source>Day, month, year</source>
   <translation>Hari, bulan, tahun</translation>
  </message>
  <message>
   <source>Month, day, year</source>
   <translation>Bulan, hari, tahun</translation>
  </message>
  <message>
   <source>Year, month, day</source>
   <translation>Tahun, bulan, hari</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>Ya</translation>
  </message>
  <message>
   <source>No</source>
   <translation>Tidak</translation>
  </message>
  <message>
   <source>Earth tide</source>
   <translation>Pasang surut Bumi</translation>
  </message>
  <message>
   <source>It goes in the field tide; reading never holds one.</source>
   <translation>Disimpan dalam field tide; field reading tidak pernah memuatnya.</translation>
  </message>
  <message>
   <source>A layer or table with the stations' names and positions, for the tide.</source>
   <translation>Layer atau tabel berisi nama dan posisi stasiun, untuk pasang surut.</translation>
  </message>
  <message>
   <source>Position of the survey</source>
   <translation>Posisi survei</translation>
  </message>
  <message>
   <source>For the tide, in place of one typed into the meter, or of none. Click on the map, or type longitude, latitude. Within 50 km will do.</source>
   <translation>Untuk pasang surut, sebagai ganti posisi yang diketik pada gravimeter, atau bila posisi tidak ada. Klik pada peta, atau ketik bujur, lintang. Ketelitian 50 km sudah cukup.</translation>
  </message>
  <message>
   <source>Known scale factors</source>
   <translation>Faktor skala yang diketahui</translation>
  </message>
  <message>
   <source>They multiply the readings: one number, or pairs such as G106=1.0019; D37=0.9991.</source>
   <translation>Pengali bacaan: satu angka, atau pasangan seperti G106=1.0019; D37=0.9991.</translation>
  </message>
  <message>
   <source>Gap that ends a loop (h)</source>
   <translation>Jeda yang mengakhiri loop (jam)</translation>
  </message>
  <message>
   <source>A field book's own loops are kept.</source>
   <translation>Loop yang tercatat di buku lapangan dipertahankan.</translation>
  </message>
  <message>
   <source>Order of dates</source>
   <translation>Urutan tanggal</translation>
  </message>
  <message>
   <source>Settles dates such as 03/04/2024.</source>
   <translation>Menentukan arti tanggal seperti 03/04/2024.</translation>
  </message>
  <message>
   <source>The line is part of a station's name</source>
   <translation>Lintasan menjadi bagian nama stasiun</translation>
  </message>
  <message>
   <source>Automatic: if station numbers recur on other lines with other gravity.</source>
   <translation>Otomatis: bila nomor stasiun berulang di lintasan lain dengan gaya berat berbeda.</translation>
  </message>
  <message>
   <source>The meter applied its tide</source>
   <translation>Gravimeter telah menerapkan koreksi pasang surutnya</translation>
  </message>
  <message>
   <source>For a file that does not say. Automatic: yes, with a warning.</source>
   <translation>Untuk berkas yang tidak menyatakannya. Otomatis: ya, dengan peringatan.</translation>
  </message>
  <message>
   <source>Use the calibration table's printed values</source>
   <translation>Gunakan nilai tercetak pada tabel kalibrasi</translation>
  </message>
  <message>
   <source>Otherwise they are summed from its factors, which avoids steps of 5 µGal from rounding.</source>
   <translation>Jika tidak, nilainya dijumlahkan dari faktor dalam tabel, sehingga tidak timbul loncatan 5 µGal akibat pembulatan.</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Pengodean</translation>
  </message>
  <message>
   <source>Such as utf-8 or cp1251. Empty: recognise it.</source>
   <translation>Misalnya utf-8 atau cp1251. Kosong: kenali otomatis.</translation>
  </message>
  <message>
   <source>A row a reading: station, meter, time (UTC), reading and tide (mGal), sd, inst_h, loop, use, note.</source>
   <translation>Satu baris per bacaan: station, meter, time (UTC), reading dan tide (mGal), sd, inst_h, loop, use, note.</translation>
  </message>
  <message>
   <source>Import stations</source>
   <translation>Impor stasiun</translation>
  </message>
  <message>
   <source>Reads a table of gravity stations as it was saved or published: CSV, aligned text, Geosoft XYZ, ASEG-GDF2, xlsx or ods, also as gz, xz or zip, with titles, decimal commas, degrees and minutes, feet or dummy values.</source>
   <translation>Membaca tabel stasiun gaya berat sebagaimana disimpan atau diterbitkan: CSV, teks berkolom, Geosoft XYZ, ASEG-GDF2, xlsx, atau ods, juga dalam gz, xz, atau zip, dengan judul, koma desimal, derajat dan menit, kaki, atau nilai dummy.</translation>
  </message>
  <message>
   <source>It takes the columns that make physical sense together, with their headers and the file's own anomalies as evidence, and asks where that does not settle it. The log lists each guess with the advanced parameter that overrides it.</source>
   <translation>Alat ini memilih kolom yang saling cocok secara fisis, berdasarkan judulnya dan anomali dalam berkas itu, dan bertanya bila masih belum jelas. Log mencantumkan tiap dugaan beserta parameter lanjutan untuk mengubahnya.</translation>
  </message>
  <message>
   <source>A table may hold anomalies and no gravity. A free-air anomaly with heights can go through the whole survey; any other value can be gridded.</source>
   <translation>Tabel boleh berisi anomali tanpa gaya berat. Anomali udara bebas yang disertai ketinggian dapat diolah dengan “Seluruh survei”; nilai lain dapat dibuat grid.</translation>
  </message>
  <message>
   <source>Its header, or its number from 1. Empty: recognise it.</source>
   <translation>Judulnya, atau nomornya mulai dari 1. Kosong: kenali otomatis.</translation>
  </message>
  <message>
   <source>Table of stations</source>
   <translation>Tabel stasiun</translation>
  </message>
  <message>
   <source>One row a station, with its position, and its height and gravity or an anomaly.</source>
   <translation>Satu baris per stasiun, dengan posisinya, serta ketinggian dan gaya beratnya atau suatu anomali.</translation>
  </message>
  <message>
   <source>CRS of the coordinates</source>
   <translation>CRS koordinat</translation>
  </message>
  <message>
   <source>EPSG:4326 for GPS longitudes and latitudes.</source>
   <translation>EPSG:4326 untuk bujur dan lintang GPS.</translation>
  </message>
  <message>
   <source>Station name column</source>
   <translation>Kolom nama stasiun</translation>
  </message>
  <message>
   <source>Longitude or easting column</source>
   <translation>Kolom bujur atau easting</translation>
  </message>
  <message>
   <source>Latitude or northing column</source>
   <translation>Kolom lintang atau northing</translation>
  </message>
  <message>
   <source>Height column</source>
   <translation>Kolom ketinggian</translation>
  </message>
  <message>
   <source>Gravity column</source>
   <translation>Kolom gaya berat</translation>
  </message>
  <message>
   <source>Free-air anomaly column</source>
   <translation>Kolom anomali udara bebas</translation>
  </message>
  <message>
   <source>To start from this anomaly and not from gravity: its header, or its number from 1.</source>
   <translation>Untuk memulai dari anomali ini, bukan dari gaya berat: judulnya, atau nomornya mulai dari 1.</translation>
  </message>
  <message>
   <source>Column of another value to grid</source>
   <translation>Kolom nilai lain untuk dibuat grid</translation>
  </message>
  <message>
   <source>Such as a Bouguer anomaly. The table then needs neither gravity nor heights.</source>
   <translation>Misalnya anomali Bouguer. Dengan ini tabel tidak memerlukan gaya berat maupun ketinggian.</translation>
  </message>
  <message>
   <source>File in a zip archive</source>
   <translation>Berkas dalam arsip zip</translation>
  </message>
  <message>
   <source>Its name. Empty: the only table there.</source>
   <translation>Namanya. Kosong: satu-satunya tabel di dalamnya.</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>Lembar kerja</translation>
  </message>
  <message>
   <source>Its name, or its number from 1. Empty: the one that holds stations.</source>
   <translation>Namanya, atau nomornya mulai dari 1. Kosong: yang berisi stasiun.</translation>
  </message>
  <message>
   <source>Height unit</source>
   <translation>Satuan ketinggian</translation>
  </message>
  <message>
   <source>Automatic: from the header, else metres.</source>
   <translation>Otomatis: dari judul kolom, selain itu meter.</translation>
  </message>
  <message>
   <source>Decimetres</source>
   <translation>Desimeter</translation>
  </message>
  <message>
   <source>Centimetres</source>
   <translation>Sentimeter</translation>
  </message>
  <message>
   <source>Gravity unit</source>
   <translation>Satuan gaya berat</translation>
  </message>
  <message>
   <source>Automatic: from the header, or from the size of the values.</source>
   <translation>Otomatis: dari judul kolom, atau dari besar nilainya.</translation>
  </message>
  <message>
   <source>Decimal mark</source>
   <translation>Tanda desimal</translation>
  </message>
  <message>
   <source>Settles numbers such as 1,234.</source>
   <translation>Menentukan arti angka seperti 1,234.</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Titik</translation>
  </message>
  <message>
   <source>Comma</source>
   <translation>Koma</translation>
  </message>
  <message>
   <source>Delimiter</source>
   <translation>Pemisah</translation>
  </message>
  <message>
   <source>One character, or the word tab or space. Empty: recognise it.</source>
   <translation>Satu karakter, atau kata tab atau space. Kosong: kenali otomatis.</translation>
  </message>
  <message>
   <source>Dummy value</source>
   <translation>Nilai dummy</translation>
  </message>
  <message>
   <source>One more value that means no data, besides *, −9999, −99999 and the like.</source>
   <translation>Satu nilai lagi yang berarti tidak ada data, selain *, −9999, −99999, dan sejenisnya.</translation>
  </message>
  <message>
   <source>Points with station, height (m), gravity or the anomalies (mGal), and the other columns.</source>
   <translation>Titik dengan station, height (m), gravity atau anomali (mGal), dan kolom lainnya.</translation>
  </message>
  <message>
   <source>Stations with missing values, kept with a note: {reasons}.</source>
   <translation>Stasiun dengan nilai hilang, disimpan dengan catatan: {reasons}.</translation>
  </message>
  <message>
   <source>Decimal degrees</source>
   <translation>Derajat desimal</translation>
  </message>
  <message>
   <source>Packed: 613730.6 is 61°37′30.6″</source>
   <translation>Dirangkai: 613730.6 berarti 61°37′30.6″</translation>
  </message>
  <message>
   <source>Packed: 6137.51 is 61°37.51′</source>
   <translation>Dirangkai: 6137.51 berarti 61°37.51′</translation>
  </message>
  <message>
   <source>Packed: 61.37306 is 61°37′30.6″</source>
   <translation>Dirangkai: 61.37306 berarti 61°37′30.6″</translation>
  </message>
  <message>
   <source>Form of the angles</source>
   <translation>Format sudut</translation>
  </message>
  <message>
   <source>A packed angle may be written without its decimal point.</source>
   <translation>Sudut yang dipadatkan boleh ditulis tanpa tanda desimal.</translation>
  </message>
  <message>
   <source>All longitudes are west</source>
   <translation>Semua bujur adalah bujur barat</translation>
  </message>
  <message>
   <source>For a table that gives them no sign.</source>
   <translation>Untuk tabel yang menuliskannya tanpa tanda.</translation>
  </message>
  <message>
   <source>All latitudes are south</source>
   <translation>Semua lintang adalah lintang selatan</translation>
  </message>
  <message>
   <source>Local grid with no CRS</source>
   <translation>Koordinat lokal tanpa CRS</translation>
  </message>
  <message>
   <source>The coordinates are metres on a site grid. Such stations can be gridded, but not reduced.</source>
   <translation>Koordinat dalam meter pada sistem lokal. Stasiun seperti ini dapat dibuat grid, tetapi tidak dapat direduksi.</translation>
  </message>
  <message>
   <source>The CRS is missing or cannot be read; choose one, or for a site grid set LOCAL_GRID.</source>
   <translation>CRS tidak ada atau tidak terbaca; pilih CRS, atau untuk koordinat lokal setel LOCAL_GRID.</translation>
  </message>
  <message>
   <source>complete_ba was reduced with {used:.2f} g/cm³, but the roots bear relief of {density:.2f}; enter the same density, unless you mean them to differ.</source>
   <translation>complete_ba direduksi dengan {used:.2f} g/cm³, tetapi akar menopang relief berdensitas {density:.2f}; masukkan densitas yang sama, kecuali perbedaan itu disengaja.</translation>
  </message>
  <message>
   <source>Isostatic anomaly</source>
   <translation>Anomali isostatik</translation>
  </message>
  <message>
   <source>Mountains float on roots of light crust, which give the Bouguer anomaly a broad low over high ground and a high towards the ocean. This tool removes their pull, so that the crust's own geology stands out.</source>
   <translation>Pegunungan mengapung di atas akar kerak yang ringan, sehingga anomali Bouguer rendah secara luas di dataran tinggi dan meninggi ke arah samudra. Alat ini menghilangkan tarikan akar itu, agar geologi kerak tampak jelas.</translation>
  </message>
  <message>
   <source>It follows Airy on a spherical Earth: under each place the Moho is lowered by the load over the contrast. Run the terrain correction first, and give the same density, water and outer radius here. The DEMs must reach that radius, and should hold the sea's depths.</source>
   <translation>Mengikuti model Airy pada Bumi bulat: di bawah tiap tempat, Moho diturunkan sebesar beban dibagi kontras densitas. Jalankan koreksi medan dahulu, lalu berikan densitas, air, dan radius luar yang sama di sini. DEM harus menjangkau radius itu, dan sebaiknya memuat kedalaman laut.</translation>
  </message>
  <message>
   <source>Published isostatic anomalies add the rest of the Earth, which over one survey is nearly a plane.</source>
   <translation>Anomali isostatik yang diterbitkan juga memuat pengaruh bagian Bumi selebihnya, yang dalam satu survei hampir berupa bidang.</translation>
  </message>
  <message>
   <source>Accuracy</source>
   <translation>Ketelitian</translation>
  </message>
  <message>
   <source>Standard is within 0.05 mGal + 0.2%; precise suits long, high, parallel ranges, and is slower.</source>
   <translation>Standar dalam 0,05 mGal + 0,2%; teliti cocok untuk pegunungan yang panjang, tinggi, dan sejajar, tetapi lebih lambat.</translation>
  </message>
  <message>
   <source>Standard</source>
   <translation>Standar</translation>
  </message>
  <message>
   <source>Precise</source>
   <translation>Teliti</translation>
  </message>
  <message>
   <source>Inner radius (m)</source>
   <translation>Radius dalam (m)</translation>
  </message>
  <message>
   <source>Leaves out the roots of the ground closer than this.</source>
   <translation>Mengabaikan akar di bawah tanah yang lebih dekat dari ini.</translation>
  </message>
  <message>
   <source>Stations with isostatic anomaly</source>
   <translation>Stasiun dengan anomali isostatik</translation>
  </message>
  <message>
   <source>The stations with iso_corr, and iso_anom if they have complete_ba.</source>
   <translation>Stasiun dengan iso_corr, dan iso_anom bila memiliki complete_ba.</translation>
  </message>
  <message>
   <source>The stations have no complete_ba, so iso_anom is left out; the terrain correction writes it.</source>
   <translation>Stasiun tidak memiliki complete_ba, jadi iso_anom tidak disertakan; complete_ba ditulis oleh koreksi medan.</translation>
  </message>
  <message>
   <source>no complete Bouguer anomaly</source>
   <translation>tidak ada anomali Bouguer lengkap</translation>
  </message>
  <message>
   <source>Sheet: {name}</source>
   <translation>Lembar peta: {name}</translation>
  </message>
  <message>
   <source>the file is incomplete</source>
   <translation>berkas tidak lengkap</translation>
  </message>
  <message>
   <source>Map sheet</source>
   <translation>Lembar peta</translation>
  </message>
  <message>
   <source>Lays out a grid on an A4 sheet with shaded relief, a colour bar, graticule, scale bar, north arrow, and a box that states the densities and conventions. DEMs add the coastline and topographic contours.</source>
   <translation>Menata grid pada lembar A4 dengan relief berbayang, batang warna, gratikul, skala batang, arah utara, dan kotak yang memuat densitas serta konvensi. DEM menambahkan garis pantai dan kontur topografi.</translation>
  </message>
  <message>
   <source>The print layout is added to the project, where you can edit it. A grid that you have coloured yourself keeps its colours.</source>
   <translation>Tata letak cetak ditambahkan ke proyek dan dapat Anda sunting. Grid yang Anda warnai sendiri tetap memakai warnanya.</translation>
  </message>
  <message>
   <source>QGIS project</source>
   <translation>Proyek QGIS</translation>
  </message>
  <message>
   <source>Ground below sea level is under the sea</source>
   <translation>Tanah di bawah muka laut tertutup laut</translation>
  </message>
  <message>
   <source>Turn it off in a dry basin below sea level, which has no coastline.</source>
   <translation>Matikan untuk cekungan kering di bawah muka laut, yang tidak memiliki garis pantai.</translation>
  </message>
  <message>
   <source>An anomaly grid.</source>
   <translation>Grid anomali.</translation>
  </message>
  <message>
   <source>Shown as dots.</source>
   <translation>Ditampilkan sebagai titik.</translation>
  </message>
  <message>
   <source>Outlined, and labelled with their densities.</source>
   <translation>Diberi garis tepi dan label densitasnya.</translation>
  </message>
  <message>
   <source>Contours</source>
   <translation>Kontur</translation>
  </message>
  <message>
   <source>Labelled with their values.</source>
   <translation>Diberi label nilainya.</translation>
  </message>
  <message>
   <source>For the coastline and light topographic contours.</source>
   <translation>Untuk garis pantai dan kontur topografi tipis.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Judul</translation>
  </message>
  <message>
   <source>Empty: what the grid shows.</source>
   <translation>Kosong: apa yang ditampilkan grid.</translation>
  </message>
  <message>
   <source>Notes</source>
   <translation>Catatan</translation>
  </message>
  <message>
   <source>More text for the box, such as the source of the data.</source>
   <translation>Teks tambahan untuk kotak, misalnya sumber data.</translation>
  </message>
  <message>
   <source>Resolution (dots per inch)</source>
   <translation>Resolusi (titik per inci)</translation>
  </message>
  <message>
   <source>From 50 to 1200.</source>
   <translation>Dari 50 sampai 1200.</translation>
  </message>
  <message>
   <source>A PDF or PNG file.</source>
   <translation>Berkas PDF atau PNG.</translation>
  </message>
  <message>
   <source>A new project with the layout. Temporary layers are saved in files beside it.</source>
   <translation>Proyek baru yang memuat tata letak. Layer sementara disimpan sebagai berkas di folder yang sama.</translation>
  </message>
  <message>
   <source>Name of the print layout</source>
   <translation>Nama tata letak cetak</translation>
  </message>
  <message>
   <source>A sheet is a .pdf or .png file of 50 to 1200 dots per inch; change its name or its resolution.</source>
   <translation>Lembar peta adalah berkas .pdf atau .png dengan 50 sampai 1200 titik per inci; ubah nama atau resolusinya.</translation>
  </message>
  <message>
   <source>Free-air and simple Bouguer anomalies</source>
   <translation>Anomali udara bebas dan Bouguer sederhana</translation>
  </message>
  <message>
   <source>Reduces observed gravity for latitude and height. The default formulas are those of Hinze et al. (2005), but heights are above sea level, where that standard has them above the ellipsoid. Its Bouguer anomaly is higher by about 0.2 mGal for each metre of geoid height.</source>
   <translation>Mereduksi gaya berat pengamatan terhadap lintang dan ketinggian. Rumus bawaan mengikuti Hinze dkk. (2005), tetapi ketinggian diukur dari muka laut, sedangkan standar itu mengukurnya dari elipsoid. Anomali Bouguer menurut standar itu lebih tinggi sekitar 0,2 mGal untuk tiap meter tinggi geoid.</translation>
  </message>
  <message>
   <source>A relative survey is tied by its base station; with no tie, the anomalies' level is arbitrary. A layer with no gravity is reduced from its free-air anomaly.</source>
   <translation>Survei relatif diikat melalui stasiun basisnya; tanpa ikatan, level anomali bersifat sembarang. Layer tanpa gaya berat direduksi dari anomali udara bebasnya.</translation>
  </message>
  <message>
   <source>Units, the base and a geoid for GNSS heights are among the advanced parameters. Run the terrain correction next.</source>
   <translation>Satuan, basis, dan geoid untuk tinggi GNSS ada di parameter lanjutan. Setelah ini jalankan koreksi medan.</translation>
  </message>
  <message>
   <source>Reduced stations</source>
   <translation>Stasiun tereduksi</translation>
  </message>
  <message>
   <source>The stations with normal_g, free_air, plate_unit and simple_ba.</source>
   <translation>Stasiun dengan normal_g, free_air, plate_unit, dan simple_ba.</translation>
  </message>
  <message>
   <source>complete_ba is from an earlier run; run the terrain correction again to bring it up to date.</source>
   <translation>complete_ba berasal dari proses sebelumnya; jalankan lagi koreksi medan untuk memperbaruinya.</translation>
  </message>
  <message>
   <source>Regional and residual</source>
   <translation>Regional dan residual</translation>
  </message>
  <message>
   <source>Splits a grid into a smooth regional field and the residual, which shows shallow sources. Blanks are filled and edges padded for the filters, and blanked again afterwards.</source>
   <translation>Memisahkan grid menjadi medan regional yang halus dan residual, yang menampakkan sumber dangkal. Untuk filter, sel kosong diisi dan tepi diperluas, lalu dikosongkan kembali.</translation>
  </message>
  <message>
   <source>Polynomial</source>
   <translation>Polinomial</translation>
  </message>
  <message>
   <source>Upward continuation</source>
   <translation>Kontinuasi ke atas</translation>
  </message>
  <message>
   <source>Gaussian filter</source>
   <translation>Filter Gauss</translation>
  </message>
  <message>
   <source>Each method uses one of the three values below.</source>
   <translation>Tiap metode memakai salah satu dari tiga nilai di bawah.</translation>
  </message>
  <message>
   <source>Polynomial degree</source>
   <translation>Derajat polinomial</translation>
  </message>
  <message>
   <source>1 is a plane; at most 8.</source>
   <translation>1 berarti bidang; paling tinggi 8.</translation>
  </message>
  <message>
   <source>Continuation height (m)</source>
   <translation>Tinggi kontinuasi (m)</translation>
  </message>
  <message>
   <source>Empty: about a twentieth of the grid's shorter side.</source>
   <translation>Kosong: sekitar seperdua puluh sisi pendek grid.</translation>
  </message>
  <message>
   <source>Gaussian wavelength (m)</source>
   <translation>Panjang gelombang Gauss (m)</translation>
  </message>
  <message>
   <source>Waves of this length are shared equally between the two. Empty: about half the grid's shorter side.</source>
   <translation>Gelombang sepanjang ini dibagi rata ke keduanya. Kosong: sekitar setengah sisi pendek grid.</translation>
  </message>
  <message>
   <source>The smooth part.</source>
   <translation>Bagian yang halus.</translation>
  </message>
  <message>
   <source>Residual anomaly</source>
   <translation>Anomali residual</translation>
  </message>
  <message>
   <source>The grid minus the regional field.</source>
   <translation>Grid dikurangi medan regional.</translation>
  </message>
  <message>
   <source>The regional field is the {description}.</source>
   <translation>Medan regionalnya adalah {description}.</translation>
  </message>
  <message>
   <source>Whole survey: stations to anomaly map</source>
   <translation>Seluruh survei: dari stasiun ke peta anomali</translation>
  </message>
  <message>
   <source>Takes gravity stations and DEMs to a Bouguer anomaly map, a density with its error bar for each zone, and a report.</source>
   <translation>Mengolah stasiun gaya berat dan DEM menjadi peta anomali Bouguer, densitas beserta galatnya untuk tiap zona, dan laporan.</translation>
  </message>
  <message>
   <source>Choose the stations, their gravity (mGal) and height (m) fields, and the DEMs: a fine one around the survey, and a coarse one that reaches 167 km beyond it. Add polygons of like rock to get a density for each.</source>
   <translation>Pilih stasiun, field gaya berat (mGal) dan ketinggian (m), serta DEM: yang halus di sekitar survei, dan yang kasar hingga 167 km di luarnya. Tambahkan poligon batuan sejenis untuk mendapat densitas masing-masing.</translation>
  </message>
  <message>
   <source>It reduces, corrects for terrain, checks the stations, estimates the densities and grids the anomaly. To try it, run “Example island” first.</source>
   <translation>Alat ini mereduksi, mengoreksi medan, memeriksa stasiun, menaksir densitas, dan membuat grid anomali. Untuk mencobanya, jalankan “Pulau contoh” dahulu.</translation>
  </message>
  <message>
   <source>Density (g/cm³ or kg/m³; empty: estimate it)</source>
   <translation>Densitas (g/cm³ atau kg/m³; kosong: taksir)</translation>
  </message>
  <message>
   <source>A density here is used everywhere, zones included.</source>
   <translation>Densitas di sini dipakai di semua tempat, termasuk zona.</translation>
  </message>
  <message>
   <source>Map the isostatic anomaly</source>
   <translation>Petakan anomali isostatik</translation>
  </message>
  <message>
   <source>Removes the pull of the roots that hold the relief up. For regional surveys.</source>
   <translation>Menghilangkan tarikan akar yang menopang relief. Untuk survei regional.</translation>
  </message>
  <message>
   <source>Fallback density (g/cm³ or kg/m³)</source>
   <translation>Densitas cadangan (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>Used, with a warning, where the estimate is missing, implausible or very uncertain.</source>
   <translation>Dipakai, dengan peringatan, bila taksiran tidak ada, tidak wajar, atau sangat tidak pasti.</translation>
  </message>
  <message>
   <source>The stations with the fields of every step.</source>
   <translation>Stasiun dengan field dari semua langkah.</translation>
  </message>
  <message>
   <source>Bouguer anomaly grid</source>
   <translation>Grid anomali Bouguer</translation>
  </message>
  <message>
   <source>The ring edges are not numbers; enter metres, such as 160, 2160, 21900.</source>
   <translation>Batas cincin bukan angka; masukkan meter, misalnya 160, 2160, 21900.</translation>
  </message>
  <message>
   <source>A web page of the error budget: which source dominates, and where.</source>
   <translation>Halaman web berisi rincian galat: sumber mana yang dominan, dan di mana.</translation>
  </message>
  <message>
   <source>Terrain correction</source>
   <translation>Koreksi medan</translation>
  </message>
  <message>
   <source>Computes the pull of the hills, valleys and sea around each station, on a spherical Earth. The DEMs need no clipping or reprojecting, and must share the stations' height datum.</source>
   <translation>Menghitung tarikan bukit, lembah, dan laut di sekitar tiap stasiun, pada Bumi bulat. DEM tidak perlu dipotong atau diproyeksikan ulang, dan harus berdatum tinggi sama dengan stasiun.</translation>
  </message>
  <message>
   <source>Zones count as bodies of rock from their base (sea level, unless you give another) to the ground, so their borders cut no step into the anomaly.</source>
   <translation>Zona dihitung sebagai tubuh batuan dari alasnya (muka laut, kecuali Anda tentukan lain) sampai tanah, sehingga batasnya tidak menimbulkan loncatan anomali.</translation>
  </message>
  <message>
   <source>Check dem_diff (station minus DEM, in metres) and dem_cover (the share of the circle that the DEMs cover).</source>
   <translation>Periksa dem_diff (stasiun dikurangi DEM, dalam meter) dan dem_cover (bagian lingkaran yang tercakup DEM).</translation>
  </message>
  <message>
   <source>tc_sigma is the correction's standard error, and ba_sigma the anomaly's, with the errors of gravity and height. The report shows which source dominates, and where.</source>
   <translation>tc_sigma adalah galat baku koreksi, dan ba_sigma galat baku anomali, termasuk galat gaya berat dan ketinggian. Laporan menunjukkan sumber mana yang dominan, dan di mana.</translation>
  </message>
  <message>
   <source>Ring edges (m)</source>
   <translation>Batas cincin (m)</translation>
  </message>
  <message>
   <source>Distances such as 160, 2160, 21900 split the correction into the fields tc_ring1, tc_ring2 and so on.</source>
   <translation>Jarak seperti 160, 2160, 21900 membagi koreksi ke field tc_ring1, tc_ring2, dan seterusnya.</translation>
  </message>
  <message>
   <source>Flat Earth</source>
   <translation>Bumi datar</translation>
  </message>
  <message>
   <source>Only for comparison with programs that use prisms.</source>
   <translation>Hanya untuk membandingkan dengan program berbasis prisma.</translation>
  </message>
  <message>
   <source>Terrain-corrected stations</source>
   <translation>Stasiun terkoreksi medan</translation>
  </message>
  <message>
   <source>The stations with terrain, topo_unit, topo_water, dem_diff, dem_cover, tc_sigma, ba_sigma, and complete_ba if they have free_air.</source>
   <translation>Stasiun dengan terrain, topo_unit, topo_water, dem_diff, dem_cover, tc_sigma, ba_sigma, dan complete_ba bila memiliki free_air.</translation>
  </message>
  <message>
   <source>no free-air anomaly</source>
   <translation>tidak ada anomali udara bebas</translation>
  </message>
  <message>
   <source>QGIS has lost the definition of a layer's custom CRS; save the project and open it again.</source>
   <translation>QGIS kehilangan definisi CRS khusus sebuah layer; simpan proyek lalu buka kembali.</translation>
  </message>
  <message>
   <source>it is not a GeoPackage</source>
   <translation>berkas itu bukan GeoPackage</translation>
  </message>
  <message>
   <source>“{path}” is an input, and inputs are never changed; choose another output.</source>
   <translation>“{path}” adalah masukan, dan masukan tidak pernah diubah; pilih keluaran lain.</translation>
  </message>
  <message>
   <source>“{path}” holds {layers}, which replacing the file would destroy; choose Save to GeoPackage to write one table in it, or choose another file.</source>
   <translation>“{path}” berisi {layers}, yang akan hilang bila berkas diganti; pilih Simpan ke GeoPackage untuk menulis satu tabel di dalamnya, atau pilih berkas lain.</translation>
  </message>
  <message>
   <source>it is part of a Shapefile</source>
   <translation>berkas itu bagian dari Shapefile</translation>
  </message>
  <message>
   <source>it is read-only</source>
   <translation>berkas itu hanya-baca</translation>
  </message>
  <message>
   <source>“{name}” in it is not a table of features</source>
   <translation>“{name}” di dalamnya bukan tabel fitur</translation>
  </message>
  <message>
   <source>The layer “{name}” is being edited, and an output would replace it; stop editing it, or choose another output.</source>
   <translation>Layer “{name}” sedang disunting, dan sebuah keluaran akan menggantinya; hentikan penyuntingan, atau pilih keluaran lain.</translation>
  </message>
  <message>
   <source>“{path}” cannot be replaced while it is loaded as “{layers}”; remove that from the project, or choose another file.</source>
   <translation>“{path}” tidak dapat diganti selama dimuat sebagai “{layers}”; hapus layer itu dari proyek, atau pilih berkas lain.</translation>
  </message>
  <message>
   <source>“{path}” cannot be replaced while it is open in QGIS or another program; close it there, or choose another file.</source>
   <translation>“{path}” tidak dapat diganti selama terbuka di QGIS atau program lain; tutup di sana, atau pilih berkas lain.</translation>
  </message>
  <message>
   <source>“{value}” is not a known choice; use one of: {choices}.</source>
   <translation>“{value}” bukan pilihan yang dikenal; gunakan salah satu dari: {choices}.</translation>
  </message>
  <message>
   <source>A layer for “{label}” cannot be loaded; check that it exists and is of the right kind.</source>
   <translation>Layer untuk “{label}” tidak dapat dimuat; pastikan layer ada dan jenisnya tepat.</translation>
  </message>
  <message>
   <source>Using the project's transformation from {source} to {target}.</source>
   <translation>Memakai transformasi proyek dari {source} ke {target}.</translation>
  </message>
  <message>
   <source>The expression for “{label}” fails ({reason}); correct it.</source>
   <translation>Ekspresi untuk “{label}” gagal ({reason}); perbaikilah.</translation>
  </message>
  <message>
   <source>The expression for “{label}” gives NULL, so the default is used.</source>
   <translation>Ekspresi untuk “{label}” menghasilkan NULL, jadi nilai bawaan yang dipakai.</translation>
  </message>
  <message>
   <source>“{label}” is not a number; enter one.</source>
   <translation>“{label}” bukan angka; masukkan angka.</translation>
  </message>
  <message>
   <source>“{value}” is not a known CRS; give one such as EPSG:32632.</source>
   <translation>“{value}” bukan CRS yang dikenal; berikan CRS seperti EPSG:32632.</translation>
  </message>
  <message>
   <source>Keep these files with the project, which reads them: {files}.</source>
   <translation>Simpan berkas berikut bersama proyek, karena proyek membacanya: {files}.</translation>
  </message>
  <message>
   <source>degrees</source>
   <translation>derajat</translation>
  </message>
  <message>
   <source>{estimate} (used: {density:.2f})</source>
   <translation>{estimate} (dipakai: {density:.2f})</translation>
  </message>
  <message>
   <source>Densities (g/cm³, 95% intervals)</source>
   <translation>Densitas (g/cm³, selang 95%)</translation>
  </message>
  <message>
   <source>The grid “{name}” is all blank; choose one with values.</source>
   <translation>Grid “{name}” kosong seluruhnya; pilih grid yang berisi nilai.</translation>
  </message>
  <message>
   <source>custom projection</source>
   <translation>proyeksi khusus</translation>
  </message>
  <message>
   <source>Map: {crs}</source>
   <translation>Peta: {crs}</translation>
  </message>
  <message>
   <source>local coordinates in metres</source>
   <translation>koordinat lokal dalam meter</translation>
  </message>
  <message>
   <source>Density zone</source>
   <translation>Zona densitas</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Stasiun</translation>
  </message>
  <message>
   <source>Coastline</source>
   <translation>Garis pantai</translation>
  </message>
  <message>
   <source>Ground, every {interval:g} m</source>
   <translation>Topografi, tiap {interval:g} m</translation>
  </message>
  <message>
   <source>Contour, every {interval:.4g} {unit}</source>
   <translation>Kontur, tiap {interval:.4g} {unit}</translation>
  </message>
  <message>
   <source>Shaded relief</source>
   <translation>Relief berbayang</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <translation>{low} sampai {high}</translation>
  </message>
  <message>
   <source>No value</source>
   <translation>Tanpa nilai</translation>
  </message>
  <message>
   <source>Unusable</source>
   <translation>Tak terpakai</translation>
  </message>
  <message>
   <source>Outlier</source>
   <translation>Pencilan</translation>
  </message>
  <message>
   <source>Off the DEM</source>
   <translation>Menyimpang dari DEM</translation>
  </message>
  <message>
   <source>Repeated position</source>
   <translation>Posisi berulang</translation>
  </message>
  <message>
   <source>Repeated name</source>
   <translation>Nama berulang</translation>
  </message>
  <message>
   <source>Not flagged</source>
   <translation>Tidak ditandai</translation>
  </message>
  <message>
   <source>In no zone</source>
   <translation>Di luar zona</translation>
  </message>
  <message>
   <source>Whole survey</source>
   <translation>Seluruh survei</translation>
  </message>
  <message>
   <source>A point layer in any CRS.</source>
   <translation>Layer titik dalam CRS apa pun.</translation>
  </message>
  <message>
   <source>Height field (m)</source>
   <translation>Field ketinggian (m)</translation>
  </message>
  <message>
   <source>Height above sea level. Without such a field, the points' Z is used.</source>
   <translation>Ketinggian di atas muka laut. Tanpa field ini, Z titik yang dipakai.</translation>
  </message>
  <message>
   <source>Station name field</source>
   <translation>Field nama stasiun</translation>
  </message>
  <message>
   <source>Empty: the field station, or the first text field.</source>
   <translation>Kosong: field station, atau field teks pertama.</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Meter</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Kaki</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>Kaki survei AS</translation>
  </message>
  <message>
   <source>The unit of the stations' heights.</source>
   <translation>Satuan ketinggian stasiun.</translation>
  </message>
  <message>
   <source>Take heights from Z</source>
   <translation>Ambil ketinggian dari Z</translation>
  </message>
  <message>
   <source>Use the points' Z even if there is a height field.</source>
   <translation>Gunakan Z titik meskipun ada field ketinggian.</translation>
  </message>
  <message>
   <source>Stop at values that look like a wrong unit or swapped coordinates. Turn it off only for data that you know are right.</source>
   <translation>Berhenti bila nilai tampak salah satuan atau koordinatnya tertukar. Matikan hanya untuk data yang Anda yakini benar.</translation>
  </message>
  <message>
   <source>Check units and datum</source>
   <translation>Periksa satuan dan datum</translation>
  </message>
  <message>
   <source>Free-air anomaly field (mGal)</source>
   <translation>Field anomali udara bebas (mGal)</translation>
  </message>
  <message>
   <source>As the reduction writes it.</source>
   <translation>Seperti yang ditulis reduksi.</translation>
  </message>
  <message>
   <source>Pull of the relief field (mGal per g/cm³)</source>
   <translation>Field tarikan relief (mGal per g/cm³)</translation>
  </message>
  <message>
   <source>As the terrain correction writes it. Without DEMs, plate_unit will do on gentle ground.</source>
   <translation>Seperti yang ditulis koreksi medan. Tanpa DEM, plate_unit memadai di medan landai.</translation>
  </message>
  <message>
   <source>Pull of the water field (mGal)</source>
   <translation>Field tarikan air (mGal)</translation>
  </message>
  <message>
   <source>As the terrain correction writes it; needed near the sea.</source>
   <translation>Seperti yang ditulis koreksi medan; diperlukan dekat laut.</translation>
  </message>
  <message>
   <source>Density (g/cm³ or kg/m³)</source>
   <translation>Densitas (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>The density of the rock above sea level.</source>
   <translation>Densitas batuan di atas muka laut.</translation>
  </message>
  <message>
   <source>Polygons of like rock. Where they overlap, the smaller one counts.</source>
   <translation>Poligon batuan sejenis. Bila bertumpang tindih, yang lebih kecil berlaku.</translation>
  </message>
  <message>
   <source>Each zone's density. Zones with none, and the rock outside all zones, take the density above.</source>
   <translation>Densitas tiap zona. Zona tanpa nilai, dan batuan di luar semua zona, memakai densitas di atas.</translation>
  </message>
  <message>
   <source>Zone density field</source>
   <translation>Field densitas zona</translation>
  </message>
  <message>
   <source>FlatGeobuf cannot hold rows that have no position; choose a GeoPackage.</source>
   <translation>FlatGeobuf tidak dapat menyimpan baris tanpa posisi; pilih GeoPackage.</translation>
  </message>
  <message>
   <source>Grids are written as GeoTIFF; end “{path}” with .tif.</source>
   <translation>Grid ditulis sebagai GeoTIFF; akhiri “{path}” dengan .tif.</translation>
  </message>
  <message>
   <source>Two outputs are both “{path}”; give each its own file.</source>
   <translation>Dua keluaran sama-sama “{path}”; beri masing-masing berkas sendiri.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Laporan</translation>
  </message>
  <message>
   <source>One self-contained web page.</source>
   <translation>Satu halaman web mandiri.</translation>
  </message>
  <message>
   <source>Open “{name}” in the Model Designer</source>
   <translation>Buka “{name}” di Perancang Model</translation>
  </message>
  <message>
   <source>Models</source>
   <translation>Model</translation>
  </message>
  <message>
   <source>Bouguer gravity reduction</source>
   <translation>Reduksi gaya berat Bouguer</translation>
  </message>
  <message>
   <source>“{name}” has {count} bands, and the first is used.</source>
   <translation>“{name}” memiliki {count} band, dan yang pertama dipakai.</translation>
  </message>
  <message>
   <source>Copying “{name}” to a temporary file.</source>
   <translation>Menyalin “{name}” ke berkas sementara.</translation>
  </message>
  <message>
   <source>The layer “{name}” is empty; choose another, or clear its filter or selection.</source>
   <translation>Layer “{name}” kosong; pilih yang lain, atau hapus filter atau seleksinya.</translation>
  </message>
  <message>
   <source>The layer “{name}” has no field “{field}”; choose one of: {fields}.</source>
   <translation>Layer “{name}” tidak memiliki field “{field}”; pilih salah satu dari: {fields}.</translation>
  </message>
  <message>
   <source>“{label}” is empty; choose one of: {fields}.</source>
   <translation>“{label}” kosong; pilih salah satu dari: {fields}.</translation>
  </message>
  <message>
   <source>“{name}” has no geometry; make points of a table with the Import stations tool.</source>
   <translation>“{name}” tidak memiliki geometri; buat titik dari tabel dengan alat Impor stasiun.</translation>
  </message>
  <message>
   <source>The layer “{name}” has no CRS; assign its true CRS in the layer's properties. For a local site grid, georeference the layer first (Affine transform, then assign a projected CRS), since this tool needs latitudes; Grid stations takes it as it is.</source>
   <translation>Layer “{name}” tidak memiliki CRS; tetapkan CRS sebenarnya di properti layer. Untuk koordinat lokal, georeferensikan layer dahulu (Affine transform, lalu tetapkan CRS terproyeksi), karena alat ini memerlukan lintang; “Buat grid dari stasiun” menerimanya apa adanya.</translation>
  </message>
  <message>
   <source>The layer “{name}” holds no polygons; choose one that does.</source>
   <translation>Layer “{name}” tidak berisi poligon; pilih layer yang berisi poligon.</translation>
  </message>
  <message>
   <source>Zone {number}</source>
   <translation>Zona {number}</translation>
  </message>
  <message>
   <source>The layer “{name}” does not hold points; choose a layer of stations.</source>
   <translation>Layer “{name}” tidak berisi titik; pilih layer stasiun.</translation>
  </message>
  <message>
   <source>Heights are taken from Z.</source>
   <translation>Ketinggian diambil dari Z.</translation>
  </message>
  <message>
   <source>By the layer's CRS its Z is above the ellipsoid; if so, give a geoid when reducing.</source>
   <translation>Menurut CRS layer, Z-nya diukur dari elipsoid; bila benar, berikan geoid saat mereduksi.</translation>
  </message>
  <message>
   <source>The points of “{name}” have no Z values; choose a height field instead.</source>
   <translation>Titik “{name}” tidak memiliki nilai Z; pilihlah field ketinggian.</translation>
  </message>
  <message>
   <source>Heights are taken from “{field}”, as the reduction converted them.</source>
   <translation>Ketinggian diambil dari “{field}”, sebagaimana dikonversi oleh reduksi.</translation>
  </message>
  <message>
   <source>These heights differ from those that the reduction used; choose the field “{field}”.</source>
   <translation>Ketinggian ini berbeda dari yang dipakai reduksi; pilih field “{field}”.</translation>
  </message>
  <message>
   <source>it is a folder</source>
   <translation>itu sebuah folder</translation>
  </message>
  <message>
   <source>{failure} Some older files could not be put back; they are kept in “{folder}”.</source>
   <translation>{failure} Beberapa berkas lama tidak dapat dikembalikan; berkas itu disimpan di “{folder}”.</translation>
  </message>
  <message>
   <source>With a plane</source>
   <translation>Dengan bidang</translation>
  </message>
  <message>
   <source>Fractal</source>
   <translation>Fraktal</translation>
  </message>
  <message>
   <source>Generalised</source>
   <translation>Tergeneralisasi</translation>
  </message>
  <message>
   <source>Joint</source>
   <translation>Gabungan</translation>
  </message>
  <message>
   <source>Density method</source>
   <translation>Metode densitas</translation>
  </message>
  <message>
   <source>All are computed; this one fills the density field. Automatic is joint where zones and DEMs are given, and generalised otherwise.</source>
   <translation>Semua dihitung; yang ini mengisi field density. Otomatis berarti gabungan bila ada zona dan DEM, selain itu tergeneralisasi.</translation>
  </message>
  <message>
   <source>Gravity error field (mGal)</source>
   <translation>Field galat gaya berat (mGal)</translation>
  </message>
  <message>
   <source>Each station's standard error of gravity. Empty: the field g_sigma, if there is one.</source>
   <translation>Galat baku gaya berat tiap stasiun. Kosong: field g_sigma, bila ada.</translation>
  </message>
  <message>
   <source>The zones with density, its 95% interval rho_low to rho_high, each method's estimate and a warning.</source>
   <translation>Zona dengan density, selang 95% dari rho_low sampai rho_high, taksiran tiap metode, dan peringatan.</translation>
  </message>
  <message>
   <source>Densities</source>
   <translation>Densitas</translation>
  </message>
  <message>
   <source>Low end of the 95% interval outside the zones (g/cm³)</source>
   <translation>Batas bawah selang 95% di luar zona (g/cm³)</translation>
  </message>
  <message>
   <source>High end of the 95% interval outside the zones (g/cm³)</source>
   <translation>Batas atas selang 95% di luar zona (g/cm³)</translation>
  </message>
  <message>
   <source>Height error (m, 1σ; empty: estimate it)</source>
   <translation>Galat ketinggian (m, 1σ; kosong: taksir)</translation>
  </message>
  <message>
   <source>About 0.05 for survey GNSS or levelling, and 2 to 5 for a barometer or a hand-held GPS.</source>
   <translation>Sekitar 0,05 untuk GNSS geodetik atau sipat datar, dan 2 sampai 5 untuk barometer atau GPS genggam.</translation>
  </message>
  <message>
   <source>Height error field (m)</source>
   <translation>Field galat ketinggian (m)</translation>
  </message>
  <message>
   <source>Each station's own standard error. Stations without one take the height error above.</source>
   <translation>Galat baku masing-masing stasiun. Stasiun tanpa nilai memakai galat ketinggian di atas.</translation>
  </message>
  <message>
   <source>Gravity errors are taken from “{field}”.</source>
   <translation>Galat gaya berat diambil dari “{field}”.</translation>
  </message>
  <message>
   <source>The layer “{name}” lacks one of the fields station, time and reading; choose a layer that Import readings made.</source>
   <translation>Layer “{name}” tidak memiliki salah satu dari field station, time, dan reading; pilih layer hasil Impor bacaan.</translation>
  </message>
  <message>
   <source>The layer has no field “tide”, so its readings are taken to be corrected for the tide.</source>
   <translation>Layer tidak memiliki field “tide”, jadi bacaannya dianggap sudah terkoreksi pasang surut.</translation>
  </message>
  <message>
   <source>It is not clear which field of “{name}” is the {label}; choose it in {parameter}.</source>
   <translation>Tidak jelas mana {label} pada “{name}”; pilih di {parameter}.</translation>
  </message>
  <message>
   <source>Empty: recognise it by its name.</source>
   <translation>Kosong: kenali dari namanya.</translation>
  </message>
  <message>
   <source>Tie name field</source>
   <translation>Field nama titik ikat</translation>
  </message>
  <message>
   <source>Tie gravity field</source>
   <translation>Field gaya berat titik ikat</translation>
  </message>
  <message>
   <source>Tie error field</source>
   <translation>Field galat titik ikat</translation>
  </message>
  <message>
   <source>1σ. Empty: recognise it. A tie with none is held fixed.</source>
   <translation>1σ. Kosong: kenali otomatis. Titik ikat tanpa galat dianggap tetap.</translation>
  </message>
  <message>
   <source>Tie gradient field</source>
   <translation>Field gradien titik ikat</translation>
  </message>
  <message>
   <source>The vertical gradient. Empty: recognise it.</source>
   <translation>Gradien vertikal. Kosong: kenali otomatis.</translation>
  </message>
  <message>
   <source>Tie height field</source>
   <translation>Field tinggi titik ikat</translation>
  </message>
  <message>
   <source>How far above the mark the value holds. Empty: at it.</source>
   <translation>Tinggi di atas patok tempat nilainya berlaku. Kosong: tepat di patok.</translation>
  </message>
  <message>
   <source>The ties have no field of errors, so they are held fixed.</source>
   <translation>Titik ikat tidak memiliki field galat, jadi nilainya dianggap tetap.</translation>
  </message>
  <message>
   <source>No station of known gravity is named; give TIES, or BASE and BASE_GRAVITY.</source>
   <translation>Belum ada stasiun dengan gaya berat diketahui yang disebutkan; berikan TIES, atau BASE dan BASE_GRAVITY.</translation>
  </message>
  <message>
   <source>The base has no gravity; enter BASE_GRAVITY, or leave BASE empty and use the ties.</source>
   <translation>Basis tidak memiliki nilai gaya berat; masukkan BASE_GRAVITY, atau kosongkan BASE dan gunakan titik ikat.</translation>
  </message>
  <message>
   <source>BASE_GRAVITY is empty, so gravity is relative to the base.</source>
   <translation>BASE_GRAVITY kosong, jadi gaya berat bersifat relatif terhadap basis.</translation>
  </message>
  <message>
   <source>Point name field</source>
   <translation>Field nama titik</translation>
  </message>
  <message>
   <source>Point height field</source>
   <translation>Field ketinggian titik</translation>
  </message>
  <message>
   <source>Empty: recognise it, or take Z.</source>
   <translation>Kosong: kenali otomatis, atau ambil Z.</translation>
  </message>
  <message>
   <source>CRS of a table of points</source>
   <translation>CRS tabel titik</translation>
  </message>
  <message>
   <source>For a table without geometry. Empty: its longitudes and latitudes are WGS 84.</source>
   <translation>Untuk tabel tanpa geometri. Kosong: bujur dan lintangnya dalam WGS 84.</translation>
  </message>
  <message>
   <source>“{name}” has no geometry; give it the fields longitude and latitude, or easting and northing and set their CRS.</source>
   <translation>“{name}” tidak memiliki geometri; beri field longitude dan latitude, atau easting dan northing lalu setel CRS-nya.</translation>
  </message>
  <message>
   <source>The heights seem to be above the ellipsoid; give a geoid raster when reducing.</source>
   <translation>Ketinggian tampaknya di atas elipsoid; berikan raster geoid saat mereduksi.</translation>
  </message>
  <message>
   <source>No heights were found in “{name}”; choose HEIGHT_FIELD.</source>
   <translation>Ketinggian tidak ditemukan dalam “{name}”; pilih HEIGHT_FIELD.</translation>
  </message>
  <message>
   <source>Kriging</source>
   <translation>Kriging</translation>
  </message>
  <message>
   <source>Minimum curvature</source>
   <translation>Kelengkungan minimum</translation>
  </message>
  <message>
   <source>Linear</source>
   <translation>Linear</translation>
  </message>
  <message>
   <source>Grid CRS</source>
   <translation>CRS grid</translation>
  </message>
  <message>
   <source>Gridding method</source>
   <translation>Metode gridding</translation>
  </message>
  <message>
   <source>Kriging fits itself to the data, and predicts best.</source>
   <translation>Kriging menyesuaikan diri dengan data dan memprediksi paling baik.</translation>
  </message>
  <message>
   <source>Blanking distance (m)</source>
   <translation>Jarak pengosongan (m)</translation>
  </message>
  <message>
   <source>Cells farther than this from any station stay blank. Empty: the map follows the survey's outline, and bridges its lines and roads. 0: none.</source>
   <translation>Sel yang lebih jauh dari ini ke semua stasiun dibiarkan kosong. Kosong: peta mengikuti batas luar survei, dan mengisi celah di antara lintasan dan jalannya. 0: tidak ada.</translation>
  </message>
  <message>
   <source>Level (m; empty: on the ground)</source>
   <translation>Tinggi bidang datar (m; kosong: di permukaan tanah)</translation>
  </message>
  <message>
   <source>Grids the field on a flat level at this height, as filters and models assume. Take one just above the highest station. It needs kriging.</source>
   <translation>Membuat grid medan gaya berat pada bidang datar setinggi ini, sesuai asumsi filter dan model. Pilih sedikit di atas stasiun tertinggi. Memerlukan kriging.</translation>
  </message>
  <message>
   <source>Tension (0 to below 1)</source>
   <translation>Tegangan (0 hingga di bawah 1)</translation>
  </message>
  <message>
   <source>For minimum curvature, as in GMT. More tension overshoots less, and peaks at the stations.</source>
   <translation>Untuk kelengkungan minimum, seperti di GMT. Tegangan lebih besar mengurangi lonjakan dan meruncing di stasiun.</translation>
  </message>
  <message>
   <source>A projected CRS. Empty: the stations' own if it is in metres, else a fitting one.</source>
   <translation>CRS terproyeksi. Kosong: milik stasiun bila dalam meter, selain itu yang sesuai.</translation>
  </message>
  <message>
   <source>Contour interval (mGal)</source>
   <translation>Interval kontur (mGal)</translation>
  </message>
  <message>
   <source>Empty: a round one that gives about twenty levels.</source>
   <translation>Kosong: angka bulat yang memberi sekitar dua puluh tingkat.</translation>
  </message>
  <message>
   <source>Turn it off to leave stations that disagree with their neighbours out of the grid.</source>
   <translation>Matikan agar stasiun yang menyimpang dari tetangganya tidak masuk grid.</translation>
  </message>
  <message>
   <source>Grid the outliers too</source>
   <translation>Sertakan pencilan dalam grid</translation>
  </message>
  <message>
   <source>Lines at round values, in the field level.</source>
   <translation>Garis pada nilai bulat, dalam field level.</translation>
  </message>
  <message>
   <source>Cells of {cell:g} m.</source>
   <translation>Sel {cell:g} m.</translation>
  </message>
  <message>
   <source>No mapped cell is over {reach:.0f} m from a station.</source>
   <translation>Tidak ada sel terpetakan yang berjarak lebih dari {reach:.0f} m dari stasiun.</translation>
  </message>
  <message>
   <source>Expected error of the map: {map:.3g} {unit}. Cross-validation error: {error:.3g} {unit}.</source>
   <translation>Perkiraan galat peta: {map:.3g} {unit}. Galat validasi silang: {error:.3g} {unit}.</translation>
  </message>
  <message>
   <source>The stations were weighted by their errors.</source>
   <translation>Stasiun diberi bobot menurut galatnya.</translation>
  </message>
  <message>
   <source>Cross-validation error (RMS)</source>
   <translation>Galat validasi silang (RMS)</translation>
  </message>
  <message>
   <source>Expected error of the map (RMS)</source>
   <translation>Perkiraan galat peta (RMS)</translation>
  </message>
  <message>
   <source>Normal thickness of the crust (m)</source>
   <translation>Tebal normal kerak (m)</translation>
  </message>
  <message>
   <source>The depth of the Moho under ground at sea level.</source>
   <translation>Kedalaman Moho di bawah tanah setinggi muka laut.</translation>
  </message>
  <message>
   <source>Density contrast at the Moho (g/cm³ or kg/m³)</source>
   <translation>Kontras densitas di Moho (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>The mantle's density less the crust's.</source>
   <translation>Densitas mantel dikurangi densitas kerak.</translation>
  </message>
  <message>
   <source>Observed gravity field (mGal)</source>
   <translation>Field gaya berat pengamatan (mGal)</translation>
  </message>
  <message>
   <source>Absolute or relative gravity, corrected for tides and drift. Where a layer has none, its field free_air is used. Units and a base station are among the advanced parameters.</source>
   <translation>Gaya berat mutlak atau relatif, terkoreksi pasang surut dan apungan. Bila layer tidak memilikinya, field free_air yang dipakai. Satuan dan stasiun basis ada di parameter lanjutan.</translation>
  </message>
  <message>
   <source>Geoid raster (m)</source>
   <translation>Raster geoid (m)</translation>
  </message>
  <message>
   <source>The unit of the observed gravity.</source>
   <translation>Satuan gaya berat pengamatan.</translation>
  </message>
  <message>
   <source>Free-air anomaly field, instead of gravity</source>
   <translation>Field anomali udara bebas, sebagai ganti gaya berat</translation>
  </message>
  <message>
   <source>For a table that holds no observed gravity. The anomaly is used as it is, in the gravity unit.</source>
   <translation>Untuk tabel tanpa gaya berat pengamatan. Anomali dipakai apa adanya, dalam satuan gaya berat.</translation>
  </message>
  <message>
   <source>For a relative survey: a station whose absolute gravity is known, as the name field calls it.</source>
   <translation>Untuk survei relatif: stasiun yang gaya berat mutlaknya diketahui, sesuai penulisannya di field nama.</translation>
  </message>
  <message>
   <source>Absolute gravity at the base (mGal)</source>
   <translation>Gaya berat mutlak di basis (mGal)</translation>
  </message>
  <message>
   <source>Every station is shifted alike so that the base has this value, whatever it reads.</source>
   <translation>Semua stasiun digeser sama besar agar basis bernilai ini, berapa pun bacaannya.</translation>
  </message>
  <message>
   <source>Gravity offset (mGal)</source>
   <translation>Offset gaya berat (mGal)</translation>
  </message>
  <message>
   <source>Added to every station: about −14 for the Potsdam datum, or for a relative survey the base's absolute gravity minus its value in the layer, which BASE works out for you.</source>
   <translation>Ditambahkan ke tiap stasiun: sekitar −14 untuk datum Potsdam, atau untuk survei relatif, gaya berat mutlak basis dikurangi nilainya dalam layer, yang dihitung otomatis bila BASE diisi.</translation>
  </message>
  <message>
   <source>For GNSS heights: the geoid's height above the ellipsoid, which is subtracted from them.</source>
   <translation>Untuk tinggi GNSS: tinggi geoid di atas elipsoid, yang dikurangkan darinya.</translation>
  </message>
  <message>
   <source>Geoid height (m)</source>
   <translation>Tinggi geoid (m)</translation>
  </message>
  <message>
   <source>Instead of a geoid raster, for a small survey: one number, which is subtracted from GNSS heights.</source>
   <translation>Sebagai ganti raster geoid, untuk survei kecil: satu angka, yang dikurangkan dari tinggi GNSS.</translation>
  </message>
  <message>
   <source>Normal gravity</source>
   <translation>Gaya berat normal</translation>
  </message>
  <message>
   <source>GRS80, unless you must match an older survey.</source>
   <translation>GRS80, kecuali harus menyamai survei lama.</translation>
  </message>
  <message>
   <source>Free-air correction</source>
   <translation>Koreksi udara bebas</translation>
  </message>
  <message>
   <source>The linear one is 0.3086 mGal/m.</source>
   <translation>Koreksi linear sebesar 0,3086 mGal/m.</translation>
  </message>
  <message>
   <source>Second order</source>
   <translation>Orde dua</translation>
  </message>
  <message>
   <source>Atmospheric correction</source>
   <translation>Koreksi atmosfer</translation>
  </message>
  <message>
   <source>Adds about 0.87 mGal at sea level.</source>
   <translation>Menambah sekitar 0,87 mGal di muka laut.</translation>
  </message>
  <message>
   <source>Spherical cap instead of a flat slab</source>
   <translation>Tudung bola sebagai ganti lempeng datar</translation>
  </message>
  <message>
   <source>The cap reaches to 166.735 km.</source>
   <translation>Tudung menjangkau 166,735 km.</translation>
  </message>
  <message>
   <source>The free-air anomaly is taken from “{field}”, with the conventions it was made with.</source>
   <translation>Anomali udara bebas diambil dari “{field}”, dengan konvensi yang dipakai saat membuatnya.</translation>
  </message>
  <message>
   <source>“{field}” is already reduced; map it with Grid stations, or choose a field of gravity or of free-air anomalies.</source>
   <translation>“{field}” sudah tereduksi; petakan dengan “Buat grid dari stasiun”, atau pilih field gaya berat atau anomali udara bebas.</translation>
  </message>
  <message>
   <source>As the file says, else metres</source>
   <translation>Menurut berkas, selain itu meter</translation>
  </message>
  <message>
   <source>Any size, CRS and order. Each place takes the finest DEM that has a value, so add a coarse one with sea depths for the far field.</source>
   <translation>Ukuran, CRS, dan urutan bebas. Tiap tempat memakai DEM terhalus yang bernilai, jadi tambahkan DEM kasar berbatimetri untuk medan jauh.</translation>
  </message>
  <message>
   <source>DEM height unit</source>
   <translation>Satuan ketinggian DEM</translation>
  </message>
  <message>
   <source>The unit of the heights in all the DEMs.</source>
   <translation>Satuan ketinggian pada semua DEM.</translation>
  </message>
  <message>
   <source>Leave out and warn</source>
   <translation>Abaikan dan peringatkan</translation>
  </message>
  <message>
   <source>Ground at sea level</source>
   <translation>Tanah setinggi muka laut</translation>
  </message>
  <message>
   <source>Stop</source>
   <translation>Berhenti</translation>
  </message>
  <message>
   <source>Outer radius (m)</source>
   <translation>Radius luar (m)</translation>
  </message>
  <message>
   <source>How far from each station the terrain counts.</source>
   <translation>Sejauh mana medan diperhitungkan dari tiap stasiun.</translation>
  </message>
  <message>
   <source>Counts the pull of the sea water.</source>
   <translation>Memperhitungkan tarikan air laut.</translation>
  </message>
  <message>
   <source>Where no DEM has a value</source>
   <translation>Bila tidak ada DEM yang bernilai</translation>
  </message>
  <message>
   <source>Choose sea level for a DEM whose sea is nodata. Small voids are always interpolated.</source>
   <translation>Pilih muka laut untuk DEM yang lautnya nodata. Lubang kecil selalu diinterpolasi.</translation>
  </message>
  <message>
   <source>Standard is within 0.02 mGal + 0.2%; precise is within 0.005 mGal + 0.05%, and slower.</source>
   <translation>Standar dalam 0,02 mGal + 0,2%; teliti dalam 0,005 mGal + 0,05%, dan lebih lambat.</translation>
  </message>
  <message>
   <source>Leaves out the ground closer than this, if you corrected for it in the field.</source>
   <translation>Mengabaikan tanah yang lebih dekat dari ini, bila sudah Anda koreksi di lapangan.</translation>
  </message>
  <message>
   <source>Tie radius (m)</source>
   <translation>Radius pengikatan (m)</translation>
  </message>
  <message>
   <source>The ground is bent to meet the station within this distance. Empty: three DEM cells, and 100 m at least. 0: no tie.</source>
   <translation>Tanah dilengkungkan agar bertemu stasiun dalam jarak ini. Kosong: tiga sel DEM, paling sedikit 100 m. 0: tanpa pengikatan.</translation>
  </message>
  <message>
   <source>Sea water density (g/cm³ or kg/m³)</source>
   <translation>Densitas air laut (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>1.03 for the open sea.</source>
   <translation>1,03 untuk laut lepas.</translation>
  </message>
  <message>
   <source>Base of the zones (m above sea level)</source>
   <translation>Alas zona (m di atas muka laut)</translation>
  </message>
  <message>
   <source>Each zone is a body of rock from this height up to the ground. For hills that stand on a plateau, enter the plateau's height; for a basin or a root, a negative one.</source>
   <translation>Tiap zona adalah tubuh batuan dari ketinggian ini sampai permukaan tanah. Untuk bukit di atas plato, masukkan ketinggian plato; untuk cekungan atau akar, masukkan nilai negatif.</translation>
  </message>
  <message>
   <source>Dry land below sea level</source>
   <translation>Daratan di bawah muka laut</translation>
  </message>
  <message>
   <source>Polygons that the sea does not reach, such as polders and desert basins.</source>
   <translation>Poligon yang tidak dicapai laut, seperti polder dan cekungan gurun.</translation>
  </message>
  <message>
   <source>Lakes</source>
   <translation>Danau</translation>
  </message>
  <message>
   <source>Polygons of lakes whose bed, not surface, is in the DEM.</source>
   <translation>Poligon danau yang dasarnya, bukan permukaannya, ada dalam DEM.</translation>
  </message>
  <message>
   <source>Lake surface height field (m)</source>
   <translation>Field tinggi muka danau (m)</translation>
  </message>
  <message>
   <source>Each lake's surface above sea level.</source>
   <translation>Permukaan tiap danau di atas muka laut.</translation>
  </message>
  <message>
   <source>Lake water density (g/cm³ or kg/m³)</source>
   <translation>Densitas air danau (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>1 for fresh water.</source>
   <translation>1 untuk air tawar.</translation>
  </message>
  <message>
   <source>These fields of the input were replaced: {fields}.</source>
   <translation>Field masukan berikut diganti: {fields}.</translation>
  </message>
  <message>
   <source>Stations with a note: {reasons}.</source>
   <translation>Stasiun dengan catatan: {reasons}.</translation>
  </message>
  <message>
   <source>Station checks: {found}.</source>
   <translation>Pemeriksaan stasiun: {found}.</translation>
  </message>
  <message>
   <source>Station checks found nothing.</source>
   <translation>Pemeriksaan stasiun tidak menemukan masalah.</translation>
  </message>
  <message>
   <source>Too few stations to compare each with its neighbours.</source>
   <translation>Stasiun terlalu sedikit untuk dibandingkan dengan tetangganya.</translation>
  </message>
  <message>
   <source>“{name}” holds heights such as {value:.0f}, which cannot be metres; set the DEM height unit, or choose a true DEM.</source>
   <translation>“{name}” berisi ketinggian seperti {value:.0f}, yang tidak mungkin meter; setel satuan ketinggian DEM, atau pilih DEM yang sebenarnya.</translation>
  </message>
  <message>
   <source>The geoid raster covers none of the stations; check its extent and CRS.</source>
   <translation>Raster geoid tidak mencakup satu pun stasiun; periksa cakupan dan CRS-nya.</translation>
  </message>
  <message>
   <source>The geoid raster holds values beyond ±120 m, so it is no geoid; choose a grid of geoid heights.</source>
   <translation>Raster geoid berisi nilai di luar ±120 m, jadi bukan geoid; pilih grid tinggi geoid.</translation>
  </message>
  <message>
   <source>Choose between 1 and {limit} DEMs; join more than that in a VRT.</source>
   <translation>Pilih 1 sampai {limit} DEM; bila lebih, gabungkan dalam VRT.</translation>
  </message>
  <message>
   <source>“{name}” is less than two cells wide; use a larger DEM.</source>
   <translation>Lebar “{name}” kurang dari dua sel; gunakan DEM yang lebih besar.</translation>
  </message>
  <message>
   <source>The coordinates of “{name}” are not degrees, though its CRS says so; assign its true CRS.</source>
   <translation>Koordinat “{name}” bukan derajat, meski CRS-nya menyatakan demikian; tetapkan CRS sebenarnya.</translation>
  </message>
  <message>
   <source>longitude {x:.4f}, latitude {y:.4f}</source>
   <translation>bujur {x:.4f}, lintang {y:.4f}</translation>
  </message>
  <message>
   <source>One of “{fine}” and “{coarse}” is 3.28 times as high as the other where they overlap, so its heights are in feet; convert it to metres.</source>
   <translation>Salah satu dari “{fine}” dan “{coarse}” 3,28 kali setinggi yang lain di area tumpang tindihnya, jadi ketinggiannya dalam kaki; konversikan ke meter.</translation>
  </message>
  <message>
   <source>“{fine}” lies {offset:+.1f} m off “{coarse}” where they overlap, as at {place}, which leaves a false step at its edge; if one has ellipsoidal heights or another datum, convert it.</source>
   <translation>“{fine}” berselisih {offset:+.1f} m dari “{coarse}” di area tumpang tindihnya, misalnya di {place}, sehingga timbul loncatan semu di tepinya; bila salah satunya memakai tinggi elipsoid atau datum lain, konversikan.</translation>
  </message>
  <message>
   <source>“{fine}” is level at {level:.1f} m where “{coarse}” is up to {depth:.0f} m deeper, as at {place}; if that is water and its depth should count, make it nodata, and give any lake in LAKES.</source>
   <translation>“{fine}” datar pada {level:.1f} m di tempat “{coarse}” lebih dalam hingga {depth:.0f} m, misalnya di {place}; bila itu perairan dan kedalamannya perlu diperhitungkan, jadikan nodata, dan bila ada danau, berikan di LAKES.</translation>
  </message>
  <message>
   <source>“{fine}” and “{coarse}” differ by up to {size:.0f} m, as at {place}; the first was used, so look at it there, and check both layers' CRS and nodata.</source>
   <translation>“{fine}” dan “{coarse}” berselisih hingga {size:.0f} m, misalnya di {place}; yang pertama dipakai, jadi tinjau DEM itu di sana, dan periksa CRS serta nodata kedua layer.</translation>
  </message>
  <message>
   <source>“{name}” is padded with {value:g} where other DEMs have ground {drop:.0f} m higher, as at {place}; those cells were taken as voids.</source>
   <translation>“{name}” berisi nilai pengisi {value:g} di tempat yang tanahnya {drop:.0f} m lebih tinggi menurut DEM lain, misalnya di {place}; sel itu dianggap lubang.</translation>
  </message>
  <message>
   <source>“{name}” ends in a cliff of {drop:.0f} m down to cells of {value:g}, as at {place}; if they are padding from a warp or a clip and not the sea, set {value:g} as the layer's nodata.</source>
   <translation>“{name}” berakhir pada tebing setinggi {drop:.0f} m yang turun ke sel bernilai {value:g}, misalnya di {place}; bila sel itu pengisi dari proyeksi ulang atau pemotongan dan bukan laut, setel {value:g} sebagai nodata layer.</translation>
  </message>
  <message>
   <source>“{name}” has its sea flattened at {level:g} m; the depths of the coarser DEM were used there.</source>
   <translation>Laut pada “{name}” diratakan pada {level:g} m; di sana dipakai kedalaman dari DEM yang lebih kasar.</translation>
  </message>
  <message>
   <source>The rock outside all zones is taken as {density:.3f} g/cm³ (95%: {low:.3f} to {high:.3f}).</source>
   <translation>Batuan di luar semua zona dianggap {density:.3f} g/cm³ (95%: {low:.3f} sampai {high:.3f}).</translation>
  </message>
  <message>
   <source>The data leave it open, so this is the density of the zones that adjoin it.</source>
   <translation>Data tidak dapat menentukannya, jadi ini adalah densitas zona yang berbatasan dengannya.</translation>
  </message>
  <message>
   <source>The density is limited by {causes}.</source>
   <translation>Ketelitian densitas dibatasi oleh {causes}.</translation>
  </message>
  <message>
   <source>geology</source>
   <translation>geologi</translation>
  </message>
  <message>
   <source>gentle relief</source>
   <translation>relief landai</translation>
  </message>
  <message>
   <source>heights and station noise</source>
   <translation>ketinggian dan derau stasiun</translation>
  </message>
  <message>
   <source>the DEM</source>
   <translation>DEM</translation>
  </message>
  <message>
   <source>patchy rock</source>
   <translation>batuan tak seragam</translation>
  </message>
  <message>
   <source>the zone's border and depth</source>
   <translation>batas dan kedalaman zona</translation>
  </message>
  <message>
   <source>To narrow the interval, add stations close together across steep hills and valleys.</source>
   <translation>Untuk mempersempit selangnya, tambahkan stasiun yang rapat melintasi bukit dan lembah terjal.</translation>
  </message>
  <message>
   <source>To narrow the interval, add stations on the highest and lowest ground, or join the zone to a hillier one.</source>
   <translation>Untuk mempersempit selangnya, tambahkan stasiun di tempat tertinggi dan terendah, atau gabungkan zona ini dengan zona yang lebih berbukit.</translation>
  </message>
  <message>
   <source>To narrow the interval, measure the heights and positions with GNSS, and check the meter's drift.</source>
   <translation>Untuk mempersempit selangnya, ukur ketinggian dan posisi dengan GNSS, dan periksa apungan gravimeter.</translation>
  </message>
  <message>
   <source>To narrow the interval, use a finer DEM around the stations.</source>
   <translation>Untuk mempersempit selangnya, gunakan DEM yang lebih halus di sekitar stasiun.</translation>
  </message>
  <message>
   <source>To narrow the interval, split the zone where the rock changes; the density map shows where.</source>
   <translation>Untuk mempersempit selangnya, bagi zona di tempat batuan berubah; peta densitas menunjukkan tempatnya.</translation>
  </message>
  <message>
   <source>To narrow the interval, draw the border more exactly, or add stations well inside the zone.</source>
   <translation>Untuk mempersempit selangnya, gambar batas lebih teliti, atau tambahkan stasiun jauh di dalam zona.</translation>
  </message>
  <message>
   <source>The relief, wavelengths, widths and profile length must be above 0; enter them in metres.</source>
   <translation>Relief, panjang gelombang, lebar, dan panjang profil harus di atas 0; masukkan dalam meter.</translation>
  </message>
  <message>
   <source>The flat level must clear the summits and the source lie below the valleys; change their heights.</source>
   <translation>Bidang datar harus di atas puncak dan sumber di bawah lembah; ubah ketinggiannya.</translation>
  </message>
  <message>
   <source>The source's wavelength is too short to reach the flat level; lengthen it.</source>
   <translation>Panjang gelombang sumber terlalu pendek untuk mencapai bidang datar; perpanjanglah.</translation>
  </message>
  <message>
   <source>The mantle must be denser than the crust; raise its density.</source>
   <translation>Mantel harus lebih rapat daripada kerak; naikkan densitasnya.</translation>
  </message>
  <message>
   <source>The joint method needs each zone's pull; choose the DEMs, or another method.</source>
   <translation>Metode gabungan memerlukan tarikan tiap zona; pilih DEM, atau metode lain.</translation>
  </message>
  <message>
   <source>No station lies in any zone; check the zones' CRS.</source>
   <translation>Tidak ada stasiun di dalam zona mana pun; periksa CRS zona.</translation>
  </message>
  <message>
   <source>The polygon was invalid, and was repaired.</source>
   <translation>Poligon tidak valid dan telah diperbaiki.</translation>
  </message>
  <message>
   <source>Smaller zones overlap this one, and take the shared area.</source>
   <translation>Zona yang lebih kecil menindih zona ini dan mengambil area bersama.</translation>
  </message>
  <message>
   <source>The joint method takes up to {zones} zones, and {terms} stations times zones; dissolve zones, or choose the generalised method.</source>
   <translation>Metode gabungan menerima hingga {zones} zona, dan {terms} stasiun kali zona; gabungkan zona, atau pilih metode tergeneralisasi.</translation>
  </message>
  <message>
   <source>A density map needs {needed} stations, and there are {count}; estimate one density for all instead.</source>
   <translation>Peta densitas memerlukan {needed} stasiun, sedangkan hanya ada {count}; taksir satu densitas saja untuk semuanya.</translation>
  </message>
  <message>
   <source>The map uses {count} of the stations; for more detail, map parts of it.</source>
   <translation>Peta memakai {count} dari stasiun yang ada; agar lebih rinci, petakan per bagian.</translation>
  </message>
  <message>
   <source>The relief is too gentle to say anything of density; add stations on hills and in valleys.</source>
   <translation>Relief terlalu landai untuk menaksir densitas; tambahkan stasiun di bukit dan di lembah.</translation>
  </message>
  <message>
   <source>The map reaches {density:.2f} g/cm³. Few hills are that dense, and light fill in the valleys looks the same; check the geology there.</source>
   <translation>Peta mencapai {density:.2f} g/cm³. Jarang ada bukit berdensitas setinggi itu, dan endapan ringan pengisi lembah memberi efek yang sama; periksa geologi di sana.</translation>
  </message>
  <message>
   <source>Enter a station error above 0, 4 to 1000 distance classes, and at least 1 pair a class.</source>
   <translation>Masukkan galat stasiun di atas 0, 4 sampai 1000 kelas jarak, dan sedikitnya 1 pasangan per kelas.</translation>
  </message>
  <message>
   <source>The fractal range ends before it starts; enter both ends in metres, or leave them empty.</source>
   <translation>Rentang fraktal berakhir sebelum dimulai; masukkan kedua ujungnya dalam meter, atau kosongkan.</translation>
  </message>
  <message>
   <source>no free-air anomaly or terrain terms</source>
   <translation>tidak ada anomali udara bebas atau suku medan</translation>
  </message>
  <message>
   <source>The free-air field holds values too large for anomalies; choose the free_air field of a reduction.</source>
   <translation>Field udara bebas berisi nilai yang terlalu besar untuk anomali; pilih field free_air hasil reduksi.</translation>
  </message>
  <message>
   <source>dummy value</source>
   <translation>nilai dummy</translation>
  </message>
  <message>
   <source>The error field holds no positive value; choose another, or none.</source>
   <translation>Field galat tidak berisi nilai positif; pilih yang lain, atau kosongkan.</translation>
  </message>
  <message>
   <source>Stations left out: {reasons}.</source>
   <translation>Stasiun yang diabaikan: {reasons}.</translation>
  </message>
  <message>
   <source>Enter a corridor width above 0, and a range and step that give 2 to {limit} densities.</source>
   <translation>Masukkan lebar koridor di atas 0, serta rentang dan langkah yang memberi 2 sampai {limit} densitas.</translation>
  </message>
  <message>
   <source>Choose a layer or a selection with 1 to {limit} lines.</source>
   <translation>Pilih layer atau seleksi berisi 1 sampai {limit} garis.</translation>
  </message>
  <message>
   <source>Fewer than {needed} stations lie in the corridor; widen it, or move the line.</source>
   <translation>Kurang dari {needed} stasiun berada dalam koridor; lebarkan, atau pindahkan garisnya.</translation>
  </message>
  <message>
   <source>The line lies outside its CRS; assign the layer its true CRS.</source>
   <translation>Garis berada di luar CRS-nya; tetapkan CRS sebenarnya pada layer.</translation>
  </message>
  <message>
   <source>Too few stations or too little relief along this line for a density.</source>
   <translation>Stasiun atau relief sepanjang garis ini terlalu sedikit untuk menaksir densitas.</translation>
  </message>
  <message>
   <source>{density:.2f} is an implausible density for rock; check the units and the heights.</source>
   <translation>{density:.2f} bukan densitas batuan yang wajar; periksa satuan dan ketinggian.</translation>
  </message>
  <message>
   <source>The relief is nearly a plane, so its pull cannot be told from a regional gradient.</source>
   <translation>Relief hampir berupa bidang, sehingga tarikannya tidak dapat dibedakan dari gradien regional.</translation>
  </message>
  <message>
   <source>Taken down to {base:.0f} m, this zone paints a false step of about {step:.0f} mGal on the map, which the data do not show; raise the base of the zones (ZONE_BASE) to about {better:.0f} m.</source>
   <translation>Dengan alas pada {base:.0f} m, zona ini menimbulkan loncatan semu sekitar {step:.0f} mGal pada peta, yang tidak tampak dalam data; naikkan alas zona (ZONE_BASE) ke sekitar {better:.0f} m.</translation>
  </message>
  <message>
   <source>Too few stations for a density: {count}, where {needed} are needed.</source>
   <translation>Stasiun terlalu sedikit untuk densitas: {count}, padahal perlu {needed}.</translation>
  </message>
  <message>
   <source>Only {count} stations: too few for a firm density.</source>
   <translation>Hanya {count} stasiun: terlalu sedikit untuk densitas yang mantap.</translation>
  </message>
  <message>
   <source>Too little relief for a density: the stations are all at one height.</source>
   <translation>Relief terlalu kecil untuk densitas: semua stasiun sama tinggi.</translation>
  </message>
  <message>
   <source>Little relief: the heights vary by only {spread:.0f} m.</source>
   <translation>Relief kecil: ketinggian hanya bervariasi {spread:.0f} m.</translation>
  </message>
  <message>
   <source>The fractal method has no answer: too few pairs of stations, or no least rough density.</source>
   <translation>Metode fraktal tidak memberi jawaban: pasangan stasiun terlalu sedikit, atau tidak ada densitas yang paling halus.</translation>
  </message>
  <message>
   <source>This method has no answer here.</source>
   <translation>Metode ini tidak memberi jawaban di sini.</translation>
  </message>
  <message>
   <source>The automatic method would narrow the interval.</source>
   <translation>Metode otomatis akan mempersempit selangnya.</translation>
  </message>
  <message>
   <source>The density is poorly known (±{reach:.2f}).</source>
   <translation>Densitas kurang pasti (±{reach:.2f}).</translation>
  </message>
  <message>
   <source>Stations over {size:g} mGal from their prediction were down-weighted: {count}. Check those that the report lists.</source>
   <translation>Stasiun yang bobotnya diturunkan karena menyimpang lebih dari {size:g} mGal dari prediksinya: {count}. Periksa stasiun yang tercantum dalam laporan.</translation>
  </message>
  <message>
   <source>The columns differ in length; give one value for each station in each.</source>
   <translation>Panjang kolom berbeda; berikan satu nilai per stasiun pada tiap kolom.</translation>
  </message>
  <message>
   <source>Too few repeats for that degree of drift; a lower one served: {loops}.</source>
   <translation>Pengulangan terlalu sedikit untuk derajat apungan itu; dipakai derajat lebih rendah: {loops}.</translation>
  </message>
  <message>
   <source>a wrong name for another station</source>
   <translation>nama yang keliru untuk stasiun lain</translation>
  </message>
  <message>
   <source>no usable reading</source>
   <translation>tidak ada bacaan yang dapat dipakai</translation>
  </message>
  <message>
   <source>not connected to a tie</source>
   <translation>tidak terhubung ke titik ikat</translation>
  </message>
  <message>
   <source>No tie reaches these stations, so they have no gravity: {stations}. Give one of them a known value, or check the name of the station that they share with the rest.</source>
   <translation>Stasiun berikut tidak terhubung ke titik ikat mana pun, sehingga tidak memiliki nilai gaya berat: {stations}. Beri salah satunya nilai yang diketahui, atau periksa nama stasiun yang menghubungkannya dengan stasiun lain.</translation>
  </message>
  <message>
   <source>no repeat determines the drift</source>
   <translation>tidak ada pengulangan untuk menentukan apungan</translation>
  </message>
  <message>
   <source>No repeat determines the drift in {loops}, so stations that hang on it have no gravity. Join it to another loop in the field “loop”, or set DRIFT_DEGREE to 0 to assume no drift.</source>
   <translation>Tidak ada pengulangan untuk menentukan apungan pada {loops}, sehingga stasiun yang bergantung padanya tidak memiliki nilai gaya berat. Gabungkan dengan loop lain di field “loop”, atau setel DRIFT_DEGREE ke 0 untuk menganggap tidak ada apungan.</translation>
  </message>
  <message>
   <source>depends on a blunder that the repeats cannot place</source>
   <translation>bergantung pada kesalahan kasar yang letaknya tidak dapat ditentukan dari pengulangan</translation>
  </message>
  <message>
   <source>g_sigma allows for a blunder that the repeats cannot place</source>
   <translation>g_sigma memperhitungkan kesalahan kasar yang letaknya tidak dapat ditentukan dari pengulangan</translation>
  </message>
  <message>
   <source>its visits disagree, and the likelier was kept</source>
   <translation>hasil kunjungannya tidak saling cocok, dan yang lebih mungkin benar dipertahankan</translation>
  </message>
  <message>
   <source>No third visit tells which of two is right at {stations}. The likelier was kept; check the field notes, and untick or rename the wrong one.</source>
   <translation>Tidak ada kunjungan ketiga untuk menentukan mana dari dua kunjungan yang benar di {stations}. Yang lebih mungkin benar dipertahankan; periksa catatan lapangan, lalu hapus centang atau ganti nama kunjungan yang salah.</translation>
  </message>
  <message>
   <source>The ties at {stations} disagree with the readings, and it cannot be told which is wrong. All were kept; check their values and heights.</source>
   <translation>Titik ikat di {stations} tidak cocok dengan bacaan, dan tidak dapat dipastikan mana yang salah. Semuanya dipertahankan; periksa nilai dan tingginya.</translation>
  </message>
  <message>
   <source>No repeat is left to check the readings, so g_sigma is only the error expected.</source>
   <translation>Tidak tersisa pengulangan untuk memeriksa bacaan, jadi g_sigma hanyalah perkiraan galat.</translation>
  </message>
  <message>
   <source>The repeats misfit {s0:.1f} times as much as expected, and g_sigma allows for that. Look at the residuals in the report; an older meter may merely need a larger OCCUPATION_ERROR.</source>
   <translation>Selisih pengulangan {s0:.1f} kali perkiraan, dan g_sigma sudah memperhitungkannya. Lihat residu dalam laporan; gravimeter lama mungkin hanya memerlukan OCCUPATION_ERROR yang lebih besar.</translation>
  </message>
  <message>
   <source>The drift is curved in {loops}; try DRIFT_DEGREE 2.</source>
   <translation>Apungan melengkung pada {loops}; coba DRIFT_DEGREE 2.</translation>
  </message>
  <message>
   <source>The drift is so steep that it may hide a tare in {loops}.</source>
   <translation>Apungan pada {loops} begitu curam sehingga mungkin menyembunyikan tare.</translation>
  </message>
  <message>
   <source>no surveyed point</source>
   <translation>tidak ada titik terukur</translation>
  </message>
  <message>
   <source>Stations without a surveyed point: {names}.</source>
   <translation>Stasiun tanpa titik terukur: {names}.</translation>
  </message>
  <message>
   <source>several surveyed points that disagree</source>
   <translation>beberapa titik terukur yang tidak saling cocok</translation>
  </message>
  <message>
   <source>Points of one name disagree, so none was taken for: {names}.</source>
   <translation>Titik yang bernama sama tidak saling cocok, jadi tidak ada yang dipakai untuk: {names}.</translation>
  </message>
  <message>
   <source>Surveyed points that were not read: {names}.</source>
   <translation>Titik terukur tanpa bacaan: {names}.</translation>
  </message>
  <message>
   <source>Loop {loop}: the readings jump by {amount:+.3f} mGal between {before} and {after} ({time}), as after a mistyped dial. It was solved as a step.</source>
   <translation>Loop {loop}: bacaan meloncat {amount:+.3f} mGal antara {before} dan {after} ({time}), seperti akibat dial salah ketik. Ini dihitung sebagai loncatan.</translation>
  </message>
  <message>
   <source>Loop {loop}: a tare of {amount:+.3f} mGal between {before} and {after} ({time}) was solved as a step.</source>
   <translation>Loop {loop}: tare sebesar {amount:+.3f} mGal antara {before} dan {after} ({time}) dihitung sebagai loncatan.</translation>
  </message>
  <message>
   <source>The tie at {station} is {amount:+.3f} mGal from what the other ties give, and was left out.</source>
   <translation>Titik ikat di {station} berselisih {amount:+.3f} mGal dari hasil titik ikat lain, dan diabaikan.</translation>
  </message>
  <message>
   <source>Loop {loop}: the visit to {station} at {time} is {amount:+.3f} mGal off, and was left out. It may have a wrong name, dial or height.</source>
   <translation>Loop {loop}: kunjungan ke {station} pada {time} menyimpang {amount:+.3f} mGal, dan diabaikan. Nama, dial, atau tingginya mungkin salah.</translation>
  </message>
  <message>
   <source>The repeats allow another place for it; g_sigma allows for that.</source>
   <translation>Menurut pengulangan, letaknya bisa juga di tempat lain; g_sigma sudah memperhitungkannya.</translation>
  </message>
  <message>
   <source>Loop {loop}: the visit to “{logged}” at {time} has the gravity of {station}, and was taken as that.</source>
   <translation>Loop {loop}: kunjungan ke “{logged}” pada {time} memiliki gaya berat {station}, dan dianggap sebagai stasiun itu.</translation>
  </message>
  <message>
   <source>Loop {loop} misfits throughout, as with a failing sensor, and was left out.</source>
   <translation>Loop {loop} menyimpang seluruhnya, seperti akibat sensor bermasalah, dan diabaikan.</translation>
  </message>
  <message>
   <source>In loops {loops} the field “tide” does not fit the repeats, and was computed again.</source>
   <translation>Pada loop {loops}, field “tide” tidak cocok dengan pengulangan, dan dihitung ulang.</translation>
  </message>
  <message>
   <source>The clock was wrong in loops {loops}: the readings fit the tide of {hours:+d} h from the logged times, so that tide was used. Check the time zone.</source>
   <translation>Jam salah pada loop {loops}: bacaan cocok dengan pasang surut pada {hours:+d} jam dari waktu tercatat, jadi pasang surut itulah yang dipakai. Periksa zona waktunya.</translation>
  </message>
  <message>
   <source>The meter's own position is far from the surveyed point at {stations}; check those names in both files.</source>
   <translation>Posisi menurut gravimeter jauh dari titik terukur di {stations}; periksa nama itu di kedua berkas.</translation>
  </message>
  <message>
   <source>no station</source>
   <translation>tidak ada stasiun</translation>
  </message>
  <message>
   <source>no time</source>
   <translation>tidak ada waktu</translation>
  </message>
  <message>
   <source>no reading</source>
   <translation>tidak ada bacaan</translation>
  </message>
  <message>
   <source>no tide</source>
   <translation>tidak ada pasang surut</translation>
  </message>
  <message>
   <source>No reading can be used ({reasons}); choose the layer that Import readings made, and tick “use”.</source>
   <translation>Tidak ada bacaan yang dapat dipakai ({reasons}); pilih layer hasil Impor bacaan, dan centang “use”.</translation>
  </message>
  <message>
   <source>marked as not used</source>
   <translation>ditandai tidak dipakai</translation>
  </message>
  <message>
   <source>Readings left out: {reasons}.</source>
   <translation>Bacaan yang diabaikan: {reasons}.</translation>
  </message>
  <message>
   <source>An instrument height of {height:g} is not in metres; correct the field inst_h, or untick USE_HEIGHTS.</source>
   <translation>Tinggi alat {height:g} bukan dalam meter; perbaiki field inst_h, atau hapus centang USE_HEIGHTS.</translation>
  </message>
  <message>
   <source>{count} readings have no instrument height, and got their loop's median.</source>
   <translation>{count} bacaan tidak memiliki tinggi alat, dan diberi nilai median loop-nya.</translation>
  </message>
  <message>
   <source>The tide had been computed up to {km:.0f} km from the stations. It was computed again at their positions, which changed it by up to {change:.0f} µGal.</source>
   <translation>Pasang surut semula dihitung untuk posisi hingga {km:.0f} km dari stasiun. Setelah dihitung ulang di posisi stasiun, nilainya berubah hingga {change:.0f} µGal.</translation>
  </message>
  <message>
   <source>No station of known gravity ({ties}) was read; name one of these in TIES or BASE: {stations}.</source>
   <translation>Tidak ada bacaan di stasiun yang gaya beratnya diketahui ({ties}); sebutkan salah satu stasiun berikut di TIES atau BASE: {stations}.</translation>
  </message>
  <message>
   <source>These ties were not read, or have no gravity: {names}.</source>
   <translation>Titik ikat berikut tidak memiliki bacaan atau nilai gaya berat: {names}.</translation>
  </message>
  <message>
   <source>Loop {loop}: {count} readings from {time} on, at {stations}, jump about or stand still as a failing sensor's do, and were left out.</source>
   <translation>Loop {loop}: {count} bacaan sejak {time}, di {stations}, meloncat-loncat atau macet seperti pada sensor bermasalah, dan diabaikan.</translation>
  </message>
  <message>
   <source>All the readings jump about; check their units, or untick FIND_BLUNDERS.</source>
   <translation>Semua bacaan meloncat-loncat; periksa satuannya, atau hapus centang FIND_BLUNDERS.</translation>
  </message>
  <message>
   <source>Stations with gravity: {solved} of {count}, from {occupations} occupations in {loops} loops.</source>
   <translation>Stasiun dengan nilai gaya berat: {solved} dari {count}, berdasarkan {occupations} okupasi dalam {loops} loop.</translation>
  </message>
  <message>
   <source>fails the τ test</source>
   <translation>tidak lolos uji τ</translation>
  </message>
  <message>
   <source>failing sensor</source>
   <translation>sensor bermasalah</translation>
  </message>
  <message>
   <source>logged as {name}</source>
   <translation>tercatat sebagai {name}</translation>
  </message>
  <message>
   <source>first after a step</source>
   <translation>pertama setelah loncatan</translation>
  </message>
  <message>
   <source>outlier</source>
   <translation>pencilan</translation>
  </message>
  <message>
   <source>The ties give a scale factor far from 1 ({factors}); check their values, and the calibration.</source>
   <translation>Titik ikat memberi faktor skala yang jauh dari 1 ({factors}); periksa nilai titik ikat, dan kalibrasinya.</translation>
  </message>
  <message>
   <source>The meters disagree: their scale factors seem to be {factors}. Give two ties far apart in gravity and let the scales be solved for, or enter known factors when importing.</source>
   <translation>Gravimeter tidak saling cocok: faktor skalanya tampaknya {factors}. Berikan dua titik ikat yang gaya beratnya jauh berbeda dan aktifkan “Hitung faktor skala”, atau masukkan faktor yang diketahui saat mengimpor.</translation>
  </message>
  <message>
   <source>The meter disagrees with the ties, as if its scale factor were {factors}.</source>
   <translation>Gravimeter tidak cocok dengan titik ikat, seolah-olah faktor skalanya {factors}.</translation>
  </message>
  <message>
   <source>The drift's degree must be from 0 to {most}.</source>
   <translation>Derajat apungan harus dari 0 sampai {most}.</translation>
  </message>
  <message>
   <source>An occupation's error must be in mGal, above 0 and at most 1.</source>
   <translation>Galat okupasi harus dalam mGal, di atas 0 dan paling besar 1.</translation>
  </message>
  <message>
   <source>The vertical gradient must be in mGal/m, and negative, such as −0.3086.</source>
   <translation>Gradien vertikal harus dalam mGal/m dan negatif, misalnya −0,3086.</translation>
  </message>
  <message>
   <source>The time runs back at line {line}, so the rest of that day was taken as {hours:.0f} hours later.</source>
   <translation>Waktu mundur pada baris {line}, jadi sisa hari itu dianggap {hours:.0f} jam kemudian.</translation>
  </message>
  <message>
   <source>marked with # in the file</source>
   <translation>bertanda # dalam berkas</translation>
  </message>
  <message>
   <source>“{name}” is not a calibration table, or has a misprint; give counter reading, mGal and factor, in that order.</source>
   <translation>“{name}” bukan tabel kalibrasi, atau ada salah ketik di dalamnya; berikan bacaan counter, mGal, dan faktor, dalam urutan itu.</translation>
  </message>
  <message>
   <source>In “{name}” the factor at {counter:g} does not lead to the next value; the values were believed. Check the table.</source>
   <translation>Dalam “{name}”, faktor pada {counter:g} tidak menghasilkan nilai berikutnya; nilainya yang dianggap benar. Periksa tabel itu.</translation>
  </message>
  <message>
   <source>It is not clear which calibration table is that of meter “{meter}”; give one table for each meter, with a first line such as “# meter, G106”.</source>
   <translation>Tidak jelas tabel kalibrasi mana yang milik gravimeter “{meter}”; berikan satu tabel per gravimeter, dengan baris pertama seperti “# meter, G106”.</translation>
  </message>
  <message>
   <source>The readings are in mGal already, so no calibration table was used.</source>
   <translation>Bacaan sudah dalam mGal, jadi tabel kalibrasi tidak dipakai.</translation>
  </message>
  <message>
   <source>The field book's readings may be in counter units; give the meter's calibration table, or its factor in SCALE_FACTORS (1 if they are in mGal).</source>
   <translation>Bacaan di buku lapangan mungkin dalam satuan counter; berikan tabel kalibrasi gravimeter, atau faktornya di SCALE_FACTORS (1 bila bacaan dalam mGal).</translation>
  </message>
  <message>
   <source>outside the calibration table</source>
   <translation>di luar tabel kalibrasi</translation>
  </message>
  <message>
   <source>SCALE_FACTORS is not understood; enter one number, or pairs such as “G106=1.0019; D37=0.9991” for these meters: {meters}.</source>
   <translation>SCALE_FACTORS tidak dapat dipahami; masukkan satu angka, atau pasangan seperti “G106=1.0019; D37=0.9991” untuk gravimeter berikut: {meters}.</translation>
  </message>
  <message>
   <source>the meter's terrain correction was taken out</source>
   <translation>koreksi medan dari gravimeter telah dikeluarkan</translation>
  </message>
  <message>
   <source>No note names the station of {count} readings, so they are named by position; rename them in the table.</source>
   <translation>Tidak ada catatan yang menyebut stasiun untuk {count} bacaan, jadi stasiunnya dinamai menurut posisi; ganti namanya di tabel.</translation>
  </message>
  <message>
   <source>holds the meter's ocean loading correction</source>
   <translation>memuat koreksi pembebanan laut dari gravimeter</translation>
  </message>
  <message>
   <source>The date “{date}” can be read in more than one way; set DATE_ORDER to say which part is the day.</source>
   <translation>Tanggal “{date}” dapat dibaca dengan lebih dari satu cara; setel DATE_ORDER untuk menentukan bagian mana yang hari.</translation>
  </message>
  <message>
   <source>Readings seconds apart with names like B7-0 and B7-1 were taken as one station.</source>
   <translation>Nama yang menomori bacaan berselang beberapa detik, seperti B7-0 dan B7-1, dianggap satu stasiun.</translation>
  </message>
  <message>
   <source>Column “{column}” was taken for the stations' names; if that is wrong, call the right one “Station”.</source>
   <translation>Kolom “{column}” dipakai sebagai nama stasiun; bila keliru, namai kolom yang benar “Station”.</translation>
  </message>
  <message>
   <source>The time “{cell}” was read as {time}; check that.</source>
   <translation>Waktu “{cell}” dibaca sebagai {time}; periksalah.</translation>
  </message>
  <message>
   <source>Column “{feedback}” was not added to “{reading}”. If that does not hold it already, give the sum in a column “Gravity (mGal)”.</source>
   <translation>Kolom “{feedback}” tidak ditambahkan ke “{reading}”. Bila nilainya belum termasuk di sana, berikan jumlah keduanya dalam kolom “Gravity (mGal)”.</translation>
  </message>
  <message>
   <source>Stations are in column “{station}” and readings in “{reading}”.</source>
   <translation>Stasiun ada di kolom “{station}” dan bacaan di “{reading}”.</translation>
  </message>
  <message>
   <source>more values than columns</source>
   <translation>nilai lebih banyak daripada kolom</translation>
  </message>
  <message>
   <source>no time that can be read</source>
   <translation>tidak ada waktu yang terbaca</translation>
  </message>
  <message>
   <source>not a reading</source>
   <translation>bukan bacaan</translation>
  </message>
  <message>
   <source>“{text}” is not a date and time</source>
   <translation>“{text}” bukan tanggal dan waktu</translation>
  </message>
  <message>
   <source>No date and time can be read, as in “{text}” on line {line}; write them as 2024-03-16 14:05, or check DATE_ORDER.</source>
   <translation>Tidak ada tanggal dan waktu yang terbaca, misalnya “{text}” pada baris {line}; tulis seperti 2024-03-16 14:05, atau periksa DATE_ORDER.</translation>
  </message>
  <message>
   <source>field book</source>
   <translation>buku lapangan</translation>
  </message>
  <message>
   <source>The readings have no date and time of day, which the tide and the drift need; add columns “date” and “time”. If they are already corrected, use Import stations and set GRAVITY_COLUMN.</source>
   <translation>Bacaan tidak memiliki tanggal dan jam, yang diperlukan untuk pasang surut dan apungan; tambahkan kolom “date” dan “time”. Bila bacaan sudah terkoreksi, gunakan Impor stasiun dan setel GRAVITY_COLUMN.</translation>
  </message>
  <message>
   <source>No readings were found; give a CG-5, CG-6 or Burris file, or a table whose header names the columns station, date, time and reading. For stations with absolute gravity, use Import stations.</source>
   <translation>Tidak ditemukan bacaan; berikan berkas CG-5, CG-6, atau Burris, atau tabel dengan kolom berjudul station, date, time, dan reading. Untuk stasiun dengan gaya berat mutlak, gunakan Impor stasiun.</translation>
  </message>
  <message>
   <source>the same as an earlier reading</source>
   <translation>sama dengan bacaan terdahulu</translation>
  </message>
  <message>
   <source>The readings were taken to hold no tide. If they come from a meter that applied its own, as a CG-5, CG-6 or Burris usually does, choose the tide “None”.</source>
   <translation>Bacaan dianggap belum memuat koreksi pasang surut. Bila berasal dari gravimeter yang menerapkan koreksinya sendiri, seperti lazimnya CG-5, CG-6, atau Burris, pilih pasang surut “Tidak ada”.</translation>
  </message>
  <message>
   <source>The file does not say whether the meter applied its tide. It was taken to have, as is usual; if it did not, set TIDE_APPLIED.</source>
   <translation>Berkas tidak menyatakan apakah gravimeter menerapkan koreksi pasang surutnya. Koreksi dianggap sudah diterapkan, seperti lazimnya; bila tidak, setel TIDE_APPLIED.</translation>
  </message>
  <message>
   <source>The readings in “{name}” hold a tide that is not given; choose the tide “None”.</source>
   <translation>Bacaan dalam “{name}” memuat koreksi pasang surut yang nilainya tidak dicantumkan; pilih pasang surut “Tidak ada”.</translation>
  </message>
  <message>
   <source>the tide that the reading holds is not given</source>
   <translation>koreksi pasang surut dalam bacaan tidak dicantumkan</translation>
  </message>
  <message>
   <source>The meter applied no tide to these readings.</source>
   <translation>Gravimeter tidak menerapkan koreksi pasang surut pada bacaan ini.</translation>
  </message>
  <message>
   <source>The meter's tide is up to {error:.0f} µGal RMS off in {count} of {loops} loops, most from line {line}: {cause}</source>
   <translation>Koreksi pasang surut gravimeter meleset hingga {error:.0f} µGal RMS pada {count} dari {loops} loop, paling besar mulai baris {line}: {cause}</translation>
  </message>
  <message>
   <source>The meter's tide fits its time and place, within {error:.1f} µGal RMS.</source>
   <translation>Koreksi pasang surut gravimeter cocok dengan waktu dan tempatnya, dalam batas {error:.1f} µGal RMS.</translation>
  </message>
  <message>
   <source>There is no tide of the meter's; choose another tide.</source>
   <translation>Tidak ada koreksi pasang surut bawaan gravimeter; pilih pasang surut lain.</translation>
  </message>
  <message>
   <source>There is no position for the tide; enter POSITION, or choose the stations' POSITIONS.</source>
   <translation>Tidak ada posisi untuk pasang surut; masukkan POSITION, atau pilih posisi stasiun di POSITIONS.</translation>
  </message>
  <message>
   <source>{format}; {count} readings of {stations} stations.</source>
   <translation>{format}; {count} bacaan di {stations} stasiun.</translation>
  </message>
  <message>
   <source>Lines left out, {count} × {reason}: {lines}.</source>
   <translation>Baris yang diabaikan, {count} × {reason}: {lines}.</translation>
  </message>
  <message>
   <source>Readings kept with “use” unticked: {reasons}.</source>
   <translation>Bacaan yang disimpan tanpa centang “use”: {reasons}.</translation>
  </message>
  <message>
   <source>The gap that ends a loop must be more than 0 hours.</source>
   <translation>Jeda yang mengakhiri loop harus lebih dari 0 jam.</translation>
  </message>
  <message>
   <source>POSITION is not a longitude and a latitude; give it with its CRS.</source>
   <translation>POSITION bukan bujur dan lintang; berikan beserta CRS-nya.</translation>
  </message>
  <message>
   <source>There is no file to read; choose one or more.</source>
   <translation>Tidak ada berkas untuk dibaca; pilih satu atau lebih.</translation>
  </message>
  <message>
   <source>Station numbers recur on other lines with other gravity, so stations are named line/station; LINE_IN_NAME overrides this.</source>
   <translation>Nomor stasiun berulang di lintasan lain dengan gaya berat berbeda, jadi stasiun dinamai lintasan/stasiun; ubah dengan LINE_IN_NAME.</translation>
  </message>
  <message>
   <source>Names that recur on other lines were taken as one station; if they are not, set LINE_IN_NAME.</source>
   <translation>Nama yang berulang di lintasan lain dianggap satu stasiun; bila bukan, setel LINE_IN_NAME.</translation>
  </message>
  <message>
   <source>not a whole reading</source>
   <translation>bacaan tidak lengkap</translation>
  </message>
  <message>
   <source>“{name}” does not state its time zone; enter in UTC_OFFSET the hours by which its clock was ahead of UTC (0 for UTC).</source>
   <translation>“{name}” tidak menyatakan zona waktunya; masukkan di UTC_OFFSET berapa jam waktunya mendahului UTC (0 untuk UTC).</translation>
  </message>
  <message>
   <source>Its own tide fits an offset of {hours:g} h.</source>
   <translation>Pasang surut dalam berkas itu cocok dengan selisih {hours:g} jam.</translation>
  </message>
  <message>
   <source>GMT DIFF. is {typed:+g}, which looks like the wrong sign at longitude {longitude}°. If the clock showed local time, set UTC_OFFSET to {typed:g}.</source>
   <translation>GMT DIFF. bernilai {typed:+g}, yang tandanya tampak terbalik untuk bujur {longitude}°. Bila jam menunjukkan waktu setempat, setel UTC_OFFSET ke {typed:g}.</translation>
  </message>
  <message>
   <source>The rows from line {line} have no date, and the meter's tide shows that they are {days:+g} days from the one that the header gives; they were moved.</source>
   <translation>Data mulai baris {line} tidak bertanggal, dan pasang surut gravimeter menunjukkan selisih {days:+g} hari dari tanggal di kepala berkas; tanggalnya telah digeser.</translation>
  </message>
  <message>
   <source>UTC_OFFSET must be hours, from −14 to 14.</source>
   <translation>UTC_OFFSET harus dalam jam, dari −14 sampai 14.</translation>
  </message>
  <message>
   <source>The meter's own tide shows that its clock was set to UTC.</source>
   <translation>Pasang surut bawaan gravimeter menunjukkan bahwa jamnya disetel ke UTC.</translation>
  </message>
  <message>
   <source>The meter took its clock for UTC{stated:+g}; it was read as UTC{given:+g}, as you entered.</source>
   <translation>Gravimeter menganggap jamnya UTC{stated:+g}; jam itu dibaca sebagai UTC{given:+g}, sesuai masukan Anda.</translation>
  </message>
  <message>
   <source>The file states its time zone, so UTC_OFFSET was not used for it.</source>
   <translation>Berkas menyatakan zona waktunya, jadi UTC_OFFSET tidak dipakai untuknya.</translation>
  </message>
  <message>
   <source>the meter had a wrong position, {latitude:.2f}°, {longitude:.2f}°, which is {km:.0f} km away.</source>
   <translation>posisi pada gravimeter salah, {latitude:.2f}°, {longitude:.2f}°, yang berjarak {km:.0f} km.</translation>
  </message>
  <message>
   <source>it has the opposite sign.</source>
   <translation>tandanya terbalik.</translation>
  </message>
  <message>
   <source>the meter had a wrong position, in another hemisphere.</source>
   <translation>posisi pada gravimeter salah, di belahan bumi lain.</translation>
  </message>
  <message>
   <source>it fits a time {hours:+g} h away, so one of the two time zones is wrong.</source>
   <translation>nilainya cocok dengan waktu yang berselisih {hours:+g} jam, jadi salah satu dari kedua zona waktu keliru.</translation>
  </message>
  <message>
   <source>it fits a date {days:+.0f} days away, so one of the two dates is wrong.</source>
   <translation>nilainya cocok dengan tanggal yang berselisih {days:+.0f} hari, jadi salah satu dari kedua tanggal keliru.</translation>
  </message>
  <message>
   <source>the meter had a wrong position or date.</source>
   <translation>posisi atau tanggal pada gravimeter salah.</translation>
  </message>
  <message>
   <source>The CRS is missing or cannot be read; assign the layer its true CRS.</source>
   <translation>CRS tidak ada atau tidak terbaca; tetapkan CRS sebenarnya pada layer.</translation>
  </message>
  <message>
   <source>The CRS “{name}” is not tied to the Earth; assign a geographic or projected CRS.</source>
   <translation>CRS “{name}” tidak terikat ke Bumi; tetapkan CRS geografis atau terproyeksi.</translation>
  </message>
  <message>
   <source>There is no transformation from “{source}” to “{target}”; assign a CRS of the Earth.</source>
   <translation>Tidak ada transformasi dari “{source}” ke “{target}”; tetapkan CRS Bumi.</translation>
  </message>
  <message>
   <source>The datum transformation chosen for “{name}” cannot be used; install its grid file, or choose another in the project's properties.</source>
   <translation>Transformasi datum yang dipilih untuk “{name}” tidak dapat dipakai; pasang berkas gridnya, atau pilih yang lain di properti proyek.</translation>
  </message>
  <message>
   <source>The coordinates look like degrees but the CRS “{name}” is projected; assign a geographic CRS such as EPSG:4326.</source>
   <translation>Koordinat tampak seperti derajat tetapi CRS “{name}” terproyeksi; tetapkan CRS geografis seperti EPSG:4326.</translation>
  </message>
  <message>
   <source>Coordinates such as {x:.0f}, {y:.0f} are not degrees, though the CRS says so; assign the projected CRS that they are in.</source>
   <translation>Koordinat seperti {x:.0f}, {y:.0f} bukan derajat, meski CRS menyatakan demikian; tetapkan CRS terproyeksi yang sebenarnya.</translation>
  </message>
  <message>
   <source>Latitudes go beyond 90°, so latitude and longitude are swapped; swap X and Y.</source>
   <translation>Lintang melebihi 90°, jadi lintang dan bujur tertukar; tukar X dan Y.</translation>
  </message>
  <message>
   <source>A polygon or line has too few vertices; delete or redraw it.</source>
   <translation>Sebuah poligon atau garis memiliki terlalu sedikit verteks; hapus atau gambar ulang.</translation>
  </message>
  <message>
   <source>The polygon layer is empty; choose another, or clear its filter or selection.</source>
   <translation>Layer poligon kosong; pilih yang lain, atau hapus filter atau seleksinya.</translation>
  </message>
  <message>
   <source>{count} polygons are more than the limit of {limit}; dissolve or clip them.</source>
   <translation>{count} poligon melebihi batas {limit}; gabungkan atau potong.</translation>
  </message>
  <message>
   <source>The polygons' coordinates are not degrees, though their CRS says so; assign their true CRS.</source>
   <translation>Koordinat poligon bukan derajat, meski CRS-nya menyatakan demikian; tetapkan CRS sebenarnya.</translation>
  </message>
  <message>
   <source>“{path}” cannot be read as GeoJSON ({reason}); export the zones in that format.</source>
   <translation>“{path}” tidak terbaca sebagai GeoJSON ({reason}); ekspor zona dalam format itu.</translation>
  </message>
  <message>
   <source>The grid lies outside its CRS; assign the layer its true CRS.</source>
   <translation>Grid berada di luar CRS-nya; tetapkan CRS sebenarnya pada layer.</translation>
  </message>
  <message>
   <source>The field can be continued upward only; enter a height of 0 or more.</source>
   <translation>Kontinuasi medan hanya dapat dilakukan ke atas; masukkan tinggi 0 atau lebih.</translation>
  </message>
  <message>
   <source>The grid has too few values for derivatives; choose one of 3 by 3 cells or more.</source>
   <translation>Nilai grid terlalu sedikit untuk turunan; pilih grid berukuran 3 kali 3 sel atau lebih.</translation>
  </message>
  <message>
   <source>The grid's cells differ too much in true size; clip it, or reproject it to a CRS that suits its area.</source>
   <translation>Ukuran sebenarnya sel-sel grid terlalu beragam; potong grid, atau proyeksikan ulang ke CRS yang sesuai daerahnya.</translation>
  </message>
  <message>
   <source>The grid holds {values}, which it does not declare as nodata, so {count} cells were taken as blank; set the layer's nodata value to be sure.</source>
   <translation>Grid berisi {values} tanpa menyatakannya sebagai nodata, jadi {count} sel dianggap kosong; setel nilai nodata layer agar pasti.</translation>
  </message>
  <message>
   <source>The extent is empty; enter another, or none.</source>
   <translation>Cakupan kosong; masukkan yang lain, atau jangan diisi.</translation>
  </message>
  <message>
   <source>A cell size of {cell:g} m does not suit an area of {width:.4g} by {height:.4g} km (the limit is {limit} cells); try {suggested:g} m.</source>
   <translation>Ukuran sel {cell:g} m tidak cocok untuk area {width:.4g} kali {height:.4g} km (batasnya {limit} sel); coba {suggested:g} m.</translation>
  </message>
  <message>
   <source>Enter a tension from 0 to below 1, and a blanking distance of 0 or more.</source>
   <translation>Masukkan tegangan 0 hingga di bawah 1, dan jarak pengosongan 0 atau lebih.</translation>
  </message>
  <message>
   <source>A level of {level:g} m is too far from the ground; enter another.</source>
   <translation>Bidang datar pada {level:g} m terlalu jauh dari permukaan tanah; masukkan tinggi lain.</translation>
  </message>
  <message>
   <source>Only kriging can grid on a level; choose it, or leave the level empty.</source>
   <translation>Hanya kriging yang dapat membuat grid pada bidang datar; pilih kriging, atau kosongkan tinggi bidang datar.</translation>
  </message>
  <message>
   <source>no usable position</source>
   <translation>posisi tidak dapat dipakai</translation>
  </message>
  <message>
   <source>outside the grid's CRS</source>
   <translation>di luar CRS grid</translation>
  </message>
  <message>
   <source>The stations have no CRS, and their coordinates look like degrees; assign their CRS.</source>
   <translation>Stasiun tidak memiliki CRS, dan koordinatnya tampak seperti derajat; tetapkan CRS-nya.</translation>
  </message>
  <message>
   <source>no value</source>
   <translation>tanpa nilai</translation>
  </message>
  <message>
   <source>The stations have no CRS, so they cannot be put in another; assign theirs, or clear the grid's.</source>
   <translation>Stasiun tidak memiliki CRS, sehingga tidak dapat diubah ke CRS lain; tetapkan CRS stasiun, atau kosongkan CRS grid.</translation>
  </message>
  <message>
   <source>Grids need a projected CRS; choose one, or leave the CRS empty for a fitting one.</source>
   <translation>Grid memerlukan CRS terproyeksi; pilih satu, atau kosongkan CRS agar dipilih otomatis.</translation>
  </message>
  <message>
   <source>A grid on a level needs the stations' heights; give them, or leave the level empty.</source>
   <translation>Grid pada bidang datar memerlukan ketinggian stasiun; berikan ketinggiannya, atau kosongkan tinggi bidang datar.</translation>
  </message>
  <message>
   <source>No station has an error above 0, so all count alike; check the error field.</source>
   <translation>Tidak ada stasiun dengan galat di atas 0, jadi semua berbobot sama; periksa field galat.</translation>
  </message>
  <message>
   <source>Stations with no error above 0, which were given the median of {error:.3g}: {count}.</source>
   <translation>Stasiun tanpa galat di atas 0, yang diberi nilai median {error:.3g}: {count}.</translation>
  </message>
  <message>
   <source>A grid needs values at three different places or more; check the value field.</source>
   <translation>Grid memerlukan nilai di sedikitnya tiga tempat berbeda; periksa field nilainya.</translation>
  </message>
  <message>
   <source>Stations at repeated positions, which were averaged: {count}.</source>
   <translation>Stasiun pada posisi berulang, yang dirata-ratakan: {count}.</translation>
  </message>
  <message>
   <source>The stations lie along one line, so the grid says nothing of the field across it.</source>
   <translation>Stasiun terletak pada satu garis, sehingga grid tidak menggambarkan medan yang melintanginya.</translation>
  </message>
  <message>
   <source>The extent lies outside the grid's CRS; check the CRS of each.</source>
   <translation>Cakupan berada di luar CRS grid; periksa CRS keduanya.</translation>
  </message>
  <message>
   <source>Only one of the stations and the mask has a CRS; assign the other's too.</source>
   <translation>Hanya salah satu dari stasiun dan mask yang memiliki CRS; tetapkan juga CRS yang lainnya.</translation>
  </message>
  <message>
   <source>The grid has too few values to separate; choose a larger grid, or a lower degree.</source>
   <translation>Nilai grid terlalu sedikit untuk dipisahkan; pilih grid lebih besar, atau derajat lebih rendah.</translation>
  </message>
  <message>
   <source>Enter a degree from 0 to {limit}, and a height or wavelength above 0.</source>
   <translation>Masukkan derajat 0 sampai {limit}, dan tinggi atau panjang gelombang di atas 0.</translation>
  </message>
  <message>
   <source>polynomial of degree {degree}</source>
   <translation>polinomial derajat {degree}</translation>
  </message>
  <message>
   <source>Gaussian filter of wavelength {length:g} m</source>
   <translation>filter Gauss dengan panjang gelombang {length:g} m</translation>
  </message>
  <message>
   <source>upward continuation by {length:g} m</source>
   <translation>kontinuasi ke atas setinggi {length:g} m</translation>
  </message>
  <message>
   <source>Only kriging weights stations by their errors; choose it, or clear the error field.</source>
   <translation>Hanya kriging yang membobot stasiun menurut galatnya; pilih kriging, atau kosongkan field galat.</translation>
  </message>
  <message>
   <source>Every cell would be blank; check the extent, the mask and the blanking distance.</source>
   <translation>Semua sel akan kosong; periksa cakupan, mask, dan jarak pengosongan.</translation>
  </message>
  <message>
   <source>row {row}</source>
   <translation>baris {row}</translation>
  </message>
  <message>
   <source>Stations that disagree with their neighbours, and show as bullseyes ({count}): {stations}. Check them, or turn off “Grid the outliers too”.</source>
   <translation>Stasiun yang menyimpang dari tetangganya dan tampak sebagai pola bullseye ({count}): {stations}. Periksalah, atau matikan “Sertakan pencilan dalam grid”.</translation>
  </message>
  <message>
   <source>Stations that disagree with their neighbours, and were left out of the grid ({count}): {stations}.</source>
   <translation>Stasiun yang menyimpang dari tetangganya dan tidak disertakan dalam grid ({count}): {stations}.</translation>
  </message>
  <message>
   <source>The level of {level:g} m lies below {count} of the {total} stations, where the grid is less sure and misses any mass above it; a level of {highest} m clears them all.</source>
   <translation>Bidang datar pada {level:g} m berada di bawah {count} dari {total} stasiun; di sana grid kurang pasti dan tidak memuat massa di atas bidang itu. Bidang pada {highest} m berada di atas semua stasiun.</translation>
  </message>
  <message>
   <source>Relief of no density has no roots; enter the density of the rock, such as 2.67.</source>
   <translation>Relief tanpa densitas tidak memiliki akar; masukkan densitas batuan, misalnya 2,67.</translation>
  </message>
  <message>
   <source>A crust {value:g} m thick is not possible; enter metres from {low:.0f} to {high:.0f}, such as 30000.</source>
   <translation>Kerak setebal {value:g} m tidak mungkin; masukkan dalam meter, dari {low:.0f} sampai {high:.0f}, misalnya 30000.</translation>
  </message>
  <message>
   <source>{value:g} g/cm³ is no density contrast for the Moho; enter the mantle's density less the crust's, from {low:g} to {high:g}, such as 0.3.</source>
   <translation>{value:g} g/cm³ bukan kontras densitas yang wajar untuk Moho; masukkan densitas mantel dikurangi densitas kerak, dari {low:g} sampai {high:g}, misalnya 0,3.</translation>
  </message>
  <message>
   <source>A contour interval of {interval:g} gives more than {limit} levels; try {suggested:g}.</source>
   <translation>Interval kontur {interval:g} menghasilkan lebih dari {limit} tingkat; coba {suggested:g}.</translation>
  </message>
  <message>
   <source>vertical derivative</source>
   <translation>turunan vertikal</translation>
  </message>
  <message>
   <source>total horizontal gradient</source>
   <translation>gradien horizontal total</translation>
  </message>
  <message>
   <source>tilt angle</source>
   <translation>sudut tilt</translation>
  </message>
  <message>
   <source>Complete Bouguer anomaly</source>
   <translation>Anomali Bouguer lengkap</translation>
  </message>
  <message>
   <source>Simple Bouguer anomaly</source>
   <translation>Anomali Bouguer sederhana</translation>
  </message>
  <message>
   <source>Free-air anomaly</source>
   <translation>Anomali udara bebas</translation>
  </message>
  <message>
   <source>Bouguer anomaly</source>
   <translation>Anomali Bouguer</translation>
  </message>
  <message>
   <source>Gravity anomaly</source>
   <translation>Anomali gaya berat</translation>
  </message>
  <message>
   <source>Isostatic correction</source>
   <translation>Koreksi isostatik</translation>
  </message>
  <message>
   <source>Terrain correction's error (1σ)</source>
   <translation>Galat koreksi medan (1σ)</translation>
  </message>
  <message>
   <source>Bouguer anomaly's error (1σ)</source>
   <translation>Galat anomali Bouguer (1σ)</translation>
  </message>
  <message>
   <source>Density of the relief</source>
   <translation>Densitas relief</translation>
  </message>
  <message>
   <source>Residual density</source>
   <translation>Densitas residual</translation>
  </message>
  <message>
   <source>Regional density</source>
   <translation>Densitas regional</translation>
  </message>
  <message>
   <source>{title} at {level:g} m</source>
   <translation>{title} pada {level:g} m</translation>
  </message>
  <message>
   <source>{title} (arbitrary level)</source>
   <translation>{title} (level sembarang)</translation>
  </message>
  <message>
   <source>Values: the density of the relief, estimated from gravity</source>
   <translation>Nilai: densitas relief, ditaksir dari gaya berat</translation>
  </message>
  <message>
   <source>Density: {value} g/cm³</source>
   <translation>Densitas: {value} g/cm³</translation>
  </message>
  <message>
   <source>Density: not recorded</source>
   <translation>Densitas: tidak tercatat</translation>
  </message>
  <message>
   <source>Reduction: {value}</source>
   <translation>Reduksi: {value}</translation>
  </message>
  <message>
   <source>Tied to no base: only differences between values have meaning</source>
   <translation>Tidak terikat ke basis: hanya selisih antarnilai yang bermakna</translation>
  </message>
  <message>
   <source>Terrain: {value}</source>
   <translation>Medan: {value}</translation>
  </message>
  <message>
   <source>Isostasy: {value}</source>
   <translation>Isostasi: {value}</translation>
  </message>
  <message>
   <source>crust and contrast not recorded</source>
   <translation>kerak dan kontras tidak tercatat</translation>
  </message>
  <message>
   <source>Grid: {method}, {cell} m cells, {count} stations</source>
   <translation>Grid: {method}, sel {cell} m, {count} stasiun</translation>
  </message>
  <message>
   <source>On a flat level {level:g} m above sea level</source>
   <translation>Pada bidang datar {level:g} m di atas muka laut</translation>
  </message>
  <message>
   <source>Expected error of the unfiltered map: {error} RMS</source>
   <translation>Perkiraan galat peta sebelum difilter: {error} RMS</translation>
  </message>
  <message>
   <source>Expected error of the map: {error} RMS</source>
   <translation>Perkiraan galat peta: {error} RMS</translation>
  </message>
  <message>
   <source>Cross-validation error at the stations: {error} RMS; between them it may be far larger</source>
   <translation>Galat validasi silang di stasiun: {error} RMS; di antara stasiun bisa jauh lebih besar</translation>
  </message>
  <message>
   <source>Regional field: {method} ({size})</source>
   <translation>Medan regional: {method} ({size})</translation>
  </message>
  <message>
   <source>Continued upward by {height} m</source>
   <translation>Kontinuasi ke atas setinggi {height} m</translation>
  </message>
  <message>
   <source>Positive over dense rock (the derivative is downward)</source>
   <translation>Positif di atas batuan berdensitas tinggi (turunan ke arah bawah)</translation>
  </message>
  <message>
   <source>A grid with no CRS cannot be placed on a DEM; leave the DEMs out, or georeference it.</source>
   <translation>Grid tanpa CRS tidak dapat ditempatkan pada DEM; jangan sertakan DEM, atau georeferensikan grid.</translation>
  </message>
  <message>
   <source>The DEMs have no heights within the map, so it has no coast or contours; check their extent.</source>
   <translation>DEM tidak memiliki ketinggian di dalam area peta, jadi peta tidak memuat pantai atau kontur; periksa cakupan DEM.</translation>
  </message>
  <message>
   <source>The raster “{name}” cannot be read ({reason}); check the file, or export it as a GeoTIFF.</source>
   <translation>Raster “{name}” tidak terbaca ({reason}); periksa berkasnya, atau ekspor sebagai GeoTIFF.</translation>
  </message>
  <message>
   <source>“{name}” holds several grids; add the one that you want as a layer, and choose that.</source>
   <translation>“{name}” berisi beberapa grid; tambahkan yang Anda inginkan sebagai layer, lalu pilih layer itu.</translation>
  </message>
  <message>
   <source>“{name}” is a web map or a picture, not a grid of values; use a raster file such as a GeoTIFF DEM.</source>
   <translation>“{name}” adalah peta web atau gambar, bukan grid nilai; gunakan berkas raster seperti DEM GeoTIFF.</translation>
  </message>
  <message>
   <source>The raster “{name}” has no CRS or no georeference; assign one to it.</source>
   <translation>Raster “{name}” tidak memiliki CRS atau georeferensi; tetapkanlah.</translation>
  </message>
  <message>
   <source>“{name}” has {count} cells, more than the limit of {limit}; clip or resample it.</source>
   <translation>“{name}” memiliki {count} sel, melebihi batas {limit}; potong atau sampel ulang.</translation>
  </message>
  <message>
   <source>its cells are not evenly spaced</source>
   <translation>jarak selnya tidak seragam</translation>
  </message>
  <message>
   <source>The stations have no names to find the base by; add a field “station”, or use OFFSET.</source>
   <translation>Stasiun tidak memiliki nama untuk menemukan basis; tambahkan field “station”, atau gunakan OFFSET.</translation>
  </message>
  <message>
   <source>No station is named “{base}”; set BASE to a name such as {names}.</source>
   <translation>Tidak ada stasiun bernama “{base}”; setel BASE ke nama seperti {names}.</translation>
  </message>
  <message>
   <source>The base “{base}” has no gravity value; fill it in, or choose another.</source>
   <translation>Basis “{base}” tidak memiliki nilai gaya berat; isilah, atau pilih yang lain.</translation>
  </message>
  <message>
   <source>The stations named “{base}” differ by {spread:.1f} mGal; give the base a name of its own.</source>
   <translation>Stasiun-stasiun bernama “{base}” berselisih {spread:.1f} mGal; beri basis nama tersendiri.</translation>
  </message>
  <message>
   <source>The {count} values of the base “{base}” differ by {spread:.2f} mGal, and their mean was used; check that tides and drift have been removed.</source>
   <translation>{count} nilai basis “{base}” berselisih {spread:.2f} mGal, dan reratanya yang dipakai; pastikan pasang surut dan apungan sudah dikoreksi.</translation>
  </message>
  <message>
   <source>A tie needs both BASE and BASE_GRAVITY; enter both, or neither.</source>
   <translation>Pengikatan memerlukan BASE dan BASE_GRAVITY; isi keduanya, atau kosongkan keduanya.</translation>
  </message>
  <message>
   <source>BASE and OFFSET each set the level of gravity; clear one of them.</source>
   <translation>BASE dan OFFSET sama-sama menentukan level gaya berat; kosongkan salah satunya.</translation>
  </message>
  <message>
   <source>A free-air anomaly cannot be tied to a base; clear BASE and BASE_GRAVITY.</source>
   <translation>Anomali udara bebas tidak dapat diikat ke basis; kosongkan BASE dan BASE_GRAVITY.</translation>
  </message>
  <message>
   <source>Both a geoid raster and a geoid height are given; clear one of them.</source>
   <translation>Raster geoid dan tinggi geoid sama-sama diberikan; kosongkan salah satunya.</translation>
  </message>
  <message>
   <source>The geoid is nowhere beyond ±120 m of the ellipsoid; enter its height in metres.</source>
   <translation>Geoid di mana pun tidak melebihi ±120 m dari elipsoid; masukkan tingginya dalam meter.</translation>
  </message>
  <message>
   <source>no usable gravity</source>
   <translation>gaya berat tidak dapat dipakai</translation>
  </message>
  <message>
   <source>gravity is not possible at this place and height</source>
   <translation>gaya berat tidak mungkin pada tempat dan ketinggian ini</translation>
  </message>
  <message>
   <source>outside the geoid raster</source>
   <translation>di luar raster geoid</translation>
  </message>
  <message>
   <source>Gravity of about {value:.6g} is not in the unit chosen; if the field holds such values, set the gravity unit to {unit}.</source>
   <translation>Gaya berat sekitar {value:.6g} tidak dalam satuan yang dipilih; bila field berisi nilai demikian, setel satuan gaya berat ke {unit}.</translation>
  </message>
  <message>
   <source>The values are not absolute gravity and were taken for a relative survey in {unit}, so the level of the anomalies is arbitrary; their shape and the densities are not affected. To fix the level, set BASE and BASE_GRAVITY.</source>
   <translation>Nilainya bukan gaya berat mutlak dan dianggap survei relatif dalam {unit}, sehingga level anomali bersifat sembarang; bentuk anomali dan densitas tidak terpengaruh. Untuk menetapkan levelnya, setel BASE dan BASE_GRAVITY.</translation>
  </message>
  <message>
   <source>Gravity of about {value:.6g} mGal is not absolute gravity (976,000 to 984,000); check the gravity unit and the offset, or tie a relative survey with BASE and BASE_GRAVITY.</source>
   <translation>Gaya berat sekitar {value:.6g} mGal bukan gaya berat mutlak (976.000 sampai 984.000); periksa satuan gaya berat dan offset, atau ikat survei relatif dengan BASE dan BASE_GRAVITY.</translation>
  </message>
  <message>
   <source>Gravity is {level:.0f} mGal from normal at these latitudes but fits the longitudes, so the two are swapped; swap X and Y.</source>
   <translation>Gaya berat menyimpang {level:.0f} mGal dari normal pada lintang ini tetapi cocok dengan bujurnya, jadi keduanya tertukar; tukar X dan Y.</translation>
  </message>
  <message>
   <source>Free-air anomalies of about {level:.0f} mGal are not possible; check the CRS, the height unit and the gravity datum.</source>
   <translation>Anomali udara bebas sekitar {level:.0f} mGal tidak mungkin; periksa CRS, satuan ketinggian, dan datum gaya berat.</translation>
  </message>
  <message>
   <source>Free-air anomalies of about {level:.0f} mGal are unusual; check that latitude and longitude are not swapped, and check the height unit and the gravity offset.</source>
   <translation>Anomali udara bebas sekitar {level:.0f} mGal tidak lazim; pastikan lintang dan bujur tidak tertukar, dan periksa satuan ketinggian serta offset gaya berat.</translation>
  </message>
  <message>
   <source>These values are not absolute gravity, nor relative gravity in the unit chosen, since they do not fall with height; check the gravity field and its unit. A free-air anomaly goes in FREE_AIR_FIELD, and a Bouguer anomaly goes straight to Grid stations.</source>
   <translation>Nilai ini bukan gaya berat mutlak, dan bukan pula gaya berat relatif dalam satuan yang dipilih, karena tidak turun terhadap ketinggian; periksa field gaya berat dan satuannya. Anomali udara bebas dimasukkan di FREE_AIR_FIELD, dan anomali Bouguer langsung ke “Buat grid dari stasiun”.</translation>
  </message>
  <message>
   <source>These values are not absolute gravity, and they vary between neighbours far more than relative gravity can; check the gravity unit (µGal and µm/s² are common) and the CRS.</source>
   <translation>Nilai ini bukan gaya berat mutlak, dan selisihnya antarstasiun bertetangga jauh melebihi yang mungkin untuk gaya berat relatif; periksa satuan gaya berat (µGal dan µm/s² lazim dipakai) dan CRS.</translation>
  </message>
  <message>
   <source>Gravity varies with height and latitude as if it were in µm/s² (gu); check the gravity unit.</source>
   <translation>Gaya berat berubah terhadap ketinggian dan lintang seolah-olah dalam µm/s² (gu); periksa satuan gaya berat.</translation>
  </message>
  <message>
   <source>Values of about {value:.6g} mGal that vary as these do are no free-air anomaly; check the field and the gravity unit.</source>
   <translation>Nilai sekitar {value:.6g} mGal dengan variasi seperti ini bukan anomali udara bebas; periksa field dan satuan gaya berat.</translation>
  </message>
  <message>
   <source>Gravity falls with height only a third as fast as it must, so the heights look like feet; set the height unit to feet.</source>
   <translation>Gaya berat turun terhadap ketinggian hanya sepertiga dari seharusnya, jadi ketinggian tampaknya dalam kaki; setel satuan ketinggian ke kaki.</translation>
  </message>
  <message>
   <source>Tare</source>
   <translation>Tare (loncatan bacaan)</translation>
  </message>
  <message>
   <source>Mistyped dial</source>
   <translation>Dial salah ketik</translation>
  </message>
  <message>
   <source>Failing sensor</source>
   <translation>Sensor bermasalah</translation>
  </message>
  <message>
   <source>Misnamed station</source>
   <translation>Stasiun salah nama</translation>
  </message>
  <message>
   <source>Wrong tie</source>
   <translation>Titik ikat salah</translation>
  </message>
  <message>
   <source>Wrong clock</source>
   <translation>Jam salah</translation>
  </message>
  <message>
   <source>Wrong tide</source>
   <translation>Pasang surut salah</translation>
  </message>
  <message>
   <source>What was found</source>
   <translation>Temuan</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Jenis</translation>
  </message>
  <message>
   <source>What was done</source>
   <translation>Tindakan</translation>
  </message>
  <message>
   <source>No blunder was found.</source>
   <translation>Tidak ditemukan kesalahan kasar.</translation>
  </message>
  <message>
   <source>Blunders were not looked for.</source>
   <translation>Pencarian kesalahan kasar tidak dilakukan.</translation>
  </message>
  <message>
   <source>Stations that were visited once, so that nothing checks them: {count}.</source>
   <translation>Stasiun yang hanya dikunjungi sekali, sehingga tidak terkontrol: {count}.</translation>
  </message>
  <message>
   <source>Tests</source>
   <translation>Uji statistik</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Lolos</translation>
  </message>
  <message>
   <source>Failed: worse than expected</source>
   <translation>Tidak lolos: lebih buruk dari perkiraan</translation>
  </message>
  <message>
   <source>Better than expected</source>
   <translation>Lebih baik dari perkiraan</translation>
  </message>
  <message>
   <source>Test</source>
   <translation>Uji</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Nilai</translation>
  </message>
  <message>
   <source>Passes at 95%</source>
   <translation>Batas lolos pada 95%</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Hasil</translation>
  </message>
  <message>
   <source>χ² test of s₀, the misfit over that expected; degrees of freedom: {count}</source>
   <translation>Uji χ² untuk s₀, rasio selisih terhadap perkiraannya; derajat kebebasan: {count}</translation>
  </message>
  <message>
   <source>Pope's τ test of the largest residual</source>
   <translation>Uji τ Pope untuk residu terbesar</translation>
  </message>
  <message>
   <source>Occupations that fail: {count}</source>
   <translation>Okupasi yang tidak lolos: {count}</translation>
  </message>
  <message>
   <source>Meters and ties</source>
   <translation>Gravimeter dan titik ikat</translation>
  </message>
  <message>
   <source>Meter</source>
   <translation>Gravimeter</translation>
  </message>
  <message>
   <source>Scale factor</source>
   <translation>Faktor skala</translation>
  </message>
  <message>
   <source>Error of an occupation (µGal)</source>
   <translation>Galat satu okupasi (µGal)</translation>
  </message>
  <message>
   <source>A scale factor without σ was not solved for.</source>
   <translation>Faktor skala tanpa σ tidak dihitung dalam perataan.</translation>
  </message>
  <message>
   <source>Tie</source>
   <translation>Titik ikat</translation>
  </message>
  <message>
   <source>Gravity at the mark (mGal)</source>
   <translation>Gaya berat di patok (mGal)</translation>
  </message>
  <message>
   <source>Residual (µGal)</source>
   <translation>Residu (µGal)</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Catatan</translation>
  </message>
  <message>
   <source>left out</source>
   <translation>diabaikan</translation>
  </message>
  <message>
   <source>held fixed</source>
   <translation>dianggap tetap</translation>
  </message>
  <message>
   <source>Drift</source>
   <translation>Apungan</translation>
  </message>
  <message>
   <source>{shown} of {count} loops are drawn, those with findings first. The layer of occupations holds the drift of all.</source>
   <translation>{shown} dari {count} loop digambar, dimulai dari yang memiliki temuan. Layer okupasi memuat apungan semua loop.</translation>
  </message>
  <message>
   <source>Each loop's drift as applied, with its steps. Dots are repeated visits, ticks visits that nothing checks, and crosses those left out.</source>
   <translation>Apungan yang diterapkan pada tiap loop, beserta loncatannya. Titik menandai kunjungan ulang, garis pendek kunjungan yang tidak terkontrol, dan tanda silang kunjungan yang diabaikan.</translation>
  </message>
  <message>
   <source>Loop</source>
   <translation>Loop</translation>
  </message>
  <message>
   <source>Start (UTC)</source>
   <translation>Mulai (UTC)</translation>
  </message>
  <message>
   <source>Hours</source>
   <translation>Jam</translation>
  </message>
  <message>
   <source>Degree</source>
   <translation>Derajat</translation>
  </message>
  <message>
   <source>Drift (µGal/h)</source>
   <translation>Apungan (µGal/jam)</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Residu</translation>
  </message>
  <message>
   <source>Fitted − observed. A slope against gravity is a wrong scale factor.</source>
   <translation>Hitungan − pengamatan. Kemiringan terhadap gaya berat menandakan faktor skala yang salah.</translation>
  </message>
  <message>
   <source>The largest:</source>
   <translation>Yang terbesar:</translation>
  </message>
  <message>
   <source>Time (UTC)</source>
   <translation>Waktu (UTC)</translation>
  </message>
  <message>
   <source>Network</source>
   <translation>Jaringan</translation>
  </message>
  <message>
   <source>The stations with their errors, and the legs between successive visits.</source>
   <translation>Stasiun beserta galatnya, dan ruas antara kunjungan yang berurutan.</translation>
  </message>
  <message>
   <source>There is no map, since the stations have no positions; give the surveyed points.</source>
   <translation>Tidak ada peta, karena stasiun tidak memiliki posisi; berikan titik terukur.</translation>
  </message>
  <message>
   <source>Stations without a surveyed point</source>
   <translation>Stasiun tanpa titik terukur</translation>
  </message>
  <message>
   <source>Surveyed points that were not read</source>
   <translation>Titik terukur tanpa bacaan</translation>
  </message>
  <message>
   <source>Adjustment</source>
   <translation>Perataan</translation>
  </message>
  <message>
   <source>Easting (km)</source>
   <translation>Easting (km)</translation>
  </message>
  <message>
   <source>Northing (km)</source>
   <translation>Northing (km)</translation>
  </message>
  <message>
   <source>On the flat level</source>
   <translation>Pada bidang datar</translation>
  </message>
  <message>
   <source>On the ground</source>
   <translation>Di permukaan tanah</translation>
  </message>
  <message>
   <source>Height (m)</source>
   <translation>Ketinggian (m)</translation>
  </message>
  <message>
   <source>Buried source (mGal)</source>
   <translation>Sumber terpendam (mGal)</translation>
  </message>
  <message>
   <source>Distance (km)</source>
   <translation>Jarak (km)</translation>
  </message>
  <message>
   <source>Free-air anomaly (mGal)</source>
   <translation>Anomali udara bebas (mGal)</translation>
  </message>
  <message>
   <source>Each method's estimate minus the true density of {density} g/cm³.</source>
   <translation>Taksiran tiap metode dikurangi densitas sebenarnya {density} g/cm³.</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Metode</translation>
  </message>
  <message>
   <source>The model, after Gunawan et al. (2008).</source>
   <translation>Model, menurut Gunawan dkk. (2008).</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Model</translation>
  </message>
  <message>
   <source>Given</source>
   <translation>Ditetapkan</translation>
  </message>
  <message>
   <source>Densities (g/cm³)</source>
   <translation>Densitas (g/cm³)</translation>
  </message>
  <message>
   <source>Zone</source>
   <translation>Zona</translation>
  </message>
  <message>
   <source>Density</source>
   <translation>Densitas</translation>
  </message>
  <message>
   <source>95% interval</source>
   <translation>Selang 95%</translation>
  </message>
  <message>
   <source>Limited by</source>
   <translation>Dibatasi oleh</translation>
  </message>
  <message>
   <source>Textbook standard error</source>
   <translation>Galat baku klasik</translation>
  </message>
  <message>
   <source>Used for the map</source>
   <translation>Dipakai untuk peta</translation>
  </message>
  <message>
   <source>For the whole survey: {density} g/cm³.</source>
   <translation>Untuk seluruh survei: {density} g/cm³.</translation>
  </message>
  <message>
   <source>The intervals allow for buried masses, patchy rock, each zone's depth and border, wrong heights and a coarse DEM. The textbook standard error takes stations as independent, and is given for comparison with the literature. No interval covers geology that copies the relief, such as valley fill.</source>
   <translation>Selang memperhitungkan massa terpendam, batuan tak seragam, kedalaman dan batas tiap zona, ketinggian yang salah, dan DEM kasar. Galat baku klasik menganggap stasiun saling bebas, dan diberikan untuk perbandingan dengan pustaka. Tidak ada selang yang mencakup geologi yang meniru relief, seperti endapan pengisi lembah.</translation>
  </message>
  <message>
   <source>All zones on one Parasnis plot. Each slope is a density.</source>
   <translation>Semua zona pada satu plot Parasnis. Tiap kemiringan adalah densitas.</translation>
  </message>
  <message>
   <source>Parasnis's plot, with blunders crossed; Nettleton's correlation; the variograms, with the fractal range shaded and the break dotted; and the fractal dimension.</source>
   <translation>Plot Parasnis, kesalahan kasar bertanda silang; korelasi Nettleton; variogram, dengan rentang fraktal diarsir dan patahan bertitik; serta dimensi fraktal.</translation>
  </message>
  <message>
   <source>Down-weighted stations</source>
   <translation>Stasiun yang bobotnya diturunkan</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>Baris</translation>
  </message>
  <message>
   <source>Misfit (mGal)</source>
   <translation>Selisih (mGal)</translation>
  </message>
  <message>
   <source>With a plane, the regional gradient is {east} mGal/km eastward and {north} northward, and the posterior σ is {sigma} g/cm³.</source>
   <translation>Dengan bidang, gradien regional {east} mGal/km ke timur dan {north} ke utara, dan σ posterior {sigma} g/cm³.</translation>
  </message>
  <message>
   <source>Its prior was {density} ± {sigma}.</source>
   <translation>Priornya {density} ± {sigma}.</translation>
  </message>
  <message>
   <source>The fractal range is {start:.3g} to {end:.3g} km.</source>
   <translation>Rentang fraktal {start:.3g} sampai {end:.3g} km.</translation>
  </message>
  <message>
   <source>The free-air variogram breaks at {scale:.3g} km: the scale at which relief starts to float, unless the relief itself is no wider.</source>
   <translation>Variogram udara bebas patah pada {scale:.3g} km: skala saat relief mulai mengapung, kecuali reliefnya memang tidak lebih lebar.</translation>
  </message>
  <message>
   <source>The free-air variogram has no break.</source>
   <translation>Variogram udara bebas tidak memiliki patahan.</translation>
  </message>
  <message>
   <source>For relief of half-wavelength {length:.3g} km on {crust:g} km of crust, local isostasy would bias the density by {bias} g/cm³ (Gunawan et al. 2008, equation 7).</source>
   <translation>Untuk relief dengan setengah panjang gelombang {length:.3g} km pada kerak {crust:g} km, isostasi lokal akan membiaskan densitas sebesar {bias} g/cm³ (Gunawan dkk. 2008, persamaan 7).</translation>
  </message>
  <message>
   <source>Bouguer density</source>
   <translation>Densitas Bouguer</translation>
  </message>
  <message>
   <source>Density (g/cm³)</source>
   <translation>Densitas (g/cm³)</translation>
  </message>
  <message>
   <source>Standard error (g/cm³)</source>
   <translation>Galat baku (g/cm³)</translation>
  </message>
  <message>
   <source>The density of the relief, blank where the relief says nothing. The dots are the stations.</source>
   <translation>Densitas relief, kosong di tempat relief tidak memberi informasi. Titik menandai stasiun.</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Field</translation>
  </message>
  <message>
   <source>Lowest</source>
   <translation>Terendah</translation>
  </message>
  <message>
   <source>Median</source>
   <translation>Median</translation>
  </message>
  <message>
   <source>Highest</source>
   <translation>Tertinggi</translation>
  </message>
  <message>
   <source>Believe a change only where it is more than twice the error. A sharp border is drawn where both the anomaly and the relief show one; it is an arc, so take its course as rough. Draw zones from this map and the geology, and estimate their densities with “Density for each zone”.</source>
   <translation>Percayai suatu perubahan hanya bila melebihi dua kali galatnya. Batas tegas digambar di tempat anomali dan relief sama-sama menunjukkannya; bentuknya busur, jadi anggap jalurnya sebagai perkiraan. Gambar zona berdasarkan peta ini dan geologi, lalu taksir densitasnya dengan “Densitas tiap zona”.</translation>
  </message>
  <message>
   <source>Pull of the relief (mGal per g/cm³)</source>
   <translation>Tarikan relief (mGal per g/cm³)</translation>
  </message>
  <message>
   <source>Free air</source>
   <translation>Udara bebas</translation>
  </message>
  <message>
   <source>Bouguer at {density:.2f}</source>
   <translation>Bouguer pada {density:.2f}</translation>
  </message>
  <message>
   <source>Correlation with height</source>
   <translation>Korelasi dengan ketinggian</translation>
  </message>
  <message>
   <source>Too few pairs of stations</source>
   <translation>Pasangan stasiun terlalu sedikit</translation>
  </message>
  <message>
   <source>Mean squared difference (mGal²)</source>
   <translation>Rerata kuadrat selisih (mGal²)</translation>
  </message>
  <message>
   <source>Fractal dimension</source>
   <translation>Dimensi fraktal</translation>
  </message>
  <message>
   <source>Error budget</source>
   <translation>Rincian galat</translation>
  </message>
  <message>
   <source>No station has an anomaly.</source>
   <translation>Tidak ada stasiun yang memiliki anomali.</translation>
  </message>
  <message>
   <source>Source (mGal, 1σ)</source>
   <translation>Sumber (mGal, 1σ)</translation>
  </message>
  <message>
   <source>95th percentile</source>
   <translation>Persentil ke-95</translation>
  </message>
  <message>
   <source>Stations where it leads</source>
   <translation>Stasiun yang didominasinya</translation>
  </message>
  <message>
   <source>Together (ba_sigma)</source>
   <translation>Gabungan (ba_sigma)</translation>
  </message>
  <message>
   <source>Each station's standard error, and its largest source. Distances are from the survey's middle.</source>
   <translation>Galat baku tiap stasiun, dan sumber terbesarnya. Jarak diukur dari tengah survei.</translation>
  </message>
  <message>
   <source>The least sure stations</source>
   <translation>Stasiun yang paling tidak pasti</translation>
  </message>
  <message>
   <source>Largest source</source>
   <translation>Sumber terbesar</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>Galat baku</translation>
  </message>
  <message>
   <source>East (km)</source>
   <translation>Timur (km)</translation>
  </message>
  <message>
   <source>North (km)</source>
   <translation>Utara (km)</translation>
  </message>
  <message>
   <source>Terrain</source>
   <translation>Medan</translation>
  </message>
  <message>
   <source>No drift was determined</source>
   <translation>Tidak ada apungan yang ditentukan</translation>
  </message>
  <message>
   <source>Drift (µGal)</source>
   <translation>Apungan (µGal)</translation>
  </message>
  <message>
   <source>Occupation, by loop and time</source>
   <translation>Okupasi, menurut loop dan waktu</translation>
  </message>
  <message>
   <source>Gravity above {station} (mGal)</source>
   <translation>Gaya berat relatif terhadap {station} (mGal)</translation>
  </message>
  <message>
   <source>Count</source>
   <translation>Jumlah</translation>
  </message>
  <message>
   <source>g_sigma (µGal)</source>
   <translation>g_sigma (µGal)</translation>
  </message>
  <message>
   <source>Finding</source>
   <translation>Temuan</translation>
  </message>
  <message>
   <source>No gravity</source>
   <translation>Tanpa nilai gaya berat</translation>
  </message>
  <message>
   <source>The first {shown} of {count} rows are shown.</source>
   <translation>Ditampilkan {shown} baris pertama dari {count}.</translation>
  </message>
  <message>
   <source>Plots are left out because matplotlib is not installed.</source>
   <translation>Plot tidak disertakan karena matplotlib tidak terpasang.</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Pengaturan</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Masukan</translation>
  </message>
  <message>
   <source>Step</source>
   <translation>Langkah</translation>
  </message>
  <message>
   <source>Setting</source>
   <translation>Pengaturan</translation>
  </message>
  <message>
   <source>Bouguer anomaly (mGal)</source>
   <translation>Anomali Bouguer (mGal)</translation>
  </message>
  <message>
   <source>Line {number}</source>
   <translation>Garis {number}</translation>
  </message>
  <message>
   <source>Over {count} stations, the anomaly is uncorrelated with height at {density} g/cm³. One profile gives no error bar; the density tool does.</source>
   <translation>Pada {count} stasiun, anomali tidak berkorelasi dengan ketinggian pada {density} g/cm³. Satu profil tidak memberi selang galat; alat densitas memberikannya.</translation>
  </message>
  <message>
   <source>The anomaly at each density, above the relief.</source>
   <translation>Anomali pada tiap densitas, di atas relief.</translation>
  </message>
  <message>
   <source>No result can be computed; see the note.</source>
   <translation>Hasil tidak dapat dihitung; lihat catatan.</translation>
  </message>
  <message>
   <source>Gravity disagrees with its prediction from the other stations.</source>
   <translation>Gaya berat menyimpang dari prediksi stasiun lain.</translation>
  </message>
  <message>
   <source>The height is more than {tolerance:.0f} m off the DEM.</source>
   <translation>Ketinggian menyimpang lebih dari {tolerance:.0f} m dari DEM.</translation>
  </message>
  <message>
   <source>Not checked: no DEM was given.</source>
   <translation>Tidak diperiksa: DEM tidak diberikan.</translation>
  </message>
  <message>
   <source>Another station is at the same place.</source>
   <translation>Ada stasiun lain di tempat yang sama.</translation>
  </message>
  <message>
   <source>Another station has the same name.</source>
   <translation>Ada stasiun lain dengan nama yang sama.</translation>
  </message>
  <message>
   <source>{flagged} of {count} stations are flagged. None was removed.</source>
   <translation>{flagged} dari {count} stasiun ditandai. Tidak ada yang dihapus.</translation>
  </message>
  <message>
   <source>Flag</source>
   <translation>Tanda</translation>
  </message>
  <message>
   <source>Meaning</source>
   <translation>Arti</translation>
  </message>
  <message>
   <source>Above the DEM (m)</source>
   <translation>Di atas DEM (m)</translation>
  </message>
  <message>
   <source>Gravity survey</source>
   <translation>Survei gaya berat</translation>
  </message>
  <message>
   <source>The rock outside all zones was taken as {density} g/cm³.</source>
   <translation>Batuan di luar semua zona dianggap {density} g/cm³.</translation>
  </message>
  <message>
   <source>Survey</source>
   <translation>Survei</translation>
  </message>
  <message>
   <source>Reduction</source>
   <translation>Reduksi</translation>
  </message>
  <message>
   <source>Isostasy</source>
   <translation>Isostasi</translation>
  </message>
  <message>
   <source>There are no stations; choose a layer with points, or clear its filter or selection.</source>
   <translation>Tidak ada stasiun; pilih layer yang berisi titik, atau hapus filter atau seleksinya.</translation>
  </message>
  <message>
   <source>{count} stations are more than the limit of {limit}; split the survey.</source>
   <translation>{count} stasiun melebihi batas {limit}; bagilah surveinya.</translation>
  </message>
  <message>
   <source>“{path}” could not be written ({reason}); check the free space and your rights there, or choose another place.</source>
   <translation>“{path}” tidak dapat ditulis ({reason}); periksa ruang kosong dan hak akses Anda, atau pilih tempat lain.</translation>
  </message>
  <message>
   <source>“{path}” could not be written ({reason}); if it is open in QGIS or another program, close it there, or else choose a place where you may write.</source>
   <translation>“{path}” tidak dapat ditulis ({reason}); bila terbuka di QGIS atau program lain, tutup di sana, atau pilih tempat yang boleh Anda tulisi.</translation>
  </message>
  <message>
   <source>no usable height</source>
   <translation>ketinggian tidak dapat dipakai</translation>
  </message>
  <message>
   <source>height is not that of a land station</source>
   <translation>ketinggian bukan milik stasiun darat</translation>
  </message>
  <message>
   <source>No station can be used ({reasons}); check the fields that you chose.</source>
   <translation>Tidak ada stasiun yang dapat dipakai ({reasons}); periksa field yang Anda pilih.</translation>
  </message>
  <message>
   <source>{value:g} is not a density; enter one in g/cm³ (2.67) or in kg/m³ (2670).</source>
   <translation>{value:g} bukan densitas; masukkan dalam g/cm³ (2,67) atau kg/m³ (2670).</translation>
  </message>
  <message>
   <source>The data leave it open, so the anomaly takes the adjoining zones' {density:.3f}.</source>
   <translation>Data tidak dapat menentukannya, jadi anomali memakai {density:.3f} dari zona yang berbatasan.</translation>
  </message>
  <message>
   <source>No usable estimate, so the anomaly falls back to {density:.3f}.</source>
   <translation>Tidak ada taksiran yang dapat dipakai, sehingga anomali memakai {density:.3f}.</translation>
  </message>
  <message>
   <source>Column {column} holds whole degrees, so {parts} went into it as minutes and seconds; if that is wrong, remove them.</source>
   <translation>Kolom {column} berisi derajat bulat, jadi {parts} digabungkan ke dalamnya sebagai menit dan detik; bila keliru, hapus kolom menit dan detik itu.</translation>
  </message>
  <message>
   <source>The angle in column {column} goes on in {parts}.</source>
   <translation>Sudut pada kolom {column} berlanjut di {parts}.</translation>
  </message>
  <message>
   <source>Column {column} could be the seconds of {angle}, but was not used; if it is, name it “sec”.</source>
   <translation>Kolom {column} mungkin berisi detik untuk {angle}, tetapi tidak dipakai; jika ya, namai “sec”.</translation>
  </message>
  <message>
   <source>Column {column} may hold the hemisphere of {angle}; if so name it “hemisphere”, and if not remove it.</source>
   <translation>Kolom {column} mungkin berisi belahan bumi untuk {angle}; jika ya, namai “hemisphere”, jika tidak, hapus kolom itu.</translation>
  </message>
  <message>
   <source>The archive is damaged, cut short or locked; download it again, or unpack it yourself.</source>
   <translation>Arsip rusak, terpotong, atau terkunci; unduh ulang, atau ekstrak sendiri.</translation>
  </message>
  <message>
   <source>The file is larger than the limit of {limit} MB; split it.</source>
   <translation>Berkas melebihi batas {limit} MB; bagilah.</translation>
  </message>
  <message>
   <source>It is not clear which file holds the stations; set MEMBER to one of: {names}.</source>
   <translation>Tidak jelas berkas mana yang berisi stasiun; setel MEMBER ke salah satu dari: {names}.</translation>
  </message>
  <message>
   <source>“{path}” cannot be opened ({reason}); check its name and your rights.</source>
   <translation>“{path}” tidak dapat dibuka ({reason}); periksa namanya dan hak akses Anda.</translation>
  </message>
  <message>
   <source>The file is not Unicode and was read as {name}; if accents look wrong, set ENCODING.</source>
   <translation>Berkas bukan Unicode dan dibaca sebagai {name}; bila aksen tampak salah, setel ENCODING.</translation>
  </message>
  <message>
   <source>The file is not text in the encoding {name}; set ENCODING, or save it as UTF-8.</source>
   <translation>Berkas bukan teks berpengodean {name}; setel ENCODING, atau simpan sebagai UTF-8.</translation>
  </message>
  <message>
   <source>The file is not a text table or a spreadsheet; save it as CSV, xlsx or ods.</source>
   <translation>Berkas bukan tabel teks atau lembar kerja; simpan sebagai CSV, xlsx, atau ods.</translation>
  </message>
  <message>
   <source>Encoding: {name} (ENCODING).</source>
   <translation>Pengodean: {name} (ENCODING).</translation>
  </message>
  <message>
   <source>The .dfn file defines no fields; mend it, or move it away to read the table without it.</source>
   <translation>Berkas .dfn tidak mendefinisikan field apa pun; perbaiki, atau pindahkan agar tabel dibaca tanpanya.</translation>
  </message>
  <message>
   <source>line {line} does not fit the .dfn file</source>
   <translation>baris {line} tidak sesuai dengan berkas .dfn</translation>
  </message>
  <message>
   <source>No record fits the .dfn file; mend it, or move it away to read the table without it.</source>
   <translation>Tidak ada baris data yang sesuai dengan berkas .dfn; perbaiki berkas itu, atau pindahkan agar tabel dibaca tanpanya.</translation>
  </message>
  <message>
   <source>These lines are comments or text, not stations, and were skipped: {lines}.</source>
   <translation>Baris berikut berupa komentar atau teks, bukan stasiun, dan dilewati: {lines}.</translation>
  </message>
  <message>
   <source>No rows of numbers were found; check that the file is a table of stations, with a column for each coordinate, or set DELIMITER.</source>
   <translation>Tidak ditemukan baris angka; pastikan berkas berupa tabel stasiun, dengan satu kolom untuk tiap koordinat, atau setel DELIMITER.</translation>
  </message>
  <message>
   <source>The file has no header.</source>
   <translation>Berkas tidak memiliki baris judul.</translation>
  </message>
  <message>
   <source>The header on line {line} has more words than there are columns, so the columns were told by their values; check their units.</source>
   <translation>Judul pada baris {line} memiliki lebih banyak kata daripada jumlah kolom, jadi kolom dikenali dari nilainya; periksa satuannya.</translation>
  </message>
  <message>
   <source>The header has {named} columns but line {line} has {found}; save the file with semicolons or tabs between the columns, or set DELIMITER.</source>
   <translation>Baris judul memiliki {named} kolom tetapi baris {line} memiliki {found}; simpan berkas dengan titik koma atau tab di antara kolom, atau setel DELIMITER.</translation>
  </message>
  <message>
   <source>line {line} has {found} values for {expected} columns: {text}</source>
   <translation>baris {line} memiliki {found} nilai untuk {expected} kolom: {text}</translation>
  </message>
  <message>
   <source>“{value}” in the field “{field}” may have a decimal mark or a thousands mark; convert the field to numbers.</source>
   <translation>“{value}” dalam field “{field}” bisa bertanda desimal atau ribuan; ubah field menjadi angka.</translation>
  </message>
  <message>
   <source>File in the archive: {name} (MEMBER).</source>
   <translation>Berkas dalam arsip: {name} (MEMBER).</translation>
  </message>
  <message>
   <source>The columns are as the .dfn file defines them (ASEG-GDF2).</source>
   <translation>Kolom mengikuti definisi dalam berkas .dfn (ASEG-GDF2).</translation>
  </message>
  <message>
   <source>This file holds the readings of a gravimeter ({meter}), not stations; open it with Import readings (bouguer:importreadings), then adjust them.</source>
   <translation>Berkas ini berisi bacaan gravimeter ({meter}), bukan stasiun; buka dengan Impor bacaan (bouguer:importreadings), lalu lakukan perataan.</translation>
  </message>
  <message>
   <source>For a site grid with no CRS set LOCAL_GRID, and for angles whose digits are run together, ANGLES.</source>
   <translation>Untuk koordinat lokal tanpa CRS setel LOCAL_GRID, dan untuk sudut yang angkanya dirangkai tanpa pemisah, ANGLES.</translation>
  </message>
  <message>
   <source>Column {column} is on the datum {datum}, but the CRS is not; choose a CRS on that datum, or the stations may be 100 m or more out of place.</source>
   <translation>Kolom {column} memakai datum {datum}, tetapi CRS-nya tidak; pilih CRS berdatum itu, agar stasiun tidak bergeser 100 m atau lebih.</translation>
  </message>
  <message>
   <source>Column {column} was taken for the easting or longitude, since the other way round does not fit; check the CRS, and the stations on a map.</source>
   <translation>Kolom {column} dipakai sebagai easting atau bujur, karena urutan sebaliknya tidak cocok; periksa CRS, dan letak stasiun pada peta.</translation>
  </message>
  <message>
   <source>All positions are whole degrees; if minutes stand in other columns, name those “min”.</source>
   <translation>Semua posisi berupa derajat bulat; jika menitnya ada di kolom lain, namai kolom itu “min”.</translation>
  </message>
  <message>
   <source>The angles were read as packed ({form}); if they are projected coordinates, choose their CRS.</source>
   <translation>Sudut dibaca sebagai angka yang dirangkai ({form}); bila itu koordinat terproyeksi, pilih CRS-nya.</translation>
  </message>
  <message>
   <source>The angles' digits suggest dd.mmss and not decimal degrees; if so, set ANGLES.</source>
   <translation>Angka sudut tampak seperti dd.mmss, bukan derajat desimal; bila benar, setel ANGLES.</translation>
  </message>
  <message>
   <source>The coordinates were read as degrees; if they are metres on a site grid, set LOCAL_GRID.</source>
   <translation>Koordinat dibaca sebagai derajat; bila itu koordinat lokal dalam meter, setel LOCAL_GRID.</translation>
  </message>
  <message>
   <source>The longitudes were read as east, but seem to be west; if so, set WEST_LONGITUDES.</source>
   <translation>Bujur dibaca sebagai bujur timur, tetapi tampaknya bujur barat; bila benar, setel WEST_LONGITUDES.</translation>
  </message>
  <message>
   <source>Column {column} gives the zones {zones}, but all stations were placed in “{crs}”; import each zone with its own CRS, or use longitudes and latitudes.</source>
   <translation>Kolom {column} menyebut zona {zones}, tetapi semua stasiun ditempatkan dalam “{crs}”; impor tiap zona dengan CRS-nya sendiri, atau gunakan bujur dan lintang.</translation>
  </message>
  <message>
   <source>The stations are far outside the area of “{crs}”; check the CRS.</source>
   <translation>Stasiun berada jauh di luar wilayah “{crs}”; periksa CRS.</translation>
  </message>
  <message>
   <source>In this CRS the positions are far from the file's own degrees in {columns}, by about {distance}; choose the CRS that the coordinates are in, or a geographic one such as EPSG:4326 to use the degrees.</source>
   <translation>Dalam CRS ini, posisi berselisih jauh, sekitar {distance}, dari koordinat derajat pada {columns} dalam berkas; pilih CRS yang sesuai dengan koordinatnya, atau CRS geografis seperti EPSG:4326 untuk memakai koordinat derajat itu.</translation>
  </message>
  <message>
   <source>It is not clear which column is which.</source>
   <translation>Peran kolom tidak jelas.</translation>
  </message>
  <message>
   <source>Set {parameter} to one of: {columns}.</source>
   <translation>Setel {parameter} ke salah satu dari: {columns}.</translation>
  </message>
  <message>
   <source>No column can be {parameter}; add one to the table.</source>
   <translation>Tidak ada kolom yang dapat menjadi {parameter}; tambahkan kolomnya ke tabel.</translation>
  </message>
  <message>
   <source>Taken so far: {guesses}.</source>
   <translation>Yang sudah dipilih: {guesses}.</translation>
  </message>
  <message>
   <source>The columns, which may be given by header or by number:</source>
   <translation>Daftar kolom, yang dapat disebut dengan judul atau nomornya:</translation>
  </message>
  <message>
   <source>One column was chosen for two purposes; choose a different one for each.</source>
   <translation>Satu kolom dipilih untuk dua keperluan; pilih kolom berbeda untuk masing-masing.</translation>
  </message>
  <message>
   <source>There is no single column “{name}”; set {parameter} to one of: {columns}.</source>
   <translation>Tidak ada kolom tunggal “{name}”; setel {parameter} ke salah satu dari: {columns}.</translation>
  </message>
  <message>
   <source>Stations: {count}, from line {line}.</source>
   <translation>Stasiun: {count}, mulai baris {line}.</translation>
  </message>
  <message>
   <source>Column {column} was taken for {parameter}.</source>
   <translation>Kolom {column} dipakai sebagai {parameter}.</translation>
  </message>
  <message>
   <source>Angles are packed as {form}: {cell} is {degrees:.6f}° (ANGLES).</source>
   <translation>Sudut dirangkai sebagai {form}: {cell} berarti {degrees:.6f}° (ANGLES).</translation>
  </message>
  <message>
   <source>The stations lie about longitude {x:.2f}°, latitude {y:.2f}°; west and south are negative (WEST_LONGITUDES, SOUTH_LATITUDES).</source>
   <translation>Stasiun terletak di sekitar bujur {x:.2f}°, lintang {y:.2f}°; barat dan selatan bernilai negatif (WEST_LONGITUDES, SOUTH_LATITUDES).</translation>
  </message>
  <message>
   <source>Heights are in {unit}, as the file's own anomalies show (HEIGHT_UNIT).</source>
   <translation>Ketinggian dalam {unit}, sebagaimana ditunjukkan anomali dalam berkas (HEIGHT_UNIT).</translation>
  </message>
  <message>
   <source>Gravity fits the heights better if they are in {unit}; check HEIGHT_UNIT.</source>
   <translation>Gaya berat lebih cocok dengan ketinggian bila ketinggian dalam {unit}; periksa HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>Each height's unit is in column {column}.</source>
   <translation>Satuan tiap ketinggian ada di kolom {column}.</translation>
  </message>
  <message>
   <source>Line {line} speaks of feet, but heights were read as metres; check HEIGHT_UNIT.</source>
   <translation>Baris {line} menyebut kaki, tetapi ketinggian dibaca dalam meter; periksa HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>Heights are in {unit} (HEIGHT_UNIT).</source>
   <translation>Ketinggian dalam {unit} (HEIGHT_UNIT).</translation>
  </message>
  <message>
   <source>Column {column} is labelled {stated}, but its values are the size of {unit}; set GRAVITY_UNIT.</source>
   <translation>Kolom {column} berlabel {stated}, tetapi besar nilainya sesuai {unit}; setel GRAVITY_UNIT.</translation>
  </message>
  <message>
   <source>Gravity is in hundredths of a mGal.</source>
   <translation>Gaya berat dalam seperseratus mGal.</translation>
  </message>
  <message>
   <source>Gravity is in {unit} (GRAVITY_UNIT).</source>
   <translation>Gaya berat dalam {unit} (GRAVITY_UNIT).</translation>
  </message>
  <message>
   <source>Gravity lacks its leading digits; {value:.0f} mGal was added, as its header says.</source>
   <translation>Digit awal gaya berat tidak ditulis; {value:.0f} mGal ditambahkan, sesuai judul kolomnya.</translation>
  </message>
  <message>
   <source>Gravity lacks its leading digits; {value:.0f} mGal was added, as the file's own anomalies show.</source>
   <translation>Digit awal gaya berat tidak ditulis; {value:.0f} mGal ditambahkan, sebagaimana ditunjukkan anomali dalam berkas.</translation>
  </message>
  <message>
   <source>The values in {column} are not absolute gravity. A relative survey is tied with BASE and BASE_GRAVITY when reducing; for an anomaly, set FREE_AIR_COLUMN or VALUE_COLUMN.</source>
   <translation>Nilai dalam {column} bukan gaya berat mutlak. Survei relatif diikat dengan BASE dan BASE_GRAVITY saat mereduksi; untuk anomali, setel FREE_AIR_COLUMN atau VALUE_COLUMN.</translation>
  </message>
  <message>
   <source>Column {column} was taken for the field {field}.</source>
   <translation>Kolom {column} dipakai sebagai field {field}.</translation>
  </message>
  <message>
   <source>No gravity was recognised, so column {column} was taken for a value to grid; if it is gravity or a free-air anomaly, set GRAVITY_COLUMN or FREE_AIR_COLUMN.</source>
   <translation>Tidak ada gaya berat yang dikenali, jadi kolom {column} dipakai sebagai nilai untuk dibuat grid; bila itu gaya berat atau anomali udara bebas, setel GRAVITY_COLUMN atau FREE_AIR_COLUMN.</translation>
  </message>
  <message>
   <source>No height was found, so these stations can only be gridded (HEIGHT_COLUMN).</source>
   <translation>Ketinggian tidak ditemukan, jadi stasiun ini hanya dapat dibuat grid (HEIGHT_COLUMN).</translation>
  </message>
  <message>
   <source>No row has a position, a height and gravity; check the columns, DECIMAL and the CRS.</source>
   <translation>Tidak ada baris yang memiliki posisi, ketinggian, dan gaya berat; periksa kolom, DECIMAL, dan CRS.</translation>
  </message>
  <message>
   <source>no value for {column}</source>
   <translation>tidak ada nilai untuk {column}</translation>
  </message>
  <message>
   <source>“{value}” is not usable for {column}</source>
   <translation>“{value}” tidak dapat dipakai untuk {column}</translation>
  </message>
  <message>
   <source>To grid a column with no heights, set VALUE_COLUMN instead.</source>
   <translation>Untuk membuat grid dari suatu kolom tanpa ketinggian, setel VALUE_COLUMN sebagai gantinya.</translation>
  </message>
  <message>
   <source>The angles may be packed in more than one way; set ANGLES.</source>
   <translation>Ada lebih dari satu kemungkinan cara sudut dirangkai; setel ANGLES.</translation>
  </message>
  <message>
   <source>For a table of anomalies, set FREE_AIR_COLUMN or VALUE_COLUMN instead.</source>
   <translation>Untuk tabel anomali, setel FREE_AIR_COLUMN atau VALUE_COLUMN sebagai gantinya.</translation>
  </message>
  <message>
   <source>No two columns make a likely position in this CRS; choose the CRS that the coordinates are in, or set X_COLUMN and Y_COLUMN, LOCAL_GRID or ANGLES.</source>
   <translation>Tidak ada pasangan kolom yang memberi posisi wajar dalam CRS ini; pilih CRS yang sesuai dengan koordinatnya, atau setel X_COLUMN dan Y_COLUMN, LOCAL_GRID, atau ANGLES.</translation>
  </message>
  <message>
   <source>A second table stands beside the stations, in the columns {columns}, and was left out; to use it, give it a sheet or a file of its own.</source>
   <translation>Ada tabel kedua di samping stasiun, pada kolom {columns}, dan tabel itu diabaikan; untuk memakainya, pindahkan ke lembar kerja atau berkas tersendiri.</translation>
  </message>
  <message>
   <source>DELIMITER must be one character, or the word tab or space.</source>
   <translation>DELIMITER harus satu karakter, atau kata tab atau space.</translation>
  </message>
  <message>
   <source>Delimiter: {name} (DELIMITER).</source>
   <translation>Pemisah: {name} (DELIMITER).</translation>
  </message>
  <message>
   <source>It is not clear which sheet holds the stations; set SHEET to one of: {names}.</source>
   <translation>Tidak jelas lembar mana yang berisi stasiun; setel SHEET ke salah satu dari: {names}.</translation>
  </message>
  <message>
   <source>Sheet: {name} (SHEET).</source>
   <translation>Lembar kerja: {name} (SHEET).</translation>
  </message>
  <message>
   <source>This looks like a field book of gravimeter readings; open it with Import readings (bouguer:importreadings), or if its gravity is already corrected, set GRAVITY_COLUMN.</source>
   <translation>Ini tampak seperti buku lapangan berisi bacaan gravimeter; buka dengan Impor bacaan (bouguer:importreadings), atau bila gaya beratnya sudah terkoreksi, setel GRAVITY_COLUMN.</translation>
  </message>
  <message>
   <source>The heights seem to be above the ellipsoid; give a geoid raster or GEOID_HEIGHT when reducing.</source>
   <translation>Ketinggian tampaknya di atas elipsoid; berikan raster geoid atau GEOID_HEIGHT saat mereduksi.</translation>
  </message>
  <message>
   <source>Column {geoid} seems to hold the geoid's height, about {value:.1f} m, and was not used; if {column} is above the ellipsoid, enter that as GEOID_HEIGHT when reducing.</source>
   <translation>Kolom {geoid} tampaknya berisi tinggi geoid, sekitar {value:.1f} m, dan tidak dipakai; bila {column} diukur dari elipsoid, masukkan nilai itu sebagai GEOID_HEIGHT saat mereduksi.</translation>
  </message>
  <message>
   <source>Column {column} was taken for the height for want of a better; check it.</source>
   <translation>Kolom {column} dipakai sebagai ketinggian karena tidak ada yang lebih cocok; periksalah.</translation>
  </message>
  <message>
   <source>Column {other} differs by {gap:+.1f} m from the heights in {column}; if it is the height above sea level, set HEIGHT_COLUMN.</source>
   <translation>Kolom {other} berselisih {gap:+.1f} m dari ketinggian dalam {column}; bila kolom yang pertama itu ketinggian di atas muka laut, setel HEIGHT_COLUMN.</translation>
  </message>
  <message>
   <source>Gravity seems to be on the Potsdam datum, about 14 mGal too high; set OFFSET when reducing.</source>
   <translation>Gaya berat tampaknya berdatum Potsdam, sekitar 14 mGal terlalu tinggi; setel OFFSET saat mereduksi.</translation>
  </message>
  <message>
   <source>The file's two anomalies differ as they would if the heights were in feet; set HEIGHT_UNIT to feet.</source>
   <translation>Selisih kedua anomali dalam berkas menunjukkan seolah-olah ketinggian dalam kaki; setel HEIGHT_UNIT ke kaki.</translation>
  </message>
  <message>
   <source>The file's two anomalies differ as they would if they were in µm/s² (gu); set GRAVITY_UNIT to that.</source>
   <translation>Selisih kedua anomali dalam berkas menunjukkan seolah-olah keduanya dalam µm/s² (gu); setel GRAVITY_UNIT ke satuan itu.</translation>
  </message>
  <message>
   <source>These columns also speak of a position, a height or gravity, and are only copied: {columns}.</source>
   <translation>Kolom berikut juga menyebut posisi, ketinggian, atau gaya berat, dan hanya disalin: {columns}.</translation>
  </message>
  <message>
   <source>Some stations have no value in {column} but have one in {other}; if it is the same quantity, merge the two.</source>
   <translation>Beberapa stasiun tidak memiliki nilai dalam {column} tetapi memilikinya dalam {other}; bila besarannya sama, gabungkan keduanya.</translation>
  </message>
  <message>
   <source>The file's own free-air anomaly {column} differs by about {misfit:.1f} mGal from what its position, height and gravity give; check those columns, their units and the CRS.</source>
   <translation>Anomali udara bebas {column} dalam berkas berselisih sekitar {misfit:.1f} mGal dari hasil hitungan posisi, ketinggian, dan gaya beratnya; periksa kolom-kolom itu, satuannya, dan CRS.</translation>
  </message>
  <message>
   <source>The columns give the file's own free-air anomaly {column} to {misfit:.2f} mGal. To match it, reduce with NORMAL_GRAVITY {normal}, FREE_AIR {formula} and ATMOSPHERE {atmosphere}.</source>
   <translation>Hitungan dari kolom cocok dengan anomali udara bebas {column} dalam berkas hingga {misfit:.2f} mGal. Untuk menyamainya, reduksi dengan NORMAL_GRAVITY {normal}, FREE_AIR {formula}, dan ATMOSPHERE {atmosphere}.</translation>
  </message>
  <message>
   <source>on</source>
   <translation>aktif</translation>
  </message>
  <message>
   <source>off</source>
   <translation>nonaktif</translation>
  </message>
  <message>
   <source>The columns give the file's own Bouguer anomaly {column} with a density of {density:.2f} g/cm³.</source>
   <translation>Hitungan dari kolom cocok dengan anomali Bouguer {column} dalam berkas pada densitas {density:.2f} g/cm³.</translation>
  </message>
  <message>
   <source>The file's own free-air anomaly {column} is {offset:+.1f} mGal from what the columns give. Either it was made from heights that differ by about {metres:+.0f} m, as sea level does from the ellipsoid, or from another gravity datum; see GEOID_HEIGHT and OFFSET when reducing.</source>
   <translation>Anomali udara bebas {column} dalam berkas berselisih {offset:+.1f} mGal dari hitungan kolom. Anomali itu dibuat dari ketinggian yang berselisih sekitar {metres:+.0f} m, seperti selisih muka laut dan elipsoid, atau dari datum gaya berat lain; lihat GEOID_HEIGHT dan OFFSET saat mereduksi.</translation>
  </message>
  <message>
   <source>The columns agree with the file's own anomaly {column}.</source>
   <translation>Hitungan dari kolom cocok dengan anomali {column} dalam berkas.</translation>
  </message>
  <message>
   <source>DECIMAL must be a point or a comma.</source>
   <translation>DECIMAL harus titik atau koma.</translation>
  </message>
  <message>
   <source>“{value}” in column {column} may have a decimal mark or a thousands mark; set DECIMAL.</source>
   <translation>“{value}” di kolom {column} bisa bertanda desimal atau ribuan; setel DECIMAL.</translation>
  </message>
  <message>
   <source>The mark in “{value}”, column {column}, groups thousands (DECIMAL).</source>
   <translation>Tanda dalam “{value}”, kolom {column}, memisahkan ribuan (DECIMAL).</translation>
  </message>
  <message>
   <source>Column {column} mixes units; give all its values in one.</source>
   <translation>Kolom {column} mencampur satuan; berikan semua nilainya dalam satu satuan.</translation>
  </message>
  <message>
   <source>Column {column} is in {unit}, but the CRS counts in another unit; choose the CRS that the coordinates are in.</source>
   <translation>Kolom {column} bersatuan {unit}, tetapi CRS memakai satuan lain; pilih CRS yang sesuai dengan koordinatnya.</translation>
  </message>
  <message>
   <source>Column {column} counts westward or southward, as its header says.</source>
   <translation>Kolom {column} dihitung ke barat atau selatan, sesuai judulnya.</translation>
  </message>
  <message>
   <source>The letter O in column {column} may mean west (ouest, oeste) or east (Ost); replace it with W or E.</source>
   <translation>Huruf O di kolom {column} bisa berarti barat (ouest, oeste) atau timur (Ost); ganti dengan W atau E.</translation>
  </message>
  <message>
   <source>taken as afloat: if it is on land, use a finer DEM</source>
   <translation>dianggap di atas air: bila di darat, gunakan DEM yang lebih halus</translation>
  </message>
  <message>
   <source>taken as on land, though the DEM shows water: use a finer DEM</source>
   <translation>dianggap di darat, meski DEM menunjukkan air: gunakan DEM yang lebih halus</translation>
  </message>
  <message>
   <source>Each station took its own zone's density, which cuts a false step at each border; the terrain tool treats zones as masses and leaves none.</source>
   <translation>Tiap stasiun memakai densitas zonanya, sehingga timbul loncatan semu di tiap batas; koreksi medan memperlakukan zona sebagai massa dan tidak menimbulkannya.</translation>
  </message>
  <message>
   <source>The zone “{name}” spans much of the globe or leaves its CRS; clip it to the survey's surroundings.</source>
   <translation>Zona “{name}” mencakup sebagian besar Bumi atau keluar dari CRS-nya; potong ke sekitar survei.</translation>
  </message>
  <message>
   <source>The stations miss the DEMs but would lie on them with latitude and longitude swapped; swap X and Y.</source>
   <translation>Stasiun berada di luar DEM tetapi akan berada di dalamnya bila lintang dan bujur ditukar; tukar X dan Y.</translation>
  </message>
  <message>
   <source>No DEM has heights under the stations; choose DEMs that cover the survey, and check each layer's CRS.</source>
   <translation>Tidak ada DEM yang bernilai di bawah stasiun; pilih DEM yang mencakup survei, dan periksa CRS tiap layer.</translation>
  </message>
  <message>
   <source>The stations sit {offset:+.0f} m off “{name}”, which is more than any geoid explains; check the height field and both layers' CRS, and give any lake in LAKES.</source>
   <translation>Stasiun berselisih {offset:+.0f} m dari “{name}”, lebih besar daripada yang dapat dijelaskan geoid mana pun; periksa field ketinggian dan CRS kedua layer, dan bila ada danau, berikan di LAKES.</translation>
  </message>
  <message>
   <source>“{name}” lies {offset:+.0f} m off the stations, which agree with “{other}”, so it seems to hold ellipsoidal heights; subtract the geoid from that DEM.</source>
   <translation>“{name}” berselisih {offset:+.0f} m dari stasiun, yang cocok dengan “{other}”, jadi tampaknya berisi tinggi elipsoid; kurangkan geoid dari DEM itu.</translation>
  </message>
  <message>
   <source>The stations sit {offset:+.0f} m off “{name}” throughout, as GNSS (ellipsoidal) heights do; give a geoid raster or GEOID_HEIGHT when reducing, or check the sign of the one that you gave.</source>
   <translation>Semua stasiun berselisih {offset:+.0f} m dari “{name}”, seperti tinggi GNSS (elipsoid); berikan raster geoid atau GEOID_HEIGHT saat mereduksi, atau periksa tanda nilai yang Anda berikan.</translation>
  </message>
  <message>
   <source>The stations and “{name}” differ by {offset:+.0f} m throughout, so one of them has ellipsoidal heights; if the stations' are from GNSS, give a geoid raster or GEOID_HEIGHT when reducing, and if not, subtract the geoid from the DEM.</source>
   <translation>Stasiun dan “{name}” berselisih {offset:+.0f} m di semua tempat, jadi salah satunya memakai tinggi elipsoid; bila ketinggian stasiun dari GNSS, berikan raster geoid atau GEOID_HEIGHT saat mereduksi, dan bila bukan, kurangkan geoid dari DEM.</translation>
  </message>
  <message>
   <source>“{name}” holds only values from 0 to 255 that do not match the stations' heights, like a hillshade; choose the DEM that it was made from.</source>
   <translation>“{name}” hanya berisi nilai 0 sampai 255 yang tidak cocok dengan ketinggian stasiun, seperti hillshade; pilih DEM asalnya.</translation>
  </message>
  <message>
   <source>“{name}” is 3.28 times as high as the stations, so its heights are in feet; set the DEM height unit to feet.</source>
   <translation>“{name}” 3,28 kali setinggi stasiun, jadi ketinggiannya dalam kaki; setel satuan ketinggian DEM ke kaki.</translation>
  </message>
  <message>
   <source>The stations are 3.28 times as high as “{name}”, so their heights are in feet; set the height unit to feet.</source>
   <translation>Stasiun 3,28 kali setinggi “{name}”, jadi ketinggiannya dalam kaki; setel satuan ketinggian ke kaki.</translation>
  </message>
  <message>
   <source>{count} stations are below sea level on ground that is counted as sea; if it is dry land, outline it in “Dry land below sea level” (DRY_LAND) or turn off the sea (SEA). If they were measured on a ship, their height is 0, not the water's depth.</source>
   <translation>{count} stasiun berada di bawah muka laut pada tanah yang dihitung sebagai laut; bila itu daratan, batasi dalam “Daratan di bawah muka laut” (DRY_LAND) atau matikan laut (SEA). Bila diukur di kapal, ketinggiannya 0, bukan kedalaman air.</translation>
  </message>
  <message>
   <source>The DEMs leave gaps around {count} stations, the nearest about {near:.3g} km from one; add a DEM that reaches {outer:.4g} km beyond every station (longitude {west:.2f} to {east:.2f}, latitude {south:.2f} to {north:.2f}), or shorten the outer radius.</source>
   <translation>DEM menyisakan celah di sekitar {count} stasiun, yang terdekat sekitar {near:.3g} km; tambahkan DEM yang menjangkau {outer:.4g} km di luar tiap stasiun (bujur {west:.2f} sampai {east:.2f}, lintang {south:.2f} sampai {north:.2f}), atau perpendek radius luar.</translation>
  </message>
  <message>
   <source>“{name}” holds {value:g} without declaring it as nodata; those cells were taken as voids.</source>
   <translation>“{name}” berisi {value:g} tanpa menyatakannya sebagai nodata; sel itu dianggap lubang.</translation>
  </message>
  <message>
   <source>Small voids in “{name}” were interpolated.</source>
   <translation>Lubang kecil dalam “{name}” telah diinterpolasi.</translation>
  </message>
  <message>
   <source>The zones and their densities differ in number; give one density for each zone.</source>
   <translation>Jumlah zona dan densitasnya berbeda; berikan satu densitas untuk tiap zona.</translation>
  </message>
  <message>
   <source>These zones have no density and take {density:.3f}: {names}.</source>
   <translation>Zona berikut tidak memiliki densitas dan memakai {density:.3f}: {names}.</translation>
  </message>
  <message>
   <source>Stations times zones exceed the limit of {limit}; dissolve zones or split the survey.</source>
   <translation>Stasiun kali zona melebihi batas {limit}; gabungkan zona atau bagi surveinya.</translation>
  </message>
  <message>
   <source>no DEM under the station</source>
   <translation>tidak ada DEM di bawah stasiun</translation>
  </message>
  <message>
   <source>far above the DEM: check its height and position</source>
   <translation>jauh di atas DEM: periksa ketinggian dan posisinya</translation>
  </message>
  <message>
   <source>far below the DEM: check its height and position</source>
   <translation>jauh di bawah DEM: periksa ketinggian dan posisinya</translation>
  </message>
  <message>
   <source>The gaps were left out.</source>
   <translation>Celah diabaikan.</translation>
  </message>
  <message>
   <source>The gaps were taken as ground at sea level.</source>
   <translation>Celah dianggap tanah setinggi muka laut.</translation>
  </message>
  <message>
   <source>The DEMs show the sea near the stations as flat at 0 m, with no depths, so it was counted as rock. Beside deep water that is wrong by up to tens of mGal; add a coarse DEM with depths, such as GEBCO or ETOPO, that reaches the outer radius.</source>
   <translation>DEM menampilkan laut di dekat stasiun sebagai bidang datar pada 0 m, tanpa kedalaman, sehingga laut dihitung sebagai batuan. Di dekat perairan dalam, galatnya dapat mencapai puluhan mGal; tambahkan DEM kasar yang memuat kedalaman, seperti GEBCO atau ETOPO, yang mencapai radius luar.</translation>
  </message>
  <message>
   <source>Each lake needs the height of its surface in metres; fill in that field for every lake.</source>
   <translation>Tiap danau memerlukan tinggi permukaannya dalam meter; isi field itu untuk semua danau.</translation>
  </message>
  <message>
   <source>The radii do not make a ring; enter metres, with the outer radius above the inner and at most {limit:.0f}.</source>
   <translation>Radius tidak membentuk cincin; masukkan meter, dengan radius luar melebihi radius dalam dan paling besar {limit:.0f}.</translation>
  </message>
  <message>
   <source>The zones' base must lie between {low:.0f} and {high:.0f} m; enter its height in metres above sea level.</source>
   <translation>Alas zona harus di antara {low:.0f} dan {high:.0f} m; masukkan ketinggiannya dalam meter di atas muka laut.</translation>
  </message>
  <message>
   <source>The tie radius is negative; enter metres, 0 for no tie, or leave it empty.</source>
   <translation>Radius pengikatan negatif; masukkan meter, 0 untuk tanpa pengikatan, atau kosongkan.</translation>
  </message>
  <message>
   <source>Ring edges must lie between the inner and the outer radius; enter up to {limit} such distances in metres.</source>
   <translation>Batas cincin harus di antara radius dalam dan luar; masukkan hingga {limit} jarak dalam meter.</translation>
  </message>
  <message>
   <source>The cells of “{name}” are too distorted at these stations, as near a pole; reproject it to a CRS that suits the area.</source>
   <translation>Sel “{name}” terlalu terdistorsi di stasiun ini, seperti dekat kutub; proyeksikan ulang ke CRS yang sesuai daerahnya.</translation>
  </message>
  <message>
   <source>This terrain correction does not describe its DEMs; take it from terrain_correction.</source>
   <translation>Koreksi medan ini tidak memuat keterangan DEM-nya; ambil dari terrain_correction.</translation>
  </message>
  <message>
   <source>No gravity error was given, so ba_sigma takes gravity as exact.</source>
   <translation>Galat gaya berat tidak diberikan, jadi ba_sigma menganggap gaya berat tanpa galat.</translation>
  </message>
  <message>
   <source>{count} stations have no gravity error, and take the others' median.</source>
   <translation>{count} stasiun tidak memiliki galat gaya berat, dan memakai median stasiun lain.</translation>
  </message>
  <message>
   <source>{count} stations have no height error, and take the others' median.</source>
   <translation>{count} stasiun tidak memiliki galat ketinggian, dan memakai median stasiun lain.</translation>
  </message>
  <message>
   <source>{value:g} is not a standard error; enter one that is small and positive, or none.</source>
   <translation>{value:g} bukan galat baku; masukkan nilai kecil yang positif, atau kosongkan.</translation>
  </message>
  <message>
   <source>No height error was given, and the heights seem to be read from the DEM. Their error is estimated from its roughness, at typically {error:.2g} m; give HEIGHT_ERROR if you know it.</source>
   <translation>Galat ketinggian tidak diberikan, dan ketinggian tampaknya dibaca dari DEM. Galatnya ditaksir dari kekasaran permukaan DEM, umumnya {error:.2g} m; berikan HEIGHT_ERROR bila Anda mengetahuinya.</translation>
  </message>
  <message>
   <source>No height error was given, and the DEM is too coarse to show it. It is estimated at {error:.2g} m, which is little more than a guess; give HEIGHT_ERROR.</source>
   <translation>Galat ketinggian tidak diberikan, dan DEM terlalu kasar untuk menunjukkannya. Galatnya ditaksir {error:.2g} m, yang tak lebih dari dugaan; berikan HEIGHT_ERROR.</translation>
  </message>
  <message>
   <source>No height error was given. It is estimated at {error:.2g} m from the stations' scatter, which may partly be the DEM's; give HEIGHT_ERROR if you know it.</source>
   <translation>Galat ketinggian tidak diberikan. Galatnya ditaksir {error:.2g} m dari sebaran ketinggian stasiun, yang sebagian mungkin berasal dari DEM; berikan HEIGHT_ERROR bila Anda mengetahuinya.</translation>
  </message>
  <message>
   <source>Gravity</source>
   <translation>Gaya berat</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Ketinggian</translation>
  </message>
  <message>
   <source>Relief finer than the DEM</source>
   <translation>Relief yang lebih halus dari DEM</translation>
  </message>
  <message>
   <source>Mismatch with the DEM</source>
   <translation>Ketidakcocokan dengan DEM</translation>
  </message>
  <message>
   <source>Gaps in the DEMs</source>
   <translation>Celah pada DEM</translation>
  </message>
  <message>
   <source>the gravity readings, so repeat them or tie the loops more often</source>
   <translation>bacaan gaya berat, jadi ulangi pembacaan atau ikat loop lebih sering</translation>
  </message>
  <message>
   <source>the heights, so survey them better</source>
   <translation>ketinggian, jadi ukurlah lebih teliti</translation>
  </message>
  <message>
   <source>the DEM's coarseness, so get a finer DEM, and check the stations' positions</source>
   <translation>resolusi DEM yang kasar, jadi gunakan DEM yang lebih halus, dan periksa posisi stasiun</translation>
  </message>
  <message>
   <source>the ground that no DEM covers, so add a wider DEM</source>
   <translation>tanah yang tidak tercakup DEM, jadi tambahkan DEM yang lebih luas</translation>
  </message>
  <message>
   <source>the heights, if their estimated error is right, so state it or survey them better</source>
   <translation>ketinggian, bila taksiran galatnya benar, jadi masukkan galatnya atau ukurlah lebih teliti</translation>
  </message>
  <message>
   <source>The anomaly's standard error is typically {sigma:.2g} mGal. The largest source is {cause}. Without that source it would be {rest:.2g} mGal.</source>
   <translation>Galat baku anomali umumnya {sigma:.2g} mGal. Sumber terbesarnya adalah {cause}. Tanpa sumber itu, galatnya menjadi {rest:.2g} mGal.</translation>
  </message>
  <message>
   <source>At the least sure 10% of the stations, over {sigma:.2g} mGal, the largest source is {cause}.</source>
   <translation>Pada sepersepuluh stasiun yang galatnya melebihi {sigma:.2g} mGal, sumber terbesarnya adalah {cause}.</translation>
  </message>
  <message>
   <source>The density's error is shared by all stations, and is not in ba_sigma. Each {error:g} g/cm³ of it shifts the highest station's anomaly against the lowest's by {effect:.2f} mGal.</source>
   <translation>Galat densitas berlaku bersama bagi semua stasiun, dan tidak termasuk dalam ba_sigma. Tiap {error:g} g/cm³ galat itu menggeser anomali stasiun tertinggi terhadap stasiun terendah sebesar {effect:.2f} mGal.</translation>
  </message>
  <message>
   <source>The density's error is shared by all stations, and is not in ba_sigma. At {error:.3f} g/cm³ (1σ) it shifts the highest station's anomaly against the lowest's by {effect:.2f} mGal.</source>
   <translation>Galat densitas berlaku bersama bagi semua stasiun, dan tidak termasuk dalam ba_sigma. Pada {error:.3f} g/cm³ (1σ), galat itu menggeser anomali stasiun tertinggi terhadap stasiun terendah sebesar {effect:.2f} mGal.</translation>
  </message>
  <message>
   <source>Reads gravimeter files, adjusts the network to the ties or the base, joins the GNSS points, and runs the whole survey.</source>
   <translation>Membaca berkas gravimeter, meratakan jaringan terhadap titik ikat atau basis, menggabungkan titik GNSS, dan menjalankan seluruh survei.</translation>
  </message>
  <message>
   <source>Report of the adjustment</source>
   <translation>Laporan perataan</translation>
  </message>
  <message>
   <source>Reduces, corrects for terrain, estimates one density for the whole survey, and grids the anomaly at that density.</source>
   <translation>Mereduksi, mengoreksi medan, menaksir satu densitas untuk seluruh survei, dan membuat grid anomali pada densitas itu.</translation>
  </message>
  <message>
   <source>Estimates each zone's density jointly, corrects for the zones as masses, grids the anomaly, and takes away a regional plane.</source>
   <translation>Menaksir densitas tiap zona secara gabungan, mengoreksi zona sebagai massa, membuat grid anomali, dan mengurangkan bidang regional.</translation>
  </message>
 </context>
</TS>
