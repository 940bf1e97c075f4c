format: 1
name: An invented LPG tank
lpg_tanks: tanks.csv
