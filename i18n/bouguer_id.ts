<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
 <!-- Model-translated from the English; corrections by native speakers are welcome. -->
 <context>
  <name>Bouguer</name>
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
   <source>2. Stations</source>
   <translation>2. Stasiun</translation>
  </message>
  <message>
   <source>3. Reduction</source>
   <translation>3. Reduksi</translation>
  </message>
  <message>
   <source>4. Density</source>
   <translation>4. Densitas</translation>
  </message>
  <message>
   <source>5. Grids and maps</source>
   <translation>5. Grid dan peta</translation>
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
   <source>Check stations</source>
   <translation>Periksa stasiun</translation>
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
   <source>Station name field</source>
   <translation>Field nama stasiun</translation>
  </message>
  <message>
   <source>Empty: the field station, or the first text field.</source>
   <translation>Kosong: field station, atau field teks pertama.</translation>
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
   <source>Estimates the density of the relief from terrain-corrected stations, by six methods side by side, with a 95% interval that allows for correlated geology.</source>
   <translation>Menaksir densitas relief dari stasiun terkoreksi medan dengan enam metode berdampingan, beserta selang 95% yang memperhitungkan geologi berkorelasi.</translation>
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
   <source>Bias of density estimates</source>
   <translation>Bias taksiran densitas</translation>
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
   <source>It gets five files whose names begin with island_.</source>
   <translation>Akan diisi lima berkas yang namanya berawalan island_.</translation>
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
   <source>Grid stations</source>
   <translation>Buat grid dari stasiun</translation>
  </message>
  <message>
   <source>Interpolates a field of the stations onto a GeoTIFF. Kriging needs no tuning; minimum curvature gives the surface that other gravity programs do.</source>
   <translation>Menginterpolasi sebuah field stasiun ke GeoTIFF. Kriging tidak perlu disetel; kelengkungan minimum memberi permukaan seperti program gaya berat lain.</translation>
  </message>
  <message>
   <source>Stations without a value are left out, and those at one place are averaged. The log gives the error of predicting each station from the others.</source>
   <translation>Stasiun tanpa nilai diabaikan, dan yang setempat dirata-ratakan. Log memuat galat prediksi tiap stasiun dari stasiun lainnya.</translation>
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
   <source>Grid</source>
   <translation>Grid</translation>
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
   <source>How far a new station would differ from the grid.</source>
   <translation>Seberapa jauh stasiun baru akan berbeda dari grid.</translation>
  </message>
  <message>
   <source>Import stations</source>
   <translation>Impor stasiun</translation>
  </message>
  <message>
   <source>Reads a table of gravity stations as it was saved: CSV, aligned text, Geosoft XYZ, xlsx or ods, with titles, decimal commas, degrees and minutes, feet or dummy values.</source>
   <translation>Membaca tabel stasiun gaya berat apa adanya: CSV, teks berkolom, Geosoft XYZ, xlsx, atau ods, dengan judul, koma desimal, derajat dan menit, kaki, atau nilai dummy.</translation>
  </message>
  <message>
   <source>It recognises columns by their usual names in English, French, Spanish, German and Indonesian, or by their values. The log lists each guess with the advanced parameter that overrides it.</source>
   <translation>Kolom dikenali dari nama lazimnya dalam bahasa Inggris, Prancis, Spanyol, Jerman, dan Indonesia, atau dari nilainya. Log mencantumkan tiap dugaan beserta parameter lanjutan untuk mengubahnya.</translation>
  </message>
  <message>
   <source>Its header, or its number from 1. Empty: recognise it.</source>
   <translation>Judulnya, atau nomornya mulai dari 1. Kosong: kenali otomatis.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Otomatis</translation>
  </message>
  <message>
   <source>CRS of the coordinates</source>
   <translation>CRS koordinat</translation>
  </message>
  <message>
   <source>Table of stations</source>
   <translation>Tabel stasiun</translation>
  </message>
  <message>
   <source>One row a station, with its position, height and observed gravity.</source>
   <translation>Satu baris per stasiun, dengan posisi, ketinggian, dan gaya berat pengamatannya.</translation>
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
   <source>Encoding</source>
   <translation>Pengodean</translation>
  </message>
  <message>
   <source>Such as utf-8 or cp1251. Empty: recognise it.</source>
   <translation>Misalnya utf-8 atau cp1251. Kosong: kenali otomatis.</translation>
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
   <source>Points with station, height (m), gravity (mGal) and the other columns.</source>
   <translation>Titik dengan station, height (m), gravity (mGal), dan kolom lainnya.</translation>
  </message>
  <message>
   <source>The CRS is missing or cannot be read; assign the layer its true CRS.</source>
   <translation>CRS tidak ada atau tidak terbaca; tetapkan CRS sebenarnya pada layer.</translation>
  </message>
  <message>
   <source>Stations with missing values, kept with a note: {reasons}.</source>
   <translation>Stasiun dengan nilai hilang, disimpan dengan catatan: {reasons}.</translation>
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
   <source>Density zone</source>
   <translation>Zona densitas</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Stasiun</translation>
  </message>
  <message>
   <source>Contour, every {interval:.4g} {unit}</source>
   <translation>Kontur, tiap {interval:.4g} {unit}</translation>
  </message>
  <message>
   <source>Contours</source>
   <translation>Kontur</translation>
  </message>
  <message>
   <source>Map: {crs}</source>
   <translation>Peta: {crs}</translation>
  </message>
  <message>
   <source>custom projection</source>
   <translation>proyeksi khusus</translation>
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
   <source>Lays out a grid on an A4 sheet with shaded relief, a colour bar, graticule, scale bar, north arrow, and a box that states the densities and conventions.</source>
   <translation>Menata grid pada lembar A4 dengan relief berbayang, batang warna, gratikul, skala batang, arah utara, dan kotak yang memuat densitas serta konvensi.</translation>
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
   <source>Labelled with their values.</source>
   <translation>Diberi label nilainya.</translation>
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
   <source>A new project that holds the layout and its layers.</source>
   <translation>Proyek baru yang memuat tata letak dan layernya.</translation>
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
   <source>Reduces observed gravity for latitude and height. The defaults follow Hinze et al. (2005).</source>
   <translation>Mereduksi gaya berat pengamatan terhadap lintang dan ketinggian. Nilai bawaan mengikuti Hinze dkk. (2005).</translation>
  </message>
  <message>
   <source>Units, an offset for relative surveys and a geoid for GNSS heights are among the advanced parameters. Run the terrain correction next.</source>
   <translation>Satuan, offset untuk survei relatif, dan geoid untuk tinggi GNSS ada di parameter lanjutan. Setelah ini jalankan koreksi medan.</translation>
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
   <source>Fallback density (g/cm³ or kg/m³)</source>
   <translation>Densitas cadangan (g/cm³ atau kg/m³)</translation>
  </message>
  <message>
   <source>Used, with a warning, where the estimate is missing, implausible or very uncertain.</source>
   <translation>Dipakai, dengan peringatan, bila taksiran tidak ada, tidak wajar, atau sangat tidak pasti.</translation>
  </message>
  <message>
   <source>Grid the outliers too</source>
   <translation>Sertakan pencilan dalam grid</translation>
  </message>
  <message>
   <source>Turn it off to leave stations flagged as outliers out of the grid.</source>
   <translation>Matikan agar stasiun bertanda pencilan tidak masuk grid.</translation>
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
   <source>Terrain correction</source>
   <translation>Koreksi medan</translation>
  </message>
  <message>
   <source>Computes the pull of the hills, valleys and sea around each station, on a spherical Earth. The DEMs need no clipping or reprojecting, and must share the stations' height datum.</source>
   <translation>Menghitung tarikan bukit, lembah, dan laut di sekitar tiap stasiun, pada Bumi bulat. DEM tidak perlu dipotong atau diproyeksikan ulang, dan harus berdatum tinggi sama dengan stasiun.</translation>
  </message>
  <message>
   <source>Zones count as bodies of rock from sea level to the ground, so their borders cut no step into the anomaly.</source>
   <translation>Zona dihitung sebagai tubuh batuan dari muka laut sampai tanah, sehingga batasnya tidak menimbulkan loncatan anomali.</translation>
  </message>
  <message>
   <source>Check dem_diff (station minus DEM, in metres) and dem_cover (the share of the circle that the DEMs cover).</source>
   <translation>Periksa dem_diff (stasiun dikurangi DEM, dalam meter) dan dem_cover (bagian lingkaran yang tercakup DEM).</translation>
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
   <source>The stations with terrain, topo_unit, topo_water, dem_diff, dem_cover, and complete_ba if they have free_air.</source>
   <translation>Stasiun dengan terrain, topo_unit, topo_water, dem_diff, dem_cover, dan complete_ba bila memiliki free_air.</translation>
  </message>
  <message>
   <source>no free-air anomaly</source>
   <translation>tidak ada anomali udara bebas</translation>
  </message>
  <message>
   <source>“{label}” is not a number; enter one.</source>
   <translation>“{label}” bukan angka; masukkan angka.</translation>
  </message>
  <message>
   <source>“{value}” is not a known choice; use one of: {choices}.</source>
   <translation>“{value}” bukan pilihan yang dikenal; gunakan salah satu dari: {choices}.</translation>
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
   <source>Grids are written as GeoTIFF; end “{path}” with .tif.</source>
   <translation>Grid ditulis sebagai GeoTIFF; akhiri “{path}” dengan .tif.</translation>
  </message>
  <message>
   <source>“{path}” is an input, and inputs are never changed; choose another output.</source>
   <translation>“{path}” adalah masukan, dan masukan tidak pernah diubah; pilih keluaran lain.</translation>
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
   <source>A layer for “{label}” cannot be loaded; check that it exists and is of the right kind.</source>
   <translation>Layer untuk “{label}” tidak dapat dimuat; pastikan layer ada dan jenisnya tepat.</translation>
  </message>
  <message>
   <source>“{name}” has no geometry; make points of a table with the Import stations tool.</source>
   <translation>“{name}” tidak memiliki geometri; buat titik dari tabel dengan alat Impor stasiun.</translation>
  </message>
  <message>
   <source>The layer “{name}” is empty; choose another, or clear its filter or selection.</source>
   <translation>Layer “{name}” kosong; pilih yang lain, atau hapus filter atau seleksinya.</translation>
  </message>
  <message>
   <source>The layer “{name}” has no CRS; assign its true CRS in the layer's properties.</source>
   <translation>Layer “{name}” tidak memiliki CRS; tetapkan CRS sebenarnya di properti layer.</translation>
  </message>
  <message>
   <source>The layer “{name}” has no field “{field}”; choose one of: {fields}.</source>
   <translation>Layer “{name}” tidak memiliki field “{field}”; pilih salah satu dari: {fields}.</translation>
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
   <source>The points of “{name}” have no Z values; choose a height field instead.</source>
   <translation>Titik “{name}” tidak memiliki nilai Z; pilihlah field ketinggian.</translation>
  </message>
  <message>
   <source>Heights are taken from Z.</source>
   <translation>Ketinggian diambil dari Z.</translation>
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
   <source>Two outputs are both “{path}”; give each its own file.</source>
   <translation>Dua keluaran sama-sama “{path}”; beri masing-masing berkas sendiri.</translation>
  </message>
  <message>
   <source>it is a folder</source>
   <translation>itu sebuah folder</translation>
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
   <source>Station error field (mGal)</source>
   <translation>Field galat stasiun (mGal)</translation>
  </message>
  <message>
   <source>Each station's standard error, to weight it by.</source>
   <translation>Galat baku tiap stasiun, untuk pembobotannya.</translation>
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
   <source>Cell size (m)</source>
   <translation>Ukuran sel (m)</translation>
  </message>
  <message>
   <source>Empty: about half the station spacing.</source>
   <translation>Kosong: sekitar setengah jarak antarstasiun.</translation>
  </message>
  <message>
   <source>Blanking distance (m)</source>
   <translation>Jarak pengosongan (m)</translation>
  </message>
  <message>
   <source>Cells farther than this from any station stay blank. Empty: from the station spacing. 0: none.</source>
   <translation>Sel yang lebih jauh dari ini ke semua stasiun dibiarkan kosong. Kosong: dari jarak antarstasiun. 0: tidak ada.</translation>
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
   <source>Lines at round values, in the field level.</source>
   <translation>Garis pada nilai bulat, dalam field level.</translation>
  </message>
  <message>
   <source>Cells of {cell:g} m, blank beyond {reach:.0f} m; cross-validation error {error:.3g} {unit}.</source>
   <translation>Sel {cell:g} m, kosong di luar {reach:.0f} m; galat validasi silang {error:.3g} {unit}.</translation>
  </message>
  <message>
   <source>Cross-validation error (RMS)</source>
   <translation>Galat validasi silang (RMS)</translation>
  </message>
  <message>
   <source>Observed gravity field (mGal)</source>
   <translation>Field gaya berat pengamatan (mGal)</translation>
  </message>
  <message>
   <source>Absolute gravity, corrected for tides and drift. Other units are among the advanced parameters.</source>
   <translation>Gaya berat mutlak, terkoreksi pasang surut dan apungan. Satuan lain ada di parameter lanjutan.</translation>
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
   <source>Gravity offset (mGal)</source>
   <translation>Offset gaya berat (mGal)</translation>
  </message>
  <message>
   <source>Added to every station: the base's absolute gravity for a relative survey, or about −14 for the Potsdam datum.</source>
   <translation>Ditambahkan ke tiap stasiun: gaya berat mutlak titik basis untuk survei relatif, atau sekitar −14 untuk datum Potsdam.</translation>
  </message>
  <message>
   <source>For GNSS heights: the geoid's height above the ellipsoid, which is subtracted from them.</source>
   <translation>Untuk tinggi GNSS: tinggi geoid di atas elipsoid, yang dikurangkan darinya.</translation>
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
   <source>Ground below sea level is under the sea</source>
   <translation>Tanah di bawah muka laut tertutup laut</translation>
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
   <source>Accuracy</source>
   <translation>Ketelitian</translation>
  </message>
  <message>
   <source>Standard is within 0.02 mGal + 0.2%; precise is within 0.005 mGal + 0.05%, and slower.</source>
   <translation>Standar dalam 0,02 mGal + 0,2%; teliti dalam 0,005 mGal + 0,05%, dan lebih lambat.</translation>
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
   <source>Stations without a result, kept with a note: {reasons}.</source>
   <translation>Stasiun tanpa hasil, disimpan dengan catatan: {reasons}.</translation>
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
   <source>The geoid raster covers none of the stations; check its extent and CRS.</source>
   <translation>Raster geoid tidak mencakup satu pun stasiun; periksa cakupan dan CRS-nya.</translation>
  </message>
  <message>
   <source>The geoid raster holds values beyond ±120 m, so it is no geoid; choose a grid of geoid heights.</source>
   <translation>Raster geoid berisi nilai di luar ±120 m, jadi bukan geoid; pilih grid tinggi geoid.</translation>
  </message>
  <message>
   <source>“{name}” holds heights such as {value:.0f}, which cannot be metres; set the DEM height unit, or choose a true DEM.</source>
   <translation>“{name}” berisi ketinggian seperti {value:.0f}, yang tidak mungkin meter; setel satuan ketinggian DEM, atau pilih DEM yang sebenarnya.</translation>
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
   <source>The joint method needs each zone's pull; choose the DEMs, or another method.</source>
   <translation>Metode gabungan memerlukan tarikan tiap zona; pilih DEM, atau metode lain.</translation>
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
   <source>The zones differ in density. Where they adjoin, each pulls on the other's stations, which these intervals do not allow for; give the DEMs for the joint method.</source>
   <translation>Densitas zona berbeda-beda. Di tempat zona berbatasan, tiap zona menarik stasiun zona lain, dan selang ini tidak memperhitungkannya; berikan DEM untuk metode gabungan.</translation>
  </message>
  <message>
   <source>The joint method takes up to {zones} zones, and {terms} stations times zones; dissolve zones, or choose the generalised method.</source>
   <translation>Metode gabungan menerima hingga {zones} zona, dan {terms} stasiun kali zona; gabungkan zona, atau pilih metode tergeneralisasi.</translation>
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
   <source>The density is poorly known (±{reach:.2f}).</source>
   <translation>Densitas kurang pasti (±{reach:.2f}).</translation>
  </message>
  <message>
   <source>The methods disagree, from {low:.2f} to {high:.2f}.</source>
   <translation>Hasil metode berbeda-beda, dari {low:.2f} sampai {high:.2f}.</translation>
  </message>
  <message>
   <source>Blunders down-weighted: {count}.</source>
   <translation>Kesalahan kasar yang bobotnya diturunkan: {count}.</translation>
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
   <source>The extent is empty; enter another, or none.</source>
   <translation>Cakupan kosong; masukkan yang lain, atau jangan diisi.</translation>
  </message>
  <message>
   <source>A cell size of {cell:g} m does not suit an area of {width:.4g} by {height:.4g} km (the limit is {limit} cells); try {suggested:g} m.</source>
   <translation>Ukuran sel {cell:g} m tidak cocok untuk area {width:.4g} kali {height:.4g} km (batasnya {limit} sel); coba {suggested:g} m.</translation>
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
   <source>The grid lies outside its CRS; assign the layer its true CRS.</source>
   <translation>Grid berada di luar CRS-nya; tetapkan CRS sebenarnya pada layer.</translation>
  </message>
  <message>
   <source>Enter a tension from 0 to below 1, and a blanking distance of 0 or more.</source>
   <translation>Masukkan tegangan 0 hingga di bawah 1, dan jarak pengosongan 0 atau lebih.</translation>
  </message>
  <message>
   <source>Every cell would be blank; check the extent, the mask and the blanking distance.</source>
   <translation>Semua sel akan kosong; periksa cakupan, mask, dan jarak pengosongan.</translation>
  </message>
  <message>
   <source>no value</source>
   <translation>tanpa nilai</translation>
  </message>
  <message>
   <source>Grids need a projected CRS; choose one, or leave the CRS empty for a fitting one.</source>
   <translation>Grid memerlukan CRS terproyeksi; pilih satu, atau kosongkan CRS agar dipilih otomatis.</translation>
  </message>
  <message>
   <source>outside the grid's CRS</source>
   <translation>di luar CRS grid</translation>
  </message>
  <message>
   <source>Stations at repeated positions, which were averaged: {count}.</source>
   <translation>Stasiun pada posisi berulang, yang dirata-ratakan: {count}.</translation>
  </message>
  <message>
   <source>A grid needs values at three different places or more; check the value field.</source>
   <translation>Grid memerlukan nilai di sedikitnya tiga tempat berbeda; periksa field nilainya.</translation>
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
   <source>A contour interval of {interval:g} gives more than {limit} levels; try {suggested:g}.</source>
   <translation>Interval kontur {interval:g} menghasilkan lebih dari {limit} tingkat; coba {suggested:g}.</translation>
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
   <source>Terrain: {value}</source>
   <translation>Medan: {value}</translation>
  </message>
  <message>
   <source>Grid: {method}, {cell} m cells, {count} stations; cross-validation error {error:.2g}</source>
   <translation>Grid: {method}, sel {cell} m, {count} stasiun; galat validasi silang {error:.2g}</translation>
  </message>
  <message>
   <source>Regional field: {method} ({size})</source>
   <translation>Medan regional: {method} ({size})</translation>
  </message>
  <message>
   <source>The raster “{name}” cannot be read ({reason}); check the file, or export it as a GeoTIFF.</source>
   <translation>Raster “{name}” tidak terbaca ({reason}); periksa berkasnya, atau ekspor sebagai GeoTIFF.</translation>
  </message>
  <message>
   <source>“{name}” is a web map or a picture, not a grid of values; use a raster file such as a GeoTIFF DEM.</source>
   <translation>“{name}” adalah peta web atau gambar, bukan grid nilai; gunakan berkas raster seperti DEM GeoTIFF.</translation>
  </message>
  <message>
   <source>“{name}” holds several grids; add the one that you want as a layer, and choose that.</source>
   <translation>“{name}” berisi beberapa grid; tambahkan yang Anda inginkan sebagai layer, lalu pilih layer itu.</translation>
  </message>
  <message>
   <source>The raster “{name}” has no CRS or no georeference; assign one to it.</source>
   <translation>Raster “{name}” tidak memiliki CRS atau georeferensi; tetapkanlah.</translation>
  </message>
  <message>
   <source>its cells are not evenly spaced</source>
   <translation>jarak selnya tidak seragam</translation>
  </message>
  <message>
   <source>“{name}” has {count} cells, more than the limit of {limit}; clip or resample it.</source>
   <translation>“{name}” memiliki {count} sel, melebihi batas {limit}; potong atau sampel ulang.</translation>
  </message>
  <message>
   <source>outside the geoid raster</source>
   <translation>di luar raster geoid</translation>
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
   <source>Gravity of about {value:.6g} mGal is not absolute gravity (976,000 to 984,000); check the gravity unit, or for a relative survey enter the base station's absolute gravity as the offset.</source>
   <translation>Gaya berat sekitar {value:.6g} mGal bukan gaya berat mutlak (976.000 sampai 984.000); periksa satuannya, atau untuk survei relatif masukkan gaya berat mutlak titik basis sebagai offset.</translation>
  </message>
  <message>
   <source>Gravity of about {value:.6g} is not in the unit chosen; if the field holds such values, set the gravity unit to {unit}.</source>
   <translation>Gaya berat sekitar {value:.6g} tidak dalam satuan yang dipilih; bila field berisi nilai demikian, setel satuan gaya berat ke {unit}.</translation>
  </message>
  <message>
   <source>Gravity falls with height only a third as fast as it must, so the heights look like feet; set the height unit to feet.</source>
   <translation>Gaya berat turun terhadap ketinggian hanya sepertiga dari seharusnya, jadi ketinggian tampaknya dalam kaki; setel satuan ketinggian ke kaki.</translation>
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
   <source>The intervals allow for correlated geology and for noise in the heights. The textbook standard error takes stations as independent, and is given for comparison with the literature. No interval can allow for geology that copies the relief.</source>
   <translation>Selang memperhitungkan geologi berkorelasi dan derau ketinggian. Galat baku klasik menganggap stasiun saling bebas, dan diberikan untuk perbandingan dengan pustaka. Tidak ada selang yang dapat memperhitungkan geologi yang meniru relief.</translation>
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
   <source>Density (g/cm³)</source>
   <translation>Densitas (g/cm³)</translation>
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
   <source>Value</source>
   <translation>Nilai</translation>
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
   <source>Note</source>
   <translation>Catatan</translation>
  </message>
  <message>
   <source>Station checks</source>
   <translation>Pemeriksaan stasiun</translation>
  </message>
  <message>
   <source>Gravity survey</source>
   <translation>Survei gaya berat</translation>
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
   <source>Terrain</source>
   <translation>Medan</translation>
  </message>
  <message>
   <source>The columns differ in length; give one value for each station in each.</source>
   <translation>Panjang kolom berbeda; berikan satu nilai per stasiun pada tiap kolom.</translation>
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
   <source>no usable position</source>
   <translation>posisi tidak dapat dipakai</translation>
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
   <source>No usable estimate, so the anomaly falls back to {density:.3f}.</source>
   <translation>Tidak ada taksiran yang dapat dipakai, sehingga anomali memakai {density:.3f}.</translation>
  </message>
  <message>
   <source>The angle in column {column} goes on in {parts}.</source>
   <translation>Sudut pada kolom {column} berlanjut di {parts}.</translation>
  </message>
  <message>
   <source>Column {column} may hold the hemisphere of {angle}; if so name it “hemisphere”, and if not remove it.</source>
   <translation>Kolom {column} mungkin berisi belahan bumi untuk {angle}; jika ya, namai “hemisphere”, jika tidak, hapus kolom itu.</translation>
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
   <source>These lines are comments or text, not stations, and were skipped: {lines}.</source>
   <translation>Baris berikut berupa komentar atau teks, bukan stasiun, dan dilewati: {lines}.</translation>
  </message>
  <message>
   <source>No rows of numbers were found; check that the file is a table of stations, or set DELIMITER.</source>
   <translation>Tidak ditemukan baris angka; pastikan berkas berupa tabel stasiun, atau setel DELIMITER.</translation>
  </message>
  <message>
   <source>The file has no header.</source>
   <translation>Berkas tidak memiliki baris judul.</translation>
  </message>
  <message>
   <source>The header has {named} columns but line {line} has {found}; save the file with semicolons or tabs between the columns, or set DELIMITER.</source>
   <translation>Baris judul memiliki {named} kolom tetapi baris {line} memiliki {found}; simpan berkas dengan titik koma atau tab di antara kolom, atau setel DELIMITER.</translation>
  </message>
  <message>
   <source>Stations: {count}, from line {line}.</source>
   <translation>Stasiun: {count}, mulai baris {line}.</translation>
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
   <source>Column {column} was taken for {parameter}.</source>
   <translation>Kolom {column} dipakai sebagai {parameter}.</translation>
  </message>
  <message>
   <source>The heights seem to be above the ellipsoid; give a geoid raster when reducing.</source>
   <translation>Ketinggian tampaknya di atas elipsoid; berikan raster geoid saat mereduksi.</translation>
  </message>
  <message>
   <source>All positions are whole degrees; if minutes stand in other columns, name those “min”.</source>
   <translation>Semua posisi berupa derajat bulat; jika menitnya ada di kolom lain, namai kolom itu “min”.</translation>
  </message>
  <message>
   <source>No row has a position, a height and gravity; check the columns, DECIMAL and the CRS.</source>
   <translation>Tidak ada baris yang memiliki posisi, ketinggian, dan gaya berat; periksa kolom, DECIMAL, dan CRS.</translation>
  </message>
  <message>
   <source>The file is larger than the limit of {limit} MB; split it.</source>
   <translation>Berkas melebihi batas {limit} MB; bagilah.</translation>
  </message>
  <message>
   <source>“{path}” cannot be opened ({reason}); check its name and your rights.</source>
   <translation>“{path}” tidak dapat dibuka ({reason}); periksa namanya dan hak akses Anda.</translation>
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
   <source>The values are not absolute gravity; for a relative survey, enter an offset when reducing.</source>
   <translation>Nilainya bukan gaya berat mutlak; untuk survei relatif, masukkan offset saat mereduksi.</translation>
  </message>
  <message>
   <source>Gravity is in {unit} (GRAVITY_UNIT).</source>
   <translation>Gaya berat dalam {unit} (GRAVITY_UNIT).</translation>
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
   <source>It is not clear which column is which; set {parameter} to one of: {columns}.</source>
   <translation>Peran kolom tidak jelas; setel {parameter} ke salah satu dari: {columns}.</translation>
  </message>
  <message>
   <source>There is no single column “{name}”; set {parameter} to a number or to one of: {columns}.</source>
   <translation>Tidak ada kolom tunggal “{name}”; setel {parameter} ke sebuah nomor atau salah satu dari: {columns}.</translation>
  </message>
  <message>
   <source>One column was chosen for two purposes; choose a different one for each.</source>
   <translation>Satu kolom dipilih untuk dua keperluan; pilih kolom berbeda untuk masing-masing.</translation>
  </message>
  <message>
   <source>No column is named as gravity or holds absolute gravity; fill one in, or set GRAVITY_COLUMN.</source>
   <translation>Tidak ada kolom bernama gaya berat atau berisi gaya berat mutlak; isilah satu, atau setel GRAVITY_COLUMN.</translation>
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
   <source>The stations sit {offset:+.0f} m off “{name}” throughout, as GNSS (ellipsoidal) heights do; give a geoid raster when reducing, so that stations and DEM share one datum.</source>
   <translation>Semua stasiun berselisih {offset:+.0f} m dari “{name}”, seperti tinggi GNSS (elipsoid); berikan raster geoid saat mereduksi, agar stasiun dan DEM berdatum sama.</translation>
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
   <source>{count} stations are below sea level on ground that is counted as sea; if it is dry land, outline it in “Dry land below sea level” (DRY_LAND) or turn off the sea (SEA).</source>
   <translation>{count} stasiun berada di bawah muka laut pada tanah yang dihitung sebagai laut; bila itu daratan, batasi dalam “Daratan di bawah muka laut” (DRY_LAND) atau matikan laut (SEA).</translation>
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
   <source>The gaps were left out.</source>
   <translation>Celah diabaikan.</translation>
  </message>
  <message>
   <source>The gaps were taken as ground at sea level.</source>
   <translation>Celah dianggap tanah setinggi muka laut.</translation>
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
   <source>Reduces, corrects for terrain, estimates one density for the whole survey, and grids the anomaly at that density.</source>
   <translation>Mereduksi, mengoreksi medan, menaksir satu densitas untuk seluruh survei, dan membuat grid anomali pada densitas itu.</translation>
  </message>
  <message>
   <source>Estimates each zone's density jointly, corrects for the zones as masses, grids the anomaly, and takes away a regional plane.</source>
   <translation>Menaksir densitas tiap zona secara gabungan, mengoreksi zona sebagai massa, membuat grid anomali, dan mengurangkan bidang regional.</translation>
  </message>
 </context>
</TS>
