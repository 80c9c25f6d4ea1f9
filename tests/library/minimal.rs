//! Minimal evidence, checked by deleting each of its vertices in turn.

use crate::answers::{assert_confirmed, text_of};
use crate::common::brute::Matrix;
use crate::common::posets::AtMost;
use crate::common::webs::Diets;
use crate::common::{graphs, rounds};
use boxicity::*;
use fastrand::Rng;

/// `solve` finds verified boxes for some of the vertices. Returns them all, rising.
fn assert_minimal(found: &Representation, solve: impl Fn(&[usize]) -> Result<Representation>) -> Vec<usize> {
    let mut vertices = found.evidence().vertices().to_vec();
    vertices.sort_unstable();
    vertices.dedup();
    assert_eq!(found.evidence().is_minimal(), Some(true));
    assert!(solve(&vertices).unwrap().lower_bound() >= found.lower_bound());
    for at in 0..vertices.len() {
        let rest = [&vertices[..at], &vertices[at + 1..]].concat();
        assert!(solve(&rest).unwrap().dimension() < found.lower_bound(), "{vertices:?}");
    }
    vertices
}

#[test]
fn no_vertex_species_or_element_can_be_taken_out() {
    let (rng, plain, minimal) =
        (&mut Rng::with_seed(130), &Options::default(), &Options::default().minimal(true));
    let mut texts = Vec::new();
    for _ in 0..rounds(12, 50) {
        for (search, most) in
            [(search as fn(&Graph, &Options) -> Result<Representation>, 20), (search_cubes, 11)]
        {
            let graph = graphs::coin_flips(rng.usize(6..most), 0.5, rng);
            let found = search(&graph.graph(), minimal).unwrap();
            let vertices = assert_minimal(&found, |kept| search(&graph.induced(kept).graph(), plain));
            let (count, edges) = graphs::decode(&found.evidence_graph6().unwrap().unwrap());
            assert_eq!(Matrix::from_edges(count, &edges), graph.induced(&vertices));
            texts.push(text_of(Input::Graph(graph.graph()), found));
        }
        let diets = Diets::coin_flips(10, 10, 0.5, rng);
        let found = search_web(&diets.web(), minimal).unwrap();
        assert_minimal(&found, |kept| {
            let (consumers, resources) = kept.split_at(kept.partition_point(|&vertex| vertex < 10));
            let diet = |&consumer: &usize| {
                resources.iter().map(|resource| diets.eats[consumer][resource - 10]).collect()
            };
            search_web(
                &Diets { resources: resources.len(), eats: consumers.iter().map(diet).collect() }.web(),
                plain,
            )
        });
        texts.push(text_of(Input::Web(diets.web()), found));
        let order = AtMost::two_levels(rng.usize(2..24), 0.5, rng);
        let found = search_order(&order.poset(), minimal).unwrap();
        assert_minimal(&found, |kept| search_order(&order.induced(kept).poset(), plain));
        texts.push(text_of(Input::Order(order.poset()), found));
    }
    assert_confirmed(&texts);
}

#[test]
fn too_little_effort_is_admitted() {
    let graph = graphs::coin_flips(300, 0.5, &mut Rng::with_seed(131)).graph();
    let found = search(&graph, &Options::default().effort(0.0).minimal(true)).unwrap();
    let is_party = found.evidence().kind() == EvidenceKind::CocktailParty;
    assert!(is_party || found.evidence().is_minimal() == Some(false));
    assert_eq!(search(&graph, &Options::default().effort(0.0)).unwrap().evidence().is_minimal(), None);
}
