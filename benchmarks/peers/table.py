"""Bias-corrected Chao1 and ACE for each column of a species table, with pandas and scikit-bio."""
import sys

import pandas
from skbio.diversity.alpha import ace, chao1

table = pandas.read_csv(sys.argv[1], sep="\t", index_col=0)
for sample in table:
    counts = table[sample].to_numpy()
    print(sample, chao1(counts), ace(counts), sep=",")
