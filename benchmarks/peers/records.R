# Bias-corrected Chao1 and ACE for each site of a file of records, with data.table and vegan.
suppressMessages({
  library(data.table)
  library(vegan)
})
counts <- fread(commandArgs(TRUE)[1])[, .N, by = .(site, species)]
fwrite(counts[, as.list(estimateR(N)), by = site])
