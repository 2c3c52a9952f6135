# Rarefied richness at 20 efforts, with no band, with vegan.
suppressMessages(library(vegan))
counts <- read.csv(commandArgs(TRUE)[1])[[2]]
print(rarefy(counts, round(seq(1, sum(counts), length.out = 20))))
