import csv
import io
import random
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import boxicity

ROOT = Path(__file__).parents[3]
sys.path.insert(0, str(ROOT / "tests/reference"))
from trait_overlap import overlaps  # noqa: E402

POND, MASS = (pd.read_csv(ROOT / "examples" / name, comment="#") for name in ("pond.csv", "pond-mass.csv"))


def by_names(rows):
    return {frozenset(row["traits"].split("+")): float(row["overlap"]) for row in rows}


def command(*arguments):
    output = subprocess.check_output([Path(sys.executable).with_name("boxicity"), *map(str, arguments)], text=True)
    return list(csv.DictReader(io.StringIO(output)))


@pytest.mark.parametrize("seed", range(40))
def test_seeded_webs_have_the_overlaps_of_the_definition(seed, tmp_path):
    rng, is_two_mode, is_matrix = random.Random(seed), seed % 2, seed % 4 > 1
    species = [f"s{at}" for at in range(rng.choice([9, 30, 90]))]
    rows, columns = (species[::3], species[1::3] + species[2::3]) if is_two_mode else (species, species)
    links = {(rng.choice(rows), rng.choice(columns)) for _ in range(2 * len(species))}
    draws = {"mass": rng.random, "legs": lambda: rng.randrange(4) * 2, "diet": lambda: rng.choice("abc")}
    traits = {name: {own: draw() for own in species if rng.random() < 0.8} for name, draw in draws.items()}
    expected = overlaps(links, traits, 3, (rows, columns) if is_matrix else None)

    if is_matrix:
        web = pd.DataFrame([[int((a, b) in links) for b in columns] for a in rows], rows, columns)
    else:
        web = pd.DataFrame(sorted(links), columns=["resource", "consumer"])
    found = boxicity.compare_traits(web, traits, 3)
    assert by_names(row._asdict() for row in found) == pytest.approx(expected)
    assert found == sorted(found, key=lambda row: (row.size, row.predicted))
    web.to_csv(tmp_path / "web.csv", index=is_matrix)
    pd.DataFrame(traits).to_csv(tmp_path / "traits.csv", index_label="species")
    printed = command(tmp_path / "web.csv", "--niche", "--traits", tmp_path / "traits.csv", "--compare", 3)
    assert by_names(printed) == pytest.approx(expected)


def test_the_pond_gives_the_table_that_every_language_does():
    expected = pd.read_csv(ROOT / "tests/data/pond-compared.csv")
    pd.testing.assert_frame_equal(pd.DataFrame(boxicity.compare_traits(POND, MASS, 2, shuffles=99)), expected)


def test_a_fit_with_no_free_axis_has_the_same_overlap_and_ranges_in_the_traits_units():
    indexed = MASS.set_index("species")
    for traits in MASS, indexed, indexed.mass, MASS.assign(kind="animal").sort_values("species"):
        fit = boxicity.fit_web(POND, 1, traits=traits)
        assert fit.overlap == boxicity.compare_traits(POND, {"resource:mass": indexed.mass}, 1)[0].overlap
        assert fit.ranges["mass"]["heron"] == (40, 40_000)


def test_traits_that_could_be_misread_are_refused():
    web = {1: [2, 3], 0: [3]}
    table = pd.DataFrame({"id": [3, 2, 1, 0], "mass": [np.nan, 5.5, 7.5, 9.5]}).dropna()
    assert boxicity.compare_traits(web, table, 2) == boxicity.compare_traits(web, table.set_index("id"), 2)
    for traits, cause in [
        (table.mass, "set_index"),
        ({"mass": {2: 2**53 + 1, 3: 2**53}}, "exact"),
        ({"mass": {2: 1, 3: "big"}}, "others are numbers"),
        ([{"mass": {2: 1}}, {"mass": {2: 3}}], "twice"),
        ({"mass": {"pike": 1}}, "any species"),
        ({f"t{at}": {2: at, 3: 0} for at in range(200)}, "combinations"),
    ]:
        with pytest.raises(boxicity.BoxicityError, match=cause):
            boxicity.compare_traits(web, traits, 3)
