use super::*;
use crate::data::adjacency::Adjacency;
use crate::data::task::Question;
use crate::search::budget::Supervisor;
use crate::support::progress::Monitor;
use crate::{Graph, Options};
use fastrand::Rng;

/// Whether the graph is connected and gets three axes, which must then separate every non-edge.
fn is_drawn(count: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> bool {
    let options = Options::default();
    let monitor = Monitor::new(None);
    let mut graph = Graph::new(count).unwrap();
    graph.add_edges(edges).unwrap();
    let task = Task::listed(Adjacency::sorted(&graph, &monitor).unwrap(), Question::Boxes);
    if task.graph.distances(0).unwrap().contains(&u32::MAX) {
        return false;
    }
    let Ok(found) = three_axes(&task, &Supervisor::new(&options, &monitor).budget()) else {
        panic!("halted")
    };
    let Some(axes) = found else { return false };
    for pair @ [a, b] in task.graph.vertices().flat_map(|a| (0..a).map(move |b| [a, b])) {
        assert_eq!(axes.iter().any(|axis| axis.separates(pair)), task.must_part(a, b), "{graph:?}");
    }
    true
}

/// The counts are those of connected planar graphs on labelled vertices, sequence A096332 of the OEIS.
#[test]
fn exactly_the_planar_graphs_are_drawn() {
    let most = if std::env::var_os("BOXICITY_LONG").is_some() { 7 } else { 6 };
    for (count, planar) in (3..=most).zip([4, 38, 727, 26_013, 1_597_690]) {
        let pairs: Vec<_> = (0..count).flat_map(|a| (0..a).map(move |b| (a, b))).collect();
        let edges =
            |set: u32| (0..).zip(&pairs).filter(move |(at, _)| set >> at & 1 == 1).map(|(_, &pair)| pair);
        assert_eq!((0..1 << pairs.len()).filter(|&set| is_drawn(count, edges(set))).count(), planar);
    }
}

/// Each comes with a spanning tree first, and then its other edges.
fn planar_graph(rng: &mut Rng) -> (usize, [Vec<(usize, usize)>; 2]) {
    let width = rng.usize(2..12);
    let mut tree = Vec::new();
    let mut others = Vec::new();
    let count = width * rng.usize(2..12);
    if rng.bool() {
        let mut faces = vec![[0, 1, 2]; 2];
        tree = vec![(0, 1), (1, 2)];
        others = vec![(0, 2)];
        for new in 3..count {
            let [a, b, c] = faces.swap_remove(rng.usize(..faces.len()));
            faces.extend([[a, b, new], [new, b, c], [c, new, a]]);
            tree.push((a, new));
            others.extend([(b, new), (c, new)]);
        }
        return (count, [tree, others]);
    }
    for at in 1..count {
        let beside = (at % width > 0).then(|| at - 1);
        let above = at.checked_sub(width);
        tree.extend(beside.or(above).map(|other| (other, at)));
        if let Some((beside, above)) = beside.zip(above) {
            others.extend([(above, at), if rng.bool() { (beside, above) } else { (above - 1, at) }]);
        }
    }
    (count, [tree, others])
}

#[test]
fn seeded_planar_graphs_are_drawn_and_further_edges_never_mislead() {
    let rng = &mut Rng::with_seed(1);
    let mut refused = 0;
    for _ in 0..2000 {
        let (count, [mut edges, others]) = planar_graph(rng);
        let chance = 1.2 * rng.f64();
        edges.extend(others.into_iter().filter(|_| rng.f64() < chance));
        let mut names = Vec::from_iter(0..count);
        rng.shuffle(&mut names);
        edges.iter_mut().for_each(|edge| *edge = (names[edge.0], names[edge.1]));
        assert!(is_drawn(count, edges.clone()));
        edges.extend([(names[0], names[count - 1]), (names[1], names[count / 2])]);
        refused += usize::from(!is_drawn(count, edges));
    }
    assert!((500..1900).contains(&refused), "{refused}");
}
