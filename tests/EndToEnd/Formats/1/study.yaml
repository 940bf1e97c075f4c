# The equipment is that of the worked example in RIVM's 2014 method for gas sites.
# Its place on the map, the pipeline, the population and the plans are invented.
format: 1
name: Example gas site
weather:
  station: Eelde
sites:
  - name: Example gas site
    boundary: boundary.geojson
    equipment: equipment.csv
    delayed_ignition: always
    feeds:
      - {side: upstream, kind: wells}
      - {side: downstream, kind: through, diameter_mm: 355.6, pressure_barg: 40, temperature_c: 9}
pipelines:
  - routes.geojson
population:
  - population.geojson
points: points.csv
zoning:
  - zoning.geojson
variants:
  - name: New housing
    population: [housing-plan.geojson]
  - name: New housing, slabs over the pipeline
    population: [housing-plan.geojson]
    pipelines:
      - {source: routes.geojson, defaults: {measures: protective_slabs}}
plots: housing-plan.geojson
