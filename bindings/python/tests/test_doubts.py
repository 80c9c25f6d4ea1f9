"""Tables that could mean two webs, or two graphs."""

import networkx as nx
import pandas as pd
import pytest

import boxicity

LINKS = pd.DataFrame({"prey": list("abbcca"), "predator": list("XXYYZZ"), "seen": [3, 1, 2, 1, 4, 0]})


class Poset(list):
    def cover_relations(self):
        return []


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (LINKS, "could mean no edge"),
        (pd.crosstab(LINKS.prey, LINKS.predator, margins=True), "totals"),
        (pd.DataFrame({"flea": [1, 0], "Num. of hosts sampled": [9, 4]}, index=["vole", "shrew"]), "totals"),
        (pd.crosstab(LINKS.predator, LINKS.prey), "consumers in its rows"),
        (pd.DataFrame({"source": ["owl"], "interaction": ["eats"], "target": ["vole"]}), "option reverse"),
    ],
)
def test_a_doubtful_web_is_refused(table, words):
    with pytest.raises(boxicity.BoxicityError, match=words):
        boxicity.search_web(table)


def test_what_has_one_meaning_is_read():
    assert boxicity.search_web(LINKS[LINKS.seen > 0]).dimension == 1
    assert boxicity.search_web(pd.crosstab(LINKS.predator, LINKS.prey), reverse=True).dimension == 2
    strata = pd.DataFrame({"lower": [1, 0, 1], "upper": [0, 1, 1]}, index=["alga", "moss", "reed"])
    assert boxicity.search_web(strata).input() == {"lower": ["alga", "reed"], "upper": ["moss", "reed"]}
    keyed = nx.to_pandas_edgelist(nx.MultiGraph(nx.complete_bipartite_graph(3, 3)), edge_key="key")
    assert boxicity.search(keyed).dimension == 2


def test_the_elements_of_a_poset_are_no_edges():
    with pytest.raises(TypeError, match="search_order"):
        boxicity.search(Poset([(1, 2), (2, 3)]))
