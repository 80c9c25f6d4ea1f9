//! Answers by brute force, which share no code with the library.

use super::sat;
use boxicity::{ArcModel, Ends, Evidence, EvidenceKind, Graph, Interval, Representation};

/// Whether each two vertices are adjacent or equal.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix(pub Vec<Vec<bool>>);

impl Matrix {
    pub fn new(count: usize, meet: impl Fn(usize, usize) -> bool) -> Matrix {
        Matrix((0..count).map(|u| (0..count).map(|v| u == v || meet(u, v)).collect()).collect())
    }

    pub fn from_edges(count: usize, edges: &[(usize, usize)]) -> Matrix {
        let mut matrix = Matrix::new(count, |_, _| false);
        edges.iter().for_each(|&(u, v)| (matrix.0[u][v], matrix.0[v][u]) = (true, true));
        matrix
    }

    /// The model's positions must be integers.
    pub fn from_model(model: &ArcModel) -> Matrix {
        let arcs = model.arcs();
        Matrix::new(arcs.len(), |u, v| holds(model, u, arcs[v].0) || holds(model, v, arcs[u].0))
    }

    pub fn from_boxes(boxes: &Representation) -> Matrix {
        let all: Vec<Vec<Interval>> =
            (0..boxes.vertex_count()).map(|v| boxes.vertex_box(v).unwrap().collect()).collect();
        let count = all.len() as i64;
        let limit =
            if boxes.question() == boxicity::Question::Cubes { 2 * count * count } else { 2 * count + 1 };
        assert!(
            all.iter().flatten().all(|side| 0 <= side.low && side.low <= side.high && side.high <= limit)
        );
        Matrix::new(all.len(), |u, v| {
            all[u].iter().zip(&all[v]).all(|(a, b)| a.low <= b.high && b.low <= a.high)
        })
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn edges(&self) -> Vec<(usize, usize)> {
        (0..self.len()).flat_map(|u| (0..u).filter(move |&v| self.0[u][v]).map(move |v| (u, v))).collect()
    }

    pub fn graph(&self) -> Graph {
        super::families::graph(self.len(), &self.edges())
    }

    pub fn induced(&self, vertices: &[usize]) -> Matrix {
        Matrix::new(vertices.len(), |u, v| self.0[vertices[u]][vertices[v]])
    }

    pub fn is_complete(&self) -> bool {
        self.0.iter().flatten().all(|&meet| meet)
    }

    /// Lekkerkerker and Boland: chordal, with no asteroidal triple.
    pub fn is_interval(&self) -> bool {
        let count = self.len();
        let mut left: Vec<usize> = (0..count).collect();
        while !left.is_empty() {
            let is_simplicial = |&v: &usize| {
                let near: Vec<usize> = left.iter().copied().filter(|&u| self.0[v][u]).collect();
                near.iter().all(|&a| near.iter().all(|&b| self.0[a][b]))
            };
            let Some(at) = left.iter().position(is_simplicial) else { return false };
            left.remove(at);
        }
        let parts: Vec<_> = (0..count).map(|v| self.components_avoiding(v)).collect();
        let joined = |z: usize, x: usize, y: usize| parts[z][x].is_some() && parts[z][x] == parts[z][y];
        !(0..count)
            .any(|x| (0..x).any(|y| (0..y).any(|z| joined(x, y, z) && joined(y, x, z) && joined(z, x, y))))
    }

    fn components_avoiding(&self, vertex: usize) -> Vec<Option<usize>> {
        let mut parts = vec![None; self.len()];
        for root in 0..self.len() {
            let mut stack = vec![root];
            while let Some(v) = stack.pop() {
                if parts[v].is_none() && !self.0[vertex][v] {
                    parts[v] = Some(root);
                    stack.extend((0..self.len()).filter(|&u| self.0[v][u]));
                }
            }
        }
        parts
    }

    /// Panics unless the boxes have this graph and their evidence proves their lower bound.
    pub fn assert_represented_by(&self, boxes: &Representation) {
        assert!(Matrix::from_boxes(boxes) == *self, "the boxes have another graph");
        self.induced(boxes.evidence().vertices()).assert_proves(boxes.evidence());
        assert!(boxes.lower_bound() == boxes.evidence().bound() && boxes.lower_bound() <= boxes.dimension());
        assert_eq!(boxes.dimension() == 0, self.is_complete());
    }

    /// Panics unless this, the graph of the evidence, is of the stated kind and gives the stated bound.
    pub fn assert_proves(self, evidence: &Evidence) {
        let (count, pairs) = (self.len(), self.len() / 2);
        let proved = match evidence.kind() {
            EvidenceKind::None => 0,
            EvidenceKind::CocktailParty => {
                assert_eq!(self, Matrix::new(2 * pairs, |u, v| u / 2 != v / 2));
                pairs
            }
            EvidenceKind::CrossedPairs => {
                assert!((0..pairs).all(|i| (0..pairs).all(|j| self.0[2 * i][2 * j + 1] == (i != j))));
                pairs.div_ceil(2)
            }
            EvidenceKind::InducedCycle => {
                assert!(count >= 4);
                assert_eq!(self, Matrix::new(count, |u, v| (u + 1) % count == v || (v + 1) % count == u));
                2
            }
            EvidenceKind::NotInterval => {
                assert!(!self.is_interval());
                2
            }
            EvidenceKind::SnugChain | EvidenceKind::Band => {
                assert!((0..pairs).all(|i| !self.0[2 * i][2 * i + 1]));
                assert!(pairs > 14 || self.most_in_one_dimension(&mut Vec::new(), 0) <= evidence.window());
                pairs.div_ceil(evidence.window())
            }
            EvidenceKind::RefutedCore => {
                let claim = sat::by_orders(&self, evidence.bound() - 1);
                assert!(evidence.vertices().is_sorted() && sat::is_refuted(&claim));
                evidence.bound()
            }
            EvidenceKind::Join => {
                let mut start = 0;
                for part in evidence.parts() {
                    let places = start..start + part.vertices().len();
                    assert_eq!(&evidence.vertices()[places.clone()], part.vertices());
                    assert!(places.clone().all(|u| (0..start).all(|v| self.0[u][v])));
                    assert!(part.vertices().iter().all(|v| !evidence.vertices()[..start].contains(v)));
                    start = places.end;
                    self.induced(&places.collect::<Vec<_>>()).assert_proves(part);
                }
                assert!(start == count && evidence.parts().len() > 1);
                evidence.parts().iter().map(Evidence::bound).sum()
            }
            EvidenceKind::ApartPaths => {
                let (names, corners) = (evidence.vertices(), evidence.window());
                let ends = (0..corners).flat_map(|a| (a + 1..corners).map(move |b| [a, b]));
                let (mut start, mut paths) = (corners, Vec::new());
                for [a, b] in ends.filter(|&[a, b]| corners == 5 || (a < 3 && b >= 3)) {
                    let last = (start..count).find(|&at| names[at] == names[b]).unwrap();
                    assert!(names[start] == names[a] && (start..last).all(|at| self.0[at][at + 1]));
                    paths.push(([a, b], std::mem::replace(&mut start, last + 1)..last + 1));
                }
                for ((one, path), (other, rest)) in
                    paths.iter().flat_map(|one| paths.iter().map(move |other| (one, other)))
                {
                    let are_apart = path.clone().all(|u| rest.clone().all(|v| !self.0[u][v]));
                    assert!(are_apart || one.iter().any(|end| other.contains(end)));
                }
                assert!(matches!((corners, paths.len()), (5, 10) | (6, 9)));
                3
            }
            other => panic!("unknown evidence {other:?}"),
        };
        assert_eq!(evidence.bound(), proved);
    }

    /// The most of the pairs (0, 1), (2, 3) and so on from `next`, with no two crossed, that can join those `chosen`.
    /// Each is named by its vertex on the left.
    fn most_in_one_dimension(&self, chosen: &mut Vec<usize>, next: usize) -> usize {
        let mut most = chosen.len();
        for left in next..self.len() {
            if chosen.iter().all(|&other| !(self.0[left ^ 1][other] && self.0[other ^ 1][left])) {
                chosen.push(left);
                most = most.max(self.most_in_one_dimension(chosen, (left | 1) + 1));
                chosen.pop();
            }
        }
        most
    }
}

/// Whether the arc of `vertex` holds `point`. Exact for integers and halves.
pub fn holds(model: &ArcModel, vertex: usize, point: f64) -> bool {
    let ((start, end), circle) = (model.arcs()[vertex], model.circumference());
    let (offset, length) = ((point - start).rem_euclid(circle), (end - start).rem_euclid(circle));
    end - start >= circle || offset < length || (offset == length && model.ends() == Ends::Closed)
}
