"""Writes a workload as source.csv, target.csv and relation.csv: workload.py NAME FOLDER [SEED].

movielens  MovieLens 100K from GRANULAR_DATA or data/, prepared as the notebooks do (genres in one column)
courses    synthetic, at the size of the paper's course selection data: 9,654 x 145
large      synthetic, 200,000 x 20,000 with about 10 million pairs
huge       synthetic, 1,000,000 x 100,000 with about 100 million pairs
tenth      synthetic, large with a tenth of the source objects
dense      synthetic, 20,000 x 2,000 with about a third of all pairs
distinct   synthetic, 100,000 x 10,000 where no two source objects have the same attribute values
wide       synthetic, 2,000 x 100,000 with more target granules than source granules
answers    synthetic, 1,000 sources with 316 yes/no attributes, and 100 targets with one
"""
import os
import re
import sys
from pathlib import Path

import numpy as np
import pandas as pd

SHAPES = {  # objects and values per attribute on each side, then mean links per source object
    "courses": (9654, [2, 8, 3, 4, 22, 6, 3, 4, 12], 145, [3, 4, 3, 18, 3], 4),
    "large": (200_000, [2, 7, 21, 12, 4, 5, 30, 3], 20_000, [8, 18, 5, 4, 12, 3], 55),
    "huge": (1_000_000, [2, 7, 21, 12, 4, 5, 30, 3], 100_000, [8, 18, 5, 4, 12, 3], 110),
    "tenth": (20_000, [2, 7, 21, 12, 4, 5, 30, 3], 20_000, [8, 18, 5, 4, 12, 3], 55),
    "dense": (20_000, [2, 7, 21, 12, 4, 5, 30, 3], 2_000, [8, 18, 5, 4, 12, 3], 1_600),
    "distinct": (100_000, [2, 7, 21, 12, 4, 5, 30, 3], 10_000, [8, 18, 5, 4, 12, 3], 55),
    "wide": (2_000, [2, 7, 12, 4, 5, 3], 100_000, [2, 18, 21, 12, 4, 5, 30, 3], 1_000),
}


def movielens():
    folder = Path(os.environ.get("GRANULAR_DATA") or Path(__file__).resolve().parents[3] / "data") / "ml-100k"
    users = pd.read_csv(folder / "u.user", sep="|", names=["id", "age", "gender", "occupation", "zip"])
    users["age"] = pd.cut(users.age, [0, 17, 24, 34, 44, 49, 55, 200],
                          labels=["<18", "18..24", "25..34", "35..44", "45..49", "50..55", "56+"])
    genres = [line.split("|")[0] for line in (folder / "u.genre").read_text().split()]
    movies = []
    for line in (folder / "u.item").read_text("latin-1").splitlines():
        cells = line.split("|")
        years = [int(year) for year in re.findall(r"\((\d{4})\)", cells[1])]
        era = "" if not years else "<1970" if years[-1] < 1970 else "1970s-1980s" if years[-1] < 1990 else "1990s"
        movies.append((cells[0], era, "|".join(g for g, on in zip(genres[1:], cells[6:]) if on == "1")))
    pairs = pd.read_csv(folder / "u.data", sep="\t", usecols=[0, 1], names=["user", "movie"])
    return users.drop(columns="zip"), pd.DataFrame(movies, columns=["id", "year", "genre"]), pairs


def synthetic(name, random):
    height, source_values, width, target_values, degree = SHAPES[name]

    def codes(count, values):
        weights = [1 / np.arange(1, v + 1) ** 1.4 for v in values]
        return [random.choice(len(w), count, p=w / w.sum()) for w in weights]

    def table(prefix, columns):
        named = {f"{prefix}{i}": np.char.add("v", c.astype(str)) for i, c in enumerate(columns)}
        return pd.DataFrame({"id": np.arange(len(columns[0])), **named})

    sources, targets = codes(height, source_values), codes(width, target_values)
    if name == "distinct":  # the digits of a serial number, each value common enough to describe a granule
        serial = random.permutation(height)
        sources += [serial // 47**place % 47 for place in range(3)]
    degrees = np.clip(random.lognormal(np.log(degree) - 0.32, 0.8, height).astype(int), 1, width)
    popularity = random.lognormal(0, 1, width)
    parts = []
    for group in range(source_values[1]):  # each value of one source attribute has its own taste
        weights = popularity * random.lognormal(0, 1, target_values[1])[targets[1]]
        members = np.flatnonzero(sources[1] == group)
        rows = np.repeat(members, degrees[members])
        parts.append(np.unique(rows * width + random.choice(width, len(rows), p=weights / weights.sum())))
    cells = random.permutation(np.concatenate(parts))
    return table("a", sources), table("b", targets), pd.DataFrame({"source": cells // width, "target": cells % width})


def answers(random):
    def table(count, questions):
        return pd.DataFrame(random.choice(["yes", "no"], (count, questions))).add_prefix("q").rename_axis("id").reset_index()

    return table(1000, 316), table(100, 1), pd.DataFrame(np.argwhere(random.random((1000, 100)) < .2), columns=["source", "target"])


def main():
    name, folder = sys.argv[1], Path(sys.argv[2])
    seed = int(sys.argv[3]) if len(sys.argv) > 3 else 1
    random = np.random.default_rng(seed)
    tables = movielens() if name == "movielens" else answers(random) if name == "answers" else synthetic(name, random)
    folder.mkdir(parents=True, exist_ok=True)
    for stem, table in zip(("source", "target", "relation"), tables):
        table.to_csv(folder / f"{stem}.csv", index=False)


if __name__ == "__main__":
    main()
