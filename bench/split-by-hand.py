"""Split conformal prediction on a CSV file, as one would write it with pandas and scikit-learn."""
import math
import resource
import sys

import numpy as np
import pandas as pd
from sklearn.linear_model import LinearRegression

table = pd.read_csv(sys.argv[1])
responses = sys.argv[2].split(",")
known = table[responses].notna().all(axis=1).to_numpy()
x, y = table.drop(columns=responses).to_numpy(), table[responses].to_numpy()

train, calibration = np.array_split(np.random.default_rng(1).permutation(np.flatnonzero(known)), 2)
model = LinearRegression().fit(x[train], y[train])
spread = (y[train] - model.predict(x[train])).std(axis=0, ddof=1)
scores = (np.abs(y[calibration] - model.predict(x[calibration])) / spread).max(axis=1)
rank = math.ceil(0.9 * (len(scores) + 1))
margin = np.partition(scores, rank - 1)[rank - 1] * spread

centre = model.predict(x[~known])
pd.DataFrame(np.hstack([centre, centre - margin, centre + margin])).to_csv(sys.stdout)
usage = resource.getrusage(resource.RUSAGE_SELF)
print("usage", usage.ru_maxrss, round(1e6 * (usage.ru_utime + usage.ru_stime)), file=sys.stderr)
