Creator "a test"
graph [
  label "iberia"
  # Edges may come before their nodes.
  edge [ source 0 target 1 km 700.5 ]
  node [ id 0 label "Porto" Longitude -8.6 Latitude 41.2 ]
  node [ id 1 label "M&#225;laga" Longitude -4.4 Latitude 36.7 ]
  node [ id 2 label "Madrid" Longitude -3.7 Latitude 40.4 ]
  edge [ source 1 target 2 km 520 ]
  edge [ source 2 target 0 km 560 ]
]
