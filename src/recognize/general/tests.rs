//! The table of small graphs is too small to need every kind of tie. Random arcs need them all.

use super::*;
use crate::data::ring::Span;

fn relation(a: Span, b: Span) -> Relation {
    match (a.holds(b.start), a.holds(b.end), b.holds(a.start), b.holds(a.end)) {
        (false, false, false, false) => Relation::Disjoint,
        (true, true, true, true) => Relation::Cover,
        (true, true, false, false) => Relation::Around,
        (false, false, true, true) => Relation::Inside,
        _ => Relation::Cross,
    }
}

fn relations_of(ring: &Ring) -> Related {
    let spans = ring.spans();
    let mut related =
        Related { graph: Adjacency::with_capacity(spans.len(), 0).unwrap(), relations: Vec::new() };
    for u in 0..spans.len() {
        for v in (0..spans.len()).filter(|&v| v != u && spans[u].meets(spans[v])) {
            related.graph.push(v as u32).unwrap();
            related.relations.push(relation(spans[u], spans[v]));
        }
        related.graph.end_row().unwrap();
    }
    related
}

fn rows(related: &Related) -> Vec<Vec<(u32, Relation)>> {
    related.graph.vertices().map(|vertex| related.row(vertex).collect()).collect()
}

fn random_ring(rng: &mut fastrand::Rng, count: u32) -> Ring {
    let share_near_half = rng.f64() * 1.5;
    let spread = rng.f64() * 0.4;
    let mut tips = Vec::new();
    for vertex in 0..count {
        let length = if rng.f64() < share_near_half { 0.5 + spread * (rng.f64() - 0.5) } else { rng.f64() };
        let start = rng.f64();
        tips.extend([(start, Tip::new(vertex, false)), ((start + length).fract(), Tip::new(vertex, true))]);
    }
    tips.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ring::new(count as usize, tips.into_iter().map(|(_, tip)| tip).collect(), &Monitor::new(None)).unwrap()
}

#[test]
fn relations_of_random_arcs_are_realised_from_every_anchor() {
    let mut rng = fastrand::Rng::with_seed(5);
    let monitor = Monitor::new(None);
    for _ in 0..200_000 {
        let count = rng.u32(2..=12);
        let ring = random_ring(&mut rng, count);
        let expected = rows(&relations_of(&ring));
        for anchor in 0..count {
            if expected[anchor as usize].iter().any(|(_, r)| matches!(r, Relation::Around | Relation::Cover))
            {
                continue;
            }
            let choices = rng.u32(..);
            let tips =
                realise(relations_of(&ring), anchor, |group| choices >> group & 1 == 1, &monitor).unwrap();
            let tips = tips.unwrap_or_else(|| panic!("refused {:?} from {anchor}", ring.spans()));
            let found = rows(&relations_of(&Ring::new(count as usize, tips, &monitor).unwrap()));
            assert_eq!(found, expected, "{:?} from {anchor}", ring.spans());
        }
    }
}

#[test]
fn lists_and_bits_give_the_same_relations() {
    let mut rng = fastrand::Rng::with_seed(6);
    let monitor = Monitor::new(None);
    let mut covers = 0;
    for _ in 0..500 {
        let count = rng.u32(2..150);
        let graph = relations_of(&random_ring(&mut rng, count)).graph;
        let kept = Reduction::new(&graph, &monitor).unwrap().kept;
        let reduced = || graph.induced(&kept, |_| Ok(()), &monitor).unwrap();
        let from_lists = relate::with_lists(reduced(), &monitor).unwrap();
        assert_eq!(rows(&from_lists), rows(&relate::with_bits(reduced(), &monitor).unwrap()));
        covers += usize::from(from_lists.relations.contains(&Relation::Cover));
    }
    assert!(covers > 100, "{covers}");
}
